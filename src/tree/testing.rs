//! Trees written on one line, for tests.

use super::chunks;
use super::pairs::push_pair;
use super::{Sentence, Token};

/// One word as [`tree`] reads it.
struct Word<'a> {
    token: Token,
    chunk: &'a str,
}

fn word(text: &str) -> Word<'_> {
    let fields: Vec<_> = text.split('/').collect();
    let [form, pos, chunk, head, label, ref optional @ ..] = fields[..] else {
        panic!("`{text}` is not form/POS/chunk/head/label");
    };
    let vib = optional.first().unwrap_or(&"");
    let lemma = optional.get(1).unwrap_or(&form);

    let mut token = Token::new(form);
    token.is_null = form == "NULL";
    token.lemma = lemma.to_string();
    token.xpos = pos.into();
    token.head = head.parse().ok();
    token.label = label.into();
    push_pair(&mut token.feats, "vib", vib);
    Word { token, chunk }
}

/// Reads `form/POS/chunk/head/label[/vib[/lemma]]` for each word; `-` as the chunk means "inside its head's".
pub fn tree(words: &str) -> Sentence {
    let words: Vec<_> = words.split_whitespace().map(word).collect();
    let mut sentence = Sentence::new(words.iter().map(|word| word.token.clone()).collect());
    let chunk_heads = chunks::chunk_heads(&sentence.heads(), |id| words[id - 1].chunk != "-");
    chunks::name_chunks(&mut sentence, &chunk_heads, |id| words[id - 1].chunk);
    sentence
}

/// `form>head:label` for each word.
pub fn arcs(sentence: &Sentence) -> String {
    let arc = |token: &Token| format!("{}>{}:{}", token.form, token.head.unwrap(), token.label);
    sentence.tokens.iter().map(arc).collect::<Vec<_>>().join(" ")
}
