//! How a corpus uses each noun, and what fills each slot of a verb. This stands in for animacy beyond our word lists.

use super::mention::Mention;

const ENTRY_BYTES: usize = 6;

/// Each share runs from 1 for never to 15 for always, with 0 for unknown.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Usage {
    /// How often it acts, speaks or receives.
    pub agent: u8,
    /// How often it is a place.
    pub place: u8,
    /// How often its singular has a plural verb.
    pub honour: u8,
}

impl Usage {
    pub const MIDDLE: u8 = 8;

    pub fn most(self, other: Self) -> Self {
        Self {
            agent: self.agent.max(other.agent),
            place: self.place.max(other.place),
            honour: self.honour.max(other.honour),
        }
    }
}

/// Sorted by key.
#[derive(Clone, Default)]
pub struct UsageTable(pub Vec<(u32, Usage)>);

impl UsageTable {
    pub fn get(&self, key: u32) -> Usage {
        self.0.binary_search_by_key(&key, |&(key, _)| key).map_or_else(|_| Usage::default(), |at| self.0[at].1)
    }

    pub fn describe(&self, mention: &mut Mention) {
        let titles = mention.nouns.iter().filter(|&&noun| noun != mention.key);
        mention.title_usage = titles.map(|&noun| self.get(noun)).fold(Usage::default(), Usage::most);
        mention.usage = self.get(mention.key);
        mention.slot_usage = self.get(mention.slot_key);
    }

    /// An entry is the key's four bytes, `agent` and `place` in one byte, and `honour`.
    pub fn from_bytes(bytes: &[u8]) -> Self {
        let entry = |&[a, b, c, d, both, honour]: &[u8; ENTRY_BYTES]| {
            (u32::from_le_bytes([a, b, c, d]), Usage { agent: both >> 4, place: both & 15, honour: honour & 15 })
        };
        Self(bytes.as_chunks().0.iter().map(entry).collect())
    }

    #[cfg(feature = "cli")]
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = Vec::new();
        for (key, usage) in &self.0 {
            bytes.extend(key.to_le_bytes());
            bytes.extend([(usage.agent << 4) | usage.place, usage.honour]);
        }
        bytes
    }
}
