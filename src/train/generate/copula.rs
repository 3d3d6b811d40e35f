//! Clauses with होना: description, identity, location, possession and liking.

use super::Generator;
use super::clause::{Part, Plan, has_part, in_order};
use super::draw::Weights;
use super::frame::{Frame, Slot};
use super::lexicon::pick;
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
    /// आम भारत का राष्ट्रीय फल है.
    Equation,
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
    /// राम को आम की ज़रूरत है.
    Lack,
    /// राम परिणाम से ख़ुश है, राम घर से दूर है.
    State,
    /// राम को शोर से चिढ़ है.
    Attitude,
}

const KINDS: Weights<Kind> = &[
    (28, Kind::Description),
    (10, Kind::Identity),
    (26, Kind::Equation),
    (8, Kind::Location),
    (8, Kind::Existence),
    (6, Kind::Possession),
    (3, Kind::Experience),
    (2, Kind::Occasion),
    (8, Kind::Inalienable),
    (3, Kind::Liking),
    (3, Kind::Seeming),
    (3, Kind::Need),
    (2, Kind::Lack),
    (10, Kind::State),
    (3, Kind::Attitude),
];

/// The kinds that suit a subject chosen elsewhere, whatever its class.
const KINDS_FOR_ANY_SUBJECT: Weights<Kind> =
    &[(36, Kind::Description), (20, Kind::Identity), (12, Kind::Location), (4, Kind::Existence)];

impl Kind {
    fn subject_classes(self) -> &'static str {
        match self {
            Self::Description => "anything,being",
            Self::State => "human,human,being,place,city",
            Self::Attitude => "being,conduct,illness,subject,edible,speech",
            Self::Identity | Self::Equation => "human,human,human,creature,produce,city,object",
            Self::Location | Self::Existence => "object,object,being,plant,place",
            Self::Possession => "object,object,object,animal,vehicle,money",
            Self::Lack => "=ज़रूरत,=ज़रूरत,=आवश्यकता,=तलाश",
            Self::Experience => "illness,feeling",
            Self::Occasion => "event,event,day",
            Self::Inalienable => "relative,relative,relative,limb,limb,part",
            Self::Liking | Self::Seeming => "edible,object,game,subject,song,creature",
            Self::Need => "edible,object,object,drink,money,person",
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
    &[(2, Description::General), (3, Description::Comparison), (1, Description::Inverted), (6, Description::Plain)];

/// The subject and verb of a clause. The verb starts as है or था, and a construction may change it.
pub struct Copula {
    pub subject: Referent,
    pub agreement: Agreement,
    stem: &'static str,
    pub tense: Tense,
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
        let subject = plan.subject.unwrap_or_else(|| self.copular_subject(kind, plan.question));
        self.reflexive = false;
        let karta = self.fill(&Slot::new("k1", None, kind.subject_classes()), &subject, "");
        let form = if self.chance(0.78) { Form::Present } else { Form::Past };
        let agreement = karta.agreement.unwrap_or_default();
        let mut copula = Copula { subject, agreement, stem: "हो", tense: Tense::finite(form) };

        if kind == Kind::Identity && !plan.question && free_subject && self.chance(0.2) {
            return self.naming(&copula);
        }
        let mut parts = self.copular_parts(kind, Part::new("k1", karta.phrase), &mut copula, plan.question);
        let is_timeless = matches!(kind, Kind::Identity | Kind::Equation | Kind::Inalienable);
        if !is_timeless && self.chance(0.08) && !has_part(&parts, "k7t") {
            parts.insert(0, self.time());
        }
        parts.splice(..0, plan.extra);

        copula.tense.negative = !plan.question && self.chance(0.08);
        let verb = self.verb_group(copula.stem, &copula.tense, copula.agreement);
        // When the complement comes first, the karta follows the verb.
        if parts[0].label == "k1s"
            && let Some(at) = parts.iter().position(|part| part.label == "k1")
        {
            let karta = parts.remove(at);
            return in_order(parts, verb).after(karta.label, karta.phrase);
        }
        // Only their order tells which of two nouns is the karta, so the complement never comes first.
        if kind == Kind::Equation { in_order(parts, verb) } else { self.arrange(verb, parts) }
    }

    fn copular_subject(&mut self, kind: Kind, asked: bool) -> Referent {
        if matches!(kind, Kind::Lack | Kind::Experience | Kind::Occasion | Kind::Inalienable) {
            return self.referent(kind.subject_classes()).singular();
        }
        let subject = self.participant(kind.subject_classes(), "k1");
        if asked && matches!(kind, Kind::Existence | Kind::Liking | Kind::Need) {
            return self.questioned(subject);
        }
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
            Kind::Equation => {
                let equation = self.equation(asked);
                copula.agreement = equation.agreement;
                equation.parts
            }
            Kind::Location => vec![karta, self.location(asked)],
            Kind::Existence => vec![self.location(false), karta],
            Kind::Possession => self.possession(karta, copula, asked),
            Kind::Experience => vec![self.experiencer(asked), karta],
            Kind::Occasion if asked => vec![karta, Part::new("k7t", Phrase::adverbial("कब", "WQ"))],
            Kind::Occasion => vec![self.time(), karta],
            Kind::Inalienable => self.inalienable(copula, asked),
            Kind::Liking => vec![self.experiencer(false), karta, Part::new("pof", Phrase::adverbial("पसंद", "NN"))],
            Kind::Seeming => self.seeming(karta, copula, asked),
            Kind::Need => self.need(karta, copula),
            Kind::Lack => self.lack(copula, asked),
            Kind::State => self.state(karta, copula, asked),
            Kind::Attitude => self.attitude(copula, asked),
        }
    }

