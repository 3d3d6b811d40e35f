//! Every पदबंध: two or more words of one clause that together do the work of one.

use super::clause::Clause;
use super::{governor, role};
use crate::school::{phrase, verb_form};
use crate::tree::{Sentence, Token};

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
    /// Token `id` with its dependents in this clause.
    fn span(&self, id: usize) -> Vec<usize> {
        self.sentence.subtree(id).into_iter().filter(|id| self.clause.ids.contains(id)).collect()
    }

    /// A word with only a case marker is one पद, and no पदबंध.
    fn add(&mut self, mut ids: Vec<usize>, kind: PhraseKind) {
        ids.sort_unstable();
        let is_case_marker =
            |id: usize| self.sentence.token(id).xpos == "PSP" && self.sentence.token(id).form.chars().count() <= 3;
        let count = ids.iter().filter(|&&id| !self.sentence.token(id).is_punctuation() && !is_case_marker(id)).count();
        if count > 1 && self.found.iter().all(|other| other.ids != ids) {
            self.found.push(Phrase { ids, kind });
        }
    }

    fn verb(&mut self, id: usize) {
        let sentence = self.sentence;
        let group = verb_form::group_ids(sentence, id);
        let Some(&last) = group.last() else { return };
        self.add((id..=last).collect(), PhraseKind::Verb);
        // With the noun of a conjunct verb, or the participle in उठता चला गया.
        let Some(before) = id.checked_sub(2).map(|at| &sentence.tokens[at]) else { return };
        let is_lone_verb = before.xpos == "VM" && !before.form.ends_with("कर");
        if before.head == Some(id) && (before.label == "pof" || is_lone_verb) {
            self.add((id - 1..=last).collect(), PhraseKind::Verb);
        }
    }

    fn nominal(&mut self, id: usize, kind: PhraseKind) {
        let sentence = self.sentence;
        let span = self.span(id);
        let marker = phrase::postposition(sentence, id);
        let modifiers: Vec<_> = span.iter().copied().filter(|&other| other < id).collect();
        let is_adverbial = matches!(role(sentence, id), "k7t" | "adv") || sentence.token(id).xpos == "NST";
        if is_adverbial || (marker.contains('_') && role(sentence, id).starts_with("k7")) {
            self.add(span.clone(), PhraseKind::Adverb);
        }
        if role(sentence, id) == "r6"
            && sentence.token(id).xpos != "NNP"
            && phrase::sort(sentence, id) != Some("person")
        {
            self.add(span.clone(), PhraseKind::Adjective);
        }
        let is_closing =
            |other: usize| other > id && matches!(sentence.token(other).label.as_str(), "lwg__psp" | "lwg__rp");
        self.add(span.into_iter().filter(|&other| !is_closing(other)).collect(), kind);
        if modifiers.last().is_some_and(|&last| sentence.token(last).label != "pof__cn") {
            self.add(modifiers, PhraseKind::Adjective);
        }
    }

    /// "X से Y तक", "X में से कुछ" and a noun with its name, whose two halves the tree may not join.
    fn pair(&mut self, id: usize) {
        let sentence = self.sentence;
        let token = sentence.token(id);
        let first = self.span(id);
        let marker = phrase::postposition(sentence, id);
        let after = first.last().map_or(id, |last| last + 1);
        let is_pronoun = |token: &Token| matches!(token.xpos.as_str(), "PRP" | "QF" | "QC" | "WQ");
        if marker == "में_से" && sentence.tokens.get(after - 1).is_some_and(is_pronoun) {
            return self.add([first, vec![after]].concat(), PhraseKind::Pronoun);
        }
        let Some(next) = sentence.ids().find(|&other| other > id && sentence.token(other).head == token.head) else {
            return;
        };
        let is_repeated_role = matches!(token.label.as_str(), "k1" | "k2") && sentence.token(next).label == token.label;
        let kind = match marker.as_str() {
            "से" if phrase::postposition(sentence, next) == "तक" => PhraseKind::Adverb,
            "-" if is_repeated_role && next == after && token.xpos == "NN" => PhraseKind::Noun,
            _ => return,
        };
        self.add([first, self.span(next)].concat(), kind);
    }

    fn visit(&mut self, id: usize) {
        let sentence = self.sentence;
        // A conjunction is of the class of what it joins.
        let core = sentence.child(id, "ccof").unwrap_or(id);
        let describes_noun = governor(sentence, id).is_some_and(|head| sentence.token(head).xpos != "VM");
        let is_argument = matches!(role(sentence, id), "k1" | "k2");
        self.pair(id);
        match sentence.token(core).xpos.as_str() {
            "VM" if id == self.clause.head => self.verb(id),
            "VM" if core == self.clause.head || !self.clause.ids.contains(&core) => {}
            "VM" if describes_noun => self.add(self.span(id), PhraseKind::Adjective),
            "VM" if is_argument => self.add(self.span(id), PhraseKind::Noun),
            "VM" | "RB" => self.add(self.span(id), PhraseKind::Adverb),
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
