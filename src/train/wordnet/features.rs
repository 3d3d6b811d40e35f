//! Semantic features for a parser's input, in each of the thesis's designs.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};

use super::database::Synset;
use super::{Category, WordNet, numeric};
use crate::text::normalize::lookup_key;
use crate::tree::{Sentence, Token};

named_enum! {
    /// One refinement of the first-sense features.
    pub enum Refinement ("WordNet refinement") {
        /// Senses by Extended Lesk (Banerjee and Pedersen, 2003).
        Lesk = "lesk",
        Numeric = "numeric",
        /// Lineages that mean time, place or measure become one each.
        Group = "group",
        /// Each node of a lineage is a feature, instead of the whole.
        Split = "split",
        /// Lineages are cut back until they say enough about the relation.
        Depth = "depth",
        ComplexPredicates = "complex-predicates",
    }
}

/// Words on each side that Lesk reads.
const WINDOW: usize = 4;
/// A lineage needs this many examples, and this Gini coefficient over their relations.
const SUPPORT: f32 = 30.0;
const GINI: f32 = 0.85;
/// How many words after a noun or adjective the verb of a complex predicate may stand.
const VERB_REACH: usize = 3;
/// The nodes that stand for a whole lineage under [`Refinement::Group`]; the first that it has decides.
const GROUPED_NODES: [&str; 3] = ["time", "place", "measurement"];

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Design {
    pub refinements: Vec<Refinement>,
    /// The lineages, joined by `>`, that survive the depth cut. Sorted, for binary search.
    kept: Vec<String>,
}

/// 0 when all counts are equal, near 1 when one has everything.
fn gini(mut counts: Vec<f32>) -> f32 {
    counts.sort_by(f32::total_cmp);
    let n = counts.len() as f32;
    let total: f32 = counts.iter().sum();
    let spread: f32 = counts.iter().zip(1..).map(|(count, rank)| (2.0 * rank as f32 - n - 1.0) * count).sum();
    spread / (n * total)
}

/// Whether a lineage with these counts of relations is common enough, and favours a few of all the `labels`.
fn is_telling(counts: &FxHashMap<&str, f32>, labels: &FxHashSet<&str>) -> bool {
    if counts.values().sum::<f32>() < SUPPORT {
        return false;
    }
    let every_count = labels.iter().map(|label| counts.get(label).copied().unwrap_or(0.0)).collect();
    gini(every_count) >= GINI
}

fn senses_of<'a>(wordnet: &'a WordNet, token: &Token) -> &'a [Synset] {
    match Category::of(token) {
        Some(category) => wordnet.senses(&token.lemma, category),
        None => &[],
    }
}

/// The one of `senses` whose signature shares most with the words near `id` and with their signatures.
fn lesk(wordnet: &WordNet, sentence: &Sentence, id: usize, senses: &[Synset]) -> Option<Synset> {
    let is_near = |other: &usize| (1..=WINDOW).contains(&other.abs_diff(id));
    let neighbours = || sentence.ids().filter(is_near).map(|other| sentence.token(other));
    let words: Vec<_> = neighbours().map(|token| lookup_key(&token.lemma)).collect();
    let nearby_senses = neighbours().flat_map(|token| senses_of(wordnet, token));
    let context: FxHashSet<_> = nearby_senses.flat_map(|&sense| wordnet.signature(sense)).chain(&words).collect();
    let overlap = |&sense: &Synset| wordnet.signature(sense).filter(|word| context.contains(word)).count();
    // Reversed so that a tie goes to the more frequent sense.
    senses.iter().rev().copied().max_by_key(overlap)
}

/// Whether WordNet lists the token `id` and the next verb as one verb.
fn starts_complex_predicate(wordnet: &WordNet, sentence: &Sentence, id: usize) -> bool {
    let mut following = sentence.tokens[id..].iter().take(VERB_REACH);
    let Some(verb) = following.find(|token| Category::of(token) == Some(Category::Verb)) else { return false };
    let compound = format!("{}_{}", sentence.token(id).lemma, verb.lemma);
    !wordnet.senses(&compound, Category::Verb).is_empty()
}

