//! The generator's words and verb frames, from the tables in data/hindi.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;

use crate::text::inflect::{self, Declension};
use crate::text::lists::rows;

const CLASSES: &str = include_str!("../../../data/hindi/classes.tsv");
const NOUNS: &str = include_str!("../../../data/hindi/nouns.tsv");
const VERBS: &str = include_str!("../../../data/hindi/verbs.tsv");
pub const WORDS: &str = include_str!("../../../data/hindi/words.tsv");

#[derive(Clone, Debug)]
pub struct Noun {
    pub word: String,
    pub class: &'static str,
    pub feminine: bool,
    /// False for nouns such as राजा, whose last vowel does not change.
    pub inflects: bool,
}

impl Noun {
    /// A noun as data/hindi/nouns.tsv spells it.
    fn parse(entry: &str, class: &'static str, feminine: bool) -> Self {
        let inflects = !entry.ends_with('*') && class != "name";
        Self { word: entry.trim_end_matches('*').to_owned(), class, feminine, inflects }
    }

    /// A guess at a noun that a frame names but the table lacks.
    fn unlisted(word: &str) -> Self {
        Self { word: word.to_owned(), class: "thing", feminine: word.ends_with('ी'), inflects: true }
    }

    pub fn form(&self, plural: bool, oblique: bool) -> String {
        let declension = if self.feminine {
            Declension::Feminine
        } else if self.inflects {
            Declension::Masculine
        } else {
            Declension::Unchanging
        };
        inflect::noun(&self.word, declension, plural, oblique)
    }

    pub fn has_honorific(&self) -> bool {
        self.word.ends_with("जी")
    }

    pub fn is_human(&self) -> bool {
        matches!(self.class, "name" | "kin" | "person")
    }

    pub fn is_animate(&self) -> bool {
        self.is_human() || matches!(self.class, "animal" | "bird")
    }

    pub fn is_proper(&self) -> bool {
        matches!(self.class, "name" | "city")
    }

    /// The coarse class that the tagger learns, in the names of [`crate::train::wordnet`].
    pub fn group(&self) -> &'static str {
        match self.class {
            _ if self.is_human() => "person",
            "animal" | "bird" => "animal",
            "produce" | "food" | "drink" => "food",
            "crop" | "plant" | "flower" => "plant",
            "place" | "room" | "water" | "city" => "place",
            "day" | "season" | "period" => "time",
            "feeling" | "illness" => "state",
            "event" | "game" | "weather" => "event",
            "text" | "speech" | "song" | "question" | "subject" | "abstract" | "money" => "abstract",
            "body" => "body",
            _ => "object",
        }
    }

    /// The kind of adjective that suits it.
    pub fn adjectives(&self) -> &'static str {
        match self.group() {
            "person" | "animal" => "adj.being",
            "food" => "adj.edible",
            "abstract" | "event" | "state" | "time" => "adj.abstract",
            _ => "adj.thing",
        }
    }
}

#[derive(Clone, Copy)]
pub struct Slot {
    pub label: &'static str,
    /// The postposition, where it is not the label's usual one.
    pub marker: Option<&'static str>,
    pub optional: bool,
    pub classes: &'static str,
}

impl Slot {
    pub const fn new(label: &'static str, marker: Option<&'static str>, classes: &'static str) -> Self {
        Self { label, marker, optional: false, classes }
    }

    /// Reads `label[/postposition][?]:classes`.
    fn parse(text: &'static str) -> Option<Self> {
        let (role, classes) = text.split_once(':')?;
        let optional = role.ends_with('?');
        let role = role.trim_end_matches('?');
        Some(match role.split_once('/') {
            Some((label, marker)) => Self { label, marker: Some(marker), optional, classes },
            None => Self { label: role, marker: None, optional, classes },
        })
    }

    pub fn takes_beings(&self) -> bool {
        self.classes.contains("human") || self.classes.contains("being")
    }
}

pub struct Frame {
    pub ergative: bool,
    pub experiencer: bool,
    pub stems: Vec<&'static str>,
    pub slots: Vec<Slot>,
}

impl Frame {
    fn from_row(row: Vec<&'static str>) -> Self {
        Self {
            ergative: row[0] == "t",
            experiencer: row[0] == "x",
            stems: row[1].split(' ').collect(),
            slots: row[2].split(' ').filter_map(Slot::parse).collect(),
        }
    }

    /// The first slot, which is not always the karta.
    pub fn subject(&self) -> &Slot {
        &self.slots[0]
    }

