//! Exercises on school grammar. Nothing is offered as wrong that a school book might give as right.

use std::fmt::Display;

use fastrand::Rng;

use super::{Task, listed, question, wording};
use crate::school::grammar::{self, Analysis, ClauseKind, Karaka, Part, PhraseKind, SentenceKind, Voice, Why, Word};
use crate::text::lists::{has, rows};
use crate::tree::{Sentence, chunks};

pub const DISPUTED: &str = include_str!("../../../data/hindi/school/disputed.tsv");
const RIVALS: &str = include_str!("../../../data/hindi/school/rivals.tsv");
const CONTRASTS: &str = include_str!("../../../data/hindi/school/contrasts.tsv");

/// A task whose answer is one of `all`.
fn choosing<T: Display>(answer: T, all: &[T], why: &Why) -> Task {
    Task {
        disputed: rows(DISPUTED).filter(|row| row[0] == why.key).flat_map(|row| listed(row[1])).collect(),
        words: why.arcs.clone(),
        answer: answer.to_string(),
        reason: why.key.clone(),
        wrong: all.iter().map(T::to_string).collect(),
        rivals: rows(RIVALS).filter(|row| row[0] == answer.to_string()).flat_map(|row| listed(row[1])).collect(),
        ..Task::default()
    }
}

/// Whether the word can be named apart: it is no part of a compound or a verb, and stands once in the sentence.
fn stands_alone(sentence: &Sentence, word: &Word) -> bool {
    let label = &sentence.token(word.id).label;
    let is_unique = sentence.tokens.iter().filter(|token| token.form == word.form).count() == 1;
    is_unique && !label.starts_with("pof") && !chunks::is_marker(label)
}

fn about_word(sentence: &Sentence, word: &Word, task: Task) -> Task {
    let others = word.why.arcs.iter().copied().filter(|&id| id != word.id);
    let words = [word.id].into_iter().chain(others).collect();
    Task { words, terms: vec![wording::with_markers(sentence, word.id)], ..task }
}

pub fn name_the_karaka(sentence: &Sentence) -> Vec<Task> {
    let task = |word: &Word| Some(about_word(sentence, word, choosing(word.karaka?, Karaka::ALL, &word.why)));
    Analysis::of(sentence).words.iter().filter(|word| stands_alone(sentence, word)).filter_map(task).collect()
}

