//! Running the chosen parser.

use super::Plan;
use crate::confusion::oracle::Scorer;
use crate::confusion::tuning::Tuning;
use crate::grammar::constraint::{self, Readings};
use crate::model::meta::Meta;
use crate::parse::ensemble::{Ballot, Opinions, Weighting, combine};
use crate::parse::scores::{Labels, Scores, arcs_of};
use crate::parse::tagger::Tags;
use crate::parse::transition::ParserName;
use crate::parse::transition::decode::Derivation;
use crate::parse::{Tree, Vote};
use crate::tree::Sentence;

/// A transition parser that reads tags and chunks instead of the encoder, as the papers' parsers do.
pub trait Baseline: Send + Sync + std::panic::RefUnwindSafe + std::panic::UnwindSafe {
    fn system(&self) -> ParserName;

    fn parse(&self, meta: &Meta, chunked: &Sentence) -> Derivation;
}

pub struct Decoded {
    pub tree: Tree,
    /// The votes behind the tree, the graph parser's first.
    pub votes: Vec<Vote>,
    /// Present if the constraint parser ran.
    pub readings: Option<Readings>,
}

/// The weight of each of a vote's arcs; `labels` are the model's and `pos` has one tag a node.
pub fn ballot_weights(tuning: &Tuning, weighting: Weighting, vote: &Vote, labels: &[String], pos: &[&str]) -> Vec<f32> {
    let weight = |node: usize| match (weighting, tuning.accuracies.get(&vote.parser)) {
        (Weighting::Pqe, _) => {
            let [joint, ..] = tuning.combiners(vote.parser).confusion(Scorer::Exponential, &vote.derivation, node);
            1.0 - joint
        }
        (Weighting::Unweighted, _) | (_, None) => 1.0,
        (_, Some(accuracies)) => {
            accuracies.get(weighting, weighting.context(&vote.derivation.tree, node, labels, pos[node]))
        }
    };
    (0..pos.len()).map(weight).collect()
}

impl Plan<'_> {
    pub(super) fn decode(&self, scores: &mut Scores, tagged: &Sentence, tags: &Tags) -> Decoded {
        let graph = scores.graph_vote();
        let chunked = || {
            let mut sentence = tagged.clone();
            self.chunk(&mut sentence, tags, &graph.derivation.tree);
            sentence
        };
        if let (ParserName::Constraint, Some(frames)) = (self.name, &self.parser.frames) {
            let base = &graph.derivation.tree;
            let readings = constraint::parse(frames, self.parser.tuning.soft_weights, &chunked(), base, scores);
            let tree = readings.ranked.first().map_or(base, |best| &best.tree).clone();
            return Decoded { tree, votes: vec![graph], readings: Some(readings) };
        }
        if self.name == ParserName::Ensemble {
            return self.ensemble(graph, scores, tags);
        }
        let own = match self.baseline {
            Some(baseline) => {
                Some(Vote { parser: self.name, derivation: baseline.parse(&self.parser.model.meta, &chunked()) })
            }
            None => scores.transition_vote(self.name, self.options.strategy),
        };
        let tree = own.as_ref().unwrap_or(&graph).derivation.tree.clone();
        Decoded { tree, votes: std::iter::once(graph).chain(own).collect(), readings: None }
    }

    fn ensemble(&self, graph: Vote, scores: &mut Scores, tags: &Tags) -> Decoded {
        let is_sure =
            |least: f32| arcs_of(&graph.derivation.tree.heads).all(|(head, node)| scores.arcs.row(node)[head] >= least);
        let members = if self.sure_from.is_some_and(is_sure) { &[ParserName::Graph][..] } else { &self.recipe.members };
        // The members mostly ask for these arcs, which cost less together than one by one.
        scores.prepare_labels(Labels::Lifted, arcs_of(&graph.derivation.tree.heads));
        let mut votes = vec![graph];
        votes.extend(members.iter().filter_map(|&member| scores.transition_vote(member, self.options.strategy)));

        let voters = || members.iter().filter_map(|&member| votes.iter().find(|vote| vote.parser == member));
        let labels = &self.parser.model.meta.labels;
        let weigh = |vote| ballot_weights(&self.parser.tuning, self.recipe.weighting, vote, labels, &tags.pos);
        let weights: Vec<_> = voters().map(weigh).collect();
        let ballots: Vec<_> =
            voters().zip(&weights).map(|(vote, weights)| Ballot { tree: &vote.derivation.tree, weights }).collect();
        let tree = combine(self.recipe.method, &ballots, &Opinions::new(scores, &votes));
        Decoded { tree, votes, readings: None }
    }
}
