//! A stream of sentences from any input format.

mod attributes;
mod columns;
mod conll;
mod detect;
mod encoding;
mod intrachunk;
mod lines;
mod ssf;

use std::collections::VecDeque;
use std::io::BufRead;

use columns::Columns;
pub use lines::decode_text;
use lines::{Line, Lines};

use super::names::{SSF_AFTER, SSF_BEFORE};
use super::respell;
use crate::error::limits::{MAX_SENTENCE_BYTES, MAX_SENTENCE_TOKENS, MAX_TREEBANK_ROWS};
use crate::error::{Error, Result};
use crate::text::{self, Script, Splitting, wrap, wx};
use crate::tree::Sentence;

named_enum! {
    pub enum Input ("input format") {
        Text = "text",
        Lines = "lines",
        Conllu = "conllu",
        Conllx = "conllx",
        Ssf = "ssf",
    }
}

impl Input {
    pub fn is_treebank(self) -> bool {
        !matches!(self, Self::Text | Self::Lines)
    }
}

/// After a malformed sentence it goes on with the next; after bytes that are not text it ends.
pub struct Reader<R> {
    lines: Lines<R>,
    pub format: Input,
    /// The script that WX input is turned into; `None` leaves the spelling alone.
    pub wx: Option<Script>,
    /// Whether heads are read and checked.
    pub gold: bool,
    /// Whether a line of text that ends without a stop runs on into the next.
    pub join_lines: bool,
    columns: Columns,
    /// Whether SSF comes without `<Sentence>` elements.
    is_bare: bool,
    ready: VecDeque<Sentence>,
    /// The unfinished sentence at the end of a piece of a very long line.
    carried: String,
    /// The line that was last given up, or 0.
    skipped_line: usize,
}

fn opens_sentence(line: &Line) -> bool {
    line.has_tag("<Sentence") && !line.has_tag("<sentence_")
}

fn closes_sentence(line: &Line) -> bool {
    line.has_tag("</Sentence")
}

fn address(row: &Line) -> Option<&str> {
    row.text.split_whitespace().next()
}

/// Keeps the markup around an SSF sentence as comments called `name`.
fn keep_markup(sentence: &mut Sentence, name: &str, lines: &[Line]) {
    for line in lines.iter().filter(|line| !line.is_blank()) {
        sentence.comments.push(format!("# {name} = {}", line.text.trim()));
    }
}

/// Where a sentence starts in the text that it was split from.
fn start_of(sentence: &Sentence) -> usize {
    sentence.tokens[0].span.start
}

/// Whether the last sentence of `text` is short enough to wait for its end. Past the limits it will be refused anyway.
fn can_wait(last: &Sentence, text: &str, joins_next_line: bool) -> bool {
    let has_too_many_tokens = joins_next_line && last.tokens.len() >= 2 * MAX_SENTENCE_TOKENS;
    text.len() - start_of(last) < MAX_SENTENCE_BYTES && !has_too_many_tokens
}

impl<R: BufRead> Reader<R> {
    /// Detects the format if none is given, and whether a treebank is in WX.
    pub fn new(source: R, format: Option<Input>) -> Self {
        let mut lines = Lines::new(source);
        let format = format.unwrap_or_else(|| detect::format(&mut lines));
        let is_table = matches!(format, Input::Conllu | Input::Conllx);
        let columns = is_table.then(|| detect::columns(&mut lines));
        Self {
            format,
            wx: if format.is_treebank() { detect::wx_script(&mut lines, columns.as_ref()) } else { None },
            gold: true,
            join_lines: false,
            columns: columns.unwrap_or_default(),
            is_bare: format == Input::Ssf && detect::is_bare_ssf(&mut lines),
            ready: VecDeque::new(),
            carried: String::new(),
            skipped_line: 0,
            lines,
        }
    }

    /// Whether more input is in hand, so that reading on will not wait for a person at a terminal.
    #[cfg(feature = "cli")]
    pub fn has_ready(&self) -> bool {
        !self.ready.is_empty() || self.lines.has_ready()
    }

    /// Makes the sentences of a line ready, but carries over a last one that the next line may go on with.
    fn split_line(&mut self, line: &Line) {
        let joins = self.join_lines && self.lines.peek(0).is_some_and(|next| wrap::runs_on(&line.text, &next.text));
        let mut text = std::mem::take(&mut self.carried);
        text.push_str(&line.text);
        if joins {
            text.push(' ');
        }
        let splitting = if self.format == Input::Lines { Splitting::LinesOnly } else { Splitting::AtStops };
        let mut sentences = text::segment(&text, splitting);
        let goes_on = joins || !line.complete;
        if goes_on && let Some(last) = sentences.pop_if(|last| can_wait(last, &text, joins)) {
            self.carried = text[start_of(&last)..].to_owned();
        }
        self.ready.extend(sentences.into_iter().map(|sentence| Sentence { line: line.number, ..sentence }));
    }

