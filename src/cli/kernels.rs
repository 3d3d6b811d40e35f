//! `karaka kernels`: how near the matrix kernel comes to the processor's peak.

use std::time::Instant;

use anyhow::Result;

use crate::model::kernels::{self, Kernels, Packed};
use crate::model::matrix::Quantized;

pub fn run() -> Result<()> {
    // The shape of an LSTM layer's input product, where most of the time goes.
    const ROWS: usize = 32;
    const PAIRS: usize = 128;
    const OUTPUTS: usize = 512;
    const ROUNDS: usize = 10_000;
    let weights = Quantized { cols: 2 * PAIRS, values: vec![5; 2 * PAIRS * OUTPUTS], scales: vec![1.0; OUTPUTS] };
    let (x, weights, mut scratch) = (vec![[3, -2]; ROWS * PAIRS], Packed::new(&weights), Vec::new());
    let (best, mut sums, start) = (Kernels::best(), vec![0; ROWS * OUTPUTS], Instant::now());
    (0..ROUNDS).for_each(|_| weights.multiply(std::hint::black_box(&x), &mut scratch, &mut sums));
    let rate = (ROUNDS * ROWS * 2 * PAIRS * OUTPUTS) as f64 / start.elapsed().as_secs_f64();
    super::files::print(format!(
        "{}\n",
        serde_json::json!({"kernels": best.name, "multiply_adds": rate, "peak": kernels::peak()})
    ))
}
