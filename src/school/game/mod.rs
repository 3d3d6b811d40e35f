//! The game in which a student plays a transition parser's oracle.

mod reach;

use serde::Serialize;

use crate::confusion::trace::{Configuration, system_of};
use crate::error::{Error, Result};
use crate::parse::transition::{Action, Gold, ParserName, State};
use crate::tree::lift::{self, Encoding};
use crate::tree::shape;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Game {
    state: Configuration,
    /// Each of the system's actions, and whether it is allowed now.
    actions: Vec<(Action, bool)>,
    lost: bool,
    finished: bool,
    /// Whether crossing arcs were lifted, because this system cannot build them.
    lifted: bool,
}

/// Where `moves` lead on the way to the tree `heads`.
pub fn play(parser: ParserName, heads: &[usize], moves: &[Action]) -> Result<Game> {
    let system = system_of(parser)?;
    if heads.is_empty() || !shape::is_tree(heads) {
        return Err(Error::Data("the game needs a complete tree".into()));
    }
    let must_lift = system.is_projective() || (parser == ParserName::TwoPlanar && shape::two_planes(heads).is_none());
    let target = if must_lift { lift::lift(heads, heads, Encoding::Head).0 } else { heads.to_vec() };
    let mut state = State::new(heads.len() - 1);
    for &action in moves {
        if system.is_final(&state) || !system.allows(&state, action) {
            return Err(Error::Data(format!("{action} is not allowed here")));
        }
        system.apply(&mut state, action);
    }
    let finished = system.is_final(&state);
    let actions = system.actions().iter().map(|&action| (action, !finished && system.allows(&state, action))).collect();
    Ok(Game {
        state: (&state).into(),
        actions,
        lost: !reach::is_reachable(system, &state, &Gold::new(&target)),
        finished,
        lifted: target != heads,
    })
}
