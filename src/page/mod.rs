//! What the page asks of the library, and the JavaScript binding.
//!
//! The page ships with this code, so its requests are not a public interface.

mod about;
#[cfg(feature = "wasm")]
mod binding;
mod carry;
mod correction;
#[cfg(test)]
mod course;
mod inspect;
mod lab;
mod refer;
mod request;
mod spell;
mod text;
#[cfg(test)]
mod typescript;
mod view;
mod worksheet;

use std::cell::{OnceCell, RefCell};

use about::About;
use request::{Answer, Language, Request};
use serde::de::DeserializeOwned;
use spell::Speller;
use view::Spec;

use crate::error::{Error, Result};
use crate::formats::{Output, Writer, misc};
use crate::grammar::ccg;
use crate::grammar::rules::Rules;
use crate::pipeline::Parser;
use crate::pipeline::options::Options;
use crate::school::exercise::{self, Candidate, Kind};
use crate::school::game;
use crate::school::gloss::Glosses;
use crate::school::glossary::{self, CodeKind};
use crate::school::grammar::Analysis;

use crate::tree::{Scheme, Sentence};

/// A parser, with what the page builds from it on first use.
struct Engine {
    parser: Parser,
    speller: RefCell<Speller>,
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

/// The trees of a CoNLL-U text as SVG, with names in the language `names` in place of codes.
fn draw(conllu: &str, names: Option<Language>) -> Result<String> {
    let mut sentences = view::conllu_reader(conllu).collect::<Result<Vec<_>>>()?;
    for sentence in &mut sentences {
        sentence.tokens.iter_mut().for_each(misc::lift_scores);
        if let Some(language) = names {
            name_codes(sentence, sentence.scheme().unwrap_or_default(), language);
        }
    }
    Writer::new(Output::Svg).all(sentences)
}

impl Engine {
    fn new(parser: Parser, random: fn() -> Result<u32>) -> Self {
        Self { parser, speller: RefCell::default(), glosses: OnceCell::new(), random }
    }

    /// For each kind, each sentence's candidates.
    fn exercises(&self, specs: &[Spec], kinds: &[Kind], seed: u32, whole: bool) -> Result<Vec<Vec<Vec<Candidate>>>> {
        let sentences = specs.iter().map(|spec| self.tree(spec)).collect::<Result<Vec<_>>>()?;
        let of_kind = |&kind: &Kind| {
            let mut rng = fastrand::Rng::with_seed(seed.into());
            let of_sentence = |sentence| {
                if whole && worksheet::has_blank(sentence) {
                    Vec::new()
                } else {
                    exercise::candidates(sentence, kind, &mut rng)
                }
            };
            sentences.iter().map(of_sentence).collect()
        };
        Ok(kinds.iter().map(of_kind).collect())
    }

    fn tree(&self, spec: &Spec) -> Result<Sentence> {
        Ok(spec.view(&self.parser, &Options::default())?.shown)
    }

    fn glosses(&self, spec: &Spec) -> Result<Vec<Option<String>>> {
        let sentence = self.tree(spec)?;
        Ok(sentence.ids().map(|id| Some(self.glosses.get()?.of(&sentence, id)?.to_owned())).collect())
    }

    fn export(&self, specs: &[Spec], options: &Options, mut writer: Writer, names: Option<Language>) -> Result<String> {
        let mut sentences = Vec::new();
        for spec in specs {
            let mut view = spec.view(&self.parser, options)?;
            if let Some(language) = names {
                name_codes(&mut view.shown, view.scheme, language);
            }
            writer.nfc |= view.scheme == Scheme::Ud;
            sentences.push(view.shown);
        }
        refer::add_entities(&self.parser, specs, options, &mut sentences)?;
        writer.all(sentences)
    }

