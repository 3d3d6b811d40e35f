//! The training network: the float twin of inference, with one loss for every head.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::inventory::{self, CLASS};
use super::tape::{Affine, Node, Param, Tape, Target};
use crate::model::layers::lstm::{Schedule, schedule};
use crate::model::layout::{Labeller, Layout, TransitionHead, distance_bucket};
use crate::model::meta::Meta;
use crate::model::network::ranges;
use crate::model::vocabulary::Features;
use crate::parse::tagger::column;
use crate::parse::transition::neural::state_features;
use crate::parse::transition::{Gold, ParserName, System};
use crate::tree::Sentence;
use crate::tree::lift::{self, Mark};

/// One sentence as numbers. Every list has one entry a node.
pub struct Example {
    pub features: Vec<Features>,
    /// `[column][node]`.
    tags: Vec<Vec<Option<usize>>>,
    pub heads: Vec<Target>,
    /// For the plain and the lifted labeller: the head to label, and the target.
    pub labels: [Vec<(usize, Target)>; 2],
    /// The tree and its lifted form, if the annotation is complete.
    trees: Option<[Vec<usize>; 2]>,
}

/// Turns annotated sentences into examples.
pub struct Numberer<'a> {
    meta: &'a Meta,
    values: Vec<FxHashMap<&'a str, usize>>,
}

fn certain(class: Option<usize>) -> Target {
    class.map(|class| (class, 1.0)).into_iter().collect()
}

impl<'a> Numberer<'a> {
    pub fn new(meta: &'a Meta) -> Self {
        let values = meta.columns.iter().map(|column| column.values.iter().map(String::as_str).zip(0..).collect());
        Self { meta, values: values.collect() }
    }

    pub fn example(&self, sentence: &Sentence, features: Vec<Features>) -> Example {
        let meta = self.meta;
        let tags = meta.columns.iter().zip(&self.values).map(|(column, ids)| {
            let values = inventory::column_values(sentence, &column.name).into_iter();
            std::iter::once(None).chain(values.map(|value| ids.get(value?.as_str()).copied())).collect()
        });
        let (heads, labels) = (sentence.heads(), inventory::label_ids(meta, sentence));
        let head = |node: usize| sentence.tokens.get(node.checked_sub(1)?)?.head;
        // Label 0 is the root's, so anywhere else it stands for a missing label.
        let known = |node: usize| head(node).is_some_and(|head| (head == 0) == (labels[node] == 0));
        let tree = sentence.is_tree();
        let (lifted, marks) = match tree {
            true => lift::lift(&heads, &labels, meta.encoding),
            false => (heads.clone(), labels.iter().map(|&label| Mark::plain(label)).collect()),
        };
        let mark_id = |mark: Mark| meta.marks.iter().position(|known| *known == mark).unwrap_or(mark.label);
        let nodes = || 0..heads.len();
        Example {
            features,
            tags: tags.collect(),
            heads: nodes().map(|node| certain(head(node))).collect(),
            labels: [
                nodes().map(|node| (heads[node], certain(known(node).then_some(labels[node])))).collect(),
                nodes().map(|node| (lifted[node], certain(known(node).then(|| mark_id(marks[node]))))).collect(),
            ],
            trees: tree.then_some([heads, lifted]),
        }
    }
}

/// Examples laid end to end, one row a node.
pub struct Batch {
    examples: Vec<Example>,
    ranges: Vec<Range<usize>>,
    schedule: Schedule,
}

impl Batch {
    pub fn new(examples: Vec<Example>) -> Self {
        let ranges = ranges(examples.iter().map(|example| example.features.len()));
        Self { schedule: schedule(&ranges), ranges, examples }
    }
}

/// How much a column counts beside the arcs and labels, which count 1 each.
fn column_weight(name: &str) -> f32 {
    match name {
        column::XPOS | column::UPOS => 0.5,
        column::NULL_HEIR | column::NULL_ORPHAN => 0.5,
        column::COARSE_SUPERTAG | CLASS => 0.3,
        _ => 0.15,
    }
}

const LIFTED_WEIGHT: f32 = 0.5;
const TRANSITION_WEIGHT: f32 = 0.3;

pub struct Loss<'a> {
    pub meta: &'a Meta,
    pub layout: &'a Layout<Param, Affine>,
    pub batch: &'a Batch,
    pub dropout: f32,
    /// What one token's loss is multiplied by.
    pub scale: f32,
}

