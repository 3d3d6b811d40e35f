//! A frame's verb: its stem, and the conjunct word before it or the verb that always follows it.

use super::Generator;
use super::clause::Draft;
use super::frame::Frame;
use super::phrase::Phrase;
use crate::text::inflect::{Agreement, adjective};

pub struct Predicate {
    /// बंद in बंद करना.
    pub conjunct: Option<&'static str>,
    pub stem: String,
    /// जा in ले जाना.
    pub follower: Option<&'static str>,
}

impl Predicate {
    pub fn parse(entry: &'static str) -> Self {
        let (conjunct, verbs) = match entry.split_once('+') {
            Some((conjunct, verbs)) => (Some(conjunct), verbs),
            None => (None, entry),
        };
        match verbs.split_once('~') {
            Some((stem, follower)) => Self { conjunct, stem: stem.to_owned(), follower: Some(follower) },
            None => Self { conjunct, stem: verbs.to_owned(), follower: None },
        }
    }

    pub fn is_one_word(&self) -> bool {
        self.conjunct.is_none() && self.follower.is_none()
    }

    /// The stem that carries the tense.
    pub fn inflected(&self) -> &str {
        self.follower.unwrap_or(&self.stem)
    }
}

impl Generator<'_> {
    pub(super) fn predicate(&mut self, frame: &Frame) -> Predicate {
        let mut predicate = Predicate::parse(self.verb_entry(frame));
        if predicate.conjunct.is_none() && frame.stems.len() > 2 && self.chance(0.05) {
            predicate.stem = self.invented_stem();
        }
        predicate
    }

    /// With no karma and a marked karta, the verb agrees with its conjunct noun: उसने मेहनत की.
    pub(super) fn conjunct_agreement(&self, predicate: &Predicate, frame: &Frame) -> Option<Agreement> {
        let feminine = self.lexicon.lists("conjunct.feminine", predicate.conjunct?);
        frame
            .slot("k2")
            .is_none_or(|slot| slot.marker.is_some())
            .then_some(Agreement { feminine, ..Agreement::default() })
    }

    /// The noun or adjective of a conjunct verb.
    pub(super) fn conjunct_phrase(&self, word: &str, draft: &mut Draft) -> Phrase {
        if self.lexicon.lists("conjunct.adjective", word) {
            let invariable = self.lexicon.lists("adj.invariable", word);
            let with = draft.described.filter(|_| !invariable).unwrap_or_default();
            return Phrase::word(&adjective(word, with, false), word, "JJ", "JJP");
        }
        let noun = Phrase::adverbial(word, "NN");
        match draft.owner.take() {
            Some(owner) => noun.before("r6-k2", owner),
            None => noun,
        }
    }
}
