//! The papers' sparse linear parsers, kept as baselines. They read tags and chunks but not the encoder.

pub(super) mod classifier;
pub(super) mod features;
mod oracle;
mod stages;
mod tagger;

use std::borrow::Cow;
use std::sync::Arc;

use classifier::Classifier;
pub use classifier::Learner;
pub use features::Level;
use oracle::{Context, Linear};
use serde::{Deserialize, Serialize};
use stages::{Stage, for_each_stage};
pub use tagger::Tagger;

use crate::error::{Error, Result};
use crate::eval::reparse::reparse;
use crate::model::file::Sections;
use crate::model::matrix::Matrix;
use crate::model::meta::Meta;
use crate::parse::Tree;
use crate::parse::transition::ParserName;
use crate::parse::transition::decode::{Decoder, Derivation, Strategy};
use crate::pipeline::options::{Options, Supertags};
use crate::pipeline::{Baseline, Parser, Plan};
use crate::tree::Sentence;

/// A margin of 1 is a confident decision, so margins are stretched before they are read as log-odds.
const MARGIN_STRETCH: f32 = 3.0;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Settings {
    pub system: ParserName,
    pub strategy: Strategy,
    pub learner: Learner,
    pub level: Level,
    /// Inside chunks first, then between their heads (Jain, 2016, section 2.1.2.2).
    pub two_stage: bool,
    pub epochs: usize,
    /// Whether it reads the linear tagger's tags, and not the network's.
    #[serde(default)]
    pub has_own_tags: bool,
    /// Whether it parses from right to left. Only a report asks for that, and it reads the tree alone.
    #[serde(skip)]
    pub is_mirrored: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            system: ParserName::ArcEager,
            strategy: Strategy::default(),
            learner: Learner::default(),
            level: Level::default(),
            two_stage: false,
            epochs: 3,
            has_own_tags: false,
            is_mirrored: false,
        }
    }
}

impl Settings {
    fn oriented<'a>(&self, sentence: &'a Sentence) -> Cow<'a, Sentence> {
        let mut oriented = Cow::Borrowed(sentence);
        if self.is_mirrored {
            oriented.to_mut().select(&sentence.ids().rev().collect::<Vec<_>>());
        }
        oriented
    }
}

fn mirror(tree: &mut Tree) {
    let nodes = tree.heads.len();
    tree.heads.iter_mut().for_each(|head| *head = (nodes - *head) % nodes);
    tree.heads[1..].reverse();
    tree.labels[1..].reverse();
}

pub struct LinearParser {
    pub settings: Settings,
    classifiers: [Classifier; 2],
    /// Without one, it reads the tags that it is given.
    tagger: Option<Arc<Tagger>>,
}

impl LinearParser {
    fn context<'a>(meta: &'a Meta, settings: &'a Settings) -> Option<Context<'a>> {
        Some(Context { meta, settings, system: settings.system.system()? })
    }

    /// Learns from tagged trees, in the labels of `meta`.
    pub fn train(meta: &Meta, settings: Settings, sentences: &[Sentence]) -> Result<Self> {
        let context = Self::context(meta, &settings)
            .ok_or_else(|| Error::Data(format!("`{}` is not a transition system", settings.system)))?;
        let mut classifiers = <[Classifier; 2]>::default();
        let mut rng = fastrand::Rng::with_seed(1);
        let trees = sentences.iter().filter(|sentence| sentence.is_tree());
        let mut order: Vec<_> = trees.map(|sentence| settings.oriented(sentence)).collect();
        for _ in 0..settings.epochs {
            rng.shuffle(&mut order);
            for sentence in &order {
                for_each_stage(sentence, settings.two_stage, |mut stage| {
                    let root = stage.sentence.children(0).next()?;
                    stage.sentence.token_mut(root).label.clone_from(&meta.labels[0]);
                    if stage.sentence.is_tree() {
                        context.learn(&mut classifiers[stage.classifier], &stage);
                    }
                    Some(stage.node_in_whole(root))
                });
            }
        }
        let scale = if settings.learner == Learner::Logistic { 1.0 } else { MARGIN_STRETCH };
        for classifier in &mut classifiers {
            classifier.average(scale);
        }
        Ok(Self { settings, classifiers, tagger: None })
    }

    pub fn write(&self, sections: &mut Sections) {
        let name = format!("linear.{}", self.settings.system);
        sections.put_json(&name, &self.settings);
        for (stage, classifier) in self.classifiers.iter().enumerate() {
            sections.put(&format!("{name}.{stage}"), classifier.to_bytes());
        }
    }

