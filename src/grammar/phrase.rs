//! What exercises and school grammar need to know of a phrase: its postposition and the sort of thing it names.

use super::lexicon;
use super::pronoun::Pronoun;
use crate::text::lists::{Words, has, rows};
use crate::text::normalize::lookup_key;
use crate::tree::Sentence;

const SORTS: &str = include_str!("../../data/hindi/sorts.tsv");
const PEOPLE: Words = list("people");

pub const fn list(name: &str) -> Words {
    Words::named(SORTS, name)
}

/// The word that stands for a phrase: its head, or the last of its conjuncts.
pub fn core(sentence: &Sentence, id: usize) -> usize {
    sentence.children(id).rfind(|&child| sentence.token(child).label == "ccof").unwrap_or(id)
}

pub fn pronoun(sentence: &Sentence, id: usize) -> Option<Pronoun> {
    Pronoun::read(&lookup_key(&sentence.token(id).form))
}

/// The phrase's postpositions, with any that a pronoun holds, joined by `_`; `-` if it has none.
pub fn postposition(sentence: &Sentence, id: usize) -> String {
    let core = core(sentence, id);
    let key = |id: usize| lookup_key(&sentence.token(id).form);
    let is_postposition = |&child: &usize| sentence.token(child).label == "lwg__psp";
    let fused = pronoun(sentence, core).and_then(|pronoun| pronoun.fused).map(str::to_owned);
    let separate = sentence.children(core).filter(is_postposition).map(key);
    let all: Vec<_> = fused.into_iter().chain(separate).collect();
    if all.is_empty() { "-".to_owned() } else { all.join("_") }
}

pub fn is_bare(sentence: &Sentence, id: usize) -> bool {
    postposition(sentence, id) == "-"
}

/// The sort, from sorts.tsv, of what the phrase names. `None` for a noun that is not listed.
pub fn sort(sentence: &Sentence, id: usize) -> Option<&'static str> {
    let token = sentence.token(core(sentence, id));
    if PEOPLE.contains(&lookup_key(&token.form)) {
        return Some("person");
    }
    let nouns = lexicon::nouns(token);
    rows(SORTS).find(|row| nouns.iter().any(|noun| has(row[1], noun.class))).map(|row| row[0])
}

/// Whether the phrase names a person or an animal. A pronoun, or a name that our lists lack, is taken to.
pub fn is_being(sentence: &Sentence, id: usize) -> bool {
    let core = core(sentence, id);
    let token = sentence.token(core);
    match sort(sentence, id) {
        Some(sort) => matches!(sort, "person" | "animal"),
        None => (token.xpos == "NNP" && lexicon::nouns(token).is_empty()) || pronoun(sentence, core).is_some(),
    }
}

/// Whether our lists know the phrase's noun, and not as a being.
pub fn is_lifeless(sentence: &Sentence, id: usize) -> bool {
    !is_being(sentence, id) && !lexicon::nouns(sentence.token(core(sentence, id))).is_empty()
}
