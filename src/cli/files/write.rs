//! Writing outputs so that an interruption damages nothing.

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::paths::STANDARD_STREAM;
use super::{BUFFER_BYTES, is_standard_stream};
use crate::formats::draw::View;
use crate::formats::{Output, Writer};
use crate::tree::Sentence;

/// Runs `body` on `sink` through a buffer, which is flushed even if `body` fails.
fn buffered<T>(sink: &mut dyn Write, body: impl FnOnce(&mut dyn Write) -> Result<T>) -> Result<T> {
    let mut out = BufWriter::with_capacity(BUFFER_BYTES, sink);
    let result = body(&mut out);
    out.flush()?;
    result
}

/// Runs `body` on standard output, or on a temporary file that replaces `path` only once `body` succeeds.
pub fn write_to<T>(path: Option<&Path>, body: impl FnOnce(&mut dyn Write) -> Result<T>) -> Result<T> {
    let Some(path) = path.filter(|path| !is_standard_stream(path)) else {
        return buffered(&mut std::io::stdout().lock(), body);
    };
    let failure = || format!("cannot write {}", path.display());
    let target = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let existing = target.metadata().ok();
    // A device or a pipe must be written to, not replaced.
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        return buffered(&mut File::create(&target).with_context(failure)?, body);
    }

    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // Made with File::create_new so that it has ordinary permissions, not a temporary file's private ones.
    let mut file = tempfile::Builder::new()
        .prefix(".karaka-")
        .make_in(folder, |path| File::create_new(path))
        .with_context(failure)?;
    let result = buffered(&mut file, body)?;
    if let Some(existing) = existing {
        file.as_file().set_permissions(existing.permissions())?;
    }
    file.as_file().sync_all()?;
    file.persist(&target).with_context(failure)?;
    Ok(result)
}

pub fn write_file(path: &Path, bytes: impl AsRef<[u8]>) -> Result<()> {
    write_to(Some(path), |out| Ok(out.write_all(bytes.as_ref())?))
}

pub fn print(bytes: impl AsRef<[u8]>) -> Result<()> {
    write_file(Path::new(STANDARD_STREAM), bytes)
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
    /// Write text in Unicode's normal form C, as the UD validator requires
    #[arg(long)]
    nfc: bool,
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
        writer.chunks = self.chunks;
        writer.wx = self.wx;
        writer.nfc = self.nfc;
        writer.empty_nodes = self.empty_nodes;
        writer.view = self.view;
        writer
    }

    pub fn all(&self, sentences: impl IntoIterator<Item = Sentence>) -> Result<()> {
        let text = self.writer().all(sentences)?;
        write_file(self.out.as_deref().unwrap_or(Path::new(STANDARD_STREAM)), text)
    }
}
