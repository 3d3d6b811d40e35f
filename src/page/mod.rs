//! What the page asks of the library, and the JavaScript binding.
//!
//! The page ships with this code, so its requests are not a public interface.

mod about;
#[cfg(feature = "wasm")]
mod binding;
mod inspect;
mod request;
mod text;
#[cfg(test)]
mod typescript;

use std::cell::OnceCell;

use about::About;
use inspect::{Spec, read_conllu};
use request::{Answer, Exercise, Request};
use serde::de::DeserializeOwned;

use crate::error::{Error, Result};
use crate::formats::draw::{self, Style};
use crate::formats::{Output, Writer, misc};
use crate::grammar::rules::Rules;
use crate::pipeline::explain::explain;
use crate::pipeline::options::Options;
use crate::pipeline::{Parser, Pin};
use crate::school::exercise::{self, Kind};
use crate::school::{game, glossary};
use crate::text::phonetic::Phonetic;
use crate::tree::{Sentence, shape};

const SUGGESTIONS: usize = 5;

/// A parser, with what the page builds from it on first use.
struct Engine {
    parser: Parser,
    phonetic: OnceCell<Phonetic>,
    /// Where seeds come from.
    random: fn() -> Result<u32>,
}

/// The message leaves out the place in the JSON, which the user never saw.
fn from_json<T: DeserializeOwned>(json: &str) -> Result<T> {
    serde_json::from_str(json).map_err(|error| {
        let message = error.to_string();
        Error::Data(message.split(" at line ").next().unwrap_or_default().to_owned())
    })
}

/// Gives the sentence these arcs and no others. One that would close a cycle is left out.
fn replace_arcs(sentence: &mut Sentence, arcs: &[Pin]) {
    for token in &mut sentence.tokens {
        token.head = None;
        token.label.clear();
        token.confusion = None;
    }
    let count = sentence.tokens.len();
    for arc in arcs {
        let fits = (1..=count).contains(&arc.id) && arc.head <= count;
        if fits && !shape::dominates(&sentence.heads(), arc.id, arc.head) {
            let token = sentence.token_mut(arc.id);
            token.head = Some(arc.head);
            token.label.clone_from(&arc.label);
        }
    }
}

fn draw(conllu: &str, style: &Style, arcs: Option<&[Pin]>) -> Result<String> {
    let mut sentence = read_conllu(conllu)?;
    sentence.tokens.iter_mut().for_each(misc::lift_scores);
    if let Some(arcs) = arcs {
        replace_arcs(&mut sentence, arcs);
    }
    Ok(draw::svg(&[sentence], style))
}

impl Engine {
    fn new(parser: Parser, random: fn() -> Result<u32>) -> Self {
        Self { parser, phonetic: OnceCell::new(), random }
    }

    fn phonetic(&self) -> &Phonetic {
        self.phonetic.get_or_init(|| Phonetic::new(&self.parser.model.vocabulary.words))
    }

    fn trees(&self, specs: Vec<Spec>, options: &Options) -> Result<Vec<Sentence>> {
        specs.into_iter().map(|spec| Ok(spec.analyse(&self.parser, options)?.analysis.sentence)).collect()
    }

    fn exercises(&self, specs: Vec<Spec>, kind: Kind, seed: u32) -> Result<Vec<Exercise>> {
        let mut rng = fastrand::Rng::with_seed(seed.into());
        let exercise = |sentence: Sentence| {
            Ok(Exercise {
                items: exercise::items(&sentence, kind, &mut rng),
                heads: sentence.heads(),
                conllu: Writer::new(Output::Conllu).all([sentence])?,
            })
        };
        self.trees(specs, &Options::default())?.into_iter().map(exercise).collect()
    }

    /// `bytes` are those of the file to import.
    fn answer(&self, request: Request, bytes: &[u8]) -> Result<Answer> {
        let parser = &self.parser;
        Ok(match request {
            Request::About {} => Answer::About(About::new(parser)?.into()),
            Request::Glossary {} => Answer::Glossary(glossary::entries().collect()),
            Request::Seed {} => Answer::Seed((self.random)()?),
            Request::Split { text, whole } => Answer::Split(text::split(&text, &whole)),
            Request::Suggest { typed } => Answer::Suggest(self.phonetic().suggest(&typed, SUGGESTIONS)),
            Request::Transliterate { text } => Answer::Transliterate(text::transliterate(self.phonetic(), &text)),
            Request::Import {} => Answer::Import(text::import(bytes)?),
            Request::CheckRules { rules } => Answer::CheckRules(Rules::new(&rules).map(drop)?),
            Request::Analyse { spec, options } => {
                Answer::Analyse(spec.analyse(parser, &options)?.describe(parser).into())
            }
            Request::Trace { spec, options } => {
                let analysis = spec.analyse(parser, &options)?.analysis;
                Answer::Trace(explain(parser, &analysis, Some(options.confusion)))
            }
            Request::Play { system, heads, moves } => Answer::Play(game::play(system, &heads, &moves)?),
            Request::Exercises { specs, kind, seed } => Answer::Exercises(self.exercises(specs, kind, seed)?),
            Request::Draw { conllu, style, arcs } => Answer::Draw(draw(&conllu, &style, arcs.as_deref())?),
            Request::Export { specs, options, format, wx } => {
                let mut writer = Writer::new(format);
                writer.wx = wx;
                Answer::Export(writer.all(self.trees(specs, &options)?)?)
            }
        })
    }

    /// The JSON of an [`Answer`] to the JSON of a [`Request`].
    fn answer_json(&self, request: &str, bytes: &[u8]) -> Result<String> {
        let answer = self.answer(from_json(request)?, bytes)?;
        serde_json::to_string(&answer).map_err(|error| Error::Data(error.to_string()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ask(request: &str) -> Result<String> {
        Engine::new(Parser::hindi(), || Ok(4)).answer_json(request, b"")
    }

    #[test]
    fn an_answer_names_its_job() {
        let answer = ask(r#"{"transliterate": {"text": "raam."}}"#).unwrap();
        assert_eq!(answer, r#"{"job":"transliterate","value":"राम।"}"#);
    }

    #[test]
    fn a_malformed_request_is_refused_with_its_fault() {
        assert_eq!(ask(r#"{"split": {"text": ""}}"#).unwrap_err().to_string(), "missing field `whole`");
        assert!(ask(r#"{"dance": {}}"#).unwrap_err().to_string().starts_with("unknown variant `dance`"));
    }
}
