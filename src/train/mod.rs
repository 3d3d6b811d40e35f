//! Training the encoder and all its heads together, calibration, the generator and WordNet.

pub mod augment;
pub mod calibrate;
mod fit;
pub mod frames;
pub mod generate;
pub mod inventory;
mod loss;
mod lstm;
mod optimizer;
pub mod selection;
mod swap;
mod tape;
mod teacher;
mod weights;
pub mod wordnet;

use augment::Augmentation;
use fastrand::Rng;
use loss::{Batch, Loss, Numberer};
use optimizer::{Optimizer, Rates, zeros_like};
use rayon::prelude::*;
use swap::Lookalikes;
use tape::{Affine, Param, Tape};
use weights::Weights;

use crate::error::{Error, Result};
use crate::model::file::Sections;
use crate::model::layout::Layout;
use crate::model::matrix::Matrix;
use crate::model::meta::{Card, Meta, Shape};
use crate::model::vocabulary::{RESERVED, UNKNOWN, Vocabulary};
use crate::model::{Model, features};
use crate::parse::scores::Scores;
use crate::pipeline::Parser;
use crate::tree::Sentence;
use crate::tree::lift::Encoding;

/// Training sentences, of which each epoch draws `weight` times their number.
pub struct Corpus {
    pub sentences: Vec<Sentence>,
    pub weight: f32,
}

#[derive(Clone, Debug)]
pub struct Settings {
    pub card: Card,
    pub shape: Shape,
    /// The most words that get an embedding of their own.
    pub words: usize,
    pub encoding: Encoding,
    pub augmentation: Augmentation,
    pub epochs: usize,
    pub batch_tokens: usize,
    pub learning_rate: f32,
    pub dropout: f32,
    pub seed: u64,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            card: Card::default(),
            shape: Shape { embedding: 64, buckets: 8192, hidden: 128, layers: 3 },
            words: 13_000,
            encoding: Encoding::default(),
            augmentation: Augmentation::default(),
            epochs: 40,
            batch_tokens: 1000,
            learning_rate: 0.004,
            dropout: 0.33,
            seed: 1,
        }
    }
}

/// What training may start from besides its data.
#[derive(Default)]
pub struct Sources {
    /// Holds semantic classes or Urdu spellings, if any; its words are replaced.
    pub vocabulary: Vocabulary,
    /// A model to fine-tune.
    pub init: Option<Sections>,
    pub teachers: Vec<Model>,
}

const WEIGHT_DECAY: f32 = 0.05;
/// Transition heads trained on each shard, drawn afresh every step.
const SYSTEMS_A_SHARD: usize = 2;

pub struct Trainer<'a> {
    corpora: &'a [Corpus],
    settings: Settings,
    meta: Meta,
    vocabulary: Vocabulary,
    counts: Vec<f32>,
    teachers: Vec<Model>,
    lookalikes: Lookalikes<'a>,
    layout: Layout<Param, Affine>,
    weights: Weights,
    optimizer: Optimizer,
    pub epochs_done: usize,
}

impl<'a> Trainer<'a> {
    pub fn new(corpora: &'a [Corpus], mut settings: Settings, sources: Sources) -> Result<Self> {
        let Sources { mut vocabulary, init, teachers } = sources;
        let parent = init.as_ref().map(Model::read).transpose()?;
        settings.shape = parent.as_ref().map_or(settings.shape, |parent| parent.meta.shape);
        if !settings.shape.is_valid() {
            return Err(Error::Data("widths must be 2 to 512, layers 1 to 8 and buckets 4 to 1048576".into()));
        }
        let meta = inventory::meta(corpora, &settings)?;
        let counts = inventory::count_words(corpora, &settings, &mut vocabulary);
        let mut weights = Weights::new(settings.seed);
        let layout = Layout::build(&meta, vocabulary.words.len(), &mut weights)?;
        if let Some((sections, parent)) = init.as_ref().zip(parent.as_ref()) {
            inherit(&mut weights, &layout, (&meta, &vocabulary), sections, parent);
        }
        let optimizer = Optimizer::new(&weights.values);
        let lookalikes = Lookalikes::new(corpora.iter().flat_map(|corpus| &corpus.sentences));
        Ok(Self {
            corpora,
            settings,
            meta,
            vocabulary,
            counts,
            teachers,
            lookalikes,
            layout,
            weights,
            optimizer,
            epochs_done: 0,
        })
    }