/// Two terms are changed, singly and together, so that the right description is not the one most like the others.
fn wrong_descriptions(terms: &[&'static str], rng: &mut Rng) -> Vec<Vec<&'static str>> {
    let contrasts = |at: usize| {
        let row = rows(CONTRASTS).find(|row| has(row[0], terms[0]) && has(row[1], terms[at]))?;
        Some((at, row[2].split(' ').filter(|&term| term != terms[at]).collect::<Vec<_>>()))
    };
    let changed = |changes: &[(usize, &'static str)]| {
        let mut terms = terms.to_vec();
        for &(at, term) in changes {
            terms[at] = term;
        }
        terms
    };
    match &(1..terms.len()).filter_map(contrasts).collect::<Vec<_>>()[..] {
        [] => Vec::new(),
        [(at, wrong)] => wrong.iter().map(|&term| changed(&[(*at, term)])).collect(),
        [kind, rest @ ..] => {
            let other = &rest[rng.usize(..rest.len())];
            let [first, second] = [kind, other].map(|(at, wrong)| (*at, wrong[rng.usize(..wrong.len())]));
            vec![changed(&[first]), changed(&[second]), changed(&[first, second])]
        }
    }
}

pub fn describe_the_word(sentence: &Sentence, rng: &mut Rng) -> Vec<Task> {
    let task = |word: &Word| {
        let wrong = wrong_descriptions(&word.description, rng).iter().map(|terms| terms.join(" ")).collect();
        let answer = word.description.join(" ");
        about_word(sentence, word, Task { answer, wrong, reason: word.why.key.clone(), ..Task::default() })
    };
    Analysis::of(sentence).words.iter().filter(|word| stands_alone(sentence, word)).map(task).collect()
}

/// A sentence of several clauses may have several voices, and several subjects.
fn of_one_clause(sentence: &Sentence) -> Option<Analysis> {
    Some(Analysis::of(sentence)).filter(|analysis| analysis.kind == Some(SentenceKind::Simple))
}

pub fn name_the_voice(sentence: &Sentence) -> Option<Task> {
    let analysis = of_one_clause(sentence)?;
    Some(choosing(analysis.voice?, Voice::ALL, analysis.why.get("voice")?))
}

/// The wrong options are good Hindi too: the sentence unchanged, and the new voice in other tenses.
pub fn change_the_voice(sentence: &Sentence) -> Option<Task> {
    let analysis = of_one_clause(sentence)?;
    let (voice, rewritten) = analysis.rewrites.first_key_value()?;
    let mut wrong = grammar::in_other_tenses(sentence, *analysis.clauses.first()?.why.arcs.first()?);
    wrong.push(sentence.text());
    Some(Task { terms: vec![voice.to_string()], ..choosing(rewritten.clone(), &wrong, analysis.why.get("rewrites")?) })
}

pub fn name_the_sentence(sentence: &Sentence) -> Option<Task> {
    let analysis = Analysis::of(sentence);
    let has = |kinds: &[ClauseKind]| analysis.clauses.iter().any(|clause| kinds.contains(&clause.kind));
    // Books differ over a sentence with clauses of both sorts.
    if has(&[ClauseKind::Coordinate]) && has(&[ClauseKind::Noun, ClauseKind::Adjective, ClauseKind::Adverb]) {
        return None;
    }
    Some(choosing(analysis.kind?, SentenceKind::ALL, analysis.why.get("kind")?))
}

pub fn name_the_clause(sentence: &Sentence) -> Vec<Task> {
    let analysis = Analysis::of(sentence);
    let task = |clause: &Part<ClauseKind>| {
        // Of two equal clauses, either may be called by either name.
        let disputed = match clause.kind {
            ClauseKind::Coordinate => vec![ClauseKind::Main.to_string()],
            ClauseKind::Main if analysis.kind == Some(SentenceKind::Compound) => {
                vec![ClauseKind::Coordinate.to_string()]
            }
            _ => Vec::new(),
        };
        Task { terms: vec![clause.text.clone()], disputed, ..choosing(clause.kind, ClauseKind::ALL, &clause.why) }
    };
    analysis.clauses.iter().filter(|_| analysis.clauses.len() > 1).map(task).collect()
}

pub fn name_the_phrase(sentence: &Sentence) -> Vec<Task> {
    let phrases = Analysis::of(sentence).phrases;
    let without_postpositions = |phrase: &Part<PhraseKind>| -> Vec<usize> {
        phrase.why.arcs.iter().copied().filter(|&id| sentence.token(id).label != "lwg__psp").collect()
    };
    let task = |phrase: &Part<PhraseKind>| {
        // पुराने घर is a noun's phrase and पुराने घर के पीछे an adverb's, but books pay postpositions no heed.
        let is_twin = |other: &&Part<PhraseKind>| {
            other.kind != phrase.kind && without_postpositions(other) == without_postpositions(phrase)
        };
        let disputed = phrases.iter().filter(is_twin).map(|twin| twin.kind.to_string()).collect();
        Task { terms: vec![phrase.text.clone()], disputed, ..choosing(phrase.kind, PhraseKind::ALL, &phrase.why) }
    };
    phrases.iter().map(task).collect()
}

/// Books differ over the subject of a passive and of an experience, so only a doer is asked for.
pub fn find_the_subject(sentence: &Sentence) -> Option<Task> {
    let analysis = of_one_clause(sentence).filter(|analysis| analysis.voice == Some(Voice::Active))?;
    let why = analysis.why.get("subject")?;
    let subject = *why.arcs.first()?;
    let verb = sentence.token(subject).head?;
    if sentence.child(verb, "k4a").is_some() {
        return None;
    }
    let others = question::phrases(sentence, verb).into_iter().filter(|&id| id != subject);
    let wrong = others.map(|id| wording::whole(sentence, id)).chain([wording::with_markers(sentence, verb)]);
    Some(choosing(analysis.subject.clone()?, &wrong.collect::<Vec<_>>(), why))
}
