//! How an exercise names a word or a phrase.

use crate::tree::{Sentence, chunks};

/// The tokens `ids` without their punctuation.
pub fn words(sentence: &Sentence, ids: &[usize]) -> String {
    let tokens = ids.iter().map(|&id| sentence.token(id)).filter(|token| !token.is_punctuation());
    tokens.map(|token| token.form.as_str()).collect::<Vec<_>>().join(" ")
}

/// Token `id` with all that depends on it.
pub fn whole(sentence: &Sentence, id: usize) -> String {
    words(sentence, &sentence.subtree(id))
}

/// Token `id` with its postpositions or auxiliaries, so that a verb is never named by a bare stem.
pub fn with_markers(sentence: &Sentence, id: usize) -> String {
    let mut ids = vec![id];
    for later in id + 1..sentence.ids().end {
        let token = sentence.token(later);
        if chunks::is_marker(&token.label) && token.head.is_some_and(|head| ids.contains(&head)) {
            ids.push(later);
        }
    }
    // Without the नहीं inside it, चला नहीं जाता would be another verb.
    let last = ids[ids.len() - 1];
    ids.extend((id..last).filter(|&inside| sentence.token(inside).label == "lwg__neg"));
    ids.sort_unstable();
    words(sentence, &ids)
}

/// Token `id` with the rest of its chunk.
pub fn group(sentence: &Sentence, id: usize) -> String {
    let chunk_heads = chunks::chunk_heads(&sentence.heads(), |id| sentence.token(id).is_chunk_head());
    let members: Vec<_> = sentence.ids().filter(|&other| chunk_heads[other] == id).collect();
    words(sentence, &members)
}
