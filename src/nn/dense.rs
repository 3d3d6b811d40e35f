//! An affine layer with int8 weights and 16-bit activations.

use super::kernels::{BLOCK, Kernels, Tile};
use super::{Matrix, Quantized};

/// The kernels and the buffers that they work in, reused from call to call.
pub struct Workspace {
    pub kernels: Kernels,
    rounded: Vec<[i16; 2]>,
    sums: Vec<i32>,
}

impl Default for Workspace {
    fn default() -> Self {
        Self { kernels: Kernels::best(), rounded: Vec::new(), sums: Vec::new() }
    }
}

pub struct Dense {
    inputs: usize,
    tiles: Vec<Tile>,
    scales: Vec<f32>,
    bias: Vec<f32>,
}

/// Rows multiplied at a time, so that their inputs and sums stay in cache.
const STRIP: usize = 32;

impl Dense {
    /// `weights` is `[output][input]`.
    pub fn new(weights: &Quantized, bias: Vec<f32>) -> Self {
        let pairs = weights.cols.div_ceil(2);
        let mut tiles = vec![Tile([0; 2 * BLOCK]); weights.scales.len().div_ceil(BLOCK) * pairs];
        for (output, row) in weights.values.chunks_exact(weights.cols).enumerate() {
            for (input, &value) in row.iter().enumerate() {
                tiles[output / BLOCK * pairs + input / 2].0[output % BLOCK * 2 + input % 2] = value.into();
            }
        }
        Self { inputs: weights.cols, tiles, scales: weights.scales.clone(), bias }
    }

    pub fn outputs(&self) -> usize {
        self.scales.len()
    }

    /// Adds the layer's value for each row of `x` to the same row of `out`.
    pub fn add_to(&self, x: &[f32], out: &mut [f32], work: &mut Workspace) {
        let (pairs, outputs) = (self.inputs.div_ceil(2), self.outputs());
        let width = outputs.next_multiple_of(BLOCK);
        work.rounded.resize(work.rounded.len().max(STRIP * pairs), [0; 2]);
        work.sums.resize(work.sums.len().max(STRIP * width), 0);
        for (x, out) in x.chunks(STRIP * self.inputs).zip(out.chunks_mut(STRIP * outputs)) {
            let (rows, mut steps) = (x.len() / self.inputs, [0.0; STRIP]);
            let (rounded, sums) = (&mut work.rounded[..rows * pairs], &mut work.sums[..rows * width]);
            for ((x, rounded), step) in x.chunks_exact(self.inputs).zip(rounded.chunks_exact_mut(pairs)).zip(&mut steps)
            {
                *step = (work.kernels.quantize)(x, rounded.as_flattened_mut());
            }
            (work.kernels.multiply)(rounded, &self.tiles, pairs, sums);
            for ((out, sums), step) in out.chunks_exact_mut(outputs).zip(sums.chunks_exact(width)).zip(steps) {
                for (((out, &sum), scale), bias) in out.iter_mut().zip(sums).zip(&self.scales).zip(&self.bias) {
                    *out += sum as f32 * (step * scale) + bias;
                }
            }
        }
    }

    pub fn apply(&self, x: &Matrix, work: &mut Workspace) -> Matrix {
        let mut out = Matrix::zeros(x.rows(), self.outputs());
        self.add_to(&x.data, &mut out.data, work);
        out
    }
}
