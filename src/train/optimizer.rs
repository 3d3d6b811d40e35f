//! AdamW with gradient clipping and a running average of the weights.

use rayon::prelude::*;

use crate::error::Result;
use crate::model::file::Sections;
use crate::model::kernels::float::widened;
use crate::model::math::dot;
use crate::model::matrix::Matrix;

const BETAS: [f32; 2] = [0.9, 0.98];
const CLIP: f32 = 1.0;

pub struct Optimizer {
    moments: [Vec<Matrix>; 2],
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

impl Optimizer {
    pub fn new(values: &[Matrix]) -> Self {
        Self { moments: [zeros_like(values), zeros_like(values)], average: values.to_vec(), steps: 0 }
    }

    /// Takes a step along the sum of the two shards' gradients, and clears them.
    pub fn step(&mut self, values: &mut [Matrix], [first, second]: &mut [Vec<Matrix>; 2], rates: &Rates) {
        let squares: Vec<_> = (&mut *first, second)
            .into_par_iter()
            .map(|(sum, other)| {
                sum.data.iter_mut().zip(&mut other.data).for_each(|(sum, other)| *sum += std::mem::take(other));
                dot(&sum.data, &sum.data)
            })
            .collect();
        let scale = (CLIP / squares.iter().sum::<f32>().sqrt()).min(1.0);
        self.steps += 1;
        let [bias1, bias2] = BETAS.map(|beta| 1.0 - beta.powi(self.steps as i32));
        let (rate, shrink) = (rates.learning * bias2.sqrt() / bias1, 1.0 - rates.learning * rates.decay);
        let [means, variances] = &mut self.moments;
        (values, first, means, variances, &mut self.average).into_par_iter().for_each(|(w, g, m, v, a)| {
            let rows = w.data.iter_mut().zip(&mut g.data).zip(&mut m.data).zip(&mut v.data).zip(&mut a.data);
            widened(|| {
                for ((((weight, grad), mean), variance), average) in rows {
                    let grad = std::mem::take(grad) * scale;
                    // The tiny terms keep idle moments from going subnormal, which is very slow.
                    *mean = BETAS[0] * *mean + (1.0 - BETAS[0]) * grad + 1e-20;
                    *variance = BETAS[1] * *variance + (1.0 - BETAS[1]) * grad * grad + 1e-30;
                    *weight = shrink * *weight - rate * *mean / (variance.sqrt() + 1e-6);
                    *average += rates.averaging * (*weight - *average);
                }
            });
        });
    }

    fn all<'a>(&'a mut self, values: &'a mut [Matrix]) -> impl Iterator<Item = (String, &'a mut Matrix)> {
        let matrices = values.iter_mut().chain(self.moments.iter_mut().flatten()).chain(&mut self.average);
        matrices.enumerate().map(|(index, matrix)| (format!("state.{index}"), matrix))
    }

    pub fn save(&mut self, values: &mut [Matrix], sections: &mut Sections) {
        sections.put_json("steps", &self.steps);
        self.all(values).for_each(|(name, matrix)| sections.put_floats(&name, &matrix.data));
    }

    pub fn restore(&mut self, values: &mut [Matrix], sections: &Sections) -> Result<()> {
        self.steps = sections.json("steps")?;
        for (name, matrix) in self.all(values) {
            matrix.data = sections.floats(&name, matrix.data.len())?;
        }
        Ok(())
    }
}
