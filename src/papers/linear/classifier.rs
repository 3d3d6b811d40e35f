//! A sparse multiclass linear classifier with averaged weights and three ways to learn.

use rustc_hash::FxHashMap;

use crate::error::Result;
use crate::model::file::{Cursor, damaged};
use crate::model::math::softmax;

named_enum! {
    #[derive(Default)]
    pub enum Learner ("learner") {
        /// Multinomial logistic regression by stochastic gradient descent.
        #[default]
        Logistic = "logistic",
        /// The multiclass hinge loss of Crammer and Singer, by stochastic subgradient descent.
        Svm = "svm",
        /// The smallest change that gives a margin of 1 (Mannem, 2007).
        Mira = "mira",
    }
}

const LOGISTIC_RATE: f32 = 0.08;
/// Terms of the gradient up to this size are dropped, which is what keeps the weights sparse.
const NEGLIGIBLE: f32 = 0.02;
const SVM_RATE: f32 = 0.02;
/// The lead over its best rival that the SVM and MIRA want for the right class.
const MARGIN: f32 = 1.0;

#[derive(Clone, Copy)]
struct Entry {
    class: u32,
    weight: f32,
    /// The sum of updates, each times the step it was made at, from which the average follows.
    stamped: f32,
}

#[derive(Clone, Default)]
pub struct Classifier {
    weights: FxHashMap<u64, Vec<Entry>>,
    steps: f32,
}

/// One step of logistic regression, as classes and the changes to their weights.
fn logistic_changes(scores: &[f32], rivals: &[usize], gold: usize) -> Vec<(usize, f32)> {
    let mut probabilities: Vec<_> = rivals.iter().map(|&class| scores[class]).collect();
    softmax(&mut probabilities);
    let mut changes = Vec::new();
    for (&class, probability) in rivals.iter().zip(probabilities) {
        let target = if class == gold { 1.0 } else { 0.0 };
        let gradient = target - probability;
        if gradient.abs() > NEGLIGIBLE {
            changes.push((class, LOGISTIC_RATE * gradient));
        }
    }
    changes
}

impl Classifier {
    pub fn scores(&self, features: &[u64], classes: usize) -> Vec<f32> {
        let mut scores = vec![0.0; classes];
        for entry in features.iter().filter_map(|feature| self.weights.get(feature)).flatten() {
            scores[entry.class as usize] += entry.weight;
        }
        scores
    }

    /// Adds each change to its class's weight for every feature.
    pub fn add(&mut self, features: &[u64], changes: &[(usize, f32)]) {
        if changes.is_empty() {
            return;
        }
        for &feature in features {
            let entries = self.weights.entry(feature).or_default();
            for &(class, change) in changes {
                let class = class as u32;
                let index = entries.iter().position(|entry| entry.class == class).unwrap_or_else(|| {
                    entries.push(Entry { class, weight: 0.0, stamped: 0.0 });
                    entries.len() - 1
                });
                entries[index].weight += change;
                entries[index].stamped += change * self.steps;
            }
        }
    }

    /// Counts one example towards the average.
    pub fn tick(&mut self) {
        self.steps += 1.0;
    }

    /// Learns that `gold` is the right one among `rivals`, which includes it, given the current `scores`.
    pub fn learn(&mut self, learner: Learner, features: &[u64], scores: &[f32], rivals: &[usize], gold: usize) {
        let best_rival =
            rivals.iter().copied().filter(|&class| class != gold).max_by(|&a, &b| scores[a].total_cmp(&scores[b]));
        let Some(rival) = best_rival else { return };
        let shortfall = MARGIN - (scores[gold] - scores[rival]);
        let changes = match learner {
            Learner::Logistic => logistic_changes(scores, rivals, gold),
            _ if shortfall <= 0.0 => Vec::new(),
            Learner::Svm => vec![(gold, SVM_RATE), (rival, -SVM_RATE)],
            Learner::Mira => {
                let step = shortfall / (2 * features.len()) as f32;
                vec![(gold, step), (rival, -step)]
            }
        };
        self.add(features, &changes);
    }

    /// Replaces each weight with its average over training, times `scale`.
    pub fn average(&mut self, scale: f32) {
        for entry in self.weights.values_mut().flatten() {
            entry.weight = scale * (entry.weight - entry.stamped / self.steps.max(1.0));
            entry.stamped = 0.0;
        }
    }

    /// Four little-endian words for each weight: the key's low half, its high half, the class and the weight.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut rows = Vec::new();
        for (&key, entries) in &self.weights {
            rows.extend(entries.iter().map(|entry| (key, entry)));
        }
        rows.sort_by_key(|&(key, entry)| (key, entry.class));

        let mut bytes = Vec::new();
        for (key, entry) in rows {
            bytes.extend(key.to_le_bytes());
            bytes.extend(entry.class.to_le_bytes());
            bytes.extend(entry.weight.to_le_bytes());
        }
        bytes
    }

    pub fn from_bytes(bytes: &[u8], classes: usize) -> Result<Self> {
        let mut cursor = Cursor(bytes);
        let mut classifier = Self::default();
        while !cursor.0.is_empty() {
            let low = cursor.number()? as u64;
            let high = cursor.number()? as u64;
            let class = cursor.number()?;
            if class >= classes {
                return Err(damaged("a linear oracle names a class that does not exist"));
            }
            let weight = cursor.floats(1)?[0];
            classifier.add(&[low | (high << 32)], &[(class, weight)]);
        }
        Ok(classifier)
    }
}
