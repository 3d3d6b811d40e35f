//! Noun phrases: modifiers, compounds, genitives and coordination.

use super::Generator;
use super::draw::Weights;
use super::lexicon::Noun;
use super::phrase::Phrase;
use super::pronouns::{demonstrative, pronoun};
use super::referent::Referent;
use crate::text::inflect::{Agreement, adjective};

/// What a name may gain.
#[derive(Clone, Copy)]
enum Naming {
    Title,
    Surname,
    /// जी.
    Honorific,
    /// मेरा भाई before the name.
    Apposition,
}

const NAMINGS: Weights<Naming> =
    &[(2, Naming::Title), (4, Naming::Surname), (2, Naming::Honorific), (3, Naming::Apposition)];

#[derive(Clone, Copy)]
enum Amount {
    /// दो.
    Number,
    /// कई.
    Quantity,
}

const AMOUNTS: Weights<Amount> = &[(1, Amount::Number), (1, Amount::Quantity)];

/// What opens a noun phrase, before any adjective.
enum Opener {
    /// कौन सा.
    Which,
    /// The determiner that the referent must have.
    Given(&'static str),
    /// अपना.
    Reflexive,
    Possessor,
    Demonstrative,
    Amount,
    /// एक.
    Indefinite,
    Attribute,
    None,
}

/// One roll in 0..1 chooses the opener. A low one gives a possessor; a high one gives the first of these that it
/// exceeds and that suits the noun.
const DEMONSTRATIVE_ABOVE: f32 = 0.94;
const AMOUNT_ABOVE: f32 = 0.75;
const INDEFINITE_ABOVE: f32 = 0.88;
const ATTRIBUTE_ABOVE: f32 = 0.83;

/// The share of possessors that are अपना, where it has a subject to refer to.
const REFLEXIVE_SHARE: f32 = 0.25;
/// At this depth a noun has no possessor.
const DEEPEST: usize = 3;

fn possessor_rate(noun: &Noun) -> f32 {
    match noun.class {
        "kin" => 0.4,
        "body" => 0.3,
        _ => 0.13,
    }
}

/// हम लोग, where the treebank takes the pronoun for a determiner.
fn people(direct: &str, marker: &str) -> Phrase {
    let (form, case) = if marker.is_empty() { ("लोग", "d") } else { ("लोगों", "o") };
    let noun = Phrase::word(form, "लोग", "NN", "NP").agreeing(Agreement { plural: true, ..Agreement::default() });
    noun.feat("case", case).feat("vib", "0").before("nmod__adj", demonstrative(direct, false)).marked(marker)
}

impl Generator<'_> {
    /// The referent with its postpositions, separated by spaces.
    pub(super) fn noun_phrase(&mut self, referent: &Referent, marker: &str) -> Phrase {
        let mut phrase = match referent.pronoun {
            Some(direct @ ("हम" | "तुम" | "आप")) if self.chance(0.06) => people(direct, marker),
            Some(direct) if marker.is_empty() && self.describes_pronoun(referent) => {
                self.deeper(|this| this.with_attribute(pronoun(direct, "", false), referent, false))
            }
            Some(direct) => pronoun(direct, marker, self.chance(0.25)),
            None if referent.plain && referent.determiner.is_none() => {
                referent.bare_noun(!marker.is_empty()).marked(marker)
            }
            None => self.modified(referent, !marker.is_empty()).marked(marker),
        };
        if self.chance(0.025) {
            phrase = phrase.after("lwg__rp", self.particle("emphasis", "RP"));
        }
        phrase
    }

    /// A personal pronoun seldom has an attribute, but school books ask for such phrases: सदा हँसने वाले तुम.
    fn describes_pronoun(&mut self, referent: &Referent) -> bool {
        let is_personal = referent.pronoun.is_some_and(|direct| self.lexicon.lists("pronoun.personal", direct));
        is_personal && referent.noun.is_human() && self.depth == 0 && self.chance(0.035)
    }

