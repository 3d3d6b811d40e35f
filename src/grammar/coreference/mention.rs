//! A phrase that refers to something, described in terms that suit any language.

use super::usage::Usage;

/// A word of a document: its sentence, counted from 0, and its number there.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Place {
    pub sentence: usize,
    pub word: usize,
}

/// The numbers of the variants of every enum here are features, and so part of the model format.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    Name,
    #[default]
    Noun,
    Coordination,
    FirstPerson,
    SecondPerson,
    /// "Here" or "there".
    Locative,
    /// यह, "this".
    Proximal,
    /// वह, "he".
    Distal,
    Reflexive,
    Relative,
}

impl Kind {
    pub fn is_pronoun(self) -> bool {
        self >= Self::FirstPerson
    }
}

/// From the most prominent down.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Subject,
    Recipient,
    Object,
    Possessor,
    Conjunct,
    #[default]
    Other,
    Place,
    Complement,
    Time,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Marker {
    #[default]
    Bare,
    Ergative,
    Dative,
    Instrumental,
    Genitive,
    Other,
    Locative,
    /// One such as "after", which often follows a word for a whole statement.
    Connective,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Determiner {
    Indefinite,
    #[default]
    None,
    Possessive,
    #[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only English has an article"))]
    Definite,
    Demonstrative,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Animacy {
    #[default]
    Unknown,
    Place,
    Thing,
    Animal,
    Person,
}

#[derive(Clone, Debug, Default)]
pub struct Mention {
    /// Of its head.
    pub place: Place,
    /// The numbers of its first and last words.
    pub span: (usize, usize),
    pub kind: Kind,
    pub role: Role,
    pub marker: Marker,
    pub determiner: Determiner,
    pub animacy: Animacy,
    pub is_plural: Option<bool>,
    pub is_feminine: Option<bool>,
    /// Whether a verb that agrees with it is plural, as it is for one person who is honoured.
    pub has_plural_verb: Option<bool>,

    /// Hashes: of its head's lemma, of that and the other nouns in it, and of its other modifiers.
    pub key: u32,
    pub nouns: Vec<u32>,
    pub modifiers: Vec<u32>,
    /// Hashes: of its verb, and of its role with the word that governs it.
    pub verb_key: u32,
    pub slot_key: u32,
    /// What a corpus says of its head, of its other nouns, and of whatever fills its slot.
    pub usage: Usage,
    pub title_usage: Usage,
    pub slot_usage: Usage,

    /// The rest are numbers of words in its sentence. This is the word that it depends on.
    pub governor: usize,
    /// Its finite verb.
    pub clause: usize,
    /// The mention that the tree alone says it stands for.
    pub binder: Option<usize>,
    /// The mention of whoever says its clause.
    pub speaker: Option<usize>,

    /// How many finite clauses hold its own.
    pub depth: usize,
    /// Whether a clause spells it out, as in "the news that".
    pub is_spelt_out: bool,
    pub is_speaker: bool,
    pub is_hearer: bool,
    pub arc_confusion: f32,
}

pub fn hash(text: &str) -> u32 {
    crc32fast::hash(text.as_bytes())
}

/// Puts a sentence's mentions in the order to resolve them: that of the words, except that one waits for its binder.
pub fn sort(mentions: &mut [Mention]) {
    let heads: Vec<_> = mentions.iter().map(|mention| mention.place.word).collect();
    for mention in mentions.iter_mut() {
        mention.binder = mention.binder.filter(|binder| *binder != mention.place.word && heads.contains(binder));
    }
    mentions.sort_by_key(|mention| match mention.binder {
        Some(binder) if binder > mention.place.word => (binder, 1),
        _ => (mention.place.word, 0),
    });
}
