//! A small network from an arc's evidence to the chance that it is wrong.

use serde::{Deserialize, Serialize};

use super::evidence::FEATURES;
use crate::model::math::{dot, leaky, logistic};
use crate::tree::Confusion;

pub const HIDDEN: usize = 16;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Calibrator {
    /// Each hidden unit's weights and bias.
    pub hidden: [([f32; FEATURES], f32); HIDDEN],
    /// For joint, head and label: weights on the features, on the hidden units, and a bias.
    pub out: [([f32; FEATURES], [f32; HIDDEN], f32); 3],
    /// Arcs whose joint confusion reaches this are flagged.
    pub threshold: f32,
}

impl Calibrator {
    /// Joint, head and label confusion.
    pub fn predict(&self, features: &[f32; FEATURES]) -> [f32; 3] {
        let hidden = self.hidden.each_ref().map(|(weights, bias)| leaky(dot(weights, features) + bias));
        let scores = self
            .out
            .each_ref()
            .map(|(direct, weights, bias)| logistic(dot(direct, features) + dot(weights, &hidden) + bias));
        Confusion::agreeing(scores)
    }
}
