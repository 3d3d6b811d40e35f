//! Whether a tree can still be built, for a student who plays the oracle.

use rustc_hash::FxHashSet;

use crate::parse::transition::{Gold, State, System};

/// States tried before the search gives up. The oracle's action goes first, so a way through, where
/// there is one, is nearly always the first path tried.
const BUDGET: usize = 20_000;

/// Whether some sequence of actions leads from `start` to `gold`.
pub fn is_reachable(system: &dyn System, start: &State, gold: &Gold) -> bool {
    let (mut open, mut seen) = (vec![start.clone()], FxHashSet::default());
    while let Some(state) = open.pop().filter(|_| seen.len() < BUDGET) {
        let present = |node| [&state.stack, &state.side, &state.buffer].iter().any(|list| list.contains(&node));
        let alive = |node: usize| match state.heads[node] {
            Some(head) => head == gold.heads[node],
            None => !system.is_final(&state) && present(node) && present(gold.heads[node]),
        };
        if !(1..gold.heads.len()).all(alive) {
            continue;
        }
        if system.is_final(&state) {
            return true;
        }
        let preferred = system.oracle(&state, gold);
        let others = system.actions().iter().copied().filter(|&action| action != preferred);
        for action in others.chain([preferred]).filter(|&action| system.allows(&state, action)) {
            let mut next = state.clone();
            system.apply(&mut next, action);
            if seen.insert(next.clone()) {
                open.push(next);
            }
        }
    }
    false
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::parse::transition::{Action, ParserName};

    #[test]
    fn only_a_move_that_loses_the_tree_is_reported() {
        let system = ParserName::ArcEager.system().unwrap();
        let after = |actions: &[Action], heads: &[usize]| {
            let mut state = State::new(heads.len() - 1);
            actions.iter().for_each(|&action| system.apply(&mut state, action));
            is_reachable(system, &state, &Gold::new(heads))
        };
        assert!(after(&[Action::Shift, Action::LeftArc], &[0, 2, 0]));
        assert!(!after(&[Action::Shift, Action::Shift], &[0, 2, 0, 2]));
        // The oracle would shift here, but an early reduce does no harm.
        assert!(after(&[Action::RightArc, Action::RightArc, Action::Reduce], &[0, 0, 1, 4, 1]));
    }
}
