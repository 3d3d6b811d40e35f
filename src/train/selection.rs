//! Every parser's votes on a gold set, and the search for the best ensemble of them.

use std::collections::BTreeMap;

use rayon::prelude::*;

use super::fit::{self, Judged, Wrong};
use super::inventory::label_ids;
use crate::confusion::tuning::Tuning;
use crate::eval::counts::share;
use crate::model::Model;
use crate::model::layers::dense::Workspace;
use crate::model::meta::Meta;
use crate::model::network::Encoded;
use crate::parse::ensemble::{Accuracies, Ballot, Method, Opinions, Recipe, Weighting, combine};
use crate::parse::scores::Scores;
use crate::parse::transition::ParserName;
use crate::parse::transition::decode::{Derivation, Strategy};
use crate::parse::{Tree, Vote, tagger};
use crate::pipeline::ballot_weights;
use crate::tree::{Sentence, Token};

/// Sentences that a thread encodes at a time.
const BATCH: usize = 16;
/// Contexts seen less often than this take the parser's LAS.
const LEAST_SEEN: f32 = 30.0;
/// The weightings that look a vote's weight up in a table of accuracies.
const TABULATED: [Weighting; 5] =
    [Weighting::Pos, Weighting::Las, Weighting::LabelLs, Weighting::LabelLas, Weighting::Length];

/// One gold sentence.
struct Poll<'a> {
    gold: Tree,
    votes: Vec<Vote>,
    pos: Vec<&'a str>,
    opinions: Opinions,
    /// `[weighting][vote][node]`, in the order of [`Weighting::ALL`].
    weights: Vec<Vec<Vec<f32>>>,
}

impl<'a> Poll<'a> {
    fn new(model: &'a Model, sentence: &Sentence, encoded: &Encoded, work: &mut Workspace) -> Self {
        let pos = tagger::tag(model, encoded, &mut sentence.clone(), work).pos;
        let mut scores = Scores::new(model, encoded, work);
        let mut votes = vec![scores.graph_vote()];
        votes.extend(ParserName::ALL.iter().filter_map(|&name| scores.transition_vote(name, Strategy::Separate)));
        let opinions = Opinions::new(&mut scores, &votes);
        let gold = Tree { heads: sentence.heads(), labels: label_ids(&model.meta, sentence) };
        Self { gold, votes, pos, opinions, weights: Vec::new() }
    }

    fn seat(&self, voter: ParserName) -> usize {
        self.votes.iter().position(|vote| vote.parser == voter).expect("only those who voted are asked about")
    }

    fn derivation(&self, voter: ParserName) -> &Derivation {
        &self.votes[self.seat(voter)].derivation
    }

    /// What is wrong with the arc into `node`.
    fn wrong(&self, tree: &Tree, node: usize) -> Wrong {
        Wrong { head: tree.heads[node] != self.gold.heads[node], label: tree.labels[node] != self.gold.labels[node] }
    }

    /// The tree that `recipe` makes of the votes.
    fn outcome(&self, recipe: &Recipe) -> Tree {
        let weights = &self.weights[recipe.weighting as usize];
        let ballot =
            |&member: &ParserName| Ballot { tree: &self.derivation(member).tree, weights: &weights[self.seat(member)] };
        let ballots: Vec<_> = recipe.members.iter().map(ballot).collect();
        let method = if recipe.members.len() == 1 { Method::Vote } else { recipe.method };
        combine(method, &ballots, &self.opinions)
    }

    fn count(&self, tree: &Tree) -> Counts {
        let mut counts = Counts::default();
        for node in 1..tree.heads.len() {
            let wrong = self.wrong(tree, node);
            counts.arcs += 1;
            counts.right_arcs += usize::from(!wrong.either());
            counts.right_heads += usize::from(!wrong.head);
            counts.right_labels += usize::from(!wrong.label);
        }
        counts
    }
}

#[derive(Default)]
struct Counts {
    arcs: usize,
    right_arcs: usize,
    right_heads: usize,
    right_labels: usize,
}

impl Counts {
    fn plus(self, other: Self) -> Self {
        Self {
            arcs: self.arcs + other.arcs,
            right_arcs: self.right_arcs + other.right_arcs,
            right_heads: self.right_heads + other.right_heads,
            right_labels: self.right_labels + other.right_labels,
        }
    }
}

/// How a parser fared in one context.
#[derive(Default)]
struct Record {
    right: f32,
    seen: f32,
}

impl Record {
    /// To three places, which keeps the model's JSON short.
    fn accuracy(&self) -> f32 {
        (1000.0 * self.right / self.seen).round() / 1000.0
    }
}

pub struct Polls<'a> {
    labels: &'a [String],
    polls: Vec<Poll<'a>>,
}

impl<'a> Polls<'a> {
    pub fn new(model: &'a Model, gold: &[Sentence]) -> Self {
        let poll_batch = |batch: &[Sentence]| -> Vec<_> {
            let work = &mut Workspace::default();
            let encodings = model.encode(batch, work);
            batch.iter().zip(&encodings).map(|(sentence, encoded)| Poll::new(model, sentence, encoded, work)).collect()
        };
        Self { labels: &model.meta.labels, polls: gold.par_chunks(BATCH).flat_map_iter(poll_batch).collect() }
    }

