//! Grouping tokens into sentences.

use std::ops::Range;

use super::abbreviations::reports_speech;
use super::normalize::{is_danda, is_quote};
use super::tokenize::tokens;
use crate::tree::{Sentence, Token};

/// Where sentences may end. A line break always ends one.
#[derive(Clone, Copy, PartialEq)]
pub enum Splitting {
    AtStops,
    #[cfg(any(feature = "cli", feature = "wasm"))]
    LinesOnly,
}

/// How far a quotation or bracket may reach, in tokens, before it is taken to be unclosed.
const REACH: usize = 60;

pub fn is_line_break(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// Splits text into sentences of bare tokens, each with its span in `text`.
pub fn segment(text: &str, splitting: Splitting) -> Vec<Sentence> {
    let (mut sentences, mut offset) = (Vec::new(), 0);
    for line in text.split_inclusive(is_line_break) {
        let spans = tokens(line);
        let forms: Vec<_> = spans.iter().map(|span| &line[span.clone()]).collect();
        let mut start = 0;
        while start < spans.len() {
            let length = match splitting {
                Splitting::AtStops => sentence_length(&forms[start..], &spans[start..]),
                #[cfg(any(feature = "cli", feature = "wasm"))]
                Splitting::LinesOnly => spans.len(),
            };
            let token = |index: usize| {
                let (mut token, span) = (Token::new(forms[index]), &spans[index]);
                token.span = offset + span.start..offset + span.end;
                token.touches_next = spans.get(index + 1).is_some_and(|next| next.start == span.end);
                token
            };
            sentences.push(Sentence::new((start..start + length).map(token).collect()));
            start += length;
        }
        offset += line.len();
    }
    sentences
}

pub fn is_stop(form: &str) -> bool {
    matches!(form, "." | "۔" | "؟" | "？" | "！") || form.chars().all(|c| is_danda(c) || c == '?' || c == '!')
}

fn is_indic(form: &str) -> bool {
    form.starts_with(|c| ('ऀ'..='ॿ').contains(&c))
}

fn stops_at(forms: &[&str], index: usize) -> bool {
    let after_hindi = index > 0 && is_indic(forms[index - 1]);
    match forms[index] {
        // "1." opens an item of a list.
        "." if index == 1 => !forms[0].chars().all(char::is_numeric),
        "l" => after_hindi && forms.get(index + 1).is_none_or(|next| is_indic(next)),
        form => is_stop(form),
    }
}

/// The number of tokens in the first sentence.
fn sentence_length(forms: &[&str], spans: &[Range<usize>]) -> usize {
    let quote = |index: usize| forms[index].chars().all(is_quote);
    let touches = |index: usize| spans[index - 1].end == spans[index].start;
    let (mut opened, mut index) = (None, 0);
    while index < forms.len() {
        let ahead = || index + 1..forms.len().min(index + REACH);
        if forms[index] == "(" && index > 0 {
            index = ahead().find(|&close| forms[close] == ")").unwrap_or(index);
        } else if quote(index) {
            opened = if opened.is_some() { None } else { Some(index) };
        } else if stops_at(forms, index) {
            let mut end = index + 1;
            let mut closed = false;
            while end < forms.len() {
                let ends_quote = quote(end) && !closed && opened.is_some();
                let loose_quote = quote(end) && touches(end) && (end + 1 == forms.len() || !touches(end + 1));
                let emoji =
                    forms[end].starts_with(|c| matches!(c, '\u{2600}'..='\u{27bf}' | '\u{1f000}'..='\u{1faff}'));
                if !(ends_quote || loose_quote || emoji || is_stop(forms[end]) || matches!(forms[end], ")" | "]")) {
                    break;
                }
                (closed, end) = (closed || ends_quote, end + 1);
            }
            let goes_on = opened.is_some_and(|open| {
                let introduced = open > 0
                    && (matches!(forms[open - 1], "," | ":" | "-" | "—" | "–" | "कि")
                        || reports_speech(forms[open - 1]));
                let mut clause =
                    forms[end..].iter().take(REACH).take_while(|form| !is_stop(form) && !form.chars().all(is_quote));
                let embedded = open > 0 && !introduced && (closed || ahead().any(quote));
                embedded || (closed && !introduced && clause.any(|form| reports_speech(form)))
            });
            if !goes_on || (closed && end - 1 > index && is_stop(forms[end - 1])) {
                return end;
            }
        }
        index += 1;
    }
    forms.len()
}

/// Whether the last thing on a line, closing marks aside, ends a sentence.
#[cfg(any(feature = "cli", feature = "wasm"))]
pub fn ends_with_stop(line: &str) -> bool {
    let last = line.trim_end_matches(|c| super::tokenize::is_blank(c) || is_quote(c) || c == ')').chars().next_back();
    last.is_none_or(|c| is_stop(c.encode_utf8(&mut [0; 4])))
}
