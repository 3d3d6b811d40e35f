//! What the rankers read of an action: the mention, its pairs with the entity's mentions, and the entity as a whole.
//!
//! The order and the meaning of the features are part of the model format.

use super::entities::{Entities, Entity, Part};
use super::mention::{Animacy, Kind, Marker, Mention, Place, Role};
use super::usage::Usage;

const OF_MENTION: usize = 22;
const OF_PAIRS: usize = 20;
const OF_ENTITY: usize = 45;
const OF_RIVALRY: usize = 5;
pub const FEATURES: usize = OF_MENTION + OF_PAIRS + OF_ENTITY + OF_RIVALRY;
/// Every feature is less than this.
pub const LEVELS: usize = 16;

pub type Row = [u8; FEATURES];

/// Exact up to 8, and then ever coarser.
fn scale(count: usize) -> u8 {
    const STEPS: [usize; LEVELS - 1] = [1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 20, 28, 40, 80];
    STEPS.partition_point(|&step| step <= count) as u8
}

/// No, unknown or yes.
fn ternary(value: Option<bool>) -> u8 {
    value.map_or(1, |value| 2 * u8::from(value))
}

fn agree(a: Option<bool>, b: Option<bool>) -> Option<bool> {
    Some(a? == b?)
}

fn of_mention(mention: &Mention) -> [u8; OF_MENTION] {
    [
        mention.kind as u8,
        u8::from(mention.kind == Kind::Distal),
        u8::from(mention.kind == Kind::Proximal),
        u8::from(mention.kind == Kind::Locative),
        mention.role as u8,
        mention.marker as u8,
        mention.determiner as u8,
        mention.animacy as u8,
        ternary(mention.is_plural),
        ternary(mention.has_plural_verb),
        mention.usage.agent,
        mention.usage.place,
        mention.slot_usage.agent,
        mention.slot_usage.place,
        mention.slot_usage.honour,
        scale(mention.place.sentence),
        scale(mention.span.0),
        scale(mention.span.1 - mention.span.0),
        scale(mention.depth),
        u8::from(mention.binder.is_some()),
        u8::from(mention.speaker.is_some()),
        u8::from(mention.is_spelt_out),
    ]
}

fn is_within(inner: &[u32], outer: &[u32]) -> bool {
    !inner.is_empty() && inner.iter().all(|word| outer.contains(word))
}

fn contains(outer: &Mention, inner: &Mention) -> bool {
    outer.place.sentence == inner.place.sentence && (outer.span.0..=outer.span.1).contains(&inner.place.word)
}

/// The paper averages each of these over the entity's mentions.
fn of_pair(mention: &Mention, other: &Mention) -> [bool; OF_PAIRS] {
    let same_sentence = mention.place.sentence == other.place.sentence;
    let same_head = mention.key == other.key;
    let both_have_modifiers = !mention.modifiers.is_empty() && !other.modifiers.is_empty();
    [
        same_head,
        same_head && mention.nouns == other.nouns && mention.modifiers == other.modifiers,
        is_within(&mention.nouns, &other.nouns),
        is_within(&other.nouns, &mention.nouns),
        other.nouns.contains(&mention.key),
        mention.nouns.iter().any(|noun| other.nouns.contains(noun)),
        both_have_modifiers && !is_within(&mention.modifiers, &other.modifiers),
        agree(mention.is_plural, other.is_plural) == Some(true),
        agree(mention.is_plural, other.is_plural) == Some(false),
        agree(mention.is_feminine, other.is_feminine) == Some(true),
        agree(mention.is_feminine, other.is_feminine) == Some(false),
        mention.kind == other.kind,
        mention.kind == other.kind && mention.is_plural == other.is_plural,
        mention.role == other.role,
        mention.verb_key == other.verb_key && !same_sentence,
        same_sentence,
        same_sentence && mention.governor == other.governor,
        same_sentence && mention.clause == other.clause,
        same_sentence && mention.clause == other.clause && other.role == Role::Subject,
        contains(mention, other) || contains(other, mention),
    ]
}

/// Rounded up, so that 0 means none.
fn mean_of_pairs(mention: &Mention, entity: &Entity) -> [u8; OF_PAIRS] {
    let mut counts = [0; OF_PAIRS];
    for other in &entity.mentions {
        for (count, holds) in counts.iter_mut().zip(of_pair(mention, other)) {
            *count += usize::from(holds);
        }
    }
    counts.map(|count| ((LEVELS - 1) * count).div_ceil(entity.mentions.len()) as u8)
}

/// What any of an entity's mentions has shown it to be.
struct Profile {
    animacy: Animacy,
    usage: Usage,
    title_usage: Usage,
    is_plural: Option<bool>,
    is_feminine: Option<bool>,
    /// Whether its verbs or pronouns have been plural, for number or for honour.
    is_treated_as_plural: Option<bool>,
}

impl Profile {
    fn of(entity: &Entity) -> Self {
        let latest = || entity.mentions.iter().rev();
        let treatment = |mention: &Mention| match mention.kind {
            Kind::Distal | Kind::Proximal | Kind::Relative => mention.is_plural.or(mention.has_plural_verb),
            _ => mention.has_plural_verb,
        };
        Self {
            animacy: latest().map(|mention| mention.animacy).max().unwrap_or_default(),
            usage: entity.nouns().map(|mention| mention.usage).fold(Usage::default(), Usage::most),
            title_usage: entity.nouns().map(|mention| mention.title_usage).fold(Usage::default(), Usage::most),
            is_plural: entity.nouns().rev().find_map(|mention| mention.is_plural),
            is_feminine: latest().find_map(|mention| mention.is_feminine),
            is_treated_as_plural: latest().find_map(treatment),
        }
    }

