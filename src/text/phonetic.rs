//! Phonetic typing in Roman letters, for people with no Hindi keyboard.

use std::sync::LazyLock;

use unicode_normalization::UnicodeNormalization;

use super::lists::rows;
use super::normalize::{ANUSVARA, VIRAMA};
use super::roman::{CONSONANTS, Consonant, VOWELS, Vowel, romanise};
use super::script::{is_devanagari_letter, push_vowel};

/// The costs of the edits that lead from what was typed to a word.
const WRONG_LETTER: f32 = 1.2;
const EXTRA_LETTER: f32 = 1.2;
const OMITTED_LETTER: f32 = 0.9;
const OMITTED_DOUBLE: f32 = 0.2;
/// What a word costs for each unit of the logarithm of its rank by frequency.
const RARITY: f32 = 0.25;
/// Known words that cost more than this come after the spelling by rule.
const BY_RULE: f32 = 3.6;

struct Respelling {
    from: &'static str,
    to: &'static str,
}

static TYPED: LazyLock<Vec<Respelling>> = LazyLock::new(|| respellings("typed"));
static EXACT: LazyLock<Vec<Respelling>> = LazyLock::new(|| respellings("exact"));
static LOOSE: LazyLock<Vec<Respelling>> = LazyLock::new(|| respellings("loose"));

fn respellings(step: &str) -> Vec<Respelling> {
    let table = rows(include_str!("../../data/hindi/phonetic.tsv"));
    table.filter(|row| row[0] == step).map(|row| Respelling { from: row[1], to: row[2] }).collect()
}

fn respell(text: &str, respellings: &[Respelling]) -> String {
    let mut text = text.to_owned();
    for Respelling { from, to } in respellings {
        text = text.replace(from, to);
    }
    text
}

/// The length of the first of `spellings` that `text` starts with.
fn typed_length(text: &str, spellings: &[&str]) -> Option<usize> {
    spellings.iter().find(|spelling| text.starts_with(**spelling)).map(|spelling| spelling.len())
}

/// The consonant that `text` starts with, and how many bytes spell it.
fn typed_consonant(text: &str) -> Option<(&'static Consonant, usize)> {
    CONSONANTS.iter().find_map(|consonant| Some((consonant, typed_length(text, &consonant.typed)?)))
}

/// The vowel that `text` starts with, and how many bytes spell it.
fn typed_vowel(text: &str, after_consonant: bool) -> Option<(&'static Vowel, usize)> {
    // A last short a or i is nearly always meant long: "khana", "pani".
    let meant = match text {
        "a" if after_consonant => "A",
        "i" => "I",
        _ => text,
    };
    VOWELS.iter().find_map(|vowel| Some((vowel, typed_length(meant, &vowel.typed)?)))
}

/// Whether `text` starts with an n that is written as an anusvara when it follows a vowel.
fn starts_nasal_cluster(text: &str) -> bool {
    text.strip_prefix('n').is_some_and(|rest| rest.starts_with(|next| "kgcjTDtds".contains(next)))
}

/// Spells typed letters by rule. Capitals give retroflex consonants and long vowels.
fn spell(typed: &str) -> String {
    let mut out = String::new();
    let mut rest = typed;
    while let Some(c) = rest.chars().next() {
        let after_consonant = out.ends_with(VIRAMA);
        let after_vowel = !after_consonant && !out.is_empty();
        let mut taken = c.len_utf8();
        if c == 'M' || (after_vowel && starts_nasal_cluster(rest)) {
            out.push(ANUSVARA);
        } else if let Some((vowel, length)) = typed_vowel(rest, after_consonant) {
            push_vowel(&mut out, vowel.letter, vowel.sign);
            taken = length;
        } else if let Some((consonant, length)) = typed_consonant(rest) {
            out.push_str(consonant.letter);
            out.push(VIRAMA);
            taken = length;
        } else if c.is_ascii_uppercase() {
            // In lower case it may join the letter before it, so the word starts again.
            let before = &typed[..typed.len() - rest.len()];
            return spell(&format!("{before}{}{}", c.to_ascii_lowercase(), &rest[1..]));
        } else {
            out.push(c);
        }
        rest = &rest[taken..];
    }
    out.trim_end_matches(VIRAMA).to_owned()
}

/// Typed letters in one spelling, which keeps vowel length.
fn exact(typed: &str) -> String {
    respell(&typed.to_lowercase(), &EXACT)
}

/// An exact spelling without what casual typing varies: vowel length, doubled letters, inner `a`, last `n`.
fn loose(exact: &str) -> String {
    let mut letters: Vec<char> = respell(exact, &LOOSE).chars().collect();
    letters.dedup();
    letters.pop_if(|last| *last == 'n');
    let last = letters.len().saturating_sub(1);
    let kept = letters.into_iter().enumerate().filter(|&(at, c)| c != 'a' || at == 0 || at == last);
    kept.map(|(_, c)| c).collect()
}

