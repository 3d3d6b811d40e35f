//! Every score of one parse against gold, as `karaka eval` prints them.

use std::collections::BTreeMap;

use serde::Serialize;

use super::align::{Alignment, Pair};
use super::baselines::baselines;
use super::counts::{percent, share};
use super::detection::Detection;
use super::groups::{Group, groups};
use super::labels::{KBest, confusions, k_best, kappa};
use super::morphology::morphology;
use crate::error::Result;
use crate::model::vocabulary::{UNKNOWN, Vocabulary};
use crate::parse::ensemble::length_bin;
use crate::tree::{ChunkRole, Sentence, Token};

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

/// `None` if gold marks no chunk heads.
fn las_of_chunk_heads(aligned: &Alignment) -> Option<f64> {
    let heads_chunk = |token: &Token| token.chunk_role == Some(ChunkRole::Head);
    let wanted = aligned.gold.iter().filter(|token| heads_chunk(token)).count();
    let right = aligned.pairs.iter().filter(|pair| heads_chunk(pair.gold) && pair.is_right()).count();
    (wanted > 0).then(|| percent(right as f64, wanted as f64))
}

/// How well the joint confusion finds wrong arcs, among those that have one.
fn detection(pairs: &[Pair]) -> Option<Detection> {
    Detection::new(pairs.iter().filter_map(|pair| {
        let confusion = pair.system.confusion.as_ref()?;
        let scored = (confusion.joint, !pair.is_right());
        Some((scored, confusion.flagged))
    }))
}

impl Report {
    /// `vocabulary` is that of the model which made `system`, if one did.
    pub fn new(gold: &[Sentence], system: &[Sentence], vocabulary: Option<&Vocabulary>, fold: bool) -> Result<Self> {
        let aligned = Alignment::new(gold, system, fold)?;
        let pairs = &aligned.pairs[..];
        let is_unknown = |token: &Token| vocabulary.is_some_and(|words| words.id(&words.key(&token.form)) == UNKNOWN);
        let has_upos = aligned.gold.iter().any(|token| !token.upos.is_empty());
        let has_supertags = aligned.gold.iter().any(|token| !token.supertag.is_empty());
        let detection = detection(pairs);
        let baselines = if detection.is_some() { baselines(pairs, |pair| !pair.is_right()) } else { BTreeMap::new() };
        Ok(Self {
            tokens: aligned.f1(|_| true),
            sentences: aligned.sentence_f1,
            lemma: aligned.f1(Pair::same_lemma),
            xpos: aligned.f1(|pair| pair.gold.xpos == pair.system.xpos),
            upos: has_upos.then(|| aligned.f1(|pair| pair.gold.upos == pair.system.upos)),
            uas: aligned.f1(|pair| pair.same_head),
            ls: aligned.f1(|pair| pair.same_label),
            las: aligned.f1(Pair::is_right),
            las_chunk_heads: las_of_chunk_heads(&aligned),
            not_trees: system.iter().filter(|sentence| !sentence.is_tree()).count(),
            kappa: kappa(pairs),
            unknown_words: vocabulary.is_some().then(|| share(aligned.gold.iter().copied().map(is_unknown))),
            supertags: has_supertags.then(|| aligned.f1(|pair| pair.gold.supertag == pair.system.supertag)),
            flagged: share(pairs.iter().map(Pair::is_flagged)),
            detection,
            baselines,
            k_best: k_best(pairs),
            morphology: morphology(pairs, is_unknown),
            by_label: groups(pairs, |token, _| &token.label),
            by_length: groups(pairs, |token, id| length_bin(token.head.unwrap_or(0), id)),
            confusions: confusions(pairs),
        })
    }
}
