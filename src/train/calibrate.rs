//! Choosing on dev everything that is not a weight: the ensemble, the default parser, rules and calibration.

use rayon::prelude::*;

use super::fit::{self, Observation};
use super::inventory::label_ids;
use super::selection::{Polls, VOTERS};
use crate::confusion::oracle::Scorer;
use crate::confusion::tuning::Tuning;
use crate::error::{Error, Result};
use crate::eval::detection::best_threshold;
use crate::grammar::constraint::SoftWeights;
use crate::grammar::rules::Repair;
use crate::model::math::dot;
use crate::parse::ensemble::{Method, Recipe, Weighting};
use crate::parse::transition::ParserName;
use crate::pipeline::{Analysis, Job, Plan};
use crate::tree::{Scheme, Sentence, Token};
use crate::{Options, Parser};

/// More members would cost more time than they gain.
const MOST_MEMBERS: usize = 6;
/// Sentences of each dev set on which the soft constraints are weighed.
const SOFT_SAMPLE: usize = 250;

/// Parses gold tokens on all threads and maps each analysis, with its gold sentence, through `read`.
pub fn analyse<T: Send>(
    parser: &Parser,
    options: &Options,
    gold: &[Sentence],
    read: impl Fn(Analysis, &Sentence) -> T + Sync,
) -> Result<Vec<T>> {
    let plan = Plan::new(parser, options)?;
    let batch = |batch: &[Sentence]| {
        let mut results = Vec::new();
        let jobs = batch.iter().map(|sentence| Job { sentence: sentence.clone(), ..Job::default() });
        plan.run(jobs, |analysis| results.push(read(analysis, &batch[results.len()])));
        results
    };
    Ok(gold.par_chunks(32).flat_map_iter(batch).collect())
}

fn wrong(token: &Token, gold: &Token) -> [bool; 3] {
    let (head, label) = (token.head != gold.head, token.label != gold.label);
    [head || label, head, label]
}

fn observe(parser: &Parser, options: &Options, gold: &[Sentence]) -> Result<Vec<Observation>> {
    let read = |analysis: Analysis, gold: &Sentence| -> Vec<_> {
        analysis
            .evidence
            .into_iter()
            .zip(analysis.sentence.tokens.iter().zip(&gold.tokens).map(|(token, gold)| wrong(token, gold)))
            .collect()
    };
    Ok(analyse(parser, options, gold, read)?.concat())
}

fn las(arcs: &[Observation]) -> f32 {
    100.0 * arcs.iter().filter(|arc| !arc.1[0]).count() as f32 / arcs.len().max(1) as f32
}

fn named(parser: ParserName) -> Options {
    Options { parser: Some(parser), ..Options::default() }
}

fn choose_ensemble(parser: &Parser, gold: &[Sentence], beta: f32) -> Tuning {
    let (mut polls, mut tuning) = (Polls::new(&parser.model, gold), Tuning::default());
    let tune = |&name: &ParserName| {
        let arcs = polls.polls.iter().flat_map(|poll| {
            let derivation = &poll.votes[name as usize].derivation;
            (1..poll.gold.heads.len()).map(move |node| (derivation, node, poll.wrong(&derivation.tree, node)))
        });
        ((name, polls.accuracies(name)), (name, fit::combiners(&arcs.collect::<Vec<_>>(), beta)))
    };
    (tuning.accuracies, tuning.combiners) = ParserName::ALL[..VOTERS].par_iter().map(tune).unzip();
    polls.weigh(&tuning);
    let by_las = |a: &(Recipe, f32), b: &(Recipe, f32)| a.1.total_cmp(&b.1);
    let grown = |(weighting, method)| polls.grow(weighting, method, MOST_MEMBERS);
    let searches = [Weighting::Unweighted, Weighting::Pqe]
        .into_iter()
        .flat_map(|weighting| Method::ALL.iter().map(move |&method| (weighting, method)));
    let (singles, groups): (Vec<_>, Vec<_>) =
        searches.flat_map(grown).partition(|(recipe, _)| recipe.members.len() == 1);
    let members = groups.into_iter().max_by(by_las).map(|best| best.0).unwrap_or_default();
    let reweighted = Weighting::ALL.iter().map(|&weighting| Recipe { weighting, ..members.clone() });
    let best = reweighted.map(|recipe| (recipe.clone(), polls.scores(&recipe)[0])).max_by(by_las);
    if let Some(((recipe, las), (single, single_las))) = best.zip(singles.into_iter().max_by(by_las)) {
        tuning.parser = Some(if las > single_las { ParserName::Ensemble } else { single.members[0] });
        tuning.ensemble = recipe;
    }
    tuning
}

