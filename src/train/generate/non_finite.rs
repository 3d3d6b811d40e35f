//! Participles, infinitives and the clauses that hold them.

use super::Generator;
use super::clause::{Part, Plan};
use super::draw::Weights;
use super::frame::Slot;
use super::phrase::Phrase;
use super::referent::Referent;
use super::tense::Tense;
use super::verb_group::verb;
use crate::text::inflect::{Agreement, Form};

#[derive(Clone, Copy)]
enum Kind {
    /// A clause of any frame, with this in it.
    Adverbial(Adverbial),
    /// वह पढ़ने गया.
    Errand,
    /// वह पढ़ना चाहता है.
    Wish,
    /// पढ़ना आसान है.
    Judgement,
    /// उसने मुझसे पढ़ने को कहा.
    Request,
    /// उसे पढ़ना आता है.
    Skill,
}

#[derive(Clone, Copy)]
enum Adverbial {
    /// पढ़कर.
    Conjunctive,
    /// पढ़ कर.
    SplitConjunctive,
    /// पढ़ते हुए.
    While,
    /// पढ़ने के लिए.
    Purpose,
    /// पढ़ने के बाद, सूरज निकलने से पहले.
    Sequence,
    /// पढ़ते ही.
    AsSoonAs,
    /// पढ़ते समय.
    During,
    /// बिना पढ़े.
    Without,
}

const KINDS: Weights<Kind> = &[
    (34, Kind::Adverbial(Adverbial::Conjunctive)),
    (8, Kind::Adverbial(Adverbial::SplitConjunctive)),
    (10, Kind::Adverbial(Adverbial::While)),
    (10, Kind::Adverbial(Adverbial::Purpose)),
    (9, Kind::Adverbial(Adverbial::Sequence)),
    (8, Kind::Errand),
    (13, Kind::Wish),
    (5, Kind::Judgement),
    (5, Kind::Adverbial(Adverbial::AsSoonAs)),
    (16, Kind::Adverbial(Adverbial::During)),
    (5, Kind::Adverbial(Adverbial::Without)),
    (5, Kind::Request),
    (5, Kind::Skill),
];

/// A participle with हुआ after it.
pub fn with_hua(participle: Phrase, with: Agreement) -> Phrase {
    participle.after("lwg__vaux", verb("हो", Form::Perfective, with, false, ""))
}

