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
        let all = &[Shift, LeftArc, RightArc, Swap];
        if self.is_projective() { &all[..3] } else { all }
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
            RightArc => drop(state.stack.pop()),
            _ => {
                let second = state.stack.remove(state.stack.len() - 2);
                state.buffer.extend((action == Swap).then_some(second));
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
        let ready = |&action: &Action| gold.is_complete(state, if action == LeftArc { left } else { right });
        let waits =
            *self == Self::Lazy && state.next(0).is_some_and(|next| gold.component[next] == gold.component[right]);
        let swap = !self.is_projective() && gold.order[right] < gold.order[left] && !waits;
        self.gold_arc(state, gold).filter(ready).unwrap_or(if swap { Swap } else { Shift })
    }
}
