//! Shakti Standard Format (Bharati, Sangal and Sharma, 2007), with arcs between words or between chunks.

use std::fmt::Write;

use super::conll::{self, MORPHOLOGY, or_blank, recase};
use super::lines::Line;
use super::{escape_xml, intrachunk};
use crate::error::{Error, Result};
use crate::tree::{Sentence, Token, pairs};

/// Comments that keep the document's markup before a sentence, and after it.
pub const BEFORE: &str = "ssf_before";
pub const AFTER: &str = "ssf_after";
/// Attributes that the tree itself expresses, or that only restate position.
const STRUCTURAL: [&str; 8] = ["af", "drel", "dmrel", "name", "posn", "vpos", "chunkId", "chunkType"];
/// Holds FEATS that `af` has no place for.
const OTHER_FEATS: &str = "feats";

fn unescape(text: &str) -> String {
    [("&lt;", "<"), ("&gt;", ">"), ("&#39;", "'"), ("&#40;", "("), ("&quot;", "\""), ("&amp;", "&")]
        .into_iter()
        .fold(text.to_owned(), |text, (entity, c)| text.replace(entity, c))
}

/// The attributes of a tag. Released files leave quotes inside values unescaped, so a value ends only
/// at a quote that the next attribute or the tag's end follows.
struct Attributes<'a>(Vec<(&'a str, String)>);

impl<'a> Attributes<'a> {
    fn read(tag: &'a str) -> Self {
        let tag = tag.split(">|<fs").next().unwrap_or(tag).trim_end();
        let (mut found, mut rest) = (Vec::new(), tag.strip_suffix('>').unwrap_or(tag));
        while let Some((before, after)) = rest.split_once('=') {
            let name = before.rsplit(char::is_whitespace).next().unwrap_or(before);
            let quote = after.chars().next().filter(|c| matches!(c, '\'' | '"'));
            let body = &after[usize::from(quote.is_some())..];
            let closes = |&(at, _): &(usize, char)| body[at + 1..].chars().next().is_none_or(char::is_whitespace);
            let end = match quote {
                Some(quote) => body.char_indices().filter(|&(_, c)| c == quote).find(closes).map(|(at, _)| at),
                None => body.find(char::is_whitespace),
            };
            let (value, tail) = body.split_at(end.unwrap_or(body.len()));
            found.push((name, unescape(value).replace('\t', " ")));
            rest = tail;
        }
        Self(found)
    }

    fn get(&self, name: &str) -> &str {
        self.0.iter().find(|pair| pair.0 == name).map_or("", |pair| &pair.1)
    }

    /// The label, and the head's name.
    fn relation(&self) -> Option<(&str, &str)> {
        let relation = [self.get("drel"), self.get("dmrel")].into_iter().find(|relation| !relation.is_empty())?;
        let at = relation
            .trim_end_matches(|c: char| c.is_ascii_digit())
            .trim_end_matches(':')
            .rfind(':')
            .or_else(|| relation.find(':'));
        Some(at.map_or((relation, ""), |at| (&relation[..at], &relation[at + 1..])))
    }

    fn copy_others(&self, token: &mut Token) {
        for (name, value) in self.0.iter().filter(|pair| !STRUCTURAL.contains(&pair.0) && !pair.0.is_empty()) {
            match *name {
                OTHER_FEATS => token.feats.clone_from(value),
                "upos" => token.upos.clone_from(value),
                _ => token.set_misc(&recase(name, true), value),
            }
        }
    }
}

fn word(form: &str, tag: &str, attributes: &Attributes) -> Token {
    let mut token = Token { xpos: if tag == "_" { String::new() } else { tag.to_owned() }, ..Token::new(form) };
    let mut af: Vec<_> = attributes.get("af").rsplitn(8, ',').collect();
    token.lemma = af.pop().unwrap_or("").to_owned();
    conll::unpack(&mut token, ["cat"].into_iter().chain(MORPHOLOGY).zip(af.into_iter().rev()));
    let (role, chunk) = attributes.get("chunkType").split_once(':').unwrap_or(("", attributes.get("chunkId")));
    token.set_misc("ChunkId", chunk);
    token.set_misc("ChunkType", role);
    attributes.copy_others(&mut token);
    token
}

/// Something that an arc can name: a word, or a chunk standing for its head word.
struct Unit<'a> {
    id: usize,
    line: usize,
    attributes: Attributes<'a>,
}