impl<'a> Loss<'a> {
    /// Records the forward pass. Only the transition heads in `systems` are trained, to save time.
    pub fn record(&self, tape: &mut Tape<'a>, systems: &[usize]) {
        let [lower, top] = self.encode(tape);
        self.tags(tape, [lower, top]);
        self.arcs(tape, top);
        for (kind, weight) in [1.0, LIFTED_WEIGHT].into_iter().enumerate() {
            self.labels(tape, top, &self.layout.labellers[kind], kind, weight);
        }
        let steps = self.hidden(tape, top, self.layout.steps);
        for (name, head) in systems.iter().map(|&index| &self.layout.transitions[index]) {
            if let Some(system) = name.parse().ok().and_then(ParserName::system) {
                self.transitions(tape, steps, system, head);
            }
        }
    }

    fn hidden(&self, tape: &mut Tape<'a>, x: Node, layer: Affine) -> Node {
        let y = tape.affine(x, layer);
        tape.activate(y, self.dropout * 0.6)
    }

    fn encode(&self, tape: &mut Tape<'a>) -> [Node; 2] {
        let (layout, batch) = (self.layout, self.batch);
        let features = || batch.examples.iter().flat_map(|example| &example.features);
        let parts = [
            tape.embed(layout.words, features().map(|token| [token.word]).collect(), true),
            tape.embed(layout.grams, features().map(|token| &token.grams).collect(), true),
            tape.embed(layout.suffixes, features().map(|token| &token.suffixes).collect(), true),
        ];
        let mut x = tape.concat(&parts);
        let mut lower = x;
        for (index, layer) in layout.lstm.iter().enumerate() {
            let dropped = tape.dropout(x, self.dropout);
            let sides = [0, 1].map(|side| {
                let projected = tape.affine(dropped, layer[side][0]);
                tape.recur(projected, layer[side][1].0, &batch.schedule[side], self.dropout * 0.75)
            });
            let y = tape.concat(&sides);
            x = if index > 0 { tape.sum(&[x, y]) } else { y };
            if index == self.meta.shape.tag_layer() {
                lower = x;
            }
        }
        [lower, x].map(|x| tape.dropout(x, self.dropout))
    }

    fn tags(&self, tape: &mut Tape<'a>, inputs: [Node; 2]) {
        let hidden = [0, 1].map(|level| self.hidden(tape, inputs[level], self.layout.taggers[level]));
        for (index, (column, &layer)) in self.meta.columns.iter().zip(&self.layout.columns).enumerate() {
            let scores = tape.affine(hidden[usize::from(column.upper)], layer);
            let targets = self.batch.examples.iter().flat_map(|example| &example.tags[index]).map(|&tag| certain(tag));
            tape.cross_entropy(scores, targets, self.scale * column_weight(&column.name));
        }
    }

    fn all_rows(&self) -> Vec<Option<usize>> {
        self.batch.ranges.iter().cloned().flatten().map(Some).collect()
    }

    fn arcs(&self, tape: &mut Tape<'a>, top: Node) {
        let (sides, size) = (self.hidden(tape, top, self.layout.arc_sides), self.meta.shape.hidden);
        let [dependents, heads] = [0..size, size..2 * size].map(|cols| tape.gather(sides, self.all_rows(), cols));
        let queries = tape.affine(dependents, self.layout.arc_query);
        let scores = tape.attend([queries, heads], self.layout.arc_distance, &self.batch.ranges, distance_bucket);
        tape.cross_entropy(scores, self.batch.examples.iter().flat_map(|example| &example.heads), self.scale);
    }

    fn labels(&self, tape: &mut Tape<'a>, top: Node, labeller: &Labeller<Param, Affine>, kind: usize, weight: f32) {
        let (sides, size) = (self.hidden(tape, top, labeller.sides), self.meta.shape.narrow());
        let arcs = || {
            let examples = self.batch.examples.iter().zip(&self.batch.ranges);
            examples.flat_map(|(example, rows)| {
                example.labels[kind].iter().enumerate().map(move |(node, arc)| (rows.start, node, arc))
            })
        };
        let dependents = tape.gather(sides, self.all_rows(), 0..size);
        let heads = tape.gather(sides, arcs().map(|(start, _, arc)| Some(start + arc.0)).collect(), size..2 * size);
        let distances = arcs().map(|(_, node, arc)| [distance_bucket(arc.0, node)]).collect();
        let distances = tape.embed(labeller.distance, distances, false);
        let heads = tape.sum(&[heads, distances]);
        let product = tape.multiply(dependents, heads);
        let x = tape.concat(&[dependents, heads, product]);
        let scores = tape.affine(x, labeller.out);
        tape.cross_entropy(scores, arcs().map(|(_, _, arc)| &arc.1), self.scale * weight);
    }

