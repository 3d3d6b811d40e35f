//! The planar and 2-planar systems (Gómez-Rodríguez and Nivre, 2010).
//!
//! The root's arc counts as an arc, so a planar tree is a projective one.

use super::Action::{LeftArc, Reduce, RightArc, Shift, Switch};
#[cfg(any(feature = "cli", feature = "wasm"))]
use super::Gold;
use super::{Action, State, System};

pub struct Planar {
    /// Whether there is a second plane, with a stack of its own.
    pub two: bool,
}

impl System for Planar {
    fn actions(&self) -> &'static [Action] {
        if self.two { &[Shift, LeftArc, RightArc, Reduce, Switch] } else { &[Shift, LeftArc, RightArc, Reduce] }
    }

    fn is_projective(&self) -> bool {
        !self.two
    }

    fn permits(&self, state: &State, action: Action) -> bool {
        match action {
            Reduce if self.two => state.stack.len() > 1,
            Reduce => state.has_head(state.top(0)),
            Switch => state.last != Some(Switch),
            _ => true,
        }
    }

    fn rearrange(&self, state: &mut State, action: Action) {
        // The second stack starts with the root too.
        if self.two && state.side.is_empty() {
            state.side.push(0);
        }
        match action {
            Shift => {
                if self.two
                    && let Some(next) = state.next(0)
                {
                    state.side.push(next);
                }
                state.shift();
            }
            Reduce => state.reduce(),
            Switch => {
                std::mem::swap(&mut state.stack, &mut state.side);
                state.switched = !state.switched;
            }
            _ => {}
        }
    }

    #[cfg(any(feature = "cli", feature = "wasm"))]
    fn oracle(&self, state: &State, gold: &Gold) -> Action {
        let next = state.next(0).unwrap_or(0);
        let plane_of = |dependent: usize| self.two && gold.planes.as_ref().is_some_and(|planes| planes[dependent]);
        // Whether `node` lacks an arc with the next word in `plane`.
        let links = |node: usize, plane: bool| {
            gold.pending(state, node, next).is_some_and(|dependent| plane_of(dependent) == plane)
        };
        match state.stack.iter().rev().position(|&node| links(node, state.switched)) {
            Some(0) => self.gold_arc(state, gold).unwrap_or(Shift),
            Some(_) => Reduce,
            None if self.two && (0..next).any(|node| links(node, !state.switched)) => Switch,
            None => Shift,
        }
    }
}
