//! The JSON form of a sentence, which is also what JavaScript receives. pkg/karaka.d.ts has its types.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::grammar::crossing::{Construction, construction};
use crate::pqe::Quality;
use crate::tree::{Confusion, Sentence, pairs};

#[derive(Serialize)]
pub struct TokenView<'a> {
    id: usize,
    form: &'a str,
    /// UTF-16 offsets, as JavaScript counts them.
    start: usize,
    end: usize,
    lemma: &'a str,
    upos: &'a str,
    xpos: &'a str,
    feats: BTreeMap<&'a str, &'a str>,
    head: Option<usize>,
    label: &'a str,
    misc: BTreeMap<&'a str, &'a str>,
    confusion: Option<&'a Confusion>,
    crossing: Option<Construction>,
}

#[derive(Serialize)]
pub struct SentenceView<'a> {
    text: String,
    error: Option<&'a str>,
    notice: Option<&'a str>,
    quality: Option<Quality>,
    tokens: Vec<TokenView<'a>>,
}

/// Turns byte offsets into a text, asked for in rising order, into UTF-16 ones.
pub struct Offsets<'a> {
    text: &'a str,
    bytes: usize,
    units: usize,
}

impl<'a> Offsets<'a> {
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

impl<'a> SentenceView<'a> {
    /// Offsets are into the `source` that the sentence was split from, or else into its own text.
    pub fn new(sentence: &'a Sentence, mut source: Option<&mut Offsets>) -> Self {
        let (heads, mut next) = (sentence.heads(), 0);
        let view = |id: usize| {
            let token = sentence.token(id);
            let own = [next, next + token.form.encode_utf16().count()];
            next = own[1] + usize::from(token.space_after());
            let [start, end] =
                source.as_mut().map_or(own, |source| [source.at(token.span.start), source.at(token.span.end)]);
            TokenView {
                id,
                form: &token.form,
                start,
                end,
                lemma: &token.lemma,
                upos: &token.upos,
                xpos: &token.xpos,
                feats: pairs(&token.feats).collect(),
                head: token.head,
                label: &token.label,
                misc: pairs(&token.misc).collect(),
                confusion: token.confusion.as_ref(),
                crossing: construction(sentence, &heads, id),
            }
        };
        let (error, notice) = (sentence.comment("error"), sentence.comment("notice"));
        Self {
            text: sentence.text(),
            error,
            notice,
            quality: Quality::of(sentence),
            tokens: sentence.ids().map(view).collect(),
        }
    }
}
