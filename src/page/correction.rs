//! What a person has fixed in a sentence, and the fixes that are laid over the parser's result.
//!
//! Arcs in the model's own scheme go into the pipeline as pins, so the rest of the tree is parsed round them.
//! Tags, word groups and the arcs of a converted tree have no such effect, and are applied here.

use serde::{Deserialize, Serialize};

use crate::model::matrix::Matrix;
use crate::parse::mst;
use crate::pipeline::Pin;
use crate::tree::pairs::set_pair;
use crate::tree::{Confusion, Sentence, Token, chunks, shape};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(default, rename_all = "camelCase")]
pub struct Correction {
    /// The tokens that the other fields count. They outlast any change in the tokeniser, and may correct it.
    pub forms: Vec<String>,
    /// Arcs in the model's own scheme.
    pub pins: Vec<Pin>,
    /// Arcs of the UD tree that a Paninian model's parse is converted to.
    pub ud_pins: Vec<Pin>,
    pub words: Vec<WordFix>,
    /// CoNLL-U from the user's file, whose annotation stands.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub source: Option<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
pub struct WordFix {
    pub id: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub xpos: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub upos: Option<String>,
    /// Whether the word belongs to its head's group.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub inside: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub referent: Option<Referent>,
}

/// The word that a pronoun stands for. It is found by its form, so that other sentences can be edited freely.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Referent {
    /// Empty if the passage does not name it.
    pub form: String,
    /// How many words with this form come after it, up to the end of the pronoun's sentence.
    pub nth: usize,
}

/// The type of chunk that a word with this tag heads, given the type that it had under another tag.
fn chunk_kind<'a>(xpos: &str, earlier: &'a str) -> &'a str {
    match xpos {
        "VM" | "VAUX" if earlier.starts_with("VG") => earlier,
        "VM" | "VAUX" => "VGF",
        "JJ" => "JJP",
        "RB" => "RBP",
        "CC" => "CCP",
        "NN" | "NNP" | "PRP" | "NST" => "NP",
        _ => earlier,
    }
}

/// The lemma and morphology were those of a word of another class, so they go.
fn forget_morphology(token: &mut Token) {
    token.lemma.clone_from(&token.form);
    token.feats.clear();
}

impl Correction {
    pub fn word(&self, id: usize) -> Option<&WordFix> {
        self.words.iter().rfind(|fix| fix.id == id)
    }

    /// Applies the treebank's tags and the word groups to a Paninian tree.
    pub fn fix_paninian(&self, sentence: &mut Sentence) {
        let mut kinds: Vec<_> = sentence.tokens.iter().map(|token| token.chunk().to_owned()).collect();
        let mut has_changed = false;
        for (id, token) in (1..).zip(&mut sentence.tokens) {
            let Some(fix) = self.word(id) else { continue };
            has_changed |= fix.inside.is_some();
            if let Some(xpos) = fix.xpos.as_ref().filter(|&xpos| *xpos != token.xpos) {
                token.xpos.clone_from(xpos);
                forget_morphology(token);
                has_changed = true;
            }
            if !token.is_chunk_head() || fix.xpos.is_some() {
                kinds[id - 1] = chunk_kind(&token.xpos, token.chunk()).to_owned();
            }
        }
        if has_changed && sentence.tokens.iter().all(|token| token.chunk_id.is_some()) {
            self.rechunk(sentence, &kinds);
        }
    }

    fn rechunk(&self, sentence: &mut Sentence, kinds: &[String]) {
        let is_head = |id| match self.word(id).and_then(|fix| fix.inside) {
            Some(inside) => !inside,
            None => sentence.token(id).is_chunk_head(),
        };
        let chunk_heads = chunks::chunk_heads(&sentence.heads(), is_head);
        for token in &mut sentence.tokens {
            let own = chunks::own_suffix(token.feat("vib")).to_owned();
            set_pair(&mut token.feats, "vib", &own);
        }
        chunks::name_chunks(sentence, &chunk_heads, |id| &kinds[id - 1]);
        chunks::add_vibhakti(sentence, &chunk_heads);
    }

    pub fn fix_universal_tags(&self, sentence: &mut Sentence) {
        for (id, token) in (1..).zip(&mut sentence.tokens) {
            if let Some(upos) = self.word(id).and_then(|fix| fix.upos.as_ref()).filter(|&upos| *upos != token.upos) {
                token.upos.clone_from(upos);
                forget_morphology(token);
            }
        }
    }

