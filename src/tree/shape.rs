//! Properties of a tree's shape.

/// The nodes above `node`, nearest first, ending with the root. Ends even when the heads hold a cycle.
pub fn ancestors(heads: &[usize], node: usize) -> impl Iterator<Item = usize> + '_ {
    let head_of = |&node: &usize| if node == 0 { None } else { Some(heads[node]) };
    std::iter::successors(Some(node), head_of).skip(1).take(heads.len())
}

/// Whether `node` is `head` or lies under it.
pub fn dominates(heads: &[usize], head: usize, node: usize) -> bool {
    head == node || ancestors(heads, node).any(|up| up == head)
}

/// Whether exactly one node hangs from the root and every node reaches it.
pub fn is_tree(heads: &[usize]) -> bool {
    heads[1..].iter().filter(|&&head| head == 0).count() == 1
        && heads.iter().all(|&head| head < heads.len())
        && (1..heads.len()).all(|node| dominates(heads, 0, node))
}

/// The ends of the arc into `node`, left first.
pub fn span(heads: &[usize], node: usize) -> (usize, usize) {
    (node.min(heads[node]), node.max(heads[node]))
}

/// Whether the arcs into `a` and `b` cross when drawn above the sentence.
pub fn cross(heads: &[usize], a: usize, b: usize) -> bool {
    let (a_left, a_right) = span(heads, a);
    let (b_left, b_right) = span(heads, b);
    let a_starts_first = a_left < b_left && b_left < a_right && a_right < b_right;
    let b_starts_first = b_left < a_left && a_left < b_right && b_right < a_right;
    a_starts_first || b_starts_first
}

/// The words under the arc into `node` that its head does not dominate.
pub fn gap(heads: &[usize], node: usize) -> impl Iterator<Item = usize> + '_ {
    let (left, right) = span(heads, node);
    (left + 1..right).filter(move |&between| !dominates(heads, heads[node], between))
}

pub fn is_projective_arc(heads: &[usize], node: usize) -> bool {
    gap(heads, node).next().is_none()
}

/// Splits the arcs into two planes with no crossing inside either, if that can be done.
/// The result says of each node whether its arc lies in the second.
#[cfg(any(feature = "cli", feature = "wasm"))]
pub fn two_planes(heads: &[usize]) -> Option<Vec<bool>> {
    let mut planes: Vec<Option<bool>> = vec![None; heads.len()];
    // Short arcs go first so that the second plane holds the rare long ones.
    let mut arcs: Vec<_> = (1..heads.len()).collect();
    arcs.sort_by_key(|&node| node.abs_diff(heads[node]));
    for &first in &arcs {
        if planes[first].is_some() {
            continue;
        }
        let mut queue = vec![(first, false)];
        while let Some((arc, plane)) = queue.pop() {
            match planes[arc].replace(plane) {
                Some(old) if old != plane => return None,
                Some(_) => {}
                None => {
                    let crossing = arcs.iter().filter(|&&other| cross(heads, arc, other));
                    queue.extend(crossing.map(|&other| (other, !plane)));
                }
            }
        }
    }
    Some(planes.into_iter().map(|plane| plane == Some(true)).collect())
}

/// A uniformly grown random tree over `words` words.
#[cfg(test)]
pub fn random_tree(rng: &mut fastrand::Rng, words: usize) -> Vec<usize> {
    let mut order: Vec<_> = (1..=words).collect();
    rng.shuffle(&mut order);
    let mut heads = vec![0; words + 1];
    for index in 1..words {
        heads[order[index]] = order[rng.usize(..index)];
    }
    heads
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cycles_and_second_roots_are_not_trees() {
        assert!(is_tree(&[0, 2, 0, 2]));
        assert!(!is_tree(&[0, 2, 1, 0]));
        assert!(!is_tree(&[0, 0, 0]));
        assert!(!is_tree(&[0, 0, 7]));
    }
}
