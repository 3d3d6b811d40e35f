//! Writing CoNLL-U and CoNLL-X. The Hindi treebank's CoNLL-X packs morphology and MISC into FEATS as `name-value`.

use crate::formats::misc;
use crate::formats::names::{MORPHOLOGY, attribute_name, misc_key, or_blank};
use crate::tree::pairs::{pairs, value_of};
use crate::tree::{Sentence, Token};

/// The attributes that follow the morphology, in the treebank's order.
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

/// The columns that the two formats fill differently.
#[derive(Default)]
struct Columns<'a> {
    coarse_pos: &'a str,
    feats: &'a str,
    deps: &'a str,
    misc: &'a str,
}

fn write_row(out: &mut String, id: usize, token: &Token, columns: Columns) {
    let Columns { coarse_pos, feats, deps, misc } = columns;
    let head = token.head.map_or(String::new(), |head| head.to_string());
    out.push_str(&id.to_string());
    for field in [&token.form, &token.lemma, coarse_pos, &token.xpos, feats, &head, &token.label, deps, misc] {
        out.push('\t');
        out.push_str(or_blank(field));
    }
    out.push('\n');
}

pub fn write_conllu(out: &mut String, sentence: &Sentence) {
    for comment in comments(sentence) {
        out.extend([&comment, "\n"]);
    }
    let mut others = sentence.other_rows.iter().peekable();
    for before in 0..=sentence.tokens.len() {
        while let Some(row) = others.next_if(|row| row.place <= before) {
            out.extend([&row.text, "\n"]);
        }
        if let Some(token) = sentence.tokens.get(before) {
            let misc = misc::scored_column(token);
            let columns = Columns { coarse_pos: &token.upos, feats: &token.feats, deps: &token.deps, misc: &misc };
            write_row(out, before + 1, token, columns);
        }
    }
    out.push('\n');
}

/// FEATS as the treebank has it: a fixed list of attributes, even those that are empty, then any others.
fn packed_feats(token: &Token) -> String {
    let mut packed = vec![format!("cat-{}", token.category)];
    for name in MORPHOLOGY {
        packed.push(format!("{name}-{}", token.feat(name)));
    }
    let column = misc::scored_column(token);
    for name in PACKED_MISC {
        let value = value_of(&column, &misc_key(name));
        // The treebank's inter-chunk files have no `chunkType` at all.
        if name != "chunkType" || !value.is_empty() {
            packed.push(format!("{name}-{value}"));
        }
    }
    for (key, value) in pairs(&column) {
        let name = attribute_name(key);
        if name != "cat" && !PACKED_MISC.contains(&name.as_str()) {
            packed.push(format!("{name}-{value}"));
        }
    }
    packed.join("|")
}

pub fn write_conllx(out: &mut String, sentence: &Sentence) {
    for (id, token) in sentence.ids().zip(&sentence.tokens) {
        let is_paninian = token.upos.is_empty() && !token.chunk().is_empty();
        let columns = if is_paninian {
            Columns { coarse_pos: &token.category, feats: &packed_feats(token), ..Columns::default() }
        } else {
            Columns { coarse_pos: &token.upos, feats: &token.feats, ..Columns::default() }
        };
        write_row(out, id, token, columns);
    }
    out.push('\n');
}
