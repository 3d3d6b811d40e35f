//! The gender, number and person that a finite verb group shows.

use super::group::Group;
use super::word::{Ending, Vowel, Word};

named_enum! {
    pub enum Gender ("gender") {
        Masculine = "m",
        Feminine = "f",
    }
}

named_enum! {
    pub enum Number ("number") {
        Singular = "sg",
        /// Also the form for one person who is respected.
        Plural = "pl",
    }
}

named_enum! {
    pub enum Person ("person") {
        First = "1",
        Second = "2",
        Third = "3",
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Agreement {
    pub gender: Option<Gender>,
    pub number: Option<Number>,
    pub person: Option<Person>,
}

impl Agreement {
    /// `is_subjunctive` settles the ending -ए, which otherwise shows a masculine plural.
    pub(super) fn of(group: &Group, is_subjunctive: bool, follows_subject: bool) -> Self {
        let shows_gender = |(at, word): &(usize, &Word)| match word.ending {
            Ending::Imperfective | Ending::Perfective | Ending::Future | Ending::Past | Ending::Agentive => true,
            Ending::PerfectiveOrSubjunctive => !is_subjunctive || at + 1 < group.words.len(),
            _ => false,
        };
        let vowel = group.words.iter().enumerate().rfind(shows_gender).and_then(|(_, word)| word.vowel());
        let gender = vowel.map(|vowel| if vowel == Vowel::I { Gender::Feminine } else { Gender::Masculine });
        let person = person(group, is_subjunctive, follows_subject);
        let is_you = person == Some(Person::Second);
        let number = match group.last().key.as_str() {
            // These two are singulars, and also the forms for तुम.
            "हो" | "होगी" if is_you => None,
            "हो" => is_subjunctive.then_some(Number::Singular),
            _ => number(group.last(), vowel, is_subjunctive),
        };
        Self { gender, number, person }
    }
}

fn is_first_singular(word: &Word) -> bool {
    let before_gender = word.key.trim_end_matches(['ग', 'ा', 'ी']);
    let is_personal = matches!(word.ending, Ending::Present | Ending::Future | Ending::Subjunctive);
    is_personal && (before_gender.ends_with("ूं") || before_gender.ends_with("ऊं"))
}

fn number(last: &Word, vowel: Option<Vowel>, is_subjunctive: bool) -> Option<Number> {
    let is_nasal = last.key.ends_with('ं') || last.key.ends_with("ंगी");
    match last.ending {
        _ if is_first_singular(last) => Some(Number::Singular),
        // The forms for तुम and आप are the same for one person and for many.
        Ending::Bare | Ending::Familiar | Ending::Polite | Ending::Infinitive | Ending::Ought => None,
        Ending::Future if is_second_person(last) => None,
        Ending::PerfectiveOrSubjunctive if is_subjunctive => Some(Number::Singular),
        _ if is_nasal || vowel == Some(Vowel::E) => Some(Number::Plural),
        _ => Some(Number::Singular),
    }
}

fn is_second_person(word: &Word) -> bool {
    let is_future = word.ending == Ending::Future && word.key != "होगी";
    let has_o = ["ोगे", "ोगी", "ओगे", "ओगी"].iter().any(|ending| word.key.ends_with(ending));
    matches!(word.ending, Ending::Familiar | Ending::Polite) || (is_future && has_o)
}

fn person(group: &Group, is_subjunctive: bool, follows_subject: bool) -> Option<Person> {
    if is_first_singular(group.last()) {
        return Some(Person::First);
    }
    let is_subjunctive_ho = is_subjunctive && group.last().key == "हो";
    if is_second_person(group.last()) && !is_subjunctive_ho {
        return Some(Person::Second);
    }
    if !follows_subject || group.subject_marker().is_some() {
        return None;
    }
    let is_coordinated = group.sentence.token(group.subject()?).xpos == "CC";
    match group.subject_key()?.as_str() {
        "मैं" | "हम" => Some(Person::First),
        "तू" | "तुम" | "आप" => Some(Person::Second),
        _ if is_coordinated => None,
        _ => Some(Person::Third),
    }
}
