//! Counting frames and soft constraints in a treebank.

use std::collections::BTreeMap;

use super::Corpus;
use crate::grammar::constraint::soft;
use crate::grammar::frames::{ANY, Frame, Frames, KARAKAS, Slot, is_verb, marker, verb_key};
use crate::tree::Sentence;

/// Uses below which a verb has no frame of its own.
const LEAST_VERB_USES: f32 = 5.0;
/// Uses below which a TAM has no transformation.
const LEAST_TAM_USES: f32 = 20.0;
/// Occurrences below which a soft constraint's outcome is left out.
const LEAST_EVENTS: f32 = 10.0;
/// The share of uses that a slot needs, and the share of a slot that a marker needs, to enter a frame.
const LEAST_SHARE: f32 = 0.01;
/// The same for the frame pooled over all verbs.
const LEAST_POOLED_SHARE: f32 = 0.0005;

/// The uses of one verb or TAM, weighted by corpus.
#[derive(Default)]
struct Uses<'a> {
    total: f32,
    /// By karaka, then by marker.
    slots: BTreeMap<&'a str, BTreeMap<&'a str, f32>>,
}

impl<'a> Uses<'a> {
    fn add(&mut self, sentence: &'a Sentence, verb: usize, weight: f32) {
        self.total += weight;
        for id in sentence.children(verb) {
            let label = sentence.token(id).label.as_str();
            if KARAKAS.contains(&label) {
                let markers = self.slots.entry(label).or_default();
                *markers.entry(marker(sentence, id)).or_default() += weight;
            }
        }
    }

    fn slot(&self, markers: &BTreeMap<&str, f32>, least_share: f32) -> Option<Slot> {
        let filled: f32 = markers.values().sum();
        if filled < least_share * self.total {
            return None;
        }
        let mut common: Vec<_> = markers.iter().filter(|&(_, &count)| count >= least_share * filled).collect();
        common.sort_by(|(_, a), (_, b)| b.total_cmp(a));
        Some(Slot {
            percent: (100.0 * filled / self.total).min(100.0) as u8,
            markers: common.into_iter().map(|(marker, _)| marker.to_string()).collect(),
        })
    }

    fn frame(&self, least_share: f32) -> Frame {
        let slots = self.slots.iter();
        slots.filter_map(|(label, markers)| Some((label.to_string(), self.slot(markers, least_share)?))).collect()
    }
}

#[derive(Default)]
struct Counts<'a> {
    verbs: BTreeMap<String, Uses<'a>>,
    tams: BTreeMap<&'a str, Uses<'a>>,
    /// The soft constraints' events, by context and then by outcome.
    events: BTreeMap<String, BTreeMap<String, f32>>,
}

impl<'a> Counts<'a> {
    fn add(&mut self, sentence: &'a Sentence, weight: f32) {
        for verb in sentence.ids().filter(|&id| is_verb(sentence.token(id))) {
            let token = sentence.token(verb);
            self.verbs.entry(verb_key(token)).or_default().add(sentence, verb, weight);
            self.verbs.entry(ANY.to_owned()).or_default().add(sentence, verb, weight);
            self.tams.entry(token.feat("vib")).or_default().add(sentence, verb, weight);
        }
        let chunk_heads = (1..).zip(&sentence.tokens).filter(|(_, token)| token.is_chunk_head());
        let arcs: Vec<_> = chunk_heads.map(|(id, token)| (id, token.head.unwrap_or(0), token.label.as_str())).collect();
        for (_, context, outcome) in soft::events(sentence, &arcs) {
            let outcomes = self.events.entry(context).or_default();
            *outcomes.entry(outcome).or_default() += weight;
        }
    }

    /// `None` if no verb had a karaka.
    fn verb_frames(&self) -> Option<BTreeMap<String, Frame>> {
        let pooled = self.verbs.get(ANY).filter(|uses| !uses.slots.is_empty())?;
        let common = self.verbs.iter().filter(|(_, uses)| uses.total >= LEAST_VERB_USES);
        let mut frames: BTreeMap<_, _> = common.map(|(verb, uses)| (verb.clone(), uses.frame(LEAST_SHARE))).collect();
        frames.insert(ANY.to_owned(), pooled.frame(LEAST_POOLED_SHARE));
        Some(frames)
    }

    /// The karta's slot under each common TAM.
    fn transformations(&self) -> BTreeMap<String, Slot> {
        let common = self.tams.iter().filter(|(_, uses)| uses.total >= LEAST_TAM_USES);
        common.filter_map(|(tam, uses)| Some((tam.to_string(), uses.frame(LEAST_SHARE).remove("k1")?))).collect()
    }

    /// The log-probability of each common outcome in its context, to one decimal place.
    fn preferences(&self) -> BTreeMap<String, f32> {
        let mut preferences = BTreeMap::new();
        for (context, outcomes) in &self.events {
            let total: f32 = outcomes.values().sum();
            for (outcome, count) in outcomes.iter().filter(|&(_, &count)| count >= LEAST_EVENTS) {
                let log_probability = (count / total).ln();
                preferences.insert(soft::key(context, outcome), (10.0 * log_probability).round() / 10.0);
            }
        }
        preferences
    }
}

/// `None` if the trees have no verb chunks with karakas.
pub fn induce(corpora: &[Corpus]) -> Option<Frames> {
    let mut counts = Counts::default();
    // Distilled trees have no lemmas to name their verbs by.
    for corpus in corpora.iter().filter(|corpus| !corpus.is_distilled()) {
        for sentence in corpus.sentences.iter().filter(|sentence| sentence.is_tree()) {
            counts.add(sentence, corpus.weight);
        }
    }
    Some(Frames {
        verbs: counts.verb_frames()?,
        transformations: counts.transformations(),
        preferences: counts.preferences(),
    })
}
