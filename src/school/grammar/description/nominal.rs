//! The kinds of nouns, pronouns and adjectives.

use super::{Description, inflection, key_at};
use crate::grammar::lexicon::{self, Noun};
use crate::grammar::phrase;
use crate::grammar::pronoun::PronounKind;
use crate::grammar::verb_form::{Gender, Number};
use crate::school::grammar::{governor, key, list, nominal, role};
use crate::text::inflect::Person;
use crate::text::lists::Words;
use crate::text::normalize::lookup_key;
use crate::tree::Sentence;

const MEASURES: Words = list("measures");
const MANY: Words = list("many");
const NUMBERING: Words = list("numbering");
const AMOUNTS: Words = list("amounts");
const PRONOMINAL: Words = list("pronominal");
const ABSTRACT_MASCULINE: Words = list("abstract-masculine");
const ABSTRACT_FEMININE: Words = list("abstract-feminine");
const CONCRETE_ENDINGS: Words = list("concrete-endings");

pub fn inflection_of(sentence: &Sentence, id: usize) -> impl Iterator<Item = &'static str> {
    inflection(nominal::gender(sentence, id), nominal::number(sentence, id))
}

/// By its ending, for a noun that our lists do not settle. The masculines in -ता and -ाई are agents, such as नेता and हलवाई.
fn looks_abstract(sentence: &Sentence, id: usize) -> bool {
    let lemma = lookup_key(&sentence.token(id).lemma);
    let has_one_of = |endings: Words| endings.iter().any(|ending| lemma.ends_with(ending));
    let is_feminine = nominal::gender(sentence, id) != Some(Gender::Masculine);
    has_one_of(ABSTRACT_MASCULINE) || (is_feminine && has_one_of(ABSTRACT_FEMININE) && !has_one_of(CONCRETE_ENDINGS))
}

pub fn noun(sentence: &Sentence, id: usize) -> Description {
    let token = sentence.token(id);
    let nouns = lexicon::nouns(token);
    let is_quality = |noun: &Noun| matches!(noun.class, "quality" | "feeling" | "conduct");
    let may_be_abstract = nouns.is_empty() || phrase::sort(sentence, id) == Some("abstract");
    // Any noun may be someone's name, as कमल is, but a doer that is tagged so is the likeliest.
    let may_be_name =
        nouns.is_empty() || token.xpos == "NNPC" || !phrase::is_being(sentence, id) && role(sentence, id) == "k1";
    let kind = if nouns.iter().any(Noun::is_name) || (token.xpos.starts_with("NNP") && may_be_name) {
        "व्यक्तिवाचक"
    } else if nouns.iter().any(is_quality) || (may_be_abstract && looks_abstract(sentence, id)) {
        "भाववाचक"
    } else {
        "जातिवाचक"
    };
    let reason = if matches!(role(sentence, id), "k1s" | "k2s") { "complement" } else { "noun" };
    (["संज्ञा", kind].into_iter().chain(inflection_of(sentence, id)).collect(), reason)
}

pub fn pronoun(sentence: &Sentence, id: usize) -> Description {
    let complement =
        governor(sentence, id).filter(|_| role(sentence, id) == "k1").and_then(|verb| sentence.child(verb, "k1s"));
    let thing =
        complement.filter(|&noun| sentence.token(noun).xpos == "NN" && phrase::sort(sentence, noun) != Some("person"));
    // आप is reflexive in अपने आप, and where another word is the subject: वह आप चला गया.
    let is_reflexive_ap = key(sentence, id) == "आप"
        && (1..id).rfind(|&other| !sentence.token(other).is_punctuation()).is_some_and(|before| {
            let is_subject = role(sentence, before) == "k1" && phrase::pronoun(sentence, before).is_some();
            key(sentence, before) == "अपने" || (is_subject && before + 1 == id && phrase::is_bare(sentence, id))
        });
    let kinds: &[&str] = match phrase::pronoun(sentence, id).map(|pronoun| (pronoun.kind(), pronoun.person())) {
        _ if is_reflexive_ap => &["निजवाचक"],
        Some((PronounKind::Reflexive, _)) => &["निजवाचक"],
        Some((PronounKind::Relative, _)) => &["संबंधवाचक"],
        Some((PronounKind::Interrogative, _)) => &["प्रश्नवाचक"],
        Some((PronounKind::Indefinite, _)) => &["अनिश्चयवाचक"],
        Some((PronounKind::Demonstrative, _)) => &["निश्चयवाचक"],
        Some((_, Person::First)) => &["पुरुषवाचक", "उत्तम"],
        Some((_, Person::Third)) if thing.is_some() => &["निश्चयवाचक"],
        Some((_, Person::Third)) => &["पुरुषवाचक", "अन्य"],
        Some(_) => &["पुरुषवाचक", "मध्यम"],
        None => &[],
    };
    let gender = nominal::gender(sentence, id).or_else(|| nominal::gender(sentence, thing?));
    let number = phrase::pronoun(sentence, id).and_then(|_| nominal::number(sentence, id));
    (["सर्वनाम"].iter().chain(kinds).copied().chain(inflection(gender, number)).collect(), "pronoun")
}

/// The noun that an adjective describes, whether it stands before it or is said of it.
fn described(sentence: &Sentence, id: usize) -> Option<usize> {
    let head = governor(sentence, id)?;
    let noun = match role(sentence, id) {
        "k1s" => sentence.child(head, "k1")?,
        "k2s" => sentence.child(head, "k2")?,
        "pof" => sentence.child(head, "k2").or_else(|| sentence.child(head, "k1"))?,
        _ if sentence.token(head).xpos == "JJ" => described(sentence, head)?,
        _ => head,
    };
    (sentence.token(noun).xpos != "VM").then_some(noun)
}

pub fn is_pronominal(sentence: &Sentence, id: usize) -> bool {
    PRONOMINAL.contains(&key(sentence, id))
}

pub fn adjective(sentence: &Sentence, id: usize) -> Description {
    let key = key(sentence, id);
    let noun = described(sentence, id);
    let is_measure = MEASURES.contains(&key_at(sentence, id + 1));
    let is_counted = noun.is_some_and(|noun| nominal::number(sentence, noun) == Some(Number::Plural));
    let amount =
        if is_counted && !is_measure { "संख्यावाचक" } else { "परिमाणवाचक" };
    let (kind, reason) = match sentence.token(id).xpos.as_str() {
        "QC" if is_measure => ("परिमाणवाचक", "measure"),
        _ if NUMBERING.contains(&key) || MANY.contains(&key) => ("संख्यावाचक", "adjective"),
        _ if AMOUNTS.contains(&key) => (amount, "adjective"),
        _ if is_pronominal(sentence, id) || phrase::pronoun(sentence, id).is_some() => ("सार्वनामिक", "pointing"),
        "QC" | "QO" | "QCC" => ("संख्यावाचक", "adjective"),
        "QF" | "INTF" if !lexicon::is_adjective(&key) => (amount, "adjective"),
        "DEM" | "PRP" | "WQ" => ("सार्वनामिक", "pointing"),
        _ => ("गुणवाचक", "adjective"),
    };
    let shown = noun.into_iter().flat_map(|noun| inflection_of(sentence, noun));
    (["विशेषण", kind].into_iter().chain(shown).collect(), reason)
}
