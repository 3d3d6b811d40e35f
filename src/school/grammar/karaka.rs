//! The eight कारक, which school books tell by the marker as well as by the role.

use super::voice::{self, Voice};
use super::{bearer, governor, key, list, nominal, role};
use crate::school::phrase;
use crate::text::lists::{Words, has, rows};
use crate::text::normalize::lookup_key;
use crate::tree::Sentence;

const PARTING: Words = list("parting");
const RECEIVING: Words = list("receiving");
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

/// A word's own postpositions, or those that close the coordination or compound that it is in.
fn marker(sentence: &Sentence, id: usize) -> String {
    let own = phrase::postposition(sentence, id);
    let written = if own == "-" { phrase::postposition(sentence, bearer(sentence, id)) } else { own };
    // मेरे लिए holds the के of के लिए.
    match (nominal::possessive_marker(&key(sentence, id)), written.as_str()) {
        (Some(genitive), "-") => genitive.to_owned(),
        (Some(genitive), rest) => format!("{genitive}_{rest}"),
        (None, _) => written,
    }
}

/// Whether the word's verb, or a noun or adjective that completes that verb, is one of `words`.
fn predicate_is(sentence: &Sentence, id: usize, words: Words) -> bool {
    let Some(head) = governor(sentence, id) else { return false };
    let completes = |&other: &usize| matches!(sentence.token(other).label.as_str(), "pof" | "k1s" | "k1");
    let is_listed = |other: usize| words.contains(&lookup_key(&sentence.token(other).lemma));
    is_listed(head) || sentence.children(head).filter(completes).any(is_listed)
}

/// The कारक of a noun or pronoun, with the key of its reason.
pub fn of(sentence: &Sentence, id: usize) -> Option<(Karaka, &'static str)> {
    let marker = marker(sentence, id);
    let label = role(sentence, id);
    let verb = governor(sentence, id);
    if marker == "-" && id > 1 && CALLING.contains(&key(sentence, id - 1)) {
        return Some((Karaka::Called, "called"));
    }
    if marker == "से" && verb.is_some_and(|verb| voice::agent(sentence, verb) == Some(bearer(sentence, id))) {
        return Some((Karaka::Means, "agent"));
    }
    if marker == "से" && predicate_is(sentence, id, PARTING) {
        return Some((Karaka::Source, "parting"));
    }
    if marker == "को" && label == "k4a" && predicate_is(sentence, id, RECEIVING) {
        return Some((Karaka::Receiver, "receiver"));
    }
    // School grammar has no conjunct verbs: in मदद करना the noun is the object, and in वर्षा होना the subject.
    let is_passive = verb.is_some_and(|verb| voice::of(sentence, verb) == Some(Voice::Passive));
    let label = match label {
        "pof" if verb.is_some_and(|verb| voice::is_transitive(sentence, verb)) => "k2",
        "pof" => "k1",
        "k1" if is_passive && marker == "-" => "k2",
        other => other,
    };

    let mut table = rows(include_str!("../../../data/hindi/school/karakas.tsv"));
    let row = table.find(|row| has(row[0], &marker) && has(row[1], label))?;
    Some((row[2].parse().ok()?, row[3]))
}
