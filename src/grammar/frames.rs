//! Demand frames: which karakas a verb takes and with which vibhakti (Bharati et al., 2009).

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::rules::{Choices, relabel};
use crate::model::math::ln;
use crate::text::normalize::lookup_key;
use crate::tree::chunks::vibhakti;
use crate::tree::{Sentence, Token};

/// The relations that frames govern. A verb has each of the first [`SINGLE`] at most once.
pub const KARAKAS: [&str; 15] =
    ["k1", "k2", "k1s", "k2s", "k2p", "k3", "k4", "k4a", "k5", "pk1", "jk1", "mk1", "k7p", "k7t", "k7"];
pub const SINGLE: usize = 12;
/// The key of the frame pooled over all verbs.
pub const ANY: &str = "*";
/// The share of uses from which a karaka counts as needed.
const NEEDED: f32 = 0.8;
/// The cost, in nats, of a karaka that is repeated, or that the frame lacks or marks otherwise.
const UNATTESTED: f32 = 1.5;
/// The most assignments of labels kept while a verb's dependents are checked.
const BEAM_WIDTH: usize = 16;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Slot {
    /// The percentage of uses that fill it.
    #[serde(rename = "p")]
    pub percent: u8,
    /// Its vibhaktis, commonest first.
    #[serde(rename = "v")]
    pub markers: Vec<String>,
}

impl Slot {
    pub fn is_needed(&self) -> bool {
        f32::from(self.percent) >= 100.0 * NEEDED
    }

    fn takes(&self, marker: &str) -> bool {
        self.markers.iter().any(|own| own == marker)
    }
}

pub type Frame = BTreeMap<String, Slot>;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Frames {
    /// By [`verb_key`].
    pub verbs: BTreeMap<String, Frame>,
    /// What each TAM makes of the karta, by the verb's `vib`: ने in the perfective, को under obligation,
    /// द्वारा or nothing in the passive.
    pub transformations: BTreeMap<String, Slot>,
    /// Log-probabilities of the soft constraints, by [`super::constraint::soft`] key.
    pub preferences: BTreeMap<String, f32>,
}

/// Whether the frame has this karaka with this vibhakti.
pub(super) fn attests(frame: &Frame, label: &str, marker: &str) -> bool {
    frame.get(label).is_some_and(|slot| slot.takes(marker))
}

/// Whether the label is a karaka that a verb has at most once.
pub(super) fn is_single(label: &str) -> bool {
    KARAKAS[..SINGLE].contains(&label)
}

pub fn is_verb(token: &Token) -> bool {
    token.chunk().starts_with("VG") && token.is_chunk_head()
}

pub fn verb_key(token: &Token) -> String {
    lookup_key(&token.lemma)
}

/// The vibhakti of a phrase. A coordination has that of its last conjunct.
pub fn marker(sentence: &Sentence, id: usize) -> &str {
    let token = sentence.token(id);
    match sentence.children(id).rfind(|&child| sentence.token(child).label == "ccof") {
        Some(last) if token.chunk() == "CCP" => marker(sentence, last),
        _ if token.chunk() == "VGF" => "clause",
        _ => vibhakti(token.feat("vib")),
    }
}

/// Labels for the first few of a verb's dependents.
#[derive(Default)]
struct Assignment<'a> {
    score: f32,
    labels: Vec<&'a str>,
}

impl<'a> Assignment<'a> {
    /// With `label` for the next dependent, whose vibhakti is `marker`.
    fn extended(&self, frame: &Frame, marker: &str, label: &'a str, probability: f32) -> Self {
        let is_repeated = is_single(label) && self.labels.contains(&label);
        let is_unattested = KARAKAS.contains(&label) && !attests(frame, label, marker);
        let faults = u8::from(is_repeated) + u8::from(is_unattested);
        Self {
            score: self.score + ln(probability) - UNATTESTED * f32::from(faults),
            labels: [&self.labels[..], &[label]].concat(),
        }
    }
}

/// One label for each of `dependents`, by beam search. Empty if one of them has no choices.
fn best_labels<'a>(frame: &Frame, sentence: &Sentence, dependents: &[usize], choices: &Choices<'a>) -> Vec<&'a str> {
    let mut beam = vec![Assignment::default()];
    for &dependent in dependents {
        let marker = marker(sentence, dependent);
        let mut next = Vec::new();
        for assignment in &beam {
            for &(label, probability) in &choices[dependent] {
                next.push(assignment.extended(frame, marker, label, probability));
            }
        }
        next.sort_by(|a, b| b.score.total_cmp(&a.score));
        next.truncate(BEAM_WIDTH);
        beam = next;
    }
    beam.into_iter().next().unwrap_or_default().labels
}

impl Frames {
    /// What a TAM makes of the karta. An unseen TAM loses auxiliaries until it is known.
    fn transformation(&self, mut tam: &str) -> Option<&Slot> {
        loop {
            if let Some(slot) = self.transformations.get(tam) {
                return Some(slot);
            }
            (tam, _) = tam.rsplit_once('_')?;
        }
    }

    /// The verb's frame after its TAM has transformed it, and whether the verb itself was known.
    /// An unseen verb takes the pooled frame.
    pub fn frame(&self, verb: &Token) -> (Frame, bool) {
        let own = self.verbs.get(&verb_key(verb));
        let pooled = self.verbs.get(ANY);
        let mut frame = own.or(pooled).cloned().unwrap_or_default();
        if let Some(pooled) = pooled {
            // Any verb can be placed in space and time.
            for (label, slot) in pooled.iter().filter(|(label, _)| label.starts_with("k7")) {
                frame.entry(label.clone()).or_default().markers.clone_from(&slot.markers);
            }
        }
        if let Some(karta) = frame.get_mut("k1")
            && let Some(demanded) = self.transformation(verb.feat("vib"))
        {
            // Only a verb that takes ने at all takes it in the perfective.
            let is_ergative = karta.takes("ने");
            *karta = demanded.clone();
            if !is_ergative {
                karta.markers.retain(|marker| marker != "ने");
            }
        }
        (frame, own.is_some())
    }

    /// Relabels each verb's dependents with the likeliest assignment that its frame allows
    /// (after Bharati, Venkatapathy and Reddy, 2005).
    pub fn check(&self, sentence: &mut Sentence, choices: &Choices) {
        for verb in sentence.ids() {
            if !is_verb(sentence.token(verb)) {
                continue;
            }
            let (frame, _) = self.frame(sentence.token(verb));
            let dependents: Vec<_> = sentence.children(verb).filter(|&id| sentence.token(id).is_chunk_head()).collect();
            let labels = best_labels(&frame, sentence, &dependents, choices);
            for (dependent, label) in dependents.into_iter().zip(labels) {
                if sentence.token(dependent).label != label {
                    relabel(sentence, dependent, label, "frame");
                }
            }
        }
    }
}
