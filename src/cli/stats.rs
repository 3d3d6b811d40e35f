//! `karaka stats`: counts a treebank's sentences and crossing arcs.

use std::path::PathBuf;

use anyhow::Result;
use serde_json::Value;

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

/// JSON as it reads in a table: without braces and quotes, and with spaces.
fn plain(value: &Value) -> String {
    value.to_string().replace(['{', '}', '"'], "").replace(',', ", ").replace(':', ": ")
}

pub fn run(args: Args) -> Result<()> {
    let mut sentences = Vec::new();
    for path in files::expand(&args.files)? {
        sentences.extend(args.reading.released(&path)?);
    }
    let stats = serde_json::to_value(Stats::new(&sentences))?;
    if args.json {
        return files::print(format!("{stats}\n"));
    }
    let measures = stats.as_object().into_iter().flatten();
    let rows = measures.map(|(name, value)| vec![name.replace('_', " "), plain(value)]);
    files::print(table("Measure|Value", rows))
}
