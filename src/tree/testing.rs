//! Trees written on one line, for tests.

use super::chunks;
use super::pairs::push_pair;
use super::{Sentence, Token};

/// Reads `form/POS/chunk/head/label[/vib[/lemma]]` for each word; `-` as the chunk means "inside its head's".
pub fn tree(words: &str) -> Sentence {
    let rows: Vec<Vec<_>> = words.split_whitespace().map(|word| word.split('/').collect()).collect();
    let token = |row: &Vec<&str>| {
        let mut token = Token::new(row[0]);
        token.is_null = row[0] == "NULL";
        token.lemma = row.get(6).unwrap_or(&row[0]).to_string();
        (token.xpos, token.head, token.label) = (row[1].into(), row[3].parse().ok(), row[4].into());
        push_pair(&mut token.feats, "vib", row.get(5).unwrap_or(&""));
        token
    };
    let mut sentence = Sentence::new(rows.iter().map(token).collect());
    let chunk_heads = chunks::chunk_heads(&sentence.heads(), |id| rows[id - 1][2] != "-");
    chunks::name_chunks(&mut sentence, &chunk_heads, |id| rows[id - 1][2]);
    sentence
}

/// `form>head:label` for each word.
pub fn arcs(sentence: &Sentence) -> String {
    let arc = |token: &Token| format!("{}>{}:{}", token.form, token.head.unwrap(), token.label);
    sentence.tokens.iter().map(arc).collect::<Vec<_>>().join(" ")
}
