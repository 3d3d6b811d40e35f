//! The network's arc and label distributions for one sentence, computed once and shared by all parsers.

use super::mst;
use crate::model::Model;
use crate::model::kernels::widened;
use crate::model::layers::dense::{Dense, Workspace};
use crate::model::layout::{Labeller, distance_bucket};
use crate::model::math::{argmax, dot, ln, multiply, softmax};
use crate::model::matrix::{Matrix, Quantized};
use crate::model::network::Encoded;
use crate::tree::lift::Mark;
use crate::tree::shape;

/// Which of the two labellers to ask.
///
/// The order is that of the network's `labellers`, which a variant's number indexes.
#[derive(Clone, Copy, PartialEq)]
pub enum Labels {
    Plain,
    /// Labels of lifted trees, indexed as the model's marks.
    Lifted,
}

/// A probability distribution with its entropy in nats.
#[derive(Clone, Debug, Default)]
pub struct Distribution {
    pub probabilities: Vec<f32>,
    pub entropy: f32,
}

impl Distribution {
    pub fn from_scores(mut scores: Vec<f32>) -> Self {
        Self { entropy: softmax(&mut scores), probabilities: scores }
    }
}

#[derive(Default)]
struct LabelCache {
    sides: Option<Matrix>,
    /// For each dependent, the heads asked about so far.
    known: Vec<Vec<KnownArc>>,
}

#[derive(Clone)]
struct KnownArc {
    head: usize,
    labels: Distribution,
}

impl LabelCache {
    /// The arc's place in its dependent's list.
    fn position(&self, head: usize, dependent: usize) -> Option<usize> {
        self.known.get(dependent)?.iter().position(|known| known.head == head)
    }
}

pub struct Scores<'a> {
    pub model: &'a Model,
    pub encoded: &'a Encoded,
    pub work: &'a mut Workspace,
    /// `[dependent][head]`: a softmax over each dependent's heads.
    pub arcs: Matrix,
    labels: [LabelCache; 2],
    steps: Option<Matrix>,
}

impl<'a> Scores<'a> {
    pub fn new(model: &'a Model, encoded: &'a Encoded, work: &'a mut Workspace) -> Self {
        let arcs = head_probabilities(model, encoded, work);
        Self { model, encoded, work, arcs, labels: Default::default(), steps: None }
    }

    /// The number of words, plus one for the root.
    pub fn nodes(&self) -> usize {
        self.encoded.words.len()
    }

    pub fn log_arcs(&self) -> Matrix {
        Matrix { cols: self.nodes(), data: self.arcs.data.iter().map(|&p| ln(p)).collect() }
    }

    /// The graph parser's tree.
    pub fn best_tree(&self) -> Vec<usize> {
        let greedy: Vec<_> = (0..self.nodes()).map(|node| argmax(self.arcs.row(node))).collect();
        if shape::is_tree(&greedy) { greedy } else { mst::best_tree(&self.log_arcs()) }
    }

    /// Scores every arc of a tree in one product, so that [`Scores::labels`] finds them ready.
    pub fn prepare_labels(&mut self, kind: Labels, arcs: impl Iterator<Item = (usize, usize)>) {
        let nodes = self.nodes();
        let labeller = &self.model.network.labellers[kind as usize];
        let cache = &mut self.labels[kind as usize];
        cache.known.resize(nodes, Vec::new());
        let new: Vec<_> = arcs.filter(|&(head, dependent)| cache.position(head, dependent).is_none()).collect();
        if new.is_empty() {
            return;
        }
        let sides = cache.sides.get_or_insert_with(|| labeller.sides.apply(&self.encoded.top, self.work).leaky());
        let scores = labeller.out.apply(&labeller_input(labeller, sides, &new), self.work);
        for (row, (head, dependent)) in new.into_iter().enumerate() {
            let labels = label_distribution(scores.row(row), &self.model.meta.marks, head);
            cache.known[dependent].push(KnownArc { head, labels });
        }
    }

