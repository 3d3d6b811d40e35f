//! Links that grammar forbids. The rankers see too few such pairs in training to be sure of that.

use super::entities::{Entities, Entity};
use super::mention::{Kind, Mention, Role};

/// `None` unless a singular verb agrees with the mention. A plural one may be masculine for anyone.
fn gender_by_verb(mention: &Mention) -> Option<bool> {
    mention.is_feminine.filter(|_| mention.has_plural_verb == Some(false))
}

fn is_third_person(mention: &Mention) -> bool {
    matches!(mention.kind, Kind::Distal | Kind::Proximal)
}

/// Whether the mention is a वह or यह whose verb shows the other gender.
fn is_opposite(mention: &Mention, gender: Option<bool>) -> bool {
    let own = gender_by_verb(mention).filter(|_| is_third_person(mention));
    own.zip(gender).is_some_and(|(own, other)| own != other)
}

/// Until someone speaks, मैं and हम are the writer.
fn names_the_writer(mention: &Mention, entity: &Entity, document: &Entities) -> bool {
    let is_writer = mention.kind == Kind::FirstPerson && mention.speaker.is_none() && document.speaker.is_none();
    is_writer && entity.mentions.iter().all(|other| other.kind != Kind::FirstPerson)
}

/// A verb's object that is its own subject would be अपने आप, and not उसे.
fn needs_a_reflexive(mention: &Mention, entity: &Entity) -> bool {
    let is_its_subject = |other: &Mention| {
        other.place.sentence == mention.place.sentence
            && other.governor == mention.governor
            && other.role == Role::Subject
    };
    let is_object = matches!(mention.role, Role::Object | Role::Recipient);
    is_third_person(mention) && is_object && entity.mentions.iter().any(is_its_subject)
}

pub fn forbids(mention: &Mention, entity: &Entity, document: &Entities) -> bool {
    let gender = entity.mentions.iter().rev().find_map(gender_by_verb);
    let is_barred = is_opposite(mention, gender)
        || names_the_writer(mention, entity, document)
        || needs_a_reflexive(mention, entity);
    mention.binder.is_none() && is_barred
}

/// Whether the mention is a वे for someone whose verbs have all been singular, and who was therefore not honoured.
fn outnumbers(mention: &Mention, entity: &Entity) -> bool {
    let was_plural = entity.mentions.iter().filter_map(|other| other.has_plural_verb).max();
    is_third_person(mention) && mention.is_plural == Some(true) && was_plural == Some(false)
}

/// A link against the tagger's gender, or against number, is allowed but at even odds. The tagger may be wrong, and
/// writers do change between honour and none.
pub fn least_confusion(mention: &Mention, entity: &Entity) -> f32 {
    let tagged = entity.nouns().next_back().and_then(|noun| noun.is_feminine);
    let disagrees = is_opposite(mention, tagged) || outnumbers(mention, entity);
    if mention.binder.is_none() && disagrees { 0.5 } else { 0.0 }
}
