//! The passive: which frames have one, how its karta is marked, and where that karta stands.

use super::Generator;
use super::clause::Draft;
use super::frame::Frame;
use super::tense::Tense;
use crate::text::inflect::Form;

/// Whether a frame can be passive in a tense. Without a karma it mostly says that the karta cannot.
pub fn allows_passive(frame: &Frame, stem: &str, tense: &Tense) -> bool {
    let form_allows = matches!(tense.first, Form::Perfective | Form::Future | Form::Habitual | Form::Stem);
    let impersonal = frame.has_impersonal() && (tense.negative || tense.first == Form::Habitual);
    let personal = frame.has_agent() && frame.is_transitive();
    form_allows && stem != "जा" && (personal || impersonal)
}

impl Generator<'_> {
    pub(super) fn make_passive(&mut self, tense: &mut Tense, frame: &Frame) {
        if tense.first == Form::Habitual && self.chance(0.1) {
            tense.under(Form::Stem, "सक");
        }
        tense.under(Form::Perfective, "जा");
        tense.passive = true;
        tense.karta_marker = if frame.needs_se() {
            self.word("marker.agent")
        } else if tense.negative || self.chance(0.45) {
            "से"
        } else {
            self.word("marker.agent")
        };
    }

    /// A passive often opens with its karma, or has its karta next to the verb.
    pub(super) fn maybe_demote_agent(&mut self, draft: &mut Draft) {
        if !draft.tense.passive || draft.parts.len() < 2 || draft.parts[0].label != "k1" {
            return;
        }
        if self.chance(0.4) {
            draft.bring_forward("k2");
        } else if self.chance(0.25) {
            draft.parts.rotate_left(1);
        }
    }
}
