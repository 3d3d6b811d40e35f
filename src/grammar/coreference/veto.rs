//! Links that grammar forbids. The rankers see too few such pairs in training to be sure of that.

use super::entities::{Entities, Entity};
use super::mention::{Kind, Mention};

/// `None` unless a singular verb agrees with the mention. A plural one may be masculine for anyone.
fn gender_by_verb(mention: &Mention) -> Option<bool> {
    mention.is_feminine.filter(|_| mention.has_plural_verb == Some(false))
}

/// Whether the mention is a वह or यह whose verb shows the other gender.
fn is_opposite(mention: &Mention, gender: Option<bool>) -> bool {
    let own = gender_by_verb(mention).filter(|_| matches!(mention.kind, Kind::Distal | Kind::Proximal));
    own.zip(gender).is_some_and(|(own, other)| own != other)
}

/// Until someone speaks, मैं and हम are the writer.
fn names_the_writer(mention: &Mention, entity: &Entity, document: &Entities) -> bool {
    let is_writer = mention.kind == Kind::FirstPerson && mention.speaker.is_none() && document.speaker.is_none();
    is_writer && entity.mentions.iter().all(|other| other.kind != Kind::FirstPerson)
}

pub fn forbids(mention: &Mention, entity: &Entity, document: &Entities) -> bool {
    let gender = entity.mentions.iter().rev().find_map(gender_by_verb);
    mention.binder.is_none() && (is_opposite(mention, gender) || names_the_writer(mention, entity, document))
}

/// A link against a gender that only the tagger gave is allowed, but at even odds, since either may be the wrong one.
pub fn least_confusion(mention: &Mention, entity: &Entity) -> f32 {
    let tagged = entity.nouns().next_back().and_then(|noun| noun.is_feminine);
    if mention.binder.is_none() && is_opposite(mention, tagged) { 0.5 } else { 0.0 }
}
