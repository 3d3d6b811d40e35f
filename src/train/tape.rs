//! Reverse-mode differentiation over whole matrices. Each operation runs at once and records its backward step.

use std::ops::Range;

use crate::model::kernels::float::{View, add_product};
use crate::model::math::{LEAK, add_scaled, dot, leaky, ln, softmax};
use crate::model::matrix::Matrix;
use crate::model::vocabulary::bag_weight;

/// A parameter's index in the trainer's list.
#[derive(Clone, Copy, Debug)]
pub struct Param(pub usize);

/// Weights, `[input][output]`, and a bias.
#[derive(Clone, Copy, Debug)]
pub struct Affine(pub Param, pub Param);

/// A value on the tape.
#[derive(Clone, Copy, Debug)]
pub struct Node(pub usize);

/// What a backward step reads and adds to.
pub struct Backward<'a> {
    pub params: &'a [Matrix],
    pub values: &'a [Matrix],
    pub param_grads: &'a mut [Matrix],
    grads: Vec<Matrix>,
}

impl Backward<'_> {
    pub fn grad(&mut self, node: Node) -> &mut Matrix {
        let (grad, value) = (&mut self.grads[node.0], &self.values[node.0]);
        if grad.data.is_empty() {
            *grad = Matrix::zeros(value.rows(), value.cols);
        }
        grad
    }

    fn add_grad(&mut self, node: Node, grad: Matrix) {
        match &mut self.grads[node.0] {
            sum if sum.data.is_empty() => *sum = grad,
            sum => add_scaled(&mut sum.data, &grad.data, 1.0),
        }
    }
}

type Step<'a> = Box<dyn FnOnce(&mut Backward, Matrix) + 'a>;

