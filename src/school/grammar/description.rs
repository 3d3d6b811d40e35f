//! पद-परिचय: a word's class, its kinds, and what it shows of gender, number, person, tense and voice.

use super::nominal::{self, Pronoun};
use super::{governor, key, list, role, voice};
use crate::school::phrase;
use crate::school::verb_form::{self, Aspect, Gender, Mood, Number, Tense, VerbForm};
use crate::text::inflect::Person;
use crate::text::lists::Words;
use crate::text::normalize::lookup_key;
use crate::tree::Sentence;

const INTERJECTIONS: Words = list("interjections");
const PARTICLES: Words = list("particles");
const CASE_MARKERS: Words = list("case-markers");
const COORDINATORS: Words = list("coordinators");
const RESULTS: Words = list("results");
const RELATIVES: Words = list("relatives");
const INTERROGATIVES: Words = list("interrogatives");
const INDEFINITES: Words = list("indefinites");
const REFLEXIVES: Words = list("reflexives");
const NEAR: Words = list("near");
const TIME: Words = list("time");
const PLACE: Words = list("place");
const DEGREE: Words = list("degree");
const MEASURES: Words = list("measures");
const ABSTRACT: Words = list("abstract");
const ABSTRACT_ENDINGS: Words = list("abstract-endings");

/// The terms, and the key of the reason for the class.
type Description = (Vec<&'static str>, &'static str);

fn inflection(gender: Option<Gender>, number: Option<Number>) -> impl Iterator<Item = &'static str> {
    let gender = gender
        .map(|gender| if gender == Gender::Feminine { "स्त्रीलिंग" } else { "पुल्लिंग" });
    let number = number.map(|number| if number == Number::Plural { "बहुवचन" } else { "एकवचन" });
    gender.into_iter().chain(number)
}

fn inflection_of(sentence: &Sentence, id: usize) -> impl Iterator<Item = &'static str> {
    inflection(nominal::gender(sentence, id), nominal::number(sentence, id))
}

fn noun(sentence: &Sentence, id: usize) -> Description {
    let token = sentence.token(id);
    let lemma = lookup_key(&token.lemma);
    let is_concrete = phrase::sort(sentence, id).is_some_and(|sort| sort != "abstract");
    // Of the nouns in -ता, -ाई and -गी the masculines are agents, such as नेता and हलवाई.
    let is_masculine = nominal::gender(sentence, id) == Some(Gender::Masculine);
    let fits = |ending: &str| lemma.ends_with(ending) && is_masculine == ["त्व", "पन", "पा"].contains(&ending);
    let kind = if token.xpos.starts_with("NNP") {
        "व्यक्तिवाचक"
    } else if ABSTRACT.contains(&lemma) || (!is_concrete && ABSTRACT_ENDINGS.iter().any(fits)) {
        "भाववाचक"
    } else {
        "जातिवाचक"
    };
    (["संज्ञा", kind].into_iter().chain(inflection_of(sentence, id)).collect(), "noun")
}

fn pronoun(sentence: &Sentence, id: usize) -> Description {
    let key = key(sentence, id);
    let complement = governor(sentence, id).and_then(|verb| sentence.child(verb, "k1s"));
    let points_at_thing = complement
        .is_some_and(|noun| sentence.token(noun).xpos == "NN" && phrase::sort(sentence, noun) != Some("person"));
    let follows_apne = id > 1 && key == "आप" && super::key(sentence, id - 1) == "अपने";
    let kinds: &[&str] = match Pronoun::find(&key).map(|pronoun| pronoun.person) {
        _ if REFLEXIVES.contains(&key) || follows_apne => &["निजवाचक"],
        _ if RELATIVES.contains(&key) => &["संबंधवाचक"],
        _ if INTERROGATIVES.contains(&key) => &["प्रश्नवाचक"],
        _ if INDEFINITES.contains(&key) => &["अनिश्चयवाचक"],
        _ if NEAR.contains(&key) => &["निश्चयवाचक"],
        Some(Person::First) => &["पुरुषवाचक", "उत्तम"],
        Some(Person::Third) if points_at_thing && role(sentence, id) == "k1" => &["निश्चयवाचक"],
        Some(Person::Third) => &["पुरुषवाचक", "अन्य"],
        Some(_) => &["पुरुषवाचक", "मध्यम"],
        None => &[],
    };
    (["सर्वनाम"].iter().chain(kinds).copied().chain(inflection_of(sentence, id)).collect(), "pronoun")
}

/// The noun that an adjective describes, whether it stands before it or is said of it.
fn described(sentence: &Sentence, id: usize) -> Option<usize> {
    let head = governor(sentence, id)?;
    match role(sentence, id) {
        "k1s" | "pof" => sentence.child(head, "k1"),
        "k2s" => sentence.child(head, "k2"),
        _ => Some(head),
    }
}

fn adjective(sentence: &Sentence, id: usize) -> Description {
    let noun = described(sentence, id);
    let is_measure = noun.is_some_and(|noun| MEASURES.contains(&key(sentence, noun)))
        || (id + 1 < sentence.ids().end && MEASURES.contains(&key(sentence, id + 1)));
    let is_counted = noun.is_some_and(|noun| nominal::number(sentence, noun) == Some(Number::Plural));
    let (kind, reason) = match sentence.token(id).xpos.as_str() {
        "QC" if is_measure => ("परिमाणवाचक", "adjective"),
        "QC" | "QO" | "QCC" => ("संख्यावाचक", "adjective"),
        "QF" | "INTF" if is_counted => ("संख्यावाचक", "adjective"),
        "QF" | "INTF" => ("परिमाणवाचक", "adjective"),
        "DEM" | "PRP" | "WQ" => ("सार्वनामिक", "pointing"),
        _ => ("गुणवाचक", "adjective"),
    };
    let shown = noun.into_iter().flat_map(|noun| inflection_of(sentence, noun));
    (["विशेषण", kind].into_iter().chain(shown).collect(), reason)
}

