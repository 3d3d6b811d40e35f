//! What WordNet's classes add to the linear oracle (the thesis's Table 3.3 and Figure 3.4).

use anyhow::Result;
use rayon::prelude::*;

use super::Study;
use super::linear::{base_settings, score};
use crate::eval::Report;
use crate::eval::plot::{Axis, Chart, Line};
use crate::eval::table::{row, table};
use crate::papers::linear::LinearParser;
use crate::train::wordnet::WordNet;
use crate::train::wordnet::features::Design;
use crate::train::wordnet::features::Refinement::{self, ComplexPredicates, Depth, Group, Lesk, Numeric, Split};
use crate::tree::Sentence;

struct Experiment {
    name: &'static str,
    /// `None` for no WordNet features at all.
    refinements: Option<&'static [Refinement]>,
}

const E1: Experiment = Experiment { name: "E1 baseline", refinements: None };
const E4: Experiment =
    Experiment { name: "E4 = E2 + numeric expressions and grouping", refinements: Some(&[Numeric, Group]) };
const EXPERIMENTS: [Experiment; 8] = [
    E1,
    Experiment { name: "E2 first sense", refinements: Some(&[]) },
    Experiment { name: "E3 Extended Lesk", refinements: Some(&[Lesk]) },
    E4,
    Experiment { name: "E5 = E4 + depth cut", refinements: Some(&[Numeric, Group, Depth]) },
    Experiment { name: "E6 = E4 + complex predicates", refinements: Some(&[Numeric, Group, ComplexPredicates]) },
    Experiment { name: "E7 = E5 + E6", refinements: Some(&[Numeric, Group, Depth, ComplexPredicates]) },
    Experiment { name: "E4 with split lineages", refinements: Some(&[Numeric, Group, Split]) },
];

/// In sentences.
const TRAINING_SIZES: [usize; 5] = [500, 1000, 2000, 4000, 8000];

/// The sentences' chunk heads, with the design's features if there is one.
fn prepared(sentences: &[Sentence], design: Option<&Design>, wordnet: &WordNet) -> Vec<Sentence> {
    let mut sentences = sentences.to_vec();
    for sentence in &mut sentences {
        if let Some(design) = design {
            design.annotate(wordnet, sentence);
        }
        sentence.keep_chunk_heads();
    }
    sentences
}

impl Experiment {
    fn run(&self, study: &Study, wordnet: &WordNet, train: &[Sentence]) -> Result<Report> {
        let meta = &study.parser.model.meta;
        let design = self.refinements.map(|refinements| Design::new(refinements.to_vec(), wordnet, train.iter()));
        let train = prepared(train, design.as_ref(), wordnet);
        let test = prepared(&study.test, design.as_ref(), wordnet);
        let parser = LinearParser::train(meta, base_settings(), &train)?;
        score(&parser, meta, &test)
    }
}

fn by_experiment(study: &Study, wordnet: &WordNet) -> Result<String> {
    let scores = |experiment: &Experiment| {
        let report = experiment.run(study, wordnet, &study.train)?;
        Ok(row(experiment.name, [report.las, report.uas, report.ls]))
    };
    let rows = EXPERIMENTS.par_iter().map(scores).collect::<Result<Vec<_>>>()?;
    Ok(table("Experiment|LAS|UAS|LS", rows))
}

fn by_training_size(study: &Study, wordnet: &WordNet) -> Result<String> {
    let gain = |&size: &usize| {
        let train = &study.train[..size.min(study.train.len())];
        let with = E4.run(study, wordnet, train)?;
        let without = E1.run(study, wordnet, train)?;
        Ok((size as f64, with.las - without.las))
    };
    let gains = TRAINING_SIZES.par_iter().map(gain).collect::<Result<Vec<_>>>()?;
    let figures = table("Training sentences|LAS gain of E4", gains.iter().map(|&(size, gain)| row(size, [gain])));
    let chart = Chart {
        title: "What WordNet adds",
        x: Axis { name: "Training sentences", low: 0.0, high: 10_000.0 },
        y: Axis { name: "LAS gain", low: -1.0, high: 4.0 },
        lines: vec![Line { name: "E4 over E1", points: gains }],
    };
    Ok(figures + &study.chart("wordnet.svg", chart.svg()))
}

pub fn write(study: &Study) -> Result<String> {
    let wordnet = WordNet::open(&study.wordnet)?;
    let by_experiment = by_experiment(study, &wordnet)?;
    let by_training_size = by_training_size(study, &wordnet)?;
    Ok(format!(
        "# WordNet features\n\n\
         As in the thesis: the linear arc-eager parser on chunk heads with gold tags, scored on the test set.\n\n\
         ## Table 3.3\n\n{by_experiment}\
         ## Figure 3.4\n\n{by_training_size}"
    ))
}
