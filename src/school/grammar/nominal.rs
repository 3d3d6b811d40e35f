//! The gender, number and person of nouns and pronouns, and their forms before a postposition and without one.

use super::key;
use crate::school::phrase;
use crate::school::verb_form::{Gender, Number, VerbForm};
use crate::text::inflect::{self, Agreement, Declension, Person};
use crate::text::lists::rows;
use crate::text::normalize::lookup_key;
use crate::tree::{Sentence, Token};

/// A row of pronouns.tsv.
pub struct Pronoun {
    pub direct: &'static str,
    pub person: Person,
    pub plural: bool,
    pub oblique: &'static str,
    pub with_ne: &'static str,
    with_ko: &'static str,
    possessive: &'static str,
}

impl Pronoun {
    /// The personal pronoun of which `key` is a form.
    pub fn find(key: &str) -> Option<Self> {
        let mut all = rows(include_str!("../../../data/hindi/pronouns.tsv")).map(Self::from_row);
        all.find(|pronoun| {
            let is_fused = key.strip_prefix(pronoun.oblique).is_some_and(|rest| ["", "से", "को", "में"].contains(&rest));
            is_fused || [pronoun.direct, pronoun.with_ne, pronoun.with_ko].contains(&key) || pronoun.owns(key)
        })
    }

    fn from_row(row: Vec<&'static str>) -> Self {
        let person = match row[2] {
            "1" => Person::First,
            "2" if row[3] == "sg" => Person::Intimate,
            "2" => Person::Second,
            "2h" => Person::Polite,
            _ => Person::Third,
        };
        let plural = row[3] == "pl";
        Self { direct: row[0], person, plural, oblique: row[4], with_ne: row[5], with_ko: row[6], possessive: row[7] }
    }

    fn owns(&self, key: &str) -> bool {
        key.strip_prefix(self.possessive.trim_end_matches('ा')).is_some_and(|vowel| ["ा", "ी", "े"].contains(&vowel))
    }

    /// मेरे, as in मेरे द्वारा.
    pub fn oblique_possessive(&self) -> String {
        inflect::adjective(self.possessive, Agreement::default(), true)
    }
}

/// The का, की or के that a possessive such as मेरा or अपने holds.
pub fn possessive_marker(key: &str) -> Option<&'static str> {
    let is_personal = Pronoun::find(key).is_some_and(|pronoun| pronoun.owns(key));
    let stem = key.trim_end_matches(['ा', 'ी', 'े']);
    let is_other = ["अपन", "सबक", "किसक", "जिसक", "जिनक"].contains(&stem) && stem != key;
    let markers = ["का", "की", "के"];
    markers.into_iter().find(|marker| (is_personal || is_other) && marker.chars().last() == key.chars().last())
}

/// Whether the word names a person or an animal. A pronoun or a name that our lists lack is taken to.
pub fn is_being(sentence: &Sentence, id: usize) -> bool {
    match phrase::sort(sentence, id) {
        Some(sort) => matches!(sort, "person" | "animal"),
        None => sentence.token(id).xpos == "NNP" || Pronoun::find(&key(sentence, id)).is_some(),
    }
}

/// The declension that nouns.tsv gives the noun, if it gives just one gender.
fn listed_declension(token: &Token) -> Option<Declension> {
    let keys = [lookup_key(&token.form), lookup_key(&token.lemma)];
    let found: Vec<_> = rows(include_str!("../../../data/hindi/nouns.tsv"))
        .filter_map(|row| {
            let noun = row[2].split(' ').find(|noun| keys.contains(&lookup_key(noun.trim_end_matches('*'))))?;
            Some(match row[1] {
                "f" => Declension::Feminine,
                _ if noun.ends_with('*') || row[0] == "name" => Declension::Unchanging,
                _ => Declension::Masculine,
            })
        })
        .collect();
    let is_feminine = |declension: &Declension| *declension == Declension::Feminine;
    found.first().copied().filter(|first| found.iter().all(|other| is_feminine(other) == is_feminine(first)))
}

/// The gender that the word's verb shows, if the verb agrees with this word.
fn gender_on_verb(sentence: &Sentence, id: usize) -> Option<Gender> {
    let verb = sentence.token(id).head?;
    let is_bare = |id: usize| phrase::postposition(sentence, id) == "-";
    let controller = ["k1", "k2"].iter().filter_map(|label| sentence.child(verb, label)).find(|&id| is_bare(id));
    VerbForm::of(sentence, verb).filter(|_| controller == Some(id))?.agreement.gender
}

