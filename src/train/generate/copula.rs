//! Clauses with होना: description, identity, location, possession and liking.

use super::Generator;
use super::clause::{Part, Plan, has_part, in_order};
use super::draw::Weights;
use super::lexicon::Slot;
use super::phrase::Phrase;
use super::pronouns::pronoun;
use super::referent::Referent;
use super::tense::Tense;
use crate::text::inflect::{Agreement, Form, adjective};

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// आम मीठा है.
    Description,
    /// आम फल है.
    Identity,
    /// आम मेज़ पर है.
    Location,
    /// मेज़ पर आम है.
    Existence,
    /// राम के पास आम है.
    Possession,
    /// राम को बुख़ार है.
    Experience,
    /// कल मेला है.
    Occasion,
    /// राम के दो बेटे हैं.
    Inalienable,
    /// राम को आम पसंद है.
    Liking,
    /// राम को आम मीठा लगता है.
    Seeming,
    /// राम को आम चाहिए.
    Need,
}

const KINDS: Weights<Kind> = &[
    (36, Kind::Description),
    (20, Kind::Identity),
    (12, Kind::Location),
    (11, Kind::Existence),
    (4, Kind::Possession),
    (4, Kind::Experience),
    (3, Kind::Occasion),
    (5, Kind::Inalienable),
    (3, Kind::Liking),
    (3, Kind::Seeming),
    (2, Kind::Need),
];

/// The kinds that suit a subject chosen elsewhere, whatever its class.
const KINDS_FOR_ANY_SUBJECT: Weights<Kind> =
    &[(36, Kind::Description), (20, Kind::Identity), (12, Kind::Location), (4, Kind::Existence)];

impl Kind {
    fn subject_classes(self) -> &'static str {
        match self {
            Self::Description => "anything,being",
            Self::Identity => "human,human,human,creature,produce,city,object",
            Self::Location | Self::Existence | Self::Possession => "object,object,being,plant,place",
            Self::Experience => "illness,feeling",
            Self::Occasion => "event,event,day",
            Self::Inalienable => "kin,kin,=बेटा,=बेटी,=बच्चा,body",
            Self::Liking | Self::Seeming | Self::Need => "edible,object,game,subject,song,creature",
        }
    }
}

#[derive(Clone, Copy)]
enum Description {
    /// आम मीठा होता है.
    General,
    /// आम सेब से मीठा है.
    Comparison,
    /// मीठा है आम.
    Inverted,
    Plain,
}

const DESCRIPTIONS: Weights<Description> =
    &[(2, Description::General), (1, Description::Comparison), (1, Description::Inverted), (6, Description::Plain)];

/// The subject and verb of a clause. The verb starts as है or था, and a construction may change it.
struct Copula {
    subject: Referent,
    agreement: Agreement,
    stem: &'static str,
    tense: Tense,
}

/// "What is it like?"
fn how(with: Agreement) -> Part {
    Part::new("k1s", Phrase::word(&adjective("कैसा", with, false), "कैसा", "WQ", "JJP"))
}

fn who_or_what(subject: &Referent) -> Part {
    let word = if subject.noun.is_human() { "कौन" } else { "क्या" };
    Part::new("k1s", pronoun(word, "", false))
}

