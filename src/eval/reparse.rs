//! Parsing many sentences on all threads.

use rayon::prelude::*;

use crate::pipeline::Plan;
use crate::text::{Splitting, segment};
use crate::tree::Sentence;

/// The sentences that a thread takes at a time.
const BATCH: usize = 16;

pub fn parse_in_parallel(plan: &Plan, sentences: Vec<Sentence>) -> Vec<Sentence> {
    let batches = sentences.into_par_iter().chunks(BATCH).with_max_len(1);
    batches.flat_map_iter(|batch| plan.parse_all(batch)).collect()
}

fn segment_afresh(sentence: &Sentence) -> Vec<Sentence> {
    let text = sentence.comment("text").map_or_else(|| sentence.text(), str::to_owned);
    segment(&text, Splitting::AtStops)
}

/// The parser's output for the gold sentences, from their tokens or from their text.
pub fn reparse(plan: &Plan, gold: &[Sentence], raw: bool) -> Vec<Sentence> {
    let input = if raw { gold.iter().flat_map(segment_afresh).collect() } else { gold.to_vec() };
    parse_in_parallel(plan, input)
}
