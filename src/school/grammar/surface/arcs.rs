//! Arcs that word order and agreement settle.

use super::{are_rivals, attach, raise, tag};
use crate::grammar::lexicon::{self, Transitivity};
use crate::grammar::phrase;
use crate::grammar::pronoun::PronounKind;
use crate::grammar::verb_form::{Ending, Gender, Group, NonFinite, VerbForm, Voice, Vowel};
use crate::school::grammar::{governor, key, list, nominal, role};
use crate::text::lists::Words;
use crate::tree::{Sentence, shape};

const COPULAS: Words = list("copulas");
const PLACING: Words = list("placing");
const LIKE: Words = list("like");
const COMPLETED_BY_SE: Words = list("completed-by-se");
const SIDES: Words = list("sides");
const ARRIVING: Words = list("arriving");
const LIKENESS: Words = list("likeness");
const ALL: Words = list("all");
const KNOWN: Words = list("known");

/// Of two subjects of होना, the second is its complement.
pub fn complement(sentence: &mut Sentence, id: usize) {
    let Some(verb) = Group::of(sentence, id).filter(|verb| COPULAS.contains(verb.stem())) else { return };
    let is_subject = |&child: &usize| sentence.token(child).label == "k1" && phrase::is_bare(sentence, child);
    let subjects: Vec<_> = sentence.children(id).filter(is_subject).collect();
    if let ([_, .., last], false) = (&subjects[..], verb.has_child("k1s") || verb.has_child("pof")) {
        attach(sentence, *last, id, "k1s");
    }
}

/// एक, उस and मेरा belong to the noun, and not to its adjective.
pub fn pointer(sentence: &mut Sentence, id: usize) {
    let points = matches!(tag(sentence, id), "QC" | "DEM") || sentence.token(id).label == "r6";
    let adjective = sentence.token(id).head.filter(|&head| tag(sentence, head) == "JJ" && head > id);
    let noun = adjective.and_then(|adjective| governor(sentence, adjective));
    if let Some(noun) = noun.filter(|&noun| points && noun > id && tag(sentence, noun).starts_with("NN")) {
        let label = sentence.token(id).label.clone();
        attach(sentence, id, noun, &label);
    }
}

/// Only होना and its like have a complement: with a verb that needs an object, a noun so labelled is that object.
pub fn object(sentence: &mut Sentence, id: usize) {
    let Some(verb) = governor(sentence, id).and_then(|verb| Group::of(sentence, verb)) else { return };
    let needs_object = lexicon::transitivity(verb.stem()) == Some(Transitivity::Transitive) && !verb.has_child("k2");
    if needs_object && verb.voice() == Voice::Active && sentence.token(id).label == "k1s" && tag(sentence, id) == "NN" {
        attach(sentence, id, verb.id, "k2");
    }
}

/// हम सब and वे दोनों are one phrase.
pub fn all_of_them(sentence: &mut Sentence, id: usize) {
    let is_many = phrase::pronoun(sentence, id).is_some_and(|pronoun| {
        pronoun.kind() == PronounKind::Personal && pronoun.fused.is_none() && pronoun.is_plural() != Some(false)
    });
    let next = id + 1;
    let is_all = next < sentence.ids().end && ALL.contains(&key(sentence, next));
    let counts_beings =
        || governor(sentence, next).is_some_and(|noun| noun == next + 1 && phrase::is_being(sentence, noun));
    if is_many && is_all && role(sentence, id) == "k1" && phrase::is_bare(sentence, next) && !counts_beings() {
        raise(sentence, next, id, "pof__cn");
        sentence.token_mut(next).xpos = "PRP".to_owned();
    }
}

