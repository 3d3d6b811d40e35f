//! What the calibrated model knows about each arc.

use super::oracle::Scorer;
use super::tuning::Tuning;
use crate::model::math::ln;
use crate::model::matrix::Matrix;
use crate::model::vocabulary::UNKNOWN;
use crate::parse::ensemble::{Weighting, length_bin};
use crate::parse::scores::{Labels, Scores, arcs_of};
use crate::parse::tagger::Tags;
use crate::parse::transition::ParserName;
use crate::parse::{Tree, Vote};

/// The number of features, which is part of the model format.
pub const FEATURES: usize = 27;

pub struct Evidence<'a> {
    pub tree: &'a Tree,
    pub votes: &'a [Vote],
    pub marginals: &'a Matrix,
    /// Each node's label distribution under its head in `tree`.
    pub labels: &'a [Vec<f32>],
    pub tags: &'a Tags<'a>,
}

/// Log-odds, bounded and scaled to about one.
fn odds(p: f32) -> f32 {
    0.25 * ln((p + 1e-4) / (1.0001 - p))
}

impl Evidence<'_> {
    /// One row for each word.
    pub fn rows(&self, scores: &mut Scores, tuning: &Tuning) -> Vec<[f32; FEATURES]> {
        let (Tree { heads, labels }, words) = (self.tree, &scores.encoded.words);
        let (count, flag) = ((heads.len() - 1) as f32, |yes: bool| f32::from(u8::from(yes)));
        let sure = |node: usize| {
            if node == 0 { 1.0 } else { self.marginals.row(node)[heads[node]] * self.labels[node][labels[node]] }
        };
        let sure: Vec<_> = (0..heads.len()).map(sure).collect();
        let mean_sure = sure[1..].iter().sum::<f32>() / count;
        let unknown_share = words[1..].iter().filter(|&&word| word == UNKNOWN).count() as f32 / count;
        let mean_tagger_doubt = self.tags.doubt.iter().sum::<f32>() / count;
        let record = tuning.accuracies.get(&ParserName::Graph);
        let usual =
            |weighting, context: &str| record.map_or(0.0, |record| odds(record.get(weighting, context).min(0.999)));
        let row = |(head, node): (usize, usize)| {
            let share = |agrees: &dyn Fn(&Tree) -> bool| {
                self.votes.iter().filter(|vote| agrees(&vote.derivation.tree)).count() as f32 / self.votes.len() as f32
            };
            let decayed = self
                .votes
                .iter()
                .map(|vote| tuning.combiners(vote.parser).confusion(Scorer::Exponential, &vote.derivation, node));
            let (mean, worst) = decayed.fold(([0.0; 2], 0.0_f32), |(sum, worst), [_, head, label]| {
                ([sum[0] + head, sum[1] + label], worst.max(head))
            });
            let sisters = || (1..heads.len()).filter(|&other| other != node && heads[other] == head);
            let plain = scores.labels(Labels::Plain, head, node).probabilities[labels[node]];
            [
                odds(sure[node]),
                odds(self.marginals.row(node)[head]),
                odds(scores.arcs.row(node)[head]),
                odds(self.labels[node][labels[node]]),
                odds(plain),
                sure[node],
                1.0 - share(&|tree| tree.heads[node] == head),
                1.0 - share(&|tree| tree.labels[node] == labels[node]),
                odds(mean[0] / self.votes.len() as f32),
                odds(mean[1] / self.votes.len() as f32),
                worst,
                odds(self.tags.doubt[node]),
                odds(self.tags.doubt[head]),
                flag(words[node] == UNKNOWN),
                flag(words[head] == UNKNOWN),
                0.1 * ln(if words[node] == UNKNOWN { 2e4 } else { words[node] as f32 }),
                odds(sure[head]),
                odds(sisters().map(|other| sure[other]).fold(1.0, f32::min)),
                flag(sisters().any(|other| labels[other] == labels[node])),
                0.5 * ln(if head == 0 { 1.0 } else { head.abs_diff(node) as f32 }),
                odds(mean_sure),
                2.0 * unknown_share,
                odds(mean_tagger_doubt),
                0.5 * ln(count) - 1.5,
                usual(Weighting::LabelLas, &scores.model.meta.labels[labels[node]]),
                usual(Weighting::Pos, self.tags.pos[node]),
                usual(Weighting::Length, length_bin(head, node)),
            ]
        };
        arcs_of(heads).map(row).collect()
    }
}
