//! Clauses built round one thing that newspapers seldom show, or that is easily taken for something else.

use super::Generator;
use super::clause::{Fixed, Plan};
use super::draw::Weights;
use super::frame::{Frame, Slot};
use super::phrase::Phrase;
use super::referent::Referent;
use super::tense::{KartaCase, Tense};
use crate::text::inflect::Form;

#[derive(Clone, Copy)]
enum Focus {
    /// A frame that has this label, and says it.
    Karaka(&'static str),
    /// पत्र राम से लिखा गया.
    Passive,
    /// मुझसे बैठा नहीं जाता.
    Impersonal,
    /// मुझे जाना है.
    Obligation,
    /// राम श्याम को बुलाता है.
    Neighbours,
    /// हम एक नौकर खोज रहे हैं.
    BareObject,
    /// वह तमिल बोलता है.
    Language,
    /// राम मोहन से तेज़ दौड़ता है.
    Comparison,
    /// गाय को खाना दो.
    Lookalike,
}

const FOCUSES: Weights<Focus> = &[
    (15, Focus::Karaka("rh")),
    (13, Focus::Karaka("k3")),
    (9, Focus::Karaka("k5")),
    (7, Focus::Karaka("k4")),
    (4, Focus::Karaka("k4a")),
    (4, Focus::Karaka("jk1")),
    (4, Focus::Karaka("rd")),
    (4, Focus::Karaka("ras-k2")),
    (2, Focus::Karaka("ras-k1")),
    (15, Focus::Passive),
    (3, Focus::Impersonal),
    (5, Focus::Obligation),
    (7, Focus::Neighbours),
    (4, Focus::BareObject),
    (2, Focus::Language),
    (2, Focus::Comparison),
    (10, Focus::Lookalike),
];

/// The role of the second of two neighbours.
const NEIGHBOURS: Weights<&str> = &[(6, "k2"), (4, "k4"), (2, "k5"), (2, "ras-k1"), (1, "rt"), (1, "jk1")];

fn has_passive(frame: &Frame) -> bool {
    frame.has_agent() && frame.is_transitive()
}

impl Generator<'_> {
    pub(super) fn focused(&mut self) -> Phrase {
        match self.weighted(FOCUSES) {
            Focus::Karaka(label) => self.showing(label),
            Focus::Passive => self.with_karta_in(KartaCase::Agentive, has_passive),
            Focus::Impersonal => self.with_karta_in(KartaCase::Agentive, Frame::has_impersonal),
            Focus::Obligation => self.obligation(),
            Focus::Neighbours => self.neighbours(),
            Focus::BareObject => self.bare_object(),
            Focus::Language => self.language(),
            Focus::Comparison => self.comparison(),
            Focus::Lookalike => self.lookalike(),
        }
    }

    fn showing(&mut self, label: &'static str) -> Phrase {
        let frame = self.frame(|frame| frame.slot(label).is_some());
        self.clause(frame, Plan { shown: Some(label), may_order: true, ..Plan::default() })
    }

    fn with_karta_in(&mut self, karta_case: KartaCase, suits: impl Fn(&Frame) -> bool) -> Phrase {
        let frame = self.frame(suits);
        self.clause(frame, Plan { karta_case, ..Plan::default() })
    }

    /// Half have a verb and nothing else, since a lone सोना or खाना looks like a noun.
    fn obligation(&mut self) -> Phrase {
        let lone = self.chance(0.5);
        self.with_karta_in(KartaCase::Dative, |frame| frame.is_volitional() && (!lone || frame.slots.len() == 1))
    }

    /// Two people side by side in different roles, whom only the verb tells from one person with two names.
    fn neighbours(&mut self) -> Phrase {
        let passive = self.chance(0.3);
        let label = if passive { "k2" } else { self.weighted(NEIGHBOURS) };
        let frame = self.frame(|frame| {
            let has_two = frame.subject().takes_beings() && frame.subject().label != label;
            has_two
                && !frame.holds_clause()
                && frame.slot(label).is_some_and(|slot| slot.takes_beings())
                && (!passive || has_passive(frame))
        });
        let subject = Some(self.neighbour());
        let fixed = Some(Fixed { label, referent: self.neighbour() });
        let karta_case = if passive { KartaCase::Agentive } else { KartaCase::Direct };
        self.clause(frame, Plan { subject, fixed, karta_case, ..Plan::default() })
    }

    fn neighbour(&mut self) -> Referent {
        Referent { plain: true, ..self.referent("name,name,name,name,kin,person") }
    }

    /// A noun that is spelt like a verb. It is hardest to tell before a verb that is also an auxiliary.
    fn lookalike(&mut self) -> Phrase {
        let lexicon = self.lexicon;
        let noun = lexicon.lookalike(&mut self.rng);
        let admits = |slot: &&Slot| !matches!(slot.label, "pof" | "r6-k2") && lexicon.admits(slot.classes, &noun);
        let suits = |frame: &Frame| frame.slots.iter().any(|slot| admits(&slot));
        let is_hard = |frame: &Frame| suits(frame) && lexicon.lists("auxiliary", frame.stems[0]);
        let hard = self.chance(0.4) && lexicon.frames.iter().any(is_hard);
        let frame = if hard { self.frame(is_hard) } else { self.frame(suits) };
        let slot = frame.slots.iter().rfind(admits).expect("the frame was chosen for such a slot");

        let referent = Referent { plain: self.chance(0.8), ..self.referent_of(noun.clone()) };
        let is_order = frame.is_volitional() && slot.label != frame.subject().label && self.chance(0.35);
        let tense = is_order.then(|| Tense::finite(Form::Imperative));
        self.clause(frame, Plan { fixed: Some(Fixed { label: slot.label, referent }), tense, ..Plan::default() })
    }

    fn bare_object(&mut self) -> Phrase {
        let is_bare_being = |slot: &Slot| slot.is_bare() && matches!(slot.classes, "person" | "creature");
        let frame = self.frame(|frame| frame.slot("k2").is_some_and(is_bare_being));
        let mut object = self.referent(frame.slot("k2").map_or("person", |slot| slot.classes));
        let indefinite = !object.agreement.plural && self.chance(0.6);
        if indefinite {
            object = object.with_determiner("एक");
        }
        let fixed = Some(Fixed { label: "k2", referent: object });
        let subject = Some(self.pronoun_subject());
        self.clause(frame, Plan { subject, fixed, karta_case: KartaCase::Direct, ..Plan::default() })
    }

    fn pronoun_subject(&mut self) -> Referent {
        self.referent("human").with_pronoun(self.word("pronoun.personal"))
    }

    fn language(&mut self) -> Phrase {
        let frame = self.frame(|frame| frame.slot("k2").is_some_and(|slot| slot.classes.contains("language")));
        let subject = self.chance(0.5).then(|| self.pronoun_subject());
        self.clause(frame, Plan { subject, ..Plan::default() })
    }

    fn comparison(&mut self) -> Phrase {
        let frame = self.frame(|frame| frame.slots.len() == 1 && frame.is_volitional());
        self.clause(frame, Plan { shown: Some("k1u"), karta_case: KartaCase::Direct, ..Plan::default() })
    }
}
