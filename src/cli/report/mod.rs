//! `karaka report`: our counterparts of the papers' tables, as Markdown and SVG.

mod baselines;
mod detection;
mod ensembles;
mod grammar;
mod learning;

use std::path::PathBuf;

use anyhow::{Context, Result};

use super::eval::reparse;
use super::files::{self, Reading};
use super::train::parsable;
use crate::eval::Report;
use crate::pipeline::Plan;
use crate::tree::Sentence;
use crate::{Options, Parser};

#[derive(clap::Args)]
pub struct Args {
    /// The parts to write [default: all]
    #[arg(value_parser = PARTS.map(|part| part.0))]
    parts: Vec<String>,
    #[arg(long)]
    train: PathBuf,
    #[arg(long)]
    dev: PathBuf,
    #[arg(long)]
    test: PathBuf,
    #[arg(long, value_name = "DIR")]
    wordnet: PathBuf,
    #[arg(long)]
    model: Option<PathBuf>,
    #[arg(short, long, value_name = "DIR")]
    out: PathBuf,
}

pub struct Study {
    args: Args,
    parser: Parser,
    train: Vec<Sentence>,
    dev: Vec<Sentence>,
    test: Vec<Sentence>,
}

type Part = fn(&Study) -> Result<String>;

const PARTS: [(&str, Part); 6] = [
    ("ensembles", ensembles::write),
    ("detection", detection::write),
    ("grammar", grammar::write),
    ("linear", baselines::linear),
    ("wordnet", baselines::wordnet),
    ("learning", learning::write),
];

/// Options from `name=value` pairs separated by spaces.
fn options(settings: &str) -> Result<Options> {
    let mut pairs = settings.split_whitespace().filter_map(|pair| pair.split_once('='));
    Ok(pairs.try_fold(Options::default(), |options, (name, value)| options.with(name, value))?)
}

impl Study {
    fn parse(&self, settings: &str, gold: &[Sentence]) -> Result<Vec<Sentence>> {
        Ok(reparse(&Plan::new(&self.parser, &options(settings)?)?, gold, false))
    }

    fn score(&self, settings: &str, gold: &[Sentence]) -> Result<Report> {
        Ok(Report::new(gold, &self.parse(settings, gold)?, Some(&self.parser.model.vocabulary), false)?)
    }

    /// Writes a chart and returns the Markdown that shows it.
    fn chart(&self, name: &str, svg: String) -> Result<String> {
        files::write_file(&self.args.out.join(name), svg)?;
        Ok(format!("![{}]({name})\n\n", name.trim_end_matches(".svg")))
    }
}

pub fn run(args: Args) -> Result<()> {
    let read = |path: &PathBuf| parsable(&Reading::default(), path);
    let (train, dev, test) = (read(&args.train)?, read(&args.dev)?, read(&args.test)?);
    std::fs::create_dir_all(&args.out).with_context(|| files::name(&args.out))?;
    let study = Study { parser: super::model::open(args.model.as_deref())?.0, args, train, dev, test };
    for (name, part) in PARTS
        .into_iter()
        .filter(|part| study.args.parts.is_empty() || study.args.parts.iter().any(|name| name == part.0))
    {
        eprintln!("{name}");
        let text = format!("<!-- Written by scripts/report.sh. -->\n\n{}\n", part(&study)?.trim_end());
        files::write_file(&study.args.out.join(format!("{name}.md")), text)?;
    }
    Ok(())
}
