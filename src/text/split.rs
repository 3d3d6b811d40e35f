//! Grouping tokens into sentences.

use std::ops::Range;

use super::abbreviations::{follows_quotation, is_postposition, reports_speech};
use super::item_marker;
use super::normalize::{is_quote, is_stop};
use super::ornament::{EMOTICONS, is_emoji, is_ornament_token};
use super::script::starts_in_devanagari;
use super::tokenize::{Tokens, tokens};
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
    let mut sentences = Vec::new();
    let mut offset = 0;
    for line in text.split_inclusive(is_line_break) {
        let Tokens { spans, items } = tokens(line);
        let forms: Vec<_> = spans.iter().map(|span| &line[span.clone()]).collect();
        let mut start = 0;
        while start < spans.len() {
            let length = match splitting {
                Splitting::AtStops => {
                    let opening_end = spans[start].start + item_marker::opening(&line[spans[start].start..]);
                    let opening = spans[start..].iter().take_while(|span| span.end <= opening_end).count();
                    let first = start + opening;
                    let next_item = items.get(items.partition_point(|&item| item < first.max(start + 1)));
                    let words = first..next_item.copied().unwrap_or(spans.len());
                    opening + Remainder { forms: &forms[words.clone()], spans: &spans[words] }.sentence_length()
                }
                #[cfg(any(feature = "cli", feature = "wasm"))]
                Splitting::LinesOnly => spans.len(),
            };
            let token = |index: usize| {
                let span = &spans[index];
                let mut token = Token::new(forms[index]);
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

fn is_quote_mark(form: &str) -> bool {
    form.chars().all(is_quote)
}

fn introduces_speech(form: &str) -> bool {
    matches!(form, "," | ":" | "-" | "—" | "–" | "कि") || reports_speech(form)
}

/// A stop, with the closing marks and emoji that trail it.
struct Ending {
    stop: usize,
    /// The index after its last token.
    end: usize,
    closes_quotation: bool,
}

/// The tokens of a line that are not yet in a sentence.
struct Remainder<'a> {
    forms: &'a [&'a str],
    spans: &'a [Range<usize>],
}

impl Remainder<'_> {
    /// The number of tokens in the first sentence.
    fn sentence_length(&self) -> usize {
        let mut open_quote = None;
        let mut index = 0;
        while index < self.forms.len() {
            if self.forms[index] == "(" && index > 0 {
                // No sentence ends inside brackets.
                index = self.reach_after(index).find(|&close| self.forms[close] == ")").unwrap_or(index);
            } else if is_quote_mark(self.forms[index]) {
                open_quote = if open_quote.is_some() { None } else { Some(index) };
            } else if self.stops_at(index) {
                let ending = self.ending(index, open_quote.is_some());
                let goes_on = open_quote.is_some_and(|open| self.goes_on_after_quotation(open, &ending));
                if !goes_on {
                    return ending.end;
                }
            }
            index += 1;
        }
        self.forms.len()
    }

    fn reach_after(&self, index: usize) -> Range<usize> {
        index + 1..self.forms.len().min(index + REACH)
    }

    fn touches_previous(&self, index: usize) -> bool {
        self.spans[index - 1].end == self.spans[index].start
    }

    fn is_among_hindi(&self, index: usize) -> bool {
        let after_hindi = index > 0 && starts_in_devanagari(self.forms[index - 1]);
        after_hindi && self.forms.get(index + 1).is_none_or(|next| starts_in_devanagari(next))
    }

    /// A sentence ends in a verb, and a verb in a vowel; and no sentence starts with a postposition.
    fn is_numeral(&self, index: usize) -> bool {
        let ends_in_vowel = self.forms[index - 1].ends_with(|c| matches!(c, 'ँ'..='औ' | 'ा'..='ौ'));
        !ends_in_vowel || self.forms.get(index + 1).is_some_and(|next| is_postposition(next))
    }

    /// Whether a token is the number of a verse, between two stops.
    fn numbers_verse(&self, index: usize) -> bool {
        let is_double_danda =
            |index: usize| self.forms.get(index).is_some_and(|&form| matches!(form, "॥" | "।।" | "||"));
        self.forms[index].chars().all(char::is_numeric) && is_double_danda(index - 1) && is_double_danda(index + 1)
    }

    fn stops_at(&self, index: usize) -> bool {
        match self.forms[index] {
            // A number too long for an item marker may still open a line, as a year does.
            "." if index == 1 => !self.forms[0].chars().all(char::is_numeric),
            // Among Hindi words, a Latin l was typed for a danda. So was an I, unless it is a numeral.
            "l" => self.is_among_hindi(index),
            "I" => self.is_among_hindi(index) && !self.is_numeral(index),
            form => is_stop(form),
        }
    }

    /// Whether a token is stuck to the one before it and not to the one after, as a closing mark is.
    fn leans_back(&self, index: usize) -> bool {
        let is_last = index + 1 == self.forms.len();
        self.touches_previous(index) && (is_last || !self.touches_previous(index + 1))
    }

    fn ending(&self, stop: usize, in_quotation: bool) -> Ending {
        let mut end = stop + 1;
        let mut closes_quotation = false;
        while let Some(&form) = self.forms.get(end) {
            let is_quote = is_quote_mark(form);
            let closes = is_quote && in_quotation && !closes_quotation;
            let is_mark = is_quote || is_ornament_token(form) || matches!(form, "_" | "__");
            let is_stray = is_mark && (self.leans_back(end) || end + 1 == self.forms.len());
            let is_face = form.starts_with(is_emoji) || EMOTICONS.contains(form);
            let trails = closes || is_stray || is_face || is_stop(form) || matches!(form, ")" | "]");
            if !trails && !self.numbers_verse(end) {
                break;
            }
            closes_quotation |= closes;
            end += 1;
        }
        Ending { stop, end, closes_quotation }
    }

    /// Whether a stop inside the quotation that opens at `open` leaves the sentence around it unfinished.
    fn goes_on_after_quotation(&self, open: usize, ending: &Ending) -> bool {
        let last = ending.end - 1;
        let stops_again_outside = ending.closes_quotation && last > ending.stop && is_stop(self.forms[last]);
        if stops_again_outside {
            return false;
        }
        if open == 0 {
            return ending.closes_quotation && self.clause_reports_speech(ending.end);
        }
        if introduces_speech(self.forms[open - 1]) {
            return ending.closes_quotation && self.forms.get(ending.end).is_some_and(|next| follows_quotation(next));
        }
        // The quotation is embedded, as a title is, provided that it is ever closed.
        ending.closes_quotation || self.reach_after(ending.stop).any(|index| is_quote_mark(self.forms[index]))
    }

    fn clause_reports_speech(&self, start: usize) -> bool {
        let ahead = self.forms[start..].iter().take(REACH);
        let mut clause = ahead.take_while(|form| !is_stop(form) && !is_quote_mark(form));
        clause.any(|form| reports_speech(form))
    }
}

/// Whether the last thing on a line, closing marks aside, ends a sentence.
#[cfg(any(feature = "cli", feature = "wasm"))]
pub fn ends_with_stop(line: &str) -> bool {
    let is_closing = |c: char| super::tokenize::is_blank(c) || is_quote(c) || c == ')';
    let last = line.trim_end_matches(is_closing).chars().next_back();
    last.is_none_or(|c| is_stop(c.encode_utf8(&mut [0; 4])))
}
