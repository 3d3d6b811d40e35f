//! The linear oracle: systems, learners, features, and the WordNet study (Table 3.3 and Figure 3.4).

use anyhow::Result;
use rayon::prelude::*;

use super::Study;
use crate::eval::Report;
use crate::eval::plot::Chart;
use crate::eval::table::{row, table};
use crate::model::meta::Meta;
use crate::papers::linear::{Learner, Level, LinearParser, Settings, retagged};
use crate::parse::transition::ParserName;
use crate::parse::transition::decode::Strategy;
use crate::pipeline::Baseline;
use crate::train::wordnet::WordNet;
use crate::train::wordnet::features::{Design, Refinement};
use crate::tree::Sentence;

/// LAS, UAS and LS of a linear parser on tagged sentences.
pub fn score(parser: &LinearParser, meta: &Meta, test: &[Sentence]) -> Result<[f64; 3]> {
    let parse = |gold: &Sentence| {
        let (tree, mut sentence) = (parser.parse(meta, gold).tree, gold.clone());
        (1..).zip(&mut sentence.tokens).for_each(|(id, token)| {
            (token.head, token.label) = (Some(tree.heads[id]), meta.labels[tree.labels[id]].clone())
        });
        sentence
    };
    let report = Report::new(test, &test.iter().map(parse).collect::<Vec<_>>(), None, false)?;
    Ok([report.las, report.uas, report.ls])
}

pub fn linear(study: &Study) -> Result<String> {
    let (meta, train, test) =
        (&study.parser.model.meta, retagged(&study.parser, &study.train)?, retagged(&study.parser, &study.test)?);
    let base = Settings { epochs: 2, ..Settings::default() };
    let mut runs: Vec<_> =
        ParserName::systems().map(|(system, _)| (system.to_string(), Settings { system, ..base.clone() })).collect();
    runs.extend(
        [Learner::Svm, Learner::Mira]
            .map(|learner| (format!("arc-eager, {learner}"), Settings { learner, ..base.clone() })),
    );
    runs.push(("arc-eager, joint strategy".into(), Settings { strategy: Strategy::Joint, ..base.clone() }));
    let levels = Level::ALL.iter().filter(|&&level| level != base.level);
    runs.extend(
        levels.map(|&level| (format!("arc-eager, features up to {level}"), Settings { level, ..base.clone() })),
    );
    runs.push(("arc-eager, two stages".into(), Settings { two_stage: true, ..base }));
    let run = |(name, settings)| Ok(row(name, score(&LinearParser::train(meta, settings, &train)?, meta, &test)?));
    let rows = runs.into_par_iter().with_max_len(1).map(run).collect::<Result<Vec<_>>>()?;
    Ok(format!(
        "# The linear oracle\n\nThe test set with gold tokens. Tags and chunks come from the network. Unless a row says otherwise:\n\
         logistic regression, two epochs, action then label, features up to `vibhakti`, one stage.\n\n{}",
        table("Linear parser|LAS|UAS|LS", rows)
    ))
}

pub fn wordnet(study: &Study) -> Result<String> {
    use Refinement::{ComplexPredicates, Depth, Group, Lesk, Numeric, Split};
    let (meta, wordnet) = (&study.parser.model.meta, WordNet::open(&study.wordnet)?);
    let run = |refinements: Option<&[Refinement]>, size: usize| {
        let train = &study.train[..size.min(study.train.len())];
        let design = refinements.map(|refinements| Design::new(refinements.to_vec(), &wordnet, train.iter()));
        let [train, test] = [train, &study.test].map(|sentences| -> Vec<_> {
            let prepare = |mut sentence: Sentence| {
                design.iter().for_each(|design| design.annotate(&wordnet, &mut sentence));
                sentence.keep_chunk_heads();
                sentence
            };
            sentences.iter().cloned().map(prepare).collect()
        });
        score(&LinearParser::train(meta, Settings { epochs: 2, ..Settings::default() }, &train)?, meta, &test)
    };
    let experiments: [(&str, Option<&[Refinement]>); 8] = [
        ("E1 baseline", None),
        ("E2 first sense", Some(&[])),
        ("E3 Extended Lesk", Some(&[Lesk])),
        ("E4 = E2 + numeric expressions and grouping", Some(&[Numeric, Group])),
        ("E5 = E4 + depth cut", Some(&[Numeric, Group, Depth])),
        ("E6 = E4 + complex predicates", Some(&[Numeric, Group, ComplexPredicates])),
        ("E7 = E5 + E6", Some(&[Numeric, Group, Depth, ComplexPredicates])),
        ("E4 with split lineages", Some(&[Numeric, Group, Split])),
    ];
    let rows = experiments
        .par_iter()
        .map(|(name, refinements)| Ok(row(name, run(*refinements, usize::MAX)?)))
        .collect::<Result<Vec<_>>>()?;
    let gain = |size: &usize| Ok((*size as f64, run(experiments[3].1, *size)?[0] - run(None, *size)?[0]));
    let gains = [500, 1000, 2000, 4000, 8000].par_iter().map(gain).collect::<Result<Vec<_>>>()?;
    let by_size = table("Training sentences|LAS gain of E4", gains.iter().map(|&(size, gain)| row(size, [gain])));
    let chart = Chart {
        title: "What WordNet adds",
        axes: [("Training sentences", 0.0, 10_000.0), ("LAS gain", -1.0, 4.0)],
        lines: vec![("E4 over E1", gains)],
    };
    Ok(format!(
        "# WordNet features\n\nAs in the thesis: the linear arc-eager parser on chunk heads with gold tags, scored on the test set.\n\n\
         ## Table 3.3\n\n{}## Figure 3.4\n\n{by_size}{}",
        table("Experiment|LAS|UAS|LS", rows),
        study.chart("wordnet.svg", chart.svg())
    ))
}
