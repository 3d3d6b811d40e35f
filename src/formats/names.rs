//! Names and spellings that the readers and the writers share.

/// The treebank's morphological features, in its order.
pub const MORPHOLOGY: [&str; 6] = ["gen", "num", "pers", "case", "vib", "tam"];

/// The treebank's attribute `chunkId` as the MISC key `ChunkId`.
pub fn misc_key(attribute: &str) -> String {
    recase_first(attribute, str::make_ascii_uppercase)
}

/// The MISC key `ChunkId` as the treebank's attribute `chunkId`.
pub fn attribute_name(key: &str) -> String {
    recase_first(key, str::make_ascii_lowercase)
}

fn recase_first(name: &str, recase: impl Fn(&mut str)) -> String {
    let mut name = name.to_owned();
    if let Some(first) = name.get_mut(..1) {
        recase(first);
    }
    name
}

pub fn or_blank(field: &str) -> &str {
    if field.is_empty() { "_" } else { field }
}

/// Comments that keep an SSF document's markup before a sentence, and after it.
pub const SSF_BEFORE: &str = "ssf_before";
pub const SSF_AFTER: &str = "ssf_after";
/// The SSF attribute for FEATS that `af` has no place for.
pub const OTHER_FEATS: &str = "feats";
