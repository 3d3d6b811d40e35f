//! Settling a clash, such as two kartas of one verb, by the change of head or label that the network minds least.

use super::Plan;
use super::job::Fixed;
use crate::grammar::rules::Repair;
use crate::model::math::top;
use crate::parse::Tree;
use crate::parse::scores::Scores;
use crate::tree::{Scheme, Sentence, shape};

/// How many of a word's likeliest heads are tried.
const HEADS_TRIED: usize = 4;

/// Another arc into `node`, with its probability over that of the present one.
struct Move {
    node: usize,
    head: usize,
    label: usize,
    ratio: f32,
}

impl Plan<'_> {
    /// What a person or a file has fixed never moves, nor do its rivals: [`Plan::apply_rules`] relabels those.
    pub(super) fn reattach(&self, scores: &mut Scores, tree: &mut Tree, tagged: &Sentence, fixed: &Fixed) {
        if self.repair != Repair::Reattach || self.parser.model.meta.scheme != Scheme::Paninian {
            return;
        }
        for node in tagged.ids() {
            let rivals = self.rivals(tree, tagged, node, tree.heads[node], tree.labels[node]);
            let clashing: Vec<_> = rivals.chain([node]).collect();
            if clashing.len() == 1 || clashing.iter().any(|&id| fixed.has_arc_into(id)) {
                continue;
            }
            let moves = clashing.into_iter().filter_map(|id| self.best_move(scores, tree, tagged, id));
            if let Some(Move { node, head, label, .. }) = moves.max_by(|a, b| a.ratio.total_cmp(&b.ratio)) {
                tree.heads[node] = head;
                tree.labels[node] = label;
            }
        }
    }

    /// The other words that have this head and label, if the rules allow only one to.
    fn rivals(
        &self,
        tree: &Tree,
        tagged: &Sentence,
        node: usize,
        head: usize,
        label: usize,
    ) -> impl Iterator<Item = usize> {
        let name = &self.parser.model.meta.labels[label];
        let is_unique = head != 0 && self.rules.allows_only_one(name, tagged.token(head).pos());
        let others = if is_unique { 1..tree.heads.len() } else { 0..0 };
        others.filter(move |&other| other != node && tree.heads[other] == head && tree.labels[other] == label)
    }

    /// The likeliest arc into `node` that makes no cycle and no clash.
    fn best_move(&self, scores: &mut Scores, tree: &Tree, tagged: &Sentence, node: usize) -> Option<Move> {
        let own_head = tree.heads[node];
        let present = scores.arcs.row(node)[own_head] * scores.blended_labels(own_head, node)[tree.labels[node]];
        let mut moves = Vec::new();
        for (head, attached) in top(scores.arcs.row(node), HEADS_TRIED, 1e-6) {
            if head == 0 || shape::dominates(&tree.heads, node, head) {
                continue;
            }
            // Label 0 is the root's.
            for (label, labelled) in scores.blended_labels(head, node).into_iter().enumerate().skip(1) {
                if self.rivals(tree, tagged, node, head, label).next().is_none() {
                    moves.push(Move { node, head, label, ratio: attached * labelled / present });
                }
            }
        }
        moves.into_iter().max_by(|a, b| a.ratio.total_cmp(&b.ratio))
    }
}
