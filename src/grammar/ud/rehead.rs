//! Where UD's heads differ: content words head conjunctions, complementisers and copulas.

use crate::tree::Sentence;

const COORDINATORS: &[&str] =
    &["और", "व", "तथा", "एवं", "या", "अथवा", "लेकिन", "पर", "मगर", "परंतु", "परन्तु", "किंतु", "किन्तु", "जबकि", "वरना"];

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
        deepest_first.sort_by_key(|&id| std::cmp::Reverse(crate::tree::shape::ancestors(&heads, id).count()));
        for id in deepest_first {
            let token = sentence.token(id);
            if token.xpos == "VM" && matches!(token.lemma.as_str(), "है" | "था") {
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
        let (above, below) = (self.arcs[old].clone(), self.arcs[new].clone());
        self.arcs[1..].iter_mut().filter(|arc| arc.head == old).for_each(|arc| arc.head = new);
        self.arcs[new] = Arc { clause: above.clause || below.clause, ..above };
        self.arcs[old] = Arc { head: new, source: below.source, relation: Some(relation), clause: false };
    }

    fn conjunction(&mut self, id: usize) {
        let (token, conjuncts) = (self.sentence.token(id), self.children(id, "ccof"));
        let speech = self.children(id, "spr").into_iter().chain(self.children(id, "spn"));
        let Some(first) = conjuncts.first().copied().or_else(|| speech.min()) else { return };
        let coordinates = conjuncts.len() > 1 || COORDINATORS.contains(&token.form.as_str());
        self.promote(
            id,
            first,
            if token.is_punctuation() {
                "punct"
            } else if coordinates {
                "cc"
            } else {
                "mark"
            },
        );
        if let [_, .., last] = conjuncts[..] {
            self.arcs[id].head = conjuncts.iter().copied().find(|&conjunct| conjunct > id).unwrap_or(last);
            // A postposition said once, after a pair, marks the whole pair; after a longer list it stays put.
            if conjuncts.len() == 2 && self.children(first, "lwg__psp").is_empty() {
                self.children(last, "lwg__psp").into_iter().for_each(|marker| self.arcs[marker].head = first);
            }
        }
    }

    fn copula(&mut self, id: usize) {
        let nominal = |&node: &usize| !self.arcs[node].clause;
        let complement = self.children(id, "k1s").into_iter().rfind(nominal);
        let alone = || {
            self.children(id, "k1")
                .into_iter()
                .rfind(nominal)
                .filter(|&karta| self.sentence.token(karta).xpos != "VM" && self.children(id, "pof").is_empty())
        };
        if let Some(predicate) = complement.or_else(alone) {
            let negations = self.children(id, "lwg__neg");
            self.promote(id, predicate, "cop");
            negations.into_iter().for_each(|negation| self.arcs[negation].head = id);
        }
    }
}
