//! Parsing many sentences on all threads.

use rayon::prelude::*;

use crate::pipeline::Plan;
use crate::text::{Splitting, segment};
use crate::tree::Sentence;

pub fn parse_in_parallel(plan: &Plan, sentences: Vec<Sentence>) -> Vec<Sentence> {
    sentences.into_par_iter().chunks(16).with_max_len(1).flat_map_iter(|sentences| plan.parse_all(sentences)).collect()
}

/// The parser's output for the gold sentences, from their tokens or from their text.
pub fn reparse(plan: &Plan, gold: &[Sentence], raw: bool) -> Vec<Sentence> {
    let from_text = |sentence: &Sentence| {
        segment(&sentence.comment("text").map_or_else(|| sentence.text(), str::to_owned), Splitting::AtStops)
    };
    parse_in_parallel(plan, if raw { gold.iter().flat_map(from_text).collect() } else { gold.to_vec() })
}