impl Generator<'_> {
    pub(super) fn copular_clause(&mut self, plan: Plan) -> Phrase {
        let free_subject = plan.subject.is_none();
        let kind = self.weighted(if free_subject { KINDS } else { KINDS_FOR_ANY_SUBJECT });
        let subject = plan.subject.unwrap_or_else(|| self.copular_subject(kind));
        self.reflexive = false;
        let karta = self.fill(&Slot::new("k1", None, kind.subject_classes()), &subject, "");
        let form = if self.chance(0.78) { Form::Present } else { Form::Past };
        let agreement = karta.agreement.unwrap_or_default();
        let mut copula = Copula { subject, agreement, stem: "हो", tense: Tense::finite(form) };

        if kind == Kind::Identity && !plan.question && free_subject && self.chance(0.08) {
            return self.naming(&copula);
        }
        let mut parts = self.copular_parts(kind, Part::new("k1", karta.phrase), &mut copula, plan.question);
        if self.chance(0.08) && !has_part(&parts, "k7t") {
            parts.insert(0, self.time());
        }
        parts.splice(..0, plan.extra);

        copula.tense.negative = self.chance(0.1);
        let verb = self.verb_group(copula.stem, &copula.tense, copula.agreement);
        // When the complement comes first, the karta follows the verb.
        if parts[0].label == "k1s"
            && let Some(at) = parts.iter().position(|part| part.label == "k1")
        {
            let karta = parts.remove(at);
            return in_order(parts, verb).after(karta.label, karta.phrase);
        }
        self.arrange(verb, parts)
    }

    fn copular_subject(&mut self, kind: Kind) -> Referent {
        let subject = self.participant(kind.subject_classes(), "k1");
        if kind == Kind::Identity && !subject.noun.is_animate() && self.chance(0.6) {
            return subject.with_pronoun(self.word("pronoun.identified"));
        }
        subject
    }

    fn copular_parts(&mut self, kind: Kind, karta: Part, copula: &mut Copula, asked: bool) -> Vec<Part> {
        match kind {
            Kind::Description if asked => vec![karta, how(copula.agreement)],
            Kind::Description => self.description(karta, copula),
            Kind::Identity if asked => vec![karta, who_or_what(&copula.subject)],
            Kind::Identity => vec![karta, self.identity(&copula.subject)],
            Kind::Location => vec![karta, self.location(asked)],
            Kind::Existence => vec![self.location(false), karta],
            Kind::Possession => vec![self.marked_human("k7", "के पास"), karta],
            Kind::Experience => vec![self.experiencer(), karta],
            Kind::Occasion => vec![self.time(), karta],
            Kind::Inalienable => self.inalienable(copula),
            Kind::Liking => vec![self.experiencer(), karta, Part::new("pof", Phrase::adverbial("पसंद", "NN"))],
            Kind::Seeming => self.seeming(karta, copula),
            Kind::Need => self.need(karta, copula),
        }
    }

    fn description(&mut self, karta: Part, copula: &mut Copula) -> Vec<Part> {
        let quality = self.quality(copula);
        match self.weighted(DESCRIPTIONS) {
            Description::General => {
                copula.tense = Tense::present_habitual();
                vec![karta, quality]
            }
            Description::Comparison if copula.subject.pronoun.is_none() => {
                let rival = self.referent(copula.subject.noun.class);
                vec![karta, Part::new("k1u", self.noun_phrase(&rival, "से")), quality]
            }
            Description::Inverted if self.chance(0.3) => vec![quality, karta],
            _ => vec![karta, quality],
        }
    }

    fn quality(&mut self, copula: &Copula) -> Part {
        Part::new("k1s", self.adjective_phrase(&copula.subject.noun, copula.agreement, false, "JJP"))
    }

    /// A noun that could say what `subject` is, of the same gender if a few draws find one.
    fn identity(&mut self, subject: &Referent) -> Part {
        let classes = match subject.noun.class {
            _ if subject.noun.is_human() => "person,person,kin",
            _ if subject.pronoun.is_some() => "anything",
            "animal" => "=जानवर,=पशु",
            "bird" => "=पक्षी",
            "produce" => "=फल,=सब्ज़ी",
            "city" => "=शहर,=देश,=नगर,=राजधानी",
            class => class,
        };
        let candidates = (0..5).map(|_| self.referent(classes));
        let complement = candidates.min_by_key(|other| other.noun.feminine != subject.noun.feminine);
        Part::new("k1s", self.noun_phrase(complement.as_ref().unwrap_or(subject), ""))
    }

    /// मेरा नाम राम है.
    fn naming(&mut self, copula: &Copula) -> Phrase {
        let name = self.referent("name");
        let word = self.referent("=नाम").noun.word;
        let owner = self.genitive("being", Agreement::default(), false);
        self.verb_group(copula.stem, &copula.tense, Agreement::default())
            .before("k1s", name.bare_noun(false))
            .before("k1", Phrase::adverbial(&word, "NN").before("r6", owner))
    }

    fn location(&mut self, asked: bool) -> Part {
        let place = self.referent("site,site,container,plant");
        let marker = if self.chance(0.25) {
            self.compound_locative()
        } else if matches!(place.noun.class, "surface" | "plant") {
            "पर".to_owned()
        } else {
            "में".to_owned()
        };
        let by_pronoun = self.one_in(10);
        let phrase = if asked {
            Phrase::adverbial("कहाँ", "WQ")
        } else if by_pronoun {
            self.adverbial("place.pronoun", "PRP")
        } else {
            self.noun_phrase(&place, &marker)
        };
        Part::new("k7p", phrase)
    }

    /// Someone has so many relatives, or a creature so many limbs.
    fn inalienable(&mut self, copula: &mut Copula) -> Vec<Part> {
        let many = self.chance(0.6);
        let number = if many { self.word("number") } else { "एक" };
        let agreement = Agreement { feminine: copula.subject.noun.feminine, plural: many, ..Agreement::default() };
        let noun = Referent { many, agreement, ..copula.subject.clone() }.bare_noun(false);
        let counted = noun.before("nmod__adj", Phrase::particle(number, "QC"));
        copula.agreement = agreement;
        let owners = if copula.subject.noun.class == "body" { "creature" } else { "human" };
        vec![Part::new("r6v", self.genitive(owners, agreement, true)), Part::new("k1", counted)]
    }

    fn seeming(&mut self, karta: Part, copula: &mut Copula) -> Vec<Part> {
        copula.stem = "लग";
        copula.tense = Tense::present_habitual();
        vec![self.experiencer(), karta, self.quality(copula)]
    }

    fn need(&mut self, karta: Part, copula: &mut Copula) -> Vec<Part> {
        copula.stem = "चाहिए";
        copula.tense = Tense::finite(Form::Stem);
        vec![self.experiencer(), karta]
    }

    fn experiencer(&mut self) -> Part {
        self.marked_human("k4a", "को")
    }

    pub(super) fn marked_human(&mut self, label: &'static str, marker: &str) -> Part {
        let referent = self.participant("human", label);
        Part::new(label, self.noun_phrase(&referent, marker))
    }
}
