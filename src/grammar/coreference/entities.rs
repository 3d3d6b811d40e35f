//! The entities of a document so far, and the actions open to its next mention.

use super::features::{self, Row};
use super::mention::{Kind, Mention, Place, Role};

/// An entity that goes unmentioned for this many sentences is forgotten, which bounds time and memory.
pub const REACH: usize = 60;
/// A mention may join this many of the latest entities, and as many older ones that share a noun with it.
const MOST_CANDIDATES: usize = 30;
const MOST_REMEMBERED: usize = 10;

pub struct Entity {
    pub id: usize,
    /// The latest of them, in order. Pronouns are forgotten first.
    pub mentions: Vec<Mention>,
    pub size: usize,
    pub subjects: usize,
    pub first_sentence: usize,
    /// Which of the document's mentions was its last, and which was its last as a subject.
    pub last_turn: usize,
    pub last_subject_turn: Option<usize>,
    /// The chance that every pronoun since its latest noun belongs to it.
    pub certainty: f32,
}

impl Entity {
    pub fn last(&self) -> &Mention {
        &self.mentions[self.mentions.len() - 1]
    }

    pub fn nouns(&self) -> impl DoubleEndedIterator<Item = &Mention> {
        self.mentions.iter().filter(|mention| !mention.kind.is_pronoun())
    }

    pub fn referent(&self) -> Place {
        self.nouns().next_back().unwrap_or(&self.mentions[0]).place
    }

    pub fn holds(&self, place: Place) -> bool {
        self.mentions.iter().any(|mention| mention.place == place)
    }

    fn shares_a_noun(&self, mention: &Mention) -> bool {
        self.nouns().flat_map(|own| &own.nouns).any(|noun| mention.nouns.contains(noun))
    }

    fn add(&mut self, mention: Mention, turn: usize, chance: f32) {
        self.size += 1;
        self.last_turn = turn;
        if mention.role == Role::Subject {
            self.subjects += 1;
            self.last_subject_turn = Some(turn);
        }
        self.certainty = if mention.kind.is_pronoun() { self.certainty * chance } else { 1.0 };
        if self.mentions.len() == MOST_REMEMBERED {
            let older_half = &self.mentions[..MOST_REMEMBERED / 2];
            self.mentions.remove(older_half.iter().position(|old| old.kind.is_pronoun()).unwrap_or(0));
        }
        self.mentions.push(mention);
    }
}

/// To join an entity, or with `None` to start one.
pub struct Action {
    pub entity: Option<usize>,
    pub row: Row,
}

/// An entity's part in the latest speech, and the sentence that gave it that part.
#[derive(Clone, Copy)]
pub struct Part {
    pub entity: usize,
    pub sentence: usize,
}

#[derive(Default)]
pub struct Entities {
    /// The latest to be mentioned comes last.
    known: Vec<Entity>,
    count: usize,
    pub turn: usize,
    pub speaker: Option<Part>,
    pub earlier_speaker: Option<Part>,
    pub hearer: Option<Part>,
}

impl Entities {
    pub fn get(&self, id: usize) -> Option<&Entity> {
        self.known.iter().rfind(|entity| entity.id == id)
    }

    pub fn holding(&self, place: Place) -> Option<usize> {
        self.known.iter().rfind(|entity| entity.holds(place)).map(|entity| entity.id)
    }

    /// Starting an entity comes first, and then the others from the latest back.
    pub fn actions(&self, mention: &Mention) -> Vec<Action> {
        let latest = self.known.iter().rev().take(MOST_CANDIDATES);
        let may_return = |entity: &&Entity| match mention.kind {
            Kind::Name | Kind::Noun | Kind::Coordination => entity.shares_a_noun(mention),
            _ => self.speaker.is_some_and(|speaker| speaker.entity == entity.id),
        };
        let older = self.known.iter().rev().skip(MOST_CANDIDATES).filter(may_return).take(MOST_CANDIDATES);
        let candidates: Vec<_> = latest.chain(older).collect();
        let ids = std::iter::once(None).chain(candidates.iter().map(|entity| Some(entity.id)));
        ids.zip(features::rows(mention, &candidates, self)).map(|(entity, row)| Action { entity, row }).collect()
    }

    fn start(&mut self, sentence: usize) -> Entity {
        self.count += 1;
        Entity {
            id: self.count - 1,
            mentions: Vec::new(),
            size: 0,
            subjects: 0,
            first_sentence: sentence,
            last_turn: 0,
            last_subject_turn: None,
            certainty: 1.0,
        }
    }

    fn note_speech(&mut self, mention: &Mention, entity: usize) {
        let part = Part { entity, sentence: mention.place.sentence };
        if mention.is_speaker {
            if self.speaker.is_some_and(|speaker| speaker.entity != entity) {
                self.earlier_speaker = self.speaker;
            }
            self.speaker = Some(part);
        } else if mention.is_hearer {
            self.hearer = Some(part);
        }
    }

    /// Takes an action that had this `chance`, and returns the mention's entity.
    pub fn add(&mut self, mention: Mention, joined: Option<usize>, chance: f32) -> usize {
        let sentence = mention.place.sentence;
        let mut entity = match self.known.iter().rposition(|entity| Some(entity.id) == joined) {
            Some(at) => self.known.remove(at),
            None => self.start(sentence),
        };
        let id = entity.id;
        self.note_speech(&mention, id);
        entity.add(mention, self.turn, chance);
        self.turn += 1;
        self.known.push(entity);
        self.forget_before(sentence + 1);
        id
    }

    /// Forgets the entities that are out of reach of this sentence.
    pub fn forget_before(&mut self, sentence: usize) {
        let stale = self.known.iter().take_while(|entity| entity.last().place.sentence + REACH < sentence).count();
        self.known.drain(..stale);
    }
}
