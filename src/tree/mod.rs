//! Sentences, tokens and the shape of dependency trees.
//!
//! Tokens are numbered from 1 and 0 is the root, as in CoNLL. A bare `heads` slice has one entry a
//! node, so `heads[0]` belongs to the root and is never read.

pub(crate) mod edit;
pub(crate) mod lift;
pub(crate) mod nulls;
pub(crate) mod shape;
#[cfg(test)]
pub(crate) mod testing;

use std::ops::Range;

use serde::{Deserialize, Serialize};

named_enum! {
    /// An annotation scheme.
    #[derive(Default)]
    pub enum Scheme ("scheme") {
        /// Karaka relations, as in the Hindi Dependency Treebank.
        #[default]
        Paninian = "paninian",
        /// Universal Dependencies v2.
        Ud = "ud",
    }
}

impl Scheme {
    pub(crate) fn root_label(self) -> &'static str {
        match self {
            Self::Paninian => "main",
            Self::Ud => "root",
        }
    }
}

/// How much the parser doubts one arc. Each score is the chance of being wrong, from 0 to 1.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Confusion {
    /// The chance that the head or the label is wrong.
    pub joint: f32,
    /// The chance that the head is wrong.
    pub head: f32,
    /// The chance that the label is wrong.
    pub label: f32,
    /// Whether `joint` is over the threshold stored in the model.
    pub flagged: bool,
    /// The likeliest heads with their probabilities, best first.
    pub heads: Vec<(usize, f32)>,
    /// The likeliest labels for the chosen head with their probabilities, best first.
    pub labels: Vec<(String, f32)>,
}

/// One word or punctuation mark: a CoNLL-U row, with an empty string for `_`.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Token {
    /// The text as typed.
    pub form: String,
    /// The dictionary form.
    pub lemma: String,
    /// The universal part of speech.
    pub upos: String,
    /// The treebank's part of speech.
    pub xpos: String,
    /// Morphology, as `name=value` pairs joined by `|`.
    pub feats: String,
    /// The head's number, counted from 1; 0 is the root.
    pub head: Option<usize>,
    /// The relation to the head.
    pub label: String,
    /// Enhanced dependencies.
    pub deps: String,
    /// Anything else, as `name=value` pairs joined by `|`.
    pub misc: String,
    /// The token's bytes in the text that was parsed; empty for a token read from a treebank.
    pub span: Range<usize>,
    /// Present on parser output.
    pub confusion: Option<Confusion>,
}

/// A sentence and its annotation.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Sentence {
    /// CoNLL-U comment lines, each with its `#`.
    pub comments: Vec<String>,
    /// The tokens in order.
    pub tokens: Vec<Token>,
    /// Multiword ranges and empty nodes, verbatim, each with the number of tokens before it.
    pub(crate) other_rows: Vec<(usize, String)>,
    /// Where the sentence starts in its file, counted from 1.
    pub(crate) line: usize,
}

/// The `name=value` pairs of a FEATS or MISC column.
pub(crate) fn pairs(column: &str) -> impl Iterator<Item = (&str, &str)> {
    column.split('|').filter(|pair| !pair.is_empty()).map(|pair| pair.split_once('=').unwrap_or((pair, "")))
}

/// Appends a pair to a column, unless its value is empty.
pub(crate) fn push_pair(column: &mut String, name: &str, value: &str) {
    if !value.is_empty() {
        column.extend([if column.is_empty() { "" } else { "|" }, name, "=", value]);
    }
}

/// Replaces a pair in a column; an empty value removes it.
pub(crate) fn set_pair(column: &mut String, name: &str, value: &str) {
    if pairs(column).any(|(key, _)| key == name) {
        let kept: Vec<_> = column.split('|').filter(|pair| pair.split('=').next() != Some(name)).collect();
        *column = kept.join("|");
    }
    push_pair(column, name, value);
}

fn value_of<'a>(column: &'a str, name: &str) -> &'a str {
    pairs(column).find(|(key, _)| *key == name).map_or("", |(_, value)| value)
}

impl Token {
    pub(crate) fn new(form: &str) -> Self {
        Self { form: form.to_owned(), ..Self::default() }
    }

    pub(crate) fn feat(&self, name: &str) -> &str {
        value_of(&self.feats, name)
    }

    pub(crate) fn misc(&self, name: &str) -> &str {
        value_of(&self.misc, name)
    }

