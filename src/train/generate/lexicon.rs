//! The generator's words and verb frames, from the tables in data/hindi.

use std::collections::BTreeMap;

use fastrand::Rng;

pub fn rows(table: &'static str) -> impl Iterator<Item = Vec<&'static str>> {
    table.lines().filter(|line| !line.starts_with('#')).map(|line| line.split('\t').collect())
}

#[derive(Clone, Debug)]
pub struct Noun {
    pub word: String,
    pub class: &'static str,
    pub feminine: bool,
    /// False for nouns such as राजा, whose last vowel does not change.
    pub inflects: bool,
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
}

pub struct Frame {
    pub ergative: bool,
    pub experiencer: bool,
    pub stems: Vec<&'static str>,
    pub slots: Vec<Slot>,
}

pub struct Lexicon {
    nouns: BTreeMap<&'static str, Vec<Noun>>,
    /// Nouns from WordNet, whose classes are less sure.
    borrowed: BTreeMap<&'static str, Vec<Noun>>,
    groups: BTreeMap<&'static str, Vec<&'static str>>,
    words: BTreeMap<&'static str, Vec<&'static str>>,
    pub frames: Vec<Frame>,
}

/// The share of nouns drawn from WordNet, in classes where it has any.
const BORROWED_SHARE: f32 = 0.22;

pub fn pick<'a, T>(rng: &mut Rng, items: &'a [T]) -> &'a T {
    &items[rng.usize(..items.len())]
}

fn slot(text: &'static str) -> Option<Slot> {
    let (role, classes) = text.split_once(':')?;
    let (label, marker) =
        role.trim_end_matches('?').split_once('/').map_or((role.trim_end_matches('?'), None), |(l, m)| (l, Some(m)));
    Some(Slot { label, marker, optional: role.ends_with('?'), classes })
}

impl Lexicon {
    pub fn new(extra: Vec<Noun>) -> Self {
        let lists = |table| rows(table).map(|row| (row[0], row[1].split(' ').collect())).collect();
        let frame = |row: Vec<&'static str>| Frame {
            ergative: row[0] == "t",
            experiencer: row[0] == "x",
            stems: row[1].split(' ').collect(),
            slots: row[2].split(' ').filter_map(slot).collect(),
        };
        let mut lexicon = Self {
            nouns: BTreeMap::new(),
            borrowed: BTreeMap::new(),
            groups: lists(include_str!("../../../data/hindi/classes.tsv")),
            words: lists(include_str!("../../../data/hindi/words.tsv")),
            frames: rows(include_str!("../../../data/hindi/verbs.tsv")).map(frame).collect(),
        };
        for row in rows(include_str!("../../../data/hindi/nouns.tsv")) {
            let noun = |word: &str| {
                let inflects = !word.ends_with('*') && row[0] != "name";
                Noun { word: word.trim_end_matches('*').to_owned(), class: row[0], feminine: row[1] == "f", inflects }
            };
            lexicon.nouns.entry(row[0]).or_default().extend(row[2].split(' ').map(noun));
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
        self.frames.iter().flat_map(|frame| &frame.stems).collect::<std::collections::BTreeSet<_>>().len()
    }

    /// A noun from a list of classes, groups and `=words`, separated by commas.
    pub fn noun(&self, rng: &mut Rng, classes: &str) -> Noun {
        let class = *pick(rng, &classes.split(',').collect::<Vec<_>>());
        if let Some(word) = class.strip_prefix('=') {
            let unlisted =
                || Noun { word: word.to_owned(), class: "thing", feminine: word.ends_with('ी'), inflects: true };
            return self.find(word).cloned().unwrap_or_else(unlisted);
        }
        if let Some(members) = self.groups.get(class) {
            let member = *pick(rng, members);
            return self.noun(rng, member);
        }
        let borrowed =
            self.borrowed.get(class).filter(|nouns| rng.f32() < BORROWED_SHARE.min(nouns.len() as f32 / 100.0));
        pick(rng, borrowed.unwrap_or(&self.nouns[class])).clone()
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
            if suits(frame) && rng.f32() < (frame.stems.len() as f32 / 12.0).sqrt() {
                return frame;
            }
        }
    }
}

impl Noun {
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
