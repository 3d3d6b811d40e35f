//! Scoring a parse against gold.

pub mod align;
pub mod arcs;
pub mod detection;
mod measures;
pub mod plot;
pub mod reparse;
pub mod stats;
pub mod table;

use std::collections::BTreeMap;

use align::{Alignment, Pair, plain};
use detection::{Detection, percent, share};
use serde::Serialize;

use crate::confusion::ALTERNATIVES;
use crate::error::Result;
use crate::model::vocabulary::{UNKNOWN, Vocabulary};
use crate::parse::ensemble::length_bin;
use crate::tree::pairs::pairs;
use crate::tree::{ChunkRole, Sentence, Token};

#[derive(Serialize)]
pub struct Group {
    pub name: String,
    pub gold: usize,
    pub precision: f64,
    pub recall: f64,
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

/// Scores are in percent and, where tokens may differ, are F1.
#[derive(Serialize)]
pub struct Report {
    pub tokens: f64,
    pub sentences: f64,
    pub lemma: f64,
    pub xpos: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub upos: Option<f64>,
    pub uas: f64,
    pub ls: f64,
    pub las: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub las_chunk_heads: Option<f64>,
    pub not_trees: usize,
    /// Cohen's kappa on labels.
    pub kappa: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unknown_words: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub supertags: Option<f64>,
    pub flagged: f64,
    #[serde(flatten)]
    pub detection: Option<Detection>,
    pub baselines: BTreeMap<&'static str, Detection>,
    pub k_best: Vec<KBest>,
    /// Accuracy on all words and on unknown ones, where there are any.
    pub morphology: BTreeMap<String, [Option<f64>; 2]>,
    pub by_label: Vec<Group>,
    pub by_length: Vec<Group>,
    /// Gold label, system label and count.
    pub confusions: Vec<(String, String, usize)>,
}

pub fn tally<K: Ord>(keys: impl IntoIterator<Item = K>) -> Vec<(K, usize)> {
    let mut counts = BTreeMap::new();
    keys.into_iter().for_each(|key| *counts.entry(key).or_insert(0) += 1);
    let mut counts: Vec<_> = counts.into_iter().collect();
    counts.sort_by_key(|(_, count)| std::cmp::Reverse(*count));
    counts
}

fn groups<'a>(pairs: &'a [Pair], key: impl Fn(&'a Token, usize) -> &'a str) -> Vec<Group> {
    let group = |(name, gold): (&str, usize)| Group {
        name: name.to_owned(),
        gold,
        precision: share(pairs.iter().filter(|pair| key(pair.system, pair.id) == name).map(Pair::is_right)),
        recall: share(pairs.iter().filter(|pair| key(pair.gold, pair.id) == name).map(Pair::is_right)),
    };
    tally(pairs.iter().map(|pair| key(pair.gold, pair.id))).into_iter().map(group).collect()
}

fn kappa(pairs: &[Pair]) -> f64 {
    let (count, system): (_, BTreeMap<_, _>) =
        (pairs.len() as f64, tally(pairs.iter().map(|pair| &pair.system.label)).into_iter().collect());
    let by_chance = |(label, gold): (&String, usize)| (gold * system.get(label).unwrap_or(&0)) as f64 / (count * count);
    let expected: f64 = tally(pairs.iter().map(|pair| &pair.gold.label)).into_iter().map(by_chance).sum();
    percent(
        pairs.iter().filter(|pair| pair.gold.label == pair.system.label).count() as f64 / count - expected,
        1.0 - expected,
    )
}

/// The thesis's baselines (section 6.1.3): flag at random, or by the error rate of the dependent's tag.
/// The rates come from the scored set itself, which can only flatter them.
pub fn baselines(pairs: &[Pair], is_wrong: impl Fn(&Pair) -> bool) -> BTreeMap<&'static str, Detection> {
    let rate = |pos: Option<&str>| {
        (share(pairs.iter().filter(|pair| pos.is_none_or(|pos| pair.system.pos() == pos)).map(&is_wrong)) / 100.0)
            as f32
    };
    let rates: BTreeMap<_, _> =
        tally(pairs.iter().map(|pair| pair.system.pos())).into_iter().map(|(pos, _)| (pos, rate(Some(pos)))).collect();
    let by_pos: Vec<_> = pairs.iter().map(|pair| (rates[pair.system.pos()], is_wrong(pair))).collect();
    let (threshold, overall, mut rng) =
        (detection::best_threshold(by_pos.clone(), 1.0), rate(None), fastrand::Rng::with_seed(1));
    let random = pairs.iter().map(|pair| (rng.f32(), is_wrong(pair))).map(|arc| (arc, arc.0 > 1.0 - overall));
    let both = [
        ("random", Detection::new(random)),
        ("pos", Detection::new(by_pos.into_iter().map(|arc| (arc, arc.0 >= threshold)))),
    ];
    both.into_iter().filter_map(|(name, detection)| Some((name, detection?))).collect()
}

