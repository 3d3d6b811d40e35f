//! The mapping of tags, features and labels in data/hindi/ud.tsv.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use crate::text::lists::rows;

type Row = Vec<&'static str>;

/// The rows of each kind, without the field that names it.
static ROWS: LazyLock<BTreeMap<&str, Vec<Row>>> = LazyLock::new(|| {
    let mut kinds: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for row in rows(include_str!("../../../data/hindi/ud.tsv")) {
        kinds.entry(row[0]).or_default().push(row[1..].to_vec());
    }
    kinds
});

fn matches(patterns: &str, text: &str) -> bool {
    patterns
        .split(' ')
        .any(|pattern| pattern.strip_suffix('*').map_or(pattern == text, |start| text.starts_with(start)))
}

/// The field after the keys, in the first row of this kind that matches them.
fn find(kind: &str, keys: &[&str]) -> Option<&'static str> {
    let row = ROWS[kind].iter().find(|row| row.iter().zip(keys).all(|(patterns, key)| matches(patterns, key)))?;
    Some(row[keys.len()])
}

/// `dependent` is an XPOS, or `clause`. A lemma, here and below, is a `lookup_key`.
pub fn relation(label: &str, lemma: &str, dependent: &str) -> &'static str {
    find("word", &[label, lemma]).or_else(|| find("relation", &[label, dependent])).unwrap_or("dep")
}

pub fn upos(relation: &str, xpos: &str) -> &'static str {
    find("tag", &[relation, xpos]).unwrap_or("X")
}

pub fn auxiliary_lemma(stem: &str) -> Option<&'static str> {
    find("auxiliary", &[stem])
}

pub fn features(cue: &str) -> impl Iterator<Item = &'static str> + use<> {
    find("feature", &[cue]).into_iter().flat_map(|list| list.split('|'))
}

pub fn pronoun_type(lemma: &str) -> Option<&'static str> {
    find("type", &[lemma])
}

pub fn keeps(upos: &str, feature: &str) -> bool {
    find("keeps", &[upos]).is_some_and(|kept| matches(kept, feature))
}
