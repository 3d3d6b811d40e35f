//! Participles, infinitives and the clauses that hold them.

use super::Generator;
use super::clause::{Part, Plan};
use super::complex::has_agent;
use super::inflect::{Agreement, Form, adjective, verb};
use super::lexicon::pick;
use super::nominal::Referent;
use super::phrase::Phrase;
use super::tense::Tense;

impl Generator<'_> {
    fn non_finite(&mut self, form: Form, chunk: &'static str, subject: Option<Referent>) -> Phrase {
        self.inner(Plan { silent: true, subject, tense: Some(Tense::simple(form, chunk)), ..Plan::default() })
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

    /// A participle in -ते or -ए, which is the form of the masculine plural.
    fn adverbial_participle(&mut self, form: Form) -> Phrase {
        let subject = self.referent("=लड़का").with_pronoun("वे");
        self.non_finite(form, "VGNF", Some(subject))
    }

    fn habitual(&mut self) -> Tense {
        let negative = self.chance(0.2);
        let auxiliaries = if negative { Vec::new() } else { vec![("हो", Form::Present)] };
        Tense { auxiliaries, negative, ..Tense::simple(Form::Habitual, "VGF") }
    }

    /// Someone told another to do something.
    fn request(&mut self) -> Phrase {
        let [speaker, hearer] = ["k1", "k4"].map(|label| self.participant("human", label));
        verb("कह", Form::Perfective, Agreement::default(), true, "VGF")
            .before("k2", self.non_finite(Form::Oblique, "VGNN", None).marked("को"))
            .before("k4", self.noun_phrase(&hearer, "से"))
            .before("k1", self.noun_phrase(&speaker, "ने"))
    }

    /// Someone knows how to do something: the action "comes to" them.
    fn skill(&mut self) -> Phrase {
        let (knower, tense) = (self.participant("being", "k4a"), self.habitual());
        self.verb_group("आ", &tense, Agreement::default())
            .before("k1", self.non_finite(Form::Infinitive, "VGNN", None))
            .before("k4a", self.noun_phrase(&knower, "को"))
    }

    /// A clause with a non-finite clause inside it.
    pub fn with_non_finite(&mut self) -> Phrase {
        let part: Part = match self.rng.usize(..125) {
            0..48 => ("vmod", self.non_finite(Form::Conjunctive, "VGNF", None)),
            48..58 => {
                let helper =
                    verb("हो", Form::Perfective, Agreement { plural: true, ..Agreement::default() }, false, "");
                ("vmod", self.adverbial_participle(Form::Habitual).after("lwg__vaux", helper))
            }
            100..105 => {
                ("vmod", self.adverbial_participle(Form::Habitual).after("lwg__rp", Phrase::particle("ही", "RP")))
            }
            105..110 => {
                let word = Phrase::particle(pick::<&str>(&mut self.rng, &["समय", "समय", "वक़्त"]), "PSP");
                ("k7t", self.adverbial_participle(Form::Habitual).after("lwg__psp", word))
            }
            110..115 => {
                let (action, without) = (self.adverbial_participle(Form::Perfective), Phrase::particle("बिना", "NEG"));
                (
                    "ras-neg",
                    if self.chance(0.5) {
                        action.before("lwg__neg", without)
                    } else {
                        action.after("lwg__neg", without)
                    },
                )
            }
            115..120 => return self.request(),
            120.. => return self.skill(),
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
                let tense = self.habitual();
                let stem = *pick(&mut self.rng, &["चाह", "चाह", "चाह", "जान", "सीख"]);
                return self
                    .verb_group(stem, &tense, subject.agreement)
                    .before("k2", wish)
                    .before("k1", self.noun_phrase(&subject, ""));
            }
            95..100 => {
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
}
