//! A sentence: its tokens, its comments, and what the parser has to say about it as a whole.

use std::ops::Range;

use super::{Token, shape};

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
    #[cfg(feature = "cli")]
    pub fn root_label(self) -> &'static str {
        match self {
            Self::Paninian => "main",
            Self::Ud => "root",
        }
    }
}

named_enum! {
    pub enum NoticeKind ("notice") {
        Damaged = "damaged-text",
        LegacyFont = "legacy-font",
        Romanised = "romanised",
        OtherScript = "other-script",
    }
}

/// Why a sentence's tree means nothing.
#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    pub kind: NoticeKind,
    pub message: String,
}

/// A CoNLL-U row that is not a token, kept verbatim.
#[derive(Clone, Debug, PartialEq)]
pub struct OtherRow {
    /// The number of tokens before it.
    pub place: usize,
    /// Whether it is a multiword range; otherwise it is an empty node.
    pub is_range: bool,
    pub text: String,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sentence {
    /// CoNLL-U comment lines, each with its `#`.
    pub comments: Vec<String>,
    pub tokens: Vec<Token>,
    pub other_rows: Vec<OtherRow>,
    /// Where the sentence starts in its file, counted from 1.
    pub line: usize,
    /// Why the sentence was not parsed.
    pub error: Option<String>,
    pub notice: Option<Notice>,
}

impl Sentence {
    pub fn new(tokens: Vec<Token>) -> Self {
        Self { tokens, ..Self::default() }
    }

    /// The value of the comment `# name = value`.
    pub fn comment(&self, name: &str) -> Option<&str> {
        self.comments.iter().find_map(|line| Self::comment_value(line, name))
    }

    pub fn comment_value<'a>(line: &'a str, name: &str) -> Option<&'a str> {
        let after_name = line.strip_prefix('#')?.trim_start().strip_prefix(name)?;
        let value = after_name.trim_start().strip_prefix('=')?;
        Some(value.strip_prefix(' ').unwrap_or(value))
    }

    pub fn set_comment(&mut self, name: &str, value: &str) {
        let line = format!("# {name} = {value}");
        match self.comments.iter_mut().find(|old| Self::comment_value(old, name).is_some()) {
            Some(old) => *old = line,
            None => self.comments.push(line),
        }
    }

    /// The tokens joined by the spaces between them.
    pub fn text(&self) -> String {
        let mut text = String::new();
        for token in &self.tokens {
            text.push_str(&token.form);
            if !token.touches_next {
                text.push(' ');
            }
        }
        text.truncate(text.trim_end().len());
        text
    }

    /// The token numbered `id`, counted from 1.
    pub fn token(&self, id: usize) -> &Token {
        &self.tokens[id - 1]
    }

    pub fn token_mut(&mut self, id: usize) -> &mut Token {
        &mut self.tokens[id - 1]
    }

    pub fn ids(&self) -> Range<usize> {
        1..self.tokens.len() + 1
    }

    /// One head a node, with the root for any token that has none.
    pub fn heads(&self) -> Vec<usize> {
        std::iter::once(0).chain(self.tokens.iter().map(|token| token.head.unwrap_or(0))).collect()
    }

    pub fn children(&self, head: usize) -> impl DoubleEndedIterator<Item = usize> + '_ {
        self.ids().filter(move |&id| self.token(id).head == Some(head))
    }

    pub fn child(&self, head: usize, label: &str) -> Option<usize> {
        self.children(head).find(|&id| self.token(id).label == label)
    }

    /// Whether it is a Paninian tree whose every word has a chunk.
    pub fn is_chunked_tree(&self) -> bool {
        self.is_tree() && self.tokens.iter().all(|token| token.upos.is_empty() && token.chunk_id.is_some())
    }

    pub fn is_tree(&self) -> bool {
        self.tokens.iter().all(|token| token.head.is_some()) && shape::is_tree(&self.heads())
    }

    /// The scheme that the labels show, if any does. Some Paninian treebanks also call the root `root`.
    #[cfg(any(feature = "cli", feature = "wasm"))]
    pub fn scheme(&self) -> Option<Scheme> {
        let has = |labels: &[&str]| self.tokens.iter().any(|token| labels.contains(&token.label.as_str()));
        let chunked = self.tokens.iter().any(|token| token.upos.is_empty() && !token.chunk().is_empty());
        if has(&["main", "rsym", "k1", "k2"]) || (chunked && has(&["root"])) {
            Some(Scheme::Paninian)
        } else {
            has(&["root"]).then_some(Scheme::Ud)
        }
    }

    /// The numbers of `head` and everything under it, in order.
    pub fn subtree(&self, head: usize) -> Vec<usize> {
        let heads = self.heads();
        self.ids().filter(|&id| shape::dominates(&heads, head, id)).collect()
    }
}
