//! Guessing a file's format and notation from its first lines, without taking them.

use std::io::BufRead;

use super::Input;
use super::conll::{Row, is_number};
use super::lines::Lines;
use crate::text::{Script, wx};
use crate::tree::Sentence;

/// How many lines are looked at.
const SAMPLE: usize = 400;
/// A numbered line with this many tabs is a row, even if it lacks some columns.
const FEWEST_TABS: usize = 5;

fn is_conllu_comment(text: &str) -> bool {
    ["sent_id", "text"].iter().any(|name| Sentence::comment_value(text, name).is_some())
}

fn is_conll_row(text: &str) -> bool {
    let is_numbered = text.split(['\t', ' ', '-', '.']).next().is_some_and(is_number);
    // Ten words of prose can start with a number, but they have no blank column.
    let has_columns = Row::split(text).is_some_and(|row| row.fields().contains(&"_") || row.deps.contains(':'));
    is_numbered && (has_columns || text.matches('\t').count() >= FEWEST_TABS)
}

pub fn format<R: BufRead>(lines: &mut Lines<R>) -> Input {
    let mut has_conllu_comment = false;
    for ahead in 0..SAMPLE {
        let Some(line) = lines.peek(ahead) else { break };
        if line.has_tag("<Sentence") || line.has_tag("<document") {
            return Input::Ssf;
        }
        let text = line.text.trim();
        if text.is_empty() || text.starts_with(['#', '<']) {
            has_conllu_comment |= is_conllu_comment(text);
            continue;
        }
        if has_conllu_comment || !is_conll_row(text) {
            break;
        }
        return if text.contains('=') { Input::Conllu } else { Input::Conllx };
    }
    if has_conllu_comment { Input::Conllu } else { Input::Text }
}

/// The script that a treebank's forms spell, if they are in WX.
pub fn wx_script<R: BufRead>(lines: &mut Lines<R>) -> Option<Script> {
    let mut forms = Vec::new();
    for ahead in 0..SAMPLE {
        let Some(line) = lines.peek(ahead) else { break };
        let is_row = line.text.starts_with(|c: char| c.is_ascii_digit());
        if is_row && let Some(form) = line.text.split_whitespace().nth(1) {
            forms.push(form.to_owned());
        }
    }
    wx::detect(forms.iter().map(String::as_str))
}
