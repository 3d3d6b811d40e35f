//! Stack systems, which link the top two nodes and may reorder words (Nivre, 2009).

use super::Action::{LeftArc, RightArc, Shift, Swap};
#[cfg(any(feature = "cli", feature = "wasm"))]
use super::Gold;
use super::{Action, State, System};

#[derive(PartialEq)]
pub enum Stack {
    Projective,
    /// Swaps as early as it can.
    Eager,
    /// Finishes a projective component before it swaps.
    Lazy,
}

impl System for Stack {
    fn actions(&self) -> &'static [Action] {
        if self.is_projective() { &[Shift, LeftArc, RightArc] } else { &[Shift, LeftArc, RightArc, Swap] }
    }

    fn is_projective(&self) -> bool {
        *self == Self::Projective
    }

    fn permits(&self, state: &State, action: Action) -> bool {
        match action {
            RightArc => state.stack.len() > 2 || state.buffer.is_empty(),
            Swap => state.stack.len() > 2 && state.top(1) < state.top(0),
            _ => true,
        }
    }

    fn rearrange(&self, state: &mut State, action: Action) {
        match action {
            Shift => state.shift(),
            RightArc => state.reduce(),
            _ => {
                let second = state.stack.remove(state.stack.len() - 2);
                if action == Swap {
                    state.buffer.push(second);
                }
            }
        }
    }

    fn focus(&self, state: &State) -> [Option<usize>; 4] {
        [state.top(1), state.top(0), state.top(2), state.next(0)]
    }

    fn is_final(&self, state: &State) -> bool {
        state.buffer.is_empty() && state.stack.len() == 1
    }

    #[cfg(any(feature = "cli", feature = "wasm"))]
    fn oracle(&self, state: &State, gold: &Gold) -> Action {
        let [.., left, right] = state.stack[..] else { return Shift };
        if let Some(action) = self.gold_arc(state, gold) {
            let dependent = if action == LeftArc { left } else { right };
            if gold.is_complete(state, dependent) {
                return action;
            }
        }
        let out_of_order = gold.order[right] < gold.order[left];
        let component_goes_on = state.next(0).is_some_and(|next| gold.component[next] == gold.component[right]);
        match self {
            Self::Eager if out_of_order => Swap,
            Self::Lazy if out_of_order && !component_goes_on => Swap,
            _ => Shift,
        }
    }
}
