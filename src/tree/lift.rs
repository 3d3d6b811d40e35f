//! Pseudo-projective lifting and its inverse (Nivre and Nilsson, 2005).

use std::collections::VecDeque;

use serde::{Deserialize, Serialize};

use super::shape;

named_enum! {
    /// What a lifted tree's labels record about the lifts.
    #[derive(Default)]
    pub enum Encoding ("lifting scheme") {
        /// A lifted arc names the label of its true head.
        #[default]
        Head = "head",
        /// The arcs that a lift passed are marked.
        Path = "path",
        HeadPath = "head+path",
    }
}

/// A label of a lifted tree. The order of the fields breaks ties between equally frequent marks in a new model.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(from = "StoredMark", into = "StoredMark")]
pub struct Mark {
    pub label: usize,
    pub lifted: bool,
    pub head_label: Option<usize>,
    pub on_path: bool,
}

/// A model file holds a mark as a list of its fields.
type StoredMark = (usize, bool, Option<usize>, bool);

impl From<StoredMark> for Mark {
    fn from((label, lifted, head_label, on_path): StoredMark) -> Self {
        Self { label, lifted, head_label, on_path }
    }
}

impl From<Mark> for StoredMark {
    fn from(mark: Mark) -> Self {
        (mark.label, mark.lifted, mark.head_label, mark.on_path)
    }
}

impl Mark {
    pub fn plain(label: usize) -> Self {
        Self { label, ..Self::default() }
    }
}

/// The dependent of the shortest non-projective arc.
#[cfg(any(feature = "cli", feature = "wasm"))]
fn next_to_lift(heads: &[usize]) -> Option<usize> {
    let non_projective = (1..heads.len()).filter(|&node| !shape::is_projective_arc(heads, node));
    non_projective.min_by_key(|&node| node.abs_diff(heads[node]))
}

/// Makes a tree projective by lifting its shortest non-projective arc until none is left.
#[cfg(any(feature = "cli", feature = "wasm"))]
pub fn lift(heads: &[usize], labels: &[usize], encoding: Encoding) -> (Vec<usize>, Vec<Mark>) {
    let mut lifted = heads.to_vec();
    let mut marks: Vec<_> = labels.iter().map(|&label| Mark::plain(label)).collect();
    while let Some(node) = next_to_lift(&lifted) {
        let passed = lifted[node];
        lifted[node] = lifted[passed];
        marks[node].lifted = true;
        if encoding != Encoding::Path {
            marks[node].head_label = Some(labels[heads[node]]);
        }
        marks[passed].on_path = encoding != Encoding::Head;
    }
    (lifted, marks)
}

/// Returns each lifted arc to the head that its mark describes, searching breadth first, left to right.
/// An arc with no such head stays where it is, so a tree stays a tree.
pub fn lower(heads: &mut [usize], marks: &[Mark], encoding: Encoding) {
    let mut lifted: Vec<_> = (1..heads.len()).filter(|&node| marks[node].lifted && heads[node] != 0).collect();
    lifted.sort_by_key(|&node| shape::ancestors(heads, node).count());
    for node in lifted {
        let follow_path = encoding != Encoding::Head;
        let found = true_head(heads, marks, node, follow_path).or_else(|| true_head(heads, marks, node, false));
        if let Some(head) = found {
            heads[node] = head;
        }
    }
}

/// Searches under the lifted `node`'s present head, and with `follow_path` only along arcs that a lift passed.
fn true_head(heads: &[usize], marks: &[Mark], node: usize, follow_path: bool) -> Option<usize> {
    let is_open = |other: usize| other != node && (!follow_path || marks[other].on_path);
    let below = |head: usize| (1..heads.len()).filter(move |&other| heads[other] == head && is_open(other));
    let mut queue: VecDeque<_> = below(heads[node]).collect();
    while let Some(candidate) = queue.pop_front() {
        let found = match marks[node].head_label {
            Some(label) => marks[candidate].label == label,
            None => follow_path && below(candidate).next().is_none(),
        };
        if found {
            return Some(candidate);
        }
        queue.extend(below(candidate));
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lifting_gives_projective_trees_and_lowering_keeps_trees() {
        let mut rng = fastrand::Rng::with_seed(1);
        for round in 0..600 {
            let heads = shape::random_tree(&mut rng, 1 + round % 9);
            let labels: Vec<_> = (0..heads.len()).collect();
            for &encoding in Encoding::ALL {
                let (mut lifted, marks) = lift(&heads, &labels, encoding);
                assert!((1..heads.len()).all(|node| shape::is_projective_arc(&lifted, node)));
                lower(&mut lifted, &marks, encoding);
                assert!(shape::is_tree(&lifted));
                if marks.iter().filter(|mark| mark.lifted).count() == 1 {
                    assert_eq!(lifted, heads, "{encoding} must undo a single lift");
                }
            }
        }
    }
}
