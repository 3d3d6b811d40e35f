//! Part of speech, lemma, morphology and chunks.

pub mod lemma;

use crate::model::Model;
use crate::model::layers::dense::Workspace;
use crate::model::math::{argmax, softmax};
use crate::model::matrix::Matrix;
use crate::model::network::Encoded;
use crate::text::normalize::visible;
use crate::tree::pairs::push_pair;
use crate::tree::{ChunkRole, Sentence, chunks};

/// Names of tagger columns. A morphological feature's column is [`column::FEATURE`] and its name.
pub mod column {
    pub const XPOS: &str = "xpos";
    pub const UPOS: &str = "upos";
    pub const LEMMA: &str = "lemma";
    pub const FEATURE: &str = "feat.";
    /// The type of the token's chunk.
    pub const CHUNK: &str = "chunk";
    /// `head` or `child` of its chunk.
    pub const ROLE: &str = "role";
    pub const COARSE_SUPERTAG: &str = "supertag.coarse";
    pub const FINE_SUPERTAG: &str = "supertag.fine";
    pub const NULL_HEIR: &str = "null.heir";
    pub const NULL_ORPHAN: &str = "null.orphan";
}

/// A label this often or this seldom inside a chunk overrules the tagger, so chunks follow corrections.
const DECISIVE: f32 = 0.02;

/// How many of the likeliest edits are tried before a word stands as its own lemma.
const LEMMA_TRIES: usize = 8;

/// Each node's values in [`column::CHUNK`] and [`column::ROLE`].
struct ChunkTags<'a> {
    kinds: Vec<&'a str>,
    roles: Vec<&'a str>,
}

/// The tagger's choices for one sentence; every list has one entry a node.
pub struct Tags<'a> {
    pub pos: Vec<&'a str>,
    /// One minus the probability of the chosen part of speech.
    pub doubt: Vec<f32>,
    chunks: Option<ChunkTags<'a>>,
}

/// Writes lemmas, parts of speech and each word's own features into the tokens.
pub fn tag<'a>(model: &'a Model, encoded: &Encoded, sentence: &mut Sentence, work: &mut Workspace) -> Tags<'a> {
    let [lower_tagger, _] = &model.network.taggers;
    let hidden = lower_tagger.apply(&encoded.lower, work).leaky();
    let nodes = hidden.rows();
    let mut tags = Tags { pos: vec![""; nodes], doubt: vec![0.0; nodes], chunks: None };
    for (column, layer) in model.meta.columns.iter().zip(&model.network.columns) {
        if column.upper {
            continue;
        }
        let mut scores = layer.apply(&hidden, work);
        for id in sentence.ids() {
            let scores = scores.row_mut(id);
            let token = sentence.token_mut(id);
            let best = argmax(scores);
            let value = column.values[best].as_str();
            match column.name.as_str() {
                column::LEMMA => token.lemma = best_lemma(&token.form, &column.values, scores),
                column::XPOS | column::UPOS => {
                    let field = if column.name == column::XPOS { &mut token.xpos } else { &mut token.upos };
                    value.clone_into(field);
                    softmax(scores);
                    tags.pos[id] = value;
                    tags.doubt[id] = 1.0 - scores[best];
                }
                column::CHUNK => tags.chunk_tags().kinds[id] = value,
                column::ROLE => tags.chunk_tags().roles[id] = value,
                name => push_pair(&mut token.feats, name.strip_prefix(column::FEATURE).unwrap_or(name), value),
            }
        }
    }
    tags
}

fn best_lemma(form: &str, edits: &[String], scores: &mut [f32]) -> String {
    let form = visible(form);
    for _ in 0..LEMMA_TRIES {
        let best = argmax(scores);
        match lemma::apply(&edits[best], &form) {
            Some(lemma) => return lemma,
            None => scores[best] = f32::MIN,
        }
    }
    form
}

impl<'a> Tags<'a> {
    fn chunk_tags(&mut self) -> &mut ChunkTags<'a> {
        let nodes = self.pos.len();
        self.chunks.get_or_insert_with(|| ChunkTags { kinds: vec![""; nodes], roles: vec![""; nodes] })
    }

    /// Writes chunks and vibhakti into a parsed sentence, if the model has chunks.
    pub fn chunk(&self, model: &Model, sentence: &mut Sentence, heads: &[usize], labels: &[usize]) {
        let Some(ChunkTags { kinds, roles }) = &self.chunks else { return };
        let heads_chunk = |id: usize| {
            let inside = model.meta.inside_chunk[labels[id]];
            let tagged_as_head = roles[id] == ChunkRole::Head.name();
            inside < DECISIVE || (inside <= 1.0 - DECISIVE && tagged_as_head)
        };
        let chunk_heads = chunks::chunk_heads(heads, heads_chunk);
        chunks::name_chunks(sentence, &chunk_heads, |id| kinds[id]);
        chunks::add_vibhakti(sentence, &chunk_heads);
    }
}

/// The values of an upper column and their probabilities, `[node][value]`; `None` if the model lacks it.
pub fn upper<'a>(
    model: &'a Model,
    name: &str,
    encoded: &Encoded,
    work: &mut Workspace,
) -> Option<(&'a [String], Matrix)> {
    let index = model.meta.columns.iter().position(|column| column.upper && column.name == name)?;
    let [_, upper_tagger] = &model.network.taggers;
    let hidden = upper_tagger.apply(&encoded.top, work).leaky();
    let mut scores = model.network.columns[index].apply(&hidden, work);
    for node in 0..scores.rows() {
        softmax(scores.row_mut(node));
    }
    Some((&model.meta.columns[index].values, scores))
}
