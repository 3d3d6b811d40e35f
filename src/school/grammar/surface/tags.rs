//! Words whose class our lists or their place settle.

use super::{are_rivals, attach, raise, tag};
use crate::grammar::verb_form::Group;
use crate::grammar::{lexicon, phrase};
use crate::school::grammar::{key, list, role};
use crate::text::lists::Words;
use crate::tree::{Sentence, shape};

const MANNER: Words = list("manner");
const AS_IF: Words = list("as-if");

/// The word's head, if it is tagged as a bare noun that our lists lack.
fn head_of_unlisted_noun(sentence: &Sentence, id: usize) -> Option<usize> {
    let token = sentence.token(id);
    // सुशील is a name, but not beside another adjective.
    let has_adjective = |head: usize| sentence.children(head).any(|sister| tag(sentence, sister) == "JJ");
    let is_no_name = token.xpos == "NNP" && token.label == "ccof" && token.head.is_some_and(has_adjective);
    let is_bare_noun = (is_no_name || matches!(token.xpos.as_str(), "NN" | "NNC")) && phrase::is_bare(sentence, id);
    token.head.filter(|&head| head != 0 && is_bare_noun && lexicon::nouns(token).is_empty())
}

/// A pronoun that was taken to point at the word, as in वह सहसा, is the subject of `verb`.
fn free_pronoun(sentence: &mut Sentence, id: usize, verb: usize) {
    let points = |&child: &usize| role(sentence, child) == "nmod__adj" && phrase::pronoun(sentence, child).is_some();
    let pronoun = sentence.children(id).find(points);
    if let Some(pronoun) = pronoun.filter(|_| sentence.child(verb, "k1").is_none_or(|subject| subject == id)) {
        attach(sentence, pronoun, verb, "k1");
        sentence.token_mut(pronoun).xpos = "PRP".to_owned();
    }
}

pub fn listed_adverb(sentence: &mut Sentence, id: usize) {
    let verb = head_of_unlisted_noun(sentence, id).filter(|&head| tag(sentence, head) == "VM");
    if let Some(verb) = verb.filter(|_| MANNER.contains(&key(sentence, id))) {
        free_pronoun(sentence, id, verb);
        attach(sentence, id, verb, "adv");
        sentence.token_mut(id).xpos = "RB".to_owned();
    }
}

/// A listed adjective is a noun only where it has no noun to describe, as in गरीब रोटी खाता है.
pub fn listed_adjective(sentence: &mut Sentence, id: usize) {
    let Some(head) = head_of_unlisted_noun(sentence, id) else { return };
    if !lexicon::is_adjective(&sentence.token(id).form) {
        return;
    }
    let whole = if sentence.token(id).label == "ccof" { head } else { id };
    let next = sentence.subtree(whole).last().map_or(id, |last| last + 1);
    let has_rival = || (1..=next).any(|other| other != whole && are_rivals(sentence, whole, other));
    if tag(sentence, next).starts_with("NN") && (head == next || has_rival()) {
        attach(sentence, whole, next, "nmod__adj");
    } else if matches!(role(sentence, id), "k1s" | "k2s" | "pof") {
        free_pronoun(sentence, id, head);
    } else if !role(sentence, id).starts_with("nmod") {
        return;
    }
    sentence.token_mut(id).xpos = "JJ".to_owned();
}

/// सत्य is a noun where it is what the verb is about.
pub fn listed_quality(sentence: &mut Sentence, id: usize) {
    let is_quality = lexicon::nouns(sentence.token(id)).iter().any(|noun| noun.class == "quality");
    if is_quality && tag(sentence, id) == "JJ" && matches!(role(sentence, id), "k1" | "k2" | "pof") {
        sentence.token_mut(id).xpos = "NN".to_owned();
    }
}

/// In सुंदर गाती है the adjective tells how.
pub fn adjective_of_activity(sentence: &mut Sentence, id: usize) {
    let Some(verb) = Group::of(sentence, id + 1).filter(|verb| verb.is_activity()).map(|verb| verb.id) else { return };
    let token = sentence.token(id);
    if token.xpos == "JJ" && token.head == Some(verb) && lexicon::is_adjective(&token.form) && token.label != "k1" {
        attach(sentence, id, verb, "adv");
    }
}

/// An auxiliary that helps no verb is a main verb.
pub fn lone_auxiliary(sentence: &mut Sentence, id: usize) {
    let token = sentence.token_mut(id);
    if token.xpos == "VAUX" && matches!(token.label.as_str(), "main" | "ccof") {
        token.xpos = "VM".to_owned();
    }
}

/// A participle with no subject, which runs straight on into the next word, ends no clause.
pub fn unfinished(sentence: &mut Sentence, id: usize) {
    let Some(group) = Group::of(sentence, id).filter(|group| group.last().is_participle()) else { return };
    let is_modifier = matches!(&*group.verb().label, "vmod" | "nmod__k1inv" | "nmod__k2inv" | "ras-neg" | "k1");
    let runs_on = !matches!(tag(sentence, group.ids[group.ids.len() - 1] + 1), "SYM" | "CC" | "RP" | "");
    if is_modifier
        && runs_on
        && group.subject().is_none()
        && let Some(chunk) = &mut sentence.token_mut(id).chunk_id
    {
        chunk.kind = "VGNF".to_owned();
    }
}

/// Between two verbs मानो is a conjunction, and no order to obey.
pub fn as_if(sentence: &mut Sentence, id: usize) {
    if !AS_IF.contains(&key(sentence, id)) || tag(sentence, id) == "CC" || tag(sentence, id + 1) == "SYM" {
        return;
    }
    let is_verb = |&other: &usize| tag(sentence, other) == "VM";
    let follows_verb =
        (1..id).rfind(|&other| tag(sentence, other) != "SYM").is_some_and(|last| tag(sentence, last).starts_with('V'));
    let (Some(main), Some(other)) = ((1..id).rfind(is_verb), sentence.ids().skip(id).rfind(is_verb)) else { return };
    if !follows_verb {
        return;
    }
    for dependent in sentence.children(id).collect::<Vec<_>>() {
        sentence.token_mut(dependent).head = sentence.token(id).head;
    }
    if shape::dominates(&sentence.heads(), other, main) {
        raise(sentence, main, other, "ccof");
    }
    attach(sentence, id, main, "vmod");
    attach(sentence, other, id, "ccof");
    sentence.token_mut(id).xpos = "CC".to_owned();
}
