//! Float functions built from basic operations alone, so they vectorise and agree on every platform.

use super::kernels::widened;

/// The slope of [`leaky`] below zero.
pub const LEAK: f32 = 0.1;

/// 1.5 × 2²³. Adding it leaves a small number, rounded to an integer, in the low bits of the float.
pub const ROUNDER: f32 = 12_582_912.0;

/// Where [`exp`] stops falling.
const LOWEST_EXPONENT: f32 = -60.0;

/// Running values kept side by side, so that a reduction vectorises.
const LANES: usize = 8;

/// One instruction, where `f32::max` needs several to treat NaN on both sides alike.
#[inline(always)]
fn at_least(x: f32, floor: f32) -> f32 {
    if x > floor { x } else { floor }
}

/// The 7/6 Padé approximant, within 1e-4 everywhere.
#[inline(always)]
pub fn tanh(x: f32) -> f32 {
    // The approximant passes 1 just beyond this.
    const LIMIT: f32 = 4.97;
    let x = at_least(x, -LIMIT);
    let x = -at_least(-x, -LIMIT);
    let square = x * x;
    let numerator = x * (135_135.0 + square * (17_325.0 + square * (378.0 + square)));
    let denominator = 135_135.0 + square * (62_370.0 + square * (3_150.0 + square * 28.0));
    numerator / denominator
}

#[inline(always)]
pub fn sigmoid(x: f32) -> f32 {
    0.5 + 0.5 * tanh(0.5 * x)
}

#[inline(always)]
pub fn leaky(x: f32) -> f32 {
    at_least(x, LEAK * x)
}

/// `e^x` for `x <= 0`, within 1e-5 relative. It never falls below `e^-60`, so no result is subnormal.
#[inline(always)]
pub fn exp(x: f32) -> f32 {
    const EXPONENT_BIAS: u32 = 127;
    const MANTISSA_BITS: u32 = 23;
    let x = at_least(x, LOWEST_EXPONENT);
    // e^x = 2^k * e^r, where k is x / ln 2 rounded and r is small.
    let shifted = x * std::f32::consts::LOG2_E + ROUNDER;
    let r = x - (shifted - ROUNDER) * std::f32::consts::LN_2;
    let series = 1.0 + r * (1.0 + r * (0.5 + r * (1.0 / 6.0 + r * (1.0 / 24.0 + r * (1.0 / 120.0)))));
    let power_of_two = f32::from_bits(shifted.to_bits().wrapping_add(EXPONENT_BIAS) << MANTISSA_BITS);
    series * power_of_two
}

/// The natural logarithm, finite at zero.
pub fn ln(x: f32) -> f32 {
    libm::logf(at_least(x, 1e-30))
}

#[inline(always)]
fn largest(values: &[f32]) -> f32 {
    let (chunks, rest) = values.as_chunks::<LANES>();
    let mut lanes = [f32::MIN; LANES];
    for chunk in chunks {
        lanes = std::array::from_fn(|k| at_least(chunk[k], lanes[k]));
    }
    lanes.iter().chain(rest).fold(f32::MIN, |top, &value| at_least(value, top))
}

/// Turns scores into probabilities and returns their entropy in nats.
pub fn softmax(scores: &mut [f32]) -> f32 {
    widened(
        #[inline(always)]
        || softmax_inlined(scores),
    )
}

#[inline(always)]
fn softmax_inlined(scores: &mut [f32]) -> f32 {
    const CHUNK: usize = 16;
    let top = largest(scores);
    let mut total = 0.0;
    let mut weighted = 0.0;
    // The exponentials have a loop of their own, which vectorises; the sums must be taken in order.
    for chunk in scores.chunks_mut(CHUNK) {
        let mut below = [0.0; CHUNK];
        for (score, below) in chunk.iter_mut().zip(&mut below) {
            *below = at_least(*score - top, LOWEST_EXPONENT);
            *score = exp(*below);
        }
        for (p, below) in chunk.iter().zip(below) {
            total += p;
            weighted += p * below;
        }
    }
    let scale = 1.0 / total;
    for score in scores {
        *score *= scale;
    }
    at_least(ln(total) - weighted * scale, 0.0)
}

/// The entropy of a distribution in nats.
pub fn entropy(probabilities: &[f32]) -> f32 {
    probabilities.iter().filter(|&&p| p > 1e-9).map(|&p| -p * ln(p)).sum::<f32>().max(0.0)
}

