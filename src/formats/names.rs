//! Names and spellings that the readers and the writers share.

/// The treebank's morphological features, in its order.
pub const MORPHOLOGY: [&str; 6] = ["gen", "num", "pers", "case", "vib", "tam"];
/// `chunkId` as the MISC key `ChunkId`, or back.
pub fn recase(name: &str, upper: bool) -> String {
    let mut name = name.to_owned();
    name.get_mut(..1)
        .into_iter()
        .for_each(|first| if upper { first.make_ascii_uppercase() } else { first.make_ascii_lowercase() });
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
