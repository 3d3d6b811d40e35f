//! The tables that `karaka eval` prints.

use crate::eval::arcs::{ArcReport, Miss};
use crate::eval::detection::Detection;
use crate::eval::table::{DETECTION, detection_row, row, row_with_gaps, table};
use crate::eval::{Group, Report};

/// The columns of [`summary_row`].
pub const SUMMARY: &str = "Set|LAS|UAS|LS|Chunk-head LAS|Unknown words|AUROC|Calibration error";

pub fn summary_row(name: &str, report: &Report) -> Vec<String> {
    let detection = report.detection.as_ref();
    let figures = [
        Some(report.las),
        Some(report.uas),
        Some(report.ls),
        report.las_chunk_heads,
        report.unknown_words,
        detection.map(|detection| detection.auroc),
        detection.map(|detection| detection.calibration_error),
    ];
    row_with_gaps(name, figures)
}

/// Everything in `report` that its summary leaves out.
pub fn details(report: &Report) -> String {
    let mut tables = vec![
        measures(report),
        morphology(report),
        groups("Label", &report.by_label),
        groups("Arc length", &report.by_length),
        mistaken_labels(report),
    ];
    if let Some(detection) = &report.detection {
        tables.push(error_detection(report, detection));
        tables.push(calibration(detection));
        tables.push(k_best(report));
    }
    tables.concat()
}

fn measures(report: &Report) -> String {
    let scores = [
        ("Tokens", Some(report.tokens)),
        ("Sentences", Some(report.sentences)),
        ("XPOS", Some(report.xpos)),
        ("UPOS", report.upos),
        ("Supertags", report.supertags),
        ("Label kappa", Some(report.kappa)),
    ];
    table("Measure|Score", scores.into_iter().filter_map(|(name, score)| Some(row(name, [score?]))))
}

fn morphology(report: &Report) -> String {
    let rows = report.morphology.iter().map(|(name, scores)| row_with_gaps(name, *scores));
    table("Morphology|All words|Unknown words", rows)
}

fn groups(title: &str, groups: &[Group]) -> String {
    let cells = |group: &Group| row(format!("{} ({})", group.name, group.gold), [group.precision, group.recall]);
    table(&format!("{title}|Precision|Recall"), groups.iter().map(cells))
}

fn mistaken_labels(report: &Report) -> String {
    let confusions = report.confusions.iter();
    let rows = confusions.map(|(gold, system, count)| vec![gold.clone(), system.clone(), count.to_string()]);
    table("Gold label|Taken for|Arcs", rows)
}

fn error_detection(report: &Report, detection: &Detection) -> String {
    let mut rows = vec![detection_row("confusion", detection)];
    for (name, baseline) in &report.baselines {
        rows.push(detection_row(format!("baseline: {name}"), baseline));
    }
    table(&format!("Error detection|{DETECTION}"), rows)
}

fn calibration(detection: &Detection) -> String {
    const BIN_PERCENT: usize = 10;
    let rows = detection.calibration_bins.iter().enumerate().map(|(index, bin)| {
        let low = BIN_PERCENT * index;
        let high = low + BIN_PERCENT;
        row(format!("{low}-{high} ({})", bin.arcs), [bin.predicted, bin.wrong])
    });
    table("Calibration bin|Mean confusion|Wrong", rows)
}

fn k_best(report: &Report) -> String {
    let rows = report.k_best.iter().map(|best| row(best.k, [best.ls_flagged, best.ls_all, best.agi]));
    table("k best labels|LS, flagged arcs fixed|LS, all fixed|AGI", rows)
}

/// The score on a list of required arcs, and each miss.
pub fn required_arcs(name: &str, report: &ArcReport) -> String {
    let headline = format!(
        "{name}: {:.2}% of {} arcs right; {:.0}% of the misses flagged\n\n",
        report.right, report.arcs, report.misses_flagged
    );
    let cells = |miss: &Miss| {
        vec![miss.sentence.clone(), miss.wanted.clone(), miss.found.clone(), format!("{:.2}", miss.confusion)]
    };
    headline + &table("Sentence|Wanted|Found|Confusion", report.misses.iter().map(cells))
}
