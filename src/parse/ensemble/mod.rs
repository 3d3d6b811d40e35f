//! Combining parsers by voting or by reparsing (Jain, 2016, chapter 4).

mod weights;

use serde::{Deserialize, Serialize};
pub use weights::{Accuracies, Weighting, length_bin};

use crate::model::math::argmax;
use crate::model::matrix::Matrix;
use crate::parse::scores::{Labels, Scores, arcs_of};
use crate::parse::transition::ParserName;
use crate::parse::{Tree, Vote, mst};
use crate::tree::shape;

named_enum! {
    /// How the members' trees become one.
    ///
    /// The order matters: the report on ensembles lists its titles in it, and it breaks ties in calibration.
    #[derive(Default)]
    pub enum Method ("ensemble method") {
        /// Each word takes the labelled arc with the most weight; if that gives no tree, reparsing repairs it.
        Vote = "vote",
        /// The best tree when an arc scores the weight of its strongest proposer, as in the thesis.
        Reparse = "reparse",
        /// The best tree when an arc scores the sum of its proposers' weights.
        Summed = "summed",
        /// Summed votes plus the graph's head probabilities, with labels from both labellers.
        #[default]
        Blend = "blend",
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Recipe {
    pub members: Vec<ParserName>,
    pub weighting: Weighting,
    pub method: Method,
}

#[cfg(feature = "cli")]
impl Recipe {
    pub fn alone(parser: ParserName) -> Self {
        Self { members: vec![parser], weighting: Weighting::Unweighted, method: Method::Vote }
    }
}

impl Default for Recipe {
    fn default() -> Self {
        let members = vec![ParserName::Graph, ParserName::ArcEager, ParserName::StackLazy];
        Self { members, weighting: Weighting::default(), method: Method::default() }
    }
}

/// What the network thinks of an arc that some parser proposed.
#[derive(Clone, Copy)]
struct Opinion {
    head: usize,
    probability: f32,
    label: usize,
}

/// The network's opinions, `[dependent]`, which is all that combining needs besides the votes.
pub struct Opinions(Vec<Vec<Opinion>>);

impl Opinions {
    /// For votes that no network made.
    #[cfg(any(feature = "cli", test))]
    pub fn none(nodes: usize) -> Self {
        Self(vec![Vec::new(); nodes])
    }

    pub fn new(scores: &mut Scores, votes: &[Vote]) -> Self {
        let mut opinions = vec![Vec::<Opinion>::new(); scores.nodes()];
        for heads in votes.iter().map(|vote| &vote.derivation.tree.heads) {
            scores.prepare_labels(Labels::Plain, arcs_of(heads));
            scores.prepare_labels(Labels::Lifted, arcs_of(heads));
            for (head, node) in arcs_of(heads) {
                if opinions[node].iter().all(|opinion| opinion.head != head) {
                    let label = argmax(&scores.blended_labels(head, node));
                    opinions[node].push(Opinion { head, probability: scores.arcs.row(node)[head], label });
                }
            }
        }
        Self(opinions)
    }
}

/// A member's tree and the weight of each of its arcs.
pub struct Ballot<'a> {
    pub tree: &'a Tree,
    pub weights: &'a [f32],
}

/// How much the graph's head probability counts in a blend, where all the votes together count 1.
const GRAPH_SHARE: f32 = 0.6;

/// How much agreement on the label counts under [`Method::Summed`]: only enough to choose among one head's labels.
const LABEL_SHARE: f32 = 1e-3;

/// A labelled arc into some node, and what the method makes of it.
#[derive(Clone, Copy)]
struct Proposal {
    head: usize,
    label: usize,
    merit: f32,
}

/// One sentence's ballots, and the way to count them.
struct Count<'a> {
    method: Method,
    ballots: &'a [Ballot<'a>],
    opinions: &'a Opinions,
}

