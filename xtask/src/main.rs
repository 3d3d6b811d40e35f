//! Project tasks: `cargo xtask test`, `build`, `types`, `course` and `bench`. Each installs what it lacks.

mod setup;
mod shell;
mod stamp;
mod wasm;

use std::path::Path;

use anyhow::{Result, bail};
use shell::run;

fn build() -> Result<()> {
    setup::npm_packages()?;
    if !stamp::is_fresh(&stamp::WASM)? {
        wasm::build()?;
        stamp::write(&stamp::WASM)?;
    }
    run("node xtask/package.js")?;
    stamp::write(&stamp::SITE)
}

/// Formatting, lints and types, in every language.
fn lint() -> Result<()> {
    run("cargo fmt --all --check")?;
    run("rustfmt --edition 2024 --check fuzz/fuzz_targets/readers.rs fuzz/fuzz_targets/model.rs")?;
    run("npx biome ci --error-on-warnings")?;
    run("npx tsc")?;
    for tool in ["ruff format --check", "ruff check", "mypy teacher scripts"] {
        shell::finish(setup::python().arg("-m").args(tool.split(' ')))?;
    }
    run("cargo clippy --workspace --all-targets --all-features -- -D warnings")?;
    for features in ["--features=cli", "--features=wasm", ""] {
        run(&format!("cargo clippy --no-default-features {features} -- -D warnings"))?;
    }
    wasm::cargo("clippy", "-- -D warnings")
}

fn rust_tests() -> Result<()> {
    if Path::new("../shared").is_dir() {
        return run("cargo test --workspace -- --include-ignored");
    }
    run("cargo test --workspace")?;
    // Of the tests reported as ignored, these two need only what has been set up here.
    run("cargo test --workspace --tests -- --ignored python_tools installing_from_git")
}

fn test() -> Result<()> {
    setup::npm_packages()?;
    setup::browsers()?;
    setup::python_packages()?;
    lint()?;
    rust_tests()?;
    run("npx playwright test")
}

/// Has a test that compares a generated file with its source write that file.
fn regenerate(test: &str) -> Result<()> {
    shell::finish(shell::command(&format!("cargo test --lib {test}")).env("KARAKA_WRITE", "1"))
}

fn main() -> Result<()> {
    std::env::set_current_dir(shell::root())?;
    let args: Vec<_> = std::env::args().skip(1).collect();
    match args.first().map(String::as_str) {
        Some("build") => build(),
        Some("types") => regenerate("page::typescript"),
        Some("course") => regenerate("page::course"),
        Some("test") => test(),
        Some("bench") => {
            setup::npm_packages()?;
            setup::browsers()?;
            setup::python_packages()?;
            run("cargo build --release")?;
            shell::finish(shell::command("node bench/run.js").args(&args[1..]))
        }
        _ => bail!("usage: cargo xtask test | build | types | course | bench TEXT [PEER_MODEL]"),
    }
}
