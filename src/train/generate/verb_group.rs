//! A verb, its auxiliaries and its negation as words with the treebank's features.

use super::Generator;
use super::phrase::Phrase;
use super::tense::Tense;
use crate::text::inflect::{Agreement, Form, Person, spell};

/// The treebank's names for a verb's ending: in Devanagari, and in WX.
struct Ending {
    vib: &'static str,
    tam: &'static str,
}

fn ending(stem: &str, form: Form, person: Person) -> Ending {
    match form {
        Form::Stem => Ending { vib: "0", tam: "0" },
        Form::Habitual => Ending { vib: "ता", tam: "wA" },
        Form::Perfective if stem == "जा" => Ending { vib: "या१", tam: "yA1" },
        Form::Perfective => Ending { vib: "या", tam: "yA" },
        Form::Future => Ending { vib: "गा", tam: "gA" },
        Form::Imperative if person == Person::Intimate => Ending { vib: "0", tam: "0" },
        Form::Imperative | Form::Subjunctive if person == Person::Second => Ending { vib: "ओ", tam: "ao" },
        Form::Imperative | Form::Subjunctive => Ending { vib: "एं", tam: "eM" },
        Form::Infinitive | Form::Oblique => Ending { vib: "ना", tam: "nA" },
        Form::Conjunctive => Ending { vib: "कर", tam: "kara" },
        Form::Present => Ending { vib: "है", tam: "hE" },
        Form::Past => Ending { vib: "था", tam: "WA" },
    }
}

fn person_feature(person: Person) -> &'static str {
    match person {
        Person::First => "1",
        Person::Intimate | Person::Second => "2",
        Person::Polite => "2h",
        Person::Third => "3",
    }
}

/// A verb with the treebank's features. An empty `chunk` makes it an auxiliary.
pub fn verb(stem: &str, form: Form, with: Agreement, last: bool, chunk: &str) -> Phrase {
    let lemma = match form {
        Form::Present => "है",
        Form::Past => "था",
        _ => stem,
    };
    let pos = if chunk.is_empty() { "VAUX" } else { "VM" };
    let Ending { vib, tam } = ending(stem, form, with.person);
    let word = Phrase::word(&spell(stem, form, with, last), lemma, pos, chunk).feat("vib", vib).feat("tam", tam);
    let person = person_feature(with.person);
    match form {
        Form::Habitual | Form::Perfective | Form::Past => word.agreeing(with).feat("pers", "any"),
        Form::Future => word.agreeing(with).feat("pers", person),
        Form::Present | Form::Imperative | Form::Subjunctive => {
            word.agreeing(with).feat("gen", "any").feat("pers", person)
        }
        _ => word,
    }
}

impl Generator<'_> {
    pub(super) fn verb_group(&mut self, stem: &str, tense: &Tense, with: Agreement) -> Phrase {
        let stands_alone = tense.auxiliaries.is_empty() && tense.is_finite();
        let mut group = verb(stem, tense.first, with, stands_alone, tense.chunk);
        // Each auxiliary depends on the word before it.
        for (previous, auxiliary) in tense.auxiliaries.iter().enumerate() {
            let place = previous + 1;
            let word = verb(auxiliary.stem, auxiliary.form, with, place == tense.auxiliaries.len(), "");
            let label = if previous == 0 { "lwg__vaux" } else { "lwg__vaux_cont" };
            group = group.insert(place, previous, label, word);
        }
        if tense.negative { self.negated(group, tense) } else { group }
    }

    fn negated(&mut self, group: Phrase, tense: &Tense) -> Phrase {
        let word = if tense.is_imperative() { self.word("prohibition") } else { "नहीं" };
        let after_main_verb = !tense.auxiliaries.is_empty() && self.chance(0.3);
        let place = if after_main_verb { 1 } else { 0 };
        group.insert(place, 0, "lwg__neg", Phrase::particle(word, "NEG"))
    }
}
