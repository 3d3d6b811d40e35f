//! The training network: the float twin of inference, with one loss for every head.

use super::example::{Batch, certain};
use super::inventory::CLASS;
use super::tape::{Affine, Node, Param, Tape, Target};
use crate::model::layout::{Labeller, Layout, STATE_RANGES, TransitionHead, distance_bucket};
use crate::model::meta::Meta;
use crate::parse::scores::Labels;
use crate::parse::tagger::column;
use crate::parse::transition::neural::state_features;
use crate::parse::transition::{Gold, ParserName, System};

/// How much a column counts beside the arcs and labels, which count 1 each.
fn column_weight(name: &str) -> f32 {
    match name {
        column::XPOS | column::UPOS => 0.5,
        column::NULL_HEIR | column::NULL_ORPHAN => 0.5,
        column::COARSE_SUPERTAG | CLASS => 0.3,
        // School grammar names a word's gender, and the ending of a rare word is a poor guide to it.
        _ if name.strip_prefix(column::FEATURE) == Some("gen") => 0.5,
        _ => 0.15,
    }
}

const LIFTED_WEIGHT: f32 = 0.5;
const TRANSITION_WEIGHT: f32 = 0.3;

/// The dropout in the heads' hidden layers and on the LSTM's recurrent input, as shares of the main rate.
const HIDDEN_DROPOUT: f32 = 0.6;
const RECURRENT_DROPOUT: f32 = 0.75;

/// The nodes that a transition system looks at in each state.
const FOCUS: usize = 4;

/// The encoder's output at the layer that the lower tagger reads, and at its last.
struct Encoded {
    lower: Node,
    top: Node,
}

