//! Reverse-mode differentiation over whole matrices. Each operation runs at once and records its backward step.

use std::ops::Range;

use crate::model::kernels::float::{View, add_product};
use crate::model::math::{LEAK, add_scaled, dot, leaky, ln, softmax};
use crate::model::matrix::Matrix;
use crate::model::vocabulary::bag_weight;

/// Probabilities up to this give no gradient: they would turn subnormal further back, which is very slow.
const VANISHING: f32 = 1e-7;

/// A parameter's index in the trainer's list.
#[derive(Clone, Copy, Debug)]
pub struct Param(pub usize);

#[derive(Clone, Copy, Debug)]
pub struct Affine {
    /// `[input][output]`.
    pub weights: Param,
    pub bias: Param,
}

/// A value on the tape.
#[derive(Clone, Copy, Debug)]
pub struct Node(pub usize);

/// What a backward step reads and adds to.
pub struct Backward<'a> {
    pub params: &'a [Matrix],
    pub values: &'a [Matrix],
    pub param_grads: &'a mut [Matrix],
    /// One for each of `values`; empty until something is added to it.
    grads: Vec<Matrix>,
}

impl Backward<'_> {
    pub fn grad(&mut self, node: Node) -> &mut Matrix {
        let grad = &mut self.grads[node.0];
        let value = &self.values[node.0];
        if grad.data.is_empty() {
            *grad = Matrix::zeros(value.rows(), value.cols);
        }
        grad
    }

    fn add_grad(&mut self, node: Node, grad: Matrix) {
        let sum = &mut self.grads[node.0];
        if sum.data.is_empty() {
            *sum = grad;
        } else {
            add_scaled(&mut sum.data, &grad.data, 1.0);
        }
    }
}

type Step<'a> = Box<dyn FnOnce(&mut Backward, Matrix) + 'a>;

pub struct Tape<'a> {
    pub params: &'a [Matrix],
    pub values: Vec<Matrix>,
    steps: Vec<Step<'a>>,
    /// The gradients that the backward pass starts from, one for each term of the loss.
    seeds: Vec<(Node, Matrix)>,
    pub rng: fastrand::Rng,
    pub loss: f64,
}

/// What one row of scores should predict: classes with their shares, or nothing if unknown.
pub type Target = Vec<(usize, f32)>;

impl<'a> Tape<'a> {
    pub fn new(params: &'a [Matrix], seed: u64) -> Self {
        let rng = fastrand::Rng::with_seed(seed);
        Self { params, values: Vec::new(), steps: Vec::new(), seeds: Vec::new(), rng, loss: 0.0 }
    }

    /// Records `value`; `backward` receives the gradient with respect to it.
    pub fn push(&mut self, value: Matrix, backward: impl FnOnce(&mut Backward, Matrix) + 'a) -> Node {
        self.values.push(value);
        self.steps.push(Box::new(backward));
        Node(self.values.len() - 1)
    }

    /// Records an input, whose gradient is not wanted.
    pub fn constant(&mut self, value: Matrix) -> Node {
        self.push(value, |_, _| {})
    }

    /// Adds the gradient of the loss to `param_grads`.
    pub fn backward(self, param_grads: &mut [Matrix]) {
        let grads = vec![Matrix::default(); self.values.len()];
        let mut pass = Backward { params: self.params, values: &self.values, param_grads, grads };
        for (node, grad) in self.seeds {
            pass.add_grad(node, grad);
        }
        for (index, step) in self.steps.into_iter().enumerate().rev() {
            let grad = std::mem::take(&mut pass.grads[index]);
            if !grad.data.is_empty() {
                step(&mut pass, grad);
            }
        }
    }

