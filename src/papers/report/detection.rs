//! Tables 6.1 and 6.2.

use anyhow::{Context, Result};

use super::Study;
use crate::confusion::Ranking;
use crate::confusion::oracle::Scorer;
use crate::eval::align::{Alignment, Pair};
use crate::eval::detection::{Detection, Scored, best_threshold};
use crate::eval::table::{DETECTION, detection_row};
use crate::eval::table::{row, table};
use crate::eval::{baselines, plot};

/// What counts as an error: the joint score is judged on head or label, the head score on the head alone.
fn is_wrong(pair: &Pair, joint: bool) -> bool {
    if joint { !pair.is_right() } else { !pair.same_head }
}

fn scored(pairs: &[Pair], joint: bool) -> Vec<Scored> {
    let score = |pair: &Pair| {
        pair.system.confusion.as_ref().map(|confusion| if joint { confusion.joint } else { confusion.head })
    };
    pairs.iter().filter_map(|pair| Some((score(pair)?, is_wrong(pair, joint)))).collect()
}

pub fn write(study: &Study) -> Result<String> {
    let mut runs: Vec<_> = Scorer::ALL[2..]
        .iter()
        .map(|scorer| (format!("arc-eager, {scorer}"), format!("parser=arc-eager confusion={scorer}")))
        .collect();
    let others = [
        ("arc-eager, calibrated", "parser=arc-eager"),
        ("graph, softmax", "parser=graph confusion=softmax"),
        ("graph, calibrated", "parser=graph"),
        ("ensemble, calibrated", "parser=ensemble"),
    ];
    runs.extend(others.map(|(name, settings)| (name.to_owned(), settings.to_owned())));
    let mut rows = [Vec::new(), Vec::new()];
    for (index, (name, settings)) in runs.iter().enumerate() {
        let (dev, test) = (study.parse(settings, &study.dev)?, study.parse(settings, &study.test)?);
        let (dev, test) =
            (Alignment::new(&study.dev, &dev, false)?.pairs, Alignment::new(&study.test, &test, false)?.pairs);
        for (joint, rows) in [false, true].into_iter().zip(&mut rows) {
            if index == 0 {
                rows.extend(
                    baselines(&test, |pair| is_wrong(pair, joint))
                        .iter()
                        .map(|(name, found)| detection_row(format!("arc-eager, baseline: {name}"), found)),
                );
            }
            let threshold = best_threshold(scored(&dev, joint), 1.0);
            let found = Detection::new(scored(&test, joint).into_iter().map(|arc| (arc, arc.0 >= threshold)))
                .context("there are no errors to find")?;
            rows.push([detection_row(name, &found), vec![format!("{:.2}", found.calibration_error)]].concat());
        }
    }
    let [attachment, joint] = rows.map(|rows| table(&format!("Parser and score|{DETECTION}|Calibration error"), rows));
    let mut text = format!(
        "# Error detection\n\nThe test set with gold tokens; each threshold has the best F1 on dev.\n\n\
         ## Wrong heads (Table 6.1)\n\n{attachment}## Wrong head or label (Table 6.1)\n\n{joint}"
    );
    let reports = Ranking::ALL
        .iter()
        .map(|ranking| study.score(&format!("ranking={ranking}"), &study.test))
        .collect::<Result<Vec<_>>>()?;
    let best = &reports[0];
    let k_rows = best.k_best.iter().enumerate().map(|(index, own)| {
        row(own.k, reports.iter().map(|report| report.k_best[index].ls_flagged).chain([own.agi, own.ls_all]))
    });
    text += &format!(
        "## k-best labels (Table 6.2)\n\nLS when a reader fixes the flagged {:.1}% of arcs from the k best labels.\n\n",
        best.flagged
    );
    text += &table("k|By probability|By votes|By both|AGI, by probability|LS if all arcs are read", k_rows);
    for (name, svg) in plot::detection_charts(best).into_iter().flatten() {
        text += &study.chart(name, svg);
    }
    Ok(text)
}
