//! `karaka spell`: Hindi that is stored in other characters, as Devanagari.

use anyhow::{Context, Result};
use rayon::prelude::*;

use super::files;
use crate::formats::decode_text;
use crate::text::kruti_dev;
use crate::text::typing::{Typist, line};

static ROMAN: &[u8] = include_bytes!("../../www/content/roman.bin");

#[derive(Clone, Copy, clap::ValueEnum)]
enum Source {
    /// Roman letters, as people type Hindi in chats
    Roman,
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
        Source::Roman => {
            let typist = Typist::new(ROMAN)?;
            let spell = |line: &str| line::convert(line, |before, phrase| typist.spell(before, phrase));
            text.par_split_inclusive('\n').map(spell).collect()
        }
        Source::Krutidev => kruti_dev::convert(&text),
    })
}