    pub fn labels(&mut self, kind: Labels, head: usize, dependent: usize) -> &Distribution {
        let index = self.labels[kind as usize].position(head, dependent).unwrap_or_else(|| {
            self.prepare_labels(kind, std::iter::once((head, dependent)));
            self.labels[kind as usize].known[dependent].len() - 1
        });
        &self.labels[kind as usize].known[dependent][index].labels
    }

    /// The mean of both labellers' views of an arc, with the lifted one's marks folded into their labels.
    pub fn blended_labels(&mut self, head: usize, dependent: usize) -> Vec<f32> {
        let marks = &self.model.meta.marks;
        let plain = self.labels(Labels::Plain, head, dependent);
        let mut blend: Vec<_> = plain.probabilities.iter().map(|p| p / 2.0).collect();
        let lifted = self.labels(Labels::Lifted, head, dependent);
        for (mark, p) in marks.iter().zip(&lifted.probabilities) {
            blend[mark.label] += p / 2.0;
        }
        blend
    }

    /// A transition head's four slot vectors for every node.
    pub fn slots(&mut self, layer: &Dense) -> Matrix {
        let steps =
            self.steps.get_or_insert_with(|| self.model.network.steps.apply(&self.encoded.top, self.work).leaky());
        layer.apply(steps, self.work)
    }
}

/// Biaffine scores with a bias for distance, as probabilities `[dependent][head]`.
fn head_probabilities(model: &Model, encoded: &Encoded, work: &mut Workspace) -> Matrix {
    let network = &model.network;
    let size = model.meta.shape.hidden;
    let nodes = encoded.top.rows();
    let sides = network.arc_sides.apply(&encoded.top, work).leaky();
    let as_dependents = sides.data.chunks_exact(2 * size).flat_map(|row| &row[..size]).copied().collect();
    let queries = network.arc_query.apply(&Matrix { cols: size, data: as_dependents }, work);
    let distance_bias = network.arc_distance.to_matrix().data;

    let mut arcs = Matrix::zeros(nodes, nodes);
    for dependent in 1..nodes {
        let query = queries.row(dependent);
        let row = arcs.row_mut(dependent);
        widened(
            #[inline(always)]
            || {
                for (head, score) in row.iter_mut().enumerate() {
                    let as_head = &sides.row(head)[size..];
                    *score = dot(query, as_head) + distance_bias[distance_bucket(head, dependent)];
                }
            },
        );
        row[dependent] = f32::MIN;
        softmax(row);
    }
    arcs
}

/// For each `(head, dependent)`, the row `[dependent, head + distance, their product]`.
fn labeller_input(labeller: &Labeller<Quantized, Dense>, sides: &Matrix, arcs: &[(usize, usize)]) -> Matrix {
    let size = sides.cols / 2;
    let mut input = Matrix::zeros(arcs.len(), 3 * size);
    for (&(head, dependent), row) in arcs.iter().zip(input.data.chunks_exact_mut(3 * size)) {
        let (pair, product) = row.split_at_mut(2 * size);
        let (as_dependent, as_head) = pair.split_at_mut(size);
        as_dependent.copy_from_slice(&sides.row(dependent)[..size]);
        as_head.copy_from_slice(&sides.row(head)[size..]);
        labeller.distance.add_row(distance_bucket(head, dependent), 1.0, as_head);
        multiply(product, as_dependent, as_head);
    }
    input
}

/// The root's label belongs to the root's arc and to no other.
fn label_distribution(scores: &[f32], marks: &[Mark], head: usize) -> Distribution {
    let mut scores = scores.to_vec();
    for (score, mark) in scores.iter_mut().zip(marks) {
        if (mark.label == 0) != (head == 0) {
            *score = f32::MIN;
        }
    }
    Distribution::from_scores(scores)
}

/// `(head, dependent)` for every word.
pub fn arcs_of(heads: &[usize]) -> impl Iterator<Item = (usize, usize)> + '_ {
    (1..heads.len()).map(|node| (heads[node], node))
}
