//! Project tasks: `cargo xtask test`, `build`, `types`, `course`, `ud-confusion` and `bench`. Each installs what it lacks.

mod setup;
mod shell;
mod stamp;
mod system;
mod wasm;

use std::path::Path;

use anyhow::{Result, bail, ensure};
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
    let mut skipped = "";
    if let Err(lack) = setup::latex() {
        // LaTeX is gigabytes on the systems where a person must install it.
        ensure!(!setup::has_apt(), lack);
        eprintln!("The TikZ tests are left out; {lack}");
        skipped = "--skip latex_";
    }
    if Path::new("../shared").is_dir() {
        return run(&format!("cargo test --workspace -- --include-ignored {skipped}"));
    }
    run("cargo test --workspace")?;
    // Of the tests reported as ignored, these need only what has been set up here.
    run(&format!("cargo test --workspace --tests -- --ignored python_tools installing_from_git latex_ {skipped}"))
}

fn test() -> Result<()> {
    setup::npm_packages()?;
    let browsers = setup::browsers()?;
    setup::python_packages()?;
    lint()?;
    rust_tests()?;
    shell::finish(shell::command("npx playwright test").envs(browsers))
}

/// Has a test that compares a generated file with its source write that file.
fn regenerate(test: &str) -> Result<()> {
    shell::finish(shell::command(&format!("cargo test --lib {test} -- --include-ignored")).env("KARAKA_WRITE", "1"))
}

fn main() -> Result<()> {
    std::env::set_current_dir(shell::root())?;
    let args: Vec<_> = std::env::args().skip(1).collect();
    match args.first().map(String::as_str) {
        Some("build") => build(),
        Some("types") => regenerate("page::typescript"),
        Some("course") => regenerate("page::course"),
        Some("ud-confusion") => regenerate("fit::ud_confusion"),
        Some("test") => test(),
        Some("bench") => {
            setup::npm_packages()?;
            let browsers = setup::browsers()?;
            setup::python_packages()?;
            run("cargo build --release")?;
            shell::finish(shell::command("node bench/run.js").args(&args[1..]).envs(browsers))
        }
        _ => bail!("usage: cargo xtask test | build | types | course | ud-confusion | bench TEXT [PEER_MODEL]"),
    }
}
