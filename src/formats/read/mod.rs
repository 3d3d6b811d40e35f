//! A stream of sentences from any input format.

mod conll;
mod intrachunk;
mod lines;
mod ssf;

use std::collections::VecDeque;
use std::io::BufRead;

pub use lines::decode_text;
use lines::{Line, Lines};

use super::names::{SSF_AFTER, SSF_BEFORE};
use super::respell;
use crate::error::limits::{MAX_SENTENCE_BYTES, MAX_TREEBANK_ROWS};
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

/// Lines looked at to detect the format and the notation.
const SAMPLE: usize = 400;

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
    ready: VecDeque<Sentence>,
    /// The unfinished sentence at the end of a piece of a very long line.
    carried: String,
}

fn is_tag(line: &Line, tag: &str) -> bool {
    line.text.trim_start().get(..tag.len()).is_some_and(|start| start.eq_ignore_ascii_case(tag))
}

fn detect<R: BufRead>(lines: &mut Lines<R>) -> Input {
    let mut commented = false;
    for ahead in 0..SAMPLE {
        let Some(line) = lines.peek(ahead) else { break };
        let text = line.text.trim();
        if ["<Sentence", "<document"].iter().any(|tag| is_tag(line, tag)) {
            return Input::Ssf;
        } else if text.is_empty() || text.starts_with(['#', '<']) {
            commented |= ["sent_id", "text"].iter().any(|name| Sentence::comment_value(text, name).is_some());
            continue;
        }
        let numbered = text.split(['\t', ' ', '-', '.']).next().is_some_and(|id| id.parse::<usize>().is_ok());
        // Ten words of prose can start with a number, but they have no blank column.
        let spaced = conll::fields(text).is_some_and(|row| row.contains(&"_") || row[8].contains(':'));
        let tabular = numbered && (spaced || text.matches('\t').count() >= 5);
        return match (tabular || commented, commented || text.contains('=')) {
            (false, _) => Input::Text,
            (true, true) => Input::Conllu,
            (true, false) => Input::Conllx,
        };
    }
    if commented { Input::Conllu } else { Input::Text }
}

impl<R: BufRead> Reader<R> {
    /// Detects the format if none is given, and whether a treebank is in WX.
    pub fn new(source: R, format: Option<Input>) -> Self {
        let mut lines = Lines::new(source);
        let format = format.unwrap_or_else(|| detect(&mut lines));
        let sample: Vec<_> = (0..SAMPLE)
            .take_while(|_| format.is_treebank())
            .map_while(|ahead| Some(lines.peek(ahead)?.text.clone()))
            .collect();
        let rows = sample.iter().filter(|line| line.starts_with(|c: char| c.is_ascii_digit()));
        let wx = wx::detect(rows.filter_map(|row| row.split_whitespace().nth(1)));
        Self { lines, format, wx, gold: true, join_lines: false, ready: VecDeque::new(), carried: String::new() }
    }

    /// Whether more input is in hand, so that reading on will not wait for a person at a terminal.
    #[cfg(feature = "cli")]
    pub fn has_ready(&self) -> bool {
        !self.ready.is_empty() || self.lines.has_ready()
    }

    fn next_text(&mut self) -> Result<Option<Sentence>> {
        while self.ready.is_empty() {
            let Some(line) = self.lines.take()? else { return Ok(None) };
            let joins = self.join_lines && self.lines.peek(0).is_some_and(|next| wrap::runs_on(&line.text, &next.text));
            let text = std::mem::take(&mut self.carried) + &line.text + if joins { " " } else { "" };
            let splitting = if self.format == Input::Lines { Splitting::LinesOnly } else { Splitting::AtStops };
            let mut sentences = text::segment(&text, splitting);
            let start = |sentence: &Sentence| sentence.tokens[0].span.start;
            // Past the token limit the sentence will be refused anyway, so it is not held any longer.
            let most = if joins { 2 * crate::error::limits::MAX_SENTENCE_TOKENS } else { usize::MAX };
            let can_wait =
                |last: &mut Sentence| text.len() - start(last) < MAX_SENTENCE_BYTES && last.tokens.len() < most;
            if let Some(last) = sentences.pop_if(|last| (joins || !line.complete) && can_wait(last)) {
                self.carried = text[start(&last)..].to_owned();
            }
            self.ready.extend(sentences.into_iter().map(|sentence| Sentence { line: line.number, ..sentence }));
        }
        Ok(self.ready.pop_front())
    }

