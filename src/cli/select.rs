//! `karaka self-label` and `karaka rank`: choosing sentences by confusion (Jain, 2016, section 6.5.1).

use std::path::PathBuf;

use anyhow::Result;

use super::files::{Reading, Writing};
use super::generate::Exclusions;
use super::model::Parsing;
use super::train::between;
use crate::confusion::Quality;
use crate::eval::reparse::parse_in_parallel;
use crate::pipeline::Plan;
use crate::train::inventory::ORIGIN;
use crate::tree::{Sentence, Token};

#[derive(clap::Args)]
struct Source {
    /// Files or folders of text [default: standard input]
    files: Vec<PathBuf>,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    writing: Writing,
    #[command(flatten)]
    exclusions: Exclusions,
    #[command(flatten)]
    parsing: Parsing,
}

impl Source {
    /// The distinct sentences that are in the model's script, parsed.
    fn parsed(&self) -> Result<Vec<Sentence>> {
        let ((parser, options), mut sentences) = (self.parsing.load()?, self.reading.sentences(&self.files)?);
        sentences.retain(self.exclusions.filter()?);
        let mut parsed = parse_in_parallel(&Plan::new(&parser, &options)?, sentences);
        parsed.retain(|sentence| sentence.error.is_none() && sentence.notice.is_none());
        Ok(parsed)
    }
}

#[derive(clap::Args)]
pub struct Trusted {
    /// The most confusion that a kept arc may have
    #[arg(long, default_value_t = 0.25, value_parser = between(0.0, 1.0))]
    max_confusion: f32,
    /// Keep the trusted arcs of every sentence, as partial trees, instead of wholly trusted trees only
    #[arg(long)]
    arcs: bool,
    #[command(flatten)]
    source: Source,
}

pub fn trusted(args: Trusted) -> Result<()> {
    let trusts =
        |token: &Token| token.confusion.as_ref().is_some_and(|confusion| confusion.joint <= args.max_confusion);
    let mut sentences = args.source.parsed()?;
    let all = sentences.len();
    sentences.retain(
        |sentence| if args.arcs { sentence.tokens.iter().any(trusts) } else { sentence.tokens.iter().all(trusts) },
    );
    for sentence in &mut sentences {
        sentence.set_comment(ORIGIN, "self-training, model-labelled");
        for token in sentence.tokens.iter_mut().filter(|token| !trusts(token)) {
            *token = Token {
                span: token.span.clone(),
                touches_next: token.touches_next,
                is_null: token.is_null,
                ..Token::new(&token.form)
            };
        }
    }
    eprintln!("kept {} of {all} sentences", sentences.len());
    args.source.writing.all(sentences)
}

named_enum! {
    /// Which of a sentence's quality scores ranks it.
    #[derive(Default)]
    pub enum Measure ("quality measure") {
        Mean = "mean",
        Worst = "worst",
        #[default]
        WorstFive = "worst-five",
    }
}

#[derive(clap::Args)]
pub struct Doubted {
    /// The measure of a sentence's quality
    #[arg(long, default_value_t)]
    by: Measure,
    /// Keep only this many sentences
    #[arg(long, value_name = "N")]
    top: Option<usize>,
    #[command(flatten)]
    source: Source,
}

pub fn quality(sentence: &Sentence, measure: Measure) -> f32 {
    Quality::of(sentence).map_or(1.0, |quality| [quality.mean, quality.worst, quality.worst_five][measure as usize])
}

pub fn doubted(args: Doubted) -> Result<()> {
    let mut ranked: Vec<_> =
        args.source.parsed()?.into_iter().map(|sentence| (quality(&sentence, args.by), sentence)).collect();
    ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
    ranked.iter_mut().for_each(|(quality, sentence)| sentence.set_comment("quality", &format!("{quality:.3}")));
    args.source.writing.all(ranked.into_iter().take(args.top.unwrap_or(usize::MAX)).map(|(_, sentence)| sentence))
}
