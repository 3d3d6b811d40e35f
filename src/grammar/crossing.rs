//! The construction behind a non-projective arc, in the classes of Mannem, Chaudhry and Bharati (2009).

use crate::tree::{Sentence, shape};

named_enum! {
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
    let (token, head) = (sentence.token(id), sentence.token(heads[id]));
    let paired = |form: &str| matches!(form, "अगर" | "यदि" | "तो" | "हालांकि" | "हालाँकि" | "चूंकि" | "यद्यपि");
    let label = token.label.as_str();
    Some(match label {
        _ if label.ends_with("relc") && (id < heads[id] || head.xpos == "PRP") => Construction::RelativeCorrelative,
        _ if label.ends_with("relc") || label == "acl:relcl" => Construction::ExtraposedRelative,
        _ if token.form == "कि" => Construction::KiComplement,
        _ if paired(&token.form) || paired(&head.form) => Construction::PairedConnectives,
        _ if label.starts_with("r6") => Construction::SplitGenitive,
        "ccof" | "conj" => Construction::SplitCoordination,
        _ if matches!(head.chunk(), "VGNF" | "VGNN") && intruder.label != "rsym" => Construction::SharedArgument,
        _ if head.chunk() != "CCP" && !token.is_punctuation() && label != "fragof" => Construction::IntraClausal,
        _ => Construction::Other,
    })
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
