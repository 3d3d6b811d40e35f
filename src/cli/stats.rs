//! `karaka stats`.

use std::path::PathBuf;

use anyhow::Result;

use super::files::{self, Reading};
use crate::eval::stats::Stats;
use crate::eval::table::table;

#[derive(clap::Args)]
pub struct Args {
    /// Treebank files or folders [default: standard input]
    files: Vec<PathBuf>,
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    reading: Reading,
}

pub fn run(args: Args) -> Result<()> {
    let sentences = files::expand(&args.files)?
        .iter()
        .map(|path| args.reading.released(path))
        .collect::<Result<Vec<_>>>()?
        .concat();
    let stats = serde_json::to_value(Stats::new(&sentences))?;
    let cells = |(name, value): (&String, &serde_json::Value)| {
        vec![
            name.replace('_', " "),
            value.to_string().replace(['{', '}', '"'], "").replace(',', ", ").replace(':', ": "),
        ]
    };
    files::print(if args.json {
        format!("{stats}\n")
    } else {
        table("Measure|Value", stats.as_object().into_iter().flatten().map(cells))
    })
}
