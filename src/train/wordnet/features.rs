//! Semantic features for a parser's input, in each of the thesis's designs.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};

use super::database::Synset;
use super::{Category, WordNet, numeric};

use crate::text::normalize::lookup_key;
use crate::tree::Sentence;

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

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Design {
    pub refinements: Vec<Refinement>,
    /// The lineages, joined by `>`, that survive the depth cut.
    kept: Vec<String>,
}

/// 0 when all counts are equal, near 1 when one has everything.
fn gini(mut counts: Vec<f32>) -> f32 {
    counts.sort_by(f32::total_cmp);
    let (n, total) = (counts.len() as f32, counts.iter().sum::<f32>());
    counts.iter().zip(1..).map(|(count, rank)| (2.0 * rank as f32 - n - 1.0) * count).sum::<f32>() / (n * total)
}

impl Design {
    pub fn new<'a>(refinements: Vec<Refinement>, wordnet: &WordNet, train: impl Iterator<Item = &'a Sentence>) -> Self {
        let mut design = Self { refinements, kept: Vec::new() };
        let (mut relations, mut labels) = (BTreeMap::<String, FxHashMap<&str, f32>>::new(), FxHashSet::default());
        for sentence in train.filter(|_| design.has(Refinement::Depth)) {
            for id in sentence.ids() {
                let (lineage, label) = (design.lineage(wordnet, sentence, id), sentence.token(id).label.as_str());
                labels.insert(label);
                (1..=lineage.len()).for_each(|depth| {
                    *relations.entry(lineage[..depth].join(">")).or_default().entry(label).or_default() += 1.0
                });
            }
        }
        let telling = |counts: &FxHashMap<&str, f32>| {
            counts.values().sum::<f32>() >= SUPPORT
                && gini(labels.iter().map(|label| counts.get(label).copied().unwrap_or(0.0)).collect()) >= GINI
        };
        design.kept = relations.into_iter().filter(|(_, counts)| telling(counts)).map(|(lineage, _)| lineage).collect();
        design
    }

    fn has(&self, refinement: Refinement) -> bool {
        self.refinements.contains(&refinement)
    }

    fn sense(&self, wordnet: &WordNet, sentence: &Sentence, id: usize) -> Option<Synset> {
        let senses_of = |id: usize| {
            Category::of(sentence.token(id))
                .map_or(&[][..], |category| wordnet.senses(&sentence.token(id).lemma, category))
        };
        let senses = senses_of(id);
        if senses.len() < 2 || !self.has(Refinement::Lesk) {
            return senses.first().copied();
        }
        let near = || sentence.ids().filter(|other| (1..=WINDOW).contains(&other.abs_diff(id)));
        let words: Vec<_> = near().map(|other| lookup_key(&sentence.token(other).lemma)).collect();
        let context: FxHashSet<_> =
            near().flat_map(senses_of).flat_map(|&sense| wordnet.signature(sense)).chain(&words).collect();
        // Reversed so that a tie goes to the more frequent sense.
        senses
            .iter()
            .rev()
            .copied()
            .max_by_key(|&sense| wordnet.signature(sense).filter(|word| context.contains(word)).count())
    }

    fn grouped<'a>(&self, lineage: Vec<&'a str>) -> Vec<&'a str> {
        let merged = ["time", "place", "measurement"]
            .into_iter()
            .find(|name| self.has(Refinement::Group) && lineage.contains(name));
        merged.map_or(lineage, |name| vec![name])
    }

    fn lineage<'a>(&self, wordnet: &'a WordNet, sentence: &Sentence, id: usize) -> Vec<&'a str> {
        match numeric::class(sentence, id).filter(|_| self.has(Refinement::Numeric)) {
            Some(class) => vec![class],
            None => {
                self.grouped(self.sense(wordnet, sentence, id).map(|sense| wordnet.lineage(sense)).unwrap_or_default())
            }
        }
    }

    fn spell(&self, mut lineage: Vec<&str>) -> Vec<String> {
        while self.has(Refinement::Depth) && lineage.len() > 1 && self.kept.binary_search(&lineage.join(">")).is_err() {
            lineage.pop();
        }
        let whole = (!lineage.is_empty()).then(|| lineage.join(">"));
        if self.has(Refinement::Split) {
            lineage.into_iter().map(str::to_owned).collect()
        } else {
            whole.into_iter().collect()
        }
    }

    /// Gives each tagged token its features.
    pub fn annotate(&self, wordnet: &WordNet, sentence: &mut Sentence) {
        for id in sentence.ids() {
            let mut features = self.spell(self.lineage(wordnet, sentence, id));
            let verb = sentence.tokens[id..].iter().take(3).find(|token| Category::of(token) == Some(Category::Verb));
            let listed = |verb: &crate::tree::Token| {
                !wordnet.senses(&format!("{}_{}", sentence.token(id).lemma, verb.lemma), Category::Verb).is_empty()
            };
            if self.has(Refinement::ComplexPredicates) && verb.is_some_and(listed) {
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
        let features = |senses: &[Synset]| {
            senses.first().map(|&sense| self.spell(self.grouped(wordnet.lineage(sense)))).unwrap_or_default()
        };
        for ((word, _), senses) in wordnet.index.iter().filter(|((word, _), _)| !word.contains('_')) {
            table.entry(word.clone()).or_default().extend(features(senses));
        }
        for token in train.flat_map(|sentence| &sentence.tokens) {
            if let Some(senses) = Category::of(token)
                .map(|category| wordnet.senses(&token.lemma, category))
                .filter(|senses| !senses.is_empty())
            {
                table.entry(lookup_key(&token.form)).or_insert_with(|| features(senses));
            }
        }
        table
    }
}
