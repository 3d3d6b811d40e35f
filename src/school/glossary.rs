//! What each label, tag and feature means, from data/hindi/glossary.tsv.

use serde::Serialize;

#[derive(Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Meaning"))]
pub struct Entry {
    kind: &'static str,
    name: &'static str,
    en: &'static str,
    hi: &'static str,
    postpositions: &'static str,
    example: &'static str,
}

pub fn entries() -> impl Iterator<Item = Entry> {
    include_str!("../../data/hindi/glossary.tsv").lines().filter_map(|line| {
        match line.split('\t').collect::<Vec<_>>()[..] {
            [kind, name, en, hi, postpositions, example] => Some(Entry { kind, name, en, hi, postpositions, example }),
            _ => None,
        }
    })
}

/// `pattern` may hold any number of `*`.
fn matches(pattern: &str, name: &str) -> bool {
    let Some((start, rest)) = pattern.split_once('*') else { return pattern == name };
    name.strip_prefix(start)
        .is_some_and(|tail| (0..=tail.len()).filter_map(|skip| tail.get(skip..)).any(|tail| matches(rest, tail)))
}

pub fn find(kind: &str, name: &str) -> Option<Entry> {
    entries().find(|entry| entry.kind == kind && matches(entry.name, name))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tree::Scheme;

    #[test]
    fn every_label_and_tag_of_every_shipped_model_is_explained() {
        for language in ["hindi", "telugu", "tamil", "marathi", "urdu"] {
            let bytes = std::fs::read(format!("{}/models/{language}.karaka", env!("CARGO_MANIFEST_DIR"))).unwrap();
            let meta = crate::Parser::new(&bytes).unwrap().model.meta;
            let shown: &[&str] = if meta.scheme == Scheme::Ud { &["upos"] } else { &["xpos", "chunk"] };
            let tags = meta
                .columns
                .iter()
                .filter(|column| shown.contains(&column.name.as_str()))
                .flat_map(|column| &column.values)
                // A few rows of the Telugu treebank have a word in the place of a tag.
                .filter(|tag| tag.chars().all(|c| c.is_ascii_uppercase() || c == '_'));
            let names = meta.labels.iter().map(|label| ("label", label)).chain(tags.map(|tag| ("tag", tag)));
            let missing: Vec<_> = names.filter(|(kind, name)| find(kind, name).is_none()).collect();
            assert!(missing.is_empty(), "{language}: {missing:?}");
        }
    }
}