/// Reads the lines from `<Sentence>` up to, not including, `</Sentence>`.
pub fn read(lines: &[Line], gold: bool) -> Result<Sentence> {
    let (mut sentence, mut units) = (Sentence::default(), Vec::new());
    let mut open: Option<(&str, Unit)> = None;
    for Line { text, number, .. } in &lines[1..] {
        let (columns, tag) = text.split_at(text.find("<fs").unwrap_or(text.len()));
        let mut fields: Vec<_> =
            columns.split('\t').map(|field| field.trim_matches(' ')).filter(|field| !field.is_empty()).collect();
        if fields.len() != 3 {
            fields = columns.split_whitespace().collect();
        }
        let unit = Unit { id: sentence.tokens.len() + 1, line: *number, attributes: Attributes::read(tag) };
        match (fields.as_slice(), open.is_some()) {
            ([], _) if tag.is_empty() => {}
            ([_, "((", kind], false) => open = Some((kind, unit)),
            ([_, "((", ..], true) => {
                return Err(Error::syntax(*number, "a chunk opens before the last one is closed by `))`"));
            }
            (["))"], _) => match open.take().filter(|(_, chunk)| chunk.id < unit.id) {
                Some((kind, mut chunk)) => {
                    let name = Some(chunk.attributes.get("name")).filter(|name| !name.is_empty()).unwrap_or(kind);
                    chunk.id = intrachunk::expand(&mut sentence, chunk.id..unit.id, name);
                    chunk.attributes.copy_others(sentence.token_mut(chunk.id));
                    units.push(chunk);
                }
                None => return Err(Error::syntax(*number, "`))` closes no chunk, or an empty one")),
            },
            ([_, form, pos], in_chunk) => {
                sentence.tokens.push(word(&unescape(form), pos, &unit.attributes));
                units.extend((!in_chunk).then_some(unit));
            }
            _ => return Err(Error::syntax(*number, "expected an address, a token, a tag and an optional <fs>")),
        }
    }
    if let Some((_, chunk)) = open {
        return Err(Error::syntax(chunk.line, "this chunk is never closed by `))`"));
    }
    let bracketed = sentence.tokens.iter().any(|token| token.head.is_some());
    if gold && (units.len() == 1 || units.iter().any(|unit| unit.attributes.relation().is_some())) {
        link(&mut sentence, &units)?;
    }
    if bracketed {
        let chunk_heads = crate::tag::chunks::chunk_heads(&sentence.heads(), |id| sentence.token(id).is_chunk_head());
        crate::tag::chunks::add_vibhakti(&mut sentence, &chunk_heads);
    }
    let opening = Attributes::read(&lines[0].text);
    if !opening.get("id").is_empty() {
        sentence.set_comment("sent_id", opening.get("id"));
    }
    Ok(sentence)
}

fn link(sentence: &mut Sentence, units: &[Unit]) -> Result<()> {
    // The treebank marks the sentences that its annotators could not finish. A broken arc there is left blank.
    let unfinished = units.iter().any(|unit| unit.attributes.get("comment") == "probsent");
    for unit in units {
        let root = if sentence.token(unit.id).upos.is_empty() { "main" } else { "root" };
        let (head, label) = match unit.attributes.relation() {
            None => (0, root),
            Some((label, name)) => match units.iter().find(|head| head.attributes.get("name") == name) {
                Some(head) => (head.id, label),
                None if unfinished => continue,
                None => {
                    return Err(Error::syntax(unit.line, format!("the head `{name}` is not named in this sentence")));
                }
            },
        };
        let token = sentence.token_mut(unit.id);
        (token.head, token.label) = (Some(head), label.to_owned());
    }
    conll::check_acyclic(sentence, |id| units.iter().find(|unit| unit.id >= id).map_or(0, |unit| unit.line))
}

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
    attribute(out, "af", &format!("{},{},{}", token.lemma, token.misc("Cat"), af.join(",")));
    attribute(out, "upos", &token.upos);
    if pairs(&token.feats).any(|(name, _)| !MORPHOLOGY.contains(&name)) {
        attribute(out, OTHER_FEATS, &token.feats);
    }
    for (name, value) in
        pairs(&conll::scored_misc(token)).filter(|pair| !matches!(pair.0, "Cat" | "ChunkId" | "ChunkType"))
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
        let (chunk, role) = (token.misc("ChunkId"), token.misc("ChunkType"));
        attribute(out, "chunkId", if token.is_chunk_head() { chunk } else { "" });
        attribute(out, "chunkType", &if role.is_empty() { String::new() } else { format!("{role}:{chunk}") });
        let _ = writeln!(out, " posn='{}'>", id * 10);
    }
}

fn write_chunks(out: &mut String, sentence: &Sentence) {
    let ids: Vec<_> = sentence.ids().collect();
    let chunk_id = |id: usize| sentence.token(id).misc("ChunkId");
    let runs: Vec<_> = ids.chunk_by(|&a, &b| !chunk_id(a).is_empty() && chunk_id(a) == chunk_id(b)).collect();
    let names = unique(runs.iter().map(|run| or_blank(chunk_id(run[0])).to_owned()));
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
                crate::tag::chunks::own_suffix(token.feat("vib")),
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
    out.extend(markup(BEFORE));
    let id = sentence.comment("sent_id").map_or(number.to_string(), escape_xml);
    let _ = writeln!(out, "<Sentence id='{id}'>");
    if chunks {
        write_chunks(out, sentence)
    } else {
        write_words(out, sentence)
    }
    out.push_str("</Sentence>\n\n");
    out.extend(markup(AFTER));
}
