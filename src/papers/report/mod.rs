//! Our counterparts of the papers' tables, as Markdown and SVG.

mod detection;
mod ensembles;
mod grammar;
mod learning;
mod linear;
mod wordnet;

use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

use anyhow::Result;

use crate::eval::Report;
use crate::eval::reparse::reparse;
use crate::pipeline::Plan;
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
    /// WordNet's folder.
    pub wordnet: PathBuf,
    /// The charts drawn so far: each one's file name and SVG.
    pub charts: Mutex<Vec<(String, String)>>,
}

type Part = fn(&Study) -> Result<String>;

pub const PARTS: [(&str, Part); 6] = [
    ("ensembles", ensembles::write),
    ("detection", detection::write),
    ("grammar", grammar::write),
    ("linear", linear::write),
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
