//! Parse quality estimation: how likely each arc is to be wrong.

pub mod calibrator;
pub mod evidence;
pub mod oracle;
pub mod trace;
pub mod tuning;

use crate::model::math::top;
use crate::parse::Vote;
use crate::tree::Sentence;

named_enum! {
    /// How an arc's alternative labels are ordered (Jain, 2016, section 6.2.3).
    ///
    /// The order is that of the columns in the report on error detection.
    #[derive(Default)]
    pub enum Ranking ("ranking") {
        #[default]
        Probability = "probability",
        /// By the parsers' votes, then by frequency in the treebank.
        Votes = "votes",
        /// By votes, then by probability.
        Both = "both",
    }
}

/// The most alternatives kept for a head or a label.
pub const ALTERNATIVES: usize = 5;

/// Under [`Ranking::Probability`], a label less likely than this is no alternative.
const LEAST_PROBABILITY: f32 = 1e-4;

/// The most that a tie-break adds to a label's merit, which is less than one vote.
const TIE_BREAK: f32 = 0.5;

/// The best labels for `node`, with their probabilities.
pub fn k_best(ranking: Ranking, probabilities: &[f32], votes: &[Vote], node: usize) -> Vec<(usize, f32)> {
    if ranking == Ranking::Probability {
        return top(probabilities, ALTERNATIVES, LEAST_PROBABILITY);
    }
    let tie_break = |label: usize| {
        if ranking == Ranking::Both {
            TIE_BREAK * probabilities[label]
        } else if label == 0 {
            0.0
        } else {
            // After the root's, labels are numbered from the most frequent.
            TIE_BREAK / label as f32
        }
    };
    let mut merits: Vec<_> = (0..probabilities.len()).map(tie_break).collect();
    for vote in votes {
        merits[vote.derivation.tree.labels[node]] += 1.0;
    }
    top(&merits, ALTERNATIVES, 0.0).into_iter().map(|(label, _)| (label, probabilities[label])).collect()
}

/// A sentence's quality, from 0 to 1: one minus the joint confusion of its arcs (section 5.1.4.1).
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Quality {
    pub mean: f32,
    pub worst: f32,
    pub worst_five: f32,
}

impl Quality {
    pub fn of(sentence: &Sentence) -> Option<Self> {
        let confusions = sentence.tokens.iter().filter_map(|token| token.confusion.as_ref());
        let mut arcs: Vec<_> = confusions.map(|confusion| 1.0 - confusion.joint).collect();
        arcs.sort_by(f32::total_cmp);
        let mean = |arcs: &[f32]| arcs.iter().sum::<f32>() / arcs.len() as f32;
        Some(Self { worst: *arcs.first()?, mean: mean(&arcs), worst_five: mean(&arcs[..arcs.len().min(5)]) })
    }
}
