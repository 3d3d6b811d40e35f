//! Writing CoNLL-U and CoNLL-X. The Hindi treebank's CoNLL-X packs morphology and MISC into FEATS as `name-value`.

use crate::formats::misc;
use crate::formats::names::{MORPHOLOGY, or_blank, recase};
use crate::tree::pairs::{pairs, value_of};
use crate::tree::{Sentence, Token};

const PACKED_MISC: [&str; 4] = ["chunkId", "chunkType", "stype", "voicetype"];

/// The comments to write: the sentence's own, then the parser's error and notice.
pub fn comments(sentence: &Sentence) -> Vec<String> {
    let mut comments = sentence.comments.clone();
    let error = sentence.error.as_ref().map(|error| format!("# error = {error}"));
    let notice = sentence.notice.as_ref().map(|notice| format!("# notice = {}", notice.message));
    for line in error.into_iter().chain(notice) {
        // A file that is parsed a second time already has the line.
        if !comments.contains(&line) {
            comments.push(line);
        }
    }
    comments
}

fn write_row(out: &mut String, id: usize, token: &Token, [coarse, feats, deps, misc]: [&str; 4]) {
    let (id, head) = (id.to_string(), token.head.map_or(String::new(), |head| head.to_string()));
    let row = [&id, &token.form, &token.lemma, coarse, &token.xpos, feats, &head, &token.label, deps, misc];
    out.extend(
        row.into_iter().enumerate().flat_map(|(column, field)| [or_blank(field), if column < 9 { "\t" } else { "\n" }]),
    );
}

pub fn write_conllu(out: &mut String, sentence: &Sentence) {
    out.extend(comments(sentence).iter().flat_map(|comment| [comment, "\n"]));
    let mut others = sentence.other_rows.iter().peekable();
    for before in 0..=sentence.tokens.len() {
        while let Some(row) = others.next_if(|row| row.place <= before) {
            out.extend([&row.text, "\n"]);
        }
        if let Some(token) = sentence.tokens.get(before) {
            write_row(out, before + 1, token, [&token.upos, &token.feats, &token.deps, &misc::scored_column(token)]);
        }
    }
    out.push('\n');
}

pub fn write_conllx(out: &mut String, sentence: &Sentence) {
    for (id, token) in sentence.ids().zip(&sentence.tokens) {
        if !token.upos.is_empty() || token.chunk().is_empty() {
            write_row(out, id, token, [&token.upos, &token.feats, "", ""]);
            continue;
        }
        let mut packed = vec![format!("cat-{}", token.category.as_str())];
        packed.extend(MORPHOLOGY.map(|name| format!("{name}-{}", token.feat(name))));
        let column = misc::scored_column(token);
        let fixed = PACKED_MISC.map(|name| (name, value_of(&column, &recase(name, true))));
        packed.extend(
            fixed.iter().filter(|pair| *pair != &("chunkType", "")).map(|(name, value)| format!("{name}-{value}")),
        );

        let others = pairs(&column).map(|(name, value)| (recase(name, false), value));
        packed.extend(
            others
                .filter(|(name, _)| name != "cat" && !PACKED_MISC.contains(&name.as_str()))
                .map(|(name, value)| format!("{name}-{value}")),
        );
        write_row(out, id, token, [token.category.as_str(), &packed.join("|"), "", ""]);
    }
    out.push('\n');
}
