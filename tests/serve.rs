//! `karaka serve`, as clients meet it.

mod common;

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Stdio};
use std::time::Duration;

use common::{command, root};

struct Server {
    child: Child,
    address: String,
}

impl Server {
    fn start() -> Self {
        let (mut child, mut line) =
            (command(root(), "serve --port 0").stdout(Stdio::piped()).spawn().unwrap(), String::new());
        BufReader::new(child.stdout.take().unwrap()).read_line(&mut line).unwrap();
        Self { child, address: line.split('/').nth(2).unwrap().to_owned() }
    }

    fn connect(&self) -> TcpStream {
        let stream = TcpStream::connect(&self.address).unwrap();
        stream.set_read_timeout(Some(Duration::from_secs(60))).unwrap();
        stream
    }

    fn ask(&self, request: &str) -> String {
        let (mut stream, mut reply) = (self.connect(), String::new());
        stream.write_all(format!("{request} HTTP/1.0\r\n\r\n").as_bytes()).unwrap();
        stream.read_to_string(&mut reply).unwrap();
        reply
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.child.kill().unwrap();
        self.child.wait().unwrap();
    }
}

#[test]
fn the_server_is_on_loopback_and_serves_only_its_own_files() {
    let server = Server::start();
    assert!(server.address.starts_with("127.0.0.1:"));
    let requests = ["GET /", "GET /www/app/main.js?x", "GET /Cargo.toml", "GET /www/../Cargo.toml", "POST /", "राम"];
    let statuses = requests.map(|request| server.ask(request)[9..12].to_owned());
    assert_eq!(statuses, ["200", "200", "404", "404", "405", "400"]);
    assert_eq!(server.ask("GET /"), server.ask("HEAD /") + include_str!("../index.html"));
}

#[test]
fn idle_connections_opened_in_a_burst_hold_up_no_other() {
    let server = Server::start();
    for burst in [40, 60, 80, 100, 120] {
        // The pause lets the server fall idle, which is when a thread pool miscounts its free threads.
        std::thread::sleep(Duration::from_millis(200));
        let streams: Vec<_> = (0..burst).map(|_| server.connect()).collect();
        for mut stream in streams.iter().rev() {
            let mut status = [0; 12];
            stream.write_all(b"HEAD / HTTP/1.1\r\nHost: localhost\r\n\r\n").unwrap();
            stream.read_exact(&mut status).unwrap();
            assert_eq!(&status, b"HTTP/1.1 200");
        }
    }
}
