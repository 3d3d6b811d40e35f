//! A transition parse step by step.

use serde::Serialize;

use crate::confusion::oracle::{Combiners, Scorer};
use crate::error::{Error, Result};
use crate::parse::Vote;
use crate::parse::transition::{Action, ParserName, State, System};

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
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
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Decision {
    action: Action,
    distribution: Vec<(Action, f32)>,
    entropy: f32,
    /// The word that it attached.
    dependent: Option<usize>,
}

/// `states` has one more entry than `decisions`. The other lists have one entry a node.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Trace {
    states: Vec<Configuration>,
    decisions: Vec<Decision>,
    /// The steps behind each arc, with the weight that the combiner gives each.
    chains: Vec<Vec<(usize, f32)>>,
    attachment_confusion: Vec<f32>,
}

pub fn system_of(parser: ParserName) -> Result<&'static dyn System> {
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