    pub(crate) fn set_misc(&mut self, name: &str, value: &str) {
        set_pair(&mut self.misc, name, value);
    }

    /// The treebank's own tag where there is one, else the universal tag.
    pub(crate) fn pos(&self) -> &str {
        if self.xpos.is_empty() { &self.upos } else { &self.xpos }
    }

    /// The tag to show: the universal one in a UD tree, else the treebank's.
    pub(crate) fn shown_pos(&self) -> &str {
        if self.upos.is_empty() { &self.xpos } else { &self.upos }
    }

    /// The chunk's type without its number: `NP` for `NP3`.
    pub(crate) fn chunk(&self) -> &str {
        self.misc("ChunkId").trim_end_matches(|c: char| c.is_ascii_digit()).trim_start_matches("NULL__")
    }

    pub(crate) fn is_chunk_head(&self) -> bool {
        self.misc("ChunkType") != "child"
    }

    pub(crate) fn is_null(&self) -> bool {
        self.form.starts_with("NULL") && self.span.is_empty()
    }

    pub(crate) fn is_punctuation(&self) -> bool {
        !self.form.chars().any(char::is_alphanumeric)
    }

    pub(crate) fn space_after(&self) -> bool {
        self.misc("SpaceAfter") != "No"
    }
}

impl Sentence {
    pub(crate) fn new(tokens: Vec<Token>) -> Self {
        Self { tokens, ..Self::default() }
    }

    /// The value of the comment `# name = value`.
    pub fn comment(&self, name: &str) -> Option<&str> {
        self.comments.iter().find_map(|line| Self::comment_value(line, name))
    }

    pub(crate) fn comment_value<'a>(line: &'a str, name: &str) -> Option<&'a str> {
        let value = line.strip_prefix('#')?.trim_start().strip_prefix(name)?.trim_start().strip_prefix('=')?;
        Some(value.strip_prefix(' ').unwrap_or(value))
    }

    pub(crate) fn set_comment(&mut self, name: &str, value: &str) {
        let line = format!("# {name} = {value}");
        match self.comments.iter_mut().find(|old| Self::comment_value(old, name).is_some()) {
            Some(old) => *old = line,
            None => self.comments.push(line),
        }
    }

    /// The tokens joined by the spaces between them.
    pub fn text(&self) -> String {
        let mut text: String = self
            .tokens
            .iter()
            .flat_map(|token| [token.form.as_str(), if token.space_after() { " " } else { "" }])
            .collect();
        text.truncate(text.trim_end().len());
        text
    }

    /// The token numbered `id`, counted from 1.
    pub(crate) fn token(&self, id: usize) -> &Token {
        &self.tokens[id - 1]
    }

    pub(crate) fn token_mut(&mut self, id: usize) -> &mut Token {
        &mut self.tokens[id - 1]
    }

    pub(crate) fn ids(&self) -> Range<usize> {
        1..self.tokens.len() + 1
    }

    /// One head a node, with the root for any token that has none.
    pub(crate) fn heads(&self) -> Vec<usize> {
        std::iter::once(0).chain(self.tokens.iter().map(|token| token.head.unwrap_or(0))).collect()
    }

    pub(crate) fn children(&self, head: usize) -> impl DoubleEndedIterator<Item = usize> + '_ {
        self.ids().filter(move |&id| self.token(id).head == Some(head))
    }

    pub(crate) fn child(&self, head: usize, label: &str) -> Option<usize> {
        self.children(head).find(|&id| self.token(id).label == label)
    }

    pub(crate) fn is_tree(&self) -> bool {
        self.tokens.iter().all(|token| token.head.is_some()) && shape::is_tree(&self.heads())
    }

    /// The scheme that the labels show, if any does. Some Paninian treebanks also call the root `root`.
    pub(crate) fn scheme(&self) -> Option<Scheme> {
        let has = |labels: &[&str]| self.tokens.iter().any(|token| labels.contains(&token.label.as_str()));
        let chunked = self.tokens.iter().any(|token| token.upos.is_empty() && !token.chunk().is_empty());
        if has(&["main", "rsym", "k1", "k2"]) || (chunked && has(&["root"])) {
            Some(Scheme::Paninian)
        } else {
            has(&["root"]).then_some(Scheme::Ud)
        }
    }
}
