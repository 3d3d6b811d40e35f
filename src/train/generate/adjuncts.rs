//! What a clause may have beyond its frame: time, place, reason, company and manner.

use super::Generator;
use super::clause::{Draft, Part, has_part};
use super::draw::Weights;
use super::frame::{Frame, Slot};
use super::phrase::Phrase;
use super::referent::Referent;

/// A slot that any frame may gain, and how often it does.
struct Adjunct {
    rate: f32,
    slot: Slot,
}

#[derive(Clone, Copy)]
enum Time {
    /// आज.
    Noun,
    /// अब.
    Pronoun,
    /// दो बजे.
    Clock,
    /// सोमवार को.
    Day,
    /// गर्मियों में.
    Plural,
    /// वसंत में.
    Season,
    /// भोजन के बाद.
    Event,
    /// दो घंटों से.
    Duration,
    /// अगले साल.
    Period,
    /// कई बार.
    Frequency,
}

const TIMES: Weights<Time> = &[
    (45, Time::Noun),
    (8, Time::Pronoun),
    (10, Time::Clock),
    (13, Time::Day),
    (3, Time::Plural),
    (5, Time::Season),
    (6, Time::Event),
    (4, Time::Duration),
    (6, Time::Period),
    (4, Time::Frequency),
];

#[derive(Clone, Copy)]
enum Manner {
    /// ध्यान से.
    Noun,
    /// धीरे-धीरे.
    Doubled,
    Adverb,
}

const MANNERS: Weights<Manner> = &[(5, Manner::Noun), (1, Manner::Doubled), (5, Manner::Adverb)];

