//! The working behind a parse, as JSON: votes, the transition trace, demand frames and readings.

use serde::Serialize;
use serde_json::{Value, json};

use super::{Analysis, Parser, Pin};
use crate::grammar::frames::{KARAKAS, is_verb};
use crate::nn::math::dot;
use crate::parse::Tree;
use crate::pqe::oracle::Scorer;
use crate::pqe::trace::trace;
use crate::tree::Sentence;

#[derive(Serialize)]
struct SlotView {
    label: &'static str,
    percent: u8,
    needed: bool,
    markers: Vec<String>,
    filler: Option<usize>,
}

fn frames(parser: &Parser, sentence: &Sentence) -> Vec<Value> {
    let view = |verb: usize| {
        let (mut frame, known) =
            parser.frames.as_ref().filter(|_| sentence.token(verb).upos.is_empty())?.frame(sentence.token(verb));
        let slot = |label: &'static str| {
            let filler = sentence.child(verb, label);
            let slot = frame
                .remove(label)
                .filter(|slot| slot.percent >= 5 || filler.is_some())
                .or(filler.map(|_| Default::default()))?;
            Some(SlotView {
                label,
                percent: slot.percent,
                needed: slot.is_needed(),
                markers: slot.markers.into_iter().take(4).collect(),
                filler,
            })
        };
        Some(json!({"verb": verb, "known": known, "slots": KARAKAS.into_iter().filter_map(slot).collect::<Vec<_>>()}))
    };
    sentence.ids().filter(|&id| is_verb(sentence.token(id))).filter_map(view).collect()
}

/// With a `scorer`, the last vote's trace is included, if it is a transition parser's.
pub fn explain(parser: &Parser, analysis: &Analysis, scorer: Option<Scorer>) -> Value {
    let meta = &parser.model.meta;
    let arcs = |tree: &Tree| -> Vec<_> {
        (1..tree.heads.len())
            .map(|id| Pin { id, head: tree.heads[id], label: meta.labels[tree.labels[id]].clone() })
            .collect()
    };
    let votes: Vec<_> =
        analysis.votes.iter().map(|vote| json!({"parser": vote.parser, "arcs": arcs(&vote.derivation.tree)})).collect();
    let constraint = analysis.readings.as_ref().map(|readings| {
        let mut odds: Vec<_> =
            readings.ranked.iter().map(|reading| dot(&parser.tuning.soft_weights.0, &reading.scores)).collect();
        crate::nn::math::softmax(&mut odds);
        let ranked: Vec<_> = readings
            .ranked
            .iter()
            .zip(odds)
            .take(5)
            .map(|(reading, share)| json!({"share": share, "arcs": arcs(&reading.tree)}))
            .collect();
        json!({"readings": ranked, "interClausal": readings.inter_clausal})
    });
    let trace = analysis
        .votes
        .last()
        .zip(scorer)
        .and_then(|(vote, scorer)| trace(vote, parser.tuning.combiners(vote.parser), scorer).ok());
    json!({"votes": votes, "trace": trace, "frames": frames(parser, &analysis.sentence), "constraint": constraint})
}