    fn description(&mut self, karta: Part, copula: &mut Copula) -> Vec<Part> {
        let quality = self.quality(copula);
        match self.weighted(DESCRIPTIONS) {
            Description::General => {
                copula.tense = Tense::present_habitual();
                vec![karta, quality]
            }
            Description::Comparison => {
                if self.chance(0.3) {
                    copula.tense = Tense::present_habitual();
                }
                self.compared(karta, copula)
            }
            Description::Inverted if self.chance(0.3) => vec![quality, karta],
            _ => vec![karta, quality],
        }
    }

    fn compared(&mut self, karta: Part, copula: &Copula) -> Vec<Part> {
        let noun = &copula.subject.noun;
        let rival = self.participant(noun.class, "k1u");
        let lemma = self.word(noun.adjectives());
        let mut quality = Phrase::word(&adjective(lemma, copula.agreement, false), lemma, "JJ", "JJP");
        if self.chance(0.35) {
            quality = quality.before("jjmod__intf", self.particle("intensifier.compared", "QF"));
        }
        vec![karta, Part::new("k1u", self.compared_with(&rival)), Part::new("k1s", quality)]
    }

    fn quality(&mut self, copula: &Copula) -> Part {
        Part::new("k1s", self.adjective_phrase(&copula.subject.noun, copula.agreement, false, "JJP"))
    }

    /// A noun that could say what `subject` is.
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
        let mut complement = self.referent_like(&subject.noun, classes);
        if subject.many && self.is_countable(&complement.noun) {
            complement.many = true;
            complement.agreement.plural = true;
        }
        Part::new("k1s", self.noun_phrase(&complement, ""))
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
        let marker =
            if self.chance(0.25) { self.compound_locative() } else { self.simple_locative(&place.noun).to_owned() };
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

    fn seeming(&mut self, karta: Part, copula: &mut Copula, asked: bool) -> Vec<Part> {
        copula.stem = "लग";
        copula.tense = Tense::present_habitual();
        vec![self.experiencer(false), karta, if asked { how(copula.agreement) } else { self.quality(copula) }]
    }

    /// In the treebank whoever needs is the karta, and what is needed the karma.
    fn need(&mut self, needed: Part, copula: &mut Copula) -> Vec<Part> {
        copula.stem = "चाहिए";
        copula.tense = Tense::finite(Form::Stem);
        vec![self.marked_human("k1", "को"), Part::new("k2", needed.phrase)]
    }

    fn lack(&mut self, copula: &mut Copula, asked: bool) -> Vec<Part> {
        copula.agreement = copula.subject.agreement;
        let lacking = self.genitive("object,human,money,drink,abstract", copula.agreement, false);
        vec![self.experiencer(asked), Part::new("k1", copula.subject.bare_noun(false).before("r6", lacking))]
    }

    fn state(&mut self, karta: Part, copula: &mut Copula, asked: bool) -> Vec<Part> {
        let lexicon = self.lexicon;
        let suits = |state: &&Frame| lexicon.admits(state.subject().classes, &copula.subject.noun);
        let state = *pick(&mut self.rng, &lexicon.states.iter().filter(suits).collect::<Vec<_>>());
        let slot = &state.slots[1];
        let mut complement = self.referent(slot.classes);
        if asked {
            complement = self.questioned(complement);
        }
        if self.chance(0.2) {
            copula.stem = "रह";
            copula.tense = Tense::present_habitual();
        }
        vec![
            karta,
            Part::new(slot.label, self.noun_phrase(&complement, slot.marker.unwrap_or_default())),
            Part::new("k1s", self.state_adjective(state, copula.agreement)),
        ]
    }

    /// In the treebank what is loved or shunned is the karma, and the feeling part of the verb.
    fn attitude(&mut self, copula: &mut Copula, asked: bool) -> Vec<Part> {
        let feeling = self.referent("attitude").singular();
        copula.agreement = feeling.agreement;
        let target = self.noun_phrase(&copula.subject, "से");
        vec![self.experiencer(asked), Part::new("k2", target), Part::new("pof", feeling.bare_noun(false))]
    }

    fn experiencer(&mut self, asked: bool) -> Part {
        if asked { Part::new("k4a", pronoun("कौन", "को", false)) } else { self.marked_human("k4a", "को") }
    }

    pub(super) fn marked_human(&mut self, label: &'static str, marker: &str) -> Part {
        let referent = self.participant("human", label);
        Part::new(label, self.noun_phrase(&referent, marker))
    }
}
