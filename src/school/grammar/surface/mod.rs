//! School grammar goes by word lists, word order and agreement, so where those are plain they overrule the parser.

mod arcs;
mod tags;

use crate::tree::{Sentence, shape};

/// An arc that a person gave has no confusion at all, and stands.
pub fn is_guess(sentence: &Sentence, id: usize) -> bool {
    sentence.token(id).confusion.as_ref().is_some_and(|confusion| confusion.joint > 0.0)
}

/// Makes `id` depend on `head`, unless that would leave no tree.
fn attach(sentence: &mut Sentence, id: usize, head: usize, label: &str) {
    if is_guess(sentence, id) && !shape::dominates(&sentence.heads(), id, head) {
        let token = sentence.token_mut(id);
        token.head = Some(head);
        token.label = label.to_owned();
    }
}

/// Puts `id` where `above` is, and `above` below it.
fn raise(sentence: &mut Sentence, id: usize, above: usize, label: &str) {
    if !is_guess(sentence, above) {
        return;
    }
    let (head, role) = (sentence.token(above).head, sentence.token(above).label.clone());
    let token = sentence.token_mut(id);
    token.head = head;
    token.label = role;
    attach(sentence, above, id, label);
}

fn tag(sentence: &Sentence, id: usize) -> &str {
    id.checked_sub(1).and_then(|at| sentence.tokens.get(at)).map_or("", |token| &token.xpos)
}

/// Whether two words have one role under one head, which no clause allows.
fn are_rivals(sentence: &Sentence, id: usize, other: usize) -> bool {
    let (token, other) = (sentence.token(id), sentence.token(other));
    token.head == other.head && token.label == other.label && matches!(token.label.as_str(), "k1" | "k2")
}

/// Each step may rest on those before it.
pub fn settled(parsed: &Sentence) -> Sentence {
    let steps = [
        tags::as_if,
        arcs::unknown,
        tags::lone_auxiliary,
        arcs::hyphenated,
        tags::listed_adverb,
        tags::listed_adjective,
        tags::listed_quality,
        tags::adjective_of_activity,
        arcs::pointer,
        arcs::all_of_them,
        tags::unfinished,
        arcs::complement,
        arcs::object,
        arcs::rival,
        arcs::stacked_adjective,
        arcs::shared_subject,
        arcs::participle,
        arcs::completed_modifier,
        arcs::adjective_of_pronoun,
        arcs::all_sides,
    ];
    let mut sentence = parsed.clone();
    for step in steps {
        for id in parsed.ids().filter(|&id| is_guess(parsed, id)) {
            step(&mut sentence, id);
        }
    }
    if shape::is_tree(&sentence.heads()) { sentence } else { parsed.clone() }
}
