//! What a model says about itself: its card, its sizes and its inventories.

use serde::{Deserialize, Serialize};

use super::file::damaged;
use crate::error::Result;
use crate::text::Script;
use crate::tree::Scheme;
use crate::tree::lift::{Encoding, Mark};

/// The description shown with a model.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(default)]
pub struct Card {
    pub name: String,
    pub licence: String,
    pub credit: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shape {
    /// The width of word and character n-gram embeddings; suffix embeddings are half as wide.
    pub embedding: usize,
    /// Hash buckets for n-grams; suffixes have a quarter as many.
    pub buckets: usize,
    /// LSTM units a direction. Every head's width follows from it.
    pub hidden: usize,
    pub layers: usize,
}

impl Shape {
    pub fn input(&self) -> usize {
        2 * self.embedding + self.embedding / 2
    }

    /// The width of the encoder's output: both directions side by side.
    pub fn wide(&self) -> usize {
        2 * self.hidden
    }

    /// The width of the labellers and of the upper tagger.
    pub fn narrow(&self) -> usize {
        self.hidden * 3 / 4
    }

    /// The width of one slot of a transition head.
    pub fn slot(&self) -> usize {
        self.hidden / 2
    }

    /// The layer that the lower tagger reads.
    pub fn tag_layer(&self) -> usize {
        self.layers.saturating_sub(2)
    }

    /// The limits bound the memory that a model file can ask for.
    pub fn is_valid(&self) -> bool {
        (2..=512).contains(&self.embedding)
            && (4..=1 << 20).contains(&self.buckets)
            && (2..=512).contains(&self.hidden)
            && (1..=8).contains(&self.layers)
    }
}

/// One thing that the tagger predicts for every token.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Column {
    pub name: String,
    pub values: Vec<String>,
    /// Whether it reads the top layer. Such columns are computed only on request.
    pub upper: bool,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Meta {
    pub card: Card,
    pub scheme: Scheme,
    pub script: Script,
    pub shape: Shape,
    pub columns: Vec<Column>,
    /// The root's label comes first.
    pub labels: Vec<String>,
    /// For each label, the share of its dependents that lie inside their head's chunk.
    pub inside_chunk: Vec<f32>,
    /// The labels of lifted trees. The plain form of every label comes first, under the label's own index.
    pub marks: Vec<Mark>,
    pub encoding: Encoding,
}

impl Meta {
    pub fn check(&self) -> Result<()> {
        let labels = self.labels.len();
        let sound = self.shape.is_valid()
            && labels > 1
            && self.inside_chunk.len() == labels
            && (0..labels).all(|label| self.marks.get(label) == Some(&Mark::plain(label)))
            && self.marks[labels..].iter().all(|mark| mark.label < labels)
            && self.columns.iter().all(|column| !column.values.is_empty());
        if sound { Ok(()) } else { Err(damaged("its sizes and inventories disagree")) }
    }

    pub fn label_id(&self, label: &str) -> Option<usize> {
        self.labels.iter().position(|known| known == label)
    }
}
