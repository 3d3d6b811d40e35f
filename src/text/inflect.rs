//! Hindi inflection: how nouns, adjectives and verbs are spelt.

use std::sync::LazyLock;

use crate::text::lists::rows;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Person {
    First,
    /// तू.
    Intimate,
    /// तुम.
    Second,
    /// आप.
    Polite,
    #[default]
    Third,
}

/// The default is what a verb takes when it has nothing to agree with.
#[derive(Clone, Copy, Debug, Default)]
pub struct Agreement {
    pub feminine: bool,
    pub plural: bool,
    pub person: Person,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Declension {
    Masculine,
    /// Masculines such as राजा, whose last vowel does not change.
    Unchanging,
    Feminine,
}

#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only the generator spells every form"))]
pub enum Form {
    Stem,
    Habitual,
    Perfective,
    Future,
    Subjunctive,
    Imperative,
    Infinitive,
    /// The infinitive before a postposition or लग.
    Oblique,
    Conjunctive,
    /// Of होना only: है and था.
    Present,
    Past,
}

struct NounEndings {
    declension: Declension,
    /// Empty for nouns that end in a consonant.
    direct_singular: &'static str,
    oblique_singular: &'static str,
    direct_plural: &'static str,
    oblique_plural: &'static str,
}

static NOUN_ENDINGS: LazyLock<Vec<NounEndings>> =
    LazyLock::new(|| rows(include_str!("../../data/hindi/noun-endings.tsv")).map(NounEndings::from_row).collect());

impl NounEndings {
    fn from_row(row: Vec<&'static str>) -> Self {
        let declension = match row[0] {
            "f" => Declension::Feminine,
            "m*" => Declension::Unchanging,
            _ => Declension::Masculine,
        };
        let ending = |column: usize| if row[column] == "-" { "" } else { row[column] };
        Self {
            declension,
            direct_singular: ending(1),
            oblique_singular: ending(2),
            direct_plural: ending(3),
            oblique_plural: ending(4),
        }
    }

    /// `word` without its ending, if it has this one.
    fn stem<'a>(&self, word: &'a str) -> Option<&'a str> {
        if self.direct_singular.is_empty() && ends_in_vowel(word) {
            return None;
        }
        word.strip_suffix(self.direct_singular)
    }

    fn ending(&self, plural: bool, oblique: bool) -> &'static str {
        match (plural, oblique) {
            (false, false) => self.direct_singular,
            (false, true) => self.oblique_singular,
            (true, false) => self.direct_plural,
            (true, true) => self.oblique_plural,
        }
    }
}

pub fn noun(word: &str, declension: Declension, plural: bool, oblique: bool) -> String {
    for endings in NOUN_ENDINGS.iter().filter(|endings| endings.declension == declension) {
        if let Some(stem) = endings.stem(word) {
            return format!("{stem}{}", endings.ending(plural, oblique));
        }
    }
    word.to_owned()
}

/// An ending that starts with a vowel, which is a full letter after a vowel and a sign after a consonant.
#[derive(Clone, Copy)]
struct VowelEnding {
    full: &'static str,
    sign: &'static str,
}

const FEMININE: VowelEnding = VowelEnding { full: "ई", sign: "ी" };
const OBLIQUE_OR_PLURAL: VowelEnding = VowelEnding { full: "ए", sign: "े" };
const PERFECTIVE: VowelEnding = VowelEnding { full: "या", sign: "ा" };
const POLITE: VowelEnding = VowelEnding { full: "इए", sign: "िए" };

/// Inflects a word in -ा (an adjective, a participle, का) and leaves any other alone.
pub fn adjective(word: &str, with: Agreement, oblique: bool) -> String {
    let ending = if with.feminine {
        FEMININE
    } else if with.plural || oblique {
        OBLIQUE_OR_PLURAL
    } else {
        return word.to_owned();
    };
    if let Some(stem) = word.strip_suffix("या").or_else(|| word.strip_suffix('आ')) {
        // The two vowels merge: किया gives की.
        if with.feminine && stem.ends_with('ि') {
            return format!("{}{}", stem.trim_end_matches('ि'), ending.sign);
        }
        return format!("{stem}{}", ending.full);
    }
    match word.strip_suffix('ा') {
        Some(stem) => format!("{stem}{}", ending.sign),
        None => word.to_owned(),
    }
}

fn ends_in_vowel(stem: &str) -> bool {
    !stem.ends_with(|c| matches!(c, 'क'..='ह' | '\u{93c}' | '\u{958}'..='\u{95f}'))
}

fn with_vowel(stem: &str, ending: VowelEnding) -> String {
    let VowelEnding { full, sign } = ending;
    match stem {
        "दे" | "ले" => format!("{}{sign}", stem.trim_end_matches('े')),
        "हो" if !sign.starts_with('ू') => format!("हो{}", sign.trim_start_matches(['े', 'ो'])),
        _ if ends_in_vowel(stem) => format!("{}{full}", shortened(stem)),
        _ => format!("{stem}{sign}"),
    }
}

