//! A transition parse step by step, and the game in which a student plays the oracle.

use serde::Serialize;

use crate::error::{Error, Result};
use crate::parse::Vote;
use crate::parse::transition::{Action, Gold, ParserName, State, System, reach};
use crate::pqe::oracle::{Combiners, Scorer};
use crate::tree::lift::{self, Encoding};
use crate::tree::shape;

#[derive(Serialize)]
pub struct Configuration {
    stack: Vec<usize>,
    side: Vec<usize>,
    /// The next word first.
    buffer: Vec<usize>,
    heads: Vec<Option<usize>>,
}

impl From<&State> for Configuration {
    fn from(state: &State) -> Self {
        Self {
            stack: state.stack.clone(),
            side: state.side.clone(),
            buffer: state.buffer.iter().rev().copied().collect(),
            heads: state.heads.clone(),
        }
    }
}

#[derive(Serialize)]
pub struct Decision {
    action: Action,
    distribution: Vec<(Action, f32)>,
    entropy: f32,
    /// The word that it attached.
    dependent: Option<usize>,
}

/// `states` has one more entry than `decisions`. The other lists have one entry a node.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Trace {
    states: Vec<Configuration>,
    decisions: Vec<Decision>,
    /// The steps behind each arc, with the weight that the combiner gives each.
    chains: Vec<Vec<(usize, f32)>>,
    attachment_confusion: Vec<f32>,
}

fn system_of(parser: ParserName) -> Result<&'static dyn System> {
    parser.system().ok_or_else(|| Error::Data(format!("`{parser}` is not a transition parser")))
}

pub fn trace(Vote { parser, derivation }: &Vote, combiners: &Combiners, scorer: Scorer) -> Result<Trace> {
    let (system, nodes) = (system_of(*parser)?, 0..derivation.made_by.len());
    let scorer = if scorer < Scorer::Independent { Scorer::Exponential } else { scorer };
    let (mut state, mut states, mut decisions) = (State::new(nodes.len() - 1), Vec::new(), Vec::new());
    for step in &derivation.steps {
        states.push((&state).into());
        let distribution = system.actions().iter().copied().zip(step.probabilities).collect();
        decisions.push(Decision {
            action: step.action,
            distribution,
            entropy: step.entropy,
            dependent: step.arc.map(|arc| arc.1),
        });
        system.apply(&mut state, step.action);
    }
    states.push((&state).into());
    let chain =
        |node| derivation.chain(node).enumerate().map(|(back, step)| (step, combiners.beta(scorer, back))).collect();
    let attachment_confusion = nodes.clone().map(|node| combiners.confusion(scorer, derivation, node)[1]).collect();
    Ok(Trace { states, decisions, chains: nodes.map(chain).collect(), attachment_confusion })
}

#[derive(Serialize)]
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
