//! `karaka parse`: a stream in, a stream out, in order and in bounded memory.

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};

use super::files::{self, FileReader, Reading, Writing};
use super::model::Parsing;
use crate::eval::reparse::parse_in_parallel;
use crate::formats::{Output, Writer};
use crate::pipeline::Plan;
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
}

/// Tokens read at a time, for each thread.
const BATCH_TOKENS: usize = 6_000;
/// Notices printed before the rest are only counted.
const MOST_NOTICES: usize = 5;

struct Stream<'a> {
    reading: &'a Reading,
    writer: Writer,
    skipped: usize,
    refused: usize,
    notices: usize,
    /// A fault in the input, held until everything before it has been written.
    fault: Option<anyhow::Error>,
}

impl Stream<'_> {
    /// Reads until the batch is full, or until standard input has no more for the moment.
    fn read(&mut self, reader: &mut FileReader, path: &Path) -> Vec<Sentence> {
        let (mut batch, mut tokens) = (Vec::new(), 0);
        while self.fault.is_none()
            && tokens < BATCH_TOKENS * rayon::current_num_threads()
            && (batch.is_empty() || can_read(reader, path))
        {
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
        let mut text = String::new();
        for sentence in parsed {
            if let Some(error) = &sentence.error {
                let start: String = sentence.text().chars().take(30).collect();
                eprintln!("karaka: {}: line {}: not parsed: {error}: {start}…", files::name(path), sentence.line);
                self.refused += 1;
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
        let (mut batch, mut parsed) = (self.read(&mut reader, path), Vec::new());
        while !batch.is_empty() {
            let (current, previous) = (std::mem::take(&mut batch), std::mem::take(&mut parsed));
            if rayon::current_num_threads() == 1 {
                parsed = plan.parse_all(current);
            } else {
                // The batch before is written, and the next one read, while this one is parsed.
                rayon::in_place_scope(|scope| {
                    scope.spawn(|_| parsed = parse_in_parallel(plan, current));
                    self.write(out, previous, path)?;
                    batch = if can_read(&reader, path) { self.read(&mut reader, path) } else { Vec::new() };
                    anyhow::Ok(())
                })?;
            }
            if batch.is_empty() {
                self.write(out, std::mem::take(&mut parsed), path)?;
                batch = self.read(&mut reader, path);
            }
        }
        self.fault.take().map_or(Ok(()), Err)
    }
}

fn can_read(reader: &FileReader, path: &Path) -> bool {
    path != Path::new("-") || reader.has_ready()
}

pub fn run(args: Args) -> Result<()> {
    let (parser, options) = args.parsing.load()?;
    let (plan, paths) = (Plan::new(&parser, &options)?, files::expand(&args.files)?);
    let bar = files::progress_over(&paths, args.writing.out.is_none());
    let mut stream = Stream {
        reading: &args.reading,
        writer: args.writing.writer(),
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
        Ok(out.write_all(std::mem::take(&mut stream.writer).finish().as_bytes())?)
    })?;
    drop(bar);
    files::report_skipped(stream.skipped);
    if stream.notices > MOST_NOTICES {
        eprintln!("karaka: sentences not in the model's script: {}", stream.notices);
    }
    if stream.refused > 0 {
        bail!("sentences not parsed: {}", stream.refused);
    }
    Ok(())
}