/// Coordinate ascent on the number of right arcs in the top reading.
fn weigh_soft_constraints(parser: &Parser, gold: &[Sentence]) -> Result<SoftWeights> {
    let lists = analyse(parser, &named(ParserName::Constraint), gold, |analysis, gold| -> Vec<_> {
        let (heads, labels) = (gold.heads(), label_ids(&parser.model.meta, gold));
        let right = |tree: &crate::parse::Tree| {
            gold.ids().filter(|&id| tree.heads[id] == heads[id] && tree.labels[id] == labels[id]).count()
        };
        analysis
            .readings
            .into_iter()
            .flat_map(|readings| readings.ranked)
            .map(|reading| (reading.scores, right(&reading.tree)))
            .collect()
    })?;
    let merit = |weights: &SoftWeights| -> usize {
        lists
            .iter()
            .filter_map(|list| list.iter().max_by(|a, b| dot(&weights.0, &a.0).total_cmp(&dot(&weights.0, &b.0))))
            .map(|best| best.1)
            .sum()
    };
    let mut weights = SoftWeights::default();
    for kind in (1..weights.0.len()).cycle().take(8) {
        let tries = [0.8, 0.4, 0.2, 0.1, 0.05, 0.0]
            .map(|value| SoftWeights(std::array::from_fn(|k| if k == kind { value } else { weights.0[k] })));
        weights = tries.into_iter().max_by_key(merit).unwrap_or(weights);
    }
    Ok(weights)
}

/// Sets `parser.tuning` from the dev sets. `beta` weighs recall against precision in the flagging threshold.
pub fn calibrate(parser: &mut Parser, dev: &[Vec<Sentence>], beta: f32) -> Result<()> {
    let dev: Vec<Vec<_>> =
        dev.iter().map(|set| set.iter().filter(|sentence| sentence.is_tree()).cloned().collect()).collect();
    let all = dev.concat();
    let scheme = parser.model.meta.scheme;
    if all.is_empty() || all.iter().any(|sentence| sentence.scheme().is_some_and(|own| own != scheme)) {
        return Err(Error::Data(format!("the dev data must hold complete trees in the model's scheme, {scheme}")));
    }
    parser.tuning = choose_ensemble(parser, &all, beta);
    if scheme == Scheme::Paninian {
        let mut best = (las(&observe(parser, &Options::default(), &all)?), Repair::Off, false);
        let tries = [
            (Repair::Naive, false),
            (Repair::Probabilistic, false),
            (Repair::Off, true),
            (Repair::Probabilistic, true),
        ];
        for (repair, check) in tries.into_iter().filter(|(_, check)| !check || parser.frames.is_some()) {
            let score = las(&observe(
                parser,
                &Options { repair: Some(repair), check_frames: Some(check), ..Options::default() },
                &all,
            )?);
            // A gain of a few arcs is noise, and not worth the time that the rules take.
            if score > best.0 + 0.02 {
                best = (score, repair, check);
            }
        }
        (_, parser.tuning.repair, parser.tuning.check_frames) = best;
    }
    if parser.frames.is_some() {
        let sample: Vec<_> =
            dev.iter().flat_map(|set| set.iter().step_by(set.len().div_ceil(SOFT_SAMPLE).max(1))).cloned().collect();
        parser.tuning.soft_weights = weigh_soft_constraints(parser, &sample)?;
    }
    let softmax = Options { confusion: Scorer::Softmax, ..named(ParserName::Graph) };
    let scored = analyse(parser, &softmax, &all, |analysis, gold| -> Vec<_> {
        analysis
            .sentence
            .tokens
            .iter()
            .zip(&gold.tokens)
            .filter_map(|(token, gold)| Some((token.confusion.as_ref()?.joint, wrong(token, gold)[0])))
            .collect()
    })?;
    parser.tuning.combiners.entry(ParserName::Graph).or_default().thresholds[Scorer::Softmax as usize] =
        best_threshold(scored.concat(), beta);
    let words = all.iter().map(|sentence| sentence.tokens.len()).sum();
    let transitions = [ParserName::ArcEager, ParserName::Covington, ParserName::StackLazy];
    for family in [&[ParserName::Graph][..], &[ParserName::Ensemble], &transitions] {
        let pooled = |set: &Vec<Sentence>| {
            Ok(family.iter().map(|&name| observe(parser, &named(name), set)).collect::<Result<Vec<_>>>()?.concat())
        };
        let calibrator = fit::calibrator(&dev.iter().map(pooled).collect::<Result<Vec<_>>>()?, words, beta)?;
        parser.tuning.calibrators.insert(Tuning::family(family[0]), calibrator);
    }
    let observed = dev.iter().map(|set| observe(parser, &Options::default(), set)).collect::<Result<Vec<_>>>()?;
    parser.tuning.dev_scores = observed.iter().map(|arcs| (arcs.len(), las(arcs))).collect();
    Ok(())
}