fn is_flagged(pair: &Pair) -> bool {
    pair.system.confusion.as_ref().is_some_and(|confusion| confusion.flagged)
}

fn k_best(pairs: &[Pair]) -> Vec<KBest> {
    let alternatives = |pair: &'_ Pair| pair.system.confusion.as_ref().map_or(0, |confusion| confusion.labels.len());
    let row = |k: usize| {
        let offered = |pair: &Pair| {
            pair.system
                .confusion
                .iter()
                .flat_map(|confusion| &confusion.labels)
                .take(k)
                .any(|label| label.0 == pair.gold.label)
        };
        let score = |inspects: &dyn Fn(&Pair) -> bool| {
            share(pairs.iter().map(|pair| pair.same_label || (inspects(pair) && offered(pair))))
        };
        let ls_flagged = score(&is_flagged);
        KBest {
            k,
            ls_flagged,
            ls_all: score(&|_| true),
            agi: percent(ls_flagged - score(&|_| false), share(pairs.iter().map(is_flagged))) / 100.0,
        }
    };
    (1..=ALTERNATIVES).filter(|_| pairs.iter().any(|pair| alternatives(pair) > 0)).map(row).collect()
}

fn morphology(all: &[Pair], is_unknown: impl Fn(&Token) -> bool) -> BTreeMap<String, [Option<f64>; 2]> {
    let agrees = |pair: &Pair, name: &str| match name {
        "lemma" => plain(&pair.gold.lemma) == plain(&pair.system.lemma),
        _ => plain(pair.gold.feat(name)) == plain(pair.system.feat(name)),
    };
    let features = tally(all.iter().flat_map(|pair| pairs(&pair.gold.feats)).map(|pair| pair.0));
    let together = features.iter().any(|feature| feature.0 == "gen").then_some("lemma+gen+num+pers+case");
    let unknown: Vec<&Pair> = all.iter().filter(|pair| is_unknown(pair.gold)).collect();
    let score = |names: &str| {
        let right = |pair: &Pair| names.split('+').all(|name| agrees(pair, name));
        let of_unknown = (!unknown.is_empty()).then(|| share(unknown.iter().copied().map(right)));
        (names.to_owned(), [Some(share(all.iter().map(right))), of_unknown])
    };
    features.iter().map(|feature| feature.0).chain(["lemma"]).chain(together).map(score).collect()
}

