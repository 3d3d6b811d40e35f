//! From Paninian trees to Universal Dependencies v2, after the conventions of UD Hindi-HDTB.

mod rehead;
mod table;

use rehead::Reheader;

use crate::tree::{Confusion, Sentence};

/// The UD relation of `id` in the new tree, if its Paninian label were `label`.
fn relation(sentence: &Sentence, tree: &Reheader, id: usize, label: &str) -> &'static str {
    let arc = &tree.arcs[id];
    let token = sentence.token(id);
    if !sentence.ids().contains(&arc.head) {
        return "root";
    }
    let head = sentence.token(arc.head);
    let dependent = if arc.clause { "clause" } else { &token.xpos };
    match arc.relation.unwrap_or_else(|| table::relation(label, dependent)) {
        "root" => "dep",
        "case" if head.xpos == "VM" => "mark",
        "aux" if head.feat("vib").starts_with("या_जा") && token.lemma == "जा" => "aux:pass",
        "obl" if head.xpos.starts_with('N') && !tree.arcs[arc.head].clause => "nmod",
        relation => relation,
    }
}

fn upos(sentence: &Sentence, tree: &Reheader, id: usize, relation: &str) -> &'static str {
    match (relation, sentence.token(id).xpos.as_str()) {
        ("cop", _) => "AUX",
        ("mark", "CC") => "SCONJ",
        ("case" | "mark", "NST") => "ADP",
        ("compound", "RDP" | "ECH") => table::upos(&sentence.token(tree.arcs[id].head).xpos),
        (_, xpos) => table::upos(xpos),
    }
}

/// Alternative Paninian labels as UD relations, best first. There are none where re-heading decides the relation.
fn alternatives(sentence: &Sentence, tree: &Reheader, id: usize, labels: &[(String, f32)]) -> Vec<(String, f32)> {
    if tree.arcs[id].relation.is_some() {
        return Vec::new();
    }
    let mut merged: Vec<(String, f32)> = Vec::new();
    for (label, p) in labels {
        let relation = relation(sentence, tree, id, label);
        match merged.iter_mut().find(|(known, _)| known == relation) {
            Some((_, total)) => *total = (*total + p).min(1.0),
            None => merged.push((relation.to_owned(), *p)),
        }
    }
    merged.sort_by(|(_, a), (_, b)| b.total_cmp(a));
    merged
}

/// The probability of all the labels but the chosen one.
fn rivalry(labels: &[(String, f32)], chosen: &str) -> f32 {
    labels.iter().filter(|(label, _)| label != chosen).map(|(_, p)| p).sum()
}

/// The scores of the Paninian arc that `id` now stands on. Doubt between labels that UD merges is dropped.
fn carried_confusion(sentence: &Sentence, tree: &Reheader, id: usize, relation: &str) -> Option<Confusion> {
    let arc = &tree.arcs[id];
    let old = sentence.token(arc.source).confusion.as_ref()?;
    let labels = alternatives(sentence, tree, id, &old.labels);

    let old_rivalry = rivalry(&old.labels, tree.label(id));
    let share_kept = if labels.is_empty() || old_rivalry == 0.0 || old.head == 1.0 {
        1.0
    } else {
        (rivalry(&labels, relation) / old_rivalry).min(1.0)
    };
    let joint = old.head + (old.joint - old.head) * share_kept;
    let is_unmoved = arc.source == id && Some(arc.head) == sentence.token(id).head;
    Some(Confusion {
        joint,
        head: old.head,
        label: old.label * share_kept,
        flagged: old.flagged && 2.0 * joint >= old.joint,
        heads: if is_unmoved { old.heads.clone() } else { Vec::new() },
        labels,
    })
}

/// Converts a Paninian tree without NULL tokens, in place.
pub fn convert(sentence: &mut Sentence) {
    let old = sentence.clone();
    let tree = Reheader::run(&old);
    for (id, token) in (1..).zip(&mut sentence.tokens) {
        let relation = relation(&old, &tree, id, tree.label(id));
        token.paninian_vib = token.feat("vib").to_owned();
        token.paninian_tam = token.feat("tam").to_owned();
        token.category.clear();
        token.feats = table::features(token);
        token.upos = upos(&old, &tree, id, relation).to_owned();
        token.head = Some(tree.arcs[id].head);
        token.label = relation.to_owned();
        token.confusion = carried_confusion(&old, &tree, id, relation);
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
