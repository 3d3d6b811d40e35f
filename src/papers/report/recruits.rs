//! Whether a linear or a right-to-left parser would earn a place in the shipped ensemble, or among confusion's evidence.

use std::time::Instant;

use anyhow::{Context, Result};

use super::linear::base_settings;
use super::{Study, Tagged, options};
use crate::eval::counts::percent;
use crate::eval::detection::Detection;
use crate::eval::significance::p_value;
use crate::eval::table::{row, table};
use crate::model::file::Sections;
use crate::model::math::{ln, logistic};
use crate::papers::linear::{LinearParser, Settings, retagged};
use crate::parse::Tree;
use crate::parse::ensemble::{Ballot, Method, Opinions, combine};
use crate::parse::transition::ParserName;
use crate::pipeline::{Baseline, Plan};
use crate::train::calibrate::analyse;
use crate::train::fit::logistic::regress;
use crate::train::inventory::label_ids;
use crate::tree::Sentence;

/// The weights tried for the recruit's vote, where each of the ensemble's has 1.
const WEIGHTS: [f32; 4] = [0.0, 0.5, 1.0, 2.0];

/// Each with its number: 1, the log-odds of confusion, and whether the recruit has another head and another label.
type Cues = Vec<(usize, f32)>;

/// One sentence as the shipped parser left it.
struct Outcome {
    gold: Tree,
    /// The shipped tree, then its members'.
    trees: Vec<Tree>,
    confusions: Vec<f32>,
}

fn outcomes(study: &Study, gold: &[Sentence]) -> Result<Vec<Outcome>> {
    let meta = &study.parser.model.meta;
    let tree = |sentence: &Sentence| Tree { heads: sentence.heads(), labels: label_ids(meta, sentence) };
    Ok(analyse(&study.parser, &options("parser=ensemble")?, gold, |analysis, gold| Outcome {
        gold: tree(gold),
        trees: [tree(&analysis.sentence)]
            .into_iter()
            .chain(analysis.votes.into_iter().map(|vote| vote.derivation.tree))
            .collect(),
        confusions: analysis
            .sentence
            .tokens
            .iter()
            .flat_map(|token| &token.confusion)
            .map(|confusion| confusion.joint)
            .collect(),
    })?)
}

fn agree(a: &Tree, b: &Tree, node: usize) -> bool {
    a.heads[node] == b.heads[node] && a.labels[node] == b.labels[node]
}

impl Outcome {
    fn nodes(&self) -> std::ops::Range<usize> {
        1..self.gold.heads.len()
    }

    fn right_arcs(&self, tree: &Tree) -> usize {
        self.nodes().filter(|&node| agree(tree, &self.gold, node)).count()
    }

    fn right_with(&self, recruit: &Tree, weight: f32) -> usize {
        let nodes = self.gold.heads.len();
        let (own, others) = (vec![weight; nodes], vec![1.0; nodes]);
        let members = self.trees.iter().map(|tree| Ballot { tree, weights: &others });
        let ballots: Vec<_> = members.chain([Ballot { tree: recruit, weights: &own }]).collect();
        self.right_arcs(&combine(Method::Vote, &ballots, &Opinions::none(nodes)))
    }

    /// For each arc, its confusion and the recruit's dissent as cues, and whether it is wrong.
    fn cues(&self, recruit: &Tree) -> Vec<(Cues, bool)> {
        let shipped = &self.trees[0];
        let arc = |(node, &confusion): (usize, &f32)| {
            let log_odds = ln(confusion + 1e-4) - ln(1.0 - confusion + 1e-4);
            let dissent = [recruit.heads[node] != shipped.heads[node], recruit.labels[node] != shipped.labels[node]];
            let cues = [1.0, log_odds].into_iter().chain(dissent.map(f32::from)).enumerate().collect();
            (cues, !agree(shipped, &self.gold, node))
        };
        self.nodes().zip(&self.confusions).map(arc).collect()
    }
}

/// A set's outcomes, each with the recruit's tree.
struct Trial<'a>(Vec<(&'a Outcome, Tree)>);

