//! The constraint parser, the rules, NULL recovery, supertags and morphology.

use anyhow::Result;

use super::{Study, options};

use crate::eval::detection::{percent, share};
use crate::eval::null_scores;
use crate::eval::table::{row, row_with_gaps, table};
use crate::grammar::ccg;
use crate::train::calibrate::analyse;
use crate::train::inventory::label_ids;

fn constraint(study: &Study) -> Result<String> {
    let settings = options("parser=constraint repair=off check-frames=false")?;
    let counts = analyse(&study.parser, &settings, &study.test, |analysis, gold| {
        let (heads, labels) = (gold.heads(), label_ids(&study.parser.model.meta, gold));
        let chunks = || gold.ids().filter(|&id| gold.token(id).is_chunk_head());
        let right = |tree: &crate::parse::Tree| {
            chunks().filter(|&id| tree.heads[id] == heads[id] && tree.labels[id] == labels[id]).count()
        };
        let readings: Vec<_> = analysis
            .readings
            .iter()
            .flat_map(|readings| &readings.ranked)
            .map(|reading| right(&reading.tree))
            .collect();
        let graph = right(&analysis.votes[0].derivation.tree);
        [
            chunks().count(),
            graph,
            *readings.first().unwrap_or(&graph),
            *readings.iter().max().unwrap_or(&graph),
            usize::from(readings.is_empty()),
        ]
    })?;
    let sum = |column: usize| counts.iter().map(|row| row[column]).sum::<usize>() as f64;
    let las = |name: &str, column: usize| row(format!("Chunk-head LAS, {name}"), [percent(sum(column), sum(0))]);
    let fallback = row("Sentences that fall back to the graph parser (%)", [percent(sum(4), counts.len() as f64)]);
    Ok(table("Test set|Score", [las("graph", 1), las("constraint", 2), las("best of its 25 readings", 3), fallback]))
}

pub fn write(study: &Study) -> Result<String> {
    let mut text =
        format!("# Grammar\n\nGold tokens, predicted tags.\n\n## The constraint parser\n\n{}", constraint(study)?);
    let mut rows = Vec::new();
    for (repair, check) in
        [("off", false), ("naive", false), ("probabilistic", false), ("off", true), ("probabilistic", true)]
    {
        let las = |parser: &str| {
            Ok(study.score(&format!("parser={parser} repair={repair} check-frames={check}"), &study.dev)?.las)
        };
        rows.push(row(
            format!("repair {repair}, frames {}", if check { "checked" } else { "unchecked" }),
            ["graph", "arc-eager", "ensemble"].into_iter().map(las).collect::<Result<Vec<_>>>()?,
        ));
    }
    text += &format!("## Rules and frames\n\n{}", table("Dev LAS|graph|arc-eager|ensemble", rows));

    let recovery = |method: &str| {
        Ok(row(method, null_scores(&study.released_test, &study.parse(&format!("nulls={method}"), &study.test)?)))
    };
    text += &format!(
        "## NULL recovery\n\n{}",
        table(
            "Test set|Precision|Recall|F1",
            ["rules", "learnt"].into_iter().map(recovery).collect::<Result<Vec<_>>>()?
        )
    );
    let supertags = |kind: &str| {
        let tagged = study.parse(&format!("supertags={kind}"), &study.test)?;
        let pairs = study
            .test
            .iter()
            .zip(&tagged)
            .flat_map(|(gold, tagged)| ccg::categories(gold, kind == "fine").into_iter().zip(&tagged.tokens));
        Ok(row(kind, [share(pairs.map(|(category, token)| token.supertag.as_str() == category))]))
    };
    text += &format!(
        "## Supertags\n\n{}",
        table("Test set|Accuracy", ["coarse", "fine"].into_iter().map(supertags).collect::<Result<Vec<_>>>()?)
    );
    let morphology =
        study.score("", &study.test)?.morphology.into_iter().map(|(name, scores)| row_with_gaps(name, scores));
    Ok(text
        + "## Morphology\n\nUnknown words are those without an embedding of their own.\n\n"
        + &table("Test set|All words|Unknown words", morphology))
}
