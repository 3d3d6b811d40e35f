//! `karaka train`.

use std::path::PathBuf;
use std::str::FromStr;
use std::time::Instant;

use anyhow::{Context, Result, bail};

use super::calibrate::Target;
use super::files::{self, Reading};

use crate::error::limits::MAX_SENTENCE_TOKENS;
use crate::model::Model;
use crate::model::file::Sections;
use crate::model::meta::{Card, Shape};
use crate::text::normalize::lookup_key;
use crate::text::urdu::Speller;
use crate::train::augment::Augmentation;
use crate::train::wordnet::WordNet;
use crate::train::wordnet::features::{Design, Refinement};
use crate::train::{Corpus, Settings, Sources, Trainer, frames, graph_scores};
use crate::tree::Sentence;
use crate::tree::lift::Encoding;

/// `PATH` or `PATH@WEIGHT`.
#[derive(Clone)]
pub struct Weighted {
    pub path: PathBuf,
    weight: f32,
}

impl FromStr for Weighted {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match text.rsplit_once('@').and_then(|(path, weight)| Some((path, weight.parse::<f32>().ok()?))) {
            Some((path, weight)) if weight > 0.0 && weight <= 100.0 => Ok(Self { path: path.into(), weight }),
            Some(_) => Err("the weight after @ must be above 0 and at most 100"),
            None => Ok(Self { path: text.into(), weight: 1.0 }),
        }
    }
}

/// A parser for numbers from `low` to `high`.
pub fn between(low: f32, high: f32) -> impl Fn(&str) -> Result<f32, String> + Clone {
    move |text| {
        text.parse()
            .ok()
            .filter(|value| (low..=high).contains(value))
            .ok_or(format!("expected a number from {low} to {high}"))
    }
}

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
        let teachers = self
            .teacher
            .iter()
            .map(|path| Model::read(&files::read_sections(path)?).with_context(|| files::name(path)));
        let mut sources = Sources {
            init: self.init.as_deref().map(files::read_sections).transpose()?,
            teachers: teachers.collect::<Result<_>>()?,
            ..Sources::default()
        };
        if let Some(hindi) = sources.init.as_ref().filter(|_| self.transliterate) {
            let words = Model::read(hindi)?.vocabulary.words;
            let (speller, tokens) = (
                Speller::new(&words),
                corpora.iter().flat_map(|corpus| &corpus.sentences).flat_map(|sentence| &sentence.tokens),
            );
            sources.vocabulary.spellings = Some(
                tokens
                    .filter_map(|token| Some((lookup_key(&token.form), speller.known(&token.form)?.to_owned())))
                    .collect(),
            );
        }
        Ok(sources)
    }
}

#[derive(clap::Args)]
pub struct Args {
    /// A treebank file or folder; may be repeated. PATH@3 draws it three times an epoch, PATH@0.1 a tenth of it
    #[arg(long, required = true, value_name = "PATH[@WEIGHT]")]
    train: Vec<Weighted>,
    #[command(flatten)]
    target: Target,
    /// Go on from MODEL.checkpoint, which is written after each epoch and removed at the end
    #[arg(long)]
    resume: bool,
    /// The model's name, for its card
    #[arg(long, default_value = "")]
    name: String,
    /// The licence of the training data, which the model carries
    #[arg(long, default_value = "")]
    licence: String,
    /// Who made the training data
    #[arg(long, default_value = "")]
    credit: String,
    /// Use this WordNet's classes as input features. The model then holds a table derived from it
    #[arg(long, value_name = "DIR")]
    wordnet: Option<PathBuf>,
    /// Refinements of the --wordnet features, separated by commas
    #[arg(long, value_delimiter = ',', requires = "wordnet", value_name = "NAMES")]
    refine: Vec<Refinement>,
    /// Learn this WordNet's classes as a target, which leaves no table in the model
    #[arg(long, value_name = "DIR")]
    class_targets: Option<PathBuf>,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    recipe: Recipe,
}

