//! Choosing sentences to annotate by PQE, and learning from partial trees.

use anyhow::Result;
use rayon::prelude::*;

use super::Study;
use super::linear::score;
use crate::confusion::oracle::{Combiners, Scorer};
use crate::eval::Report;
use crate::eval::counts::share;
use crate::eval::plot::{Axis, Chart, Line};
use crate::eval::reparse::reparse;
use crate::eval::table::{row, table};
use crate::model::meta::{Meta, Shape};
use crate::papers::easy_first::EasyFirst;
use crate::papers::linear::{LinearParser, Settings};
use crate::pipeline::options::Options;
use crate::pipeline::{Baseline, Plan};
use crate::train::{self, Corpus};
use crate::tree::Sentence;

/// The sentences to choose from.
const POOL: usize = 5000;
/// Tokens annotated after each round. Budgets are in tokens because long sentences cost more to annotate.
const BUDGETS: [usize; 5] = [2_000, 4_000, 8_000, 14_000, 20_000];

/// The sentences that the parsers of partial trees learn from.
const PARTIAL_TREES: usize = 2000;
/// The shares of their arcs that are deleted.
const DELETIONS: [f32; 3] = [0.0, 0.3, 0.6];
const EASY_FIRST_EPOCHS: usize = 2;

#[derive(Clone, Copy, PartialEq)]
enum Selection {
    ByConfusion,
    AtRandom,
}

fn sample(sentences: &[Sentence], size: usize, rng: &mut fastrand::Rng) -> Vec<Sentence> {
    let mut sample = sentences.to_vec();
    rng.shuffle(&mut sample);
    sample.truncate(size);
    sample
}

/// The mean joint confusion of a sentence's arcs, in millionths so that it can be a sorting key.
fn doubt(parser: &LinearParser, meta: &Meta, sentence: &Sentence) -> u32 {
    let derivation = parser.parse(meta, sentence);
    let joint = |id: usize| {
        let [joint, _, _] = Combiners::default().confusion(Scorer::Exponential, &derivation, id);
        joint
    };
    let total: f32 = sentence.ids().map(joint).sum();
    (1e6 * total / sentence.tokens.len() as f32) as u32
}

/// The test LAS after each of the [`BUDGETS`].
fn curve(study: &Study, selection: Selection, seed: u64) -> Result<Vec<f64>> {
    let meta = &study.parser.model.meta;
    let mut pool = sample(&study.train, POOL, &mut fastrand::Rng::with_seed(seed));
    let mut chosen = Vec::new();
    let mut annotated = 0;
    let mut curve = Vec::new();
    for budget in BUDGETS {
        while annotated < budget
            && let Some(sentence) = pool.pop()
        {
            annotated += sentence.tokens.len();
            chosen.push(sentence);
        }
        let parser = LinearParser::train(meta, Settings::default(), &chosen)?;
        if selection == Selection::ByConfusion {
            pool.sort_by_cached_key(|sentence| doubt(&parser, meta, sentence));
        }
        curve.push(score(&parser, meta, &study.test)?.las);
    }
    Ok(curve)
}

/// Each budget with its LAS, as the mean of two seeds.
fn mean_curve(study: &Study, selection: Selection) -> Result<Vec<(f64, f64)>> {
    let (first, second) = rayon::join(|| curve(study, selection, 1), || curve(study, selection, 2));
    let means = first?.into_iter().zip(second?).map(|(a, b)| (a + b) / 2.0);
    Ok(BUDGETS.into_iter().map(|budget| budget as f64).zip(means).collect())
}

fn choosing_sentences(study: &Study) -> Result<String> {
    let (pqe, random) =
        rayon::join(|| mean_curve(study, Selection::ByConfusion), || mean_curve(study, Selection::AtRandom));
    let pqe = pqe?;
    let random = random?;
    let rows = pqe.iter().zip(&random).map(|(&(budget, by_pqe), &(_, at_random))| row(budget, [by_pqe, at_random]));
    let rounds = table("Tokens annotated|Chosen by PQE|Chosen at random", rows);
    let chart = Chart {
        title: "Choosing what to annotate",
        x: Axis { name: "Tokens annotated", low: 0.0, high: 20_000.0 },
        y: Axis { name: "LAS", low: 65.0, high: 90.0 },
        lines: vec![Line { name: "PQE", points: pqe }, Line { name: "random", points: random }],
    };
    Ok(rounds + &study.chart("selection.svg", chart.svg()))
}

/// A sample of the trees, in which each arc is deleted with this probability.
fn with_arcs_deleted(trees: &[Sentence], probability: f32) -> Vec<Sentence> {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut sentences = sample(trees, PARTIAL_TREES, &mut rng);
    for token in sentences.iter_mut().flat_map(|sentence| &mut sentence.tokens) {
        if rng.f32() < probability {
            token.head = None;
            token.label.clear();
        }
    }
    sentences
}

fn easy_first_uas(sentences: &[Sentence], test: &[Sentence]) -> f64 {
    let parser = EasyFirst::train(sentences, EASY_FIRST_EPOCHS);
    let mut right = Vec::new();
    for gold in test {
        let found = parser.parse(gold);
        let wanted = gold.heads();
        right.extend(gold.ids().map(|id| found[id] == wanted[id]));
    }
    share(right)
}

fn small_network_scores(sentences: Vec<Sentence>, test: &[Sentence]) -> Result<Report> {
    let shape = Shape { embedding: 32, buckets: 2048, hidden: 48, layers: 2 };
    let settings = train::Settings {
        shape,
        epochs: 6,
        batch_tokens: 300,
        dropout: 0.1,
        learning_rate: 0.008,
        ..Default::default()
    };
    let network = train::train_to_end(&[Corpus { sentences, weight: 1.0 }], settings, Default::default(), || {})?;
    let parsed = reparse(&Plan::new(&network, &Options::default())?, test, false);
    Ok(Report::new(test, &parsed, None, false)?)
}

fn partial_trees(study: &Study) -> Result<String> {
    let scores = |&deleted: &f32| {
        let sentences = with_arcs_deleted(&study.train, deleted);
        let easy_first = easy_first_uas(&sentences, &study.test);
        let network = small_network_scores(sentences, &study.test)?;
        Ok(row(format!("{:.0}%", 100.0 * deleted), [easy_first, network.uas, network.las]))
    };
    let rows = DELETIONS.par_iter().map(scores).collect::<Result<Vec<_>>>()?;
    Ok(table("Arcs deleted|Easy-first UAS|Network UAS|Network LAS", rows))
}

pub fn write(study: &Study) -> Result<String> {
    let choosing_sentences = choosing_sentences(study)?;
    let partial_trees = partial_trees(study)?;
    Ok(format!(
        "# Growing a treebank\n\n\
         ## Choosing sentences\n\n\
         Test LAS of the linear arc-eager parser with gold tags. Each round adds the sentences with the highest\n\
         mean confusion from a pool of {POOL}. Mean of two seeds.\n\n\
         {choosing_sentences}\
         ## Partial trees\n\n\
         Trained on 2,000 sentences with arcs deleted at random, scored on the test set. The easy-first parser is given\n\
         gold tags; the network (two layers of 48, six epochs) predicts its own.\n\n\
         {partial_trees}"
    ))
}
