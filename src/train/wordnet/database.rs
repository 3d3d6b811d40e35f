//! Reading Hindi WordNet's index, ontology, hypernym and gloss files.

use std::collections::BTreeMap;
use std::path::Path;

use rustc_hash::FxHashMap;

use crate::error::{Error, Result};
use crate::text::normalize::lookup_key;
use crate::tree::Token;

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

#[derive(Default)]
pub struct WordNet {
    /// Senses by lookup key, most frequent first.
    pub index: BTreeMap<(String, Category), Vec<Synset>>,
    /// Each ontology node's parent and English name.
    nodes: FxHashMap<u32, (Option<u32>, String)>,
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
    for (from, to) in table
        .lines()
        .filter_map(|line| line.split_once('\t'))
        .filter_map(|(a, b)| Some((a.parse().ok()?, b.trim().parse().ok()?)))
    {
        links.entry(from).or_default().push(to);
    }
    links
}

impl WordNet {
    /// Glosses are read from `data_txt`, if the folder has it: a synset's number first, its gloss after `|`.
    pub fn open(folder: &Path) -> Result<Self> {
        let mut wordnet = Self {
            node_of: links(&read(folder, "synset-ontology.tsv")?),
            hypernyms: links(&read(folder, "synset-hypernym.tsv")?),
            ..Self::default()
        };
        for (name, category) in [
            ("noun", Category::Noun),
            ("verb", Category::Verb),
            ("adjective", Category::Adjective),
            ("adverb", Category::Adverb),
        ] {
            for line in read(folder, &format!("idx{name}_txt"))?.lines() {
                let mut fields = line.split_whitespace();
                let Some(word) = fields.next().map(lookup_key) else { continue };
                let senses: Vec<_> =
                    fields.filter(|field| field.len() == 8).filter_map(|field| field.parse().ok()).collect();
                senses.iter().for_each(|&sense| wordnet.synonyms.entry(sense).or_default().push(word.clone()));
                wordnet.index.entry((word, category)).or_insert(senses);
            }
        }
        for (numbers, title) in read(folder, "onto_txt")?.lines().filter_map(|line| line.split_once('|')) {
            let numbers: Vec<u32> = numbers.split_whitespace().filter_map(|number| number.parse().ok()).collect();
            let title = title.split('{').next().unwrap_or(title);
            let english: String = title.chars().filter(|c| c.is_ascii_alphabetic() || *c == ' ').collect();
            let name = english.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase();
            wordnet.nodes.extend(numbers.first().map(|&node| (node, (numbers.get(2).copied(), name))));
        }
        for (head, gloss) in
            read(folder, "data_txt").unwrap_or_default().lines().filter_map(|line| line.split_once('|'))
        {
            let words = gloss
                .split([' ', ':', '"', ',', '।'])
                .filter(|word| word.chars().count() > 2)
                .map(lookup_key)
                .collect();
            wordnet.glosses.extend(head.split_whitespace().next().and_then(|id| id.parse().ok()).map(|id| (id, words)));
        }
        Ok(wordnet)
    }

    /// The senses of a lemma. The treebank gives a verb's stem, and WordNet its infinitive.
    pub fn senses(&self, lemma: &str, category: Category) -> &[Synset] {
        let key = lookup_key(lemma) + if category == Category::Verb { "ना" } else { "" };
        self.index.get(&(key, category)).map_or(&[], Vec::as_slice)
    }

    /// The names of a sense's ontology nodes, most general first, below its category.
    pub fn lineage(&self, sense: Synset) -> Vec<&str> {
        let first = self.node_of.get(&sense).and_then(|nodes| self.nodes.get(nodes.first()?));
        let upward = std::iter::successors(first, |(parent, _)| self.nodes.get(&(*parent)?)).take(16);
        let mut names: Vec<_> = upward
            .map(|(_, name)| name.as_str())
            .filter(|name| !["", "top", "noun", "verb", "adjective", "adverb"].contains(name))
            .collect();
        names.reverse();
        names
    }

    /// What Extended Lesk compares: the glosses of a sense and its hypernyms, or their words where there is no gloss.
    pub fn signature(&self, sense: Synset) -> impl Iterator<Item = &String> {
        let related = std::iter::once(sense).chain(self.hypernyms.get(&sense).into_iter().flatten().copied());
        related.filter_map(|sense| self.glosses.get(&sense).or_else(|| self.synonyms.get(&sense))).flatten()
    }
}
