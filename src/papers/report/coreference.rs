//! Prune-and-Score on English, beside the scorer alone (Ma et al., 2014, Table 3), and the model's Hindi resolver.

use anyhow::{Context, Result};
use rayon::prelude::*;

use super::Study;
use crate::Options;
use crate::eval::coreference::{Document, PRONOUNS, metrics, pronoun_row};
use crate::eval::table::{row, row_with_gaps, table};
use crate::grammar::coreference::Resolver;
use crate::grammar::coreference::usage::UsageTable;
use crate::papers::english::{self, Source};
use crate::pipeline::Plan;
use crate::train::coreference::{Pruning, scorer_alone};

const BEAMS: [usize; 5] = [1, 2, 3, 5, 10];
const METRICS: &str = "MUC|B-cubed|CEAF-e|Mean";

fn scores(resolver: &Resolver, documents: &[Document]) -> [f64; 4] {
    metrics::scores(&documents.par_iter().map(|document| document.clusterings(resolver)).collect::<Vec<_>>())
}

fn english(study: &Study, source: Source) -> String {
    let all = english::documents(&study.gum, source);
    let part = |fifths: &[usize]| -> Vec<_> {
        let numbered = all.iter().enumerate();
        numbered.filter(|(number, _)| fifths.contains(&(number % 5))).map(|(_, document)| document.clone()).collect()
    };
    let (train, dev, test) = (part(&[0, 1, 2]), part(&[3]), part(&[4]));
    let judged = |name: String, recall: Option<f64>, resolver: Resolver| {
        let [.., dev_mean] = scores(&resolver, &dev);
        row_with_gaps(name, [recall, Some(dev_mean)].into_iter().chain(scores(&resolver, &test).map(Some)))
    };
    let (alone, pruning) = rayon::join(|| scorer_alone(&train), || Pruning::new(&train, UsageTable::default(), 1.0));
    let mut rows = vec![judged("Scorer alone".into(), None, alone)];
    for beam in BEAMS {
        rows.push(judged(
            format!("Pruner and scorer, b = {beam}"),
            Some(pruning.recall(beam)),
            pruning.with_scorer(beam),
        ));
    }
    table(&format!("System|Right action kept|Dev mean|{METRICS}"), rows)
}

fn hindi(study: &Study) -> Result<String> {
    let resolver = study.parser.resolver.as_ref().context("the model has no coreference")?;
    let options = Options::default();
    let plan = Plan::new(&study.parser, &options)?;
    let (mut pronouns, mut clusters) = (Vec::new(), Vec::new());
    for (name, passages) in &study.passages {
        let documents: Vec<_> = passages.par_iter().map(|passage| passage.parse(&plan)).collect();
        pronouns.push(pronoun_row(name, resolver, &documents));
        clusters.push(row(name, scores(resolver, &documents)));
    }
    Ok(table(&format!("Set|{PRONOUNS}"), pronouns) + &table(&format!("Set|{METRICS}"), clusters))
}

pub fn write(study: &Study) -> Result<String> {
    Ok(format!(
        "# Coreference\n\n\
         ## English\n\n\
         GUM with gold trees. Of every five documents, three train, one is dev and one is the test set, whose F1 the last\n\
         four columns give. A mention is matched by its head, and entities of one mention are left out.\n\n\
         ### Gold mentions\n\n{}### Mentions read off the tree\n\n{}\
         ## Hindi\n\n\
         Our own parse of the model-labelled dev sets, which were used for tuning and calibration. The first four figures are\n\
         of third-person and reflexive pronouns that have an antecedent; the rest are of all pronouns.\n\n{}",
        english(study, Source::Gold),
        english(study, Source::Tree),
        hindi(study)?
    ))
}
