//! A sentence's clauses and their kinds. The tree gives each its words, and its opening word mostly gives its kind.

use super::{governor, key, list, role};
use crate::school::verb_form::{Ending, Group, VerbForm};
use crate::text::lists::Words;
use crate::tree::{Sentence, shape};

const COORDINATORS: Words = list("coordinators");
const ADVERBIAL_OPENERS: Words = list("adverbial-openers");
const RELATIVE_ADVERBS: Words = list("relative-adverbs");
const RELATIVES: Words = list("relatives");
const CIRCUMSTANCES: Words = list("circumstances");
const DEGREE_WORDS: Words = list("degree-words");

named_enum! {
    pub enum SentenceKind ("वाक्य-भेद") {
        Simple = "सरल",
        Compound = "संयुक्त",
        Complex = "मिश्र",
    }
}

named_enum! {
    pub enum ClauseKind ("उपवाक्य") {
        Main = "प्रधान",
        Coordinate = "समानाधिकरण",
        Noun = "संज्ञा",
        Adjective = "विशेषण",
        Adverb = "क्रियाविशेषण",
    }
}

pub struct Clause {
    /// Its finite verb, or the chief word of a clause that has none.
    pub head: usize,
    /// Its own words, without those of the clauses that depend on it.
    pub ids: Vec<usize>,
    pub kind: ClauseKind,
}

fn heads_clause(sentence: &Sentence, id: usize) -> bool {
    let token = sentence.token(id);
    let Some(group) = Group::of(sentence, id) else {
        // पता नहीं कि … has no verb, and what अगर opens is a clause even if its verb is mistagged.
        let is_opened = token.label == "ccof"
            && token.head.is_some_and(|head| head != 0 && ADVERBIAL_OPENERS.contains(&key(sentence, head)));
        return (token.head == Some(0) || is_opened) && token.xpos != "CC";
    };
    let is_tensed = matches!(group.last().ending, Ending::Present | Ending::Past | Ending::Future);
    let is_relative =
        |id: usize| RELATIVES.contains(&key(sentence, id)) || RELATIVE_ADVERBS.contains(&key(sentence, id));
    if token.label == "nmod__relc" && !is_tensed && !sentence.subtree(id).into_iter().any(is_relative) {
        return false;
    }
    is_tensed || (group.heads_clause() && VerbForm::of(sentence, id).is_none_or(|form| form.non_finite.is_none()))
}

/// A word goes with the nearest clause above it. A conjunction between clauses goes with the one that it opens.
fn owner(sentence: &Sentence, heads: &[usize], id: usize) -> usize {
    let tree = sentence.heads();
    let next = || heads.iter().copied().find(|&head| head > id).unwrap_or(heads[heads.len() - 1]);
    let is_clause_link =
        |id: usize| sentence.token(id).xpos == "CC" && heads.iter().any(|&head| shape::dominates(&tree, id, head));
    let above = [id].into_iter().chain(shape::ancestors(&tree, id)).take_while(|&above| above != 0);
    let nearest = above.take_while(|&above| !is_clause_link(above)).find(|above| heads.contains(above));
    nearest.unwrap_or_else(next)
}

/// The kind of a clause that depends on another, or `None`.
fn subordinate_kind(sentence: &Sentence, clause: &Clause) -> Option<ClauseKind> {
    let find = |words: Words| clause.ids.iter().copied().find(|&id| words.contains(&key(sentence, id)));
    let key_at = |id: usize| if sentence.ids().contains(&id) { key(sentence, id) } else { String::new() };
    let is_word = |id: &usize| !sentence.token(*id).is_punctuation();
    let first = clause.ids.iter().copied().find(is_word)?;
    let last = clause.ids.iter().copied().rfind(is_word)?;
    let after = (last + 1..sentence.ids().end).find(is_word).map(key_at).unwrap_or_default();
    let described = governor(sentence, clause.head).filter(|&head| sentence.token(head).xpos.starts_with("NN"));
    let describes_noun = described.is_some_and(|noun| !CIRCUMSTANCES.contains(&key(sentence, noun)));

    if key_at(first) == "कि" {
        let is_result = (1..first).any(|id| DEGREE_WORDS.contains(&key(sentence, id)));
        return Some(if is_result { ClauseKind::Adverb } else { ClauseKind::Noun });
    }
    if let Some(relative) = find(RELATIVES) {
        let gives_purpose = relative == first && key_at(first) == "जिससे" && described.is_none();
        let is_adverbial = gives_purpose || CIRCUMSTANCES.contains(&key_at(relative + 1));
        return Some(if is_adverbial { ClauseKind::Adverb } else { ClauseKind::Adjective });
    }
    // राम जैसा लड़का and जैसे-तैसे open no clause.
    let is_relative = |&id: &usize| id == first || sentence.token(id).label != "lwg__psp";
    if find(RELATIVE_ADVERBS).filter(is_relative).is_some() {
        return Some(if describes_noun { ClauseKind::Adjective } else { ClauseKind::Adverb });
    }
    let is_condition = after == "तो" && key_at(last) != "नहीं";
    if find(ADVERBIAL_OPENERS).is_some() || is_condition {
        return Some(ClauseKind::Adverb);
    }
    let is_quoted = matches!(role(sentence, clause.head), "k2" | "k1" | "rs") && !COORDINATORS.contains(&key_at(first));
    is_quoted.then_some(ClauseKind::Noun)
}

/// In order of their heads. There is at least one.
pub fn clauses(sentence: &Sentence) -> Vec<Clause> {
    let mut heads: Vec<_> = sentence.ids().filter(|&id| heads_clause(sentence, id)).collect();
    if heads.is_empty() {
        heads.extend(sentence.children(0));
    }
    let owners: Vec<_> = sentence.ids().map(|id| owner(sentence, &heads, id)).collect();
    let mut clauses: Vec<Clause> = Vec::new();
    for &head in &heads {
        let ids = sentence.ids().filter(|&id| owners[id - 1] == head).collect();
        let mut clause = Clause { head, ids, kind: ClauseKind::Main };
        let conjunction =
            sentence.token(head).head.filter(|&above| above != 0 && COORDINATORS.contains(&key(sentence, above)));
        let sister =
            clauses.iter().find(|other| conjunction.is_some() && sentence.token(other.head).head == conjunction);
        let inherited = sister.map(|sister| sister.kind).filter(|&kind| kind != ClauseKind::Main);
        let has_main = clauses.iter().any(|other| other.kind == ClauseKind::Main);
        let must_be_main = !has_main && heads.last() == Some(&head);
        clause.kind = match subordinate_kind(sentence, &clause).or(inherited) {
            Some(kind) if !must_be_main => kind,
            _ if has_main => ClauseKind::Coordinate,
            _ => ClauseKind::Main,
        };
        clauses.push(clause);
    }
    clauses
}

pub fn sentence_kind(clauses: &[Clause]) -> SentenceKind {
    if clauses.len() == 1 {
        SentenceKind::Simple
    } else if clauses.iter().any(|clause| clause.kind == ClauseKind::Coordinate) {
        SentenceKind::Compound
    } else {
        SentenceKind::Complex
    }
}
