//! The mapping of tags, features and labels in data/hindi/ud.tsv.

use std::sync::LazyLock;

use crate::text::lists::rows;
use crate::tree::Token;
use crate::tree::pairs::pairs;

static ROWS: LazyLock<Vec<Vec<&str>>> = LazyLock::new(|| rows(include_str!("../../../data/hindi/ud.tsv")).collect());

fn matches(pattern: &str, text: &str) -> bool {
    pattern.strip_suffix('*').map_or(pattern == text, |start| text.starts_with(start))
}

/// The fields after the keys, in the first row of this kind that matches them.
fn find(kind: &str, keys: &[&str]) -> &'static [&'static str] {
    let matches_keys = |patterns: &[&str]| patterns.iter().zip(keys).all(|(pattern, key)| matches(pattern, key));
    let row = ROWS.iter().find(|row| row[0] == kind && matches_keys(&row[1..]));
    row.map_or(&[], |row| &row[1 + keys.len()..])
}

/// `dependent` is an XPOS, or `clause`.
pub fn relation(label: &str, dependent: &str) -> &'static str {
    find("relation", &[label, dependent]).first().unwrap_or(&"dep")
}

pub fn upos(xpos: &str) -> &'static str {
    find("tag", &[xpos]).first().unwrap_or(&"X")
}

pub fn features(token: &Token) -> String {
    let own = pairs(&token.feats).flat_map(|(name, value)| find("feature", &[&format!("{name}={value}")]));
    // A tag's row gives its UPOS, then the features that the tag implies.
    let implied = find("tag", &[&token.xpos]).iter().skip(1);
    let mut features: Vec<_> = own.chain(implied).flat_map(|list| list.split('|')).collect();
    features.sort_by_key(|feature| feature.to_lowercase());
    features.dedup_by_key(|feature| feature.split('=').next());
    features.join("|")
}
