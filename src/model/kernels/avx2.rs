//! AVX2 kernels, chosen at run time.
//!
//! One instruction multiplies 32 unsigned bytes by 32 signed ones. Inputs are made unsigned by adding [`SHIFT`], and
//! products are summed in 16 bits for a run of steps. Each run's sums start at minus what the shift will add, so
//! although they wrap on the way, they end exact.

use std::arch::x86_64::*;

use super::{BLOCK, Kernels, LARGEST};
use crate::model::matrix::Quantized;

const SHIFT: i16 = 128;
/// Steps of four inputs in a run.
const STEPS: usize = 8;
const RUN: usize = 4 * STEPS;
/// Beyond this the instruction's own sum of two products saturates.
const LARGEST_WEIGHT: u8 = 64;

pub fn detect() -> Option<Kernels> {
    is_x86_feature_detected!("avx2").then(|| float_loops!("avx2", "avx2"))
}

/// The weights of [`BLOCK`] outputs for [`RUN`] inputs. An output has two sums, each fed by two inputs of every step.
#[derive(Clone)]
#[repr(C, align(64))]
struct Run {
    start: [i16; 2 * BLOCK],
    /// `[step][output][input]`.
    steps: [[i8; 4 * BLOCK]; STEPS],
}

impl Run {
    /// Stores one output's weights. Returns whether they are small enough that no 16-bit sum can overflow.
    fn set(&mut self, output: usize, weights: &[i8]) -> bool {
        let start = &mut self.start[2 * output..][..2];
        let mut sizes = [0; 2];
        for (input, &weight) in weights.iter().enumerate() {
            if weight.unsigned_abs() > LARGEST_WEIGHT {
                return false;
            }
            let half = input / 2 % 2;
            self.steps[input / 4][4 * output + input % 4] = weight;
            start[half] = start[half].wrapping_sub(SHIFT * i16::from(weight));
            sizes[half] += i16::from(weight).abs();
        }
        let largest_sum = i32::from(sizes[0].max(sizes[1])) * i32::from(LARGEST);
        largest_sum <= i32::from(i16::MAX)
    }
}

/// Weights as `[block][run]`.
pub struct Packed {
    runs: Vec<Run>,
    inputs: usize,
}

impl Packed {
    /// `None` without AVX2, or if the weights are so large that a 16-bit sum could overflow.
    pub fn new(weights: &Quantized) -> Option<Self> {
        detect()?;
        let depth = weights.cols.div_ceil(RUN);
        let empty = Run { start: [0; 2 * BLOCK], steps: [[0; 4 * BLOCK]; STEPS] };
        let mut runs = vec![empty; weights.scales.len().div_ceil(BLOCK) * depth];
        for (output, row) in weights.values.chunks_exact(weights.cols).enumerate() {
            for (run, values) in runs[output / BLOCK * depth..].iter_mut().zip(row.chunks(RUN)) {
                if !run.set(output % BLOCK, values) {
                    return None;
                }
            }
        }
        Some(Self { runs, inputs: weights.cols.next_multiple_of(2) })
    }

    pub fn multiply(&self, x: &[[i16; 2]], bytes: &mut Vec<u8>, out: &mut [i32]) {
        // SAFETY: `new` found AVX2.
        unsafe { self.multiply_wide(x.as_flattened(), bytes, out) }
    }

    #[target_feature(enable = "avx2")]
    fn multiply_wide(&self, x: &[i16], bytes: &mut Vec<u8>, out: &mut [i32]) {
        let rows = x.len() / self.inputs;
        let depth = self.inputs.div_ceil(RUN);
        let width = self.runs.len() / depth * BLOCK;
        bytes.resize(bytes.len().max(rows * depth * RUN), 0);
        for (row, bytes) in x.chunks_exact(self.inputs).zip(bytes.chunks_exact_mut(depth * RUN)) {
            for (byte, value) in bytes.iter_mut().zip(row) {
                *byte = value.wrapping_add(SHIFT) as u8;
            }
        }
        for (index, block) in self.runs.chunks_exact(depth).enumerate() {
            let mut row = 0;
            while row < rows {
                let x = &bytes[row * depth * RUN..];
                let out = &mut out[row * width + index * BLOCK..];
                row += match rows - row {
                    1 => panel::<1>(x, block, out, width),
                    2 => panel::<2>(x, block, out, width),
                    3 => panel::<3>(x, block, out, width),
                    _ => panel::<4>(x, block, out, width),
                };
            }
        }
    }
}

