//! Each arc's confusion and alternatives.

use super::Plan;
use super::decode::Decoded;
use super::job::{Analysis, Fixed};
use crate::confusion::evidence::{Evidence, FEATURES};
use crate::confusion::oracle::Scorer;
use crate::confusion::tuning::Tuning;
use crate::confusion::{ALTERNATIVES, k_best};
use crate::model::math::top;
use crate::parse::scores::Scores;
use crate::parse::tagger::Tags;
use crate::parse::transition::ParserName;
use crate::parse::{Tree, Vote, mst};
use crate::tree::{Confusion, Sentence};

/// An arc's scores before rounding, and the joint score from which it is flagged.
#[derive(Default)]
struct Doubt {
    joint: f32,
    head: f32,
    label: f32,
    threshold: f32,
}

const PINNED: Doubt = Doubt { joint: 0.0, head: 0.0, label: 0.0, threshold: 1.0 };

fn bounded(score: f32) -> f32 {
    if score.is_nan() { 1.0 } else { Confusion::rounded(score.clamp(0.0, 1.0)) }
}

impl Plan<'_> {
    /// `None` if the options ask for another score, or the model was never calibrated.
    fn calibrated_doubt(&self, evidence: &[f32; FEATURES]) -> Option<Doubt> {
        if self.options.confusion != Scorer::Calibrated {
            return None;
        }
        let calibrator = self.parser.tuning.calibrators.get(&Tuning::family(self.name))?;
        let [joint, head, label] = calibrator.predict(evidence);
        Some(Doubt { joint, head, label, threshold: calibrator.threshold })
    }

    /// From the network's own probabilities of the head and of the label.
    fn softmax_doubt(&self, head: f32, label: f32) -> Doubt {
        let threshold = self.parser.tuning.combiners(ParserName::Graph).thresholds[Scorer::Softmax as usize];
        Doubt { joint: 1.0 - head * label, head: 1.0 - head, label: 1.0 - label, threshold }
    }

    /// The thesis's scores: the mean over the parsers that made the tree, of whom a dissenter gives 1.
    fn oracle_doubt(&self, votes: &[Vote], tree: &Tree, node: usize) -> Doubt {
        let voters = if self.name == ParserName::Ensemble { votes } else { &votes[votes.len() - 1..] };
        let scorer = self.options.confusion;
        let share = 1.0 / voters.len() as f32;
        let mut mean = Doubt::default();
        for Vote { parser, derivation } in voters {
            let combiners = self.parser.tuning.combiners(*parser);
            let [joint, head, label] = combiners.confusion(scorer, derivation, node);
            let same_head = derivation.tree.heads[node] == tree.heads[node];
            let same_label = derivation.tree.labels[node] == tree.labels[node];
            mean.joint += share * if same_head && same_label { joint } else { 1.0 };
            mean.head += share * if same_head { head } else { 1.0 };
            mean.label += share * if same_label { label } else { 1.0 };
            mean.threshold += share * combiners.thresholds[scorer as usize];
        }
        mean
    }

    /// `labels` are the distributions, `[node][label]`, under the decoded heads.
    pub(super) fn score(
        &self,
        mut sentence: Sentence,
        Decoded { tree, votes, readings }: Decoded,
        scores: &mut Scores,
        labels: &[Vec<f32>],
        tags: &Tags,
        fixed: &Fixed,
    ) -> Analysis {
        let marginals = mst::marginals(&scores.arcs);
        let evidence = Evidence { tree: &tree, votes: &votes, marginals: &marginals, labels, tags };
        let evidence = evidence.rows(scores, &self.parser.tuning);
        let names = &self.parser.model.meta.labels;

        for (node, token) in (1..).zip(&mut sentence.tokens) {
            let doubt = if fixed.pins.iter().any(|pin| pin.id == node) {
                PINNED
            } else if let Some(doubt) = self.calibrated_doubt(&evidence[node - 1]) {
                doubt
            } else if matches!(self.options.confusion, Scorer::Calibrated | Scorer::Softmax) {
                self.softmax_doubt(scores.arcs.row(node)[tree.heads[node]], labels[node][tree.labels[node]])
            } else {
                self.oracle_doubt(&votes, &tree, node)
            };
            let best_heads = top(marginals.row(node), ALTERNATIVES, 1e-3);
            let best_labels = k_best(self.options.ranking, &labels[node], &votes, node);
            let joint = bounded(doubt.joint);
            token.confusion = Some(Confusion {
                joint,
                head: bounded(doubt.head),
                label: bounded(doubt.label),
                flagged: joint >= doubt.threshold,
                heads: best_heads.into_iter().map(|(head, p)| (head, Confusion::rounded(p))).collect(),
                labels: best_labels
                    .into_iter()
                    .map(|(label, p)| (names[label].clone(), Confusion::rounded(p)))
                    .collect(),
            });
        }
        Analysis {
            sentence,
            votes,
            #[cfg(any(feature = "wasm", test))]
            marginals,
            #[cfg(feature = "cli")]
            evidence,
            readings,
            ..Analysis::default()
        }
    }

    /// A sentence that is mostly in another script gets a notice, and confusion 1 on every arc.
    pub(super) fn check_script(&self, sentence: &mut Sentence) {
        sentence.notice = self.parser.model.meta.script.check(sentence);
        if sentence.notice.is_none() {
            return;
        }
        for confusion in sentence.tokens.iter_mut().filter_map(|token| token.confusion.as_mut()) {
            confusion.joint = 1.0;
            confusion.head = 1.0;
            confusion.label = 1.0;
            confusion.flagged = true;
        }
    }
}
