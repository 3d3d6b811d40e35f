//! Exercises on the arcs themselves: heads, relations, whole trees and postpositions.

use super::{Task, listed, wording};
use crate::grammar::frames::marker;
use crate::grammar::phrase;
use crate::grammar::ud;
use crate::text::lists::{has, rows};
use crate::tree::{Sentence, chunks};

const COMMON_LABELS: [&str; 12] = ["k1", "k2", "k3", "k4", "k5", "k7p", "k7t", "k2p", "k1s", "r6", "rt", "rh"];
const COMMON_UD_LABELS: [&str; 8] = ["nsubj", "obj", "iobj", "obl", "nmod", "amod", "advmod", "conj"];
const RIVALS: &str = include_str!("../../../data/hindi/rivals.tsv");
pub const DISTRACTORS: &str = include_str!("../../../data/hindi/distractors.tsv");

fn group_heads(sentence: &Sentence) -> impl Iterator<Item = usize> {
    sentence.ids().filter(|&id| sentence.token(id).is_chunk_head() && !sentence.token(id).is_punctuation())
}

fn common_labels(sentence: &Sentence, id: usize) -> impl Iterator<Item = String> {
    let common: &[&str] = if sentence.token(id).upos.is_empty() { &COMMON_LABELS } else { &COMMON_UD_LABELS };
    common.iter().map(|&label| label.to_owned())
}

/// A task about word `id` whose answer is its label.
fn labelling(sentence: &Sentence, id: usize, terms: Vec<String>) -> Task {
    let label = &sentence.token(id).label;
    let postposition = phrase::postposition(sentence, id);
    let row = rows(RIVALS).find(|row| has(row[0], label) && has(row[1], &postposition));
    let [rivals, disputed] = [2, 3].map(|column| row.as_ref().map(|row| listed(row[column])).unwrap_or_default());
    Task {
        words: vec![id],
        terms,
        answer: label.clone(),
        reason: label.clone(),
        wrong: common_labels(sentence, id).chain(rivals.clone()).collect(),
        rivals,
        disputed,
    }
}

/// The root's task has no terms, and asks which word is the root.
pub fn find_the_head(sentence: &Sentence) -> Vec<Task> {
    let is_word = |&id: &usize| !sentence.token(id).is_punctuation();
    let content: Vec<_> =
        sentence.ids().filter(is_word).filter(|&id| !chunks::is_marker(&sentence.token(id).label)).collect();
    let task = |id: usize| {
        let token = sentence.token(id);
        let head = token.head?;
        let is_postposition = token.label == "lwg__psp";
        // A postposition would be seen beside the word that it belongs to.
        let name = |other: usize| match sentence.token(other) {
            noun if is_postposition && noun.xpos != "VM" => noun.form.clone(),
            _ => wording::with_markers(sentence, other),
        };
        let names: Vec<_> = content.iter().map(|&other| name(other)).collect();
        let has_twins = names.iter().enumerate().any(|(at, name)| names[..at].contains(name));
        let is_repeated = sentence.tokens.iter().filter(|other| other.form == token.form).count() > 1;
        let answer = if head == 0 { id } else { head };
        if has_twins || is_repeated || !content.contains(&answer) || !(is_postposition || content.contains(&id)) {
            return None;
        }
        Some(Task {
            words: vec![id],
            terms: if head == 0 { Vec::new() } else { vec![name(id)] },
            answer: name(answer),
            reason: token.label.clone(),
            wrong: content.iter().filter(|&&other| other != id).map(|&other| name(other)).collect(),
            rivals: content
                .iter()
                .find(|&&next| next > id)
                .copied()
                .into_iter()
                .chain(sentence.children(0))
                .map(name)
                .collect(),
            ..Task::default()
        })
    };
    sentence.ids().filter_map(task).collect()
}

pub fn name_the_relation(sentence: &Sentence) -> Vec<Task> {
    let task = |id: usize| {
        let head = sentence.token(id).head.filter(|&head| head != 0)?;
        // A conjunction bears the role of all that it joins.
        let name = if sentence.child(id, "ccof").is_some() { wording::whole } else { wording::group };
        Some(labelling(sentence, id, vec![name(sentence, id), wording::group(sentence, head)]))
    };
    group_heads(sentence).filter_map(task).collect()
}

/// UD has an arc for every word, so words are named alone. A verb is still named whole to its other dependents.
pub fn name_the_ud_relation(sentence: &Sentence) -> Vec<Task> {
    let mut converted = sentence.clone();
    ud::convert(&mut converted);
    let task = |id: usize| {
        let token = converted.token(id);
        let head = token.head.filter(|&head| head != 0 && !token.is_punctuation())?;
        let is_named_whole = sentence.token(head).xpos == "VM" && !chunks::is_marker(&sentence.token(id).label);
        let head_name =
            if is_named_whole { wording::with_markers(sentence, head) } else { converted.token(head).form.clone() };
        Some(labelling(&converted, id, vec![token.form.clone(), head_name]))
    };
    converted.ids().filter_map(task).collect()
}

/// A task for each group. All offer the same labels, so that none gives its own away.
pub fn build_the_tree(sentence: &Sentence) -> Vec<Task> {
    let own = |id: usize| common_labels(sentence, id).chain([sentence.token(id).label.clone()]);
    let mut labels: Vec<_> = group_heads(sentence).flat_map(own).collect();
    labels.sort();
    labels.dedup();
    let task =
        |id: usize| Task { wrong: labels.clone(), ..labelling(sentence, id, vec![wording::group(sentence, id)]) };
    group_heads(sentence).map(task).collect()
}

/// The prompt names the relation, so a postposition that never marks it cannot also be right.
pub fn fill_the_gap(sentence: &Sentence) -> Vec<Task> {
    let task = |id: usize| {
        let token = sentence.token(id);
        let markers: Vec<_> =
            sentence.children(id).filter(|&child| sentence.token(child).label == "lwg__psp").collect();
        let (&last, earlier) = markers.split_last()?;
        let row = rows(DISTRACTORS).find(|row| row[0] == token.label && has(row[1], marker(sentence, id)))?;

        let mut gapped = sentence.clone();
        gapped.token_mut(last).form = "____".to_owned();
        gapped.retain(|id, _| !earlier.contains(&id));
        Some(Task {
            words: vec![id],
            terms: vec![token.form.clone(), gapped.text()],
            answer: wording::words(sentence, &markers),
            reason: token.label.clone(),
            wrong: row[2].split(',').map(str::to_owned).collect(),
            ..Task::default()
        })
    };
    group_heads(sentence).filter_map(task).collect()
}
