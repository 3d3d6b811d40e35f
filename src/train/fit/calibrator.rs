//! Training the calibrator: the small network from an arc's evidence to the chance that it is wrong.

use fastrand::Rng;

use super::Wrong;
use crate::confusion::calibrator::{Calibrator, HIDDEN};
use crate::confusion::evidence::FEATURES;
use crate::error::Result;
use crate::eval::detection::best_threshold;
use crate::model::layout::Builder;
use crate::model::matrix::Matrix;
use crate::train::optimizer::{Optimizer, Rates, zeros_like};
use crate::train::tape::{Affine, Node, Tape};
use crate::train::weights::Weights;

/// One parsed arc.
#[derive(Clone)]
pub struct Observation {
    pub evidence: [f32; FEATURES],
    pub wrong: Wrong,
}

const STEPS: usize = 2500;
const DISTILLED_STEPS: usize = 6000;
const ADJUSTING_STEPS: usize = 600;
const BATCH: usize = 256;
const LEARNING_RATE: f32 = 0.02;
const ADJUSTING_RATE: f32 = 0.003;
const LEAST_DECAY: f32 = 0.1;
const AVERAGING: f32 = 0.02;
const DROPOUT: f32 = 0.1;

/// The two classes of each output layer.
const RIGHT: usize = 0;
const WRONG: usize = 1;

/// The calibrator under training. Its output layers read both the evidence and the hidden layer.
struct Layers {
    hidden: Affine,
    joint: Affine,
    head: Affine,
    label: Affine,
}

impl Layers {
    fn new(weights: &mut Weights) -> Result<Self> {
        Ok(Self {
            hidden: weights.dense("hidden", FEATURES, HIDDEN)?,
            joint: weights.dense("joint", FEATURES + HIDDEN, 2)?,
            head: weights.dense("head", FEATURES + HIDDEN, 2)?,
            label: weights.dense("label", FEATURES + HIDDEN, 2)?,
        })
    }

    fn record(&self, tape: &mut Tape, batch: &[&Observation]) {
        let evidence =
            tape.constant(Matrix { cols: FEATURES, data: batch.iter().flat_map(|arc| arc.evidence).collect() });
        let hidden = tape.affine(evidence, self.hidden);
        let hidden = tape.activate(hidden, DROPOUT);
        let both = tape.concat(&[evidence, hidden]);
        record_output(tape, both, self.joint, batch.iter().map(|arc| arc.wrong.either()));
        record_output(tape, both, self.head, batch.iter().map(|arc| arc.wrong.head));
        record_output(tape, both, self.label, batch.iter().map(|arc| arc.wrong.label));
    }

    /// The calibrator that has the weights `values`, and no threshold yet.
    fn export(&self, values: &[Matrix]) -> Calibrator {
        let hidden = std::array::from_fn(|index| {
            let unit = Unit::of(self.hidden, index, values);
            (std::array::from_fn(|k| rounded(unit.weights[k])), rounded(unit.bias))
        });
        // A softmax over two classes is the sigmoid of their difference, so one unit stands for both.
        let log_odds = |layer: Affine| {
            let right = Unit::of(layer, RIGHT, values);
            let wrong = Unit::of(layer, WRONG, values);
            let difference = |k: usize| rounded(wrong.weights[k] - right.weights[k]);
            let on_evidence = std::array::from_fn(difference);
            let on_hidden = std::array::from_fn(|k| difference(FEATURES + k));
            (on_evidence, on_hidden, rounded(wrong.bias - right.bias))
        };
        Calibrator { hidden, out: [log_odds(self.joint), log_odds(self.head), log_odds(self.label)], threshold: 0.0 }
    }
}

fn record_output(tape: &mut Tape, input: Node, layer: Affine, is_wrong: impl Iterator<Item = bool>) {
    let scores = tape.affine(input, layer);
    let targets = is_wrong.map(|is_wrong| [(if is_wrong { WRONG } else { RIGHT }, 1.0)]);
    tape.cross_entropy(scores, targets, 1.0 / BATCH as f32);
}

/// One output of a layer.
struct Unit {
    weights: Vec<f32>,
    bias: f32,
}

impl Unit {
    fn of(layer: Affine, index: usize, values: &[Matrix]) -> Self {
        let weights = values[layer.weights.0].transposed().row(index).to_vec();
        Self { weights, bias: values[layer.bias.0].data[index] }
    }
}

