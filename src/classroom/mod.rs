//! What the page asks of the library. The page ships with this code, so these requests are not a public interface.

mod exercise;
mod glossary;
mod inspect;

use std::cell::OnceCell;
use std::collections::BTreeMap;

use inspect::{Spec, read_scored};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use crate::draw::{self, Style};
use crate::error::{Error, Result};
use crate::formats::json::Offsets;
use crate::formats::{Output, Writer};
use crate::parse::transition::{Action, ParserName};
use crate::pipeline::{Pin, Plan, explain};
use crate::pqe::trace;
use crate::pqe::tuning::Tuning;
use crate::text::roman::Phonetic;
use crate::text::{Splitting, is_line_break, segment, wrap};
use crate::tree::{Sentence, shape};
use crate::{Options, Parser};

pub struct Classroom {
    pub parser: Parser,
    phonetic: OnceCell<Phonetic>,
}

/// The arguments of every request; each reads the few that it needs.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Request {
    text: String,
    /// Lines that are one sentence whatever stops they hold.
    whole: Vec<String>,
    specs: Vec<Spec>,
    options: Options,
    style: Style,
    /// Arcs to draw in place of the sentence's own.
    arcs: Option<Vec<Pin>>,
    format: Output,
    heads: Vec<usize>,
    moves: Vec<Action>,
    seed: u32,
}

pub fn from_json<T: DeserializeOwned>(json: &str) -> Result<T> {
    serde_json::from_str(json)
        .map_err(|error| Error::Data(error.to_string().split(" at line ").next().unwrap_or_default().to_owned()))
}

fn split(request: &Request) -> Value {
    let whole: rustc_hash::FxHashSet<_> = request.whole.iter().map(String::as_str).collect();
    let (mut offsets, mut start, mut sentences) = (Offsets::new(&request.text), 0, Vec::new());
    for line in request.text.split_inclusive(is_line_break) {
        let known = whole.contains(line.trim());
        for sentence in segment(line, if known { Splitting::LinesOnly } else { Splitting::AtStops }) {
            let text = if known { line.trim().to_owned() } else { sentence.text() };
            sentences.push(json!({"text": text, "start": offsets.at(start + sentence.tokens[0].span.start)}));
        }
        start += line.len();
    }
    json!({"sentences": sentences, "unwrapped": wrap::unwrapped(&request.text)})
}

fn with_arcs(mut sentence: Sentence, arcs: &[Pin]) -> Sentence {
    let count = sentence.tokens.len();
    sentence
        .tokens
        .iter_mut()
        .for_each(|token| (token.head, token.label, token.confusion) = (None, String::new(), None));
    for arc in arcs.iter().filter(|arc| (1..=count).contains(&arc.id) && arc.head <= count) {
        if !shape::dominates(&sentence.heads(), arc.id, arc.head) {
            (sentence.token_mut(arc.id).head, sentence.token_mut(arc.id).label) = (Some(arc.head), arc.label.clone());
        }
    }
    sentence
}

impl Classroom {
    pub fn new(parser: Parser) -> Self {
        Self { parser, phonetic: OnceCell::new() }
    }

    fn suggest(&self, typed: &str) -> Vec<String> {
        self.phonetic.get_or_init(|| Phonetic::new(&self.parser.model.vocabulary.words)).suggest(typed, 5)
    }

    /// Every Roman word as its first suggestion, and full stops as dandas.
    fn transliterate(&self, text: &str) -> String {
        let chars: Vec<_> = text.chars().collect();
        let spell = |run: &[char]| match run.iter().collect::<String>() {
            word if run[0].is_ascii_alphabetic() => self.suggest(&word).into_iter().next().unwrap_or(word),
            other if other.contains(|c: char| c.is_ascii_digit()) => other,
            other => other.replace('.', "।"),
        };
        chars.chunk_by(|a, b| a.is_ascii_alphabetic() == b.is_ascii_alphabetic()).map(spell).collect()
    }

