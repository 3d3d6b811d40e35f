//! Exercises from a checked tree (after Agarwal and Mannem, 2011, and Agarwal, Shah and Mannem, 2011).

mod question;
#[cfg(test)]
mod tests;
mod wording;

use fastrand::Rng;
use serde::Serialize;

use crate::grammar::frames::marker;
use crate::text::lists::rows;
use crate::tree::Sentence;

named_enum! {
    pub enum Kind ("exercise") {
        Build = "build",
        Relation = "relation",
        Postposition = "postposition",
        Question = "question",
    }
}

/// One thing to answer, with exactly one right option.
#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Item {
    /// The word that it is about, and that word's head.
    id: usize,
    word: String,
    head: String,
    label: String,
    /// The sentence as it is shown: whole, with a gap, or as a question.
    text: String,
    options: Vec<String>,
    answer: String,
}

/// An item before its options are drawn.
struct Task {
    text: String,
    answer: String,
    wrong: Vec<String>,
}

const COMMON_LABELS: [&str; 12] = ["k1", "k2", "k3", "k4", "k5", "k7p", "k7t", "k2p", "k1s", "r6", "rt", "rh"];
const COMMON_UD_LABELS: [&str; 8] = ["nsubj", "obj", "iobj", "obl", "nmod", "amod", "advmod", "conj"];
/// A label, and one that a pupil may rightly give for it because school grammar does not tell them apart.
const ALSO_RIGHT: [(&str, &str); 4] = [("rt", "k4"), ("rh", "k3"), ("k2p", "k2"), ("k1u", "k5")];
const WRONG_OPTIONS: usize = 3;
const DISTRACTORS: &str = include_str!("../../../data/hindi/distractors.tsv");

fn name_the_relation(sentence: &Sentence, id: usize) -> Task {
    let token = sentence.token(id);
    let common: &[&str] = if token.upos.is_empty() { &COMMON_LABELS } else { &COMMON_UD_LABELS };
    let is_wrong = |label: &&&str| !ALSO_RIGHT.contains(&(&token.label, label));
    let wrong = common.iter().filter(is_wrong).map(|&label| label.to_owned()).collect();
    Task { text: sentence.text(), answer: token.label.clone(), wrong }
}

/// The prompt names the relation, so a postposition that never marks it cannot also be right.
fn fill_the_gap(sentence: &Sentence, id: usize) -> Option<Task> {
    let markers: Vec<_> = sentence.children(id).filter(|&child| sentence.token(child).label == "lwg__psp").collect();
    let (&last, earlier) = markers.split_last()?;
    let fits = |row: &Vec<&str>| row[0] == sentence.token(id).label && [marker(sentence, id), "*"].contains(&row[1]);
    let row = rows(DISTRACTORS).find(fits)?;

    let mut gapped = sentence.clone();
    gapped.token_mut(last).form = "____".to_owned();
    gapped.retain(|id, _| !earlier.contains(&id));
    let wrong = row[2].split(',').map(str::to_owned).collect();
    Some(Task { text: gapped.text(), answer: wording::words(sentence, &markers), wrong })
}

/// The wrong options are the verb, and the phrases that answer other questions.
fn answer_the_question(sentence: &Sentence, id: usize) -> Option<Task> {
    let verb = question::plain_verb(sentence).filter(|&verb| sentence.token(id).head == Some(verb))?;
    let text = question::ask_for(sentence, verb, id)?;
    let asks = |id: usize| question::question_word(sentence, verb, id);
    let differs = |&other: &usize| sentence.token(other).label != sentence.token(id).label && asks(other) != asks(id);
    let others = question::phrases(sentence, verb).into_iter().filter(differs);
    let wrong = others.map(|other| wording::whole(sentence, other)).chain([wording::with_markers(sentence, verb)]);
    Some(Task { text, answer: wording::whole(sentence, id), wrong: wrong.collect() })
}

fn item(sentence: &Sentence, kind: Kind, id: usize, rng: &mut Rng) -> Option<Item> {
    let token = sentence.token(id);
    let head = token.head?;
    let Task { text, answer, wrong } = match kind {
        Kind::Relation if head == 0 => return None,
        Kind::Build | Kind::Relation => name_the_relation(sentence, id),
        Kind::Postposition => fill_the_gap(sentence, id)?,
        Kind::Question => answer_the_question(sentence, id)?,
    };
    let mut options: Vec<_> = wrong.into_iter().filter(|option| !option.is_empty() && *option != answer).collect();
    rng.shuffle(&mut options);
    if kind != Kind::Build {
        options.truncate(WRONG_OPTIONS);
    }
    options.insert(rng.usize(..=options.len()), answer.clone());

    // A word's markers would give away what fills its gap.
    let word = if kind == Kind::Postposition { token.form.clone() } else { wording::group(sentence, id) };
    let head = if head == 0 { String::new() } else { wording::group(sentence, head) };
    Some(Item { id, word, head, label: token.label.clone(), text, options, answer })
}

fn all_items(sentence: &Sentence, kind: Kind, rng: &mut Rng) -> Vec<Item> {
    let is_asked = |&id: &usize| sentence.token(id).is_chunk_head() && !sentence.token(id).is_punctuation();
    sentence.ids().filter(is_asked).filter_map(|id| item(sentence, kind, id, rng)).collect()
}

/// For [`Kind::Build`], an item for every chunk head; otherwise one item, if the sentence has one to give.
pub fn items(sentence: &Sentence, kind: Kind, rng: &mut Rng) -> Vec<Item> {
    let mut items = all_items(sentence, kind, rng);
    if kind != Kind::Build {
        rng.shuffle(&mut items);
        items.truncate(1);
    }
    items
}

/// Every question that the sentence can give, each with its answer.
#[cfg(test)]
pub fn questions(sentence: &Sentence) -> Vec<String> {
    let items = all_items(sentence, Kind::Question, &mut Rng::with_seed(1));
    items.iter().map(|item| format!("{} {}", item.text, item.answer)).collect()
}
