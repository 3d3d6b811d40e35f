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

/// The tagger's choices for one sentence; every list has one entry a node.
pub struct Tags<'a> {
    pub pos: Vec<&'a str>,
    /// One minus the probability of the chosen part of speech.
    pub doubt: Vec<f32>,
    chunks: Option<[Vec<&'a str>; 2]>,
}

/// Writes lemmas, parts of speech and each word's own features into the tokens.
pub fn tag<'a>(model: &'a Model, encoded: &Encoded, sentence: &mut Sentence, work: &mut Workspace) -> Tags<'a> {
    let hidden = model.network.taggers[0].apply(&encoded.lower, work).leaky();
    let nodes = hidden.rows();
    let mut tags = Tags { pos: vec![""; nodes], doubt: vec![0.0; nodes], chunks: None };
    for (column, layer) in model.meta.columns.iter().zip(&model.network.columns).filter(|pair| !pair.0.upper) {
        let mut scores = layer.apply(&hidden, work);
        for id in sentence.ids() {
            let (scores, token) = (scores.row_mut(id), sentence.token_mut(id));
            let best = argmax(scores);
            let value = column.values[best].as_str();
            match column.name.as_str() {
                column::LEMMA => token.lemma = best_lemma(&token.form, &column.values, scores),
                column::XPOS | column::UPOS => {
                    value.clone_into(if column.name == column::XPOS { &mut token.xpos } else { &mut token.upos });
                    softmax(scores);
                    (tags.pos[id], tags.doubt[id]) = (value, 1.0 - scores[best]);
                }
                name @ (column::CHUNK | column::ROLE) => {
                    let chunks = tags.chunks.get_or_insert_with(|| [vec![""; nodes], vec![""; nodes]]);
                    chunks[usize::from(name == column::ROLE)][id] = value;
                }
                name => push_pair(&mut token.feats, name.strip_prefix(column::FEATURE).unwrap_or(name), value),
            }
        }
    }
    tags
}

fn best_lemma(form: &str, edits: &[String], scores: &mut [f32]) -> String {
    let form = visible(form);
    for _ in 0..8 {
        let best = argmax(scores);
        match lemma::apply(&edits[best], &form) {
            Some(parts) => return parts.concat(),
            None => scores[best] = f32::MIN,
        }
    }
    form
}

impl Tags<'_> {
    /// Writes chunks and vibhakti into a parsed sentence, if the model has chunks.
    pub fn chunk(&self, model: &Model, sentence: &mut Sentence, heads: &[usize], labels: &[usize]) {
        let Some([kinds, roles]) = &self.chunks else { return };
        let chunk_heads = chunks::chunk_heads(heads, |id| match model.meta.inside_chunk[labels[id]] {
            share if share < DECISIVE => true,
            share => share <= 1.0 - DECISIVE && roles[id] == ChunkRole::Head.name(),
        });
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
    let hidden = model.network.taggers[1].apply(&encoded.top, work).leaky();
    let mut scores = model.network.columns[index].apply(&hidden, work);
    for node in 0..scores.rows() {
        softmax(scores.row_mut(node));
    }
    Some((&model.meta.columns[index].values, scores))
}
