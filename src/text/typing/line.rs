//! Finding the Roman words of a text, and putting their spellings in their place.

use std::ops::Range;

use crate::text::abbreviations::{is_abbreviation, is_also_a_word, is_letter_name};
use crate::text::item_marker;
use crate::text::script::is_devanagari_letter;
use crate::text::split::is_line_break;
use crate::text::tokenize::address;

/// A longer run of letters is no word.
const LONGEST_WORD: usize = 40;

fn is_other_letter(c: char) -> bool {
    c.is_alphabetic() && !c.is_ascii() && !is_devanagari_letter(c)
}

/// An item marker, a web address, an emoticon, a unit such as 5kg and a word with accents stay as they are.
fn roman_words(line: &str) -> Vec<Range<usize>> {
    let mut words = Vec::new();
    let mut at = item_marker::opening(line);
    while let Some(gap) = line[at..].find(|c: char| c.is_ascii_alphabetic()) {
        let start = at + gap;
        let rest = &line[start..];
        let letters = rest.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(rest.len());
        let kept = address(rest).filter(|&length| length > letters);
        at = start + kept.unwrap_or(letters);
        let is_sign = letters <= 2 && line[..start].ends_with(|c: char| c == ':' || c.is_ascii_digit());
        let is_foreign = line[..start].ends_with(is_other_letter) || line[at..].starts_with(is_other_letter);
        if kept.is_none() && !is_sign && !is_foreign && letters <= LONGEST_WORD {
            words.push(start..at);
        }
    }
    words
}

/// The Hindi word at the end of `text`; empty if a mark or nothing is there.
fn last_word(text: &str) -> &str {
    let text = text.trim_end();
    &text[text.trim_end_matches(is_devanagari_letter).len()..]
}

/// Whether a dot ends a sentence, given the word before it in both scripts and all that follows it.
fn dot_is_danda(typed: &str, word: &str, after: &str) -> bool {
    // यू is an initial when it was typed "u", and a word when it was typed "you".
    let is_shortened = is_abbreviation(word) && !is_also_a_word(word) && (typed.len() <= 2 || !is_letter_name(word));
    !is_shortened && !after.starts_with(|c: char| c == '.' || c.is_numeric())
}

/// `text` with its Roman words spelt and their full stops as dandas. `spell` is given a Hindi word, perhaps empty,
/// and the Roman words that follow it with only spaces between, and returns one spelling for each.
pub fn convert(text: &str, mut spell: impl FnMut(&str, &[&str]) -> Vec<String>) -> String {
    let mut converted = String::new();
    for line in text.split_inclusive(is_line_break) {
        let mut done = 0;
        for phrase in roman_words(line).chunk_by(|a, b| line[a.end..b.start].trim().is_empty()) {
            let typed: Vec<_> = phrase.iter().map(|span| &line[span.clone()]).collect();
            let spelt = spell(last_word(&line[done..phrase[0].start]), &typed);
            for (span, word) in phrase.iter().zip(spelt) {
                converted.extend([&line[done..span.start], &word]);
                done = span.end;
                if line[done..].strip_prefix('.').is_some_and(|after| dot_is_danda(&line[span.clone()], &word, after)) {
                    converted.push('।');
                    done += 1;
                }
            }
        }
        converted.push_str(&line[done..]);
    }
    converted
}
