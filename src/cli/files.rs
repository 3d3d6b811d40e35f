//! Opening inputs and models, and writing outputs so that an interruption damages nothing.

use std::fs::File;
use std::io::{BufRead, BufReader, BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use indicatif::{ProgressBar, ProgressStyle};

use crate::Error;
use crate::error::limits::MAX_MODEL_BYTES;
use crate::formats::draw::View;
use crate::formats::{Input, Output, Reader, Writer, decode_text};
use crate::model::file::Sections;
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
}

pub type FileReader = Reader<Box<dyn BufRead>>;

/// The files at `paths`, with each folder's files in name order. No path, or `-`, is standard input.
pub fn expand(paths: &[PathBuf]) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for path in paths {
        if !path.is_dir() {
            files.push(path.clone());
            continue;
        }
        let entries = path
            .read_dir()
            .and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect::<std::io::Result<Vec<_>>>());
        let mut inside = entries.with_context(|| path.display().to_string())?;
        inside.retain(|file| {
            !file.file_name().is_some_and(|name| {
                [".", "LICENSE", "README"].iter().any(|start| name.to_string_lossy().starts_with(start))
            })
        });
        if inside.is_empty() {
            bail!("{}: the folder has no files", path.display());
        }
        inside.sort();
        files.extend(expand(&inside)?);
    }
    Ok(if paths.is_empty() { vec!["-".into()] } else { files })
}

pub fn name(path: &Path) -> String {
    if path == Path::new("-") { "standard input".to_owned() } else { path.display().to_string() }
}

/// A bar on standard error, which draws only on a terminal.
pub fn progress(length: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{msg} {wide_bar} {percent}% {eta}")
        .unwrap_or_else(|_| ProgressStyle::default_bar());
    ProgressBar::new(length).with_style(style).with_finish(indicatif::ProgressFinish::AndClear)
}

/// A bar over the bytes of `paths`. There is none for standard input, or when the results go to the same terminal.
pub fn progress_over(paths: &[PathBuf], to_stdout: bool) -> ProgressBar {
    let length = paths.iter().map(|path| Some(path.metadata().ok()?.len())).sum::<Option<u64>>();
    length
        .filter(|_| !(to_stdout && std::io::IsTerminal::is_terminal(&std::io::stdout())))
        .map_or_else(ProgressBar::hidden, progress)
}

pub fn read_text(path: &Path) -> Result<String> {
    File::open(path).map_err(Error::from).and_then(|file| decode_text(BufReader::new(file))).with_context(|| name(path))
}

impl Reading {
    pub fn open(&self, path: &Path, progress: &ProgressBar) -> Result<FileReader> {
        let source: Box<dyn BufRead> = match path == Path::new("-") {
            true => Box::new(BufReader::with_capacity(1 << 16, std::io::stdin())),
            false => Box::new(BufReader::with_capacity(
                1 << 16,
                progress.wrap_read(File::open(path).with_context(|| name(path))?),
            )),
        };
        let mut reader = Reader::new(source, self.input);
        reader.join_lines = self.join_lines;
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

    fn all(&self, paths: &[PathBuf], treebank: bool) -> Result<Vec<Sentence>> {
        let (mut sentences, mut skipped) = (Vec::new(), 0);
        for path in expand(paths)? {
            let mut reader = self.open(&path, &ProgressBar::hidden())?;
            while let Some(sentence) = self.next(&mut reader, &path, &mut skipped)? {
                if treebank && !reader.format.is_treebank() {
                    bail!("{}: this is plain text, not a treebank in CoNLL-U, CoNLL-X or SSF", name(&path));
                }
                sentences.extend((!sentence.tokens.is_empty()).then_some(sentence));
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
        sentences.iter_mut().for_each(nulls::to_surface);
        sentences.retain(|sentence| !sentence.tokens.is_empty());
        Ok(sentences)
    }
}

pub fn report_skipped(count: usize) {
    if count > 0 {
        eprintln!("karaka: malformed sentences skipped: {count}");
    }
}

pub fn read_sections(path: &Path) -> Result<Sections> {
    let read = || -> Result<_> {
        let found = std::fs::metadata(path)?.len() as usize;
        if found > MAX_MODEL_BYTES {
            bail!(Error::Limit { what: "the model", unit: "bytes", found, limit: MAX_MODEL_BYTES });
        }
        let mut bytes = Vec::new();
        std::io::Read::read_to_end(
            &mut std::io::Read::take(File::open(path)?, MAX_MODEL_BYTES as u64 + 1),
            &mut bytes,
        )?;
        Ok(Sections::from_bytes(&bytes)?)
    };
    read().with_context(|| name(path))
}

/// Runs `body` on standard output, or on a temporary file that replaces `path` only once `body` succeeds.
pub fn write_to<T>(path: Option<&Path>, body: impl FnOnce(&mut dyn Write) -> Result<T>) -> Result<T> {
    let finish = |sink: &mut dyn Write| {
        let mut out = BufWriter::with_capacity(1 << 16, sink);
        let result = body(&mut out);
        out.flush()?;
        result
    };
    let Some(path) = path.filter(|path| *path != Path::new("-")) else { return finish(&mut std::io::stdout().lock()) };
    let (target, failure) =
        (path.canonicalize().unwrap_or_else(|_| path.to_owned()), || format!("cannot write {}", path.display()));
    let existing = target.metadata().ok();
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        return finish(&mut File::create(&target).with_context(failure)?);
    }
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // Made with File::create_new so that it has ordinary permissions, not a temporary file's private ones.
    let mut file = tempfile::Builder::new()
        .prefix(".karaka-")
        .make_in(folder, |path| File::create_new(path))
        .with_context(failure)?;
    let result = finish(&mut file)?;
    existing.map(|existing| file.as_file().set_permissions(existing.permissions())).transpose()?;
    file.as_file().sync_all()?;
    file.persist(&target).with_context(failure)?;
    Ok(result)
}

pub fn write_file(path: &Path, bytes: impl AsRef<[u8]>) -> Result<()> {
    write_to(Some(path), |out| Ok(out.write_all(bytes.as_ref())?))
}

pub fn print(bytes: impl AsRef<[u8]>) -> Result<()> {
    write_file(Path::new("-"), bytes)
}

/// Options shared by every command that writes sentences.
#[derive(clap::Args)]
pub struct Writing {
    /// The output's format
    #[arg(long, default_value_t, value_name = "FORMAT")]
    output: Output,
    /// Write here instead of standard output
    #[arg(short, long, value_name = "FILE")]
    pub out: Option<PathBuf>,
    /// Give arcs between chunks only: the treebank's inter-chunk form
    #[arg(long)]
    chunks: bool,
    /// Write words in the WX notation
    #[arg(long)]
    pub wx: bool,
    /// How SVG is drawn
    #[arg(long, default_value_t)]
    view: View,
    /// Write NULL tokens as CoNLL-U empty nodes
    #[arg(long)]
    empty_nodes: bool,
}

impl Writing {
    pub fn writer(&self) -> Writer {
        let mut writer = Writer::new(self.output);
        (writer.chunks, writer.wx, writer.empty_nodes, writer.style.view) =
            (self.chunks, self.wx, self.empty_nodes, self.view);
        writer
    }

    pub fn all(&self, sentences: impl IntoIterator<Item = Sentence>) -> Result<()> {
        write_file(self.out.as_deref().unwrap_or(Path::new("-")), self.writer().all(sentences)?)
    }
}
