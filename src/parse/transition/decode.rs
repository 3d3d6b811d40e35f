//! Greedy parsing with any transition system and any oracle.

use super::{Action, MAX_ACTIONS, State, System};
use crate::model::math::{argmax, entropy, ln};
use crate::model::matrix::Matrix;
use crate::parse::scores::Distribution;
use crate::parse::{Tree, mst};
use crate::tree::lift::{self, Encoding, Mark};
use crate::tree::shape;

named_enum! {
    /// How an oracle is asked for a labelled action.
    #[derive(Default)]
    pub enum Strategy ("strategy") {
        /// The likeliest action, then its likeliest label.
        #[default]
        Separate = "separate",
        /// The likeliest pair of action and label.
        Joint = "joint",
    }
}

/// A classifier that stands in for the gold tree at parse time.
pub trait Oracle {
    /// Each of the system's actions' probability, with 0 for those not `allowed`.
    fn actions(&mut self, state: &State, allowed: &[bool]) -> [f32; MAX_ACTIONS];

    /// The marks for an arc. `action` indexes the system's actions, or is `None` for an arc added by repair.
    fn labels(&mut self, state: &State, action: Option<usize>, head: usize, dependent: usize) -> &Distribution;

    /// Tells the oracle which mark an arc received.
    fn built(&mut self, _dependent: usize, _mark: Mark) {}
}

/// One decision. Entropies are normalised by the logarithm of the number of classes.
#[derive(Clone, Debug)]
pub struct Step {
    pub action: Action,
    pub probabilities: [f32; MAX_ACTIONS],
    pub entropy: f32,
    /// The entropy over labelled actions, under the joint strategy.
    pub joint_entropy: Option<f32>,
    /// The head and dependent that the step linked.
    pub arc: Option<(usize, usize)>,
}

impl Step {
    /// The direct choice of a head, which is how the graph parser decides.
    pub fn choice(head: usize, dependent: usize, entropy: f32) -> Self {
        let action = if head > dependent { Action::LeftArc } else { Action::RightArc };
        Self { action, probabilities: [0.0; MAX_ACTIONS], entropy, joint_entropy: None, arc: Some((head, dependent)) }
    }
}

/// A tree and how it was reached; every list but `steps` has one entry a node.
#[derive(Clone, Debug)]
pub struct Derivation {
    pub tree: Tree,
    pub label_entropy: Vec<f32>,
    pub steps: Vec<Step>,
    /// The step that attached each word; `None` where the system left it headless and repair did.
    pub made_by: Vec<Option<usize>>,
}

impl Derivation {
    /// The steps behind the arc into `node`: the one that made it, then back through those that made no arc.
    pub fn chain(&self, node: usize) -> impl Iterator<Item = usize> + '_ {
        let last = self.made_by[node];
        last.into_iter().chain((0..last.unwrap_or(0)).rev().take_while(|&step| self.steps[step].arc.is_none()))
    }
}

/// What a decoder needs besides the oracle.
pub struct Decoder<'a> {
    pub system: &'a dyn System,
    pub strategy: Strategy,
    pub marks: &'a [Mark],
    pub encoding: Encoding,
}

/// An entropy in nats as a share of the most that `classes` allow.
pub fn normalised(entropy: f32, classes: usize) -> f32 {
    (entropy / ln(classes.max(2) as f32)).min(1.0)
}

impl Decoder<'_> {
    /// Parses a sentence. `arcs` gives head probabilities, `[dependent][head]`, for words left headless.
    pub fn parse(&self, oracle: &mut dyn Oracle, arcs: &Matrix) -> Derivation {
        let (system, nodes) = (self.system, arcs.cols);
        let mut state = State::new(nodes - 1);
        let (mut steps, mut made_by) = (Vec::with_capacity(3 * nodes), vec![None; nodes]);
        let (mut marks, mut label_entropy) = (vec![Mark::default(); nodes], vec![0.0; nodes]);
        let mut label = |oracle: &mut dyn Oracle, state: &State, action, head, dependent: usize| {
            let labels = oracle.labels(state, action, head, dependent);
            label_entropy[dependent] = normalised(labels.entropy, labels.probabilities.len());
            marks[dependent] = self.marks[argmax(&labels.probabilities)];
            oracle.built(dependent, marks[dependent]);
        };
        while !system.is_final(&state) {
            let (choice, step) = self.decide(oracle, &state);
            if let Some((head, dependent)) = step.arc {
                label(oracle, &state, Some(choice), head, dependent);
                made_by[dependent] = Some(steps.len());
            }
            system.apply(&mut state, step.action);
            steps.push(step);
        }
        let mut heads = complete(&state.heads, arcs);
        for node in (1..nodes).filter(|&node| state.heads[node] != Some(heads[node])) {
            label(oracle, &state, None, heads[node], node);
            made_by[node] = None;
        }
        if system.is_projective() {
            lift::lower(&mut heads, &marks, self.encoding);
        }
        Derivation {
            tree: Tree { heads, labels: marks.iter().map(|mark| mark.label).collect() },
            label_entropy,
            steps,
            made_by,
        }
    }

    fn decide(&self, oracle: &mut dyn Oracle, state: &State) -> (usize, Step) {
        let (system, actions) = (self.system, self.system.actions());
        let mut allowed = [false; MAX_ACTIONS];
        allowed.iter_mut().zip(actions).for_each(|(allowed, &action)| *allowed = system.allows(state, action));
        let probabilities = oracle.actions(state, &allowed[..actions.len()]);
        let nats = entropy(&probabilities);
        let mut merit: [f32; MAX_ACTIONS] =
            std::array::from_fn(|k| if allowed[k] { probabilities[k].max(0.0) } else { -1.0 });
        let joint_entropy = (self.strategy == Strategy::Joint).then(|| {
            let (mut nats, mut labels) = (nats, 0);
            for (index, &action) in actions.iter().enumerate().filter(|&(k, _)| allowed[k] && probabilities[k] > 1e-4) {
                if let Some((head, dependent)) = system.arc(state, action) {
                    let given = oracle.labels(state, Some(index), head, dependent);
                    merit[index] *= given.probabilities[argmax(&given.probabilities)].max(0.0);
                    (nats, labels) = (nats + probabilities[index] * given.entropy, given.probabilities.len());
                }
            }
            normalised(nats, 2 * labels.max(self.marks.len()) + actions.len() - 2)
        });
        let choice = argmax(&merit);
        let (action, entropy) = (actions[choice], normalised(nats, actions.len()));
        (choice, Step { action, probabilities, entropy, joint_entropy, arc: system.arc(state, action) })
    }
}

/// The tree that keeps as many of `heads` as it can and takes the likeliest `arcs` for the rest.
pub fn complete(heads: &[Option<usize>], arcs: &Matrix) -> Vec<usize> {
    let plain: Vec<_> = heads.iter().map(|head| head.unwrap_or(0)).collect();
    if heads[1..].iter().all(Option::is_some) && shape::is_tree(&plain) {
        return plain;
    }
    let mut scores = Matrix { cols: arcs.cols, data: arcs.data.iter().map(|&p| ln(p)).collect() };
    for (node, head) in heads.iter().enumerate().filter_map(|(node, head)| Some((node, (*head)?))) {
        scores.row_mut(node)[head] = 1e4;
    }
    mst::best_tree(&scores)
}