/// School grammar puts each mood under a tense: संदिग्ध भूत, हेतुहेतुमद् भूत, संभाव्य भविष्यत्.
fn tense(form: VerbForm) -> Option<&'static str> {
    let is_done = matches!(form.aspect, Some(Aspect::Perfect | Aspect::Perfective));
    match (form.tense, form.mood) {
        (Some(Tense::Past), _) | (_, Some(Mood::Counterfactual)) => Some("भूतकाल"),
        (Some(Tense::Present), _) | (_, Some(Mood::Presumptive)) => {
            Some(if is_done { "भूतकाल" } else { "वर्तमानकाल" })
        }
        (Some(Tense::Future), _) | (_, Some(Mood::Subjunctive | Mood::FutureOrPresumptive)) => Some("भविष्यत्काल"),
        _ => None,
    }
}

fn verb(sentence: &Sentence, id: usize) -> Description {
    let mut terms = vec!["क्रिया", if voice::is_transitive(sentence, id) { "सकर्मक" } else { "अकर्मक" }];
    let Some(mut form) = VerbForm::of(sentence, id).filter(|form| form.non_finite.is_none()) else {
        return (terms, "verb");
    };
    if form.is_state {
        form.aspect = None;
    }
    terms.extend(tense(form));
    terms.extend(voice::of(sentence, id).map(voice::Voice::name));
    let subject = sentence.child(id, "k1").filter(|&subject| phrase::postposition(sentence, subject) == "-");
    let gender = form.agreement.gender.or_else(|| nominal::gender(sentence, subject?));
    terms.extend(inflection(gender, form.agreement.number.or_else(|| nominal::number(sentence, subject?))));
    (terms, "verb")
}

fn adverb(sentence: &Sentence, id: usize) -> Option<Description> {
    let token = sentence.token(id);
    let key = key(sentence, id);
    let head_tag = governor(sentence, id).map_or("", |head| &sentence.token(head).xpos);
    let is_bare = phrase::postposition(sentence, id) == "-";
    let kind = match token.xpos.as_str() {
        _ if DEGREE.contains(&key) && head_tag == "JJ" => return Some((vec!["विशेषण", "परिमाणवाचक"], "intensifier")),
        _ if head_tag.starts_with("NN") || token.xpos == "NNP" => return None,
        _ if DEGREE.contains(&key) => "परिमाणवाचक",
        _ if TIME.contains(&key) && is_bare && !matches!(role(sentence, id), "k1" | "k2") => "कालवाचक",
        _ if PLACE.contains(&key) => "स्थानवाचक",
        "RB" | "NEG" => "रीतिवाचक",
        "JJ" | "PRP" | "WQ" if matches!(role(sentence, id), "adv" | "rh") && is_bare => "रीतिवाचक",
        _ => return None,
    };
    Some((vec!["क्रियाविशेषण", kind], "adverb"))
}

/// Conjunctions, postpositions, interjections and particles.
fn function_word(sentence: &Sentence, id: usize) -> Option<Description> {
    let token = sentence.token(id);
    let key = key(sentence, id);
    let is_postposition = token.label == "lwg__psp" || token.xpos == "PSP";
    let is_alone = || {
        token.head.is_none_or(|head| {
            sentence.children(head).filter(|&other| sentence.token(other).label == "lwg__psp").count() < 2
        })
    };
    Some(match token.xpos.as_str() {
        _ if token.xpos == "INJ" || INTERJECTIONS.contains(&key) => (vec!["विस्मयादिबोधक"], "interjection"),
        _ if RESULTS.contains(&key) => (vec!["समुच्चयबोधक", "समानाधिकरण"], "conjunction"),
        "CC" if COORDINATORS.contains(&key) => (vec!["समुच्चयबोधक", "समानाधिकरण"], "conjunction"),
        "CC" => (vec!["समुच्चयबोधक", "व्यधिकरण"], "conjunction"),
        _ if is_postposition && CASE_MARKERS.contains(&key) && is_alone() => (Vec::new(), "case-marker"),
        _ if is_postposition => (vec!["संबंधबोधक"], "postposition"),
        _ if token.xpos == "RP" || (token.xpos != "PRP" && PARTICLES.contains(&key) && token.xpos != "VM") => {
            (vec!["निपात"], "particle")
        }
        _ => return None,
    })
}

pub fn describe(sentence: &Sentence, id: usize) -> Description {
    let token = sentence.token(id);
    if let Some(&main) = verb_form::group_ids(sentence, id).first() {
        return verb(sentence, main);
    }
    if let Some(description) = function_word(sentence, id).or_else(|| adverb(sentence, id)) {
        return description;
    }
    let is_before_noun = matches!(role(sentence, id), "nmod__adj" | "mod__wq");
    match (token.xpos.as_str(), token.head) {
        ("RDP", Some(head)) if head != 0 => describe(sentence, head),
        ("NN" | "NNP" | "NNC" | "NNPC" | "NST", _) => noun(sentence, id),
        ("PRP" | "WQ" | "QF", _)
            if !is_before_noun && (token.xpos != "QF" || INDEFINITES.contains(&key(sentence, id))) =>
        {
            pronoun(sentence, id)
        }
        ("JJ", _) if phrase::postposition(sentence, id) != "-" => noun(sentence, id),
        ("JJ" | "QC" | "QCC" | "QO" | "QF" | "INTF" | "DEM" | "PRP" | "WQ", _) => adjective(sentence, id),
        _ => (Vec::new(), "unknown"),
    }
}
