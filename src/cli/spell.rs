//! `karaka spell`: Hindi that is stored in other characters, as Devanagari.

use anyhow::{Context, Result};

use super::files;
use crate::formats::decode_text;
use crate::text::kruti_dev;

#[derive(Clone, Copy, clap::ValueEnum)]
enum Source {
    /// The Kruti Dev font, and those with its layout, such as DevLys
    Krutidev,
}

#[derive(clap::Args)]
pub struct Args {
    /// How standard input is written
    #[arg(long)]
    from: Source,
}

pub fn run(args: Args) -> Result<()> {
    let text = decode_text(std::io::stdin().lock()).context("standard input")?;
    files::print(match args.from {
        Source::Krutidev => kruti_dev::convert(&text),
    })
}
