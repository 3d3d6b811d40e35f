//! Restoring the treebank's NULL tokens, which typed text lacks.
//!
//! Both methods undo [`crate::tree::nulls::to_surface`]: they find the word that stands in for a NULL.

use super::WORD_LISTS;
use crate::model::math::argmax;
use crate::model::matrix::Matrix;
use crate::text::lists::Words;
use crate::tree::{ChunkId, ChunkRole, Heir, Sentence, Token};

named_enum! {
    #[derive(Default)]
    pub enum Recovery ("NULL recovery method") {
        #[default]
        Off = "off",
        /// After Chaitanya, Husain and Mannem (2011).
        Rules = "rules",
        /// Composite labels, after Kukkadapu and Mannem (2013).
        Learnt = "learnt",
    }
}

/// A NULL to insert above `heir`.
pub struct Gap {
    heir: usize,
    pos: String,
    /// The label that the heir takes under the NULL.
    label: String,
    /// The heir's dependents that move to the NULL.
    orphans: Vec<usize>,
}

const IMPERSONAL_CUES: Words = Words::named(WORD_LISTS, "impersonal");

/// The tagger's probability from which a NULL is inserted where the rules see a gap too. Chosen on dev.
const LIKELY_WITH_RULES: f32 = 0.02;
/// The same where the rules see none. Chosen on dev.
const LIKELY_ALONE: f32 = 0.65;
/// The tagger's probability of being no orphan, under which a dependent moves to the NULL.
const STAYS: f32 = 0.7;

fn gap_by_rules(sentence: &Sentence, heir: usize) -> Option<Gap> {
    let token = sentence.token(heir);
    let label_of = |id: usize| sentence.token(id).label.as_str();
    let gap = |pos: &str, label: &str, orphans| Gap { heir, pos: pos.to_owned(), label: label.to_owned(), orphans };

    if token.chunk() == "CCP" {
        let is_subject_clause = token.form == "कि" && token.label == "k1";
        if is_subject_clause && heir > 2 && IMPERSONAL_CUES.contains(&sentence.token(heir - 2).form) {
            return Some(gap("PRP", "rs", Vec::new()));
        }
        return None;
    }

    let conjuncts: Vec<_> = sentence.children(heir).filter(|&id| label_of(id) == "ccof").collect();
    if !conjuncts.is_empty() {
        return Some(gap("CC", "ccof", conjuncts));
    }

    let is_nominal = matches!(token.chunk(), "NP" | "JJP");
    let heads_clause = matches!(token.label.as_str(), "main" | "ccof");
    let has_karaka = sentence.children(heir).any(|id| label_of(id).starts_with('k'));
    if is_nominal && heads_clause && has_karaka {
        let belongs_to_verb = |&id: &usize| sentence.token(id).is_chunk_head() && !label_of(id).starts_with(['r', 'n']);
        return Some(gap("VM", "k1s", sentence.children(heir).filter(belongs_to_verb).collect()));
    }
    None
}

pub fn by_rules(sentence: &Sentence) -> Vec<Gap> {
    sentence.ids().filter_map(|heir| gap_by_rules(sentence, heir)).collect()
}

/// From the tagger's two NULL columns, each as its values and their probabilities. Value 0 is "none" in both.
pub fn learnt(sentence: &Sentence, (values, heirs): (&[String], Matrix), orphans: &Matrix) -> Vec<Gap> {
    let mut gaps = Vec::new();
    for heir in sentence.ids() {
        let least = if gap_by_rules(sentence, heir).is_some() { LIKELY_WITH_RULES } else { LIKELY_ALONE };
        let row = heirs.row(heir);
        let is_likely = row.len() > 1 && 1.0 - row[0] >= least;
        if !is_likely {
            continue;
        }
        let likeliest = &values[1 + argmax(&row[1..])];
        let Some(Heir { pos, label }) = Heir::from_name(likeliest) else { continue };
        let moves = |&id: &usize| orphans.row(id)[0] < STAYS || (pos == "CC" && sentence.token(id).label == "ccof");
        gaps.push(Gap { heir, orphans: sentence.children(heir).filter(moves).collect(), pos, label });
    }
    gaps
}

