//! Keeping test sentences and repeats out of the data that `generate`, `self-label` and `rank` write.

use std::path::PathBuf;

use anyhow::Result;
use rustc_hash::FxHashSet;

use super::files;
use crate::text::normalize::lookup_key;
use crate::text::{Splitting, segment};
use crate::tree::Sentence;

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
            for line in files::read_text(path)?.lines() {
                let text = line.split('\t').next().unwrap_or(line);
                for sentence in segment(text, Splitting::LinesOnly) {
                    seen.insert(words(&sentence));
                }
            }
        }
        Ok(move |sentence: &Sentence| seen.insert(words(sentence)))
    }
}
