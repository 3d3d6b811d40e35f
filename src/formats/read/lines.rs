//! Lines of text from bytes as saved: UTF-8 or UTF-16, with or without a byte-order mark, and any line ends.

use std::collections::VecDeque;
use std::io::BufRead;

use crate::error::limits::MAX_SENTENCE_BYTES;
use crate::error::{Error, Result};

#[derive(Clone, Copy)]
enum Encoding {
    Utf8,
    Utf16(fn([u8; 2]) -> u16),
}

pub struct Line {
    pub text: String,
    /// Counted from 1.
    pub number: usize,
    /// False for a piece of a line too long to hold.
    pub complete: bool,
}

pub struct Lines<R> {
    source: R,
    encoding: Option<Encoding>,
    undecoded: Vec<u8>,
    partial: String,
    /// Carriage returns just seen. A line feed after them adds no further line.
    returns: usize,
    ready: VecDeque<Line>,
    number: usize,
    fault: Option<Error>,
    ended: bool,
}

const NOT_UNICODE: &str = "the bytes are not Unicode text; the file may be binary, or in a legacy encoding such as \
    ISCII, Kruti Dev or Windows-1252. Save it as UTF-8";

fn sniff(bytes: &[u8]) -> Encoding {
    let pairs = bytes[..bytes.len().min(512)].as_chunks::<2>().0;
    // Without a mark, UTF-16 shows in its high bytes: ASCII, Arabic, the Indian scripts and punctuation.
    let high = |side: usize| {
        10 * pairs.iter().filter(|pair| matches!(pair[side], 0 | 6 | 9..=0xd | 0x20)).count() > 8 * pairs.len()
    };
    let has_controls = pairs.as_flattened().iter().any(|&byte| byte < 0x20 && !byte.is_ascii_whitespace());
    match bytes {
        [0xff, 0xfe, ..] => Encoding::Utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] => Encoding::Utf16(u16::from_be_bytes),
        _ if has_controls && high(1) => Encoding::Utf16(u16::from_le_bytes),
        _ if has_controls && high(0) => Encoding::Utf16(u16::from_be_bytes),
        _ => Encoding::Utf8,
    }
}

/// The text at the start of `bytes`, the bytes used, and whether what follows is invalid rather than cut short.
fn decode(encoding: Encoding, bytes: &[u8]) -> (String, usize, bool) {
    match encoding {
        Encoding::Utf8 => {
            let error = str::from_utf8(bytes).err();
            let used = error.map_or(bytes.len(), |error| error.valid_up_to());
            (
                String::from_utf8_lossy(&bytes[..used]).into_owned(),
                used,
                error.is_some_and(|error| error.error_len().is_some()),
            )
        }
        Encoding::Utf16(unit) => {
            let text: String =
                char::decode_utf16(bytes.as_chunks().0.iter().map(|&pair| unit(pair))).map_while(|c| c.ok()).collect();
            let used = 2 * text.encode_utf16().count();
            (text, used, bytes.len() - used >= 4)
        }
    }
}

impl<R: BufRead> Lines<R> {
    pub fn new(source: R) -> Self {
        let (undecoded, partial, ready) = Default::default();
        Self { source, encoding: None, undecoded, partial, returns: 0, ready, number: 1, fault: None, ended: false }
    }

    fn emit(&mut self, complete: bool) {
        self.ready.push_back(Line { text: std::mem::take(&mut self.partial), number: self.number, complete });
        self.number += usize::from(complete);
    }

    fn fill(&mut self) -> Result<()> {
        let chunk = self.source.fill_buf()?;
        let length = chunk.len().min(1 << 16);
        self.undecoded.extend_from_slice(&chunk[..length]);
        self.source.consume(length);
        if self.encoding.is_none() && length > 0 && self.undecoded.len() < 4 {
            return Ok(());
        }
        let (text, used, invalid) =
            decode(*self.encoding.get_or_insert_with(|| sniff(&self.undecoded)), &self.undecoded);
        self.undecoded.drain(..used);
        for c in text.chars() {
            match (c, std::mem::take(&mut self.returns)) {
                ('\0', _) => {
                    return Err(Error::syntax(
                        self.number,
                        "a NUL byte: the file is binary or UTF-32. Save it as UTF-8 text",
                    ));
                }
                ('\r', 0) => (self.returns, _) = (1, self.emit(true)),
                ('\r', returns) => self.returns = returns + 1,
                ('\n', 0) => self.emit(true),
                ('\n', _) => {}
                (_, returns) => {
                    (1..returns).for_each(|_| self.emit(true));
                    if self.partial.len() >= MAX_SENTENCE_BYTES / 4
                        && (c == ' ' || self.partial.len() >= MAX_SENTENCE_BYTES)
                    {
                        self.emit(false);
                    }
                    // Joined files have a byte-order mark at the start of each part; DOS ended them with Ctrl-Z.
                    self.partial
                        .extend(Some(c).filter(|c| !(self.partial.is_empty() && matches!(c, '\u{feff}' | '\u{1a}'))));
                }
            }
        }
        if invalid || (length == 0 && !self.undecoded.is_empty()) {
            return Err(Error::syntax(self.number, NOT_UNICODE));
        }
        if length == 0 {
            self.ended = true;
            self.emit(true);
        }
        Ok(())
    }

    /// The line `ahead` places from the next one. `None` at the end, or before a fault.
    pub fn peek(&mut self, ahead: usize) -> Option<&Line> {
        while self.ready.len() <= ahead && !self.ended {
            self.fault = self.fill().err();
            self.ended |= self.fault.is_some();
        }
        self.ready.get(ahead)
    }

    /// Whether a line is in hand, so that asking for it will not wait on the source.
    #[cfg(feature = "cli")]
    pub fn has_ready(&self) -> bool {
        !self.ready.is_empty()
    }

    /// The next line. A fault is returned once, and ends the lines.
    pub fn take(&mut self) -> Result<Option<Line>> {
        self.peek(0);
        match self.ready.pop_front() {
            None => self.fault.take().map_or(Ok(None), Err),
            line => Ok(line),
        }
    }
}

/// A whole file as text with `\n` line ends.
pub fn decode_text(source: impl BufRead) -> Result<String> {
    let (mut lines, mut text) = (Lines::new(source), String::new());
    while let Some(line) = lines.take()? {
        text.extend([line.text.as_str(), if line.complete { "\n" } else { "" }]);
    }
    text.pop();
    Ok(text)
}
