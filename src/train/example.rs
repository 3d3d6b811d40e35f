//! Annotated sentences as the numbers that the loss reads.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::inventory;
use super::tape::Target;
use crate::model::layers::lstm::{Schedule, schedule};
use crate::model::meta::Meta;
use crate::model::network::ranges;
use crate::model::vocabulary::Features;
use crate::parse::scores::Labels;
use crate::tree::Sentence;
use crate::tree::lift::{self, Mark};

/// One sentence as numbers. Every list has one entry a node.
pub struct Example {
    pub features: Vec<Features>,
    /// `[column][node]`.
    pub tags: Vec<Vec<Option<usize>>>,
    pub heads: Vec<Target>,
    /// The annotated arcs, whose classes are the model's labels.
    pub plain: Vec<GoldArc>,
    /// The arcs once crossing ones are lifted, whose classes are the model's marks.
    pub lifted: Vec<GoldArc>,
    /// Whether the annotation is complete.
    pub is_tree: bool,
}

/// The arc into a node, and what a labeller should say of it.
pub struct GoldArc {
    pub head: usize,
    pub label: Target,
}

impl Example {
    pub fn arcs(&self, kind: Labels) -> &[GoldArc] {
        match kind {
            Labels::Plain => &self.plain,
            Labels::Lifted => &self.lifted,
        }
    }
}

/// Turns annotated sentences into examples.
pub struct Numberer<'a> {
    meta: &'a Meta,
    /// For each column, the number of each of its values.
    values: Vec<FxHashMap<&'a str, usize>>,
}

/// The target that gives everything to `class`, or the empty one if that is unknown.
pub fn certain(class: Option<usize>) -> Target {
    match class {
        Some(class) => vec![(class, 1.0)],
        None => Target::new(),
    }
}

impl<'a> Numberer<'a> {
    pub fn new(meta: &'a Meta) -> Self {
        let values = meta.columns.iter().map(|column| column.values.iter().map(String::as_str).zip(0..).collect());
        Self { meta, values: values.collect() }
    }

    /// `[column][node]`. The root node has no tags.
    fn tags(&self, sentence: &Sentence) -> Vec<Vec<Option<usize>>> {
        let columns = self.meta.columns.iter().zip(&self.values).map(|(column, ids)| {
            let values = inventory::column_values(sentence, &column.name);
            let tags = values.into_iter().map(|value| ids.get(value?.as_str()).copied());
            std::iter::once(None).chain(tags).collect()
        });
        columns.collect()
    }

    /// A mark too rare for the model counts as its plain label.
    fn mark_id(&self, mark: Mark) -> usize {
        self.meta.marks.iter().position(|known| *known == mark).unwrap_or(mark.label)
    }

    pub fn example(&self, sentence: &Sentence, features: Vec<Features>) -> Example {
        let heads = sentence.heads();
        let labels = inventory::label_ids(self.meta, sentence);
        let is_tree = sentence.is_tree();
        let (lifted_heads, marks) = if is_tree {
            lift::lift(&heads, &labels, self.meta.encoding)
        } else {
            (heads.clone(), labels.iter().map(|&label| Mark::plain(label)).collect())
        };

        let given_head = |node: usize| if node == 0 { None } else { sentence.token(node).head };
        // Label 0 is the root's, so anywhere else it stands for a missing label.
        let has_label = |node: usize| given_head(node).is_some_and(|head| (head == 0) == (labels[node] == 0));
        let plain = |node| GoldArc { head: heads[node], label: certain(has_label(node).then_some(labels[node])) };
        let lifted = |node| GoldArc {
            head: lifted_heads[node],
            label: certain(has_label(node).then(|| self.mark_id(marks[node]))),
        };
        let nodes = 0..heads.len();
        Example {
            features,
            tags: self.tags(sentence),
            heads: nodes.clone().map(|node| certain(given_head(node))).collect(),
            plain: nodes.clone().map(plain).collect(),
            lifted: nodes.map(lifted).collect(),
            is_tree,
        }
    }
}

/// Examples laid end to end, one row a node.
pub struct Batch {
    pub examples: Vec<Example>,
    /// Each example's rows.
    pub ranges: Vec<Range<usize>>,
    pub schedule: Schedule,
}

impl Batch {
    pub fn new(examples: Vec<Example>) -> Self {
        let ranges = ranges(examples.iter().map(|example| example.features.len()));
        Self { schedule: schedule(&ranges), ranges, examples }
    }
}
