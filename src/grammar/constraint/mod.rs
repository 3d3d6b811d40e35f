//! The two-stage constraint-based hybrid parser (Bharati et al., 2009).
//!
//! It works on chunks. Stage one settles relations inside clauses, and stage two those between them.

mod program;
pub mod soft;

use std::collections::BTreeMap;

use program::{Bound, Candidate, Program, total};
pub use soft::SoftWeights;

use super::frames::{Frame, Frames, KARAKAS, SINGLE, is_verb, marker};
use crate::model::math::{dot, ln, top};
use crate::parse::Tree;
use crate::parse::scores::{Labels, Scores};
use crate::tree::Sentence;

/// The most parses that are ranked.
const READINGS: usize = 25;
/// Parses this many nats below the best are not worth finding.
const MARGIN: f32 = 7.0;
/// The most solver calls and candidate arcs for one sentence.
const BUDGET: usize = 90;
const MOST_CANDIDATES: usize = 400;
/// Heads and labels less likely than this are left out of the constraint graph.
const FLOOR: f32 = 0.002;

#[derive(Clone, Debug)]
pub struct Reading {
    pub tree: Tree,
    pub scores: [f32; soft::KINDS],
}

#[derive(Clone, Debug, Default)]
pub struct Readings {
    /// Best first. Empty when the constraints have no solution within the budget.
    pub ranked: Vec<Reading>,
    /// Whether each node is attached in stage two.
    pub inter_clausal: Vec<bool>,
}

struct Graph<'a> {
    sentence: &'a Sentence,
    labels: &'a [String],
    frames: BTreeMap<usize, Frame>,
}

impl Graph<'_> {
    /// The likely arcs into a chunk that the frames allow. A chunk that fits no frame keeps its likeliest arc.
    fn candidates(&self, scores: &mut Scores, dependent: usize) -> Vec<Candidate> {
        let mut heads = scores.arcs.row(dependent).to_vec();
        self.sentence
            .ids()
            .filter(|&id| id == dependent || !self.sentence.token(id).is_chunk_head())
            .for_each(|id| heads[id] = -1.0);
        let mut arcs = Vec::new();
        for (head, p) in top(&heads, 3, FLOOR) {
            let labels = top(&scores.labels(Labels::Plain, head, dependent).probabilities, 4, FLOOR / p);
            arcs.extend(labels.into_iter().map(|(label, q)| Candidate { dependent, head, label, score: ln(p * q) }));
        }
        let fits = |arc: &Candidate| {
            let (label, marker) = (self.labels[arc.label].as_str(), marker(self.sentence, dependent));
            let demands =
                |frame: &Frame| frame.get(label).is_some_and(|slot| slot.markers.iter().any(|own| own == marker));
            !KARAKAS.contains(&label) || self.frames.get(&arc.head).is_none_or(demands)
        };
        if arcs.iter().any(fits) {
            arcs.retain(fits)
        } else {
            arcs.truncate(1)
        }
        arcs
    }

    /// Each karaka at most once, a needed one exactly once where a likely filler exists, and one root.
    fn bounds(&self, candidates: &[Candidate], settled: &[Candidate], rooted: bool) -> Vec<Bound> {
        let select = |test: &dyn Fn(&Candidate) -> bool| {
            (0..candidates.len()).filter(|&index| test(&candidates[index])).collect::<Vec<_>>()
        };
        let roots = settled.iter().filter(|arc| arc.head == 0).count();
        let mut bounds = vec![Bound {
            candidates: select(&|arc| arc.head == 0),
            least: usize::from(rooted && roots == 0),
            most: 1 - roots,
        }];
        for (&verb, frame) in &self.frames {
            for label in &KARAKAS[..SINGLE] {
                let fills = |arc: &Candidate| arc.head == verb && self.labels[arc.label] == *label;
                let (fillers, most) = (select(&fills), usize::from(!settled.iter().any(fills)));
                let needed = frame.get(*label).is_some_and(|slot| slot.is_needed());
                let likely = !rooted && fillers.iter().any(|&index| candidates[index].score > ln(0.2));
                bounds.push(Bound { candidates: fillers, least: usize::from(needed && likely).min(most), most });
            }
        }
        bounds
    }
}

/// Finite verbs, the conjunctions that join them, and punctuation.
fn is_inter_clausal(sentence: &Sentence, id: usize) -> bool {
    match sentence.token(id).chunk() {
        "CCP" => sentence
            .children(id)
            .any(|child| sentence.token(child).label == "ccof" && is_inter_clausal(sentence, child)),
        chunk => matches!(chunk, "VGF" | "BLK"),
    }
}

/// Parses a chunked sentence whose arcs inside chunks are those of `base`.
pub fn parse(frames: &Frames, weights: SoftWeights, sentence: &Sentence, base: &Tree, scores: &mut Scores) -> Readings {
    let chunks: Vec<_> = sentence.ids().filter(|&id| sentence.token(id).is_chunk_head()).collect();
    let verbs =
        chunks.iter().filter(|&&id| is_verb(sentence.token(id))).map(|&id| (id, frames.frame(sentence.token(id)).0));
    let graph = Graph { sentence, labels: &scores.model.meta.labels, frames: verbs.collect() };
    let inter_clausal: Vec<_> =
        (0..base.heads.len()).map(|id| chunks.contains(&id) && is_inter_clausal(sentence, id)).collect();
    let (second, first): (Vec<_>, Vec<_>) =
        chunks.iter().flat_map(|&id| graph.candidates(scores, id)).partition(|arc| inter_clausal[arc.dependent]);
    let mut budget = if first.len() + second.len() > MOST_CANDIDATES { 0 } else { BUDGET };
    let mut solve = |candidates: &[Candidate], settled: &[Candidate], rooted: bool, k: usize| {
        let mut heads = vec![0; base.heads.len()];
        settled.iter().for_each(|arc| heads[arc.dependent] = arc.head);
        Program { candidates, bounds: graph.bounds(candidates, settled, rooted), settled: &heads }.best(
            k,
            MARGIN,
            &mut budget,
        )
    };
    let mut parses: Vec<Vec<Candidate>> = Vec::new();
    for clauses in solve(&first, &[], false, READINGS) {
        let k = if parses.is_empty() { READINGS / 3 } else { 1 };
        parses.extend(solve(&second, &clauses, true, k).into_iter().map(|links| [links, clauses.clone()].concat()));
    }
    let reading = |mut arcs: Vec<Candidate>| {
        arcs.sort_by_key(|arc| arc.dependent);
        let mut tree = base.clone();
        arcs.iter().for_each(|arc| (tree.heads[arc.dependent], tree.labels[arc.dependent]) = (arc.head, arc.label));
        let named: Vec<_> =
            arcs.iter().map(|arc| (arc.dependent, arc.head, graph.labels[arc.label].as_str())).collect();
        Reading { tree, scores: soft::scores(frames, sentence, &named, total(&arcs)) }
    };
    let mut ranked: Vec<_> =
        parses.into_iter().map(reading).filter(|reading| crate::tree::shape::is_tree(&reading.tree.heads)).collect();
    ranked.sort_by(|a, b| dot(&weights.0, &b.scores).total_cmp(&dot(&weights.0, &a.scores)));
    ranked.truncate(READINGS);
    Readings { ranked, inter_clausal }
}
