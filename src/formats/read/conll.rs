//! Reading CoNLL-U and CoNLL-X. They share ten columns, so one reader serves both.
//!
//! The Hindi treebank's CoNLL-X packs everything into FEATS as `name-value`. Its morphology becomes
//! `name=value` in FEATS, and the rest is read as MISC.

use super::lines::Line;
use crate::error::{Error, Result};
use crate::formats::misc;
use crate::formats::names::{MORPHOLOGY, or_blank, recase};
use crate::tree::pairs::push_pair;
use crate::tree::{OtherRow, Sentence, Token, shape};

/// A row's ten fields. Spaces may stand for tabs when that leaves exactly ten.
pub fn fields(line: &str) -> Option<[&str; 10]> {
    let by_tab: Vec<_> = line.trim_matches([' ', '\t']).split('\t').map(|field| field.trim_matches(' ')).collect();
    by_tab.try_into().ok().or_else(|| line.split_whitespace().collect::<Vec<_>>().try_into().ok())
}

/// Stores the treebank's attributes in a token: morphology in FEATS, the rest in MISC.
pub fn unpack<'a>(token: &mut Token, attributes: impl Iterator<Item = (&'a str, &'a str)>) {
    let (mut morphology, others): (Vec<_>, Vec<_>) = attributes.partition(|(name, _)| MORPHOLOGY.contains(name));
    morphology.sort_unstable();
    morphology.into_iter().for_each(|(name, value)| push_pair(&mut token.feats, name, value));
    others.into_iter().for_each(|(name, value)| misc::read_pair(token, &recase(name, true), value));
}

/// A token as a treebank spells it, where a form that starts with `NULL` is no word.
pub fn treebank_token(form: &str) -> Token {
    Token { is_null: form.starts_with("NULL"), ..Token::new(form) }
}

fn token(row: [&str; 10]) -> Token {
    let [_, _, lemma, upos, xpos, feats, _, label, deps, column] =
        row.map(|field| if field == "_" { String::new() } else { field.to_owned() });
    let mut token = Token { lemma, xpos, label, deps, ..treebank_token(row[1]) };
    misc::read(&mut token, &column);
    if feats.split('|').any(|pair| pair.starts_with("chunkId-") || pair.starts_with("cat-")) {
        unpack(&mut token, feats.split('|').filter_map(|pair| pair.split_once('-')));
    } else {
        (token.upos, token.feats) = (upos, feats);
    }
    token
}

/// Fails if the heads hold a cycle. `line_of` gives a token's line from its number.
pub fn check_acyclic(sentence: &Sentence, line_of: impl Fn(usize) -> usize) -> Result<()> {
    let heads = sentence.heads();
    match sentence.ids().find(|&id| !shape::dominates(&heads, 0, id)) {
        Some(id) => {
            Err(Error::syntax(line_of(id), format!("the heads above `{}` form a cycle", sentence.token(id).form)))
        }
        None => Ok(()),
    }
}

/// Reads one sentence's comments and rows. Without `gold`, the HEAD column is not looked at.
pub fn read(lines: &[Line], gold: bool) -> Result<Sentence> {
    let (mut sentence, mut numbers) = (Sentence::default(), Vec::new());
    for Line { text, number, .. } in lines {
        let fault = |reason: String| Err(Error::syntax(*number, reason));
        if text.trim_start().starts_with('#') {
            sentence.comments.push(text.trim_start().to_owned());
            continue;
        }
        let Some(row) = fields(text) else {
            return fault(format!("expected 10 tab-separated columns, found {}", text.split('\t').count()));
        };
        let expected = sentence.tokens.len() + 1;
        if row[0].split_once(['-', '.']).is_some_and(|(a, b)| a.parse::<usize>().is_ok() && b.parse::<usize>().is_ok())
        {
            let text = row.map(or_blank).join("\t");
            sentence.other_rows.push(OtherRow { place: expected - 1, is_range: row[0].contains('-'), text });
            continue;
        } else if row[0].parse() != Ok(expected) {
            return fault(format!("expected token number {expected}, found `{}`", row[0]));
        } else if row[1].is_empty() {
            return fault("the FORM column is empty".into());
        }
        let mut token = token(row);
        if gold && row[6] != "_" {
            let Ok(head) = row[6].parse() else { return fault(format!("HEAD is `{}`, which is not a number", row[6])) };
            token.head = Some(head);
        }
        sentence.tokens.push(token);
        numbers.push(*number);
    }
    let count = sentence.tokens.len();
    if let Some(id) = sentence.ids().find(|&id| sentence.token(id).head > Some(count)) {
        return Err(Error::syntax(numbers[id - 1], format!("HEAD is past the sentence's {count} tokens")));
    }
    check_acyclic(&sentence, |id| numbers[id - 1])?;
    Ok(sentence)
}
