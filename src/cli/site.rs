//! `karaka site`, and the page's files as they are built into the binary.

use std::path::PathBuf;

use anyhow::{Context, Result};
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use include_dir::{Dir, include_dir};

use super::files;
use crate::pipeline::HINDI;

#[derive(clap::Args)]
#[group(required = true, multiple = false)]
pub struct Args {
    /// The folder to write, ready for any static host
    dir: Option<PathBuf>,
    /// Write one HTML file that opens by double-click, with the Hindi model inside
    #[arg(long, value_name = "FILE")]
    single_file: Option<PathBuf>,
}

macro_rules! embed {
    ($($path:literal),+ $(,)?) => { [$(($path, include_bytes!(concat!("../../", $path)) as &[u8])),+] };
}

static WWW: Dir = include_dir!("$CARGO_MANIFEST_DIR/www");

/// Every file of the site, by its path.
pub fn assets() -> Vec<(String, &'static [u8])> {
    let listed = embed![
        "index.html",
        "sw.js",
        "pkg/karaka.js",
        "pkg/karaka_bg.wasm",
        "pkg/index.js",
        "pkg/files.js",
        "pkg/karaka-tree.js",
        "pkg/devanagari.woff2",
        "pkg/site/files.js",
        "pkg/site/page.js",
        "pkg/site/page.css",
        "pkg/site/opening.bin",
        "pkg/site/guide.json",
        "pkg/site/single-file.html",
        "models/telugu.karaka",
        "models/tamil.karaka",
        "models/marathi.karaka",
        "models/urdu.karaka",
    ];
    let hindi = [("models/hindi.karaka", HINDI), ("pkg/hindi.karaka", HINDI)];
    let mut assets: Vec<_> = listed.into_iter().chain(hindi).map(|(path, bytes)| (path.to_owned(), bytes)).collect();
    let mut folders = vec![&WWW];
    while let Some(folder) = folders.pop() {
        assets.extend(
            folder.files().map(|file| (format!("www/{}", file.path().display()).replace('\\', "/"), file.contents())),
        );
        folders.extend(folder.dirs());
    }
    assets
}

/// The template with each `{{path}}` replaced by that file in base64. The page does the same for its download.
fn single_file() -> Result<String> {
    let assets = assets();
    let template =
        assets.iter().find(|asset| asset.0 == "pkg/site/single-file.html").context("the template is missing")?.1;
    let fill = |page: String, (path, bytes): &(String, &[u8])| match format!("{{{{{path}}}}}") {
        marker if page.contains(&marker) => page.replace(&marker, &BASE64_STANDARD.encode(bytes)),
        _ => page,
    };
    Ok(assets.iter().fold(String::from_utf8_lossy(template).into_owned(), fill))
}

pub fn run(args: Args) -> Result<()> {
    if let Some(path) = &args.single_file {
        files::write_file(path, single_file()?)?;
    }
    for (path, bytes) in
        args.dir.iter().flat_map(|dir| assets().into_iter().map(|(path, bytes)| (dir.join(path), bytes)))
    {
        path.parent().map(std::fs::create_dir_all).transpose().with_context(|| files::name(&path))?;
        files::write_file(&path, bytes)?;
    }
    Ok(())
}
