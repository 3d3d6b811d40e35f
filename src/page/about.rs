//! What the page is told about a model when it loads.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::confusion::oracle::Scorer;
use crate::confusion::tuning::Tuning;
use crate::error::Result;
use crate::model::kernels::Kernels;
use crate::model::meta::Card;
use crate::parse::tagger::column;
use crate::parse::transition::ParserName;
use crate::pipeline::options::Options;
use crate::pipeline::{Parser, Plan};
use crate::school::glossary::{self, Entry};
use crate::school::grammar;
use crate::school::term::Term;
use crate::text::Script;
use crate::text::lists::rows;
use crate::tree::Scheme;

const NAMESAKES: &str = include_str!("../../data/hindi/school/labels.tsv");
/// The flagging threshold of a model that was never calibrated.
const UNTUNED_THRESHOLD: f32 = 0.3;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct About {
    card: Card,
    scheme: Scheme,
    script: Script,
    /// The root's label comes first.
    labels: Vec<String>,
    /// The parts of speech that its tagger gives.
    tags: Vec<String>,
    glossary: &'static [Entry],
    /// School grammar's reasons, by the keys that lessons store.
    reasons: BTreeMap<&'static str, Term>,
    /// For each कारक, the labels that go by its name.
    namesakes: BTreeMap<&'static str, Vec<&'static str>>,
    /// The default parser.
    parser: ParserName,
    parsers: Vec<ParserName>,
    /// The parsers that are transition systems.
    systems: Vec<ParserName>,
    scorers: Vec<Scorer>,
    /// Each dev set's number of tokens and the default parser's LAS on it.
    dev_scores: Vec<(usize, f32)>,
    threshold: f32,
    /// Whether its trees can be converted to UD.
    ud: bool,
    nulls: bool,
    supertags: bool,
    kernels: &'static str,
}

impl About {
    pub fn new(parser: &Parser) -> Result<Self> {
        let meta = &parser.model.meta;
        let offers = |name: &str, value: &str| {
            Options::default().with(name, value).is_ok_and(|options| Plan::new(parser, &options).is_ok())
        };
        let tag_column = if meta.scheme == Scheme::Ud { column::UPOS } else { column::XPOS };
        let tags = meta.columns.iter().find(|column| column.name == tag_column);
        let default = Plan::new(parser, &Options::default())?.name;
        let calibrator = parser.tuning.calibrators.get(&Tuning::family(default));
        Ok(Self {
            card: meta.card.clone(),
            scheme: meta.scheme,
            script: meta.script,
            labels: meta.labels.clone(),
            tags: tags.map(|column| column.values.clone()).unwrap_or_default(),
            glossary: glossary::entries(),
            reasons: grammar::reasons().collect(),
            namesakes: rows(NAMESAKES).map(|row| (row[0], row[1].split(' ').collect())).collect(),
            parser: default,
            parsers: ParserName::ALL.iter().copied().filter(|name| offers("parser", name.name())).collect(),
            systems: ParserName::systems().map(|(name, _)| name).collect(),
            scorers: Scorer::ALL.to_vec(),
            dev_scores: parser.tuning.dev_scores.clone(),
            threshold: calibrator.map_or(UNTUNED_THRESHOLD, |calibrator| calibrator.threshold),
            ud: meta.scheme != Scheme::Ud && offers("scheme", "ud"),
            nulls: offers("nulls", "learnt"),
            supertags: offers("supertags", "coarse"),
            kernels: Kernels::best().name,
        })
    }
}
