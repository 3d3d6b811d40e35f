//! Portable kernels. The SIMD modules compile the float loops again with wider registers.

use super::{Kernels, LARGEST};
use crate::model::math::{ROUNDER, sigmoid, tanh};

pub const KERNELS: Kernels = Kernels {
    #[cfg(any(feature = "cli", feature = "wasm"))]
    name: if cfg!(target_feature = "simd128") {
        "simd128"
    } else if cfg!(all(target_arch = "aarch64", target_feature = "neon")) {
        "neon"
    } else {
        "scalar"
    },
    quantize,
    rescale,
    lstm_cell,
};

#[cfg(not(any(target_feature = "simd128", all(target_arch = "aarch64", target_feature = "neon"))))]
pub fn multiply(x: &[[i16; 2]], weights: &[super::Tile], pairs: usize, out: &mut [i32]) {
    use super::BLOCK;
    let width = weights.len() / pairs * BLOCK;
    for (row, out) in x.chunks_exact(pairs).zip(out.chunks_exact_mut(width)) {
        for (block, out) in weights.chunks_exact(pairs).zip(out.chunks_exact_mut(BLOCK)) {
            out.fill(0);
            for (&[a, b], tile) in row.iter().zip(block) {
                for (sum, w) in out.iter_mut().zip(tile.0.chunks_exact(2)) {
                    *sum = sum.wrapping_add(i32::from(a) * i32::from(w[0]) + i32::from(b) * i32::from(w[1]));
                }
            }
        }
    }
}

#[inline(always)]
pub fn quantize(values: &[f32], out: &mut [i16]) -> f32 {
    // Magnitudes order as their bits do, and an integer maximum vectorises where a float one does not.
    let largest_bits = values.iter().fold(0, |most, value| most.max(value.abs().to_bits()));
    let largest = f32::from_bits(largest_bits).max(1e-20);
    let scale = f32::from(LARGEST) / largest;
    for (out, value) in out.iter_mut().zip(values) {
        *out = (value * scale + ROUNDER).to_bits() as i16;
    }
    largest / f32::from(LARGEST)
}

#[inline(always)]
pub fn rescale(sums: &[i32], step: f32, scales: &[f32], bias: &[f32], out: &mut [f32]) {
    for (((out, &sum), scale), bias) in out.iter_mut().zip(sums).zip(scales).zip(bias) {
        *out += sum as f32 * (step * scale) + bias;
    }
}

#[inline(always)]
pub fn lstm_cell(gates: &[f32], cell: &mut [f32], hidden: &mut [f32]) {
    let (input, gates) = gates.split_at(cell.len());
    let (forget, gates) = gates.split_at(cell.len());
    let (candidate, output) = gates.split_at(cell.len());
    // An index that might panic would leave the end of each loop unvectorised.
    for (((cell, &input), &forget), &candidate) in cell.iter_mut().zip(input).zip(forget).zip(candidate) {
        *cell = sigmoid(forget) * *cell + sigmoid(input) * tanh(candidate);
    }
    for ((hidden, &cell), &output) in hidden.iter_mut().zip(&*cell).zip(output) {
        *hidden = sigmoid(output) * tanh(cell);
    }
}
