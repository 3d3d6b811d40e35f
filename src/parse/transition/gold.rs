//! A tree to be built, with what the training oracles need to know about it.

use super::State;
use crate::tree::shape;

pub struct Gold {
    pub heads: Vec<usize>,
    dependents: Vec<usize>,
    /// Each node's place in the order that would make the tree projective.
    pub order: Vec<usize>,
    /// The root of each node's maximal projective component (Nivre, Kuhlmann and Hall, 2009).
    pub component: Vec<usize>,
    /// Whether the arc into each node lies in the second plane; `None` if two planes are not enough.
    pub planes: Option<Vec<bool>>,
}

impl Gold {
    pub fn new(heads: &[usize]) -> Self {
        let mut dependents = vec![0; heads.len()];
        for &head in &heads[1..] {
            dependents[head] += 1;
        }
        let mut order = vec![0; heads.len()];
        number_in_order(heads, 0, &mut order, &mut 0);
        let component = components(heads, dependents.clone());
        Self { heads: heads.to_vec(), dependents, order, component, planes: shape::two_planes(heads) }
    }

    /// Whether the arc is in the tree and not yet built.
    pub fn lacks(&self, state: &State, head: usize, dependent: usize) -> bool {
        dependent != 0 && self.heads[dependent] == head && state.heads[dependent].is_none()
    }

    /// The dependent of the unbuilt arc between two nodes, if there is one.
    pub fn pending(&self, state: &State, a: usize, b: usize) -> Option<usize> {
        if self.lacks(state, a, b) {
            Some(b)
        } else if self.lacks(state, b, a) {
            Some(a)
        } else {
            None
        }
    }

    /// Whether `node` has all its dependents.
    pub fn is_complete(&self, state: &State, node: usize) -> bool {
        state.dependents[node] == self.dependents[node]
    }
}

fn number_in_order(heads: &[usize], node: usize, order: &mut [usize], next: &mut usize) {
    for other in 0..heads.len() {
        if other == node {
            order[node] = *next;
            *next += 1;
        } else if other != 0 && heads[other] == node {
            number_in_order(heads, other, order, next);
        }
    }
}

/// Builds every arc that a stack parser can build without swapping, and returns the root above each node.
/// `missing` counts the dependents that each node has yet to take.
fn components(heads: &[usize], mut missing: Vec<usize>) -> Vec<usize> {
    let mut parent = vec![None; heads.len()];
    let mut stack = Vec::new();
    for node in 1..heads.len() {
        stack.push(node);
        while let [.., left, right] = stack[..] {
            let dependent = if heads[left] == right && missing[left] == 0 {
                left
            } else if heads[right] == left && missing[right] == 0 {
                right
            } else {
                break;
            };
            let head = heads[dependent];
            parent[dependent] = Some(head);
            missing[head] -= 1;
            stack.retain(|&other| other != dependent);
        }
    }
    let root_of = |mut node: usize| {
        while let Some(head) = parent[node] {
            node = head;
        }
        node
    };
    (0..heads.len()).map(root_of).collect()
}
