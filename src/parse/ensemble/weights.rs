//! How much each member's vote counts (Jain, 2016, sections 4.1.1.1 and 5.1.1).

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::parse::Tree;

named_enum! {
    /// What a member's vote for an arc is weighted by.
    ///
    /// The order matters: training indexes its weights by a variant's number, and a model's stored accuracies
    /// have their keys in this order.
    #[derive(Default)]
    pub enum Weighting ("weighting") {
        #[default]
        Unweighted = "unweighted",
        /// The member's LAS on words with the dependent's part of speech.
        Pos = "pos",
        Las = "las",
        /// How often the member's label is right when it gives this one.
        LabelLs = "label-ls",
        /// How often its head and label are right when it gives this label.
        LabelLas = "label-las",
        /// Its LAS on arcs of this length.
        Length = "length",
        /// One minus the arc's oracle confusion.
        Pqe = "pqe",
    }
}

/// One parser's accuracy on dev, in each context that a weighting can name.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Accuracies(pub BTreeMap<Weighting, BTreeMap<String, f32>>);

/// The thesis's five bins of arc length.
pub fn length_bin(head: usize, dependent: usize) -> &'static str {
    if head == 0 {
        return "root";
    }
    match head.abs_diff(dependent) {
        1 => "1",
        2 => "2",
        3..=6 => "3-6",
        _ => "7+",
    }
}

impl Weighting {
    /// The context of the arc into `node`; `labels` are the model's and `pos` is the dependent's.
    pub fn context<'a>(self, tree: &Tree, node: usize, labels: &'a [String], pos: &'a str) -> &'a str {
        match self {
            Self::Pos => pos,
            Self::LabelLs | Self::LabelLas => &labels[tree.labels[node]],
            Self::Length => length_bin(tree.heads[node], node),
            Self::Unweighted | Self::Las | Self::Pqe => "",
        }
    }
}

impl Accuracies {
    /// A context too rare on dev to have an accuracy of its own takes the parser's LAS.
    pub fn get(&self, weighting: Weighting, context: &str) -> f32 {
        let find = |weighting, context: &str| self.0.get(&weighting)?.get(context).copied();
        find(weighting, context).or_else(|| find(Weighting::Las, "")).unwrap_or(1.0)
    }
}
