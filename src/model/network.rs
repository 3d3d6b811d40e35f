//! The quantised network and its encoder.

use super::file::Sections;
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
        Ok(Dense::new(&self.tensor(name, outputs, inputs)?, self.floats(&format!("{name}.bias"), outputs)?))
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
        let mut x = Matrix::zeros(sentences.iter().map(Vec::len).sum(), shape.input());
        for (row, features) in sentences.iter().flatten().enumerate() {
            let (word, rest) = x.row_mut(row).split_at_mut(shape.embedding);
            let (grams, suffixes) = rest.split_at_mut(shape.embedding);
            self.words.add_row(features.word, 1.0, word);
            for (table, bag, sums) in
                [(&self.grams, &features.grams, grams), (&self.suffixes, &features.suffixes, suffixes)]
            {
                bag.iter().for_each(|&row| table.add_row(row, bag_weight(bag.len()), sums));
            }
        }
        let ranges = ranges(sentences.iter().map(Vec::len));
        let schedule = lstm::schedule(&ranges);
        let split = |x: &Matrix| -> Vec<_> {
            let part = |rows: &std::ops::Range<usize>| x.data[rows.start * x.cols..rows.end * x.cols].to_vec();
            ranges.iter().map(|rows| Matrix { cols: x.cols, data: part(rows) }).collect()
        };
        let mut lower = Vec::new();
        for (index, layer) in self.lstm.iter().enumerate() {
            let mut y = lstm::bilstm(layer, &x, &schedule, work);
            if index > 0 {
                add_scaled(&mut y.data, &x.data, 1.0);
            }
            x = y;
            if index == shape.tag_layer() {
                lower = split(&x);
            }
        }
        let words = sentences.iter().map(|features| features.iter().map(|token| token.word).collect());
        words.zip(lower).zip(split(&x)).map(|((words, lower), top)| Encoded { words, lower, top }).collect()
    }
}

/// The rows of consecutive sentences with these lengths.
pub fn ranges(lengths: impl Iterator<Item = usize>) -> Vec<std::ops::Range<usize>> {
    lengths.scan(0, |end, length| Some(std::mem::replace(end, *end + length)..*end)).collect()
}
