//! `karaka eval`.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};

use super::files::{self, Reading};
use super::model::Parsing;
use crate::eval::detection::Detection;
use crate::eval::reparse::reparse;
use crate::eval::table::{DETECTION, detection_row, row, row_with_gaps, table};
use crate::eval::{Group, Report, arcs, null_scores, plot};
use crate::formats::misc;
use crate::grammar::ccg;
use crate::grammar::empty::Recovery;
use crate::pipeline::Plan;
use crate::pipeline::options::Supertags;

use crate::tree::{Sentence, nulls};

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
    /// Fold UD labels so that v1 and v2 compare, and leave out punct and cc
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

fn details(report: &Report) -> String {
    let groups = |title: &str, groups: &[Group]| {
        table(
            &format!("{title}|Precision|Recall"),
            groups.iter().map(|group| row(format!("{} ({})", group.name, group.gold), [group.precision, group.recall])),
        )
    };
    let scores = [
        ("Tokens", Some(report.tokens)),
        ("Sentences", Some(report.sentences)),
        ("XPOS", Some(report.xpos)),
        ("UPOS", report.upos),
        ("Supertags", report.supertags),
        ("Label kappa", Some(report.kappa)),
    ];
    let mut text = table("Measure|Score", scores.into_iter().filter_map(|(name, score)| Some(row(name, [score?]))));
    text += &table(
        "Morphology|All words|Unknown words",
        report.morphology.iter().map(|(name, scores)| row_with_gaps(name, *scores)),
    );
    text += &(groups("Label", &report.by_label) + &groups("Arc length", &report.by_length));
    text += &table(
        "Gold label|Taken for|Arcs",
        report.confusions.iter().map(|(gold, system, count)| vec![gold.clone(), system.clone(), count.to_string()]),
    );
    if let Some(detection) = &report.detection {
        let baselines =
            report.baselines.iter().map(|(name, baseline)| detection_row(format!("baseline: {name}"), baseline));
        text += &table(
            &format!("Error detection|{DETECTION}"),
            std::iter::once(detection_row("confusion", detection)).chain(baselines),
        );
        let bins = detection
            .calibration_bins
            .iter()
            .zip(0..)
            .map(|(bin, k)| row(format!("{}-{} ({})", 10 * k, 10 * k + 10, bin.arcs), [bin.predicted, bin.wrong]));
        text += &table("Calibration bin|Mean confusion|Wrong", bins);
        text += &table(
            "k best labels|LS, flagged arcs fixed|LS, all fixed|AGI",
            report.k_best.iter().map(|best| row(best.k, [best.ls_flagged, best.ls_all, best.agi])),
        );
    }
    text
}

fn score_treebank(args: &Args, plan: &Plan, path: &Path) -> Result<(Report, Option<[f64; 3]>)> {
    let (mut gold, options, model) = (args.reading.treebank(path)?, plan.options, &plan.parser.model);
    let mut system = args
        .system
        .as_deref()
        .map_or_else(|| Ok(reparse(plan, &gold, args.raw)), |path| args.reading.treebank(path))?;
    system.iter_mut().flat_map(|sentence| &mut sentence.tokens).for_each(misc::lift_scores);
    if let Some((own, other)) =
        gold.iter().find_map(Sentence::scheme).zip(system.iter().find_map(Sentence::scheme)).filter(|(a, b)| a != b)
    {
        bail!("the gold trees are in the {own} scheme and the system's in the {other} scheme; see --scheme");
    }
    let restores = options.nulls != Recovery::Off && !args.raw;
    let mut released = if restores { args.reading.released(path)? } else { Vec::new() };
    released.retain(|sentence| !sentence.tokens.iter().all(|token| token.is_null));
    let nulls = restores.then(|| null_scores(&released, &system));
    system.iter_mut().for_each(nulls::remove);
    for sentence in gold.iter_mut().filter(|sentence| options.supertags.is_some() && sentence.is_tree()) {
        let categories = ccg::categories(sentence, options.supertags == Some(Supertags::Fine));
        sentence.tokens.iter_mut().zip(categories).for_each(|(token, category)| token.supertag = category);
    }
    let vocabulary = (args.system.is_none() && !options.transliterate).then_some(&model.vocabulary);
    Ok((Report::new(&gold, &system, vocabulary, args.fold)?, nulls))
}

pub fn run(args: Args) -> Result<()> {
    let (parser, options) = args.parsing.load()?;
    let (plan, mut summary, mut text) = (Plan::new(&parser, &options)?, Vec::new(), String::new());
    for (index, path) in args.gold.iter().enumerate() {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        if path.extension().is_some_and(|extension| extension == "tsv") {
            let report = arcs::score(&plan, &files::read_text(path)?).with_context(|| files::name(path))?;
            let misses = report.misses.iter().map(|miss| {
                vec![miss.sentence.clone(), miss.wanted.clone(), miss.found.clone(), format!("{:.2}", miss.confusion)]
            });
            let headline = format!(
                "{name}: {:.2}% of {} arcs right; {:.0}% of the misses flagged\n\n",
                report.right, report.arcs, report.misses_flagged
            );
            text += &if args.json {
                serde_json::to_string(&report)? + "\n"
            } else {
                headline + &table("Sentence|Wanted|Found|Confusion", misses)
            };
            continue;
        }
        let (report, nulls) =
            score_treebank(&args, &plan, path).with_context(|| format!("scoring {}", files::name(path)))?;
        if let Some(folder) = args.plots.as_ref().filter(|_| index == 0) {
            std::fs::create_dir_all(folder).with_context(|| files::name(folder))?;
            let charts = plot::detection_charts(&report)
                .context("plots need confusion scores, and both right and wrong arcs")?;
            charts.into_iter().try_for_each(|(file, svg)| files::write_file(&folder.join(file), svg))?;
        }
        if args.json {
            let mut object = serde_json::to_value(&report)?;
            nulls.into_iter().for_each(|[precision, recall, f1]| {
                object["nulls"] = serde_json::json!({"precision": precision, "recall": recall, "f1": f1})
            });
            text += &format!("{object}\n");
            continue;
        }
        let found = |figure: fn(&Detection) -> f64| report.detection.as_ref().map(figure);
        let figures = [
            Some(report.las),
            Some(report.uas),
            Some(report.ls),
            report.las_chunk_heads,
            report.unknown_words,
            found(|d| d.auroc),
            found(|d| d.calibration_error),
        ];
        summary.push(row_with_gaps(&name, figures));
        text +=
            &nulls.map(|scores| table("NULL recovery|Precision|Recall|F1", [row(&name, scores)])).unwrap_or_default();
        text += &if args.gold.len() == 1 { details(&report) } else { String::new() };
    }
    let header = "Set|LAS|UAS|LS|Chunk-head LAS|Unknown words|AUROC|Calibration error";
    files::print(if summary.is_empty() { text } else { table(header, summary) + &text })
}
