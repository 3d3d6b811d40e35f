//! The thesis's ensembles and PQE on parsers like its own: six linear ones, which share no encoder.

use anyhow::Result;
use rayon::prelude::*;

use super::linear::base_settings;
use super::{Study, Tagged};
use crate::confusion::oracle::Scorer;
use crate::confusion::tuning::Tuning;
use crate::eval::detection::Detection;
use crate::eval::significance::p_value;
use crate::eval::table::{DETECTION, detection_row, row, table};
use crate::papers::linear::{LinearParser, Settings};
use crate::parse::Vote;
use crate::parse::ensemble::{Method, Recipe, Weighting};
use crate::parse::transition::ParserName::{
    self, ArcEager, ArcStandard, Covington, CovingtonProjective, Planar, TwoPlanar,
};
use crate::pipeline::Baseline;
use crate::train::selection::Polls;
use crate::tree::Sentence;

/// Each with its LAS in the thesis's Table 4.1.
const PARSERS: [(ParserName, f32); 6] = [
    (ArcEager, 83.69),
    (ArcStandard, 83.46),
    (Covington, 82.41),
    (CovingtonProjective, 82.31),
    (TwoPlanar, 81.69),
    (Planar, 81.58),
];
/// The thesis's best LAS under each weighting in order (Tables 4.2, 4.3 and 5.1).
const PUBLISHED: [(Method, [f32; 7]); 2] = [
    (Method::Vote, [84.02, 84.10, 84.14, 84.16, 84.15, 84.09, 84.08]),
    (Method::Reparse, [83.60, 83.57, 83.69, 83.68, 83.67, 83.56, 84.00]),
];

/// Each with its F1 in the thesis's Table 6.1.
const SCORERS: [(Scorer, f32); 5] = [
    (Scorer::Independent, 54.98),
    (Scorer::Linear, 55.99),
    (Scorer::Polynomial, 54.16),
    (Scorer::Exponential, 56.20),
    (Scorer::Regression, 42.48),
];

fn polls<'a>(study: &'a Study, parsers: &[LinearParser], tagged: &'a [Sentence]) -> Polls<'a> {
    let meta = &study.parser.model.meta;
    let vote =
        |parser: &LinearParser, sentence| Vote { parser: parser.system(), derivation: parser.parse(meta, sentence) };
    Polls::of_votes(meta, tagged, |sentence| parsers.iter().map(|parser| vote(parser, sentence)).collect())
}

fn single_parsers(dev: &Polls, test: &Polls) -> String {
    let rows = PARSERS.map(|(name, published)| {
        let [las, uas, ls] = test.scores(&Recipe::alone(name));
        row(name, [dev.las(&Recipe::alone(name)), las, uas, ls, published])
    });
    table("Parser|Dev LAS|Test LAS|Test UAS|Test LS|Thesis's LAS", rows)
}

fn ensembles(dev: &Polls, test: &Polls) -> String {
    let (single, _) = dev.grow(Weighting::Unweighted, Method::Vote, 1).remove(0);
    let mut rows = Vec::new();
    for (method, published) in PUBLISHED {
        for (&weighting, published) in Weighting::ALL.iter().zip(published) {
            let grown = dev.grow(weighting, method, PARSERS.len()).into_iter().skip(1);
            let Some((recipe, _)) = grown.rev().max_by(|(_, a), (_, b)| a.total_cmp(b)) else { continue };
            let las = test.las(&recipe);
            let mut row =
                row(format!("{method}, {weighting}"), [las, las - test.las(&single), published - PARSERS[0].1]);
            row.insert(1, recipe.members.len().to_string());
            row.push(format!("{:.4}", p_value(&test.right_arcs(&recipe), &test.right_arcs(&single))));
            rows.push(row);
        }
    }
    let gains = table("Ensemble|Members|Test LAS|Gain|Thesis's gain|p", rows);
    format!("Gains are over `{}`, the best on dev.\n\n{gains}", single.members[0])
}

fn detection(tuning: &Tuning, test: &Polls) -> String {
    let combiners = tuning.combiners(ArcEager);
    let arcs = test.judged(ArcEager);
    let judged = |(scorer, published): (Scorer, f32)| {
        let scored =
            arcs.iter().map(|arc| (combiners.confusion(scorer, arc.derivation, arc.node)[0], arc.wrong.either()));
        let found = Detection::at_threshold(scored.collect(), combiners.thresholds[scorer as usize])?;
        Some([detection_row(format!("arc-eager, {scorer}"), &found), vec![format!("{published:.2}")]].concat())
    };
    table(
        &format!("Wrong head or label|{DETECTION}|Thesis's F1, mean of 18 languages"),
        SCORERS.into_iter().filter_map(judged),
    )
}

fn section(study: &Study, Tagged { train, dev, test }: &Tagged) -> Result<String> {
    let trained =
        |(system, _)| LinearParser::train(&study.parser.model.meta, Settings { system, ..base_settings() }, train);
    let parsers = PARSERS.into_par_iter().with_max_len(1).map(trained).collect::<Result<Vec<_>, _>>()?;
    let (mut dev, mut test) = (polls(study, &parsers, dev), polls(study, &parsers, test));
    let tuning = dev.tune(1.0);
    dev.weigh(&tuning);
    test.weigh(&tuning);
    let disputed = format!("The six do not all give the same arc to {:.1}% of the test set's words. ", test.disputed());
    Ok(single_parsers(&dev, &test) + &disputed + &ensembles(&dev, &test) + &detection(&tuning, &test))
}

pub fn write(study: &Study) -> Result<String> {
    let gold = Tagged { train: study.train.clone(), dev: study.dev.clone(), test: study.test.clone() };
    Ok(format!(
        "# The thesis's ensembles, on linear parsers\n\n\
         Members, weights and thresholds are chosen on dev; the thesis reports its best members on its test set, for\n\
         chunk heads only. p is by approximate randomisation over sentences.\n\n\
         ## Predicted tags\n\n{}## Gold tags\n\n{}",
        section(study, study.linear_tags())?,
        section(study, &gold)?
    ))
}