    /// The lines up to the first that `ends` accepts, which is not taken.
    fn take_until(&mut self, ends: impl Fn(&Line) -> bool) -> Result<Vec<Line>> {
        let (mut block, mut bytes, mut rows) = (Vec::new(), 0, 0);
        while self.lines.peek(0).is_none_or(|line| !ends(line)) {
            let Some(line) = self.lines.take()? else { break };
            (bytes, rows) = (bytes + line.text.len(), rows + 1);
            if rows == 1 || (bytes <= MAX_SENTENCE_BYTES && rows <= MAX_TREEBANK_ROWS && line.complete) {
                block.push(line);
            }
        }
        match block.first() {
            Some(first) if block.len() < rows || !first.complete => Err(Error::syntax(
                first.number,
                format!("no sentence ends within {MAX_TREEBANK_ROWS} lines or {MAX_SENTENCE_BYTES} bytes"),
            )),
            _ => Ok(block),
        }
    }

    fn next_conll(&mut self) -> Result<Option<Sentence>> {
        let is_blank = |line: &Line| line.text.trim().is_empty();
        let mut block: Vec<Line> = Vec::new();
        // Comments that a blank line parts from their rows still belong to them.
        while block.len() < MAX_TREEBANK_ROWS && block.iter().all(|line| line.text.trim_start().starts_with('#')) {
            while self.lines.peek(0).is_some_and(is_blank) {
                self.lines.take()?;
            }
            match self.take_until(is_blank)? {
                more if more.is_empty() => break,
                more => block.extend(more),
            }
        }
        let Some(first) = block.first() else { return Ok(None) };
        Ok(Some(Sentence { line: first.number, ..conll::read(&block, self.gold)? }))
    }

    fn next_ssf(&mut self) -> Result<Option<Sentence>> {
        let (opens, closes) = (
            |line: &Line| is_tag(line, "<Sentence") && !is_tag(line, "<sentence_"),
            |line: &Line| is_tag(line, "</Sentence"),
        );
        let before = self.take_until(opens)?;
        let Some(opening) = self.lines.take()? else {
            let stray = before.iter().find(|line| !line.text.trim().is_empty() && !is_tag(line, "<"));
            return stray
                .map_or(Ok(None), |line| Err(Error::syntax(line.number, "expected <Sentence>: this is not SSF")));
        };
        let line = opening.number;
        let mut block = self.take_until(|line| opens(line) || closes(line))?;
        block.insert(0, opening);
        if !self.lines.peek(0).is_some_and(closes) {
            return Err(Error::syntax(line, "this sentence is never closed by </Sentence>"));
        }
        let after = self.take_until(opens)?;
        if let Some(row) = before.iter().chain(&after).find(|line| line.text.contains("<fs ")) {
            return Err(Error::syntax(row.number, "this row lies outside any <Sentence>"));
        }
        let mut sentence = Sentence { line, ..ssf::read(&block, self.gold)? };
        for (name, lines) in [(SSF_BEFORE, &before[..]), (SSF_AFTER, &after[1..])] {
            let markup = lines.iter().map(|line| line.text.trim()).filter(|text| !text.is_empty());
            sentence.comments.extend(markup.map(|text| format!("# {name} = {text}")));
        }
        Ok(Some(sentence))
    }
}

impl<R: BufRead> Iterator for Reader<R> {
    type Item = Result<Sentence>;

    fn next(&mut self) -> Option<Self::Item> {
        let mut next = match self.format {
            Input::Text | Input::Lines => self.next_text(),
            Input::Conllu | Input::Conllx => self.next_conll(),
            Input::Ssf => self.next_ssf(),
        };
        if let (Ok(Some(sentence)), Some(script)) = (&mut next, self.wx) {
            respell(sentence, |word| wx::decode(word, script));
        }
        next.transpose()
    }
}
