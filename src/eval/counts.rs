//! Counts and percentages.

use std::cmp::Reverse;
use std::collections::BTreeMap;

/// To two decimal places, and 0 if the whole is.
pub fn percent(part: impl Into<f64>, whole: impl Into<f64>) -> f64 {
    let whole = whole.into();
    if whole == 0.0 { 0.0 } else { (10_000.0 * (part.into() / whole)).round() / 100.0 }
}

/// The share of `items` that are true, in percent.
pub fn share(items: impl IntoIterator<Item = bool>) -> f64 {
    let mut yes = 0.0;
    let mut all = 0.0;
    for item in items {
        all += 1.0;
        if item {
            yes += 1.0;
        }
    }
    percent(yes, all)
}

/// Each key with its count, commonest first. Ties are in the keys' order.
pub fn tally<K: Ord>(keys: impl IntoIterator<Item = K>) -> Vec<(K, usize)> {
    let mut counts = BTreeMap::new();
    for key in keys {
        *counts.entry(key).or_insert(0) += 1;
    }
    let mut counts: Vec<_> = counts.into_iter().collect();
    counts.sort_by_key(|(_, count)| Reverse(*count));
    counts
}
