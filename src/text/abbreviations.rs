//! Words that keep a following dot or colon, and others that show where a sentence ends.

use super::lists::Words;
use super::normalize::visible;

const TABLE: &str = include_str!("../../data/hindi/splitting.tsv");
const TITLES: Words = Words::named(TABLE, "titles");
const OTHER_TITLES: Words = Words::named(TABLE, "other-titles");
const LETTERS: Words = Words::named(TABLE, "letters");
const ALSO_WORDS: Words = Words::named(TABLE, "also-words");
const VISARGA_STEMS: Words = Words::named(TABLE, "visarga-stems");
const SPEECH_STEMS: Words = Words::named(TABLE, "speech-stems");
const POSTPOSITIONS: Words = Words::named(TABLE, "joined");
const AFTER_QUOTATION: Words = Words::named(TABLE, "after-quotation");

pub fn is_abbreviation(word: &str) -> bool {
    let word = visible(word);
    // A lone l is more often typed for a danda.
    let is_initial = word.len() == 1 && word.chars().all(|c| c.is_ascii_alphabetic() && c != 'l');
    is_initial || [TITLES, OTHER_TITLES, LETTERS].iter().any(|list| list.contains(&word))
}

/// Whether an abbreviation is also a word that can end a sentence, as in "चाय पी."
pub fn is_also_a_word(word: &str) -> bool {
    ALSO_WORDS.contains(word)
}

#[cfg(any(feature = "cli", feature = "wasm"))]
pub fn is_letter_name(word: &str) -> bool {
    LETTERS.contains(word)
}

/// Whether a colon after `stem` was typed for a visarga, as in "दु:ख".
pub fn takes_visarga(stem: &str) -> bool {
    VISARGA_STEMS.contains(stem)
}

pub fn reports_speech(word: &str) -> bool {
    SPEECH_STEMS.iter().any(|stem| word.starts_with(stem))
}

pub fn is_postposition(word: &str) -> bool {
    POSTPOSITIONS.contains(word)
}

/// Whether a sentence goes on, if this word comes straight after the speech that it quotes.
pub fn follows_quotation(word: &str) -> bool {
    AFTER_QUOTATION.contains(word)
}
