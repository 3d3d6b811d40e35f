//! `karaka generate`: writes synthetic Hindi trees as CoNLL-U, to train on.

use std::path::PathBuf;

use anyhow::Result;

use super::exclusions::Exclusions;
use super::files::{self, Reading};
use crate::formats::write_conllu;
use crate::train::generate::{Generator, Lexicon, wordnet_nouns};
use crate::train::wordnet::WordNet;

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

pub fn run(args: Args) -> Result<()> {
    let reading = Reading::default();
    let mut treebank = Vec::new();
    for path in &args.treebank {
        treebank.extend(reading.treebank(path)?);
    }
    let text = if args.text.is_empty() { Vec::new() } else { reading.sentences(&args.text)? };
    let nouns = match &args.wordnet {
        Some(folder) => wordnet_nouns(&WordNet::open(folder)?, &treebank, &text),
        None => Vec::new(),
    };
    let lexicon = Lexicon::new(nouns);
    eprintln!("{} nouns, {} verbs, {} frames", lexicon.noun_count(), lexicon.verb_count(), lexicon.frames.len());

    let mut generator = Generator::new(&lexicon, args.seed);
    let generated = (0..args.count).map(|_| generator.sentence());
    let mut rewriter = Generator::new(&lexicon, args.seed);
    let rewritten = (0..args.rewrites).flat_map(|_| &treebank).filter_map(|statement| rewriter.rewrite(statement));
    let is_new = args.exclusions.filter()?;
    files::write_to(args.out.as_deref(), |out| {
        for mut sentence in generated.chain(rewritten).filter(is_new) {
            let mut text = String::new();
            sentence.set_comment("text", &sentence.text());
            write_conllu(&mut text, &sentence);
            out.write_all(text.as_bytes())?;
        }
        Ok(())
    })
}
