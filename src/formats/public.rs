//! Sentences as the library's users see them: CoNLL-U rows and comments.
//!
//! These types are part of the public interface, which leaves those in `tree` free to change.

use std::ops::Range;

use super::misc::{self, Key};
use super::write::conll;
use crate::tree::pairs::value_of;
use crate::tree::{self, Confusion};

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
    /// The token's bytes in the text that was parsed; empty for a restored NULL.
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
}

impl Sentence {
    /// The value of the comment `# name = value`.
    pub fn comment(&self, name: &str) -> Option<&str> {
        self.comments.iter().find_map(|line| tree::Sentence::comment_value(line, name))
    }

    /// The tokens joined by the spaces between them.
    pub fn text(&self) -> String {
        let bare = |token: &Token| tree::Token {
            touches_next: value_of(&token.misc, Key::SpaceAfter.name()) == "No",
            ..tree::Token::new(&token.form)
        };
        tree::Sentence::new(self.tokens.iter().map(bare).collect()).text()
    }
}

pub fn publish(sentence: tree::Sentence) -> Sentence {
    let row = |token: tree::Token| Token {
        misc: misc::column(&token),
        form: token.form,
        lemma: token.lemma,
        upos: token.upos,
        xpos: token.xpos,
        feats: token.feats,
        head: token.head,
        label: token.label,
        deps: token.deps,
        span: token.span,
        confusion: token.confusion,
    };
    Sentence { comments: conll::comments(&sentence), tokens: sentence.tokens.into_iter().map(row).collect() }
}