    /// The votes of other parsers than the network's, on tagged trees.
    pub fn of_votes(meta: &'a Meta, tagged: &'a [Sentence], votes: impl Fn(&'a Sentence) -> Vec<Vote> + Sync) -> Self {
        let poll = |sentence: &'a Sentence| Poll {
            gold: Tree { heads: sentence.heads(), labels: label_ids(meta, sentence) },
            votes: votes(sentence),
            pos: std::iter::once("").chain(sentence.tokens.iter().map(Token::pos)).collect(),
            opinions: Opinions::none(sentence.tokens.len() + 1),
            weights: Vec::new(),
        };
        Self { labels: &meta.labels, polls: tagged.par_iter().map(poll).collect() }
    }

    fn voters(&self) -> Vec<ParserName> {
        self.polls.first().iter().flat_map(|poll| &poll.votes).map(|vote| vote.parser).collect()
    }

    /// Each voter's accuracies and combiners.
    pub fn tune(&self, beta: f32) -> Tuning {
        let voters = self.voters();
        let accuracies = voters.par_iter().map(|&name| (name, self.accuracies(name))).collect();
        let combiners = voters.par_iter().map(|&name| (name, fit::combiners(&self.judged(name), beta))).collect();
        Tuning { accuracies, combiners, ..Tuning::default() }
    }

    /// Works out every vote's weights, which [`Polls::scores`] needs.
    pub fn weigh(&mut self, tuning: &Tuning) {
        let labels = self.labels;
        for poll in &mut self.polls {
            let under = |&weighting| {
                poll.votes.iter().map(|vote| ballot_weights(tuning, weighting, vote, labels, &poll.pos)).collect()
            };
            poll.weights = Weighting::ALL.iter().map(under).collect();
        }
    }

    /// Every arc that `parser` made.
    pub fn judged(&self, parser: ParserName) -> Vec<Judged<'_>> {
        let mut arcs = Vec::new();
        for poll in &self.polls {
            let derivation = poll.derivation(parser);
            for node in 1..poll.gold.heads.len() {
                arcs.push(Judged { derivation, node, wrong: poll.wrong(&derivation.tree, node) });
            }
        }
        arcs
    }

    /// How often `parser` is right in each common context that `weighting` tells apart.
    fn accuracy_by_context(&self, parser: ParserName, weighting: Weighting) -> BTreeMap<String, f32> {
        let mut records = BTreeMap::<&str, Record>::new();
        for poll in &self.polls {
            let tree = &poll.derivation(parser).tree;
            for node in 1..tree.heads.len() {
                let context = weighting.context(tree, node, self.labels, poll.pos[node]);
                let wrong = poll.wrong(tree, node);
                let is_wrong = if weighting == Weighting::LabelLs { wrong.label } else { wrong.either() };
                let record = records.entry(context).or_default();
                record.seen += 1.0;
                if !is_wrong {
                    record.right += 1.0;
                }
            }
        }
        let common = records.into_iter().filter(|(_, record)| record.seen >= LEAST_SEEN);
        common.map(|(context, record)| (context.to_owned(), record.accuracy())).collect()
    }

    fn accuracies(&self, parser: ParserName) -> Accuracies {
        let table = |weighting| (weighting, self.accuracy_by_context(parser, weighting));
        Accuracies(TABULATED.into_iter().map(table).collect())
    }

    /// LAS, UAS and LS in percent. A recipe with one member scores that parser alone.
    pub fn scores(&self, recipe: &Recipe) -> [f32; 3] {
        let counts = self.polls.par_iter().map(|poll| poll.count(&poll.outcome(recipe)));
        let total = counts.reduce(Counts::default, Counts::plus);
        let percent = |right: usize| 100.0 * right as f32 / total.arcs.max(1) as f32;
        [percent(total.right_arcs), percent(total.right_heads), percent(total.right_labels)]
    }

    /// For each sentence.
    pub fn right_arcs(&self, recipe: &Recipe) -> Vec<usize> {
        self.polls.par_iter().map(|poll| poll.count(&poll.outcome(recipe)).right_arcs).collect()
    }

    /// The percentage of words to which the voters do not all give one arc.
    pub fn disputed(&self) -> f64 {
        let is_disputed = |poll: &Poll, node: usize| {
            let mut arcs =
                poll.votes.iter().map(|vote| &vote.derivation.tree).map(|tree| (tree.heads[node], tree.labels[node]));
            let first = arcs.next();
            arcs.any(|arc| Some(arc) != first)
        };
        share(self.polls.iter().flat_map(|poll| (1..poll.pos.len()).map(|node| is_disputed(poll, node))))
    }

    pub fn las(&self, recipe: &Recipe) -> f32 {
        let [las, ..] = self.scores(recipe);
        las
    }

    /// Greedy forward selection: the best recipe of each size from 1 to `most`, with its LAS.
    pub fn grow(&self, weighting: Weighting, method: Method, most: usize) -> Vec<(Recipe, f32)> {
        let mut path = Vec::new();
        let mut chosen = Vec::new();
        for _ in 0..most {
            // Reversed, so that the earliest voter wins a tie.
            let others = self.voters().into_iter().rev().filter(|name| !chosen.contains(name));
            let scored = others.map(|name| {
                let recipe = Recipe { members: [&chosen[..], &[name]].concat(), weighting, method };
                let las = self.las(&recipe);
                (recipe, las)
            });
            let Some((recipe, las)) = scored.max_by(|(_, a), (_, b)| a.total_cmp(b)) else { break };
            chosen.clone_from(&recipe.members);
            path.push((recipe, las));
        }
        path
    }
}
