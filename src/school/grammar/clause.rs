//! A sentence's clauses and their kinds. The tree gives each its words, and its opening word mostly gives its kind.

use super::{governor, key, list, role};
use crate::grammar::phrase;
use crate::grammar::pronoun::PronounKind;
use crate::grammar::verb_form::{Ending, Group, VerbForm};
use crate::text::lists::Words;
use crate::tree::{Sentence, shape};

const COORDINATORS: Words = list("coordinators");
const ADVERBIAL_OPENERS: Words = list("adverbial-openers");
const RELATIVE_ADVERBS: Words = list("relative-adverbs");
const CORRELATIVE_ADVERBS: Words = list("correlative-adverbs");
const CIRCUMSTANCES: Words = list("circumstances");
const DEGREE_WORDS: Words = list("degree-words");
const REPORTING: Words = list("reporting");
const INVITATIONS: Words = list("invitations");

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

impl Clause {
    pub fn is_subordinate(&self) -> bool {
        !matches!(self.kind, ClauseKind::Main | ClauseKind::Coordinate)
    }
}

fn is_relative_pronoun(sentence: &Sentence, id: usize) -> bool {
    phrase::pronoun(sentence, id).is_some_and(|pronoun| pronoun.kind() == PronounKind::Relative)
}

/// Whether the word is an opening आओ or चलो, which calls to what follows and is no clause of its own.
pub fn is_invitation(sentence: &Sentence, id: usize) -> bool {
    id == 1
        && INVITATIONS.contains(&key(sentence, id))
        && sentence.token(id).head != Some(0)
        && role(sentence, id) != "main"
}

/// पता नहीं कि … and परंतु बेईमान नहीं have no verb, and what अगर opens is a clause even if its verb is mistagged.
fn heads_verbless_clause(sentence: &Sentence, id: usize) -> bool {
    let token = sentence.token(id);
    let Some(head) = token.head.filter(|_| token.xpos != "CC") else { return false };
    if head == 0 || token.label != "ccof" {
        return head == 0;
    }
    let is_finite = |other: usize| Group::of(sentence, other).is_some_and(|group| group.heads_clause());
    let is_denied = sentence.children(id).any(|child| sentence.token(child).xpos == "NEG");
    let is_beside_clause = is_finite(head) || sentence.children(head).any(is_finite);
    ADVERBIAL_OPENERS.contains(&key(sentence, head)) || key(sentence, head) == "कि" || (is_denied && is_beside_clause)
}

fn heads_clause(sentence: &Sentence, id: usize) -> bool {
    let token = sentence.token(id);
    let Some(group) = Group::of(sentence, id) else { return heads_verbless_clause(sentence, id) };
    let last = group.last();
    let is_tensed = matches!(last.ending, Ending::Present | Ending::Past | Ending::Future);
    let is_relative = |id: usize| is_relative_pronoun(sentence, id) || RELATIVE_ADVERBS.contains(&key(sentence, id));
    let is_participle =
        last.is_participle() && token.label == "nmod__relc" && !sentence.subtree(id).into_iter().any(is_relative);
    if is_tensed || token.head == Some(0) {
        return true;
    }
    if is_participle || token.label == "pof__cn" || is_invitation(sentence, id) || !phrase::is_bare(sentence, id) {
        return false;
    }
    let is_opened = token.label == "ccof" && token.head.is_some_and(|head| governs_clauses(sentence, head));
    let is_before_opener = sentence.children(id).any(|child| governs_clauses(sentence, child));
    let is_finite = VerbForm::of(sentence, id).is_none_or(|form| form.non_finite.is_none());
    (group.heads_clause() && is_finite) || is_opened || (is_before_opener && last.is_perfective())
}

