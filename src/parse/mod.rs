//! The tagger, the graph and transition parsers, and their ensembles.

pub mod ensemble;
pub mod mst;
pub mod scores;
pub mod tagger;
pub mod transition;

use scores::{Labels, Scores, arcs_of};
use transition::ParserName;
use transition::decode::{Decoder, Derivation, Step, Strategy, normalised};
use transition::neural::Neural;

use crate::model::math::{argmax, entropy};

/// A labelled tree, with one entry a node in each list.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Tree {
    pub heads: Vec<usize>,
    pub labels: Vec<usize>,
}

/// One parser's result for a sentence.
#[derive(Clone, Debug)]
pub struct Vote {
    pub parser: ParserName,
    pub derivation: Derivation,
}

impl Scores<'_> {
    /// `heads` with the likeliest label on each arc.
    pub fn labelled(&mut self, heads: Vec<usize>) -> Tree {
        self.prepare_labels(Labels::Plain, arcs_of(&heads));
        let mut labels = vec![0; heads.len()];
        for (head, node) in arcs_of(&heads) {
            labels[node] = argmax(&self.labels(Labels::Plain, head, node).probabilities);
        }
        Tree { heads, labels }
    }

    /// The graph parser's vote. Each word's choice of head counts as one step, so that it has entropies too.
    pub fn graph_vote(&mut self) -> Vote {
        let tree = self.labelled(self.best_tree());
        let possible_heads = self.nodes() - 1;
        let mut derivation = Derivation { label_entropy: vec![0.0], steps: Vec::new(), made_by: vec![None], tree };
        for (head, node) in arcs_of(&derivation.tree.heads) {
            let labels = self.labels(Labels::Plain, head, node);
            derivation.label_entropy.push(normalised(labels.entropy, labels.probabilities.len()));
            derivation.made_by.push(Some(node - 1));
            let head_entropy = normalised(entropy(self.arcs.row(node)), possible_heads);
            derivation.steps.push(Step::choice(head, node, head_entropy));
        }
        Vote { parser: ParserName::Graph, derivation }
    }

    /// A transition parser's vote; `None` if `parser` is not one.
    pub fn transition_vote(&mut self, parser: ParserName, strategy: Strategy) -> Option<Vote> {
        let meta = &self.model.meta;
        let decoder = Decoder { system: parser.system()?, strategy, marks: &meta.marks, encoding: meta.encoding };
        // The oracle borrows all of `self`, so the arcs are moved out while it runs.
        let arcs = std::mem::take(&mut self.arcs);
        let derivation = Neural::new(self, parser).map(|mut oracle| decoder.parse(&mut oracle, &arcs));
        self.arcs = arcs;
        Some(Vote { parser, derivation: derivation? })
    }
}
