//! The description of a verb, and of its forms that school grammar counts as nouns or adjectives.

use super::nominal::{inflection_of, noun};
use super::{Description, inflection};
use crate::grammar::verb_form::{self, Aspect, Ending, Group, Mood, NonFinite, Tense, VerbForm};
use crate::grammar::{lexicon, phrase};
use crate::school::grammar::{governor, key, list, nominal, role};
use crate::text::lists::Words;
use crate::tree::Sentence;

const CASE_MARKERS: Words = verb_form::list("case-markers");
const VALA: Words = verb_form::list("vala");
const COPULAS: Words = list("copulas");

fn is_done(form: VerbForm) -> bool {
    !form.is_state && matches!(form.aspect, Some(Aspect::Perfect | Aspect::Perfective))
}

/// School grammar puts each mood under a tense: संदिग्ध भूत, हेतुहेतुमद् भूत, संभाव्य भविष्यत्.
fn tense(form: VerbForm) -> Option<&'static str> {
    match (form.tense, form.mood) {
        (Some(Tense::Past), _) | (_, Some(Mood::Counterfactual)) => Some("भूतकाल"),
        (Some(Tense::Present), _) | (_, Some(Mood::Presumptive)) => {
            Some(if is_done(form) { "भूतकाल" } else { "वर्तमानकाल" })
        }
        (Some(Tense::Future), _) | (_, Some(Mood::Subjunctive | Mood::FutureOrPresumptive)) => Some("भविष्यत्काल"),
        _ => None,
    }
}

/// An infinitive as a subject or with a case marker is a noun, and a participle before a noun is an adjective.
fn as_other_class(group: &Group) -> Option<Description> {
    let sentence = group.sentence;
    let head = governor(sentence, group.id)?;
    if group.last().is_participle() && !group.heads_clause() && sentence.token(head).xpos.starts_with("NN") {
        return Some((["विशेषण", "गुणवाचक"].into_iter().chain(inflection_of(sentence, head)).collect(), "participle"));
    }
    let is_marked = CASE_MARKERS.contains(&phrase::postposition(sentence, group.id));
    let is_subject = role(sentence, group.id) == "k1" && COPULAS.contains(Group::of(sentence, head)?.stem());
    if group.last().ending != Ending::Infinitive || group.ids.len() > 1 || !(is_marked || is_subject) {
        return None;
    }
    // पालने से and झरने में are of nouns that only look like infinitives.
    let stands_alone = sentence.children(group.id).all(|child| child > group.id);
    if is_marked && stands_alone && !lexicon::nouns(group.verb()).is_empty() {
        return Some(noun(sentence, group.id));
    }
    Some((vec!["संज्ञा", "भाववाचक", "पुल्लिंग", "एकवचन"], "verbal-noun"))
}

/// `None` for a word that is in no verb group. An auxiliary has the terms of its group.
pub fn describe(sentence: &Sentence, id: usize) -> Option<Description> {
    let group = Group::of(sentence, *verb_form::group_ids(sentence, id).first()?)?;
    if let Some(description) = as_other_class(&group) {
        return Some(description);
    }
    let mut terms = vec!["क्रिया", if group.is_transitive() { "सकर्मक" } else { "अकर्मक" }];
    let form = VerbForm::of(sentence, group.id);
    let reason = match form.and_then(|form| form.non_finite) {
        _ if VALA.contains(&key(sentence, id)) => return Some((Vec::new(), "vala")),
        Some(NonFinite::Conjunctive) => "conjunctive",
        Some(_) => "non-finite",
        None if id != group.id => "auxiliary",
        None if form.is_some_and(|form| form.tense == Some(Tense::Present) && is_done(form)) => "perfect",
        None => "verb",
    };
    if let Some(form) = form.filter(|form| form.non_finite.is_none()) {
        let subject = sentence.child(group.id, "k1").filter(|&subject| phrase::is_bare(sentence, subject));
        let complement = || nominal::gender(sentence, sentence.child(group.id, "k1s")?);
        let gender = form.agreement.gender.or_else(|| nominal::gender(sentence, subject?)).or_else(complement);
        let number = form.agreement.number.or_else(|| nominal::number(sentence, subject?));
        terms.extend(tense(form).into_iter().chain([group.voice().name()]).chain(inflection(gender, number)));
    }
    Some((terms, reason))
}
