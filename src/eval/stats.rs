//! A treebank's size and non-projectivity (Mannem, Chaudhry and Bharati, 2009).

use std::collections::BTreeMap;

use serde::Serialize;

use super::counts::{share, tally};
use super::measures::measures;
use crate::grammar::crossing::{Construction, construction};
use crate::tree::Sentence;

/// Shares are in percent; the maps count sentences, or arcs for constructions.
#[derive(Serialize)]
pub struct Stats {
    pub sentences: usize,
    pub tokens: usize,
    pub null_tokens: usize,
    pub not_trees: usize,
    pub non_projective_sentences: f64,
    pub non_projective_arcs: f64,
    pub planar: f64,
    pub well_nested: f64,
    pub gap_degree: BTreeMap<usize, usize>,
    pub edge_degree: BTreeMap<usize, usize>,
    pub constructions: BTreeMap<Construction, usize>,
}

impl Stats {
    pub fn new(sentences: &[Sentence]) -> Self {
        let mut trees = Vec::new();
        // For every arc, its construction if it is non-projective.
        let mut arcs = Vec::new();
        for sentence in sentences.iter().filter(|sentence| sentence.is_tree()) {
            let heads = sentence.heads();
            trees.push(measures(&heads));
            arcs.extend(sentence.ids().map(|id| construction(sentence, &heads, id)));
        }
        let tokens = || sentences.iter().flat_map(|sentence| &sentence.tokens);
        Self {
            sentences: sentences.len(),
            tokens: tokens().count(),
            null_tokens: tokens().filter(|token| token.is_null).count(),
            not_trees: sentences.len() - trees.len(),
            non_projective_sentences: share(trees.iter().map(|tree| tree.gap_degree > 0)),
            non_projective_arcs: share(arcs.iter().map(Option::is_some)),
            planar: share(trees.iter().map(|tree| tree.planar)),
            well_nested: share(trees.iter().map(|tree| tree.well_nested)),
            gap_degree: tally(trees.iter().map(|tree| tree.gap_degree)).into_iter().collect(),
            edge_degree: tally(trees.iter().map(|tree| tree.edge_degree)).into_iter().collect(),
            constructions: tally(arcs.into_iter().flatten()).into_iter().collect(),
        }
    }
}
