//! Lines of text from bytes as saved: UTF-8 or UTF-16, with or without a byte-order mark, and any line ends.

use std::collections::VecDeque;
use std::io::BufRead;

use super::encoding::{Encoding, LONGEST_CHARACTER};
use crate::error::limits::MAX_SENTENCE_BYTES;
use crate::error::{Error, Result};

/// The most bytes that are decoded at a time.
const READ_SIZE: usize = 1 << 16;
/// A line of this many bytes is cut at its next space.
const LONG_LINE: usize = MAX_SENTENCE_BYTES / 4;

const BYTE_ORDER_MARK: char = '\u{feff}';
const CTRL_Z: char = '\u{1a}';

const NUL_BYTE: &str = "a NUL byte: the file is binary or UTF-32. Save it as UTF-8 text";
const NOT_UNICODE: &str = "the bytes are not Unicode text; the file may be binary, or in a legacy encoding such as \
    ISCII, Kruti Dev or Windows-1252. Save it as UTF-8";

pub struct Line {
    pub text: String,
    /// Counted from 1.
    pub number: usize,
    /// False for a piece of a line too long to hold.
    pub complete: bool,
}

impl Line {
    pub fn is_blank(&self) -> bool {
        self.text.trim().is_empty()
    }

    pub fn is_comment(&self) -> bool {
        self.text.trim_start().starts_with('#')
    }

    /// Whether the line starts with `tag`, in either case.
    pub fn has_tag(&self, tag: &str) -> bool {
        self.text.trim_start().get(..tag.len()).is_some_and(|start| start.eq_ignore_ascii_case(tag))
    }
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

impl<R: BufRead> Lines<R> {
    pub fn new(source: R) -> Self {
        Self {
            source,
            encoding: None,
            undecoded: Vec::new(),
            partial: String::new(),
            returns: 0,
            ready: VecDeque::new(),
            number: 1,
            fault: None,
            ended: false,
        }
    }

    fn emit(&mut self, complete: bool) {
        let text = std::mem::take(&mut self.partial);
        self.ready.push_back(Line { text, number: self.number, complete });
    }

    fn end_line(&mut self) {
        self.emit(true);
        self.number += 1;
    }

    fn push_text(&mut self, c: char) {
        let length = self.partial.len();
        if length >= MAX_SENTENCE_BYTES || (length >= LONG_LINE && c == ' ') {
            self.emit(false);
        }
        // Joined files have a byte-order mark at the start of each part; DOS ended them with Ctrl-Z.
        let is_seam = self.partial.is_empty() && matches!(c, BYTE_ORDER_MARK | CTRL_Z);
        if !is_seam {
            self.partial.push(c);
        }
    }

    fn push(&mut self, c: char) -> Result<()> {
        let returns = std::mem::take(&mut self.returns);
        match c {
            '\0' => return Err(Error::syntax(self.number, NUL_BYTE)),
            '\r' | '\n' => {
                if returns == 0 {
                    self.end_line();
                }
                if c == '\r' {
                    self.returns = returns + 1;
                }
            }
            _ => {
                // No line feed came, so each return after the first ended a line of its own.
                for _ in 1..returns {
                    self.end_line();
                }
                self.push_text(c);
            }
        }
        Ok(())
    }

    /// Reads from the source once, and makes lines of as much as can be decoded.
    fn fill(&mut self) -> Result<()> {
        let available = self.source.fill_buf()?;
        let length = available.len().min(READ_SIZE);
        self.undecoded.extend_from_slice(&available[..length]);
        self.source.consume(length);
        let at_end = length == 0;
        if self.encoding.is_none() && !at_end && self.undecoded.len() < LONGEST_CHARACTER {
            return Ok(());
        }

        let encoding = *self.encoding.get_or_insert_with(|| Encoding::sniff(&self.undecoded));
        let decoded = encoding.decode(&self.undecoded);
        self.undecoded.drain(..decoded.bytes_used);
        for c in decoded.text.chars() {
            self.push(c)?;
        }

        if decoded.is_rest_invalid || (at_end && !self.undecoded.is_empty()) {
            return Err(Error::syntax(self.number, NOT_UNICODE));
        }
        if at_end {
            self.ended = true;
            self.end_line();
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

    /// The lines that can be looked at without waiting on the source.
    pub fn in_hand(&self) -> impl Iterator<Item = &Line> {
        self.ready.iter()
    }

    /// The next line. A fault is returned once, and ends the lines.
    pub fn take(&mut self) -> Result<Option<Line>> {
        self.peek(0);
        if let Some(line) = self.ready.pop_front() {
            return Ok(Some(line));
        }
        match self.fault.take() {
            Some(fault) => Err(fault),
            None => Ok(None),
        }
    }
}

/// A whole file as text with `\n` line ends.
pub fn decode_text(source: impl BufRead) -> Result<String> {
    let mut lines = Lines::new(source);
    let mut text = String::new();
    while let Some(line) = lines.take()? {
        text.push_str(&line.text);
        if line.complete {
            text.push('\n');
        }
    }
    text.pop();
    Ok(text)
}
