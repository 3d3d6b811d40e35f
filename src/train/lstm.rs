//! The LSTM recurrence and its backward pass through time.

use super::tape::{Backward, Node, Param, Tape, view};
use crate::model::kernels::float::{View, add_product};
use crate::model::kernels::widened;
use crate::model::math::{add_scaled, sigmoid, tanh};
use crate::model::matrix::Matrix;

/// Input, forget, candidate and output, which lie side by side in that order.
const GATES: usize = 4;

/// One direction's run over a batch: what the forward pass leaves for the backward one.
/// The matrices are in step order, with one row for each entry of `steps`.
struct Trace<'a> {
    /// `[step][slot]`: the batch's row that each unfinished sentence has reached.
    steps: &'a [Vec<usize>],
    /// Units in the layer.
    size: usize,
    /// `[slot][unit]`: the dropout on the recurrent input.
    mask: Vec<f32>,
    /// The gates' activations, until the backward pass replaces them with gradients.
    gates: Matrix,
    /// The recurrent input, after dropout.
    fed: Matrix,
    /// The cell before the step.
    before: Matrix,
    /// The tanh of the cell after the step.
    squashed: Matrix,
}

impl<'a> Tape<'a> {
    /// Runs one direction over `projected`, the gates' input terms, in the order of `steps`.
    /// The recurrent input has one dropout mask a sentence (Gal and Ghahramani, 2016).
    pub fn recur(&mut self, projected: Node, weights: Param, steps: &'a [Vec<usize>], dropout: f32) -> Node {
        let rows = self.values[projected.0].rows();
        let size = self.params[weights.0].rows();
        let mut trace = Trace {
            steps,
            size,
            mask: self.mask(steps[0].len() * size, dropout),
            gates: Matrix { cols: GATES * size, data: Vec::with_capacity(rows * GATES * size) },
            fed: Matrix::zeros(rows, size),
            before: Matrix::zeros(rows, size),
            squashed: Matrix::zeros(rows, size),
        };
        let y = trace.forward(&self.values[projected.0], &self.params[weights.0]);
        self.push(y, move |pass, dy| trace.backward(pass, &dy, projected, weights))
    }
}

impl Trace<'_> {
    /// The hidden states, in the order of the batch's rows.
    fn forward(&mut self, projected: &Matrix, weights: &Matrix) -> Matrix {
        let size = self.size;
        let Self { steps, mask, gates, fed, before, squashed, .. } = self;
        let mut hidden = vec![0.0; mask.len()];
        let mut cell = vec![0.0; mask.len()];
        let mut y = Matrix::zeros(projected.rows(), size);
        let mut start = 0;
        for step in steps.iter() {
            let part = start * size..(start + step.len()) * size;
            for &row in step {
                gates.data.extend_from_slice(projected.row(row));
            }
            for ((fed, hidden), mask) in fed.data[part.clone()].iter_mut().zip(&hidden).zip(mask.iter()) {
                *fed = hidden * mask;
            }
            before.data[part.clone()].copy_from_slice(&cell[..part.len()]);
            add_product(&mut gates.data[GATES * part.start..], View::new(&fed.data[part], size), view(weights));
            for (slot, &row) in step.iter().enumerate() {
                let cell = &mut cell[slot * size..][..size];
                let hidden = &mut hidden[slot * size..][..size];
                widened(|| advance(gates.row_mut(start + slot), cell, squashed.row_mut(start + slot), hidden));
                y.row_mut(row).copy_from_slice(hidden);
            }
            start += step.len();
        }
        y
    }

    /// Adds to the gradients of `projected` and `weights`, given `dy` for the hidden states.
    fn backward(self, pass: &mut Backward, dy: &Matrix, projected: Node, weights: Param) {
        let Self { steps, size, mask, mut gates, fed, before, squashed } = self;
        let transposed = pass.params[weights.0].transposed();
        let mut d_fed = vec![0.0; mask.len()];
        let mut d_cell = vec![0.0; mask.len()];
        let mut d_hidden = vec![0.0; size];
        let mut start = gates.rows();
        for step in steps.iter().rev() {
            start -= step.len();
            for (slot, &row) in step.iter().enumerate() {
                let at = start + slot;
                let part = slot * size..(slot + 1) * size;
                let from_next_step = d_fed[part.clone()].iter().zip(&mask[part.clone()]);
                for ((d_hidden, dy), (d_fed, mask)) in d_hidden.iter_mut().zip(dy.row(row)).zip(from_next_step) {
                    *d_hidden = dy + d_fed * mask;
                }
                widened(|| retreat(gates.row_mut(at), before.row(at), squashed.row(at), &d_hidden, &mut d_cell[part]));
                add_scaled(pass.grad(projected).row_mut(row), gates.row(at), 1.0);
            }
            let d_gates = &gates.data[start * gates.cols..(start + step.len()) * gates.cols];
            let d_fed = &mut d_fed[..step.len() * size];
            d_fed.fill(0.0);
            add_product(d_fed, View::new(d_gates, gates.cols), view(&transposed));
        }
        add_product(&mut pass.param_grads[weights.0].data, view(&fed).t(), view(&gates));
    }
}

#[inline(always)]
fn quarters(gates: &mut [f32]) -> [&mut [f32]; GATES] {
    let size = gates.len() / GATES;
    let (first, second) = gates.split_at_mut(2 * size);
    let (input, forget) = first.split_at_mut(size);
    let (candidate, output) = second.split_at_mut(size);
    [input, forget, candidate, &mut output[..size]]
}

/// One step forward, leaving the gates' activations in `gates`.
#[inline(always)]
fn advance(gates: &mut [f32], cell: &mut [f32], squashed: &mut [f32], hidden: &mut [f32]) {
    let [input, forget, candidate, output] = quarters(gates);
    for gate in [&mut *input, forget, output] {
        for value in gate {
            *value = sigmoid(*value);
        }
    }
    // Slices of one known length let the loop go without bounds checks, and so vectorise.
    let n = input.len();
    let cell = &mut cell[..n];
    let squashed = &mut squashed[..n];
    let hidden = &mut hidden[..n];
    for k in 0..n {
        candidate[k] = tanh(candidate[k]);
        cell[k] = forget[k] * cell[k] + input[k] * candidate[k];
        squashed[k] = tanh(cell[k]);
        hidden[k] = output[k] * squashed[k];
    }
}

/// One step back, replacing the activations in `gates` with the gradients of their inputs.
#[inline(always)]
fn retreat(gates: &mut [f32], before: &[f32], squashed: &[f32], d_hidden: &[f32], d_cell: &mut [f32]) {
    let [input, forget, candidate, output] = quarters(gates);
    let n = input.len();
    let before = &before[..n];
    let squashed = &squashed[..n];
    let d_hidden = &d_hidden[..n];
    let d_cell = &mut d_cell[..n];
    for k in 0..n {
        let i = input[k];
        let f = forget[k];
        let g = candidate[k];
        let o = output[k];
        let d = d_cell[k] + d_hidden[k] * o * (1.0 - squashed[k] * squashed[k]);
        input[k] = d * g * i * (1.0 - i);
        forget[k] = d * before[k] * f * (1.0 - f);
        candidate[k] = d * i * (1.0 - g * g);
        output[k] = d_hidden[k] * squashed[k] * o * (1.0 - o);
        d_cell[k] = d * f;
    }
}
