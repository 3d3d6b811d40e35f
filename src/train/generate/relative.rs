//! Relative clauses with जो, and the main clauses that share a referent with them.

use super::Generator;
use super::clause::{Fixed, Plan};
use super::draw::Weights;
use super::frame::{Frame, Slot};
use super::phrase::Phrase;
use super::referent::Referent;

/// The label of जो in its own clause.
const RELATIVISED: Weights<&str> = &[(3, "k1"), (2, "k2"), (1, "k4")];

struct MainClause {
    phrase: Phrase,
    /// The label of the shared referent in this clause.
    role: &'static str,
}

impl Generator<'_> {
    pub(super) fn relative(&mut self) -> Phrase {
        let label = self.weighted(RELATIVISED);
        let frame = self.frame(|frame| frame.has_agent() && frame.slot(label).is_some());
        let shared = self.referent(frame.slot(label).map_or("human", |slot| slot.classes));
        // A correlative comes first, and a bare pronoun answers it: जो लड़का आया, वह…
        let correlative = self.chance(0.6) || shared.noun.is_proper();

        let noun_inside = correlative && !shared.noun.is_proper() && self.chance(0.7);
        let inside =
            if noun_inside { shared.clone().with_determiner("जो") } else { shared.clone().with_pronoun("जो") };
        let relative = self.clause_about(frame, label, inside);

        let that = if shared.agreement.plural { "वे" } else { "वह" };
        let outside = if correlative { shared.with_pronoun(that) } else { shared.with_determiner(that) };
        let main = self.main_clause(outside);
        self.attach_relative(main, relative, correlative)
    }

    fn clause_about(&mut self, frame: &Frame, label: &'static str, referent: Referent) -> Phrase {
        let plan = Plan { fixed: Some(Fixed { label, referent }), ..Plan::default() };
        self.deeper(|this| this.clause(frame, plan))
    }

    fn main_clause(&mut self, shared: Referent) -> MainClause {
        if self.chance(0.4) {
            let plan = Plan { subject: Some(shared), ..Plan::default() };
            return MainClause { phrase: self.deeper(|this| this.copular_clause(plan)), role: "k1" };
        }
        let animate = shared.noun.is_animate();
        let role = if animate && self.chance(0.75) { "k1" } else { "k2" };
        let suits = |slot: &Slot| slot.label == role && (role == "k1" || slot.classes.contains("being") == animate);
        let frame = self.frame(|frame| frame.has_agent() && frame.slots.iter().any(suits));
        MainClause { phrase: self.clause_about(frame, role, shared), role }
    }

    /// Puts the relative clause first if it is a correlative, and otherwise after its noun or last.
    fn attach_relative(&mut self, main: MainClause, mut relative: Phrase, correlative: bool) -> Phrase {
        let MainClause { mut phrase, role } = main;
        let Some(noun) = phrase.dependent(role) else { return phrase };
        let place = if correlative {
            0
        } else if self.chance(0.5) {
            phrase.end_of(noun)
        } else {
            phrase.len()
        };
        let is_last = place == phrase.len();
        if !is_last {
            relative = self.maybe_comma(relative);
        }
        let comma_head = if is_last { phrase.head } else { noun };
        phrase = phrase.insert(place, noun, "nmod__relc", relative);
        if !correlative && self.chance(0.5) {
            phrase = phrase.insert(place, comma_head, "rsym", Phrase::particle(",", "SYM"));
        }
        phrase
    }
}