    /// Two or three conjuncts, of which the last carries the postpositions.
    pub(super) fn coordination(&mut self, last: &Referent, classes: &str, marker: &str) -> Phrase {
        let conjunction = self.conjunction("and.nouns");
        let mut phrase = conjunction.after("ccof", self.noun_phrase(last, marker));
        let has_three = self.chance(0.2);
        phrase = phrase.before("ccof", self.conjunct(last, classes, marker));
        if has_three {
            phrase = phrase.before("ccof", self.conjunct(last, classes, marker).then_mark(","));
        }
        phrase
    }

    fn conjunct(&mut self, last: &Referent, classes: &str, marker: &str) -> Phrase {
        let same_class = self.chance(0.7) && !classes.contains('=');
        let mut other = self.referent(if same_class { last.noun.class } else { classes });
        if other.noun.word == last.noun.word {
            other = self.referent(last.noun.class);
        }
        self.modified(&other, !marker.is_empty())
    }

    pub(super) fn adjective_phrase(&mut self, noun: &Noun, with: Agreement, oblique: bool, chunk: &str) -> Phrase {
        let lemma = self.word(noun.adjectives());
        let mut phrase = Phrase::word(&adjective(lemma, with, oblique), lemma, "JJ", chunk);
        let intensifier_rate = if chunk.is_empty() { 0.08 } else { 0.25 };
        if self.chance(intensifier_rate) {
            phrase = phrase.before("jjmod__intf", self.particle("intensifier", "INTF"));
        }
        phrase
    }

    /// A possessor, with the form of का that agrees with the possessed.
    pub(super) fn genitive(&mut self, classes: &str, possessed: Agreement, oblique: bool) -> Phrase {
        let marker = adjective("का", possessed, oblique);
        let owner = self.participant(classes, "r6");
        self.noun_phrase(&owner, &marker)
    }

    fn modified(&mut self, referent: &Referent, oblique: bool) -> Phrase {
        let mut phrase = referent.bare_noun(oblique);
        let compound_rate = if referent.noun.class == "name" { 0.14 } else { 0.05 };
        if self.chance(compound_rate) && referent.determiner.is_none() {
            return self.compound(phrase, referent, oblique);
        }
        if self.spare && referent.determiner.is_none() && self.chance(0.7) {
            return phrase;
        }
        if !referent.noun.is_proper() && self.chance(0.13) {
            phrase = phrase.before("nmod__adj", self.adjective_phrase(&referent.noun, referent.agreement, oblique, ""));
        }
        self.with_opener(phrase, referent, oblique)
    }

    fn opener(&mut self, referent: &Referent) -> Opener {
        let roll = self.rng.f32();
        let owned = possessor_rate(&referent.noun);
        match referent.determiner {
            Some("कौन") => Opener::Which,
            Some("एक") => Opener::Indefinite,
            Some(direct) => Opener::Given(direct),
            None if referent.noun.is_proper() => Opener::None,
            None if roll < owned * REFLEXIVE_SHARE && self.reflexive => Opener::Reflexive,
            None if roll < owned && self.depth < DEEPEST => Opener::Possessor,
            None if roll > DEMONSTRATIVE_ABOVE => Opener::Demonstrative,
            None if roll > AMOUNT_ABOVE && referent.many => Opener::Amount,
            None if roll > INDEFINITE_ABOVE && !referent.agreement.plural && self.is_countable(&referent.noun) => {
                Opener::Indefinite
            }
            None if roll > ATTRIBUTE_ABOVE && self.depth == 0 => Opener::Attribute,
            None => Opener::None,
        }
    }

