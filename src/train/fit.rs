//! Fitting the calibrator and the thesis's combiners to a parser's errors on dev.

use super::optimizer::{Optimizer, Rates, zeros_like};
use super::tape::{Affine, Tape};
use super::weights::Weights;
use crate::confusion::calibrator::{Calibrator, HIDDEN};
use crate::confusion::evidence::FEATURES;
use crate::confusion::oracle::{Combiners, REACH, Scorer, padded};
use crate::error::Result;
use crate::eval::detection::best_threshold;
use crate::model::layout::Builder;
use crate::model::math::invert;
use crate::model::matrix::Matrix;
use crate::parse::transition::decode::Derivation;

/// An arc's evidence, and whether its head or label, its head, and its label are wrong.
pub type Observation = ([f32; FEATURES], [bool; 3]);

const STEPS: usize = 2500;
const BATCH: usize = 256;

/// `sets` are the dev sets. Each is drawn in proportion to the square root of its size, so a small one counts.
/// `words` is how many words they hold, each of which may have been observed under several parsers.
pub fn calibrator(sets: &[Vec<Observation>], words: usize, beta: f32) -> Result<Calibrator> {
    let mut weights = Weights::new(1);
    let first = weights.dense("hidden", FEATURES, HIDDEN)?;
    let outs = ["joint", "head", "label"]
        .map(|name| weights.dense(name, FEATURES + HIDDEN, 2))
        .into_iter()
        .collect::<Result<Vec<_>>>()?;
    let (mut optimizer, mut grads) = (Optimizer::new(&weights.values), [(); 2].map(|()| zeros_like(&weights.values)));
    let tickets: Vec<_> = sets.iter().flat_map(|set| std::iter::repeat_n(set, set.len().isqrt())).collect();
    // A small dev set would be learnt by heart, so the weight decay grows as the data shrinks.
    let decay = (2000.0 / words as f32).clamp(0.1, 10.0);
    let mut rng = fastrand::Rng::with_seed(1);
    for step in 0..STEPS {
        let batch: Vec<_> = (0..BATCH).filter_map(|_| rng.choice(&tickets).and_then(|set| rng.choice(*set))).collect();
        let mut tape = Tape::new(&weights.values, step as u64);
        let x = tape.push(Matrix { cols: FEATURES, data: batch.iter().flat_map(|arc| arc.0).collect() }, |_, _| {});
        let hidden = tape.affine(x, first);
        let hidden = tape.activate(hidden, 0.1);
        let both = tape.concat(&[x, hidden]);
        for (kind, &out) in outs.iter().enumerate() {
            let scores = tape.affine(both, out);
            tape.cross_entropy(scores, batch.iter().map(|arc| [(usize::from(arc.1[kind]), 1.0)]), 1.0 / BATCH as f32);
        }
        tape.backward(&mut grads[0]);
        let rates = Rates { learning: 0.02 * (1.0 - step as f32 / STEPS as f32), decay, averaging: 0.02 };
        optimizer.step(&mut weights.values, &mut grads, &rates);
    }
    let short = |weight: f32| (weight * 1000.0).round() / 1000.0;
    let unit = |Affine(matrix, bias): Affine, unit: usize| {
        (optimizer.average[matrix.0].transposed().row(unit).to_vec(), optimizer.average[bias.0].data[unit])
    };
    let hidden = std::array::from_fn(|index| {
        let (row, bias) = unit(first, index);
        (std::array::from_fn(|k| short(row[k])), short(bias))
    });
    let out = std::array::from_fn(|kind| {
        let ((right, right_bias), (wrong, wrong_bias)) = (unit(outs[kind], 0), unit(outs[kind], 1));
        let odds = |k: usize| short(wrong[k] - right[k]);
        (std::array::from_fn(odds), std::array::from_fn(|k| odds(FEATURES + k)), short(wrong_bias - right_bias))
    });
    let mut calibrator = Calibrator { hidden, out, threshold: 0.0 };
    calibrator.threshold =
        best_threshold(sets.iter().flatten().map(|arc| (calibrator.predict(&arc.0)[0], arc.1[0])).collect(), beta);
    Ok(calibrator)
}

