//! Everything that is chosen on dev and stored in the model.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use super::calibrator::Calibrator;
use super::oracle::Combiners;
use crate::grammar::constraint::SoftWeights;
use crate::grammar::rules::Repair;
use crate::parse::ensemble::{Accuracies, Recipe};
use crate::parse::transition::ParserName;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Tuning {
    /// The parser used when none is named; `graph` in a model that was never calibrated.
    pub parser: Option<ParserName>,
    pub ensemble: Recipe,
    /// Where the graph parser gives every head at least this probability, the ensemble asks no other member.
    pub sure_from: Option<f32>,
    pub accuracies: BTreeMap<ParserName, Accuracies>,
    pub combiners: BTreeMap<ParserName, Combiners>,
    /// Under `graph`, `ensemble`, and `arc-eager` for every transition system.
    pub calibrators: BTreeMap<ParserName, Calibrator>,
    pub repair: Repair,
    pub check_frames: bool,
    pub soft_weights: SoftWeights,
    /// Each dev set's number of tokens and the default parser's LAS on it.
    pub dev_scores: Vec<(usize, f32)>,
}

impl Tuning {
    pub fn combiners(&self, parser: ParserName) -> &Combiners {
        static UNTUNED: LazyLock<Combiners> = LazyLock::new(Combiners::default);
        self.combiners.get(&parser).unwrap_or(&UNTUNED)
    }

    /// The key of the calibrator that serves `parser`.
    pub fn family(parser: ParserName) -> ParserName {
        match parser {
            ParserName::Graph | ParserName::Constraint => ParserName::Graph,
            ParserName::Ensemble => ParserName::Ensemble,
            _ => ParserName::ArcEager,
        }
    }
}