    /// For each bag, the sum of its rows of `table`, scaled by [`bag_weight`] if `steady`.
    pub fn embed<B: AsRef<[usize]> + 'a>(&mut self, table: Param, bags: Vec<B>, steady: bool) -> Node {
        let weight = move |bag: &[usize]| if steady { bag_weight(bag.len()) } else { 1.0 };
        let mut y = Matrix::zeros(bags.len(), self.params[table.0].cols);
        for (index, bag) in bags.iter().map(B::as_ref).enumerate() {
            for &row in bag {
                add_scaled(y.row_mut(index), self.params[table.0].row(row), weight(bag));
            }
        }
        self.push(y, move |pass, dy| {
            for (index, bag) in bags.iter().map(B::as_ref).enumerate() {
                for &row in bag {
                    add_scaled(pass.param_grads[table.0].row_mut(row), dy.row(index), weight(bag));
                }
            }
        })
    }

    pub fn affine(&mut self, x: Node, Affine { weights, bias }: Affine) -> Node {
        let input = &self.values[x.0];
        let w = &self.params[weights.0];
        let mut y = Matrix { cols: w.cols, data: self.params[bias.0].data.repeat(input.rows()) };
        add_product(&mut y.data, view(input), view(w));
        self.push(y, move |pass, dy| {
            add_product(&mut pass.param_grads[weights.0].data, view(&pass.values[x.0]).t(), view(&dy));
            for row in dy.data.chunks_exact(dy.cols) {
                add_scaled(&mut pass.param_grads[bias.0].data, row, 1.0);
            }
            let w = view(&pass.params[weights.0]).t();
            add_product(&mut pass.grad(x).data, view(&dy), w);
        })
    }

    /// A mask that drops each of `count` values with probability `rate` and scales up the rest.
    pub fn mask(&mut self, count: usize, rate: f32) -> Vec<f32> {
        let cut = (rate * 256.0) as u8;
        let keep = 256.0 / (256.0 - f32::from(cut));
        let mut bytes = vec![0; count];
        self.rng.fill(&mut bytes);
        bytes.into_iter().map(|byte| if byte < cut { 0.0 } else { keep }).collect()
    }

    fn scale(&mut self, x: Node, factors: Vec<f32>) -> Node {
        let input = &self.values[x.0];
        let y = Matrix { cols: input.cols, data: input.data.iter().zip(&factors).map(|(x, f)| x * f).collect() };
        self.push(y, move |pass, mut dy| {
            for (dy, factor) in dy.data.iter_mut().zip(factors) {
                *dy *= factor;
            }
            pass.add_grad(x, dy);
        })
    }

    pub fn dropout(&mut self, x: Node, rate: f32) -> Node {
        let mask = self.mask(self.values[x.0].data.len(), rate);
        self.scale(x, mask)
    }

    /// A leaky rectifier, then dropout.
    pub fn activate(&mut self, x: Node, rate: f32) -> Node {
        let mut factors = self.mask(self.values[x.0].data.len(), rate);
        for (factor, &x) in factors.iter_mut().zip(&self.values[x.0].data) {
            *factor *= if leaky(x) == x { 1.0 } else { LEAK };
        }
        self.scale(x, factors)
    }

    pub fn sum(&mut self, terms: &[Node]) -> Node {
        let mut y = self.values[terms[0].0].clone();
        for term in &terms[1..] {
            add_scaled(&mut y.data, &self.values[term.0].data, 1.0);
        }
        let terms = terms.to_vec();
        self.push(y, move |pass, dy| {
            for term in terms {
                pass.add_grad(term, dy.clone());
            }
        })
    }

    /// The elementwise product.
    pub fn multiply(&mut self, a: Node, b: Node) -> Node {
        let y = times(&self.values[a.0], &self.values[b.0]);
        self.push(y, move |pass, dy| {
            pass.add_grad(a, times(&dy, &pass.values[b.0]));
            pass.add_grad(b, times(&dy, &pass.values[a.0]));
        })
    }

    /// The parts side by side.
    pub fn concat(&mut self, parts: &[Node]) -> Node {
        let rows = self.values[parts[0].0].rows();
        let cols = parts.iter().map(|part| self.values[part.0].cols).sum();
        let mut data = Vec::with_capacity(rows * cols);
        for row in 0..rows {
            for part in parts {
                data.extend_from_slice(self.values[part.0].row(row));
            }
        }
        let parts = parts.to_vec();
        self.push(Matrix { cols, data }, move |pass, dy| {
            let mut start = 0;
            for part in parts {
                let grad = pass.grad(part);
                for row in 0..rows {
                    add_scaled(grad.row_mut(row), &dy.row(row)[start..], 1.0);
                }
                start += grad.cols;
            }
        })
    }

    /// The given columns of the given rows, with zeros for `None`.
    pub fn gather(&mut self, x: Node, rows: Vec<Option<usize>>, cols: Range<usize>) -> Node {
        let mut y = Matrix::zeros(rows.len(), cols.len());
        let moves: Vec<_> = rows.into_iter().enumerate().filter_map(|(to, from)| Some((to, from?))).collect();
        for &(to, from) in &moves {
            y.row_mut(to).copy_from_slice(&self.values[x.0].row(from)[cols.clone()]);
        }
        self.push(y, move |pass, dy| {
            let grad = pass.grad(x);
            for (to, from) in moves {
                add_scaled(&mut grad.row_mut(from)[cols.clone()], dy.row(to), 1.0);
            }
        })
    }

    /// `[row][head]`: each query against every key of its own sentence, plus a bias chosen by
    /// `bucket(head, dependent)`. A word's own place and the padding score [`f32::MIN`].
    pub fn attend(
        &mut self,
        queries: Node,
        keys: Node,
        bias: Param,
        sentences: &'a [Range<usize>],
        bucket: fn(usize, usize) -> usize,
    ) -> Node {
        let q = &self.values[queries.0];
        let k = &self.values[keys.0];
        let cols = sentences.iter().map(Range::len).max().unwrap_or(1);
        let mut y = Matrix { cols, data: vec![f32::MIN; q.rows() * cols] };
        for PossibleArc { start, node, head } in sentences.iter().flat_map(possible_arcs) {
            let affinity = dot(q.row(start + node), k.row(start + head));
            y.row_mut(start + node)[head] = affinity + self.params[bias.0].data[bucket(head, node)];
        }
        self.push(y, move |pass, dy| {
            let q = &pass.values[queries.0];
            let k = &pass.values[keys.0];
            let mut dq = Matrix::zeros(q.rows(), q.cols);
            let mut dk = Matrix::zeros(k.rows(), k.cols);
            for PossibleArc { start, node, head } in sentences.iter().flat_map(possible_arcs) {
                let grad = dy.row(start + node)[head];
                if grad != 0.0 {
                    add_scaled(dq.row_mut(start + node), k.row(start + head), grad);
                    add_scaled(dk.row_mut(start + head), q.row(start + node), grad);
                    pass.param_grads[bias.0].data[bucket(head, node)] += grad;
                }
            }
            pass.add_grad(queries, dq);
            pass.add_grad(keys, dk);
        })
    }

    /// Adds `weight` times each row's cross-entropy with its target to the loss.
    pub fn cross_entropy<T: AsRef<[(usize, f32)]>>(
        &mut self,
        scores: Node,
        targets: impl IntoIterator<Item = T>,
        weight: f32,
    ) {
        let mut grad = self.values[scores.0].clone();
        for (row, target) in grad.data.chunks_exact_mut(grad.cols).zip(targets) {
            let target = target.as_ref();
            if target.is_empty() {
                row.fill(0.0);
                continue;
            }
            softmax(row);
            self.loss -= target.iter().map(|&(class, share)| f64::from(weight * share * ln(row[class]))).sum::<f64>();
            for p in row.iter_mut() {
                *p = if *p > VANISHING { *p * weight } else { 0.0 };
            }
            for &(class, share) in target {
                row[class] -= weight * share;
            }
        }
        self.seeds.push((scores, grad));
    }
}

/// An arc in the sentence whose root is the batch's row `start`.
struct PossibleArc {
    start: usize,
    node: usize,
    head: usize,
}

fn possible_arcs(rows: &Range<usize>) -> impl Iterator<Item = PossibleArc> {
    let start = rows.start;
    let nodes = rows.len();
    (1..nodes).flat_map(move |node| {
        let heads = (0..nodes).filter(move |&head| head != node);
        heads.map(move |head| PossibleArc { start, node, head })
    })
}

fn times(a: &Matrix, b: &Matrix) -> Matrix {
    Matrix { cols: a.cols, data: a.data.iter().zip(&b.data).map(|(a, b)| a * b).collect() }
}

pub fn view(matrix: &Matrix) -> View<'_> {
    View::new(&matrix.data, matrix.cols)
}
