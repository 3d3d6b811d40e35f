//! New sentences for teachers to label (Tang and others, 2019). Teachers know the treebank by heart, so its own
//! sentences show little of how they generalise.

use fastrand::Rng;
use rustc_hash::FxHashMap;

use super::inventory::ORIGIN;
use crate::tree::{Sentence, Token};

/// The share of sentences that are changed, and of their content words.
const SENTENCES: f32 = 0.6;
const WORDS: f32 = 0.3;

/// What two words must share for one to stand in for the other.
#[derive(PartialEq, Eq, Hash)]
struct Kind<'a> {
    pos: &'a str,
    label: &'a str,
    feats: &'a str,
}

impl<'a> Kind<'a> {
    /// `None` for a function word.
    fn of(token: &'a Token) -> Option<Self> {
        let pos = token.shown_pos();
        let is_content = pos.starts_with("NN") || matches!(pos, "JJ" | "VM" | "NOUN" | "PROPN" | "ADJ" | "VERB");
        is_content.then_some(Self { pos, label: &token.label, feats: &token.feats })
    }
}

/// The treebank's content words by tag, relation and morphology.
pub struct Lookalikes<'a>(FxHashMap<Kind<'a>, Vec<&'a Token>>);

impl<'a> Lookalikes<'a> {
    pub fn new(sentences: impl Iterator<Item = &'a Sentence>) -> Self {
        let mut kinds = FxHashMap::<_, Vec<_>>::default();
        let annotated = sentences.filter(|sentence| sentence.comment(ORIGIN).is_none());
        for token in annotated.flat_map(|sentence| &sentence.tokens) {
            if let Some(kind) = Kind::of(token) {
                kinds.entry(kind).or_default().push(token);
            }
        }
        Self(kinds)
    }

    /// Perhaps replaces some words with others of their kind, and returns whether it did. The sentence stays
    /// grammatical, but its tree may no longer be the best.
    pub fn swap(&self, sentence: &mut Sentence, rng: &mut Rng) -> bool {
        if sentence.comment(ORIGIN).is_some() || rng.f32() >= SENTENCES {
            return false;
        }
        let mut changed = false;
        for token in &mut sentence.tokens {
            let Some(kind) = Kind::of(token) else { continue };
            if rng.f32() >= WORDS {
                continue;
            }
            let Some(&other) = self.0.get(&kind).and_then(|others| rng.choice(others)) else { continue };
            if other.form != token.form {
                token.form.clone_from(&other.form);
                token.lemma.clone_from(&other.lemma);
                token.class.clone_from(&other.class);
                changed = true;
            }
        }
        changed
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tree::testing::tree;

    #[test]
    fn only_content_words_of_the_same_kind_change_places() {
        let treebank = [
            tree("मीरा/NNP/NP/3/k1/0_ने ने/PSP/-/1/lwg__psp गाया/VM/VGF/0/main/या"),
            tree(
                "रवि/NNP/NP/5/k1/0_ने ने/PSP/-/1/lwg__psp सीता/NNP/NP/5/k2/0_को को/PSP/-/3/lwg__psp देखा/VM/VGF/0/main/या",
            ),
        ];
        let lookalikes = Lookalikes::new(treebank.iter());
        let rng = &mut Rng::with_seed(1);
        let mut draw = |original: &Sentence| {
            let mut sentence = original.clone();
            assert_eq!(lookalikes.swap(&mut sentence, rng), sentence.text() != original.text());
            sentence.text()
        };
        let texts: std::collections::BTreeSet<_> = (0..1000).map(|_| draw(&treebank[0])).collect();
        assert_eq!(Vec::from_iter(texts), ["मीरा ने गाया", "मीरा ने देखा", "रवि ने गाया", "रवि ने देखा"]);
        let mut generated = treebank[0].clone();
        generated.set_comment(ORIGIN, "generated");
        assert!((0..100).all(|_| draw(&generated) == "मीरा ने गाया"));
    }
}
