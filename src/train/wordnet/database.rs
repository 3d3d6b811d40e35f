//! Reading Hindi WordNet's index, ontology, hypernym and gloss files.

use std::collections::BTreeMap;
use std::path::Path;

use rustc_hash::FxHashMap;

use crate::error::{Error, Result};
use crate::text::normalize::lookup_key;
use crate::tree::Token;

/// The variants' order sorts [`WordNet::index`], and so a word's features in the table that a model file keeps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Category {
    Noun,
    Verb,
    Adjective,
    Adverb,
}

impl Category {
    pub fn of(token: &Token) -> Option<Self> {
        Some(match token.pos() {
            "NN" | "NNP" | "NNC" | "NNPC" | "NOUN" | "PROPN" => Self::Noun,
            "VM" | "VERB" => Self::Verb,
            "JJ" | "ADJ" => Self::Adjective,
            "RB" | "ADV" => Self::Adverb,
            _ => return None,
        })
    }
}

pub type Synset = u32;

const INDEX_FILES: [(&str, Category); 4] = [
    ("idxnoun_txt", Category::Noun),
    ("idxverb_txt", Category::Verb),
    ("idxadjective_txt", Category::Adjective),
    ("idxadverb_txt", Category::Adverb),
];
/// An index pads a synset's number to this width, which tells it from the counts on the same line.
const SYNSET_DIGITS: usize = 8;
/// Stops a walk up the ontology that has met a cycle.
const LONGEST_LINEAGE: usize = 16;
/// Nodes that say no more than a sense's category does.
const TRIVIAL_NODES: [&str; 6] = ["", "top", "noun", "verb", "adjective", "adverb"];

/// A node of the ontology.
struct Node {
    parent: Option<u32>,
    /// In English and lower case.
    name: String,
}

#[derive(Default)]
pub struct WordNet {
    /// Senses by lookup key, most frequent first.
    pub index: BTreeMap<(String, Category), Vec<Synset>>,
    nodes: FxHashMap<u32, Node>,
    node_of: FxHashMap<Synset, Vec<u32>>,
    hypernyms: FxHashMap<Synset, Vec<Synset>>,
    synonyms: FxHashMap<Synset, Vec<String>>,
    glosses: FxHashMap<Synset, Vec<String>>,
}

fn read(folder: &Path, name: &str) -> Result<String> {
    let path = folder.join(name);
    let bytes =
        std::fs::read(&path).map_err(|error| Error::Data(format!("WordNet file {}: {error}", path.display())))?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

fn links(table: &str) -> FxHashMap<u32, Vec<u32>> {
    let mut links = FxHashMap::<_, Vec<_>>::default();
    for (from, to) in table.lines().filter_map(|line| line.split_once('\t')) {
        if let (Ok(from), Ok(to)) = (from.parse(), to.trim().parse()) {
            links.entry(from).or_default().push(to);
        }
    }
    links
}

/// A node's title is in Hindi and English, with examples in braces after it.
fn english_name(title: &str) -> String {
    let title = title.split('{').next().unwrap_or(title);
    let english: String = title.chars().filter(|c| c.is_ascii_alphabetic() || *c == ' ').collect();
    english.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase()
}

impl WordNet {
    /// Glosses are read from `data_txt`, if the folder has it: a synset's number first, its gloss after `|`.
    pub fn open(folder: &Path) -> Result<Self> {
        let mut wordnet = Self {
            node_of: links(&read(folder, "synset-ontology.tsv")?),
            hypernyms: links(&read(folder, "synset-hypernym.tsv")?),
            ..Self::default()
        };
        for (name, category) in INDEX_FILES {
            wordnet.add_index(&read(folder, name)?, category);
        }
        wordnet.add_ontology(&read(folder, "onto_txt")?);
        wordnet.add_glosses(&read(folder, "data_txt").unwrap_or_default());
        Ok(wordnet)
    }

    fn add_index(&mut self, text: &str, category: Category) {
        for line in text.lines() {
            let mut fields = line.split_whitespace();
            let Some(word) = fields.next().map(lookup_key) else { continue };
            let senses: Vec<Synset> =
                fields.filter(|field| field.len() == SYNSET_DIGITS).filter_map(|field| field.parse().ok()).collect();
            for &sense in &senses {
                self.synonyms.entry(sense).or_default().push(word.clone());
            }
            self.index.entry((word, category)).or_insert(senses);
        }
    }

    /// A line's first number is a node and its third is that node's parent. The title follows `|`.
    fn add_ontology(&mut self, text: &str) {
        for (numbers, title) in text.lines().filter_map(|line| line.split_once('|')) {
            let numbers: Vec<u32> = numbers.split_whitespace().filter_map(|number| number.parse().ok()).collect();
            if let Some(&node) = numbers.first() {
                self.nodes.insert(node, Node { parent: numbers.get(2).copied(), name: english_name(title) });
            }
        }
    }

    fn add_glosses(&mut self, text: &str) {
        for (head, gloss) in text.lines().filter_map(|line| line.split_once('|')) {
            let Some(Ok(synset)) = head.split_whitespace().next().map(str::parse) else { continue };
            let words = gloss.split([' ', ':', '"', ',', '।']).filter(|word| word.chars().count() > 2);
            self.glosses.insert(synset, words.map(lookup_key).collect());
        }
    }

    /// The senses of a lemma. The treebank gives a verb's stem, and WordNet its infinitive.
    pub fn senses(&self, lemma: &str, category: Category) -> &[Synset] {
        let key = lookup_key(lemma) + if category == Category::Verb { "ना" } else { "" };
        self.index.get(&(key, category)).map_or(&[], Vec::as_slice)
    }

    /// The names of a sense's ontology nodes, most general first, below its category.
    pub fn lineage(&self, sense: Synset) -> Vec<&str> {
        let first = self.node_of.get(&sense).and_then(|nodes| self.nodes.get(nodes.first()?));
        let upward = std::iter::successors(first, |node| self.nodes.get(&node.parent?)).take(LONGEST_LINEAGE);
        let mut names: Vec<_> =
            upward.map(|node| node.name.as_str()).filter(|name| !TRIVIAL_NODES.contains(name)).collect();
        names.reverse();
        names
    }

    /// What Extended Lesk compares: the glosses of a sense and its hypernyms, or their words where there is no gloss.
    pub fn signature(&self, sense: Synset) -> impl Iterator<Item = &String> {
        let related = std::iter::once(sense).chain(self.hypernyms.get(&sense).into_iter().flatten().copied());
        related.filter_map(|sense| self.glosses.get(&sense).or_else(|| self.synonyms.get(&sense))).flatten()
    }
}
