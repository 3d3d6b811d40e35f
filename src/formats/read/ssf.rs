//! Reading Shakti Standard Format (Bharati, Sangal and Sharma, 2007), with arcs between words or between chunks.

use super::attributes::{Attributes, Relation, unescape};
use super::lines::Line;
use super::{conll, intrachunk};
use crate::error::{Error, Result};
use crate::formats::misc::{self, Key};
use crate::formats::names::{MORPHOLOGY, OTHER_FEATS, misc_key};
use crate::tree::{Sentence, Token, chunks};

/// Attributes that the tree itself expresses, or that only restate position.
const STRUCTURAL: [&str; 8] = ["af", "drel", "dmrel", "name", "posn", "vpos", "chunkId", "chunkType"];
/// The `af` attribute holds the lemma, the category and the morphology.
const AF_FIELDS: usize = 2 + MORPHOLOGY.len();

fn copy_other_attributes(token: &mut Token, attributes: &Attributes) {
    for (name, value) in attributes.iter() {
        match name {
            _ if name.is_empty() || STRUCTURAL.contains(&name) => {}
            OTHER_FEATS => value.clone_into(&mut token.feats),
            "upos" => value.clone_into(&mut token.upos),
            _ => misc::read_pair(token, &misc_key(name), value),
        }
    }
}

fn word(form: &str, pos: &str, attributes: &Attributes) -> Token {
    let mut token = Token { xpos: conll::unblank(pos).to_owned(), ..conll::treebank_token(form) };
    // Split from the right, because the lemma can hold commas.
    let mut af: Vec<_> = attributes.get("af").rsplitn(AF_FIELDS, ',').collect();
    token.lemma = af.pop().unwrap_or("").to_owned();
    let names = ["cat"].into_iter().chain(MORPHOLOGY);
    conll::unpack(&mut token, names.zip(af.into_iter().rev()));
    let (role, chunk) = attributes.get("chunkType").split_once(':').unwrap_or(("", attributes.get("chunkId")));
    misc::read_pair(&mut token, Key::ChunkId.name(), chunk);
    misc::read_pair(&mut token, Key::ChunkRole.name(), role);
    copy_other_attributes(&mut token, attributes);
    token
}

/// Something that an arc can name: a word, or a chunk standing for its head word.
struct Unit<'a> {
    id: usize,
    line: usize,
    attributes: Attributes<'a>,
}

struct OpenChunk<'a> {
    kind: &'a str,
    /// Until the chunk is closed, its `id` is that of the first word.
    unit: Unit<'a>,
}

/// A row's address, token and tag. Spaces may stand for tabs.
fn fields(columns: &str) -> Vec<&str> {
    let trimmed = columns.split('\t').map(|field| field.trim_matches(' '));
    let by_tab: Vec<_> = trimmed.filter(|field| !field.is_empty()).collect();
    if by_tab.len() == 3 { by_tab } else { columns.split_whitespace().collect() }
}

/// What the rows read so far have given. Arcs between units wait until every name is known.
#[derive(Default)]
struct Rows<'a> {
    sentence: Sentence,
    units: Vec<Unit<'a>>,
    open: Option<OpenChunk<'a>>,
}

impl<'a> Rows<'a> {
    fn next_id(&self) -> usize {
        self.sentence.tokens.len() + 1
    }

    fn read(&mut self, line: &'a Line) -> Result<()> {
        let (columns, tag) = line.text.split_at(line.text.find("<fs").unwrap_or(line.text.len()));
        let unit = Unit { id: self.next_id(), line: line.number, attributes: Attributes::read(tag) };
        match fields(columns)[..] {
            [] if tag.is_empty() => {}
            [_, "((", ..] if self.open.is_some() => {
                return Err(Error::syntax(line.number, "a chunk opens before the last one is closed by `))`"));
            }
            [_, "((", kind] => self.open = Some(OpenChunk { kind, unit }),
            ["))"] => self.close_chunk(line.number)?,
            [_, form, pos] => {
                self.sentence.tokens.push(word(&unescape(form), pos, &unit.attributes));
                if self.open.is_none() {
                    self.units.push(unit);
                }
            }
            _ => return Err(Error::syntax(line.number, "expected an address, a token, a tag and an optional <fs>")),
        }
        Ok(())
    }

    fn close_chunk(&mut self, line: usize) -> Result<()> {
        let end = self.next_id();
        let Some(OpenChunk { kind, mut unit }) = self.open.take().filter(|chunk| chunk.unit.id < end) else {
            return Err(Error::syntax(line, "`))` closes no chunk, or an empty one"));
        };
        let name = match unit.attributes.get("name") {
            "" => kind,
            name => name,
        };
        unit.id = intrachunk::expand(&mut self.sentence, unit.id..end, name);
        copy_other_attributes(self.sentence.token_mut(unit.id), &unit.attributes);
        self.units.push(unit);
        Ok(())
    }
}

/// Reads the lines from `<Sentence>` up to, not including, `</Sentence>`.
pub fn read(lines: &[Line], gold: bool) -> Result<Sentence> {
    let mut rows = Rows::default();
    for line in &lines[1..] {
        rows.read(line)?;
    }
    let Rows { mut sentence, units, open } = rows;
    if let Some(chunk) = open {
        return Err(Error::syntax(chunk.unit.line, "this chunk is never closed by `))`"));
    }

    let has_arcs_inside_chunks = sentence.tokens.iter().any(|token| token.head.is_some());
    let has_tree = units.len() == 1 || units.iter().any(|unit| unit.attributes.relation().is_some());
    if gold && has_tree {
        link(&mut sentence, &units)?;
    }
    if has_arcs_inside_chunks {
        let chunk_heads = chunks::chunk_heads(&sentence.heads(), |id| sentence.token(id).is_chunk_head());
        chunks::add_vibhakti(&mut sentence, &chunk_heads);
    }

    let opening = Attributes::read(&lines[0].text);
    let id = opening.get("id");
    if !id.is_empty() {
        sentence.set_comment("sent_id", id);
    }
    Ok(sentence)
}

fn attach(token: &mut Token, head: usize, label: &str) {
    token.head = Some(head);
    token.label = label.to_owned();
}

/// Gives each unit the head that its relation names, or else the root.
fn link(sentence: &mut Sentence, units: &[Unit]) -> Result<()> {
    // The treebank marks the sentences that its annotators could not finish. A broken arc there is left blank.
    let unfinished = units.iter().any(|unit| unit.attributes.get("comment") == "probsent");
    for unit in units {
        let token = sentence.token_mut(unit.id);
        let Some(Relation { label, head_name }) = unit.attributes.relation() else {
            let root_label = if token.upos.is_empty() { "main" } else { "root" };
            attach(token, 0, root_label);
            continue;
        };
        if let Some(head) = units.iter().find(|head| head.attributes.get("name") == head_name) {
            attach(token, head.id, label);
        } else if !unfinished {
            return Err(Error::syntax(unit.line, format!("the head `{head_name}` is not named in this sentence")));
        }
    }
    let line_of = |id: usize| units.iter().find(|unit| unit.id >= id).map_or(0, |unit| unit.line);
    conll::check_acyclic(sentence, line_of)
}