/// An arc of a derivation, and whether its head and its label are wrong.
pub type Judged<'a> = (&'a Derivation, usize, [bool; 2]);

/// Tunes each decay to put the most wrong heads among the K most confused arcs, K being the number of
/// wrong heads (Jain, 2016, section 5.1.2.3). The regression is least squares.
pub fn combiners(arcs: &[Judged], beta: f32) -> Combiners {
    let made = arcs.iter().filter(|(derivation, node, _)| derivation.made_by[*node].is_some());
    let chains: Vec<(Vec<f32>, bool)> = made
        .map(|(derivation, node, wrong)| {
            (derivation.chain(*node).map(|step| derivation.steps[step].entropy).collect(), wrong[0])
        })
        .collect();
    let errors = chains.iter().filter(|chain| chain.1).count();
    let mut best = Combiners::default();
    let grid = |steps: usize| (0..=steps).map(move |step| step as f32 / steps as f32);
    let caught = |scorer: Scorer, candidate: &Combiners| {
        let betas: Vec<_> = (0..32).map(|back| candidate.beta(scorer, back)).collect();
        let sure =
            |chain: &[f32]| chain.iter().zip(&betas).map(|(entropy, beta)| 1.0 - beta * entropy).product::<f32>();
        let mut ranked: Vec<_> = chains.iter().map(|(chain, wrong)| (sure(chain), *wrong)).collect();
        if errors < ranked.len() {
            ranked.select_nth_unstable_by(errors, |a, b| a.0.total_cmp(&b.0));
        }
        ranked[..errors].iter().filter(|arc| arc.1).count()
    };
    let mut tune = |scorer, candidates: &dyn Fn(&Combiners) -> Vec<Combiners>| {
        best = candidates(&best).into_iter().max_by_key(|candidate| caught(scorer, candidate)).unwrap_or_default();
    };
    tune(Scorer::Linear, &|base| grid(50).map(|linear| Combiners { linear, ..base.clone() }).collect());
    tune(Scorer::Exponential, &|base| grid(50).map(|exponential| Combiners { exponential, ..base.clone() }).collect());
    tune(Scorer::Polynomial, &|base| {
        grid(10).flat_map(|alpha| grid(10).map(move |t| Combiners { polynomial: [alpha, t], ..base.clone() })).collect()
    });

    const N: usize = REACH + 1;
    let (mut gram, mut moments): (Vec<f64>, _) =
        ((0..N * N).map(|index| f64::from(u8::from(index % (N + 1) == 0))).collect(), [0.0; N]);
    for (chain, wrong) in &chains {
        let row = padded(chain.iter().copied()).map(f64::from);
        (0..N * N).for_each(|index| gram[index] += row[index / N] * row[index % N]);
        (0..N).for_each(|k| moments[k] += row[k] * f64::from(u8::from(*wrong)));
    }
    invert(&mut gram, N);
    best.regression = std::array::from_fn(|k| (0..N).map(|j| gram[k * N + j] * moments[j]).sum::<f64>() as f32);
    for &scorer in &Scorer::ALL[Scorer::Independent as usize..] {
        let scored = arcs
            .iter()
            .map(|(derivation, node, wrong)| (best.confusion(scorer, derivation, *node)[0], wrong[0] || wrong[1]));
        best.thresholds[scorer as usize] = best_threshold(scored.collect(), beta);
    }
    best
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_small_dev_set_of_noise_gives_no_confident_scores() {
        let mut rng = fastrand::Rng::with_seed(1);
        let mut noise = || -> Vec<Observation> {
            (0..300).map(|_| (std::array::from_fn(|_| rng.f32() - 0.5), [rng.bool(); 3])).collect()
        };
        let fitted = calibrator(&[noise()], 300, 1.0).unwrap();
        assert!(noise().iter().all(|arc| (0.2..0.8).contains(&fitted.predict(&arc.0)[0])));
    }
}
