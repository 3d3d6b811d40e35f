//! Every parser's votes on a gold set, and the search for the best ensemble of them.

use std::collections::BTreeMap;

use rayon::prelude::*;

use super::inventory::label_ids;
use crate::confusion::tuning::Tuning;
use crate::model::Model;
use crate::parse::ensemble::{Accuracies, Ballot, Method, Opinions, Recipe, Weighting, combine};
use crate::parse::scores::Scores;
use crate::parse::transition::ParserName;
use crate::parse::transition::decode::Strategy;
use crate::parse::{Tree, Vote};
use crate::pipeline::ballot_weights;
use crate::tree::Sentence;

/// One gold sentence. `votes` are in the order of [`ParserName::ALL`].
pub struct Poll<'a> {
    pub gold: Tree,
    pub votes: Vec<Vote>,
    pos: Vec<&'a str>,
    opinions: Opinions,
    /// `[weighting][vote][node]`.
    weights: Vec<Vec<Vec<f32>>>,
}

/// The graph parser and the transition systems.
pub const VOTERS: usize = 10;

impl Poll<'_> {
    /// Whether the head and the label of the arc into `node` are wrong.
    pub fn wrong(&self, tree: &Tree, node: usize) -> [bool; 2] {
        [tree.heads[node] != self.gold.heads[node], tree.labels[node] != self.gold.labels[node]]
    }
}

pub struct Polls<'a> {
    model: &'a Model,
    pub polls: Vec<Poll<'a>>,
}

impl<'a> Polls<'a> {
    pub fn new(model: &'a Model, gold: &[Sentence]) -> Self {
        let poll = |batch: &[Sentence]| -> Vec<_> {
            let work = &mut Default::default();
            let encodings = model.encode(batch, work);
            let one = |(encoded, sentence): (_, &Sentence)| {
                let pos = crate::parse::tagger::tag(model, encoded, &mut sentence.clone(), work).pos;
                let mut scores = Scores::new(model, encoded, work);
                let mut votes = vec![scores.graph_vote()];
                votes.extend(
                    ParserName::ALL.iter().filter_map(|&name| scores.transition_vote(name, Strategy::Separate)),
                );
                let gold = Tree { heads: sentence.heads(), labels: label_ids(&model.meta, sentence) };
                Poll { gold, opinions: Opinions::new(&mut scores, &votes), votes, pos, weights: Vec::new() }
            };
            encodings.iter().zip(batch).map(one).collect()
        };
        Self { model, polls: gold.par_chunks(16).flat_map_iter(poll).collect() }
    }

    /// Works out every vote's weights, which [`Polls::scores`] needs.
    pub fn weigh(&mut self, tuning: &Tuning) {
        for poll in &mut self.polls {
            let under = |&weighting| {
                poll.votes
                    .iter()
                    .map(|vote| ballot_weights(tuning, weighting, vote, &self.model.meta.labels, &poll.pos))
                    .collect()
            };
            poll.weights = Weighting::ALL.iter().map(under).collect();
        }
    }

    pub fn accuracies(&self, parser: ParserName) -> Accuracies {
        /// Contexts seen less often than this take the parser's LAS.
        const LEAST: f32 = 30.0;
        let table = |weighting: Weighting| {
            let mut counts = BTreeMap::<&str, [f32; 2]>::new();
            for poll in &self.polls {
                let tree = &poll.votes[parser as usize].derivation.tree;
                for node in 1..tree.heads.len() {
                    let [head, label] = poll.wrong(tree, node);
                    let count = counts
                        .entry(weighting.context(tree, node, &self.model.meta.labels, poll.pos[node]))
                        .or_default();
                    *count = [
                        count[0] + f32::from(u8::from(!label && (!head || weighting == Weighting::LabelLs))),
                        count[1] + 1.0,
                    ];
                }
            }
            let common = counts.into_iter().filter(|(_, count)| count[1] >= LEAST);
            (
                weighting,
                common
                    .map(|(context, [right, all])| (context.to_owned(), (1000.0 * right / all).round() / 1000.0))
                    .collect(),
            )
        };
        Accuracies(
            [Weighting::Pos, Weighting::Las, Weighting::LabelLs, Weighting::LabelLas, Weighting::Length]
                .map(table)
                .into(),
        )
    }

    /// LAS, UAS and LS in percent. A recipe with one member scores that parser alone.
    pub fn scores(&self, recipe: &Recipe) -> [f32; 3] {
        let count = |poll: &Poll| {
            let ballot = |&member: &ParserName| Ballot {
                tree: &poll.votes[member as usize].derivation.tree,
                weights: &poll.weights[recipe.weighting as usize][member as usize],
            };
            let method = if recipe.members.len() == 1 { Method::Vote } else { recipe.method };
            let tree = combine(method, &recipe.members.iter().map(ballot).collect::<Vec<_>>(), &poll.opinions);
            let right = (1..tree.heads.len())
                .map(|node| poll.wrong(&tree, node))
                .map(|[head, label]| [!head && !label, !head, !label, true]);
            right.fold([0; 4], |sum, right| std::array::from_fn(|k| sum[k] + usize::from(right[k])))
        };
        let sum = self.polls.par_iter().map(count).reduce(|| [0; 4], |a, b| std::array::from_fn(|k| a[k] + b[k]));
        std::array::from_fn(|k| 100.0 * sum[k] as f32 / sum[3].max(1) as f32)
    }

    /// Greedy forward selection: the best recipe of each size from 1 to `most`, with its LAS.
    pub fn grow(&self, weighting: Weighting, method: Method, most: usize) -> Vec<(Recipe, f32)> {
        let mut path: Vec<(Recipe, f32)> = Vec::new();
        for _ in 0..most {
            let chosen = path.last().map(|last| last.0.members.clone()).unwrap_or_default();
            let others = ParserName::ALL[..VOTERS].iter().rev().filter(|name| !chosen.contains(name));
            let recipes = others.map(|&name| Recipe { members: [&chosen[..], &[name]].concat(), weighting, method });
            path.extend(
                recipes
                    .map(|recipe| (self.scores(&recipe)[0], recipe))
                    .max_by(|a, b| a.0.total_cmp(&b.0))
                    .map(|(las, recipe)| (recipe, las)),
            );
        }
        path
    }
}
