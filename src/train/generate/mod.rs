//! Synthetic Hindi trees in the register of textbooks, following the treebank's conventions.

mod clause;
mod complex;
mod copula;
mod inflect;
mod lexicon;
mod nominal;
mod non_finite;
mod phrase;
mod rewrite;
mod tense;
mod wordnet_nouns;

pub use wordnet_nouns::wordnet_nouns;

use clause::Plan;
use fastrand::Rng;
pub use lexicon::Lexicon;
use lexicon::pick;
use phrase::Phrase;

use crate::train::inventory::ORIGIN;
use crate::tree::Sentence;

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

    fn chance(&mut self, probability: f32) -> bool {
        self.rng.f32() < probability
    }

    fn deeper<T>(&mut self, make: impl FnOnce(&mut Self) -> T) -> T {
        self.depth += 1;
        let made = make(self);
        self.depth -= 1;
        made
    }

    fn address(&mut self, clause: Phrase) -> Phrase {
        let mut referent = self.referent("name,kin,kin,person");
        referent.many &= self.chance(0.8);
        let oblique = referent.many || self.chance(0.4);
        let mut called = self.bare_noun(&referent, oblique);
        if referent.many {
            // The vocative plural is the oblique without its nasal.
            called.token().form = called.token().form.trim_end_matches('ं').to_owned();
        }
        if self.chance(0.2) {
            called =
                called.before("lwg__rp", Phrase::particle(self.lexicon.word(&mut self.rng, "interjection"), "INJ"));
        }
        match self.rng.usize(..10) {
            0 | 1 => clause.then_mark(",").after("rad", called),
            2 => clause.before("rad", called.then_mark("!")),
            _ => clause.before("rad", called.then_mark(",")),
        }
    }

    /// Someone in a play: a name, known or not, often with a title, or a role.
    fn speaker(&mut self) -> Phrase {
        let mut referent = self.referent("name,name,name,kin,person");
        referent.many = false;
        if referent.noun.is_proper() && self.chance(0.3) {
            referent.noun.word = self.invented_stem() + &self.invented_stem();
        }
        let name = self.bare_noun(&referent, false);
        match referent.noun.is_proper() && self.chance(0.4) {
            true => name.before("pof__cn", Phrase::particle(self.lexicon.word(&mut self.rng, "title"), "NNC")),
            false => name,
        }
    }

    /// A question, an order or a turn in a play, made from a treebank's sentence if the one drawn suits it.
    pub fn rewrite(&mut self, sentence: &Sentence) -> Option<Sentence> {
        let mut rewritten =
            rewrite::new_speaker(sentence, self.speaker()).or_else(|| rewrite::new_mood(sentence, &mut self.rng))?;
        rewritten.set_comment(ORIGIN, "rewritten from a treebank sentence, model-labelled");
        Some(rewritten)
    }

    pub fn sentence(&mut self) -> Sentence {
        self.spare = self.chance(0.4);
        let roll = self.rng.usize(..100);
        let mut phrase = match roll {
            0..9 => self.any_clause(Plan { question: true, ..Plan::default() }),
            9..12 => self.any_clause(Plan::default()).before("adv", Phrase::word("क्या", "क्या", "WQ", "RBP")),
            12..68 => self.any_clause(Plan { may_order: true, ..Plan::default() }),
            68..81 => self.with_non_finite(),
            81..86 => self.report(),
            86..91 => self.relative(),
            _ => self.joined(),
        };
        let ordered = phrase.dependent("k1").is_none() && matches!(phrase.token().feat("tam"), "ao" | "eM");
        if ordered && phrase.token().feat("tam") == "eM" && self.chance(0.25) {
            phrase = phrase.before("adv", clause::adverbial(pick::<&str>(&mut self.rng, &["कृपया", "ज़रा"]), "RB"));
        }
        if roll < 68
            && self.chance(if ordered {
                0.25
            } else if roll < 12 {
                0.12
            } else {
                0.015
            })
        {
            phrase = self.address(phrase);
        }
        let stop = if roll < 12 {
            "?"
        } else if ordered && self.chance(0.3) {
            "!"
        } else {
            "।"
        };
        if self.chance(0.03) && !phrase.starts_with_name() {
            phrase = Phrase::word("-", "-", "SYM", "BLK").before("spr", self.speaker()).after("spn", phrase);
        }
        if !phrase.ends_with_mark() {
            phrase = phrase.after("rsym", Phrase::word(stop, stop, "SYM", "BLK"));
        }
        phrase.into_sentence()
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::tree::chunks::vibhakti;

    #[test]
    fn sentences_are_trees_that_cover_every_karaka_with_its_own_postpositions() {
        let lexicon = Lexicon::new(Vec::new());
        let (mut generator, mut labels) = (Generator::new(&lexicon, 1), BTreeSet::new());
        for sentence in (0..4000).map(|_| generator.sentence()) {
            assert!(sentence.is_tree(), "{}", sentence.text());
            for token in sentence.tokens.iter().filter(|token| token.xpos == "NN") {
                let allowed: &[&str] = match token.label.as_str() {
                    "k1" => &["0", "ने", "को", "से", "द्वारा", "के_द्वारा"],
                    "k3" => &["से", "के_द्वारा"],
                    "k4a" => &["को"],
                    "k5" => &["से"],
                    _ => continue,
                };
                assert!(allowed.contains(&vibhakti(token.feat("vib"))), "{}", sentence.text());
            }
            labels.extend(sentence.tokens.into_iter().map(|token| token.label));
        }
        for label in "k1 k1s k1u k2 k2p k2s k3 k4 k4a k5 k7 k7p k7t pk1 jk1 mk1 r6 r6v rad rd rh rt ccof vmod nmod__relc lwg__neg".split(' ') {
            assert!(labels.contains(label), "{label}");
        }
    }
}
