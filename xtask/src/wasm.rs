//! Building the WebAssembly module, with rustup's target or, where that cannot be had, Debian's compiler.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};

use crate::setup::{apt_install, has_apt};
use crate::shell::{cache, command, finish, output, root, run};

const TARGET: &str = "wasm32-unknown-unknown";
/// At `opt-level = "s"` the kernels lose their vectorisation, so size is saved by inlining and unrolling less.
const FLAGS: [&str; 4] = [
    "-Ctarget-feature=+simd128",
    "-Cllvm-args=-inline-threshold=15",
    "-Cllvm-args=-inlinehint-threshold=60",
    "-Cllvm-args=-unroll-runtime=false",
];

/// Debian's `rustc-web` and its library source, unpacked rather than installed, so the system keeps one `rustc`.
/// Returns its `usr` folder and the linker's name.
fn debian_toolchain() -> Result<(PathBuf, String)> {
    let folder = cache().join("rustc-web");
    let note = folder.join("linker");
    if let Some(linker) =
        std::fs::read_to_string(&note).ok().filter(|linker| output(&format!("{linker} --version")).is_some())
    {
        return Ok((folder.join("usr"), linker));
    }
    ensure!(has_apt(), "this needs Rust's WebAssembly target: run `rustup target add {TARGET}`");
    apt_install("dpkg")?;
    let dependency = |package: &str, start: &str| {
        let listing = output(&format!("apt-cache depends {package}")).unwrap_or_default();
        let found = listing
            .split_whitespace()
            .find(|word| word.strip_prefix(start).is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit())));
        found
            .map(str::to_owned)
            .with_context(|| format!("run `rustup target add {TARGET}`; apt has no {package} to use instead"))
    };
    let library = dependency("libstd-rust-web-dev", "libstd-rust-web-")?;
    let llvm = dependency(&library, "libllvm")?;
    let version = llvm.trim_start_matches("libllvm");
    apt_install(&format!("{llvm} lld-{version}"))?;
    std::fs::create_dir_all(&folder)?;
    finish(
        command(&format!("apt-get download rustc-web rust-web-src rust-web-clippy libstd-rust-web-dev {library}"))
            .current_dir(&folder),
    )?;
    for package in folder
        .read_dir()?
        .flatten()
        .map(|entry| entry.path())
        .filter(|path| path.extension().is_some_and(|kind| kind == "deb"))
    {
        finish(command("dpkg-deb -x").arg(&package).arg(&folder))?;
        std::fs::remove_file(package)?;
    }
    std::fs::write(note, format!("wasm-ld-{version}"))?;
    Ok((folder.join("usr"), format!("wasm-ld-{version}")))
}

/// Runs a cargo subcommand on the library for the browser, in a target folder of its own.
pub fn cargo(subcommand: &str, extra: &str) -> Result<()> {
    let installed = || output("rustup target list --installed").is_some_and(|targets| targets.contains(TARGET));
    let debian = !installed()
        && (cache().join("rustc-web/linker").exists() || output(&format!("rustup target add {TARGET}")).is_none());
    let arguments = format!(
        "--lib --no-default-features --features wasm --profile wasm --target {TARGET} --target-dir target/wasm"
    );
    let mut cargo = command(&format!("cargo {subcommand} {arguments}"));
    // Panic messages name source files; these keep the builder's own paths out of the module.
    let registry = std::env::var_os("CARGO_HOME")
        .map(PathBuf::from)
        .or_else(|| Some(std::env::home_dir()?.join(".cargo")))
        .unwrap_or_default();
    let mut hidden: Vec<_> =
        registry.join("registry/src").read_dir().into_iter().flatten().flatten().map(|entry| entry.path()).collect();
    hidden.push(root().to_owned());
    if debian {
        let (usr, linker) = debian_toolchain()?;
        if subcommand == "clippy" {
            cargo = std::process::Command::new(usr.join("bin/cargo-clippy"));
            cargo.arg("clippy").args(arguments.split(' '));
        }
        cargo
            .env("LD_LIBRARY_PATH", usr.join(format!("lib/{}-linux-gnu", std::env::consts::ARCH)))
            .env("RUSTC", usr.join("bin/rustc"));
        cargo
            .env("RUSTC_BOOTSTRAP", "1")
            .env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker)
            .arg("-Zbuild-std=std,panic_abort");
        hidden.push(usr);
    }
    let remaps = hidden.iter().map(|path| format!("--remap-path-prefix={}=", path.display()));
    let flags: Vec<_> = FLAGS.map(str::to_owned).into_iter().chain(remaps).collect();
    finish(cargo.env("CARGO_ENCODED_RUSTFLAGS", flags.join("\x1f")).args(extra.split(' ')))
}

pub fn build() -> Result<()> {
    run(
        "npx wasm-as --enable-simd --enable-relaxed-simd src/model/kernels/relaxed.wat -o src/model/kernels/relaxed.wasm",
    )?;
    cargo("rustc", "--crate-type cdylib")?;
    let mut bindgen = wasm_bindgen_cli_support::Bindgen::new();
    bindgen
        .input_path(format!("target/wasm/{TARGET}/wasm/karaka.wasm"))
        .web(true)?
        .typescript(true)
        .omit_default_module_path(false);
    bindgen.remove_name_section(true).remove_producers_section(true).generate("pkg")?;
    std::fs::remove_file("pkg/karaka_bg.wasm.d.ts")?;
    // The types name Symbol.dispose and Response, which a user's own `lib` setting may lack.
    let libraries = "/// <reference lib=\"esnext.disposable\" />\n/// <reference lib=\"dom\" />\n";
    std::fs::write("pkg/karaka.d.ts", libraries.to_owned() + &std::fs::read_to_string("pkg/karaka.d.ts")?)?;
    run("npx wasm-opt -Os pkg/karaka_bg.wasm -o pkg/karaka_bg.wasm")
}
