//! From a word's spelling to the embedding rows that stand for it.

use std::ops::RangeInclusive;

use rustc_hash::FxHashMap;

use super::file::Sections;
use crate::error::Result;
use crate::text::lists::Words;
use crate::text::normalize::lookup_key;
use crate::text::urdu;

pub const UNKNOWN: usize = 0;
pub const ROOT: usize = 1;
/// Rows of the word table that belong to no word.
pub const RESERVED: usize = 2;
/// What learners write as part of the noun before it, as in रामने. They are part of the model format.
pub const JOINED_POSTPOSITIONS: Words = Words::named(include_str!("../../data/hindi/splitting.tsv"), "joined");
/// A shorter word and a postposition mostly spell another word by chance.
const SHORTEST_HOST: usize = 2;
/// Characters read from each end of a very long token.
const EDGE: usize = 16;
/// These lengths count the marks that stand before and after a word.
const GRAM_LENGTHS: RangeInclusive<usize> = 2..=4;
const SHORTEST_SUFFIX: usize = 2;
const LONGEST_SUFFIX: usize = 5;

/// Each kind of feature has its own seed, so that the same characters fall in different buckets.
const GRAM_SEED: u32 = 0;
const SUFFIX_SEED: u32 = 1;
const CLASS_SEED: u32 = 2;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Features {
    pub word: usize,
    pub grams: Vec<usize>,
    pub suffixes: Vec<usize>,
}

impl Features {
    pub fn root() -> Self {
        Self { word: ROOT, ..Self::default() }
    }
}

#[derive(Clone, Default)]
pub struct Vocabulary {
    /// The commonest spelling of each word, most frequent word first.
    pub words: Vec<String>,
    ids: FxHashMap<String, usize>,
    /// Semantic features by lookup key, in a model trained with WordNet input.
    pub classes: FxHashMap<String, Vec<String>>,
    /// Devanagari spellings of Urdu words, in a model that reads Urdu through Hindi weights.
    pub spellings: Option<FxHashMap<String, String>>,
    /// Whether an unknown word that is a known one with a postposition takes the known one's row.
    pub reads_joined: bool,
}

/// FNV-1a, which is part of the model format.
fn hash(seed: u32, chars: impl IntoIterator<Item = char>) -> usize {
    const OFFSET_BASIS: u32 = 0x811c_9dc5;
    const PRIME: u32 = 0x0100_0193;
    let mut hash = OFFSET_BASIS ^ seed;
    for c in chars {
        hash = (hash ^ u32::from(c)).wrapping_mul(PRIME);
    }
    (hash ^ (hash >> 15)) as usize
}

impl Vocabulary {
    pub fn read(sections: &Sections) -> Result<Self> {
        let mut vocabulary = Self {
            classes: sections.optional_json("classes")?.unwrap_or_default(),
            spellings: sections.optional_json("spellings")?,
            reads_joined: sections.optional_json("joined")?.unwrap_or_default(),
            ..Self::default()
        };
        vocabulary.set_words(sections.text("words")?.lines().map(str::to_owned).collect());
        Ok(vocabulary)
    }

    #[cfg(feature = "cli")]
    pub fn write(&self, sections: &mut Sections) {
        use std::collections::BTreeMap;
        sections.put("words", self.words.join("\n"));
        if !self.classes.is_empty() {
            sections.put_json("classes", &self.classes.iter().collect::<BTreeMap<_, _>>());
        }
        if self.reads_joined {
            sections.put_json("joined", &true);
        }
        if let Some(spellings) = &self.spellings {
            sections.put_json("spellings", &spellings.iter().collect::<BTreeMap<_, _>>());
        }
    }

    pub fn set_words(&mut self, words: Vec<String>) {
        // In reverse, so that of two words with one key the more frequent keeps it.
        self.ids = words.iter().enumerate().rev().map(|(index, word)| (self.key(word), RESERVED + index)).collect();
        self.words = words;
    }

    pub fn key(&self, form: &str) -> String {
        let key = lookup_key(form);
        let Some(spellings) = &self.spellings else { return key };
        match spellings.get(&key) {
            Some(spelling) => lookup_key(spelling),
            None => lookup_key(&urdu::to_devanagari(&key)),
        }
    }

    /// The row of the word with this lookup key. Rows are in order of frequency.
    #[cfg(feature = "cli")]
    pub fn id(&self, key: &str) -> usize {
        self.ids.get(key).copied().unwrap_or(UNKNOWN)
    }

    /// Whether the word was common enough in training to have a row of its own.
    #[cfg(any(feature = "wasm", test))]
    pub fn has(&self, form: &str) -> bool {
        self.ids.contains_key(&self.key(form))
    }

    /// The row of the word, or else of the noun in it. Its characters still show the postposition.
    fn row(&self, key: &str) -> usize {
        let hosts = JOINED_POSTPOSITIONS.iter().filter_map(|postposition| key.strip_suffix(postposition));
        let hosts = hosts.filter(|host| self.reads_joined && host.chars().count() >= SHORTEST_HOST);
        [key].into_iter().chain(hosts).find_map(|key| self.ids.get(key).copied()).unwrap_or(UNKNOWN)
    }

    pub fn features(&self, form: &str, buckets: usize) -> Features {
        let key = self.key(form);
        let mut chars: Vec<char> = ['<'].into_iter().chain(key.chars()).chain(['>']).collect();
        if chars.len() > 2 * EDGE {
            chars.drain(EDGE..chars.len() - EDGE);
        }
        let grams = GRAM_LENGTHS.flat_map(|length| chars.windows(length));
        let grams = grams.map(|gram| hash(GRAM_SEED, gram.iter().copied()) % buckets).collect();

        let suffix_buckets = buckets / 4;
        let mut suffixes = Vec::new();
        for length in SHORTEST_SUFFIX..=chars.len().min(LONGEST_SUFFIX) {
            let suffix = &chars[chars.len() - length..];
            suffixes.push(hash(SUFFIX_SEED, suffix.iter().copied()) % suffix_buckets);
        }
        // Semantic classes share the suffixes' table.
        if let Some(classes) = self.classes.get(&key) {
            suffixes.extend(classes.iter().map(|class| hash(CLASS_SEED, class.chars()) % suffix_buckets));
        }
        Features { word: self.row(&key), grams, suffixes }
    }
}

/// The weight of each row in a bag, which keeps the sum's size steady.
pub fn bag_weight(rows: usize) -> f32 {
    1.0 / (rows.max(1) as f32).sqrt()
}
