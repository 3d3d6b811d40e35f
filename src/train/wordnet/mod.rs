//! Semantic classes from Hindi WordNet (Jain, 2016, chapter 3). Used in training only.

mod database;
pub mod features;
mod numeric;

pub use database::{Category, WordNet};

use crate::tree::Sentence;
use database::Synset;

/// An ontology node that decides the class of the senses below it.
pub struct Group {
    /// The node's English name.
    node: &'static str,
    /// The coarse class that the tagger learns.
    pub class: &'static str,
    /// The finer class of data/hindi/nouns.tsv, if the generator may borrow these nouns.
    pub generator_class: Option<&'static str>,
}

/// The most specific node of a lineage that is listed here decides.
const GROUPS: &[Group] = &[
    Group { node: "person", class: "person", generator_class: Some("person") },
    Group { node: "mythological character", class: "person", generator_class: None },
    Group { node: "birds", class: "animal", generator_class: Some("bird") },
    Group { node: "fauna", class: "animal", generator_class: Some("animal") },
    Group { node: "flora", class: "plant", generator_class: Some("plant") },
    Group { node: "edible", class: "food", generator_class: Some("food") },
    Group { node: "drinkable", class: "food", generator_class: Some("drink") },
    Group { node: "anatomical", class: "body", generator_class: Some("body") },
    Group { node: "artifact", class: "object", generator_class: Some("thing") },
    Group { node: "object", class: "object", generator_class: None },
    Group { node: "place", class: "place", generator_class: Some("place") },
    Group { node: "time", class: "time", generator_class: None },
    Group { node: "disease", class: "state", generator_class: Some("illness") },
    Group { node: "mental state", class: "state", generator_class: Some("feeling") },
    Group { node: "state", class: "state", generator_class: None },
    Group { node: "event", class: "event", generator_class: Some("event") },
    Group { node: "action", class: "event", generator_class: None },
    Group { node: "process", class: "event", generator_class: None },
    Group { node: "group", class: "group", generator_class: None },
    Group { node: "abstract", class: "abstract", generator_class: Some("abstract") },
    Group { node: "logos", class: "abstract", generator_class: Some("subject") },
];

impl WordNet {
    pub fn group(&self, sense: Synset) -> Option<&'static Group> {
        self.lineage(sense).into_iter().rev().find_map(|node| GROUPS.iter().find(|group| group.node == node))
    }

    pub fn first_sense_group(&self, lemma: &str) -> Option<&'static Group> {
        self.group(*self.senses(lemma, Category::Noun).first()?)
    }

    /// Gives each common noun its coarse class, as a target for the tagger to learn.
    pub fn mark_classes(&self, sentence: &mut Sentence) {
        for token in sentence.tokens.iter_mut().filter(|token| token.xpos == "NN" && token.class.is_empty()) {
            let lemma = if token.lemma.is_empty() { &token.form } else { &token.lemma };
            if let Some(group) = self.first_sense_group(lemma) {
                token.class = group.class.to_owned();
            }
        }
    }
}
