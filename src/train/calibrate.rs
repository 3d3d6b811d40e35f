//! Choosing on dev everything that is not a weight: the ensemble, the default parser, rules and calibration.

use rayon::prelude::*;

use super::fit::{self, Observation, Wrong};
use super::inventory::label_ids;
use super::selection::Polls;
use crate::confusion::oracle::Scorer;
use crate::confusion::tuning::Tuning;
use crate::error::{Error, Result};
use crate::eval::detection::best_threshold;
use crate::grammar::constraint::SoftWeights;
use crate::grammar::constraint::soft::KINDS;
use crate::grammar::rules::Repair;
use crate::model::math::dot;
use crate::parse::Tree;
use crate::parse::ensemble::{Method, Recipe, Weighting};
use crate::parse::transition::ParserName;
use crate::pipeline::{Analysis, Job, Plan};
use crate::tree::{Scheme, Sentence, Token};
use crate::{Options, Parser};

/// More members would cost more time than they gain.
const MOST_MEMBERS: usize = 6;
/// Sentences of each dev set on which the soft constraints are weighed.
const SOFT_SAMPLE: usize = 250;
/// The weights tried for each soft constraint. The last wins a tie, so one that does not help is left at zero.
const SOFT_WEIGHTS: [f32; 6] = [0.8, 0.4, 0.2, 0.1, 0.05, 0.0];
/// Passes of coordinate ascent over the soft constraints.
const SOFT_PASSES: usize = 2;
/// In points of LAS. A gain of a few arcs is noise, and not worth the time that a member or the frame check takes.
const LEAST_GAIN: f32 = 0.02;
/// Over half of the words of news are in sentences this sure, where the other members all but never outvote the graph.
const SURE_FROM: f32 = 0.7;
/// Sentences that a thread parses at a time.
const BATCH: usize = 32;

/// The parsers whose errors train each calibrator. The transition systems share one.
const FAMILIES: [&[ParserName]; 3] = [
    &[ParserName::Graph],
    &[ParserName::Ensemble],
    &[ParserName::ArcEager, ParserName::Covington, ParserName::StackLazy],
];

/// Parses gold tokens on all threads and maps each analysis, with its gold sentence, through `read`.
pub fn analyse<T: Send>(
    parser: &Parser,
    options: &Options,
    gold: &[Sentence],
    read: impl Fn(Analysis, &Sentence) -> T + Sync,
) -> Result<Vec<T>> {
    let plan = Plan::new(parser, options)?;
    let analyse_batch = |batch: &[Sentence]| {
        let mut results = Vec::new();
        let jobs = batch.iter().map(|sentence| Job { reads_dress: true, ..Job::new(sentence.clone()) });
        plan.run(jobs, |analysis| {
            let gold = &batch[results.len()];
            results.push(read(analysis, gold));
        });
        results
    };
    Ok(gold.par_chunks(BATCH).flat_map_iter(analyse_batch).collect())
}

fn wrong(token: &Token, gold: &Token) -> Wrong {
    Wrong { head: token.head != gold.head, label: token.label != gold.label }
}

fn observe(parser: &Parser, options: &Options, gold: &[Sentence]) -> Result<Vec<Observation>> {
    let read = |analysis: Analysis, gold: &Sentence| -> Vec<_> {
        let errors = analysis.sentence.tokens.iter().zip(&gold.tokens).map(|(token, gold)| wrong(token, gold));
        analysis.evidence.into_iter().zip(errors).map(|(evidence, wrong)| Observation { evidence, wrong }).collect()
    };
    Ok(analyse(parser, options, gold, read)?.concat())
}

fn las(arcs: &[Observation]) -> f32 {
    let right = arcs.iter().filter(|arc| !arc.wrong.either()).count();
    100.0 * right as f32 / arcs.len().max(1) as f32
}

fn named(parser: ParserName) -> Options {
    Options { parser: Some(parser), ..Options::default() }
}

