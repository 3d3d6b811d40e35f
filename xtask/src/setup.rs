//! Installing what the tasks need.

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};

use crate::shell::{cache, command, finish, output, run};

pub fn apt_install(packages: &str) -> Result<()> {
    let sudo = if output("id -u").is_some_and(|id| id.trim() == "0") { "" } else { "sudo" };
    let install = || {
        run(&format!("{sudo} apt-get update"))?;
        finish(command(&format!("{sudo} apt-get install -y {packages}")).env("DEBIAN_FRONTEND", "noninteractive"))
    };
    install().with_context(|| format!("please install {packages}, then run this again"))
}

pub fn npm_packages() -> Result<()> {
    if output("npm --version").is_none() {
        apt_install("nodejs npm")?;
    }
    let modified = |path: &str| Path::new(path).metadata().and_then(|file| file.modified()).ok();
    if modified("node_modules/.package-lock.json") < modified("package-lock.json") { run("npm ci") } else { Ok(()) }
}

/// Chromium and Firefox, unless they are on PATH or named by `CHROMIUM` and `FIREFOX`.
pub fn browsers() -> Result<()> {
    for (setting, names) in [("CHROMIUM", ["chromium", "google-chrome"]), ("FIREFOX", ["firefox-esr", "firefox"])] {
        if std::env::var_os(setting).is_none()
            && names.iter().all(|name| output(&format!("{name} --version")).is_none())
        {
            apt_install(names[0])?;
        }
    }
    Ok(())
}

/// The CoNLL-U checkers, the peer parser, and the Python linter and type checker.
const PYTHON_PACKAGES: &str = "conllu udapi udtools ufal.udpipe ruff==0.17.8 mypy==2.5.0";

/// The Python of the environment that [`python_packages`] makes.
pub fn python() -> Command {
    Command::new(cache().join("python/bin/python"))
}

pub fn python_packages() -> Result<()> {
    let folder = cache().join("python");
    let installed = folder.join("installed");
    if std::fs::read_to_string(&installed).is_ok_and(|packages| packages == PYTHON_PACKAGES) {
        return Ok(());
    }
    if output("python3 -m ensurepip --version").is_none() {
        apt_install("python3-venv")?;
    }
    finish(command("python3 -m venv").arg(&folder))?;
    finish(python().args(["-m", "pip", "install", "--quiet"]).args(PYTHON_PACKAGES.split(' ')))?;
    Ok(std::fs::write(installed, PYTHON_PACKAGES)?)
}