fn shortened(stem: &str) -> String {
    if let Some(start) = stem.strip_suffix('ी') {
        format!("{start}ि")
    } else if let Some(start) = stem.strip_suffix('ू') {
        format!("{start}ु")
    } else {
        stem.to_owned()
    }
}

struct Irregular {
    stem: &'static str,
    form: &'static str,
    spelling: &'static str,
}

static IRREGULARS: LazyLock<Vec<Irregular>> = LazyLock::new(|| {
    rows(include_str!("../../data/hindi/verb-irregulars.tsv"))
        .map(|row| Irregular { stem: row[0], form: row[1], spelling: row[2] })
        .collect()
});

fn irregular(stem: &str, form: &str) -> Option<String> {
    let entry = IRREGULARS.iter().find(|entry| entry.stem == stem && entry.form == form)?;
    Some(entry.spelling.to_owned())
}

struct PersonalForms {
    person: &'static str,
    subjunctive: VowelEnding,
    /// Of होना.
    present: &'static str,
}

static PERSONAL_FORMS: LazyLock<Vec<PersonalForms>> = LazyLock::new(|| {
    rows(include_str!("../../data/hindi/verb-persons.tsv"))
        .map(|row| PersonalForms {
            person: row[0],
            subjunctive: VowelEnding { full: row[1], sign: row[2] },
            present: row[3],
        })
        .collect()
});

fn personal_forms(with: Agreement) -> &'static PersonalForms {
    let person = match with.person {
        Person::Second => "second",
        _ if with.plural => "plural",
        Person::First => "first",
        _ => "singular",
    };
    PERSONAL_FORMS.iter().find(|forms| forms.person == person).expect("the table lists every person")
}

fn subjunctive(stem: &str, with: Agreement) -> String {
    with_vowel(stem, personal_forms(with).subjunctive)
}

fn perfective(stem: &str) -> String {
    irregular(stem, "perfective").unwrap_or_else(|| with_vowel(stem, PERFECTIVE))
}

fn imperative(stem: &str, with: Agreement) -> String {
    match with.person {
        Person::Intimate => stem.to_owned(),
        Person::Polite => irregular(stem, "polite").unwrap_or_else(|| with_vowel(stem, POLITE)),
        _ => subjunctive(stem, with),
    }
}

/// A verb's spelling. `last` says that no auxiliary follows, so a feminine plural is nasalised here.
pub fn spell(stem: &str, form: Form, with: Agreement, last: bool) -> String {
    let nasalised = last && with.feminine && with.plural && with.person != Person::Second;
    let nasal = if nasalised { "ं" } else { "" };
    let agreeing = |word: &str| adjective(word, with, false);
    match form {
        Form::Stem => stem.to_owned(),
        Form::Habitual => agreeing(&format!("{stem}ता")) + nasal,
        Form::Perfective => agreeing(&perfective(stem)) + nasal,
        Form::Future => subjunctive(stem, with) + &agreeing("गा"),
        Form::Subjunctive => subjunctive(stem, with),
        Form::Imperative => imperative(stem, with),
        Form::Infinitive => agreeing(&format!("{stem}ना")),
        Form::Oblique => format!("{stem}ने"),
        Form::Conjunctive => irregular(stem, "conjunctive").unwrap_or_else(|| format!("{stem}कर")),
        Form::Past => agreeing(&irregular("हो", "past").expect("the table lists the past of होना")) + nasal,
        Form::Present => personal_forms(with).present.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn verbs_agree_and_irregular_ones_are_spelt_right() {
        let with = |feminine, plural, person| Agreement { feminine, plural, person };
        for (stem, form, with, spelt) in [
            ("जा", Form::Perfective, with(true, true, Person::Third), "गईं"),
            ("दे", Form::Perfective, with(true, false, Person::Third), "दी"),
            ("पी", Form::Perfective, with(false, true, Person::Third), "पिए"),
            ("खा", Form::Perfective, with(true, false, Person::Third), "खाई"),
            ("ले", Form::Future, with(false, false, Person::First), "लूँगा"),
            ("हो", Form::Future, with(true, true, Person::Third), "होंगी"),
            ("पढ़", Form::Future, with(false, true, Person::Second), "पढ़ोगे"),
            ("कर", Form::Imperative, with(false, true, Person::Polite), "कीजिए"),
            ("आ", Form::Imperative, with(false, true, Person::Second), "आओ"),
        ] {
            assert_eq!(spell(stem, form, with, true), spelt);
        }
    }

    #[test]
    fn nouns_decline_by_gender_and_ending() {
        let forms = |word: &str, declension| {
            [(false, true), (true, false), (true, true)]
                .map(|(plural, oblique)| noun(word, declension, plural, oblique))
                .join(" ")
        };
        assert_eq!(forms("लड़का", Declension::Masculine), "लड़के लड़के लड़कों");
        assert_eq!(forms("राजा", Declension::Unchanging), "राजा राजा राजाओं");
        assert_eq!(forms("नदी", Declension::Feminine), "नदी नदियाँ नदियों");
        assert_eq!(forms("किताब", Declension::Feminine), "किताब किताबें किताबों");
    }
}