/// The subtree of `head` without NULLs and punctuation.
fn words_under(sentence: &Sentence, head: usize) -> impl DoubleEndedIterator<Item = usize> {
    let is_word = |&id: &usize| !sentence.token(id).is_null && !sentence.token(id).is_punctuation();
    sentence.subtree(head).into_iter().filter(is_word)
}

impl Gap {
    /// The token that the NULL goes before: a conjunction before its last conjunct, a verb at the end of its
    /// clause, anything else at the start of its head's.
    fn next_token(&self, sentence: &Sentence) -> Option<usize> {
        match self.pos.as_str() {
            "CC" => {
                let last_conjunct = self.orphans.iter().copied().rfind(|&id| sentence.token(id).label == "ccof")?;
                words_under(sentence, last_conjunct).next()
            }
            "VM" => words_under(sentence, self.heir).next_back().map(|last| last + 1),
            _ => {
                let head = sentence.token(self.heir).head.filter(|&head| head != 0)?;
                words_under(sentence, head).next()
            }
        }
    }

    fn chunk_id(&self, sentence: &Sentence) -> ChunkId {
        let kind = match self.pos.as_str() {
            "CC" => "CCP",
            "VM" => "VGF",
            _ => "NP",
        };
        let chunk_ids = sentence.tokens.iter().filter_map(|token| token.chunk_id.as_ref());
        let earlier = chunk_ids.filter(|other| other.of_null && other.kind == kind).count();
        ChunkId { of_null: true, ..ChunkId::after(earlier, kind) }
    }

    /// Adds the NULL as the sentence's last token and returns its id. It takes over the heir's arc and scores.
    fn append_null(self, sentence: &mut Sentence) -> usize {
        let id = sentence.tokens.len() + 1;
        let chunk_id = self.chunk_id(sentence);
        let heir = sentence.token_mut(self.heir);
        let null = Token {
            xpos: self.pos,
            head: heir.head.replace(id),
            label: std::mem::replace(&mut heir.label, self.label),
            confusion: heir.confusion.clone(),
            chunk_id: Some(chunk_id),
            chunk_role: Some(ChunkRole::Head),
            is_null: true,
            ..Token::new("NULL")
        };
        if let Some(confusion) = &mut heir.confusion {
            confusion.heads.clear();
            confusion.labels.clear();
        }
        for orphan in self.orphans {
            sentence.token_mut(orphan).head = Some(id);
        }
        sentence.tokens.push(null);
        id
    }
}

/// Inserts a NULL token for each gap.
pub fn insert(sentence: &mut Sentence, gaps: Vec<Gap>) {
    // Words take the even places, which leaves an odd one before each for NULLs.
    let mut places: Vec<_> = sentence.ids().map(|id| (2 * id, id)).collect();
    for gap in gaps {
        let next_token = gap.next_token(sentence).unwrap_or(gap.heir + 1);
        let null = gap.append_null(sentence);
        places.push((2 * next_token - 1, null));
    }
    places.sort_unstable();
    let order: Vec<_> = places.into_iter().map(|(_, id)| id).collect();
    sentence.select(&order);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tree::nulls::to_surface;
    use crate::tree::testing::{arcs, tree};

    #[test]
    fn rules_restore_the_nulls_that_surface_trees_lose() {
        for words in [
            "वह/PRP/NP/2/k1 आया/VM/VGF/3/ccof NULL/CC/CCP/0/main मैं/PRP/NP/5/k1 गया/VM/VGF/3/ccof",
            "नाम/NN/NP/3/k1 छोटा/JJ/JJP/3/k1s NULL/VM/VGF/0/main",
            "NULL/PRP/NP/3/k1 मालूम/JJ/JJP/3/k1s हो/VM/VGF/0/main कि/CC/CCP/1/rs आया/VM/VGF/4/ccof",
        ] {
            let mut sentence = tree(words);
            to_surface(&mut sentence);
            let gaps = by_rules(&sentence);
            insert(&mut sentence, gaps);
            assert_eq!(arcs(&sentence), arcs(&tree(words)));
        }
    }
}
