//! Reading Shakti Standard Format (Bharati, Sangal and Sharma, 2007), with arcs between words or between chunks.

use super::lines::Line;
use super::{conll, intrachunk};
use crate::error::{Error, Result};
use crate::formats::misc::{self, Key};
use crate::formats::names::{MORPHOLOGY, OTHER_FEATS, recase};
use crate::tree::{Sentence, Token};

/// Attributes that the tree itself expresses, or that only restate position.
const STRUCTURAL: [&str; 8] = ["af", "drel", "dmrel", "name", "posn", "vpos", "chunkId", "chunkType"];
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
                _ => misc::read_pair(token, &recase(name, true), value),
            }
        }
    }
}

fn word(form: &str, tag: &str, attributes: &Attributes) -> Token {
    let mut token =
        Token { xpos: if tag == "_" { String::new() } else { tag.to_owned() }, ..conll::treebank_token(form) };
    let mut af: Vec<_> = attributes.get("af").rsplitn(8, ',').collect();
    token.lemma = af.pop().unwrap_or("").to_owned();
    conll::unpack(&mut token, ["cat"].into_iter().chain(MORPHOLOGY).zip(af.into_iter().rev()));
    let (role, chunk) = attributes.get("chunkType").split_once(':').unwrap_or(("", attributes.get("chunkId")));
    misc::read_pair(&mut token, Key::ChunkId.name(), chunk);
    misc::read_pair(&mut token, Key::ChunkRole.name(), role);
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
        let chunk_heads = crate::tree::chunks::chunk_heads(&sentence.heads(), |id| sentence.token(id).is_chunk_head());
        crate::tree::chunks::add_vibhakti(&mut sentence, &chunk_heads);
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