/// Stops the compiler from regrouping a chain of additions, which would need more registers than there are.
#[target_feature(enable = "avx2")]
#[inline]
fn settled(mut sum: __m256i) -> __m256i {
    // SAFETY: the block holds no instruction.
    unsafe { std::arch::asm!("/* {0} */", inout(ymm_reg) sum, options(nostack, preserves_flags)) };
    sum
}

/// Multiplies `ROWS` rows by one block and returns `ROWS`.
#[target_feature(enable = "avx2")]
#[inline]
fn panel<const ROWS: usize>(x: &[u8], block: &[Run], out: &mut [i32], width: usize) -> usize {
    let stride = block.len() * RUN;
    assert!(x.len() >= ROWS * stride && out.len() >= (ROWS - 1) * width + BLOCK);
    let mut totals = [[_mm256_setzero_si256(); 2]; ROWS];
    for (index, run) in block.iter().enumerate() {
        // SAFETY: this array and each step's are two vectors of plain integers.
        let mut sums: [[__m256i; 2]; ROWS] =
            [unsafe { std::mem::transmute::<[i16; 32], [__m256i; 2]>(run.start) }; ROWS];
        for (step, weights) in run.steps.iter().enumerate() {
            // SAFETY: as above.
            let [low, high] = unsafe { std::mem::transmute::<[i8; 64], [__m256i; 2]>(*weights) };
            for (row, sums) in sums.iter_mut().enumerate() {
                // SAFETY: the assertion above covers these four bytes.
                let four =
                    unsafe { x.as_ptr().add(row * stride + index * RUN + 4 * step).cast::<i32>().read_unaligned() };
                let four = _mm256_set1_epi32(four);
                sums[0] = settled(_mm256_add_epi16(sums[0], _mm256_maddubs_epi16(four, low)));
                sums[1] = settled(_mm256_add_epi16(sums[1], _mm256_maddubs_epi16(four, high)));
            }
        }
        for (total, &sum) in totals.as_flattened_mut().iter_mut().zip(sums.as_flattened()) {
            *total = _mm256_add_epi32(*total, _mm256_madd_epi16(sum, _mm256_set1_epi16(1)));
        }
    }
    for (row, totals) in totals.into_iter().enumerate() {
        // SAFETY: the assertion above covers these BLOCK elements.
        unsafe { out.as_mut_ptr().add(row * width).cast::<[__m256i; 2]>().write_unaligned(totals) };
    }
    ROWS
}

#[cfg(feature = "cli")]
pub fn peak() -> Option<f64> {
    const ROUNDS: usize = 50_000_000;
    /// Enough independent chains to hide the instruction's latency.
    const CHAINS: usize = 12;
    const PRODUCTS_AN_INSTRUCTION: usize = 32;

    #[target_feature(enable = "avx2")]
    fn spin(rounds: usize) {
        let factor = std::hint::black_box(_mm256_set1_epi8(3));
        let mut chains: [__m256i; CHAINS] = std::hint::black_box([factor; CHAINS]);
        for _ in 0..rounds {
            for chain in &mut chains {
                *chain = _mm256_maddubs_epi16(*chain, factor);
            }
        }
        std::hint::black_box(chains);
    }

    detect()?;
    let start = std::time::Instant::now();
    // SAFETY: `detect` found AVX2.
    unsafe { spin(ROUNDS) };
    Some((ROUNDS * CHAINS * PRODUCTS_AN_INSTRUCTION) as f64 / start.elapsed().as_secs_f64())
}
