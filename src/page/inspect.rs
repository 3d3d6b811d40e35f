//! Everything that the page shows about one sentence.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::formats::json::SentenceView;
use crate::formats::{Input, Reader, write_conllu};
use crate::pipeline::explain::{Working, explain};
use crate::pipeline::options::Options;
use crate::pipeline::{Analysis, Job, Parser, Pin, Plan};
use crate::school::glossary::{self, Entry};
use crate::text::roman::romanise;
use crate::text::{Splitting, segment};
use crate::tree::pairs::pairs;
use crate::tree::{NoticeKind, Sentence, Token};

/// A sentence as the page stores it.
#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
pub struct Spec {
    text: String,
    /// The tokens that the pins count, which outlast any change in the tokeniser.
    forms: Option<Vec<String>>,
    /// CoNLL-U from the user's file, whose annotation stands.
    source: Option<String>,
    pins: Option<Vec<Pin>>,
}

pub struct Inspected {
    pub analysis: Analysis,
    /// A file in another scheme than the model's is shown as it is, with no scores.
    is_other_scheme: bool,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Description {
    sentence: SentenceView,
    roman_lemmas: Vec<String>,
    notice: Option<NoticeKind>,
    is_other_scheme: bool,
    conllu: String,
    working: Working,
    /// `[dependent - 1][head]`, in percent.
    marginals: Vec<Vec<u8>>,
    /// The glossary's entry for each label, tag and feature that the sentence has or might have.
    meanings: BTreeMap<String, Option<Entry>>,
}

pub fn read_conllu(text: &str) -> Result<Sentence> {
    let mut reader = Reader::new(text.as_bytes(), Some(Input::Conllu));
    reader.wx = None;
    reader.next().unwrap_or_else(|| Err(Error::Data("there is no sentence".into())))
}

impl Spec {
    fn job(self) -> Result<Job> {
        let pins = self.pins.unwrap_or_default();
        if let Some(source) = self.source {
            let sentence = read_conllu(&source)?;
            let keep = sentence.tokens.iter().any(|token| token.head.is_some());
            return Ok(Job { sentence, pins, keep });
        }
        let mut sentence = segment(&self.text, Splitting::LinesOnly).pop().unwrap_or_default();
        let forms = self.forms.unwrap_or_default();
        if !forms.is_empty() && !sentence.tokens.iter().map(|token| &token.form).eq(&forms) {
            let typed = |form: &String| Token { span: 0..1, ..Token::new(&form.replace(char::is_control, " ")) };
            sentence.tokens = forms.iter().map(typed).collect();
        }
        Ok(Job { sentence, pins, keep: false })
    }

    pub fn analyse(self, parser: &Parser, options: &Options) -> Result<Inspected> {
        let job = self.job()?;
        let is_other_scheme = job.keep && job.sentence.scheme().is_some_and(|own| own != parser.model.meta.scheme);
        let mut analysis = Analysis::default();
        if is_other_scheme {
            analysis.sentence = job.sentence;
        } else {
            Plan::new(parser, options)?.run([job], |done| analysis = done);
        }
        Ok(Inspected { analysis, is_other_scheme })
    }
}

fn meanings(sentence: &Sentence) -> BTreeMap<String, Option<Entry>> {
    let mut meanings = BTreeMap::new();
    let mut add = |kind: &str, name: &str| {
        meanings.entry(name.to_owned()).or_insert_with(|| glossary::find(kind, name));
    };
    for token in &sentence.tokens {
        for (label, _) in token.confusion.iter().flat_map(|confusion| &confusion.labels) {
            add("label", label);
        }
        add("label", &token.label);
        for (name, value) in pairs(&token.feats) {
            add("feature", &format!("{name}={value}"));
        }
        add("tag", token.shown_pos());
    }
    meanings
}

impl Inspected {
    pub fn describe(&self, parser: &Parser) -> Description {
        let Analysis { sentence, marginals, .. } = &self.analysis;
        let percents = |node: usize| marginals.row(node).iter().map(|p| (100.0 * p + 0.5) as u8).collect();
        let roman_lemma = |token: &Token| romanise(if token.lemma.is_empty() { &token.form } else { &token.lemma });
        let mut conllu = String::new();
        write_conllu(&mut conllu, sentence);
        Description {
            sentence: SentenceView::new(sentence, None),
            roman_lemmas: sentence.tokens.iter().map(roman_lemma).collect(),
            notice: sentence.notice.as_ref().map(|notice| notice.kind),
            is_other_scheme: self.is_other_scheme,
            conllu,
            working: explain(parser, &self.analysis, None),
            marginals: (1..marginals.rows()).map(percents).collect(),
            meanings: meanings(sentence),
        }
    }
}
