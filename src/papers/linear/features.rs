//! The feature model of the thesis's Appendix B, with the pairs that its polynomial kernel supplied.

use crate::parse::transition::State;
use crate::text::normalize::lookup_key;
use crate::tree::{ChunkId, Sentence, Token};

named_enum! {
    /// How much the linear oracle sees; each level adds to the one before (Ambati et al., 2010).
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

fn hash(text: &str) -> u32 {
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

/// One entry a node.
pub fn words(sentence: &Sentence, level: Level) -> Vec<Word> {
    let word = |token: &Token| {
        let from = |least: Level, text: &str| if level >= least { hash(text) } else { 0 };
        let vib = if level >= Level::Vibhakti {
            token.feat("vib")
        } else {
            crate::tree::chunks::own_suffix(token.feat("vib"))
        };
        Word {
            form: hash(&lookup_key(&token.form)),
            lemma: from(Level::Morphology, &token.lemma),
            coarse: hash(token.pos().get(..1).unwrap_or("")),
            pos: hash(token.pos()),
            feats: from(Level::Morphology, &format!("{vib} {}", token.feat("case"))),
            chunk: from(Level::Chunks, &format!("{} {}", token.chunk(), token.is_chunk_head())),
            chunk_id: from(Level::Chunks, &token.chunk_id.as_ref().map(ChunkId::name).unwrap_or_default()),
            supertag: from(Level::Supertags, token.supertag.as_str()),
            semantic: token.semantic.iter().map(|class| hash(class)).collect(),
        }
    };
    std::iter::once(Word { pos: 1, ..Word::default() }).chain(sentence.tokens.iter().map(word)).collect()
}

/// A template's number and its values as one key. The multiplier is part of the model format.
pub fn mix(template: usize, values: &[u32]) -> u64 {
    values.iter().fold(template as u64 + 1, |key, &value| {
        (key.rotate_left(23) ^ u64::from(value)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
    })
}

/// The features of a state, where `labels` holds one more than each attached node's label, and 0 for the rest.
pub fn extract(words: &[Word], state: &State, focus: [Option<usize>; 4], labels: &[u32]) -> Vec<u64> {
    let absent = Word::default();
    let at = |node: Option<usize>| node.and_then(|node| words.get(node)).unwrap_or(&absent);
    let dependents =
        |node: Option<usize>| (1..words.len()).filter(move |&other| node.is_some() && state.heads[other] == node);
    let label = |node: Option<usize>| node.map_or(0, |node| labels[node]);
    let bin = |count: usize| [0, 1, 2, 2, 2].get(count).copied().unwrap_or(3);
    let [left, right, below, after] = focus;
    let (top, next, next1, next2) = (at(left), at(right), at(after), at(after.map(|node| node + 1)));
    let (top_first, top_last, next_first) =
        (dependents(left).next(), dependents(left).next_back(), dependents(right).next());
    let (before, distance) =
        (at(left.and_then(|node| node.checked_sub(1))), left.zip(right).map_or(4, |(a, b)| bin(a.abs_diff(b) - 1)));
    let (pair, done) =
        (top.pos ^ next.pos.rotate_left(9), u32::from(state.has_head(left)) * 2 + u32::from(state.has_head(right)));
    let last = state.last.map_or(9, |action| action as u32) * 2 + u32::from(state.switched);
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
        &[pair, done],
        &[pair, distance],
        &[pair, next1.pos],
        &[pair, at(below).pos],
        &[pair, last, done],
        &[pair, label(next_first)],
        &[pair, label(top_last)],
        &[next.pos, next1.pos, next2.pos],
        &[top.form, next.pos],
        &[top.pos, next.form],
        &[top.lemma, next.lemma],
        &[top.feats, next.lemma],
        &[top.feats, next.feats, pair],
        &[top.feats, pair],
        &[top.lemma, top.feats, next.pos],
        &[pair, next1.form],
        &[top.feats, next.pos, label(next_first)],
        &[at(below).feats, next.pos, done],
        &[top.chunk, next.chunk, u32::from(top.chunk_id == next.chunk_id), done],
        &[top.chunk, next.chunk, next1.chunk],
        &[top.feats, next.chunk],
        &[at(below).chunk, top.chunk, next.chunk],
        &[top.supertag],
        &[next.supertag],
        &[top.supertag, next.supertag],
        &[next1.supertag],
    ];
    let mut keys: Vec<_> = templates.iter().enumerate().map(|(index, values)| mix(index, values)).collect();
    for &class in &top.semantic {
        keys.extend([mix(100, &[class]), mix(101, &[class, top.feats]), mix(102, &[class, next.lemma])]);
    }
    keys.extend(next.semantic.iter().flat_map(|&class| [mix(103, &[class]), mix(104, &[class, top.feats])]));
    keys
}
