//! `karaka train-coreference`: writes a copy of a Hindi model with a resolver added.

use std::path::PathBuf;

use anyhow::{Context, Result};
use rayon::prelude::*;

use super::files::{self, Reading};
use super::model;
use crate::Options;
use crate::eval::coreference::{Document, PRONOUNS, pronoun_row};
use crate::eval::table::table;
use crate::grammar::coreference::hindi;
use crate::grammar::coreference::usage::UsageTable;
use crate::pipeline::Plan;
use crate::train::coreference::labels::{self, Passage};
use crate::train::coreference::{Pruning, calibrate, usage};
use crate::tree::Sentence;

/// How many actions the pruner keeps, and how much more a pronoun counts than a noun. Both were chosen on dev.
const BEAM: usize = 3;
const PRONOUN_WEIGHT: f32 = 5.0;
/// Sentences of plain text that a thread parses at a time.
const BATCH: usize = 64;

#[derive(clap::Args)]
pub struct Labels {
    /// The folder of coreference labels
    #[arg(long, value_name = "DIR")]
    labels: PathBuf,
    /// The folder of the treebanks that the labels point into
    #[arg(long, value_name = "DIR")]
    treebanks: PathBuf,
}

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    labels: Labels,
    /// Plain text, or a folder of it, that shows how nouns are used
    #[arg(long, value_name = "PATH")]
    text: PathBuf,
    #[arg(long, value_name = "FILE")]
    model: Option<PathBuf>,
    #[arg(short, long, value_name = "MODEL")]
    out: PathBuf,
}

impl Labels {
    /// The name and the passages of each file whose name ends in `part`.
    pub fn read(&self, part: &str) -> Result<Vec<(String, Vec<Passage>)>> {
        let mut sets = Vec::new();
        for path in files::expand(std::slice::from_ref(&self.labels))? {
            let name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
            if !name.ends_with(part) {
                continue;
            }
            let text = files::read_text(&path)?;
            let passages = match text.lines().next().and_then(|line| Sentence::comment_value(line, "treebank")) {
                Some(file) => labels::from_offsets(&text, &Reading::default().treebank(&self.treebanks.join(file))?),
                None => labels::from_marked(&text),
            };
            sets.push((name, passages.with_context(|| files::name(&path))?));
        }
        Ok(sets)
    }
}

fn count_usage(plan: &Plan, text: PathBuf) -> Result<UsageTable> {
    let mut mentions = Vec::new();
    for path in files::expand(&[text])? {
        let batches = Reading::default().sentences(&[path])?.into_par_iter().chunks(BATCH);
        let parsed = batches.flat_map_iter(|batch| plan.parse_all(batch));
        mentions.par_extend(parsed.flat_map_iter(|sentence| hindi::mentions(&sentence, 0)));
    }
    Ok(usage::count(&mentions))
}

pub fn run(args: Args) -> Result<()> {
    let (parser, mut sections) = model::open(args.model.as_deref())?;
    let options = Options::default();
    let plan = Plan::new(&parser, &options)?;
    let parsed =
        |passages: &[Passage]| -> Vec<Document> { passages.par_iter().map(|passage| passage.parse(&plan)).collect() };
    let train: Vec<_> = args.labels.read("train")?.iter().flat_map(|(_, passages)| parsed(passages)).collect();
    let (names, dev): (Vec<_>, Vec<_>) =
        args.labels.read("dev")?.into_iter().map(|(name, passages)| (name, parsed(&passages))).unzip();

    let usage = count_usage(&plan, args.text)?;
    let mut resolver = Pruning::new(&train, usage, PRONOUN_WEIGHT).with_scorer(BEAM);
    calibrate(&mut resolver, &dev.concat());
    let rows = names.iter().zip(&dev).map(|(name, documents)| pronoun_row(name, &resolver, documents));
    eprint!("{}", table(&format!("Set|{PRONOUNS}"), rows));
    resolver.write(&mut sections);
    files::write_file(&args.out, sections.to_bytes())
}
