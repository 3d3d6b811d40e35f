//! Choosing a verb's tense, aspect, mood, voice and polarity.

use super::Generator;
use super::draw::Weights;
use super::frame::Frame;
use super::passive::allows_passive;
use crate::text::inflect::Form;

#[derive(Clone, Copy, PartialEq)]
pub struct Auxiliary {
    pub stem: &'static str,
    pub form: Form,
}

const IS: Auxiliary = Auxiliary { stem: "हो", form: Form::Present };
const WAS: Auxiliary = Auxiliary { stem: "हो", form: Form::Past };
const PROGRESSIVE: Auxiliary = Auxiliary { stem: "रह", form: Form::Perfective };
const SHOULD: Auxiliary = Auxiliary { stem: "चाहिए", form: Form::Stem };
const HAD_TO: Auxiliary = Auxiliary { stem: "पड़", form: Form::Perfective };
const WILL_HAVE_TO: Auxiliary = Auxiliary { stem: "पड़", form: Form::Future };

const WILL_BE: Auxiliary = Auxiliary { stem: "हो", form: Form::Future };
const HAS_TO: Auxiliary = Auxiliary { stem: "पड़", form: Form::Habitual };

const OBLIGATIONS: Weights<&[Auxiliary]> = &[
    (6, &[IS]),
    (2, &[WAS]),
    (2, &[WILL_BE]),
    (4, &[SHOULD]),
    (1, &[SHOULD, WAS]),
    (3, &[HAD_TO]),
    (2, &[WILL_HAVE_TO]),
    (1, &[HAS_TO, IS]),
];

/// The case that a tense must give the karta.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum KartaCase {
    #[default]
    Any,
    /// No postposition.
    Direct,
    /// को, for an obligation.
    Dative,
    /// से or द्वारा, for a passive.
    Agentive,
}

/// The main verb's form and the auxiliaries after it.
#[derive(Clone)]
pub struct Tense {
    pub first: Form,
    pub auxiliaries: Vec<Auxiliary>,
    /// The case that the tense itself gives the karta: ने, को, से, द्वारा or none.
    pub karta_marker: &'static str,
    pub passive: bool,
    pub negative: bool,
    /// `VGF` for a finite verb.
    pub chunk: &'static str,
}

impl Tense {
    pub fn simple(first: Form, chunk: &'static str) -> Self {
        Self { first, auxiliaries: Vec::new(), karta_marker: "", passive: false, negative: false, chunk }
    }

    pub fn finite(first: Form) -> Self {
        Self::simple(first, "VGF")
    }

    pub fn present_habitual() -> Self {
        Self::finite(Form::Habitual).then(IS)
    }

    fn then(mut self, auxiliary: Auxiliary) -> Self {
        self.auxiliaries.push(auxiliary);
        self
    }

    pub fn is_finite(&self) -> bool {
        self.chunk == "VGF"
    }

    pub fn is_imperative(&self) -> bool {
        self.auxiliaries.last().map_or(self.first, |last| last.form) == Form::Imperative
    }

    /// A denied passive says that the karta, marked by से, cannot: मुझसे उठा नहीं गया.
    pub fn is_inability(&self) -> bool {
        self.passive && self.negative
    }

    /// Puts a helper verb second: the main verb takes `form`, and the helper takes the main verb's form.
    pub fn under(&mut self, form: Form, helper: &'static str) {
        self.auxiliaries.insert(0, Auxiliary { stem: helper, form: self.first });
        self.first = form;
    }

    /// As [`Self::under`], for a helper whose karta never takes ने.
    fn under_intransitive(&mut self, form: Form, helper: &'static str) {
        self.under(form, helper);
        self.karta_marker = "";
    }
}

#[derive(Clone, Copy)]
enum Basic {
    /// पढ़ो where an order is possible, and otherwise पढ़ा.
    OrderOrPast,
    /// पढ़ा.
    Past,
    /// पढ़ा है.
    Perfect,
    /// पढ़ता है.
    Habitual,
    /// पढ़ रहा है.
    Progressive,
    /// पढ़ेगा.
    Future,
    /// पढ़े.
    Subjunctive,
    /// पढ़ना चाहिए.
    Obligation,
}

const BASICS: Weights<Basic> = &[
    (13, Basic::OrderOrPast),
    (29, Basic::Past),
    (8, Basic::Perfect),
    (20, Basic::Habitual),
    (14, Basic::Progressive),
    (10, Basic::Future),
    (2, Basic::Subjunctive),
    (4, Basic::Obligation),
];

/// A verb that may follow the main one. The passive is commoner when denied, at the cost of the two cases after it.
#[derive(Clone, Copy)]
enum Helper {
    /// पढ़ा गया.
    Passive,
    /// पढ़ा नहीं गया, or else पढ़ सका.
    InabilityOrModal,
    /// पढ़ा नहीं गया, or else पढ़ने लगा.
    InabilityOrPhase,
    /// पढ़ने लगा.
    Phase,
    /// पढ़ लिया.
    Vector,
    None,
}

