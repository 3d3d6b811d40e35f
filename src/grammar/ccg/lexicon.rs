//! A category for each word, read off a Paninian tree.

use std::ops::RangeInclusive;

use super::category::{Category, Side};
use crate::grammar::WORD_LISTS;
use crate::text::lists::Words;
use crate::tree::chunks::vibhakti;
use crate::tree::{Sentence, shape};

/// Relations that a head subcategorises for. The paper does not publish its list.
const ARGUMENTS: &[&str] = &["k1", "k1s", "k2", "k2g", "k2p", "k2s", "k4", "k4a", "pk1", "jk1", "mk1", "pof", "ccof"];
const CONJUNCT: &str = "ccof";
const RELATIVE_WORDS: Words = Words::named(WORD_LISTS, "relative");

/// A word, or the words of a compound postposition, of which the last stands for all.
pub struct Entry<'a> {
    pub words: RangeInclusive<usize>,
    pub category: Category<'a>,
}

pub struct Lexicon<'a> {
    sentence: &'a Sentence,
    /// Whether noun phrases keep their case.
    is_fine: bool,
    /// The tree's heads, with each list made binary.
    pub wanted: Vec<usize>,
    /// The heads that categories are read off, which differ from those where an adjunct was lifted.
    pub heads: Vec<usize>,
    labels: Vec<&'a str>,
}

impl<'a> Lexicon<'a> {
    pub fn new(sentence: &'a Sentence, is_fine: bool) -> Self {
        let labels = std::iter::once("").chain(sentence.tokens.iter().map(|token| token.label.as_str())).collect();
        let mut lexicon = Self { sentence, is_fine, wanted: Vec::new(), heads: sentence.heads(), labels };
        sentence.ids().for_each(|id| lexicon.make_list_binary(id));
        lexicon.wanted.clone_from(&lexicon.heads);
        lexicon
    }

    /// Each comma in a list becomes the conjunction of all before it and the conjunct after it.
    fn make_list_binary(&mut self, conjunction: usize) {
        let listed: Vec<_> = self.conjuncts(conjunction).into_iter().filter(|&id| id < conjunction).collect();
        let Some((&first, rest)) = listed.split_first() else { return };
        let (mut joined, mut previous) = (first, first);
        for &next in rest {
            let is_between = |&id: &usize| self.sentence.token(id).form == "," && self.is_punctuation(id);
            let next_starts =
                (previous..=next).find(|&id| !self.is_punctuation(id) && shape::dominates(&self.heads, next, id));
            let Some(comma) = (previous..next_starts.unwrap_or(next)).rfind(is_between) else { return };
            self.heads[comma] = conjunction;
            self.labels[comma] = CONJUNCT;
            self.heads[joined] = comma;
            self.heads[next] = comma;
            (joined, previous) = (comma, next);
        }
    }

    /// An adjunct that other words cut off from its head, such as a relative clause after the verb, modifies the
    /// nearest word above that it can reach. The paper does not say what it does with these.
    pub fn lift_adjuncts(&mut self) {
        let is_cut_off = |lexicon: &Self, id: usize| {
            let can_rise = lexicon.is_adjunct(id) && lexicon.heads[lexicon.heads[id]] != 0;
            let mut between = shape::gap(&lexicon.heads, id);
            can_rise && lexicon.labels[id] != "lwg__psp" && between.any(|word| !lexicon.is_punctuation(word))
        };
        while let Some(id) = self.sentence.ids().find(|&id| !self.is_punctuation(id) && is_cut_off(self, id)) {
            self.heads[id] = self.heads[self.heads[id]];
        }
    }

    fn children(&self, head: usize) -> impl DoubleEndedIterator<Item = usize> {
        self.sentence.ids().filter(move |&id| self.heads[id] == head)
    }

    pub fn is_punctuation(&self, id: usize) -> bool {
        self.labels[id] == "rsym" && self.heads[id] != 0 && self.children(id).next().is_none()
    }

    fn is_adjunct(&self, id: usize) -> bool {
        self.heads[id] != 0 && !ARGUMENTS.contains(&self.labels[id])
    }

    fn conjuncts(&self, id: usize) -> Vec<usize> {
        self.children(id).filter(|&child| self.labels[child] == CONJUNCT).collect()
    }

