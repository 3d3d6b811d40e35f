//! Counting frames and soft constraints in a treebank.

use std::collections::BTreeMap;

use crate::grammar::constraint::soft;
use crate::grammar::frames::{ANY, Frame, Frames, KARAKAS, Slot, is_verb, marker, verb_key};
use crate::train::Corpus;
use crate::tree::Sentence;

/// Uses below which a verb or a TAM has no frame of its own.
const LEAST_USES: f32 = 5.0;

#[derive(Default)]
struct Uses<'a> {
    total: f32,
    slots: BTreeMap<&'a str, BTreeMap<&'a str, f32>>,
}

impl<'a> Uses<'a> {
    fn add(&mut self, sentence: &'a Sentence, verb: usize, weight: f32) {
        self.total += weight;
        for id in sentence.children(verb).filter(|&id| KARAKAS.contains(&sentence.token(id).label.as_str())) {
            *self.slots.entry(&sentence.token(id).label).or_default().entry(marker(sentence, id)).or_default() +=
                weight;
        }
    }

    fn frame(&self, least_share: f32) -> Frame {
        let slot = |markers: &BTreeMap<&str, f32>| {
            let (filled, mut markers) = (markers.values().sum::<f32>(), markers.iter().collect::<Vec<_>>());
            markers.sort_by(|a, b| b.1.total_cmp(a.1));
            let markers = markers
                .into_iter()
                .filter(|marker| *marker.1 >= least_share * filled)
                .map(|marker| marker.0.to_string());
            (filled >= least_share * self.total)
                .then(|| Slot { percent: (100.0 * filled / self.total).min(100.0) as u8, markers: markers.collect() })
        };
        self.slots.iter().filter_map(|(label, markers)| Some((label.to_string(), slot(markers)?))).collect()
    }
}

/// `None` if the trees have no verb chunks with karakas.
pub fn induce(corpora: &[Corpus]) -> Option<Frames> {
    let (mut verbs, mut tams) = (BTreeMap::<String, Uses>::new(), BTreeMap::<&str, Uses>::new());
    let mut events = BTreeMap::<String, BTreeMap<String, f32>>::new();
    for Corpus { sentences, weight } in corpora {
        for sentence in sentences.iter().filter(|sentence| sentence.is_tree()) {
            for verb in sentence.ids().filter(|&id| is_verb(sentence.token(id))) {
                let token = sentence.token(verb);
                verbs.entry(verb_key(token)).or_default().add(sentence, verb, *weight);
                verbs.entry(ANY.to_owned()).or_default().add(sentence, verb, *weight);
                tams.entry(token.feat("vib")).or_default().add(sentence, verb, *weight);
            }
            let arcs: Vec<_> = sentence
                .ids()
                .filter(|&id| sentence.token(id).is_chunk_head())
                .map(|id| (id, sentence.token(id).head.unwrap_or(0), sentence.token(id).label.as_str()))
                .collect();
            for (_, context, outcome) in soft::events(sentence, &arcs) {
                *events.entry(context).or_default().entry(outcome).or_default() += weight;
            }
        }
    }
    let pooled = verbs.get(ANY).filter(|uses| !uses.slots.is_empty())?.frame(0.0005);
    let common = verbs.iter().filter(|(_, uses)| uses.total >= LEAST_USES);
    let mut frames =
        Frames { verbs: common.map(|(verb, uses)| (verb.clone(), uses.frame(0.01))).collect(), ..Frames::default() };
    frames.verbs.insert(ANY.to_owned(), pooled);
    for (tam, uses) in tams.into_iter().filter(|(_, uses)| uses.total >= 4.0 * LEAST_USES) {
        frames.transformations.extend(uses.frame(0.01).remove("k1").map(|slot| (tam.to_owned(), slot)));
    }
    for (context, outcomes) in events {
        let total: f32 = outcomes.values().sum();
        let seen = outcomes.into_iter().filter(|(_, count)| *count >= 2.0 * LEAST_USES);
        frames.preferences.extend(
            seen.map(|(outcome, count)| (soft::key(&context, &outcome), (10.0 * (count / total).ln()).round() / 10.0)),
        );
    }
    Some(frames)
}