    /// One epoch's sentences in shards of similar length, which keeps the LSTM's batches full.
    fn shards(&self, rng: &mut Rng) -> Vec<Vec<&'a Sentence>> {
        let mut drawn = Vec::new();
        for Corpus { sentences, weight } in self.corpora {
            for sentence in sentences {
                let copies = *weight as usize + usize::from(rng.f32() < weight.fract());
                drawn.extend((0..copies).map(|_| (sentence.tokens.len() as f32 * (0.6 + rng.f32()), sentence)));
            }
        }
        drawn.sort_by(|a, b| a.0.total_cmp(&b.0));
        let (mut shards, mut room) = (Vec::<Vec<_>>::new(), 0);
        for (_, sentence) in drawn {
            if room == 0 {
                shards.push(Vec::new());
                room = self.settings.batch_tokens.div_ceil(2);
            }
            room = room.saturating_sub(sentence.tokens.len() + 1);
            shards.last_mut().into_iter().for_each(|shard| shard.push(sentence));
        }
        rng.shuffle(&mut shards);
        shards
    }

    /// Adds one shard's gradient to `grads` and returns its loss.
    fn learn(&self, numberer: &Numberer, shard: &[&Sentence], seed: u64, grads: &mut [Matrix]) -> f64 {
        let rng = &mut Rng::with_seed(seed);
        let mut sentences: Vec<Sentence> = shard.iter().copied().cloned().collect();
        sentences.iter_mut().for_each(|sentence| augment::augment(sentence, self.settings.augmentation, rng));
        let swap = |sentence| !self.teachers.is_empty() && self.lookalikes.swap(sentence, rng);
        let swapped: Vec<_> = sentences.iter_mut().map(swap).collect();
        let example = |sentence| {
            let mut features = features(&self.vocabulary, &self.meta, sentence);
            for token in features.iter_mut().filter(|token| token.word >= RESERVED) {
                // Rare words are hidden most, so the characters learn to stand in for unknown ones.
                if rng.f32() < self.settings.dropout / 4.0 + 0.7 / (1.0 + self.counts[token.word - RESERVED]) {
                    token.word = UNKNOWN;
                }
            }
            numberer.example(sentence, features)
        };
        let mut examples: Vec<_> = sentences.iter().map(example).collect();
        teacher::soften(&self.teachers, &self.meta, &sentences, &swapped, &mut examples);
        let (batch, scale) = (Batch::new(examples), 1.0 / self.settings.batch_tokens as f32);
        let loss =
            Loss { meta: &self.meta, layout: &self.layout, batch: &batch, dropout: self.settings.dropout, scale };
        let mut tape = Tape::new(&self.weights.values, rng.u64(..));
        loss.record(&mut tape, &rng.choose_multiple(0..self.layout.transitions.len(), SYSTEMS_A_SHARD));
        let total = tape.loss;
        tape.backward(grads);
        total
    }

    /// Runs the next epoch and returns its mean loss; `progress` hears the steps done and their total.
    /// Each step has two shards whatever the number of threads, so the seed alone decides the result.
    pub fn epoch(&mut self, progress: impl Fn(usize, usize)) -> f64 {
        let rng = &mut Rng::with_seed(self.settings.seed.wrapping_mul(1_000_003).wrapping_add(self.epochs_done as u64));
        let (shards, meta) = (self.shards(rng), self.meta.clone());
        let (numberer, steps) = (Numberer::new(&meta), shards.len().div_ceil(2));
        let (mut grads, mut total) = ([(); 2].map(|()| zeros_like(&self.weights.values)), 0.0);
        for (step, pair) in shards.chunks(2).enumerate() {
            let shards = (pair, &mut grads[..], [rng.u64(..), rng.u64(..)]).into_par_iter();
            let losses: Vec<_> = shards.map(|(shard, grads, seed)| self.learn(&numberer, shard, seed, grads)).collect();
            total += losses.iter().sum::<f64>();
            let done = (self.epochs_done as f32 + step as f32 / steps as f32) / self.settings.epochs as f32;
            let taken = (self.optimizer.steps + 1) as f32;
            let learning = self.settings.learning_rate * (done / 0.02 + 0.02).min(1.0) * (1.0 - 0.97 * done);
            let rates = Rates { learning, decay: WEIGHT_DECAY, averaging: (12.0 / taken).min(1.0) };
            self.optimizer.step(&mut self.weights.values, &mut grads, &rates);
            progress(step + 1, steps);
        }
        self.epochs_done += 1;
        total / steps as f64
    }

    /// The averaged weights as a model, not yet calibrated.
    pub fn export(&self) -> Sections {
        let (mut sections, mut meta) = (Sections::default(), self.meta.clone());
        meta.columns.retain(|column| column.name != inventory::CLASS);
        sections.put_json("meta", &meta);
        self.vocabulary.write(&mut sections);
        self.weights.export(&self.optimizer.average, &mut sections);
        sections.0.retain(|name, _| !name.starts_with(&format!("tag.{}", inventory::CLASS)));
        sections
    }

    /// Identifies the settings and data, so that a checkpoint resumes only its own run.
    fn fingerprint(&self) -> u32 {
        let sizes: Vec<_> = self.corpora.iter().map(|corpus| (corpus.sentences.len(), corpus.weight)).collect();
        crc32fast::hash(
            format!("{:?}{:?}{:?}{sizes:?}{}", self.settings, self.meta, self.vocabulary.words, self.teachers.len())
                .as_bytes(),
        )
    }

    pub fn checkpoint(&mut self) -> Sections {
        let mut sections = Sections::default();
        sections.put_json("run", &(self.fingerprint(), self.epochs_done));
        self.optimizer.save(&mut self.weights.values, &mut sections);
        sections
    }

    pub fn resume(&mut self, checkpoint: &Sections) -> Result<()> {
        let (fingerprint, epochs_done): (u32, usize) = checkpoint.json("run")?;
        if fingerprint != self.fingerprint() {
            return Err(Error::Data("the checkpoint comes from other data or settings".into()));
        }
        self.epochs_done = epochs_done;
        self.optimizer.restore(&mut self.weights.values, checkpoint)
    }
}

