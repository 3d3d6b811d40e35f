//! `karaka calibrate`, which is also the last step of training.

use std::path::{Path, PathBuf};

use anyhow::Result;

use super::files::{self, Reading};
use super::train::{between, parsable};
use crate::Parser;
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
    /// Arcs are flagged at the threshold with the best F-beta; above 1 flags more
    #[arg(long, default_value_t = 1.0, value_parser = between(0.01, 100.0))]
    beta: f32,
    /// The model to write
    #[arg(short, long, value_name = "MODEL")]
    pub out: PathBuf,
}

impl Target {
    pub fn dev_sets(&self, reading: &Reading) -> Result<Vec<Vec<Sentence>>> {
        self.dev.iter().map(|path| parsable(reading, path)).collect()
    }

    pub fn calibrate_and_write(&self, mut sections: Sections, dev: &[Vec<Sentence>]) -> Result<()> {
        let mut parser = Parser::read(&sections)?;
        eprintln!("calibrating");
        calibrate(&mut parser, dev, self.beta)?;
        let tuning = &parser.tuning;
        let (recipe, default) = (&tuning.ensemble, tuning.parser.map_or("graph", |name| name.name()));
        let members: Vec<_> = recipe.members.iter().map(|name| name.name()).collect();
        eprintln!(
            "default {default}; ensemble {} by {}, {}; repair {}; frame check {}",
            members.join(","),
            recipe.method,
            recipe.weighting,
            tuning.repair,
            tuning.check_frames
        );
        for (path, (_, las)) in self.dev.iter().map(Path::new).zip(&tuning.dev_scores) {
            eprintln!("{}: LAS {las:.2}", files::name(path));
        }
        sections.put_json("tuning", tuning);
        files::write_file(&self.out, sections.to_bytes())
    }
}

pub fn run(args: Args) -> Result<()> {
    args.target.calibrate_and_write(super::model::open(args.model.as_deref())?.1, &args.target.dev_sets(&args.reading)?)
}
