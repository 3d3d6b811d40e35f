//! Nouns that WordNet lends to the generator.

use std::collections::BTreeMap;

use super::lexicon::Noun;
use crate::text::normalize::lookup_key;
use crate::text::script::is_devanagari_letter;
use crate::train::wordnet::{Category, WordNet, group};
use crate::tree::Sentence;

/// Nouns for the generator: those of a treebank or of plain `text` whose senses mostly agree on a class.
/// WordNet has no genders, so a noun takes its commonest in the treebank, or else the one its ending suggests.
pub fn wordnet_nouns(wordnet: &WordNet, treebank: &[Sentence], text: &[Sentence]) -> Vec<Noun> {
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
            wordnet.senses(word, Category::Adjective).is_empty() && wordnet.senses(stem, Category::Verb).is_empty();
        if only_a_noun && !seen.contains(&lookup_key(word)) {
            genders
                .entry(lookup_key(word))
                .or_insert((word, i32::from(word.ends_with(['ी', 'ई']) || word.ends_with("िया"))));
        }
    }
    let noun = |(word, votes): (&str, i32)| {
        let (first, senses) = (wordnet.first_sense_group(word)?, wordnet.senses(word, Category::Noun));
        let agreeing =
            senses.iter().filter(|&&sense| group(&wordnet.lineage(sense)).is_some_and(|other| other.1 == first.1));
        let spelt = word.chars().count() > 2 && word.chars().all(is_devanagari_letter);
        (spelt && 2 * agreeing.count() > senses.len()).then_some(())?;
        Some(Noun { word: word.to_owned(), class: first.2?, feminine: votes > 0, inflects: !word.ends_with("ता") })
    };
    genders.into_values().filter_map(noun).collect()
}