    /// Applies the UD pins. An arc that has to move to leave a tree is a guess, so it gets confusion 1, except that
    /// to hang the root from a word is to choose that word as the root.
    pub fn fix_ud_arcs(&self, sentence: &mut Sentence) {
        let old = sentence.heads();
        let fits = |pin: &&Pin| (1..old.len()).contains(&pin.id) && pin.head < old.len() && pin.head != pin.id;
        let pins: Vec<_> = self.ud_pins.iter().filter(fits).collect();
        if pins.is_empty() {
            return;
        }
        let heads = nearest_tree(&old, &pins);
        for (id, token) in (1..).zip(&mut sentence.tokens) {
            if let Some(pin) = pins.iter().rfind(|pin| pin.id == id && pin.head == heads[id]) {
                token.label.clone_from(&pin.label);
                token.confusion = Some(Confusion::default());
            } else if heads[id] == 0 && pins.iter().any(|pin| old[pin.id] == 0 && pin.head == id) {
                "root".clone_into(&mut token.label);
                token.confusion = Some(Confusion::default());
            } else if heads[id] != old[id] {
                token.label = if heads[id] == 0 { "root" } else { "dep" }.to_owned();
                token.confusion =
                    Some(Confusion { joint: 1.0, head: 1.0, label: 1.0, flagged: true, ..Confusion::default() });
            }
            token.head = Some(heads[id]);
        }
    }
}

/// The tree that has the pins and as many of the `old` arcs as it can. A word that must move takes the nearest
/// word above it, or else one of its own dependents.
fn nearest_tree(old: &[usize], pins: &[&Pin]) -> Vec<usize> {
    const PINNED: f32 = 1e5;
    const KEPT: f32 = 100.0;
    const REVERSED: f32 = 0.5;
    let mut table = Matrix::zeros(old.len(), old.len());
    for (node, &head) in old.iter().enumerate().skip(1) {
        table.row_mut(head)[node] = REVERSED;
    }
    for node in 1..old.len() {
        for (steps, above) in shape::ancestors(old, node).enumerate() {
            table.row_mut(node)[above] = if steps == 0 { KEPT } else { 1.0 + 1.0 / steps as f32 };
        }
    }
    for pin in pins {
        table.row_mut(pin.id)[pin.head] = PINNED;
    }
    mst::best_tree(&table)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tree::testing::{arcs, tree};

    #[test]
    fn a_pin_that_reverses_an_arc_moves_the_other_word_and_doubts_it() {
        let mut sentence = tree("आम/NN/NP/2/nsubj मीठा/JJ/JJP/0/root है/VM/VGF/2/cop");
        let ud_pins = vec![Pin { id: 3, head: 0, label: "root".into() }];
        Correction { ud_pins, ..Correction::default() }.fix_ud_arcs(&mut sentence);
        assert_eq!(arcs(&sentence), "आम>2:nsubj मीठा>3:dep है>0:root");
        assert_eq!(sentence.token(2).confusion.as_ref().unwrap().joint, 1.0);
    }

    #[test]
    fn the_word_that_the_root_is_hung_from_is_the_root_beyond_doubt() {
        let mut sentence = tree("आम/NN/NP/2/nsubj मीठा/JJ/JJP/0/root है/VM/VGF/2/cop");
        let ud_pins = vec![Pin { id: 2, head: 3, label: "xcomp".into() }];
        Correction { ud_pins, ..Correction::default() }.fix_ud_arcs(&mut sentence);
        assert_eq!(arcs(&sentence), "आम>2:nsubj मीठा>3:xcomp है>0:root");
        assert_eq!(sentence.token(3).confusion, Some(Confusion::default()));
    }

    #[test]
    fn any_pin_leaves_a_tree_that_has_it() {
        let mut rng = fastrand::Rng::with_seed(2);
        for _ in 0..300 {
            let old = shape::random_tree(&mut rng, 7);
            let id = rng.usize(1..8);
            let pin = Pin { id, head: (id + rng.usize(1..8)) % 8, label: String::new() };
            let heads = nearest_tree(&old, &[&pin]);
            assert!(shape::is_tree(&heads) && heads[id] == pin.head, "{old:?} {pin:?}");
        }
    }

    #[test]
    fn a_new_tag_and_a_new_group_reach_the_chunks() {
        let mut sentence = tree("लाल/NNP/NP/2/nmod फूल/NN/NP/3/k1 खिला/NN/NP/0/main/0");
        let words = vec![
            WordFix { id: 1, inside: Some(true), ..WordFix::default() },
            WordFix { id: 3, xpos: Some("VM".into()), ..WordFix::default() },
        ];
        Correction { words, ..Correction::default() }.fix_paninian(&mut sentence);
        let names: Vec<_> = sentence.tokens.iter().map(|token| token.chunk_id.as_ref().unwrap().name()).collect();
        assert_eq!(names, ["NP", "NP", "VGF"]);
        assert_eq!(sentence.token(3).feats, "");
    }
}
