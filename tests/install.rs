//! `cargo install`, from a git URL and from the packaged crate, gives a binary that works elsewhere.

mod common;

use std::io::{BufRead, BufReader, Read, Write};
use std::path::Path;
use std::process::{Command, Stdio};

use common::{pipe, root};

/// Unoptimised, and in a target folder that both installs share, to keep this quick.
fn cargo(folder: &Path) -> Command {
    let mut cargo = Command::new(env!("CARGO"));
    cargo
        .current_dir(folder)
        .env("CARGO_TARGET_DIR", root().join("target/install"))
        .env("CARGO_PROFILE_DEV_OPT_LEVEL", "0");
    cargo
}

fn install_and_use(folder: &Path, source: &[&str]) {
    pipe(cargo(folder).args(["install", "--debug", "--locked", "--force", "--root", "."]).args(source), b"").ok();
    let karaka = || {
        let mut karaka = Command::new(folder.join("bin/karaka"));
        karaka.current_dir(folder);
        karaka
    };
    assert!(pipe(karaka().arg("parse"), "वह आया।".as_bytes()).ok().contains("\tk1\t"));
    let mut server = karaka().args(["serve", "--port", "0"]).stdout(Stdio::piped()).spawn().unwrap();
    let line = BufReader::new(server.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    let (mut stream, mut reply) = (std::net::TcpStream::connect(line.split('/').nth(2).unwrap()).unwrap(), Vec::new());
    write!(stream, "GET /pkg/karaka_bg.wasm HTTP/1.0\r\n\r\n").unwrap();
    stream.read_to_end(&mut reply).unwrap();
    server.kill().unwrap();
    server.wait().unwrap();
    assert!(reply.windows(8).any(|bytes| bytes == b"\r\n\r\n\0asm"));
}

#[test]
#[ignore = "slow, so left to `cargo xtask test`"]
fn installing_from_git_and_from_the_package_both_work() {
    let folder = tempfile::tempdir().unwrap();
    install_and_use(folder.path(), &["--git", &format!("file://{}", root().display()), "karaka"]);

    pipe(cargo(root()).args(["package", "--no-verify", "--allow-dirty", "--package", "karaka"]), b"").ok();
    let name = concat!("karaka-", env!("CARGO_PKG_VERSION"));
    let archive = root().join(format!("target/install/package/{name}.crate"));
    assert!(archive.metadata().unwrap().len() < 10 << 20, "crates.io takes at most 10 MB");
    // Cargo goes by file times, which an archive fixes. A folder named by content is built once, and never stale.
    let unpacked =
        std::env::temp_dir().join(format!("karaka-package-{:08x}", crc32fast::hash(&std::fs::read(&archive).unwrap())));
    std::fs::create_dir_all(&unpacked).unwrap();
    pipe(Command::new("tar").arg("xzf").arg(archive).current_dir(&unpacked), b"").ok();
    install_and_use(folder.path(), &["--path", unpacked.join(name).to_str().unwrap()]);
}