impl Count<'_> {
    fn nodes(&self) -> usize {
        self.opinions.0.len()
    }

    /// The weight at `node` of the members whose tree `agrees` accepts.
    fn support(&self, node: usize, agrees: impl Fn(&Tree) -> bool) -> f32 {
        let weights = self.ballots.iter().filter(|ballot| agrees(ballot.tree)).map(|ballot| ballot.weights[node]);
        if self.method == Method::Reparse { weights.fold(0.0, f32::max) } else { weights.sum() }
    }

    /// The arc into `node` that `tree` proposes.
    fn judge(&self, node: usize, tree: &Tree) -> Proposal {
        let head = tree.heads[node];
        let label = tree.labels[node];
        let attached = self.support(node, |other| other.heads[node] == head);
        let labelled = self.support(node, |other| other.heads[node] == head && other.labels[node] == label);
        let opinion = self.opinions.0[node].iter().find(|opinion| opinion.head == head);
        match (self.method, opinion) {
            (Method::Blend, Some(opinion)) => {
                let merit = attached / self.ballots.len() as f32 + GRAPH_SHARE * opinion.probability;
                Proposal { head, label: opinion.label, merit }
            }
            (Method::Summed, _) => Proposal { head, label, merit: attached + LABEL_SHARE * labelled },
            _ => Proposal { head, label, merit: labelled },
        }
    }

    /// The first of the best proposals for `node`, among those from `head` if one is given.
    fn best(&self, node: usize, head: Option<usize>) -> Option<Proposal> {
        let trees = self.ballots.iter().map(|ballot| ballot.tree);
        let proposers = trees.filter(|tree| head.is_none_or(|head| tree.heads[node] == head));
        let proposals = proposers.map(|tree| self.judge(node, tree));
        proposals.reduce(|best, next| if next.merit > best.merit { next } else { best })
    }

    /// Each node's best proposal, under `heads` if they are given.
    fn choose(&self, heads: Option<&[usize]>) -> Tree {
        let mut tree = Tree { heads: vec![0; self.nodes()], labels: vec![0; self.nodes()] };
        for node in 0..self.nodes() {
            if let Some(best) = self.best(node, heads.map(|heads| heads[node])) {
                tree.heads[node] = best.head;
                tree.labels[node] = best.label;
            }
        }
        tree
    }

    /// `[dependent][head]`, with the arcs that nobody proposed forbidden.
    fn merits(&self) -> Matrix {
        let nodes = self.nodes();
        let mut merits = Matrix { cols: nodes, data: vec![mst::FORBIDDEN; nodes * nodes] };
        for (head, node) in self.ballots.iter().flat_map(|ballot| arcs_of(&ballot.tree.heads)) {
            if let Some(best) = self.best(node, Some(head)) {
                merits.row_mut(node)[head] = best.merit;
            }
        }
        merits
    }
}

/// One tree from several. Only proposed arcs are used, and ties go to the earlier member.
pub fn combine(method: Method, ballots: &[Ballot], opinions: &Opinions) -> Tree {
    let count = Count { method, ballots, opinions };
    // Where each word's best arc already gives a tree, that is also the best tree.
    let greedy = count.choose(None);
    if shape::is_tree(&greedy.heads) {
        return greedy;
    }
    let heads = mst::best_tree(&count.merits());
    count.choose(Some(&heads))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn run(method: Method, members: &[(&[usize], f32)]) -> Vec<usize> {
        let nodes = members[0].0.len();
        let trees: Vec<_> = members
            .iter()
            .map(|(heads, weight)| (Tree { heads: heads.to_vec(), labels: vec![1; nodes] }, vec![*weight; nodes]))
            .collect();
        let ballots: Vec<_> = trees.iter().map(|(tree, weights)| Ballot { tree, weights }).collect();
        combine(method, &ballots, &Opinions::none(nodes)).heads
    }

    #[test]
    fn a_majority_wins_a_vote_and_the_strongest_member_wins_the_thesis_reparse() {
        let members: &[(&[usize], f32)] = &[(&[0, 2, 3, 0], 0.9), (&[0, 3, 3, 0], 0.8), (&[0, 3, 3, 0], 0.8)];
        assert_eq!(run(Method::Vote, members), [0, 3, 3, 0]);
        assert_eq!(run(Method::Summed, members), [0, 3, 3, 0]);
        assert_eq!(run(Method::Reparse, members), [0, 2, 3, 0]);
    }

    #[test]
    fn any_votes_give_a_tree_of_proposed_arcs() {
        let mut rng = fastrand::Rng::with_seed(6);
        for round in 0..400 {
            let trees: Vec<_> = (0..4).map(|_| shape::random_tree(&mut rng, 1 + round % 7)).collect();
            let members: Vec<_> = trees.iter().map(|heads| (heads.as_slice(), rng.f32())).collect();
            for &method in Method::ALL {
                let heads = run(method, &members);
                assert!(shape::is_tree(&heads));
                assert!(arcs_of(&heads).all(|(head, node)| trees.iter().any(|tree| tree[node] == head)));
            }
        }
    }
}
