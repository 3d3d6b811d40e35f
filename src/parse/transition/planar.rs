//! The planar and 2-planar systems (Gómez-Rodríguez and Nivre, 2010).
//!
//! The root's arc counts as an arc, so a planar tree is a projective one.

use super::Action::{LeftArc, Reduce, RightArc, Shift, Switch};
#[cfg(any(feature = "cli", feature = "wasm"))]
use super::Gold;
use super::{Action, State, System};

pub struct Planar {
    pub two: bool,
}

impl System for Planar {
    fn actions(&self) -> &'static [Action] {
        let all = &[Shift, LeftArc, RightArc, Reduce, Switch];
        if self.two { all } else { &all[..4] }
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
        if self.two && state.side.is_empty() {
            state.side.push(0);
        }
        match action {
            Shift => {
                state.side.extend(state.next(0).filter(|_| self.two));
                state.shift();
            }
            Reduce => drop(state.stack.pop()),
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
        let second = |dependent: usize| self.two && gold.planes.as_ref().is_some_and(|planes| planes[dependent]);
        let links = |node: usize, plane: bool| gold.pending(state, node, next).is_some_and(|arc| second(arc) == plane);
        match state.stack.iter().rev().position(|&node| links(node, state.switched)) {
            Some(0) => self.gold_arc(state, gold).unwrap_or(Shift),
            Some(_) => Reduce,
            None if self.two && (0..next).any(|node| links(node, !state.switched)) => Switch,
            None => Shift,
        }
    }
}
