//! Participles, and adjectives with a complement, that stand before a noun or pronoun.

use super::Generator;
use super::draw::Weights;
use super::frame::{Frame, Slot};
use super::lexicon::{Noun, pick};
use super::non_finite::with_hua;
use super::phrase::Phrase;
use super::predicate::Predicate;
use super::referent::Referent;
use super::verb_group::verb;
use crate::text::inflect::{Agreement, Form, adjective};

#[derive(Clone, Copy)]
enum Kind {
    /// गाने वाली लड़की.
    Doer,
    /// गाती हुई लड़की.
    Doing,
    /// छत पर बैठी लड़की, साबुन से धोई हुई कमीज़.
    Done,
    /// पिंजरे में बंद तोता.
    State,
    /// शहद से भी मीठा आम.
    Compared,
}

const KINDS_FOR_BEINGS: Weights<Kind> = &[(4, Kind::Doer), (4, Kind::Doing), (1, Kind::Done), (2, Kind::State)];

const KINDS_FOR_THINGS: Weights<Kind> = &[(9, Kind::Done), (1, Kind::Compared)];

/// A place, source or means, which a participle may keep.
fn circumstance(frame: &Frame) -> Option<&Slot> {
    frame.slots.iter().find(|slot| matches!(slot.label, "k7p" | "k5" | "k3" | "rh") && !slot.is_clause())
}

impl Generator<'_> {
    /// `noun` with an attribute before it, if one suits it.
    pub(super) fn with_attribute(&mut self, noun: Phrase, referent: &Referent, oblique: bool) -> Phrase {
        let with = Agreement { plural: referent.agreement.plural || oblique, ..referent.agreement };
        match self.weighted(if referent.noun.is_animate() { KINDS_FOR_BEINGS } else { KINDS_FOR_THINGS }) {
            Kind::Doer => {
                let doer = Phrase::word(&adjective("वाला", with, false), "वाला", "PSP", "");
                noun.before("nmod", self.gerund(Form::Oblique).after("lwg__psp", doer))
            }
            Kind::Doing => {
                let subject = Referent { agreement: with, ..referent.clone() };
                let action = self.non_finite(Form::Habitual, "VGNF", Some(subject));
                noun.before("nmod__k1inv", with_hua(action, with))
            }
            Kind::Done => self.with_perfective_participle(noun, &referent.noun, with),
            Kind::State => self.with_state(noun, with),
            Kind::Compared => {
                let rival = self.complement(&Slot::new("jjmod", Some("से"), referent.noun.class));
                let rival = rival.after("lwg__rp", Phrase::particle("भी", "RP"));
                let lemma = self.word(referent.noun.adjectives());
                let quality = Phrase::word(&adjective(lemma, with, false), lemma, "JJ", "JJP");
                noun.before("nmod", quality.before("jjmod", rival))
            }
        }
    }

    fn with_perfective_participle(&mut self, phrase: Phrase, noun: &Noun, with: Agreement) -> Phrase {
        let transitive = !noun.is_animate() && self.chance(0.5);
        let lexicon = self.lexicon;
        let suits = |frame: &Frame| {
            let described = frame.slot(if transitive { "k2" } else { "k1" });
            frame.ergative == transitive
                && !frame.experiencer
                && (!noun.is_animate() || circumstance(frame).is_some_and(|slot| !slot.optional))
                && described.is_some_and(|slot| lexicon.admits(slot.classes, noun))
        };
        if !lexicon.frames.iter().any(suits) {
            return phrase;
        }
        let frame = self.frame(suits);
        let stem = self.verb_entry(frame);
        if !Predicate::parse(stem).is_one_word() {
            return phrase;
        }

        let mut participle = verb(stem, Form::Perfective, with, false, "VGNF");
        let kept = circumstance(frame).filter(|slot| !slot.optional || self.chance(0.6));
        if let Some(slot) = kept {
            participle = participle.before(slot.label, self.complement(slot));
        }
        if kept.is_none() || self.chance(0.35) {
            participle = with_hua(participle, with);
        } else if transitive && self.chance(0.4) {
            participle = participle.after("lwg__vaux", verb("जा", Form::Perfective, with, false, ""));
        }
        phrase.before(if transitive { "nmod__k2inv" } else { "nmod__k1inv" }, participle)
    }

    fn with_state(&mut self, noun: Phrase, with: Agreement) -> Phrase {
        let state = pick(&mut self.rng, &self.lexicon.states);
        let complement = self.complement(&state.slots[1]);
        noun.before("nmod", self.state_adjective(state, with).before("jjmod", complement))
    }

    pub(super) fn state_adjective(&mut self, state: &Frame, with: Agreement) -> Phrase {
        let lemma = self.verb_entry(state);
        Phrase::word(&adjective(lemma, with, false), lemma, "JJ", "JJP")
    }

    /// A phrase for a slot that takes से, में or पर.
    fn complement(&mut self, slot: &Slot) -> Phrase {
        let referent = Referent { plain: self.chance(0.7), ..self.referent(slot.classes) };
        let usual = if slot.takes_se() { "से" } else { self.simple_locative(&referent.noun) };
        self.noun_phrase(&referent, slot.marker.unwrap_or(usual))
    }
}
