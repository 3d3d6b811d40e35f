//! `karaka calibrate`: tunes a trained model on dev data. It is also the last step of training.

use std::path::PathBuf;

use anyhow::Result;

use super::files::{self, Reading};
use super::model;
use super::numbers::between;
use crate::Parser;
use crate::confusion::tuning::Tuning;
use crate::model::file::Sections;
use crate::train::calibrate::calibrate;
use crate::tree::Sentence;

#[derive(clap::Args)]
pub struct Args {
    /// The model [default: the built-in Hindi one]
    #[arg(long, value_name = "FILE")]
    model: Option<PathBuf>,
    #[command(flatten)]
    target: Target,
    #[command(flatten)]
    reading: Reading,
}

#[derive(clap::Args)]
pub struct Target {
    /// A treebank to choose and calibrate on; may be repeated
    #[arg(long, required = true, value_name = "PATH")]
    dev: Vec<PathBuf>,
    /// Trees that a teacher labelled and the model has not seen, from which confusion learns first; may be repeated
    #[arg(long, value_name = "PATH")]
    distilled: Vec<PathBuf>,
    /// Arcs are flagged at the threshold with the best F-beta; above 1 flags more
    #[arg(long, default_value_t = 1.0, value_parser = between(0.01, 100.0))]
    beta: f32,
    /// The model to write
    #[arg(short, long, value_name = "MODEL")]
    pub out: PathBuf,
}

impl Target {
    pub fn dev_sets(&self, reading: &Reading) -> Result<Vec<Vec<Sentence>>> {
        self.dev.iter().map(|path| reading.parsable(path)).collect()
    }

    pub fn calibrate_and_write(&self, mut sections: Sections, dev: &[Vec<Sentence>], reading: &Reading) -> Result<()> {
        let distilled = self.distilled.iter().map(|path| reading.parsable(path)).collect::<Result<Vec<_>>>()?;
        let mut parser = Parser::read(&sections)?;
        eprintln!("calibrating");
        calibrate(&mut parser, dev, &distilled, self.beta)?;
        self.print_summary(&parser.tuning);
        sections.put_json("tuning", &parser.tuning);
        files::write_file(&self.out, sections.to_bytes())
    }

    fn print_summary(&self, tuning: &Tuning) {
        let default = tuning.parser.map_or("graph", |name| name.name());
        let recipe = &tuning.ensemble;
        let members: Vec<_> = recipe.members.iter().map(|name| name.name()).collect();
        eprintln!(
            "default {default}; ensemble {} by {}, {}; repair {}; frame check {}",
            members.join(","),
            recipe.method,
            recipe.weighting,
            tuning.repair,
            tuning.check_frames
        );
        for (path, (_, las)) in self.dev.iter().zip(&tuning.dev_scores) {
            eprintln!("{}: LAS {las:.2}", files::name(path));
        }
    }
}

pub fn run(args: Args) -> Result<()> {
    let (_, sections) = model::open(args.model.as_deref())?;
    let dev = args.target.dev_sets(&args.reading)?;
    args.target.calibrate_and_write(sections, &dev, &args.reading)
}
