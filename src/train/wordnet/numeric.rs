//! Numerals that stand for a time, a measure or a plain number, told apart by shape and by cue words.

use crate::text::lists::Words;
use crate::text::normalize::lookup_key;
use crate::tree::Sentence;

const CUES: &str = include_str!("../../../data/hindi/numeral-cues.tsv");
const TIME_CUES: Words = Words::named(CUES, "time");
const MEASURE_CUES: Words = Words::named(CUES, "measure");

/// A lookup key has 0 for every digit.
const YEAR_SHAPE: &str = "0000";

/// Empty beyond either end of the sentence.
fn lemma_at(sentence: &Sentence, id: usize) -> &str {
    if (1..=sentence.tokens.len()).contains(&id) { &sentence.token(id).lemma } else { "" }
}

pub fn class(sentence: &Sentence, id: usize) -> Option<&'static str> {
    let token = sentence.token(id);
    let shape = lookup_key(&token.form);
    if !shape.starts_with('0') && !matches!(token.pos(), "QC" | "NUM") {
        return None;
    }
    let previous = lemma_at(sentence, id - 1);
    let next = lemma_at(sentence, id + 1);
    let cued = |cues: Words| cues.iter().any(|cue| cue == previous || cue == next);
    Some(if cued(MEASURE_CUES) {
        "measurement"
    } else if cued(TIME_CUES) || shape == YEAR_SHAPE || shape.contains([':', '/', '-']) {
        "time"
    } else {
        "number"
    })
}
