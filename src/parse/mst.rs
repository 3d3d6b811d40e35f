//! The best dependency tree for a table of arc scores, and each arc's marginal probability.

use crate::model::kernels::widened;
use crate::model::math::invert;
use crate::model::matrix::Matrix;
use crate::tree::shape;

/// The score of an arc that may be used only if there is no other way to make a tree.
pub const FORBIDDEN: f32 = -1e6;

/// Taken from every arc out of the root, so that the best tree uses only one.
const ROOT_TOLL: f64 = 1e10;

/// Added to every weight, to keep the Laplacian invertible when the likely arcs form no tree.
const WEIGHT_FLOOR: f64 = 1e-9;

/// A score between [`FORBIDDEN`] and its opposite. NaN is forbidden.
fn bounded(score: f32) -> f64 {
    f64::from(if score > FORBIDDEN { score.min(-FORBIDDEN) } else { FORBIDDEN })
}

/// The highest-scoring tree with exactly one word under the root (Chu and Liu, 1965; Edmonds, 1967).
/// `scores` is `[dependent][head]` and includes the root as node 0.
pub fn best_tree(scores: &Matrix) -> Vec<usize> {
    let n = scores.cols;
    let mut table: Vec<f64> = scores.data.iter().map(|&score| bounded(score)).collect();
    let greedy: Vec<_> = (0..n).map(|node| if node == 0 { 0 } else { best_head(&table, n, node, 0..n) }).collect();
    if shape::is_tree(&greedy) {
        return greedy;
    }
    for node in 1..n {
        table[node * n] -= ROOT_TOLL;
    }
    let mut graph = Graph::new(table, n);
    let mut contractions = Vec::new();
    while let Some(cycle) = graph.find_cycle() {
        contractions.push(graph.contract(&cycle));
    }
    graph.unfold(contractions)
}

fn best_head(table: &[f64], n: usize, node: usize, heads: impl Iterator<Item = usize>) -> usize {
    let row = &table[node * n..][..n];
    heads.filter(|&head| head != node).fold(0, |best, head| if row[head] > row[best] { head } else { best })
}

/// An arc between two of the sentence's own nodes.
#[derive(Clone, Copy, Default)]
struct Edge {
    head: usize,
    dependent: usize,
}

/// What it takes to undo the merging of one cycle.
struct Contraction {
    /// The member that stands for the whole cycle.
    merged: usize,
    /// Each member, with the arc of the cycle that enters it.
    members: Vec<(usize, Edge)>,
    /// [`Graph::group`] before the merging.
    group: Vec<usize>,
}

/// A graph whose cycles are contracted one by one, each into one of its nodes.
struct Graph {
    n: usize,
    /// Scores, `[dependent][head]`.
    table: Vec<f64>,
    /// The original arc behind each entry of `table`.
    origin: Vec<Edge>,
    /// The node that now stands for each original one.
    group: Vec<usize>,
    /// The nodes not merged into another, with the root first.
    alive: Vec<usize>,
    /// Each living node's best head.
    best: Vec<usize>,
}

impl Graph {
    fn new(table: Vec<f64>, n: usize) -> Self {
        Self {
            n,
            origin: (0..n * n).map(|index| Edge { head: index % n, dependent: index / n }).collect(),
            group: (0..n).collect(),
            alive: (0..n).collect(),
            best: (0..n).map(|node| best_head(&table, n, node, 0..n)).collect(),
            table,
        }
    }

    /// The index in `table` and `origin` of the best arc into `node`.
    fn best_entry(&self, node: usize) -> usize {
        node * self.n + self.best[node]
    }

    fn find_cycle(&self) -> Option<Vec<usize>> {
        let mut reached_from = vec![0; self.n];
        for &start in &self.alive[1..] {
            let mut node = start;
            while node != 0 && reached_from[node] == 0 {
                reached_from[node] = start;
                node = self.best[node];
            }
            if node != 0 && reached_from[node] == start {
                return Some(self.cycle_through(node));
            }
        }
        None
    }

    fn cycle_through(&self, first: usize) -> Vec<usize> {
        let mut cycle = vec![first];
        let mut node = self.best[first];
        while node != first {
            cycle.push(node);
            node = self.best[node];
        }
        cycle
    }

