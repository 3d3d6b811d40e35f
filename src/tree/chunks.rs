//! Chunks from a tree, and the vibhakti and TAM that a chunk's function words give its head
//! (Malladi and Mannem, 2013; Ambati et al., 2010).

use std::borrow::Cow;

use super::pairs::set_pair;
use super::{Sentence, Token, shape};

/// What the treebank puts before the name of a chunk whose head is a NULL token.
const NULL_PREFIX: &str = "NULL__";

/// Tells a sentence's chunks apart, as the treebank does: `NP`, `NP2`, `NULL__VGF`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ChunkId {
    /// The chunk's type, such as `NP`. The types are the model's, so they are not an enum.
    pub kind: String,
    /// Which of its type it is; the first has no number.
    pub number: Option<u32>,
    pub of_null: bool,
}

impl ChunkId {
    /// The chunk that follows `earlier` others of its kind.
    pub fn after(earlier: usize, kind: &str) -> Self {
        Self { kind: kind.to_owned(), number: (earlier > 0).then_some(earlier as u32 + 1), of_null: false }
    }

    pub fn from_name(name: &str) -> Option<Self> {
        if name.is_empty() {
            return None;
        }
        let bare = name.strip_prefix(NULL_PREFIX).unwrap_or(name);
        let kind = bare.trim_end_matches(|c: char| c.is_ascii_digit());
        Some(Self { kind: kind.to_owned(), number: bare[kind.len()..].parse().ok(), of_null: bare != name })
    }

    pub fn name(&self) -> Cow<'_, str> {
        let prefix = if self.of_null { NULL_PREFIX } else { "" };
        match self.number {
            None if !self.of_null => Cow::Borrowed(&self.kind),
            None => Cow::Owned(format!("{prefix}{}", self.kind)),
            Some(number) => Cow::Owned(format!("{prefix}{}{number}", self.kind)),
        }
    }
}

named_enum! {
    pub enum ChunkRole ("chunk role") {
        Head = "head",
        Child = "child",
    }
}

/// Whether the label joins a postposition or an auxiliary to its word group.
pub fn is_marker(label: &str) -> bool {
    matches!(label, "lwg__psp" | "lwg__vaux" | "lwg__vaux_cont")
}

/// Each node's chunk head: itself, or the nearest ancestor that `is_head` accepts.
pub fn chunk_heads(heads: &[usize], is_head: impl Fn(usize) -> bool) -> Vec<usize> {
    let heads_chunk = |&node: &usize| node == 0 || heads[node] == 0 || is_head(node);
    let head_of = |node| std::iter::once(node).chain(shape::ancestors(heads, node)).find(heads_chunk).unwrap_or(node);
    (0..heads.len()).map(head_of).collect()
}

/// Gives every token its chunk and its role there. `kind` gives the type of the chunk that a token heads.
pub fn name_chunks<'a>(sentence: &mut Sentence, chunk_heads: &[usize], kind: impl Fn(usize) -> &'a str) {
    let mut ids = vec![None; chunk_heads.len()];
    let mut seen: Vec<&str> = Vec::new();
    for head in sentence.ids().filter(|&id| chunk_heads[id] == id) {
        let kind = kind(head);
        ids[head] = Some(ChunkId::after(seen.iter().filter(|&&other| other == kind).count(), kind));
        seen.push(kind);
    }
    for (id, token) in (1..).zip(&mut sentence.tokens) {
        token.chunk_id = ids[chunk_heads[id]].clone();
        token.chunk_role = Some(if chunk_heads[id] == id { ChunkRole::Head } else { ChunkRole::Child });
    }
}

/// A word's own suffix: its `vib` without what other words added.
pub fn own_suffix(vib: &str) -> &str {
    vib.split('_').next().unwrap_or(vib)
}

/// What a postposition or an auxiliary adds to its head's `vib`.
fn contribution(marker: &Token) -> String {
    let suffix = own_suffix(marker.feat("vib"));
    let is_bare = marker.label == "lwg__psp" || suffix.is_empty() || suffix == marker.lemma;
    let lemma = if marker.lemma.is_empty() { &marker.form } else { &marker.lemma };
    if is_bare { lemma.clone() } else { format!("{lemma}+{suffix}") }
}

/// Appends to each chunk head's `vib` the postpositions or auxiliaries after it, as in `0_का` and `ता_रह+या_है`.
pub fn add_vibhakti(sentence: &mut Sentence, chunk_heads: &[usize]) {
    for id in sentence.ids().filter(|&id| chunk_heads[id] < id) {
        if !is_marker(&sentence.token(id).label) {
            continue;
        }
        let added = contribution(sentence.token(id));
        let head = sentence.token_mut(chunk_heads[id]);
        let so_far = if head.feat("vib").is_empty() { "0" } else { head.feat("vib") };
        let vib = format!("{so_far}_{added}").replace('|', "।");
        set_pair(&mut head.feats, "vib", &vib);
    }
}

/// The postposition or TAM marker of a chunk head in one spelling: `ने` for both `0_ने` and `ने`, `0` for none.
pub fn vibhakti(vib: &str) -> &str {
    let marker = vib.strip_prefix("0_").unwrap_or(vib);
    if marker.is_empty() { "0" } else { marker }
}
