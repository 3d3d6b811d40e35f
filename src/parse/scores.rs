//! The network's arc and label distributions for one sentence, computed once and shared by all parsers.

use super::mst;
use crate::model::Model;
use crate::model::layers::dense::Workspace;
use crate::model::layout::distance_bucket;
use crate::model::math::{dot, ln, softmax};
use crate::model::matrix::Matrix;
use crate::model::network::Encoded;

/// Which of the two labellers to ask.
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
    known: Vec<Vec<(usize, Distribution)>>,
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
        let (network, size, nodes) = (&model.network, model.meta.shape.hidden, encoded.top.rows());
        let sides = network.arc_sides.apply(&encoded.top, work).leaky();
        let data = sides.data.chunks_exact(2 * size).flat_map(|row| &row[..size]).copied().collect();
        let queries = network.arc_query.apply(&Matrix { cols: size, data }, work);
        let (distance, mut arcs) = (network.arc_distance.to_matrix().data, Matrix::zeros(nodes, nodes));
        for dependent in 1..nodes {
            let row = arcs.row_mut(dependent);
            for (head, score) in row.iter_mut().enumerate() {
                *score =
                    dot(queries.row(dependent), &sides.row(head)[size..]) + distance[distance_bucket(head, dependent)];
            }
            row[dependent] = f32::MIN;
            softmax(row);
        }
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
        let greedy: Vec<_> = (0..self.nodes()).map(|node| crate::model::math::argmax(self.arcs.row(node))).collect();
        if crate::tree::shape::is_tree(&greedy) { greedy } else { mst::best_tree(&self.log_arcs()) }
    }

    /// Scores every arc of a tree in one product, so that [`Scores::labels`] finds them ready.
    pub fn prepare_labels(&mut self, kind: Labels, arcs: impl Iterator<Item = (usize, usize)>) {
        let (labeller, nodes) = (&self.model.network.labellers[kind as usize], self.nodes());
        let cache = &mut self.labels[kind as usize];
        cache.known.resize(nodes, Vec::new());
        let new: Vec<_> = arcs.filter(|&(head, node)| cache.known[node].iter().all(|known| known.0 != head)).collect();
        if new.is_empty() {
            return;
        }
        let sides = cache.sides.get_or_insert_with(|| labeller.sides.apply(&self.encoded.top, self.work).leaky());
        let size = sides.cols / 2;
        let mut x = Matrix::zeros(new.len(), 3 * size);
        for (&(head, dependent), x) in new.iter().zip(x.data.chunks_exact_mut(3 * size)) {
            let (pair, product) = x.split_at_mut(2 * size);
            let (as_dependent, as_head) = pair.split_at_mut(size);
            as_dependent.copy_from_slice(&sides.row(dependent)[..size]);
            as_head.copy_from_slice(&sides.row(head)[size..]);
            labeller.distance.add_row(distance_bucket(head, dependent), 1.0, as_head);
            product.iter_mut().zip(&*as_dependent).zip(&*as_head).for_each(|((product, d), h)| *product = d * h);
        }
        let scores = labeller.out.apply(&x, self.work);
        for (row, (head, dependent)) in new.into_iter().enumerate() {
            let mut scores = scores.row(row).to_vec();
            // The root's label belongs to the root's arc and to no other.
            for (score, mark) in scores.iter_mut().zip(&self.model.meta.marks) {
                if (mark.label == 0) != (head == 0) {
                    *score = f32::MIN;
                }
            }
            cache.known[dependent].push((head, Distribution::from_scores(scores)));
        }
    }

    pub fn labels(&mut self, kind: Labels, head: usize, dependent: usize) -> &Distribution {
        let find = |cache: &LabelCache| cache.known.get(dependent)?.iter().position(|known| known.0 == head);
        let index = find(&self.labels[kind as usize]).unwrap_or_else(|| {
            self.prepare_labels(kind, std::iter::once((head, dependent)));
            self.labels[kind as usize].known[dependent].len() - 1
        });
        &self.labels[kind as usize].known[dependent][index].1
    }

    /// The mean of both labellers' views of an arc, with the lifted one's marks folded into their labels.
    pub fn blended_labels(&mut self, head: usize, dependent: usize) -> Vec<f32> {
        let mut blend: Vec<_> =
            self.labels(Labels::Plain, head, dependent).probabilities.iter().map(|p| p / 2.0).collect();
        for (mark, p) in self.model.meta.marks.iter().zip(&self.labels(Labels::Lifted, head, dependent).probabilities) {
            blend[mark.label] += p / 2.0;
        }
        blend
    }

    /// A transition head's four slot vectors for every node.
    pub fn slots(&mut self, layer: &crate::model::layers::dense::Dense) -> Matrix {
        let steps =
            self.steps.get_or_insert_with(|| self.model.network.steps.apply(&self.encoded.top, self.work).leaky());
        layer.apply(steps, self.work)
    }
}

/// `(head, dependent)` for every word.
pub fn arcs_of(heads: &[usize]) -> impl Iterator<Item = (usize, usize)> + '_ {
    (1..heads.len()).map(|node| (heads[node], node))
}
