//! Logistic regression on a few named cues.

use std::collections::BTreeMap;

use crate::model::math::logistic;

const SWEEPS: usize = 300;
/// Far from the best weight, a full step overshoots.
const LONGEST_STEP: f32 = 0.5;
const RIDGE: f32 = 1.0;

/// Each cue's weight in the log-odds of a row's being true, by Newton's method on one weight at a time.
pub fn regress<'a, K: Copy + Ord + 'a>(rows: impl Iterator<Item = (&'a [(K, f32)], bool)>) -> BTreeMap<K, f32> {
    let mut columns: BTreeMap<_, Vec<_>> = BTreeMap::new();
    let mut targets = Vec::new();
    for (row, (cues, target)) in rows.enumerate() {
        targets.push(f32::from(target));
        for &(name, value) in cues {
            columns.entry(name).or_default().push((row, value));
        }
    }
    let mut weights = BTreeMap::new();
    let mut scores = vec![0.0; targets.len()];
    for _ in 0..SWEEPS {
        for (&name, column) in &columns {
            let weight = weights.entry(name).or_insert(0.0);
            let mut slope = RIDGE * *weight;
            let mut curvature = RIDGE;
            for &(row, value) in column {
                let p = logistic(scores[row]);
                slope += (p - targets[row]) * value;
                curvature += p * (1.0 - p) * value * value;
            }
            let step = (slope / curvature).clamp(-LONGEST_STEP, LONGEST_STEP);
            *weight -= step;
            for &(row, value) in column {
                scores[row] -= step * value;
            }
        }
    }
    weights
}
