//! `karaka train-linear`: trains the thesis's linear oracle, and writes a copy of a model with the oracle added.

use std::path::PathBuf;

use anyhow::{Result, bail};

use super::files::{self, Reading};
use super::model;
use crate::papers::linear::{Learner, Level, LinearParser, Settings, Tagger, retagged};
use crate::parse::transition::ParserName;
use crate::parse::transition::decode::Strategy;
use crate::tree::Sentence;

#[derive(clap::Args)]
pub struct Args {
    /// A treebank file or folder; may be repeated
    #[arg(long, required = true, value_name = "PATH")]
    train: Vec<PathBuf>,
    /// The model that receives the oracle [default: the built-in Hindi one]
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
    /// Read the network's tags and chunks, instead of training a linear tagger and chunker
    #[arg(long)]
    network_tags: bool,
    #[command(flatten)]
    reading: Reading,
}

pub fn run(args: Args) -> Result<()> {
    let (parser, mut sections) = model::open(args.model.as_deref())?;
    let mut gold = Vec::new();
    for path in &args.train {
        gold.extend(args.reading.parsable(path)?);
    }
    let meta = &parser.model.meta;
    if gold.iter().find_map(Sentence::scheme) != Some(meta.scheme) {
        bail!("the training trees must be in the model's scheme, {}", meta.scheme);
    }
    let settings = Settings {
        system: args.parser,
        strategy: args.strategy,
        learner: args.learner,
        level: args.features,
        two_stage: args.two_stage,
        epochs: args.epochs,
        has_own_tags: !args.network_tags,
        is_mirrored: false,
    };
    let tagged = if args.network_tags {
        retagged(&parser, &gold)?
    } else {
        let (tagger, tagged) = Tagger::jackknife(meta, &gold);
        tagger.write(&mut sections);
        tagged
    };
    let oracle = LinearParser::train(meta, settings, &tagged)?;
    oracle.write(&mut sections);
    files::write_file(&args.out, sections.to_bytes())
}