/// Our list of nouns is trusted first, then the verb, then the tagger. A pronoun has only its verb's.
pub fn gender(sentence: &Sentence, id: usize) -> Option<Gender> {
    let token = sentence.token(id);
    if !token.xpos.starts_with("NN") {
        return gender_on_verb(sentence, id);
    }
    let listed = listed_declension(token)
        .map(|declension| if declension == Declension::Feminine { Gender::Feminine } else { Gender::Masculine });
    listed.or_else(|| gender_on_verb(sentence, id)).or_else(|| token.feat("gen").parse().ok())
}

pub fn number(sentence: &Sentence, id: usize) -> Option<Number> {
    let token = sentence.token(id);
    let is_plural = match Pronoun::find(&key(sentence, id)) {
        // तुम and आप are said to one person or to many.
        Some(pronoun) if matches!(pronoun.person, Person::Second | Person::Polite) => return None,
        Some(pronoun) => pronoun.plural,
        None if token.label == "rad" && token.xpos == "NN" => token.form.ends_with(['ो', 'ओ']),
        None => return token.feat("num").parse().ok(),
    };
    Some(if is_plural { Number::Plural } else { Number::Singular })
}

/// What a verb that agrees with this word shows. A name with जी is respected, and so plural.
pub fn agreement(sentence: &Sentence, id: usize) -> Agreement {
    let feminine = gender(sentence, id) == Some(Gender::Feminine);
    match Pronoun::find(&key(sentence, id)) {
        Some(Pronoun { plural, person, .. }) => Agreement { feminine, plural, person },
        None => {
            let is_respected = phrase::sort(sentence, id) == Some("person") && sentence.token(id).form.ends_with("जी");
            Agreement {
                feminine,
                plural: is_respected || number(sentence, id) == Some(Number::Plural),
                ..Agreement::default()
            }
        }
    }
}

/// A noun as it stands before a postposition, or without one.
fn declined(sentence: &Sentence, id: usize, oblique: bool) -> String {
    let token = sentence.token(id);
    let is_plural = number(sentence, id) == Some(Number::Plural);
    let declension = match listed_declension(token) {
        _ if token.xpos == "NNP" || token.form.ends_with("जी") => return token.form.clone(),
        Some(declension) => declension,
        None if gender(sentence, id) == Some(Gender::Feminine) => Declension::Feminine,
        None if token.form.ends_with("ता") => Declension::Unchanging,
        None => Declension::Masculine,
    };
    inflect::noun(&token.lemma, declension, is_plural, oblique)
}

/// A word that agrees with its noun: a demonstrative, an adjective, a possessive, or the का of one.
fn agreeing(token: &Token, with: Agreement, oblique: bool) -> String {
    if token.xpos == "DEM" {
        let pronoun = Pronoun::find(&lookup_key(&token.form));
        return pronoun
            .map_or(token.form.as_str(), |pronoun| if oblique { pronoun.oblique } else { pronoun.direct })
            .to_owned();
    }
    let direct = token.form.strip_suffix('े').map_or_else(|| token.form.clone(), |stem| format!("{stem}ा"));
    if token.feat("gen") == "any" { token.form.clone() } else { inflect::adjective(&direct, with, oblique) }
}

/// The words of a noun's phrase without its postpositions, declined anew. `None` for a phrase of another shape.
pub fn noun_phrase(sentence: &Sentence, id: usize, oblique: bool) -> Option<String> {
    if !matches!(sentence.token(id).xpos.as_str(), "NN" | "NNP") {
        return None;
    }
    let with = agreement(sentence, id);
    let mut words = Vec::new();
    for other in sentence.subtree(id) {
        let token = sentence.token(other);
        let is_own = token.head == Some(id);
        let is_genitive = token.label == "lwg__psp"
            && token.head.is_some_and(|head| head != id && sentence.token(head).head == Some(id));
        match token.xpos.as_str() {
            _ if is_own && token.label == "lwg__psp" => {}
            _ if other > id || token.xpos == "VM" => return None,
            _ if other == id => words.push(declined(sentence, id, oblique)),
            "JJ" | "DEM" | "PRP" | "QO" | "QF" if is_own => words.push(agreeing(token, with, oblique)),
            "PSP" if is_genitive => words.push(agreeing(token, with, oblique)),
            _ => words.push(token.form.clone()),
        }
    }
    Some(words.join(" "))
}
