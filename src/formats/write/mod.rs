//! A stream of sentences in any output format.

pub mod conll;
mod empty_nodes;
mod ssf;
mod tikz;

use unicode_normalization::UnicodeNormalization;

use super::json::SentenceView;
use super::{coref_ud, respell};
use crate::error::limits::MAX_DRAWN_SENTENCES;
use crate::error::{Error, Result};
use crate::formats::draw::{self, View};
use crate::text::wx;
use crate::tree::{Sentence, Token};

named_enum! {
    #[derive(Default)]
    pub enum Output ("output format") {
        #[default]
        Conllu = "conllu",
        Conllx = "conllx",
        Ssf = "ssf",
        Json = "json",
        Svg = "svg",
        Tikz = "tikz",
    }
}

#[derive(Clone, Default)]
pub struct Writer {
    pub format: Output,
    /// Arcs between chunks only: the treebank's inter-chunk forms.
    pub chunks: bool,
    pub wx: bool,
    /// Text in Unicode's normal form C, as CoNLL-U requires, and not as typed.
    pub nfc: bool,
    /// NULL tokens as CoNLL-U empty nodes.
    pub empty_nodes: bool,
    pub view: View,
    /// Sentences written so far.
    pub count: usize,
    /// An SVG's size comes before its content, so its sentences wait here.
    held: Vec<Sentence>,
}

/// Whether a sentence was parsed or split from plain text, and not just read from a treebank.
fn is_new(sentence: &Sentence) -> bool {
    sentence.tokens.iter().any(|token| !token.span.is_empty() || token.confusion.is_some())
}

/// Puts a `sent_id` comment under any document's heading, and after it a `text` comment if there is none.
fn identify(sentence: &mut Sentence, number: usize) {
    let at = sentence.comments.iter().take_while(|line| coref_ud::is_heading(line)).count();
    if sentence.comment("text").is_none() {
        sentence.comments.insert(at, format!("# text = {}", sentence.text()));
    }
    sentence.comments.insert(at, format!("# sent_id = {number}"));
}

/// Normalises every text that a person or a file may have given.
fn to_nfc(sentence: &mut Sentence) {
    let normalise = |text: &mut String| *text = text.nfc().collect();
    sentence.comments.iter_mut().for_each(normalise);
    sentence.other_rows.iter_mut().map(|row| &mut row.text).for_each(normalise);
    for token in &mut sentence.tokens {
        let Token { form, lemma, xpos, feats, paninian_vib, paninian_tam, deps, misc_as_read, .. } = token;
        [form, lemma, xpos, feats, paninian_vib, paninian_tam, deps, misc_as_read].into_iter().for_each(normalise);
    }
}

impl Writer {
    pub fn new(format: Output) -> Self {
        Self { format, ..Self::default() }
    }

    fn apply_options(&self, sentence: &mut Sentence) {
        if self.empty_nodes {
            empty_nodes::convert(sentence);
        }
        if self.wx {
            respell(sentence, wx::encode);
        }
        if self.nfc {
            to_nfc(sentence);
        }
        // SSF shows the words inside each chunk, so it keeps them.
        if self.chunks && self.format != Output::Ssf {
            sentence.keep_chunk_heads();
            for token in &mut sentence.tokens {
                token.chunk_role = None;
                token.touches_next = false;
            }
        }
    }

    /// Appends a sentence to `out`. One that was parsed, or came from plain text, gains `sent_id` and `text` comments.
    pub fn write(&mut self, out: &mut String, mut sentence: Sentence) -> Result<()> {
        let has_comments_to_write = self.format == Output::Conllu && !sentence.comments.is_empty();
        if sentence.tokens.is_empty() && !has_comments_to_write {
            return Ok(());
        }
        self.count += 1;
        if is_new(&sentence) && sentence.comment("sent_id").is_none() {
            identify(&mut sentence, self.count);
        }
        self.apply_options(&mut sentence);

        let is_first = self.count == 1;
        match self.format {
            Output::Conllu => conll::write_conllu(out, &sentence),
            Output::Conllx => conll::write_conllx(out, &sentence),
            Output::Ssf => ssf::write(out, &sentence, self.count, self.chunks),
            Output::Json => {
                out.push_str(if is_first { "[\n" } else { ",\n" });
                let view = SentenceView::new(&sentence, None);
                let json = serde_json::to_string(&view).map_err(|error| Error::Data(error.to_string()))?;
                out.push_str(&json);
            }
            Output::Tikz => {
                if is_first {
                    out.push_str(tikz::PREAMBLE);
                }
                tikz::write(out, &sentence);
            }
            Output::Svg if self.count > MAX_DRAWN_SENTENCES => {
                return Err(Error::Limit {
                    what: "the drawing",
                    unit: "sentences or more",
                    found: self.count,
                    limit: MAX_DRAWN_SENTENCES,
                });
            }
            Output::Svg => self.held.push(sentence),
        }
        Ok(())
    }

    /// What closes the output. With no sentences there is no output at all.
    pub fn finish(self) -> String {
        match self.format {
            Output::Json if self.count > 0 => "\n]\n".to_owned(),
            Output::Tikz if self.count > 0 => tikz::ENDING.to_owned(),
            Output::Svg if self.count > 0 => draw::svg(&self.held, self.view),
            _ => String::new(),
        }
    }

    pub fn all(mut self, sentences: impl IntoIterator<Item = Sentence>) -> Result<String> {
        let mut out = String::new();
        for sentence in sentences {
            self.write(&mut out, sentence)?;
        }
        Ok(out + &self.finish())
    }
}