    /// Passes over the rest of a line whose sentence is too long to hold.
    fn give_up(&mut self, line: &Line) -> Error {
        self.carried.clear();
        self.skipped_line = line.number;
        Error::syntax(line.number, format!("no sentence ends within the limit of {MAX_SENTENCE_BYTES} bytes"))
    }

    fn next_text(&mut self) -> Result<Option<Sentence>> {
        while self.ready.is_empty() {
            let Some(line) = self.lines.take()? else { return Ok(None) };
            if line.number == self.skipped_line {
                continue;
            }
            let is_endless = !line.complete && self.carried.len() + line.text.len() >= MAX_SENTENCE_BYTES;
            if is_endless {
                return Err(self.give_up(&line));
            }
            self.split_line(&line);
        }
        Ok(self.ready.pop_front())
    }

    /// The lines up to the first that `ends` accepts, which is not taken. A block that is too big is still read to
    /// its end, so that the next sentence can follow the error.
    fn take_until(&mut self, ends: impl Fn(&Line) -> bool) -> Result<Vec<Line>> {
        let mut block = Vec::new();
        let mut bytes = 0;
        let mut rows = 0;
        while self.lines.peek(0).is_none_or(|line| !ends(line)) {
            let Some(line) = self.lines.take()? else { break };
            bytes += line.text.len();
            rows += 1;
            let fits = bytes <= MAX_SENTENCE_BYTES && rows <= MAX_TREEBANK_ROWS && line.complete;
            if fits || block.is_empty() {
                block.push(line);
            }
        }
        if let Some(first) = block.first()
            && (block.len() < rows || !first.complete)
        {
            let reason = format!("no sentence ends within {MAX_TREEBANK_ROWS} lines or {MAX_SENTENCE_BYTES} bytes");
            return Err(Error::syntax(first.number, reason));
        }
        Ok(block)
    }

    fn next_conll(&mut self) -> Result<Option<Sentence>> {
        let mut block: Vec<Line> = Vec::new();
        // Comments that a blank line parts from their rows still belong to them.
        let is_preamble = |line: &Line| line.is_comment() || Columns::declared_by(&line.text).is_some();
        while block.len() < MAX_TREEBANK_ROWS && block.iter().all(is_preamble) {
            while self.lines.peek(0).is_some_and(Line::is_blank) {
                self.lines.take()?;
            }
            let more = self.take_until(Line::is_blank)?;
            if more.is_empty() {
                break;
            }
            block.extend(more);
        }
        let Some(first) = block.first() else { return Ok(None) };
        Ok(Some(Sentence { line: first.number, ..conll::read(&block, &self.columns, self.gold)? }))
    }

    /// A sentence ends at a blank line, at markup, or where the addresses start again.
    fn next_bare_ssf(&mut self) -> Result<Option<Sentence>> {
        let is_between = |line: &Line| line.is_blank() || line.has_tag("<") || line.is_comment();
        let before = self.take_until(|line| !is_between(line))?;
        let Some(first) = self.lines.take()? else { return Ok(None) };
        let mut rows = self.take_until(|line| is_between(line) || address(line) == address(&first))?;
        rows.insert(0, first);
        let mut sentence = Sentence { line: rows[0].number, ..ssf::read("", &rows, self.gold)? };
        keep_markup(&mut sentence, SSF_BEFORE, &before);
        Ok(Some(sentence))
    }

    fn next_ssf(&mut self) -> Result<Option<Sentence>> {
        let before = self.take_until(opens_sentence)?;
        let Some(opening) = self.lines.take()? else {
            if let Some(stray) = before.iter().find(|line| !line.is_blank() && !line.has_tag("<")) {
                return Err(Error::syntax(stray.number, "expected <Sentence>: this is not SSF"));
            }
            return Ok(None);
        };
        let line = opening.number;
        let rows = self.take_until(|line| opens_sentence(line) || closes_sentence(line))?;
        if !self.lines.peek(0).is_some_and(closes_sentence) {
            return Err(Error::syntax(line, "this sentence is never closed by </Sentence>"));
        }
        let from_closing = self.take_until(opens_sentence)?;
        if let Some(row) = before.iter().chain(&from_closing).find(|line| line.text.contains("<fs ")) {
            return Err(Error::syntax(row.number, "this row lies outside any <Sentence>"));
        }
        let mut sentence = Sentence { line, ..ssf::read(&opening.text, &rows, self.gold)? };
        keep_markup(&mut sentence, SSF_BEFORE, &before);
        keep_markup(&mut sentence, SSF_AFTER, &from_closing[1..]);
        Ok(Some(sentence))
    }
}

impl<R: BufRead> Iterator for Reader<R> {
    type Item = Result<Sentence>;

    fn next(&mut self) -> Option<Self::Item> {
        let mut next = match self.format {
            Input::Text | Input::Lines => self.next_text(),
            Input::Conllu | Input::Conllx => self.next_conll(),
            Input::Ssf if self.is_bare => self.next_bare_ssf(),
            Input::Ssf => self.next_ssf(),
        };
        if let Some(script) = self.wx
            && let Ok(Some(sentence)) = &mut next
        {
            respell(sentence, |word| wx::decode(word, script));
        }
        next.transpose()
    }
}
