//! A bidirectional LSTM layer over several sentences at once.

use std::ops::Range;

use super::dense::{Dense, Workspace};
use crate::model::layout::GATES;
use crate::model::matrix::Matrix;

/// `[direction][time]`: the row that each unfinished sentence reads. Longer sentences come first, so
/// a sentence keeps its place from step to step.
pub type Schedule = [Vec<Vec<usize>>; 2];

/// Inputs are projected a few steps ahead: enough rows to reuse the weights, few enough to stay in cache.
const ROWS_AHEAD: usize = 32;

pub fn schedule(sentences: &[Range<usize>]) -> Schedule {
    let mut sorted = sentences.to_vec();
    sorted.sort_by_key(|rows| std::cmp::Reverse(rows.len()));
    let longest = sorted.first().map_or(0, Range::len);
    let mut forward = Vec::with_capacity(longest);
    let mut backward = Vec::with_capacity(longest);
    for time in 0..longest {
        let unfinished = sorted.iter().take_while(|rows| rows.len() > time);
        forward.push(unfinished.clone().map(|rows| rows.start + time).collect());
        backward.push(unfinished.map(|rows| rows.end - 1 - time).collect());
    }
    [forward, backward]
}

/// `layer` is `[direction][input, recurrent]`. A row of the result is the forward state, then the backward.
pub fn bilstm(layer: &[[Dense; 2]; 2], x: &Matrix, schedule: &Schedule, work: &mut Workspace) -> Matrix {
    let gate_width = layer[0][0].outputs();
    let size = gate_width / GATES;
    let sentences = schedule[0].first().map_or(0, Vec::len);
    let steps_ahead = ROWS_AHEAD.div_ceil(sentences.max(1));
    let mut out = Matrix::zeros(x.rows(), 2 * size);
    let mut inputs = Vec::new();
    let mut projected = Vec::new();
    for (direction, ([input, recurrent], steps)) in layer.iter().zip(schedule).enumerate() {
        let mut hidden = Matrix::zeros(sentences, size);
        let mut cell = Matrix::zeros(sentences, size);
        for steps in steps.chunks(steps_ahead) {
            inputs.clear();
            for &row in steps.iter().flatten() {
                inputs.extend_from_slice(x.row(row));
            }
            projected.clear();
            projected.resize(inputs.len() / x.cols * gate_width, 0.0);
            input.add_to(&inputs, &mut projected, work);

            let mut remaining = projected.as_mut_slice();
            for rows in steps {
                let (gates, later) = remaining.split_at_mut(rows.len() * gate_width);
                remaining = later;
                recurrent.add_to(&hidden.data[..rows.len() * size], gates, work);
                for (slot, (&row, gates)) in rows.iter().zip(gates.chunks_exact(gate_width)).enumerate() {
                    (work.kernels.lstm_cell)(gates, cell.row_mut(slot), hidden.row_mut(slot));
                    out.row_mut(row)[direction * size..][..size].copy_from_slice(hidden.row(slot));
                }
            }
        }
    }
    out
}
