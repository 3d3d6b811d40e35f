//! The constraint graph: the arcs between chunks that the frames allow, and how many of each may be chosen.

use std::collections::BTreeMap;

use super::program::{Bound, Candidate, indices_where};
use crate::grammar::frames::{Frame, Frames, KARAKAS, SINGLE, Slot, attests, is_verb, marker};
use crate::model::math::{ln, top};
use crate::parse::scores::{Labels, Scores};
use crate::tree::Sentence;

/// Heads and labels less likely than this are left out.
const FLOOR: f32 = 0.002;
/// The most heads for a chunk, and labels for each of them.
const MOST_HEADS: usize = 3;
const MOST_LABELS: usize = 4;
/// Below any probability.
const IMPOSSIBLE: f32 = -1.0;
/// The probability that a filler must pass before a needed karaka is insisted on.
const LIKELY_FILLER: f32 = 0.2;

#[derive(Clone, Copy, PartialEq)]
pub enum Stage {
    IntraClausal,
    InterClausal,
}

pub struct Graph<'a> {
    pub sentence: &'a Sentence,
    pub labels: &'a [String],
    /// Each verb's frame, by its id.
    frames: BTreeMap<usize, Frame>,
}

impl<'a> Graph<'a> {
    pub fn new(frames: &Frames, sentence: &'a Sentence, labels: &'a [String]) -> Self {
        let mut own_frames = BTreeMap::new();
        for verb in sentence.ids().filter(|&id| is_verb(sentence.token(id))) {
            let (frame, _) = frames.frame(sentence.token(verb));
            own_frames.insert(verb, frame);
        }
        Self { sentence, labels, frames: own_frames }
    }

    fn fits_frame(&self, arc: &Candidate) -> bool {
        let label = self.labels[arc.label].as_str();
        match self.frames.get(&arc.head) {
            Some(frame) if KARAKAS.contains(&label) => attests(frame, label, marker(self.sentence, arc.dependent)),
            _ => true,
        }
    }

    /// The likely arcs into a chunk that the frames allow. A chunk that fits no frame keeps its likeliest arc.
    pub fn candidates(&self, scores: &mut Scores, dependent: usize) -> Vec<Candidate> {
        let mut heads = scores.arcs.row(dependent).to_vec();
        for id in self.sentence.ids() {
            if id == dependent || !self.sentence.token(id).is_chunk_head() {
                heads[id] = IMPOSSIBLE;
            }
        }
        let mut arcs = Vec::new();
        for (head, p_head) in top(&heads, MOST_HEADS, FLOOR) {
            let labels = &scores.labels(Labels::Plain, head, dependent).probabilities;
            for (label, p_label) in top(labels, MOST_LABELS, FLOOR / p_head) {
                arcs.push(Candidate { dependent, head, label, score: ln(p_head * p_label) });
            }
        }
        if arcs.iter().any(|arc| self.fits_frame(arc)) {
            arcs.retain(|arc| self.fits_frame(arc));
        } else {
            arcs.truncate(1);
        }
        arcs
    }

    /// Each karaka at most once, a needed one exactly once where a likely filler exists, and one root.
    pub fn bounds(&self, stage: Stage, candidates: &[Candidate], settled: &[Candidate]) -> Vec<Bound> {
        let mut bounds = vec![root_bound(stage, candidates, settled)];
        for (&verb, frame) in &self.frames {
            for &label in &KARAKAS[..SINGLE] {
                let fills = |arc: &Candidate| arc.head == verb && self.labels[arc.label] == label;
                let fillers = indices_where(candidates, fills);
                let is_demanded = stage == Stage::IntraClausal
                    && frame.get(label).is_some_and(Slot::is_needed)
                    && fillers.iter().any(|&index| candidates[index].score > ln(LIKELY_FILLER));
                let most = if settled.iter().any(fills) { 0 } else { 1 };
                let least = if is_demanded { most } else { 0 };
                bounds.push(Bound { candidates: fillers, least, most });
            }
        }
        bounds
    }
}

/// The first stage may choose the root; if it has not, the second must.
fn root_bound(stage: Stage, candidates: &[Candidate], settled: &[Candidate]) -> Bound {
    let is_root = |arc: &Candidate| arc.head == 0;
    let most = 1 - settled.iter().filter(|arc| is_root(arc)).count();
    let least = if stage == Stage::InterClausal { most } else { 0 };
    Bound { candidates: indices_where(candidates, is_root), least, most }
}