    fn transitions(&self, tape: &mut Tape<'a>, steps: Node, system: &dyn System, head: &TransitionHead<Param, Affine>) {
        let mut decisions = Vec::new();
        for (example, rows) in self.batch.examples.iter().zip(&self.batch.ranges) {
            let Some(trees) = &example.trees else { continue };
            let before = decisions.len();
            let built = system.derive(&Gold::new(&trees[usize::from(system.is_projective())]), &mut |state, action| {
                let (focus, class) = (system.focus(state), system.actions().iter().position(|&known| known == action));
                decisions.push((
                    focus.map(|node| Some(rows.start + node?)),
                    state_features(state, focus),
                    certain(class),
                ));
            });
            if !built {
                decisions.truncate(before);
            }
        }
        if decisions.is_empty() {
            return;
        }
        let (slots, size) = (tape.affine(steps, head.slots), self.meta.shape.slot());
        let mut terms: Vec<_> = (0..4)
            .map(|k| tape.gather(slots, decisions.iter().map(|step| step.0[k]).collect(), k * size..(k + 1) * size))
            .collect();
        terms.push(tape.embed(head.state, decisions.iter().map(|step| step.1).collect(), false));
        let sum = tape.sum(&terms);
        let parts = [tape.activate(sum, 0.0), tape.multiply(terms[0], terms[1])];
        let x = tape.concat(&parts);
        let scores = tape.affine(x, head.out);
        tape.cross_entropy(scores, decisions.iter().map(|step| &step.2), self.scale * TRANSITION_WEIGHT);
    }
}

#[cfg(test)]
mod tests {
    use super::super::optimizer::zeros_like;
    use super::super::{Corpus, Settings, Trainer};
    use super::*;
    use crate::model::features;
    use crate::model::meta::Shape;
    use crate::tree::testing::tree;

    #[test]
    fn gradients_of_every_parameter_match_finite_differences() {
        let sentences = [
            "a/N/NP/3/k1/x b/P/-/1/lwg__psp c/V/VGF/0/main d/N/NP/1/nmod",
            "b/N/NP/2/k2 c/V/VGF/0/main",
            "c/V/VGF/0/main a/N/NP/1/k1 b/P/-/2/lwg__psp",
        ];
        let sentences: Vec<_> = sentences.repeat(6).into_iter().map(tree).collect();
        let shape = Shape { embedding: 4, buckets: 16, hidden: 4, layers: 3 };
        let corpora = [Corpus { sentences: sentences.clone(), weight: 1.0 }];
        let trainer = Trainer::new(&corpora, Settings { shape, ..Settings::default() }, Default::default()).unwrap();
        let numberer = Numberer::new(&trainer.meta);
        let example = |sentence| numberer.example(sentence, features(&trainer.vocabulary, &trainer.meta, sentence));
        let batch = Batch::new(sentences[..3].iter().map(example).collect());
        let loss = Loss { meta: &trainer.meta, layout: &trainer.layout, batch: &batch, dropout: 0.2, scale: 1.0 };
        let run = |values: &[crate::model::matrix::Matrix], grads: &mut [crate::model::matrix::Matrix]| {
            let mut tape = Tape::new(values, 9);
            loss.record(&mut tape, &(0..9).collect::<Vec<_>>());
            let total = tape.loss;
            tape.backward(grads);
            total
        };
        // Large weights move activations away from the rectifier's corner, where there is no derivative.
        let mut values = trainer.weights.values.clone();
        let mut rng = fastrand::Rng::with_seed(8);
        values.iter_mut().flat_map(|value| &mut value.data).for_each(|value| *value = rng.f32() * 1.6 - 0.8);
        let (mut grads, mut unused) = (zeros_like(&values), zeros_like(&values));
        run(&values, &mut grads);
        for (index, (name, _)) in
            trainer.weights.names.iter().enumerate().filter(|(_, name)| !name.0.ends_with("recurrent.bias"))
        {
            let sizes: Vec<_> = grads[index].data.iter().map(|grad| grad.abs()).collect();
            let at = crate::model::math::argmax(&sizes);
            let mut nudged = |by: f32| {
                let mut values = values.clone();
                values[index].data[at] += by;
                run(&values, &mut unused)
            };
            let (numeric, analytic) = (((nudged(1e-3) - nudged(-1e-3)) / 2e-3) as f32, grads[index].data[at]);
            assert!(
                analytic != 0.0 && (numeric - analytic).abs() < 0.01 + 0.03 * analytic.abs(),
                "{name}: {numeric} against {analytic}"
            );
        }
    }
}
