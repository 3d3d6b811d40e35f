//! Scores of the constraint parser, the rules, NULL recovery, CCG and morphology.

use anyhow::Result;
use rayon::prelude::*;

use super::{Study, options};
use crate::eval::counts::{percent, share};
use crate::eval::null_scores;
use crate::eval::table::{row, row_with_gaps, table};
use crate::grammar::ccg;
use crate::model::meta::Meta;
use crate::parse::Tree;
use crate::pipeline::Analysis;
use crate::train::calibrate::analyse;
use crate::train::inventory::label_ids;
use crate::tree::Sentence;

/// A sentence's chunk heads, and how many of them each parse has right.
struct Counts {
    chunks: usize,
    graph: usize,
    first_reading: usize,
    best_reading: usize,
    /// Whether there is no reading, so that the graph parser's count stands for both.
    falls_back: bool,
}

impl Counts {
    fn new(meta: &Meta, analysis: &Analysis, gold: &Sentence) -> Self {
        let heads = gold.heads();
        let labels = label_ids(meta, gold);
        let chunks = || gold.ids().filter(|&id| gold.token(id).is_chunk_head());
        let count_right =
            |tree: &Tree| chunks().filter(|&id| tree.heads[id] == heads[id] && tree.labels[id] == labels[id]).count();

        let graph = count_right(&analysis.votes[0].derivation.tree);
        let ranked = analysis.readings.iter().flat_map(|readings| &readings.ranked);
        let readings: Vec<_> = ranked.map(|reading| count_right(&reading.tree)).collect();
        Self {
            chunks: chunks().count(),
            graph,
            first_reading: *readings.first().unwrap_or(&graph),
            best_reading: *readings.iter().max().unwrap_or(&graph),
            falls_back: readings.is_empty(),
        }
    }
}

fn constraint(study: &Study) -> Result<String> {
    let meta = &study.parser.model.meta;
    let settings = options("parser=constraint repair=off check-frames=false")?;
    let sentences =
        analyse(&study.parser, &settings, &study.test, |analysis, gold| Counts::new(meta, &analysis, gold))?;

    let total = |field: fn(&Counts) -> usize| sentences.iter().map(field).sum::<usize>() as f64;
    let chunks = total(|counts| counts.chunks);
    let las = |name: &str, right: f64| row(format!("Chunk-head LAS, {name}"), [percent(right, chunks)]);
    let fallbacks = share(sentences.iter().map(|counts| counts.falls_back));
    let rows = [
        las("graph", total(|counts| counts.graph)),
        las("constraint", total(|counts| counts.first_reading)),
        las("best of its 25 readings", total(|counts| counts.best_reading)),
        row("Sentences that fall back to the graph parser (%)", [fallbacks]),
    ];
    Ok(table("Test set|Score", rows))
}

fn rules_and_frames(study: &Study) -> Result<String> {
    let unchecked = ["off", "naive", "probabilistic", "reattach"].map(|repair| (repair, false));
    let runs = unchecked.into_iter().chain([("off", true), ("probabilistic", true)]);
    let mut rows = Vec::new();
    for (repair, check_frames) in runs {
        let mut figures = Vec::new();
        for parser in ["graph", "arc-eager", "ensemble"] {
            let settings = format!("parser={parser} repair={repair} check-frames={check_frames}");
            figures.push(study.score(&settings, &study.dev)?.las);
        }
        let frames = if check_frames { "checked" } else { "unchecked" };
        rows.push(row(format!("repair {repair}, frames {frames}"), figures));
    }
    Ok(table("Dev LAS|graph|arc-eager|ensemble", rows))
}

fn null_recovery(study: &Study) -> Result<String> {
    let mut rows = Vec::new();
    for method in ["rules", "learnt"] {
        let restored = study.parse(&format!("nulls={method}"), &study.test)?;
        rows.push(row(method, null_scores(&study.released_test, &restored)));
    }
    Ok(table("Test set|Precision|Recall|F1", rows))
}

fn supertags(study: &Study) -> Result<String> {
    let mut rows = Vec::new();
    for kind in ["coarse", "fine"] {
        let tagged = study.parse(&format!("supertags={kind}"), &study.test)?;
        let mut right = Vec::new();
        for (gold, sentence) in study.test.iter().zip(&tagged) {
            let categories = ccg::categories(gold, kind == "fine");
            right.extend(sentence.tokens.iter().zip(categories).map(|(token, category)| token.supertag == category));
        }
        rows.push(row(kind, [share(right)]));
    }
    Ok(table("Test set|Accuracy", rows))
}

fn derivations(study: &Study) -> Result<String> {
    let parsed = study.parse("", &study.test)?;
    let mut rows = Vec::new();
    for (trees, sentences) in [("Gold trees", &study.test), ("Our trees", &parsed)] {
        for (lexicon, lifts) in [("the paper's lexicon", false), ("adjuncts lifted", true)] {
            let all: Vec<_> = sentences.par_iter().map(|sentence| ccg::derive(sentence, lifts)).collect();
            let is_derived = |derivation: &&ccg::Derivation| derivation.steps.is_some();
            let derived: Vec<_> = all.iter().flatten().filter(is_derived).collect();
            let recovered = derived.iter().map(|derivation| derivation.recovered).sum::<usize>() as f64;
            let figures = [
                percent(derived.len() as f64, all.len() as f64),
                percent(recovered, derived.iter().map(|derivation| derivation.arcs).sum::<usize>() as f64),
                percent(recovered, all.iter().flatten().map(|derivation| derivation.arcs).sum::<usize>() as f64),
            ];
            rows.push(row(format!("{trees}, {lexicon}"), figures));
        }
    }
    Ok(table("Test set|Sentences derived|Their arcs recovered|All arcs recovered", rows))
}

fn morphology(study: &Study) -> Result<String> {
    let report = study.score("", &study.test)?;
    let rows = report.morphology.into_iter().map(|(name, scores)| row_with_gaps(name, scores));
    Ok(table("Test set|All words|Unknown words", rows))
}

pub fn write(study: &Study) -> Result<String> {
    let mut text = String::from("# Grammar\n\nGold tokens, predicted tags.\n\n");
    text += "## The constraint parser\n\n";
    text += &constraint(study)?;
    text += "## Rules and frames\n\n";
    text += &rules_and_frames(study)?;
    text += "## NULL recovery\n\n";
    text += &null_recovery(study)?;
    text += "## Supertags\n\n";
    text += &supertags(study)?;
    text +=
        "## CCG derivations\n\nArcs are unlabelled, and are those of the tree that the categories were read off.\n\n";
    text += &derivations(study)?;
    text += "## Morphology\n\nUnknown words are those without an embedding of their own.\n\n";
    text += &morphology(study)?;
    Ok(text)
}
