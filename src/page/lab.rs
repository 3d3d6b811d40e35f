//! The working behind a parse, for Lab.

use serde::Serialize;

use super::inspect::divide;
use super::view::Spec;
use crate::error::Result;
use crate::pipeline::explain::{Working, explain};
use crate::pipeline::options::Options;
use crate::pipeline::{Analysis, Parser};

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Study {
    working: Working,
    /// `[word - 1][head]`: the part of the word's confusion that goes to each head other than its own.
    head_doubts: Vec<Vec<f32>>,
}

/// Empty if NULLs have renumbered the words.
fn head_doubts(Analysis { sentence, marginals, dress, .. }: &Analysis) -> Vec<Vec<f32>> {
    if marginals.rows() + dress.pieces.len() != sentence.tokens.len() + 1 {
        return Vec::new();
    }
    let mut rows = Vec::new();
    for (id, token) in (1..).zip(&sentence.tokens) {
        let chances = dress.bare_id(id).map(|node| dress.spread(marginals.row(node).to_vec()));
        let choices: Vec<_> = chances.into_iter().flatten().enumerate().collect();
        let doubt = token.confusion.as_ref().map_or(0.0, |confusion| confusion.head);
        let mut row = vec![0.0; sentence.tokens.len() + 1];
        for (head, share) in divide(doubt, &choices, &token.head.unwrap_or(0)) {
            row[head] = share;
        }
        rows.push(row);
    }
    rows
}

pub fn study(parser: &Parser, spec: &Spec, options: &Options) -> Result<Study> {
    let analysis = spec.view(parser, &Options { asks_all: true, ..options.clone() })?.analysis;
    Ok(Study { working: explain(parser, &analysis, Some(options.confusion)), head_doubts: head_doubts(&analysis) })
}
