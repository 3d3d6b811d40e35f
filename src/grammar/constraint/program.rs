//! Hard constraints as an integer program over candidate arcs.

use std::collections::BTreeSet;

use microlp::{ComparisonOp, OptimizationDirection, Problem};

use crate::tree::shape::ancestors;

/// An edge of the constraint graph.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Candidate {
    pub dependent: usize,
    pub head: usize,
    pub label: usize,
    pub score: f32,
}

/// Of these candidates, at least `least` and at most `most` are chosen.
#[derive(Clone, Debug)]
pub struct Bound {
    pub candidates: Vec<usize>,
    pub least: usize,
    pub most: usize,
}

pub struct Program<'a> {
    pub candidates: &'a [Candidate],
    pub bounds: Vec<Bound>,
    /// The heads already decided, with 0 for every other node. The chosen arcs must add no cycle to them.
    pub settled: &'a [usize],
}

pub fn indices_where(candidates: &[Candidate], test: impl Fn(&Candidate) -> bool) -> Vec<usize> {
    (0..candidates.len()).filter(|&index| test(&candidates[index])).collect()
}

impl Program<'_> {
    /// The indices of the best candidates that the bounds allow.
    fn solve(&self) -> Option<Vec<usize>> {
        let mut problem = Problem::new(OptimizationDirection::Maximize);
        let variables: Vec<_> =
            self.candidates.iter().map(|candidate| problem.add_binary_var(candidate.score.into())).collect();
        for Bound { candidates, least, most } in &self.bounds {
            let terms = || candidates.iter().map(|&index| (variables[index], 1.0));
            if *least > candidates.len().min(*most) {
                return None;
            }
            if least == most && !candidates.is_empty() {
                problem.add_constraint(terms(), ComparisonOp::Eq, *most as f64);
                continue;
            }
            if *least > 0 {
                problem.add_constraint(terms(), ComparisonOp::Ge, *least as f64);
            }
            if *most < candidates.len() {
                problem.add_constraint(terms(), ComparisonOp::Le, *most as f64);
            }
        }
        let solution = problem.solve().ok()?;
        Some((0..variables.len()).filter(|&index| solution[variables[index]] > 0.5).collect())
    }

    /// The nodes of a cycle that the chosen arcs close.
    fn cycle(&self, chosen: &[usize]) -> Option<Vec<usize>> {
        let mut heads = self.settled.to_vec();
        for &index in chosen {
            let arc = self.candidates[index];
            heads[arc.dependent] = arc.head;
        }
        let on_cycle = (1..heads.len()).find(|&node| ancestors(&heads, node).any(|up| up == node))?;
        Some(ancestors(&heads, on_cycle).collect())
    }

    fn require_one_head_each(&mut self) {
        let dependents: BTreeSet<_> = self.candidates.iter().map(|arc| arc.dependent).collect();
        for dependent in dependents {
            let candidates = indices_where(self.candidates, |arc| arc.dependent == dependent);
            self.bounds.push(Bound { candidates, least: 1, most: 1 });
        }
    }

    /// Up to `k` solutions, best first, within `margin` of the best. Each solver call uses one of `budget`.
    /// Cycles are cut off as they appear, since there are too many to forbid beforehand.
    pub fn best(mut self, k: usize, margin: f32, budget: &mut usize) -> Vec<Vec<Candidate>> {
        self.require_one_head_each();
        let mut found: Vec<Vec<Candidate>> = Vec::new();
        while found.len() < k && *budget > 0 {
            *budget -= 1;
            let Some(mut chosen) = self.solve() else { break };
            let arcs: Vec<_> = chosen.iter().map(|&index| self.candidates[index]).collect();
            match self.cycle(&chosen) {
                Some(nodes) => chosen.retain(|&index| nodes.contains(&self.candidates[index].dependent)),
                None if found.first().is_some_and(|best| total(best) - total(&arcs) > margin) => break,
                None => found.push(arcs),
            }
            // Neither this cycle nor this solution may be chosen whole again.
            let Some(most) = chosen.len().checked_sub(1) else { break };
            self.bounds.push(Bound { candidates: chosen, least: 0, most });
        }
        found
    }
}

pub fn total(arcs: &[Candidate]) -> f32 {
    arcs.iter().map(|arc| arc.score).sum()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tree::shape::dominates;

    #[test]
    fn the_solver_finds_what_brute_force_finds() {
        let mut rng = fastrand::Rng::with_seed(7);
        let mut solvable = 0;
        for _ in 0..150 {
            let mut arc = |dependent| Candidate {
                dependent,
                head: (dependent + rng.usize(1..5)) % 5,
                label: 0,
                score: -4.0 * rng.f32(),
            };
            let candidates: Vec<_> = (0..12).map(|index| arc(1 + index / 3)).collect();
            let bounds: Vec<_> = (0..3)
                .map(|_| Bound { candidates: rng.choose_multiple(0..12, 3), least: rng.usize(..2), most: 1 })
                .collect();
            let allowed = |chosen: &Vec<usize>| {
                let heads: Vec<_> = [0].into_iter().chain(chosen.iter().map(|&index| candidates[index].head)).collect();
                let within = |bound: &Bound| {
                    (bound.least..=bound.most).contains(&chosen.iter().filter(|i| bound.candidates.contains(i)).count())
                };
                bounds.iter().all(within) && (1..5).all(|node| dominates(&heads, 0, node))
            };
            let every = (0..81).map(|code: usize| {
                (0..4).map(|node| 3 * node + code / 3_usize.pow(node as u32) % 3).collect::<Vec<_>>()
            });
            let mut expected: Vec<f32> =
                every.filter(allowed).map(|chosen| chosen.iter().map(|&index| candidates[index].score).sum()).collect();
            expected.sort_by(|a, b| b.total_cmp(a));
            expected.truncate(4);
            let found = Program { candidates: &candidates, bounds, settled: &[0; 5] }.best(4, f32::MAX, &mut 1000);
            assert_eq!(found.len(), expected.len());
            assert!(found.iter().zip(&expected).all(|(arcs, score)| (total(arcs) - score).abs() < 1e-3));
            if !found.is_empty() {
                solvable += 1;
            }
        }
        assert!((30..150).contains(&solvable), "the cases must include both solvable and unsolvable ones");
    }
}
