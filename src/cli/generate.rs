//! `karaka generate`.

use std::path::PathBuf;

use anyhow::Result;
use rustc_hash::FxHashSet;

use super::files::{self, Reading};
use crate::formats::write_conllu;
use crate::text::normalize::lookup_key;
use crate::text::{Splitting, segment};
use crate::train::generate::{Generator, Lexicon, wordnet_nouns};
use crate::train::wordnet::WordNet;
use crate::tree::Sentence;

#[derive(clap::Args)]
pub struct Args {
    /// How many sentences to draw
    #[arg(long, default_value_t = 1000)]
    count: usize,
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// Add the nouns of --treebank and --text whose class this WordNet knows
    #[arg(long, value_name = "DIR")]
    wordnet: Option<PathBuf>,
    /// A treebank that lends its nouns, and statements for --rewrites
    #[arg(long, value_name = "PATH")]
    treebank: Vec<PathBuf>,
    /// Plain text that lends its nouns
    #[arg(long, value_name = "PATH", requires = "wordnet")]
    text: Vec<PathBuf>,
    /// Passes over --treebank that rewrite its statements as questions and orders, and change its speakers
    #[arg(long, default_value_t = 0, requires = "treebank")]
    rewrites: usize,
    #[command(flatten)]
    exclusions: Exclusions,
    /// Write here instead of standard output
    #[arg(short, long, value_name = "FILE")]
    out: Option<PathBuf>,
}

#[derive(clap::Args)]
pub struct Exclusions {
    /// Leave out the sentences of this file (one a line, up to the first tab), to keep a test set out of training
    #[arg(long, value_name = "FILE")]
    exclude: Vec<PathBuf>,
}

fn words(sentence: &Sentence) -> Vec<String> {
    sentence.tokens.iter().filter(|token| !token.is_punctuation()).map(|token| lookup_key(&token.form)).collect()
}

impl Exclusions {
    /// A test that passes each sequence of words once, and never those of an excluded sentence.
    pub fn filter(&self) -> Result<impl FnMut(&Sentence) -> bool + use<>> {
        let mut seen = FxHashSet::default();
        for path in &self.exclude {
            let text = files::read_text(path)?;
            let sentences =
                text.lines().flat_map(|line| segment(line.split('\t').next().unwrap_or(line), Splitting::LinesOnly));
            seen.extend(sentences.map(|sentence| words(&sentence)));
        }
        Ok(move |sentence: &Sentence| seen.insert(words(sentence)))
    }
}

pub fn run(args: Args) -> Result<()> {
    let reading = Reading::default();
    let treebank = args.treebank.iter().map(|path| reading.treebank(path)).collect::<Result<Vec<_>>>()?.concat();
    let text = if args.text.is_empty() { Vec::new() } else { reading.sentences(&args.text)? };
    let nouns = args
        .wordnet
        .as_deref()
        .map(WordNet::open)
        .transpose()?
        .map(|wordnet| wordnet_nouns(&wordnet, &treebank, &text));
    let lexicon = Lexicon::new(nouns.unwrap_or_default());
    eprintln!("{} nouns, {} verbs, {} frames", lexicon.noun_count(), lexicon.verb_count(), lexicon.frames.len());
    let [mut generator, mut rewriter] = [(); 2].map(|()| Generator::new(&lexicon, args.seed));
    let rewritten = (0..args.rewrites).flat_map(|_| &treebank).filter_map(|statement| rewriter.rewrite(statement));
    let mut is_new = args.exclusions.filter()?;
    files::write_to(args.out.as_deref(), |out| {
        for mut sentence in
            (0..args.count).map(|_| generator.sentence()).chain(rewritten).filter(|sentence| is_new(sentence))
        {
            let mut text = String::new();
            sentence.set_comment("text", &sentence.text());
            write_conllu(&mut text, &sentence);
            out.write_all(text.as_bytes())?;
        }
        Ok(())
    })
}
