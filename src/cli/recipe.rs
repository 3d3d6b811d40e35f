//! The flags that size and train a network, which `train` and `cross-validate` share.

use std::path::PathBuf;

use anyhow::{Context, Result};

use super::files;
use super::numbers::between;
use crate::model::Model;
use crate::model::meta::{Card, Shape};
use crate::text::normalize::lookup_key;
use crate::text::urdu::Speller;
use crate::train::augment::Augmentation;
use crate::train::{Corpus, Settings, Sources};
use crate::tree::lift::Encoding;

/// How the network is sized and trained.
#[derive(clap::Args)]
#[command(next_help_heading = "Network")]
pub struct Recipe {
    #[arg(long, default_value_t = Settings::default().epochs as u32, value_parser = clap::value_parser!(u32).range(1..))]
    epochs: u32,
    #[arg(long, default_value_t = Settings::default().seed)]
    pub seed: u64,
    /// LSTM units a direction
    #[arg(long, default_value_t = Settings::default().shape.hidden)]
    hidden: usize,
    #[arg(long, default_value_t = Settings::default().shape.layers)]
    layers: usize,
    /// The width of word and character embeddings
    #[arg(long, default_value_t = Settings::default().shape.embedding)]
    embedding: usize,
    /// Hash buckets for character n-grams
    #[arg(long, default_value_t = Settings::default().shape.buckets)]
    buckets: usize,
    /// The most words with an embedding of their own
    #[arg(long, default_value_t = Settings::default().words)]
    words: usize,
    #[arg(long, default_value_t = Settings::default().batch_tokens as u32, value_parser = clap::value_parser!(u32).range(2..))]
    batch_tokens: u32,
    #[arg(long, default_value_t = Settings::default().learning_rate, value_parser = between(0.0, 0.1))]
    learning_rate: f32,
    #[arg(long, default_value_t = Settings::default().dropout, value_parser = between(0.0, 0.9))]
    dropout: f32,
    #[arg(long, default_value_t = Augmentation::default())]
    augment: Augmentation,
    /// How lifted arcs are labelled for the projective systems
    #[arg(long, default_value_t = Encoding::default())]
    lift: Encoding,
    /// Fine-tune this model, whose sizes are kept, instead of starting afresh
    #[arg(long, value_name = "MODEL")]
    init: Option<PathBuf>,
    /// Start words from these vectors, which are in word2vec's text format and as wide as --embedding
    #[arg(long, value_name = "FILE", conflicts_with = "init")]
    vectors: Option<PathBuf>,
    /// Read Urdu through Devanagari, so that the Hindi model given to --init can be used
    #[arg(long, requires = "init")]
    transliterate: bool,
    /// Distil this model into the new one; may be repeated
    #[arg(long, value_name = "MODEL")]
    teacher: Vec<PathBuf>,
}

impl Recipe {
    pub fn settings(&self) -> Settings {
        Settings {
            card: Card::default(),
            shape: Shape { embedding: self.embedding, buckets: self.buckets, hidden: self.hidden, layers: self.layers },
            words: self.words,
            encoding: self.lift,
            augmentation: self.augment,
            epochs: self.epochs as usize,
            batch_tokens: self.batch_tokens as usize,
            learning_rate: self.learning_rate,
            dropout: self.dropout,
            seed: self.seed,
        }
    }

    pub fn sources(&self, corpora: &[Corpus]) -> Result<Sources> {
        let mut sources = Sources::default();
        if let Some(path) = &self.init {
            sources.init = Some(files::read_sections(path)?);
        }
        if let Some(path) = &self.vectors {
            sources.vectors = files::read_text(path)?;
        }
        for path in &self.teacher {
            let sections = files::read_sections(path)?;
            sources.teachers.push(Model::read(&sections).with_context(|| files::name(path))?);
        }
        if self.transliterate
            && let Some(hindi) = &sources.init
        {
            let words = Model::read(hindi)?.vocabulary.words;
            let speller = Speller::new(&words);
            let tokens = corpora.iter().flat_map(|corpus| &corpus.sentences).flat_map(|sentence| &sentence.tokens);
            let spellings =
                tokens.filter_map(|token| Some((lookup_key(&token.form), speller.known(&token.form)?.to_owned())));
            sources.vocabulary.spellings = Some(spellings.collect());
        }
        Ok(sources)
    }
}
