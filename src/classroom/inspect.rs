//! Everything that the page shows about one sentence.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::{Value, json};

use super::glossary;
use crate::error::{Error, Result};
use crate::formats::json::SentenceView;
use crate::formats::{Input, Output, Reader, Writer, conll};
use crate::pipeline::{Analysis, Job, Pin, Plan, explain};
use crate::text::roman::romanise;
use crate::text::{Splitting, segment};
use crate::tree::{Sentence, Token, pairs};
use crate::{Options, Parser};

/// A sentence as the page stores it.
#[derive(Deserialize)]
pub struct Spec {
    text: String,
    /// The tokens that the pins count, which outlast any change in the tokeniser.
    #[serde(default)]
    forms: Vec<String>,
    /// CoNLL-U from the user's file, whose annotation stands.
    source: Option<String>,
    #[serde(default)]
    pins: Vec<Pin>,
}

pub fn read_conllu(text: &str) -> Result<Sentence> {
    let mut reader = Reader::new(text.as_bytes(), Some(Input::Conllu));
    reader.wx = None;
    reader.next().unwrap_or_else(|| Err(Error::Data("there is no sentence".into())))
}

pub fn read_scored(text: &str) -> Result<Sentence> {
    let mut sentence = read_conllu(text)?;
    sentence.tokens.iter_mut().for_each(conll::lift_scores);
    Ok(sentence)
}

impl Spec {
    fn job(self) -> Result<Job> {
        let Self { text, forms, source, pins } = self;
        if let Some(source) = source {
            let sentence = read_conllu(&source)?;
            return Ok(Job { keep: sentence.tokens.iter().any(|token| token.head.is_some()), sentence, pins });
        }
        let mut sentence = segment(&text, Splitting::LinesOnly).pop().unwrap_or_default();
        if !forms.is_empty() && !sentence.tokens.iter().map(|token| &token.form).eq(&forms) {
            sentence.tokens = forms
                .iter()
                .map(|form| Token { span: 0..1, ..Token::new(&form.replace(char::is_control, " ")) })
                .collect();
        }
        Ok(Job { sentence, pins, keep: false })
    }

    /// A file in another scheme than the model's is shown as it is, with no scores.
    pub fn analyse(self, parser: &Parser, options: &Options) -> Result<(Analysis, bool)> {
        let (job, mut result) = (self.job()?, Analysis::default());
        if job.keep && job.sentence.scheme().is_some_and(|scheme| scheme != parser.model.meta.scheme) {
            return Ok((Analysis { sentence: job.sentence, ..result }, true));
        }
        Plan::new(parser, options)?.run([job], |analysis| result = analysis);
        Ok((result, false))
    }
}

pub fn describe(parser: &Parser, analysis: Analysis, foreign: bool) -> Result<Value> {
    let (meta, sentence) = (&parser.model.meta, &analysis.sentence);
    let mut meanings = BTreeMap::new();
    for token in &sentence.tokens {
        let alternatives = token.confusion.iter().flat_map(|confusion| &confusion.labels).map(|label| label.0.clone());
        let labels = alternatives.chain([token.label.clone()]).map(|label| ("label", label));
        let features = pairs(&token.feats).map(|(name, value)| ("feature", format!("{name}={value}")));
        for (kind, name) in labels.chain(features).chain([("tag", token.shown_pos().to_owned())]) {
            meanings.entry(name).or_insert_with_key(|name| glossary::find(kind, name));
        }
    }
    let percent = |row: &[f32]| row.iter().map(|p| (100.0 * p + 0.5) as u8).collect::<Vec<_>>();
    let marginals: Vec<_> = (1..analysis.marginals.rows()).map(|node| percent(analysis.marginals.row(node))).collect();
    let roman_lemma = |token: &Token| romanise(if token.lemma.is_empty() { &token.form } else { &token.lemma });
    let mut conllu = String::new();
    conll::write_conllu(&mut conllu, sentence);
    Ok(json!({
        "sentence": SentenceView::new(sentence, None),
        "romanLemmas": sentence.tokens.iter().map(roman_lemma).collect::<Vec<_>>(),
        "notice": if foreign { Some("other-scheme") } else { meta.script.check(sentence).map(|notice| notice.name()) },
        "conllu": conllu,
        "working": explain(parser, &analysis, None),
        "marginals": marginals,
        "meanings": meanings,
    }))
}

/// A file's text, and for a treebank each sentence's text, tokens and CoNLL-U.
pub fn import(bytes: &[u8]) -> Result<Value> {
    let reader = Reader::new(bytes, None);
    if !reader.format.is_treebank() {
        return Ok(json!({"text": crate::formats::decode_text(bytes)?, "sentences": []}));
    }
    let entry = |sentence: Sentence| {
        let (text, forms): (_, Vec<_>) =
            (sentence.text(), sentence.tokens.iter().map(|token| token.form.clone()).collect());
        Ok(json!({"text": text, "forms": forms, "source": Writer::new(Output::Conllu).all([sentence])?}))
    };
    let sentences = reader.filter(|sentence| !sentence.as_ref().is_ok_and(|sentence| sentence.tokens.is_empty()));
    Ok(json!({"text": null, "sentences": sentences.map(|sentence| entry(sentence?)).collect::<Result<Vec<_>>>()?}))
}
