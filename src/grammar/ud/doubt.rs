//! The confusion of a converted arc, from that of the Paninian arcs behind it.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use super::rehead::Reheader;
use super::validity::Tree;
use crate::model::math::{ln, logistic};
use crate::text::lists::rows;
use crate::tree::Confusion;

/// The name of the row that holds the joint score from which an arc is flagged.
pub const THRESHOLD: &str = "threshold";

/// For each cue, its weight in the log-odds of a wrong arc, a wrong head and a wrong label.
pub static WEIGHTS: LazyLock<BTreeMap<&str, [f32; 3]>> = LazyLock::new(|| {
    let number = |field: &str| field.parse().expect("the table holds numbers");
    let row = |row: Vec<&'static str>| (row[0], [number(row[1]), number(row[2]), number(row[3])]);
    rows(include_str!("../../../data/hindi/ud-confusion.tsv")).map(row).collect()
});

/// The relations that have a weight of their own. A rarer one would learn only that UD v1 named it otherwise.
const COMMON: [&str; 12] =
    ["case", "mark", "aux", "det", "nummod", "amod", "compound", "nmod", "obl", "nsubj", "obj", "punct"];

/// What is known of one arc, by name.
pub type Cues = Vec<(&'static str, f32)>;

/// Log-odds, bounded, and zero for an arc of usual doubt.
fn odds(p: f32) -> f32 {
    ln((p + 1e-3) / (1.001 - p)) + 2.5
}

fn either(a: f32, b: f32) -> f32 {
    1.0 - (1.0 - a) * (1.0 - b)
}

/// The probability of all the labels but the chosen one.
fn rivalry(labels: &[(String, f32)], chosen: &str) -> f32 {
    labels.iter().filter(|(label, _)| label != chosen).map(|(_, p)| p).sum()
}

pub struct Conversion<'a> {
    pub source: Reheader<'a>,
    pub tree: Tree,
}

impl Conversion<'_> {
    fn paninian(&self, id: usize) -> Option<&Confusion> {
        self.source.sentence.token(id).confusion.as_ref()
    }

    fn paninian_joint(&self, id: usize) -> f32 {
        if id == 0 { 0.0 } else { self.paninian(id).map_or(0.0, |confusion| confusion.joint) }
    }

    /// Alternative Paninian labels as UD relations, best first. There are none where re-heading decides the relation.
    fn alternatives(&self, id: usize, labels: &[(String, f32)]) -> Vec<(String, f32)> {
        if self.source.arcs[id].relation.is_some() {
            return Vec::new();
        }
        let unmended = self.source.relation(id, self.source.label(id));
        let mut merged: Vec<(String, f32)> = Vec::new();
        for (label, p) in labels {
            let relation = self.source.relation(id, label);
            let relation = if relation == unmended { self.tree.relations[id] } else { relation };
            match merged.iter_mut().find(|(known, _)| known == relation) {
                Some((_, total)) => *total = (*total + p).min(1.0),
                None => merged.push((relation.to_owned(), *p)),
            }
        }
        merged.sort_by(|(_, a), (_, b)| b.total_cmp(a));
        merged
    }

    /// The scores of the Paninian arc that `id` now stands on, less the doubt between labels that UD merges.
    pub fn carried(&self, id: usize) -> Option<Confusion> {
        let from = self.source.arcs[id].source;
        let old = self.paninian(from)?;
        let labels = self.alternatives(id, &old.labels);
        let old_rivalry = rivalry(&old.labels, self.source.label(id));
        let share_kept = if labels.is_empty() || old_rivalry == 0.0 || old.head == 1.0 {
            1.0
        } else {
            (rivalry(&labels, self.tree.relations[id]) / old_rivalry).min(1.0)
        };
        let is_unmoved = from == id && Some(self.tree.heads[id]) == self.source.sentence.token(id).head;
        Some(Confusion {
            joint: old.head + (old.joint - old.head) * share_kept,
            head: old.head,
            label: old.label * share_kept,
            flagged: old.flagged,
            heads: if is_unmoved { old.heads.clone() } else { Vec::new() },
            labels,
        })
    }

    /// The doubt of the Paninian arc by which `id` took another word's place, if it did.
    fn promotion_doubt(&self, id: usize) -> f32 {
        if self.source.arcs[id].source == id { 0.0 } else { self.paninian_joint(id) }
    }

    fn is_predicate(&self, id: usize) -> bool {
        !self.tree.children(id, &["cop"]).is_empty()
    }

    pub fn cues(&self, id: usize, carried: &Confusion) -> Cues {
        let sentence = self.source.sentence;
        let head = self.tree.heads[id];
        let is_moved = Some(head) != sentence.token(id).head;
        let reheading = either(self.promotion_doubt(id), if is_moved { self.promotion_doubt(head) } else { 0.0 });
        let words = sentence.tokens.len() as f32;
        let mean = sentence.ids().map(|id| self.paninian_joint(id)).sum::<f32>() / words;
        let length = ln(words) - 1.5;
        let predicate = [id, head].into_iter().find(|&node| (node == id || is_moved) && self.is_predicate(node));
        let flag = |is_so: bool| if is_so { 1.0 } else { 0.0 };
        let relation = self.tree.base(id);
        let joint = odds(either(carried.joint, reheading));
        let is_marker = matches!(relation, "case" | "mark") && sentence.token(id).xpos != "CC";
        let marks_conjunct = is_marker && (is_moved || self.tree.relations[head] == "conj");
        let is_only_marker = || is_moved || self.tree.children(self.tree.heads[head], &[relation]).is_empty();
        vec![
            (if COMMON.contains(&relation) { relation } else { "another relation" }, 1.0),
            ("joint", joint),
            ("joint of a postposition", joint * flag(is_marker)),
            ("head", odds(either(carried.head, reheading))),
            ("label", odds(carried.label)),
            ("own Paninian arc", odds(self.paninian_joint(id))),
            ("head's Paninian arc", odds(self.paninian_joint(head))),
            ("head's Paninian arc, for a postposition", odds(self.paninian_joint(head)) * flag(is_marker)),
            ("sentence", odds(mean)),
            ("length", length),
            ("moved", flag(is_moved)),
            ("copula clause", length * flag(predicate.is_some())),
            ("shared postposition", flag(marks_conjunct && is_only_marker())),
        ]
    }

    pub fn confusion(&self, id: usize) -> Option<Confusion> {
        let carried = self.carried(id)?;
        // 0 says that a person gave the arc, and 1 that the sentence is no Hindi.
        if carried.joint == 0.0 || carried.head == 1.0 {
            return Some(carried);
        }
        let cues = self.cues(id, &carried);
        let score = |column: usize| logistic(cues.iter().map(|(name, value)| WEIGHTS[name][column] * value).sum());
        let [joint, head, label] = Confusion::agreeing([0, 1, 2].map(score)).map(Confusion::rounded);
        Some(Confusion { joint, head, label, flagged: joint >= WEIGHTS[THRESHOLD][0], ..carried })
    }
}
