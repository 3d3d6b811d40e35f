//! How well each confusion score finds errors, and what the k best labels repair (the thesis's Tables 6.1 and 6.2).

use anyhow::{Context, Result};

use super::Study;
use crate::confusion::Ranking;
use crate::confusion::oracle::Scorer;
use crate::eval::align::{Alignment, Pair};
use crate::eval::detection::{Detection, Scored, best_threshold};
use crate::eval::table::{DETECTION, detection_row, row, table};
use crate::eval::{baselines, plot};

/// The thesis's ways to combine an oracle's entropies.
const COMBINERS: [Scorer; 5] =
    [Scorer::Independent, Scorer::Linear, Scorer::Polynomial, Scorer::Exponential, Scorer::Regression];

/// What counts as an error, and so which score is judged.
#[derive(Clone, Copy)]
enum Fault {
    Head,
    HeadOrLabel,
}

impl Fault {
    fn is_in(self, pair: &Pair) -> bool {
        match self {
            Self::Head => !pair.same_head,
            Self::HeadOrLabel => !pair.is_right(),
        }
    }

    fn scored(self, pairs: &[Pair]) -> Vec<Scored> {
        let scored = |pair: &Pair| {
            let confusion = pair.system.confusion.as_ref()?;
            let score = match self {
                Self::Head => confusion.head,
                Self::HeadOrLabel => confusion.joint,
            };
            Some((score, self.is_in(pair)))
        };
        pairs.iter().filter_map(scored).collect()
    }
}

struct FaultTable {
    fault: Fault,
    rows: Vec<Vec<String>>,
}

impl FaultTable {
    fn new(fault: Fault) -> Self {
        Self { fault, rows: Vec::new() }
    }

    /// Adds a run's row. The first run, which is arc-eager's, also gives the baselines.
    fn add(&mut self, name: &str, dev: &[Pair], test: &[Pair]) -> Result<()> {
        let fault = self.fault;
        if self.rows.is_empty() {
            for (baseline, found) in baselines(test, |pair| fault.is_in(pair)) {
                self.rows.push(detection_row(format!("arc-eager, baseline: {baseline}"), &found));
            }
        }
        let threshold = best_threshold(fault.scored(dev), 1.0);
        let found = Detection::at_threshold(fault.scored(test), threshold).context("there are no errors to find")?;
        let mut row = detection_row(name, &found);
        row.push(format!("{:.2}", found.calibration_error));
        self.rows.push(row);
        Ok(())
    }

    fn markdown(self) -> String {
        table(&format!("Parser and score|{DETECTION}|Calibration error"), self.rows)
    }
}

/// Each row's name and settings.
fn runs() -> Vec<(String, String)> {
    let mut runs = Vec::new();
    for scorer in COMBINERS {
        runs.push((format!("arc-eager, {scorer}"), format!("parser=arc-eager confusion={scorer}")));
    }
    runs.push(("arc-eager, calibrated".into(), "parser=arc-eager".into()));
    runs.push(("graph, softmax".into(), "parser=graph confusion=softmax".into()));
    runs.push(("graph, calibrated".into(), "parser=graph".into()));
    runs.push(("ensemble, calibrated".into(), "parser=ensemble".into()));
    runs
}

fn error_detection(study: &Study) -> Result<String> {
    let mut heads = FaultTable::new(Fault::Head);
    let mut arcs = FaultTable::new(Fault::HeadOrLabel);
    for (name, settings) in runs() {
        let parsed_dev = study.parse(&settings, &study.dev)?;
        let parsed_test = study.parse(&settings, &study.test)?;
        let dev = Alignment::new(&study.dev, &parsed_dev, false)?.pairs;
        let test = Alignment::new(&study.test, &parsed_test, false)?.pairs;
        heads.add(&name, &dev, &test)?;
        arcs.add(&name, &dev, &test)?;
    }
    Ok(format!(
        "## Wrong heads (Table 6.1)\n\n{}## Wrong head or label (Table 6.1)\n\n{}",
        heads.markdown(),
        arcs.markdown()
    ))
}

fn k_best_labels(study: &Study) -> Result<String> {
    let score = |ranking: Ranking| study.score(&format!("ranking={ranking}"), &study.test);
    let by_probability = score(Ranking::Probability)?;
    let by_votes = score(Ranking::Votes)?;
    let by_both = score(Ranking::Both)?;

    let mut rows = Vec::new();
    for (index, best) in by_probability.k_best.iter().enumerate() {
        let votes = by_votes.k_best[index].ls_flagged;
        let both = by_both.k_best[index].ls_flagged;
        rows.push(row(best.k, [best.ls_flagged, votes, both, best.agi, best.ls_all]));
    }
    let mut text = format!(
        "## k-best labels (Table 6.2)\n\n\
         LS when a reader fixes the flagged {:.1}% of arcs from the k best labels.\n\n",
        by_probability.flagged
    );
    text += &table("k|By probability|By votes|By both|AGI, by probability|LS if all arcs are read", rows);
    if let Some(charts) = plot::detection_charts(&by_probability) {
        for (name, svg) in charts {
            text += &study.chart(name, svg);
        }
    }
    Ok(text)
}

pub fn write(study: &Study) -> Result<String> {
    let mut text = String::from("# Error detection\n\n");
    text += "The test set with gold tokens; each threshold has the best F1 on dev.\n\n";
    text += &error_detection(study)?;
    text += &k_best_labels(study)?;
    Ok(text)
}
