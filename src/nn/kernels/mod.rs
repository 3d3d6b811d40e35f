//! The inner loops, and the only `unsafe` code in the crate.
//!
//! Products are taken in integers and no float operation is fused or reordered, so every kernel gives
//! the same bits as its scalar twin. That is why native and wasm builds give the same trees.
#![allow(unsafe_code)]

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(feature = "train")]
pub mod float;
mod scalar;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod simd128;

/// Outputs in one block of packed weights.
pub const BLOCK: usize = 16;

/// The weights of [`BLOCK`] outputs for two neighbouring inputs, as `[output][input]`.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub struct Tile(pub [i16; 2 * BLOCK]);

/// `(x[row][pair], weights[block][pair], pairs, out[row][output])`: overwrites `out` with `x · weights`.
type Multiply = fn(&[[i16; 2]], &[Tile], usize, &mut [i32]);

/// One implementation of the inner loops.
#[derive(Clone, Copy)]
pub struct Kernels {
    pub name: &'static str,
    pub multiply: Multiply,
    /// `(values, out)`: rounds to 16 bits and returns the value of one step.
    pub quantize: fn(&[f32], &mut [i16]) -> f32,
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
        let simd = Some(simd128::KERNELS);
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

    #[test]
    fn simd_kernels_give_the_bits_of_the_scalar_ones() {
        let mut rng = fastrand::Rng::with_seed(2);
        for (rows, pairs, blocks) in [(1, 1, 1), (1, 64, 32), (1, 5, 7), (3, 9, 2), (4, 8, 1), (11, 144, 5)] {
            let x: Vec<_> = (0..rows * pairs).map(|_| [rng.i16(-8191..=8191), rng.i16(-8191..=8191)]).collect();
            let weights: Vec<_> =
                (0..blocks * pairs).map(|_| Tile(std::array::from_fn(|_| rng.i16(-127..=127)))).collect();
            let gates: Vec<_> = (0..4 * pairs).map(|_| rng.f32() * 24.0 - 12.0).collect();
            let run = |kernels: Kernels| {
                let (mut sums, mut rounded) = (vec![7; rows * blocks * BLOCK], vec![0; gates.len()]);
                let (mut cell, mut hidden) = (vec![0.5; pairs], vec![0.0; pairs]);
                (kernels.multiply)(&x, &weights, pairs, &mut sums);
                let step = (kernels.quantize)(&gates, &mut rounded);
                (kernels.lstm_cell)(&gates, &mut cell, &mut hidden);
                (sums, rounded, step, cell, hidden)
            };
            assert_eq!(run(Kernels::best()), run(scalar::KERNELS));
        }
    }
}
