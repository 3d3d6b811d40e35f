//! Soft constraints: preferences, counted in the treebank, that rank the parses which the hard ones allow.

use serde::{Deserialize, Serialize};

use crate::grammar::frames::{Frames, is_single, is_verb, marker};
use crate::tree::Sentence;

// The places of the kinds of score, in a reading's scores and in the weights that model files hold.
const NETWORK: usize = 0;
const VIBHAKTI: usize = 1;
const POSITION: usize = 2;
const AGREEMENT: usize = 3;
const ARGUMENT_ORDER: usize = 4;
pub const KINDS: usize = 5;

/// Arcs that pass over more chunks than this count as equally long.
const FARTHEST: usize = 3;
/// The log-probability of an event too rare to have been kept.
const UNSEEN: f32 = -5.0;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct SoftWeights(pub [f32; KINDS]);

impl Default for SoftWeights {
    fn default() -> Self {
        let mut weights = [0.0; KINDS];
        weights[NETWORK] = 1.0;
        Self(weights)
    }
}

pub fn key(context: &str, outcome: &str) -> String {
    format!("{context} {outcome}")
}

fn agree(sentence: &Sentence, dependent: usize, head: usize) -> bool {
    ["gen", "num"].iter().all(|name| {
        let own = sentence.token(dependent).feat(name);
        let other = sentence.token(head).feat(name);
        own == other || own == "any" || other == "any"
    })
}

/// Each constraint's kind, context and outcome, for `(dependent, head, label)` arcs in order of dependent.
pub fn events(sentence: &Sentence, arcs: &[(usize, usize, &str)]) -> Vec<(usize, String, String)> {
    let mut events = Vec::new();
    for (index, &(id, head, label)) in arcs.iter().enumerate() {
        if head == 0 {
            continue;
        }
        let marker = marker(sentence, id);
        events.push((VIBHAKTI, format!("vibhakti {marker}"), label.to_owned()));

        let under_arc = id.min(head) + 1..id.max(head);
        let distance = arcs.iter().filter(|(other, _, _)| under_arc.contains(other)).count().min(FARTHEST);
        let side = if id < head { '<' } else { '>' };
        events.push((POSITION, format!("position {label}"), format!("{side}{distance}")));

        if is_verb(sentence.token(head)) && is_single(label) {
            let is_unmarked = marker == "0";
            let agrees = agree(sentence, id, head);
            events.push((AGREEMENT, format!("agreement {label} {is_unmarked}"), agrees.to_string()));

            let later = &arcs[index + 1..];
            let next = later.iter().find(|&&(_, its_head, its_label)| its_head == head && is_single(its_label));
            let next_label = next.map_or("last", |&(_, _, its_label)| its_label);
            events.push((ARGUMENT_ORDER, format!("order {label}"), next_label.to_owned()));
        }
    }
    events
}

/// A parse's log-probability under each kind of constraint.
pub fn scores(frames: &Frames, sentence: &Sentence, arcs: &[(usize, usize, &str)], network: f32) -> [f32; KINDS] {
    let mut scores = [0.0; KINDS];
    scores[NETWORK] = network;
    for (kind, context, outcome) in events(sentence, arcs) {
        scores[kind] += frames.preferences.get(&key(&context, &outcome)).copied().unwrap_or(UNSEEN);
    }
    scores
}
