//! Lemmas as suffix edits: a class says which ending to remove and what to put in its place.

use crate::text::normalize::NUKTA;

/// Cannot occur in a form, since it is the column separator.
const SEPARATOR: char = '\t';

#[cfg(feature = "cli")]
pub fn edit_between(form: &str, lemma: &str) -> String {
    let shared = form.chars().zip(lemma.chars()).take_while(|(a, b)| a == b);
    let stem_length: usize = shared.map(|(c, _)| c.len_utf8()).sum();
    format!("{}{SEPARATOR}{}", &form[stem_length..], &lemma[stem_length..])
}

/// The lemma, if `form` has the ending that `edit` removes and something is left.
pub fn apply(edit: &str, form: &str) -> Option<String> {
    let (remove, add) = edit.split_once(SEPARATOR)?;
    // The treebank's lemmas often drop a nukta, which a reader would take for a misspelling.
    let remove = if add.starts_with(NUKTA) { remove } else { remove.trim_start_matches(NUKTA) };
    let stem = form.strip_suffix(remove)?;
    // A model may have learnt a name such as `&dot;` as the lemma of a mark, which is its own lemma.
    let is_entity = add.starts_with('&') && add.ends_with(';');
    let lemma = if is_entity { form.to_owned() } else { [stem, add].concat() };
    if lemma.is_empty() { None } else { Some(lemma) }
}