const HELPERS: Weights<Helper> = &[
    (9, Helper::Passive),
    (4, Helper::InabilityOrModal),
    (2, Helper::InabilityOrPhase),
    (3, Helper::Phase),
    (24, Helper::Vector),
    (58, Helper::None),
];

impl Generator<'_> {
    /// A finite tense that gives the karta this case, if the verb has one that does.
    pub(super) fn tense_with(&mut self, case: KartaCase, frame: &Frame, stem: &str, may_order: bool) -> Tense {
        match case {
            KartaCase::Direct => loop {
                let tense = self.finite_tense(frame, stem, false);
                if tense.karta_marker.is_empty() {
                    return tense;
                }
            },
            KartaCase::Dative => Tense { karta_marker: "को", negative: self.chance(0.12), ..self.obligatory() },
            KartaCase::Agentive if stem != "जा" => loop {
                let denial_rate = if frame.is_transitive() { 0.15 } else { 0.5 };
                let mut tense = self.basic_tense(frame, false);
                self.maybe_deny(&mut tense, denial_rate);
                if allows_passive(frame, stem, &tense) {
                    self.make_passive(&mut tense, frame);
                    return tense;
                }
            },
            KartaCase::Agentive | KartaCase::Any => self.finite_tense(frame, stem, may_order),
        }
    }

    fn obligatory(&mut self) -> Tense {
        Tense { auxiliaries: self.weighted(OBLIGATIONS).to_vec(), ..Tense::finite(Form::Infinitive) }
    }

    fn maybe_deny(&mut self, tense: &mut Tense, rate: f32) {
        tense.negative = self.chance(rate);
        if tense.negative && tense.first == Form::Habitual && tense.auxiliaries == [IS] {
            tense.auxiliaries.clear();
        }
    }

    fn finite_tense(&mut self, frame: &Frame, stem: &str, may_order: bool) -> Tense {
        let mut tense = self.basic_tense(frame, may_order);
        self.maybe_deny(&mut tense, 0.11);
        tense.karta_marker = match tense.first {
            Form::Infinitive => "को",
            Form::Perfective if frame.ergative => "ने",
            _ => "",
        };
        self.maybe_add_helper(&mut tense, frame, stem);
        tense
    }

    fn basic_tense(&mut self, frame: &Frame, may_order: bool) -> Tense {
        let volitional = frame.is_volitional();
        let basic = self.weighted(BASICS);
        let copula = if self.chance(0.68) { IS } else { WAS };
        match basic {
            Basic::OrderOrPast if may_order && volitional => Tense::finite(Form::Imperative),
            Basic::OrderOrPast | Basic::Past => Tense::finite(Form::Perfective),
            Basic::Perfect => Tense::finite(Form::Perfective).then(copula),
            Basic::Progressive => Tense::finite(Form::Stem).then(PROGRESSIVE).then(copula),
            Basic::Future => Tense::finite(Form::Future),
            Basic::Subjunctive if volitional => Tense::finite(Form::Subjunctive),
            Basic::Obligation if volitional => self.obligatory(),
            Basic::Habitual | Basic::Subjunctive | Basic::Obligation => Tense::finite(Form::Habitual).then(copula),
        }
    }

    fn maybe_add_helper(&mut self, tense: &mut Tense, frame: &Frame, stem: &str) {
        let takes_passive = allows_passive(frame, stem, tense) && (frame.is_transitive() || tense.negative);
        let takes_modal = frame.is_volitional()
            && matches!(tense.first, Form::Perfective | Form::Future | Form::Habitual | Form::Subjunctive);
        let takes_vector =
            matches!(tense.first, Form::Perfective | Form::Imperative) && !tense.negative && stem != "जा";
        match self.weighted(HELPERS) {
            Helper::Passive if takes_passive => self.make_passive(tense, frame),
            Helper::InabilityOrModal | Helper::InabilityOrPhase if takes_passive && tense.negative => {
                self.make_passive(tense, frame)
            }
            Helper::InabilityOrModal if takes_modal => tense.under_intransitive(Form::Stem, self.word("helper.modal")),
            Helper::InabilityOrPhase | Helper::Phase if tense.first == Form::Perfective && !tense.negative => {
                let helper = self.word("helper.phase");
                let form = if helper == "लग" { Form::Oblique } else { Form::Stem };
                tense.under_intransitive(form, helper);
            }
            Helper::Vector if takes_vector => {
                let helper = self.word(if frame.ergative { "vector.transitive" } else { "vector.intransitive" });
                // Only a few verbs take पड़ना.
                let helper =
                    if helper == "पड़" && !self.lexicon.lists("takes.padna", stem) { "जा" } else { helper };
                // चला गया, never चल गया.
                let form = if stem == "चल" && helper == "जा" { Form::Perfective } else { Form::Stem };
                tense.under(form, helper);
            }
            _ => {}
        }
    }
}
