//! The inner loops, and the only `unsafe` code in the crate.
//!
//! Products are taken in integers and no float operation is fused or reordered, so every kernel gives
//! the same bits as its scalar twin. That is why native and wasm builds give the same trees.
#![allow(unsafe_code)]

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(feature = "cli")]
pub mod float;
mod scalar;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod simd128;

#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
use scalar::multiply as multiply_tiles;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
use simd128::multiply as multiply_tiles;

use super::matrix::Quantized;

/// Outputs in one block of packed weights.
pub const BLOCK: usize = 16;
/// The largest size of a rounded input. It fits a byte, which doubles the speed of AVX2.
const LARGEST: i16 = 127;

/// The weights of [`BLOCK`] outputs for two neighbouring inputs, as `[output][input]`.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub struct Tile([i16; 2 * BLOCK]);

/// A weight matrix, laid out for the fastest kernel that can take it.
pub enum Packed {
    /// `tiles` is `[block][pair]`, and a row has `pairs` pairs of inputs.
    Tiles { tiles: Vec<Tile>, pairs: usize },
    #[cfg(target_arch = "x86_64")]
    Bytes(avx2::Packed),
}

impl Packed {
    /// `weights` is `[output][input]`.
    pub fn new(weights: &Quantized) -> Self {
        #[cfg(target_arch = "x86_64")]
        if let Some(bytes) = avx2::Packed::new(weights) {
            return Self::Bytes(bytes);
        }
        Self::tiles(weights)
    }

    fn tiles(weights: &Quantized) -> Self {
        let pairs = weights.cols.div_ceil(2);
        let mut tiles = vec![Tile([0; 2 * BLOCK]); weights.scales.len().div_ceil(BLOCK) * pairs];
        for (output, row) in weights.values.chunks_exact(weights.cols).enumerate() {
            for (input, &value) in row.iter().enumerate() {
                let Tile(tile) = &mut tiles[output / BLOCK * pairs + input / 2];
                tile[output % BLOCK * 2 + input % 2] = value.into();
            }
        }
        Self::Tiles { tiles, pairs }
    }

    /// Overwrites `out[row][output]`, whose rows are whole blocks, with `x[row][pair] · weights`.
    #[cfg_attr(not(target_arch = "x86_64"), expect(unused_variables, clippy::ptr_arg, reason = "AVX2 needs scratch"))]
    pub fn multiply(&self, x: &[[i16; 2]], scratch: &mut Vec<u8>, out: &mut [i32]) {
        match self {
            Self::Tiles { tiles, pairs } => multiply_tiles(x, tiles, *pairs, out),
            #[cfg(target_arch = "x86_64")]
            Self::Bytes(bytes) => bytes.multiply(x, scratch, out),
        }
    }
}

/// `(sums, step, scales, bias, out)`: adds one row of a layer's value to `out`.
type Rescale = fn(&[i32], f32, &[f32], &[f32], &mut [f32]);

/// One implementation of the float loops.
#[derive(Clone, Copy)]
pub struct Kernels {
    #[cfg(any(feature = "cli", feature = "wasm"))]
    pub name: &'static str,
    /// `(values, out)`: rounds to at most [`LARGEST`] steps and returns the value of one step.
    pub quantize: fn(&[f32], &mut [i16]) -> f32,
    pub rescale: Rescale,
    /// `(gates, cell, hidden)`: one LSTM step, with gates in the order input, forget, candidate, output.
    pub lstm_cell: fn(&[f32], &mut [f32], &mut [f32]),
}

impl Kernels {
    /// The fastest kernels that this machine can run.
    #[allow(clippy::unnecessary_literal_unwrap, reason = "only x86-64 decides at run time")]
    pub fn best() -> Self {
        #[cfg(target_arch = "x86_64")]
        let simd = avx2::detect();
        #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
        let simd = Some(Kernels {
            #[cfg(any(feature = "cli", feature = "wasm"))]
            name: "simd128",
            ..scalar::KERNELS
        });
        #[cfg(not(any(target_arch = "x86_64", all(target_arch = "wasm32", target_feature = "simd128"))))]
        let simd = None;
        simd.unwrap_or(scalar::KERNELS)
    }
}

/// Multiply-adds a second that the processor sustains on operands in registers, if it has a SIMD path.
#[cfg(feature = "cli")]
pub fn peak() -> Option<f64> {
    #[cfg(target_arch = "x86_64")]
    return avx2::peak();
    #[cfg(not(target_arch = "x86_64"))]
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    fn weights(outputs: usize, cols: usize, mut value: impl FnMut() -> i8) -> Quantized {
        Quantized { cols, values: (0..outputs * cols).map(|_| value()).collect(), scales: vec![1.0; outputs] }
    }

    fn assert_exact(weights: &Quantized, rows: usize, mut input: impl FnMut() -> i16) {
        let pairs = weights.cols.div_ceil(2);
        let width = weights.scales.len().next_multiple_of(BLOCK);
        let x: Vec<_> = (0..rows * pairs).map(|_| [input(), input()]).collect();
        let mut expected = vec![0; rows * width];
        for (x, sums) in x.chunks(pairs).zip(expected.chunks_mut(width)) {
            for (sum, row) in sums.iter_mut().zip(weights.values.chunks(weights.cols)) {
                *sum = row.iter().zip(x.as_flattened()).map(|(&w, &x)| i32::from(w) * i32::from(x)).sum();
            }
        }
        for packed in [Packed::new(weights), Packed::tiles(weights)] {
            let mut sums = vec![7; rows * width];
            packed.multiply(&x, &mut vec![9; 100], &mut sums);
            assert_eq!(sums, expected);
        }
    }

    #[test]
    fn products_are_exact_in_every_shape() {
        let mut rng = fastrand::Rng::with_seed(2);
        let mut inputs = fastrand::Rng::with_seed(3);
        for (rows, cols, outputs) in [(1, 1, 1), (1, 128, 512), (2, 9, 100), (3, 33, 17), (4, 16, 16), (11, 288, 80)] {
            for largest in [20, 127] {
                let weights = weights(outputs, cols, || rng.i8(-largest..=largest));
                assert_exact(&weights, rows, || inputs.i16(-LARGEST..=LARGEST));
            }
        }
    }

    #[test]
    fn products_are_exact_either_side_of_a_16_bit_overflow() {
        for (cols, value) in [(64, 16), (64, 17), (64, -16), (64, -17), (2, 64), (2, 65), (2, -65), (64, -128)] {
            for input in [LARGEST, -LARGEST] {
                assert_exact(&weights(3, cols, || value), 2, || input);
            }
        }
    }

    #[test]
    fn simd_float_loops_give_the_bits_of_the_scalar_ones() {
        let mut rng = fastrand::Rng::with_seed(2);
        for size in [1, 5, 64, 144] {
            let gates: Vec<_> = (0..4 * size).map(|_| rng.f32() * 24.0 - 12.0).collect();
            let sums: Vec<_> = (0..size).map(|_| rng.i32(-99_999..99_999)).collect();
            let run = |kernels: Kernels| {
                let mut rounded = vec![0; gates.len()];
                let mut cell = vec![0.5; size];
                let mut hidden = vec![0.0; size];
                let step = (kernels.quantize)(&gates, &mut rounded);
                (kernels.lstm_cell)(&gates, &mut cell, &mut hidden);
                (kernels.rescale)(&sums, step, &gates, &cell, &mut hidden);
                (rounded, step, cell, hidden)
            };
            assert_eq!(run(Kernels::best()), run(scalar::KERNELS));
        }
    }
}
