//! AVX-512 kernels with VNNI, chosen at run time.
//!
//! One instruction multiplies 64 unsigned bytes by 64 signed ones. Inputs are made unsigned by adding [`SHIFT`], and each
//! sum starts at minus what that will add.

use std::arch::x86_64::*;

use super::quads::{self, Quad};
use super::{BLOCK, Kernels};
use crate::model::matrix::Quantized;

const SHIFT: i16 = 128;
/// The most rows and blocks multiplied at once. Their sums fill 24 of the 32 registers.
const MOST_ROWS: usize = 6;
const MOST_BLOCKS: usize = 4;

pub fn detect() -> Option<Kernels> {
    let is_present = is_x86_feature_detected!("avx512vnni") && is_x86_feature_detected!("avx512bw");
    is_present.then(|| float_loops!("avx512-vnni", "avx512bw"))
}

pub struct Packed {
    quads: Vec<Quad>,
    steps: usize,
    starts: Vec<[i32; BLOCK]>,
    inputs: usize,
}

impl Packed {
    pub fn new(weights: &Quantized) -> Option<Self> {
        detect()?;
        let (quads, steps) = quads::pack(weights, 0);
        let mut starts = vec![[0; BLOCK]; quads.len() / steps];
        for (start, row) in starts.as_flattened_mut().iter_mut().zip(weights.values.chunks_exact(weights.cols)) {
            *start = -i32::from(SHIFT) * row.iter().map(|&weight| i32::from(weight)).sum::<i32>();
        }
        Some(Self { quads, steps, starts, inputs: weights.cols.next_multiple_of(2) })
    }

    pub fn multiply(&self, x: &[[i16; 2]], bytes: &mut Vec<u8>, out: &mut [i32]) {
        // SAFETY: `new` found the instructions.
        unsafe { self.multiply_wide(x.as_flattened(), bytes, out) }
    }

    #[target_feature(enable = "avx512vnni,avx512bw")]
    fn multiply_wide(&self, x: &[i16], bytes: &mut Vec<u8>, out: &mut [i32]) {
        let rows = x.len() / self.inputs;
        bytes.resize(bytes.len().max(rows * 4 * self.steps), 0);
        for (row, bytes) in x.chunks_exact(self.inputs).zip(bytes.chunks_exact_mut(4 * self.steps)) {
            for (byte, value) in bytes.iter_mut().zip(row) {
                *byte = value.wrapping_add(SHIFT) as u8;
            }
        }
        let mut block = 0;
        while block < self.starts.len() {
            block += match self.starts.len() - block {
                1 => self.strip::<1>(bytes, rows, block, out),
                2 | 3 => self.strip::<2>(bytes, rows, block, out),
                _ => self.strip::<MOST_BLOCKS>(bytes, rows, block, out),
            };
        }
    }

    /// Multiplies every row by `BLOCKS` blocks and returns `BLOCKS`.
    #[target_feature(enable = "avx512vnni")]
    fn strip<const BLOCKS: usize>(&self, bytes: &[u8], rows: usize, block: usize, out: &mut [i32]) -> usize {
        let mut row = 0;
        while row < rows {
            let x = &bytes[row * 4 * self.steps..];
            let out = &mut out[(row * self.starts.len() + block) * BLOCK..];
            row += match rows - row {
                1 => self.panel::<1, BLOCKS>(x, block, out),
                2 => self.panel::<2, BLOCKS>(x, block, out),
                3 => self.panel::<3, BLOCKS>(x, block, out),
                4 | 5 | 7 | 8 => self.panel::<4, BLOCKS>(x, block, out),
                _ => self.panel::<MOST_ROWS, BLOCKS>(x, block, out),
            };
        }
        BLOCKS
    }

    /// Multiplies `ROWS` rows by `BLOCKS` blocks and returns `ROWS`.
    #[target_feature(enable = "avx512vnni")]
    #[inline]
    fn panel<const ROWS: usize, const BLOCKS: usize>(&self, x: &[u8], block: usize, out: &mut [i32]) -> usize {
        let width = self.starts.len() * BLOCK;
        let quads = &self.quads[block * self.steps..][..BLOCKS * self.steps];
        assert!(x.len() >= ROWS * 4 * self.steps && out.len() >= (ROWS - 1) * width + BLOCKS * BLOCK);
        // SAFETY: a block's starts are one vector of plain integers.
        let start = |at: usize| unsafe { std::mem::transmute::<[i32; BLOCK], __m512i>(self.starts[block + at]) };
        let mut sums: [[__m512i; BLOCKS]; ROWS] = [std::array::from_fn(start); ROWS];
        for step in 0..self.steps {
            // SAFETY: the slice above covers this quad, which is one aligned vector.
            let load = |at: usize| unsafe { quads.as_ptr().add(at * self.steps + step).cast::<__m512i>().read() };
            let weights: [__m512i; BLOCKS] = std::array::from_fn(load);
            for (row, sums) in sums.iter_mut().enumerate() {
                // SAFETY: the assertion above covers these four bytes.
                let four = unsafe { x.as_ptr().cast::<i32>().add(row * self.steps + step).read_unaligned() };
                for (sum, &weights) in sums.iter_mut().zip(&weights) {
                    *sum = _mm512_dpbusd_epi32(*sum, _mm512_set1_epi32(four), weights);
                }
            }
        }
        for (row, sums) in sums.into_iter().enumerate() {
            // SAFETY: the assertion above covers these elements.
            unsafe { out.as_mut_ptr().add(row * width).cast::<[__m512i; BLOCKS]>().write_unaligned(sums) };
        }
        ROWS
    }
}

#[cfg(feature = "cli")]
pub fn peak() -> Option<f64> {
    const ROUNDS: usize = 50_000_000;
    /// Enough independent chains to hide the instruction's latency.
    const CHAINS: usize = 16;

    #[target_feature(enable = "avx512vnni")]
    fn spin(rounds: usize) {
        let factor = std::hint::black_box(_mm512_set1_epi8(3));
        let mut chains: [__m512i; CHAINS] = std::hint::black_box([factor; CHAINS]);
        for _ in 0..rounds {
            for chain in &mut chains {
                *chain = _mm512_dpbusd_epi32(*chain, factor, factor);
            }
        }
        std::hint::black_box(chains);
    }

    detect()?;
    let start = std::time::Instant::now();
    // SAFETY: `detect` found the instructions.
    unsafe { spin(ROUNDS) };
    Some((ROUNDS * CHAINS * size_of::<Quad>()) as f64 / start.elapsed().as_secs_f64())
}
