//! `karaka serve`: the built-in page, on loopback only. It never reads the disk.

use std::io::{self, Read, Write};
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::time::Duration;

use anyhow::{Context, Result};

/// The most bytes in a request's line and headers. Cookies set by other programs on this host count.
const MAX_HEAD: usize = 1 << 16;
/// How long a connection may stay silent.
const PATIENCE: Duration = Duration::from_secs(120);

#[derive(clap::Args)]
pub struct Args {
    /// 0 takes any free port
    #[arg(long, default_value_t = 8000)]
    port: u16,
}

fn media_type(path: &str) -> &'static str {
    match path.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("js") => "text/javascript; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        Some("json") => "application/json",
        Some("svg") => "image/svg+xml",
        Some("wasm") => "application/wasm",
        Some("woff2") => "font/woff2",
        Some("txt") => "text/plain; charset=utf-8",
        _ => "application/octet-stream",
    }
}

/// The request's method and target, or `None` if it is not HTTP.
fn read_request(stream: &mut TcpStream) -> io::Result<Option<(String, String)>> {
    let (mut head, mut filled) = (vec![0; MAX_HEAD], 0);
    loop {
        let count = stream.read(&mut head[filled..])?;
        filled += count;
        let mut headers = [httparse::EMPTY_HEADER; 128];
        let mut request = httparse::Request::new(&mut headers);
        match request.parse(&head[..filled]) {
            Ok(httparse::Status::Partial) if count > 0 => {}
            Ok(httparse::Status::Complete(_)) => {
                return Ok(request.method.map(str::to_owned).zip(request.path.map(str::to_owned)));
            }
            _ => return Ok(None),
        }
    }
}

/// Answers one request and closes the connection.
fn answer(mut stream: TcpStream, assets: &[(String, &[u8])]) -> io::Result<()> {
    stream.set_read_timeout(Some(PATIENCE))?;
    stream.set_write_timeout(Some(PATIENCE))?;
    let (method, target) = read_request(&mut stream)?.unwrap_or_default();
    let path = target.split('?').next().unwrap_or("").trim_start_matches('/');
    let found = assets.iter().find(|asset| asset.0 == if path.is_empty() { "index.html" } else { path });
    let (status, kind, body): (_, _, &[u8]) = match (method.as_str(), found) {
        ("GET" | "HEAD", Some((path, bytes))) => ("200 OK", media_type(path), bytes),
        ("GET" | "HEAD", None) => ("404 Not Found", "text/plain", b"not found\n"),
        ("", _) => ("400 Bad Request", "text/plain", b"the request is not HTTP, or is too long\n"),
        _ => ("405 Method Not Allowed", "text/plain", b"only GET and HEAD are served\n"),
    };
    let head = format!(
        "HTTP/1.1 {status}\r\nContent-Type: {kind}\r\nContent-Length: {}\r\nAllow: GET, HEAD\r\n\
         X-Content-Type-Options: nosniff\r\nCache-Control: no-cache\r\nConnection: close\r\n\r\n",
        body.len()
    );
    stream.write_all(&[head.as_bytes(), if method == "HEAD" { b"" } else { body }].concat())
}

pub fn run(args: Args) -> Result<()> {
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, args.port))
        .with_context(|| format!("cannot listen on port {}; try another --port", args.port))?;
    super::files::print(format!("Karaka is at http://{}/\n", listener.local_addr()?))?;
    let assets = &super::site::assets();
    std::thread::scope(|scope| {
        for stream in listener.incoming().flatten() {
            // A thread each, not a pool: browsers open connections in bursts and leave some idle, and those must
            // hold up no other. A client that hangs up is no error.
            drop(std::thread::Builder::new().spawn_scoped(scope, move || answer(stream, assets)));
        }
    });
    Ok(())
}
