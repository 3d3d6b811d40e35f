//! `karaka serve`: the built-in page, on loopback only. It never reads the disk.

use std::io::{self, Read, Write};
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::time::Duration;

use anyhow::{Context, Result};

/// The most bytes in a request's line and headers. Cookies set by other programs on this host count.
const MAX_HEAD: usize = 1 << 16;
const MAX_HEADERS: usize = 128;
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
        Some("txt" | "tsv") => "text/plain; charset=utf-8",
        _ => "application/octet-stream",
    }
}

struct Request {
    method: String,
    target: String,
}

struct Response<'a> {
    status: &'static str,
    media_type: &'static str,
    body: &'a [u8],
}

impl Response<'_> {
    fn refusal(status: &'static str, reason: &'static str) -> Self {
        Self { status, media_type: "text/plain", body: reason.as_bytes() }
    }
}

/// `None` if the request is not HTTP.
fn read_request(stream: &mut TcpStream) -> io::Result<Option<Request>> {
    let mut head = vec![0; MAX_HEAD];
    let mut filled = 0;
    loop {
        let count = stream.read(&mut head[filled..])?;
        filled += count;
        let mut headers = [httparse::EMPTY_HEADER; MAX_HEADERS];
        let mut request = httparse::Request::new(&mut headers);
        match request.parse(&head[..filled]) {
            Ok(httparse::Status::Partial) if count > 0 => {}
            Ok(httparse::Status::Complete(_)) => {
                let Some((method, target)) = request.method.zip(request.path) else { return Ok(None) };
                return Ok(Some(Request { method: method.to_owned(), target: target.to_owned() }));
            }
            _ => return Ok(None),
        }
    }
}

fn respond<'a>(request: Option<&Request>, assets: &[(String, &'a [u8])]) -> Response<'a> {
    let Some(request) = request else {
        return Response::refusal("400 Bad Request", "the request is not HTTP, or is too long\n");
    };
    if !matches!(request.method.as_str(), "GET" | "HEAD") {
        return Response::refusal("405 Method Not Allowed", "only GET and HEAD are served\n");
    }
    let path = request.target.split('?').next().unwrap_or("").trim_start_matches('/');
    let path = if path.is_empty() { "index.html" } else { path };
    match assets.iter().find(|(name, _)| name == path) {
        Some((_, body)) => Response { status: "200 OK", media_type: media_type(path), body },
        None => Response::refusal("404 Not Found", "not found\n"),
    }
}

/// Answers one request and closes the connection.
fn answer(mut stream: TcpStream, assets: &[(String, &[u8])]) -> io::Result<()> {
    stream.set_read_timeout(Some(PATIENCE))?;
    stream.set_write_timeout(Some(PATIENCE))?;
    let request = read_request(&mut stream)?;
    let Response { status, media_type, body } = respond(request.as_ref(), assets);
    let head = format!(
        "HTTP/1.1 {status}\r\nContent-Type: {media_type}\r\nContent-Length: {}\r\nAllow: GET, HEAD\r\n\
         X-Content-Type-Options: nosniff\r\nCache-Control: no-cache\r\nConnection: close\r\n\r\n",
        body.len()
    );
    let mut message = head.into_bytes();
    let head_only = request.is_some_and(|request| request.method == "HEAD");
    if !head_only {
        message.extend_from_slice(body);
    }
    stream.write_all(&message)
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
