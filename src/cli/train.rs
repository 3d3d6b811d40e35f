//! `karaka train`: from treebanks to a calibrated model, with a checkpoint after each epoch.

use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::time::Instant;

use anyhow::{Context, Result, bail};

use super::calibrate::Target;
use super::files::{self, Reading};
use super::recipe::Recipe;
use crate::model::Model;
use crate::model::file::Sections;
use crate::model::meta::Card;
use crate::train::wordnet::WordNet;
use crate::train::wordnet::features::{Design, Refinement};
use crate::train::{Corpus, Settings, Trainer, frames, graph_scores, read_opinions};
use crate::tree::Sentence;

/// The length of an epoch's progress bar, which is made before the number of steps is known.
const BAR_LENGTH: usize = 1000;

/// `PATH` or `PATH@WEIGHT`.
#[derive(Clone)]
struct Weighted {
    path: PathBuf,
    weight: f32,
}

impl FromStr for Weighted {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let weighted = text.rsplit_once('@').and_then(|(path, weight)| Some((path, weight.parse::<f32>().ok()?)));
        match weighted {
            Some((path, weight)) if weight > 0.0 && weight <= 100.0 => Ok(Self { path: path.into(), weight }),
            Some(_) => Err("the weight after @ must be above 0 and at most 100"),
            None => Ok(Self { path: text.into(), weight: 1.0 }),
        }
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

/// Trains one epoch, saves the checkpoint, and reports the scores on dev.
fn run_epoch(trainer: &mut Trainer, epochs: usize, dev: &[Vec<Sentence>], checkpoint: &Path) -> Result<()> {
    let title = format!("epoch {}/{epochs}", trainer.epochs_done + 1);
    let start = Instant::now();
    let bar = files::progress(BAR_LENGTH as u64).with_message(title.clone());
    let loss = trainer.epoch(|done, steps| bar.set_position((BAR_LENGTH * done / steps) as u64));
    drop(bar);
    files::write_file(checkpoint, trainer.checkpoint().to_bytes())?;

    let model = Model::read(&trainer.export()).context("training diverged; try a lower --learning-rate")?;
    let scores = dev.iter().map(|set| graph_scores(&model, set));
    let scores: Vec<_> = scores.map(|scores| format!("{:.2}/{:.2}", scores.uas, scores.las)).collect();
    let seconds = start.elapsed().as_secs_f32();
    eprintln!("{title}  loss {loss:.3}  dev UAS/LAS {}  {seconds:.0} s", scores.join(" "));
    Ok(())
}

fn train_network(args: &Args, corpora: &[Corpus], dev: &[Vec<Sentence>], checkpoint: &Path) -> Result<Sections> {
    let mut sources = args.recipe.sources(corpora)?;
    if let Some(folder) = &args.wordnet {
        let wordnet = WordNet::open(folder)?;
        let sentences = || corpora.iter().flat_map(|corpus| &corpus.sentences);
        let design = Design::new(args.refine.clone(), &wordnet, sentences());
        sources.vocabulary.classes = design.table(&wordnet, sentences());
    }
    let card = Card { name: args.name.clone(), licence: args.licence.clone(), credit: args.credit.clone() };
    let settings = Settings { card, ..args.recipe.settings() };
    let epochs = settings.epochs;
    let mut trainer = Trainer::new(corpora, settings, sources)?;
    if args.resume {
        trainer.resume(&files::read_sections(checkpoint)?).with_context(|| files::name(checkpoint))?;
    }
    while trainer.epochs_done < epochs {
        run_epoch(&mut trainer, epochs, dev, checkpoint)?;
    }
    Ok(trainer.export())
}

fn check_schemes(train: &[Sentence], dev: &[Vec<Sentence>]) -> Result<()> {
    if let Some(own) = train.iter().find_map(Sentence::scheme)
        && let Some(other) = dev.iter().flatten().find_map(Sentence::scheme)
        && own != other
    {
        bail!("the training trees are in the {own} scheme and the dev trees in the {other} scheme");
    }
    Ok(())
}

pub fn run(args: Args) -> Result<()> {
    let mut corpora = Vec::new();
    for Weighted { path, weight } in &args.train {
        let mut sentences = args.reading.parsable(path)?;
        read_opinions(&mut sentences);
        corpora.push(Corpus { sentences, weight: *weight });
    }
    let dev = args.target.dev_sets(&args.reading)?;
    check_schemes(&corpora[0].sentences, &dev)?;
    if let Some(folder) = &args.class_targets {
        let wordnet = WordNet::open(folder)?;
        for sentence in corpora.iter_mut().flat_map(|corpus| &mut corpus.sentences) {
            wordnet.mark_classes(sentence);
        }
    }

    let mut checkpoint = args.target.out.clone().into_os_string();
    checkpoint.push(".checkpoint");
    let mut sections = train_network(&args, &corpora, &dev, checkpoint.as_ref())?;
    if let Some(frames) = frames::induce(&corpora) {
        sections.put_json("frames", &frames);
    }
    args.target.calibrate_and_write(sections, &dev, &args.reading)?;
    Ok(std::fs::remove_file(checkpoint)?)
}
