//! How well a score finds errors (Jain, 2016, section 6.1).

use serde::Serialize;

/// An arc's confusion, and whether the arc is wrong.
pub type Scored = (f32, bool);

pub fn percent(part: impl Into<f64>, whole: impl Into<f64>) -> f64 {
    let whole = whole.into();
    if whole == 0.0 { 0.0 } else { (10_000.0 * (part.into() / whole)).round() / 100.0 }
}

/// The share of `items` that are true, in percent.
pub fn share(items: impl IntoIterator<Item = bool>) -> f64 {
    let (yes, all) =
        items.into_iter().fold((0.0, 0.0), |(yes, all), item| (yes + f64::from(u8::from(item)), all + 1.0));
    percent(yes, all)
}

/// What flagging everything from one score upwards finds.
#[derive(Clone, Copy)]
struct Cut {
    threshold: f32,
    flagged: f64,
    found: f64,
}

/// One cut for each distinct score, highest first. Sorts `arcs` that way too.
fn cuts(arcs: &mut [Scored]) -> Vec<Cut> {
    arcs.sort_by(|a, b| b.0.total_cmp(&a.0));
    let (mut flagged, mut found) = (0.0, 0.0);
    let cut = |ties: &[Scored]| {
        (flagged, found) = (flagged + ties.len() as f64, found + ties.iter().filter(|arc| arc.1).count() as f64);
        Cut { threshold: ties[0].0, flagged, found }
    };
    arcs.chunk_by(|a, b| a.0 == b.0).map(cut).collect()
}

fn best_cut(cuts: &[Cut], beta: f64) -> Option<Cut> {
    let wrong = cuts.last()?.found;
    let merit = |cut: &Cut| cut.found / (beta * beta * wrong + cut.flagged);
    cuts.iter().copied().max_by(|a, b| merit(a).total_cmp(&merit(b))).filter(|_| wrong > 0.0)
}

/// The threshold with the best F-beta.
pub fn best_threshold(mut arcs: Vec<Scored>, beta: f32) -> f32 {
    best_cut(&cuts(&mut arcs), beta.into()).map_or(0.5, |cut| cut.threshold)
}

#[derive(Clone, Debug, Serialize)]
pub struct Bin {
    pub arcs: usize,
    /// Mean confusion, in percent.
    pub predicted: f64,
    pub wrong: f64,
}

/// All in percent. Precision, recall and F1 are of the arcs that were flagged.
#[derive(Clone, Debug, Serialize)]
pub struct Detection {
    pub precision: f64,
    pub recall: f64,
    pub f1: f64,
    /// The best F1 at any threshold.
    pub error_f1: f64,
    pub auroc: f64,
    pub calibration_error: f64,
    pub edi_1: f64,
    pub edi_5: f64,
    pub edi_10: f64,
    pub calibration_bins: Vec<Bin>,
    /// Recall and precision at each threshold.
    #[serde(skip)]
    pub curve: Vec<(f64, f64)>,
}

impl Detection {
    /// `None` unless there are both right and wrong arcs.
    pub fn new(arcs: impl Iterator<Item = (Scored, bool)>) -> Option<Self> {
        let (mut arcs, flags): (Vec<Scored>, Vec<bool>) = arcs.unzip();
        let flagged = flags.iter().filter(|&&flag| flag).count() as f64;
        let hits = arcs.iter().zip(&flags).filter(|(arc, flag)| arc.1 && **flag).count() as f64;
        let cuts = cuts(&mut arcs);
        let (best, Cut { flagged: all, found: wrong, .. }) = (best_cut(&cuts, 1.0)?, *cuts.last()?);
        let before = std::iter::once(Cut { threshold: 1.0, flagged: 0.0, found: 0.0 }).chain(cuts.iter().copied());
        let area: f64 = before
            .zip(&cuts)
            .map(|(a, b)| ((b.flagged - b.found) - (a.flagged - a.found)) * (a.found + b.found) / 2.0)
            .sum();
        let mut bins = [[0.0; 3]; 10];
        for &(score, is_wrong) in &arcs {
            // Scores have four decimals; this reads 0.3 as the decimal, not as the nearest f32.
            let score = (f64::from(score) * 1e6).round() / 1e6;
            let bin = &mut bins[((score * 10.0) as usize).min(9)];
            *bin = [bin[0] + 1.0, bin[1] + score, bin[2] + f64::from(u8::from(is_wrong))];
        }
        let edi =
            |share: usize| percent(arcs[..arcs.len() * share / 100].iter().filter(|arc| arc.1).count() as f64, wrong);
        (wrong < all).then(|| Self {
            precision: percent(hits, flagged),
            recall: percent(hits, wrong),
            f1: percent(2.0 * hits, flagged + wrong),
            error_f1: percent(2.0 * best.found, best.flagged + wrong),
            auroc: percent(area, wrong * (all - wrong)),
            calibration_error: percent(bins.iter().map(|bin| (bin[1] - bin[2]).abs()).sum::<f64>(), all),
            edi_1: edi(1),
            edi_5: edi(5),
            edi_10: edi(10),
            calibration_bins: bins
                .map(|[arcs, sum, wrong]| Bin {
                    arcs: arcs as usize,
                    predicted: percent(sum, arcs),
                    wrong: percent(wrong, arcs),
                })
                .to_vec(),
            curve: cuts.iter().map(|cut| (percent(cut.found, wrong), percent(cut.found, cut.flagged))).collect(),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_small_ranking_scores_as_worked_by_hand() {
        let arcs = [(0.9, true), (0.6, false), (0.6, true), (0.1, false)];
        let found = Detection::new(arcs.into_iter().map(|arc| (arc, arc.0 > 0.8))).unwrap();
        assert_eq!((found.auroc, found.precision, found.recall, found.error_f1), (87.5, 100.0, 50.0, 80.0));
        assert_eq!(found.calibration_error, 10.0);
        assert_eq!((best_threshold(arcs.to_vec(), 1.0), best_threshold(arcs.to_vec(), 0.2)), (0.6, 0.9));
    }
}
