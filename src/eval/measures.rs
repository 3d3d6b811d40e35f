//! How far a tree is from projective, by the measures of Mannem, Chaudhry and Bharati (2009).

use crate::tree::shape::{cross, dominates, gap, span};

/// How far a tree is from projective.
#[derive(Debug, PartialEq, serde::Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Measures {
    /// The most breaks in any node's yield.
    pub gap_degree: usize,
    /// The most foreign components under any arc.
    pub edge_degree: usize,
    /// No arcs cross, the root's arc aside.
    pub planar: bool,
    /// No two disjoint subtrees interleave.
    pub well_nested: bool,
}

fn breaks_in_yield(heads: &[usize], head: usize) -> usize {
    let inside: Vec<_> = (1..heads.len()).filter(|&node| dominates(heads, head, node)).collect();
    inside.windows(2).filter(|pair| pair[1] > pair[0] + 1).count()
}

/// The subtrees under the arc into `node` that hang from outside it.
fn foreign_components(heads: &[usize], node: usize) -> usize {
    let (left, right) = span(heads, node);
    gap(heads, node).filter(|&between| heads[between] <= left || heads[between] >= right).count()
}

/// The pairs of nodes whose arcs cross, the root's arc aside.
fn crossings(heads: &[usize]) -> Vec<(usize, usize)> {
    let mut crossings = Vec::new();
    for a in 1..heads.len() {
        for b in 1..a {
            if heads[a] != 0 && heads[b] != 0 && cross(heads, a, b) {
                crossings.push((a, b));
            }
        }
    }
    crossings
}

pub fn measures(heads: &[usize]) -> Measures {
    let nodes = || 1..heads.len();
    let crossings = crossings(heads);
    let are_nested = |a: usize, b: usize| dominates(heads, a, b) || dominates(heads, b, a);
    Measures {
        gap_degree: nodes().map(|node| breaks_in_yield(heads, node)).max().unwrap_or(0),
        edge_degree: nodes().map(|node| foreign_components(heads, node)).max().unwrap_or(0),
        planar: crossings.is_empty(),
        well_nested: crossings.iter().all(|&(a, b)| are_nested(heads[a], heads[b])),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn measures_tell_the_classes_apart() {
        let of =
            |gap_degree, edge_degree, planar, well_nested| Measures { gap_degree, edge_degree, planar, well_nested };
        assert_eq!(measures(&[0, 2, 0, 2]), of(0, 0, true, true));
        assert_eq!(measures(&[0, 2, 0, 1]), of(1, 1, true, true));
        assert_eq!(measures(&[0, 5, 5, 1, 2, 0]), of(1, 1, false, false));
        assert_eq!(measures(&[0, 5, 5, 5, 1, 0]), of(1, 2, false, true));
    }
}
