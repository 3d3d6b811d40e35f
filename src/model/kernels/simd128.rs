//! WebAssembly SIMD kernels. The whole module is built with simd128, so the scalar loops vectorise too.

use std::arch::wasm32::*;

use super::{BLOCK, Tile};

pub fn multiply(x: &[[i16; 2]], weights: &[Tile], pairs: usize, out: &mut [i32]) {
    let (rows, width) = (x.len() / pairs, weights.len() / pairs * BLOCK);
    for (index, block) in weights.chunks_exact(pairs).enumerate() {
        for row in (0..rows).step_by(2) {
            let (x, out) = (&x[row * pairs..], &mut out[row * width + index * BLOCK..]);
            if row + 1 < rows { panel::<2>(x, block, out, width) } else { panel::<1>(x, block, out, width) }
        }
    }
}

/// Multiplies `ROWS` rows by one block. Two rows fill the sixteen registers of most processors.
#[inline]
fn panel<const ROWS: usize>(x: &[[i16; 2]], block: &[Tile], out: &mut [i32], width: usize) {
    let pairs = block.len();
    assert!(x.len() >= ROWS * pairs && out.len() >= (ROWS - 1) * width + BLOCK);
    let mut sums = [[i32x4_splat(0); 4]; ROWS];
    for (pair, tile) in block.iter().enumerate() {
        // SAFETY: a tile is four vectors of plain integers.
        let weights: [v128; 4] = unsafe { std::mem::transmute(tile.0) };
        for (row, sums) in sums.iter_mut().enumerate() {
            // SAFETY: the assertion above covers this element, and the load needs no alignment.
            let both = unsafe { v128_load32_splat(x.as_ptr().add(row * pairs + pair).cast()) };
            *sums = std::array::from_fn(|k| i32x4_add(sums[k], i32x4_dot_i16x8(both, weights[k])));
        }
    }
    for (row, sums) in sums.into_iter().enumerate() {
        // SAFETY: the assertion above covers these BLOCK elements.
        unsafe { out.as_mut_ptr().add(row * width).cast::<[v128; 4]>().write_unaligned(sums) };
    }
}
