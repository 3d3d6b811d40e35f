//! Counting how a corpus uses its nouns and fills its slots.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use crate::grammar::coreference::mention::{Animacy, Kind, Marker, Mention, Role};
use crate::grammar::coreference::usage::{Usage, UsageTable};

/// Of nouns, and again of slots. An entry takes six bytes.
const MOST_ENTRIES: usize = 7000;
const LEAST_COUNT: f32 = 3.0;
const ALWAYS: u8 = 15;

#[derive(Clone, Copy, Default)]
struct Mean {
    sum: f32,
    count: f32,
}

impl Mean {
    fn add(&mut self, value: Option<f32>) {
        if let Some(value) = value {
            self.sum += value;
            self.count += 1.0;
        }
    }

    fn value(self) -> Option<f32> {
        (self.count >= LEAST_COUNT).then(|| self.sum / self.count)
    }
}

/// For each key, the means of `agent`, `place` and `honour`.
#[derive(Default)]
struct Tally(FxHashMap<u32, [Mean; 3]>);

impl Tally {
    fn add(&mut self, key: u32, values: [Option<f32>; 3]) {
        self.0.entry(key).or_default().iter_mut().zip(values).for_each(|(mean, value)| mean.add(value));
    }

    /// The commonest keys, with each mean turned into a share by `level`.
    fn entries(self, level: fn(f32) -> f32) -> Vec<(u32, Usage)> {
        let mut common: Vec<_> = self.0.into_iter().filter(|(_, [agent, ..])| agent.value().is_some()).collect();
        common.sort_by_key(|&(key, [agent, ..])| (Reverse(agent.count as usize), key));
        common.truncate(MOST_ENTRIES);
        let entry = |(key, means): (u32, [Mean; 3])| {
            let [agent, place, honour] = means.map(|mean| mean.value().map_or(0, |value| level(value).round() as u8));
            (key, Usage { agent, place, honour })
        };
        let mut entries: Vec<_> = common.into_iter().map(entry).collect();
        entries.sort_by_key(|&(key, _)| key);
        entries
    }
}

fn observations(noun: &Mention) -> [Option<f32>; 3] {
    let is_agent = noun.marker == Marker::Ergative || noun.role == Role::Recipient || noun.is_speaker;
    let is_honoured = noun.has_plural_verb.filter(|_| noun.is_plural == Some(false));
    [Some(is_agent), Some(noun.role == Role::Place), is_honoured].map(|holds| holds.map(f32::from))
}

pub fn count(mentions: &[Mention]) -> UsageTable {
    let is_noun = |mention: &&Mention| matches!(mention.kind, Kind::Name | Kind::Noun);
    let mut nouns = Tally::default();
    for noun in mentions.iter().filter(is_noun) {
        nouns.add(noun.key, observations(noun));
    }
    // Even a person is seldom the agent in half of its uses, so the root spreads the small shares.
    let mut table = UsageTable(nouns.entries(|share| 1.0 + f32::from(ALWAYS - 1) * share.sqrt()));

    let mut slots = Tally::default();
    for mention in mentions {
        let usage = match mention.kind {
            _ if mention.animacy == Animacy::Person => Usage { agent: 11, place: 1, honour: 0 },
            Kind::FirstPerson | Kind::SecondPerson => Usage { agent: 11, place: 1, honour: 0 },
            _ => table.get(mention.key),
        };
        let known = [usage.agent, usage.place, usage.honour].map(|share| (share > 0).then_some(f32::from(share)));
        slots.add(mention.slot_key, known);
    }
    table.0.extend(slots.entries(|mean| mean));
    table.0.sort_by_key(|&(key, _)| key);
    table
}
