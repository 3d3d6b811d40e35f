//! The flags that choose a model and how it parses.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::files;
use crate::grammar::rules::Rules;
use crate::model::file::Sections;
use crate::papers::linear;
use crate::pipeline::HINDI;
use crate::{Options, Parser};

#[derive(clap::Args)]
pub struct Parsing {
    /// The model [default: the built-in Hindi one]
    #[arg(long, value_name = "FILE")]
    model: Option<PathBuf>,
    /// A table of further rules for --repair; see docs/grammar.md
    #[arg(long = "rules", value_name = "FILE")]
    rule_file: Option<PathBuf>,
    #[command(flatten)]
    options: Options,
}

/// The model at `path`, or the built-in one, with the sections that it was read from.
pub fn open(path: Option<&Path>) -> Result<(Parser, Sections)> {
    let sections = match path {
        Some(path) => files::read_sections(path)?,
        None => Sections::from_bytes(HINDI)?,
    };
    let parser = linear::open_with_oracles(&sections).with_context(|| path.map(files::name).unwrap_or_default())?;
    Ok((parser, sections))
}

impl Parsing {
    pub fn load(&self) -> Result<(Parser, Options)> {
        let mut options = self.options.clone();
        if let Some(path) = &self.rule_file {
            options.rules = files::read_text(path)?;
            // Checked here so that a fault is reported with the file's name.
            Rules::new(&options.rules).with_context(|| files::name(path))?;
        }
        let (parser, _) = open(self.model.as_deref())?;
        Ok((parser, options))
    }
}
