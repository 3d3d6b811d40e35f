//! Oracle confusion: an arc's score from the entropies of the steps that made it (Jain, 2016, section 5.1.2).

use serde::{Deserialize, Serialize};

use crate::model::math::{dot, exp};
use crate::parse::transition::decode::Derivation;

named_enum! {
    /// How an arc's confusion is computed.
    ///
    /// The order is part of the model format, because a variant's number indexes the stored thresholds. The thesis's
    /// combiners are those from `Independent` on.
    #[derive(Default)]
    pub enum Scorer ("confusion score") {
        #[default]
        Calibrated = "calibrated",
        /// One minus the network's own probability.
        Softmax = "softmax",
        Independent = "independent",
        Linear = "linear",
        Polynomial = "polynomial",
        Exponential = "exponential",
        Regression = "regression",
    }
}

/// Steps that the regression reads, counting the one that made the arc.
pub const REACH: usize = 8;

/// One parser's combiner parameters, tuned on dev.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Combiners {
    pub linear: f32,
    /// `alpha` and `t`.
    pub polynomial: [f32; 2],
    pub exponential: f32,
    /// A weight for each step back, then the intercept.
    pub regression: [f32; REACH + 1],
    /// The flagging threshold of each [`Scorer`], in their order.
    pub thresholds: [f32; 7],
}

impl Default for Combiners {
    fn default() -> Self {
        let regression = std::array::from_fn(|step| if step == 0 { 1.0 } else { 0.0 });
        Self { linear: 0.5, polynomial: [0.5, 0.5], exponential: 0.5, regression, thresholds: [0.3; 7] }
    }
}

/// The regression's input: the first [`REACH`] entropies, padded with zeros, then 1 for the intercept.
pub fn padded(entropies: impl Iterator<Item = f32>) -> [f32; REACH + 1] {
    let mut row = [0.0; REACH + 1];
    for (slot, entropy) in row.iter_mut().zip(entropies.take(REACH)) {
        *slot = entropy;
    }
    row[REACH] = 1.0;
    row
}

impl Combiners {
    /// The weight of the step `back` places before the one that made the arc.
    pub fn beta(&self, scorer: Scorer, back: usize) -> f32 {
        let x = back as f32;
        let [alpha, t] = self.polynomial;
        let beta = match scorer {
            Scorer::Regression => return self.regression[..REACH].get(back).copied().unwrap_or(0.0),
            _ if back == 0 => 1.0,
            Scorer::Linear => 1.0 - self.linear * x,
            Scorer::Polynomial => 1.0 - alpha * libm::powf(x, t),
            Scorer::Independent => 0.0,
            _ => exp(-self.exponential.abs() * x),
        };
        beta.clamp(0.0, 1.0)
    }

    /// `1 - product(1 - beta * H)`, which is Figure 5.1's sum in closed form, or the regression.
    pub fn combine(&self, scorer: Scorer, entropies: impl Iterator<Item = f32>) -> f32 {
        if scorer == Scorer::Regression {
            return dot(&self.regression, &padded(entropies)).clamp(0.0, 1.0);
        }
        let certainties = entropies.enumerate().map(|(back, entropy)| 1.0 - self.beta(scorer, back) * entropy);
        1.0 - certainties.product::<f32>()
    }

    /// Joint, attachment and label confusion of the arc into `node`. An arc that repair added scores 1.
    pub fn confusion(&self, scorer: Scorer, derivation: &Derivation, node: usize) -> [f32; 3] {
        let label = derivation.label_entropy[node];
        let Some(made_by) = derivation.made_by[node] else { return [1.0, 1.0, label] };
        let steps = || derivation.chain(node).map(|step| &derivation.steps[step]);
        let attachment = self.combine(scorer, steps().map(|step| step.entropy));
        let joint = match derivation.steps[made_by].joint_entropy {
            Some(_) => self.combine(scorer, steps().filter_map(|step| step.joint_entropy)),
            None => 1.0 - (1.0 - attachment) * (1.0 - label),
        };
        [joint, attachment, label]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn combiners_follow_the_thesis() {
        let combiners =
            Combiners { linear: 0.6, polynomial: [0.25, 1.0], exponential: 2.0_f32.ln(), ..Combiners::default() };
        for (scorer, expected) in [
            (Scorer::Independent, 0.2),
            (Scorer::Linear, 0.2 + 0.8 * 0.4 * 0.5),
            (Scorer::Polynomial, 1.0 - 0.8 * (1.0 - 0.75 * 0.5) * 0.5),
            (Scorer::Exponential, 0.2 + 0.8 * 0.25 + 0.8 * 0.75 * 0.25),
        ] {
            assert!((combiners.combine(scorer, [0.2, 0.5, 1.0].into_iter()) - expected).abs() < 1e-4, "{scorer}");
        }
    }
}
