//! `karaka easy-first`: learns an unlabelled parser from partial trees, and parses a tagged file with it.

use std::path::PathBuf;

use anyhow::Result;

use super::files::{Reading, Writing};
use crate::papers::easy_first::EasyFirst;
use crate::tree::nulls;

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
    let parser = EasyFirst::train(&args.reading.parsable(&args.train)?, args.epochs);
    let mut sentences = args.reading.parsable(&args.file)?;
    for sentence in &mut sentences {
        nulls::forget(sentence);
        let heads = parser.parse(sentence);
        for (token, &head) in sentence.tokens.iter_mut().zip(&heads[1..]) {
            token.head = Some(head);
            token.label.clear();
        }
    }
    args.writing.all(sentences)
}
