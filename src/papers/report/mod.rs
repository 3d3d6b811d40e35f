//! Our counterparts of the papers' tables, as Markdown and SVG.

mod baselines;
mod detection;
mod ensembles;
mod grammar;
mod learning;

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
    ("linear", baselines::linear),
    ("wordnet", baselines::wordnet),
    ("learning", learning::write),
];

/// Options from `name=value` pairs separated by spaces.
fn options(settings: &str) -> Result<Options> {
    let mut pairs = settings.split_whitespace().filter_map(|pair| pair.split_once('='));
    Ok(pairs.try_fold(Options::default(), |options, (name, value)| options.with(name, value))?)
}

impl Study {
    fn parse(&self, settings: &str, gold: &[Sentence]) -> Result<Vec<Sentence>> {
        Ok(reparse(&Plan::new(&self.parser, &options(settings)?)?, gold, false))
    }

    fn score(&self, settings: &str, gold: &[Sentence]) -> Result<Report> {
        Ok(Report::new(gold, &self.parse(settings, gold)?, Some(&self.parser.model.vocabulary), false)?)
    }

    /// Keeps a chart and returns the Markdown that shows it.
    fn chart(&self, name: &str, svg: String) -> String {
        self.charts.lock().unwrap_or_else(PoisonError::into_inner).push((name.to_owned(), svg));
        format!("![{}]({name})\n\n", name.trim_end_matches(".svg"))
    }
}
