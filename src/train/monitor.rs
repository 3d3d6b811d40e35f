//! A quick score on dev between epochs, to show how training goes.

use rayon::prelude::*;

use crate::model::Model;
use crate::model::layers::dense::Workspace;
use crate::parse::scores::Scores;
use crate::tree::Sentence;

/// Sentences that a thread encodes at a time.
const BATCH: usize = 16;

/// In percent.
pub struct GraphScores {
    pub uas: f32,
    pub las: f32,
}

/// Counts of right arcs.
#[derive(Default)]
struct Right {
    unlabelled: usize,
    labelled: usize,
}

fn count_right(model: &Model, batch: &[Sentence]) -> Right {
    let work = &mut Workspace::default();
    let mut right = Right::default();
    for (encoded, gold) in model.encode(batch, work).iter().zip(batch) {
        let mut scores = Scores::new(model, encoded, work);
        let tree = scores.labelled(scores.best_tree());
        for node in gold.ids().filter(|&node| gold.token(node).head == Some(tree.heads[node])) {
            right.unlabelled += 1;
            if model.meta.labels[tree.labels[node]] == gold.token(node).label {
                right.labelled += 1;
            }
        }
    }
    right
}

/// How well the graph parser does on `gold`.
pub fn graph_scores(model: &Model, gold: &[Sentence]) -> GraphScores {
    let batches: Vec<_> = gold.par_chunks(BATCH).map(|batch| count_right(model, batch)).collect();
    let tokens: usize = gold.iter().map(|sentence| sentence.tokens.len()).sum();
    let percent = |right: usize| 100.0 * right as f32 / tokens as f32;
    GraphScores {
        uas: percent(batches.iter().map(|right| right.unlabelled).sum()),
        las: percent(batches.iter().map(|right| right.labelled).sum()),
    }
}
