//! `karaka cross-validate`: scores each fold with a model trained on the rest, and flags the treebank's likely errors
//! (Jain, 2016, sections 6.3 and 7.1).

use std::path::PathBuf;

use anyhow::{Result, bail};

use super::files::{self, Reading};
use super::recipe::Recipe;
use crate::eval::Report;
use crate::eval::reparse::reparse;
use crate::eval::table::{row, table};
use crate::formats::{Output, Writer};
use crate::pipeline::{Job, Plan};
use crate::train::{Corpus, train_to_end};
use crate::tree::{Sentence, nulls};
use crate::{Options, Parser};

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
    let mut order: Vec<_> = (0..sentences.len()).collect();
    fastrand::Rng::with_seed(seed).shuffle(&mut order);
    order.sort_by_key(|&index| sentences[index].tokens.len());
    let mut fold_of = vec![0; sentences.len()];
    for (turn, index) in order.into_iter().enumerate() {
        fold_of[index] = turn % folds;
    }
    fold_of
}

fn train(recipe: &Recipe, sentences: Vec<Sentence>) -> Result<Parser> {
    let corpora = [Corpus { sentences, weight: 1.0 }];
    let settings = recipe.settings();
    let bar = files::progress(settings.epochs as u64);
    Ok(train_to_end(&corpora, settings, recipe.sources(&corpora)?, || bar.inc(1))?)
}

/// The sentences with their annotation kept, and the model's confusion on each arc.
fn audit(plan: &Plan, sentences: Vec<Sentence>) -> Vec<Sentence> {
    let jobs = sentences.into_iter().map(|sentence| Job { keep: true, ..Job::new(sentence) });
    let mut audited = Vec::new();
    plan.run(jobs, |analysis| audited.push(analysis.sentence));
    audited
}

/// Flags the likely errors, and no other arcs, and returns their number.
fn flag_suspects(audited: &mut [Sentence]) -> usize {
    let mut suspects = 0;
    for sentence in audited {
        nulls::forget(sentence);
        for confusion in sentence.tokens.iter_mut().filter_map(|token| token.confusion.as_mut()) {
            confusion.flagged = confusion.joint >= SUSPECT;
            if confusion.flagged {
                suspects += 1;
            }
        }
    }
    suspects
}

/// A row for each fold's report, and one for their mean.
fn score_table(reports: &[Report]) -> String {
    let figures = |report: &Report| [report.las, report.uas, report.ls, report.unknown_words.unwrap_or(0.0)];
    let folds: Vec<_> = reports.iter().map(figures).collect();
    let mean = |column: usize| folds.iter().map(|fold| fold[column]).sum::<f64>() / folds.len() as f64;
    let mut rows: Vec<_> = folds.iter().zip(1..).map(|(fold, number)| row(number, *fold)).collect();
    rows.push(row("mean", (0..folds[0].len()).map(mean)));
    table("Fold|LAS|UAS|LS|Unknown words", rows)
}

pub fn run(args: Args) -> Result<()> {
    let sentences = args.reading.parsable(&args.treebank)?;
    let folds = usize::from(args.folds);
    if sentences.len() < folds {
        bail!("{folds} folds need at least {folds} sentences");
    }
    let fold_of = deal(&sentences, folds, args.recipe.seed);
    let copies = |indices: &[usize]| -> Vec<_> { indices.iter().map(|&index| sentences[index].clone()).collect() };
    let options = Options::default();
    let mut reports = Vec::new();
    let mut audited = sentences.clone();
    for fold in 0..folds {
        let (held_out, rest): (Vec<_>, Vec<_>) = (0..sentences.len()).partition(|&index| fold_of[index] == fold);
        let parser = train(&args.recipe, copies(&rest))?;
        let plan = Plan::new(&parser, &options)?;
        let test = copies(&held_out);
        let parsed = reparse(&plan, &test, false);
        reports.push(Report::new(&test, &parsed, Some(&parser.model.vocabulary), false)?);
        for (index, sentence) in held_out.into_iter().zip(audit(&plan, test)) {
            audited[index] = sentence;
        }
    }
    let suspects = flag_suspects(&mut audited);
    if let Some(path) = &args.errors {
        files::write_file(path, Writer::new(Output::Conllu).all(audited)?)?;
    }
    files::print(format!("{}likely errors: {suspects} arcs\n", score_table(&reports)))
}