fn governs_clauses(sentence: &Sentence, id: usize) -> bool {
    sentence.token(id).xpos == "CC" && ADVERBIAL_OPENERS.contains(&key(sentence, id))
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

/// Whether the clause is one of saying, knowing or seeming, with nothing but a pronoun for what is said.
fn reports(sentence: &Sentence, clause: &Clause) -> bool {
    let verb =
        Group::of(sentence, clause.head).map_or_else(|| key(sentence, clause.head), |verb| verb.stem().to_owned());
    let own = || sentence.children(clause.head).filter(|&id| id < clause.head && clause.ids.contains(&id));
    let is_listed = |id: usize| REPORTING.contains(&key(sentence, id)) && sentence.token(id).xpos != "VM";
    let is_object = |id: usize| {
        matches!(role(sentence, id), "k2" | "pof") && matches!(&*sentence.token(id).xpos, "NN" | "NNP" | "VM")
    };
    own().any(is_listed)
        || (REPORTING.contains(&verb) && !own().any(|id| is_object(id) && phrase::is_bare(sentence, id)))
}

/// कि gives a result after इतना, a reason after इसलिए, and a time after निकला ही था.
fn kind_after_ki(sentence: &Sentence, before: &Clause) -> ClauseKind {
    let is_degree = |&id: &usize| {
        let is_what_is_said =
            reports(sentence, before) && key(sentence, id) != "इसलिए" && governor(sentence, id) == Some(before.head);
        let is_only = id + 1 < sentence.ids().end && key(sentence, id + 1) == "ही";
        let is_amount = key(sentence, id).starts_with("इतन");
        DEGREE_WORDS.contains(&key(sentence, id)) && !(is_what_is_said && (is_only || !is_amount))
    };
    let has_just_happened = Group::of(sentence, before.head).is_some_and(|verb| {
        let is_stressed = (verb.id..verb.ids[verb.ids.len() - 1]).any(|id| key(sentence, id) == "ही");
        (is_stressed || verb.words.iter().any(|word| word.stem == "रह")) && verb.last().ending == Ending::Past
    });
    let is_adverbial = before.ids.iter().any(is_degree) || (has_just_happened && !reports(sentence, before));
    if is_adverbial { ClauseKind::Adverb } else { ClauseKind::Noun }
}

/// The kind of the clause at this place if it depends on another, or `None`.
fn subordinate_kind(sentence: &Sentence, clauses: &[Clause], at: usize) -> Option<ClauseKind> {
    let clause = &clauses[at];
    let before = at.checked_sub(1).map(|at| &clauses[at]);
    let find = |words: Words| clause.ids.iter().copied().find(|&id| words.contains(&key(sentence, id)));
    let key_at = |id: usize| if sentence.ids().contains(&id) { key(sentence, id) } else { String::new() };
    let is_word = |id: &usize| !sentence.token(*id).is_punctuation();
    let first = clause.ids.iter().copied().find(is_word)?;
    let last = clause.ids.iter().copied().rfind(is_word)?;
    let after = (last + 1..sentence.ids().end).find(is_word).map(key_at).unwrap_or_default();
    let described = governor(sentence, clause.head).filter(|&head| sentence.token(head).xpos.starts_with("NN"));
    let relative = clause.ids.iter().copied().find(|&id| is_relative_pronoun(sentence, id));

    if key_at(first) == "कि" && relative.is_none() && find(ADVERBIAL_OPENERS).is_none() {
        let main = clauses[..at].iter().rfind(|other| other.head < first);
        return Some(main.map_or(ClauseKind::Noun, |main| kind_after_ki(sentence, main)));
    }
    if let Some(relative) = relative {
        let gives_purpose = relative == first && key_at(first) == "जिससे" && described.is_none();
        let is_adverbial = gives_purpose || CIRCUMSTANCES.contains(&key_at(relative + 1));
        return Some(if is_adverbial { ClauseKind::Adverb } else { ClauseKind::Adjective });
    }
    // राम जैसा लड़का and जैसे-तैसे open no clause.
    let is_relative = |&id: &usize| id == first || sentence.token(id).label != "lwg__psp";
    if find(RELATIVE_ADVERBS).filter(is_relative).is_some() {
        let is_answered = sentence.ids().any(|id| CORRELATIVE_ADVERBS.contains(&key(sentence, id)));
        let describes_noun =
            !is_answered && described.is_some_and(|noun| !CIRCUMSTANCES.contains(&key(sentence, noun)));
        return Some(if describes_noun { ClauseKind::Adjective } else { ClauseKind::Adverb });
    }
    let is_condition = after == "तो" && key_at(last) != "नहीं";
    let is_concession = ADVERBIAL_OPENERS.contains(&format!("{}_{}", key_at(first), key_at(first + 1)));
    if find(ADVERBIAL_OPENERS).is_some() || is_condition || is_concession {
        return Some(ClauseKind::Adverb);
    }
    if COORDINATORS.contains(&key_at(first)) {
        return None;
    }
    let asks = clause.ids.iter().any(|&id| sentence.token(id).xpos == "WQ");
    let is_reported = before.is_some_and(|before| !before.is_subordinate() && reports(sentence, before))
        || (asks && !COORDINATORS.contains(&after) && clauses.get(at + 1).is_some_and(|next| reports(sentence, next)));
    (is_reported || matches!(role(sentence, clause.head), "k2" | "k1" | "rs")).then_some(ClauseKind::Noun)
}

/// In order of their heads. There is at least one.
pub fn clauses(sentence: &Sentence) -> Vec<Clause> {
    let mut heads: Vec<_> = sentence.ids().filter(|&id| heads_clause(sentence, id)).collect();
    if heads.is_empty() {
        heads.extend(sentence.children(0));
    }
    let owners: Vec<_> = sentence.ids().map(|id| owner(sentence, &heads, id)).collect();
    let own_ids = |head: usize| sentence.ids().filter(|&id| owners[id - 1] == head).collect();
    let mut clauses: Vec<_> =
        heads.iter().map(|&head| Clause { head, ids: own_ids(head), kind: ClauseKind::Main }).collect();
    for (at, &head) in heads.iter().enumerate() {
        let earlier = &clauses[..at];
        let conjunction =
            sentence.token(head).head.filter(|&above| above != 0 && COORDINATORS.contains(&key(sentence, above)));
        let sister =
            earlier.iter().find(|other| conjunction.is_some() && sentence.token(other.head).head == conjunction);
        let inherited = sister.map(|sister| sister.kind).filter(|&kind| kind != ClauseKind::Main);
        // In कहा कि जो आएगा, वह पाएगा the कि opens what the relative clause leans on.
        let opens_with_ki = |clause: &Clause| clause.ids.iter().any(|&id| key(sentence, id) == "कि");
        let is_inside_report = earlier.last().is_some_and(|last| {
            opens_with_ki(last) && last.is_subordinate() && last.kind != ClauseKind::Noun && conjunction.is_none()
        });
        let has_main = earlier.iter().any(|other| other.kind == ClauseKind::Main);
        let must_be_main = !has_main && at + 1 == heads.len();
        let kind =
            subordinate_kind(sentence, &clauses, at).or(inherited).or(is_inside_report.then_some(ClauseKind::Noun));
        clauses[at].kind = match kind {
            Some(kind) if !must_be_main => kind,
            _ if has_main => ClauseKind::Coordinate,
            _ => ClauseKind::Main,
        };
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