/// To three places, which keeps the model's JSON short.
fn rounded(weight: f32) -> f32 {
    (weight * 1000.0).round() / 1000.0
}

/// A calibrator under training.
struct Fitting {
    weights: Weights,
    layers: Layers,
    optimizer: Optimizer,
}

impl Fitting {
    /// Each set is drawn in proportion to the square root of its size, so that a small one counts.
    fn learn(&mut self, sets: &[Vec<Observation>], steps: usize, rate: f32, decay: f32) {
        // The optimiser sums two shards' gradients. Here the second stays zero.
        let mut grads = [zeros_like(&self.weights.values), zeros_like(&self.weights.values)];
        let tickets: Vec<_> = sets.iter().flat_map(|set| std::iter::repeat_n(set, set.len().isqrt())).collect();
        let mut rng = Rng::with_seed(1);
        let mut draw = || {
            let set = *rng.choice(&tickets)?;
            rng.choice(set)
        };
        for step in 0..steps {
            let batch: Vec<_> = (0..BATCH).filter_map(|_| draw()).collect();
            let mut tape = Tape::new(&self.weights.values, step as u64);
            self.layers.record(&mut tape, &batch);
            tape.backward(&mut grads[0]);
            let learning = rate * (1.0 - step as f32 / steps as f32);
            self.optimizer.step(&mut self.weights.values, &mut grads, &Rates { learning, decay, averaging: AVERAGING });
        }
    }
}

/// `sets` are the dev sets, and `words` is how many words they hold, each of which may have been observed under
/// several parsers. `distilled` are the differences from a teacher's trees, if any: they are plentiful, so the network
/// learns from them first, and dev then only adjusts it.
pub fn calibrator(
    sets: &[Vec<Observation>],
    distilled: &[Vec<Observation>],
    words: usize,
    beta: f32,
) -> Result<Calibrator> {
    let mut weights = Weights::new(1);
    let layers = Layers::new(&mut weights)?;
    let mut fitting = Fitting { optimizer: Optimizer::new(&weights.values), weights, layers };
    // A small dev set would be learnt by heart, so the weight decay grows as the data shrinks.
    let decay = (2000.0 / words as f32).clamp(LEAST_DECAY, 10.0);
    if distilled.is_empty() {
        fitting.learn(sets, STEPS, LEARNING_RATE, decay);
    } else {
        fitting.learn(distilled, DISTILLED_STEPS, LEARNING_RATE, LEAST_DECAY);
        fitting.learn(sets, ADJUSTING_STEPS, ADJUSTING_RATE, decay);
    }

    let mut calibrator = fitting.layers.export(&fitting.optimizer.average);
    let scored = sets.iter().flatten().map(|arc| {
        let [joint, ..] = calibrator.predict(&arc.evidence);
        (joint, arc.wrong.either())
    });
    calibrator.threshold = best_threshold(scored.collect(), beta);
    Ok(calibrator)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn noise(rng: &mut Rng) -> Vec<Observation> {
        let observe = |_| {
            let evidence = std::array::from_fn(|_| rng.f32() - 0.5);
            let is_wrong = rng.bool();
            Observation { evidence, wrong: Wrong { head: is_wrong, label: is_wrong } }
        };
        (0..300).map(observe).collect()
    }

    #[test]
    fn a_cue_that_only_distilled_trees_show_is_learnt() {
        let rng = &mut Rng::with_seed(1);
        let with_cue = |arcs: Vec<Observation>, strength: f32| -> Vec<_> {
            let cued = |mut arc: Observation| {
                arc.evidence[0] = if arc.wrong.head { strength } else { -strength };
                arc
            };
            arcs.into_iter().map(cued).collect()
        };
        let fitted = calibrator(&[with_cue(noise(rng), 0.0)], &[with_cue(noise(rng), 1.0)], 30_000, 1.0).unwrap();
        assert!(with_cue(noise(rng), 1.0).iter().all(|arc| (fitted.predict(&arc.evidence)[0] > 0.5) == arc.wrong.head));
    }

    #[test]
    fn a_small_dev_set_of_noise_gives_no_confident_scores() {
        let rng = &mut Rng::with_seed(1);
        let fitted = calibrator(&[noise(rng)], &[], 300, 1.0).unwrap();
        assert!(noise(rng).iter().all(|arc| (0.2..0.8).contains(&fitted.predict(&arc.evidence)[0])));
    }
}
