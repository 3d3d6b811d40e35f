//! The construction behind a non-projective arc, in the classes of Mannem, Chaudhry and Bharati (2009).

use super::WORD_LISTS;
use crate::text::lists::Words;
use crate::tree::{Sentence, shape};

const PAIRED_CONNECTIVES: Words = Words::named(WORD_LISTS, "paired");

named_enum! {
    /// `karaka stats` lists the constructions in this order.
    pub enum Construction ("construction") {
        RelativeCorrelative = "relative-correlative",
        ExtraposedRelative = "extraposed-relative",
        IntraClausal = "intra-clausal",
        PairedConnectives = "paired-connectives",
        KiComplement = "ki-complement",
        SplitGenitive = "split-genitive",
        SplitCoordination = "split-coordination",
        SharedArgument = "shared-argument",
        Other = "other",
    }
}

/// `None` if the arc into `id` is projective. `heads` are the sentence's.
pub fn construction(sentence: &Sentence, heads: &[usize], id: usize) -> Option<Construction> {
    let intruder = sentence.token(shape::gap(heads, id).next()?);
    let token = sentence.token(id);
    let head = sentence.token(heads[id]);
    let label = token.label.as_str();

    let construction = if label.ends_with("relc") && (id < heads[id] || head.xpos == "PRP") {
        Construction::RelativeCorrelative
    } else if label.ends_with("relc") || label == "acl:relcl" {
        Construction::ExtraposedRelative
    } else if token.form == "कि" {
        Construction::KiComplement
    } else if PAIRED_CONNECTIVES.contains(&token.form) || PAIRED_CONNECTIVES.contains(&head.form) {
        Construction::PairedConnectives
    } else if label.starts_with("r6") {
        Construction::SplitGenitive
    } else if matches!(label, "ccof" | "conj") {
        Construction::SplitCoordination
    } else if matches!(head.chunk(), "VGNF" | "VGNN") && intruder.label != "rsym" {
        Construction::SharedArgument
    } else if head.chunk() != "CCP" && !token.is_punctuation() && label != "fragof" {
        Construction::IntraClausal
    } else {
        Construction::Other
    };
    Some(construction)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tree::testing::tree;

    #[test]
    fn a_relative_clause_after_the_verb_is_extraposed() {
        let sentence = tree("लड़का/NN/NP/2/k1 आया/VM/VGF/0/main जो/PRP/NP/4/k1 गाता/VM/VGF/1/nmod__relc");
        let found: Vec<_> = sentence.ids().map(|id| construction(&sentence, &sentence.heads(), id)).collect();
        assert_eq!(found, [None, None, None, Some(Construction::ExtraposedRelative)]);
    }
}
