//! `Parser` and `Options`, and the stages from tokens to a scored tree. [`stages`] calls them in order.

mod decode;
mod dress;
mod encode;
pub mod explain;
#[cfg(all(any(fuzzing, test), feature = "cli"))]
pub mod fuzz;
mod job;
mod link;
mod nulls;
pub mod options;
mod pins;
mod plan;
mod reattach;
mod rules;
mod score;
mod stages;
mod tag;

pub use decode::Baseline;
#[cfg(feature = "cli")]
pub use decode::ballot_weights;
pub use job::{Analysis, Job, Pin};
#[cfg(any(feature = "cli", feature = "wasm"))]
pub use link::Linker;
use options::Options;
pub use plan::Plan;

use crate::confusion::tuning::Tuning;
use crate::error::Result;
use crate::formats::json::SentenceView;
use crate::formats::{Output, Writer, public};
use crate::grammar::ccg;
use crate::grammar::coreference::Resolver;
use crate::grammar::frames::Frames;
use crate::model::Model;
use crate::model::file::Sections;
use crate::parse::transition::ParserName;
use crate::text::{Splitting, segment};
use crate::tree::Sentence;

/// The bytes of the built-in model.
pub static HINDI: &[u8] = include_bytes!("../../models/hindi.karaka");

/// A loaded model, ready to parse. It is immutable, so threads can share one.
///
/// ```
/// let parser = karaka::Parser::hindi();
/// let sentence = &parser.parse("मीरा ने गीत गाया।")[0];
/// let mira = &sentence.tokens[0];
/// assert_eq!((mira.head, mira.label.as_str()), (Some(4), "k1"));
/// assert!(mira.confusion.as_ref().unwrap().joint < 0.1);
/// ```
pub struct Parser {
    pub(crate) model: Model,
    pub(crate) tuning: Tuning,
    pub(crate) frames: Option<Frames>,
    pub(crate) resolver: Option<Resolver>,
    pub(crate) baselines: Vec<Box<dyn Baseline>>,
}

impl Parser {
    /// The built-in Hindi model, which is licensed CC BY-NC-SA 4.0.
    pub fn hindi() -> Self {
        Self::new(HINDI).expect("the built-in model is checked by the tests")
    }

    /// Splits text into sentences and parses each. A line break always ends a sentence.
    ///
    /// A sentence of more than 300 tokens comes back without heads, and its `error` comment says why.
    /// One that is mostly in another script has a `notice` comment and confusion 1 on every arc.
    pub fn parse(&self, text: &str) -> Vec<public::Sentence> {
        self.parse_with(text, &Options::default()).unwrap_or_default()
    }

    /// Like [`Parser::parse`]; fails if the model cannot do what the options ask.
    pub fn parse_with(&self, text: &str, options: &Options) -> Result<Vec<public::Sentence>> {
        Ok(self.trees(text, options)?.into_iter().map(public::publish).collect())
    }

    /// One line of JSON a sentence, as `karaka explain` prints it: each parser's vote, a transition parser's
    /// trace, the verbs' demand frames, the constraint parser's readings, and a CCG derivation.
    pub fn explain(&self, text: &str, options: &Options) -> Result<String> {
        let mut lines = String::new();
        let jobs = segment(text, Splitting::AtStops).into_iter().map(Job::new);
        Plan::new(self, &Options { asks_all: true, ..options.clone() })?.run(jobs, |analysis| {
            let mut working = serde_json::json!(explain::explain(self, &analysis, Some(options.confusion)));
            working["sentence"] = serde_json::json!(SentenceView::new(&analysis.sentence, None));
            working["ccg"] = serde_json::json!(ccg::derive(&analysis.sentence, true));
            lines += &format!("{working}\n");
        });
        Ok(lines)
    }

    /// The CoNLL-U that `karaka parse` prints for this text. Sentences that were not parsed are left out.
    pub fn conllu(&self, text: &str, options: &Options) -> Result<String> {
        self.write(text, options, Output::Conllu)
    }

    /// Reads all but the model's baselines.
    pub(crate) fn read(sections: &Sections) -> Result<Self> {
        Ok(Self {
            model: Model::read(sections)?,
            tuning: sections.optional_json("tuning")?.unwrap_or_default(),
            frames: sections.optional_json("frames")?,
            resolver: Resolver::read(sections)?,
            baselines: Vec::new(),
        })
    }

    pub(crate) fn trees(&self, text: &str, options: &Options) -> Result<Vec<Sentence>> {
        let mut plan = Plan::new(self, options)?;
        let linker = plan.linker();
        let parsed = plan.parse_all(segment(text, Splitting::AtStops));
        let Some(mut linker) = linker else { return Ok(parsed) };
        let mut linked = linker.extend(parsed);
        linked.extend(linker.end_document());
        Ok(linked)
    }

    /// The sentences that could be parsed, in this format.
    pub(crate) fn write(&self, text: &str, options: &Options, format: Output) -> Result<String> {
        let parsed = self.trees(text, options)?;
        Writer::new(format).all(parsed.into_iter().filter(|sentence| sentence.error.is_none()))
    }

    fn baseline(&self, system: ParserName) -> Option<&dyn Baseline> {
        self.baselines.iter().find(|baseline| baseline.system() == system).map(Box::as_ref)
    }
}
