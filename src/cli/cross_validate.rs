//! `karaka cross-validate` (Jain, 2016, sections 6.3 and 7.1).

use std::path::PathBuf;

use anyhow::{Result, bail};

use super::files::{self, Reading};
use super::train::{Recipe, parsable};
use crate::Options;
use crate::eval::Report;
use crate::eval::reparse::reparse;
use crate::eval::table::{row, table};
use crate::formats::{Output, Writer};
use crate::pipeline::{Job, Plan};
use crate::train::{Corpus, train_to_end};
use crate::tree::Sentence;

#[derive(clap::Args)]
pub struct Args {
    /// A treebank file or folder
    treebank: PathBuf,
    #[arg(long, default_value_t = 5, value_parser = clap::value_parser!(u16).range(2..))]
    folds: u16,
    /// Write the treebank here as CoNLL-U, each arc scored by the model that did not see it and likely errors flagged
    #[arg(long, value_name = "FILE")]
    errors: Option<PathBuf>,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    recipe: Recipe,
}

/// An annotated arc this unlikely to a model that never saw it is flagged.
const SUSPECT: f32 = 0.95;

/// Each sentence's fold. Sentences are dealt out in order of length, so every fold has the same mix.
fn deal(sentences: &[Sentence], folds: usize, seed: u64) -> Vec<usize> {
    let (mut order, mut fold_of): (Vec<_>, _) = ((0..sentences.len()).collect(), vec![0; sentences.len()]);
    fastrand::Rng::with_seed(seed).shuffle(&mut order);
    order.sort_by_key(|&index| sentences[index].tokens.len());
    order.into_iter().enumerate().for_each(|(turn, index)| fold_of[index] = turn % folds);
    fold_of
}

pub fn run(args: Args) -> Result<()> {
    let (sentences, folds) = (parsable(&args.reading, &args.treebank)?, usize::from(args.folds));
    if sentences.len() < folds {
        bail!("{folds} folds need at least {folds} sentences");
    }
    let (fold_of, options) = (deal(&sentences, folds, args.recipe.seed), Options::default());
    let (mut scores, mut audited) = (Vec::new(), sentences.clone());
    for fold in 0..folds {
        let part = |held_out: bool| {
            (0..sentences.len()).filter(|&index| (fold_of[index] == fold) == held_out).collect::<Vec<_>>()
        };
        let [train, test] = [false, true]
            .map(|held_out| part(held_out).into_iter().map(|index| sentences[index].clone()).collect::<Vec<_>>());
        let corpora = [Corpus { sentences: train, weight: 1.0 }];
        let settings = args.recipe.settings();
        let bar = files::progress(settings.epochs as u64);
        let parser = train_to_end(&corpora, settings, args.recipe.sources(&corpora)?, || bar.inc(1))?;
        drop(bar);
        let plan = Plan::new(&parser, &options)?;
        let report = Report::new(&test, &reparse(&plan, &test, false), Some(&parser.model.vocabulary), false)?;
        scores.push([report.las, report.uas, report.ls, report.unknown_words.unwrap_or(0.0)]);
        let (jobs, mut places) =
            (test.into_iter().map(|sentence| Job { sentence, keep: true, pins: Vec::new() }), part(true).into_iter());
        plan.run(jobs, |analysis| {
            places.next().into_iter().for_each(|index| audited[index] = analysis.sentence.clone())
        });
    }
    let mut suspects = 0;
    for sentence in &mut audited {
        crate::tree::nulls::forget(sentence);
        for confusion in sentence.tokens.iter_mut().filter_map(|token| token.confusion.as_mut()) {
            confusion.flagged = confusion.joint >= SUSPECT;
            suspects += usize::from(confusion.flagged);
        }
    }
    if let Some(path) = &args.errors {
        files::write_file(path, Writer::new(Output::Conllu).all(audited)?)?;
    }
    let mean = (0..4).map(|column| scores.iter().map(|fold| fold[column]).sum::<f64>() / folds as f64);
    let rows = scores.iter().zip(1..).map(|(fold, number)| row(number, *fold)).chain([row("mean", mean)]);
    files::print(table("Fold|LAS|UAS|LS|Unknown words", rows) + &format!("likely errors: {suspects} arcs\n"))
}
