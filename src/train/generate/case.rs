//! Case marking: which postpositions a slot takes.

use super::Generator;
use super::clause::Draft;
use super::frame::Slot;
use super::lexicon::Noun;
use super::referent::Referent;
use super::tense::Tense;

impl Generator<'_> {
    /// The postpositions for a referent in a slot, separated by spaces.
    pub(super) fn marker(&mut self, slot: &Slot, referent: &Referent, draft: &Draft) -> String {
        if slot.label == "k7p" && slot.marker.is_none() && referent.pronoun.is_none() && self.chance(0.18) {
            return self.compound_locative();
        }
        let usual = self.usual_marker(slot.label, referent, draft);
        slot.marker.unwrap_or(usual).replace('_', " ")
    }

    /// के नीचे, के पास and the like.
    pub(super) fn compound_locative(&mut self) -> String {
        format!("के {}", self.word("locative"))
    }

    fn usual_marker(&mut self, label: &str, referent: &Referent, draft: &Draft) -> &'static str {
        let tense = &draft.tense;
        match label {
            "k1" | "pk1" if draft.frame.subject().label == label => tense.karta_marker,
            "k2" if self.marks_karma(referent, tense) => "को",
            "k3" if !tense.passive && referent.noun.class == "vehicle" && self.chance(0.08) => "के द्वारा",
            "k3" | "k5" | "rh" => "से",
            "k4" | "k4a" => "को",
            "k2p" if self.chance(0.06) => self.word("marker.goal"),
            "k7p" => self.simple_locative(&referent.noun),
            "k7t" => "में",
            "rt" => "के लिए",
            "rd" => self.word("marker.direction"),
            "ras-k1" | "ras-k2" => "के साथ",
            _ => "",
        }
    }

    /// The more animate a karma is, the likelier it takes को.
    fn marks_karma(&mut self, karma: &Referent, tense: &Tense) -> bool {
        let animate = karma.noun.is_animate();
        if karma.pronoun == Some("क्या") || (tense.passive && self.chance(0.7)) {
            return false;
        }
        karma.noun.is_human() || self.chance(if animate { 0.65 } else { 0.07 })
    }

    pub(super) fn simple_locative(&self, noun: &Noun) -> &'static str {
        let is_surface = matches!(noun.class, "surface" | "plant" | "flower");
        if is_surface || self.lexicon.lists("takes.par", &noun.word) { "पर" } else { "में" }
    }
}
