//! `karaka parse`: a stream in, a stream out, in order and in bounded memory.

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};

use super::files::{self, FileReader, Reading, Writing};
use super::model::Parsing;
use crate::eval::reparse::parse_in_parallel;
use crate::formats::{Output, Writer};
use crate::pipeline::{Linker, Plan};
use crate::tree::Sentence;

#[derive(clap::Args)]
pub struct Args {
    /// Files or folders [default: standard input]
    files: Vec<PathBuf>,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    writing: Writing,
    #[command(flatten)]
    parsing: Parsing,
    /// Link the mentions of each entity, as `Entity=` in MISC. A file, or a `# newdoc`, is a document
    #[arg(long)]
    coreference: bool,
}

/// Tokens read at a time, for each thread.
const BATCH_TOKENS: usize = 6_000;
/// Notices printed before the rest are only counted.
const MOST_NOTICES: usize = 5;
/// The same, for sentences that were not parsed.
const MOST_REFUSALS: usize = 20;
/// Characters quoted from a sentence that was not parsed.
const QUOTED_CHARS: usize = 30;

struct Stream<'a> {
    reading: &'a Reading,
    writer: Writer,
    linker: Option<Linker<'a>>,
    /// Malformed sentences.
    skipped: usize,
    /// Sentences that were read but could not be parsed.
    refused: usize,
    notices: usize,
    /// A fault in the input, held until everything before it has been written.
    fault: Option<anyhow::Error>,
}

impl Stream<'_> {
    /// Reads until the batch is full, or until standard input has no more for the moment.
    fn read(&mut self, reader: &mut FileReader, path: &Path) -> Vec<Sentence> {
        let full = BATCH_TOKENS * rayon::current_num_threads();
        let mut batch = Vec::new();
        let mut tokens = 0;
        while self.fault.is_none() && tokens < full && (batch.is_empty() || can_read(reader, path)) {
            match self.reading.next(reader, path, &mut self.skipped) {
                Ok(Some(sentence)) => {
                    tokens += sentence.tokens.len() + 1;
                    batch.push(sentence);
                }
                Ok(None) => break,
                Err(fault) => self.fault = Some(fault),
            }
        }
        batch
    }

    fn write(&mut self, out: &mut dyn Write, parsed: Vec<Sentence>, path: &Path) -> Result<()> {
        let finished = match &mut self.linker {
            Some(linker) => linker.extend(parsed),
            None => parsed,
        };
        self.write_finished(out, finished, path)
    }

    fn write_finished(&mut self, out: &mut dyn Write, parsed: Vec<Sentence>, path: &Path) -> Result<()> {
        let mut text = String::new();
        for sentence in parsed {
            if let Some(error) = &sentence.error {
                let start: String = sentence.text().chars().take(QUOTED_CHARS).collect();
                self.refused += 1;
                if self.refused <= MOST_REFUSALS {
                    eprintln!("karaka: {}: line {}: not parsed: {error}: {start}…", files::name(path), sentence.line);
                }
                continue;
            }
            if let Some(notice) = &sentence.notice {
                self.notices += 1;
                if self.notices <= MOST_NOTICES {
                    eprintln!("karaka: {}: line {}: {}", files::name(path), sentence.line, notice.message);
                }
            }
            self.writer.write(&mut text, sentence)?;
        }
        out.write_all(text.as_bytes())?;
        Ok(out.flush()?)
    }

    fn file(&mut self, plan: &Plan, mut reader: FileReader, path: &Path, out: &mut dyn Write) -> Result<()> {
        let mut batch = self.read(&mut reader, path);
        let mut parsed = Vec::new();
        while !batch.is_empty() {
            let current = std::mem::take(&mut batch);
            let previous = std::mem::take(&mut parsed);
            if rayon::current_num_threads() == 1 {
                parsed = plan.parse_all(current);
            } else {
                // The batch before is written, and the next one read, while this one is parsed.
                rayon::in_place_scope(|scope| {
                    scope.spawn(|_| parsed = parse_in_parallel(plan, current));
                    self.write(out, previous, path)?;
                    if can_read(&reader, path) {
                        batch = self.read(&mut reader, path);
                    }
                    anyhow::Ok(())
                })?;
            }
            // The next read may wait for input, so what is parsed goes out first.
            if batch.is_empty() {
                self.write(out, std::mem::take(&mut parsed), path)?;
                batch = self.read(&mut reader, path);
            }
        }
        let waiting = self.linker.as_mut().map(Linker::end_document);
        self.write_finished(out, waiting.unwrap_or_default(), path)?;
        match self.fault.take() {
            Some(fault) => Err(fault),
            None => Ok(()),
        }
    }
}

/// Whether the next sentence can be had without waiting for standard input.
fn can_read(reader: &FileReader, path: &Path) -> bool {
    !files::is_standard_stream(path) || reader.has_ready()
}

pub fn run(mut args: Args) -> Result<()> {
    let (parser, mut options) = args.parsing.load()?;
    options.coreference = args.coreference;
    args.reading.script = Some(parser.model.meta.script);
    let mut plan = Plan::new(&parser, &options)?;
    let paths = files::expand(&args.files)?;
    let bar = files::progress_over(&paths, args.writing.out.is_none());
    let mut stream = Stream {
        reading: &args.reading,
        writer: args.writing.writer(),
        linker: plan.linker(),
        skipped: 0,
        refused: 0,
        notices: 0,
        fault: None,
    };
    files::write_to(args.writing.out.as_deref(), |out| {
        for path in &paths {
            let mut reader = args.reading.open(path, &bar)?;
            reader.gold = false;
            let writes_treebank = matches!(stream.writer.format, Output::Conllu | Output::Conllx | Output::Ssf);
            stream.writer.wx = args.writing.wx || (reader.wx.is_some() && writes_treebank);
            stream.file(&plan, reader, path, out)?;
        }
        let ending = std::mem::take(&mut stream.writer).finish();
        Ok(out.write_all(ending.as_bytes())?)
    })?;
    drop(bar);
    files::report_skipped(stream.skipped);
    if stream.notices > MOST_NOTICES {
        eprintln!("karaka: sentences with a notice: {}", stream.notices);
    }
    if stream.refused > 0 {
        bail!("sentences not parsed: {}", stream.refused);
    }
    Ok(())
}
