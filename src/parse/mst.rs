//! The best dependency tree for a table of arc scores, and each arc's marginal probability.

use crate::model::math::invert;
use crate::model::matrix::Matrix;

/// The score of an arc that may be used only if there is no other way to make a tree.
pub const FORBIDDEN: f32 = -1e6;

/// The highest-scoring tree with exactly one word under the root (Chu and Liu, 1965; Edmonds, 1967).
/// `scores` is `[dependent][head]` and includes the root as node 0.
pub fn best_tree(scores: &Matrix) -> Vec<usize> {
    let n = scores.cols;
    let sane = |score: f32| f64::from(if score > FORBIDDEN { score.min(-FORBIDDEN) } else { FORBIDDEN });
    let mut table: Vec<f64> = scores.data.iter().map(|&score| sane(score)).collect();
    let greedy: Vec<_> = (0..n).map(|node| if node == 0 { 0 } else { best_head(&table, n, node, 0..n) }).collect();
    if crate::tree::shape::is_tree(&greedy) {
        return greedy;
    }
    // A toll on every arc from the root makes the best tree use only one.
    (1..n).for_each(|node| table[node * n] -= 1e10);
    arborescence(table, n)
}

fn best_head(table: &[f64], n: usize, node: usize, heads: impl Iterator<Item = usize>) -> usize {
    let row = &table[node * n..][..n];
    heads.filter(|&head| head != node).fold(0, |best, head| if row[head] > row[best] { head } else { best })
}

/// Contracts each cycle into one of its nodes, then unfolds the contractions in reverse.
fn arborescence(mut table: Vec<f64>, n: usize) -> Vec<usize> {
    // The original (dependent, head) behind each entry of the contracted table.
    let mut origin: Vec<_> = (0..n * n).map(|index| (index / n, index % n)).collect();
    let mut group: Vec<_> = (0..n).collect();
    let mut alive: Vec<_> = (0..n).collect();
    let mut best: Vec<_> = (0..n).map(|node| best_head(&table, n, node, 0..n)).collect();
    let mut history = Vec::new();
    while let Some(cycle) = find_cycle(&best, &alive) {
        let into: Vec<_> = cycle.iter().map(|&node| (node, origin[node * n + best[node]])).collect();
        history.push((cycle[0], into, group.clone()));
        let (merged, kept) = (cycle[0], cycle.iter().map(|&node| table[node * n + best[node]]).collect::<Vec<_>>());
        alive.retain(|node| *node == merged || !cycle.contains(node));
        for &other in alive.iter().filter(|&&other| other != merged) {
            let entering =
                cycle.iter().zip(&kept).map(|(&node, kept)| (table[node * n + other] - kept, node * n + other));
            let leaving = cycle.iter().map(|&node| (table[other * n + node], other * n + node));
            let by_score = |a: &(f64, usize), b: &(f64, usize)| a.0.total_cmp(&b.0);
            let updates =
                [(merged * n + other, entering.max_by(by_score)), (other * n + merged, leaving.max_by(by_score))];
            for (index, (score, source)) in updates.into_iter().filter_map(|(index, best)| Some((index, best?))) {
                (table[index], origin[index]) = (score, origin[source]);
            }
        }
        group.iter_mut().chain(&mut best).filter(|node| cycle.contains(node)).for_each(|node| *node = merged);
        best[merged] = best_head(&table, n, merged, alive.iter().copied());
    }
    let mut entering = vec![(0, 0); n];
    alive[1..].iter().for_each(|&node| entering[node] = origin[node * n + best[node]]);
    for (merged, into, group) in history.into_iter().rev() {
        let breaker = entering[merged];
        into.into_iter().for_each(|(node, arc)| entering[node] = arc);
        entering[group[breaker.0]] = breaker;
    }
    entering.into_iter().map(|(_, head)| head).collect()
}

fn find_cycle(best: &[usize], alive: &[usize]) -> Option<Vec<usize>> {
    let mut reached_from = vec![0; best.len()];
    for &start in &alive[1..] {
        let mut node = start;
        while node != 0 && reached_from[node] == 0 {
            reached_from[node] = start;
            node = best[node];
        }
        if node != 0 && reached_from[node] == start {
            return Some(std::iter::successors(Some(node), |&x| Some(best[x]).filter(|&next| next != node)).collect());
        }
    }
    None
}

/// Each arc's probability over all single-root trees, by the matrix-tree theorem (Koo et al., 2007).
/// `weights` is `[dependent][head]`, not negative, and so is the result.
pub fn marginals(weights: &Matrix) -> Matrix {
    let n = weights.cols - 1;
    // The floor keeps the Laplacian invertible when the likely arcs form no tree.
    let weight = |head: usize, dependent: usize| f64::from(weights.row(dependent)[head]) + 1e-9;
    let mut inverse = vec![0.0; n * n];
    for dependent in 1..=n {
        for head in (1..=n).filter(|&head| head != dependent) {
            inverse[(head - 1) * n + dependent - 1] = -weight(head, dependent);
            inverse[(dependent - 1) * (n + 1)] += weight(head, dependent);
        }
        inverse[dependent - 1] = weight(0, dependent);
    }
    invert(&mut inverse, n);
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
                let (node, head) = (rng.usize(1..n), rng.usize(..n));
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
