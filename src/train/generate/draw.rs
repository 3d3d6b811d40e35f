//! The generator's random choices: of cases, words and frames.

use super::Generator;
use super::frame::Frame;
use super::lexicon::pick;
use super::phrase::Phrase;

/// Cases, each after its weight. Their order decides which one a seed draws, but not how often.
pub type Weights<T> = &'static [(usize, T)];

impl<'a> Generator<'a> {
    pub(super) fn chance(&mut self, probability: f32) -> bool {
        self.rng.f32() < probability
    }

    pub(super) fn one_in(&mut self, times: usize) -> bool {
        self.rng.usize(..times) == 0
    }

    pub(super) fn weighted<T: Copy>(&mut self, cases: Weights<T>) -> T {
        let total: usize = cases.iter().map(|&(weight, _)| weight).sum();
        let mut roll = self.rng.usize(..total);
        for &(weight, case) in cases {
            if roll < weight {
                return case;
            }
            roll -= weight;
        }
        unreachable!("the roll is below the sum of the weights")
    }

    /// A word from the row of data/hindi/words.tsv that is named `kind`.
    pub(super) fn word(&mut self, kind: &str) -> &'static str {
        self.lexicon.word(&mut self.rng, kind)
    }

    /// A word and the tag or label that its row gives it after a slash.
    pub(super) fn annotated_word(&mut self, kind: &str) -> (&'static str, &'static str) {
        self.word(kind).split_once('/').expect("every word of this kind has a slash")
    }

    /// One or more postpositions, separated by spaces.
    pub(super) fn postpositions(&mut self, kind: &str) -> String {
        self.word(kind).replace('_', " ")
    }

    pub(super) fn particle(&mut self, kind: &str, pos: &str) -> Phrase {
        Phrase::particle(self.word(kind), pos)
    }

    pub(super) fn adverbial(&mut self, kind: &str, pos: &str) -> Phrase {
        Phrase::adverbial(self.word(kind), pos)
    }

    pub(super) fn conjunction(&mut self, kind: &str) -> Phrase {
        Phrase::conjunction(self.word(kind))
    }

    pub(super) fn frame(&mut self, suits: impl Fn(&Frame) -> bool) -> &'a Frame {
        self.lexicon.frame(&mut self.rng, suits)
    }

    /// One of a frame's verbs, as data/hindi/verbs.tsv spells it.
    pub(super) fn verb_entry(&mut self, frame: &Frame) -> &'static str {
        pick::<&str>(&mut self.rng, &frame.stems)
    }

    /// A stem that is no word, so that case and agreement are learnt as cues for verbs never seen.
    pub(super) fn invented_stem(&mut self) -> String {
        let mut stem = String::new();
        for kind in ["invented.consonant", "invented.vowel", "invented.consonant", "invented.ending"] {
            let piece = self.word(kind);
            if piece != "-" {
                stem.push_str(piece);
            }
        }
        stem
    }
}
