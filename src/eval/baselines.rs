//! The thesis's baselines for error detection (section 6.1.3): flag at random, or by the error rate of the
//! dependent's tag. The rates come from the scored set itself, which can only flatter them.

use std::collections::BTreeMap;

use super::align::Pair;
use super::counts::share;
use super::detection::{Detection, best_threshold};

/// From 0 to 1.
fn error_rate(wrong: impl Iterator<Item = bool>) -> f32 {
    (share(wrong) / 100.0) as f32
}

/// Flags about as many arcs as are wrong.
fn at_random(pairs: &[Pair], is_wrong: impl Fn(&Pair) -> bool) -> Option<Detection> {
    let threshold = 1.0 - error_rate(pairs.iter().map(&is_wrong));
    let mut rng = fastrand::Rng::with_seed(1);
    Detection::new(pairs.iter().map(|pair| {
        let score = rng.f32();
        ((score, is_wrong(pair)), score > threshold)
    }))
}

fn by_pos(pairs: &[Pair], is_wrong: impl Fn(&Pair) -> bool) -> Option<Detection> {
    let mut rates = BTreeMap::new();
    let mut arcs = Vec::new();
    for pair in pairs {
        let pos = pair.system.pos();
        let with_this_pos = pairs.iter().filter(|other| other.system.pos() == pos);
        let rate = *rates.entry(pos).or_insert_with(|| error_rate(with_this_pos.map(&is_wrong)));
        arcs.push((rate, is_wrong(pair)));
    }
    let threshold = best_threshold(arcs.clone(), 1.0);
    Detection::at_threshold(arcs, threshold)
}

/// By name. Empty unless there are both right and wrong arcs.
pub fn baselines(pairs: &[Pair], is_wrong: impl Fn(&Pair) -> bool) -> BTreeMap<&'static str, Detection> {
    let mut baselines = BTreeMap::new();
    if let Some(detection) = at_random(pairs, &is_wrong) {
        baselines.insert("random", detection);
    }
    if let Some(detection) = by_pos(pairs, &is_wrong) {
        baselines.insert("pos", detection);
    }
    baselines
}
