//! Hindi typed in Roman letters, spelt by a learnt table: known words, a model of letters, and the word before.

pub mod line;
mod search;
mod table;

use search::{Spelling, spellings};
use table::Table;

use super::normalize::visible;
use crate::error::{Error, Result};

/// The spellings of each word among which its neighbours choose.
const RIVALS: usize = 8;
/// How much the word before counts, beside a spelling's own cost.
const CONTEXT_WEIGHT: f32 = 0.9;
/// What it costs to take a phrase for anything but everyday Hindi.
const GENERAL_COST: f32 = 2.0;
/// The table's number for the start of a sentence.
const NO_WORD: Option<usize> = Some(0);

pub struct Typist(Table);

/// A word's spelling, reached at the least cost from the start of its phrase.
struct Step {
    id: Option<usize>,
    total: f32,
    /// Which spelling of the word before it.
    after: usize,
}

/// The same letters spell other words in a chat than in an encyclopedia: "kal" is कल in one, and काल in the other.
#[derive(Clone, Copy, PartialEq)]
enum Register {
    Everyday,
    General,
}

/// In small letters. One that was held down for stress, as in "bahuuut", counts once.
fn plain(typed: &str) -> String {
    let letters: Vec<_> = typed.chars().filter(char::is_ascii_alphabetic).map(|c| c.to_ascii_lowercase()).collect();
    letters.chunk_by(|a, b| a == b).flat_map(|run| if run.len() > 2 { &run[..1] } else { run }).collect()
}

impl Typist {
    pub fn new(file: &[u8]) -> Result<Self> {
        Table::read(file).map(Self).ok_or_else(|| Error::Data("the table of Roman spellings is damaged".into()))
    }

    /// Never none: letters that spell nothing stay as they are.
    fn rivals(&self, typed: &str) -> Vec<Spelling> {
        let found = spellings(&self.0, &plain(typed), RIVALS);
        if found.is_empty() { vec![Spelling { word: typed.to_owned(), id: None, cost: 0.0 }] } else { found }
    }

    fn id(&self, word: &str) -> Option<usize> {
        if word.is_empty() { NO_WORD } else { self.0.id(&visible(word)) }
    }

    fn cost(&self, register: Register, before: Option<usize>, spelling: &Spelling) -> f32 {
        let context =
            before.and_then(|before| self.0.neighbours.get(&before)).map_or(0.0, |after| after.of(spelling.id));
        let manner = if register == Register::Everyday { self.0.everyday.of(spelling.id) } else { 0.0 };
        spelling.cost + manner + CONTEXT_WEIGHT * context
    }

    /// The spellings of one word, likeliest first. The word `before` it may be in either script, or empty.
    #[cfg(any(feature = "wasm", test))]
    pub fn suggest(&self, before: &str, typed: &str) -> Vec<String> {
        let is_roman = before.starts_with(|c: char| c.is_ascii_alphabetic());
        let before = if is_roman { self.id(&self.spell("", &[before])[0]) } else { self.id(before) };
        let mut rivals = self.rivals(typed);
        let cost = |spelling: &Spelling| self.cost(Register::Everyday, before, spelling);
        rivals.sort_by(|a, b| cost(a).total_cmp(&cost(b)));
        rivals.into_iter().map(|spelling| spelling.word).collect()
    }

    /// The cheapest choice of one rival for each word, and its cost, by Viterbi's algorithm.
    fn best_choice(&self, register: Register, before: &str, rivals: &[Vec<Spelling>]) -> (Vec<usize>, f32) {
        let mut columns = vec![vec![Step { id: self.id(before), total: 0.0, after: 0 }]];
        for (place, spellings) in rivals.iter().enumerate() {
            let step = |spelling: &Spelling| {
                let (after, total) =
                    cheapest(&columns[place], |step| step.total + self.cost(register, step.id, spelling));
                Step { id: spelling.id, total, after }
            };
            columns.push(spellings.iter().map(step).collect());
        }
        let (mut chosen, total) = cheapest(&columns[rivals.len()], |step| step.total);
        let mut choice = vec![0; rivals.len()];
        for place in (0..rivals.len()).rev() {
            choice[place] = chosen;
            chosen = columns[place + 1][chosen].after;
        }
        (choice, total)
    }

    /// The likeliest spelling of a whole phrase, in the register that suits it better.
    pub fn spell(&self, before: &str, phrase: &[&str]) -> Vec<String> {
        let rivals: Vec<_> = phrase.iter().map(|typed| self.rivals(typed)).collect();
        let (everyday, everyday_cost) = self.best_choice(Register::Everyday, before, &rivals);
        let (general, general_cost) = self.best_choice(Register::General, before, &rivals);
        let choice = if everyday_cost <= general_cost + GENERAL_COST { everyday } else { general };
        rivals.iter().zip(choice).map(|(spellings, chosen)| spellings[chosen].word.clone()).collect()
    }
}

fn cheapest(steps: &[Step], cost: impl Fn(&Step) -> f32) -> (usize, f32) {
    steps.iter().map(cost).enumerate().min_by(|(_, a), (_, b)| a.total_cmp(b)).unwrap_or_default()
}

#[cfg(test)]
pub(crate) mod tests {
    use super::*;

    pub const FILE: &[u8] = include_bytes!("../../../www/content/roman.bin");

    #[test]
    fn the_word_before_chooses_among_spellings() {
        let typist = Typist::new(FILE).unwrap();
        let first = |before, typed| typist.suggest(before, typed).remove(0);
        assert_eq!([first("कहा", "ki"), first("भारत", "ki"), first("bharat", "ki")], ["कि", "की", "की"]);
        assert!(["कम", "काम"].iter().all(|word| typist.suggest("", "kam")[..2].contains(&word.to_string())));
    }

    #[test]
    fn a_damaged_table_is_refused_or_spells_without_a_panic() {
        assert!(FILE.len() <= 600_000);
        assert!(Typist::new(b"<html>").is_err() && Typist::new(&FILE[..FILE.len() - 1]).is_err());
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..20 {
            let mut file = FILE.to_vec();
            file[rng.usize(..FILE.len())] = rng.u8(..);
            assert!(Typist::new(&file).map_or(true, |typist| typist.spell("", &["mor", "nacha"]).len() == 2));
        }
    }
}
