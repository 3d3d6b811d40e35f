//! Writing Shakti Standard Format, with arcs between words or between chunks.

use std::fmt::Write;

use crate::formats::escape_xml;
use crate::formats::misc::{self, Key};
use crate::formats::names::{MORPHOLOGY, OTHER_FEATS, SSF_AFTER, SSF_BEFORE, or_blank, recase};
use crate::tree::pairs::pairs;
use crate::tree::{Sentence, Token};

/// `names` with a number on each repeat, as in `NP`, `NP2`.
fn unique(names: impl Iterator<Item = String>) -> Vec<String> {
    let mut taken: Vec<String> = Vec::new();
    for name in names {
        let numbered =
            (1..).map(|n| if n == 1 { name.clone() } else { format!("{name}{n}") }).find(|name| !taken.contains(name));
        taken.extend(numbered);
    }
    taken
}

fn attribute(out: &mut String, name: &str, value: &str) {
    if !value.is_empty() {
        let _ = write!(out, " {name}='{}'", escape_xml(value));
    }
}

/// Writes a word's row up to the attributes that depend on the level.
fn open_word(out: &mut String, address: &str, token: &Token, vib: &str) {
    let af = MORPHOLOGY.map(|name| if name == "vib" { vib } else { token.feat(name) }.replace(',', "，"));
    let form = token.form.replace('&', "&amp;").replace('<', "&lt;").replace("((", "&#40;(");
    let _ = write!(out, "{address}\t{form}\t{}\t<fs", or_blank(&token.xpos));
    attribute(out, "af", &format!("{},{},{}", token.lemma, token.category, af.join(",")));
    attribute(out, "upos", &token.upos);
    if pairs(&token.feats).any(|(name, _)| !MORPHOLOGY.contains(&name)) {
        attribute(out, OTHER_FEATS, &token.feats);
    }
    for (name, value) in
        pairs(&misc::scored_column(token)).filter(|pair| !matches!(pair.0, "Cat" | "ChunkId" | "ChunkType"))
    {
        attribute(out, &recase(name, false).replace(|c: char| !c.is_alphanumeric(), "_"), value);
    }
}

fn relation(out: &mut String, token: &Token, name_of: impl Fn(usize) -> String) {
    if let Some(head) = token.head.filter(|&head| head != 0) {
        attribute(out, "drel", &format!("{}:{}", token.label, name_of(head)));
    }
}

fn write_words(out: &mut String, sentence: &Sentence) {
    let names = unique(sentence.tokens.iter().map(|token| token.form.replace([':', ' '], "_")));
    for (id, token) in sentence.ids().zip(&sentence.tokens) {
        open_word(out, &id.to_string(), token, token.feat("vib"));
        relation(out, token, |head| names[head - 1].clone());
        attribute(out, "name", &names[id - 1]);
        let (chunk, role) = (Key::ChunkId.value(token), Key::ChunkRole.value(token));
        attribute(out, "chunkId", if token.is_chunk_head() { &chunk } else { "" });
        attribute(out, "chunkType", &if role.is_empty() { String::new() } else { format!("{role}:{chunk}") });
        let _ = writeln!(out, " posn='{}'>", id * 10);
    }
}

fn write_chunks(out: &mut String, sentence: &Sentence) {
    let ids: Vec<_> = sentence.ids().collect();
    let chunk_id = |id: usize| Key::ChunkId.value(sentence.token(id));
    let runs: Vec<_> = ids.chunk_by(|&a, &b| !chunk_id(a).is_empty() && chunk_id(a) == chunk_id(b)).collect();
    let names = unique(runs.iter().map(|run| or_blank(&chunk_id(run[0])).to_owned()));
    for (index, run) in runs.iter().enumerate() {
        let outward = |&&id: &&usize| sentence.token(id).head.is_some_and(|head| !run.contains(&head));
        let head = sentence.token(*run.iter().find(outward).unwrap_or(&run[0]));
        let _ = write!(out, "{}\t((\t{}\t<fs", index + 1, names[index].trim_end_matches(|c: char| c.is_ascii_digit()));
        attribute(out, "name", &names[index]);
        relation(out, head, |head| names[runs.iter().position(|run| run.contains(&head)).unwrap_or(0)].clone());
        out.push_str(">\n");
        for (place, &id) in run.iter().enumerate() {
            let token = sentence.token(id);
            open_word(
                out,
                &format!("{}.{}", index + 1, place + 1),
                token,
                crate::tree::chunks::own_suffix(token.feat("vib")),
            );
            let _ = writeln!(out, " posn='{}'>", id * 10);
        }
        out.push_str("\t))\n");
    }
}

/// Writes a sentence with arcs between chunks, or else between words. `number` is its id if it has none.
pub fn write(out: &mut String, sentence: &Sentence, number: usize, chunks: bool) {
    let markup = |name| {
        sentence
            .comments
            .iter()
            .filter_map(move |line| Sentence::comment_value(line, name))
            .flat_map(|line| [line, "\n"])
    };
    out.extend(markup(SSF_BEFORE));
    let id = sentence.comment("sent_id").map_or(number.to_string(), escape_xml);
    let _ = writeln!(out, "<Sentence id='{id}'>");
    if chunks {
        write_chunks(out, sentence)
    } else {
        write_words(out, sentence)
    }
    out.push_str("</Sentence>\n\n");
    out.extend(markup(SSF_AFTER));
}
