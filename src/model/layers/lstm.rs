//! A bidirectional LSTM layer over several sentences at once.

use std::ops::Range;

use super::dense::{Dense, Workspace};
use crate::model::matrix::Matrix;

/// `[direction][time]`: the row that each unfinished sentence reads. Longer sentences come first, so
/// a sentence keeps its place from step to step.
pub type Schedule = [Vec<Vec<usize>>; 2];

pub fn schedule(sentences: &[Range<usize>]) -> Schedule {
    let mut sorted = sentences.to_vec();
    sorted.sort_by_key(|rows| std::cmp::Reverse(rows.len()));
    [false, true].map(|backward| {
        let step = |time: usize| {
            let unfinished = sorted.iter().take_while(|rows| rows.len() > time);
            unfinished.map(|rows| if backward { rows.end - 1 - time } else { rows.start + time }).collect()
        };
        (0..sorted.first().map_or(0, Range::len)).map(step).collect()
    })
}

/// `layer` is `[direction][input, recurrent]`. A row of the result is the forward state, then the backward.
pub fn bilstm(layer: &[[Dense; 2]; 2], x: &Matrix, schedule: &Schedule, work: &mut Workspace) -> Matrix {
    let size = layer[0][0].outputs() / 4;
    let sentences = schedule[0].first().map_or(0, Vec::len);
    let mut out = Matrix::zeros(x.rows(), 2 * size);
    let (mut inputs, mut gates) = (Vec::new(), Vec::new());
    for (side, ([input, recurrent], steps)) in layer.iter().zip(schedule).enumerate() {
        let (mut hidden, mut cell) = (Matrix::zeros(sentences, size), Matrix::zeros(sentences, size));
        // Inputs are projected a few steps ahead: enough rows to reuse the weights, few enough to stay in cache.
        for steps in steps.chunks(32_usize.div_ceil(sentences.max(1))) {
            inputs.clear();
            steps.iter().flatten().for_each(|&row| inputs.extend_from_slice(x.row(row)));
            gates.clear();
            gates.resize(inputs.len() / x.cols * 4 * size, 0.0);
            input.add_to(&inputs, &mut gates, work);
            let mut remaining = gates.as_mut_slice();
            for rows in steps {
                let gates;
                (gates, remaining) = remaining.split_at_mut(rows.len() * 4 * size);
                recurrent.add_to(&hidden.data[..rows.len() * size], gates, work);
                for (slot, (&row, gates)) in rows.iter().zip(gates.chunks_exact(4 * size)).enumerate() {
                    (work.kernels.lstm_cell)(gates, cell.row_mut(slot), hidden.row_mut(slot));
                    out.row_mut(row)[side * size..][..size].copy_from_slice(hidden.row(slot));
                }
            }
        }
    }
    out
}
