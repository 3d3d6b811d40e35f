//! Gradient-boosted trees that learn to put the right one of each question's rows first.
//!
//! The loss is that of a softmax over the rows, where the paper has LambdaMART. It ranks as that does when one row is
//! right, and its scores are log-probabilities, which confusion needs.

use std::ops::{AddAssign, Sub};

use fastrand::Rng;

use crate::grammar::coreference::features::{FEATURES, LEVELS, Row};
use crate::grammar::coreference::ranker::{DEPTH, LEAVES, Ranker, Test, Tree, UNIT};
use crate::model::math::softmax;

const RATE: f32 = 0.1;
/// Shrinks a leaf that few rows reach.
const RIDGE: f32 = 30.0;
/// A row with a smaller gradient is drawn with a chance in proportion to it. Most rows are soon far too easy to matter.
const ALWAYS_DRAWN: f32 = 0.1;
/// The share of the features that one tree may test.
const FEATURE_SHARE: f32 = 0.5;
const EVERYTHING_LEFT: Test = Test { feature: 0, threshold: u8::MAX };

#[derive(Clone)]
pub struct Question {
    pub rows: Vec<Row>,
    /// The rows' scores so far.
    pub scores: Vec<f32>,
    pub right: usize,
    pub weight: f32,
}

/// The first and second derivatives of the loss, for one row or summed.
#[derive(Clone, Copy, Default)]
struct Pull {
    slope: f32,
    curvature: f32,
}

impl AddAssign for Pull {
    fn add_assign(&mut self, other: Self) {
        self.slope += other.slope;
        self.curvature += other.curvature;
    }
}

impl Sub for Pull {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self { slope: self.slope - other.slope, curvature: self.curvature - other.curvature }
    }
}

impl Pull {
    fn total(samples: &[Sample]) -> Self {
        let mut total = Self::default();
        samples.iter().for_each(|sample| total += sample.pull);
        total
    }

    fn step(self) -> f32 {
        self.slope / (self.curvature + RIDGE)
    }

    fn gain(self) -> f32 {
        self.slope * self.step()
    }
}

struct Sample<'a> {
    row: &'a Row,
    pull: Pull,
}

fn draw<'a>(questions: &[&'a Question], scores: &[Vec<f32>], rng: &mut Rng) -> Vec<Sample<'a>> {
    let mut samples = Vec::new();
    let mut chances = Vec::new();
    for (question, scores) in questions.iter().zip(scores) {
        chances.clone_from(scores);
        softmax(&mut chances);
        for (at, (row, &chance)) in question.rows.iter().zip(&chances).enumerate() {
            let slope = f32::from(at == question.right) - chance;
            let drawn = (slope.abs() / ALWAYS_DRAWN).min(1.0);
            if rng.f32() < drawn {
                let weight = question.weight / drawn;
                let pull = Pull { slope: weight * slope, curvature: weight * chance * (1.0 - chance) };
                samples.push(Sample { row, pull });
            }
        }
    }
    samples
}

fn best_test(samples: &[Sample], features: &[usize]) -> Test {
    let mut histograms = vec![[Pull::default(); LEVELS]; features.len()];
    for sample in samples {
        for (histogram, &feature) in histograms.iter_mut().zip(features) {
            histogram[usize::from(sample.row[feature])] += sample.pull;
        }
    }
    let total = Pull::total(samples);
    let mut best = (EVERYTHING_LEFT, total.gain());
    for (histogram, &feature) in histograms.iter().zip(features) {
        let mut left = Pull::default();
        for (threshold, &pull) in (0..).zip(&histogram[..LEVELS - 1]) {
            left += pull;
            let gain = left.gain() + (total - left).gain();
            if gain > best.1 {
                best = (Test { feature: feature as u8, threshold }, gain);
            }
        }
    }
    best.0
}

fn grow(samples: Vec<Sample>, features: &[usize]) -> Tree {
    let mut tests = Vec::new();
    let mut level = vec![samples];
    for _ in 0..DEPTH {
        let split = |samples: Vec<_>| {
            let test = best_test(&samples, features);
            tests.push(test);
            <[_; 2]>::from(samples.into_iter().partition::<Vec<_>, _>(|sample| test.side(sample.row) == 0))
        };
        level = level.into_iter().flat_map(split).collect();
    }
    let leaves: [_; LEAVES] =
        std::array::from_fn(|leaf| (RATE * Pull::total(&level[leaf]).step() / UNIT).round() as i8);
    Tree { tests: std::array::from_fn(|node| tests[node]), leaves }
}

/// Trees whose sum corrects the questions' scores.
pub fn boost(questions: &[&Question], trees: usize) -> Ranker {
    let mut rng = Rng::with_seed(1);
    let mut scores: Vec<_> = questions.iter().map(|question| question.scores.clone()).collect();
    let mut ranker = Ranker::default();
    for _ in 0..trees {
        let features: Vec<_> = (0..FEATURES).filter(|_| rng.f32() < FEATURE_SHARE).collect();
        let tree = grow(draw(questions, &scores, &mut rng), &features);
        for (question, scores) in questions.iter().zip(&mut scores) {
            for (row, score) in question.rows.iter().zip(scores) {
                *score += UNIT * tree.units(row) as f32;
            }
        }
        ranker.0.push(tree);
    }
    ranker
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::math::argmax;

    /// The right row is the one whose first two features are both high or both low.
    fn question(rng: &mut Rng) -> Question {
        let right = rng.usize(..4);
        let row = |at| {
            let mut row: Row = std::array::from_fn(|_| rng.u8(..2));
            row[1] = if at == right { row[0] } else { 1 - row[0] };
            row[2] = row[0] & row[1];
            row
        };
        Question { rows: (0..4).map(row).collect(), scores: vec![0.0; 4], right, weight: 1.0 }
    }

    #[test]
    fn trees_learn_what_no_single_feature_shows_and_survive_their_file() {
        let mut rng = Rng::with_seed(2);
        let questions: Vec<_> = (0..400).map(|_| question(&mut rng)).collect();
        let ranker = boost(&questions.iter().collect::<Vec<_>>(), 60);
        for unseen in (0..50).map(|_| question(&mut rng)) {
            let scores: Vec<_> = unseen.rows.iter().map(|row| ranker.score(row)).collect();
            assert_eq!(argmax(&scores), unseen.right);
        }
        let mut bytes = ranker.to_bytes();
        assert_eq!(Ranker::from_bytes(&bytes).unwrap(), ranker);
        bytes[0] = u8::MAX;
        assert!(Ranker::from_bytes(&bytes).is_err());
    }
}
