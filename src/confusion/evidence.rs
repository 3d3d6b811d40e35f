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

/// The frequency rank given to a word that the vocabulary lacks.
const UNKNOWN_RANK: f32 = 2e4;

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

fn flag(yes: bool) -> f32 {
    if yes { 1.0 } else { 0.0 }
}

/// How often the graph parser was right on dev in this context, as [`odds`].
fn usual_odds(tuning: &Tuning, weighting: Weighting, context: &str) -> f32 {
    match tuning.accuracies.get(&ParserName::Graph) {
        Some(accuracies) => odds(accuracies.get(weighting, context).min(0.999)),
        None => 0.0,
    }
}

/// What all the arcs of a sentence share.
struct Overview {
    words: f32,
    /// For each node, the probability of its head times that of its label.
    sure: Vec<f32>,
    mean_sure: f32,
    unknown_share: f32,
    mean_tagger_doubt: f32,
}

/// The parsers' oracle confusion about one arc.
struct OracleDoubt {
    mean_head: f32,
    mean_label: f32,
    worst_head: f32,
}

impl Evidence<'_> {
    /// One row for each word.
    pub fn rows(&self, scores: &mut Scores, tuning: &Tuning) -> Vec<[f32; FEATURES]> {
        let overview = self.overview(&scores.encoded.words);
        (1..self.tree.heads.len()).map(|node| self.row(node, &overview, scores, tuning)).collect()
    }

    /// `word_rows` has each node's row in the word table.
    fn overview(&self, word_rows: &[usize]) -> Overview {
        let Tree { heads, labels } = self.tree;
        let words = (heads.len() - 1) as f32;
        let mut sure = vec![1.0; heads.len()];
        for (head, node) in arcs_of(heads) {
            sure[node] = self.marginals.row(node)[head] * self.labels[node][labels[node]];
        }
        Overview {
            words,
            mean_sure: sure[1..].iter().sum::<f32>() / words,
            unknown_share: word_rows[1..].iter().filter(|&&row| row == UNKNOWN).count() as f32 / words,
            mean_tagger_doubt: self.tags.doubt.iter().sum::<f32>() / words,
            sure,
        }
    }

    /// The share of the parsers whose tree `agrees` rejects.
    fn dissent(&self, agrees: impl Fn(&Tree) -> bool) -> f32 {
        let agreeing = self.votes.iter().filter(|vote| agrees(&vote.derivation.tree)).count();
        1.0 - agreeing as f32 / self.votes.len() as f32
    }

    fn oracle_doubt(&self, node: usize, tuning: &Tuning) -> OracleDoubt {
        let mut head_sum = 0.0;
        let mut label_sum = 0.0;
        let mut worst_head = 0.0_f32;
        for Vote { parser, derivation } in self.votes {
            let [_, head, label] = tuning.combiners(*parser).confusion(Scorer::Exponential, derivation, node);
            head_sum += head;
            label_sum += label;
            worst_head = worst_head.max(head);
        }
        let voters = self.votes.len() as f32;
        OracleDoubt { mean_head: head_sum / voters, mean_label: label_sum / voters, worst_head }
    }

    /// The features of the arc into `node`. Their order and scales are part of the model format.
    fn row(&self, node: usize, overview: &Overview, scores: &mut Scores, tuning: &Tuning) -> [f32; FEATURES] {
        let Tree { heads, labels } = self.tree;
        let head = heads[node];
        let label = labels[node];
        let sure = &overview.sure;
        let word_rows = &scores.encoded.words;
        let oracle = self.oracle_doubt(node, tuning);
        let sisters = || (1..heads.len()).filter(|&other| other != node && heads[other] == head);
        let plain_label = scores.labels(Labels::Plain, head, node).probabilities[label];
        let frequency_rank = if word_rows[node] == UNKNOWN { UNKNOWN_RANK } else { word_rows[node] as f32 };
        let arc_length = if head == 0 { 1.0 } else { head.abs_diff(node) as f32 };
        [
            // The network's belief in the arc.
            odds(sure[node]),
            odds(self.marginals.row(node)[head]),
            odds(scores.arcs.row(node)[head]),
            odds(self.labels[node][label]),
            odds(plain_label),
            sure[node],
            // The parsers'.
            self.dissent(|tree| tree.heads[node] == head),
            self.dissent(|tree| tree.labels[node] == label),
            odds(oracle.mean_head),
            odds(oracle.mean_label),
            oracle.worst_head,
            // Its two words.
            odds(self.tags.doubt[node]),
            odds(self.tags.doubt[head]),
            flag(word_rows[node] == UNKNOWN),
            flag(word_rows[head] == UNKNOWN),
            0.1 * ln(frequency_rank),
            // Its place in the tree.
            odds(sure[head]),
            odds(sisters().map(|other| sure[other]).fold(1.0, f32::min)),
            flag(sisters().any(|other| labels[other] == label)),
            0.5 * ln(arc_length),
            // The whole sentence.
            odds(overview.mean_sure),
            2.0 * overview.unknown_share,
            odds(overview.mean_tagger_doubt),
            0.5 * ln(overview.words) - 1.5,
            // How such arcs fared on dev.
            usual_odds(tuning, Weighting::LabelLas, &scores.model.meta.labels[label]),
            usual_odds(tuning, Weighting::Pos, self.tags.pos[node]),
            usual_odds(tuning, Weighting::Length, length_bin(head, node)),
        ]
    }
}
