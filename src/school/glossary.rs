//! The name and meaning of each label, tag and chunk type, from the tables in data/hindi/glossary.

use std::sync::LazyLock;

use serde::Serialize;

use super::term::Term;
use crate::text::lists::rows;
use crate::tree::Scheme;

named_enum! {
    /// What a code names.
    pub enum CodeKind ("kind of code") {
        Label = "label",
        /// The part of speech that a tree shows: the universal one in UD, else the treebank's.
        Tag = "tag",
        Chunk = "chunk",
    }
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Meaning"))]
pub struct Entry {
    pub scheme: Scheme,
    pub kind: CodeKind,
    pub code: &'static str,
    /// Short enough to stand on a tree, and distinct within the scheme and kind.
    pub name: Term,
    pub meaning: Term,
    /// The usual Hindi ones, separated by commas; empty if there are none.
    pub postpositions: &'static str,
    /// A Hindi sentence with square brackets round the word or words in question; may be empty.
    pub example: &'static str,
}

/// Conversion to UD keeps a tree's chunks, so both schemes have these.
const CHUNKS: &str = include_str!("../../data/hindi/glossary/chunks.tsv");

const TABLES: [(Scheme, CodeKind, &str); 6] = [
    (Scheme::Paninian, CodeKind::Label, include_str!("../../data/hindi/glossary/paninian-labels.tsv")),
    (Scheme::Paninian, CodeKind::Tag, include_str!("../../data/hindi/glossary/paninian-tags.tsv")),
    (Scheme::Paninian, CodeKind::Chunk, CHUNKS),
    (Scheme::Ud, CodeKind::Label, include_str!("../../data/hindi/glossary/ud-labels.tsv")),
    (Scheme::Ud, CodeKind::Tag, include_str!("../../data/hindi/glossary/ud-tags.tsv")),
    (Scheme::Ud, CodeKind::Chunk, CHUNKS),
];

static ENTRIES: LazyLock<Vec<Entry>> = LazyLock::new(|| {
    let mut entries = Vec::new();
    for (scheme, kind, table) in TABLES {
        entries.extend(rows(table).filter_map(|row| Entry::from_row(scheme, kind, &row)));
    }
    entries
});

impl Entry {
    fn from_row(scheme: Scheme, kind: CodeKind, row: &[&'static str]) -> Option<Self> {
        let &[code, name_en, name_hi, meaning_en, meaning_hi, postpositions, example] = row else { return None };
        let name = Term::new(name_en, name_hi);
        let meaning = Term::new(meaning_en, meaning_hi);
        Some(Self { scheme, kind, code, name, meaning, postpositions, example })
    }
}

/// Within a scheme and kind, what a class needs most often comes first.
pub fn entries() -> &'static [Entry] {
    &ENTRIES
}

#[cfg(any(feature = "wasm", test))]
pub fn find(scheme: Scheme, kind: CodeKind, code: &str) -> Option<&'static Entry> {
    entries().iter().find(|entry| entry.scheme == scheme && entry.kind == kind && entry.code == code)
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::pipeline::Parser;
    use crate::pipeline::options::Options;
    use crate::tree::{Sentence, Token};

    const UD_RELATIONS: &str = "acl advcl advmod amod appos aux case cc ccomp clf compound conj cop csubj dep det \
        discourse dislocated expl fixed flat goeswith iobj list mark nmod nsubj nummod obj obl orphan parataxis punct \
        reparandum root vocative xcomp";
    const UD_TAGS: &str = "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X";
    /// The subtypes that the conversion's code gives and its table does not.
    const PASSIVES: [&str; 3] = ["aux:pass", "nsubj:pass", "csubj:pass"];
    const KARAKAS: &str = "k1 k1s k2 k2g k2p k2s k3 k4 k4a k5 k7 k7a k7p k7t pk1 jk1 mk1 r6 rad";
    const MOST_NAME_CHARACTERS: usize = 18;
    const MOST_NAME_WORDS: usize = 3;

    #[track_caller]
    fn assert_explained<'a>(scheme: Scheme, kind: CodeKind, codes: impl Iterator<Item = &'a str>) {
        let codes: Vec<_> = codes.collect();
        let missing: Vec<_> = codes.iter().filter(|code| find(scheme, kind, code).is_none()).collect();
        assert!(!codes.is_empty() && missing.is_empty(), "{scheme} {kind}: {missing:?} of {}", codes.len());
    }

    #[test]
    fn every_row_is_read() {
        let written: usize = TABLES.iter().map(|(_, _, table)| rows(table).count()).sum();
        assert_eq!(entries().len(), written);
    }

    #[test]
    fn every_label_tag_and_chunk_type_of_every_shipped_model_is_explained() {
        // A few rows of the Telugu treebank have a word in the place of a chunk type.
        let is_code = |value: &&str| value.chars().all(|c| c.is_ascii_uppercase() || c == '_');
        for language in ["hindi", "telugu", "tamil", "marathi", "urdu"] {
            let bytes = std::fs::read(format!("{}/models/{language}.karaka", env!("CARGO_MANIFEST_DIR"))).unwrap();
            let meta = Parser::new(&bytes).unwrap().model.meta;
            let column = |name: &str| meta.columns.iter().find(|column| column.name == name);
            let tags = column("upos").or(column("xpos")).unwrap();
            assert_explained(meta.scheme, CodeKind::Label, meta.labels.iter().map(String::as_str));
            assert_explained(meta.scheme, CodeKind::Tag, tags.values.iter().map(String::as_str));
            if let Some(chunks) = column("chunk") {
                let types = chunks.values.iter().map(String::as_str).filter(is_code);
                assert_explained(meta.scheme, CodeKind::Chunk, types);
            }
        }
    }

    #[test]
    fn all_of_ud_and_all_that_the_conversion_gives_is_explained() {
        let conversion = include_str!("../../data/hindi/ud.tsv");
        let given =
            |kind, column: usize| rows(conversion).filter(move |row| row[0] == kind).map(move |row| row[column]);
        let relations = UD_RELATIONS.split(' ').chain(given("relation", 3)).chain(PASSIVES);
        assert_explained(Scheme::Ud, CodeKind::Label, relations);
        assert_explained(Scheme::Ud, CodeKind::Tag, UD_TAGS.split(' ').chain(given("tag", 3)));
    }

    #[test]
    fn no_code_or_name_is_repeated_within_a_scheme_and_kind() {
        let mut seen = BTreeSet::new();
        for entry in entries() {
            for (field, text) in [("code", entry.code), ("en", &entry.name.en), ("hi", &entry.name.hi)] {
                assert!(seen.insert((entry.scheme, entry.kind, field, text)), "{text} is repeated by {}", entry.code);
            }
        }
    }

    #[test]
    fn names_fit_on_a_tree() {
        for Entry { name, .. } in entries() {
            assert!(name.en.chars().count() <= MOST_NAME_CHARACTERS, "{name:?}");
            assert_eq!(name.en, name.en.to_lowercase());
            for text in [&name.en, &name.hi] {
                assert!((1..=MOST_NAME_WORDS).contains(&text.split_whitespace().count()), "{name:?}");
            }
        }
    }

    #[test]
    fn every_karaka_has_an_example() {
        for code in KARAKAS.split(' ') {
            assert_ne!(find(Scheme::Paninian, CodeKind::Label, code).unwrap().example, "", "{code}");
        }
    }

    /// The code that the tokens numbered `marked` have, if they are one phrase, one word or one whole chunk.
    fn code_of<'a>(sentence: &'a Sentence, marked: &[usize], kind: CodeKind) -> Option<&'a str> {
        let hangs_outside = |token: &&Token| token.head.is_some_and(|head| !marked.contains(&head));
        let heads: Vec<_> = marked.iter().map(|&id| sentence.token(id)).filter(hangs_outside).collect();
        let [head] = heads[..] else { return None };
        let chunk: Vec<_> = sentence.ids().filter(|&id| sentence.token(id).chunk_id == head.chunk_id).collect();
        match kind {
            CodeKind::Label => Some(&head.label),
            CodeKind::Tag if marked.len() == 1 => Some(head.shown_pos()),
            CodeKind::Chunk if marked == chunk => Some(head.chunk()),
            _ => None,
        }
    }

    #[test]
    fn every_example_parses_as_it_claims() {
        let parser = Parser::hindi();
        let mut misses = Vec::new();
        for entry in entries().iter().filter(|entry| !entry.example.is_empty()) {
            let (before, rest) = entry.example.split_once('[').unwrap();
            let (inside, after) = rest.split_once(']').unwrap();
            let options = Options::default().with("scheme", entry.scheme.name()).unwrap();
            let sentence = parser.trees(&format!("{before}{inside}{after}"), &options).unwrap().remove(0);
            let brackets = before.len()..before.len() + inside.len();
            let marked: Vec<_> =
                sentence.ids().filter(|&id| brackets.contains(&sentence.token(id).span.start)).collect();
            let found = code_of(&sentence, &marked, entry.kind);
            if found != Some(entry.code) {
                misses.push(format!("{} {}: {} gives {found:?}", entry.scheme, entry.code, entry.example));
            }
        }
        assert!(misses.is_empty(), "{}", misses.join("\n"));
    }
}
