//! `karaka report`: runs the papers' experiments, and writes their tables and charts to a folder.

use std::path::PathBuf;
use std::sync::{Mutex, OnceLock};

use anyhow::{Context, Result};

use super::files::{self, Reading};
use super::model;
use super::train_coreference::Labels;
use crate::papers::report::{PARTS, Study};

#[derive(clap::Args)]
pub struct Args {
    /// The parts to write [default: all]
    #[arg(value_parser = PARTS.map(|(name, _)| name))]
    parts: Vec<String>,
    #[arg(long)]
    train: PathBuf,
    #[arg(long)]
    dev: PathBuf,
    #[arg(long)]
    test: PathBuf,
    #[arg(long, value_name = "DIR")]
    wordnet: PathBuf,
    #[arg(long, value_name = "FILE")]
    gum: PathBuf,
    #[command(flatten)]
    labels: Labels,
    #[arg(long)]
    model: Option<PathBuf>,
    #[arg(short, long, value_name = "DIR")]
    out: PathBuf,
}

pub fn run(args: Args) -> Result<()> {
    let reading = Reading::default();
    let train = reading.parsable(&args.train)?;
    let dev = reading.parsable(&args.dev)?;
    let test = reading.parsable(&args.test)?;
    let released_test = reading.released(&args.test)?;
    let gum = reading.released(&args.gum)?;
    let passages = args.labels.read("dev")?;
    let (parser, _) = model::open(args.model.as_deref())?;
    let mut study = Study {
        train,
        dev,
        test,
        released_test,
        gum,
        passages,
        parser,
        wordnet: args.wordnet,
        linear_tags: OnceLock::new(),
        charts: Mutex::default(),
    };
    std::fs::create_dir_all(&args.out).with_context(|| files::name(&args.out))?;
    for (name, write) in PARTS {
        let is_wanted = args.parts.is_empty() || args.parts.iter().any(|part| part == name);
        if !is_wanted {
            continue;
        }
        eprintln!("{name}");
        let text = format!("<!-- Written by scripts/report.sh. -->\n\n{}\n", write(&study)?.trim_end());
        files::write_file(&args.out.join(format!("{name}.md")), text)?;
        for (file, svg) in std::mem::take(&mut study.charts).into_inner()? {
            files::write_file(&args.out.join(file), svg)?;
        }
    }
    Ok(())
}