/// The recipe with the highest LAS, less [`LEAST_GAIN`] for each member. The last wins a tie.
fn best_recipe(scored: impl IntoIterator<Item = (Recipe, f32)>) -> Option<(Recipe, f32)> {
    let worth = |(recipe, las): &(Recipe, f32)| las - LEAST_GAIN * recipe.members.len() as f32;
    scored.into_iter().max_by(|a, b| worth(a).total_cmp(&worth(b)))
}

/// Finds the best members and method, then their best weighting. The default parser is that ensemble, unless one
/// parser alone does as well.
fn choose_ensemble(parser: &Parser, gold: &[Sentence], beta: f32) -> Tuning {
    let mut polls = Polls::new(&parser.model, gold);
    let mut tuning = polls.tune(beta);
    polls.weigh(&tuning);

    let mut grown = Vec::new();
    for weighting in [Weighting::Unweighted, Weighting::Pqe] {
        for &method in Method::ALL {
            grown.extend(polls.grow(weighting, method, MOST_MEMBERS));
        }
    }
    let (singles, groups): (Vec<_>, Vec<_>) = grown.into_iter().partition(|(recipe, _)| recipe.members.len() == 1);
    let group = best_recipe(groups).map(|(recipe, _)| recipe).unwrap_or_default();
    let reweighted = Weighting::ALL.iter().map(|&weighting| {
        let recipe = Recipe { weighting, ..group.clone() };
        let las = polls.las(&recipe);
        (recipe, las)
    });
    let Some((ensemble, ensemble_las)) = best_recipe(reweighted) else { return tuning };
    let Some((single, single_las)) = best_recipe(singles) else { return tuning };
    tuning.parser = Some(if ensemble_las > single_las { ParserName::Ensemble } else { single.members[0] });
    tuning.ensemble = ensemble;
    tuning
}

fn frame_check_helps(parser: &Parser, gold: &[Sentence]) -> Result<bool> {
    let las_with = |check_frames| {
        let options = Options { check_frames: Some(check_frames), ..Options::default() };
        observe(parser, &options, gold).map(|arcs| las(&arcs))
    };
    Ok(las_with(true)? > las_with(false)? + LEAST_GAIN)
}

/// One of the constraint parser's readings of a sentence.
struct JudgedReading {
    scores: [f32; KINDS],
    right_arcs: usize,
}

/// `[sentence][reading]`.
fn judge_readings(parser: &Parser, gold: &[Sentence]) -> Result<Vec<Vec<JudgedReading>>> {
    analyse(parser, &named(ParserName::Constraint), gold, |analysis, gold| {
        let heads = gold.heads();
        let labels = label_ids(&parser.model.meta, gold);
        let count_right =
            |tree: &Tree| gold.ids().filter(|&id| tree.heads[id] == heads[id] && tree.labels[id] == labels[id]).count();
        let readings = analysis.readings.into_iter().flat_map(|readings| readings.ranked);
        readings
            .map(|reading| JudgedReading { scores: reading.scores, right_arcs: count_right(&reading.tree) })
            .collect()
    })
}

/// The right arcs in the readings that `weights` put first.
fn right_in_top_readings(sentences: &[Vec<JudgedReading>], weights: &SoftWeights) -> usize {
    let score = |reading: &JudgedReading| dot(&weights.0, &reading.scores);
    let tops = sentences.iter().filter_map(|readings| readings.iter().max_by(|a, b| score(a).total_cmp(&score(b))));
    tops.map(|top| top.right_arcs).sum()
}

