//! Clauses: a frame's verb, slots and adjuncts brought together and put in order.

use super::Generator;
use super::lexicon::Frame;
use super::phrase::Phrase;
use super::referent::Referent;
use super::tense::Tense;
use crate::text::inflect::{Agreement, Form};

/// A dependent of the verb, with its label.
#[derive(Clone)]
pub struct Part {
    pub label: &'static str,
    pub phrase: Phrase,
}

impl Part {
    pub fn new(label: &'static str, phrase: Phrase) -> Self {
        Self { label, phrase }
    }

    fn is_movable(&self) -> bool {
        !matches!(self.label, "pof" | "k2s" | "k1s" | "pk1" | "jk1" | "mk1")
    }
}

pub fn has_part(parts: &[Part], label: &str) -> bool {
    parts.iter().any(|part| part.label == label)
}

/// A referent that the slot with this label must take.
pub struct Fixed {
    pub label: &'static str,
    pub referent: Referent,
}

/// What the sentence around a clause asks of it.
#[derive(Default)]
pub struct Plan {
    /// The karta, or whichever slot comes first in the frame.
    pub subject: Option<Referent>,
    /// Leaves the subject unsaid.
    pub silent: bool,
    /// A tense in place of a random finite one.
    pub tense: Option<Tense>,
    /// Replaces one part with a question word.
    pub question: bool,
    pub may_order: bool,
    pub fixed: Option<Fixed>,
    pub extra: Vec<Part>,
}

/// What a question asks about.
#[derive(Clone, Copy, PartialEq)]
pub enum Asked {
    /// The frame's slot with this index.
    Slot(usize),
    /// When, why or how, which need no slot.
    Circumstance,
}

/// A clause whose dependents are being gathered.
pub struct Draft<'a> {
    pub frame: &'a Frame,
    pub tense: Tense,
    pub asked: Option<Asked>,
    pub parts: Vec<Part>,
    /// That of the first phrase that the verb can agree with.
    pub agreement: Option<Agreement>,
    /// The genitive that depends on the conjunct noun: राम की in राम की मदद करना.
    pub owner: Option<Phrase>,
}

impl Draft<'_> {
    /// Inserts `part` at `place`, or last if there are not so many parts.
    pub fn insert(&mut self, place: usize, part: Part) {
        self.parts.insert(place.min(self.parts.len()), part);
    }
}

struct Predicate {
    /// बंद in बंद करना.
    conjunct: Option<&'static str>,
    stem: String,
    /// जा in ले जाना.
    follower: Option<&'static str>,
}

impl Predicate {
    fn parse(entry: &'static str) -> Self {
        let (conjunct, verbs) = match entry.split_once('+') {
            Some((conjunct, verbs)) => (Some(conjunct), verbs),
            None => (None, entry),
        };
        match verbs.split_once('~') {
            Some((stem, follower)) => Self { conjunct, stem: stem.to_owned(), follower: Some(follower) },
            None => Self { conjunct, stem: verbs.to_owned(), follower: None },
        }
    }
}

/// The noun or adjective of a conjunct verb.
fn conjunct_phrase(word: &str, frame: &Frame, owner: Option<Phrase>) -> Phrase {
    let noun = Phrase::word(word, word, "NN", "NP");
    if let Some(owner) = owner {
        return noun.before("r6-k2", owner);
    }
    let describes_a_thing = frame.slots.iter().any(|slot| matches!(slot.label, "k1" | "k2") && slot.classes != "human");
    if describes_a_thing { Phrase::word(word, word, "JJ", "JJP") } else { noun }
}

