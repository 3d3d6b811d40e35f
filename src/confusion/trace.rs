//! A transition parse step by step.

use serde::Serialize;

use crate::confusion::oracle::{Combiners, Scorer};
use crate::error::{Error, Result};
use crate::parse::Vote;
use crate::parse::transition::decode::Step;
use crate::parse::transition::{Action, ParserName, State, System};
use crate::text::dress::Dress;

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

impl Decision {
    fn new(system: &dyn System, step: &Step) -> Self {
        Self {
            action: step.action,
            distribution: system.actions().iter().copied().zip(step.probabilities).collect(),
            entropy: step.entropy,
            dependent: step.arc.map(|(_, dependent)| dependent),
        }
    }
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

impl Trace {
    /// The trace of a bare sentence, numbered as the dressed one. No step touches the dress.
    pub fn dressed(mut self, dress: &Dress) -> Self {
        for Configuration { stack, side, buffer, heads } in &mut self.states {
            for node in stack.iter_mut().chain(side).chain(buffer).chain(heads.iter_mut().flatten()) {
                *node = dress.dressed_id(*node);
            }
            *heads = dress.spread(std::mem::take(heads));
        }
        for node in self.decisions.iter_mut().filter_map(|decision| decision.dependent.as_mut()) {
            *node = dress.dressed_id(*node);
        }
        Self {
            chains: dress.spread(self.chains),
            attachment_confusion: dress.spread(self.attachment_confusion),
            ..self
        }
    }
}

pub fn system_of(parser: ParserName) -> Result<&'static dyn System> {
    parser.system().ok_or_else(|| Error::Data(format!("`{parser}` is not a transition parser")))
}

pub fn trace(Vote { parser, derivation }: &Vote, combiners: &Combiners, scorer: Scorer) -> Result<Trace> {
    let system = system_of(*parser)?;
    let nodes = derivation.made_by.len();
    // Only the thesis's combiners give the steps weights.
    let scorer = if matches!(scorer, Scorer::Calibrated | Scorer::Softmax) { Scorer::Exponential } else { scorer };

    let mut state = State::new(nodes - 1);
    let mut states = vec![Configuration::from(&state)];
    let mut decisions = Vec::new();
    for step in &derivation.steps {
        decisions.push(Decision::new(system, step));
        system.apply(&mut state, step.action);
        states.push(Configuration::from(&state));
    }

    let mut chains = Vec::new();
    let mut attachment_confusion = Vec::new();
    for node in 0..nodes {
        let chain = derivation.chain(node).enumerate().map(|(back, step)| (step, combiners.beta(scorer, back)));
        chains.push(chain.collect());
        let [_, attachment, _] = combiners.confusion(scorer, derivation, node);
        attachment_confusion.push(attachment);
    }
    Ok(Trace { states, decisions, chains, attachment_confusion })
}
