//! The अव्यय: adverbs, conjunctions, postpositions, interjections and particles.

use super::{Description, key_at};
use crate::grammar::{lexicon, phrase, verb_form};
use crate::school::grammar::{governor, key, list, role};
use crate::text::lists::Words;
use crate::tree::Sentence;

const CASE_MARKERS: Words = verb_form::list("case-markers");
const VALA: Words = verb_form::list("vala");
const INTERJECTIONS: Words = list("interjections");
const PARTICLES: Words = list("particles");
const HONORIFICS: Words = list("honorifics");
const LIKENESS: Words = list("likeness");
const RELATORS: Words = list("relators");
const COORDINATORS: Words = list("coordinators");
const ADVERBIAL_OPENERS: Words = list("adverbial-openers");
const RESULTS: Words = list("results");
const TIME: Words = list("time");
const PLACE: Words = list("place");
const DEGREE: Words = list("degree");
const MANNER: Words = list("manner");

/// A listed word after के or की is a संबंधबोधक, whatever its tag.
pub fn relator(sentence: &Sentence, id: usize) -> Option<Description> {
    let before = id.checked_sub(1).filter(|&before| before > 0)?;
    let marker = phrase::pronoun(sentence, before)
        .and_then(|pronoun| pronoun.fused)
        .map_or(key(sentence, before), str::to_owned);
    let follows_genitive = matches!(marker.as_str(), "के" | "की") && !sentence.token(before).xpos.starts_with('V');
    (follows_genitive && RELATORS.contains(&key(sentence, id))).then(|| (vec!["संबंधबोधक"], "postposition"))
}

pub fn adverb(sentence: &Sentence, id: usize) -> Option<Description> {
    let token = sentence.token(id);
    let key = key(sentence, id);
    let role = role(sentence, id);
    let head = governor(sentence, id);
    let head_tag = head.map_or("", |head| &sentence.token(head).xpos);
    let is_bare = phrase::is_bare(sentence, id);
    let is_argument = matches!(role, "k1" | "k2");
    let is_degree = DEGREE.contains(&key) || token.xpos == "INTF";
    // In कितना सुंदर चित्र the parser may give both words to the noun.
    let next = sentence.tokens.get(id).filter(|next| next.head == token.head && head_tag.starts_with("NN"));
    let is_before_adjective = is_degree && next.is_some_and(|next| next.xpos == "JJ");
    let is_of_adjective = is_before_adjective
        || (head_tag == "JJ" && head.is_some_and(|head| crate::school::grammar::role(sentence, head) != "adv"));
    // कल का and आज से are nouns, and यहाँ से is still an adverb.
    let is_time = TIME.contains(&key) && (is_bare || token.xpos != "NN");
    let (kind, reason) = match token.xpos.as_str() {
        _ if is_of_adjective && (is_degree || (token.xpos == "JJ" && role.starts_with("jjmod"))) => {
            return Some((vec!["विशेषण", "परिमाणवाचक"], "intensifier"));
        }
        "NEG" => ("रीतिवाचक", "negation"),
        "NNP" => return None,
        _ if is_time && (!is_argument || lexicon::nouns(token).is_empty()) && !is_counted(sentence, id) => {
            ("कालवाचक", "adverb")
        }
        _ if PLACE.contains(&key) && (is_bare || token.xpos != "NN") => ("स्थानवाचक", "adverb"),
        _ if head_tag.starts_with("NN") => return None,
        _ if is_degree && is_bare && role != "k1" => ("परिमाणवाचक", "adverb"),
        "QF" if role == "adv" => ("परिमाणवाचक", "adverb"),
        _ if MANNER.contains(&key) && is_bare => ("रीतिवाचक", "adverb"),
        "RB" | "RBC" => ("रीतिवाचक", "adverb"),
        "JJ" | "PRP" | "WQ" if matches!(role, "adv" | "rh") && is_bare && phrase::pronoun(sentence, id).is_none() => {
            ("रीतिवाचक", "adverb")
        }
        _ => return None,
    };
    let reason = match role {
        "r6" => "of-noun",
        _ if is_degree && matches!(head_tag, "JJ" | "RB") => "of-adverb",
        _ => reason,
    };
    Some((vec!["क्रियाविशेषण", kind], reason))
}

/// सुबह is a noun in एक सुबह and उस दिन की सुबह.
fn is_counted(sentence: &Sentence, id: usize) -> bool {
    sentence.token(id).xpos == "NN"
        && sentence.children(id).any(|child| matches!(role(sentence, child), "nmod__adj" | "r6"))
}

fn particle(sentence: &Sentence, id: usize) -> Option<&'static str> {
    let token = sentence.token(id);
    let key = key(sentence, id);
    let head_role = token.head.filter(|&head| head != 0).map_or("", |head| role(sentence, head));
    // तक means "even" after a word that needs no postposition, or that has its own.
    let is_even =
        matches!(head_role, "k1" | "k2" | "pof" | "main") || ["ने", "को"].contains(&&*key_at(sentence, id - 1));
    match token.xpos.as_str() {
        _ if key == "क्या" => {
            (!matches!(role(sentence, id), "k1" | "k2" | "k1s" | "pof" | "nmod__adj" | "mod__wq")).then_some("asking")
        }
        _ if key == "तक" => is_even.then_some("particle"),
        "RP" if HONORIFICS.contains(&key) => Some("honorific"),
        "RP" if LIKENESS.contains(&key) => Some("likeness"),
        "RP" if DEGREE.contains(&key) || MANNER.contains(&key) => None,
        "RP" => Some("particle"),
        "PRP" | "CC" => None,
        _ => PARTICLES.contains(&key).then_some("particle"),
    }
}

pub fn function_word(sentence: &Sentence, id: usize) -> Option<Description> {
    let token = sentence.token(id);
    let key = key(sentence, id);
    let is_postposition = token.label == "lwg__psp" || (token.xpos == "PSP" && id > 1) || key == "बिना";
    let is_other_postposition =
        |other: usize| sentence.token(other).label == "lwg__psp" && !CASE_MARKERS.contains(&key_at(sentence, other));
    let is_alone = token.head.is_none_or(|head| !sentence.children(head).any(is_other_postposition));
    let is_cry = id == 1
        && key_at(sentence, 2) == "!"
        && token.xpos != "VM"
        && token.label != "rad"
        && !phrase::is_being(sentence, id);
    if token.xpos == "INJ" || INTERJECTIONS.contains(&key) || is_cry {
        return Some((vec!["विस्मयादिबोधक"], "interjection"));
    }
    if let Some(reason) = particle(sentence, id) {
        return Some((vec!["निपात"], reason));
    }
    Some(match token.xpos.as_str() {
        _ if RESULTS.contains(&key) => (vec!["समुच्चयबोधक", "समानाधिकरण"], "result"),
        "CC" if COORDINATORS.contains(&key) => (vec!["समुच्चयबोधक", "समानाधिकरण"], "conjunction"),
        "CC" => (vec!["समुच्चयबोधक", "व्यधिकरण"], "conjunction"),
        _ if ADVERBIAL_OPENERS.contains(&key) => (vec!["समुच्चयबोधक", "व्यधिकरण"], "conjunction"),
        _ if VALA.contains(&key) => (Vec::new(), "vala"),
        _ if is_postposition && CASE_MARKERS.contains(&key) && is_alone => (Vec::new(), "case-marker"),
        _ if is_postposition => (vec!["संबंधबोधक"], "postposition"),
        _ => return None,
    })
}