/// A treebank without the sentences that are too long to parse.
pub fn parsable(reading: &Reading, path: &std::path::Path) -> Result<Vec<Sentence>> {
    let (sentences, long): (Vec<_>, Vec<_>) =
        reading.treebank(path)?.into_iter().partition(|sentence| sentence.tokens.len() <= MAX_SENTENCE_TOKENS);
    if !long.is_empty() {
        eprintln!(
            "karaka: {}: sentences over {MAX_SENTENCE_TOKENS} tokens left out: {}",
            files::name(path),
            long.len()
        );
    }
    if sentences.is_empty() {
        bail!("{}: there are no sentences", files::name(path));
    }
    Ok(sentences)
}

fn train_network(
    args: &Args,
    corpora: &[Corpus],
    dev: &[Vec<Sentence>],
    checkpoint: &std::path::Path,
) -> Result<Sections> {
    let mut sources = args.recipe.sources(corpora)?;
    if let Some(wordnet) = args.wordnet.as_deref().map(WordNet::open).transpose()? {
        let sentences = || corpora.iter().flat_map(|corpus| &corpus.sentences);
        sources.vocabulary.classes =
            Design::new(args.refine.clone(), &wordnet, sentences()).table(&wordnet, sentences());
    }
    let card = Card { name: args.name.clone(), licence: args.licence.clone(), credit: args.credit.clone() };
    let settings = Settings { card, ..args.recipe.settings() };
    let epochs = settings.epochs;
    let mut trainer = Trainer::new(corpora, settings, sources)?;
    if args.resume {
        trainer.resume(&files::read_sections(checkpoint)?).with_context(|| files::name(checkpoint))?;
    }
    while trainer.epochs_done < epochs {
        let title = format!("epoch {}/{epochs}", trainer.epochs_done + 1);
        let (start, bar) = (Instant::now(), files::progress(1000).with_message(title.clone()));
        let loss = trainer.epoch(|done, steps| bar.set_position((1000 * done / steps) as u64));
        drop(bar);
        files::write_file(checkpoint, trainer.checkpoint().to_bytes())?;
        let model = Model::read(&trainer.export()).context("training diverged; try a lower --learning-rate")?;
        let scores = dev.iter().map(|set| graph_scores(&model, set)).map(|[uas, las]| format!("{uas:.2}/{las:.2}"));
        eprintln!(
            "{title}  loss {loss:.3}  dev UAS/LAS {}  {:.0} s",
            scores.collect::<Vec<_>>().join(" "),
            start.elapsed().as_secs_f32()
        );
    }
    Ok(trainer.export())
}

pub fn run(args: Args) -> Result<()> {
    let corpus =
        |source: &Weighted| Ok(Corpus { sentences: parsable(&args.reading, &source.path)?, weight: source.weight });
    let mut corpora = args.train.iter().map(corpus).collect::<Result<Vec<_>>>()?;
    let dev = args.target.dev_sets(&args.reading)?;
    let scheme_of = |sentences: &[Sentence]| sentences.iter().find_map(Sentence::scheme);
    if let Some((own, other)) = scheme_of(&corpora[0].sentences).zip(scheme_of(&dev.concat())).filter(|(a, b)| a != b) {
        bail!("the training trees are in the {own} scheme and the dev trees in the {other} scheme");
    }
    if let Some(wordnet) = args.class_targets.as_deref().map(WordNet::open).transpose()? {
        corpora.iter_mut().flat_map(|corpus| &mut corpus.sentences).for_each(|sentence| wordnet.mark_classes(sentence));
    }
    let mut checkpoint = args.target.out.clone().into_os_string();
    checkpoint.push(".checkpoint");
    let mut sections = train_network(&args, &corpora, &dev, checkpoint.as_ref())?;
    frames::induce(&corpora).into_iter().for_each(|frames| sections.put_json("frames", &frames));
    args.target.calibrate_and_write(sections, &dev)?;
    Ok(std::fs::remove_file(checkpoint)?)
}
