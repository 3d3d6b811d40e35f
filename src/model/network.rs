//! The quantised network and its encoder.

use std::ops::Range;

use super::file::Sections;
use super::kernels::widened;
use super::layout::{Builder, Layout};
use super::meta::Shape;
use super::vocabulary::{Features, bag_weight};
use crate::error::Result;
use crate::model::layers::dense::{Dense, Workspace};
use crate::model::layers::lstm;
use crate::model::math::add_scaled;
use crate::model::matrix::{Matrix, Quantized};

pub type Network = Layout<Quantized, Dense>;

impl Builder for &Sections {
    type Table = Quantized;
    type Dense = Dense;

    fn table(&mut self, name: &str, rows: usize, cols: usize) -> Result<Quantized> {
        self.tensor(name, rows, cols)
    }

    fn dense(&mut self, name: &str, inputs: usize, outputs: usize) -> Result<Dense> {
        let weights = self.tensor(name, outputs, inputs)?;
        let bias = self.floats(&format!("{name}.bias"), outputs)?;
        Ok(Dense::new(&weights, bias))
    }
}

/// One sentence after the encoder. Row 0 is the root.
pub struct Encoded {
    /// Each node's row in the word table.
    pub words: Vec<usize>,
    /// What the lower tagger reads.
    pub lower: Matrix,
    /// What the parsers and the upper tagger read.
    pub top: Matrix,
}

impl Network {
    /// Encodes sentences together. A sentence's result does not depend on the others.
    pub fn encode(&self, shape: Shape, sentences: &[Vec<Features>], work: &mut Workspace) -> Vec<Encoded> {
        let ranges = ranges(sentences.iter().map(Vec::len));
        let schedule = lstm::schedule(&ranges);
        let mut x = self.embed(shape, sentences);
        let mut lower = Vec::new();
        for (index, layer) in self.lstm.iter().enumerate() {
            let mut y = lstm::bilstm(layer, &x, &schedule, work);
            // The first layer's input has another width, so it has no residual connection.
            if index > 0 {
                widened(
                    #[inline(always)]
                    || add_scaled(&mut y.data, &x.data, 1.0),
                );
            }
            x = y;
            if index == shape.tag_layer() {
                lower = split_rows(&x, &ranges);
            }
        }
        let top = split_rows(&x, &ranges);

        let mut encoded = Vec::with_capacity(sentences.len());
        for ((features, lower), top) in sentences.iter().zip(lower).zip(top) {
            let words = features.iter().map(|token| token.word).collect();
            encoded.push(Encoded { words, lower, top });
        }
        encoded
    }

    /// One row a node: its word's embedding, then its n-grams', then its suffixes'.
    fn embed(&self, shape: Shape, sentences: &[Vec<Features>]) -> Matrix {
        let nodes = sentences.iter().map(Vec::len).sum();
        let mut x = Matrix::zeros(nodes, shape.input());
        for (row, features) in sentences.iter().flatten().enumerate() {
            let (word, rest) = x.row_mut(row).split_at_mut(shape.embedding);
            let (grams, suffixes) = rest.split_at_mut(shape.embedding);
            self.words.add_row(features.word, 1.0, word);
            add_bag(&self.grams, &features.grams, grams);
            add_bag(&self.suffixes, &features.suffixes, suffixes);
        }
        x
    }
}

fn add_bag(table: &Quantized, bag: &[usize], sums: &mut [f32]) {
    let weight = bag_weight(bag.len());
    widened(
        #[inline(always)]
        || {
            for &row in bag {
                table.add_row(row, weight, sums);
            }
        },
    );
}

fn split_rows(x: &Matrix, ranges: &[Range<usize>]) -> Vec<Matrix> {
    let cols = x.cols;
    ranges.iter().map(|rows| Matrix { cols, data: x.data[rows.start * cols..rows.end * cols].to_vec() }).collect()
}

/// The rows of consecutive sentences with these lengths.
pub fn ranges(lengths: impl Iterator<Item = usize>) -> Vec<Range<usize>> {
    let mut ranges = Vec::new();
    let mut start = 0;
    for length in lengths {
        ranges.push(start..start + length);
        start += length;
    }
    ranges
}
