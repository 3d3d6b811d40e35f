//! Writing Shakti Standard Format, with arcs between words or between chunks.

use std::fmt::Write;

use crate::formats::escape_xml;
use crate::formats::misc::{self, Key};
use crate::formats::names::{MORPHOLOGY, OTHER_FEATS, SSF_AFTER, SSF_BEFORE, attribute_name, or_blank};
use crate::tree::chunks::own_suffix;
use crate::tree::pairs::pairs;
use crate::tree::{Sentence, Token};

/// The treebank numbers its words 10, 20, 30.
const POSITION_STEP: usize = 10;

/// `names` with a number on each repeat, as in `NP`, `NP2`.
fn unique(names: impl Iterator<Item = String>) -> Vec<String> {
    let mut taken: Vec<String> = Vec::new();
    for name in names {
        let mut numbered = name.clone();
        let mut number = 1;
        while taken.contains(&numbered) {
            number += 1;
            numbered = format!("{name}{number}");
        }
        taken.push(numbered);
    }
    taken
}

fn attribute(out: &mut String, name: &str, value: &str) {
    if !value.is_empty() {
        let _ = write!(out, " {name}='{}'", escape_xml(value));
    }
}

/// The lemma, the category and the morphology, joined by commas. A comma's own lemma is written as the treebank
/// writes it, and a comma in the morphology becomes a full-width one.
fn abbreviated_features(token: &Token, vib: &str) -> String {
    let lemma = if token.lemma == "," { "COMMA" } else { &token.lemma };
    let mut af = format!("{lemma},{}", token.category);
    for name in MORPHOLOGY {
        let value = if name == "vib" { vib } else { token.feat(name) };
        af.push(',');
        af.push_str(&value.replace(',', "，"));
    }
    af
}

/// Writes a word's row up to the attributes that depend on the level.
fn open_word(out: &mut String, address: &str, token: &Token, vib: &str) {
    let form = token.form.replace('&', "&amp;").replace('<', "&lt;").replace("((", "&#40;(");
    let _ = write!(out, "{address}\t{form}\t{}\t<fs", or_blank(&token.xpos));
    attribute(out, "af", &abbreviated_features(token, vib));
    attribute(out, "upos", &token.upos);
    if pairs(&token.feats).any(|(name, _)| !MORPHOLOGY.contains(&name)) {
        attribute(out, OTHER_FEATS, &token.feats);
    }
    for (key, value) in pairs(&misc::scored_column(token)) {
        let is_written_elsewhere = matches!(key, "Cat" | "ChunkId" | "ChunkType");
        if !is_written_elsewhere {
            let name = attribute_name(key).replace(|c: char| !c.is_alphanumeric(), "_");
            attribute(out, &name, value);
        }
    }
}

fn close_word(out: &mut String, id: usize) {
    let _ = writeln!(out, " posn='{}'>", id * POSITION_STEP);
}

fn relation<'a>(out: &mut String, token: &Token, name_of: impl Fn(usize) -> &'a str) {
    if let Some(head) = token.head.filter(|&head| head != 0) {
        attribute(out, "drel", &format!("{}:{}", token.label, name_of(head)));
    }
}

fn write_words(out: &mut String, sentence: &Sentence) {
    let names = unique(sentence.tokens.iter().map(|token| token.form.replace([':', ' '], "_")));
    let name_of = |id: usize| names[id - 1].as_str();
    for (id, token) in sentence.ids().zip(&sentence.tokens) {
        open_word(out, &id.to_string(), token, token.feat("vib"));
        relation(out, token, name_of);
        attribute(out, "name", name_of(id));
        let chunk = Key::ChunkId.value(token);
        if token.is_chunk_head() {
            attribute(out, "chunkId", &chunk);
        }
        if let Some(role) = token.chunk_role {
            attribute(out, "chunkType", &format!("{role}:{chunk}"));
        }
        close_word(out, id);
    }
}

/// The first word of a chunk whose head lies outside it, or else its first word.
fn chunk_head<'a>(sentence: &'a Sentence, chunk: &[usize]) -> &'a Token {
    let mut tokens = chunk.iter().map(|&id| sentence.token(id));
    let outward = tokens.find(|token| token.head.is_some_and(|head| !chunk.contains(&head)));
    outward.unwrap_or(sentence.token(chunk[0]))
}

fn write_chunks(out: &mut String, sentence: &Sentence) {
    let ids: Vec<_> = sentence.ids().collect();
    let chunk_id = |id: usize| Key::ChunkId.value(sentence.token(id));
    let chunks: Vec<_> = ids.chunk_by(|&a, &b| !chunk_id(a).is_empty() && chunk_id(a) == chunk_id(b)).collect();
    let names = unique(chunks.iter().map(|chunk| or_blank(&chunk_id(chunk[0])).to_owned()));
    let name_of_chunk_with = |id: usize| {
        let index = chunks.iter().position(|chunk| chunk.contains(&id)).unwrap_or(0);
        names[index].as_str()
    };
    for (index, chunk) in chunks.iter().enumerate() {
        let address = index + 1;
        let name = &names[index];
        let kind = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let _ = write!(out, "{address}\t((\t{kind}\t<fs");
        attribute(out, "name", name);
        relation(out, chunk_head(sentence, chunk), name_of_chunk_with);
        out.push_str(">\n");
        for (place, &id) in chunk.iter().enumerate() {
            let token = sentence.token(id);
            open_word(out, &format!("{address}.{}", place + 1), token, own_suffix(token.feat("vib")));
            close_word(out, id);
        }
        out.push_str("\t))\n");
    }
}

/// Writes the document's markup that the reader kept in comments called `name`.
fn write_markup(out: &mut String, sentence: &Sentence, name: &str) {
    for comment in &sentence.comments {
        if let Some(markup) = Sentence::comment_value(comment, name) {
            out.extend([markup, "\n"]);
        }
    }
}

/// Writes a sentence with arcs between chunks, or else between words. `number` is its id if it has none.
pub fn write(out: &mut String, sentence: &Sentence, number: usize, chunks: bool) {
    write_markup(out, sentence, SSF_BEFORE);
    let id = sentence.comment("sent_id").map_or(number.to_string(), escape_xml);
    let _ = writeln!(out, "<Sentence id='{id}'>");
    if chunks {
        write_chunks(out, sentence);
    } else {
        write_words(out, sentence);
    }
    out.push_str("</Sentence>\n\n");
    write_markup(out, sentence, SSF_AFTER);
}