impl Design {
    pub fn new<'a>(refinements: Vec<Refinement>, wordnet: &WordNet, train: impl Iterator<Item = &'a Sentence>) -> Self {
        let mut design = Self { refinements, kept: Vec::new() };
        if design.has(Refinement::Depth) {
            design.kept = design.telling_lineages(wordnet, train);
        }
        design
    }

    fn telling_lineages<'a>(&self, wordnet: &WordNet, train: impl Iterator<Item = &'a Sentence>) -> Vec<String> {
        let mut relations = BTreeMap::<String, FxHashMap<&str, f32>>::new();
        let mut labels = FxHashSet::default();
        for sentence in train {
            for id in sentence.ids() {
                let lineage = self.lineage(wordnet, sentence, id);
                let label = sentence.token(id).label.as_str();
                labels.insert(label);
                for depth in 1..=lineage.len() {
                    let counts = relations.entry(lineage[..depth].join(">")).or_default();
                    *counts.entry(label).or_default() += 1.0;
                }
            }
        }
        relations.retain(|_, counts| is_telling(counts, &labels));
        relations.into_keys().collect()
    }

    fn has(&self, refinement: Refinement) -> bool {
        self.refinements.contains(&refinement)
    }

    fn sense(&self, wordnet: &WordNet, sentence: &Sentence, id: usize) -> Option<Synset> {
        let senses = senses_of(wordnet, sentence.token(id));
        if self.has(Refinement::Lesk) && senses.len() > 1 {
            return lesk(wordnet, sentence, id, senses);
        }
        senses.first().copied()
    }

    fn grouped<'a>(&self, lineage: Vec<&'a str>) -> Vec<&'a str> {
        if self.has(Refinement::Group)
            && let Some(name) = GROUPED_NODES.into_iter().find(|name| lineage.contains(name))
        {
            return vec![name];
        }
        lineage
    }

    fn lineage<'a>(&self, wordnet: &'a WordNet, sentence: &Sentence, id: usize) -> Vec<&'a str> {
        if self.has(Refinement::Numeric)
            && let Some(class) = numeric::class(sentence, id)
        {
            return vec![class];
        }
        match self.sense(wordnet, sentence, id) {
            Some(sense) => self.grouped(wordnet.lineage(sense)),
            None => Vec::new(),
        }
    }

    fn spell(&self, mut lineage: Vec<&str>) -> Vec<String> {
        if self.has(Refinement::Depth) {
            while lineage.len() > 1 && self.kept.binary_search(&lineage.join(">")).is_err() {
                lineage.pop();
            }
        }
        if self.has(Refinement::Split) {
            lineage.into_iter().map(str::to_owned).collect()
        } else if lineage.is_empty() {
            Vec::new()
        } else {
            vec![lineage.join(">")]
        }
    }

    /// Gives each tagged token its features.
    pub fn annotate(&self, wordnet: &WordNet, sentence: &mut Sentence) {
        for id in sentence.ids() {
            let mut features = self.spell(self.lineage(wordnet, sentence, id));
            if self.has(Refinement::ComplexPredicates) && starts_complex_predicate(wordnet, sentence, id) {
                features.push("complex-predicate".to_owned());
            }
            sentence.token_mut(id).semantic = features;
        }
    }

    /// Features by lookup key for the network, which reads words before it has tagged them: every
    /// category's first sense, for WordNet's own spellings and for the inflected forms in `train`.
    pub fn table<'a>(
        &self,
        wordnet: &WordNet,
        train: impl Iterator<Item = &'a Sentence>,
    ) -> FxHashMap<String, Vec<String>> {
        let mut table = FxHashMap::<String, Vec<String>>::default();
        let features = |sense: Synset| self.spell(self.grouped(wordnet.lineage(sense)));
        for ((word, _), senses) in &wordnet.index {
            let is_phrase = word.contains('_');
            if is_phrase {
                continue;
            }
            let entry = table.entry(word.clone()).or_default();
            if let Some(&first) = senses.first() {
                entry.extend(features(first));
            }
        }
        for token in train.flat_map(|sentence| &sentence.tokens) {
            if let Some(&first) = senses_of(wordnet, token).first() {
                table.entry(lookup_key(&token.form)).or_insert_with(|| features(first));
            }
        }
        table
    }
}
