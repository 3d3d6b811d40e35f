//! Fitting data/hindi/ud-confusion.tsv: logistic regressions from a converted arc's cues to its being wrong.
//! `cargo xtask ud-confusion` writes that file.

use std::collections::BTreeMap;

use super::Wrong;
use crate::eval::align::Alignment;
use crate::eval::detection::best_threshold;
use crate::formats::Reader;
use crate::grammar::ud::{self, doubt};
use crate::model::math::{ln, logistic};
use crate::train::calibrate::analyse;
use crate::tree::{Sentence, nulls};
use crate::{Options, Parser};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const HEADER: &str = "\
# Written by `cargo xtask ud-confusion` from the dev sets of the Hindi treebank and of UD Hindi-HDTB. CC BY-NC-SA 4.0.
# A cue, and its weight in the log-odds of a wrong arc, a wrong head and a wrong label.\n";
/// The stories are few, and nearer to what a class types.
const STORY_COPIES: usize = 2;
/// How much higher the stored weights' mean log loss may be than that of a fresh fit.
const STALE: f32 = 0.003;

#[derive(Clone)]
struct Arc {
    cues: doubt::Cues,
    wrong: Wrong,
}

fn read(path: &str) -> Vec<Sentence> {
    let bytes = std::fs::read(format!("{ROOT}/../shared/data/{path}")).unwrap();
    Reader::new(&bytes[..], None).map(Result::unwrap).collect()
}

fn observe(parser: &Parser, gold: &[Sentence], fold: bool) -> Vec<Arc> {
    let arcs = analyse(parser, &Options::default(), gold, |analysis, gold| -> Vec<_> {
        let conversion = doubt::Conversion::new(&analysis.sentence);
        let mut converted = [analysis.sentence.clone()];
        ud::convert(&mut converted[0]);
        let aligned = Alignment::new(std::slice::from_ref(gold), &converted, fold).unwrap();
        let arcs = aligned.pairs.iter().map(|pair| Arc {
            cues: conversion.cues(pair.id, &conversion.carried(pair.id).unwrap()),
            wrong: Wrong { head: !pair.same_head, label: !pair.same_label },
        });
        arcs.collect()
    });
    arcs.unwrap().concat()
}

fn regress(arcs: &[Arc], is_wrong: fn(Wrong) -> bool) -> BTreeMap<&'static str, f32> {
    super::logistic::regress(arcs.iter().map(|arc| (&arc.cues[..], is_wrong(arc.wrong))))
}

fn predict(arcs: &[Arc], weight: impl Fn(&str) -> f32) -> Vec<(f32, bool)> {
    let chance = |arc: &Arc| logistic(arc.cues.iter().map(|(name, value)| weight(name) * value).sum());
    arcs.iter().map(|arc| (chance(arc), arc.wrong.either())).collect()
}

fn log_loss(scored: &[(f32, bool)]) -> f32 {
    let losses = scored.iter().map(|&(p, is_wrong)| -ln(if is_wrong { p } else { 1.0 - p }));
    losses.sum::<f32>() / scored.len() as f32
}

#[test]
#[ignore = "needs ../shared"]
fn the_stored_weights_suit_the_shipped_model() {
    let parser = Parser::hindi();
    let mut stories = read("hdtb/stories-dev.conll");
    for sentence in &mut stories {
        nulls::to_surface(sentence);
        nulls::forget(sentence);
        ud::convert(sentence);
    }
    let mut arcs = observe(&parser, &read("ud/hi_hdtb/v1-dev.conllu"), true);
    arcs.extend(vec![observe(&parser, &stories, false); STORY_COPIES].concat());

    let joint = regress(&arcs, Wrong::either);
    let fitted = predict(&arcs, |name| joint[name]);
    if std::env::var_os("KARAKA_WRITE").is_none() {
        let stored = predict(&arcs, |name| doubt::WEIGHTS[name][0]);
        assert!(log_loss(&stored) < log_loss(&fitted) + STALE, "run `cargo xtask ud-confusion`");
        return;
    }
    let head = regress(&arcs, |wrong| wrong.head);
    let label = regress(&arcs, |wrong| wrong.label);
    let row = |name: &&str| format!("{name}\t{:.3}\t{:.3}\t{:.3}\n", joint[name], head[name], label[name]);
    let rows: String = joint.keys().map(row).collect();
    let threshold = format!("{}\t{:.3}\t0\t0\n", doubt::THRESHOLD, best_threshold(fitted, 1.0));
    std::fs::write(format!("{ROOT}/data/hindi/ud-confusion.tsv"), format!("{HEADER}{rows}{threshold}")).unwrap();
}
