//! Pseudo-projective lifting and its inverse (Nivre and Nilsson, 2005).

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

/// A label of a lifted tree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(from = "(usize, bool, Option<usize>, bool)", into = "(usize, bool, Option<usize>, bool)")]
pub struct Mark {
    pub label: usize,
    pub lifted: bool,
    pub head_label: Option<usize>,
    pub on_path: bool,
}

impl From<(usize, bool, Option<usize>, bool)> for Mark {
    fn from((label, lifted, head_label, on_path): (usize, bool, Option<usize>, bool)) -> Self {
        Self { label, lifted, head_label, on_path }
    }
}

impl From<Mark> for (usize, bool, Option<usize>, bool) {
    fn from(mark: Mark) -> Self {
        (mark.label, mark.lifted, mark.head_label, mark.on_path)
    }
}

impl Mark {
    pub fn plain(label: usize) -> Self {
        Self { label, ..Self::default() }
    }
}

/// Makes a tree projective by lifting its shortest non-projective arc until none is left.
#[cfg(any(feature = "cli", feature = "wasm"))]
pub fn lift(heads: &[usize], labels: &[usize], encoding: Encoding) -> (Vec<usize>, Vec<Mark>) {
    let mut lifted = heads.to_vec();
    let mut marks: Vec<_> = labels.iter().map(|&label| Mark::plain(label)).collect();
    while let Some(node) = (1..heads.len())
        .filter(|&node| !shape::is_projective_arc(&lifted, node))
        .min_by_key(|&node| node.abs_diff(lifted[node]))
    {
        let passed = lifted[node];
        lifted[node] = lifted[passed];
        marks[node].lifted = true;
        marks[node].head_label = (encoding != Encoding::Path).then_some(labels[heads[node]]);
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
        let search = |follow_path: bool| {
            let below = |head: usize| {
                let heads = &*heads;
                (1..heads.len()).filter(move |&x| heads[x] == head && x != node && (!follow_path || marks[x].on_path))
            };
            let mut queue: std::collections::VecDeque<_> = below(heads[node]).collect();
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
        };
        if let Some(head) = search(encoding != Encoding::Head).or_else(|| search(false)) {
            heads[node] = head;
        }
    }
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
