//! Semantic classes from Hindi WordNet (Jain, 2016, chapter 3). Used in training only.

mod database;
pub mod features;
mod numeric;

pub use database::{Category, WordNet};

use crate::tree::Sentence;

/// Ontology nodes by English name, the coarse class they fall in, and the generator's class for them.
/// The most specific node of a lineage that is listed here decides.
const GROUPS: &[(&str, &str, Option<&str>)] = &[
    ("person", "person", Some("person")),
    ("mythological character", "person", None),
    ("birds", "animal", Some("bird")),
    ("fauna", "animal", Some("animal")),
    ("flora", "plant", Some("plant")),
    ("edible", "food", Some("food")),
    ("drinkable", "food", Some("drink")),
    ("anatomical", "body", Some("body")),
    ("artifact", "object", Some("thing")),
    ("object", "object", None),
    ("place", "place", Some("place")),
    ("time", "time", None),
    ("disease", "state", Some("illness")),
    ("mental state", "state", Some("feeling")),
    ("state", "state", None),
    ("event", "event", Some("event")),
    ("action", "event", None),
    ("process", "event", None),
    ("group", "group", None),
    ("abstract", "abstract", Some("abstract")),
    ("logos", "abstract", Some("subject")),
];

pub fn group(lineage: &[&str]) -> Option<&'static (&'static str, &'static str, Option<&'static str>)> {
    lineage.iter().rev().find_map(|node| GROUPS.iter().find(|group| group.0 == *node))
}

impl WordNet {
    pub fn first_sense_group(
        &self,
        lemma: &str,
    ) -> Option<&'static (&'static str, &'static str, Option<&'static str>)> {
        group(&self.lineage(*self.senses(lemma, Category::Noun).first()?))
    }

    /// Gives each common noun its coarse class, as a target for the tagger to learn.
    pub fn mark_classes(&self, sentence: &mut Sentence) {
        for token in sentence.tokens.iter_mut().filter(|token| token.xpos == "NN" && token.class.is_empty()) {
            if let Some(group) = self.first_sense_group(&token.lemma) {
                token.class = group.1.to_owned();
            }
        }
    }
}
