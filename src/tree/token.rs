//! One word or punctuation mark, and all that can be said of it.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::pairs::value_of;
use super::{ChunkId, ChunkRole};

/// How much the parser doubts one arc. Each score is the chance of being wrong, from 0 to 1.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Confusion {
    /// The chance that the head or the label is wrong.
    pub joint: f32,
    /// The chance that the head is wrong.
    pub head: f32,
    /// The chance that the label is wrong.
    pub label: f32,
    /// Whether `joint` is over the threshold stored in the model.
    pub flagged: bool,
    /// The likeliest heads with their probabilities, best first.
    pub heads: Vec<(usize, f32)>,
    /// The likeliest labels for the chosen head with their probabilities, best first.
    pub labels: Vec<(String, f32)>,
}

impl Confusion {
    /// Joint, head and label scores, made to agree: joint is at least either and at most their sum.
    pub(crate) fn agreeing([joint, head, label]: [f32; 3]) -> [f32; 3] {
        let joint = joint.min(head + label);
        [joint, head.min(joint), label.min(joint)]
    }

    /// To the four places that files carry, so that a score read back is the score that was computed.
    pub(crate) fn rounded(score: f32) -> f32 {
        (score * 10_000.0 + 0.5) as u32 as f32 / 10_000.0
    }
}

/// What a word stands in for, when it has taken the place of a NULL token.
#[derive(Clone, Debug, PartialEq)]
pub struct Heir {
    /// The NULL's part of speech.
    pub pos: String,
    /// The word's own label under the NULL.
    pub label: String,
}

impl Heir {
    /// From the spelling that models and files share, such as `VM/k1s`.
    pub fn from_name(name: &str) -> Option<Self> {
        let (pos, label) = name.split_once('/')?;
        Some(Self { pos: pos.to_owned(), label: label.to_owned() })
    }

    pub fn name(&self) -> String {
        format!("{}/{}", self.pos, self.label)
    }
}

/// A change that a grammar rule made to a label.
#[derive(Clone, Debug, PartialEq)]
pub struct Relabelling {
    pub rule: String,
    pub earlier_label: String,
}

/// A text that the annotation does not give is empty.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Token {
    /// The text as typed.
    pub form: String,
    /// The token's bytes in the text that was parsed; empty for a token read from a treebank.
    pub span: Range<usize>,
    /// Whether the next token follows without a space.
    pub touches_next: bool,
    /// Whether this is the treebank's stand-in for a word left unsaid.
    pub is_null: bool,

    pub lemma: String,
    pub upos: String,
    pub xpos: String,
    /// The morphological analyser's coarse part of speech.
    pub category: String,
    /// Morphology, as a list of [pairs](super::pairs).
    pub feats: String,
    /// The treebank's `vib` and `tam` features in a UD tree, whose `feats` have no place for them.
    pub paninian_vib: String,
    pub paninian_tam: String,

    pub head: Option<usize>,
    pub label: String,
    /// Enhanced dependencies.
    pub deps: String,
    pub confusion: Option<Confusion>,
    pub relabelling: Option<Relabelling>,

    pub chunk_id: Option<ChunkId>,
    pub chunk_role: Option<ChunkRole>,
    /// The CCG category.
    pub supertag: String,

    /// The coreference brackets that open and close here.
    pub entity: String,
    /// On a pronoun, the chance that it is linked to the wrong noun, or wrongly to none.
    pub entity_confusion: Option<f32>,

    /// Set on the child that replaced a removed NULL.
    pub heir: Option<Heir>,
    /// Set on that NULL's other children.
    pub is_orphan: bool,

    /// A noun's coarse semantic class, which training learns.
    pub class: String,
    /// The semantic features that the linear oracle reads.
    pub semantic: Vec<String>,

    /// The MISC column as a file gave it. Only `formats` reads it, to write back the keys that have no
    /// field here and to keep the order of all.
    pub misc_as_read: String,
}

impl Token {
    pub fn new(form: &str) -> Self {
        Self { form: form.to_owned(), ..Self::default() }
    }

    pub fn feat(&self, name: &str) -> &str {
        value_of(&self.feats, name)
    }

    /// The treebank's own tag where there is one, else the universal tag.
    pub fn pos(&self) -> &str {
        if self.xpos.is_empty() { &self.upos } else { &self.xpos }
    }

    /// The tag to show: the universal one in a UD tree, else the treebank's.
    pub fn shown_pos(&self) -> &str {
        if self.upos.is_empty() { &self.xpos } else { &self.upos }
    }

    /// The type of the token's chunk, such as `NP`.
    pub fn chunk(&self) -> &str {
        self.chunk_id.as_ref().map_or("", |id| &id.kind)
    }

    /// A token with no role counts as a head: it comes from a file that lists chunk heads only, or has no chunks.
    pub fn is_chunk_head(&self) -> bool {
        self.chunk_role != Some(ChunkRole::Child)
    }

    pub fn is_punctuation(&self) -> bool {
        !self.form.chars().any(char::is_alphanumeric)
    }
}
