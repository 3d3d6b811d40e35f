//! A sum of small regression trees.

use super::features::{FEATURES, Row};
use crate::error::Result;
use crate::model::file::damaged;

pub const DEPTH: usize = 5;
pub const LEAVES: usize = 1 << DEPTH;
/// What one unit of a leaf adds to a score. Sums of whole units are the same on every machine.
pub const UNIT: f32 = 1.0 / 256.0;
const TREE_BYTES: usize = 2 * (LEAVES - 1) + LEAVES;

/// A row goes right if its feature is over the threshold.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Test {
    pub feature: u8,
    pub threshold: u8,
}

impl Test {
    pub fn side(self, row: &Row) -> usize {
        usize::from(row[usize::from(self.feature)] > self.threshold)
    }
}

/// A complete tree. The tests are listed level by level.
#[derive(Clone, Debug, PartialEq)]
pub struct Tree {
    pub tests: [Test; LEAVES - 1],
    pub leaves: [i8; LEAVES],
}

impl Tree {
    pub fn units(&self, row: &Row) -> i32 {
        let node = (0..DEPTH).fold(0, |node, _| 2 * node + 1 + self.tests[node].side(row));
        self.leaves[node - self.tests.len()].into()
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Ranker(pub Vec<Tree>);

impl Ranker {
    pub fn score(&self, row: &Row) -> f32 {
        UNIT * self.0.iter().map(|tree| tree.units(row)).sum::<i32>() as f32
    }

    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        let (records, rest) = bytes.as_chunks::<TREE_BYTES>();
        let tree = |record: &[u8; TREE_BYTES]| Tree {
            tests: std::array::from_fn(|node| Test { feature: record[2 * node], threshold: record[2 * node + 1] }),
            leaves: std::array::from_fn(|leaf| record[TREE_BYTES - LEAVES + leaf] as i8),
        };
        let trees: Vec<_> = records.iter().map(tree).collect();
        let is_sound = trees.iter().flat_map(|tree| tree.tests).all(|test| usize::from(test.feature) < FEATURES);
        if rest.is_empty() && is_sound { Ok(Self(trees)) } else { Err(damaged("a coreference tree is malformed")) }
    }

    #[cfg(feature = "cli")]
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = Vec::new();
        for tree in &self.0 {
            bytes.extend(tree.tests.iter().flat_map(|test| [test.feature, test.threshold]));
            bytes.extend(tree.leaves.map(|leaf| leaf as u8));
        }
        bytes
    }
}
