//! AVX2 kernels, chosen at run time.

use std::arch::x86_64::*;

use super::{BLOCK, Kernels, Tile, scalar};

pub fn detect() -> Option<Kernels> {
    // SAFETY: the closures exist only when the processor has AVX2.
    is_x86_feature_detected!("avx2").then_some(Kernels {
        name: "avx2",
        multiply: |x, weights, pairs, out| unsafe { multiply(x, weights, pairs, out) },
        quantize: |values, out| unsafe { quantize(values, out) },
        lstm_cell: |gates, cell, hidden| unsafe { lstm_cell(gates, cell, hidden) },
    })
}

#[target_feature(enable = "avx2")]
fn quantize(values: &[f32], out: &mut [i16]) -> f32 {
    scalar::quantize(values, out)
}

#[target_feature(enable = "avx2")]
fn lstm_cell(gates: &[f32], cell: &mut [f32], hidden: &mut [f32]) {
    scalar::lstm_cell(gates, cell, hidden);
}

#[target_feature(enable = "avx2")]
fn multiply(x: &[[i16; 2]], weights: &[Tile], pairs: usize, out: &mut [i32]) {
    let (rows, width) = (x.len() / pairs, weights.len() / pairs * BLOCK);
    for (index, block) in weights.chunks_exact(pairs).enumerate() {
        let mut row = 0;
        while row < rows {
            let (x, out) = (&x[row * pairs..], &mut out[row * width + index * BLOCK..]);
            row += match rows - row {
                1 => panel::<1>(x, block, out, width),
                2 => panel::<2>(x, block, out, width),
                3 => panel::<3>(x, block, out, width),
                _ => panel::<4>(x, block, out, width),
            };
        }
    }
}

/// Multiplies `ROWS` rows by one block, with every sum in a register, and returns `ROWS`.
#[target_feature(enable = "avx2")]
#[inline]
fn panel<const ROWS: usize>(x: &[[i16; 2]], block: &[Tile], out: &mut [i32], width: usize) -> usize {
    let pairs = block.len();
    assert!(x.len() >= ROWS * pairs && out.len() >= (ROWS - 1) * width + BLOCK);
    let mut sums = [[_mm256_setzero_si256(); 2]; ROWS];
    for (pair, tile) in block.iter().enumerate() {
        // SAFETY: a tile is two vectors of plain integers.
        let [low, high]: [__m256i; 2] = unsafe { std::mem::transmute(tile.0) };
        for (row, sums) in sums.iter_mut().enumerate() {
            // SAFETY: the assertion above covers this element.
            let both = _mm256_set1_epi32(unsafe { x.as_ptr().add(row * pairs + pair).cast::<i32>().read_unaligned() });
            sums[0] = _mm256_add_epi32(sums[0], _mm256_madd_epi16(both, low));
            sums[1] = _mm256_add_epi32(sums[1], _mm256_madd_epi16(both, high));
        }
    }
    for (row, sums) in sums.into_iter().enumerate() {
        // SAFETY: the assertion above covers these BLOCK elements.
        unsafe { out.as_mut_ptr().add(row * width).cast::<[__m256i; 2]>().write_unaligned(sums) };
    }
    ROWS
}

#[cfg(feature = "cli")]
pub fn peak() -> Option<f64> {
    #[target_feature(enable = "avx2")]
    fn spin(rounds: usize) {
        let factor = std::hint::black_box(_mm256_set1_epi16(3));
        let mut chains: [__m256i; 12] = std::hint::black_box([factor; 12]);
        for _ in 0..rounds {
            for chain in &mut chains {
                *chain = _mm256_madd_epi16(*chain, factor);
            }
        }
        std::hint::black_box(chains);
    }
    const ROUNDS: usize = 50_000_000;
    detect()?;
    let start = std::time::Instant::now();
    // SAFETY: `detect` found AVX2.
    unsafe { spin(ROUNDS) };
    Some((ROUNDS * 12 * 16) as f64 / start.elapsed().as_secs_f64())
}