/// A bare word that shares its role with the next is one phrase with it: कौन लड़का, धनी वह.
pub fn rival(sentence: &mut Sentence, id: usize) {
    let next = id + 1;
    if next == sentence.ids().end || !phrase::is_bare(sentence, id) || tag(sentence, id) == "VM" {
        return;
    }
    let kind = |id: usize| phrase::pronoun(sentence, id).map(|pronoun| pronoun.kind());
    let is_before_noun = tag(sentence, next).starts_with("NN");
    let has_earlier_rival = (1..id).any(|other| are_rivals(sentence, other, id) && !phrase::is_bare(sentence, other));
    let label = match (kind(id), kind(next)) {
        (None, None) if is_before_noun && has_earlier_rival && tag(sentence, id) == "NN" => "pof__cn",
        _ if !are_rivals(sentence, id, next) => return,
        (Some(PronounKind::Interrogative | PronounKind::Indefinite), None) if is_before_noun => "nmod__adj",
        (None, Some(PronounKind::Personal)) => "nmod",
        _ => return,
    };
    attach(sentence, id, next, label);
}

/// The two halves of रंग-बिरंगे or सोच-समझकर are one word.
pub fn hyphenated(sentence: &mut Sentence, id: usize) {
    if id == 1 || id + 1 == sentence.ids().end || sentence.token(id).form != "-" {
        return;
    }
    let (first, second) = (id - 1, id + 1);
    let is_tight = sentence.token(first).touches_next && sentence.token(id).touches_next;
    let is_joined = sentence.token(first).head == Some(second) || sentence.token(second).head == Some(first);
    let are_halves = match tag(sentence, first) {
        "VM" => tag(sentence, second) == "VM" && sentence.token(first).head != Some(0),
        _ => sentence.children(first).all(|child| child == id),
    };
    if is_tight && LIKENESS.contains(&key(sentence, second)) {
        attach(sentence, second, first, "lwg__rp");
    } else if is_tight && !is_joined && are_halves {
        attach(sentence, first, second, "pof__cn");
    }
}

/// An adjective before another describes the same noun.
pub fn stacked_adjective(sentence: &mut Sentence, id: usize) {
    let is_loose = tag(sentence, id) == "JJ" && sentence.token(id).label == "adv";
    if is_loose && tag(sentence, id + 1) == "JJ" && sentence.token(id + 1).label == "nmod__adj" {
        attach(sentence, id, sentence.token(id + 1).head.unwrap_or(id), "nmod__adj");
    }
}

/// A participle describes the subject that follows it, if it agrees, and never a noun with which it does not.
pub fn participle(sentence: &mut Sentence, id: usize) {
    let Some(group) = Group::of(sentence, id).filter(|group| !group.heads_clause()) else { return };
    let Some(head) = governor(sentence, id).filter(|_| group.last().is_participle()) else { return };
    let vowel = group.last().vowel();
    let is_feminine = vowel == Some(Vowel::I);
    let disagrees = |noun: usize| {
        let is_known = nominal::listed(sentence, noun).is_some();
        let is_of_other_gender = (nominal::gender(sentence, noun) == Some(Gender::Feminine)) != is_feminine;
        (is_known && is_of_other_gender) || (vowel == Some(Vowel::A) && nominal::is_oblique(sentence, noun))
    };
    let is_without = sentence.children(id).any(|child| key(sentence, child) == "बिना");
    if tag(sentence, head) != "VM" {
        let verb = shape::ancestors(&sentence.heads(), head).find(|&verb| tag(sentence, verb) == "VM");
        if let Some(verb) = verb.filter(|_| disagrees(head) || is_without) {
            attach(sentence, id, verb, "vmod");
        }
        return;
    }
    // हँसते हुए and हँसते ही tell how and when, whoever follows.
    let is_adverbial = group.words[0].ending == Ending::Imperfective && vowel == Some(Vowel::E);
    let next = group.ids[group.ids.len() - 1] + 1;
    let subject = sentence.child(head, "k1").filter(|&subject| sentence.subtree(subject)[0] == next);
    if let Some(subject) = subject.filter(|&subject| !is_adverbial && !is_without && !disagrees(subject)) {
        attach(sentence, id, subject, "nmod__k1inv");
    }
}