/// One step of a gold derivation.
struct Decision {
    /// The batch's rows for the nodes in focus.
    focus: [Option<usize>; FOCUS],
    state: [usize; STATE_RANGES.len()],
    action: Target,
}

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
        let Encoded { lower, top } = self.encode(tape);
        self.tags(tape, lower, top);
        self.arcs(tape, top);
        let [plain, lifted] = &self.layout.labellers;
        self.labels(tape, top, plain, Labels::Plain, 1.0);
        self.labels(tape, top, lifted, Labels::Lifted, LIFTED_WEIGHT);
        let steps = self.hidden(tape, top, self.layout.steps);
        for (name, head) in systems.iter().map(|&index| &self.layout.transitions[index]) {
            if let Some(system) = name.parse().ok().and_then(ParserName::system) {
                self.transitions(tape, steps, system, head);
            }
        }
    }

    fn hidden(&self, tape: &mut Tape<'a>, x: Node, layer: Affine) -> Node {
        let y = tape.affine(x, layer);
        tape.activate(y, self.dropout * HIDDEN_DROPOUT)
    }

    fn embed(&self, tape: &mut Tape<'a>) -> Node {
        let features = || self.batch.examples.iter().flat_map(|example| &example.features);
        let words = tape.embed(self.layout.words, features().map(|token| [token.word]).collect(), true);
        let grams = tape.embed(self.layout.grams, features().map(|token| &token.grams).collect(), true);
        let suffixes = tape.embed(self.layout.suffixes, features().map(|token| &token.suffixes).collect(), true);
        tape.concat(&[words, grams, suffixes])
    }

    /// One direction of one LSTM layer.
    fn lstm(&self, tape: &mut Tape<'a>, x: Node, [input, recurrent]: [Affine; 2], steps: &'a [Vec<usize>]) -> Node {
        let projected = tape.affine(x, input);
        tape.recur(projected, recurrent.weights, steps, self.dropout * RECURRENT_DROPOUT)
    }

    fn encode(&self, tape: &mut Tape<'a>) -> Encoded {
        let [forward_steps, backward_steps] = &self.batch.schedule;
        let mut x = self.embed(tape);
        let mut lower = x;
        for (index, &[forward, backward]) in self.layout.lstm.iter().enumerate() {
            let dropped = tape.dropout(x, self.dropout);
            let forward = self.lstm(tape, dropped, forward, forward_steps);
            let backward = self.lstm(tape, dropped, backward, backward_steps);
            let y = tape.concat(&[forward, backward]);
            x = if index > 0 { tape.sum(&[x, y]) } else { y };
            if index == self.meta.shape.tag_layer() {
                lower = x;
            }
        }
        let lower = tape.dropout(lower, self.dropout);
        let top = tape.dropout(x, self.dropout);
        Encoded { lower, top }
    }

    fn tags(&self, tape: &mut Tape<'a>, lower: Node, top: Node) {
        let [lower_tagger, upper_tagger] = self.layout.taggers;
        let lower = self.hidden(tape, lower, lower_tagger);
        let upper = self.hidden(tape, top, upper_tagger);
        for (index, (column, &layer)) in self.meta.columns.iter().zip(&self.layout.columns).enumerate() {
            let scores = tape.affine(if column.upper { upper } else { lower }, layer);
            let targets = self.batch.examples.iter().flat_map(|example| &example.tags[index]).map(|&tag| certain(tag));
            tape.cross_entropy(scores, targets, self.scale * column_weight(&column.name));
        }
    }

    fn all_rows(&self) -> Vec<Option<usize>> {
        self.batch.ranges.iter().cloned().flatten().map(Some).collect()
    }

    fn arcs(&self, tape: &mut Tape<'a>, top: Node) {
        let size = self.meta.shape.hidden;
        let sides = self.hidden(tape, top, self.layout.arc_sides);
        let dependents = tape.gather(sides, self.all_rows(), 0..size);
        let heads = tape.gather(sides, self.all_rows(), size..2 * size);
        let queries = tape.affine(dependents, self.layout.arc_query);
        let scores = tape.attend(queries, heads, self.layout.arc_distance, &self.batch.ranges, distance_bucket);
        tape.cross_entropy(scores, self.batch.examples.iter().flat_map(|example| &example.heads), self.scale);
    }

    fn labels(&self, tape: &mut Tape<'a>, top: Node, labeller: &Labeller<Param, Affine>, kind: Labels, weight: f32) {
        let mut head_rows = Vec::new();
        let mut buckets = Vec::new();
        for (example, rows) in self.batch.examples.iter().zip(&self.batch.ranges) {
            for (node, arc) in example.arcs(kind).iter().enumerate() {
                head_rows.push(Some(rows.start + arc.head));
                buckets.push([distance_bucket(arc.head, node)]);
            }
        }
        let size = self.meta.shape.narrow();
        let sides = self.hidden(tape, top, labeller.sides);
        let dependents = tape.gather(sides, self.all_rows(), 0..size);
        let heads = tape.gather(sides, head_rows, size..2 * size);
        let distances = tape.embed(labeller.distance, buckets, false);
        let heads = tape.sum(&[heads, distances]);
        let product = tape.multiply(dependents, heads);
        let x = tape.concat(&[dependents, heads, product]);
        let scores = tape.affine(x, labeller.out);
        let targets = self.batch.examples.iter().flat_map(|example| example.arcs(kind)).map(|arc| &arc.label);
        tape.cross_entropy(scores, targets, self.scale * weight);
    }

    /// The steps by which `system` builds each of the batch's complete trees, leaving out those that it cannot build.
    fn decisions(&self, system: &dyn System) -> Vec<Decision> {
        let kind = if system.is_projective() { Labels::Lifted } else { Labels::Plain };
        let mut decisions = Vec::new();
        for (example, rows) in self.batch.examples.iter().zip(&self.batch.ranges) {
            if !example.is_tree {
                continue;
            }
            let heads: Vec<_> = example.arcs(kind).iter().map(|arc| arc.head).collect();
            let before = decisions.len();
            let built = system.derive(&Gold::new(&heads), &mut |state, action| {
                let focus = system.focus(state);
                decisions.push(Decision {
                    focus: focus.map(|node| Some(rows.start + node?)),
                    state: state_features(state, focus),
                    action: certain(system.actions().iter().position(|&known| known == action)),
                });
            });
            if !built {
                decisions.truncate(before);
            }
        }
        decisions
    }

    fn transitions(&self, tape: &mut Tape<'a>, steps: Node, system: &dyn System, head: &TransitionHead<Param, Affine>) {
        let decisions = self.decisions(system);
        if decisions.is_empty() {
            return;
        }
        let size = self.meta.shape.slot();
        let slots = tape.affine(steps, head.slots);
        let mut terms = Vec::new();
        for slot in 0..FOCUS {
            let rows = decisions.iter().map(|decision| decision.focus[slot]).collect();
            terms.push(tape.gather(slots, rows, slot * size..(slot + 1) * size));
        }
        terms.push(tape.embed(head.state, decisions.iter().map(|decision| decision.state).collect(), false));
        let sum = tape.sum(&terms);
        let activated = tape.activate(sum, 0.0);
        let left_by_right = tape.multiply(terms[0], terms[1]);
        let x = tape.concat(&[activated, left_by_right]);
        let scores = tape.affine(x, head.out);
        tape.cross_entropy(scores, decisions.iter().map(|decision| &decision.action), self.scale * TRANSITION_WEIGHT);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::features;
    use crate::model::math::argmax;
    use crate::model::matrix::Matrix;
    use crate::model::meta::Shape;
    use crate::model::vocabulary::Vocabulary;
    use crate::train::example::Numberer;
    use crate::train::optimizer::zeros_like;
    use crate::train::weights::Weights;
    use crate::train::{Corpus, Settings, inventory};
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
        let settings = Settings { shape, ..Settings::default() };
        let meta = inventory::meta(&corpora, &settings).unwrap();
        let mut vocabulary = Vocabulary::default();
        inventory::count_words(&corpora, &settings, &mut vocabulary);
        let mut weights = Weights::new(settings.seed);
        let layout = Layout::build(&meta, vocabulary.words.len(), &mut weights).unwrap();

        let numberer = Numberer::new(&meta);
        let example = |sentence| numberer.example(sentence, features(&vocabulary, &meta, sentence));
        let batch = Batch::new(sentences[..3].iter().map(example).collect());
        let loss = Loss { meta: &meta, layout: &layout, batch: &batch, dropout: 0.2, scale: 1.0 };
        let run = |values: &[Matrix], grads: &mut [Matrix]| {
            let mut tape = Tape::new(values, 9);
            loss.record(&mut tape, &(0..9).collect::<Vec<_>>());
            let total = tape.loss;
            tape.backward(grads);
            total
        };
        // Large weights move activations away from the rectifier's corner, where there is no derivative.
        let mut values = weights.values.clone();
        let mut rng = fastrand::Rng::with_seed(8);
        for value in values.iter_mut().flat_map(|value| &mut value.data) {
            *value = rng.f32() * 1.6 - 0.8;
        }
        let mut grads = zeros_like(&values);
        let mut unused = zeros_like(&values);
        run(&values, &mut grads);
        for (index, (name, _)) in weights.names.iter().enumerate() {
            if name.ends_with("recurrent.bias") {
                continue;
            }
            let sizes: Vec<_> = grads[index].data.iter().map(|grad| grad.abs()).collect();
            let at = argmax(&sizes);
            let mut nudged = |by: f32| {
                let mut values = values.clone();
                values[index].data[at] += by;
                run(&values, &mut unused)
            };
            let numeric = ((nudged(1e-3) - nudged(-1e-3)) / 2e-3) as f32;
            let analytic = grads[index].data[at];
            assert!(
                analytic != 0.0 && (numeric - analytic).abs() < 0.01 + 0.03 * analytic.abs(),
                "{name}: {numeric} against {analytic}"
            );
        }
    }
}
