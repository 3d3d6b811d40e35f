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
    pub fn new(scores: &mut Scores, votes: &[Vote]) -> Self {
        let mut opinions = vec![Vec::<Opinion>::new(); scores.nodes()];
        for heads in votes.iter().map(|vote| &vote.derivation.tree.heads) {
            [Labels::Plain, Labels::Lifted].into_iter().for_each(|kind| scores.prepare_labels(kind, arcs_of(heads)));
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

/// One tree from several. Only proposed arcs are used, and ties go to the earlier member.
pub fn combine(method: Method, ballots: &[Ballot], opinions: &Opinions) -> Tree {
    let nodes = opinions.0.len();
    let weight = |node: usize, agrees: &dyn Fn(&Tree) -> bool| {
        let weights = ballots.iter().filter(|ballot| agrees(ballot.tree)).map(|ballot| ballot.weights[node]);
        if method == Method::Reparse { weights.fold(0.0, f32::max) } else { weights.sum() }
    };
    // The merit and label of the arc into `node` that `tree` proposes.
    let judge = |node: usize, tree: &Tree| {
        let (head, label) = (tree.heads[node], tree.labels[node]);
        let attached = weight(node, &|other| other.heads[node] == head);
        let labelled = weight(node, &|other| other.heads[node] == head && other.labels[node] == label);
        match (method, opinions.0[node].iter().find(|opinion| opinion.head == head)) {
            (Method::Blend, Some(opinion)) => {
                (attached / ballots.len() as f32 + GRAPH_SHARE * opinion.probability, opinion.label)
            }
            (Method::Summed, _) => (attached + 1e-3 * labelled, label),
            _ => (labelled, label),
        }
    };
    let best = |node: usize, head: Option<usize>| {
        let proposers =
            ballots.iter().map(|ballot| ballot.tree).filter(|tree| head.is_none_or(|head| tree.heads[node] == head));
        proposers
            .map(|tree| (judge(node, tree), tree.heads[node]))
            .reduce(|best, next| if next.0.0 > best.0.0 { next } else { best })
    };
    let choose = |heads: Option<&[usize]>| {
        let arcs = (0..nodes)
            .map(|node| best(node, heads.map(|heads| heads[node])).map_or((0, 0), |((_, label), head)| (head, label)));
        let (heads, labels) = arcs.unzip();
        Tree { heads, labels }
    };
    // Where each word's best arc already gives a tree, that is also the best tree.
    let greedy = choose(None);
    if shape::is_tree(&greedy.heads) {
        return greedy;
    }
    let mut table = Matrix { cols: nodes, data: vec![mst::FORBIDDEN; nodes * nodes] };
    for (head, node) in ballots.iter().flat_map(|ballot| arcs_of(&ballot.tree.heads)) {
        table.row_mut(node)[head] = best(node, Some(head)).map_or(mst::FORBIDDEN, |((merit, _), _)| merit);
    }
    choose(Some(&mst::best_tree(&table)))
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
        combine(method, &ballots, &Opinions(vec![Vec::new(); nodes])).heads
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