/// Whether a phrase completes the adjective or participle that follows it: दूध जैसा सफ़ेद, मेज़ पर रखी, धूल से सनी.
fn completes(sentence: &Sentence, phrase: usize, modifier: usize) -> bool {
    let marker = phrase::postposition(sentence, phrase);
    let label = sentence.token(phrase).label.as_str();
    let opens = sentence.subtree(phrase)[0] == 1;
    let Some(participle) = Group::of(sentence, modifier) else {
        let is_compared = opens && key(sentence, modifier - 1) == "भी";
        return LIKE.contains(&marker)
            || (marker == "से" && (is_compared || COMPLETED_BY_SE.contains(&key(sentence, modifier))));
    };
    match label {
        "k7p" | "k7" => PLACING.contains(participle.stem()) || (opens && !participle.is_activity()),
        // पेड़ से पका आम गिरा has the source of its main verb.
        _ => opens && marker == "से" && (ARRIVING.contains(participle.stem()) || matches!(label, "k3" | "rh")),
    }
}

pub fn completed_modifier(sentence: &mut Sentence, id: usize) {
    let is_modifier = match Group::of(sentence, id) {
        Some(group) => !group.heads_clause() && group.verb().label.starts_with("nmod"),
        None => tag(sentence, id) == "JJ",
    };
    let ends_here = |&phrase: &usize| sentence.subtree(phrase).last() == Some(&(id - 1));
    let phrase = (1..id).filter(|_| is_modifier).filter(ends_here).find(|&phrase| completes(sentence, phrase, id));
    if let Some(phrase) = phrase {
        let label = sentence.token(phrase).label.clone();
        attach(sentence, phrase, id, &label);
    }
}

/// An adjective that opens the sentence describes the pronoun after it: भूख से बेहाल वे.
pub fn adjective_of_pronoun(sentence: &mut Sentence, id: usize) {
    let opens = tag(sentence, id) == "JJ" && sentence.token(id).label == "adv" && sentence.subtree(id)[0] == 1;
    if opens && tag(sentence, id + 1) == "PRP" && role(sentence, id + 1) == "k1" && phrase::is_bare(sentence, id + 1) {
        attach(sentence, id, id + 1, "nmod__adj");
    }
}

/// के चारों ओर is one postposition.
pub fn all_sides(sentence: &mut Sentence, id: usize) {
    let is_side = id > 3 && SIDES.contains(&key(sentence, id)) && ALL.contains(&key(sentence, id - 1));
    if is_side
        && sentence.token(id - 2).label == "lwg__psp"
        && let Some(noun) = sentence.token(id - 2).head
    {
        attach(sentence, id - 1, noun, "lwg__psp");
        attach(sentence, id, noun, "lwg__psp");
    }
}

/// The subject of खाकर or चलते-चलते is that of its main verb.
pub fn shared_subject(sentence: &mut Sentence, id: usize) {
    let Some(verb) = governor(sentence, id).filter(|&verb| tag(sentence, verb) == "VM") else { return };
    let Some(subject) = sentence.child(id, "k1").filter(|_| sentence.child(verb, "k1").is_none()) else { return };
    let is_conjunctive = VerbForm::of(sentence, id).is_some_and(|form| form.non_finite == Some(NonFinite::Conjunctive));
    if sentence.token(id).label == "vmod" && (is_conjunctive || sentence.child(id, "pof__redup").is_some()) {
        attach(sentence, subject, verb, "k1");
    }
}

/// An opening पता नहीं is a clause whose verb goes unsaid.
pub fn unknown(sentence: &mut Sentence, id: usize) {
    let opens = id == 1 && KNOWN.contains(&key(sentence, id)) && tag(sentence, 2) == "NEG";
    let verb = governor(sentence, id).filter(|&verb| verb > 3 && sentence.token(verb).head == Some(0));
    if let Some(verb) = verb.filter(|_| opens && !tag(sentence, 3).starts_with('V')) {
        raise(sentence, id, verb, "k2");
        attach(sentence, 2, id, "lwg__neg");
    }
}
