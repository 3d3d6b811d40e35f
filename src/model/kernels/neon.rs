//! The NEON kernel. Every 64-bit ARM processor has it, so the scalar float loops vectorise too.

use std::arch::aarch64::*;

use super::{BLOCK, Tile};

pub fn multiply(x: &[[i16; 2]], weights: &[Tile], pairs: usize, out: &mut [i32]) {
    let (rows, width) = (x.len() / pairs, weights.len() / pairs * BLOCK);
    for (index, block) in weights.chunks_exact(pairs).enumerate() {
        let mut row = 0;
        while row < rows {
            let (x, out) = (&x[row * pairs..], &mut out[row * width + index * BLOCK..]);
            // SAFETY: this module is built only for targets that have NEON.
            row += unsafe {
                if rows - row < 4 { panel::<1>(x, block, out, width) } else { panel::<4>(x, block, out, width) }
            };
        }
    }
}

/// Multiplies `ROWS` rows by one block and returns `ROWS`.
#[target_feature(enable = "neon")]
#[inline]
fn panel<const ROWS: usize>(x: &[[i16; 2]], block: &[Tile], out: &mut [i32], width: usize) -> usize {
    let mut sums = [[vdupq_n_s32(0); 4]; ROWS];
    for (pair, Tile(tile)) in block.iter().enumerate() {
        // SAFETY: each load reads half of the tile, and parts the first inputs' weights from the second's.
        let halves = unsafe { [vld2q_s16(tile.as_ptr()), vld2q_s16(tile.as_ptr().add(BLOCK))] };
        for (row, sums) in sums.iter_mut().enumerate() {
            let [a, b] = x[row * block.len() + pair];
            for ([low, high], int16x8x2_t(first, second)) in sums.as_chunks_mut().0.iter_mut().zip(halves) {
                *low = vmlal_n_s16(vmlal_n_s16(*low, vget_low_s16(first), a), vget_low_s16(second), b);
                *high = vmlal_high_n_s16(vmlal_high_n_s16(*high, first, a), second, b);
            }
        }
    }
    for (row, sums) in sums.into_iter().enumerate() {
        // SAFETY: four vectors are a block of plain integers.
        out[row * width..][..BLOCK]
            .copy_from_slice(&unsafe { std::mem::transmute::<[int32x4_t; 4], [i32; BLOCK]>(sums) });
    }
    ROWS
}