struct Entry {
    word: String,
    exact: String,
    loose: String,
}

impl Entry {
    fn new(word: &str) -> Self {
        let typed: String = respell(&romanise(word), &TYPED).nfd().filter(char::is_ascii_alphabetic).collect();
        let exact = exact(&typed);
        let loose = loose(&exact);
        Self { word: word.to_owned(), exact, loose }
    }
}

/// How a word would be typed by someone who does not mark long vowels.
pub fn casually(word: &str) -> String {
    let mut letters: Vec<char> = Entry::new(word).exact.replace('c', "ch").replace('C', "chh").chars().collect();
    letters.dedup_by(|a, b| a == b && "aiu".contains(*a));
    letters.into_iter().collect()
}

struct Candidate<'a> {
    word: &'a String,
    cost: f32,
}

/// A vocabulary indexed by how its words would be typed.
pub struct Phonetic {
    /// Most frequent first.
    entries: Vec<Entry>,
}

impl Phonetic {
    pub fn new(words: &[String]) -> Self {
        let hindi = words.iter().filter(|word| word.chars().all(is_devanagari_letter));
        Self { entries: hindi.map(|word| Entry::new(word)).collect() }
    }

    /// The known words that differ from an exact spelling only as casual typing does.
    fn sounding_like(&self, typed: &str) -> Vec<Candidate<'_>> {
        let key = loose(typed);
        let mut candidates = Vec::new();
        for (rank, entry) in self.entries.iter().enumerate() {
            if entry.loose == key {
                let rarity = RARITY * ((rank + 2) as f32).ln();
                candidates.push(Candidate { word: &entry.word, cost: distance(typed, &entry.exact) + rarity });
            }
        }
        candidates
    }

    /// Up to `count` spellings: known words that sound the same, the spelling by rule, then completions.
    pub fn suggest(&self, typed: &str, count: usize) -> Vec<String> {
        let mut letters = typed.to_owned();
        // Phones capitalise a sentence's first letter unasked.
        if let Some(first) = letters.get_mut(..1) {
            first.make_ascii_lowercase();
        }
        let by_rule = spell(&letters);
        let typed = exact(&letters);

        let mut candidates = self.sounding_like(&typed);
        candidates.push(Candidate { word: &by_rule, cost: BY_RULE });
        candidates.sort_by(|a, b| a.cost.total_cmp(&b.cost));
        let completions = self.entries.iter().filter(|entry| entry.exact.starts_with(&typed)).map(|entry| &entry.word);

        let mut words: Vec<String> = Vec::new();
        for word in candidates.iter().map(|candidate| candidate.word).chain(completions) {
            if words.len() < count && !words.contains(word) {
                words.push(word.clone());
            }
        }
        words
    }
}

/// An edit distance in which typing a long vowel short costs little.
fn distance(typed: &str, word: &str) -> f32 {
    let word = word.as_bytes();
    let omission = |at: usize| if at > 0 && word[at] == word[at - 1] { OMITTED_DOUBLE } else { OMITTED_LETTER };
    // `row[n]` is the distance from the letters typed so far to the word's first `n`.
    let mut row: Vec<f32> = (0..=word.len()).map(|at| (0..at).map(omission).sum()).collect();
    for letter in typed.bytes() {
        let mut diagonal = row[0];
        row[0] += EXTRA_LETTER;
        for at in 0..word.len() {
            let aligned = diagonal + if word[at] == letter { 0.0 } else { WRONG_LETTER };
            let extra = row[at + 1] + EXTRA_LETTER;
            let omitted = row[at] + omission(at);
            diagonal = row[at + 1];
            row[at + 1] = aligned.min(extra).min(omitted);
        }
    }
    row[word.len()]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn known_words_come_first_and_unknown_ones_are_spelt_by_rule() {
        let words = ["में", "कम", "काम", "नहीं", "खाया", "लड़की", "अच्छा", "किताब", "पढ़ता"].map(String::from);
        let phonetic = Phonetic::new(&words);
        for (typed, word) in [
            ("kam", "कम"),
            ("kaam", "काम"),
            ("mein", "में"),
            ("nahi", "नहीं"),
            ("khaayaa", "खाया"),
            ("Khaya", "खाया"),
            ("ladki", "लड़की"),
            ("accha", "अच्छा"),
            ("padhta", "पढ़ता"),
            ("seb", "सेब"),
            ("gangaa", "गंगा"),
        ] {
            assert_eq!(phonetic.suggest(typed, 3)[0], word);
        }
        assert!(phonetic.suggest("kit", 3).contains(&"किताब".to_owned()));
    }
}
