//! `karaka kernels`: how near the matrix kernel comes to the processor's peak.

use std::time::Instant;

use anyhow::Result;

use super::files;
use crate::model::kernels::{self, Kernels, Packed};
use crate::model::matrix::Quantized;

pub fn run() -> Result<()> {
    // The shape of an LSTM layer's input product, where most of the time goes.
    const ROWS: usize = 32;
    const PAIRS: usize = 128;
    const OUTPUTS: usize = 512;
    const ROUNDS: usize = 10_000;
    let weights = Quantized { cols: 2 * PAIRS, values: vec![5; 2 * PAIRS * OUTPUTS], scales: vec![1.0; OUTPUTS] };
    let weights = Packed::new(&weights);
    let x = vec![[3, -2]; ROWS * PAIRS];
    let mut scratch = Vec::new();
    let mut sums = vec![0; ROWS * OUTPUTS];
    let best = Kernels::best();

    let start = Instant::now();
    for _ in 0..ROUNDS {
        weights.multiply(std::hint::black_box(&x), &mut scratch, &mut sums);
    }
    let rate = (ROUNDS * ROWS * 2 * PAIRS * OUTPUTS) as f64 / start.elapsed().as_secs_f64();
    let result = serde_json::json!({"kernels": best.name, "multiply_adds": rate, "peak": kernels::peak()});
    files::print(format!("{result}\n"))
}
