//! Installing what the tasks need.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::shell::{cache, command, finish, output, run};
use crate::system::{self, SYSTEM, System, Tool};

/// macOS has an unrelated `apt`, and may have `apt-get` from Fink.
pub fn has_apt() -> bool {
    SYSTEM == System::Linux && which::which("apt-get").is_ok()
}

pub fn apt_install(packages: &str) -> Result<()> {
    let sudo = if output("id -u").is_some_and(|id| id.trim() == "0") { "" } else { "sudo" };
    let install = || {
        run(&format!("{sudo} apt-get update"))?;
        let line = format!("{sudo} apt-get install -y --no-install-recommends {packages}");
        finish(command(&line).env("DEBIAN_FRONTEND", "noninteractive"))
    };
    install().with_context(|| format!("please install {packages}, then run this again"))
}

/// What `find` finds, after installing the tool if need be. Only apt installs unasked.
fn require<T>(tool: &Tool, find: impl Fn() -> Option<T>) -> Result<T> {
    if let Some(found) = find() {
        return Ok(found);
    }
    ensure!(has_apt(), SYSTEM.advice(tool));
    apt_install(tool.apt)?;
    find().with_context(|| SYSTEM.advice(tool))
}

pub fn npm_packages() -> Result<()> {
    require(&system::NPM, || system::NPM.find())?;
    let modified = |path: &str| Path::new(path).metadata().and_then(|file| file.modified()).ok();
    if modified("node_modules/.package-lock.json") < modified("package-lock.json") { run("npm ci") } else { Ok(()) }
}

/// The settings `CHROMIUM` and `FIREFOX`, which name the browsers to the tests. Any that is already set stands.
pub fn browsers() -> Result<Vec<(&'static str, PathBuf)>> {
    let locate = |(setting, tool): (&'static str, Tool)| {
        let path = require(&tool, || std::env::var_os(setting).map(PathBuf::from).or_else(|| tool.find()))?;
        Ok((setting, path))
    };
    [("CHROMIUM", system::CHROMIUM), ("FIREFOX", system::FIREFOX)].into_iter().map(locate).collect()
}

pub fn latex() -> Result<()> {
    let is_whole = || {
        let checks = ["kpsewhich tikz-dependency.sty", "kpsewhich standalone.cls", "kpsewhich luaotfload.sty"];
        let has_font = !has_apt() || output("fc-list").is_some_and(|fonts| fonts.contains("Noto Sans Devanagari"));
        has_font && which::which("pdftotext").is_ok() && checks.into_iter().all(|line| output(line).is_some())
    };
    require(&system::LATEX, || system::LATEX.find().filter(|_| is_whole())).map(drop)
}

/// The CoNLL-U checkers, the peer parser, and the Python linter and type checker.
const PYTHON_PACKAGES: &str = "conllu udapi udtools ufal.udpipe ruff==0.17.8 mypy==2.5.0";

/// The Python of the environment that [`python_packages`] makes.
pub fn python() -> Command {
    Command::new(crate::shell::python_path())
}

pub fn python_packages() -> Result<()> {
    let folder = cache().join("python");
    let installed = folder.join("installed");
    if std::fs::read_to_string(&installed).is_ok_and(|packages| packages == PYTHON_PACKAGES) {
        return Ok(());
    }
    // On Windows, `python3` may be only a link to the Store.
    let works = |name: &&&str| output(&format!("{name} -m ensurepip --version")).is_some();
    let own = require(&system::PYTHON, || system::PYTHON.programs.iter().find(works))?;
    finish(command(&format!("{own} -m venv")).arg(&folder))?;
    finish(python().args(["-m", "pip", "install", "--quiet"]).args(PYTHON_PACKAGES.split(' ')))?;
    Ok(std::fs::write(installed, PYTHON_PACKAGES)?)
}
