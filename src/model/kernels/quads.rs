//! The layout for instructions that add four products of bytes to a 32-bit sum.

use super::BLOCK;
use crate::model::matrix::Quantized;

/// The weights of [`BLOCK`] outputs for four neighbouring inputs, as `[output][input]`.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub struct Quad(pub [i8; 4 * BLOCK]);

/// `[block][step]`, with `shift` added to every weight, and the number of steps. Missing weights count as 0.
pub fn pack(weights: &Quantized, shift: i8) -> (Vec<Quad>, usize) {
    let steps = weights.cols.div_ceil(4);
    let mut quads = vec![Quad([shift; 4 * BLOCK]); weights.scales.len().div_ceil(BLOCK) * steps];
    for (output, row) in weights.values.chunks_exact(weights.cols).enumerate() {
        for (Quad(quad), four) in quads[output / BLOCK * steps..].iter_mut().zip(row.chunks(4)) {
            for (packed, weight) in quad[output % BLOCK * 4..].iter_mut().zip(four) {
                *packed = weight + shift;
            }
        }
    }
    (quads, steps)
}
