//! Chunks from a tree, and the vibhakti and TAM that a chunk's function words give its head
//! (Malladi and Mannem, 2013; Ambati et al., 2010).

use crate::tree::{Sentence, pairs, push_pair, shape};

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

/// Writes `ChunkId` and `ChunkType`. Chunks are named as in the treebank: `NP`, `NP2`, `NP3`.
pub fn name_chunks<'a>(sentence: &mut Sentence, chunk_heads: &[usize], kind: impl Fn(usize) -> &'a str) {
    let mut names = vec![String::new(); chunk_heads.len()];
    let mut seen: Vec<&str> = Vec::new();
    for head in sentence.ids().filter(|&id| chunk_heads[id] == id) {
        seen.push(kind(head));
        names[head] = match seen.iter().filter(|&&other| other == kind(head)).count() {
            1 => kind(head).to_owned(),
            count => format!("{}{count}", kind(head)),
        };
    }
    for id in sentence.ids() {
        let token = sentence.token_mut(id);
        token.set_misc("ChunkId", &names[chunk_heads[id]]);
        token.set_misc("ChunkType", if chunk_heads[id] == id { "head" } else { "child" });
    }
}

/// A word's own suffix: its `vib` without what other words added.
pub fn own_suffix(vib: &str) -> &str {
    vib.split('_').next().unwrap_or(vib)
}

/// Appends to each chunk head's `vib` the postpositions or auxiliaries after it, as in `0_का` and `ता_रह+या_है`.
pub fn add_vibhakti(sentence: &mut Sentence, chunk_heads: &[usize]) {
    for id in sentence.ids().filter(|&id| chunk_heads[id] < id) {
        let marker = sentence.token(id);
        if !is_marker(&marker.label) {
            continue;
        }
        let (lemma, suffix) = (&marker.lemma, own_suffix(marker.feat("vib")));
        let bare = marker.label == "lwg__psp" || suffix.is_empty() || suffix == lemma;
        let head = sentence.token(chunk_heads[id]);
        let own = Some(head.feat("vib")).filter(|vib| !vib.is_empty()).unwrap_or("0");
        let vib = if bare { format!("{own}_{lemma}") } else { format!("{own}_{lemma}+{suffix}") };
        let mut feats = String::new();
        pairs(&head.feats).filter(|pair| pair.0 != "vib").for_each(|(name, value)| push_pair(&mut feats, name, value));
        push_pair(&mut feats, "vib", &vib.replace('|', "।"));
        sentence.token_mut(chunk_heads[id]).feats = feats;
    }
}

/// The postposition or TAM marker of a chunk head in one spelling: `ने` for both `0_ने` and `ने`, `0` for none.
pub fn vibhakti(vib: &str) -> &str {
    Some(vib.strip_prefix("0_").unwrap_or(vib)).filter(|vib| !vib.is_empty()).unwrap_or("0")
}
