//! The working behind a parse: votes, the transition trace, demand frames and readings.

use serde::Serialize;

use super::{Analysis, Parser, Pin};
use crate::confusion::oracle::Scorer;
use crate::confusion::trace::{Trace, trace};
use crate::grammar::constraint::Readings;
use crate::grammar::frames::{Frames, KARAKAS, Slot, is_verb};
use crate::model::math::{dot, softmax};
use crate::parse::Tree;
use crate::parse::transition::ParserName;
use crate::tree::Sentence;

/// An unfilled karaka is shown if the verb takes it in this percentage of its uses.
const LEAST_PERCENT: u8 = 5;
const MOST_MARKERS: usize = 4;
const MOST_READINGS: usize = 5;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Working {
    votes: Vec<VoteView>,
    trace: Option<Trace>,
    frames: Vec<FrameView>,
    constraint: Option<ConstraintView>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct VoteView {
    parser: ParserName,
    arcs: Vec<Pin>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct FrameView {
    verb: usize,
    /// False if the verb takes the frame pooled over all verbs.
    known: bool,
    slots: Vec<SlotView>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct SlotView {
    label: &'static str,
    percent: u8,
    needed: bool,
    markers: Vec<String>,
    filler: Option<usize>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
struct ConstraintView {
    readings: Vec<ReadingView>,
    inter_clausal: Vec<bool>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct ReadingView {
    share: f32,
    arcs: Vec<Pin>,
}

/// One for each token, in order.
fn arcs(parser: &Parser, Analysis { dress, dress_arcs, .. }: &Analysis, tree: &Tree) -> Vec<Pin> {
    let arc = |node: usize| Pin {
        id: dress.dressed_id(node),
        head: dress.dressed_id(tree.heads[node]),
        label: parser.model.meta.labels[tree.labels[node]].clone(),
    };
    let mut arcs: Vec<_> = (1..tree.heads.len()).map(arc).collect();
    for arc in dress_arcs {
        arcs.insert(arc.id - 1, arc.clone());
    }
    arcs
}

fn frame_view(frames: &Frames, sentence: &Sentence, verb: usize) -> FrameView {
    let (mut frame, known) = frames.frame(sentence.token(verb));
    let mut slots = Vec::new();
    for label in KARAKAS {
        let filler = sentence.child(verb, label);
        let slot: Slot = frame.remove(label).unwrap_or_default();
        if slot.percent >= LEAST_PERCENT || filler.is_some() {
            let needed = slot.is_needed();
            let markers = slot.markers.into_iter().take(MOST_MARKERS).collect();
            slots.push(SlotView { label, percent: slot.percent, needed, markers, filler });
        }
    }
    FrameView { verb, known, slots }
}

/// Frames speak of karakas, so a UD tree has none.
fn frame_views(parser: &Parser, sentence: &Sentence) -> Vec<FrameView> {
    let Some(frames) = &parser.frames else { return Vec::new() };
    let verbs = sentence.ids().filter(|&id| is_verb(sentence.token(id)) && sentence.token(id).upos.is_empty());
    verbs.map(|verb| frame_view(frames, sentence, verb)).collect()
}

fn constraint_view(parser: &Parser, analysis: &Analysis, readings: &Readings) -> ConstraintView {
    let weights = &parser.tuning.soft_weights.0;
    let mut shares: Vec<_> = readings.ranked.iter().map(|reading| dot(weights, &reading.scores)).collect();
    softmax(&mut shares);
    let best = readings.ranked.iter().zip(shares).take(MOST_READINGS);
    ConstraintView {
        readings: best
            .map(|(reading, share)| ReadingView { share, arcs: arcs(parser, analysis, &reading.tree) })
            .collect(),
        inter_clausal: analysis.dress.spread(readings.inter_clausal.clone()),
    }
}

/// With a `scorer`, the last vote's trace is included, if it is a transition parser's.
pub fn explain(parser: &Parser, analysis: &Analysis, scorer: Option<Scorer>) -> Working {
    let votes = analysis.votes.iter();
    let traced = analysis.votes.last().zip(scorer);
    Working {
        votes: votes
            .map(|vote| VoteView { parser: vote.parser, arcs: arcs(parser, analysis, &vote.derivation.tree) })
            .collect(),
        trace: traced
            .and_then(|(vote, scorer)| trace(vote, parser.tuning.combiners(vote.parser), scorer).ok())
            .map(|trace| trace.dressed(&analysis.dress)),
        frames: frame_views(parser, &analysis.sentence),
        constraint: analysis.readings.as_ref().map(|readings| constraint_view(parser, analysis, readings)),
    }
}
