//! Text on its way into the page: split into sentences, or read from a file.

use rustc_hash::FxHashSet;
use serde::Serialize;

use super::worksheet;
use crate::error::Result;
use crate::formats::json::Offsets;
use crate::formats::{Output, Reader, Writer, decode_text};
use crate::text::lists::Words;

use crate::text::split::is_line_break;
use crate::text::{Splitting, item_marker, segment, wrap};
use crate::tree::Sentence;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Split {
    sentences: Vec<Located>,
    /// The text with its broken lines joined, if it looks hard-wrapped.
    unwrapped: Option<String>,
    /// The text without the numbers of an exercise, if it has any.
    unnumbered: Option<String>,
    /// Whether those numbers would be parsed as words.
    has_bare_numbers: bool,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct Located {
    text: String,
    /// In UTF-16 units.
    start: usize,
    end: usize,
}

/// After a stop, this invisible character says that the sentence goes on. It stands in the text itself, so
/// that a join survives edits, undo and links.
const WORD_JOINER: char = '\u{2060}';

const EXCLAIMING: Words = Words::named(include_str!("../../data/hindi/splitting.tsv"), "exclaiming");
/// In tokens, as in हे भगवान!
const LONGEST_EXCLAMATION: usize = 3;

fn is_exclamation(Sentence { tokens, .. }: &Sentence) -> bool {
    let is_short = tokens.len() <= LONGEST_EXCLAMATION;
    is_short && EXCLAIMING.contains(&tokens[0].form) && tokens[tokens.len() - 1].form.starts_with('!')
}

/// Saved work may hold a correction from when the dot of a marker such as `क.` ended a sentence. It then still does.
fn as_corrected(mut sentence: Sentence, corrected: &FxHashSet<&str>) -> Vec<Sentence> {
    let text = sentence.text();
    let opening = item_marker::opening(&text);
    let is_cut = text[..opening].ends_with('.')
        && !text.starts_with(char::is_numeric)
        && corrected.contains(text[opening..].trim_start())
        && !corrected.contains(text.as_str());
    if !is_cut {
        return vec![sentence];
    }
    let words = sentence.tokens.split_off(text[..opening].split(' ').count().min(sentence.tokens.len()));
    [sentence, Sentence::new(words)].into_iter().filter(|part| !part.tokens.is_empty()).collect()
}

/// A line's sentences, with those that a person has joined made one. School books keep वाह! with what follows it,
/// and so does this, unless either was `corrected` apart.
fn sentences_of(line: &str, corrected: &FxHashSet<&str>) -> Vec<Sentence> {
    let is_corrected = |sentence: &Sentence| corrected.contains(sentence.text().as_str());
    let mut sentences: Vec<Sentence> = Vec::new();
    let found = segment(line, Splitting::AtStops).into_iter();
    for sentence in found.flat_map(|sentence| as_corrected(sentence, corrected)) {
        let goes_on = |earlier: &&mut Sentence| {
            let exclaims = is_exclamation(earlier) && !is_corrected(earlier) && !is_corrected(&sentence);
            exclaims || line[end_of(earlier)..].starts_with(WORD_JOINER)
        };
        match sentences.last_mut().filter(goes_on) {
            Some(earlier) => earlier.tokens.extend(sentence.tokens),
            None => sentences.push(sentence),
        }
    }
    sentences
}

fn end_of(sentence: &Sentence) -> usize {
    sentence.tokens.last().map_or(0, |token| token.span.end)
}

pub fn split(text: &str, whole: &[String]) -> Split {
    let whole: FxHashSet<_> = whole.iter().map(String::as_str).collect();
    let mut offsets = Offsets::new(text);
    let mut line_start = 0;
    let mut sentences = Vec::new();
    for line in text.split_inclusive(is_line_break) {
        let is_whole = whole.contains(line.trim());
        for sentence in if is_whole { segment(line, Splitting::LinesOnly) } else { sentences_of(line, &whole) } {
            sentences.push(Located {
                text: if is_whole { line.trim().to_owned() } else { sentence.text() },
                start: offsets.at(line_start + sentence.tokens[0].span.start),
                end: offsets.at(line_start + end_of(&sentence)),
            });
        }
        line_start += line.len();
    }
    Split {
        sentences,
        unwrapped: wrap::unwrapped(text),
        unnumbered: worksheet::unnumbered(text),
        has_bare_numbers: worksheet::has_bare_numbers(text),
    }
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Imported {
    Text { text: String },
    Treebank { sentences: Vec<Annotated> },
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Annotated {
    text: String,
    forms: Vec<String>,
    /// The sentence's CoNLL-U.
    source: String,
}

pub fn import(bytes: &[u8]) -> Result<Imported> {
    let reader = Reader::new(bytes, None);
    if !reader.format.is_treebank() {
        return Ok(Imported::Text { text: decode_text(bytes)? });
    }
    let mut sentences = Vec::new();
    for sentence in reader {
        let sentence = sentence?;
        if sentence.tokens.is_empty() {
            continue;
        }
        sentences.push(Annotated {
            text: sentence.text(),
            forms: sentence.tokens.iter().map(|token| token.form.clone()).collect(),
            source: Writer::new(Output::Conllu).all([sentence])?,
        });
    }
    Ok(Imported::Treebank { sentences })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_exclamation_stays_with_its_sentence_unless_that_was_corrected_alone() {
        let texts = |corrected: &[String]| -> Vec<_> {
            split("वाह! मोर नाचा। रुको! वह गया।", corrected).sentences.into_iter().map(|found| found.text).collect()
        };
        assert_eq!(texts(&[]), ["वाह! मोर नाचा।", "रुको!", "वह गया।"]);
        assert_eq!(texts(&["मोर नाचा।".to_owned()])[..2], ["वाह!", "मोर नाचा।"]);
    }

    #[test]
    fn a_sentence_that_was_corrected_apart_from_its_marker_stays_so() {
        let found = split("प्रश्न 1. कौन नाचा?\nख. मोर नाचा।", &["कौन नाचा?".to_owned()]).sentences;
        let texts: Vec<_> = found.into_iter().map(|found| found.text).collect();
        assert_eq!(texts, ["प्रश्न 1.", "कौन नाचा?", "ख. मोर नाचा।"]);
    }
}
