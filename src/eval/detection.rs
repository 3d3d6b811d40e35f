//! How well a score finds errors (Jain, 2016, section 6.1).

use serde::Serialize;

use super::counts::percent;

/// An arc's confusion, and whether the arc is wrong.
pub type Scored = (f32, bool);

const CALIBRATION_BINS: usize = 10;
/// For a set with no errors to choose one by.
const DEFAULT_THRESHOLD: f32 = 0.5;

fn count_wrong(arcs: &[Scored]) -> f64 {
    arcs.iter().filter(|&&(_, is_wrong)| is_wrong).count() as f64
}

/// What flagging everything from one score upwards finds.
#[derive(Clone, Copy)]
struct Cut {
    threshold: f32,
    flagged: f64,
    found: f64,
}

impl Cut {
    const NOTHING: Self = Self { threshold: 1.0, flagged: 0.0, found: 0.0 };

    fn false_alarms(&self) -> f64 {
        self.flagged - self.found
    }
}

/// One cut for each distinct score, highest first. Sorts `arcs` that way too.
fn cuts(arcs: &mut [Scored]) -> Vec<Cut> {
    arcs.sort_by(|(a, _), (b, _)| b.total_cmp(a));
    let mut cuts = Vec::new();
    let mut cut = Cut::NOTHING;
    for ties in arcs.chunk_by(|(a, _), (b, _)| a == b) {
        let (threshold, _) = ties[0];
        cut = Cut { threshold, flagged: cut.flagged + ties.len() as f64, found: cut.found + count_wrong(ties) };
        cuts.push(cut);
    }
    cuts
}

/// The cut with the best F-beta. `None` if no arc is wrong.
fn best_cut(cuts: &[Cut], beta: f64) -> Option<Cut> {
    let wrong = cuts.last()?.found;
    if wrong == 0.0 {
        return None;
    }
    let merit = |cut: &Cut| cut.found / (beta * beta * wrong + cut.flagged);
    cuts.iter().copied().max_by(|a, b| merit(a).total_cmp(&merit(b)))
}

/// The threshold with the best F-beta.
pub fn best_threshold(mut arcs: Vec<Scored>, beta: f32) -> f32 {
    best_cut(&cuts(&mut arcs), beta.into()).map_or(DEFAULT_THRESHOLD, |cut| cut.threshold)
}

/// The area under the curve of errors found against false alarms, both as counts.
fn area_under_roc(cuts: &[Cut]) -> f64 {
    let earlier = std::iter::once(&Cut::NOTHING).chain(cuts);
    let trapezium = |(a, b): (&Cut, &Cut)| (b.false_alarms() - a.false_alarms()) * (a.found + b.found) / 2.0;
    earlier.zip(cuts).map(trapezium).sum()
}

/// Sums over the arcs whose scores fall in one bin.
#[derive(Clone, Copy, Default)]
struct Totals {
    arcs: f64,
    score: f64,
    wrong: f64,
}

impl Totals {
    fn by_bin(arcs: &[Scored]) -> [Self; CALIBRATION_BINS] {
        let mut bins = [Self::default(); CALIBRATION_BINS];
        for &(score, is_wrong) in arcs {
            // Scores have four decimals; this reads 0.3 as the decimal, not as the nearest f32.
            let score = (f64::from(score) * 1e6).round() / 1e6;
            let index = (score * CALIBRATION_BINS as f64) as usize;
            let bin = &mut bins[index.min(CALIBRATION_BINS - 1)];
            bin.arcs += 1.0;
            bin.score += score;
            if is_wrong {
                bin.wrong += 1.0;
            }
        }
        bins
    }

    fn in_percent(&self) -> Bin {
        Bin {
            arcs: self.arcs as usize,
            predicted: percent(self.score, self.arcs),
            wrong: percent(self.wrong, self.arcs),
        }
    }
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
    /// The errors found in the most doubted 1% of arcs; likewise for 5% and 10%.
    pub edi_1: f64,
    pub edi_5: f64,
    pub edi_10: f64,
    pub calibration_bins: Vec<Bin>,
    /// Recall and precision at each threshold.
    #[serde(skip)]
    pub curve: Vec<(f64, f64)>,
}

impl Detection {
    /// From each arc and whether it was flagged. `None` unless there are both right and wrong arcs.
    pub fn new(arcs: impl Iterator<Item = (Scored, bool)>) -> Option<Self> {
        let (mut arcs, flags): (Vec<Scored>, Vec<bool>) = arcs.unzip();
        let all = arcs.len() as f64;
        let wrong = count_wrong(&arcs);
        if wrong == all {
            return None;
        }
        let flagged = flags.iter().filter(|&&flag| flag).count() as f64;
        let hits = arcs.iter().zip(&flags).filter(|&(&(_, is_wrong), &flag)| is_wrong && flag).count() as f64;

        let cuts = cuts(&mut arcs);
        let best = best_cut(&cuts, 1.0)?;
        let bins = Totals::by_bin(&arcs);
        let miscalibration: f64 = bins.iter().map(|bin| (bin.score - bin.wrong).abs()).sum();
        let edi = |percent_read: usize| percent(count_wrong(&arcs[..arcs.len() * percent_read / 100]), wrong);
        Some(Self {
            precision: percent(hits, flagged),
            recall: percent(hits, wrong),
            f1: percent(2.0 * hits, flagged + wrong),
            error_f1: percent(2.0 * best.found, best.flagged + wrong),
            auroc: percent(area_under_roc(&cuts), wrong * (all - wrong)),
            calibration_error: percent(miscalibration, all),
            edi_1: edi(1),
            edi_5: edi(5),
            edi_10: edi(10),
            calibration_bins: bins.iter().map(Totals::in_percent).collect(),
            curve: cuts.iter().map(|cut| (percent(cut.found, wrong), percent(cut.found, cut.flagged))).collect(),
        })
    }

    /// With every arc flagged whose score is at least `threshold`.
    pub fn at_threshold(arcs: Vec<Scored>, threshold: f32) -> Option<Self> {
        Self::new(arcs.into_iter().map(|(score, is_wrong)| ((score, is_wrong), score >= threshold)))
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
