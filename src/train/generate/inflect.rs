//! Hindi inflection of nouns, adjectives and verbs.

use super::lexicon::Noun;
use super::phrase::Phrase;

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

pub fn noun(noun: &Noun, plural: bool, oblique: bool) -> String {
    let word = noun.word.as_str();
    let ending = |old: &str, new: &str| word.strip_suffix(old).map(|stem| format!("{stem}{new}"));
    let first = |rules: &[(&str, &str)]| rules.iter().find_map(|(old, new)| ending(old, new));
    let changed = match (noun.feminine, plural, oblique) {
        (false, true, true) if noun.inflects => {
            first(&[("आँ", "ओं"), ("आ", "ओं"), ("ा", "ों"), ("ी", "ियों"), ("ि", "ियों"), ("ई", "इयों"), ("ू", "ुओं"), ("ु", "ुओं")])
        }
        (false, true, true) => first(&[("ा", "ाओं")]),
        (false, ..) if noun.inflects && (plural || oblique) => {
            first(&[("आँ", "एँ"), ("आ", "ए"), ("िया", "िए"), ("ा", "े")])
        }
        (true, true, true) => {
            first(&[("िया", "ियों"), ("ी", "ियों"), ("ि", "ियों"), ("ई", "इयों"), ("ा", "ाओं"), ("ू", "ुओं"), ("ु", "ुओं")])
        }
        (true, true, false) => {
            first(&[("िया", "ियाँ"), ("ी", "ियाँ"), ("ि", "ियाँ"), ("ई", "इयाँ"), ("ा", "ाएँ"), ("ू", "ुएँ"), ("ु", "ुएँ")])
        }
        _ => None,
    };
    let suffix = if oblique {
        "ों"
    } else if noun.feminine {
        "ें"
    } else {
        ""
    };
    changed.unwrap_or_else(|| format!("{word}{}", if plural && !ends_in_vowel(word) { suffix } else { "" }))
}

/// Inflects a word in -ा (an adjective, a participle, का) and leaves any other alone.
pub fn adjective(word: &str, with: Agreement, oblique: bool) -> String {
    let changes = with.feminine || with.plural || oblique;
    let (full, sign) = if with.feminine { ("ई", "ी") } else { ("ए", "े") };
    match (word.strip_suffix("या").or_else(|| word.strip_suffix('आ')), word.strip_suffix('ा')) {
        (Some(stem), _) if changes && with.feminine && stem.ends_with('ि') => {
            format!("{}ी", stem.trim_end_matches('ि'))
        }
        (Some(stem), _) if changes => format!("{stem}{full}"),
        (_, Some(stem)) if changes => format!("{stem}{sign}"),
        _ => word.to_owned(),
    }
}

fn ends_in_vowel(stem: &str) -> bool {
    !stem.ends_with(|c| matches!(c, 'क'..='ह' | '\u{93c}' | '\u{958}'..='\u{95f}'))
}

/// Joins a stem and an ending that starts with a vowel, given as its full and its sign spelling.
fn with_vowel(stem: &str, full: &str, sign: &str) -> String {
    match stem {
        "दे" | "ले" => format!("{}{sign}", stem.trim_end_matches('े')),
        "हो" if !sign.starts_with('ू') => format!("हो{}", sign.trim_start_matches(['े', 'ो'])),
        _ if ends_in_vowel(stem) => format!("{}{full}", shortened(stem)),
        _ => format!("{stem}{sign}"),
    }
}

fn shortened(stem: &str) -> String {
    let short = |long, short| stem.strip_suffix(long).map(|start| format!("{start}{short}"));
    short('ी', 'ि').or_else(|| short('ू', 'ु')).unwrap_or_else(|| stem.to_owned())
}

#[derive(Clone, Copy, Debug, PartialEq)]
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

fn subjunctive(stem: &str, with: Agreement) -> String {
    match (with.person, with.plural) {
        (Person::First, false) => with_vowel(stem, "ऊँ", "ूँ"),
        (Person::Second, _) => with_vowel(stem, "ओ", "ो"),
        (_, true) => with_vowel(stem, "एँ", "ें"),
        (_, false) => with_vowel(stem, "ए", "े"),
    }
}

