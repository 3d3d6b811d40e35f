//! वाच्य, and whether a verb takes an object.

use super::{key, nominal};
use crate::school::phrase;
use crate::school::verb_form::{self, Ending, Group};
use crate::text::lists::{Words, rows};
use crate::text::normalize::lookup_key;
use crate::tree::Sentence;

const TRANSITIVE: Words = verb_form::list("transitive");
const INTRANSITIVE: Words = verb_form::list("intransitive");

named_enum! {
    pub enum Voice ("वाच्य") {
        Active = "कर्तृवाच्य",
        Passive = "कर्मवाच्य",
        Impersonal = "भाववाच्य",
    }
}

/// Whether our lists give the stem an object; `None` if they give it both ways, or lack it.
fn listed_as_transitive(stem: &str) -> Option<bool> {
    let has_stem = |row: &Vec<&str>| row[1].split(' ').any(|listed| lookup_key(listed) == stem);
    let kinds: Vec<_> =
        rows(include_str!("../../../data/hindi/verbs.tsv")).filter(has_stem).map(|row| row[0]).collect();
    let is_transitive = TRANSITIVE.contains(stem) || kinds.contains(&"t");
    let is_intransitive = INTRANSITIVE.contains(stem) || kinds.iter().any(|&kind| kind != "t");
    (is_transitive != is_intransitive).then_some(is_transitive)
}

fn plain_subject(sentence: &Sentence, verb: usize) -> Option<usize> {
    sentence.child(verb, "k1").filter(|&subject| phrase::postposition(sentence, subject) == "-")
}

/// The place in the group of a perfective participle that जाना follows.
pub fn participle(group: &Group) -> Option<usize> {
    let has_subject = plain_subject(group.sentence, group.id).is_some();
    let has_agent = agent_phrase(group.sentence, group.id).is_some();
    group.words.windows(2).position(|pair| {
        // The tagger may take the participle पढ़ा for the stem of पढ़ाना, and काता for a form in -ता.
        let is_doubtful = pair[0].ending == Ending::Bare || (pair[0].ending == Ending::Imperfective && has_agent);
        let has_shape = pair[0].key.chars().count() > 2 && pair[0].key.ends_with('ा');
        (pair[0].is_perfective() || (is_doubtful && has_shape && !has_subject)) && pair[1].stem == "जा"
    })
}

/// The main verb's stem as a lookup key.
fn stem<'a>(group: &'a Group) -> &'a str {
    let verb = &group.words[0];
    if participle(group) == Some(0) && !verb.is_perfective() { verb.key.trim_end_matches('ा') } else { &verb.stem }
}

pub fn is_transitive(sentence: &Sentence, verb: usize) -> bool {
    let Some(group) = Group::of(sentence, verb) else { return false };
    let has_ne = group.subject().is_some_and(|subject| phrase::postposition(sentence, subject) == "ने");
    match listed_as_transitive(stem(&group)) {
        Some(false) => group.has_child("k2") && group.has_child("k1") && !group.words[0].is_be(),
        Some(true) => true,
        None => has_ne || group.has_child("k2"),
    }
}

pub fn of(sentence: &Sentence, verb: usize) -> Option<Voice> {
    let group = Group::of(sentence, verb)?;
    let Some(at) = participle(&group) else { return Some(Voice::Active) };
    let has_subject = plain_subject(sentence, verb).is_some();
    let is_masculine_singular = key(sentence, group.ids[at]).ends_with(['ा', 'आ']);
    let is_intransitive = listed_as_transitive(stem(&group)) == Some(false);
    let has_agent = agent_phrase(sentence, verb).is_some();
    // वह चला गया and वह खाए जा रहा है have the form, and a doer. So has चला गया alone.
    let goes_on = has_subject && group.has_child("k2");
    let goes_away = stem(&group) == "चल" && !has_agent && group.last().ending != Ending::Subjunctive;
    Some(if goes_on || goes_away || (is_intransitive && (has_subject || !is_masculine_singular)) {
        Voice::Active
    } else if is_transitive(sentence, verb) || has_subject || !is_masculine_singular {
        Voice::Passive
    } else {
        Voice::Impersonal
    })
}

/// The phrase with द्वारा, or one with से that is labelled the doer or names a being.
fn agent_phrase(sentence: &Sentence, verb: usize) -> Option<usize> {
    let has_marked_doer = sentence.child(verb, "k1").is_some() && plain_subject(sentence, verb).is_none();
    sentence.children(verb).find(|&id| {
        let marker = phrase::postposition(sentence, id);
        let is_doer = sentence.token(id).label == "k1" || (!has_marked_doer && nominal::is_being(sentence, id));
        marker.ends_with("द्वारा") || (marker == "से" && is_doer)
    })
}

/// The doer of a verb that is not in the active voice.
pub fn agent(sentence: &Sentence, verb: usize) -> Option<usize> {
    agent_phrase(sentence, verb).filter(|_| of(sentence, verb).is_some_and(|voice| voice != Voice::Active))
}