    fn about(&self) -> Result<Value> {
        let (meta, tuning, defaults) = (&self.parser.model.meta, &self.parser.tuning, Options::default());
        let offers = |name: &str, value: &str| {
            defaults.clone().with(name, value).is_ok_and(|options| Plan::new(&self.parser, &options).is_ok())
        };
        let parsers: Vec<_> = ParserName::ALL.iter().filter(|parser| offers("parser", parser.name())).collect();
        let default = Plan::new(&self.parser, &defaults)?.name;
        let meanings: BTreeMap<_, _> =
            meta.labels.iter().map(|label| (label, glossary::find("label", label))).collect();
        Ok(json!({
            "card": meta.card, "scheme": meta.scheme, "script": meta.script, "labels": meta.labels, "meanings": meanings,
            "parser": default, "parsers": parsers, "systems": ParserName::systems().map(|system| system.0).collect::<Vec<_>>(),
            "scorers": crate::pqe::oracle::Scorer::ALL, "devScores": tuning.dev_scores,
            "threshold": tuning.calibrators.get(&Tuning::family(default)).map_or(0.3, |calibrator| calibrator.threshold),
            "ud": meta.scheme != crate::tree::Scheme::Ud && offers("scheme", "ud"), "nulls": offers("nulls", "learnt"), "supertags": offers("supertags", "coarse"),
            "kernels": crate::nn::kernels::Kernels::best().name,
        }))
    }

    fn exercises(&self, request: Request) -> Result<Value> {
        let (kind, mut rng, mut exercises) =
            (request.text.parse()?, fastrand::Rng::with_seed(request.seed.into()), Vec::new());
        for spec in request.specs {
            let sentence = spec.analyse(&self.parser, &request.options)?.0.sentence;
            let items = exercise::items(&sentence, kind, &mut rng);
            let heads = sentence.heads();
            exercises
                .push(json!({"items": items, "heads": heads, "conllu": Writer::new(Output::Conllu).all([sentence])?}));
        }
        Ok(exercises.into())
    }

    /// Answers the request `name`, whose arguments are `json` and, for a file, `bytes`.
    pub fn answer(&self, name: &str, json: &str, bytes: &[u8]) -> Result<Value> {
        let (mut request, parser): (Request, _) = (from_json(json)?, &self.parser);
        let mut analysed = || {
            request
                .specs
                .pop()
                .ok_or_else(|| Error::Data("there is no sentence".into()))?
                .analyse(parser, &request.options)
        };
        let not_json = |error: serde_json::Error| Error::Data(error.to_string());
        Ok(match name {
            "analyse" => analysed().and_then(|(analysis, foreign)| inspect::describe(parser, analysis, foreign))?,
            "trace" => explain(parser, &analysed()?.0, Some(request.options.confusion)),
            "play" => serde_json::to_value(trace::play(request.text.parse()?, &request.heads, &request.moves)?)
                .map_err(not_json)?,
            "about" => self.about()?,
            "glossary" => json!(glossary::entries().collect::<Vec<_>>()),
            "split" => split(&request),
            "suggest" => json!(self.suggest(&request.text)),
            "transliterate" => json!(self.transliterate(&request.text)),
            "import" => inspect::import(bytes)?,
            "exercises" => self.exercises(request)?,
            "draw" => {
                let sentence = read_scored(&request.text)?;
                json!(draw::svg(
                    &[if let Some(arcs) = &request.arcs { with_arcs(sentence, arcs) } else { sentence }],
                    &request.style
                ))
            }
            "export" => {
                let mut writer = Writer::new(request.format);
                (writer.wx, writer.style) = (request.text == "wx", request.style);
                let sentences =
                    request.specs.into_iter().map(|spec| Ok(spec.analyse(parser, &request.options)?.0.sentence));
                json!(writer.all(sentences.collect::<Result<Vec<_>>>()?)?)
            }
            _ => return Err(Error::Data(format!("unknown request `{name}`"))),
        })
    }
}