    fn read_all(sections: &Sections, meta: &Meta) -> Result<Vec<Self>> {
        let mut parsers = Vec::new();
        let mut shared = None;
        for (system, _) in ParserName::systems() {
            let name = format!("linear.{system}");
            let Some(settings) = sections.optional_json::<Settings>(&name)? else { continue };
            if settings.has_own_tags && shared.is_none() {
                shared = Some(Arc::new(Tagger::read(sections, meta)?));
            }
            let tagger = shared.clone().filter(|_| settings.has_own_tags);
            let read_classifier = |stage: usize| {
                let bytes = sections.get(&format!("{name}.{stage}"))?;
                Classifier::from_bytes(bytes, oracle::classes(meta))
            };
            let classifiers = [read_classifier(0)?, read_classifier(1)?];
            parsers.push(Self { settings: Settings { system, ..settings }, classifiers, tagger });
        }
        Ok(parsers)
    }
}

/// Arc scores, `[dependent][head]`, that prefer near heads, and the next word most.
fn nearness(nodes: usize) -> Matrix {
    let mut data = Vec::with_capacity(nodes * nodes);
    for dependent in 0..nodes {
        for head in 0..nodes {
            data.push(1.0 / (0.5 + (dependent + 1).abs_diff(head) as f32));
        }
    }
    Matrix { cols: nodes, data }
}

/// Writes one stage's arcs and steps into the derivation of the whole sentence.
fn add_stage(whole: &mut Derivation, stage: &Stage, part: Derivation) {
    for (node, &id) in (1..).zip(&stage.ids) {
        whole.tree.heads[id] = stage.node_in_whole(part.tree.heads[node]);
        whole.tree.labels[id] = part.tree.labels[node];
        whole.label_entropy[id] = part.label_entropy[node];
        whole.made_by[id] = part.made_by[node].map(|step| whole.steps.len() + step);
    }
    whole.steps.extend(part.steps);
}

impl Baseline for LinearParser {
    fn system(&self) -> ParserName {
        self.settings.system
    }

    /// Parses a tagged and chunked sentence. Words left headless take the nearest head that makes a tree.
    fn parse(&self, meta: &Meta, sentence: &Sentence) -> Derivation {
        let retagged = self.tagger.as_ref().map(|tagger| tagger.tag(sentence));
        let sentence = &self.settings.oriented(retagged.as_ref().unwrap_or(sentence));
        let nodes = sentence.tokens.len() + 1;
        let tree = Tree { heads: vec![0; nodes], labels: vec![0; nodes] };
        let mut whole =
            Derivation { tree, label_entropy: vec![0.0; nodes], steps: Vec::new(), made_by: vec![None; nodes] };
        let Some(context) = Self::context(meta, &self.settings) else { return whole };
        let decoder = Decoder {
            system: context.system,
            strategy: self.settings.strategy,
            marks: &meta.marks,
            encoding: meta.encoding,
        };
        for_each_stage(sentence, self.settings.two_stage, |stage| {
            let mut oracle = Linear::new(&context, &self.classifiers[stage.classifier], &stage);
            let part = decoder.parse(&mut oracle, &nearness(stage.ids.len() + 1));
            add_stage(&mut whole, &stage, part);
            stage.ids.iter().copied().find(|&id| whole.tree.heads[id] == 0)
        });
        if self.settings.is_mirrored {
            mirror(&mut whole.tree);
        }
        whole
    }
}

/// A model with the linear oracles that `karaka train-linear` added to it.
pub fn open_with_oracles(sections: &Sections) -> Result<Parser> {
    let mut parser = Parser::read(sections)?;
    for oracle in LinearParser::read_all(sections, &parser.model.meta)? {
        parser.baselines.push(Box::new(oracle));
    }
    Ok(parser)
}

/// Gold arcs on the network's tags, chunks and supertags.
pub fn retagged(parser: &Parser, gold: &[Sentence]) -> Result<Vec<Sentence>> {
    let plain = Options { parser: Some(ParserName::Graph), ..Options::default() };
    let with_supertags = Options { supertags: Some(Supertags::Coarse), ..plain.clone() };
    let plan = Plan::new(parser, &with_supertags).or_else(|_| Plan::new(parser, &plain))?;
    let mut tagged = reparse(&plan, gold, false);
    for (sentence, gold) in tagged.iter_mut().zip(gold) {
        for (token, gold) in sentence.tokens.iter_mut().zip(&gold.tokens) {
            token.head = gold.head;
            token.label.clone_from(&gold.label);
            token.confusion = None;
        }
    }
    Ok(tagged)
}
