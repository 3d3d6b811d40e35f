//! Verb groups: tense, aspect, mood, voice and negation.

use super::Generator;
use super::inflect::{Agreement, Form, verb};
use super::lexicon::{Frame, pick};
use super::phrase::Phrase;

/// The main verb's form and the auxiliaries after it.
#[derive(Clone)]
pub struct Tense {
    pub first: Form,
    pub auxiliaries: Vec<(&'static str, Form)>,
    /// The case that the tense itself gives the karta: ने, को or none.
    pub karta_marker: &'static str,
    pub passive: bool,
    pub negative: bool,
    /// `VGF` for a finite verb.
    pub chunk: &'static str,
}

const IS: (&str, Form) = ("हो", Form::Present);
const WAS: (&str, Form) = ("हो", Form::Past);

impl Tense {
    pub fn simple(first: Form, chunk: &'static str) -> Self {
        Self { first, auxiliaries: Vec::new(), karta_marker: "", passive: false, negative: false, chunk }
    }

    pub fn is_imperative(&self) -> bool {
        self.auxiliaries.last().map_or(self.first, |last| last.1) == Form::Imperative
    }

    /// A denied passive says that the karta, marked by से, cannot: मुझसे उठा नहीं गया.
    pub fn is_inability(&self) -> bool {
        self.passive && self.negative
    }

    /// Puts a helper verb second: the main verb takes `form`, and the helper takes the main verb's form.
    pub fn under(&mut self, form: Form, helper: &'static str) {
        self.auxiliaries.insert(0, (helper, std::mem::replace(&mut self.first, form)));
    }
}

impl Generator<'_> {
    pub fn finite_tense(&mut self, frame: &Frame, stem: &str, may_order: bool) -> Tense {
        let volitional = frame.slots[0].classes.contains("human") || frame.slots[0].classes == "being";
        let volitional = volitional && !frame.experiencer && frame.slots[0].label != "k4";
        let (roll, copula) = (self.rng.usize(..100), if self.chance(0.68) { IS } else { WAS });
        let (first, auxiliaries) = match roll {
            0..13 if may_order && volitional => (Form::Imperative, vec![]),
            0..42 => (Form::Perfective, vec![]),
            42..50 => (Form::Perfective, vec![copula]),
            50..70 => (Form::Habitual, vec![copula]),
            70..84 => (Form::Stem, vec![("रह", Form::Perfective), copula]),
            84..94 => (Form::Future, vec![]),
            94..96 if volitional => (Form::Subjunctive, vec![]),
            _ if volitional => (
                Form::Infinitive,
                vec![*pick(
                    &mut self.rng,
                    &[("चाहिए", Form::Stem), ("चाहिए", Form::Stem), ("पड़", Form::Perfective), ("पड़", Form::Future), IS],
                )],
            ),
            _ => (Form::Habitual, vec![copula]),
        };
        let mut tense = Tense { auxiliaries, negative: self.chance(0.11), ..Tense::simple(first, "VGF") };
        if tense.negative && first == Form::Habitual && copula == IS {
            tense.auxiliaries.clear();
        }
        let mut ergative = frame.ergative && first == Form::Perfective;
        let plain = matches!(first, Form::Perfective | Form::Future | Form::Habitual);
        let transitive = frame.ergative && frame.slots.iter().any(|slot| slot.label == "k2");
        let has_passive =
            frame.slots[0].label == "k1" && (transitive || (volitional && tense.negative && stem != "जा"));
        match self.rng.usize(..100) {
            roll if roll < if tense.negative { 15 } else { 9 } && has_passive && (plain || first == Form::Stem) => {
                tense.under(Form::Perfective, "जा");
                (tense.passive, ergative) = (true, false);
            }
            9..13 if (plain || first == Form::Subjunctive) && volitional => {
                let (form, helper) =
                    *pick(&mut self.rng, &[(Form::Stem, "सक"), (Form::Stem, "सक"), (Form::Stem, "पा")]);
                tense.under(form, helper);
                ergative = false;
            }
            13..18 if first == Form::Perfective => {
                let (form, helper) =
                    *pick(&mut self.rng, &[(Form::Oblique, "लग"), (Form::Oblique, "लग"), (Form::Stem, "चुक")]);
                tense.under(form, helper);
                ergative = false;
            }
            18..42 if matches!(first, Form::Perfective | Form::Imperative) && !tense.negative && stem != "जा" => {
                let helpers: &[&str] = if frame.ergative {
                    &["दे", "दे", "ले", "ले", "डाल"]
                } else {
                    &["जा", "जा", "जा", "जा", "पड़"]
                };
                let helper = *pick(&mut self.rng, helpers);
                tense.under(if (stem, helper) == ("चल", "जा") { Form::Perfective } else { Form::Stem }, helper);
            }
            _ => {}
        }
        tense.karta_marker = if first == Form::Infinitive {
            "को"
        } else if ergative {
            "ने"
        } else {
            ""
        };
        tense
    }

    pub fn verb_group(&mut self, stem: &str, tense: &Tense, with: Agreement) -> Phrase {
        let mut group =
            verb(stem, tense.first, with, tense.auxiliaries.is_empty() && tense.chunk == "VGF", tense.chunk);
        for (index, &(stem, form)) in tense.auxiliaries.iter().enumerate() {
            let word = verb(stem, form, with, index + 1 == tense.auxiliaries.len(), "");
            group = group.insert(index + 1, index, if index == 0 { "lwg__vaux" } else { "lwg__vaux_cont" }, word);
        }
        if !tense.negative {
            return group;
        }
        let word = if tense.is_imperative() {
            *pick(&mut self.rng, &["मत", "मत", "मत", "न"])
        } else {
            "नहीं"
        };
        let place = usize::from(!tense.auxiliaries.is_empty() && self.chance(0.3));
        group.insert(place, 0, "lwg__neg", Phrase::particle(word, "NEG"))
    }
}
