//! `karaka project`: carries trees across a word alignment to the other side of a bitext.

use std::path::PathBuf;

use anyhow::{Context, Result, bail};

use super::files::{self, Reading, Writing};
use crate::papers::projection::project;

#[derive(clap::Args)]
pub struct Args {
    /// The parsed side of the bitext
    #[arg(long, value_name = "TREEBANK")]
    source: PathBuf,
    /// The other side: one sentence a line, with spaces between tokens
    #[arg(long, value_name = "FILE")]
    target: PathBuf,
    /// One line a sentence of SOURCE-TARGET pairs, counted from 0, such as `0-0 1-2`
    #[arg(long, value_name = "FILE")]
    alignment: PathBuf,
    #[command(flatten)]
    writing: Writing,
}

pub fn run(args: Args) -> Result<()> {
    let trees = Reading::default().released(&args.source)?;
    let target = files::read_text(&args.target)?;
    let alignment = files::read_text(&args.alignment)?;
    let target: Vec<_> = target.lines().collect();
    let alignment: Vec<_> = alignment.lines().collect();
    if trees.len() != target.len() || trees.len() != alignment.len() {
        bail!(
            "the source has {} sentences, the target {} and the alignment {}",
            trees.len(),
            target.len(),
            alignment.len()
        );
    }
    let mut projected = Vec::new();
    for (index, tree) in trees.iter().enumerate() {
        let place = || format!("{}: line {}", files::name(&args.alignment), index + 1);
        projected.push(project(tree, target[index], alignment[index]).with_context(place)?);
    }
    args.writing.all(projected)
}
