//! The neural oracle: a small head over the encodings of four nodes (Kiperwasser and Goldberg, 2016).

use super::decode::Oracle;
use super::{MAX_ACTIONS, ParserName, State, System};
use crate::model::kernels::widened;
use crate::model::layers::dense::Dense;
use crate::model::layout::{SLOTS, STATE_RANGES, TransitionHead, distance_bucket};
use crate::model::math::{add_scaled, leaky, multiply, softmax};
use crate::model::matrix::{Matrix, Quantized};
use crate::parse::scores::{Distribution, Labels, Scores};

/// Dependents are counted up to this many.
const MOST_DEPENDENTS: usize = 3;

/// Stands for the last action before the first step. It follows the numbers of the real ones.
const NO_ACTION: usize = 7;

/// The flags as a binary number, the first highest.
fn bits(flags: &[bool]) -> usize {
    flags.iter().fold(0, |bits, &flag| bits * 2 + usize::from(flag))
}

/// Rows of a head's state table: which slots are filled, how far apart the candidates are, and what is built.
pub fn state_features(state: &State, focus: [Option<usize>; SLOTS]) -> [usize; 6] {
    let [left, right, below, _] = focus;
    let dependents = |node: Option<usize>| node.map_or(0, |node| state.dependents[node].min(MOST_DEPENDENTS));

    let filled = bits(&focus.map(|node| node.is_some()));
    let distance = left.zip(right).map_or(0, |(left, right)| distance_bucket(left, right));
    let attached = bits(&[state.has_head(left), state.has_head(right), state.has_head(below)]);
    let valency = (MOST_DEPENDENTS + 1) * dependents(left) + dependents(right);
    let last_action = state.last.map_or(NO_ACTION, |action| action as usize);
    let progress = bits(&[state.switched, state.side.is_empty(), state.dependents[0] > 0]);

    // Each feature's rows follow those of the one before.
    let mut rows = [filled, distance, attached, valency, last_action, progress];
    let mut first_row = 0;
    for (row, range) in rows.iter_mut().zip(STATE_RANGES) {
        *row += first_row;
        first_row += range;
    }
    rows
}

pub struct Neural<'a, 'b> {
    scores: &'b mut Scores<'a>,
    system: &'static dyn System,
    head: &'a TransitionHead<Quantized, Dense>,
    slots: Matrix,
    hidden: Vec<f32>,
}

impl<'a, 'b> Neural<'a, 'b> {
    /// `None` if `name` is not a transition system.
    pub fn new(scores: &'b mut Scores<'a>, name: ParserName) -> Option<Self> {
        let system = name.system()?;
        let (_, head) = scores.model.network.transitions.iter().find(|(known, _)| *known == name.name())?;
        let slots = scores.slots(&head.slots);
        let hidden = vec![0.0; 2 * (slots.cols / SLOTS)];
        Some(Self { scores, system, head, slots, hidden })
    }

    /// Sets `hidden` to `[leaky(sum of slots and state features), left slot * right slot]`.
    #[inline(always)]
    fn read(&mut self, state: &State) {
        let focus = self.system.focus(state);
        let size = self.slots.cols / SLOTS;
        let slot = |k: usize| focus[k].map(|node| &self.slots.row(node)[k * size..][..size]);
        self.hidden.fill(0.0);
        let (sum, product) = self.hidden.split_at_mut(size);
        for vector in (0..SLOTS).filter_map(slot) {
            add_scaled(sum, vector, 1.0);
        }
        for row in state_features(state, focus) {
            self.head.state.add_row(row, 1.0, sum);
        }
        for value in sum {
            *value = leaky(*value);
        }
        if let (Some(left), Some(right)) = (slot(0), slot(1)) {
            multiply(product, left, right);
        }
    }
}

impl Oracle for Neural<'_, '_> {
    fn actions(&mut self, state: &State, allowed: &[bool]) -> [f32; MAX_ACTIONS] {
        let mut scores = [0.0; MAX_ACTIONS];
        let has_choice = allowed.iter().filter(|&&allowed| allowed).count() > 1;
        if has_choice {
            widened(
                #[inline(always)]
                || self.read(state),
            );
            self.head.out.add_to(&self.hidden, &mut scores[..allowed.len()], self.scores.work);
        }
        masked_softmax(&mut scores[..allowed.len()], allowed);
        scores
    }

    fn labels(&mut self, _: &State, _: Option<usize>, head: usize, dependent: usize) -> &Distribution {
        let kind = if self.system.is_projective() { Labels::Lifted } else { Labels::Plain };
        self.scores.labels(kind, head, dependent)
    }
}

/// A softmax over the allowed scores; the rest become exactly 0.
pub fn masked_softmax(scores: &mut [f32], allowed: &[bool]) {
    set_forbidden(scores, allowed, f32::MIN);
    softmax(scores);
    set_forbidden(scores, allowed, 0.0);
}

fn set_forbidden(scores: &mut [f32], allowed: &[bool], value: f32) {
    for (score, &allowed) in scores.iter_mut().zip(allowed) {
        if !allowed {
            *score = value;
        }
    }
}
