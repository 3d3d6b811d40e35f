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

/// Under the joint strategy, an action no likelier than this is not worth asking labels for.
const NEGLIGIBLE: f32 = 1e-4;

/// Below every probability, so that an action which is not allowed is never chosen.
const FORBIDDEN_MERIT: f32 = -1.0;

/// The score in repair of an arc that the system built, which outweighs any sum of log probabilities.
const KEPT: f32 = 1e4;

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
        let before = (0..last.unwrap_or(0)).rev().take_while(|&step| self.steps[step].arc.is_none());
        last.into_iter().chain(before)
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

/// Each node's mark so far, and the entropy of that choice.
struct Labelling<'a> {
    inventory: &'a [Mark],
    marks: Vec<Mark>,
    entropy: Vec<f32>,
}

impl<'a> Labelling<'a> {
    fn new(inventory: &'a [Mark], nodes: usize) -> Self {
        Self { inventory, marks: vec![Mark::default(); nodes], entropy: vec![0.0; nodes] }
    }

    /// Gives an arc its likeliest mark. The arguments are those of [`Oracle::labels`].
    fn label(&mut self, oracle: &mut dyn Oracle, state: &State, action: Option<usize>, head: usize, dependent: usize) {
        let labels = oracle.labels(state, action, head, dependent);
        let mark = self.inventory[argmax(&labels.probabilities)];
        self.entropy[dependent] = normalised(labels.entropy, labels.probabilities.len());
        self.marks[dependent] = mark;
        oracle.built(dependent, mark);
    }
}

/// A system's actions in one state, in the system's order.
struct Choices {
    allowed: [bool; MAX_ACTIONS],
    probabilities: [f32; MAX_ACTIONS],
    /// The entropy of `probabilities`, not normalised.
    nats: f32,
    /// The action with the most is taken.
    merit: [f32; MAX_ACTIONS],
}

impl Decoder<'_> {
    /// Parses a sentence. `arcs` gives head probabilities, `[dependent][head]`, for words left headless.
    pub fn parse(&self, oracle: &mut dyn Oracle, arcs: &Matrix) -> Derivation {
        let system = self.system;
        let nodes = arcs.cols;
        let mut state = State::new(nodes - 1);
        let mut steps = Vec::with_capacity(3 * nodes);
        let mut made_by = vec![None; nodes];
        let mut labelling = Labelling::new(self.marks, nodes);
        while !system.is_final(&state) {
            let (choice, step) = self.decide(oracle, &state);
            if let Some((head, dependent)) = step.arc {
                labelling.label(oracle, &state, Some(choice), head, dependent);
                made_by[dependent] = Some(steps.len());
            }
            system.apply(&mut state, step.action);
            steps.push(step);
        }

        let mut heads = complete(&state.heads, arcs);
        let repaired = (1..nodes).filter(|&node| state.heads[node] != Some(heads[node]));
        for node in repaired {
            labelling.label(oracle, &state, None, heads[node], node);
            made_by[node] = None;
        }
        if system.is_projective() {
            lift::lower(&mut heads, &labelling.marks, self.encoding);
        }
        let labels = labelling.marks.iter().map(|mark| mark.label).collect();
        Derivation { tree: Tree { heads, labels }, label_entropy: labelling.entropy, steps, made_by }
    }

    /// The chosen action's index among the system's, and the step that takes it.
    fn decide(&self, oracle: &mut dyn Oracle, state: &State) -> (usize, Step) {
        let actions = self.system.actions();
        let mut choices = self.choices(oracle, state);
        let joint_entropy = match self.strategy {
            Strategy::Separate => None,
            Strategy::Joint => Some(self.weigh_labels(oracle, state, &mut choices)),
        };
        let choice = argmax(&choices.merit);
        let action = actions[choice];
        let step = Step {
            action,
            probabilities: choices.probabilities,
            entropy: normalised(choices.nats, actions.len()),
            joint_entropy,
            arc: self.system.arc(state, action),
        };
        (choice, step)
    }

    fn choices(&self, oracle: &mut dyn Oracle, state: &State) -> Choices {
        let actions = self.system.actions();
        let mut allowed = [false; MAX_ACTIONS];
        for (allowed, &action) in allowed.iter_mut().zip(actions) {
            *allowed = self.system.allows(state, action);
        }
        let probabilities = oracle.actions(state, &allowed[..actions.len()]);
        let merit = std::array::from_fn(|k| if allowed[k] { probabilities[k].max(0.0) } else { FORBIDDEN_MERIT });
        Choices { allowed, probabilities, nats: entropy(&probabilities), merit }
    }

    /// Scales each arc action's merit by its best label's probability, and returns the entropy over labelled actions.
    fn weigh_labels(&self, oracle: &mut dyn Oracle, state: &State, choices: &mut Choices) -> f32 {
        let actions = self.system.actions();
        let mut nats = choices.nats;
        let mut label_count = 0;
        for (index, &action) in actions.iter().enumerate() {
            let probability = choices.probabilities[index];
            let is_likely = choices.allowed[index] && probability > NEGLIGIBLE;
            if is_likely && let Some((head, dependent)) = self.system.arc(state, action) {
                let labels = oracle.labels(state, Some(index), head, dependent);
                choices.merit[index] *= labels.probabilities[argmax(&labels.probabilities)].max(0.0);
                nats += probability * labels.entropy;
                label_count = labels.probabilities.len();
            }
        }
        // The two arc actions are a class for each label, and the others one each.
        let classes = 2 * label_count.max(self.marks.len()) + actions.len() - 2;
        normalised(nats, classes)
    }
}

/// The tree that keeps as many of `heads` as it can and takes the likeliest `arcs` for the rest.
pub fn complete(heads: &[Option<usize>], arcs: &Matrix) -> Vec<usize> {
    let plain: Vec<_> = heads.iter().map(|head| head.unwrap_or(0)).collect();
    if heads[1..].iter().all(Option::is_some) && shape::is_tree(&plain) {
        return plain;
    }
    let mut scores = Matrix { cols: arcs.cols, data: arcs.data.iter().map(|&p| ln(p)).collect() };
    for (node, &head) in heads.iter().enumerate() {
        if let Some(head) = head {
            scores.row_mut(node)[head] = KEPT;
        }
    }
    mst::best_tree(&scores)
}
