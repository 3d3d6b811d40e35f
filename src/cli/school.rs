//! `karaka school`: school grammar as JSON, a line for each sentence.

use std::path::PathBuf;

use anyhow::Result;

use super::files::{self, Reading};
use crate::eval::reparse::parse_in_parallel;
use crate::pipeline::Plan;
use crate::school::grammar::Analysis;
use crate::{Options, Parser};

#[derive(clap::Args)]
pub struct Args {
    /// Files or folders [default: standard input]
    files: Vec<PathBuf>,
    #[command(flatten)]
    reading: Reading,
}

pub fn run(args: Args) -> Result<()> {
    let parser = Parser::hindi();
    let options = Options::default();
    let plan = Plan::new(&parser, &options)?;
    let parsed = parse_in_parallel(&plan, args.reading.sentences(&args.files)?);
    files::write_to(None, |out| {
        for sentence in &parsed {
            writeln!(out, "{}", serde_json::to_string(&Analysis::of(sentence))?)?;
        }
        Ok(())
    })
}
