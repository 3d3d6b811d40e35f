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

impl Frames {
    /// The verb's frame after its TAM has transformed it, and whether the verb itself was known.
    /// An unseen verb takes the pooled frame, and an unseen TAM loses auxiliaries until it is known.
    pub fn frame(&self, verb: &Token) -> (Frame, bool) {
        let (own, pooled) = (self.verbs.get(&verb_key(verb)), self.verbs.get(ANY));
        let mut frame = own.or(pooled).cloned().unwrap_or_default();
        // Any verb can be placed in space and time.
        for (label, slot) in pooled.into_iter().flatten().filter(|(label, _)| label.starts_with("k7")) {
            frame.entry(label.clone()).or_default().markers.clone_from(&slot.markers);
        }
        let mut tams = std::iter::successors(Some(verb.feat("vib")), |tam| Some(tam.rsplit_once('_')?.0));
        if let Some((slot, demanded)) = frame.get_mut("k1").zip(tams.find_map(|tam| self.transformations.get(tam))) {
            // Only a verb that takes ने at all takes it in the perfective.
            let ergative = slot.markers.iter().any(|marker| marker == "ने");
            *slot = demanded.clone();
            slot.markers.retain(|marker| ergative || marker != "ने");
        }
        (frame, own.is_some())
    }

    /// Relabels each verb's dependents with the likeliest assignment that its frame allows
    /// (after Bharati, Venkatapathy and Reddy, 2005).
    pub fn check(&self, sentence: &mut Sentence, choices: &Choices) {
        /// The cost, in nats, of a karaka that the frame lacks or marks otherwise.
        const UNATTESTED: f32 = 1.5;
        for verb in sentence.ids().filter(|&id| is_verb(sentence.token(id))).collect::<Vec<_>>() {
            let (frame, _) = self.frame(sentence.token(verb));
            let children: Vec<_> = sentence.children(verb).filter(|&id| sentence.token(id).is_chunk_head()).collect();
            let mut beam: Vec<(f32, Vec<&str>)> = vec![(0.0, Vec::new())];
            for &child in &children {
                let fits = |label: &str| {
                    frame.get(label).is_some_and(|slot| slot.markers.iter().any(|own| own == marker(sentence, child)))
                };
                let extend = |(score, labels): &(f32, Vec<&'_ str>), label: &str, p: f32| {
                    let repeats = KARAKAS[..SINGLE].contains(&label) && labels.contains(&label);
                    score + ln(p)
                        - UNATTESTED * f32::from(u8::from(repeats) + u8::from(KARAKAS.contains(&label) && !fits(label)))
                };
                let options = |partial| choices[child].iter().map(move |&(label, p)| (partial, label, p));
                let mut next: Vec<_> = beam
                    .iter()
                    .flat_map(options)
                    .map(|(partial, label, p)| (extend(partial, label, p), [&partial.1[..], &[label]].concat()))
                    .collect();
                next.sort_by(|a, b| b.0.total_cmp(&a.0));
                next.truncate(16);
                beam = next;
            }
            for (&child, label) in children.iter().zip(beam.first().into_iter().flat_map(|best| &best.1)) {
                if sentence.token(child).label != *label {
                    relabel(sentence, child, label, "frame");
                }
            }
        }
    }
}
