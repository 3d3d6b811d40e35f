//! What a training run is given: its data, its settings and the models that it starts from.

use super::augment::Augmentation;
use super::inventory;
use crate::model::Model;
use crate::model::file::Sections;
use crate::model::meta::{Card, Shape};
use crate::model::vocabulary::Vocabulary;
use crate::tree::Sentence;
use crate::tree::lift::Encoding;

/// Training sentences, of which each epoch draws `weight` times their number.
pub struct Corpus {
    pub sentences: Vec<Sentence>,
    pub weight: f32,
}

impl Corpus {
    pub fn is_distilled(&self) -> bool {
        self.sentences.first().is_some_and(inventory::is_distilled)
    }
}

/// Its `Debug` form is part of a checkpoint's fingerprint.
#[derive(Clone, Debug)]
pub struct Settings {
    pub card: Card,
    pub shape: Shape,
    /// The most words that get an embedding of their own.
    pub words: usize,
    pub encoding: Encoding,
    pub augmentation: Augmentation,
    pub epochs: usize,
    pub batch_tokens: usize,
    pub learning_rate: f32,
    pub dropout: f32,
    pub seed: u64,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            card: Card::default(),
            shape: Shape { embedding: 64, buckets: 8192, hidden: 128, layers: 3 },
            words: 13_000,
            encoding: Encoding::default(),
            augmentation: Augmentation::default(),
            epochs: 40,
            batch_tokens: 1000,
            learning_rate: 0.004,
            dropout: 0.33,
            seed: 1,
        }
    }
}

/// What training may start from besides its data.
#[derive(Default)]
pub struct Sources {
    /// Holds semantic classes or Urdu spellings, if any; its words are replaced.
    pub vocabulary: Vocabulary,
    /// A model to fine-tune.
    pub init: Option<Sections>,
    pub teachers: Vec<Model>,
    /// The text of a file of word vectors.
    pub vectors: String,
}
