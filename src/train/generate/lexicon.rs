//! The generator's words and verb frames, from the tables in data/hindi.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;

use super::frame::Frame;
use crate::text::inflect::{self, Declension};
use crate::text::lists::rows;

const CATEGORIES: &str = include_str!("../../../data/hindi/categories.tsv");
const CLASSES: &str = include_str!("../../../data/hindi/classes.tsv");
const NOUNS: &str = include_str!("../../../data/hindi/nouns.tsv");
const STATES: &str = include_str!("../../../data/hindi/states.tsv");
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
        self.class == "kin" && (self.word.ends_with("ाजी") || self.word.ends_with("ुजी"))
    }

    pub fn is_human(&self) -> bool {
        matches!(self.class, "name" | "kin" | "person")
    }

    pub fn is_animate(&self) -> bool {
        self.is_human() || matches!(self.class, "animal" | "bird")
    }

    pub fn is_proper(&self) -> bool {
        matches!(self.class, "name" | "city" | "river" | "month")
    }

    /// The coarse class that the tagger learns, in the names of [`crate::train::wordnet`].
    pub fn group(&self) -> &'static str {
        match self.class {
            _ if self.is_human() => "person",
            "animal" | "bird" => "animal",
            "produce" | "food" | "drink" => "food",
            "crop" | "plant" | "flower" => "plant",
            "place" | "room" | "water" | "city" | "river" | "direction" => "place",
            "day" | "month" | "season" | "period" => "time",
            "feeling" | "illness" | "condition" => "state",
            "event" | "game" | "weather" | "mishap" => "event",
            "text" | "speech" | "song" | "question" | "subject" | "language" | "abstract" | "conduct" | "money" => {
                "abstract"
            }
            "body" => "body",
            _ => "object",
        }
    }

    /// The kind of adjective that suits it.
    pub fn adjectives(&self) -> &'static str {
        match self.group() {
            _ if matches!(self.class, "weather" | "illness" | "feeling" | "mishap") => "adj.force",
            "person" | "animal" => "adj.being",
            "food" => "adj.edible",
            "abstract" | "event" | "state" | "time" => "adj.abstract",
            _ => "adj.thing",
        }
    }
}

/// A row of data/hindi/categories.tsv: the classes of X, Y and Z in "X is the Y of Z".
#[derive(Clone, Copy)]
pub struct Category {
    pub members: &'static str,
    pub kinds: &'static str,
    pub owners: &'static str,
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
    /// Adjectives with a complement.
    pub states: Vec<Frame>,
    pub categories: Vec<Category>,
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
            states: rows(STATES).map(Frame::from_row).collect(),
            categories: rows(CATEGORIES)
                .map(|row| Category { members: row[0], kinds: row[1], owners: row[2] })
                .collect(),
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

    /// छाया and पूजा are names too, but a frame that asks for them means the common noun.
    fn find(&self, word: &str) -> Option<&Noun> {
        self.nouns.values().flatten().filter(|noun| noun.word == word).min_by_key(|noun| noun.is_proper())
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

    /// Whether `classes` names the noun or its class.
    pub fn admits(&self, classes: &str, noun: &Noun) -> bool {
        classes.split(',').any(|class| match self.groups.get(class) {
            Some(members) => members.iter().any(|member| self.admits(member, noun)),
            None => class == noun.class || class.strip_prefix('=') == Some(&noun.word),
        })
    }

    /// A noun that is spelt like a form of some verb, in any of its senses.
    pub fn lookalike(&self, rng: &mut Rng) -> Noun {
        let word = self.word(rng, "lookalike");
        let senses: Vec<_> = self.nouns.values().flatten().filter(|noun| noun.word == word).collect();
        (*pick(rng, &senses)).clone()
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
