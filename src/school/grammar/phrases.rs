//! Every पदबंध: two or more words of one clause that together do the work of one.

use super::clause::Clause;
use super::{governor, key, list, role};
use crate::grammar::phrase;
use crate::grammar::verb_form::{self, Ending, Group};
use crate::text::lists::Words;
use crate::tree::{Sentence, Token};

const CASE_MARKERS: Words = verb_form::list("case-markers");
const HUA: Words = verb_form::list("hua");
const ALL: Words = list("all");
const CARRYING: Words = list("carrying");
const MANNERS: Words = list("manners");
const HONORIFICS: Words = list("honorifics");
const PARTICIPANT_MARKERS: Words = list("participant-markers");

named_enum! {
    pub enum PhraseKind ("पदबंध") {
        Noun = "संज्ञा",
        Pronoun = "सर्वनाम",
        Adjective = "विशेषण",
        Verb = "क्रिया",
        Adverb = "क्रियाविशेषण",
    }
}

pub struct Phrase {
    pub ids: Vec<usize>,
    pub kind: PhraseKind,
}

struct Finder<'a> {
    sentence: &'a Sentence,
    clause: &'a Clause,
    found: Vec<Phrase>,
}

impl Finder<'_> {
    /// Token `id` with those of its dependents in this clause that no other word parts from it.
    fn span(&self, id: usize) -> Vec<usize> {
        let subtree = self.sentence.subtree(id);
        let is_inside = |other: &usize| {
            self.clause.ids.contains(other) && (subtree.contains(other) || self.sentence.token(*other).is_punctuation())
        };
        let first = (1..=id).rev().take_while(is_inside).last().unwrap_or(id);
        let mut ids: Vec<_> = (first..self.sentence.ids().end).take_while(is_inside).collect();
        ids.retain(|&other| subtree.first() <= Some(&other) && Some(&other) <= subtree.last());
        ids
    }

    /// A word with only a case marker or a particle is one पद, and no पदबंध.
    fn add(&mut self, mut ids: Vec<usize>, kind: PhraseKind) {
        let sentence = self.sentence;
        let is_mark = |id: &usize| sentence.token(*id).is_punctuation();
        while ids.pop_if(|id| is_mark(id)).is_some() {}
        ids.drain(..ids.iter().take_while(|id| is_mark(id)).count());
        let is_case_marker = |id: usize| sentence.token(id).xpos == "PSP" && CASE_MARKERS.contains(&key(sentence, id));
        let is_slight =
            |id: usize| is_case_marker(id) || (sentence.token(id).xpos == "RP" && kind != PhraseKind::Adverb);
        let count = ids.iter().filter(|id| !is_mark(id) && !is_slight(**id)).count();
        if count > 1 && self.found.iter().all(|other| other.ids != ids) {
            self.found.push(Phrase { ids, kind });
        }
    }

    /// The verb group, then with each word before it that makes one verb with it: नहीं आया, याद आया, उठता चला गया.
    fn verb(&mut self, id: usize) {
        let sentence = self.sentence;
        let Some(group) = Group::of(sentence, id) else { return };
        let last = group.ids[group.ids.len() - 1];
        let joins = |&before: &usize| {
            let token = sentence.token(before);
            let is_carried = Group::of(sentence, before).is_some_and(|other| match other.last().ending {
                Ending::Bare => other.last().key != "कर",
                Ending::Conjunctive => before + 1 == id && (before == 1 || sentence.token(before - 1).form != "-"),
                _ => CARRYING.contains(group.stem()) && !HUA.contains(&other.last().key),
            });
            let is_part = token.label == "pof" && (before + 1 == id || sentence.children(before).next().is_none());
            let follows_verb = before > 1 && sentence.token(before - 1).xpos == "VM";
            let is_stress = token.xpos == "RP" && follows_verb && CARRYING.contains(group.stem());
            self.clause.ids.contains(&before) && (is_part || is_carried || is_stress || token.xpos == "NEG")
        };
        let first = (1..id).rev().take_while(joins).last().unwrap_or(id);
        for start in (first..=id).rev().filter(|&start| sentence.token(start).xpos != "RP") {
            self.add((start..=last).collect(), PhraseKind::Verb);
        }
    }

    /// Whether a noun's phrase, with its postpositions, tells when, where or how.
    fn is_adverbial(&self, id: usize) -> bool {
        let sentence = self.sentence;
        let core = phrase::core(sentence, id);
        let marker = phrase::postposition(sentence, id);
        let is_of_verb = governor(sentence, id).is_some_and(|head| sentence.token(head).xpos == "VM");
        let is_manner = MANNERS.contains(&key(sentence, core)) || phrase::sort(sentence, id) == Some("abstract");
        match role(sentence, id) {
            "k7t" | "adv" => true,
            _ if !is_of_verb || PARTICIPANT_MARKERS.contains(&marker) => false,
            // Books ask for a phrase that ends in a name as a noun's.
            "k7p" | "k7" if sentence.token(core).xpos == "NN" => true,
            _ => marker.contains('_') || sentence.token(core).xpos == "NST" || (marker == "से" && is_manner),
        }
    }

    fn nominal(&mut self, id: usize, kind: PhraseKind) {
        let sentence = self.sentence;
        let span = self.span(id);
        if self.is_adverbial(id) {
            self.add(span.clone(), PhraseKind::Adverb);
        }
        if sentence.token(id).label == "r6" && sentence.token(id).xpos != "NNP" && !phrase::is_being(sentence, id) {
            self.add(span.clone(), PhraseKind::Adjective);
        }
        let core = phrase::core(sentence, id);
        let is_closing = |&other: &usize| {
            let is_slight = matches!(sentence.token(other).label.as_str(), "lwg__psp" | "lwg__rp" | "nmod__emph");
            other > core && is_slight && !HONORIFICS.contains(&key(sentence, other))
        };
        if sentence.token(core).xpos != "NST" {
            self.add(span.iter().copied().take_while(|other| !is_closing(other)).collect(), kind);
        }
        if core == id {
            self.modifiers(span.into_iter().filter(|&other| other < id).collect());
        }
    }

    /// The words before a noun, with and without a leading एक, उस or मेरा. One of those and an adjective make no phrase.
    fn modifiers(&mut self, mut ids: Vec<usize>) {
        let sentence = self.sentence;
        while ids.pop_if(|id| sentence.token(*id).is_punctuation() || sentence.token(*id).label == "pof__cn").is_some()
        {
        }
        let points = |id: usize| matches!(sentence.token(id).xpos.as_str(), "DEM" | "PRP") || key(sentence, id) == "एक";
        let noun = ids.last().map(|last| last + 1);
        let pointers = ids.iter().take_while(|&&id| points(id) && sentence.token(id).head >= noun).count();
        let ends_in_pointer = ids.last().is_some_and(|&last| points(last) || sentence.token(last).xpos == "QF");
        if !ends_in_pointer && (pointers == 0 || ids.len() > pointers + 1) {
            self.add(ids.clone(), PhraseKind::Adjective);
            self.add(ids.split_off(pointers), PhraseKind::Adjective);
        }
    }

    /// The phrase of the same head that starts where this one ends.
    fn next_sister(&self, id: usize) -> Option<usize> {
        let after = self.span(id).last()? + 1;
        let head = self.sentence.token(id).head;
        let is_next =
            |&other: &usize| self.sentence.token(other).head == head && self.span(other).first() == Some(&after);
        self.clause.ids.iter().copied().filter(|&other| other > id).find(is_next)
    }

    /// Times that follow one another are one: कल शाम पाँच बजे.
    fn times(&mut self, id: usize) {
        let run = std::iter::successors(Some(id), |&time| self.next_sister(time));
        let times: Vec<_> = run.take_while(|&time| self.sentence.token(time).label == "k7t").collect();
        if times.len() > 1 {
            self.add(times.into_iter().flat_map(|time| self.span(time)).collect(), PhraseKind::Adverb);
        }
    }

    /// "X से Y तक", "X में से कुछ", "X से बड़ा" and a noun with its name: halves that the tree may not join.
    fn pair(&mut self, id: usize) {
        let sentence = self.sentence;
        let token = sentence.token(id);
        let first = self.span(id);
        let marker = phrase::postposition(sentence, id);
        let after = first.last().map_or(id, |last| last + 1);
        let is_pronoun = |token: &Token| matches!(token.xpos.as_str(), "PRP" | "QF" | "QC" | "WQ");
        let describes_next = |token: &Token| token.head == Some(after + 1) && phrase::is_being(sentence, after + 1);
        if marker == "में_से"
            && sentence.tokens.get(after - 1).is_some_and(|next| is_pronoun(next) && !describes_next(next))
        {
            return self.add([first, vec![after]].concat(), PhraseKind::Pronoun);
        }
        let Some(next) = self.next_sister(id) else { return };
        let kind = match (marker.as_str(), token.label.as_str(), sentence.token(next).label.as_str()) {
            ("से", ..) if phrase::postposition(sentence, next) == "तक" => PhraseKind::Adverb,
            ("से", ..) if token.xpos == "NST" && sentence.token(next).xpos == "NST" => PhraseKind::Adverb,
            ("से", "k7t", "adv") | (_, "k1u" | "adv", "adv") => PhraseKind::Adverb,
            ("से", "k1u", "k1s") if sentence.token(next).xpos == "JJ" => PhraseKind::Adjective,
            ("-", "k1", "k1") | ("-", "k2", "k2") if token.xpos == "NN" => PhraseKind::Noun,
            (_, "r6v", "k1") => PhraseKind::Noun,
            _ => return,
        };
        self.add([first, self.span(next)].concat(), kind);
    }

    fn visit(&mut self, id: usize) {
        let sentence = self.sentence;
        // A conjunction is of the class of what it joins.
        let core = phrase::core(sentence, id);
        let describes_noun = governor(sentence, id).is_some_and(|head| !sentence.token(head).xpos.starts_with('V'));
        let is_argument = matches!(role(sentence, id), "k1" | "k2");
        if id == self.clause.head {
            return self.verb(id);
        }
        if core == self.clause.head
            || !self.clause.ids.contains(&core)
            || matches!(&*sentence.token(id).label, "pof__cn" | "lwg__psp")
        {
            return;
        }
        self.pair(id);
        self.times(id);
        let is_participle = Group::of(sentence, core).is_some_and(|group| group.last().is_participle());
        let joins_adjective = sentence.children(id).any(|child| sentence.token(child).xpos == "JJ" && core != id);
        match sentence.token(core).xpos.as_str() {
            "NN" if joins_adjective && !is_argument && phrase::is_bare(sentence, id) => {
                self.add(self.span(id), PhraseKind::Adjective)
            }
            "VM" if describes_noun => self.add(self.span(id), PhraseKind::Adjective),
            "VM" if is_argument && !is_participle => self.add(self.span(id), PhraseKind::Noun),
            "VM" | "RB" => self.add(self.span(id), PhraseKind::Adverb),
            "NN" if sentence.token(id).label == "nmod"
                && governor(sentence, id).is_some_and(|head| sentence.token(head).xpos == "PRP") =>
            {
                self.add(self.span(id), PhraseKind::Adjective);
            }
            "NN" | "QC" | "QF" if is_argument && ALL.contains(&key(sentence, core)) => {
                self.nominal(id, PhraseKind::Pronoun)
            }

            "NN" | "NNP" | "NST" => self.nominal(id, PhraseKind::Noun),
            "PRP" | "WQ" => self.nominal(id, PhraseKind::Pronoun),
            "QF" | "QC" if is_argument => self.nominal(id, PhraseKind::Pronoun),
            "JJ" | "QF" if role(sentence, id) == "adv" => self.add(self.span(id), PhraseKind::Adverb),
            "JJ" | "QF" | "QC" | "QO" => self.add(self.span(id), PhraseKind::Adjective),
            _ => {}
        }
    }
}

/// Clause by clause; nested ones too.
pub fn phrases(sentence: &Sentence, clauses: &[Clause]) -> Vec<Phrase> {
    let in_clause = |clause| {
        let mut finder = Finder { sentence, clause, found: Vec::new() };
        for &id in &clause.ids {
            finder.visit(id);
        }
        finder.found
    };
    clauses.iter().flat_map(in_clause).collect()
}
