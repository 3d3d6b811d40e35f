//! `karaka self-label` and `karaka rank`: choosing sentences by confusion (Jain, 2016, section 6.5.1).

use std::path::PathBuf;

use anyhow::Result;

use super::exclusions::Exclusions;
use super::files::{Reading, Writing};
use super::model::Parsing;
use super::numbers::between;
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
        let (parser, options) = self.parsing.load()?;
        let mut sentences = self.reading.sentences(&self.files)?;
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

/// The token as it stands in the text, without any annotation.
fn bare(token: &Token) -> Token {
    Token {
        span: token.span.clone(),
        touches_next: token.touches_next,
        is_null: token.is_null,
        ..Token::new(&token.form)
    }
}

pub fn trusted(args: Trusted) -> Result<()> {
    let trusts =
        |token: &Token| token.confusion.as_ref().is_some_and(|confusion| confusion.joint <= args.max_confusion);
    let mut sentences = args.source.parsed()?;
    let all = sentences.len();
    if args.arcs {
        sentences.retain(|sentence| sentence.tokens.iter().any(trusts));
    } else {
        sentences.retain(|sentence| sentence.tokens.iter().all(trusts));
    }
    for sentence in &mut sentences {
        sentence.set_comment(ORIGIN, "self-training, model-labelled");
        for token in sentence.tokens.iter_mut().filter(|token| !trusts(token)) {
            *token = bare(token);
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

fn quality(sentence: &Sentence, measure: Measure) -> f32 {
    let Some(quality) = Quality::of(sentence) else { return 1.0 };
    match measure {
        Measure::Mean => quality.mean,
        Measure::Worst => quality.worst,
        Measure::WorstFive => quality.worst_five,
    }
}

pub fn doubted(args: Doubted) -> Result<()> {
    let mut ranked = Vec::new();
    for mut sentence in args.source.parsed()? {
        let quality = quality(&sentence, args.by);
        sentence.set_comment("quality", &format!("{quality:.3}"));
        ranked.push((quality, sentence));
    }
    ranked.sort_by(|(a, _), (b, _)| a.total_cmp(b));
    if let Some(top) = args.top {
        ranked.truncate(top);
    }
    args.source.writing.all(ranked.into_iter().map(|(_, sentence)| sentence))
}
