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

impl Classifier {
    pub fn scores(&self, features: &[u64], classes: usize) -> Vec<f32> {
        let mut scores = vec![0.0; classes];
        for entry in features.iter().filter_map(|feature| self.weights.get(feature)).flatten() {
            scores[entry.class as usize] += entry.weight;
        }
        scores
    }

    pub fn add(&mut self, features: &[u64], changes: &[(usize, f32)]) {
        for &feature in features.iter().filter(|_| !changes.is_empty()) {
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
        let shortfall = 1.0 - (scores[gold] - scores[rival]);
        let changes = match learner {
            Learner::Logistic => {
                let mut odds: Vec<_> = rivals.iter().map(|&class| scores[class]).collect();
                softmax(&mut odds);
                // Negligible terms are dropped, which is what keeps the weights sparse.
                let gradient =
                    rivals.iter().zip(odds).map(|(&class, p)| (class, f32::from(u8::from(class == gold)) - p));
                gradient.filter(|term| term.1.abs() > 0.02).map(|(class, term)| (class, 0.08 * term)).collect()
            }
            _ if shortfall <= 0.0 => Vec::new(),
            Learner::Svm => vec![(gold, 0.02), (rival, -0.02)],
            Learner::Mira => [(gold, 1.0), (rival, -1.0)]
                .map(|(class, sign)| (class, sign * shortfall / (2 * features.len()) as f32))
                .to_vec(),
        };
        self.add(features, &changes);
    }

    /// Replaces each weight with its average over training, times `scale`.
    pub fn average(&mut self, scale: f32) {
        for entry in self.weights.values_mut().flatten() {
            entry.weight = scale * (entry.weight - std::mem::take(&mut entry.stamped) / self.steps.max(1.0));
        }
    }

    pub fn to_bytes(&self) -> Vec<u8> {
        let mut rows: Vec<_> = self
            .weights
            .iter()
            .flat_map(|(&key, entries)| entries.iter().map(move |entry| (key, entry.class, entry.weight)))
            .collect();
        rows.sort_by_key(|row| (row.0, row.1));
        rows.into_iter()
            .flat_map(|(key, class, weight)| [key as u32, (key >> 32) as u32, class, weight.to_bits()])
            .flat_map(u32::to_le_bytes)
            .collect()
    }

    pub fn from_bytes(bytes: &[u8], classes: usize) -> Result<Self> {
        let (mut cursor, mut classifier) = (Cursor(bytes), Self::default());
        while !cursor.0.is_empty() {
            let (key, class) = (cursor.number()? as u64 | (cursor.number()? as u64) << 32, cursor.number()?);
            if class >= classes {
                return Err(damaged("a linear oracle names a class that does not exist"));
            }
            classifier.add(&[key], &[(class, cursor.floats(1)?[0])]);
        }
        Ok(classifier)
    }
}
