//! Guessing a file's format and notation from its first lines, without taking them.

use std::io::BufRead;

use super::columns::{CONLL_COLUMNS, Columns, SHORTEST_CONLL, cells};
use super::conll::is_number;
use super::lines::Lines;
use super::ssf;
use super::{Input, opens_sentence};
use crate::text::{Script, wx};
use crate::tree::Sentence;

/// How many lines are looked at.
const SAMPLE: usize = 400;
/// A numbered line with this many tabs is a row, whatever its cells hold.
const FEWEST_TABS: usize = 5;
/// How far down a table is looked for, in what starts as prose.
const TITLE_LINES: usize = 12;

fn sample<R: BufRead>(lines: &mut Lines<R>) -> impl Iterator<Item = String> {
    (0..SAMPLE).map_while(|ahead| lines.peek(ahead).map(|line| line.text.clone()))
}

fn is_conllu_comment(text: &str) -> bool {
    ["sent_id", "text"].iter().any(|name| Sentence::comment_value(text, name).is_some())
}

fn is_numbered(text: &str) -> bool {
    text.trim_start().split(['\t', ' ', '-', '.']).next().is_some_and(is_number)
}

/// Such as NNP, N_NN or B-NP.
fn is_tag(cell: &str) -> bool {
    cell.starts_with(|c: char| c.is_ascii_uppercase())
        && cell.bytes().all(|b| b.is_ascii_uppercase() || b"_-:$".contains(&b))
}

fn is_one_word_a_cell(cells: &[&str]) -> bool {
    cells.iter().all(|cell| !cell.contains(' '))
}

fn is_row(text: &str) -> bool {
    // Ten words of prose can start with a number, but they have no blank column.
    let has_columns =
        Columns::default().row(text).is_some_and(|row| row.fields().contains(&"_") || row.deps.contains(':'));
    let cells = cells(text);

    let is_tagged = is_one_word_a_cell(&cells) && cells.iter().skip(1).any(|cell| is_tag(cell));
    let has_numbers = is_one_word_a_cell(&cells) && cells.iter().skip(2).any(|cell| is_number(cell));
    is_tagged || (is_numbered(text) && (has_columns || has_numbers || cells.len() > FEWEST_TABS))
}

fn is_spreadsheet_row(text: &str) -> bool {
    let cells: Vec<_> = text.split(['\t', ',', ';']).map(|cell| cell.trim_matches('"')).collect();

    is_one_word_a_cell(&cells) && is_number(cells[0]) && cells.iter().skip(2).any(|cell| is_tag(cell))
}

pub fn format<R: BufRead>(lines: &mut Lines<R>) -> Input {
    let mut has_conllu_comment = false;
    let mut has_header = false;
    for ahead in 0..SAMPLE {
        let Some(line) = lines.peek(ahead) else { break };
        if line.has_tag("<Sentence") || line.has_tag("<document") {
            return Input::Ssf;
        }
        let text = line.text.trim();
        let is_header = Columns::declared_by(text).is_some();
        if text.is_empty() || text.starts_with(['#', '<']) || is_header {
            has_conllu_comment |= is_conllu_comment(text) || (is_header && line.is_comment());
            has_header |= is_header;
            continue;
        }
        if !has_conllu_comment && is_numbered(text) && ssf::is_row(text) {
            return Input::Ssf;
        }
        if has_conllu_comment || !(has_header || is_row(text)) {
            break;
        }
        return if text.contains('=') { Input::Conllu } else { Input::Conllx };
    }
    // A table under a title, or with commas for tabs, is not read, but the reader then says what is wrong with it.
    let rows = lines.in_hand().take(TITLE_LINES).filter(|line| is_spreadsheet_row(&line.text)).count();
    match (has_conllu_comment, rows) {
        (true, _) => Input::Conllu,
        (_, 2..) => Input::Conllx,
        _ => Input::Text,
    }
}

/// A row's number of columns. Empty cells at its end count only where they make up a CoNLL row.
fn width(row: &str) -> usize {
    let cells = cells(row);
    let filled = cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
    match cells.len() {
        1 => row.split_whitespace().count(),
        SHORTEST_CONLL.. => cells.len().min(CONLL_COLUMNS),
        _ => filled,
    }
}

/// The columns that a header names, or else those that the commonest width of row suggests.
pub fn columns<R: BufRead>(lines: &mut Lines<R>) -> Columns {
    let mut rows = Vec::new();
    for text in sample(lines) {
        if let Some(declared) = Columns::declared_by(&text).filter(|_| rows.is_empty()) {
            return declared;
        }
        if !text.trim().is_empty() && !text.trim_start().starts_with('#') {
            rows.push(text);
        }
    }
    let widths: Vec<_> = rows.iter().map(|row| width(row)).collect();
    let commonest = widths.iter().max_by_key(|&&own| (widths.iter().filter(|&&other| other == own).count(), own));
    let are_numbered = rows.iter().all(|row| is_numbered(row));
    match commonest {
        Some(2) if !are_numbered => Columns::named("FORM XPOS"),
        Some(3) if are_numbered => Columns::named("ID FORM XPOS"),
        Some(&count @ SHORTEST_CONLL..CONLL_COLUMNS) => Columns::first(count),
        _ => Columns::default(),
    }
}

/// Whether SSF has rows with no `<Sentence>` round them.
pub fn is_bare_ssf<R: BufRead>(lines: &mut Lines<R>) -> bool {
    let has_opening = (0..SAMPLE).map_while(|ahead| lines.peek(ahead).map(opens_sentence)).any(|opens| opens);
    !has_opening && sample(lines).any(|text| ssf::is_row(&text))
}

/// The script that a treebank's forms spell, if they are in WX. SSF has no `columns`.
pub fn wx_script<R: BufRead>(lines: &mut Lines<R>, columns: Option<&Columns>) -> Option<Script> {
    let form = |text: String| match columns {
        Some(_) if text.starts_with('#') || Columns::declared_by(&text).is_some() => None,
        Some(columns) => columns.row(&text).map(|row| row.form.to_owned()),
        None => text.split_whitespace().nth(1).filter(|_| is_numbered(&text)).map(str::to_owned),
    };
    let forms: Vec<_> = sample(lines).filter_map(form).collect();
    wx::detect(forms.iter().map(String::as_str))
}
