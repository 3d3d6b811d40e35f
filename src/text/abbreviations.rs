//! Words that keep a following dot or colon, and the verbs that report speech.

use super::lists::Words;
use super::normalize::visible;

const TABLE: &str = include_str!("../../data/hindi/splitting.tsv");
const TITLES: Words = Words::named(TABLE, "titles");
const LETTERS: Words = Words::named(TABLE, "letters");
const ALSO_WORDS: Words = Words::named(TABLE, "also-words");
const VISARGA_STEMS: Words = Words::named(TABLE, "visarga-stems");
const SPEECH_STEMS: Words = Words::named(TABLE, "speech-stems");

pub fn is_abbreviation(word: &str) -> bool {
    let word = visible(word);
    // A lone l is more often typed for a danda.
    let is_initial = word.len() == 1 && word.chars().all(|c| c.is_ascii_alphabetic() && c != 'l');
    is_initial || TITLES.contains(&word) || LETTERS.contains(&word)
}

/// Whether an abbreviation is also a word that can end a sentence, as in "चाय पी."
pub fn is_also_a_word(word: &str) -> bool {
    ALSO_WORDS.contains(word)
}

/// Whether a colon after `stem` was typed for a visarga, as in "दु:ख".
pub fn takes_visarga(stem: &str) -> bool {
    VISARGA_STEMS.contains(stem)
}

pub fn reports_speech(word: &str) -> bool {
    SPEECH_STEMS.iter().any(|stem| word.starts_with(stem))
}
