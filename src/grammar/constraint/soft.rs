//! Soft constraints: preferences, counted in the treebank, that rank the parses which the hard ones allow.

use serde::{Deserialize, Serialize};

use crate::grammar::frames::{Frames, KARAKAS, SINGLE, is_verb, marker};
use crate::tree::Sentence;

/// The network's score, then vibhakti, position, agreement and the order of arguments.
pub const KINDS: usize = 5;
/// The log-probability of an event too rare to have been kept.
const UNSEEN: f32 = -5.0;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct SoftWeights(pub [f32; KINDS]);

impl Default for SoftWeights {
    fn default() -> Self {
        Self([1.0, 0.0, 0.0, 0.0, 0.0])
    }
}

pub fn key(context: &str, outcome: &str) -> String {
    format!("{context} {outcome}")
}

/// Each constraint's kind, context and outcome, for `(dependent, head, label)` arcs in order of dependent.
pub fn events(sentence: &Sentence, arcs: &[(usize, usize, &str)]) -> Vec<(usize, String, String)> {
    let mut events = Vec::new();
    for (index, &(id, head, label)) in arcs.iter().enumerate().filter(|(_, arc)| arc.1 != 0) {
        let between = arcs.iter().filter(|arc| (id.min(head) + 1..id.max(head)).contains(&arc.0)).count();
        events.push((1, format!("vibhakti {}", marker(sentence, id)), label.to_owned()));
        events.push((
            2,
            format!("position {label}"),
            format!("{}{}", if id < head { '<' } else { '>' }, between.min(3)),
        ));
        if is_verb(sentence.token(head)) && KARAKAS[..SINGLE].contains(&label) {
            let agrees = ["gen", "num"].iter().all(|name| {
                let values = [id, head].map(|id| sentence.token(id).feat(name));
                values[0] == values[1] || values.contains(&"any")
            });
            events.push((3, format!("agreement {label} {}", marker(sentence, id) == "0"), agrees.to_string()));
            let next = arcs[index + 1..].iter().find(|arc| arc.1 == head && KARAKAS[..SINGLE].contains(&arc.2));
            events.push((4, format!("order {label}"), next.map_or("last", |arc| arc.2).to_owned()));
        }
    }
    events
}

/// A parse's log-probability under each kind of constraint.
pub fn scores(frames: &Frames, sentence: &Sentence, arcs: &[(usize, usize, &str)], network: f32) -> [f32; KINDS] {
    let mut scores = [network, 0.0, 0.0, 0.0, 0.0];
    for (kind, context, outcome) in events(sentence, arcs) {
        scores[kind] += frames.preferences.get(&key(&context, &outcome)).copied().unwrap_or(UNSEEN);
    }
    scores
}
