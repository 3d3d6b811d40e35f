//! Parsing many sentences on all threads.

use rayon::prelude::*;

use super::align::plain;
use crate::pipeline::Plan;
use crate::text::{Splitting, segment};
use crate::tree::Sentence;

/// The sentences that a thread takes at a time.
const BATCH: usize = 16;

pub fn parse_in_parallel(plan: &Plan, sentences: Vec<Sentence>) -> Vec<Sentence> {
    let batches = sentences.into_par_iter().chunks(BATCH).with_max_len(1);
    batches.flat_map_iter(|batch| plan.parse_all(batch)).collect()
}

/// The numbers of the words that a range row covers, and its form.
fn range_of(row: &str) -> Option<(usize, usize, &str)> {
    let mut fields = row.split('\t');
    let (first, last) = fields.next()?.split_once('-')?;
    Some((first.parse().ok()?, last.parse().ok()?, fields.next()?))
}

/// Respells the words of each multiword token as pieces of it, so that a sentence's words spell its text.
pub fn spell_ranges(sentence: &mut Sentence) {
    for (first, last, form) in sentence.other_rows.iter().filter_map(|row| range_of(&row.text)) {
        let Some((last, others)) =
            sentence.tokens.get_mut(first.saturating_sub(1)..last).and_then(<[_]>::split_last_mut)
        else {
            continue;
        };
        let mut rest: Vec<char> = plain(form).chars().collect();
        for word in others {
            // No piece is the whole, or the unsplit token would be scored as that word.
            let length = plain(&word.form).chars().count().min(rest.len().saturating_sub(1));
            word.form = rest.drain(..length).collect();
            word.touches_next = true;
        }
        last.form = rest.into_iter().collect();
    }
}

fn segment_afresh(sentence: &Sentence) -> Vec<Sentence> {
    let spelt = || {
        let mut sentence = sentence.clone();
        spell_ranges(&mut sentence);
        sentence.text()
    };
    let text = sentence.comment("text").map_or_else(spelt, str::to_owned);
    segment(&text, Splitting::AtStops)
}

/// The parser's output for the gold sentences, from their tokens or from their text.
pub fn reparse(plan: &Plan, gold: &[Sentence], raw: bool) -> Vec<Sentence> {
    let input = if raw { gold.iter().flat_map(segment_afresh).collect() } else { gold.to_vec() };
    parse_in_parallel(plan, input)
}
