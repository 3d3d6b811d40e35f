//! NULL tokens as CoNLL-U empty nodes: the basic tree is the surface one, and DEPS holds the full tree.

use crate::tree::{OtherRow, Sentence, nulls};

/// Each node's ID, where an empty node after word 2 is `2.1`.
fn node_names(sentence: &Sentence) -> Vec<String> {
    let mut names = vec!["0".to_owned()];
    let mut words = 0;
    let mut empties = 0;
    for token in &sentence.tokens {
        if token.is_null {
            empties += 1;
            names.push(format!("{words}.{empties}"));
        } else {
            words += 1;
            empties = 0;
            names.push(words.to_string());
        }
    }
    names
}

pub fn convert(sentence: &mut Sentence) {
    if !sentence.tokens.iter().any(|token| token.is_null) {
        return;
    }
    let names = node_names(sentence);
    let mut rows = Vec::new();
    for (index, token) in sentence.tokens.iter_mut().enumerate() {
        token.deps = format!("{}:{}", names[token.head.unwrap_or(0)], token.label);
        if token.is_null {
            let text = format!("{}\tNULL\t_\t_\t{}\t_\t_\t_\t{}\t_", names[index + 1], token.xpos, token.deps);
            rows.push(OtherRow { place: index - rows.len(), is_range: false, text });
        }
    }
    nulls::remove(sentence);
    nulls::forget(sentence);
    sentence.other_rows = rows;
}
