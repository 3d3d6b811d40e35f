//! MUC (Vilain et al., 1995), B-cubed (Bagga and Baldwin, 1998) and entity CEAF (Luo, 2005), as CoNLL-2012 sums them.

use std::collections::BTreeMap;

use microlp::{ComparisonOp, OptimizationDirection, Problem};

use crate::eval::counts::percent;

/// The entities that have two mentions or more.
pub struct Clustering<M> {
    entity_of: BTreeMap<M, usize>,
    sizes: BTreeMap<usize, f64>,
}

impl<M: Ord> Clustering<M> {
    /// From each mention and its entity.
    pub fn new(mentions: impl IntoIterator<Item = (M, usize)>) -> Self {
        let mut entity_of: BTreeMap<_, _> = mentions.into_iter().collect();
        let mut sizes = BTreeMap::new();
        for &entity in entity_of.values() {
            *sizes.entry(entity).or_insert(0.0) += 1.0;
        }
        sizes.retain(|_, size| *size > 1.0);
        entity_of.retain(|_, entity| sizes.contains_key(entity));
        Self { entity_of, sizes }
    }

    /// How many mentions each of these entities shares with each of the other's, where any are shared.
    fn overlaps(&self, other: &Self) -> BTreeMap<(usize, usize), f64> {
        let mut overlaps = BTreeMap::new();
        for (mention, &own) in &self.entity_of {
            if let Some(&theirs) = other.entity_of.get(mention) {
                *overlaps.entry((own, theirs)).or_insert(0.0) += 1.0;
            }
        }
        overlaps
    }

    /// The best one-to-one match of entities. It is a linear program, all of whose corners are whole matchings.
    fn best_match(&self, other: &Self) -> f64 {
        let mut problem = Problem::new(OptimizationDirection::Maximize);
        let mut shares = BTreeMap::<_, Vec<_>>::new();
        for ((own, theirs), shared) in self.overlaps(other) {
            let pair = problem.add_var(2.0 * shared / (self.sizes[&own] + other.sizes[&theirs]), (0.0, 1.0));
            shares.entry((0, own)).or_default().push((pair, 1.0));
            shares.entry((1, theirs)).or_default().push((pair, 1.0));
        }
        for pairs in shares.into_values() {
            problem.add_constraint(&pairs, ComparisonOp::Le, 1.0);
        }
        problem.solve().expect("matching nothing is always possible").objective()
    }

    /// For each metric, the numerator and denominator of how much of this the other recalls.
    fn recalled_by(&self, other: &Self) -> [(f64, f64); 3] {
        let overlaps = self.overlaps(other);
        let mentions = self.entity_of.len() as f64;
        let entities = self.sizes.len() as f64;
        let links = overlaps.values().map(|shared| shared - 1.0).sum();
        let cubed = overlaps.iter().map(|((own, _), shared)| shared * shared / self.sizes[own]).sum();
        [(links, mentions - entities), (cubed, mentions), (self.best_match(other), entities)]
    }
}

/// The F1 of MUC, B-cubed and CEAF-e, then their mean, from each document's right and found clusterings.
pub fn scores<M: Ord>(documents: &[[Clustering<M>; 2]]) -> [f64; 4] {
    let recalls = |wanted: usize, found: usize| {
        let mut sums = [(0.0, 0.0); 3];
        for pair in documents {
            for (sum, (part, whole)) in sums.iter_mut().zip(pair[wanted].recalled_by(&pair[found])) {
                *sum = (sum.0 + part, sum.1 + whole);
            }
        }
        sums.map(|(part, whole)| if whole == 0.0 { 0.0 } else { part / whole })
    };
    let (recall, precision) = (recalls(0, 1), recalls(1, 0));
    let [muc, cubed, ceaf] = std::array::from_fn(|metric| {
        percent(2.0 * recall[metric] * precision[metric], recall[metric] + precision[metric])
    });
    [muc, cubed, ceaf, (muc + cubed + ceaf) / 3.0]
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each character is a mention's entity, or `.` if the mention is in none.
    fn clustering(entities: &str) -> Clustering<usize> {
        Clustering::new(
            entities.bytes().map(usize::from).enumerate().filter(|&(_, entity)| entity != usize::from(b'.')),
        )
    }

    #[test]
    fn the_metrics_are_those_of_a_published_scorer() {
        let cases: Vec<_> = crate::text::lists::rows(include_str!("../../../tests/data/scorch.tsv")).collect();
        assert!(cases.len() >= 30);
        for case in cases {
            let ours = scores(&[[clustering(case[0]), clustering(case[1])]]);
            for (ours, theirs) in ours.iter().zip(&case[2..]) {
                assert!((ours - theirs.parse::<f64>().unwrap()).abs() < 0.011, "{case:?}: {ours}");
            }
        }
    }
}
