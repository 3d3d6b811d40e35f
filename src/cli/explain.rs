//! `karaka explain`.

use anyhow::Result;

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
    super::files::print(parser.explain(&args.text, &options)?)
}
