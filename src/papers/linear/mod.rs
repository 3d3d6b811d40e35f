//! The papers' sparse linear parsers, kept as baselines. They read tags and chunks but not the encoder.

pub(super) mod classifier;
pub(super) mod features;
mod oracle;

use classifier::Classifier;
pub use classifier::Learner;
pub use features::Level;
use oracle::{Context, Linear};
use serde::{Deserialize, Serialize};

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

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Settings {
    pub system: ParserName,
    pub strategy: Strategy,
    pub learner: Learner,
    pub level: Level,
    /// Inside chunks first, then between their heads (Jain, 2016, section 2.1.2.2).
    pub two_stage: bool,
    pub epochs: usize,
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
        }
    }
}

/// Some of a sentence's tokens, parsed as a sentence by one of the two classifiers.
pub struct Stage {
    classifier: usize,
    ids: Vec<usize>,
    sentence: Sentence,
}

impl Settings {
    /// Calls `run` on the whole sentence, or on each chunk and then on the roots that it returned for them.
    fn stages(&self, sentence: &Sentence, mut run: impl FnMut(Stage) -> Option<usize>) {
        let stage = |classifier, ids: Vec<usize>| {
            let mut part = sentence.clone();
            part.select(&ids);
            Stage { classifier, ids, sentence: part }
        };
        let mut ids: Vec<_> = sentence.ids().collect();
        if self.two_stage {
            let chunk = |id: &usize| sentence.token(*id).chunk_id.as_ref().map(crate::tree::ChunkId::name);
            ids.sort_by_key(chunk);
            let chunks = ids.chunk_by(|a, b| chunk(a) == chunk(b) && chunk(a).is_some());
            ids = chunks
                .filter_map(|chunk| if chunk.len() > 1 { run(stage(1, chunk.to_vec())) } else { Some(chunk[0]) })
                .collect();
            ids.sort_unstable();
        }
        run(stage(0, ids));
    }
}

pub struct LinearParser {
    pub settings: Settings,
    classifiers: [Classifier; 2],
}

impl LinearParser {
    fn context<'a>(meta: &'a Meta, settings: &'a Settings) -> Option<Context<'a>> {
        Some(Context { meta, settings, system: settings.system.system()? })
    }

    /// Learns from tagged trees, in the labels of `meta`.
    pub fn train(meta: &Meta, settings: Settings, sentences: &[Sentence]) -> Result<Self> {
        let context = Self::context(meta, &settings)
            .ok_or_else(|| Error::Data(format!("`{}` is not a transition system", settings.system)))?;
        let (mut classifiers, mut rng) = (<[Classifier; 2]>::default(), fastrand::Rng::with_seed(1));
        let mut order: Vec<_> = sentences.iter().filter(|sentence| sentence.is_tree()).collect();
        for _ in 0..settings.epochs {
            rng.shuffle(&mut order);
            for sentence in &order {
                settings.stages(sentence, |mut stage| {
                    let root = stage.sentence.children(0).next()?;
                    stage.sentence.token_mut(root).label.clone_from(&meta.labels[0]);
                    stage.sentence.is_tree().then(|| context.learn(&mut classifiers[stage.classifier], &stage));
                    Some(stage.ids[root - 1])
                });
            }
        }
        // A margin of 1 is a confident decision, so margins are stretched before they are read as log-odds.
        classifiers
            .iter_mut()
            .for_each(|classifier| classifier.average(if settings.learner == Learner::Logistic { 1.0 } else { 3.0 }));
        Ok(Self { settings, classifiers })
    }

    pub fn write(&self, sections: &mut Sections) {
        let name = format!("linear.{}", self.settings.system);
        sections.put_json(&name, &self.settings);
        (0..2).for_each(|stage| sections.put(&format!("{name}.{stage}"), self.classifiers[stage].to_bytes()));
    }

    fn read_all(sections: &Sections, meta: &Meta) -> Result<Vec<Self>> {
        let mut parsers = Vec::new();
        for (system, _) in ParserName::systems() {
            let name = format!("linear.{system}");
            if let Some(settings) = sections.optional_json(&name)? {
                let stage = |stage: usize| {
                    Classifier::from_bytes(sections.get(&format!("{name}.{stage}"))?, oracle::classes(meta))
                };
                parsers.push(Self { settings: Settings { system, ..settings }, classifiers: [stage(0)?, stage(1)?] });
            }
        }
        Ok(parsers)
    }
}

impl Baseline for LinearParser {
    fn system(&self) -> ParserName {
        self.settings.system
    }

    /// Parses a tagged and chunked sentence. Words left headless take the nearest head that makes a tree.
    fn parse(&self, meta: &Meta, sentence: &Sentence) -> Derivation {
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
        self.settings.stages(sentence, |stage| {
            let size = stage.ids.len() + 1;
            let nearness = |index: usize| 1.0 / (0.5 + (index / size + 1).abs_diff(index % size) as f32);
            let arcs = Matrix { cols: size, data: (0..size * size).map(nearness).collect() };
            let part = decoder.parse(&mut Linear::new(&context, &self.classifiers[stage.classifier], &stage), &arcs);
            for (node, &id) in (1..).zip(&stage.ids) {
                whole.tree.heads[id] = part.tree.heads[node].checked_sub(1).map_or(0, |index| stage.ids[index]);
                (whole.tree.labels[id], whole.label_entropy[id]) = (part.tree.labels[node], part.label_entropy[node]);
                whole.made_by[id] = part.made_by[node].map(|step| whole.steps.len() + step);
            }
            whole.steps.extend(part.steps);
            stage.ids.iter().copied().find(|&id| whole.tree.heads[id] == 0)
        });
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

/// Gold arcs on the model's own tags, chunks and supertags, which is what the oracle will meet.
pub fn retagged(parser: &Parser, gold: &[Sentence]) -> Result<Vec<Sentence>> {
    let plain = Options { parser: Some(ParserName::Graph), ..Options::default() };
    let with_supertags = Options { supertags: Some(Supertags::Coarse), ..plain.clone() };
    let mut tagged = reparse(&Plan::new(parser, &with_supertags).or_else(|_| Plan::new(parser, &plain))?, gold, false);
    for (token, gold) in
        tagged.iter_mut().zip(gold).flat_map(|(sentence, gold)| sentence.tokens.iter_mut().zip(&gold.tokens))
    {
        (token.head, token.label, token.confusion) = (gold.head, gold.label.clone(), None);
    }
    Ok(tagged)
}
