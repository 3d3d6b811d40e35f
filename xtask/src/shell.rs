//! Running other programs.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::system::SYSTEM;

pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask lies inside the project")
}

/// Where downloaded tools are kept: outside `target/`, so that `cargo clean` spares them.
pub fn cache() -> PathBuf {
    let home = std::env::home_dir().unwrap_or_else(std::env::temp_dir);
    std::env::var_os("XDG_CACHE_HOME").map_or(home.join(".cache"), PathBuf::from).join("karaka")
}

pub fn python_path() -> PathBuf {
    SYSTEM.python_in(&cache().join("python"))
}

/// `line` is split at spaces. The variables that `cargo run` set are dropped, or nested builds would start afresh.
pub fn command(line: &str) -> Command {
    let mut words = line.split_whitespace();
    let program = words.next().unwrap_or_default();
    // On Windows `Command` looks only for .exe files, and npm is npm.cmd.
    let found = if cfg!(windows) { which::which(program).ok() } else { None };
    let mut command = Command::new(found.unwrap_or_else(|| program.into()));
    command.args(words).env("KARAKA_PYTHON", python_path());
    for (name, _) in std::env::vars_os().filter(|(name, _)| {
        name.to_str().is_some_and(|name| name.starts_with("CARGO_PKG_") || name.starts_with("CARGO_MANIFEST_"))
    }) {
        command.env_remove(name);
    }
    command
}

pub fn finish(command: &mut Command) -> Result<()> {
    let words: Vec<_> =
        std::iter::once(command.get_program()).chain(command.get_args()).map(|word| word.to_string_lossy()).collect();
    let line = words.join(" ");
    eprintln!("$ {line}");
    ensure!(command.status().with_context(|| format!("cannot start `{line}`"))?.success(), "`{line}` failed");
    Ok(())
}

pub fn run(line: &str) -> Result<()> {
    finish(&mut command(line))
}

/// The standard output of a command, or `None` if it fails or is missing.
pub fn output(line: &str) -> Option<String> {
    command(line)
        .output()
        .ok()
        .filter(|output| output.status.success())
        .map(|output| String::from_utf8_lossy(&output.stdout).into_owned())
}
