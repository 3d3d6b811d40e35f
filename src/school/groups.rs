//! Word groups, such as मीरा ने and काट रही है: the units in which a learner first sees a tree.

use crate::tree::{Scheme, Sentence, Token, chunks};

/// UD has no chunks, so there a group is a word and its function words.
fn joins_head(token: &Token, scheme: Scheme) -> bool {
    match scheme {
        Scheme::Paninian if token.chunk_role.is_some() => !token.is_chunk_head(),
        Scheme::Paninian => token.label.starts_with("lwg__"),
        Scheme::Ud => matches!(token.label.split(':').next(), Some("case" | "aux" | "fixed")),
    }
}

/// For each token, the number of the word that heads its group. A group has no gaps, and punctuation
/// that heads nothing goes with a neighbour. `inside` may say whether a word belongs to its head's group.
pub fn word_groups(sentence: &Sentence, scheme: Scheme, inside: impl Fn(usize) -> Option<bool>) -> Vec<usize> {
    let heads = sentence.heads();
    let is_loose_mark = |id: usize| {
        sentence.token(id).is_punctuation() && heads[id] != 0 && !heads.contains(&id) && inside(id) != Some(false)
    };
    let is_head = |id| !inside(id).unwrap_or_else(|| joins_head(sentence.token(id), scheme));
    let wanted = chunks::chunk_heads(&heads, is_head);

    let mut groups: Vec<_> = (0..heads.len()).collect();
    for id in sentence.ids().filter(|&id| !is_loose_mark(id)) {
        let mut between = id.min(wanted[id])..id.max(wanted[id]);
        if between.all(|other| wanted[other] == wanted[id] || is_loose_mark(other)) {
            groups[id] = wanted[id];
        }
    }
    for id in sentence.ids().filter(|&id| is_loose_mark(id)) {
        let before = (1..id).rfind(|&other| !is_loose_mark(other));
        let after = (id + 1..heads.len()).find(|&other| !is_loose_mark(other));
        let opens = sentence.token(id).touches_next && !(id > 1 && sentence.token(id - 1).touches_next);
        let follows_opener = id > 1 && groups[id - 1] > id && is_loose_mark(id - 1);
        let neighbour = if opens || follows_opener { after.or(before) } else { before.or(after) };
        groups[id] = neighbour.map_or(id, |neighbour| groups[neighbour]);
    }
    groups.split_off(1)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tree::testing::tree;

    #[test]
    fn function_words_and_punctuation_join_their_word_unless_a_person_says_otherwise() {
        let sentence =
            tree("मीरा/NNP/NP/3/k1 ने/PSP/-/1/lwg__psp गाया/VM/VGF/0/main था/VAUX/-/3/lwg__vaux ।/SYM/BLK/3/rsym");
        assert_eq!(word_groups(&sentence, Scheme::Paninian, |_| None), [1, 1, 3, 3, 3]);
        assert_eq!(word_groups(&sentence, Scheme::Paninian, |id| (id == 2).then_some(false)), [1, 2, 3, 3, 3]);
    }

    #[test]
    fn a_word_cut_off_from_its_group_stands_alone() {
        let sentence = tree("गा/VM/VGF/0/main मीरा/NNP/NP/1/k1 रही/VAUX/-/1/lwg__vaux");
        assert_eq!(word_groups(&sentence, Scheme::Paninian, |_| None), [1, 2, 3]);
    }
}
