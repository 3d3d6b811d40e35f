//! An affine layer with int8 weights and activations.

use crate::model::kernels::{BLOCK, Kernels, Packed};
use crate::model::matrix::{Matrix, Quantized};

/// The kernels and the buffers that they work in, reused from call to call.
pub struct Workspace {
    pub kernels: Kernels,
    rounded: Vec<[i16; 2]>,
    scratch: Vec<u8>,
    sums: Vec<i32>,
}

impl Default for Workspace {
    fn default() -> Self {
        Self { kernels: Kernels::best(), rounded: Vec::new(), scratch: Vec::new(), sums: Vec::new() }
    }
}

pub struct Dense {
    inputs: usize,
    packed: Packed,
    scales: Vec<f32>,
    bias: Vec<f32>,
}

/// Rows multiplied at a time, so that their inputs and sums stay in cache.
const STRIP: usize = 32;

/// The start of a buffer that grows as needed and is never cleared.
fn room<T: Clone + Default>(buffer: &mut Vec<T>, length: usize) -> &mut [T] {
    if buffer.len() < length {
        buffer.resize(length, T::default());
    }
    &mut buffer[..length]
}

impl Dense {
    /// `weights` is `[output][input]`.
    pub fn new(weights: &Quantized, bias: Vec<f32>) -> Self {
        Self { inputs: weights.cols, packed: Packed::new(weights), scales: weights.scales.clone(), bias }
    }

    pub fn outputs(&self) -> usize {
        self.scales.len()
    }

    /// Adds the layer's value for each row of `x` to the same row of `out`.
    pub fn add_to(&self, x: &[f32], out: &mut [f32], work: &mut Workspace) {
        let outputs = self.outputs();
        for (x, out) in x.chunks(STRIP * self.inputs).zip(out.chunks_mut(STRIP * outputs)) {
            self.add_strip(x, out, work);
        }
    }

    /// [`Dense::add_to`] for at most [`STRIP`] rows.
    #[inline]
    fn add_strip(&self, x: &[f32], out: &mut [f32], work: &mut Workspace) {
        let rows = x.len() / self.inputs;
        let pairs = self.inputs.div_ceil(2);
        let outputs = self.outputs();
        let width = outputs.next_multiple_of(BLOCK);
        let rounded = room(&mut work.rounded, rows * pairs);
        let sums = room(&mut work.sums, rows * width);

        let mut steps = [0.0; STRIP];
        for ((x, rounded), step) in x.chunks_exact(self.inputs).zip(rounded.chunks_exact_mut(pairs)).zip(&mut steps) {
            *step = (work.kernels.quantize)(x, rounded.as_flattened_mut());
        }
        self.packed.multiply(rounded, &mut work.scratch, sums);
        for ((out, sums), step) in out.chunks_exact_mut(outputs).zip(sums.chunks_exact(width)).zip(steps) {
            (work.kernels.rescale)(sums, step, &self.scales, &self.bias, out);
        }
    }

    pub fn apply(&self, x: &Matrix, work: &mut Workspace) -> Matrix {
        let mut out = Matrix::zeros(x.rows(), self.outputs());
        self.add_to(&x.data, &mut out.data, work);
        out
    }
}
