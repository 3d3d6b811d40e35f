//! From Paninian trees to Universal Dependencies v2, after the conventions of UD Hindi-HDTB.

mod rehead;
mod table;

use rehead::Reheader;

use crate::tree::{Confusion, Sentence};

fn relation(sentence: &Sentence, tree: &Reheader, id: usize, label: &str) -> &'static str {
    let (arc, token) = (&tree.arcs[id], sentence.token(id));
    let head = sentence.tokens.get(arc.head.wrapping_sub(1));
    let passive = head.is_some_and(|head| head.feat("vib").starts_with("या_जा"));
    match arc.relation.unwrap_or_else(|| table::relation(label, if arc.clause { "clause" } else { &token.xpos })) {
        _ if head.is_none() => "root",
        "root" => "dep",
        "case" if head.is_some_and(|head| head.xpos == "VM") => "mark",
        "aux" if passive && token.lemma == "जा" => "aux:pass",
        "obl" if head.is_some_and(|head| head.xpos.starts_with('N')) && !tree.arcs[arc.head].clause => "nmod",
        relation => relation,
    }
}

/// The scores of the Paninian arc that `id` now stands on. Doubt between labels that UD merges is dropped.
fn carry(sentence: &Sentence, tree: &Reheader, id: usize) -> Option<Confusion> {
    let (old, chosen) =
        (sentence.token(tree.arcs[id].source).confusion.as_ref()?, relation(sentence, tree, id, tree.label(id)));
    let mut labels: Vec<(String, f32)> = Vec::new();
    for (label, p) in old.labels.iter().filter(|_| tree.arcs[id].relation.is_none()) {
        let label = relation(sentence, tree, id, label);
        match labels.iter_mut().find(|known| known.0 == label) {
            Some(known) => known.1 = (known.1 + p).min(1.0),
            None => labels.push((label.to_owned(), *p)),
        }
    }
    labels.sort_by(|a, b| b.1.total_cmp(&a.1));
    let rivals: f32 = old.labels.iter().filter(|label| label.0 != tree.label(id)).map(|label| label.1).sum();
    let remaining: f32 = labels.iter().filter(|label| label.0 != chosen).map(|label| label.1).sum();
    let kept = if labels.is_empty() || rivals == 0.0 || old.head == 1.0 { 1.0 } else { (remaining / rivals).min(1.0) };
    let joint = old.head + (old.joint - old.head) * kept;
    let unmoved = tree.arcs[id].source == id && Some(tree.arcs[id].head) == sentence.token(id).head;
    let heads = if unmoved { old.heads.clone() } else { Vec::new() };
    Some(Confusion {
        joint,
        head: old.head,
        label: old.label * kept,
        flagged: old.flagged && 2.0 * joint >= old.joint,
        heads,
        labels,
    })
}

/// Converts a Paninian tree without NULL tokens, in place.
pub fn convert(sentence: &mut Sentence) {
    let old = sentence.clone();
    let tree = Reheader::run(&old);
    for (id, token) in (1..).zip(&mut sentence.tokens) {
        let label = relation(&old, &tree, id, tree.label(id));
        let upos = match (label, token.xpos.as_str()) {
            ("cop", _) => "AUX",
            ("mark", "CC") => "SCONJ",
            ("case" | "mark", "NST") => "ADP",
            ("compound", "RDP" | "ECH") => table::upos(&old.token(tree.arcs[id].head).xpos),
            (_, xpos) => table::upos(xpos),
        };
        token.paninian_vib = token.feat("vib").to_owned();
        token.paninian_tam = token.feat("tam").to_owned();
        token.category.clear();
        (token.feats, token.upos) = (table::features(token), upos.to_owned());
        (token.head, token.label, token.confusion) =
            (Some(tree.arcs[id].head), label.to_owned(), carry(&old, &tree, id));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tree::testing::{arcs, tree};

    #[test]
    fn conjunctions_complementisers_and_copulas_lose_their_heads() {
        let mut sentence = tree(
            "उसने/PRP/NP/2/k1 कहा/VM/VGF/0/main कि/CC/CCP/2/k2 मीरा/NNP/NP/5/ccof और/CC/CCP/8/k1 रवि/NNP/NP/5/ccof \
             दोस्त/NN/NP/8/k1s हैं/VM/VGF/3/ccof/है/है",
        );
        convert(&mut sentence);
        assert_eq!(
            arcs(&sentence),
            "उसने>2:nsubj कहा>0:root कि>7:mark मीरा>7:nsubj और>6:cc रवि>4:conj दोस्त>2:ccomp हैं>7:cop"
        );
        assert_eq!([&sentence.token(3).upos, &sentence.token(8).upos], ["SCONJ", "AUX"]);
    }
}