/// A dot product summed in eight fixed lanes.
#[inline(always)]
pub fn dot(a: &[f32], b: &[f32]) -> f32 {
    let (a, a_rest) = a.as_chunks::<LANES>();
    let (b, b_rest) = b.as_chunks::<LANES>();
    let mut lanes = [0.0; LANES];
    for (a, b) in a.iter().zip(b) {
        lanes = std::array::from_fn(|k| lanes[k] + a[k] * b[k]);
    }
    lanes.iter().sum::<f32>() + a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum::<f32>()
}

/// Adds `scale * values` to `sums`.
#[inline(always)]
pub fn add_scaled(sums: &mut [f32], values: &[f32], scale: f32) {
    for (sum, value) in sums.iter_mut().zip(values) {
        *sum += scale * value;
    }
}

/// Overwrites `products` with `a * b`, element by element.
#[inline(always)]
pub fn multiply(products: &mut [f32], a: &[f32], b: &[f32]) {
    for ((product, a), b) in products.iter_mut().zip(a).zip(b) {
        *product = a * b;
    }
}

/// The index of the first largest value.
pub fn argmax(values: &[f32]) -> usize {
    let top = largest(values);
    values.iter().position(|&value| value == top).unwrap_or(0)
}

/// Up to `k` indices with their values, largest first, leaving out values under `floor` after the first.
pub fn top(values: &[f32], k: usize, floor: f32) -> Vec<(usize, f32)> {
    let floor = floor.min(largest(values));
    let mut best: Vec<(usize, f32)> = Vec::with_capacity(k.min(values.len()) + 1);
    for (index, &value) in values.iter().enumerate().filter(|&(_, &value)| value >= floor) {
        if best.len() < k || best.last().is_some_and(|&(_, least)| value > least) {
            best.insert(best.partition_point(|&(_, other)| other >= value), (index, value));
            best.truncate(k);
        }
    }
    best
}

/// Inverts an `n` by `n` matrix by Gauss-Jordan elimination, with partial pivoting.
#[inline(always)]
pub fn invert(matrix: &mut [f64], n: usize) {
    let mut pivots = Vec::with_capacity(n);
    let mut pivot_row = vec![0.0; n];
    for k in 0..n {
        let size = |row: usize| matrix[row * n + k].abs();
        let pivot = (k..n).max_by(|&a, &b| size(a).total_cmp(&size(b))).unwrap_or(k);
        for col in 0..n {
            matrix.swap(k * n + col, pivot * n + col);
        }
        pivots.push(pivot);

        // Column k, once eliminated, holds the inverse's column in place of the identity's.
        let scale = 1.0 / matrix[k * n + k];
        matrix[k * n + k] = 1.0;
        for (scaled, value) in pivot_row.iter_mut().zip(&matrix[k * n..]) {
            *scaled = value * scale;
        }
        for row in matrix.chunks_exact_mut(n) {
            let factor = std::mem::take(&mut row[k]);
            for (value, scaled) in row.iter_mut().zip(&pivot_row) {
                *value -= factor * scaled;
            }
        }
        matrix[k * n..][..n].copy_from_slice(&pivot_row);
    }
    // Swapping the matrix's rows swapped the inverse's columns.
    for (k, pivot) in pivots.into_iter().enumerate().rev() {
        for row in matrix.chunks_exact_mut(n) {
            row.swap(k, pivot);
        }
    }
}

/// The logistic function, by way of an exponent that is never positive, as [`exp`] needs.
pub fn logistic(score: f32) -> f32 {
    let small = exp(-score.abs());
    let numerator = if score > 0.0 { 1.0 } else { small };
    numerator / (1.0 + small)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn approximations_keep_their_stated_error() {
        for x in (-4000..=0).map(|step| step as f32 / 100.0) {
            assert!((tanh(x) - x.tanh()).abs() < 1e-4 && tanh(-x) <= 1.0, "tanh({x})");
            assert!((exp(x) / x.exp() - 1.0).abs() < 1e-5, "exp({x})");
        }
    }

    #[test]
    fn softmax_returns_the_entropy_of_its_result() {
        let mut scores = [1.0, 1.0, f32::NEG_INFINITY, 1.0 + 2.0_f32.ln()];
        assert!((softmax(&mut scores) - 1.5 * 2.0_f32.ln()).abs() < 1e-4);
        assert!((scores[3] - 0.5).abs() < 1e-5 && scores[2] < 1e-20);
    }
}
