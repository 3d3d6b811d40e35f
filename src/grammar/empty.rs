//! Restoring the treebank's NULL tokens, which typed text lacks.
//!
//! Both methods undo [`crate::tree::nulls::to_surface`]: they find the word that stands in for a NULL.

use crate::model::math::argmax;
use crate::model::matrix::Matrix;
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

const CUES: [&str; 9] = ["गौरतलब", "उल्लेखनीय", "मालूम", "ज्ञात", "ज्ञातव्य", "जाहिर", "विदित", "स्पष्ट", "काबिलेगौर"];
/// The tagger's probability from which a NULL is inserted, where the rules see a gap too and where they do not.
/// Both were chosen on dev.
const LIKELY: [f32; 2] = [0.02, 0.65];

pub fn by_rules(sentence: &Sentence) -> Vec<Gap> {
    let gap = |heir: usize| {
        let (token, label_of) = (sentence.token(heir), |id: usize| sentence.token(id).label.as_str());
        let with =
            |test: &dyn Fn(&str) -> bool| sentence.children(heir).filter(|&id| test(label_of(id))).collect::<Vec<_>>();
        let (conjuncts, karakas) = (with(&|label| label == "ccof"), with(&|label| label.starts_with('k')));
        let after_cue = heir > 2 && CUES.contains(&sentence.token(heir - 2).form.as_str());
        let (pos, label, orphans) = match token.chunk() {
            "CCP" if token.form == "कि" && token.label == "k1" && after_cue => ("PRP", "rs", Vec::new()),
            "CCP" => return None,
            _ if !conjuncts.is_empty() => ("CC", "ccof", conjuncts),
            "NP" | "JJP" if matches!(token.label.as_str(), "main" | "ccof") && !karakas.is_empty() => (
                "VM",
                "k1s",
                sentence
                    .children(heir)
                    .filter(|&id| sentence.token(id).is_chunk_head() && !label_of(id).starts_with(['r', 'n']))
                    .collect(),
            ),
            _ => return None,
        };
        Some(Gap { heir, pos: pos.to_owned(), label: label.to_owned(), orphans })
    };
    sentence.ids().filter_map(gap).collect()
}

/// From the tagger's two NULL columns, each as its values and their probabilities. Value 0 is "none" in both.
pub fn learnt(sentence: &Sentence, (values, heirs): (&[String], Matrix), orphans: &Matrix) -> Vec<Gap> {
    let suspected = by_rules(sentence);
    let gap = |heir: usize| {
        let least = LIKELY[usize::from(suspected.iter().all(|gap| gap.heir != heir))];
        let row = Some(heirs.row(heir)).filter(|row| row.len() > 1 && 1.0 - row[0] >= least)?;
        let Heir { pos, label } = Heir::from_name(&values[1 + argmax(&row[1..])])?;
        let moves = |&id: &usize| orphans.row(id)[0] < 0.7 || (pos == "CC" && sentence.token(id).label == "ccof");
        Some(Gap { heir, orphans: sentence.children(heir).filter(moves).collect(), pos, label })
    };
    sentence.ids().filter_map(gap).collect()
}

/// Inserts a NULL token for each gap: a conjunction before its last conjunct, a verb at the end of its
/// clause, anything else at the start of its head's.
pub fn insert(sentence: &mut Sentence, gaps: Vec<Gap>) {
    let mut places: Vec<_> = sentence.ids().map(|id| (2 * id, id)).collect();
    for Gap { heir, pos, label, orphans } in gaps {
        let words = |head: usize| {
            sentence
                .subtree(head)
                .into_iter()
                .filter(|&id| !sentence.token(id).is_null && !sentence.token(id).is_punctuation())
        };
        let last_conjunct = orphans.iter().copied().rfind(|&id| sentence.token(id).label == "ccof");
        let (before, chunk) = match pos.as_str() {
            "CC" => (last_conjunct.and_then(|id| words(id).next()), "CCP"),
            "VM" => (words(heir).next_back().map(|id| id + 1), "VGF"),
            _ => (sentence.token(heir).head.filter(|&head| head != 0).and_then(|head| words(head).next()), "NP"),
        };
        let id = sentence.tokens.len() + 1;
        let token = sentence.token_mut(heir);
        let mut null = Token {
            xpos: pos,
            head: token.head.replace(id),
            label: std::mem::replace(&mut token.label, label),
            is_null: true,
            ..Token::new("NULL")
        };
        null.confusion.clone_from(&token.confusion);
        token.confusion.iter_mut().for_each(|confusion| (confusion.heads, confusion.labels) = Default::default());
        let chunk_ids = sentence.tokens.iter().filter_map(|token| token.chunk_id.as_ref());
        let earlier = chunk_ids.filter(|other| other.of_null && other.kind == chunk).count();
        null.chunk_id = Some(ChunkId { of_null: true, ..ChunkId::after(earlier, chunk) });
        null.chunk_role = Some(ChunkRole::Head);
        orphans.into_iter().for_each(|orphan| sentence.token_mut(orphan).head = Some(id));
        sentence.tokens.push(null);
        places.push((2 * before.unwrap_or(heir + 1) - 1, id));
    }
    places.sort_unstable();
    sentence.select(&places.into_iter().map(|(_, id)| id).collect::<Vec<_>>());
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
