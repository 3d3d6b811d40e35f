//! `karaka eval`: scores a parser, or a parsed file, against treebanks and lists of required arcs.

mod tables;

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};

use super::files::{self, Reading};
use super::model::Parsing;
use crate::eval::reparse::{reparse, spell_ranges};
use crate::eval::table::{row, table};
use crate::eval::{Report, arcs, null_scores, plot};
use crate::formats::misc;
use crate::grammar::ccg;
use crate::grammar::empty::Recovery;
use crate::pipeline::Plan;
use crate::pipeline::options::Supertags;
use crate::tree::{ChunkRole, Sentence, nulls};

#[derive(clap::Args)]
pub struct Args {
    /// Gold treebanks, as files or folders, or .tsv lists of required arcs. Each is scored by itself
    #[arg(required = true)]
    gold: Vec<PathBuf>,
    /// Score this file instead of parsing. A second annotation gives the agreement between the two
    #[arg(long, value_name = "FILE")]
    system: Option<PathBuf>,
    /// Start from each sentence's text instead of its gold tokens
    #[arg(long, conflicts_with = "system")]
    raw: bool,
    /// Compare UD v2 with v1: merge the labels that changed, flatten auxiliaries, and leave out punct, cc and dep
    #[arg(long)]
    fold: bool,
    /// Print one JSON object a line, for each gold set
    #[arg(long)]
    json: bool,
    /// Write calibration.svg and precision-recall.svg here, for the first gold set
    #[arg(long, value_name = "DIR")]
    plots: Option<PathBuf>,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    parsing: Parsing,
}

struct Scored {
    report: Report,
    /// Precision, recall and F1, if the parser restored NULL tokens.
    nulls: Option<[f64; 3]>,
}

impl Scored {
    fn json(&self) -> Result<String> {
        let mut object = serde_json::to_value(&self.report)?;
        if let Some([precision, recall, f1]) = self.nulls {
            object["nulls"] = serde_json::json!({"precision": precision, "recall": recall, "f1": f1});
        }
        Ok(format!("{object}\n"))
    }
}

/// Arcs inside chunks do not count, since rules supply them to a file that has only chunks.
fn has_arcs(sentence: &Sentence) -> bool {
    sentence.tokens.iter().any(|token| token.head.is_some() && token.chunk_role != Some(ChunkRole::Child))
}

fn check_schemes(gold: &[Sentence], system: &[Sentence]) -> Result<()> {
    if let Some(own) = gold.iter().find_map(Sentence::scheme)
        && let Some(other) = system.iter().find_map(Sentence::scheme)
        && own != other
    {
        bail!("the gold trees are in the {own} scheme and the system's in the {other} scheme; see --scheme");
    }
    Ok(())
}

/// A treebank has no supertags, so the gold ones are read off its trees.
fn add_supertags(gold: &mut [Sentence], grain: Supertags) {
    for sentence in gold.iter_mut().filter(|sentence| sentence.is_tree()) {
        let categories = ccg::categories(sentence, grain == Supertags::Fine);
        for (token, category) in sentence.tokens.iter_mut().zip(categories) {
            token.supertag = category;
        }
    }
}

fn read_system(args: &Args) -> Result<Option<Vec<Sentence>>> {
    let Some(file) = &args.system else { return Ok(None) };
    let mut system = args.reading.treebank(file)?;
    for token in system.iter_mut().flat_map(|sentence| &mut sentence.tokens) {
        misc::lift_scores(token);
    }
    Ok(Some(system))
}

fn score_treebank(args: &Args, plan: &Plan, path: &Path, given: Option<&[Sentence]>) -> Result<Scored> {
    let options = plan.options;
    let mut gold = args.reading.treebank(path)?;
    if !gold.iter().any(has_arcs) {
        bail!(arcs::NO_ARCS);
    }
    let mut system = given.map_or_else(|| reparse(plan, &gold, args.raw), <[Sentence]>::to_vec);
    check_schemes(&gold, &system)?;
    if args.raw {
        gold.iter_mut().for_each(spell_ranges);
    }

    let nulls = if options.nulls != Recovery::Off && !args.raw {
        let mut released = args.reading.released(path)?;
        released.retain(|sentence| !sentence.tokens.iter().all(|token| token.is_null));
        Some(null_scores(&released, &system))
    } else {
        None
    };
    for sentence in &mut system {
        nulls::remove(sentence);
    }
    if let Some(grain) = options.supertags {
        add_supertags(&mut gold, grain);
    }
    let vocabulary = (args.system.is_none() && !options.transliterate).then_some(&plan.parser.model.vocabulary);
    Ok(Scored { report: Report::new(&gold, &system, vocabulary, args.fold)?, nulls })
}

fn write_plots(folder: &Path, report: &Report) -> Result<()> {
    std::fs::create_dir_all(folder).with_context(|| files::name(folder))?;
    let charts =
        plot::detection_charts(report).context("plots need confusion scores, and both right and wrong arcs")?;
    for (file, svg) in charts {
        files::write_file(&folder.join(file), svg)?;
    }
    Ok(())
}

pub fn run(mut args: Args) -> Result<()> {
    let (parser, options) = args.parsing.load()?;
    args.reading.script = Some(parser.model.meta.script);
    let plan = Plan::new(&parser, &options)?;
    let system = read_system(&args)?;
    let mut summary = Vec::new();
    let mut text = String::new();
    for (index, path) in args.gold.iter().enumerate() {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("tsv")) {
            let report =
                arcs::score(&plan, &files::read_text(path)?, system.as_deref()).with_context(|| files::name(path))?;
            if args.json {
                text += &format!("{}\n", serde_json::to_string(&report)?);
            } else {
                text += &tables::required_arcs(&name, &report);
            }
            continue;
        }
        let scored = score_treebank(&args, &plan, path, system.as_deref())
            .with_context(|| format!("scoring {}", files::name(path)))?;
        if index == 0
            && let Some(folder) = &args.plots
        {
            write_plots(folder, &scored.report)?;
        }
        if args.json {
            text += &scored.json()?;
            continue;
        }
        summary.push(tables::summary_row(&name, &scored.report));
        if let Some(scores) = scored.nulls {
            text += &table("NULL recovery|Precision|Recall|F1", [row(&name, scores)]);
        }
        if args.gold.len() == 1 {
            text += &tables::details(&scored.report);
        }
    }
    if !summary.is_empty() {
        text.insert_str(0, &table(tables::SUMMARY, summary));
    }
    files::print(text)
}
