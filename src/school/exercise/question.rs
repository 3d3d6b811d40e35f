//! The question whose answer is one phrase of a sentence. Where it might be bad Hindi, there is none.

use super::{Task, wording};
use crate::grammar::phrase::{self, list};
use crate::grammar::verb_form::{self, Mood, VerbForm, Voice};
use crate::text::lists::{Words, has, rows};
use crate::text::normalize::lookup_key;
use crate::tree::{Sentence, chunks};

const SHUNNING: Words = list("shunning");
const REFLEXIVES: Words = list("reflexives");
const UNASKABLE: Words = list("unaskable");

/// Beside the verb, these may agree with the subject or object, so the verb cannot be respelt alone.
const AGREEING_LABELS: [&str; 5] = ["k1s", "k2s", "pof", "vmod", "adv"];

/// The main verb of a plain statement of one clause.
fn plain_verb(sentence: &Sentence) -> Option<usize> {
    let verb = sentence.children(0).next()?;
    let form = VerbForm::of(sentence, verb)?;
    let is_other_clause =
        |id: usize| id != verb && sentence.token(id).chunk() == "VGF" && sentence.token(id).is_chunk_head();
    let is_unaskable = |id: usize| {
        let form = &sentence.token(id).form;
        form == "?" || UNASKABLE.contains(&lookup_key(form))
    };
    let is_plain = !sentence.ids().any(|id| is_other_clause(id) || is_unaskable(id));
    (is_plain && form.mood == Some(Mood::Indicative) && form.voice == Voice::Active).then_some(verb)
}

/// The phrases that depend on `verb`, in order.
pub fn phrases(sentence: &Sentence, verb: usize) -> Vec<usize> {
    let is_phrase = |&id: &usize| !chunks::is_marker(&sentence.token(id).label) && !sentence.token(id).is_punctuation();
    sentence.children(verb).filter(is_phrase).collect()
}

/// The word that asks for phrase `id` of `verb`, chosen by its role, its postposition and what it names.
fn question_word(sentence: &Sentence, verb: usize, id: usize) -> Option<&'static str> {
    let label = &sentence.token(id).label;
    let postposition = phrase::postposition(sentence, id);
    if postposition == "से" && SHUNNING.contains(&lookup_key(&sentence.token(verb).lemma)) {
        return Some("किससे");
    }
    let sort = phrase::sort(sentence, id).unwrap_or_default();

    let fits = |row: &Vec<&str>| has(row[0], label) && has(row[1], &postposition) && has(row[2], sort);
    rows(include_str!("../../../data/hindi/questions.tsv")).find(fits).map(|row| row[3])
}

/// The verb's words once phrase `id` has given way to a question word.
fn verb_words(sentence: &Sentence, verb: usize, id: usize) -> Option<Vec<String>> {
    let is_bare = |id: usize| phrase::postposition(sentence, id) == "-";
    let controls_agreement = match sentence.token(id).label.as_str() {
        "k1" => is_bare(id),
        // Without a subject there is no telling what the verb agrees with.
        "k2" => is_bare(id) && !is_bare(sentence.child(verb, "k1")?),
        _ => false,
    };
    if !controls_agreement {
        let ids = verb_form::group_ids(sentence, verb);
        return Some(ids.iter().map(|&id| sentence.token(id).form.clone()).collect());
    }
    if AGREEING_LABELS.iter().any(|label| sentence.child(verb, label).is_some()) {
        return None;
    }
    verb_form::in_default_agreement(sentence, verb)
}

/// The other phrases in their order, the question word, then the verb with the word that completes it.
fn ask_for(sentence: &Sentence, verb: usize, id: usize) -> Option<String> {
    let asks = question_word(sentence, verb, id)?;
    let label = |id: usize| sentence.token(id).label.as_str();
    let others = phrases(sentence, verb).into_iter().filter(|&other| other != id);
    let (completing, mut before): (Vec<_>, Vec<_>) =
        others.partition(|&other| matches!(label(other), "pof" | "k1s" | "k2s"));

    // An object put first for emphasis goes back behind the doer.
    if before.first().is_some_and(|&first| label(first) != "k7t" && label(first) != "k7p") {
        before.sort_by_key(|&other| label(other) != "k1" || phrase::postposition(sentence, other) != "ने");
    }
    // At the start of a sentence क्या asks for a yes or a no, and as a subject it needs a place to be heard right.
    let is_place = |&other: &usize| matches!(label(other), "k5" | "k7p" | "k4a");
    if asks == "क्या" && (before.is_empty() || (label(id) == "k1" && !before.iter().any(is_place))) {
        return None;
    }
    if label(id) == "k1" && sentence.tokens.iter().any(|token| REFLEXIVES.contains(&lookup_key(&token.form))) {
        return None;
    }
    let whole = |other: usize| wording::whole(sentence, other);
    let mut words: Vec<_> = before.into_iter().map(whole).collect();
    words.push(asks.to_owned());
    words.extend(completing.into_iter().map(whole));
    words.extend(verb_words(sentence, verb, id)?);
    Some(words.join(" ") + "?")
}

/// The wrong options are the verb, and the phrases that answer other questions.
pub fn answer_the_question(sentence: &Sentence) -> Vec<Task> {
    let Some(verb) = plain_verb(sentence) else { return Vec::new() };
    let label = |id: usize| &sentence.token(id).label;
    let asks = |id: usize| question_word(sentence, verb, id);
    let task = |id: usize| {
        let differs = |&other: &usize| label(other) != label(id) && asks(other) != asks(id);
        let others = phrases(sentence, verb).into_iter().filter(differs);
        let wrong = others.map(|other| wording::whole(sentence, other)).chain([wording::with_markers(sentence, verb)]);
        Some(Task {
            words: vec![id],
            terms: vec![ask_for(sentence, verb, id)?],
            answer: wording::whole(sentence, id),
            reason: label(id).clone(),
            wrong: wrong.collect(),
            ..Task::default()
        })
    };
    phrases(sentence, verb).into_iter().filter_map(task).collect()
}
