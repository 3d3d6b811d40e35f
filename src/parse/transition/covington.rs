//! Covington's (2001) algorithm as list-based transition systems (Nivre, 2008).

use super::Action::{LeftArc, NoArc, RightArc, Shift};
#[cfg(any(feature = "cli", feature = "wasm"))]
use super::Gold;
#[cfg(any(feature = "cli", feature = "wasm"))]
use super::nivre::reaches_back;
use super::nivre::top_is_done;
use super::{Action, State, System};

const ACTIONS: &[Action] = &[Shift, LeftArc, RightArc, NoArc];

fn pass_over(state: &mut State) {
    if let Some(top) = state.stack.pop() {
        state.side.push(top);
    }
}

fn restore_and_shift(state: &mut State) {
    state.stack.extend(state.side.drain(..).rev());
    state.shift();
}

#[cfg(any(feature = "cli", feature = "wasm"))]
fn oracle(system: &dyn System, state: &State, gold: &Gold) -> Action {
    system.gold_arc(state, gold).unwrap_or(if reaches_back(state, gold) { NoArc } else { Shift })
}

pub struct Projective;

impl System for Projective {
    fn actions(&self) -> &'static [Action] {
        ACTIONS
    }

    fn is_projective(&self) -> bool {
        true
    }

    fn permits(&self, state: &State, action: Action) -> bool {
        action != NoArc || top_is_done(state)
    }

    fn rearrange(&self, state: &mut State, action: Action) {
        match action {
            Shift => restore_and_shift(state),
            NoArc => pass_over(state),
            LeftArc => {
                state.side.clear();
                state.reduce();
            }
            _ => {
                state.side.clear();
                state.shift();
            }
        }
    }

    #[cfg(any(feature = "cli", feature = "wasm"))]
    fn oracle(&self, state: &State, gold: &Gold) -> Action {
        oracle(self, state, gold)
    }
}

pub struct NonProjective;

impl System for NonProjective {
    fn actions(&self) -> &'static [Action] {
        ACTIONS
    }

    fn is_projective(&self) -> bool {
        false
    }

    fn permits(&self, state: &State, action: Action) -> bool {
        action != NoArc || state.stack.len() > 1
    }

    fn rearrange(&self, state: &mut State, action: Action) {
        if action == Shift { restore_and_shift(state) } else { pass_over(state) }
    }

    /// The list holds every earlier word, so the context is the nearest one that still needs a head.
    fn focus(&self, state: &State) -> [Option<usize>; 4] {
        let headless = state.stack.iter().rev().skip(1).find(|&&node| state.heads[node].is_none());
        [state.top(0), state.next(0), headless.copied(), state.next(1)]
    }

    #[cfg(any(feature = "cli", feature = "wasm"))]
    fn oracle(&self, state: &State, gold: &Gold) -> Action {
        oracle(self, state, gold)
    }
}
