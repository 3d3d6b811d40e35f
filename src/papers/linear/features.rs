//! The feature model of the thesis's Appendix B, with the pairs that its polynomial kernel supplied.

use crate::parse::transition::State;
use crate::text::normalize::lookup_key;
use crate::tree::chunks::own_suffix;
use crate::tree::{ChunkId, Sentence, Token};

named_enum! {
    /// How much the linear oracle sees; each level adds to the one before (Ambati et al., 2010).
    /// Levels are compared with `>=`, so their order matters.
    #[derive(Default)]
    pub enum Level ("feature level") {
        /// Forms and parts of speech.
        Pos = "pos",
        /// Lemma, case and the word's own suffix.
        Morphology = "morphology",
        /// Chunk type and role.
        Chunks = "chunks",
        /// The chunk's postpositions or auxiliaries, on its head.
        #[default]
        Vibhakti = "vibhakti",
        Supertags = "supertags",
    }
}

/// The root's part of speech, which tells it from no word.
const ROOT_POS: u32 = 1;
/// The distance when a candidate is missing: one past the last [`bin`].
const NO_DISTANCE: u32 = 4;
/// The last action before there is one: a number that no action has.
const NO_ACTION: u32 = 9;
/// The number of the first template for semantic classes, well past the others.
const SEMANTIC: usize = 100;

pub fn hash(text: &str) -> u32 {
    crc32fast::hash(text.as_bytes())
}

/// A token's attributes as numbers; those that the level hides are 0.
#[derive(Clone, Default)]
pub struct Word {
    form: u32,
    lemma: u32,
    coarse: u32,
    pos: u32,
    feats: u32,
    chunk: u32,
    chunk_id: u32,
    supertag: u32,
    semantic: Vec<u32>,
}

impl Word {
    fn new(token: &Token, level: Level) -> Self {
        let seen_from = |least: Level, text: &str| if level >= least { hash(text) } else { 0 };
        let vib = if level >= Level::Vibhakti { token.feat("vib") } else { own_suffix(token.feat("vib")) };
        let chunk_name = token.chunk_id.as_ref().map(ChunkId::name).unwrap_or_default();
        Self {
            form: hash(&lookup_key(&token.form)),
            lemma: seen_from(Level::Morphology, &token.lemma),
            coarse: hash(token.pos().get(..1).unwrap_or("")),
            pos: hash(token.pos()),
            feats: seen_from(Level::Morphology, &format!("{vib} {}", token.feat("case"))),
            chunk: seen_from(Level::Chunks, &format!("{} {}", token.chunk(), token.is_chunk_head())),
            chunk_id: seen_from(Level::Chunks, &chunk_name),
            supertag: seen_from(Level::Supertags, &token.supertag),
            semantic: token.semantic.iter().map(|class| hash(class)).collect(),
        }
    }
}

/// One entry a node.
pub fn words(sentence: &Sentence, level: Level) -> Vec<Word> {
    let root = Word { pos: ROOT_POS, ..Word::default() };
    let words = sentence.tokens.iter().map(|token| Word::new(token, level));
    std::iter::once(root).chain(words).collect()
}

/// A template's number and its values as one key. The multiplier is part of the model format.
pub fn mix(template: usize, values: &[u32]) -> u64 {
    values.iter().fold(template as u64 + 1, |key, &value| {
        (key.rotate_left(23) ^ u64::from(value)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
    })
}

fn bin(count: usize) -> u32 {
    match count {
        0 => 0,
        1 => 1,
        2..=4 => 2,
        _ => 3,
    }
}

fn add_semantic(keys: &mut Vec<u64>, top: &Word, next: &Word) {
    for &class in &top.semantic {
        keys.push(mix(SEMANTIC, &[class]));
        keys.push(mix(SEMANTIC + 1, &[class, top.feats]));
        keys.push(mix(SEMANTIC + 2, &[class, next.lemma]));
    }
    for &class in &next.semantic {
        keys.push(mix(SEMANTIC + 3, &[class]));
        keys.push(mix(SEMANTIC + 4, &[class, top.feats]));
    }
}

/// The features of a state, where `labels` holds one more than each attached node's label, and 0 for the rest.
pub fn extract(words: &[Word], state: &State, focus: [Option<usize>; 4], labels: &[u32]) -> Vec<u64> {
    let absent = Word::default();
    let at = |node: Option<usize>| node.and_then(|node| words.get(node)).unwrap_or(&absent);
    let dependents =
        |node: Option<usize>| (1..words.len()).filter(move |&other| node.is_some() && state.heads[other] == node);
    let label = |node: Option<usize>| node.map_or(0, |node| labels[node]);

    let [left, right, below, after] = focus;
    let top = at(left);
    let next = at(right);
    let next1 = at(after);
    let next2 = at(after.map(|node| node + 1));
    let before = at(left.and_then(|node| node.checked_sub(1)));
    let top_first = dependents(left).next();
    let top_last = dependents(left).next_back();
    let next_first = dependents(right).next();

    let distance = left.zip(right).map_or(NO_DISTANCE, |(a, b)| bin(a.abs_diff(b) - 1));
    // Each of these packs two values into one.
    let pos_pair = top.pos ^ next.pos.rotate_left(9);
    let attached = u32::from(state.has_head(left)) * 2 + u32::from(state.has_head(right));
    let last_action = state.last.map_or(NO_ACTION, |action| action as u32) * 2 + u32::from(state.switched);

    // A template's place in this list is part of the model format, as is the order of the actions.
    let templates: &[&[u32]] = &[
        &[top.form],
        &[top.lemma],
        &[top.coarse],
        &[top.pos],
        &[top.feats],
        &[label(left)],
        &[next.form],
        &[next.lemma],
        &[next.coarse],
        &[next.pos],
        &[next.feats],
        &[next1.form],
        &[next1.pos],
        &[next2.pos],
        &[at(top_first).coarse],
        &[at(top_first).pos],
        &[at(top_last).pos],
        &[at(top_last).feats],
        &[label(dependents(left).nth_back(1))],
        &[before.form],
        &[before.pos],
        &[at(next_first).form],
        &[at(next_first).coarse],
        &[at(next_first).pos],
        &[distance],
        &[bin(dependents(right).filter(|&node| Some(node) < right).count())],
        &[pos_pair, attached],
        &[pos_pair, distance],
        &[pos_pair, next1.pos],
        &[pos_pair, at(below).pos],
        &[pos_pair, last_action, attached],
        &[pos_pair, label(next_first)],
        &[pos_pair, label(top_last)],
        &[next.pos, next1.pos, next2.pos],
        &[top.form, next.pos],
        &[top.pos, next.form],
        &[top.lemma, next.lemma],
        &[top.feats, next.lemma],
        &[top.feats, next.feats, pos_pair],
        &[top.feats, pos_pair],
        &[top.lemma, top.feats, next.pos],
        &[pos_pair, next1.form],
        &[top.feats, next.pos, label(next_first)],
        &[at(below).feats, next.pos, attached],
        &[top.chunk, next.chunk, u32::from(top.chunk_id == next.chunk_id), attached],
        &[top.chunk, next.chunk, next1.chunk],
        &[top.feats, next.chunk],
        &[at(below).chunk, top.chunk, next.chunk],
        &[top.supertag],
        &[next.supertag],
        &[top.supertag, next.supertag],
        &[next1.supertag],
    ];
    let mut keys: Vec<_> = templates.iter().enumerate().map(|(index, values)| mix(index, values)).collect();
    add_semantic(&mut keys, top, next);
    keys
}
