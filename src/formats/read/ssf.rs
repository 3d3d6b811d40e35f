//! Reading Shakti Standard Format (Bharati, Sangal and Sharma, 2007), with arcs between words or between chunks.

use super::attributes::{Attributes, Relation, tag_start};
use super::lines::Line;
use super::{conll, intrachunk};
use crate::error::{Error, Result};
use crate::formats::misc::{self, Key};
use crate::formats::names::{MORPHOLOGY, OTHER_FEATS, misc_key};
use crate::text::entities;
use crate::tree::{Sentence, Token, chunks};

/// Attributes that the tree itself expresses, or that only restate position.
const STRUCTURAL: [&str; 8] = ["af", "drel", "dmrel", "name", "posn", "vpos", "chunkId", "chunkType"];
/// The `af` attribute holds the lemma, the category and the morphology.
const AF_FIELDS: usize = 2 + MORPHOLOGY.len();

const CATEGORIES: [&str; 11] = ["n", "v", "pn", "adj", "adv", "psp", "avy", "num", "nst", "punc", "unk"];

/// Whether a line is a row that no CoNLL table would have.
pub fn is_row(line: &str) -> bool {
    line.split_whitespace().nth(1) == Some("((") || (tag_start(line).is_some() && line.trim_end().ends_with('>'))
}

/// A lemma can hold commas, and a file can add one at the end, so the category decides from which side to count.
fn af_fields(af: &str) -> Vec<&str> {
    if af.split(',').nth(1).is_some_and(|second| CATEGORIES.contains(&second)) {
        return af.split(',').collect();
    }
    let mut fields: Vec<_> = af.rsplitn(AF_FIELDS, ',').collect();
    fields.reverse();
    fields
}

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
    let mut af = af_fields(attributes.get("af")).into_iter();
    token.lemma = af.next().unwrap_or("").to_owned();
    let names = ["cat"].into_iter().chain(MORPHOLOGY);
    conll::unpack(&mut token, names.zip(af));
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

/// A group whose `))` has not yet come.
struct Group<'a> {
    kind: &'a str,
    /// Until the group is closed, its `id` is that of the first word.
    unit: Unit<'a>,
    /// Its own words, and the heads of the groups inside it that have no arc of their own.
    members: Vec<usize>,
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
    /// Groups that are part of a larger one. An arc may still name them.
    inner: Vec<Unit<'a>>,
    /// The outermost first.
    open: Vec<Group<'a>>,
    /// How many `(( SSF` rows are open. They wrap a whole sentence, and are no chunk.
    wrappers: usize,
    /// The kind of each chunk that the file gave no name.
    unnamed: Vec<&'a str>,
}

impl<'a> Rows<'a> {
    fn next_id(&self) -> usize {
        self.sentence.tokens.len() + 1
    }

    fn read(&mut self, line: &'a Line) -> Result<()> {
        let (columns, tag) = line.text.split_at(tag_start(&line.text).unwrap_or(line.text.len()));
        let unit = Unit { id: self.next_id(), line: line.number, attributes: Attributes::read(tag) };
        match fields(columns)[..] {
            [] if tag.is_empty() => {}
            [_, "((", "SSF"] => self.wrappers += 1,
            [_, "((", kind] => self.open.push(Group { kind, unit, members: Vec::new() }),
            ["))"] | [_, "))"] if self.open.is_empty() && self.wrappers > 0 => self.wrappers -= 1,
            ["))"] | [_, "))"] => self.close_group(line.number)?,
            [_, form, pos] => {
                self.sentence.tokens.push(word(&entities::decode(form), pos, &unit.attributes));
                match self.open.last_mut() {
                    Some(group) => group.members.push(unit.id),
                    None => self.units.push(unit),
                }
            }
            _ => return Err(Error::syntax(line.number, "expected an address, a token, a tag and an optional <fs>")),
        }
        Ok(())
    }

    /// The chunk's own name, unless that is a bare number; or else its kind, numbered as the treebank numbers repeats.
    fn name_of(&mut self, group: &Group<'a>) -> String {
        let own = group.unit.attributes.get("name");
        if own.starts_with(char::is_alphabetic) {
            return own.to_owned();
        }
        self.unnamed.push(group.kind);
        match self.unnamed.iter().filter(|&&kind| kind == group.kind).count() {
            1 => group.kind.to_owned(),
            number => format!("{}{number}", group.kind),
        }
    }

    fn close_group(&mut self, line: usize) -> Result<()> {
        let Some(group) = self.open.pop().filter(|group| !group.members.is_empty()) else {
            return Err(Error::syntax(line, "`))` closes no chunk, or one with no word to head it"));
        };
        let name = self.name_of(&group);
        let id = intrachunk::expand(&mut self.sentence, &group.members, &name);
        let unit = Unit { id, ..group.unit };
        copy_other_attributes(self.sentence.token_mut(id), &unit.attributes);
        if let Some(outer) = self.open.last_mut().filter(|_| unit.attributes.relation().is_none()) {
            outer.members.push(id);
            self.inner.push(unit);
        } else {
            self.units.push(unit);
        }
        Ok(())
    }
}

/// Reads a sentence's rows. `opening` is its `<Sentence>` tag, if it has one.
pub fn read(opening: &str, lines: &[Line], gold: bool) -> Result<Sentence> {
    let mut rows = Rows::default();
    for line in lines {
        rows.read(line)?;
    }
    let Rows { mut sentence, units, inner, open, .. } = rows;
    if let Some(group) = open.last() {
        return Err(Error::syntax(group.unit.line, "this chunk is never closed by `))`"));
    }

    let has_arcs_inside_chunks = sentence.tokens.iter().any(|token| token.head.is_some());
    let has_tree = units.len() == 1 || units.iter().any(|unit| unit.attributes.relation().is_some());
    if gold && has_tree {
        link(&mut sentence, &units, &inner)?;
    }
    if has_arcs_inside_chunks {
        let chunk_heads = chunks::chunk_heads(&sentence.heads(), |id| sentence.token(id).is_chunk_head());
        chunks::add_vibhakti(&mut sentence, &chunk_heads);
    }

    let opening = Attributes::read(opening);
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
fn link(sentence: &mut Sentence, units: &[Unit], inner: &[Unit]) -> Result<()> {
    // The treebank marks the sentences that its annotators could not finish. A broken arc there is left blank.
    let unfinished = units.iter().any(|unit| unit.attributes.get("comment") == "probsent");
    for unit in units {
        let token = sentence.token_mut(unit.id);
        let Some(Relation { label, head_name }) = unit.attributes.relation() else {
            let root_label = if token.upos.is_empty() { "main" } else { "root" };
            attach(token, 0, root_label);
            continue;
        };
        if let Some(head) = units.iter().chain(inner).find(|head| head.attributes.get("name") == head_name) {
            attach(token, head.id, label);
        } else if !unfinished {
            return Err(Error::syntax(unit.line, format!("the head `{head_name}` is not named in this sentence")));
        }
    }
    let line_of = |id: usize| units.iter().find(|unit| unit.id >= id).map_or(0, |unit| unit.line);
    conll::check_acyclic(sentence, line_of)
}
