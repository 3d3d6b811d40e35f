//! Reading CoNLL-U and CoNLL-X. They share ten columns, so one reader serves both.
//!
//! The Hindi treebank's CoNLL-X packs everything into FEATS as `name-value`. Its morphology becomes
//! `name=value` in FEATS, and the rest is read as MISC.

use super::lines::Line;
use crate::error::{Error, Result};
use crate::formats::misc;
use crate::formats::names::{MORPHOLOGY, misc_key, or_blank};
use crate::tree::pairs::push_pair;
use crate::tree::{OtherRow, Sentence, Token, shape};

/// A row's ten fields as the file spells them.
pub struct Row<'a> {
    id: &'a str,
    form: &'a str,
    lemma: &'a str,
    upos: &'a str,
    xpos: &'a str,
    feats: &'a str,
    head: &'a str,
    label: &'a str,
    pub deps: &'a str,
    misc: &'a str,
}

impl<'a> Row<'a> {
    /// Spaces may stand for tabs when that leaves exactly ten fields.
    pub fn split(line: &'a str) -> Option<Self> {
        let by_tab = line.trim_matches([' ', '\t']).split('\t').map(|field| field.trim_matches(' '));
        Self::from_fields(by_tab).or_else(|| Self::from_fields(line.split_whitespace()))
    }

    fn from_fields(fields: impl Iterator<Item = &'a str>) -> Option<Self> {
        let fields: Vec<_> = fields.collect();
        let [id, form, lemma, upos, xpos, feats, head, label, deps, misc] = fields.try_into().ok()?;
        Some(Self { id, form, lemma, upos, xpos, feats, head, label, deps, misc })
    }

    pub fn fields(&self) -> [&'a str; 10] {
        [self.id, self.form, self.lemma, self.upos, self.xpos, self.feats, self.head, self.label, self.deps, self.misc]
    }

    /// Whether the ID is that of a range such as `1-2`, or of an empty node such as `2.1`.
    fn is_other(&self) -> bool {
        self.id.split_once(['-', '.']).is_some_and(|(first, second)| is_number(first) && is_number(second))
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
        let is_packed = self.feats.split('|').any(|pair| pair.starts_with("chunkId-") || pair.starts_with("cat-"));
        if is_packed {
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
    if row.id.parse() != Ok(id) {
        return Err(Error::syntax(line, format!("expected token number {id}, found `{}`", row.id)));
    }
    if row.form.is_empty() {
        return Err(Error::syntax(line, "the FORM column is empty"));
    }
    let mut token = row.token();
    if gold && row.head != "_" {
        let Ok(head) = row.head.parse() else {
            return Err(Error::syntax(line, format!("HEAD is `{}`, which is not a number", row.head)));
        };
        token.head = Some(head);
    }
    Ok(token)
}

/// Reads one sentence's comments and rows. Without `gold`, the HEAD column is not looked at.
pub fn read(lines: &[Line], gold: bool) -> Result<Sentence> {
    let mut sentence = Sentence::default();
    let mut token_lines = Vec::new();
    for line in lines {
        if line.is_comment() {
            sentence.comments.push(line.text.trim_start().to_owned());
            continue;
        }
        let Some(row) = Row::split(&line.text) else {
            let found = line.text.split('\t').count();
            return Err(Error::syntax(line.number, format!("expected 10 tab-separated columns, found {found}")));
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
