//! The two-stage constraint-based hybrid parser (Bharati et al., 2009).
//!
//! It works on chunks. Stage one settles relations inside clauses, and stage two those between them.

mod graph;
mod program;
pub mod soft;

use graph::{Graph, Stage};
use program::{Candidate, Program, total};
pub use soft::SoftWeights;

use super::frames::Frames;
use crate::model::math::dot;
use crate::parse::Tree;
use crate::parse::scores::Scores;
use crate::tree::{Sentence, shape};

/// The most parses that are ranked.
const READINGS: usize = 25;
/// Parses this many nats below the best are not worth finding.
const MARGIN: f32 = 7.0;
/// The most solver calls and candidate arcs for one sentence.
const BUDGET: usize = 90;
const MOST_CANDIDATES: usize = 400;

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

/// Finite verbs, the conjunctions that join them, and punctuation.
fn is_inter_clausal(sentence: &Sentence, id: usize) -> bool {
    match sentence.token(id).chunk() {
        "CCP" => sentence
            .children(id)
            .any(|child| sentence.token(child).label == "ccof" && is_inter_clausal(sentence, child)),
        chunk => matches!(chunk, "VGF" | "BLK"),
    }
}

struct Search<'a> {
    graph: &'a Graph<'a>,
    /// The solver calls that are left.
    budget: usize,
}

impl Search<'_> {
    /// The `k` best choices among one stage's candidates, given the arcs already settled.
    fn solve(
        &mut self,
        stage: Stage,
        candidates: &[Candidate],
        settled: &[Candidate],
        k: usize,
    ) -> Vec<Vec<Candidate>> {
        let mut heads = vec![0; self.graph.sentence.tokens.len() + 1];
        for arc in settled {
            heads[arc.dependent] = arc.head;
        }
        let bounds = self.graph.bounds(stage, candidates, settled);
        Program { candidates, bounds, settled: &heads }.best(k, MARGIN, &mut self.budget)
    }

    /// The arcs of each whole parse. Only the best clauses are joined in more than one way.
    fn parses(&mut self, intra_clausal: &[Candidate], inter_clausal: &[Candidate]) -> Vec<Vec<Candidate>> {
        let mut parses = Vec::new();
        for clauses in self.solve(Stage::IntraClausal, intra_clausal, &[], READINGS) {
            let k = if parses.is_empty() { READINGS / 3 } else { 1 };
            for mut arcs in self.solve(Stage::InterClausal, inter_clausal, &clauses, k) {
                arcs.extend(&clauses);
                parses.push(arcs);
            }
        }
        parses
    }
}

impl Reading {
    fn new(frames: &Frames, graph: &Graph, base: &Tree, mut arcs: Vec<Candidate>) -> Self {
        arcs.sort_by_key(|arc| arc.dependent);
        let mut tree = base.clone();
        let mut named = Vec::with_capacity(arcs.len());
        for arc in &arcs {
            tree.heads[arc.dependent] = arc.head;
            tree.labels[arc.dependent] = arc.label;
            named.push((arc.dependent, arc.head, graph.labels[arc.label].as_str()));
        }
        Self { tree, scores: soft::scores(frames, graph.sentence, &named, total(&arcs)) }
    }
}

/// Parses a chunked sentence whose arcs inside chunks are those of `base`.
pub fn parse(frames: &Frames, weights: SoftWeights, sentence: &Sentence, base: &Tree, scores: &mut Scores) -> Readings {
    let graph = Graph::new(frames, sentence, &scores.model.meta.labels);
    let mut inter_clausal = vec![false; base.heads.len()];
    let mut first_stage = Vec::new();
    let mut second_stage = Vec::new();
    for chunk in sentence.ids().filter(|&id| sentence.token(id).is_chunk_head()) {
        inter_clausal[chunk] = is_inter_clausal(sentence, chunk);
        let stage = if inter_clausal[chunk] { &mut second_stage } else { &mut first_stage };
        stage.extend(graph.candidates(scores, chunk));
    }

    let budget = if first_stage.len() + second_stage.len() > MOST_CANDIDATES { 0 } else { BUDGET };
    let parses = Search { graph: &graph, budget }.parses(&first_stage, &second_stage);

    let mut ranked: Vec<_> = parses.into_iter().map(|arcs| Reading::new(frames, &graph, base, arcs)).collect();
    ranked.retain(|reading| shape::is_tree(&reading.tree.heads));
    let merit = |reading: &Reading| dot(&weights.0, &reading.scores);
    ranked.sort_by(|a, b| merit(b).total_cmp(&merit(a)));
    ranked.truncate(READINGS);
    Readings { ranked, inter_clausal }
}
