//! Clauses: a frame's verb, slots and adjuncts brought together and put in order.

use super::Generator;
use super::frame::Frame;
use super::phrase::Phrase;
use super::predicate::Predicate;
use super::referent::Referent;
use super::tense::{KartaCase, Tense};
use crate::text::inflect::{Agreement, Form, Person};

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
    pub karta_case: KartaCase,
    /// The label of a part that is never left out.
    pub shown: Option<&'static str>,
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
    /// That of the phrase which a conjunct adjective describes.
    pub described: Option<Agreement>,
    /// Those of the speakers and hearers that already fill a slot.
    pub persons: Vec<Person>,
    /// The genitive that depends on the conjunct noun: राम की in राम की मदद करना.
    pub owner: Option<Phrase>,
}

impl Draft<'_> {
    /// Inserts `part` at `place`, or last if there are not so many parts.
    pub fn insert(&mut self, place: usize, part: Part) {
        self.parts.insert(place.min(self.parts.len()), part);
    }

    /// Puts the part with this label first.
    pub fn bring_forward(&mut self, label: &str) {
        if let Some(at) = self.parts.iter().position(|part| part.label == label) {
            self.parts[..=at].rotate_right(1);
        }
    }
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
        let frame = self.frame(|frame| {
            let fits_inside = !frame.holds_clause() && (!brief || frame.slots.len() == 1);
            fits_inside && (!shares_subject || frame.has_agent())
        });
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
        let mut draft = Draft {
            frame,
            tense,
            asked,
            parts: Vec::new(),
            agreement: None,
            described: None,
            persons: Vec::new(),
            owner: None,
        };

        for index in 0..frame.slots.len() {
            self.fill_slot(&mut draft, index, &plan);
        }
        draft.agreement = draft.agreement.or(self.conjunct_agreement(&predicate, frame));
        if plan.shown == Some("k1u") {
            self.add_comparison(&mut draft);
        } else {
            self.add_adjuncts(&mut draft);
        }
        self.reflexive = false;
        self.maybe_open_with_cause(&mut draft);
        self.maybe_demote_agent(&mut draft);
        if asked == Some(Asked::Circumstance) {
            draft.parts.push(self.question_adverbial());
        }
        self.maybe_order_by_infinitive(&mut draft);

        let mut verb = self.agreeing_verb(&predicate.stem, &draft);
        if let Some(word) = predicate.conjunct {
            verb = verb.before("pof", self.conjunct_phrase(word, &mut draft));
        }
        for extra in plan.extra {
            let place = if self.chance(0.35) { 0 } else { 1 };
            draft.insert(place, extra);
        }
        if draft.tense.is_finite() { self.arrange(verb, draft.parts) } else { in_order(draft.parts, verb) }
    }

    fn clause_tense(&mut self, frame: &Frame, predicate: &Predicate, plan: &Plan) -> Tense {
        let mut tense = match &plan.tense {
            Some(tense) => tense.clone(),
            None if plan.karta_case == KartaCase::Any && self.states_a_rule(frame, predicate) => {
                Tense::present_habitual()
            }
            None => {
                let may_order = plan.may_order && plan.subject.is_none();
                self.tense_with(plan.karta_case, frame, predicate.inflected(), may_order)
            }
        };
        if let Some(follower) = predicate.follower {
            tense.under(Form::Stem, follower);
        }
        tense
    }

    /// A lasting state, and often the effect of an action, is told as a general truth: टहलने से मन ख़ुश रहता है.
    fn states_a_rule(&mut self, frame: &Frame, predicate: &Predicate) -> bool {
        let lasts = predicate.conjunct.is_some() && predicate.stem == "रह";
        lasts || (frame.holds_clause() && self.chance(0.45))
    }

    fn asked(&mut self, frame: &Frame) -> Asked {
        let index = self.rng.usize(..frame.slots.len() + 1);
        match frame.slots.get(index) {
            Some(slot) if slot.label != "pof" && !slot.is_clause() => Asked::Slot(index),
            _ => Asked::Circumstance,
        }
    }

    /// What befalls a thing is as often told cause first: धूप से कपड़े सूख गए.
    fn maybe_open_with_cause(&mut self, draft: &mut Draft) {
        let rate = if draft.frame.subject().takes_beings() { 0.25 } else { 0.55 };
        for label in ["k5", "k3", "rh"] {
            let applies = label == "rh" || !draft.frame.has_agent();
            if applies && draft.frame.slot(label).is_some() && self.chance(rate) {
                draft.bring_forward(label);
            }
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
