//! Where UD's heads differ: content words head conjunctions, complementisers and copulas.

use std::cmp::Reverse;

use super::verbs::{self, Verb};
use super::words;
use crate::grammar::WORD_LISTS;
use crate::text::lists::Words;
use crate::text::normalize::lookup_key;
use crate::tree::{Sentence, Token, shape};

const COORDINATORS: Words = Words::named(WORD_LISTS, "coordinator");
const PREDICATIVE: Words = Words::named(WORD_LISTS, "predicative");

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
    pub sentence: &'a Sentence,
    /// One entry a node, as in `verbs`.
    pub arcs: Vec<Arc>,
    pub verbs: Vec<Option<Verb>>,
}

impl<'a> Reheader<'a> {
    pub fn run(sentence: &'a Sentence) -> Self {
        let heads = sentence.heads();
        let arc = |node: usize| {
            let clause = node > 0 && sentence.token(node).chunk() == "VGF" && sentence.token(node).is_chunk_head();
            Arc { head: heads[node], source: node, relation: None, clause }
        };
        let mut this = Self { sentence, arcs: (0..heads.len()).map(arc).collect(), verbs: verbs::read_all(sentence) };
        let mut deepest_first: Vec<_> = sentence.ids().collect();
        deepest_first.sort_by_key(|&id| Reverse(shape::ancestors(&heads, id).count()));
        for id in deepest_first {
            let token = sentence.token(id);
            if token.xpos == "VM" && this.verbs[id].as_ref().is_some_and(Verb::is_copula) {
                this.copula(id);
            } else if token.xpos == "CC" || token.is_punctuation() {
                this.conjunction(id);
            }
        }
        this.put_a_word_at_the_root();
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
        let key = lookup_key(&self.sentence.token(id).form);
        let conjuncts = self.children(id, "ccof");
        let speech = self.children(id, "spr").into_iter().chain(self.children(id, "spn"));
        let Some(first) = conjuncts.first().copied().or_else(|| speech.min()) else { return };
        let last = conjuncts.last().copied().unwrap_or(first);
        if key == "तो" && first < id && id < last {
            self.promote(id, last, "mark");
            self.arcs[first].relation = Some("advcl");
            return;
        }
        let coordinates = COORDINATORS.contains(&key) || (first < id && id < last);
        self.promote(id, first, if coordinates { "cc" } else { "mark" });
        if first == last || !coordinates {
            return;
        }
        self.arcs[id].head = conjuncts.iter().copied().find(|&conjunct| conjunct > id).unwrap_or(last);
        // A postposition said once, after a pair, marks the whole pair; after a longer list it stays put.
        if conjuncts.len() == 2 && self.children(first, "lwg__psp").is_empty() {
            for marker in self.children(last, "lwg__psp") {
                self.arcs[marker].head = first;
            }
        }
        if self.verbs[first].is_some() {
            for &conjunct in &conjuncts[1..] {
                self.bridge_gap(conjunct);
            }
        }
    }

    /// Where a later clause leaves its verb unsaid (और सीता ने आम), its karta heads it and the other karakas are orphans.
    fn bridge_gap(&mut self, remnant: usize) {
        let is_word = |id: usize| !self.sentence.token(id).is_punctuation();
        let is_whole = self.verbs[remnant].is_some() || self.arcs[remnant].source != remnant;
        let Some(&karta) = self.children(remnant, "k1").first().filter(|&&karta| !is_whole && is_word(karta)) else {
            return;
        };
        for id in self.sentence.ids().filter(|&id| self.arcs[id].head == remnant && id != karta).collect::<Vec<_>>() {
            let is_karaka = self.arcs[id].relation.is_none() && self.label(id).starts_with('k');
            if is_karaka {
                self.arcs[id].relation = Some("orphan");
            }
            if is_karaka || self.arcs[id].relation == Some("cc") {
                self.arcs[id].head = karta;
            }
        }
        let below = Arc { head: karta, relation: Some("orphan"), ..self.arcs[karta].clone() };
        self.arcs[karta] = std::mem::replace(&mut self.arcs[remnant], below);
    }

    /// Whether the clause only says that its karta exists, as एक राजा था does.
    fn only_exists(&self, copula: usize, karta: usize) -> bool {
        let is_phrase = |token: &Token| token.is_chunk_head() && !token.is_punctuation();
        let mut others = self.sentence.children(copula).chain(self.sentence.children(karta)).filter(|&id| id != karta);
        !others.any(|id| is_phrase(self.sentence.token(id)))
    }

    /// What heads a copula's clause: its complement, or a phrase that places its karta, or else the karta.
    /// A verb or a clause cannot, since it may have a subject of its own.
    fn predicate(&self, copula: usize) -> Option<usize> {
        let is_nominal = |&node: &usize| !self.arcs[node].clause && self.verbs[node].is_none();
        let last = |label| self.children(copula, label).last().copied();
        if let Some(complement) = last("k1s") {
            return Some(complement).filter(is_nominal);
        }
        if let Some(part) = last("pof") {
            // As in मुझे आम पसंद है.
            return last("k4a").and(Some(part)).filter(is_nominal);
        }
        let karta = last("k1");
        let place = last("k7p").filter(is_nominal);
        let after_karta = PREDICATIVE.iter().filter_map(last).filter(|&node| Some(node) > karta).filter(is_nominal);
        let karta = karta.filter(is_nominal).filter(|&karta| !self.only_exists(copula, karta));
        after_karta.chain(place).max().or(karta)
    }

    fn copula(&mut self, id: usize) {
        if let Some(predicate) = self.predicate(id) {
            self.promote(id, predicate, "cop");
        }
    }

    fn put_a_word_at_the_root(&mut self) {
        let is_mark = |id: usize| words::is_punctuation(self.sentence.token(id));
        let Some(root) = self.sentence.ids().find(|&id| self.arcs[id].head == 0 && is_mark(id)) else { return };
        let heads: Vec<_> = self.arcs.iter().map(|arc| arc.head).collect();
        let words = self.sentence.ids().filter(|&id| !is_mark(id));
        if let Some(highest) = words.min_by_key(|&id| shape::ancestors(&heads, id).count()) {
            self.promote(root, highest, "punct");
        }
    }
}
