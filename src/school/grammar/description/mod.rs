//! पद-परिचय: a word's class, its kinds, and what it shows of gender, number, person, tense and voice.

mod indeclinable;
mod nominal;
mod verb;

use super::{key, role};
use crate::grammar::verb_form::{Gender, Number};
use crate::grammar::{lexicon, phrase};
use crate::tree::Sentence;

/// The terms, and the key of the reason for the class.
type Description = (Vec<&'static str>, &'static str);

fn inflection(gender: Option<Gender>, number: Option<Number>) -> impl Iterator<Item = &'static str> {
    let gender = gender
        .map(|gender| if gender == Gender::Feminine { "स्त्रीलिंग" } else { "पुल्लिंग" });
    let number = number.map(|number| if number == Number::Plural { "बहुवचन" } else { "एकवचन" });
    gender.into_iter().chain(number)
}

/// The key of the word at `id`, or nothing beyond either end of the sentence.
fn key_at(sentence: &Sentence, id: usize) -> String {
    if sentence.ids().contains(&id) { key(sentence, id) } else { String::new() }
}

pub fn describe(sentence: &Sentence, id: usize) -> Description {
    let token = sentence.token(id);
    let of_other_class = indeclinable::relator(sentence, id)
        .or_else(|| verb::describe(sentence, id))
        .or_else(|| indeclinable::function_word(sentence, id))
        .or_else(|| indeclinable::adverb(sentence, id));
    if let Some(description) = of_other_class {
        return description;
    }
    let is_bare = phrase::is_bare(sentence, id);
    let head = token.head.filter(|&head| head != 0);
    let is_of_noun = head.is_some_and(|head| head > id && sentence.token(head).xpos.starts_with("NN"));
    let is_before_noun = is_bare && (is_of_noun || matches!(role(sentence, id), "nmod__adj" | "mod__wq"));
    let is_pronoun = phrase::pronoun(sentence, id).is_some();
    // In सत्य और अहिंसा का both words are nouns, and in बड़ों का so is the adjective.
    let is_marked = !is_bare || (token.label == "ccof" && !lexicon::nouns(token).is_empty());
    match (token.xpos.as_str(), head) {
        ("RDP", Some(head)) => describe(sentence, head),
        ("NN" | "NNP" | "NNC" | "NNPC" | "NST", _) if !is_pronoun => nominal::noun(sentence, id),
        ("JJ", _) if is_marked && !is_of_noun => nominal::noun(sentence, id),
        _ if is_pronoun && !is_before_noun => nominal::pronoun(sentence, id),
        ("PRP", _) if !is_before_noun && !nominal::is_pronominal(sentence, id) => nominal::pronoun(sentence, id),
        ("JJ" | "JJC" | "QC" | "QCC" | "QO" | "QF" | "INTF" | "DEM" | "PRP" | "WQ", _) => {
            nominal::adjective(sentence, id)
        }
        _ => (Vec::new(), "unknown"),
    }
}
