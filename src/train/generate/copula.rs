//! Clauses with होना: description, identity, location, possession and liking.

use super::Generator;
use super::clause::{Part, Plan, adverbial};
use super::inflect::{Agreement, Form, adjective};
use super::lexicon::{Slot, pick};
use super::nominal::{Referent, pronoun};
use super::phrase::Phrase;
use super::tense::Tense;

impl Generator<'_> {
    /// A noun that could say what `subject` is.
    fn identity(&mut self, subject: &Referent) -> Phrase {
        let classes = match subject.noun.class {
            _ if subject.noun.is_human() => "person,person,kin",
            _ if subject.pronoun.is_some() => "anything",
            "animal" => "=जानवर,=पशु",
            "bird" => "=पक्षी",
            "produce" => "=फल,=सब्ज़ी",
            "city" => "=शहर,=देश,=नगर,=राजधानी",
            class => class,
        };
        let complement =
            (0..5).map(|_| self.referent(classes)).min_by_key(|other| other.noun.feminine != subject.noun.feminine);
        self.noun_phrase(&complement.unwrap_or_else(|| subject.clone()), "")
    }

    fn location(&mut self, asked: bool) -> Part {
        let place = self.referent("site,site,container,plant");
        let marker = match place.noun.class {
            _ if self.chance(0.25) => format!("के {}", self.lexicon.word(&mut self.rng, "locative")),
            "surface" | "plant" => "पर".to_owned(),
            _ => "में".to_owned(),
        };
        let word = match self.rng.usize(..10) {
            _ if asked => adverbial("कहाँ", "WQ"),
            0 => adverbial(self.lexicon.word(&mut self.rng, "place.pronoun"), "PRP"),
            _ => self.noun_phrase(&place, &marker),
        };
        ("k7p", word)
    }

    fn marked_human(&mut self, label: &'static str, marker: &str) -> Part {
        let referent = self.participant("human", label);
        (label, self.noun_phrase(&referent, marker))
    }

    /// The noun with a number before it, and what agrees with that.
    fn counted(&mut self, referent: &Referent) -> (Phrase, Agreement) {
        let many = self.chance(0.6);
        let agreement = Agreement { feminine: referent.noun.feminine, plural: many, ..Agreement::default() };
        let number = if many { self.lexicon.word(&mut self.rng, "number") } else { "एक" };
        let noun = self.bare_noun(&Referent { many, agreement, ..referent.clone() }, false);
        (noun.before("nmod__adj", Phrase::particle(number, "QC")), agreement)
    }

    pub fn copular_clause(&mut self, plan: Plan) -> Phrase {
        let roll = self.rng.usize(..if plan.subject.is_some() { 72 } else { 103 });
        let classes = match roll {
            0..36 => "anything,being",
            36..56 => "human,human,human,creature,produce,city,object",
            56..83 => "object,object,being,plant,place",
            83..87 => "illness,feeling",
            87..90 => "event,event,day",
            90..95 => "kin,kin,=बेटा,=बेटी,=बच्चा,body",
            _ => "edible,object,game,subject,song,creature",
        };
        let mut subject = plan.subject.clone().unwrap_or_else(|| self.participant(classes, "k1"));
        if plan.subject.is_none() && (36..56).contains(&roll) && !subject.noun.is_animate() && self.chance(0.6) {
            subject = subject.with_pronoun(pick::<&str>(&mut self.rng, &["यह", "यह", "वह"]));
        }
        self.reflexive = false;
        let (karta, agreement) = self.fill(&Slot::new("k1", None, classes), &subject, "");
        let (karta, mut with): (Part, Agreement) = (("k1", karta), agreement.unwrap_or_default());
        let (mut stem, mut tense) =
            ("हो", Tense::simple(if self.chance(0.78) { Form::Present } else { Form::Past }, "VGF"));
        let mut parts = match roll {
            0..36 if plan.question => {
                vec![karta, ("k1s", Phrase::word(&adjective("कैसा", with, false), "कैसा", "WQ", "JJP"))]
            }
            0..36 => {
                let mut parts = vec![karta, ("k1s", self.adjective_phrase(&subject.noun, with, false, "JJP"))];
                match self.rng.usize(..10) {
                    0 | 1 => (tense.first, tense.auxiliaries) = (Form::Habitual, vec![("हो", Form::Present)]),
                    2 if subject.pronoun.is_none() => {
                        let other = self.referent(subject.noun.class);
                        parts.insert(1, ("k1u", self.noun_phrase(&other, "से")));
                    }
                    3 if self.chance(0.3) => parts.rotate_left(1),
                    _ => {}
                }
                parts
            }
            36..56 if plan.question => {
                vec![karta, ("k1s", pronoun(if subject.noun.is_human() { "कौन" } else { "क्या" }, "", false))]
            }
            36..56 if plan.subject.is_none() && self.chance(0.08) => {
                let (name, word) = (self.referent("name"), self.referent("=नाम"));
                let named =
                    adverbial(&word.noun.word, "NN").before("r6", self.genitive("being", Agreement::default(), false));
                return self
                    .verb_group(stem, &tense, Agreement::default())
                    .before("k1s", self.bare_noun(&name, false))
                    .before("k1", named);
            }
            36..56 => vec![karta, ("k1s", self.identity(&subject))],
            56..68 => vec![karta, self.location(plan.question)],
            68..79 => vec![self.location(false), karta],
            79..83 => vec![self.marked_human("k7", "के पास"), karta],
            83..87 => vec![self.marked_human("k4a", "को"), karta],
            87..90 => vec![("k7t", self.time()), karta],
            90..95 => {
                let (counted, count) = self.counted(&subject);
                with = count;
                let owners = if subject.noun.class == "body" { "creature" } else { "human" };
                vec![("r6v", self.genitive(owners, with, true)), ("k1", counted)]
            }
            95..98 => vec![self.marked_human("k4a", "को"), karta, ("pof", adverbial("पसंद", "NN"))],
            98..101 => {
                (stem, tense.first, tense.auxiliaries) = ("लग", Form::Habitual, vec![("हो", Form::Present)]);
                vec![
                    self.marked_human("k4a", "को"),
                    karta,
                    ("k1s", self.adjective_phrase(&subject.noun, with, false, "JJP")),
                ]
            }
            _ => {
                (stem, tense.first) = ("चाहिए", Form::Stem);
                vec![self.marked_human("k4a", "को"), karta]
            }
        };
        if self.chance(0.08) && parts.iter().all(|part| part.0 != "k7t") {
            parts.insert(0, ("k7t", self.time()));
        }
        parts.splice(..0, plan.extra);
        tense.negative = self.chance(0.1);
        let verb = self.verb_group(stem, &tense, with);
        match parts.iter().position(|part| part.0 == "k1").filter(|&at| at > 0 && parts[0].0 == "k1s") {
            Some(at) => {
                let (label, karta) = parts.remove(at);
                self.arrange(verb, parts, false).after(label, karta)
            }
            None => self.arrange(verb, parts, true),
        }
    }
}
