//! Turning a released treebank's trees into the trees of text as people type it.

use super::{Heir, Sentence};

/// The child that best stands in for a NULL.
fn heir(sentence: &Sentence, null: usize) -> Option<usize> {
    let last = |label: &str| sentence.children(null).rfind(|&id| sentence.token(id).label == label);
    sentence
        .child(null, "ccof")
        .or_else(|| ["k1s", "pof", "k2", "k1"].into_iter().find_map(last))
        .or_else(|| sentence.children(null).rfind(|&id| sentence.token(id).label != "rsym"))
        .or_else(|| sentence.children(null).next_back())
}

/// Removes NULL tokens. One child of each NULL takes its head and label and adopts the others; the
/// tokens' `heir` and `is_orphan` record what was done, so that it can be learnt.
pub fn remove(sentence: &mut Sentence) {
    let nulls: Vec<_> = sentence.ids().filter(|&id| sentence.token(id).is_null).collect();
    for &null in &nulls {
        let gone = sentence.token(null).clone();
        if let Some(promoted) = heir(sentence, null) {
            let orphans: Vec<_> = sentence.children(null).filter(|&id| id != promoted).collect();
            for id in orphans {
                let orphan = sentence.token_mut(id);
                orphan.head = Some(promoted);
                orphan.is_orphan = true;
            }
            let token = sentence.token_mut(promoted);
            let own_label = std::mem::replace(&mut token.label, gone.label);
            token.heir = Some(Heir { pos: gone.xpos, label: own_label });
            token.head = gone.head;
        }
        sentence.token_mut(null).head = None;
    }
    if !nulls.is_empty() {
        sentence.retain(|id, _| !nulls.contains(&id));
    }
}

/// Removes NULL tokens and spelling artefacts, and gives the root its scheme's label.
#[cfg(feature = "cli")]
pub fn to_surface(sentence: &mut Sentence) {
    use unicode_normalization::UnicodeNormalization;

    remove(sentence);
    let scheme = sentence.scheme();
    for token in &mut sentence.tokens {
        if let (Some(0), Some(scheme)) = (token.head, scheme) {
            token.label = scheme.root_label().to_owned();
        }
        token.form = match token.form.as_str() {
            "-JOIN" => "-".to_owned(),
            "'1" | "'2" => "'".to_owned(),
            form => form.nfc().collect(),
        };
        token.lemma = token.lemma.nfc().collect();
    }
}

/// Drops the record that [`remove`] leaves.
pub fn forget(sentence: &mut Sentence) {
    for token in &mut sentence.tokens {
        token.heir = None;
        token.is_orphan = false;
    }
}