impl Generator<'_> {
    /// Adds adverbials of time, place, reason and manner where they usually stand.
    pub(super) fn add_adjuncts(&mut self, draft: &mut Draft) {
        let crowded = self.spare || self.depth > 0 || draft.parts.len() > 3;
        let room = if crowded { 0.4 } else { 1.0 };
        for Adjunct { rate, slot } in self.nominal_adjuncts(draft.frame) {
            if self.chance(rate * room) && !has_part(&draft.parts, slot.label) {
                self.add_nominal_adjunct(draft, &slot);
            }
        }
        if self.chance(0.2 * room) && !has_part(&draft.parts, "k7t") {
            let place = self.rng.usize(..2);
            draft.insert(place, self.time());
        }
        let only_a_being = draft.frame.slots.len() == 1 && draft.frame.subject().classes.contains("being");
        if self.chance(0.12 * room) {
            let end = draft.parts.len();
            let place = if self.chance(0.3) { end.saturating_sub(1) } else { end };
            draft.insert(place, Part::new("adv", self.manner(draft.frame)));
        } else if only_a_being && !draft.tense.passive && self.chance(0.06) {
            self.add_comparison(draft);
        }
    }

    fn nominal_adjuncts(&mut self, frame: &Frame) -> Vec<Adjunct> {
        let has_place = frame.slots.iter().any(|slot| matches!(slot.label, "k7p" | "k2p" | "k5" | "rd"));
        let place_rate = if has_place { 0.0 } else { 0.08 };
        let purpose_rate = if frame.is_volitional() { 0.03 } else { 0.0 };
        let company_rate = if frame.subject().classes == "human" { 0.02 } else { 0.0 };
        let because_of = self.word("marker.reason");
        vec![
            Adjunct { rate: place_rate, slot: Slot::new("k7p", None, "area,area,surface") },
            Adjunct { rate: 0.03, slot: Slot::new("rh", Some(because_of), "weather,illness,feeling,event") },
            Adjunct { rate: purpose_rate, slot: Slot::new("rt", None, "human,event") },
            Adjunct { rate: company_rate, slot: Slot::new("ras-k1", None, "human") },
            Adjunct { rate: 0.006, slot: Slot::new("ras-neg", Some("के बिना"), "human,implement") },
            Adjunct { rate: 0.004, slot: Slot::new("k1u", Some("की तरह"), "being") },
        ]
    }

    fn add_nominal_adjunct(&mut self, draft: &mut Draft, slot: &Slot) {
        let referent = self.participant(slot.classes, slot.label);
        let marker = self.marker(slot, &referent, draft);
        let after_subject = self.chance(if slot.label == "rh" { 0.3 } else { 0.8 });
        let place = if after_subject { 1 } else { 0 };
        draft.insert(place, Part::new(slot.label, self.noun_phrase(&referent, &marker)));
    }

    /// घोड़े से तेज़.
    pub(super) fn add_comparison(&mut self, draft: &mut Draft) {
        let rival = self.participant("being", "k1u");
        let how = self.adverbial("manner.compared", "RB");
        draft.parts.push(Part::new("k1u", self.compared_with(&rival)));
        draft.parts.push(Part::new("adv", how));
    }

    pub(super) fn compared_with(&mut self, rival: &Referent) -> Phrase {
        let marker = self.postpositions("marker.comparison");
        self.noun_phrase(rival, &marker)
    }

    pub(super) fn time(&mut self) -> Part {
        let phrase = match self.weighted(TIMES) {
            Time::Noun => self.adverbial("time.noun", "NN"),
            Time::Pronoun => self.adverbial("time.pronoun", "PRP"),
            Time::Clock => Phrase::adverbial("बजे", "NN").before("nmod__adj", self.particle("number", "QC")),
            Time::Day => self.time_noun("day", "को"),
            Time::Plural => {
                let seasons = self.referent("spell");
                Referent { many: true, ..seasons }.bare_noun(true).marked("में")
            }
            Time::Season => self.time_noun("season,season,month", "में"),
            Time::Event => {
                let marker = self.postpositions("marker.event");
                self.time_noun("event,=भोजन", &marker)
            }
            Time::Duration => self.duration(),
            Time::Frequency => Phrase::adverbial("बार", "NN").before("nmod__adj", self.particle("number.few", "QC")),
            Time::Period => self.time_noun("period", ""),
        };
        Part::new("k7t", phrase)
    }

    /// A noun with its postpositions or, if it has none, a singular with a word such as अगले.
    fn time_noun(&mut self, classes: &str, marker: &str) -> Phrase {
        let referent = self.referent(classes).singular();
        let (determiner, annotation) = self.annotated_word("time.determiner");
        let (pos, lemma) = annotation.split_once('/').unwrap_or((annotation, determiner));
        if marker.is_empty() {
            referent.bare_noun(true).before("nmod__adj", Phrase::word(determiner, lemma, pos, ""))
        } else {
            referent.bare_noun(true).marked(marker)
        }
    }

    fn duration(&mut self) -> Phrase {
        let mut period = self.referent("period,=घंटा");
        period.many = true;
        let number = self.particle("number", "QC");
        let marker = self.postpositions("marker.duration");
        period.bare_noun(true).before("nmod__adj", number).marked(&marker)
    }

    fn manner(&mut self, frame: &Frame) -> Phrase {
        match self.weighted(MANNERS) {
            Manner::Noun => {
                let kind = if frame.subject().takes_beings() { "manner.se" } else { "manner.se.thing" };
                self.adverbial(kind, "NN").marked("से")
            }
            Manner::Doubled => {
                let word = self.word("manner.doubled");
                Phrase::adverbial(word, "RB").then_mark("-").after("pof__redup", Phrase::particle(word, "RDP"))
            }
            Manner::Adverb => self.adverbial("manner", "RB"),
        }
    }

    /// A question word that needs no slot: when, why or how.
    pub(super) fn question_adverbial(&mut self) -> Part {
        let (word, label) = self.annotated_word("question.adverbial");
        let chunk = if label == "adv" { "RBP" } else { "NP" };
        Part::new(label, Phrase::word(word, word, "WQ", chunk))
    }
}