impl Report {
    /// `vocabulary` is that of the model which made `system`, if one did.
    pub fn new(gold: &[Sentence], system: &[Sentence], vocabulary: Option<&Vocabulary>, fold: bool) -> Result<Self> {
        let aligned = Alignment::new(gold, system, fold)?;
        let pairs = &aligned.pairs[..];
        let count = |agree: &dyn Fn(&Pair) -> bool| pairs.iter().filter(|pair| agree(pair)).count() as f64;
        let f1 = |agree: &dyn Fn(&Pair) -> bool| {
            percent(2.0 * count(agree), (aligned.gold.len() + aligned.system_tokens) as f64)
        };
        let heads_chunk = |token: &Token| token.chunk_role == Some(ChunkRole::Head);
        let chunk_heads = aligned.gold.iter().filter(|token| heads_chunk(token)).count();
        let is_unknown = |token: &Token| vocabulary.is_some_and(|words| words.id(&words.key(&token.form)) == UNKNOWN);
        let scored = pairs
            .iter()
            .filter_map(|pair| Some(((pair.system.confusion.as_ref()?.joint, !pair.is_right()), is_flagged(pair))));
        let (detection, mislabelled) = (Detection::new(scored), pairs.iter().filter(|pair| !pair.same_label));
        let supertagged = aligned.gold.iter().any(|token| !token.supertag.as_str().is_empty());
        Ok(Self {
            tokens: f1(&|_| true),
            sentences: percent(2.0 * aligned.sentences[0] as f64, aligned.sentences[1] as f64),
            lemma: f1(&|pair| plain(&pair.gold.lemma) == plain(&pair.system.lemma)),
            xpos: f1(&|pair| pair.gold.xpos == pair.system.xpos),
            upos: aligned
                .gold
                .iter()
                .any(|token| !token.upos.is_empty())
                .then(|| f1(&|pair| pair.gold.upos == pair.system.upos)),
            uas: f1(&|pair| pair.same_head),
            ls: f1(&|pair| pair.same_label),
            las: f1(&|pair| pair.is_right()),
            las_chunk_heads: (chunk_heads > 0)
                .then(|| percent(count(&|pair| heads_chunk(pair.gold) && pair.is_right()), chunk_heads as f64)),
            not_trees: system.iter().filter(|sentence| !sentence.is_tree()).count(),
            kappa: kappa(pairs),
            unknown_words: vocabulary.map(|_| share(aligned.gold.iter().map(|token| is_unknown(token)))),
            supertags: supertagged.then(|| f1(&|pair| pair.gold.supertag.as_str() == pair.system.supertag.as_str())),
            flagged: share(pairs.iter().map(is_flagged)),
            baselines: detection.as_ref().map(|_| baselines(pairs, |pair| !pair.is_right())).unwrap_or_default(),
            detection,
            k_best: k_best(pairs),
            morphology: morphology(pairs, is_unknown),
            by_label: groups(pairs, |token, _| &token.label),
            by_length: groups(pairs, |token, id| length_bin(token.head.unwrap_or(0), id)),
            confusions: tally(mislabelled.map(|pair| (&pair.gold.label, &pair.system.label)))
                .into_iter()
                .take(12)
                .map(|((a, b), n)| (a.clone(), b.clone(), n))
                .collect(),
        })
    }
}

/// Precision, recall and F1 of restored NULLs. One is right if gold has a NULL with its tag and one of its
/// dependents; position is ignored, as by Kukkadapu and Mannem (2013).
pub fn null_scores(gold: &[Sentence], system: &[Sentence]) -> [f64; 3] {
    let nulls = |sentence: &Sentence| -> Vec<(String, Vec<usize>)> {
        let place = |id: usize| sentence.tokens[..id].iter().filter(|token| !token.is_null).count();
        let ids = sentence.ids().filter(|&id| sentence.token(id).is_null);
        ids.map(|id| (sentence.token(id).xpos.clone(), sentence.children(id).map(place).collect())).collect()
    };
    let (mut right, mut found, mut wanted) = (0.0, 0.0, 0.0);
    for (mut gold, system) in gold.iter().map(nulls).zip(system.iter().map(nulls)) {
        (found, wanted) = (found + system.len() as f64, wanted + gold.len() as f64);
        for (pos, children) in system {
            if let Some(index) =
                gold.iter().position(|null| null.0 == pos && null.1.iter().any(|child| children.contains(child)))
            {
                gold.swap_remove(index);
                right += 1.0;
            }
        }
    }
    [percent(right, found), percent(right, wanted), percent(2.0 * right, found + wanted)]
}