impl Trial<'_> {
    fn right(&self, count: impl Fn(&Outcome, &Tree) -> usize) -> Vec<usize> {
        self.0.iter().map(|(outcome, tree)| count(outcome, tree)).collect()
    }

    fn las(&self, right: &[usize]) -> f64 {
        let arcs: usize = self.0.iter().map(|(outcome, _)| outcome.nodes().len()).sum();
        percent(right.iter().sum::<usize>() as f64, arcs as f64)
    }

    fn cues(&self) -> Vec<(Cues, bool)> {
        self.0.iter().flat_map(|(outcome, tree)| outcome.cues(tree)).collect()
    }
}

/// The recruit's LAS, and what it adds to the ensemble's LAS, with p, and to confusion's AUROC.
fn gains(dev: &Trial, test: &Trial) -> Option<[f64; 4]> {
    let voting = |trial: &Trial, weight| trial.right(|outcome, tree| outcome.right_with(tree, weight));
    let weight = WEIGHTS.into_iter().rev().max_by_key(|&weight| voting(dev, weight).iter().sum::<usize>())?;
    let (with, without) = (voting(test, weight), voting(test, 0.0));

    let weights = regress(dev.cues().iter().map(|(cues, is_wrong)| (&cues[..], *is_wrong)));
    let auroc = |score: &dyn Fn(&Cues) -> f32| {
        let scored = test.cues().iter().map(|(cues, is_wrong)| (logistic(score(cues)), *is_wrong)).collect();
        Detection::at_threshold(scored, 0.5).map(|found| found.auroc)
    };
    let informed = auroc(&|cues| cues.iter().map(|(cue, value)| weights[cue] * value).sum())?;
    let own = test.las(&test.right(Outcome::right_arcs));
    Some([own, test.las(&with) - test.las(&without), p_value(&with, &without), informed - auroc(&|cues| cues[1].1)?])
}

pub fn write(study: &Study) -> Result<String> {
    let meta = &study.parser.model.meta;
    let (dev, test) = (outcomes(study, &study.dev)?, outcomes(study, &study.test)?);
    let start = Instant::now();
    Plan::new(&study.parser, &options("")?)?.parse_all(study.test.clone());
    let shipped_time = start.elapsed().as_secs_f64();

    let by_network = |gold| retagged(&study.parser, gold);
    let network =
        Tagged { train: by_network(&study.train)?, dev: by_network(&study.dev)?, test: by_network(&study.test)? };
    let mut rows = Vec::new();
    for (name, tags, is_mirrored) in [
        ("Linear, on its own tags", study.linear_tags(), false),
        ("Linear, on the network's tags", &network, false),
        ("The same, right to left", &network, true),
    ] {
        let settings = Settings { system: ParserName::ArcStandard, is_mirrored, ..base_settings() };
        let parser = LinearParser::train(meta, settings, &tags.train)?;
        let trees = |tagged: &[Sentence]| -> Vec<_> {
            tagged.iter().map(|sentence| parser.parse(meta, sentence).tree).collect()
        };
        let start = Instant::now();
        let test = Trial(test.iter().zip(trees(&tags.test)).collect());
        let time = start.elapsed().as_secs_f64() / shipped_time;
        let mut sections = Sections::default();
        parser.write(&mut sections);
        let gains = gains(&Trial(dev.iter().zip(trees(&tags.dev)).collect()), &test).context("there are no errors")?;
        rows.push(row(name, gains.into_iter().chain([sections.to_bytes().len() as f64 / 1e6, time])));
    }
    Ok(format!(
        "# More members for the shipped ensemble\n\n\
         Each recruit is an arc-standard parser. It joins a vote of the shipped tree and its members' trees, with a weight\n\
         chosen on dev that may be 0. Its dissent joins confusion in a logistic regression, fitted on dev. The figures are of\n\
         the test set. Size and time leave out its tagger, and time is over that of the whole shipped parser.\n\n{}",
        table("Recruit|Its LAS|LAS gain|p|AUROC gain|MB|Time", rows)
    ))
}