    /// Whether nothing that is known forbids the mention to join.
    fn suits(&self, mention: &Mention) -> bool {
        let number = match (mention.is_plural, self.is_treated_as_plural.or(self.is_plural)) {
            (Some(true), Some(false)) => self.is_treated_as_plural.is_none() && self.may_be_honoured(),
            (own, other) => agree(own, other) != Some(false),
        };
        number && agree(mention.is_feminine, self.is_feminine) != Some(false)
    }

    fn may_be_honoured(&self) -> bool {
        self.animacy == Animacy::Person || self.usage.most(self.title_usage).honour >= Usage::MIDDLE
    }
}

/// 0 if the entity does not have this part, and otherwise the more the later it got it.
fn freshness(part: Option<Part>, entity: &Entity, mention: &Mention) -> u8 {
    let own = part.filter(|part| part.entity == entity.id);
    own.map_or(0, |part| (LEVELS as u8 - 1) - scale(mention.place.sentence - part.sentence).min(LEVELS as u8 - 2))
}

/// How far one share lies above another, with [`Usage::MIDDLE`] for level or unknown.
fn gap(a: u8, b: u8) -> u8 {
    if a == 0 || b == 0 { Usage::MIDDLE } else { (2 * Usage::MIDDLE + a - b) / 2 }
}

fn of_entity(mention: &Mention, entity: &Entity, profile: &Profile, document: &Entities) -> [u8; OF_ENTITY] {
    let last = entity.last();
    let sentence = mention.place.sentence;
    let holds = |word: Option<usize>| u8::from(word.is_some_and(|word| entity.holds(Place { sentence, word })));
    let has = |is_wanted: fn(&Mention) -> bool| u8::from(entity.mentions.iter().any(is_wanted));
    let recent = || entity.mentions.iter().filter(|other| other.place.sentence + 1 >= sentence);
    [
        holds(mention.binder),
        holds(mention.speaker),
        freshness(document.speaker, entity, mention),
        freshness(document.earlier_speaker, entity, mention),
        freshness(document.hearer, entity, mention),
        scale(sentence - last.place.sentence),
        scale(document.turn - entity.last_turn),
        scale(entity.last_subject_turn.map_or(usize::MAX, |turn| document.turn - turn)),
        scale(entity.size),
        scale(entity.subjects),
        scale(entity.first_sentence),
        scale(recent().count()),
        recent().map(|other| other.role as u8).min().unwrap_or(LEVELS as u8 - 1),
        last.kind as u8,
        last.role as u8,
        last.marker as u8,
        last.determiner as u8,
        scale(last.depth),
        scale(last.span.0),
        scale(last.span.1 - last.span.0),
        last.slot_usage.agent,
        has(|other| other.kind == Kind::Name),
        has(|other| !other.kind.is_pronoun()),
        has(|other| other.kind == Kind::Distal),
        has(|other| other.kind == Kind::FirstPerson),
        has(|other| other.marker == Marker::Ergative),
        has(|other| other.role == Role::Place),
        profile.animacy as u8,
        profile.usage.agent,
        profile.usage.place,
        profile.usage.honour,
        profile.title_usage.agent,
        profile.title_usage.honour,
        gap(profile.usage.agent, mention.slot_usage.agent),
        gap(profile.usage.place, mention.slot_usage.place),
        gap(profile.usage.agent, mention.usage.agent),
        ternary(profile.is_plural),
        ternary(agree(mention.is_plural, profile.is_plural)),
        ternary(agree(mention.is_plural, profile.is_treated_as_plural)),
        ternary(agree(mention.is_feminine, profile.is_feminine)),
        u8::from(profile.suits(mention)),
        scale(if last.place.sentence == sentence { mention.place.word.abs_diff(last.span.1) } else { usize::MAX }),
        u8::from(recent().any(|other| other.role == Role::Subject && other.depth == 0)),
        ternary(agree(
            mention.is_plural,
            entity.mentions.iter().rfind(|other| other.kind == Kind::Distal).and_then(|other| other.is_plural),
        )),
        entity.nouns().next_back().map_or(LEVELS as u8 - 1, |noun| scale(sentence - noun.place.sentence)),
    ]
}

/// A row for starting an entity, then one for each candidate. The candidates come latest first.
pub fn rows(mention: &Mention, candidates: &[&Entity], document: &Entities) -> Vec<Row> {
    let own = of_mention(mention);
    let mut start = [0; FEATURES];
    start[..OF_MENTION].copy_from_slice(&own);
    let mut rows = vec![start];

    // Each counts the later entities that would do as well as this one, in some respect.
    let (mut suitable, mut subjects, mut namesakes) = (0, 0, 0);
    for (later, entity) in candidates.iter().enumerate() {
        let profile = Profile::of(entity);
        let rivalry = [1, scale(later), scale(suitable), scale(subjects), scale(namesakes)];
        let pairs = mean_of_pairs(mention, entity);
        let values = own.into_iter().chain(pairs).chain(of_entity(mention, entity, &profile, document)).chain(rivalry);
        let mut row = [0; FEATURES];
        row.iter_mut().zip(values).for_each(|(slot, value)| *slot = value);
        rows.push(row);

        let suits = profile.suits(mention);
        suitable += usize::from(suits);
        subjects += usize::from(suits && entity.last().role == Role::Subject);
        namesakes += usize::from(entity.nouns().any(|other| other.key == mention.key));
    }
    rows
}
