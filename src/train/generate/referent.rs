//! Who or what a noun phrase speaks of: its noun, its number, and whether a pronoun stands for it.

use super::Generator;
use super::lexicon::{Noun, WORDS};
use super::phrase::Phrase;
use super::pronouns::Pronoun;
use crate::text::inflect::{Agreement, Person};
use crate::text::lists::Words;

/// Classes whose nouns never take the plural ending.
const UNCOUNTED: Words = Words::named(WORDS, "mass.classes");

/// What fills a slot, chosen before its case is known.
#[derive(Clone)]
pub struct Referent {
    pub noun: Noun,
    pub agreement: Agreement,
    /// The direct form of the pronoun that stands for the noun, if one does.
    pub pronoun: Option<&'static str>,
    /// The direct form of a determiner that the phrase must have.
    pub determiner: Option<&'static str>,
    /// Whether the noun takes the plural ending; an honoured singular agrees as a plural without it.
    pub many: bool,
    /// Whether the noun stands with no modifier.
    pub plain: bool,
}

impl Referent {
    pub fn with_pronoun(self, direct: &'static str) -> Self {
        let pronoun = Pronoun::find(direct);
        let feminine = self.agreement.feminine && direct != "क्या";
        let agreement = Agreement { feminine, plural: pronoun.plural, person: pronoun.person() };
        Self { pronoun: Some(direct), agreement, ..self }
    }

    pub fn with_determiner(self, direct: &'static str) -> Self {
        Self { determiner: Some(direct), ..self }
    }

    pub fn singular(self) -> Self {
        let agreement = Agreement { plural: self.agreement.plural && !self.many, ..self.agreement };
        Self { many: false, agreement, ..self }
    }

    pub fn is_relative(&self) -> bool {
        self.pronoun.or(self.determiner) == Some("जो")
    }

    /// The noun alone, even if a pronoun stands for it.
    pub fn bare_noun(&self, oblique: bool) -> Phrase {
        let noun = &self.noun;
        let pos = if noun.is_proper() { "NNP" } else { "NN" };
        let mut word = Phrase::word(&noun.form(self.many, oblique), &noun.word, pos, "NP");
        word.token().class = noun.group().to_owned();
        word.agreeing(Agreement { plural: self.many, ..self.agreement })
            .feat("pers", "3")
            .feat("case", if oblique { "o" } else { "d" })
            .feat("vib", "0")
            .feat("tam", "0")
    }
}

impl Generator<'_> {
    pub(super) fn referent(&mut self, classes: &str) -> Referent {
        let mut noun = self.lexicon.noun(&mut self.rng, classes);
        // No list holds every word.
        let invented_rate = if noun.is_proper() { 0.04 } else { 0.015 };
        if !classes.contains('=') && self.chance(invented_rate) {
            noun.word = self.invented_noun(&noun);
        }
        self.referent_of(noun)
    }

    /// A singular of the same gender as `other`, if a few draws find one.
    pub(super) fn referent_like(&mut self, other: &Noun, classes: &str) -> Referent {
        let mut referent = self.referent(classes);
        for _ in 0..5 {
            if referent.noun.feminine != other.feminine {
                referent = self.referent(classes);
            }
        }
        referent.singular()
    }

    pub(super) fn referent_of(&mut self, noun: Noun) -> Referent {
        let plural_rate = if noun.group() == "place" { 0.06 } else { 0.25 };
        let many = self.is_countable(&noun) && self.chance(plural_rate);
        let honoured = noun.has_honorific() || (self.lexicon.lists("honoured", &noun.word) && self.chance(0.6));
        let agreement = Agreement { feminine: noun.feminine, plural: many || honoured, person: Person::Third };
        Referent { noun, agreement, pronoun: None, determiner: None, many, plain: false }
    }

    fn invented_noun(&mut self, like: &Noun) -> String {
        let endings = match like.class {
            "name" if like.feminine => "invented.woman",
            "name" => "invented.man",
            _ if like.is_proper() => "invented.town",
            _ if like.feminine => "invented.feminine",
            _ => "invented.masculine",
        };
        [
            self.word("invented.consonant"),
            self.word("invented.vowel"),
            self.word("invented.consonant"),
            self.word(endings),
        ]
        .concat()
        .replace('-', "")
    }

    pub(super) fn is_countable(&self, noun: &Noun) -> bool {
        let is_mass = self.lexicon.lists("mass", &noun.word) || UNCOUNTED.contains(noun.class);
        !is_mass && !noun.is_proper() && !noun.has_honorific()
    }

    /// A referent that is a pronoun as often as its animacy and role make likely.
    pub(super) fn participant(&mut self, classes: &str, label: &str) -> Referent {
        let referent = self.referent(classes);
        if referent.noun.is_human() && self.chance(0.36) {
            referent.with_pronoun(self.word("pronoun.personal"))
        } else if matches!(label, "k1" | "k2") && self.chance(0.04) {
            referent.with_pronoun(self.word("pronoun.thing"))
        } else {
            referent
        }
    }
}
