//! Scoring restored NULL tokens. Their position is ignored, as by Kukkadapu and Mannem (2013).

use super::counts::percent;
use crate::tree::Sentence;

struct Null<'a> {
    pos: &'a str,
    /// Numbered as they would be in the sentence without its NULLs.
    dependents: Vec<usize>,
}

impl Null<'_> {
    fn matches(&self, other: &Null) -> bool {
        self.pos == other.pos && self.dependents.iter().any(|dependent| other.dependents.contains(dependent))
    }
}

fn nulls(sentence: &Sentence) -> Vec<Null<'_>> {
    let place = |id: usize| sentence.tokens[..id].iter().filter(|token| !token.is_null).count();
    let null =
        |id: usize| Null { pos: &sentence.token(id).xpos, dependents: sentence.children(id).map(place).collect() };
    sentence.ids().filter(|&id| sentence.token(id).is_null).map(null).collect()
}

/// Precision, recall and F1. A NULL is right if gold has one with its tag and one of its dependents.
pub fn null_scores(gold: &[Sentence], system: &[Sentence]) -> [f64; 3] {
    let mut right = 0.0;
    let mut found = 0.0;
    let mut wanted = 0.0;
    for (gold, system) in gold.iter().zip(system) {
        let mut unmatched = nulls(gold);
        wanted += unmatched.len() as f64;
        for null in nulls(system) {
            found += 1.0;
            if let Some(index) = unmatched.iter().position(|gold| gold.matches(&null)) {
                unmatched.swap_remove(index);
                right += 1.0;
            }
        }
    }
    [percent(right, found), percent(right, wanted), percent(2.0 * right, found + wanted)]
}