pub struct Tape<'a> {
    pub params: &'a [Matrix],
    pub values: Vec<Matrix>,
    steps: Vec<Step<'a>>,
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

    /// Adds the gradient of the loss to `param_grads`.
    pub fn backward(self, param_grads: &mut [Matrix]) {
        let grads = vec![Matrix::default(); self.values.len()];
        let mut pass = Backward { params: self.params, values: &self.values, param_grads, grads };
        self.seeds.into_iter().for_each(|(node, grad)| pass.add_grad(node, grad));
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
            bag.iter().for_each(|&row| add_scaled(y.row_mut(index), self.params[table.0].row(row), weight(bag)));
        }
        self.push(y, move |pass, dy| {
            for (index, bag) in bags.iter().map(B::as_ref).enumerate() {
                bag.iter()
                    .for_each(|&row| add_scaled(pass.param_grads[table.0].row_mut(row), dy.row(index), weight(bag)));
            }
        })
    }

    pub fn affine(&mut self, x: Node, Affine(weights, bias): Affine) -> Node {
        let (input, w) = (&self.values[x.0], &self.params[weights.0]);
        let mut y = Matrix { cols: w.cols, data: self.params[bias.0].data.repeat(input.rows()) };
        add_product(&mut y.data, view(input), view(w));
        self.push(y, move |pass, dy| {
            add_product(&mut pass.param_grads[weights.0].data, view(&pass.values[x.0]).t(), view(&dy));
            dy.data.chunks_exact(dy.cols).for_each(|row| add_scaled(&mut pass.param_grads[bias.0].data, row, 1.0));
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
            dy.data.iter_mut().zip(factors).for_each(|(dy, factor)| *dy *= factor);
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
        let (mut y, terms) = (self.values[terms[0].0].clone(), terms.to_vec());
        terms[1..].iter().for_each(|term| add_scaled(&mut y.data, &self.values[term.0].data, 1.0));
        self.push(y, move |pass, dy| terms.into_iter().for_each(|term| pass.add_grad(term, dy.clone())))
    }

    /// The elementwise product.
    pub fn multiply(&mut self, a: Node, b: Node) -> Node {
        let times = |a: &Matrix, b: &Matrix| Matrix {
            cols: a.cols,
            data: a.data.iter().zip(&b.data).map(|(a, b)| a * b).collect(),
        };
        self.push(times(&self.values[a.0], &self.values[b.0]), move |pass, dy| {
            pass.add_grad(a, times(&dy, &pass.values[b.0]));
            pass.add_grad(b, times(&dy, &pass.values[a.0]));
        })
    }

    /// The parts side by side.
    pub fn concat(&mut self, parts: &[Node]) -> Node {
        let (parts, rows) = (parts.to_vec(), self.values[parts[0].0].rows());
        let cols = parts.iter().map(|part| self.values[part.0].cols).sum();
        let mut data = Vec::with_capacity(rows * cols);
        (0..rows).for_each(|row| parts.iter().for_each(|part| data.extend_from_slice(self.values[part.0].row(row))));
        self.push(Matrix { cols, data }, move |pass, dy| {
            let mut start = 0;
            for part in parts {
                let grad = pass.grad(part);
                (0..rows).for_each(|row| add_scaled(grad.row_mut(row), &dy.row(row)[start..], 1.0));
                start += grad.cols;
            }
        })
    }

    /// The given columns of the given rows, with zeros for `None`.
    pub fn gather(&mut self, x: Node, rows: Vec<Option<usize>>, cols: Range<usize>) -> Node {
        let mut y = Matrix::zeros(rows.len(), cols.len());
        let rows: Vec<_> = rows.into_iter().enumerate().filter_map(|(to, from)| Some((to, from?))).collect();
        rows.iter().for_each(|&(to, from)| y.row_mut(to).copy_from_slice(&self.values[x.0].row(from)[cols.clone()]));
        self.push(y, move |pass, dy| {
            let grad = pass.grad(x);
            rows.into_iter().for_each(|(to, from)| add_scaled(&mut grad.row_mut(from)[cols.clone()], dy.row(to), 1.0));
        })
    }

    /// `[row][head]`: each query against every key of its own sentence, plus a bias chosen by
    /// `bucket(head, dependent)`. A word's own place and the padding score [`f32::MIN`].
    pub fn attend(
        &mut self,
        [queries, keys]: [Node; 2],
        bias: Param,
        sentences: &'a [Range<usize>],
        bucket: fn(usize, usize) -> usize,
    ) -> Node {
        let pairs = move || {
            sentences.iter().flat_map(|rows| {
                (1..rows.len()).flat_map(move |node| {
                    (0..rows.len()).filter(move |&h| h != node).map(move |h| (rows.start, node, h))
                })
            })
        };
        let (q, k, cols) =
            (&self.values[queries.0], &self.values[keys.0], sentences.iter().map(Range::len).max().unwrap_or(1));
        let mut y = Matrix { cols, data: vec![f32::MIN; q.rows() * cols] };
        for (start, node, head) in pairs() {
            y.row_mut(start + node)[head] =
                dot(q.row(start + node), k.row(start + head)) + self.params[bias.0].data[bucket(head, node)];
        }
        self.push(y, move |pass, dy| {
            let (q, k) = (&pass.values[queries.0], &pass.values[keys.0]);
            let (mut dq, mut dk) = (Matrix::zeros(q.rows(), q.cols), Matrix::zeros(k.rows(), k.cols));
            for (start, node, head) in pairs() {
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
            if target.as_ref().is_empty() {
                row.fill(0.0);
                continue;
            }
            softmax(row);
            self.loss -=
                target.as_ref().iter().map(|&(class, share)| f64::from(weight * share * ln(row[class]))).sum::<f64>();
            // Vanishing terms are dropped: they would turn subnormal further back, which is very slow.
            row.iter_mut().for_each(|p| *p = if *p > 1e-7 { *p * weight } else { 0.0 });
            target.as_ref().iter().for_each(|&(class, share)| row[class] -= weight * share);
        }
        self.seeds.push((scores, grad));
    }
}

pub fn view(matrix: &Matrix) -> View<'_> {
    View::new(&matrix.data, matrix.cols)
}
