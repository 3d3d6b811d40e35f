//! The float parameters under training, and their passage to and from a model file.

use super::tape::{Affine, Param};
use crate::error::Result;
use crate::model::file::Sections;
use crate::model::layout::Builder;
use crate::model::matrix::{Matrix, Quantized};

/// Steps either side of zero, in the three large tables and in weights. Using part of a byte's range lets the
/// model compress, and at these levels costs nothing on dev.
const TABLE_LEVELS: i8 = 15;
const WEIGHT_LEVELS: i8 = 20;
/// A table's first values lie within this of zero.
const TABLE_SPREAD: f32 = 0.1;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Table,
    Weights,
    Bias,
}

pub struct Weights {
    /// One for each of `values`.
    pub names: Vec<(String, Kind)>,
    pub values: Vec<Matrix>,
    rng: fastrand::Rng,
}

impl Weights {
    pub fn new(seed: u64) -> Self {
        Self { names: Vec::new(), values: Vec::new(), rng: fastrand::Rng::with_seed(seed) }
    }

    fn add(&mut self, name: String, kind: Kind, rows: usize, cols: usize, spread: f32) -> Param {
        let data = (0..rows * cols).map(|_| (2.0 * self.rng.f32() - 1.0) * spread).collect();
        self.names.push((name, kind));
        self.values.push(Matrix { cols, data });
        Param(self.values.len() - 1)
    }

    /// Writes `values`, which are shaped as these weights, in the model format.
    pub fn export(&self, values: &[Matrix], sections: &mut Sections) {
        for ((name, kind), value) in self.names.iter().zip(values) {
            match kind {
                Kind::Table if name.ends_with(".table") => {
                    sections.put_tensor(name, &Quantized::new(value, TABLE_LEVELS))
                }
                Kind::Table => sections.put_tensor(name, &Quantized::new(value, i8::MAX)),
                Kind::Weights => sections.put_tensor(name, &Quantized::new(&value.transposed(), WEIGHT_LEVELS)),
                Kind::Bias => sections.put_floats(name, &value.data),
            }
        }
    }

    /// Copies from a model every parameter that has the same name and shape, unless `skip` names it.
    pub fn import(&mut self, sections: &Sections, skip: impl Fn(&str) -> bool) {
        for ((name, kind), value) in self.names.iter().zip(&mut self.values) {
            if skip(name) {
                continue;
            }
            let rows = value.rows();
            let cols = value.cols;
            let found = match kind {
                Kind::Table => sections.tensor(name, rows, cols).map(|tensor| tensor.to_matrix()),
                Kind::Weights => sections.tensor(name, cols, rows).map(|tensor| tensor.to_matrix().transposed()),
                Kind::Bias => sections.floats(name, cols).map(|data| Matrix { cols, data }),
            };
            if let Ok(found) = found {
                *value = found;
            }
        }
    }
}

impl Builder for Weights {
    type Table = Param;
    type Dense = Affine;

    fn table(&mut self, name: &str, rows: usize, cols: usize) -> Result<Param> {
        Ok(self.add(name.to_owned(), Kind::Table, rows, cols, TABLE_SPREAD))
    }

    fn dense(&mut self, name: &str, inputs: usize, outputs: usize) -> Result<Affine> {
        let spread = (1.5 / inputs as f32).sqrt();
        let weights = self.add(name.to_owned(), Kind::Weights, inputs, outputs, spread);
        let bias = self.add(format!("{name}.bias"), Kind::Bias, 1, outputs, 0.0);
        if name.starts_with("lstm") && !name.ends_with("recurrent") {
            // The forget gate starts open, so early gradients reach far back.
            self.values[bias.0].data[outputs / 4..outputs / 2].fill(1.0);
        }
        Ok(Affine { weights, bias })
    }
}
