//! The training loop: epochs of optimiser steps, checkpoints, and the model at the end.

use fastrand::Rng;
use rayon::prelude::*;

use super::augment::{Augmentation, augment};
use super::example::{Batch, Example, Numberer};
use super::inherit::Parent;
use super::loss::Loss;
use super::optimizer::{Optimizer, Rates, zeros_like};
use super::swap::Lookalikes;
use super::tape::{Affine, Param, Tape};
use super::weights::Weights;
use super::{Corpus, Settings, Sources, inventory, teacher, vectors};
use crate::error::{Error, Result};
use crate::model::file::Sections;
use crate::model::layout::Layout;
use crate::model::matrix::Matrix;
use crate::model::meta::Meta;
use crate::model::vocabulary::{Features, RESERVED, UNKNOWN, Vocabulary};
use crate::model::{Model, features};
use crate::pipeline::Parser;
use crate::tree::Sentence;

const WEIGHT_DECAY: f32 = 0.05;
/// The same whatever the number of threads, so that the seed alone decides the result.
const SHARDS_A_STEP: usize = 2;
/// Transition heads trained on each shard, drawn afresh every step.
const SYSTEMS_A_SHARD: usize = 2;
/// The share of training over which the learning rate rises, and the share of the rate that it starts from.
const WARM_UP: f32 = 0.02;
/// The share of the learning rate that is gone by the end.
const COOL_DOWN: f32 = 0.97;
/// At step `n`, the newest weights replace this many `n`ths of the running average.
const RECENCY: f32 = 12.0;

