//! Arc-eager (Nivre, 2003) and arc-standard (Nivre, 2004).

use super::Action::{LeftArc, Reduce, RightArc, Shift};
#[cfg(any(feature = "cli", feature = "wasm"))]
use super::Gold;
use super::{Action, State, System};

/// Whether the next word lacks an arc with a node on the stack.
#[cfg(any(feature = "cli", feature = "wasm"))]
pub fn reaches_back(state: &State, gold: &Gold) -> bool {
    state.next(0).is_some_and(|next| state.stack.iter().any(|&node| gold.pending(state, node, next).is_some()))
}

/// Whether the top has a head other than the root. The root's child must stay to take the last words.
pub fn top_is_done(state: &State) -> bool {
    state.top(0).and_then(|top| state.heads[top]).is_some_and(|head| head != 0)
}

pub struct ArcEager;

impl System for ArcEager {
    fn actions(&self) -> &'static [Action] {
        &[Shift, LeftArc, RightArc, Reduce]
    }

    fn is_projective(&self) -> bool {
        true
    }

    fn permits(&self, state: &State, action: Action) -> bool {
        action != Reduce || top_is_done(state)
    }

    fn rearrange(&self, state: &mut State, action: Action) {
        match action {
            Shift | RightArc => state.shift(),
            _ => state.reduce(),
        }
    }

    #[cfg(any(feature = "cli", feature = "wasm"))]
    fn oracle(&self, state: &State, gold: &Gold) -> Action {
        self.gold_arc(state, gold).unwrap_or(if reaches_back(state, gold) { Reduce } else { Shift })
    }
}

pub struct ArcStandard;

impl System for ArcStandard {
    fn actions(&self) -> &'static [Action] {
        &[Shift, LeftArc, RightArc]
    }

    fn is_projective(&self) -> bool {
        true
    }

    fn permits(&self, state: &State, action: Action) -> bool {
        match action {
            Shift => state.buffer.len() > 1,
            RightArc => state.stack.len() > 1 || state.buffer.len() == 1,
            _ => true,
        }
    }

    fn rearrange(&self, state: &mut State, action: Action) {
        match action {
            Shift => state.shift(),
            LeftArc => state.reduce(),
            _ => {
                state.buffer.pop();
                // The head goes back to the buffer, where it can take a head of its own.
                if let Some(head) = state.stack.pop_if(|top| *top != 0) {
                    state.buffer.push(head);
                }
            }
        }
    }

    #[cfg(any(feature = "cli", feature = "wasm"))]
    fn oracle(&self, state: &State, gold: &Gold) -> Action {
        let Some(action) = self.gold_arc(state, gold) else { return Shift };
        // A dependent leaves the parse when it is attached, so it must have all its own dependents by then.
        let is_ready = self.arc(state, action).is_some_and(|(_, dependent)| gold.is_complete(state, dependent));
        if is_ready { action } else { Shift }
    }
}
