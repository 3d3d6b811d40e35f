//! The MISC column: the only place that knows which key holds which of a token's fields.

use std::borrow::Cow;

use crate::tree::pairs::{push_pair, set_pair, value_of};
use crate::tree::{ChunkId, Confusion, Heir, Relabelling, Token};

named_enum! {
    /// The keys that have a field. Order matters: keys that a file did not have are written in this order.
    pub enum Key ("MISC key") {
        SpaceAfter = "SpaceAfter",
        Class = "Class",
        Semantic = "Semantic",
        Supertag = "Supertag",
        Category = "Cat",
        ChunkId = "ChunkId",
        ChunkRole = "ChunkType",
        Rule = "Rule",
        Orphan = "NullOrphan",
        Heir = "NullHeir",
        Vib = "Vib",
        Tam = "Tam",
        Entity = "Entity",
        EntityConfusion = "EntityConfusion",
    }
}

const SCORES: [&str; 3] = ["Confusion", "HeadConfusion", "LabelConfusion"];
const FLAGGED: &str = "Flagged";
/// The treebank's annotation that has no field, and that a new parse makes stale.
const OTHER_ANNOTATION: [&str; 3] = ["Stype", "Voicetype", "AltTag"];
/// Keys that name entities, and so mean nothing once those have new names.
const ABOUT_ENTITIES: [&str; 2] = ["Bridge", "SplitAnte"];

impl Key {
    fn find(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|key| key.name() == name)
    }

    /// The field as the column spells it; empty if it is not set.
    pub fn value(self, token: &Token) -> Cow<'_, str> {
        let flag = |is_set: bool, text: &'static str| Cow::Borrowed(if is_set { text } else { "" });
        let spelt = |text: Option<String>| Cow::Owned(text.unwrap_or_default());
        match self {
            Self::SpaceAfter => flag(token.touches_next, "No"),
            Self::Class => Cow::Borrowed(&token.class),
            Self::Semantic => Cow::Owned(token.semantic.join(",")),
            Self::Supertag => Cow::Borrowed(&token.supertag),
            Self::Category => Cow::Borrowed(&token.category),
            Self::ChunkId => token.chunk_id.as_ref().map(ChunkId::name).unwrap_or_default(),
            Self::ChunkRole => Cow::Borrowed(token.chunk_role.map_or("", |role| role.name())),
            Self::Rule => spelt(token.relabelling.as_ref().map(|was| format!("{}:{}", was.rule, was.earlier_label))),
            Self::Orphan => flag(token.is_orphan, "Yes"),
            Self::Heir => spelt(token.heir.as_ref().map(Heir::name)),
            Self::Vib => Cow::Borrowed(&token.paninian_vib),
            Self::Tam => Cow::Borrowed(&token.paninian_tam),
            Self::Entity => Cow::Borrowed(&token.entity),
            Self::EntityConfusion => spelt(token.entity_confusion.map(|score| format!("{score:.4}"))),
        }
    }

    /// A value that the field cannot hold leaves it unset.
    fn store(self, token: &mut Token, value: &str) {
        match self {
            Self::SpaceAfter => token.touches_next = value == "No",
            Self::Class => token.class = value.to_owned(),
            Self::Semantic => token.semantic = value.split_terminator(',').map(str::to_owned).collect(),
            Self::Supertag => token.supertag = value.to_owned(),
            Self::Category => token.category = value.to_owned(),
            Self::ChunkId => token.chunk_id = ChunkId::from_name(value),
            Self::ChunkRole => token.chunk_role = value.parse().ok(),
            Self::Rule => {
                let relabelling = |(rule, label): (&str, &str)| Relabelling {
                    rule: rule.to_owned(),
                    earlier_label: label.to_owned(),
                };
                token.relabelling = value.split_once(':').map(relabelling);
            }
            Self::Orphan => token.is_orphan = value == "Yes",
            Self::Heir => token.heir = Heir::from_name(value),
            Self::Vib => token.paninian_vib = value.to_owned(),
            Self::Tam => token.paninian_tam = value.to_owned(),
            Self::Entity => token.entity = value.to_owned(),
            Self::EntityConfusion => token.entity_confusion = value.parse().ok(),
        }
    }

    /// Whether the token's field still holds what `column` gave it.
    fn is_unchanged(self, token: &Token, column: &str) -> bool {
        let (now, as_read) = (self.value(token), value_of(column, self.name()));
        if now == as_read {
            return true;
        }
        let mut fresh = Token::default();
        self.store(&mut fresh, as_read);
        now == self.value(&fresh)
    }
}

/// Gives a token the MISC column of a file.
#[cfg(any(feature = "cli", feature = "wasm"))]
pub fn read(token: &mut Token, column: &str) {
    for key in Key::ALL {
        key.store(token, value_of(column, key.name()));
    }
    token.misc_as_read = column.to_owned();
}

/// Gives a token one more attribute of a file, in place of any other with that name.
#[cfg(any(feature = "cli", feature = "wasm"))]
pub fn read_pair(token: &mut Token, name: &str, value: &str) {
    if let Some(key) = Key::find(name) {
        key.store(token, value);
    }
    set_pair(&mut token.misc_as_read, name, value);
}

