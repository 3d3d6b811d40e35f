//! `karaka serve`: the built-in page, on loopback only. It never reads the disk.

use std::net::{Ipv4Addr, TcpListener};

use anyhow::{Context, Result, anyhow};
use tiny_http::{Header, Method, Response, Server};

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

pub fn run(args: Args) -> Result<()> {
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, args.port))
        .with_context(|| format!("cannot listen on port {}; try another --port", args.port))?;
    super::files::print(format!("Karaka is at http://{}/\n", listener.local_addr()?))?;
    let (server, assets) =
        (Server::from_listener(listener, None).map_err(|error| anyhow!(error))?, super::site::assets());
    for request in server.incoming_requests() {
        let path = request.url().split('?').next().unwrap_or("").trim_start_matches('/');
        let found = assets.iter().find(|asset| asset.0 == if path.is_empty() { "index.html" } else { path });
        let (status, kind, body): (u16, _, &[u8]) = match (request.method(), found) {
            (Method::Get | Method::Head, Some((path, bytes))) => (200, media_type(path), bytes),
            (Method::Get | Method::Head, None) => (404, "text/plain", b"not found\n"),
            _ => (405, "text/plain", b"only GET and HEAD are served\n"),
        };
        let headers = [("Content-Type", kind), ("X-Content-Type-Options", "nosniff"), ("Cache-Control", "no-cache")];
        let headers = headers.into_iter().filter_map(|(name, value)| Header::from_bytes(name, value).ok()).collect();
        let response =
            Response::new(status.into(), headers, body, Some(body.len()), None).with_chunked_threshold(usize::MAX);
        // A thread each, so that one stalled download holds up no other. A client that hangs up is no error.
        std::thread::spawn(move || request.respond(response));
    }
    Ok(())
}
