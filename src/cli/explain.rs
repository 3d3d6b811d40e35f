//! `karaka explain`: prints the working behind a parse, as JSON.

use anyhow::Result;

use super::files;
use super::model::Parsing;

#[derive(clap::Args)]
pub struct Args {
    /// The sentences themselves, not a file
    text: String,
    #[command(flatten)]
    parsing: Parsing,
}

pub fn run(args: Args) -> Result<()> {
    let (parser, options) = args.parsing.load()?;
    files::print(parser.explain(&args.text, &options)?)
}
