//! Our counterparts of the papers' tables, as Markdown and SVG.

mod coreference;
mod detection;
mod ensembles;
mod grammar;
mod learning;
mod linear;
mod recruits;
mod thesis;
mod wordnet;

use std::path::PathBuf;
use std::sync::{Mutex, OnceLock, PoisonError};

use anyhow::Result;

use crate::eval::Report;
use crate::eval::reparse::reparse;
use crate::papers::linear::Tagger;
use crate::pipeline::Plan;
use crate::train::coreference::labels::Passage;
use crate::tree::Sentence;
use crate::{Options, Parser};

/// The data and the model that every table is made from.
pub struct Study {
    pub parser: Parser,
    pub train: Vec<Sentence>,
    pub dev: Vec<Sentence>,
    pub test: Vec<Sentence>,
    /// The test set with its NULL tokens.
    pub released_test: Vec<Sentence>,
    /// English documents with trees and coreference.
    pub gum: Vec<Sentence>,
    /// The Hindi dev sets of coreference, by name.
    pub passages: Vec<(String, Vec<Passage>)>,
    /// WordNet's folder.
    pub wordnet: PathBuf,
    pub linear_tags: OnceLock<Tagged>,
    /// The charts drawn so far: each one's file name and SVG.
    pub charts: Mutex<Vec<(String, String)>>,
}

/// The three sets' gold arcs, on some tagger's tags.
pub struct Tagged {
    train: Vec<Sentence>,
    dev: Vec<Sentence>,
    test: Vec<Sentence>,
}

type Part = fn(&Study) -> Result<String>;

pub const PARTS: [(&str, Part); 9] = [
    ("ensembles", ensembles::write),
    ("detection", detection::write),
    ("grammar", grammar::write),
    ("coreference", coreference::write),
    ("linear", linear::write),
    ("thesis", thesis::write),
    ("recruits", recruits::write),
    ("wordnet", wordnet::write),
    ("learning", learning::write),
];

/// Options from `name=value` pairs separated by spaces.
fn options(settings: &str) -> Result<Options> {
    let mut options = Options::default();
    for (name, value) in settings.split_whitespace().filter_map(|pair| pair.split_once('=')) {
        options = options.with(name, value)?;
    }
    Ok(options)
}

impl Study {
    fn linear_tags(&self) -> &Tagged {
        self.linear_tags.get_or_init(|| {
            let (tagger, train) = Tagger::jackknife(&self.parser.model.meta, &self.train);
            let tagged = |gold: &[Sentence]| gold.iter().map(|sentence| tagger.tag(sentence)).collect();
            Tagged { train, dev: tagged(&self.dev), test: tagged(&self.test) }
        })
    }

    fn parse(&self, settings: &str, gold: &[Sentence]) -> Result<Vec<Sentence>> {
        let options = options(settings)?;
        let plan = Plan::new(&self.parser, &options)?;
        Ok(reparse(&plan, gold, false))
    }

    fn score(&self, settings: &str, gold: &[Sentence]) -> Result<Report> {
        let parsed = self.parse(settings, gold)?;
        Ok(Report::new(gold, &parsed, Some(&self.parser.model.vocabulary), false)?)
    }

    /// Keeps a chart and returns the Markdown that shows it.
    fn chart(&self, name: &str, svg: String) -> String {
        self.charts.lock().unwrap_or_else(PoisonError::into_inner).push((name.to_owned(), svg));
        format!("![{}]({name})\n\n", name.trim_end_matches(".svg"))
    }
}