    pub fn slot(&self, label: &str) -> Option<&Slot> {
        self.slots.iter().find(|slot| slot.label == label)
    }

    pub fn has_agent(&self) -> bool {
        self.subject().label == "k1" && self.subject().takes_beings()
    }

    /// Whether the subject acts at will, and so can be ordered or obliged to.
    pub fn is_volitional(&self) -> bool {
        let subject = self.subject();
        let animate = subject.classes.contains("human") || subject.classes == "being";
        animate && !self.experiencer && subject.label != "k4"
    }
}

/// Lists of words by name.
type Lists = BTreeMap<&'static str, Vec<&'static str>>;

pub struct Lexicon {
    nouns: BTreeMap<&'static str, Vec<Noun>>,
    /// Nouns from WordNet, whose classes are less sure.
    borrowed: BTreeMap<&'static str, Vec<Noun>>,
    groups: Lists,
    words: Lists,
    pub frames: Vec<Frame>,
}

/// The share of nouns drawn from WordNet, in classes where it has any.
const BORROWED_SHARE: f32 = 0.22;
/// A small class has a smaller share, so that no borrowed noun comes up more than once in this many draws.
const DRAWS_PER_BORROWED_NOUN: f32 = 100.0;
/// A frame with this many verbs is never passed over.
const FULL_FRAME: f32 = 12.0;

pub fn pick<'a, T>(rng: &mut Rng, items: &'a [T]) -> &'a T {
    &items[rng.usize(..items.len())]
}

fn read_lists(table: &'static str) -> Lists {
    rows(table).map(|row| (row[0], row[1].split(' ').collect())).collect()
}

impl Lexicon {
    pub fn new(extra: Vec<Noun>) -> Self {
        let mut lexicon = Self {
            nouns: BTreeMap::new(),
            borrowed: BTreeMap::new(),
            groups: read_lists(CLASSES),
            words: read_lists(WORDS),
            frames: rows(VERBS).map(Frame::from_row).collect(),
        };
        for row in rows(NOUNS) {
            let class = row[0];
            let feminine = row[1] == "f";
            let nouns = row[2].split(' ').map(|entry| Noun::parse(entry, class, feminine));
            lexicon.nouns.entry(class).or_default().extend(nouns);
        }
        for noun in extra {
            if lexicon.find(&noun.word).is_none() {
                lexicon.borrowed.entry(noun.class).or_default().push(noun);
            }
        }
        lexicon
    }

    fn find(&self, word: &str) -> Option<&Noun> {
        self.nouns.values().flatten().find(|noun| noun.word == word)
    }

    pub fn noun_count(&self) -> usize {
        self.nouns.values().chain(self.borrowed.values()).map(Vec::len).sum()
    }

    pub fn verb_count(&self) -> usize {
        self.frames.iter().flat_map(|frame| &frame.stems).collect::<BTreeSet<_>>().len()
    }

    /// A noun from a list of classes, groups and `=words`, separated by commas.
    pub fn noun(&self, rng: &mut Rng, classes: &str) -> Noun {
        let class = *pick(rng, &classes.split(',').collect::<Vec<_>>());
        if let Some(word) = class.strip_prefix('=') {
            return self.find(word).cloned().unwrap_or_else(|| Noun::unlisted(word));
        }
        if let Some(members) = self.groups.get(class) {
            let member = *pick(rng, members);
            return self.noun(rng, member);
        }
        if let Some(borrowed) = self.borrowed.get(class) {
            let share = BORROWED_SHARE.min(borrowed.len() as f32 / DRAWS_PER_BORROWED_NOUN);
            if rng.f32() < share {
                return pick(rng, borrowed).clone();
            }
        }
        pick(rng, &self.nouns[class]).clone()
    }

    pub fn word(&self, rng: &mut Rng, kind: &str) -> &'static str {
        pick::<&str>(rng, &self.words[kind])
    }

    pub fn lists(&self, kind: &str, word: &str) -> bool {
        self.words[kind].contains(&word)
    }

    /// Frames with more verbs come up more often, but not in proportion, so that rare karakas are covered.
    pub fn frame(&self, rng: &mut Rng, suits: impl Fn(&Frame) -> bool) -> &Frame {
        loop {
            let frame = pick(rng, &self.frames);
            if suits(frame) && rng.f32() < (frame.stems.len() as f32 / FULL_FRAME).sqrt() {
                return frame;
            }
        }
    }
}
