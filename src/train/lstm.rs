//! The LSTM recurrence and its backward pass through time.

use super::tape::{Node, Param, Tape, view};
use crate::model::kernels::float::{View, add_product, widened};
use crate::model::math::{sigmoid, tanh};
use crate::model::matrix::Matrix;

impl<'a> Tape<'a> {
    /// Runs one direction over `projected`, the gates' input terms, in the order of `steps`.
    /// The recurrent input has one dropout mask a sentence (Gal and Ghahramani, 2016).
    pub fn recur(&mut self, projected: Node, weights: Param, steps: &'a [Vec<usize>], dropout: f32) -> Node {
        let (rows, size) = (self.values[projected.0].rows(), self.params[weights.0].rows());
        let mask = self.mask(steps[0].len() * size, dropout);
        // These four are in step order: one row for each entry of `steps`.
        let mut gates = Matrix { cols: 4 * size, data: Vec::with_capacity(rows * 4 * size) };
        let [mut fed, mut before, mut squashed] = [(); 3].map(|()| Matrix::zeros(rows, size));
        let (mut hidden, mut cell) = (vec![0.0; mask.len()], vec![0.0; mask.len()]);
        let (mut y, mut start) = (Matrix::zeros(rows, size), 0);
        for step in steps {
            let part = start * size..(start + step.len()) * size;
            step.iter().for_each(|&row| gates.data.extend_from_slice(self.values[projected.0].row(row)));
            fed.data[part.clone()].iter_mut().zip(&hidden).zip(&mask).for_each(|((fed, h), mask)| *fed = h * mask);
            before.data[part.clone()].copy_from_slice(&cell[..part.len()]);
            add_product(
                &mut gates.data[4 * part.start..],
                View::new(&fed.data[part], size),
                view(&self.params[weights.0]),
            );
            for (slot, &row) in step.iter().enumerate() {
                let (cell, hidden) = (&mut cell[slot * size..][..size], &mut hidden[slot * size..][..size]);
                widened(|| advance(gates.row_mut(start + slot), cell, squashed.row_mut(start + slot), hidden));
                y.row_mut(row).copy_from_slice(hidden);
            }
            start += step.len();
        }
        self.push(y, move |pass, dy| {
            let transposed = pass.params[weights.0].transposed();
            let (mut d_fed, mut d_cell, mut d_hidden) = (vec![0.0; mask.len()], vec![0.0; mask.len()], vec![0.0; size]);
            for step in steps.iter().rev() {
                start -= step.len();
                for (slot, &row) in step.iter().enumerate() {
                    let (at, part) = (start + slot, slot * size..(slot + 1) * size);
                    for (((d, dy), fed), mask) in
                        d_hidden.iter_mut().zip(dy.row(row)).zip(&d_fed[part.clone()]).zip(&mask[part.clone()])
                    {
                        *d = dy + fed * mask;
                    }
                    widened(|| {
                        retreat(gates.row_mut(at), before.row(at), squashed.row(at), &d_hidden, &mut d_cell[part])
                    });
                    crate::model::math::add_scaled(pass.grad(projected).row_mut(row), gates.row(at), 1.0);
                }
                let d_gates = &gates.data[start * 4 * size..(start + step.len()) * 4 * size];
                d_fed[..step.len() * size].fill(0.0);
                add_product(&mut d_fed[..step.len() * size], View::new(d_gates, 4 * size), view(&transposed));
            }
            add_product(&mut pass.param_grads[weights.0].data, view(&fed).t(), view(&gates));
        })
    }
}

#[inline(always)]
fn quarters(gates: &mut [f32]) -> [&mut [f32]; 4] {
    let size = gates.len() / 4;
    let (first, second) = gates.split_at_mut(2 * size);
    let ((a, b), (c, d)) = (first.split_at_mut(size), second.split_at_mut(size));
    [a, b, c, &mut d[..size]]
}

/// One step forward, leaving the gates' activations in `gates`.
#[inline(always)]
fn advance(gates: &mut [f32], cell: &mut [f32], squashed: &mut [f32], hidden: &mut [f32]) {
    let [input, forget, candidate, output] = quarters(gates);
    for gate in [&mut *input, forget, output] {
        gate.iter_mut().for_each(|value| *value = sigmoid(*value));
    }
    let n = input.len();
    let (cell, squashed, hidden) = (&mut cell[..n], &mut squashed[..n], &mut hidden[..n]);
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
    let (before, squashed, d_hidden, d_cell) = (&before[..n], &squashed[..n], &d_hidden[..n], &mut d_cell[..n]);
    for k in 0..n {
        let (i, f, g, o) = (input[k], forget[k], candidate[k], output[k]);
        let d = d_cell[k] + d_hidden[k] * o * (1.0 - squashed[k] * squashed[k]);
        input[k] = d * g * i * (1.0 - i);
        forget[k] = d * before[k] * f * (1.0 - f);
        candidate[k] = d * i * (1.0 - g * g);
        output[k] = d_hidden[k] * squashed[k] * o * (1.0 - o);
        d_cell[k] = d * f;
    }
}
