//! What goes into the pipeline and what comes out, and how a sentence is made ready for it.

use serde::{Deserialize, Serialize};

use crate::formats::misc;
use crate::grammar::constraint::Readings;
use crate::parse::Vote;
use crate::text::dress::Dress;
use crate::tree::{Sentence, Token};

/// An arc that a person has fixed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Arc"))]
pub struct Pin {
    pub id: usize,
    pub head: usize,
    pub label: String,
}

/// One sentence to parse.
#[derive(Clone, Default)]
pub struct Job {
    pub sentence: Sentence,
    /// Arcs that the tree must have.
    pub pins: Vec<Pin>,
    /// Whether the sentence's own annotation stands, to be scored rather than replaced.
    pub keep: bool,
    /// Whether the network reads markers and symbols too, so that the working is numbered as the tokens are.
    pub reads_dress: bool,
}

/// A parsed sentence, with the working behind it. The working numbers the tokens without their dress, and before
/// any NULL was added.
#[derive(Default)]
pub struct Analysis {
    pub sentence: Sentence,
    pub votes: Vec<Vote>,
    /// `[dependent][head]`.
    #[cfg(any(feature = "wasm", test))]
    pub marginals: crate::model::matrix::Matrix,
    /// What the calibrator read of each arc.
    #[cfg(feature = "cli")]
    pub evidence: Vec<[f32; crate::confusion::evidence::FEATURES]>,
    pub readings: Option<Readings>,
    pub dress: Dress,
    /// The arcs into the dress, which every parser shares.
    pub dress_arcs: Vec<Pin>,
}

/// What the parser may not overrule.
pub struct Fixed {
    pub pins: Vec<Pin>,
    /// The sentence with its own annotation, where that stands.
    pub given: Option<Sentence>,
}

impl Fixed {
    pub(super) fn has_arc_into(&self, id: usize) -> bool {
        let is_given = self.given.as_ref().is_some_and(|given| given.token(id).head.is_some());
        is_given || self.pins.iter().any(|pin| pin.id == id)
    }
}

impl Job {
    pub fn new(sentence: Sentence) -> Self {
        Self { sentence, ..Self::default() }
    }

    /// The bare tokens, and what is fixed about them.
    pub(super) fn prepare(self) -> (Sentence, Fixed) {
        let Self { mut sentence, pins, keep, .. } = self;
        let given = keep.then(|| sentence.clone());
        sentence.tokens.iter_mut().for_each(strip);
        sentence.other_rows.retain(|row| row.is_range);
        sentence.error = None;
        sentence.notice = None;
        (sentence, Fixed { pins, given })
    }
}

/// Leaves the token and what is not a parser's annotation.
pub(super) fn strip(token: &mut Token) {
    misc::forget_annotation(token);
    let old = std::mem::take(token);
    *token = Token {
        form: old.form,
        span: old.span,
        touches_next: old.touches_next,
        is_null: old.is_null,
        heir: old.heir,
        is_orphan: old.is_orphan,
        entity: old.entity,
        entity_confusion: old.entity_confusion,
        class: old.class,
        semantic: old.semantic,
        misc_as_read: old.misc_as_read,
        ..Token::default()
    };
}

impl Fixed {
    /// Puts the new arcs and their scores on the annotation that was given, if any was.
    pub(super) fn restore_annotation(self, parsed: &mut Sentence) {
        let Some(mut given) = self.given else { return };
        for (token, new) in given.tokens.iter_mut().zip(std::mem::take(&mut parsed.tokens)) {
            misc::lift_scores(token);
            let same_arc = token.head == new.head && token.label == new.label;
            let audited = token.confusion.take().filter(|_| same_arc);
            token.head = new.head;
            token.label = new.label;
            token.confusion = new.confusion;
            // Scores that came with the file may be from a model that never saw it, so they stand until the arc is pinned.
            if let (Some(own), Some(audited)) = (&mut token.confusion, audited)
                && own.joint > 0.0
            {
                own.joint = audited.joint;
                own.head = audited.head;
                own.label = audited.label;
                own.flagged = audited.flagged;
            }
        }
        *parsed = given;
    }
}
