//! The page's requests and their answers, one variant a job. www/engine/requests.d.ts is generated from these types.

use serde::{Deserialize, Serialize};

use super::about::About;
use super::carry::Carried;
use super::inspect::Inspection;
use super::lab::Study;
use super::refer::Reference;
use super::spell::Transliterated;
use super::text::{Imported, Split};
use super::view::{Description, Spec};
use crate::formats::Output;
use crate::grammar::ccg::Derivation;
use crate::parse::transition::{Action, ParserName};
use crate::pipeline::Pin;
use crate::pipeline::options::Options;
use crate::school::exercise::{Candidate, Kind};
use crate::school::game::Game;
use crate::school::grammar::Analysis;

named_enum! {
    /// A language of the interface.
    pub enum Language ("language") {
        English = "en",
        Hindi = "hi",
    }
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub enum Request {
    /// What the loaded model is and can do.
    About {},
    /// A random number for shuffling exercises.
    Seed {},
    /// The text's sentences. A line listed in `whole` is one sentence, whatever stops it holds.
    Split {
        text: String,
        whole: Vec<String>,
    },
    /// Takes in the table of Roman spellings whose bytes come with the request.
    LoadTyping {},
    /// Devanagari spellings of one word typed in Roman letters, given the word before it.
    Suggest {
        before: String,
        typed: String,
    },
    Transliterate {
        text: String,
    },
    FromKrutiDev {
        text: String,
    },
    /// Reads the file whose bytes come with the request.
    Import {},
    /// Fails, saying why, if the rule table is malformed.
    CheckRules {
        rules: String,
    },
    Describe {
        spec: Spec,
        #[cfg_attr(test, ts(type = "Partial<Options>"))]
        options: Options,
    },
    Inspect {
        spec: Spec,
        #[cfg_attr(test, ts(type = "Partial<Options>"))]
        options: Options,
        id: usize,
    },
    /// The label that the parser would give `arc`. With `inside`, one that joins a word group.
    LabelUnder {
        spec: Spec,
        #[cfg_attr(test, ts(type = "Partial<Options>"))]
        options: Options,
        arc: Pin,
        inside: bool,
    },
    Study {
        spec: Spec,
        #[cfg_attr(test, ts(type = "Partial<Options>"))]
        options: Options,
    },
    /// The sentence's CCG derivation.
    Derive {
        spec: Spec,
        #[cfg_attr(test, ts(type = "Partial<Options>"))]
        options: Options,
    },
    /// What word `id` of the last sentence stands for.
    Refer {
        specs: Vec<Spec>,
        #[cfg_attr(test, ts(type = "Partial<Options>"))]
        options: Options,
        id: usize,
    },
    /// Moves corrections from the sentences that an edit removed to those that it added.
    Carry {
        gone: Vec<Spec>,
        fresh: Vec<Spec>,
    },
    /// Takes in the table of glosses whose bytes come with the request.
    LoadGlosses {},
    /// Each word's English gloss.
    Glosses {
        spec: Spec,
    },
    /// Where a student's `moves` lead on the way to the tree `heads`.
    Play {
        system: ParserName,
        heads: Vec<usize>,
        moves: Vec<Action>,
    },
    School {
        spec: Spec,
        #[cfg_attr(test, ts(type = "Partial<Options>"))]
        options: Options,
    },
    /// For each kind, what each sentence can be asked.
    Exercises {
        specs: Vec<Spec>,
        kinds: Vec<Kind>,
        seed: u32,
        /// Whether a sentence with a blank gives nothing. Its questions may have no right answer, but old answers to
        /// them must still be read.
        #[serde(default)]
        #[cfg_attr(test, ts(as = "Option<bool>", optional))]
        whole: bool,
    },
    Export {
        specs: Vec<Spec>,
        #[cfg_attr(test, ts(type = "Partial<Options>"))]
        options: Options,
        format: Output,
        wx: bool,
        /// Names in this language in place of codes.
        names: Option<Language>,
    },
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "job", content = "value", rename_all = "camelCase")]
pub enum Answer {
    About(Box<About>),
    Seed(u32),
    Split(Split),
    LoadTyping(()),
    Suggest(Vec<String>),
    Transliterate(Transliterated),
    FromKrutiDev(String),
    Import(Imported),
    CheckRules(()),
    Describe(Description),
    Inspect(Inspection),
    LabelUnder(String),
    Study(Study),
    Derive(Option<Derivation>),
    Refer(Option<Reference>),
    Carry(Carried),
    LoadGlosses(()),
    Glosses(Vec<Option<String>>),
    Play(Game),
    School(Box<Analysis>),
    Exercises(Vec<Vec<Vec<Candidate>>>),
    Export(String),
}
