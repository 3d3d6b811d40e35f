//! Running the chosen parser, and fitting its tree round the arcs that a person has fixed.

use super::Parser;
use super::plan::Plan;
use crate::ensemble::{Ballot, Opinions, Weighting, combine};
use crate::grammar::constraint::{self, Readings};
use crate::parse::scores::Scores;
use crate::parse::transition::ParserName;
use crate::parse::{Tree, Vote, mst};
use crate::pqe::oracle::Scorer;
use crate::pqe::tuning::Tuning;
use crate::tag::Tags;
use crate::tree::Sentence;

/// An arc that a person has fixed.
#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Pin {
    pub id: usize,
    pub head: usize,
    pub label: String,
}

/// The weight of each of a vote's arcs; `labels` are the model's and `pos` has one tag a node.
pub fn ballot_weights(tuning: &Tuning, weighting: Weighting, vote: &Vote, labels: &[String], pos: &[&str]) -> Vec<f32> {
    let weight = |node: usize| match (weighting, tuning.accuracies.get(&vote.parser)) {
        (Weighting::Pqe, _) => {
            1.0 - tuning.combiners(vote.parser).confusion(Scorer::Exponential, &vote.derivation, node)[0]
        }
        (Weighting::Unweighted, _) | (_, None) => 1.0,
        (_, Some(accuracies)) => {
            accuracies.get(weighting, weighting.context(&vote.derivation.tree, node, labels, pos[node]))
        }
    };
    (0..pos.len()).map(weight).collect()
}

impl Parser {
    #[cfg(feature = "train")]
    pub(super) fn has_linear(&self, name: ParserName) -> bool {
        self.linear.iter().any(|linear| linear.settings.system == name)
    }

    #[cfg(not(feature = "train"))]
    pub(super) fn has_linear(&self, _: ParserName) -> bool {
        false
    }
}

impl Plan<'_> {
    /// The tree, the votes behind it (the graph parser's first), and the constraint parser's readings.
    pub(super) fn decide(
        &self,
        scores: &mut Scores,
        tagged: &Sentence,
        tags: &Tags,
    ) -> (Tree, Vec<Vote>, Option<Readings>) {
        let (tuning, mut votes) = (&self.parser.tuning, vec![scores.graph_vote()]);
        let chunked = |tree: &Tree| {
            let mut sentence = tagged.clone();
            self.write_tree(&mut sentence, tags, tree);
            sentence
        };
        if let Some(frames) = self.parser.frames.as_ref().filter(|_| self.name == ParserName::Constraint) {
            let base = &votes[0].derivation.tree;
            let readings = constraint::parse(frames, tuning.soft_weights, &chunked(base), base, scores);
            return (readings.ranked.first().map_or(base, |best| &best.tree).clone(), votes, Some(readings));
        }
        #[cfg(feature = "train")]
        if let Some(linear) =
            self.parser.linear.iter().find(|linear| self.options.linear && linear.settings.system == self.name)
        {
            let derivation = linear.parse(&self.parser.model.meta, &chunked(&votes[0].derivation.tree));
            let tree = derivation.tree.clone();
            votes.push(Vote { parser: self.name, derivation });
            return (tree, votes, None);
        }
        let members =
            if self.name == ParserName::Ensemble { &self.recipe.members[..] } else { std::slice::from_ref(&self.name) };
        votes.extend(members.iter().filter_map(|&member| scores.transition_vote(member, self.options.strategy)));
        if self.name != ParserName::Ensemble {
            return (votes[votes.len() - 1].derivation.tree.clone(), votes, None);
        }
        let voters = || members.iter().filter_map(|&member| votes.iter().find(|vote| vote.parser == member));
        let labels = &self.parser.model.meta.labels;
        let weights: Vec<_> =
            voters().map(|vote| ballot_weights(tuning, self.recipe.weighting, vote, labels, &tags.pos)).collect();
        let ballots: Vec<_> =
            voters().zip(&weights).map(|(vote, weights)| Ballot { tree: &vote.derivation.tree, weights }).collect();
        (combine(self.recipe.method, &ballots, &Opinions::new(scores, &votes)), votes, None)
    }

    /// Reparses round the pins and any `given` annotation, and returns the pins that hold. A pin is
    /// dropped only if it names no token or the pins together are no tree.
    pub(super) fn apply_pins(
        &self,
        scores: &mut Scores,
        tree: &mut Tree,
        mut pins: Vec<Pin>,
        given: Option<&Sentence>,
    ) -> Vec<Pin> {
        let (meta, nodes) = (&self.parser.model.meta, tree.heads.len());
        pins.retain(|pin| (1..nodes).contains(&pin.id) && pin.head < nodes && pin.head != pin.id);
        if pins.is_empty() && given.is_none() {
            return pins;
        }
        let annotated = given
            .into_iter()
            .flat_map(|given| given.ids().filter_map(|id| Some((id, given.token(id).head?, &given.token(id).label))));
        let fixed: Vec<_> = annotated
            .map(|arc| (arc, 1e2))
            .chain(pins.iter().map(|pin| ((pin.id, pin.head, &pin.label), 1e5)))
            .collect();
        let mut table = scores.log_arcs();
        (1..nodes).for_each(|node| table.row_mut(node)[tree.heads[node]] += 1.0);
        fixed.iter().for_each(|&((id, head, _), bonus)| table.row_mut(id)[head] = bonus);
        let mut new = scores.labelled(mst::best_tree(&table));
        (1..nodes)
            .filter(|&node| new.heads[node] == tree.heads[node])
            .for_each(|node| new.labels[node] = tree.labels[node]);
        for ((id, head, label), _) in fixed {
            if let Some(label) = meta.label_id(label).filter(|_| new.heads[id] == head) {
                new.labels[id] = label;
            }
        }
        *tree = new;
        pins.retain(|pin| tree.heads[pin.id] == pin.head);
        pins
    }
}
