//! Reading CoNLL-U, CoNLL-X, and tables with some of their columns.
//!
//! The Hindi treebank's CoNLL-X packs everything into FEATS as `name-value`. Its morphology becomes
//! `name=value` in FEATS, and the rest is read as MISC.

use super::columns::{Columns, Row};
use super::lines::Line;
use crate::error::{Error, Result};
use crate::formats::misc;
use crate::formats::names::{MORPHOLOGY, misc_key, or_blank};
use crate::text::entities;
use crate::tree::pairs::push_pair;
use crate::tree::{OtherRow, Sentence, Token, shape};

impl Row<'_> {
    /// Whether the ID is that of a range such as `1-2`, or of an empty node such as `2.1`. A spreadsheet's `2.0` is neither.
    fn is_other(&self) -> bool {
        self.id
            .split_once(['-', '.'])
            .is_some_and(|(first, second)| is_number(first) && is_number(second) && second != "0")
    }

    fn other_row(&self, place: usize) -> OtherRow {
        OtherRow { place, is_range: self.id.contains('-'), text: self.fields().map(or_blank).join("\t") }
    }

    /// The token without its head.
    fn token(&self) -> Token {
        let mut token = Token {
            lemma: unblank(self.lemma).to_owned(),
            xpos: unblank(self.xpos).to_owned(),
            label: unblank(self.label).to_owned(),
            deps: unblank(self.deps).to_owned(),
            ..treebank_token(self.form)
        };
        misc::read(&mut token, unblank(self.misc));
        for (name, value) in self.others.iter().filter(|(_, value)| !matches!(*value, "" | "_" | "*")) {
            misc::read_pair(&mut token, name, &value.replace('|', "/"));
        }
        let is_packed = self.feats.split('|').any(|pair| pair.starts_with("chunkId-") || pair.starts_with("cat-"));
        if is_packed {
            token.lemma = entities::decode(&token.lemma);
            unpack(&mut token, self.feats.split('|').filter_map(|pair| pair.split_once('-')));
        } else {
            token.upos = unblank(self.upos).to_owned();
            token.feats = unblank(self.feats).to_owned();
        }
        token
    }
}

pub fn is_number(text: &str) -> bool {
    text.parse::<usize>().is_ok()
}

pub fn unblank(field: &str) -> &str {
    if field == "_" { "" } else { field }
}

/// Stores the treebank's attributes in a token: morphology in FEATS, the rest in MISC.
pub fn unpack<'a>(token: &mut Token, attributes: impl Iterator<Item = (&'a str, &'a str)>) {
    let (mut morphology, others): (Vec<_>, Vec<_>) = attributes.partition(|(name, _)| MORPHOLOGY.contains(name));
    morphology.sort_unstable();
    for (name, value) in morphology {
        push_pair(&mut token.feats, name, value);
    }
    for (name, value) in others {
        misc::read_pair(token, &misc_key(name), value);
    }
}

/// A token as a treebank spells it, where a form that starts with `NULL` is no word.
pub fn treebank_token(form: &str) -> Token {
    Token { is_null: form.starts_with("NULL"), ..Token::new(form) }
}

/// Fails if the heads hold a cycle. `line_of` gives a token's line from its number.
pub fn check_acyclic(sentence: &Sentence, line_of: impl Fn(usize) -> usize) -> Result<()> {
    let heads = sentence.heads();
    if let Some(id) = sentence.ids().find(|&id| !shape::dominates(&heads, 0, id)) {
        let reason = format!("the heads above `{}` form a cycle", sentence.token(id).form);
        return Err(Error::syntax(line_of(id), reason));
    }
    Ok(())
}

/// The token of a row that should be the sentence's `id`th.
fn read_token(row: &Row, id: usize, line: usize, gold: bool) -> Result<Token> {
    if !row.id.is_empty() && row.id.parse() != Ok(id) {
        return Err(Error::syntax(line, format!("expected token number {id}, found `{}`", row.id)));
    }
    if row.form.is_empty() {
        return Err(Error::syntax(line, "the FORM column is empty"));
    }
    let mut token = row.token();
    if gold && !unblank(row.head).is_empty() {
        let Ok(head) = row.head.parse() else {
            return Err(Error::syntax(line, format!("HEAD is `{}`, which is not a number", row.head)));
        };
        token.head = Some(head);
    }
    Ok(token)
}

fn wrong_width(line: &Line, columns: &Columns) -> Error {
    let (wanted, found) = (columns.count(), line.text.split('\t').count());
    let reason = format!("expected {wanted} tab-separated columns, found {found}");
    Error::syntax(line.number, format!("{reason}; a first row such as `ID FORM HEAD DEPREL` can name others"))
}

/// Reads one sentence's comments and rows. Without `gold`, the HEAD column is not looked at.
pub fn read(lines: &[Line], columns: &Columns, gold: bool) -> Result<Sentence> {
    let mut sentence = Sentence::default();
    let mut token_lines = Vec::new();
    for line in lines {
        if let Some(declared) = Columns::declared_by(&line.text) {
            // What is written has the ten usual columns, so a comment that names others would be false.
            if !line.is_comment() || declared != Columns::default() {
                continue;
            }
        }
        if line.is_comment() {
            sentence.comments.push(line.text.trim_start().to_owned());
            continue;
        }
        let Some(row) = columns.row(&line.text) else {
            return Err(wrong_width(line, columns));
        };
        let tokens_before = sentence.tokens.len();
        if row.is_other() {
            sentence.other_rows.push(row.other_row(tokens_before));
        } else {
            sentence.tokens.push(read_token(&row, tokens_before + 1, line.number, gold)?);
            token_lines.push(line.number);
        }
    }
    let line_of = |id: usize| token_lines[id - 1];
    let count = sentence.tokens.len();
    if let Some(id) = sentence.ids().find(|&id| sentence.token(id).head.is_some_and(|head| head > count)) {
        return Err(Error::syntax(line_of(id), format!("HEAD is past the sentence's {count} tokens")));
    }
    check_acyclic(&sentence, line_of)?;
    Ok(sentence)
}
