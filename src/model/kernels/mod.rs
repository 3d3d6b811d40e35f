//! The inner loops, and the only `unsafe` code in the crate.
//!
//! Products are taken in integers and no float operation is fused or reordered, so every kernel gives
//! the same bits as its scalar twin. That is why native and wasm builds give the same trees.
#![allow(unsafe_code)]

/// The scalar float loops compiled for `$features`. Use it only once the processor is known to have those.
#[cfg(target_arch = "x86_64")]
macro_rules! float_loops {
    ($name:literal, $features:literal) => {{
        #[target_feature(enable = $features)]
        fn quantize(values: &[f32], out: &mut [i16]) -> f32 {
            super::scalar::quantize(values, out)
        }

        #[target_feature(enable = $features)]
        fn rescale(sums: &[i32], step: f32, scales: &[f32], bias: &[f32], out: &mut [f32]) {
            super::scalar::rescale(sums, step, scales, bias, out);
        }

        #[target_feature(enable = $features)]
        fn lstm_cell(gates: &[f32], cell: &mut [f32], hidden: &mut [f32]) {
            super::scalar::lstm_cell(gates, cell, hidden);
        }

        // SAFETY: the caller has found the features.
        Kernels {
            #[cfg(any(feature = "cli", feature = "wasm"))]
            name: $name,
            quantize: |values, out| unsafe { quantize(values, out) },
            rescale: |sums, step, scales, bias, out| unsafe { rescale(sums, step, scales, bias, out) },
            lstm_cell: |gates, cell, hidden| unsafe { lstm_cell(gates, cell, hidden) },
        }
    }};
}

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
#[cfg(feature = "cli")]
pub mod float;
#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
mod neon;
#[cfg(any(target_arch = "x86_64", all(target_arch = "wasm32", feature = "wasm")))]
mod quads;
#[cfg(all(target_arch = "wasm32", feature = "wasm"))]
mod relaxed;
mod scalar;
#[cfg(target_feature = "simd128")]
mod simd128;

#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
use neon::multiply as multiply_tiles;
#[cfg(not(any(target_feature = "simd128", all(target_arch = "aarch64", target_feature = "neon"))))]
use scalar::multiply as multiply_tiles;
#[cfg(target_feature = "simd128")]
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
    Avx2(avx2::Packed),
    #[cfg(target_arch = "x86_64")]
    Avx512(avx512::Packed),
    #[cfg(all(target_arch = "wasm32", feature = "wasm"))]
    Relaxed(relaxed::Packed),
}

impl Packed {
    /// `weights` is `[output][input]`.
    pub fn new(weights: &Quantized) -> Self {
        #[cfg(target_arch = "x86_64")]
        if let Some(packed) =
            avx512::Packed::new(weights).map(Self::Avx512).or_else(|| avx2::Packed::new(weights).map(Self::Avx2))
        {
            return packed;
        }
        #[cfg(all(target_arch = "wasm32", feature = "wasm"))]
        if let Some(packed) = relaxed::Packed::new(weights) {
            return Self::Relaxed(packed);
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
    #[allow(
        unused_variables,
        clippy::ptr_arg,
        reason = "only the kernels for bytes need scratch, and a target may have none"
    )]
    pub fn multiply(&self, x: &[[i16; 2]], scratch: &mut Vec<u8>, out: &mut [i32]) {
        match self {
            Self::Tiles { tiles, pairs } => multiply_tiles(x, tiles, *pairs, out),
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(packed) => packed.multiply(x, scratch, out),
            #[cfg(target_arch = "x86_64")]
            Self::Avx512(packed) => packed.multiply(x, scratch, out),
            #[cfg(all(target_arch = "wasm32", feature = "wasm"))]
            Self::Relaxed(packed) => packed.multiply(x, scratch, out),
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
    pub fn best() -> Self {
        #[cfg(target_arch = "x86_64")]
        if let Some(kernels) = avx512::detect().or_else(avx2::detect) {
            return kernels;
        }
        #[cfg(all(target_arch = "wasm32", feature = "wasm"))]
        if relaxed::is_present() {
            return Self { name: "relaxed-simd", ..scalar::KERNELS };
        }
        scalar::KERNELS
    }
}

/// Runs `body`, compiled for the widest vectors that the processor has. The result is the same either way.
/// Only what is inlined into `body` gains, so mark it and its callees `#[inline(always)]`.
#[inline(always)]
pub fn widened<T>(body: impl FnOnce() -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx512f") {
        #[target_feature(enable = "avx512f")]
        fn widest<T>(body: impl FnOnce() -> T) -> T {
            body()
        }
        // SAFETY: the processor has AVX-512.
        return unsafe { widest(body) };
    } else if is_x86_feature_detected!("avx2") {
        #[target_feature(enable = "avx2")]
        fn wide<T>(body: impl FnOnce() -> T) -> T {
            body()
        }
        // SAFETY: the processor has AVX2.
        return unsafe { wide(body) };
    }
    body()
}

/// Multiply-adds a second that the processor sustains on operands in registers, if it has a SIMD path.
#[cfg(feature = "cli")]
pub fn peak() -> Option<f64> {
    #[cfg(target_arch = "x86_64")]
    return avx512::peak().or_else(avx2::peak);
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
        let all = [Packed::new(weights), Packed::tiles(weights)].into_iter();
        #[cfg(target_arch = "x86_64")]
        let all = all.chain(avx2::Packed::new(weights).map(Packed::Avx2));
        for packed in all {
            let mut sums = vec![7; rows * width];
            packed.multiply(&x, &mut vec![9; 100], &mut sums);
            assert_eq!(sums, expected);
        }
    }

    #[test]
    fn products_are_exact_in_every_shape() {
        let mut rng = fastrand::Rng::with_seed(2);
        let mut inputs = fastrand::Rng::with_seed(3);
        for (rows, cols, outputs) in
            [(1, 1, 1), (1, 128, 512), (2, 9, 100), (3, 33, 17), (4, 16, 16), (11, 288, 80), (13, 6, 49)]
        {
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
            #[cfg(target_arch = "x86_64")]
            assert_eq!(run(avx2::detect().unwrap_or(scalar::KERNELS)), run(scalar::KERNELS));
        }
    }
}
