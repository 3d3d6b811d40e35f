//! Semantic classes from Hindi WordNet (Jain, 2016, chapter 3). Used in training only.

mod database;
pub mod features;
mod numeric;

use std::collections::BTreeMap;

pub use database::{Category, WordNet};

use crate::generate::Noun;
use crate::text::is_devanagari_letter;
use crate::text::normalize::lookup_key;
use crate::train::inventory::CLASS;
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

fn group(lineage: &[&str]) -> Option<&'static (&'static str, &'static str, Option<&'static str>)> {
    lineage.iter().rev().find_map(|node| GROUPS.iter().find(|group| group.0 == *node))
}

impl WordNet {
    fn first_sense_group(&self, lemma: &str) -> Option<&'static (&'static str, &'static str, Option<&'static str>)> {
        group(&self.lineage(*self.senses(lemma, Category::Noun).first()?))
    }

    /// Gives each common noun its coarse class, as a target for the tagger to learn.
    pub fn mark_classes(&self, sentence: &mut Sentence) {
        for token in sentence.tokens.iter_mut().filter(|token| token.xpos == "NN" && token.misc(CLASS).is_empty()) {
            if let Some(group) = self.first_sense_group(&token.lemma) {
                token.set_misc(CLASS, group.1);
            }
        }
    }

    /// Nouns for the generator: those of a treebank or of plain `text` whose senses mostly agree on a class.
    /// WordNet has no genders, so a noun takes its commonest in the treebank, or else the one its ending suggests.
    pub fn nouns(&self, treebank: &[Sentence], text: &[Sentence]) -> Vec<Noun> {
        let mut genders: BTreeMap<String, (&str, i32)> = BTreeMap::new();
        let mut seen = rustc_hash::FxHashSet::default();
        for token in treebank.iter().flat_map(|sentence| &sentence.tokens) {
            seen.insert(lookup_key(&token.form));
            if token.xpos == "NN" {
                genders.entry(lookup_key(&token.lemma)).or_insert((&token.lemma, 0)).1 +=
                    if token.feat("gen") == "f" { 1 } else { -1 };
            }
        }
        for word in text.iter().flat_map(|sentence| &sentence.tokens).map(|token| token.form.as_str()) {
            let stem = word.trim_end_matches(['ा', 'ी', 'े', 'ो']).trim_end_matches(['त', 'न', 'य']);
            let only_a_noun =
                self.senses(word, Category::Adjective).is_empty() && self.senses(stem, Category::Verb).is_empty();
            if only_a_noun && !seen.contains(&lookup_key(word)) {
                genders
                    .entry(lookup_key(word))
                    .or_insert((word, i32::from(word.ends_with(['ी', 'ई']) || word.ends_with("िया"))));
            }
        }
        let noun = |(word, votes): (&str, i32)| {
            let (first, senses) = (self.first_sense_group(word)?, self.senses(word, Category::Noun));
            let agreeing =
                senses.iter().filter(|&&sense| group(&self.lineage(sense)).is_some_and(|other| other.1 == first.1));
            let spelt = word.chars().count() > 2 && word.chars().all(is_devanagari_letter);
            (spelt && 2 * agreeing.count() > senses.len()).then_some(())?;
            Some(Noun {
                word: word.to_owned(), class: first.2?, feminine: votes > 0, inflects: !word.ends_with("ता")
            })
        };
        genders.into_values().filter_map(noun).collect()
    }
}