/// The column without confusion scores. What was read and has not changed is written as it was, in its place.
pub fn column(token: &Token) -> String {
    let as_read = token.misc_as_read.as_str();
    let mut column = String::new();
    let mut written = Vec::new();
    if !as_read.is_empty() {
        let mut kept = Vec::new();
        for pair in as_read.split('|') {
            let key = pair.split('=').next().and_then(Key::find);
            if key.is_none_or(|key| key.is_unchanged(token, as_read)) {
                kept.push(pair);
                written.extend(key);
            }
        }
        column = kept.join("|");
    }
    for key in Key::ALL.iter().filter(|key| !written.contains(key)) {
        push_pair(&mut column, key.name(), &key.value(token));
    }
    column
}

/// Appends a score to four places. Float formatting would take a tenth of the parser's time.
fn push_score(out: &mut String, score: f32) {
    let steps = (score * 10_000.0 + 0.5) as u32;
    let digit = |unit: u32| char::from(b'0' + (steps / unit % 10) as u8);
    out.extend([digit(10_000), '.', digit(1000), digit(100), digit(10), digit(1)]);
}

/// The column with the confusion scores, which come first.
pub fn scored_column(token: &Token) -> String {
    let rest = column(token);
    let Some(confusion) = &token.confusion else { return rest };
    let mut scored = String::with_capacity(128);
    for (name, score) in SCORES.into_iter().zip([confusion.joint, confusion.head, confusion.label]) {
        if !scored.is_empty() {
            scored.push('|');
        }
        scored.extend([name, "="]);
        push_score(&mut scored, score);
    }
    if confusion.flagged {
        push_pair(&mut scored, FLAGGED, "Yes");
    }
    if !rest.is_empty() {
        scored.extend(["|", &rest]);
    }
    scored
}

/// Moves the scores that an earlier parse wrote from the column into the token.
pub fn lift_scores(token: &mut Token) {
    let column = &mut token.misc_as_read;
    let score = |name| value_of(column, name).parse::<f32>().ok().filter(|score| (0.0..=1.0).contains(score));
    let [Some(joint), head, label] = SCORES.map(score) else { return };
    token.confusion = Some(Confusion {
        joint,
        head: head.unwrap_or(joint),
        label: label.unwrap_or(joint),
        flagged: value_of(column, FLAGGED) == "Yes",
        ..Confusion::default()
    });
    for name in SCORES.into_iter().chain([FLAGGED]) {
        set_pair(column, name, "");
    }
}

/// Moves into the token the chances that a teacher gave to its heads and labels, as in `Heads=3:0.81,7:0.15`.
#[cfg(feature = "cli")]
pub fn lift_opinion(token: &mut Token, words: usize) {
    let column = std::mem::take(&mut token.misc_as_read);
    let chances = |name| {
        let pairs = value_of(&column, name).split(',').filter_map(|pair| pair.rsplit_once(':'));
        pairs.filter_map(|(class, chance)| Some((class, chance.parse::<f32>().ok().filter(|p| *p > 0.0 && *p <= 1.0)?)))
    };
    let heads = chances("Heads").filter_map(|(head, p)| Some((head.parse().ok().filter(|&head| head <= words)?, p)));
    let labels = chances("Labels").map(|(label, p)| (label.to_owned(), p));
    let opinion = Confusion { heads: heads.collect(), labels: labels.collect(), ..Confusion::default() };
    token.confusion = Some(opinion).filter(|opinion| *opinion != Confusion::default());
}

/// Drops from the column all that describes an earlier annotation, so that a new parse can take its place.
pub fn forget_annotation(token: &mut Token) {
    if token.misc_as_read.is_empty() {
        return;
    }
    lift_scores(token);
    let keys = [Key::Supertag, Key::Category, Key::ChunkId, Key::ChunkRole, Key::Rule, Key::Vib, Key::Tam];
    forget(token, &keys, &OTHER_ANNOTATION);
}

pub fn forget_entities(token: &mut Token) {
    forget(token, &[Key::Entity, Key::EntityConfusion], &ABOUT_ENTITIES);
}

fn forget(token: &mut Token, keys: &[Key], other_names: &[&'static str]) {
    for key in keys {
        key.store(token, "");
    }
    for name in keys.iter().map(|key| key.name()).chain(other_names.iter().copied()) {
        set_pair(&mut token.misc_as_read, name, "");
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tree::ChunkRole;

    fn token(misc: &str) -> Token {
        let mut token = Token::new("आम");
        read(&mut token, misc);
        token
    }

    #[test]
    fn known_keys_become_fields() {
        let token = token("Gloss=mango|ChunkType=child|ChunkId=NULL__VGF2|SpaceAfter=No|NullHeir=VM/k1s");
        assert_eq!(token.chunk_id, Some(ChunkId { kind: "VGF".into(), number: Some(2), of_null: true }));
        assert_eq!(token.chunk_role, Some(ChunkRole::Child));
        assert_eq!(token.heir, Some(Heir { pos: "VM".into(), label: "k1s".into() }));
        assert!(token.touches_next);
    }

    #[test]
    fn a_column_is_written_back_as_it_came_whatever_its_order_and_values() {
        for misc in ["", "ChunkType=head|Gloss=mango|ChunkId=NP01", "SpaceAfter=Yes|ChunkType=odd|Bare||Rule=x|Cat="] {
            assert_eq!(column(&token(misc)), misc);
        }
    }

    #[test]
    fn a_changed_field_replaces_what_was_read() {
        let mut token = token("ChunkType=head|SpaceAfter=No|Gloss=mango");
        token.chunk_role = Some(ChunkRole::Child);
        token.touches_next = false;
        assert_eq!(column(&token), "Gloss=mango|ChunkType=child");
    }
}
