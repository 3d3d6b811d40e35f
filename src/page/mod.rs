//! What the page asks of the library, and the JavaScript binding.
//!
//! The page ships with this code, so its requests are not a public interface.

mod about;
#[cfg(feature = "wasm")]
mod binding;
mod carry;
mod correction;
mod inspect;
mod lab;
mod request;
mod text;
#[cfg(test)]
mod typescript;
mod view;

use std::cell::OnceCell;

use about::About;
use request::{Answer, Exercise, Language, Request};
use serde::de::DeserializeOwned;
use view::Spec;

use crate::error::{Error, Result};
use crate::formats::Writer;
use crate::grammar::rules::Rules;
use crate::pipeline::Parser;
use crate::pipeline::options::Options;
use crate::school::exercise::{self, Kind};
use crate::school::game;
use crate::school::gloss::Glosses;
use crate::school::glossary::{self, CodeKind};
use crate::text::phonetic::Phonetic;
use crate::tree::{Scheme, Sentence};

const SUGGESTIONS: usize = 5;

/// A parser, with what the page builds from it on first use.
struct Engine {
    parser: Parser,
    phonetic: OnceCell<Phonetic>,
    glosses: OnceCell<Glosses>,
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

/// Puts the glossary's names in the place of a tree's labels and tags.
fn name_codes(sentence: &mut Sentence, scheme: Scheme, language: Language) {
    let name = |kind, code: &mut String| {
        if let Some(entry) = glossary::find(scheme, kind, code) {
            code.clone_from(match language {
                Language::English => &entry.name.en,
                Language::Hindi => &entry.name.hi,
            });
        }
    };
    for token in &mut sentence.tokens {
        name(CodeKind::Label, &mut token.label);
        name(CodeKind::Tag, if token.upos.is_empty() { &mut token.xpos } else { &mut token.upos });
    }
}

impl Engine {
    fn new(parser: Parser, random: fn() -> Result<u32>) -> Self {
        Self { parser, phonetic: OnceCell::new(), glosses: OnceCell::new(), random }
    }

    fn phonetic(&self) -> &Phonetic {
        self.phonetic.get_or_init(|| Phonetic::new(&self.parser.model.vocabulary.words))
    }

    fn exercises(&self, specs: &[Spec], kind: Kind, seed: u32) -> Result<Vec<Exercise>> {
        let mut rng = fastrand::Rng::with_seed(seed.into());
        let exercise = |spec: &Spec| {
            let sentence = spec.view(&self.parser, &Options::default())?.shown;
            Ok(Exercise { items: exercise::items(&sentence, kind, &mut rng), heads: sentence.heads() })
        };
        specs.iter().map(exercise).collect()
    }

    fn glosses(&self, spec: &Spec) -> Result<Vec<Option<String>>> {
        let sentence = spec.view(&self.parser, &Options::default())?.shown;
        Ok(sentence.ids().map(|id| Some(self.glosses.get()?.of(&sentence, id)?.to_owned())).collect())
    }

    fn export(&self, specs: &[Spec], options: &Options, writer: Writer, names: Option<Language>) -> Result<String> {
        let mut sentences = Vec::new();
        for spec in specs {
            let mut view = spec.view(&self.parser, options)?;
            if let Some(language) = names {
                name_codes(&mut view.shown, view.scheme, language);
            }
            sentences.push(view.shown);
        }
        writer.all(sentences)
    }

    /// `bytes` are those of the file that the job reads, if it reads one.
    fn answer(&self, request: Request, bytes: &[u8]) -> Result<Answer> {
        let parser = &self.parser;
        Ok(match request {
            Request::About {} => Answer::About(About::new(parser)?.into()),
            Request::Seed {} => Answer::Seed((self.random)()?),
            Request::Split { text, whole } => Answer::Split(text::split(&text, &whole)),
            Request::Suggest { typed } => Answer::Suggest(self.phonetic().suggest(&typed, SUGGESTIONS)),
            Request::Transliterate { text } => Answer::Transliterate(text::transliterate(self.phonetic(), &text)),
            Request::Import {} => Answer::Import(text::import(bytes)?),
            Request::CheckRules { rules } => Answer::CheckRules(Rules::new(&rules).map(drop)?),
            Request::Describe { spec, options } => Answer::Describe(spec.describe(parser, &options)?),
            Request::Inspect { spec, options, id } => Answer::Inspect(inspect::inspect(parser, &spec, &options, id)?),
            Request::LabelUnder { spec, options, arc, inside } => {
                Answer::LabelUnder(inspect::label_under(parser, &spec, &options, arc, inside)?)
            }
            Request::Study { spec, options } => Answer::Study(lab::study(parser, &spec, &options)?),
            Request::Carry { gone, fresh } => Answer::Carry(carry::carry(&gone, &fresh)),
            Request::LoadGlosses {} => {
                self.glosses.get_or_init(|| Glosses::new(&String::from_utf8_lossy(bytes)));
                Answer::LoadGlosses(())
            }
            Request::Glosses { spec } => Answer::Glosses(self.glosses(&spec)?),
            Request::Play { system, heads, moves } => Answer::Play(game::play(system, &heads, &moves)?),
            Request::Exercises { specs, kind, seed } => Answer::Exercises(self.exercises(&specs, kind, seed)?),
            Request::Export { specs, options, format, wx, names } => {
                let mut writer = Writer::new(format);
                writer.wx = wx;
                Answer::Export(self.export(&specs, &options, writer, names)?)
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
    use serde_json::json;

    use super::*;

    fn ask(request: &str) -> Result<String> {
        Engine::new(Parser::hindi(), || Ok(4)).answer_json(request, b"")
    }

    /// A sentence of a lesson file, with every arc pinned.
    fn lesson_spec(sentence: &serde_json::Value) -> Spec {
        let arcs = sentence["arcs"].as_array().unwrap().iter().zip(1..);
        let pins: Vec<_> = arcs.map(|(arc, id)| json!({ "id": id, "head": arc[0], "label": arc[1] })).collect();
        let correction = json!({ "forms": sentence["forms"], "pins": pins, "udPins": [], "words": [] });
        serde_json::from_value(json!({ "text": sentence["text"], "correction": correction })).unwrap()
    }

    /// Read each line that changes before accepting it: it is Hindi that a class will be shown.
    #[test]
    fn the_courses_questions_are_those_that_were_read() {
        let course: Vec<serde_json::Value> = from_json(include_str!("../../www/content/course.json")).unwrap();
        let parser = Parser::hindi();
        let mut lines = Vec::new();
        for spec in course.iter().flat_map(|lesson| lesson["sentences"].as_array().unwrap()).map(lesson_spec) {
            let questions = exercise::questions(&spec.view(&parser, &Options::default()).unwrap().shown);
            lines.push(spec.text);
            lines.extend(questions.iter().map(|question| format!("    {question}")));
        }
        insta::assert_snapshot!(lines.join("\n"));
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
