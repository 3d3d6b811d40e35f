//! Reading sentences, text and models, with the file's name on every error.

use std::fs::File;
use std::io::{BufRead, BufReader, Read};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use indicatif::ProgressBar;

use super::{BUFFER_BYTES, expand, is_standard_stream, name};
use crate::Error;
use crate::error::limits::{MAX_MODEL_BYTES, MAX_SENTENCE_TOKENS};
use crate::formats::{Input, Reader, decode_text};
use crate::model::file::Sections;
use crate::text::Script;
use crate::tree::{Sentence, nulls};

/// Options shared by every command that reads sentences.
#[derive(clap::Args, Clone, Default)]
pub struct Reading {
    /// The input's format [default: detected]
    #[arg(long, value_name = "FORMAT")]
    pub input: Option<Input>,
    /// Skip malformed sentences and count them, instead of stopping at the first
    #[arg(long)]
    pub skip_bad: bool,
    /// Join lines of text that end without a stop, as in text copied from a PDF
    #[arg(long)]
    pub join_lines: bool,
    /// The script of the model that will read the sentences, which says what WX spells.
    #[arg(skip)]
    pub script: Option<Script>,
}

pub type FileReader = Reader<Box<dyn BufRead>>;

impl Reading {
    pub fn open(&self, path: &Path, progress: &ProgressBar) -> Result<FileReader> {
        let source: Box<dyn BufRead> = if is_standard_stream(path) {
            Box::new(BufReader::with_capacity(BUFFER_BYTES, std::io::stdin()))
        } else {
            let file = File::open(path).with_context(|| name(path))?;
            Box::new(BufReader::with_capacity(BUFFER_BYTES, progress.wrap_read(file)))
        };
        let mut reader = Reader::new(source, self.input);
        reader.join_lines = self.join_lines;
        if reader.wx.is_some() && self.script == Some(Script::Telugu) {
            reader.wx = self.script;
        }
        Ok(reader)
    }

    /// The next sentence. With `--skip-bad`, malformed ones are reported and added to `skipped`.
    pub fn next(&self, reader: &mut FileReader, path: &Path, skipped: &mut usize) -> Result<Option<Sentence>> {
        loop {
            match reader.next().transpose() {
                Err(error @ Error::Syntax { .. }) if self.skip_bad => {
                    eprintln!("karaka: skipped: {}: {error}", name(path));
                    *skipped += 1;
                }
                other => return other.with_context(|| name(path)),
            }
        }
    }

    fn all(&self, paths: &[PathBuf], treebanks_only: bool) -> Result<Vec<Sentence>> {
        let mut sentences = Vec::new();
        let mut skipped = 0;
        for path in expand(paths)? {
            let mut reader = self.open(&path, &ProgressBar::hidden())?;
            while let Some(sentence) = self.next(&mut reader, &path, &mut skipped)? {
                if treebanks_only && !reader.format.is_treebank() {
                    bail!("{}: this is plain text, not a treebank in CoNLL-U, CoNLL-X or SSF", name(&path));
                }
                if !sentence.tokens.is_empty() {
                    sentences.push(sentence);
                }
            }
        }
        report_skipped(skipped);
        Ok(sentences)
    }

    /// Every sentence of text or treebank files.
    pub fn sentences(&self, paths: &[PathBuf]) -> Result<Vec<Sentence>> {
        self.all(paths, false)
    }

    /// Every tree of a treebank as released, NULL tokens included.
    pub fn released(&self, path: &Path) -> Result<Vec<Sentence>> {
        let sentences = self.all(&[path.to_owned()], true)?;
        if sentences.is_empty() {
            bail!("{}: there are no sentences", name(path));
        }
        Ok(sentences)
    }

    /// Every tree of a treebank as it would be typed, without NULL tokens.
    pub fn treebank(&self, path: &Path) -> Result<Vec<Sentence>> {
        let mut sentences = self.released(path)?;
        for sentence in &mut sentences {
            nulls::to_surface(sentence);
        }
        sentences.retain(|sentence| !sentence.tokens.is_empty());
        Ok(sentences)
    }

    /// A treebank without the sentences that are too long to parse.
    pub fn parsable(&self, path: &Path) -> Result<Vec<Sentence>> {
        let mut sentences = self.treebank(path)?;
        let all = sentences.len();
        sentences.retain(|sentence| sentence.tokens.len() <= MAX_SENTENCE_TOKENS);
        let left_out = all - sentences.len();
        if left_out > 0 {
            eprintln!("karaka: {}: sentences over {MAX_SENTENCE_TOKENS} tokens left out: {left_out}", name(path));
        }
        if sentences.is_empty() {
            bail!("{}: there are no sentences", name(path));
        }
        Ok(sentences)
    }
}

pub fn report_skipped(count: usize) {
    if count > 0 {
        eprintln!("karaka: malformed sentences skipped: {count}");
    }
}

pub fn read_text(path: &Path) -> Result<String> {
    let file = File::open(path).map_err(Error::from).with_context(|| name(path))?;
    decode_text(BufReader::new(file)).with_context(|| name(path))
}

fn read_model_bytes(path: &Path) -> Result<Vec<u8>> {
    let found = std::fs::metadata(path)?.len() as usize;
    if found > MAX_MODEL_BYTES {
        bail!(Error::Limit { what: "the model", unit: "bytes", found, limit: MAX_MODEL_BYTES });
    }
    // A pipe or a device has no length to check, so the read is bounded too.
    let mut bytes = Vec::new();
    File::open(path)?.take(MAX_MODEL_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

pub fn read_sections(path: &Path) -> Result<Sections> {
    let bytes = read_model_bytes(path).with_context(|| name(path))?;
    Sections::from_bytes(&bytes).with_context(|| name(path))
}
