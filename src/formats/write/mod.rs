//! A stream of sentences in any output format.

pub mod conll;
mod empty_nodes;
mod ssf;
mod tikz;

use super::json::SentenceView;
use super::respell;
use crate::error::limits::MAX_DRAWN_SENTENCES;
use crate::error::{Error, Result};
use crate::formats::draw::{self, Style};
use crate::text::wx;
use crate::tree::Sentence;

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
    /// NULL tokens as CoNLL-U empty nodes.
    pub empty_nodes: bool,
    pub style: Style,
    /// Sentences written so far.
    pub count: usize,
    /// An SVG's size comes before its content, so its sentences wait here.
    held: Vec<Sentence>,
}

impl Writer {
    pub fn new(format: Output) -> Self {
        Self { format, ..Self::default() }
    }

    /// Appends a sentence to `out`. One that was parsed, or came from plain text, gains `sent_id` and `text` comments.
    pub fn write(&mut self, out: &mut String, mut sentence: Sentence) -> Result<()> {
        if sentence.tokens.is_empty() && (self.format != Output::Conllu || sentence.comments.is_empty()) {
            return Ok(());
        }
        self.count += 1;
        if sentence.tokens.iter().any(|token| !token.span.is_empty() || token.confusion.is_some())
            && sentence.comment("sent_id").is_none()
        {
            let text = sentence.comment("text").is_none().then(|| format!("# text = {}", sentence.text()));
            sentence.comments.splice(..0, std::iter::once(format!("# sent_id = {}", self.count)).chain(text));
        }
        if self.empty_nodes {
            empty_nodes::convert(&mut sentence);
        }
        if self.wx {
            respell(&mut sentence, wx::encode);
        }
        if self.chunks && self.format != Output::Ssf {
            sentence.keep_chunk_heads();
            for token in &mut sentence.tokens {
                token.chunk_role = None;
                token.touches_next = false;
            }
        }
        match self.format {
            Output::Conllu => conll::write_conllu(out, &sentence),
            Output::Conllx => conll::write_conllx(out, &sentence),
            Output::Ssf => ssf::write(out, &sentence, self.count, self.chunks),
            Output::Json => {
                out.push_str(if self.count == 1 { "[\n" } else { ",\n" });
                out.push_str(
                    &serde_json::to_string(&SentenceView::new(&sentence, None))
                        .map_err(|error| Error::Data(error.to_string()))?,
                );
            }
            Output::Tikz => {
                out.push_str(if self.count == 1 { tikz::HEADER } else { "" });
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
            Output::Svg if self.count > 0 => draw::svg(&self.held, &self.style),
            _ => String::new(),
        }
    }

    pub fn all(mut self, sentences: impl IntoIterator<Item = Sentence>) -> Result<String> {
        let mut out = String::new();
        sentences.into_iter().try_for_each(|sentence| self.write(&mut out, sentence))?;
        Ok(out + &self.finish())
    }
}