/// Coordinate ascent on the number of right arcs in the top reading.
fn weigh_soft_constraints(parser: &Parser, dev: &[Vec<Sentence>]) -> Result<SoftWeights> {
    let mut sample = Vec::new();
    for set in dev {
        let stride = set.len().div_ceil(SOFT_SAMPLE).max(1);
        sample.extend(set.iter().step_by(stride).cloned());
    }
    let sentences = judge_readings(parser, &sample)?;
    let mut weights = SoftWeights::default();
    for _ in 0..SOFT_PASSES {
        // Kind 0 is the network's own score, whose weight stays 1.
        for kind in 1..KINDS {
            let candidates = SOFT_WEIGHTS.into_iter().map(|weight| {
                let mut candidate = weights;
                candidate.0[kind] = weight;
                candidate
            });
            weights =
                candidates.max_by_key(|candidate| right_in_top_readings(&sentences, candidate)).unwrap_or(weights);
        }
    }
    Ok(weights)
}

fn softmax_threshold(parser: &Parser, gold: &[Sentence], beta: f32) -> Result<f32> {
    let options = Options { confusion: Scorer::Softmax, ..named(ParserName::Graph) };
    let scored = analyse(parser, &options, gold, |analysis, gold| -> Vec<_> {
        let pairs = analysis.sentence.tokens.iter().zip(&gold.tokens);
        pairs.filter_map(|(token, gold)| Some((token.confusion.as_ref()?.joint, wrong(token, gold).either()))).collect()
    })?;
    Ok(best_threshold(scored.concat(), beta))
}

/// For each set, the arcs of all the parsers of a family.
fn observe_family(parser: &Parser, family: &[ParserName], sets: &[Vec<Sentence>]) -> Result<Vec<Vec<Observation>>> {
    let pooled = |gold: &Vec<Sentence>| {
        Ok(family.iter().map(|&name| observe(parser, &named(name), gold)).collect::<Result<Vec<_>>>()?.concat())
    };
    sets.iter().map(pooled).collect()
}

/// Sets `parser.tuning` from the dev sets. `beta` weighs recall against precision in the flagging threshold.
/// Each choice is made with those before it in force. `distilled` are a teacher's trees that the model has not seen.
pub fn calibrate(parser: &mut Parser, dev: &[Vec<Sentence>], distilled: &[Vec<Sentence>], beta: f32) -> Result<()> {
    let trees = |set: &Vec<Sentence>| set.iter().filter(|sentence| sentence.is_tree()).cloned().collect();
    let dev: Vec<Vec<_>> = dev.iter().map(trees).collect();
    let distilled: Vec<Vec<_>> = distilled.iter().map(trees).collect();
    let all = dev.concat();
    let scheme = parser.model.meta.scheme;
    if all.is_empty() || all.iter().any(|sentence| sentence.scheme().is_some_and(|own| own != scheme)) {
        return Err(Error::Data(format!("the dev data must hold complete trees in the model's scheme, {scheme}")));
    }

    parser.tuning = choose_ensemble(parser, &all, beta);
    parser.tuning.sure_from = Some(SURE_FROM);
    if scheme == Scheme::Paninian {
        // A verb with two kartas is surely wrong, so this needs no proof on dev.
        parser.tuning.repair = Repair::Reattach;
    }
    if parser.frames.is_some() {
        parser.tuning.check_frames = frame_check_helps(parser, &all)?;
        parser.tuning.soft_weights = weigh_soft_constraints(parser, &dev)?;
    }

    let threshold = softmax_threshold(parser, &all, beta)?;
    let graph = parser.tuning.combiners.entry(ParserName::Graph).or_default();
    graph.thresholds[Scorer::Softmax as usize] = threshold;
    let words = all.iter().map(|sentence| sentence.tokens.len()).sum();
    for family in FAMILIES {
        let observed = observe_family(parser, family, &dev)?;
        let calibrator = fit::calibrator(&observed, &observe_family(parser, family, &distilled)?, words, beta)?;
        parser.tuning.calibrators.insert(Tuning::family(family[0]), calibrator);
    }

    let observed = dev.iter().map(|set| observe(parser, &Options::default(), set)).collect::<Result<Vec<_>>>()?;
    parser.tuning.dev_scores = observed.iter().map(|arcs| (arcs.len(), las(arcs))).collect();
    Ok(())
}
