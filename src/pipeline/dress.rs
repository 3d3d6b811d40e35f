//! Markers and symbols, which the network never sees. They get their arcs by rule.

use super::job::strip;
use super::{Analysis, Job, Pin, Plan};
use crate::text::dress::{Dress, Garment};
use crate::text::normalize::visible;
use crate::tree::{ChunkId, ChunkRole, Confusion, Scheme, Sentence, Token, shape};

/// The confusion of an arc that only a rule decides. Zero would say that a person gave it.
const BY_RULE: f32 = 0.01;
const OTHER_CHUNK: &str = "BLK";

/// A sentence's dress, with the arcs that a person has fixed on it.
#[derive(Default)]
pub struct Wardrobe {
    dress: Dress,
    pins: Vec<Pin>,
}

impl Job {
    /// A token stays if a pin makes it the root or a head. Annotation that has numbers of its own leaves all in place.
    pub(super) fn undress(&mut self) -> Wardrobe {
        let is_numbered =
            !self.sentence.other_rows.is_empty() || self.sentence.tokens.iter().any(|token| token.is_null);
        if self.keep || self.reads_dress || is_numbered {
            return Wardrobe::default();
        }

        let nodes = 0..=self.sentence.tokens.len();
        let mut pins = std::mem::take(&mut self.pins);
        pins.retain(|pin| nodes.contains(&pin.id) && nodes.contains(&pin.head));
        let is_needed = |id| pins.iter().any(|pin| pin.head == id || (pin.id == id && pin.head == 0));
        let dress = Dress::take_off(&mut self.sentence, is_needed);
        let renumbered = |pin: &Pin| {
            Some(Pin { id: dress.bare_id(pin.id)?, head: dress.bare_id(pin.head)?, label: pin.label.clone() })
        };
        self.pins = pins.iter().filter_map(renumbered).collect();
        pins.retain(|pin| dress.bare_id(pin.id).is_none());
        Wardrobe { dress, pins }
    }
}

fn tag(token: &mut Token, is_marker: bool, scheme: Scheme) {
    strip(token);
    token.lemma = visible(&token.form);
    let (tag, label) = match (scheme, is_marker) {
        (Scheme::Paninian, true) => ("QC", "enm"),
        (Scheme::Paninian, false) => ("SYM", "rsym"),
        (Scheme::Ud, true) => ("NUM", "discourse"),
        (Scheme::Ud, false) => ("PUNCT", "punct"),
    };
    tag.clone_into(if scheme == Scheme::Ud { &mut token.upos } else { &mut token.xpos });
    label.clone_into(&mut token.label);
}

/// The word that heads the group of `word`.
fn group_head(sentence: &Sentence, word: usize) -> usize {
    let heads = sentence.heads();
    let mut upwards = std::iter::once(word).chain(shape::ancestors(&heads, word)).take_while(|&id| id != 0);
    upwards.find(|&id| sentence.token(id).is_chunk_head()).unwrap_or(word)
}

/// Makes `id` a child in the chunk of `owner`, or else a chunk of its own, if the sentence has chunks.
fn chunk(sentence: &mut Sentence, id: usize, owner: Option<usize>) {
    let chunks = || sentence.tokens.iter().filter_map(|token| token.chunk_id.as_ref());
    if chunks().next().is_none() {
        return;
    }
    let others = chunks().filter(|chunk| chunk.kind == OTHER_CHUNK).map(|chunk| chunk.number.unwrap_or(1)).max();
    let (chunk, role) = match owner {
        Some(owner) => (sentence.token(owner).chunk_id.clone(), ChunkRole::Child),
        None => (Some(ChunkId::after(others.unwrap_or(0) as usize, OTHER_CHUNK)), ChunkRole::Head),
    };
    let token = sentence.token_mut(id);
    token.chunk_id = chunk;
    token.chunk_role = Some(role);
}

impl Plan<'_> {
    pub(super) fn redress(&self, analysis: &mut Analysis, Wardrobe { dress, pins }: Wardrobe) {
        if dress.pieces.is_empty() {
            return;
        }
        let sentence = &mut analysis.sentence;
        let places = dress.put_on(sentence);
        let root = sentence.children(0).next().unwrap_or(0);
        let root_doubt = sentence.tokens.get(root.wrapping_sub(1)).and_then(|root| root.confusion.clone());
        for piece in &dress.pieces {
            let id = places[piece.id - 1];
            let pin = pins.iter().rfind(|pin| pin.id == piece.id);
            let owner = match piece.garment {
                Garment::On(word) => Some(group_head(sentence, places[word - 1])),
                Garment::Marker | Garment::Loose => None,
            };
            let (joint, flagged) = match (pin, owner, &root_doubt) {
                (Some(_), ..) => (0.0, false),
                (None, None, Some(root)) => (root.joint.max(BY_RULE), root.flagged),
                _ => (BY_RULE, false),
            };
            let head = pin.map_or(owner.unwrap_or(root), |pin| places[pin.head - 1]);

            let token = sentence.token_mut(id);
            tag(token, piece.garment == Garment::Marker, self.parser.model.meta.scheme);
            if let Some(pin) = pin.filter(|pin| !pin.label.is_empty()) {
                token.label.clone_from(&pin.label);
            }
            token.head = Some(head);
            let (heads, labels) = (vec![(head, 1.0)], vec![(token.label.clone(), 1.0)]);
            token.confusion = Some(Confusion { joint, head: joint, label: 0.0, flagged, heads, labels });
            let head_id = places.iter().position(|&place| place == head).map_or(0, |at| at + 1);
            analysis.dress_arcs.push(Pin { id: piece.id, head: head_id, label: token.label.clone() });
            chunk(sentence, id, owner.filter(|&owner| owner == head));
        }
        if sentence.tokens.len() > places.len() {
            let mut typed = sentence.clone();
            typed.select(&places);
            sentence.set_comment("text", &typed.text());
        }
        analysis.dress = dress;
    }
}
