//! The page's requests and their answers, one variant a job. www/requests.d.ts is generated from these types.

use serde::{Deserialize, Serialize};

use super::about::About;
use super::inspect::{Description, Spec};
use super::text::{Imported, Split};
use crate::formats::Output;
use crate::formats::draw::Style;
use crate::parse::transition::{Action, ParserName};
use crate::pipeline::Pin;
use crate::pipeline::explain::Working;
use crate::pipeline::options::Options;
use crate::school::exercise::{Item, Kind};
use crate::school::game::Game;
use crate::school::glossary::Entry;

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub enum Request {
    /// What the loaded model is and can do.
    About {},
    Glossary {},
    /// A random number for shuffling exercises.
    Seed {},
    /// The text's sentences. A line listed in `whole` is one sentence, whatever stops it holds.
    Split {
        text: String,
        whole: Vec<String>,
    },
    /// Devanagari spellings of one word typed in Roman letters.
    Suggest {
        typed: String,
    },
    Transliterate {
        text: String,
    },
    /// Reads the file whose bytes come with the request.
    Import {},
    /// Fails, saying why, if the rule table is malformed.
    CheckRules {
        rules: String,
    },
    Analyse {
        spec: Spec,
        #[cfg_attr(test, ts(type = "Partial<Options>"))]
        options: Options,
    },
    /// The working behind a parse, with the steps of a transition parser.
    Trace {
        spec: Spec,
        #[cfg_attr(test, ts(type = "Partial<Options>"))]
        options: Options,
    },
    /// Where a student's `moves` lead on the way to the tree `heads`.
    Play {
        system: ParserName,
        heads: Vec<usize>,
        moves: Vec<Action>,
    },
    Exercises {
        specs: Vec<Spec>,
        kind: Kind,
        seed: u32,
    },
    /// A sentence as SVG, with any `arcs` in place of its own.
    Draw {
        conllu: String,
        #[cfg_attr(test, ts(type = "Partial<Style>"))]
        style: Style,
        #[cfg_attr(test, ts(optional))]
        arcs: Option<Vec<Pin>>,
    },
    Export {
        specs: Vec<Spec>,
        #[cfg_attr(test, ts(type = "Partial<Options>"))]
        options: Options,
        format: Output,
        wx: bool,
    },
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "job", content = "value", rename_all = "camelCase")]
pub enum Answer {
    About(Box<About>),
    Glossary(Vec<Entry>),
    Seed(u32),
    Split(Split),
    Suggest(Vec<String>),
    Transliterate(String),
    Import(Imported),
    CheckRules(()),
    Analyse(Box<Description>),
    Trace(Working),
    Play(Game),
    Exercises(Vec<Exercise>),
    Draw(String),
    Export(String),
}

/// One sentence's part of a sheet of exercises.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Exercise {
    pub items: Vec<Item>,
    /// One head a node.
    pub heads: Vec<usize>,
    pub conllu: String,
}
