//! Sentences of more than one finite clause.

use super::Generator;
use super::clause::{Plan, adverbial};
use super::inflect::{Agreement, Form};
use super::lexicon::{Frame, pick};
use super::nominal::Referent;
use super::phrase::Phrase;
use super::tense::Tense;

pub fn has_agent(frame: &Frame) -> bool {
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
        // A clause of two or three words is easily mistaken for a part of its neighbour, so many are shown.
        let brief = self.spare && self.depth > 0 && self.chance(0.5);
        let shares_subject = plan.subject.is_some() || plan.silent || !plan.extra.is_empty();
        let frame = self
            .lexicon
            .frame(&mut self.rng, |frame| (!shares_subject || has_agent(frame)) && (!brief || frame.slots.len() == 1));
        self.clause(frame, plan)
    }

    pub fn inner(&mut self, plan: Plan) -> Phrase {
        self.deeper(|this| this.any_clause(plan))
    }

    fn maybe_comma(&mut self, phrase: Phrase) -> Phrase {
        if self.chance(0.55) { phrase.then_mark(",") } else { phrase }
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

    /// The subjunctive that follows ताकि.
    fn purpose_tense(&mut self) -> Tense {
        let mut tense = Tense::simple(Form::Subjunctive, "VGF");
        if self.chance(0.7) {
            tense.under(Form::Stem, "सक");
        }
        tense
    }

    /// Two finite clauses joined by a conjunction or a pair of correlatives.
    pub fn joined(&mut self) -> Phrase {
        let roll = self.rng.usize(..110);
        let subject = (roll < 22).then(|| self.participant("human", "k1"));
        let first = self.inner(Plan { subject: subject.clone(), ..Plan::default() });
        let tense = (roll >= 104).then(|| self.purpose_tense());
        let second = self.inner(Plan {
            silent: subject.is_some(),
            subject,
            may_order: (66..84).contains(&roll),
            tense,
            ..Plan::default()
        });
        let first = if roll >= 40 { self.maybe_comma(first) } else { first };
        let (verb, mut either) = (second.head, |words: &[&'static str]| *pick(&mut self.rng, words));
        match roll {
            0..40 => {
                conjunction(either(&["और", "और", "और", "और", "और", "या"])).before("ccof", first).after("ccof", second)
            }
            40..54 => conjunction(either(&["लेकिन", "लेकिन", "पर", "परंतु", "मगर", "किंतु"]))
                .before("ccof", first)
                .after("ccof", second),
            54..66 => first.after("rh", conjunction("क्योंकि").after("ccof", second)),
            66..84 => {
                let condition = conjunction(either(&["अगर", "यदि"])).after("ccof", first);
                conjunction("तो").after("ccof", second).insert(0, verb + 1, "vmod", condition)
            }
            84..90 => second.before("rh", adverbial("इसलिए", "PRP")).before("vmod", first),
            104.. => first.after("vmod", conjunction("ताकि").after("ccof", second)),
            _ => {
                let (label, opens, answers) = if roll < 100 {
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