pub struct Trainer<'a> {
    corpora: &'a [Corpus],
    settings: Settings,
    meta: Meta,
    vocabulary: Vocabulary,
    /// How often each of the vocabulary's words was seen.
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
        let Sources { mut vocabulary, init, teachers, vectors: first_vectors } = sources;
        let parent = init.map(Parent::read).transpose()?;
        if let Some(parent) = &parent {
            settings.shape = parent.shape();
        }
        if !settings.shape.is_valid() {
            return Err(Error::Data("widths must be 2 to 512, layers 1 to 8 and buckets 4 to 1048576".into()));
        }
        vocabulary.reads_joined = settings.augmentation >= Augmentation::Slips;
        let meta = inventory::meta(corpora, &settings)?;
        let counts = inventory::count_words(corpora, &settings, &mut vocabulary);
        let mut weights = Weights::new(settings.seed);
        let layout = Layout::build(&meta, vocabulary.words.len(), &mut weights)?;
        vectors::copy_into(&mut weights.values[layout.words.0], &first_vectors, &vocabulary)
            .map_err(|error| Error::Data(format!("the word vectors: {error}")))?;
        if let Some(parent) = &parent {
            parent.copy_into(&mut weights, &layout, &meta, &vocabulary);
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

    /// One epoch's sentences from short to long, with noise so that each meets new neighbours every epoch.
    fn draw(&self, rng: &mut Rng) -> Vec<&'a Sentence> {
        let mut drawn = Vec::new();
        for Corpus { sentences, weight } in self.corpora {
            for sentence in sentences {
                let mut copies = *weight as usize;
                if rng.f32() < weight.fract() {
                    copies += 1;
                }
                for _ in 0..copies {
                    let noisy_length = sentence.tokens.len() as f32 * (0.6 + rng.f32());
                    drawn.push((noisy_length, sentence));
                }
            }
        }
        drawn.sort_by(|(a, _), (b, _)| a.total_cmp(b));
        drawn.into_iter().map(|(_, sentence)| sentence).collect()
    }

    /// One epoch's sentences in shards of similar length, which keeps the LSTM's batches full.
    fn shards(&self, rng: &mut Rng) -> Vec<Vec<&'a Sentence>> {
        let shard_nodes = self.settings.batch_tokens.div_ceil(SHARDS_A_STEP);
        let mut shards = Vec::new();
        let mut shard = Vec::new();
        let mut nodes = 0;
        for sentence in self.draw(rng) {
            shard.push(sentence);
            nodes += sentence.tokens.len() + 1;
            if nodes >= shard_nodes {
                shards.push(std::mem::take(&mut shard));
                nodes = 0;
            }
        }
        if !shard.is_empty() {
            shards.push(shard);
        }
        rng.shuffle(&mut shards);
        shards
    }

    /// Rare words are hidden most, so the characters learn to stand in for unknown ones.
    fn hide_words(&self, tokens: &mut [Features], rng: &mut Rng) {
        for token in tokens.iter_mut().filter(|token| token.word >= RESERVED) {
            let count = self.counts[token.word - RESERVED];
            let chance = self.settings.dropout / 4.0 + 0.7 / (1.0 + count);
            if rng.f32() < chance {
                token.word = UNKNOWN;
            }
        }
    }

    /// The shard's sentences, varied at random, with the targets to learn from them.
    fn examples(&self, numberer: &Numberer, shard: &[&Sentence], rng: &mut Rng) -> Vec<Example> {
        let mut sentences: Vec<Sentence> = shard.iter().copied().cloned().collect();
        for sentence in &mut sentences {
            augment(sentence, self.settings.augmentation, rng);
        }
        let mut swapped = vec![false; sentences.len()];
        if !self.teachers.is_empty() {
            for (sentence, swapped) in sentences.iter_mut().zip(&mut swapped) {
                *swapped = self.lookalikes.swap(sentence, rng);
            }
        }
        let mut examples = Vec::with_capacity(sentences.len());
        for sentence in &sentences {
            let mut features = features(&self.vocabulary, &self.meta, sentence);
            self.hide_words(&mut features, rng);
            let mut example = numberer.example(sentence, features);
            teacher::take_opinions(sentence, &self.meta, &mut example);
            examples.push(example);
        }
        teacher::soften(&self.teachers, &self.meta, &sentences, &swapped, &mut examples);
        examples
    }

    /// Adds one shard's gradient to `grads` and returns its loss.
    fn learn(&self, numberer: &Numberer, shard: &[&Sentence], seed: u64, grads: &mut [Matrix]) -> f64 {
        let rng = &mut Rng::with_seed(seed);
        let batch = Batch::new(self.examples(numberer, shard, rng));
        let loss = Loss {
            meta: &self.meta,
            layout: &self.layout,
            batch: &batch,
            dropout: self.settings.dropout,
            scale: 1.0 / self.settings.batch_tokens as f32,
        };
        let mut tape = Tape::new(&self.weights.values, rng.u64(..));
        let systems = rng.choose_multiple(0..self.layout.transitions.len(), SYSTEMS_A_SHARD);
        loss.record(&mut tape, &systems);
        let total = tape.loss;
        tape.backward(grads);
        total
    }

    /// The rates for `step` of this epoch's `steps`.
    fn rates(&self, step: usize, steps: usize) -> Rates {
        let done = (self.epochs_done as f32 + step as f32 / steps as f32) / self.settings.epochs as f32;
        let warmed = (done / WARM_UP + WARM_UP).min(1.0);
        let cooled = 1.0 - COOL_DOWN * done;
        let taken = (self.optimizer.steps + 1) as f32;
        Rates {
            learning: self.settings.learning_rate * warmed * cooled,
            decay: WEIGHT_DECAY,
            averaging: (RECENCY / taken).min(1.0),
        }
    }

    /// Runs the next epoch and returns its mean loss; `progress` hears the steps done and their total.
    pub fn epoch(&mut self, progress: impl Fn(usize, usize)) -> f64 {
        // Each epoch has its own seed, so a resumed run draws what an unbroken one would.
        let seed = self.settings.seed.wrapping_mul(1_000_003).wrapping_add(self.epochs_done as u64);
        let rng = &mut Rng::with_seed(seed);
        let shards = self.shards(rng);
        let steps = shards.len().div_ceil(SHARDS_A_STEP);
        let numberer = Numberer::new(&self.meta);
        let mut grads: [_; SHARDS_A_STEP] = std::array::from_fn(|_| zeros_like(&self.weights.values));
        let mut total = 0.0;
        for (step, pair) in shards.chunks(SHARDS_A_STEP).enumerate() {
            let seeds: [_; SHARDS_A_STEP] = std::array::from_fn(|_| rng.u64(..));
            let jobs = (pair, &mut grads[..], seeds).into_par_iter();
            let losses: Vec<_> = jobs.map(|(shard, grads, seed)| self.learn(&numberer, shard, seed, grads)).collect();
            total += losses.iter().sum::<f64>();
            let rates = self.rates(step, steps);
            self.optimizer.step(&mut self.weights.values, &mut grads, &rates);
            progress(step + 1, steps);
        }
        self.epochs_done += 1;
        total / steps as f64
    }

    /// The averaged weights as a model, not yet calibrated.
    pub fn export(&self) -> Sections {
        let mut meta = self.meta.clone();
        meta.columns.retain(|column| column.name != inventory::CLASS);
        let mut sections = Sections::default();
        sections.put_json("meta", &meta);
        self.vocabulary.write(&mut sections);
        self.weights.export(&self.optimizer.average, &mut sections);
        let class_layer = format!("tag.{}", inventory::CLASS);
        sections.0.retain(|name, _| !name.starts_with(&class_layer));
        sections
    }

    /// Identifies the settings and data, so that a checkpoint resumes only its own run.
    fn fingerprint(&self) -> u32 {
        let Self { settings, meta, vocabulary, teachers, .. } = self;
        let sizes: Vec<_> = self.corpora.iter().map(|corpus| (corpus.sentences.len(), corpus.weight)).collect();
        let description = format!("{settings:?}{meta:?}{:?}{sizes:?}{}", vocabulary.words, teachers.len());
        crc32fast::hash(description.as_bytes())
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
