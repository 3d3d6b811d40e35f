//! Where UD's heads differ: content words head conjunctions, complementisers and copulas.

use std::cmp::Reverse;

use crate::grammar::WORD_LISTS;
use crate::text::lists::Words;
use crate::tree::{Sentence, shape};

const COORDINATORS: Words = Words::named(WORD_LISTS, "coordinator");
const COPULAS: Words = Words::named(WORD_LISTS, "copula");

/// One word's place in the new tree.
#[derive(Clone)]
pub struct Arc {
    pub head: usize,
    /// The word whose Paninian arc this one now stands on.
    pub source: usize,
    /// The relation, where re-heading decides it.
    pub relation: Option<&'static str>,
    /// Whether the word heads a finite clause.
    pub clause: bool,
}

pub struct Reheader<'a> {
    sentence: &'a Sentence,
    /// One entry a node.
    pub arcs: Vec<Arc>,
}

impl<'a> Reheader<'a> {
    pub fn run(sentence: &'a Sentence) -> Self {
        let heads = sentence.heads();
        let arc = |node: usize| {
            let clause = node > 0 && sentence.token(node).chunk() == "VGF" && sentence.token(node).is_chunk_head();
            Arc { head: heads[node], source: node, relation: None, clause }
        };
        let mut this = Self { sentence, arcs: (0..heads.len()).map(arc).collect() };
        let mut deepest_first: Vec<_> = sentence.ids().collect();
        deepest_first.sort_by_key(|&id| Reverse(shape::ancestors(&heads, id).count()));
        for id in deepest_first {
            let token = sentence.token(id);
            if token.xpos == "VM" && COPULAS.contains(&token.lemma) {
                this.copula(id);
            } else if token.xpos == "CC" || token.is_punctuation() {
                this.conjunction(id);
            }
        }
        this
    }

    /// The Paninian label that a word now carries.
    pub fn label(&self, node: usize) -> &'a str {
        &self.sentence.token(self.arcs[node].source).label
    }

    fn children(&self, head: usize, label: &str) -> Vec<usize> {
        let has = |node: usize| {
            self.arcs[node].head == head && self.arcs[node].relation.is_none() && self.label(node) == label
        };
        self.sentence.ids().filter(|&node| has(node)).collect()
    }

    /// Gives `new` the arc and the dependents of `old`, which hangs from it as `relation`.
    fn promote(&mut self, old: usize, new: usize, relation: &'static str) {
        let above = self.arcs[old].clone();
        let below = self.arcs[new].clone();
        for arc in &mut self.arcs[1..] {
            if arc.head == old {
                arc.head = new;
            }
        }
        self.arcs[new] = Arc { clause: above.clause || below.clause, ..above };
        self.arcs[old] = Arc { head: new, source: below.source, relation: Some(relation), clause: false };
    }

    fn conjunction(&mut self, id: usize) {
        let token = self.sentence.token(id);
        let conjuncts = self.children(id, "ccof");
        let speech = self.children(id, "spr").into_iter().chain(self.children(id, "spn"));
        let Some(first) = conjuncts.first().copied().or_else(|| speech.min()) else { return };
        let relation = if token.is_punctuation() {
            "punct"
        } else if conjuncts.len() > 1 || COORDINATORS.contains(&token.form) {
            "cc"
        } else {
            "mark"
        };
        self.promote(id, first, relation);

        let [_, .., last] = conjuncts[..] else { return };
        self.arcs[id].head = conjuncts.iter().copied().find(|&conjunct| conjunct > id).unwrap_or(last);
        // A postposition said once, after a pair, marks the whole pair; after a longer list it stays put.
        if conjuncts.len() == 2 && self.children(first, "lwg__psp").is_empty() {
            for marker in self.children(last, "lwg__psp") {
                self.arcs[marker].head = first;
            }
        }
    }

    /// What heads a copula's clause: its complement, or else its karta.
    fn predicate(&self, copula: usize) -> Option<usize> {
        let last_nominal = |label| self.children(copula, label).into_iter().rfind(|&node| !self.arcs[node].clause);
        if let Some(complement) = last_nominal("k1s") {
            return Some(complement);
        }
        let karta = last_nominal("k1")?;
        let stands_alone = self.sentence.token(karta).xpos != "VM" && self.children(copula, "pof").is_empty();
        stands_alone.then_some(karta)
    }

    fn copula(&mut self, id: usize) {
        let Some(predicate) = self.predicate(id) else { return };
        let negations = self.children(id, "lwg__neg");
        self.promote(id, predicate, "cop");
        for negation in negations {
            self.arcs[negation].head = id;
        }
    }
}
