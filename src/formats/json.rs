//! The JSON form of a sentence, which is also what JavaScript receives. pkg/karaka.d.ts has its types.

use std::collections::BTreeMap;

use serde::Serialize;

use super::misc;

use crate::confusion::Quality;
use crate::grammar::crossing::{Construction, construction};
use crate::tree::pairs::pairs;
use crate::tree::{Confusion, Sentence};

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct TokenView {
    id: usize,
    form: String,
    /// UTF-16 offsets, as JavaScript counts them.
    start: usize,
    end: usize,
    lemma: String,
    upos: String,
    xpos: String,
    feats: BTreeMap<String, String>,
    head: Option<usize>,
    label: String,
    misc: BTreeMap<String, String>,
    confusion: Option<Confusion>,
    crossing: Option<Construction>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct SentenceView {
    text: String,
    error: Option<String>,
    notice: Option<String>,
    quality: Option<Quality>,
    tokens: Vec<TokenView>,
}

/// Turns byte offsets into a text, asked for in rising order, into UTF-16 ones.
pub struct Offsets<'a> {
    text: &'a str,
    bytes: usize,
    units: usize,
}

impl<'a> Offsets<'a> {
    #[cfg(any(feature = "wasm", test))]
    pub fn new(text: &'a str) -> Self {
        Self { text, bytes: 0, units: 0 }
    }

    pub fn at(&mut self, bytes: usize) -> usize {
        if let Some(passed) = self.text.get(self.bytes..bytes) {
            (self.bytes, self.units) = (bytes, self.units + passed.encode_utf16().count());
        }
        self.units
    }
}

fn as_map(list: &str) -> BTreeMap<String, String> {
    pairs(list).map(|(name, value)| (name.to_owned(), value.to_owned())).collect()
}

impl SentenceView {
    /// Offsets are into the `source` that the sentence was split from, or else into its own text.
    pub fn new(sentence: &Sentence, mut source: Option<&mut Offsets>) -> Self {
        let heads = sentence.heads();
        let mut tokens = Vec::new();
        let mut next_start = 0;
        for (id, token) in (1..).zip(&sentence.tokens) {
            let (start, end) = match &mut source {
                Some(source) => (source.at(token.span.start), source.at(token.span.end)),
                None => (next_start, next_start + token.form.encode_utf16().count()),
            };
            next_start = end + usize::from(!token.touches_next);
            tokens.push(TokenView {
                id,
                form: token.form.clone(),
                start,
                end,
                lemma: token.lemma.clone(),
                upos: token.upos.clone(),
                xpos: token.xpos.clone(),
                feats: as_map(&token.feats),
                head: token.head,
                label: token.label.clone(),
                misc: as_map(&misc::column(token)),
                confusion: token.confusion.clone(),
                crossing: construction(sentence, &heads, id),
            });
        }
        Self {
            text: sentence.text(),
            error: sentence.error.clone(),
            notice: sentence.notice.as_ref().map(|notice| notice.message.clone()),
            quality: Quality::of(sentence),
            tokens,
        }
    }
}