    fn is_coordination(&self, id: usize) -> bool {
        self.conjuncts(id).len() > 1
    }

    /// The word whose chunk gives a phrase its type: for a coordination, the last conjunct's.
    fn core(&self, id: usize) -> usize {
        match self.conjuncts(id)[..] {
            [_, .., last] => self.core(last),
            _ => id,
        }
    }

    fn atom(&self, id: usize) -> Category<'a> {
        Category::atom(self.sentence.token(self.core(id)).chunk())
    }

    fn is_postposition(&self, id: usize) -> bool {
        self.labels[id] == "lwg__psp" && self.heads[id] < id && self.children(id).next().is_none()
    }

    /// The relative word that opens the clause of `verb`, if it is a phrase by itself.
    fn relative_word(&self, verb: usize) -> Option<usize> {
        let is_own = |&id: &usize| !self.is_punctuation(id) && shape::dominates(&self.heads, verb, id);
        let first = (1..verb).filter(|_| self.labels[verb].ends_with("__relc")).find(is_own)?;
        let is_alone = self.heads[first] == verb && self.children(first).all(|child| self.is_punctuation(child));
        (is_alone && RELATIVE_WORDS.contains(&self.sentence.token(first).lemma)).then_some(first)
    }

    /// The postposition or relative word that gives a phrase its role, so that its head keeps a plain category.
    fn carrier(&self, id: usize) -> Option<usize> {
        if self.is_coordination(id) {
            return None;
        }
        self.relative_word(id).or_else(|| self.children(id).rfind(|&child| self.is_postposition(child)))
    }

    /// The category of the whole phrase that a word heads.
    fn phrase(&self, id: usize) -> Category<'a> {
        let head = self.heads[id];
        if self.labels[id] == CONJUNCT && head != 0 && self.is_coordination(head) {
            return self.phrase(head);
        }
        if self.is_adjunct(id) {
            let is_outside = self.carrier(head).is_some_and(|carrier| head < carrier && carrier < id);
            // An adjunct of an adjunct thus shares its category, and composes with it.
            let modified = Category::atom(if is_outside { self.phrase(head) } else { self.base(head) }.result);
            return modified.clone().with(Side::towards(head, id), modified, None);
        }
        let atom = self.atom(id);
        let case = vibhakti(self.sentence.token(self.core(id)).feat("vib"));
        Category { case: (self.is_fine && atom.result == "NP" && case != "0").then_some(case), ..atom }
    }

    /// The category that a word has once it has its arguments.
    fn base(&self, id: usize) -> Category<'a> {
        if self.carrier(id).is_some() { self.atom(id) } else { self.phrase(id) }
    }

    /// Arguments on the right are taken first, and on each side the nearest.
    fn with_arguments(&self, id: usize) -> Category<'a> {
        let arguments = || self.children(id).filter(|&child| !self.is_adjunct(child));
        let in_order = arguments().filter(|&child| child < id).chain(arguments().rev().filter(|&child| child > id));
        in_order.fold(self.base(id), |category, child| {
            category.with(Side::towards(child, id), self.phrase(child), Some(id))
        })
    }

    fn category(&self, id: usize) -> Category<'a> {
        let head = self.heads[id];
        if self.is_punctuation(id) {
            return Category::atom(if self.sentence.token(id).form == "," { "," } else { "." });
        }
        if head == 0 || self.carrier(head) != Some(id) {
            return self.with_arguments(id);
        }
        let mut taken = self.atom(head);
        if !self.is_adjunct(id) {
            taken = taken.with(Side::Left, self.phrase(id), None);
        }
        self.phrase(head).with(Side::towards(head, id), taken, None)
    }

    pub fn entries(&self) -> Vec<Entry<'a>> {
        let is_compound = |&a: &usize, &b: &usize| {
            self.is_postposition(a) && self.is_postposition(b) && self.heads[a] == self.heads[b]
        };
        let ids: Vec<_> = self.sentence.ids().collect();
        let entry =
            |run: &[usize]| Entry { words: run[0]..=run[run.len() - 1], category: self.category(run[run.len() - 1]) };
        ids.chunk_by(is_compound).map(entry).collect()
    }
}
