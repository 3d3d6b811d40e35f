//! The choices that one parse can make. Anything left unset takes the model's own default.

use serde::Deserialize;

use crate::confusion::Ranking;
use crate::confusion::oracle::Scorer;
use crate::error::{Error, Result};
use crate::grammar::empty::Recovery;
use crate::grammar::rules::Repair;
use crate::parse::ensemble::{Method, Weighting};
use crate::parse::transition::ParserName;
use crate::parse::transition::decode::Strategy;
use crate::tree::Scheme;

named_enum! {
    pub enum Supertags ("kind of supertag") {
        Coarse = "coarse",
        Fine = "fine",
    }
}

/// How to parse. Options have the names and values of the command line's flags.
///
/// ```
/// let options = karaka::Options::default().with("parser", "arc-eager")?.with("scheme", "ud")?;
/// assert!(options.with("parser", "best").unwrap_err().to_string().contains("arc-standard"));
/// # Ok::<(), karaka::Error>(())
/// ```
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
#[cfg_attr(feature = "cli", derive(clap::Args), command(next_help_heading = "Parsing", about = None, long_about = None))]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Options {
    /// The parser [default: the model's best on dev]
    #[cfg_attr(feature = "cli", arg(long, value_name = "NAME"))]
    pub(crate) parser: Option<ParserName>,
    /// The annotation scheme [default: the model's]
    #[cfg_attr(feature = "cli", arg(long))]
    pub(crate) scheme: Option<Scheme>,
    /// How confusion is computed
    #[cfg_attr(feature = "cli", arg(long, default_value_t, value_name = "NAME"))]
    pub(crate) confusion: Scorer,
    /// How a transition parser picks a labelled action
    #[cfg_attr(feature = "cli", arg(long, default_value_t))]
    pub(crate) strategy: Strategy,
    /// The ensemble's parsers, separated by commas
    #[cfg_attr(feature = "cli", arg(long, value_delimiter = ',', value_name = "NAMES"))]
    pub(crate) members: Vec<ParserName>,
    /// How the ensemble weighs its members
    #[cfg_attr(feature = "cli", arg(long))]
    pub(crate) weighting: Option<Weighting>,
    /// How the ensemble combines its members
    #[cfg_attr(feature = "cli", arg(long))]
    pub(crate) method: Option<Method>,
    /// How alternative labels are ranked
    #[cfg_attr(feature = "cli", arg(long, default_value_t))]
    pub(crate) ranking: Ranking,
    /// How labels that break a rule are repaired
    #[cfg_attr(feature = "cli", arg(long))]
    pub(crate) repair: Option<Repair>,
    /// More rules, as the text of a rule table.
    #[cfg_attr(feature = "cli", arg(skip))]
    pub(crate) rules: String,
    /// Whether labels are checked against each verb's frame
    #[cfg_attr(feature = "cli", arg(long, value_name = "BOOL"))]
    pub(crate) check_frames: Option<bool>,
    /// Restore NULL verbs, conjunctions and pronouns
    #[cfg_attr(feature = "cli", arg(long, default_value_t, value_name = "METHOD"))]
    pub(crate) nulls: Recovery,
    /// Add CCG categories to MISC
    #[cfg_attr(feature = "cli", arg(long, value_name = "KIND"))]
    pub(crate) supertags: Option<Supertags>,
    /// Whether mentions of one entity are linked. Of the commands, only `parse` has the flag.
    #[cfg_attr(feature = "cli", arg(skip))]
    pub(crate) coreference: bool,
    /// Whether an ensemble asks its members even about an easy sentence, so that their votes can be shown.
    #[cfg_attr(feature = "cli", arg(skip))]
    #[serde(skip)]
    pub(crate) asks_all: bool,
    /// Use the linear oracle that `karaka train-linear` added to the model
    #[cfg_attr(feature = "cli", arg(long))]
    pub(crate) linear: bool,
    /// Parse Urdu with a Hindi model, by spelling it in Devanagari first
    #[cfg_attr(feature = "cli", arg(long))]
    pub(crate) transliterate: bool,
}

impl Options {
    /// These options with one changed, such as `parser`, `scheme` or `confusion`.
    pub fn with(mut self, name: &str, value: &str) -> Result<Self> {
        let flag = || {
            value.parse().map_err(|_| Error::UnknownName {
                kind: "value",
                name: value.to_owned(),
                valid: "true, false".into(),
            })
        };
        match name {
            "parser" => self.parser = Some(value.parse()?),
            "scheme" => self.scheme = Some(value.parse()?),
            "confusion" => self.confusion = value.parse()?,
            "strategy" => self.strategy = value.parse()?,
            "members" => self.members = value.split(',').map(str::parse).collect::<Result<_>>()?,
            "weighting" => self.weighting = Some(value.parse()?),
            "method" => self.method = Some(value.parse()?),
            "ranking" => self.ranking = value.parse()?,
            "repair" => self.repair = Some(value.parse()?),
            "rules" => value.clone_into(&mut self.rules),
            "check-frames" => self.check_frames = Some(flag()?),
            "nulls" => self.nulls = value.parse()?,
            "supertags" => self.supertags = Some(value.parse()?),
            "coreference" => self.coreference = flag()?,
            "linear" => self.linear = flag()?,
            "transliterate" => self.transliterate = flag()?,
            _ => {
                let valid = "parser, scheme, confusion, strategy, members, weighting, method, ranking, repair, rules, \
                    check-frames, nulls, supertags, coreference, linear, transliterate";
                return Err(Error::UnknownName { kind: "option", name: name.to_owned(), valid: valid.into() });
            }
        }
        Ok(self)
    }
}
