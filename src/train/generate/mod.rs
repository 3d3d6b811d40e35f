//! Synthetic Hindi trees in the register of textbooks, following the treebank's conventions.
//!
//! Each choice among constructions is an enum with a table of weights beside it. A new construction is a variant, a
//! row in that table and a function that builds its phrase; its words go in data/hindi/words.tsv.
//!
//! A seed's sentences depend on every random draw and on their order, even on a draw whose result goes unused.

mod adjuncts;
mod attribute;
mod case;
mod clause;
mod copula;
mod draw;
mod focus;
mod frame;
mod identity;
mod joined;
mod lexicon;
mod nominal;
mod non_finite;
mod passive;
mod phrase;
mod possession;
mod predicate;
mod pronouns;
mod referent;
mod relative;
mod report;
mod rewrite;
mod sentence;
mod slots;
mod tense;
mod verb_group;
mod wordnet_nouns;

use fastrand::Rng;

pub use lexicon::Lexicon;
pub use wordnet_nouns::wordnet_nouns;

pub struct Generator<'a> {
    lexicon: &'a Lexicon,
    rng: Rng,
    /// How many clauses or possessors enclose what is being made.
    depth: usize,
    /// Whether a subject stands earlier, for अपना to refer to.
    reflexive: bool,
    /// Whether this sentence keeps to few modifiers and adverbials, as a first lesson does.
    spare: bool,
}

impl<'a> Generator<'a> {
    pub fn new(lexicon: &'a Lexicon, seed: u64) -> Self {
        Self { lexicon, rng: Rng::with_seed(seed), depth: 0, reflexive: false, spare: false }
    }

    fn deeper<T>(&mut self, make: impl FnOnce(&mut Self) -> T) -> T {
        self.depth += 1;
        let made = make(self);
        self.depth -= 1;
        made
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::tree::Sentence;
    use crate::tree::chunks::vibhakti;

    #[test]
    fn sentences_are_trees_that_cover_every_karaka_with_its_own_postpositions() {
        let lexicon = Lexicon::new(Vec::new());
        let mut generator = Generator::new(&lexicon, 1);
        let mut labels = BTreeSet::new();
        for sentence in (0..4000).map(|_| generator.sentence()) {
            assert!(sentence.is_tree(), "{}", sentence.text());
            for token in sentence.tokens.iter().filter(|token| token.xpos == "NN") {
                let allowed: &[&str] = match token.label.as_str() {
                    "k1" => &["0", "ने", "को", "से", "द्वारा", "के_द्वारा"],
                    "ras-k2" => &["के_साथ"],
                    "k3" => &["से", "के_द्वारा"],
                    "k4a" => &["को"],
                    "k5" => &["से"],
                    _ => continue,
                };
                assert!(allowed.contains(&vibhakti(token.feat("vib"))), "{}", sentence.text());
            }
            labels.extend(sentence.tokens.into_iter().map(|token| token.label));
        }
        for label in "k1 k1s k1u k2 k2p k2s k3 k4 k4a k5 k7 k7p k7t pk1 jk1 mk1 r6 r6v rad ras-k1 ras-k2 rd rh rt ccof vmod nmod__relc lwg__neg".split(' ') {
            assert!(labels.contains(label), "{label}");
        }
    }

    fn sentences() -> Vec<Sentence> {
        let lexicon = Lexicon::new(Vec::new());
        let mut generator = Generator::new(&lexicon, 2);
        (0..10_000).map(|_| generator.sentence()).collect()
    }

    /// The treebank has two kartas on 3 of the 20,158 verbs that have any, and never k1 beside pk1.
    #[test]
    fn no_verb_has_two_kartas_or_two_complements() {
        for sentence in sentences() {
            for labels in [&["k1", "pk1"][..], &["k1s"], &["k2"]] {
                let mut heads = BTreeSet::new();
                for token in sentence.tokens.iter().filter(|token| labels.contains(&token.label.as_str())) {
                    assert!(heads.insert(token.head), "{}", sentence.text());
                }
            }
        }
    }

    #[test]
    fn every_word_has_a_lemma_and_none_of_the_tables_marks() {
        for sentence in sentences() {
            for token in &sentence.tokens {
                assert!(!token.lemma.is_empty(), "{}", sentence.text());
                assert!(!token.form.contains(['~', '+', '*', '_', '/', '=']), "{}", sentence.text());
            }
        }
    }

    #[test]
    fn a_word_that_is_both_noun_and_verb_comes_as_each() {
        let tokens: Vec<_> = sentences().into_iter().flat_map(|sentence| sentence.tokens).collect();
        for form in ["खाना", "गाना", "सोना", "दिया", "खेल"] {
            for pos in ["NN", "VM"] {
                assert!(tokens.iter().any(|token| token.form == form && token.xpos == pos), "{form} {pos}");
            }
        }
    }

    /// As in the treebank: पिंजरे is `jjmod` in पिंजरे में बंद तोता, but a karaka of है in तोता पिंजरे में बंद है.
    #[test]
    fn an_adjective_governs_its_complement_only_before_a_noun() {
        let mut governors = BTreeSet::new();
        for sentence in sentences() {
            let complements = sentence.tokens.iter().filter(|token| token.label == "jjmod");
            governors.extend(complements.map(|token| sentence.token(token.head.unwrap()).label.clone()));
        }
        assert_eq!(governors, BTreeSet::from(["nmod".to_owned()]));
    }

    #[test]
    fn a_copular_question_has_a_question_word() {
        let lexicon = Lexicon::new(Vec::new());
        let mut generator = Generator::new(&lexicon, 3);
        for _ in 0..1000 {
            let plan = clause::Plan { question: true, ..clause::Plan::default() };
            let sentence = generator.copular_clause(plan).into_sentence();
            assert!(sentence.tokens.iter().any(|token| token.xpos == "WQ"), "{}", sentence.text());
        }
    }
}