    /// `bytes` are those of the file that the job reads, if it reads one.
    fn answer(&self, request: Request, bytes: &[u8]) -> Result<Answer> {
        let parser = &self.parser;
        let words = &parser.model.vocabulary.words;
        Ok(match request {
            Request::About {} => Answer::About(About::new(parser)?.into()),
            Request::Seed {} => Answer::Seed((self.random)()?),
            Request::Split { text, whole } => Answer::Split(text::split(&text, &whole)),
            Request::LoadTyping {} => Answer::LoadTyping(self.speller.borrow_mut().load(bytes)?),
            Request::Suggest { before, typed } => {
                Answer::Suggest(self.speller.borrow().suggest(words, &before, &typed))
            }
            Request::Transliterate { text } => Answer::Transliterate(self.speller.borrow().transliterate(words, &text)),
            Request::FromKrutiDev { text } => Answer::FromKrutiDev(spell::from_kruti_dev(&text)),
            Request::Import {} => Answer::Import(text::import(bytes)?),
            Request::CheckRules { rules } => Answer::CheckRules(Rules::new(&rules).map(drop)?),
            Request::Describe { spec, options } => Answer::Describe(spec.describe(parser, &options)?),
            Request::Inspect { spec, options, id } => Answer::Inspect(inspect::inspect(parser, &spec, &options, id)?),
            Request::LabelUnder { spec, options, arc, inside } => {
                Answer::LabelUnder(inspect::label_under(parser, &spec, &options, arc, inside)?)
            }
            Request::Study { spec, options } => Answer::Study(lab::study(parser, &spec, &options)?),
            Request::Derive { spec, options } => {
                Answer::Derive(ccg::derive(&spec.view(parser, &options)?.analysis.sentence, true))
            }
            Request::Refer { specs, options, id } => Answer::Refer(refer::refer(parser, &specs, &options, id)?),
            Request::Carry { gone, fresh } => Answer::Carry(carry::carry(&gone, &fresh)),
            Request::LoadGlosses {} => {
                self.glosses.get_or_init(|| Glosses::new(&String::from_utf8_lossy(bytes)));
                Answer::LoadGlosses(())
            }
            Request::Glosses { spec } => Answer::Glosses(self.glosses(&spec)?),
            Request::Play { system, heads, moves } => Answer::Play(game::play(system, &heads, &moves)?),
            Request::School { spec, options } => {
                Answer::School(Analysis::of(&spec.view(parser, &options)?.shown).into())
            }
            Request::Exercises { specs, kinds, seed, whole } => {
                Answer::Exercises(self.exercises(&specs, &kinds, seed, whole)?)
            }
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

    use super::*;

    fn ask(request: &str) -> Result<String> {
        Engine::new(Parser::hindi(), || Ok(4)).answer_json(request, b"")
    }

    #[test]
    fn a_given_tree_is_drawn_as_it_is_with_names() {
        let conllu = "1\tमोर\t_\t_\tNN\t_\t2\tk3\t_\t_\n2\tनाचा\t_\t_\tVM\t_\t0\tmain\t_\t_\n";
        assert!(draw(conllu, None).unwrap().contains(">k3<"));
        assert!(draw(conllu, Some(Language::Hindi)).unwrap().contains(">करण<"));
    }

    #[test]
    fn only_a_ud_export_is_normalised() {
        let export = |scheme: &str| {
            let job = format!(r#""specs": [{{"text": "पे\u095c गिरा"}}], "options": {{"scheme": "{scheme}"}}"#);
            ask(&format!(r#"{{"export": {{{job}, "format": "conllu", "wx": false, "names": null}}}}"#)).unwrap()
        };
        assert!(export("paninian").contains('\u{95c}') && !export("ud").contains('\u{95c}'));
    }

    #[test]
    fn an_answer_names_its_job() {
        let answer = ask(r#"{"fromKrutiDev": {"text": "jkeA"}}"#).unwrap();
        assert_eq!(answer, r#"{"job":"fromKrutiDev","value":"राम।"}"#);
    }

    #[test]
    fn a_teacher_is_offered_no_question_on_a_sentence_with_a_blank() {
        let request =
            r#"{"exercises": {"specs": [{"text": "मोर ___ दाना खाया"}], "kinds": ["head"], "seed": 1, "whole": true}}"#;
        assert_eq!(ask(request).unwrap(), r#"{"job":"exercises","value":[[[]]]}"#);
        assert!(ask(&request.replace("true", "false")).unwrap().contains("item"));
    }

    #[test]
    fn a_malformed_request_is_refused_with_its_fault() {
        assert_eq!(ask(r#"{"split": {"text": ""}}"#).unwrap_err().to_string(), "missing field `whole`");
        assert!(ask(r#"{"dance": {}}"#).unwrap_err().to_string().starts_with("unknown variant `dance`"));
    }
}
