//! AdamW with gradient clipping and a running average of the weights.

use rayon::prelude::*;

use crate::error::Result;
use crate::model::file::Sections;
use crate::model::kernels::widened;
use crate::model::math::dot;
use crate::model::matrix::Matrix;

/// How much of a gradient's running mean, and of its running variance, each step keeps.
const BETA1: f32 = 0.9;
const BETA2: f32 = 0.98;
const EPSILON: f32 = 1e-6;
/// The greatest norm of a step's gradient.
const CLIP: f32 = 1.0;

pub struct Optimizer {
    means: Vec<Matrix>,
    variances: Vec<Matrix>,
    /// The exponential moving average of the weights, which is what a model file receives.
    pub average: Vec<Matrix>,
    pub steps: usize,
}

pub struct Rates {
    pub learning: f32,
    pub decay: f32,
    /// The share of the average that the newest weights replace.
    pub averaging: f32,
}

pub fn zeros_like(values: &[Matrix]) -> Vec<Matrix> {
    values.iter().map(|value| Matrix::zeros(value.rows(), value.cols)).collect()
}

/// Moves `other` into `sum`, leaving zeros, and returns the sum's squared norm.
fn merge(sum: &mut Matrix, other: &mut Matrix) -> f32 {
    for (sum, other) in sum.data.iter_mut().zip(&mut other.data) {
        *sum += std::mem::take(other);
    }
    dot(&sum.data, &sum.data)
}

impl Optimizer {
    pub fn new(values: &[Matrix]) -> Self {
        Self { means: zeros_like(values), variances: zeros_like(values), average: values.to_vec(), steps: 0 }
    }

    /// Takes a step along the sum of the two shards' gradients, and clears them.
    pub fn step(&mut self, values: &mut [Matrix], [first, second]: &mut [Vec<Matrix>; 2], rates: &Rates) {
        let squares: Vec<_> = (&mut *first, second).into_par_iter().map(|(sum, other)| merge(sum, other)).collect();
        let norm = squares.iter().sum::<f32>().sqrt();
        let scale = (CLIP / norm).min(1.0);
        self.steps += 1;
        let mean_bias = 1.0 - BETA1.powi(self.steps as i32);
        let variance_bias = 1.0 - BETA2.powi(self.steps as i32);
        let rate = rates.learning * variance_bias.sqrt() / mean_bias;
        let shrink = 1.0 - rates.learning * rates.decay;
        let parameters = (values, first, &mut self.means, &mut self.variances, &mut self.average);
        parameters.into_par_iter().for_each(|(w, g, m, v, a)| {
            let cells = w.data.iter_mut().zip(&mut g.data).zip(&mut m.data).zip(&mut v.data).zip(&mut a.data);
            widened(|| {
                for ((((weight, grad), mean), variance), average) in cells {
                    let grad = std::mem::take(grad) * scale;
                    // The tiny terms keep idle moments from going subnormal, which is very slow.
                    *mean = BETA1 * *mean + (1.0 - BETA1) * grad + 1e-20;
                    *variance = BETA2 * *variance + (1.0 - BETA2) * grad * grad + 1e-30;
                    *weight = shrink * *weight - rate * *mean / (variance.sqrt() + EPSILON);
                    *average += rates.averaging * (*weight - *average);
                }
            });
        });
    }

    /// Every matrix of a checkpoint, with its section's name.
    fn all<'a>(&'a mut self, values: &'a mut [Matrix]) -> impl Iterator<Item = (String, &'a mut Matrix)> {
        let matrices = values.iter_mut().chain(&mut self.means).chain(&mut self.variances).chain(&mut self.average);
        matrices.enumerate().map(|(index, matrix)| (format!("state.{index}"), matrix))
    }

    pub fn save(&mut self, values: &mut [Matrix], sections: &mut Sections) {
        sections.put_json("steps", &self.steps);
        for (name, matrix) in self.all(values) {
            sections.put_floats(&name, &matrix.data);
        }
    }

    pub fn restore(&mut self, values: &mut [Matrix], sections: &Sections) -> Result<()> {
        self.steps = sections.json("steps")?;
        for (name, matrix) in self.all(values) {
            matrix.data = sections.floats(&name, matrix.data.len())?;
        }
        Ok(())
    }
}
