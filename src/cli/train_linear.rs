//! `karaka train-linear`.

use std::path::PathBuf;

use anyhow::{Result, bail};

use super::files::{self, Reading};
use super::train::parsable;
use crate::papers::linear::{Learner, Level, LinearParser, Settings, retagged};
use crate::parse::transition::ParserName;
use crate::parse::transition::decode::Strategy;

use crate::tree::Sentence;

#[derive(clap::Args)]
pub struct Args {
    /// A treebank file or folder; may be repeated
    #[arg(long, required = true, value_name = "PATH")]
    train: Vec<PathBuf>,
    /// The model that tags for the oracle and receives it [default: the built-in Hindi one]
    #[arg(long, value_name = "FILE")]
    model: Option<PathBuf>,
    /// The model to write; parse with --linear to use the oracle
    #[arg(short, long, value_name = "MODEL")]
    out: PathBuf,
    /// The transition system
    #[arg(long, default_value_t = Settings::default().system, value_name = "NAME")]
    parser: ParserName,
    #[arg(long, default_value_t)]
    learner: Learner,
    #[arg(long, default_value_t)]
    strategy: Strategy,
    /// The richest features used; each level includes those before it
    #[arg(long, default_value_t, value_name = "LEVEL")]
    features: Level,
    /// Parse inside chunks first, then between their heads
    #[arg(long)]
    two_stage: bool,
    #[arg(long, default_value_t = Settings::default().epochs)]
    epochs: usize,
    #[command(flatten)]
    reading: Reading,
}

pub fn run(args: Args) -> Result<()> {
    let (parser, mut sections) = super::model::open(args.model.as_deref())?;
    let gold = args.train.iter().map(|path| parsable(&args.reading, path)).collect::<Result<Vec<_>>>()?.concat();
    let meta = &parser.model.meta;
    if gold.iter().find_map(Sentence::scheme) != Some(meta.scheme) {
        bail!("the training trees must be in the model's scheme, {}", meta.scheme);
    }
    let Args { parser: system, strategy, learner, features: level, two_stage, epochs, .. } = args;
    LinearParser::train(
        meta,
        Settings { system, strategy, learner, level, two_stage, epochs },
        &retagged(&parser, &gold)?,
    )?
    .write(&mut sections);
    files::write_file(&args.out, sections.to_bytes())
}
