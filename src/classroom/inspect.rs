//! Everything that the page shows about one sentence.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::glossary;
use crate::error::{Error, Result};
use crate::formats::json::SentenceView;
use crate::formats::{Input, Output, Reader, Writer, conll};
use crate::grammar::frames::{KARAKAS, is_verb};
use crate::nn::math::dot;
use crate::parse::Tree;
use crate::pipeline::{Analysis, Job, Pin, Plan};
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

#[derive(Serialize)]
struct SlotView {
    label: &'static str,
    percent: u8,
    needed: bool,
    markers: Vec<String>,
    filler: Option<usize>,
}

fn frames(parser: &Parser, sentence: &Sentence) -> Vec<Value> {
    let view = |verb: usize| {
        let (mut frame, known) =
            parser.frames.as_ref().filter(|_| sentence.token(verb).upos.is_empty())?.frame(sentence.token(verb));
        let slot = |label: &'static str| {
            let filler = sentence.child(verb, label);
            let slot = frame
                .remove(label)
                .filter(|slot| slot.percent >= 5 || filler.is_some())
                .or(filler.map(|_| Default::default()))?;
            Some(SlotView {
                label,
                percent: slot.percent,
                needed: slot.is_needed(),
                markers: slot.markers.into_iter().take(4).collect(),
                filler,
            })
        };
        Some(json!({"verb": verb, "known": known, "slots": KARAKAS.into_iter().filter_map(slot).collect::<Vec<_>>()}))
    };
    sentence.ids().filter(|&id| is_verb(sentence.token(id))).filter_map(view).collect()
}

pub fn describe(parser: &Parser, analysis: Analysis, foreign: bool) -> Result<Value> {
    let (meta, sentence) = (&parser.model.meta, &analysis.sentence);
    let arcs = |tree: &Tree| -> Vec<_> {
        (1..tree.heads.len())
            .map(|id| Pin { id, head: tree.heads[id], label: meta.labels[tree.labels[id]].clone() })
            .collect()
    };
    let votes: Vec<_> =
        analysis.votes.iter().map(|vote| json!({"parser": vote.parser, "arcs": arcs(&vote.derivation.tree)})).collect();
    let constraint = analysis.readings.as_ref().map(|readings| {
        let mut odds: Vec<_> =
            readings.ranked.iter().map(|reading| dot(&parser.tuning.soft_weights.0, &reading.scores)).collect();
        crate::nn::math::softmax(&mut odds);
        let ranked: Vec<_> = readings
            .ranked
            .iter()
            .zip(odds)
            .take(5)
            .map(|(reading, share)| json!({"share": share, "arcs": arcs(&reading.tree)}))
            .collect();
        json!({"readings": ranked, "interClausal": readings.inter_clausal})
    });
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
    let mut conllu = String::new();
    conll::write_conllu(&mut conllu, sentence);
    Ok(json!({
        "sentence": SentenceView::new(sentence, None),
        "roman": sentence.tokens.iter().map(|token| crate::text::roman::romanise(&token.form)).collect::<Vec<_>>(),
        "notice": if foreign { Some("other-scheme") } else { meta.script.check(sentence).map(|notice| notice.name()) },
        "conllu": conllu,
        "votes": votes,
        "marginals": marginals,
        "frames": frames(parser, sentence),
        "constraint": constraint,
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
