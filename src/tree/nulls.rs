//! Turning a released treebank's trees into the trees of text as people type it.

use super::Sentence;

/// MISC key on the child that replaces a NULL: the NULL's tag, `/`, and the child's own label.
pub const HEIR: &str = "NullHeir";
/// MISC key on the other children of a removed NULL.
pub const ORPHAN: &str = "NullOrphan";

fn heir(sentence: &Sentence, null: usize) -> Option<usize> {
    let last = |label: &str| sentence.children(null).rfind(|&id| sentence.token(id).label == label);
    sentence
        .child(null, "ccof")
        .or_else(|| ["k1s", "pof", "k2", "k1"].into_iter().find_map(last))
        .or_else(|| sentence.children(null).rfind(|&id| sentence.token(id).label != "rsym"))
        .or_else(|| sentence.children(null).next_back())
}

/// Removes NULL tokens. One child of each NULL takes its head and label and
/// adopts the others; [`HEIR`] and [`ORPHAN`] record what was done, so that it can be learnt.
pub fn remove(sentence: &mut Sentence) {
    let nulls: Vec<_> = sentence.ids().filter(|&id| sentence.token(id).is_null()).collect();
    for &null in &nulls {
        let gone = sentence.token(null).clone();
        if let Some(promoted) = heir(sentence, null) {
            for child in sentence.children(null).filter(|&id| id != promoted).collect::<Vec<_>>() {
                sentence.token_mut(child).head = Some(promoted);
                sentence.token_mut(child).set_misc(ORPHAN, "Yes");
            }
            let token = sentence.token_mut(promoted);
            let record = format!("{}/{}", gone.xpos, token.label);
            token.set_misc(HEIR, &record);
            (token.head, token.label) = (gone.head, gone.label);
        }
        sentence.token_mut(null).head = None;
    }
    if !nulls.is_empty() {
        sentence.retain(|id, _| !nulls.contains(&id));
    }
}

/// Removes NULL tokens and spelling artefacts, and gives the root its scheme's label.
pub fn to_surface(sentence: &mut Sentence) {
    use unicode_normalization::UnicodeNormalization;
    const ARTEFACTS: [(&str, &str); 3] = [("-JOIN", "-"), ("'1", "'"), ("'2", "'")];
    remove(sentence);
    let scheme = sentence.scheme();
    for token in &mut sentence.tokens {
        if let Some(scheme) = scheme.filter(|_| token.head == Some(0)) {
            token.label = scheme.root_label().to_owned();
        }
        let form =
            ARTEFACTS.iter().find(|(artefact, _)| *artefact == token.form).map_or(&*token.form, |(_, form)| form);
        token.form = form.nfc().collect();
        token.lemma = token.lemma.nfc().collect();
    }
}

/// Drops the record that [`remove`] leaves.
pub fn forget(sentence: &mut Sentence) {
    sentence.tokens.iter_mut().for_each(|token| [HEIR, ORPHAN].into_iter().for_each(|key| token.set_misc(key, "")));
}

/// Rewrites NULL tokens as CoNLL-U empty nodes: the basic tree is the surface one, and DEPS holds the full tree.
pub fn to_empty_nodes(sentence: &mut Sentence) {
    let (mut names, mut words, mut empties) = (vec!["0".to_owned()], 0, 0);
    for token in &sentence.tokens {
        (words, empties) = if token.is_null() { (words, empties + 1) } else { (words + 1, 0) };
        names.push(if empties == 0 { words.to_string() } else { format!("{words}.{empties}") });
    }
    if words == sentence.tokens.len() {
        return;
    }
    let mut rows = Vec::new();
    for (index, token) in sentence.tokens.iter_mut().enumerate() {
        token.deps = format!("{}:{}", names[token.head.unwrap_or(0)], token.label);
        if token.is_null() {
            let row = format!("{}\tNULL\t_\t_\t{}\t_\t_\t_\t{}\t_", names[index + 1], token.xpos, token.deps);
            rows.push((index - rows.len(), row));
        }
    }
    remove(sentence);
    forget(sentence);
    sentence.other_rows = rows;
}