impl Generator<'_> {
    /// A clause with a non-finite clause inside it.
    pub(super) fn with_non_finite(&mut self) -> Phrase {
        match self.weighted(KINDS) {
            Kind::Adverbial(adverbial) => {
                let part = self.adverbial_clause(adverbial);
                let frame = self.frame(|frame| frame.has_agent() && !frame.holds_clause());
                self.clause(frame, Plan { extra: vec![part], may_order: true, ..Plan::default() })
            }
            Kind::Errand => self.errand(),
            Kind::Wish => self.wish(),
            Kind::Judgement => self.judgement(),
            Kind::Request => self.request(),
            Kind::Skill => self.skill(),
        }
    }

    fn adverbial_clause(&mut self, adverbial: Adverbial) -> Part {
        match adverbial {
            Adverbial::Conjunctive => Part::new("vmod", self.non_finite(Form::Conjunctive, "VGNF", None)),
            Adverbial::SplitConjunctive => Part::new("vmod", self.split_conjunctive()),
            Adverbial::While => {
                let plural = Agreement { plural: true, ..Agreement::default() };
                Part::new("vmod", with_hua(self.adverbial_participle(Form::Habitual), plural))
            }
            Adverbial::Purpose => Part::new("rt", self.gerund(Form::Oblique).marked("के लिए")),
            Adverbial::Sequence => {
                let action = if self.chance(0.4) { self.happening() } else { self.gerund(Form::Oblique) };
                Part::new("k7t", action.marked(&self.postpositions("marker.sequence")))
            }
            Adverbial::AsSoonAs => {
                let action = self.adverbial_participle(Form::Habitual);
                Part::new("vmod", action.after("lwg__rp", Phrase::particle("ही", "RP")))
            }
            Adverbial::During => {
                let time = self.particle("marker.during", "PSP");
                Part::new("k7t", self.adverbial_participle(Form::Habitual).after("lwg__psp", time))
            }
            Adverbial::Without => Part::new("ras-neg", self.without_doing()),
        }
    }

    fn split_conjunctive(&mut self) -> Phrase {
        let mut action = self.non_finite(Form::Stem, "VGNF", None);
        let mut ending = verb("कर", Form::Stem, Agreement::default(), false, "");
        if action.token().lemma == "कर" {
            "के".clone_into(&mut ending.token().form);
        }
        action.after("lwg__vaux", ending)
    }

    fn without_doing(&mut self) -> Phrase {
        let action = self.adverbial_participle(Form::Perfective);
        let without = Phrase::particle("बिना", "NEG");
        if self.chance(0.5) { action.before("lwg__neg", without) } else { action.after("lwg__neg", without) }
    }

    fn errand(&mut self) -> Phrase {
        let purpose = Part::new("rt", self.gerund(Form::Oblique));
        let frame = self.frame(|frame| !frame.ergative && frame.slot("k2p").is_some());
        self.clause(frame, Plan { extra: vec![purpose], ..Plan::default() })
    }

    fn wish(&mut self) -> Phrase {
        let action = self.gerund(Form::Infinitive);
        let subject = self.participant("human", "k1");
        let tense = self.habitual();
        let stem = self.word("wishing");
        self.verb_group(stem, &tense, subject.agreement)
            .before("k2", action)
            .before("k1", self.noun_phrase(&subject, ""))
    }

    fn judgement(&mut self) -> Phrase {
        let action = self.gerund(Form::Infinitive);
        let complement = self.referent("abstract,=काम");
        let quality = if self.chance(0.6) {
            self.adjective_phrase(&complement.noun, Agreement::default(), false, "JJP")
        } else {
            self.noun_phrase(&complement, "")
        };
        verb("हो", Form::Present, Agreement::default(), true, "VGF").before("k1s", quality).before("k1", action)
    }

    fn request(&mut self) -> Phrase {
        let speaker = self.participant("human", "k1");
        let hearer = self.participant("human", "k4");
        verb("कह", Form::Perfective, Agreement::default(), true, "VGF")
            .before("k2", self.gerund(Form::Oblique).marked("को"))
            .before("k4", self.noun_phrase(&hearer, "से"))
            .before("k1", self.noun_phrase(&speaker, "ने"))
    }

    /// The action "comes to" whoever knows how to do it, and so is the karta.
    fn skill(&mut self) -> Phrase {
        let knower = self.participant("being", "k4a");
        let tense = self.habitual();
        self.verb_group("आ", &tense, Agreement::default())
            .before("k1", self.gerund(Form::Infinitive))
            .before("k4a", self.noun_phrase(&knower, "को"))
    }

    /// The present habitual, which drops है when it is denied.
    fn habitual(&mut self) -> Tense {
        if self.chance(0.2) {
            Tense { negative: true, ..Tense::finite(Form::Habitual) }
        } else {
            Tense::present_habitual()
        }
    }

    /// A participle in -ते or -ए, which is the form of the masculine plural.
    fn adverbial_participle(&mut self, form: Form) -> Phrase {
        let subject = self.referent("=लड़का").with_pronoun("वे");
        self.non_finite(form, "VGNF", Some(subject))
    }

    /// The infinitive that fills a slot: something done (दूध पीने), or something that happens (पेड़ गिरने).
    pub(super) fn slot_clause(&mut self, slot: &Slot) -> Phrase {
        self.oblique_infinitive(slot.classes == "action")
    }

    fn happening(&mut self) -> Phrase {
        self.oblique_infinitive(false)
    }

    /// An action with its karta left `silent`, or else something that happens.
    fn oblique_infinitive(&mut self, silent: bool) -> Phrase {
        let frame = self.frame(|frame| {
            let acts = frame.has_agent() && !frame.needs_se() && frame.required_slots() <= 2;
            let happens = !frame.ergative && !frame.subject().takes_beings() && frame.slots.len() == 1;
            if silent { acts } else { happens }
        });
        let plan = Plan { silent, tense: Some(Tense::simple(Form::Oblique, "VGNN")), ..Plan::default() };
        self.deeper(|this| this.clause(frame, plan))
    }

    pub(super) fn gerund(&mut self, form: Form) -> Phrase {
        self.non_finite(form, "VGNN", None)
    }

    pub(super) fn non_finite(&mut self, form: Form, chunk: &'static str, subject: Option<Referent>) -> Phrase {
        let plan = Plan { silent: true, subject, tense: Some(Tense::simple(form, chunk)), ..Plan::default() };
        // Most have a karma at the most, as in दूध पीकर.
        let most_slots = if self.chance(0.6) { 2 } else { usize::MAX };
        let frame =
            self.frame(|frame| frame.has_agent() && !frame.holds_clause() && frame.required_slots() <= most_slots);
        self.deeper(|this| this.clause(frame, plan))
    }
}
