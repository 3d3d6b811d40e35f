//! Where punctuation hangs. UD lets it cross no arc.

use super::validity::Tree;
use crate::tree::{Sentence, shape};

/// `word` and the words above it, highest first.
fn from_above(tree: &Tree, word: Option<usize>) -> Vec<usize> {
    let Some(word) = word else { return Vec::new() };
    let mut line: Vec<_> = shape::ancestors(&tree.heads, word).filter(|&above| above != 0).collect();
    line.reverse();
    line.push(word);
    line
}

/// The heads that `mark` might take, best first. The last of them never crosses an arc of the words or of the marks
/// before it.
fn candidates(tree: &Tree, sentence: &Sentence, mark: usize) -> Vec<usize> {
    let is_word = |&id: &usize| tree.relations[id] != "punct";
    let before = (1..mark).rfind(is_word);
    let after = (mark + 1..tree.heads.len()).find(is_word);
    let leftwards = from_above(tree, before);
    let rightwards = from_above(tree, after);
    let form = sentence.token(mark).form.as_str();

    let mut heads = Vec::new();
    if after.is_none() && matches!(form, "।" | "॥" | "|" | "." | "?" | "!") {
        heads.extend(leftwards.first());
    }
    if matches!(form, "," | ";") {
        let starts_after_mark = |&&id: &&usize| tree.relations[id] == "conj" && tree.heads[id] < mark && id > mark;
        heads.extend(rightwards.iter().find(starts_after_mark));
    }
    heads.push(tree.heads[mark]);
    heads.extend(leftwards.iter().filter(|&&id| id < mark));
    heads.extend(rightwards);
    if after.is_none() && !is_word(&(mark - 1)) {
        heads.push(tree.heads[mark - 1]);
    }
    heads
}

pub fn attach(tree: &mut Tree, sentence: &Sentence) {
    for mark in tree.ids() {
        if tree.relations[mark] != "punct" {
            continue;
        }
        for head in candidates(tree, sentence, mark) {
            tree.heads[mark] = head;
            let mut settled = tree.ids().filter(|&other| other < mark || tree.relations[other] != "punct");
            if !settled.any(|other| shape::cross(&tree.heads, mark, other)) {
                break;
            }
        }
    }
}