/// An uncalibrated model trained for all its epochs; `on_epoch` hears of the end of each.
pub fn train_to_end(corpora: &[Corpus], settings: Settings, sources: Sources, on_epoch: impl Fn()) -> Result<Parser> {
    let epochs = settings.epochs;
    let mut trainer = Trainer::new(corpora, settings, sources)?;
    for _ in 0..epochs {
        trainer.epoch(|_, _| {});
        on_epoch();
    }
    Parser::read(&trainer.export())
}

/// The graph parser's UAS and LAS in percent, to show how training goes.
pub fn graph_scores(model: &Model, gold: &[Sentence]) -> [f32; 2] {
    let count = |batch: &[Sentence]| {
        let (work, mut right) = (&mut Default::default(), [0_usize; 2]);
        for (encoded, gold) in model.encode(batch, work).iter().zip(batch) {
            let mut scores = Scores::new(model, encoded, work);
            let tree = scores.labelled(scores.best_tree());
            for node in gold.ids().filter(|&node| gold.token(node).head == Some(tree.heads[node])) {
                right = [
                    right[0] + 1,
                    right[1] + usize::from(model.meta.labels[tree.labels[node]] == gold.token(node).label),
                ];
            }
        }
        right
    };
    let tokens: usize = gold.iter().map(|sentence| sentence.tokens.len()).sum();
    gold.par_chunks(16)
        .map(count)
        .reduce(|| [0; 2], |a, b| [a[0] + b[0], a[1] + b[1]])
        .map(|right| 100.0 * right as f32 / tokens as f32)
}

/// Starts from a parent model. Words, tags and labels are matched by name, since their numbers differ.
fn inherit(
    weights: &mut Weights,
    layout: &Layout<Param, Affine>,
    child: (&Meta, &Vocabulary),
    sections: &Sections,
    parent: &Model,
) {
    let (meta, vocabulary) = child;
    weights.import(sections, |name| {
        name.starts_with("tag.") || name.starts_with("labels.out") || name.starts_with("marks.out")
    });
    let (table, inherited) = (&mut weights.values[layout.words.0], parent.network.words.to_matrix());
    let words = vocabulary.words.iter().map(|word| parent.vocabulary.id(&vocabulary.key(word)));
    for (row, from) in (0..RESERVED).chain(words).enumerate() {
        table.row_mut(row).copy_from_slice(inherited.row(from));
    }
    let mut outputs = |name: &str, Affine(matrix, bias): Affine, ours: &[String], theirs: &[String]| {
        let inputs = weights.values[matrix.0].rows();
        let found = sections
            .tensor(name, theirs.len(), inputs)
            .ok()
            .zip(sections.floats(&format!("{name}.bias"), theirs.len()).ok());
        let Some((tensor, biases)) = found.map(|(tensor, biases)| (tensor.to_matrix(), biases)) else { return };
        for (to, from) in
            ours.iter().enumerate().filter_map(|(to, value)| Some((to, theirs.iter().position(|x| x == value)?)))
        {
            (0..inputs).for_each(|input| weights.values[matrix.0].row_mut(input)[to] = tensor.row(from)[input]);
            weights.values[bias.0].data[to] = biases[from];
        }
    };
    let marks = |meta: &Meta| -> Vec<_> {
        let label = |label: usize| meta.labels.get(label);
        meta.marks
            .iter()
            .map(|m| format!("{:?}", (label(m.label), m.lifted, m.head_label.map(label), m.on_path)))
            .collect()
    };
    outputs("labels.out", layout.labellers[0].out, &meta.labels, &parent.meta.labels);
    outputs("marks.out", layout.labellers[1].out, &marks(meta), &marks(&parent.meta));
    for (column, &layer) in meta.columns.iter().zip(&layout.columns) {
        if let Some(theirs) = parent.meta.columns.iter().find(|theirs| theirs.name == column.name) {
            outputs(&format!("tag.{}", column.name), layer, &column.values, &theirs.values);
        }
    }
}
