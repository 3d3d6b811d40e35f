//! The likeliest Devanagari spellings of one Roman word, by beam search over graphones.

use std::ops::Range;

use super::table::{EDGE, Table};
use crate::text::normalize::{NUKTA, VIRAMA};

const LONGEST_GRAPHONE: usize = 4;
/// Partial spellings kept at each letter: of those that begin a known word, and of the others.
const KNOWN_BEAM: usize = 24;
const UNKNOWN_BEAM: usize = 6;
/// A partial spelling this much dearer than the best is dropped.
const MARGIN: f32 = 12.0;
/// What a word that the table lacks adds to the cost of its letters.
const UNKNOWN_COST: f32 = 9.0;

#[derive(Clone)]
pub struct Spelling {
    pub word: String,
    /// Its number in the table, if it is there.
    pub id: Option<usize>,
    pub cost: f32,
}

struct Partial {
    spelt: String,
    /// The letter model's state.
    row: usize,
    cost: f32,
    /// The known words that begin so.
    words: Range<usize>,
}

fn prune(mut partials: Vec<Partial>) -> Vec<Partial> {
    partials.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    let (mut known, mut unknown): (Vec<_>, Vec<_>) =
        partials.into_iter().partition(|partial| !partial.words.is_empty());
    known.truncate(KNOWN_BEAM);
    unknown.truncate(UNKNOWN_BEAM);
    known.extend(unknown);
    known
}

/// A word starts with a letter, and has no vowel sign or virama except after a consonant.
fn can_follow(spelt: &str, next: &str) -> bool {
    let needs_consonant = next.starts_with(|c| (NUKTA..=VIRAMA).contains(&c));
    match spelt.chars().next_back() {
        None => next.starts_with(|c| ('अ'..='ह').contains(&c)),
        Some(last) => !needs_consonant || ('क'..='ह').contains(&last) || last == NUKTA,
    }
}

/// The partial spellings that take up all of `typed`.
fn spell_letters(table: &Table, typed: &str) -> Vec<Partial> {
    let Some((row, _)) = table.follow(0, EDGE) else { return Vec::new() };
    let mut beams = vec![vec![Partial { spelt: String::new(), row, cost: 0.0, words: 0..table.words.len() }]];
    for end in 1..=typed.len() {
        let mut beam = Vec::new();
        let mut best = f32::MAX;
        for start in end.saturating_sub(LONGEST_GRAPHONE)..end {
            let graphones = table.graphones.get(&typed[start..end]).map_or(&[][..], Vec::as_slice);
            for (partial, graphone) in
                beams[start].iter().flat_map(|partial| graphones.iter().map(move |g| (partial, g)))
            {
                let Some((row, cost)) = table.follow(partial.row, graphone.id) else { continue };
                let cost = partial.cost + cost;

                if cost < best + MARGIN && can_follow(&partial.spelt, &graphone.spelt) {
                    let spelt = [partial.spelt.as_str(), &graphone.spelt].concat();
                    let words = table.starting(&spelt, partial.words.clone());
                    beam.push(Partial { spelt, row, cost, words });
                    best = best.min(cost);
                }
            }
        }
        beams.push(if end < typed.len() { prune(beam) } else { beam });
    }
    beams.pop().unwrap_or_default()
}

/// Up to `count`, cheapest first. `typed` is in small ASCII letters.
pub fn spellings(table: &Table, typed: &str, count: usize) -> Vec<Spelling> {
    let attested = |(id, cost): (usize, f32)| Spelling { word: table.words[id].0.clone(), id: Some(id), cost };
    let mut found: Vec<_> = table.attested(typed).map(attested).collect();
    for Partial { spelt, row, cost, mut words } in spell_letters(table, typed) {
        let Some((_, ending)) = table.follow(row, EDGE) else { continue };
        let id = words.next().filter(|&id| table.words[id].0 == spelt);
        let cost = cost + ending + id.map_or(UNKNOWN_COST, |id| table.words[id].1.min(UNKNOWN_COST));
        found.push(Spelling { word: spelt, id, cost });
    }
    found.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    let mut best: Vec<Spelling> = Vec::new();
    for spelling in found {
        if best.len() < count && best.iter().all(|other| other.word != spelling.word) {
            best.push(spelling);
        }
    }
    best
}
