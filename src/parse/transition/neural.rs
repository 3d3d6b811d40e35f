//! The neural oracle: a small head over the encodings of four nodes (Kiperwasser and Goldberg, 2016).

use super::decode::Oracle;
use super::{MAX_ACTIONS, ParserName, State, System};
use crate::model::layers::dense::Dense;
use crate::model::layout::{STATE_RANGES, TransitionHead, distance_bucket};
use crate::model::math::{add_scaled, leaky, softmax};
use crate::model::matrix::{Matrix, Quantized};
use crate::parse::scores::{Distribution, Labels, Scores};

/// Rows of a head's state table: which slots are filled, how far apart the candidates are, and what is built.
pub fn state_features(state: &State, focus: [Option<usize>; 4]) -> [usize; 6] {
    let bits = |flags: &[bool]| flags.iter().fold(0, |bits, &flag| bits * 2 + usize::from(flag));
    let [left, right, below, _] = focus;
    let dependents = |node: Option<usize>| node.map_or(0, |node| state.dependents[node].min(3));
    let values = [
        bits(&focus.map(|node| node.is_some())),
        left.zip(right).map_or(0, |(left, right)| distance_bucket(left, right)),
        bits(&[left, right, below].map(|node| state.has_head(node))),
        4 * dependents(left) + dependents(right),
        state.last.map_or(7, |action| action as usize),
        bits(&[state.switched, state.side.is_empty(), state.dependents[0] > 0]),
    ];
    std::array::from_fn(|k| STATE_RANGES[..k].iter().sum::<usize>() + values[k])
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
        let head = &scores.model.network.transitions.iter().find(|(known, _)| *known == name.name())?.1;
        let slots = scores.slots(&head.slots);
        Some(Self { system: name.system()?, head, hidden: vec![0.0; slots.cols / 2], slots, scores })
    }
}

impl Oracle for Neural<'_, '_> {
    fn actions(&mut self, state: &State, allowed: &[bool]) -> [f32; MAX_ACTIONS] {
        let mut scores = [0.0; MAX_ACTIONS];
        if allowed.iter().filter(|&&allowed| allowed).count() > 1 {
            let (focus, size) = (self.system.focus(state), self.slots.cols / 4);
            let slot = |k: usize| focus[k].map(|node| &self.slots.row(node)[k * size..][..size]);
            self.hidden.fill(0.0);
            let (sum, product) = self.hidden.split_at_mut(size);
            (0..4).filter_map(slot).for_each(|slot| add_scaled(sum, slot, 1.0));
            state_features(state, focus).into_iter().for_each(|row| self.head.state.add_row(row, 1.0, sum));
            sum.iter_mut().for_each(|value| *value = leaky(*value));
            if let Some((left, right)) = slot(0).zip(slot(1)) {
                product.iter_mut().zip(left).zip(right).for_each(|((product, left), right)| *product = left * right);
            }
            self.head.out.add_to(&self.hidden, &mut scores[..allowed.len()], self.scores.work);
        }
        masked_softmax(&mut scores[..allowed.len()], allowed);
        scores
    }

    fn labels(&mut self, _: &State, _: Option<usize>, head: usize, dependent: usize) -> &Distribution {
        self.scores.labels(if self.system.is_projective() { Labels::Lifted } else { Labels::Plain }, head, dependent)
    }
}

/// A softmax over the allowed scores; the rest become exactly 0.
pub fn masked_softmax(scores: &mut [f32], allowed: &[bool]) {
    let hide = |scores: &mut [f32], value| scores.iter_mut().zip(allowed).filter(|x| !x.1).for_each(|x| *x.0 = value);
    hide(scores, f32::MIN);
    softmax(scores);
    hide(scores, 0.0);
}