/// A verb's spelling. `last` says that no auxiliary follows, so a feminine plural is nasalised here.
pub fn spell(stem: &str, form: Form, with: Agreement, last: bool) -> String {
    let nasal = if last && with.feminine && with.plural && with.person != Person::Second { "ं" } else { "" };
    let agreeing = |word: &str| adjective(word, with, false);
    match form {
        Form::Stem => stem.to_owned(),
        Form::Habitual => agreeing(&format!("{stem}ता")) + nasal,
        Form::Perfective => {
            let irregular = [("जा", "गया"), ("कर", "किया"), ("दे", "दिया"), ("ले", "लिया"), ("हो", "हुआ"), ("छू", "छुआ")];
            let regular = || with_vowel(stem, "या", "ा");
            agreeing(&irregular.iter().find(|pair| pair.0 == stem).map_or_else(regular, |pair| pair.1.to_owned()))
                + nasal
        }
        Form::Future => subjunctive(stem, with) + &agreeing("गा"),
        Form::Subjunctive => subjunctive(stem, with),
        Form::Imperative => match (with.person, stem) {
            (Person::Intimate, _) => stem.to_owned(),
            (Person::Polite, "कर") => "कीजिए".to_owned(),
            (Person::Polite, "दे" | "ले" | "पी") => format!("{}ीजिए", stem.trim_end_matches(['े', 'ी'])),
            (Person::Polite, _) => with_vowel(stem, "इए", "िए"),
            _ => subjunctive(stem, with),
        },
        Form::Infinitive => agreeing(&format!("{stem}ना")),
        Form::Oblique => format!("{stem}ने"),
        Form::Conjunctive => format!("{stem}{}", if stem == "कर" { "के" } else { "कर" }),
        Form::Past => agreeing("था") + nasal,
        Form::Present => match (with.person, with.plural) {
            (Person::First, false) => "हूँ",
            (Person::Second, _) => "हो",
            (_, true) => "हैं",
            (_, false) => "है",
        }
        .to_owned(),
    }
}

/// A verb with the treebank's features. An empty `chunk` makes it an auxiliary.
pub fn verb(stem: &str, form: Form, with: Agreement, last: bool, chunk: &str) -> Phrase {
    let (lemma, vib, tam) = match form {
        Form::Stem => (stem, "0", "0"),
        Form::Habitual => (stem, "ता", "wA"),
        Form::Perfective if stem == "जा" => (stem, "या१", "yA1"),
        Form::Perfective => (stem, "या", "yA"),
        Form::Future => (stem, "गा", "gA"),
        Form::Imperative if with.person == Person::Intimate => (stem, "0", "0"),
        Form::Imperative | Form::Subjunctive if with.person == Person::Second => (stem, "ओ", "ao"),
        Form::Imperative | Form::Subjunctive => (stem, "एं", "eM"),
        Form::Infinitive | Form::Oblique => (stem, "ना", "nA"),
        Form::Conjunctive => (stem, "कर", "kara"),
        Form::Present => ("है", "है", "hE"),
        Form::Past => ("था", "था", "WA"),
    };
    let person = match with.person {
        Person::First => "1",
        Person::Intimate | Person::Second => "2",
        Person::Polite => "2h",
        Person::Third => "3",
    };
    let word = Phrase::word(&spell(stem, form, with, last), lemma, if chunk.is_empty() { "VAUX" } else { "VM" }, chunk);
    let word = word.feat("vib", vib).feat("tam", tam);
    match form {
        Form::Habitual | Form::Perfective | Form::Past => word.agreeing(with).feat("pers", "any"),
        Form::Future => word.agreeing(with).feat("pers", person),
        Form::Present | Form::Imperative | Form::Subjunctive => {
            word.agreeing(with).feat("gen", "any").feat("pers", person)
        }
        _ => word,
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
        let forms = |word: &str, feminine, inflects| {
            let entry = Noun { word: word.into(), class: "thing", feminine, inflects };
            [(false, true), (true, false), (true, true)]
                .map(|(plural, oblique)| noun(&entry, plural, oblique))
                .join(" ")
        };
        assert_eq!(forms("लड़का", false, true), "लड़के लड़के लड़कों");
        assert_eq!(forms("राजा", false, false), "राजा राजा राजाओं");
        assert_eq!(forms("नदी", true, true), "नदी नदियाँ नदियों");
        assert_eq!(forms("किताब", true, true), "किताब किताबें किताबों");
    }
}
