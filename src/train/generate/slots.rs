//! Filling a frame's slots: with whom or what, in which words, and whether aloud.

use super::Generator;
use super::clause::{Asked, Draft, Part, Plan};
use super::draw::Weights;
use super::frame::Slot;
use super::phrase::Phrase;
use super::referent::Referent;
use crate::text::inflect::{Agreement, Person, adjective};

pub struct Filled {
    pub phrase: Phrase,
    /// What a verb can agree with, if the phrase is unmarked.
    pub agreement: Option<Agreement>,
}

#[derive(Clone, Copy)]
enum PlaceWord {
    /// यहाँ.
    Pronoun,
    /// बाहर.
    Noun,
}

const PLACE_WORDS: Weights<PlaceWord> = &[(1, PlaceWord::Pronoun), (1, PlaceWord::Noun)];

/// The referent that the plan has already chosen for a slot.
fn given<'a>(plan: &'a Plan, slot: &Slot, is_subject: bool) -> Option<&'a Referent> {
    match &plan.fixed {
        Some(fixed) if fixed.label == slot.label => Some(&fixed.referent),
        _ if is_subject => plan.subject.as_ref(),
        _ => None,
    }
}

/// How often a subject is left unsaid.
fn unsaid_rate(subject: &Referent, draft: &Draft) -> f32 {
    let tense = &draft.tense;
    if tense.is_imperative() {
        0.85
    } else if tense.passive && draft.frame.slot("k5").is_some_and(Slot::takes_beings) {
        // Alone, the source in राम से किताब ली गई would be read as the karta.
        0.0
    } else if tense.is_inability() {
        0.15
    } else if tense.passive {
        0.35
    } else if subject.agreement.person != Person::Third {
        0.06
    } else {
        0.0
    }
}

impl Generator<'_> {
    /// Adds the phrase for the frame's slot at `index`, unless it is left out.
    pub(super) fn fill_slot(&mut self, draft: &mut Draft, index: usize, plan: &Plan) {
        let slot = &draft.frame.slots[index];
        let is_subject = index == 0;
        let given = given(plan, slot, is_subject);
        let asked = draft.asked == Some(Asked::Slot(index)) && given.is_none();
        let dispensable = given.is_none() && !asked;
        let shown = plan.shown == Some(slot.label);
        // Two phrases in से, one of them the karta, are seldom said together.
        let crowded_out = draft.tense.karta_marker == "से" && slot.takes_se();
        if slot.optional && dispensable && !shown && (crowded_out || self.chance(0.62)) {
            return;
        }
        if slot.is_clause() {
            draft.parts.push(Part::new(slot.label, self.slot_clause(slot).marked("से")));
            return;
        }
        if let Some(word) = self.place_word(slot, asked)
            && given.is_none()
            && !shown
        {
            draft.parts.push(Part::new(slot.label, word));
            return;
        }

        let mut referent = self.slot_referent(slot, given);
        if is_subject && draft.tense.is_imperative() {
            referent = referent.with_pronoun(self.word("pronoun.ordered"));
        } else if asked {
            referent = self.questioned(referent);
        }
        // Hindi has no मैं मुझे.
        if referent.agreement.person != Person::Third {
            if draft.persons.contains(&referent.agreement.person) && given.is_none() {
                referent = self.referent(slot.classes);
            }
            draft.persons.push(referent.agreement.person);
        }
        if slot.label == "r6-k2" {
            self.add_owner(draft, slot, &referent);
            return;
        }

        self.reflexive = !is_subject;
        let marker = self.marker(slot, &referent, draft);
        let filled = self.fill(slot, &referent, &marker);
        draft.agreement = draft.agreement.or(filled.agreement);
        if matches!(slot.label, "k1" | "k2") {
            draft.described = filled.agreement;
        }
        if is_subject && (plan.silent || (dispensable && self.chance(unsaid_rate(&referent, draft)))) {
            return;
        }
        let opens_clause = referent.is_relative() && self.chance(0.9);
        let place = if opens_clause { 0 } else { draft.parts.len() };
        draft.insert(place, Part::new(slot.label, filled.phrase));
    }

    /// A place word such as यहाँ or कहाँ in place of a noun phrase, where the slot allows one.
    fn place_word(&mut self, slot: &Slot, asked: bool) -> Option<Phrase> {
        let word = match self.weighted(PLACE_WORDS) {
            _ if asked => Phrase::adverbial("कहाँ", "WQ"),
            PlaceWord::Pronoun => self.adverbial("place.pronoun", "PRP"),
            PlaceWord::Noun => self.adverbial("place.noun", "NST"),
        };
        let marker = match slot.label {
            "k7p" | "k2p" => "",
            "k5" if !slot.takes_beings() => "से",
            _ => return None,
        };
        (asked || self.chance(0.09)).then(|| word.marked(marker))
    }

    fn slot_referent(&mut self, slot: &Slot, given: Option<&Referent>) -> Referent {
        // Now and then any noun will do, so that the verb and the postposition are learnt as cues too.
        let any_object = slot.label == "k2" && !slot.takes_beings() && !slot.is_bare() && self.chance(0.04);
        let classes = if any_object { "object" } else { slot.classes };
        match given {
            Some(referent) => referent.clone(),
            None if slot.is_bare() || matches!(slot.label, "k1s" | "k2s") => self.referent(classes),
            None => {
                // An instrument or a cause is mostly a bare noun: चाकू से, बुख़ार से.
                let plain = matches!(slot.label, "k3" | "rh" | "ras-k2") && self.chance(0.5);
                Referent { plain, ..self.participant(classes, slot.label) }
            }
        }
    }

    /// "Which one", "who" or "what" for the referent.
    pub(super) fn questioned(&mut self, referent: Referent) -> Referent {
        if !referent.noun.is_proper() && referent.pronoun.is_none() && self.chance(0.3) {
            referent.with_determiner("कौन")
        } else if referent.noun.is_animate() {
            referent.with_pronoun("कौन")
        } else {
            referent.with_pronoun("क्या")
        }
    }

    /// The genitive of a conjunct noun, whose gender the slot gives in place of a postposition.
    fn add_owner(&mut self, draft: &mut Draft, slot: &Slot, owner: &Referent) {
        let possessed = Agreement { feminine: slot.marker == Some("f"), ..Agreement::default() };
        draft.owner = Some(self.noun_phrase(owner, &adjective("का", possessed, false)));
        draft.agreement = draft.agreement.or(Some(possessed));
    }

    /// The words for a referent in a slot.
    pub(super) fn fill(&mut self, slot: &Slot, referent: &Referent, marker: &str) -> Filled {
        let mut agreement = referent.agreement;
        let may_coordinate =
            referent.pronoun.is_none() && referent.determiner.is_none() && !referent.plain && slot.label != "pof";
        let phrase = if may_coordinate && self.chance(0.05) {
            agreement.plural |= referent.noun.is_animate();
            self.coordination(referent, slot.classes, marker)
        } else if slot.label == "pof" {
            let noun = referent.clone().singular();
            agreement = noun.agreement;
            noun.bare_noun(false)
        } else if matches!(slot.label, "k2p" | "k7t") && referent.determiner.is_none() && self.chance(0.7) {
            referent.clone().singular().bare_noun(true).marked(marker)
        } else {
            self.noun_phrase(referent, marker)
        };
        let controls_verb = marker.is_empty() && matches!(slot.label, "k1" | "pk1" | "k2" | "pof");
        Filled { phrase, agreement: controls_verb.then_some(agreement) }
    }
}
