//! `karaka easy-first`.

use std::path::PathBuf;

use anyhow::Result;

use super::files::{Reading, Writing};
use super::train::parsable;
use crate::papers::easy_first::EasyFirst;

#[derive(clap::Args)]
pub struct Args {
    /// A tagged treebank file or folder whose heads are to be predicted
    file: PathBuf,
    /// Tagged trees to learn from, in which any HEAD may be `_`
    #[arg(long, value_name = "PATH")]
    train: PathBuf,
    #[arg(long, default_value_t = 3)]
    epochs: usize,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    writing: Writing,
}

pub fn run(args: Args) -> Result<()> {
    let parser = EasyFirst::train(&parsable(&args.reading, &args.train)?, args.epochs);
    let mut sentences = parsable(&args.reading, &args.file)?;
    for sentence in &mut sentences {
        crate::tree::nulls::forget(sentence);
        let heads = parser.parse(sentence);
        sentence
            .tokens
            .iter_mut()
            .zip(&heads[1..])
            .for_each(|(token, &head)| (token.head, token.label) = (Some(head), String::new()));
    }
    args.writing.all(sentences)
}