impl Generator<'_> {
    /// A clause with होना, or with any frame that suits the plan.
    pub(super) fn any_clause(&mut self, plan: Plan) -> Phrase {
        let needs_frame = plan.tense.is_some() || plan.fixed.is_some() || plan.silent;
        if !needs_frame && self.chance(0.2) {
            return self.copular_clause(plan);
        }
        // A clause of two or three words is easily mistaken for a part of its neighbour, so many are shown.
        let brief = self.spare && self.depth > 0 && self.chance(0.5);
        let shares_subject = plan.subject.is_some() || plan.silent || !plan.extra.is_empty();
        let frame = self.frame(|frame| (!shares_subject || frame.has_agent()) && (!brief || frame.slots.len() == 1));
        self.clause(frame, plan)
    }

    /// A clause inside another, or beside it.
    pub(super) fn inner(&mut self, plan: Plan) -> Phrase {
        self.deeper(|this| this.any_clause(plan))
    }

    pub(super) fn clause(&mut self, frame: &Frame, plan: Plan) -> Phrase {
        let predicate = self.predicate(frame);
        let tense = self.clause_tense(frame, &predicate, &plan);
        let asked = plan.question.then(|| self.asked(frame));
        let mut draft = Draft { frame, tense, asked, parts: Vec::new(), agreement: None, owner: None };

        for index in 0..frame.slots.len() {
            self.fill_slot(&mut draft, index, &plan);
        }
        self.add_adjuncts(&mut draft);
        self.maybe_demote_agent(&mut draft);
        if asked == Some(Asked::Circumstance) {
            draft.parts.push(self.question_adverbial());
        }
        self.maybe_order_by_infinitive(&mut draft);

        let mut verb = self.agreeing_verb(&predicate.stem, &draft);
        if let Some(word) = predicate.conjunct {
            verb = verb.before("pof", conjunct_phrase(word, frame, draft.owner.take()));
        }
        for extra in plan.extra {
            let place = if self.one_in(5) { 0 } else { 1 };
            draft.insert(place, extra);
        }
        if draft.tense.is_finite() { self.arrange(verb, draft.parts) } else { in_order(draft.parts, verb) }
    }

    fn predicate(&mut self, frame: &Frame) -> Predicate {
        let mut predicate = Predicate::parse(self.verb_entry(frame));
        if predicate.conjunct.is_none() && frame.stems.len() > 2 && self.chance(0.07) {
            predicate.stem = self.invented_stem();
        }
        predicate
    }

    fn clause_tense(&mut self, frame: &Frame, predicate: &Predicate, plan: &Plan) -> Tense {
        let inflected = predicate.follower.unwrap_or(&predicate.stem);
        let mut tense = match &plan.tense {
            Some(tense) => tense.clone(),
            None => self.finite_tense(frame, inflected, plan.may_order && plan.subject.is_none()),
        };
        if let Some(follower) = predicate.follower {
            tense.under(Form::Stem, follower);
        }
        tense
    }

    fn asked(&mut self, frame: &Frame) -> Asked {
        let index = self.rng.usize(..frame.slots.len() + 1);
        if index < frame.slots.len() { Asked::Slot(index) } else { Asked::Circumstance }
    }

    /// A passive's karta often stands last, next to the verb.
    fn maybe_demote_agent(&mut self, draft: &mut Draft) {
        if draft.tense.passive && draft.parts.len() > 1 && draft.parts[0].label == "k1" && self.chance(0.6) {
            draft.parts.rotate_left(1);
        }
    }

    /// An infinitive can give an order: कल आना.
    fn maybe_order_by_infinitive(&mut self, draft: &mut Draft) {
        if draft.tense.is_imperative() && draft.tense.auxiliaries.is_empty() && self.chance(0.08) {
            draft.tense.first = Form::Infinitive;
            draft.agreement = None;
        }
    }

    fn agreeing_verb(&mut self, stem: &str, draft: &Draft) -> Phrase {
        let is_gerund = draft.tense.chunk == "VGNN";
        let agreement = if is_gerund { None } else { draft.agreement };
        self.verb_group(stem, &draft.tense, agreement.unwrap_or_default())
    }

    /// Puts the parts before a finite verb, sometimes with one out of order or after it.
    pub(super) fn arrange(&mut self, mut verb: Phrase, mut parts: Vec<Part>) -> Phrase {
        if parts.len() > 1 && self.chance(0.17) {
            let from = self.rng.usize(1..parts.len());
            if parts[from].is_movable() {
                let part = parts.remove(from);
                parts.insert(self.rng.usize(..from), part);
            }
        }
        if self.depth == 0 && !parts.is_empty() && self.chance(0.07) {
            let from = if self.chance(0.6) { 0 } else { self.rng.usize(..parts.len()) };
            if parts[from].is_movable() {
                let part = parts.remove(from);
                verb = verb.after(part.label, part.phrase);
            }
        }
        in_order(parts, verb)
    }

    pub(super) fn maybe_comma(&mut self, clause: Phrase) -> Phrase {
        if self.chance(0.55) { clause.then_mark(",") } else { clause }
    }
}

/// The parts as they are listed, then the verb.
pub fn in_order(parts: Vec<Part>, verb: Phrase) -> Phrase {
    parts.into_iter().rev().fold(verb, |verb, part| verb.before(part.label, part.phrase))
}
