//! Filling a frame's slots: with whom or what, in which words, and whether aloud.

use super::Generator;
use super::clause::{Asked, Draft, Part, Plan};
use super::draw::Weights;
use super::lexicon::Slot;
use super::phrase::Phrase;
use super::referent::Referent;
use super::tense::Tense;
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
fn unsaid_rate(subject: &Referent, tense: &Tense) -> f32 {
    if tense.is_imperative() {
        0.85
    } else if tense.is_inability() {
        0.25
    } else if tense.passive {
        0.65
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
        let asked = draft.asked == Some(Asked::Slot(index)) && given.is_none() && slot.label != "pof";
        let dispensable = given.is_none() && !asked;
        if slot.optional && dispensable && self.chance(0.62) {
            return;
        }
        if let Some(word) = self.place_word(slot, asked)
            && given.is_none()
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
        if slot.label == "r6-k2" {
            self.add_owner(draft, slot, &referent);
            return;
        }

        self.reflexive = !is_subject;
        let marker = self.marker(slot, &referent, draft);
        let filled = self.fill(slot, &referent, &marker);
        draft.agreement = draft.agreement.or(filled.agreement);
        if is_subject && (plan.silent || (dispensable && self.chance(unsaid_rate(&referent, &draft.tense)))) {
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
        let any_object = slot.label == "k2" && !slot.classes.contains("human") && self.chance(0.06);
        let classes = if any_object { "object" } else { slot.classes };
        match given {
            Some(referent) => referent.clone(),
            None => self.participant(classes, slot.label),
        }
    }

    /// "Which one", "who" or "what" for the referent.
    fn questioned(&mut self, referent: Referent) -> Referent {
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
        let may_coordinate = referent.pronoun.is_none() && referent.determiner.is_none() && slot.label != "pof";
        let phrase = if may_coordinate && self.chance(0.05) {
            agreement.plural |= referent.noun.is_animate();
            self.coordination(referent, slot.classes, marker)
        } else if slot.label == "pof" {
            referent.bare_noun(false)
        } else if matches!(slot.label, "k2p" | "k7t") && self.chance(0.7) {
            referent.bare_noun(true).marked(marker)
        } else {
            self.noun_phrase(referent, marker)
        };
        let controls_verb = marker.is_empty() && matches!(slot.label, "k1" | "pk1" | "k2" | "pof");
        Filled { phrase, agreement: controls_verb.then_some(agreement) }
    }
}
