//! Tuning the thesis's combiners, which turn the entropies of a parser's steps into an arc's confusion.

use super::Wrong;
use crate::confusion::oracle::{Combiners, REACH, Scorer, padded};
use crate::eval::detection::best_threshold;
use crate::model::math::invert;
use crate::parse::transition::decode::Derivation;

/// The arc into `node`, as one parser derived it.
pub struct Judged<'a> {
    pub derivation: &'a Derivation,
    pub node: usize,
    pub wrong: Wrong,
}

/// The steps that led to an arc, latest first.
struct Chain {
    entropies: Vec<f32>,
    wrong_head: bool,
}

/// Steps further back than this count for nothing while a decay is tuned.
const LONGEST_CHAIN: usize = 32;
/// How finely a decay with one parameter is searched, and each parameter of a decay with two.
const FINE_GRID: usize = 50;
const COARSE_GRID: usize = 10;

/// The scorers whose flagging thresholds are chosen here.
const COMBINERS: [Scorer; 5] =
    [Scorer::Independent, Scorer::Linear, Scorer::Polynomial, Scorer::Exponential, Scorer::Regression];

/// The chains of the arcs that some step made.
fn chains(arcs: &[Judged]) -> Vec<Chain> {
    let chain = |arc: &Judged| Chain {
        entropies: arc.derivation.chain(arc.node).map(|step| arc.derivation.steps[step].entropy).collect(),
        wrong_head: arc.wrong.head,
    };
    arcs.iter().filter(|arc| arc.derivation.made_by[arc.node].is_some()).map(chain).collect()
}

/// From 0 to 1, both included.
fn grid(steps: usize) -> impl Iterator<Item = f32> {
    (0..=steps).map(move |step| step as f32 / steps as f32)
}

/// The wrong heads among the K most confused arcs, K being the number of wrong heads (Jain, 2016, section 5.1.2.3).
fn errors_caught(chains: &[Chain], scorer: Scorer, candidate: &Combiners) -> usize {
    let errors = chains.iter().filter(|chain| chain.wrong_head).count();
    let betas: Vec<_> = (0..LONGEST_CHAIN).map(|back| candidate.beta(scorer, back)).collect();
    let certainty = |chain: &Chain| -> f32 {
        chain.entropies.iter().zip(&betas).map(|(entropy, beta)| 1.0 - beta * entropy).product()
    };
    let mut ranked: Vec<_> = chains.iter().map(|chain| (certainty(chain), chain.wrong_head)).collect();
    if errors < ranked.len() {
        ranked.select_nth_unstable_by(errors, |(a, _), (b, _)| a.total_cmp(b));
    }
    ranked[..errors].iter().filter(|(_, wrong_head)| *wrong_head).count()
}

fn best_of(candidates: impl Iterator<Item = Combiners>, chains: &[Chain], scorer: Scorer) -> Combiners {
    candidates.max_by_key(|candidate| errors_caught(chains, scorer, candidate)).unwrap_or_default()
}

/// Least squares from a chain's entropies to whether its head is wrong.
fn regression(chains: &[Chain]) -> [f32; REACH + 1] {
    const N: usize = REACH + 1;
    let mut gram = vec![0.0; N * N];
    // A ridge, which keeps the matrix invertible.
    for k in 0..N {
        gram[k * N + k] = 1.0;
    }
    let mut moments = [0.0; N];
    for chain in chains {
        let row = padded(chain.entropies.iter().copied()).map(f64::from);
        let target = if chain.wrong_head { 1.0 } else { 0.0 };
        for k in 0..N {
            for j in 0..N {
                gram[k * N + j] += row[k] * row[j];
            }
            moments[k] += row[k] * target;
        }
    }
    invert(&mut gram, N);
    std::array::from_fn(|k| (0..N).map(|j| gram[k * N + j] * moments[j]).sum::<f64>() as f32)
}

/// One parser's combiners. `beta` weighs recall against precision in the flagging thresholds.
pub fn combiners(arcs: &[Judged], beta: f32) -> Combiners {
    let chains = chains(arcs);
    let mut best = Combiners::default();

    let candidates = grid(FINE_GRID).map(|linear| Combiners { linear, ..best.clone() });
    best = best_of(candidates, &chains, Scorer::Linear);

    let candidates = grid(FINE_GRID).map(|exponential| Combiners { exponential, ..best.clone() });
    best = best_of(candidates, &chains, Scorer::Exponential);

    let pairs = grid(COARSE_GRID).flat_map(|alpha| grid(COARSE_GRID).map(move |t| [alpha, t]));
    let candidates = pairs.map(|polynomial| Combiners { polynomial, ..best.clone() });
    best = best_of(candidates, &chains, Scorer::Polynomial);

    best.regression = regression(&chains);
    for scorer in COMBINERS {
        let scored = arcs.iter().map(|arc| {
            let [joint, ..] = best.confusion(scorer, arc.derivation, arc.node);
            (joint, arc.wrong.either())
        });
        best.thresholds[scorer as usize] = best_threshold(scored.collect(), beta);
    }
    best
}
