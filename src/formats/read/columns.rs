//! Which columns a table of tokens has, and a row's fields under them.

use crate::tree::Sentence;

pub const CONLL_COLUMNS: usize = 10;
/// CoNLL-U's ten columns, each with the names that a header row may give it.
const NAMES: [&[&str]; CONLL_COLUMNS] = [
    &["ID"],
    &["FORM", "WORD", "TOKEN"],
    &["LEMMA"],
    &["UPOS", "UPOSTAG", "CPOS", "CPOSTAG"],
    &["XPOS", "XPOSTAG", "POS", "POSTAG", "TAG"],
    &["FEATS"],
    &["HEAD"],
    &["DEPREL", "LABEL"],
    &["DEPS", "PHEAD"],
    &["MISC", "PDEPREL"],
];
/// CoNLL-X may stop after DEPREL.
pub const SHORTEST_CONLL: usize = 8;

/// A row's fields as the file spells them. A field that the file lacks is empty.
#[derive(Default)]
pub struct Row<'a> {
    pub id: &'a str,
    pub form: &'a str,
    pub lemma: &'a str,
    pub upos: &'a str,
    pub xpos: &'a str,
    pub feats: &'a str,
    pub head: &'a str,
    pub label: &'a str,
    pub deps: &'a str,
    pub misc: &'a str,
    /// The columns that CoNLL-U does not have, by name.
    pub others: Vec<(&'a str, &'a str)>,
}

impl<'a> Row<'a> {
    pub fn fields(&self) -> [&'a str; 10] {
        [self.id, self.form, self.lemma, self.upos, self.xpos, self.feats, self.head, self.label, self.deps, self.misc]
    }
}

/// The columns' names, in CoNLL-U's spelling where it has one.
#[derive(Clone, PartialEq)]
pub struct Columns(Vec<String>);

impl Default for Columns {
    fn default() -> Self {
        Self::first(CONLL_COLUMNS)
    }
}

fn standard_name(name: &str) -> Option<&'static str> {
    NAMES.iter().find(|names| names.iter().any(|known| known.eq_ignore_ascii_case(name))).map(|names| names[0])
}

/// What lies between a line's tabs.
pub fn cells(line: &str) -> Vec<&str> {
    line.trim_start_matches([' ', '\t']).split('\t').map(|cell| cell.trim_matches(' ')).collect()
}

impl Columns {
    pub fn first(count: usize) -> Self {
        Self(NAMES.iter().take(count).map(|names| names[0].to_owned()).collect())
    }

    pub fn named(names: &str) -> Self {
        let names = if names.contains('\t') { cells(names.trim_end()) } else { names.split_whitespace().collect() };
        Self(names.into_iter().map(|name| standard_name(name).unwrap_or(name).replace([' ', '=', '|'], "_")).collect())
    }

    /// The columns that a header row names, or the `global.columns` comment of CoNLL-U Plus.
    pub fn declared_by(line: &str) -> Option<Self> {
        if let Some(names) = Sentence::comment_value(line.trim(), "global.columns") {
            return Some(Self::named(names));
        }
        // This is asked of every row, and nearly all start with a number.
        if !line.trim_start().starts_with(|c: char| c.is_ascii_alphabetic()) {
            return None;
        }
        let known: Vec<_> = line.split_whitespace().filter_map(standard_name).collect();
        let fewest = if line.contains('\t') { 2 } else { SHORTEST_CONLL };
        (known.contains(&"FORM") && known.len() >= fewest).then(|| Self::named(line))
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// Spaces may stand for tabs when that leaves the right number of fields.
    pub fn row<'a>(&'a self, line: &'a str) -> Option<Row<'a>> {
        let mut fields = cells(line);
        while fields.len() > self.count() && fields.pop_if(|last| last.is_empty()).is_some() {}
        if fields.len() != self.count() {
            fields = line.split_whitespace().collect();
        }
        if fields.len() != self.count() {
            return None;
        }
        let mut row = Row::default();
        for (name, field) in self.0.iter().zip(fields) {
            match name.as_str() {
                "ID" => row.id = field,
                "FORM" => row.form = field,
                "LEMMA" => row.lemma = field,
                "UPOS" => row.upos = field,
                "XPOS" => row.xpos = field,
                "FEATS" => row.feats = field,
                "HEAD" => row.head = field,
                "DEPREL" => row.label = field,
                "DEPS" => row.deps = field,
                "MISC" => row.misc = field,
                other => row.others.push((other, field)),
            }
        }
        Some(row)
    }
}
