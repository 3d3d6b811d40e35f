//! उद्देश्य and विधेय.

use super::clause::{Clause, ClauseKind};
use crate::grammar::phrase;
use crate::grammar::verb_form::{Group, Mood, VerbForm, Voice};
use crate::tree::Sentence;

pub struct Division {
    /// The subject's chief word.
    pub head: Option<usize>,
    pub subject: Vec<usize>,
    pub predicate: Vec<usize>,
    /// The key of the reason.
    pub reason: &'static str,
}

/// The verb's doer, or in a passive what the action falls on, with the key of the reason.
fn subject_of(sentence: &Sentence, verb: usize) -> Option<(usize, &'static str)> {
    let group = Group::of(sentence, verb);
    let child = |label: &str| sentence.child(verb, label);
    let noun_of_verb = child("pof").filter(|&id| sentence.token(id).xpos == "NN");
    match group.as_ref().map(Group::voice) {
        Some(Voice::Impersonal) => Some((group?.agent()?, "impersonal-subject")),
        Some(Voice::Passive) => {
            let agent = group?.agent();
            let is_theme = |&id: &usize| Some(id) != agent && is_nominal(sentence, id);
            let theme = ["k2", "k1"].into_iter().filter_map(child).find(is_theme);
            Some((theme.or(noun_of_verb)?, "passive-subject"))
        }
        _ => {
            let happening = noun_of_verb.filter(|_| group.is_some_and(|group| !group.is_transitive()));
            let doer = child("k1").or_else(|| child("pk1")).filter(|&id| is_nominal(sentence, id));
            let experiencer = || Some((child("k4a")?, "experiencer-subject"));
            doer.map(|id| (id, "subject")).or_else(experiencer).or(happening.map(|id| (id, "subject")))
        }
    }
}

/// A clause with कि may have the label of a subject or an object.
fn is_nominal(sentence: &Sentence, id: usize) -> bool {
    Group::of(sentence, phrase::core(sentence, id)).is_none_or(|group| !group.heads_clause())
}

/// The main clause, with those that depend on it or share its subject, is what is divided.
pub fn divide(sentence: &Sentence, clauses: &[Clause], main: &Clause) -> Division {
    let found = subject_of(sentence, main.head);
    let mut subject = found.map(|(id, _)| sentence.subtree(id)).unwrap_or_default();
    subject.retain(|id| !clauses.iter().any(|clause| clause.kind == ClauseKind::Adverb && clause.ids.contains(id)));
    let has_own_subject = |clause: &&Clause| {
        clause.kind == ClauseKind::Coordinate && (found.is_none() || subject_of(sentence, clause.head).is_some())
    };
    let next_clause = clauses.iter().find(has_own_subject).map(|clause| clause.ids[0]);

    // A call or a cry is no part of either half.
    let is_aside = |&id: &usize| sentence.token(id).label == "rad" || sentence.token(id).xpos == "INJ";
    let asides: Vec<_> = main
        .ids
        .iter()
        .copied()
        .filter(|&id| id != main.head)
        .filter(is_aside)
        .flat_map(|id| sentence.subtree(id))
        .collect();
    let said = sentence.ids().take_while(|&id| Some(id) != next_clause || id < main.head);
    let predicate = said.filter(|id| !subject.contains(id) && !asides.contains(id)).collect();

    let is_order = VerbForm::of(sentence, main.head).is_some_and(|form| form.mood == Some(Mood::Imperative));
    let reason = match found {
        Some(_) if next_clause.is_some() => "first-subject",
        Some((_, reason)) => reason,
        None if is_order => "implied-subject",
        None => "no-subject",
    };
    Division { head: found.map(|(id, _)| id), subject, predicate, reason }
}
