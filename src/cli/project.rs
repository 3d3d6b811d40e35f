//! `karaka project`.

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
    let (trees, target, alignment) = (
        Reading::default().released(&args.source)?,
        files::read_text(&args.target)?,
        files::read_text(&args.alignment)?,
    );
    let counts = [trees.len(), target.lines().count(), alignment.lines().count()];
    if counts[0] != counts[1] || counts[0] != counts[2] {
        bail!("the source has {} sentences, the target {} and the alignment {}", counts[0], counts[1], counts[2]);
    }
    let rows = trees.iter().zip(target.lines()).zip(alignment.lines()).zip(1..);
    let projected = rows.map(|(((tree, words), links), line)| {
        project(tree, words, links).with_context(|| format!("{}: line {line}", files::name(&args.alignment)))
    });
    args.writing.all(projected.collect::<Result<Vec<_>>>()?)
}
