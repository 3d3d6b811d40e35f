//! Scores of labels alone: agreement beyond chance, the commonest mistakes, and what the k best would repair.

use std::collections::BTreeMap;

use serde::Serialize;

use super::align::Pair;
use super::counts::{percent, share, tally};
use crate::confusion::ALTERNATIVES;

const MOST_CONFUSIONS: usize = 12;

/// Cohen's kappa, in percent.
pub fn kappa(pairs: &[Pair]) -> f64 {
    let total = pairs.len() as f64;
    let gold_counts = tally(pairs.iter().map(|pair| &pair.gold.label));
    let system_counts: BTreeMap<_, _> = tally(pairs.iter().map(|pair| &pair.system.label)).into_iter().collect();
    let by_chance = |(label, in_gold): (&String, usize)| {
        let in_system = system_counts.get(label).unwrap_or(&0);
        (in_gold * in_system) as f64 / (total * total)
    };
    let expected: f64 = gold_counts.into_iter().map(by_chance).sum();
    let observed = pairs.iter().filter(|pair| pair.gold.label == pair.system.label).count() as f64 / total;
    percent(observed - expected, 1.0 - expected)
}

/// The commonest mistakes, each as the gold label, the system's label and a count.
pub fn confusions(pairs: &[Pair]) -> Vec<(String, String, usize)> {
    let mislabelled = pairs.iter().filter(|pair| !pair.same_label);
    let mut counts = tally(mislabelled.map(|pair| (&pair.gold.label, &pair.system.label)));
    counts.truncate(MOST_CONFUSIONS);
    counts.into_iter().map(|((gold, system), count)| (gold.clone(), system.clone(), count)).collect()
}

/// The label score after a reader picks the right label whenever it is among the `k` best (section 6.2.5).
#[derive(Serialize)]
pub struct KBest {
    pub k: usize,
    pub ls_flagged: f64,
    pub ls_all: f64,
    /// Points of LS gained for each percent of arcs inspected, on the flagged arcs.
    pub agi: f64,
}

fn alternatives<'a>(pair: &Pair<'a>) -> &'a [(String, f32)] {
    pair.system.confusion.as_ref().map_or(&[], |confusion| &confusion.labels)
}

impl KBest {
    fn new(pairs: &[Pair], k: usize) -> Self {
        let is_offered = |pair: &Pair| alternatives(pair).iter().take(k).any(|(label, _)| *label == pair.gold.label);
        let ls = share(pairs.iter().map(|pair| pair.same_label));
        let ls_flagged = share(pairs.iter().map(|pair| pair.same_label || (pair.is_flagged() && is_offered(pair))));
        let ls_all = share(pairs.iter().map(|pair| pair.same_label || is_offered(pair)));
        let inspected = share(pairs.iter().map(Pair::is_flagged));
        Self { k, ls_flagged, ls_all, agi: percent(ls_flagged - ls, inspected) / 100.0 }
    }
}

/// Empty if the system offers no alternatives.
pub fn k_best(pairs: &[Pair]) -> Vec<KBest> {
    if pairs.iter().all(|pair| alternatives(pair).is_empty()) {
        return Vec::new();
    }
    (1..=ALTERNATIVES).map(|k| KBest::new(pairs, k)).collect()
}
