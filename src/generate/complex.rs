//! Sentences of more than one clause.

use super::Generator;
use super::clause::{Part, Plan, adverbial};
use super::inflect::{Agreement, Form, adjective, verb};
use super::lexicon::{Frame, pick};
use super::nominal::Referent;
use super::phrase::Phrase;
use super::tense::Tense;

fn has_agent(frame: &Frame) -> bool {
    frame.slots[0].label == "k1" && ["human", "being"].iter().any(|class| frame.slots[0].classes.contains(class))
}

fn conjunction(word: &str) -> Phrase {
    Phrase::word(word, word, "CC", "CCP")
}

impl Generator<'_> {
    pub fn any_clause(&mut self, plan: Plan) -> Phrase {
        if plan.tense.is_none() && plan.fixed.is_none() && !plan.silent && self.chance(0.2) {
            return self.copular_clause(plan);
        }
        let shares_subject = plan.subject.is_some() || plan.silent || !plan.extra.is_empty();
        let frame = self.lexicon.frame(&mut self.rng, |frame| !shares_subject || has_agent(frame));
        self.clause(frame, plan)
    }

    fn inner(&mut self, plan: Plan) -> Phrase {
        self.deeper(|this| this.any_clause(plan))
    }

    fn non_finite(&mut self, form: Form, chunk: &'static str, subject: Option<Referent>) -> Phrase {
        self.inner(Plan { silent: true, subject, tense: Some(Tense::simple(form, chunk)), ..Plan::default() })
    }

    fn maybe_comma(&mut self, phrase: Phrase) -> Phrase {
        if self.chance(0.55) { phrase.then_mark(",") } else { phrase }
    }

    /// `noun` with a participle before it: "the singing girl", "the girl who sings", "the washed shirt".
    pub fn participle(&mut self, noun: Phrase, referent: &Referent, oblique: bool) -> Phrase {
        let with = Agreement { plural: referent.agreement.plural || oblique, ..referent.agreement };
        let helper = verb("हो", Form::Perfective, with, false, "");
        if !referent.noun.is_animate() {
            let transitive = self.chance(0.5);
            let frame = self.lexicon.frame(&mut self.rng, |frame| {
                frame.ergative == transitive && frame.slots.iter().any(|slot| slot.classes.contains("object"))
            });
            let Some(stem) = self.rng.choice(&frame.stems).filter(|stem| !stem.contains('+')) else { return noun };
            let participle = verb(stem, Form::Perfective, with, false, "VGNF").after("lwg__vaux", helper);
            return noun.before(if transitive { "nmod__k2inv" } else { "nmod__k1inv" }, participle);
        }
        if self.chance(0.4) {
            let doer = Phrase::word(&adjective("वाला", with, false), "वाला", "PSP", "");
            return noun.before("nmod", self.non_finite(Form::Oblique, "VGNN", None).after("lwg__psp", doer));
        }
        let subject = Referent { agreement: with, ..referent.clone() };
        noun.before("nmod__k1inv", self.non_finite(Form::Habitual, "VGNF", Some(subject)).after("lwg__vaux", helper))
    }

    /// A clause with a non-finite clause inside it.
    pub fn with_non_finite(&mut self) -> Phrase {
        let part: Part = match self.rng.usize(..100) {
            0..48 => ("vmod", self.non_finite(Form::Conjunctive, "VGNF", None)),
            48..58 => {
                let subject = self.referent("=लड़का").with_pronoun("वे");
                let helper = verb("हो", Form::Perfective, subject.agreement, false, "");
                ("vmod", self.non_finite(Form::Habitual, "VGNF", Some(subject)).after("lwg__vaux", helper))
            }
            58..68 => ("rt", self.non_finite(Form::Oblique, "VGNN", None).marked("के लिए")),
            68..74 => (
                "k7t",
                self.non_finite(Form::Oblique, "VGNN", None).marked(pick::<&str>(&mut self.rng, &["के बाद", "से पहले"])),
            ),
            74..82 => {
                let purpose = self.non_finite(Form::Oblique, "VGNN", None);
                let frame = self.lexicon.frame(&mut self.rng, |frame| {
                    !frame.ergative && frame.slots.iter().any(|slot| slot.label == "k2p")
                });
                return self.clause(frame, Plan { extra: vec![("rt", purpose)], ..Plan::default() });
            }
            82..95 => {
                let (wish, subject) =
                    (self.non_finite(Form::Infinitive, "VGNN", None), self.participant("human", "k1"));
                let tense = Tense {
                    auxiliaries: vec![("हो", Form::Present)],
                    negative: self.chance(0.1),
                    ..Tense::simple(Form::Habitual, "VGF")
                };
                let stem = *pick(&mut self.rng, &["चाह", "चाह", "चाह", "जान", "सीख"]);
                return self
                    .verb_group(stem, &tense, subject.agreement)
                    .before("k2", wish)
                    .before("k1", self.noun_phrase(&subject, ""));
            }
            _ => {
                let (action, noun) = (self.non_finite(Form::Infinitive, "VGNN", None), self.referent("abstract,=काम"));
                let quality = if self.chance(0.6) {
                    self.adjective_phrase(&noun.noun, Agreement::default(), false, "JJP")
                } else {
                    self.noun_phrase(&noun, "")
                };
                return verb("हो", Form::Present, Agreement::default(), true, "VGF")
                    .before("k1s", quality)
                    .before("k1", action);
            }
        };
        let frame = self.lexicon.frame(&mut self.rng, has_agent);
        self.clause(frame, Plan { extra: vec![part], may_order: true, ..Plan::default() })
    }

    /// A verb of saying or thinking and its complement, with कि or in quotation marks.
    pub fn report(&mut self) -> Phrase {
        let (stem, speaker) = (self.lexicon.word(&mut self.rng, "saying"), self.participant("human,human,being", "k1"));
        let past = !matches!(stem, "जान" | "मान") && self.chance(0.8);
        let mut tense = Tense::simple(if past { Form::Perfective } else { Form::Habitual }, "VGF");
        tense.auxiliaries.extend((!past).then_some(("हो", Form::Present)));
        let mut main = self.verb_group(stem, &tense, if past { Agreement::default() } else { speaker.agreement });
        let speaks = matches!(stem, "कह" | "पूछ" | "बता" | "समझा");
        if speaks && self.chance(0.4) {
            let hearer = self.participant("human", "k4");
            main = main.before("k4", self.noun_phrase(&hearer, if matches!(stem, "कह" | "पूछ") { "से" } else { "को" }));
        }
        let main = main.before("k1", self.noun_phrase(&speaker, if past { "ने" } else { "" }));
        let said = self.inner(Plan { question: stem == "पूछ", may_order: stem == "कह", ..Plan::default() });
        if !speaks || self.chance(0.7) {
            return main.after("k2", conjunction("कि").after("ccof", said));
        }
        let quoted = if self.chance(0.7) {
            said.before("rsym", Phrase::particle("\"", "SYM"))
                .then_mark(if stem == "पूछ" { "?" } else { "।" })
                .then_mark("\"")
        } else {
            said
        };
        main.then_mark(pick::<&str>(&mut self.rng, &[",", ",", "-", ":"])).after("k2", quoted)
    }

    pub fn relative(&mut self) -> Phrase {
        let label = *pick(&mut self.rng, &["k1", "k1", "k1", "k2", "k2", "k4"]);
        let frame = self
            .lexicon
            .frame(&mut self.rng, |frame| has_agent(frame) && frame.slots.iter().any(|slot| slot.label == label));
        let shared =
            self.referent(frame.slots.iter().find(|slot| slot.label == label).map_or("human", |slot| slot.classes));
        let correlative = self.chance(0.6) || shared.noun.is_proper();
        let named = correlative && !shared.noun.is_proper() && self.chance(0.7);
        let inside = if named {
            Referent { determiner: Some("जो"), ..shared.clone() }
        } else {
            shared.clone().with_pronoun("जो")
        };
        let relative = self.deeper(|this| this.clause(frame, Plan { fixed: Some((label, inside)), ..Plan::default() }));
        let animate = shared.noun.is_animate();
        let outside = match correlative {
            true => shared.clone().with_pronoun(if shared.agreement.plural { "वे" } else { "वह" }),
            false => Referent { determiner: Some(if shared.agreement.plural { "वे" } else { "वह" }), ..shared },
        };
        let (role, main) = if self.chance(0.4) {
            ("k1", self.deeper(|this| this.copular_clause(Plan { subject: Some(outside), ..Plan::default() })))
        } else {
            let role = if animate && self.chance(0.75) { "k1" } else { "k2" };
            let suits = |frame: &Frame| {
                has_agent(frame)
                    && frame
                        .slots
                        .iter()
                        .any(|slot| slot.label == role && (role == "k1" || slot.classes.contains("being") == animate))
            };
            let frame = self.lexicon.frame(&mut self.rng, suits);
            (role, self.deeper(|this| this.clause(frame, Plan { fixed: Some((role, outside)), ..Plan::default() })))
        };
        let Some(head) = main.dependent(role) else { return main };
        let place = if correlative {
            0
        } else if self.chance(0.5) {
            main.end_of(head)
        } else {
            main.len()
        };
        let relative = if place < main.len() { self.maybe_comma(relative) } else { relative };
        let (comma, owner) = (!correlative && self.chance(0.5), if place == main.len() { main.head } else { head });
        let main = main.insert(place, head, "nmod__relc", relative);
        if comma { main.insert(place, owner, "rsym", Phrase::particle(",", "SYM")) } else { main }
    }

    /// Two finite clauses joined by a conjunction or a pair of correlatives.
    pub fn joined(&mut self) -> Phrase {
        let roll = self.rng.usize(..100);
        let subject = (roll < 22).then(|| self.participant("human", "k1"));
        let first = self.inner(Plan { subject: subject.clone(), ..Plan::default() });
        let second = self.inner(Plan {
            silent: subject.is_some(),
            subject,
            may_order: (66..80).contains(&roll),
            ..Plan::default()
        });
        let first = if roll >= 40 { self.maybe_comma(first) } else { first };
        let (verb, mut either) = (second.head, |words: &[&'static str]| *pick(&mut self.rng, words));
        match roll {
            0..40 => conjunction("और").before("ccof", first).after("ccof", second),
            40..54 => conjunction(either(&["लेकिन", "लेकिन", "पर", "परंतु", "मगर", "किंतु"]))
                .before("ccof", first)
                .after("ccof", second),
            54..66 => first.after("rh", conjunction("क्योंकि").after("ccof", second)),
            66..80 => {
                let condition = conjunction(either(&["अगर", "यदि"])).after("ccof", first);
                conjunction("तो").after("ccof", second).insert(0, verb + 1, "vmod", condition)
            }
            80..86 => second.before("rh", adverbial("इसलिए", "PRP")).before("vmod", first),
            _ => {
                let (label, opens, answers) = if roll < 96 {
                    ("k7t", "जब", either(&["तब", "तो"]))
                } else {
                    ("k7p", "जहाँ", "वहाँ")
                };
                second.before(
                    label,
                    adverbial(answers, "PRP").before("nmod__relc", first.before(label, adverbial(opens, "PRP"))),
                )
            }
        }
    }
}