    fn contract(&mut self, cycle: &[usize]) -> Contraction {
        let n = self.n;
        let merged = cycle[0];
        let members = cycle.iter().map(|&node| (node, self.origin[self.best_entry(node)])).collect();
        let contraction = Contraction { merged, members, group: self.group.clone() };
        let cycle_scores: Vec<_> = cycle.iter().map(|&node| self.table[self.best_entry(node)]).collect();

        self.alive.retain(|node| *node == merged || !cycle.contains(node));
        for &other in self.alive.iter().filter(|&&other| other != merged) {
            // An arc into the cycle is worth what it gains over the cycle's own arc, which it displaces.
            let entering = cycle.iter().zip(&cycle_scores).map(|(&node, displaced)| {
                let entry = node * n + other;
                (entry, self.table[entry] - displaced)
            });
            if let Some((entry, score)) = highest(entering) {
                self.table[merged * n + other] = score;
                self.origin[merged * n + other] = self.origin[entry];
            }
            let leaving = cycle.iter().map(|&node| other * n + node).map(|entry| (entry, self.table[entry]));
            if let Some((entry, score)) = highest(leaving) {
                self.table[other * n + merged] = score;
                self.origin[other * n + merged] = self.origin[entry];
            }
        }
        for node in self.group.iter_mut().chain(&mut self.best) {
            if cycle.contains(node) {
                *node = merged;
            }
        }
        self.best[merged] = best_head(&self.table, n, merged, self.alive.iter().copied());
        contraction
    }

    /// Each original node's head, once no cycle is left. A cycle keeps all its arcs but the one displaced from outside.
    fn unfold(&self, contractions: Vec<Contraction>) -> Vec<usize> {
        let mut entering = vec![Edge::default(); self.n];
        for &node in &self.alive[1..] {
            entering[node] = self.origin[self.best_entry(node)];
        }
        for Contraction { merged, members, group } in contractions.into_iter().rev() {
            let from_outside = entering[merged];
            for (node, edge) in members {
                entering[node] = edge;
            }
            entering[group[from_outside.dependent]] = from_outside;
        }
        entering.into_iter().map(|edge| edge.head).collect()
    }
}

/// The last of the entries with the highest score.
fn highest(entries: impl Iterator<Item = (usize, f64)>) -> Option<(usize, f64)> {
    entries.max_by(|(_, a), (_, b)| a.total_cmp(b))
}

/// Each arc's probability over all single-root trees, by the matrix-tree theorem (Koo et al., 2007).
/// `weights` is `[dependent][head]`, not negative, and so is the result.
pub fn marginals(weights: &Matrix) -> Matrix {
    let n = weights.cols - 1;
    let weight = |head: usize, dependent: usize| f64::from(weights.row(dependent)[head]) + WEIGHT_FLOOR;
    // `[head][dependent]` over the words alone, with the root's weights in place of the first row.
    let mut laplacian = vec![0.0; n * n];
    for dependent in 1..=n {
        let col = dependent - 1;
        for head in (1..=n).filter(|&head| head != dependent) {
            laplacian[(head - 1) * n + col] = -weight(head, dependent);
            laplacian[col * n + col] += weight(head, dependent);
        }
        laplacian[col] = weight(0, dependent);
    }
    let mut inverse = laplacian;
    widened(
        #[inline(always)]
        || invert(&mut inverse, n),
    );

    let mut marginals = Matrix::zeros(n + 1, n + 1);
    for dependent in 1..=n {
        let row = &inverse[(dependent - 1) * n..][..n];
        let term = |node: usize| if node == 1 { 0.0 } else { row[node - 1] };
        for head in (0..=n).filter(|&head| head != dependent) {
            let share = if head == 0 { row[0] } else { term(dependent) - term(head) };
            let probability = (weight(head, dependent) * share) as f32;
            marginals.row_mut(dependent)[head] = if probability > 0.0 { probability.min(1.0) } else { 0.0 };
        }
    }
    marginals
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tree::shape::is_tree;

    fn all_trees(n: usize) -> Vec<Vec<usize>> {
        let heads =
            |code: usize| (0..n).map(|node| if node == 0 { 0 } else { code / n.pow(node as u32 - 1) % n }).collect();
        (0..n.pow(n as u32 - 1)).map(heads).filter(|heads: &Vec<usize>| is_tree(heads)).collect()
    }

    #[test]
    fn trees_and_marginals_match_brute_force() {
        let mut rng = fastrand::Rng::with_seed(5);
        for n in 2..=6 {
            let trees = all_trees(n);
            for _ in 0..60 {
                let table = Matrix { cols: n, data: (0..n * n).map(|_| rng.f32().powi(3) + 0.01).collect() };
                let arcs = |heads: &[usize]| (1..n).map(|node| table.row(node)[heads[node]]).collect::<Vec<_>>();
                let sum = |heads: &[usize]| arcs(heads).iter().sum::<f32>();
                let found = best_tree(&table);
                assert!(is_tree(&found) && trees.iter().all(|tree| sum(tree) <= sum(&found) + 1e-5));

                let product = |heads: &Vec<usize>| arcs(heads).iter().product::<f32>();
                let node = rng.usize(1..n);
                let head = rng.usize(..n);
                let with_arc: f32 = trees.iter().filter(|tree| tree[node] == head).map(product).sum();
                let expected = with_arc / trees.iter().map(product).sum::<f32>();
                assert!((marginals(&table).row(node)[head] - expected).abs() < 1e-3);
            }
        }
    }

    #[test]
    fn scores_that_are_not_numbers_still_give_a_tree() {
        assert!(is_tree(&best_tree(&Matrix { cols: 4, data: vec![f32::NAN; 16] })));
    }
}
