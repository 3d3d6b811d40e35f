//! The eight कारक, which school books tell by the marker as well as by the role.

use super::surface::is_guess;
use super::{bearer, governor, key, list, role};
use crate::grammar::phrase;
use crate::grammar::verb_form::{Group, Modality, VerbForm, Voice};
use crate::text::lists::{Words, has, rows};
use crate::text::normalize::lookup_key;
use crate::tree::Sentence;

const PARTING: Words = list("parting");
const LEAVING: Words = list("leaving");
const MOVING: Words = list("moving");
const SPEAKING: Words = list("speaking");
const MEETING: Words = list("meeting");
const FEELING: Words = list("feeling");
const LACKING: Words = list("lacking");
const MAKING: Words = list("making");
const MANNERS: Words = list("manners");
const RECEIVING: Words = list("receiving");
const GIVING: Words = list("giving");
const SHOWING: Words = list("showing");
const CALLING: Words = list("calling");

named_enum! {
    pub enum Karaka ("कारक") {
        Doer = "कर्ता",
        Object = "कर्म",
        Means = "करण",
        Receiver = "संप्रदान",
        Source = "अपादान",
        Possessor = "संबंध",
        Location = "अधिकरण",
        Called = "संबोधन",
    }
}

/// A कारक with the key of its reason.
type Answer = (Karaka, &'static str);

/// A word's own postpositions, or those that close the coordination or compound that it is in.
fn marker(sentence: &Sentence, id: usize) -> String {
    phrase::postposition(sentence, if phrase::is_bare(sentence, id) { bearer(sentence, id) } else { id })
}

/// Whether the word's verb, or a noun or adjective that completes that verb, is one of `words`.
fn predicate_is(sentence: &Sentence, id: usize, words: Words) -> bool {
    let Some(head) = governor(sentence, id) else { return false };
    let completes = |&other: &usize| other > id && matches!(&*sentence.token(other).label, "pof" | "k1s" | "k1");
    let is_listed = |other: usize| words.contains(&lookup_key(&sentence.token(other).lemma));
    let is_listed_verb = Group::of(sentence, head).map_or_else(|| is_listed(head), |verb| words.contains(verb.stem()));
    is_listed_verb || sentence.children(head).filter(completes).any(is_listed)
}

/// The senses of से that the verb or the noun settles, whatever the label.
fn with_se(sentence: &Sentence, id: usize, verb: Option<&Group>) -> Option<Answer> {
    let label = role(sentence, id);
    let sort = phrase::sort(sentence, id);
    let is_with = |words| predicate_is(sentence, id, words);
    let is_participant = !matches!(label, "k7t" | "rsp" | "k1u" | "k2u" | "jk1" | "mk1" | "rh");
    let is_person = is_participant && !phrase::is_lifeless(sentence, id);
    let is_compared = sentence.tokens.get(id..).unwrap_or_default().iter().take(2).any(|next| next.xpos == "QF");
    let is_received = || verb.is_some_and(|verb| verb.has_child("k4") || verb.has_child("k4a"));
    // The parser takes many a means or cause for a source, where nothing moves and the noun is no place.
    let is_place =
        matches!(sort, Some("place" | "holder")) || phrase::is_being(sentence, id) || sentence.token(id).xpos != "NN";
    let is_done = verb.is_some_and(|verb| !verb.words[0].is_be() || verb.has_child("pof"));
    let is_false_source = label == "k5" && is_done && !is_place && !is_with(LEAVING) && !is_with(MOVING);
    Some(match sort {
        _ if verb.and_then(Group::agent) == Some(bearer(sentence, id)) => (Karaka::Means, "agent"),
        // A person has said which it is.
        _ if !is_guess(sentence, bearer(sentence, id)) && matches!(label, "k3" | "k5") && !is_with(PARTING) => {
            return None;
        }
        _ if MANNERS.contains(&key(sentence, id)) => (Karaka::Means, "manner"),
        _ if is_with(PARTING) && label != "rh" => (Karaka::Source, "parting"),
        _ if is_with(LACKING) && !phrase::is_being(sentence, id) && label != "k7t" => (Karaka::Means, "defect"),
        _ if is_with(FEELING) && !is_compared && label != "k7t" => (Karaka::Means, "cause"),
        _ if is_with(MAKING) && label == "k5" && !phrase::is_being(sentence, id) => (Karaka::Means, "material"),
        _ if is_person && is_with(SPEAKING) => (Karaka::Object, "hearer"),
        _ if is_person && label != "k5" && is_with(MEETING) && !is_received() => (Karaka::Means, "partner"),
        _ if matches!(label, "jk1" | "mk1") && phrase::is_lifeless(sentence, id) => (Karaka::Means, "means"),
        Some("abstract") if label == "adv" => (Karaka::Means, "manner"),
        Some("abstract") if label == "k5" && is_with(RECEIVING) => (Karaka::Means, "cause"),
        _ if is_false_source => (Karaka::Means, "means-or-cause"),
        Some("abstract") => return None,
        _ if is_participant && is_with(LEAVING) => (Karaka::Source, "source"),
        Some("vehicle") if is_participant => (Karaka::Means, "means"),
        _ => return None,
    })
}

/// The senses of को that the verb settles.
fn with_ko(sentence: &Sentence, id: usize, verb: &Group) -> Option<Answer> {
    let is_with = |words| predicate_is(sentence, id, words);
    let is_other_object =
        |other: usize| other != bearer(sentence, id) && matches!(&*sentence.token(other).label, "k2" | "pof" | "k1");
    let has_other_object = sentence.children(verb.id).any(|other| {
        is_other_object(other)
            && phrase::is_bare(sentence, other)
            && (other > id || sentence.token(other).label == "k2")
    });
    let modality = VerbForm::of(sentence, verb.id).and_then(|form| form.modality);
    let is_owed = matches!(modality, Some(Modality::Advice | Modality::Necessity | Modality::Compulsion));
    Some(match role(sentence, id) {
        _ if sentence.token(id).xpos == "VM" => (Karaka::Receiver, "for"),
        "k1" if is_owed => (Karaka::Doer, "obliged"),
        "k1" | "k4a" if is_with(RECEIVING) => (Karaka::Receiver, "receiver"),
        "k1" | "k2" | "k4" if is_with(SHOWING) && has_other_object => (Karaka::Receiver, "shown"),
        "k1" | "k2" if is_with(GIVING) && has_other_object => (Karaka::Receiver, "receiver"),
        "k1" if verb.voice() == Voice::Passive => (Karaka::Object, "object"),
        "k1" if !verb.is_transitive() => (Karaka::Doer, "experiencer"),
        "k4" if is_with(SHOWING) => (Karaka::Object, "object"),
        _ => return None,
    })
}

/// The कारक of a noun or pronoun.
pub fn of(sentence: &Sentence, id: usize) -> Option<Answer> {
    let marker = marker(sentence, id);
    let verb = governor(sentence, id).and_then(|verb| Group::of(sentence, verb));
    let is_called = id > 1 && CALLING.contains(&key(sentence, id - 1)) && phrase::pronoun(sentence, id).is_none();
    let settled = match marker.as_str() {
        "-" if is_called => Some((Karaka::Called, "called")),
        "से" => with_se(sentence, id, verb.as_ref()),
        "को" => verb.as_ref().and_then(|verb| with_ko(sentence, id, verb)),
        _ => None,
    };
    if settled.is_some() {
        return settled;
    }
    // School grammar has no conjunct verbs: in मदद करना the noun is the object, and in वर्षा होना the subject.
    let label = match (role(sentence, id), verb) {
        ("pof", Some(verb)) if verb.is_transitive() => "k2",
        // In हिंदी पसंद है the verb has its subject already.
        ("pof", Some(verb)) if verb.subject().is_some_and(|subject| phrase::is_bare(sentence, subject)) => return None,
        ("pof", _) => "k1",
        ("k1", Some(verb)) if verb.voice() == Voice::Passive && marker == "-" => "k2",
        ("k2", Some(verb))
            if marker == "-"
                && is_guess(sentence, id)
                && verb.voice() == Voice::Active
                && !verb.is_transitive()
                && verb.subject().is_none() =>
        {
            "k1"
        }
        (other, _) => other,
    };
    let mut table = rows(include_str!("../../../data/hindi/school/karakas.tsv"));
    let row = table.find(|row| has(row[0], &marker) && has(row[1], label))?;
    Some((row[2].parse().ok()?, row[3]))
}
