//! From tokens to a scored tree: tag, parse, combine, apply rules, estimate confusion.

mod decide;
mod explain;
pub mod options;
mod plan;
mod score;

pub use decide::{Pin, ballot_weights};
pub use explain::explain;
use options::Options;
pub use plan::{Analysis, Job, Plan, SUPERTAG};

use crate::error::Result;
use crate::formats::json::SentenceView;
use crate::formats::{Output, Writer};
use crate::grammar::frames::Frames;
use crate::model::Model;
use crate::model::file::Sections;
use crate::pqe::tuning::Tuning;
use crate::text::{Splitting, segment};
use crate::tree::Sentence;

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
    #[cfg(feature = "train")]
    pub(crate) linear: Vec<crate::linear::LinearParser>,
}

impl Parser {
    /// Opens the bytes of a `.karaka` file.
    ///
    /// ```
    /// let error = karaka::Parser::new(b"not a model").err().unwrap();
    /// assert!(error.to_string().contains("not a Karaka model"));
    /// ```
    pub fn new(model: &[u8]) -> Result<Self> {
        Self::read(&Sections::from_bytes(model)?)
    }

    /// The built-in Hindi model, which is licensed CC BY-NC-SA 4.0.
    pub fn hindi() -> Self {
        Self::new(HINDI).expect("the built-in model is checked by the tests")
    }

    pub(crate) fn read(sections: &Sections) -> Result<Self> {
        let model = Model::read(sections)?;
        Ok(Self {
            tuning: sections.optional_json("tuning")?.unwrap_or_default(),
            frames: sections.optional_json("frames")?,
            #[cfg(feature = "train")]
            linear: crate::linear::LinearParser::read_all(sections, &model.meta)?,
            model,
        })
    }

    /// Splits text into sentences and parses each. A line break always ends a sentence.
    ///
    /// A sentence of more than 300 tokens comes back without heads, and its `error` comment says why.
    /// One that is mostly in another script has a `notice` comment and confusion 1 on every arc.
    pub fn parse(&self, text: &str) -> Vec<Sentence> {
        self.parse_with(text, &Options::default()).unwrap_or_default()
    }

    /// Like [`Parser::parse`]; fails if the model cannot do what the options ask.
    pub fn parse_with(&self, text: &str, options: &Options) -> Result<Vec<Sentence>> {
        Ok(Plan::new(self, options)?.parse_all(segment(text, Splitting::AtStops)))
    }

    /// One line of JSON a sentence, as `karaka explain` prints it: each parser's vote, a transition parser's
    /// trace, the verbs' demand frames, and the constraint parser's readings.
    pub fn explain(&self, text: &str, options: &Options) -> Result<String> {
        let mut lines = String::new();
        let jobs = segment(text, Splitting::AtStops).into_iter().map(|sentence| Job { sentence, ..Job::default() });
        Plan::new(self, options)?.run(jobs, |analysis| {
            let mut working = explain(self, &analysis, Some(options.confusion));
            working["sentence"] = serde_json::json!(SentenceView::new(&analysis.sentence, None));
            lines += &format!("{working}\n");
        });
        Ok(lines)
    }

    /// The CoNLL-U that `karaka parse` prints for this text. Sentences that were not parsed are left out.
    pub fn conllu(&self, text: &str, options: &Options) -> Result<String> {
        let parsed = self.parse_with(text, options)?;
        Writer::new(Output::Conllu).all(parsed.into_iter().filter(|sentence| sentence.comment("error").is_none()))
    }
}

/// The bytes of the built-in model.
pub static HINDI: &[u8] = include_bytes!("../../models/hindi.karaka");