    fn with_opener(&mut self, phrase: Phrase, referent: &Referent, oblique: bool) -> Phrase {
        let with = referent.agreement;
        match self.opener(referent) {
            Opener::Which => phrase.before("mod__wq", self.which(referent, oblique)),
            Opener::Given(direct) => phrase.before("nmod__adj", demonstrative(direct, oblique)),
            Opener::Reflexive => {
                phrase.before("r6", Phrase::word(&adjective("अपना", with, oblique), "अपना", "PRP", "NP"))
            }
            Opener::Possessor => {
                let owners = match referent.noun.class {
                    "body" => "being",
                    "kin" | "feeling" | "illness" | "conduct" => "human",
                    "weather" | "water" | "sky" => "area",
                    _ => "human,human,human,human,area",
                };
                // With any verb but होना, राम के दो बेटे is one phrase.
                let counted = referent.many && self.chance(0.3);
                let phrase =
                    if counted { phrase.before("nmod__adj", self.particle("number.few", "QC")) } else { phrase };
                phrase.before("r6", self.deeper(|this| this.genitive(owners, with, oblique)))
            }
            Opener::Demonstrative => {
                let direct = self.word(if referent.many { "demonstrative.plural" } else { "demonstrative.singular" });
                phrase.before("nmod__adj", demonstrative(direct, oblique))
            }
            Opener::Amount => phrase.before("nmod__adj", self.amount()),
            Opener::Indefinite => phrase.before("nmod__adj", Phrase::particle("एक", "QC")),
            Opener::Attribute => self.deeper(|this| this.with_attribute(phrase, referent, oblique)),
            Opener::None => phrase,
        }
    }

    fn amount(&mut self) -> Phrase {
        match self.weighted(AMOUNTS) {
            Amount::Number => self.particle("number", "QC"),
            Amount::Quantity => self.particle("quantity", "QF"),
        }
    }

    /// "Which" or "how many", to go before the referent.
    fn which(&mut self, referent: &Referent, oblique: bool) -> Phrase {
        let agreeing = |lemma, pos| Phrase::word(&adjective(lemma, referent.agreement, oblique), lemma, pos, "");
        if referent.many && self.chance(0.7) {
            agreeing("कितना", "WQ")
        } else if oblique {
            let form = if referent.many { "किन" } else { "किस" };
            Phrase::word(form, "कौन", "WQ", "")
        } else {
            Phrase::particle("कौन", "WQ").after("lwg__rp", agreeing("सा", "RP"))
        }
    }

    /// A name with a title or surname, a measured amount, or a pair such as माता-पिता.
    fn compound(&mut self, phrase: Phrase, referent: &Referent, oblique: bool) -> Phrase {
        let noun = &referent.noun;
        let title = self.word("title");
        let surname = self.word(if noun.feminine { "surname.woman" } else { "surname" });
        let measure = self.word("measure");
        let number = self.word("number");
        match (noun.class, self.weighted(NAMINGS)) {
            ("name", Naming::Title) if !noun.feminine => phrase.before("pof__cn", Phrase::particle(title, "NNC")),
            ("name", Naming::Surname) => {
                let family = Referent { noun: Noun { word: surname.to_owned(), ..noun.clone() }, ..referent.clone() };
                family.bare_noun(oblique).before("pof__cn", Phrase::particle(&noun.word, "NNPC"))
            }
            ("name", Naming::Apposition) if self.depth < DEEPEST => {
                let relative = self.referent_like(noun, "relative,kin,kin,person");
                let owner = self.deeper(|this| this.genitive("human", relative.agreement, oblique));
                phrase.before("nmod", relative.bare_noun(oblique).before("r6", owner))
            }
            ("name" | "kin", Naming::Honorific) if !noun.has_honorific() => {
                phrase.after("lwg__rp", Phrase::particle("जी", "RP"))
            }
            ("drink" | "crop", _) => phrase
                .before("nmod__adj", Phrase::particle(measure, "NN"))
                .before("nmod__adj", Phrase::particle(number, "QC")),
            ("kin" | "animal" | "produce" | "food" | "clothing", _) => self.pair(phrase, noun, oblique),
            ("name", Naming::Title) => self.pair(phrase, noun, oblique),
            _ => phrase,
        }
    }

    /// Another noun of the same class, joined to `second` by a hyphen.
    fn pair(&mut self, second: Phrase, noun: &Noun, oblique: bool) -> Phrase {
        let other = self.referent(noun.class).noun;
        let pos = if other.is_proper() { "NNPC" } else { "NNC" };
        let first = Phrase::word(&other.form(false, oblique), &other.word, pos, "");
        second.before("rsym", Phrase::particle("-", "SYM")).before("pof__cn", first)
    }
}
