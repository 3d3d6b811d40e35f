//! Nouns that WordNet lends to the generator.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::lexicon::Noun;
use crate::text::normalize::lookup_key;
use crate::text::script::is_devanagari_letter;
use crate::train::wordnet::{Category, Group, WordNet};
use crate::tree::{Sentence, Token};

struct Candidate<'a> {
    word: &'a str,
    /// Votes for the feminine, less those for the masculine.
    feminine_lead: i32,
    /// Votes for an oblique in -े, as रास्ते, less those for one in -ा, as नेता.
    inflecting_lead: i32,
}

/// Nouns for the generator: those of a treebank or of plain `text` whose senses mostly agree on a class.
/// WordNet has no genders, so a noun takes its commonest in the treebank, or else the one its ending suggests.
pub fn wordnet_nouns(wordnet: &WordNet, treebank: &[Sentence], text: &[Sentence]) -> Vec<Noun> {
    let mut candidates = BTreeMap::new();
    let mut seen = FxHashSet::default();
    for token in tokens(treebank) {
        seen.insert(lookup_key(&token.form));
        if token.xpos == "NN" {
            let unseen = Candidate { word: &token.lemma, feminine_lead: 0, inflecting_lead: 0 };
            let candidate = candidates.entry(lookup_key(&token.lemma)).or_insert(unseen);
            candidate.feminine_lead += if token.feat("gen") == "f" { 1 } else { -1 };
            if token.form.ends_with('े') {
                candidate.inflecting_lead += 1;
            } else if token.form.ends_with('ा') && token.feat("case") == "o" {
                candidate.inflecting_lead -= 1;
            }
        }
    }
    for token in tokens(text) {
        let word = token.form.as_str();
        let key = lookup_key(word);
        if can_only_be_a_noun(wordnet, word) && !seen.contains(&key) {
            candidates.entry(key).or_insert(Candidate {
                word,
                feminine_lead: i32::from(looks_feminine(word)),
                inflecting_lead: 0,
            });
        }
    }
    candidates.into_values().filter_map(|candidate| noun(wordnet, candidate)).collect()
}

fn tokens(sentences: &[Sentence]) -> impl Iterator<Item = &Token> {
    sentences.iter().flat_map(|sentence| &sentence.tokens)
}

fn can_only_be_a_noun(wordnet: &WordNet, word: &str) -> bool {
    let verb_stem = word.trim_end_matches(['ा', 'ी', 'े', 'ो']).trim_end_matches(['त', 'न', 'य']);
    wordnet.senses(word, Category::Adjective).is_empty() && wordnet.senses(verb_stem, Category::Verb).is_empty()
}

fn looks_feminine(word: &str) -> bool {
    word.ends_with(['ी', 'ई']) || word.ends_with("िया")
}

fn most_senses_fall_in(wordnet: &WordNet, word: &str, group: &Group) -> bool {
    let senses = wordnet.senses(word, Category::Noun);
    let groups = senses.iter().filter_map(|&sense| wordnet.group(sense));
    let agreeing = groups.filter(|other| other.class == group.class).count();
    2 * agreeing > senses.len()
}

fn noun(wordnet: &WordNet, candidate: Candidate) -> Option<Noun> {
    let word = candidate.word;
    let group = wordnet.first_sense_group(word)?;
    let well_spelt = word.chars().count() > 2 && word.chars().all(is_devanagari_letter);
    if !well_spelt || !most_senses_fall_in(wordnet, word, group) {
        return None;
    }
    let class = group.generator_class?;
    // Where the treebank is silent, only people in -ता, such as विक्रेता, keep their ending.
    let is_agent_noun = class == "person" && word.ends_with("ता");
    Some(Noun {
        word: word.to_owned(),
        class,
        feminine: candidate.feminine_lead > 0,
        inflects: candidate.inflecting_lead > 0 || (candidate.inflecting_lead == 0 && !is_agent_noun),
    })
}
