//! Options checked against a model, with the model's defaults filled in.

use super::options::Options;
use super::{Baseline, Parser};
use crate::confusion::tuning::Tuning;
use crate::error::{Error, Result};
use crate::grammar::empty::Recovery;
use crate::grammar::rules::{Repair, Rules};
use crate::parse::ensemble::Recipe;
use crate::parse::tagger::column;
use crate::parse::transition::ParserName;
use crate::text::Script;
use crate::text::urdu::Speller;
use crate::tree::Scheme;

pub struct Plan<'a> {
    pub parser: &'a Parser,
    pub options: &'a Options,
    pub name: ParserName,
    pub(super) recipe: Recipe,
    pub(super) sure_from: Option<f32>,
    pub(super) baseline: Option<&'a dyn Baseline>,
    pub(super) rules: Rules<'a>,
    pub(super) repair: Repair,
    pub(super) check_frames: bool,
    pub(super) converts_to_ud: bool,
    pub(super) speller: Option<Speller<'a>>,
}

fn choose_parser(options: &Options, tuning: &Tuning) -> ParserName {
    let asks_for_ensemble = !options.members.is_empty() || options.weighting.is_some() || options.method.is_some();
    match options.parser {
        Some(name) => name,
        None if asks_for_ensemble => ParserName::Ensemble,
        None if options.linear => ParserName::ArcEager,
        None => tuning.parser.filter(|&name| name != ParserName::Constraint).unwrap_or(ParserName::Graph),
    }
}

fn can_vote(member: ParserName) -> bool {
    member == ParserName::Graph || member.system().is_some()
}

fn choose_recipe(options: &Options, tuning: &Tuning) -> Recipe {
    let tuned = &tuning.ensemble;
    let mut members = options.members.clone();
    if members.is_empty() {
        members = tuned.members.iter().copied().filter(|&member| can_vote(member)).collect();
    }
    if members.is_empty() {
        members = Recipe::default().members;
    }
    Recipe {
        members,
        weighting: options.weighting.unwrap_or(tuned.weighting),
        method: options.method.unwrap_or(tuned.method),
    }
}

fn choose_repair(options: &Options, tuning: &Tuning) -> Repair {
    let has_own_rules = !options.rules.trim().is_empty();
    options.repair.unwrap_or(if has_own_rules { Repair::Probabilistic } else { tuning.repair })
}

/// Why the model cannot do what the options ask of the parser `name`, if it cannot.
fn refusal(parser: &Parser, options: &Options, name: ParserName) -> Option<&'static str> {
    let meta = &parser.model.meta;
    let has = |name: &str| meta.columns.iter().any(|column| column.upper && column.name == name);
    let is_paninian = meta.scheme == Scheme::Paninian;
    let is_devanagari = meta.script == Script::Devanagari;
    let has_supertags = is_paninian && has(column::COARSE_SUPERTAG) && has(column::FINE_SUPERTAG);
    let wants_ud = options.scheme == Some(Scheme::Ud);
    let wants_nulls = options.nulls != Recovery::Off;
    let wants_frames = name == ParserName::Constraint || options.check_frames == Some(true);

    Some(if options.scheme == Some(Scheme::Paninian) && !is_paninian {
        "this model gives UD trees, which cannot be turned into Paninian ones"
    } else if wants_ud && is_paninian && !is_devanagari {
        "the rules that turn Paninian trees into UD cover Hindi only"
    } else if options.transliterate && !is_devanagari {
        "transliteration needs a model that reads Devanagari"
    } else if wants_ud && wants_nulls {
        "NULL tokens belong to the Paninian scheme, not to UD"
    } else if wants_frames && parser.frames.is_none() {
        "this needs a Paninian model with demand frames, and this model has none"
    } else if wants_nulls && !is_paninian {
        "NULL recovery needs a Paninian model, and this one gives UD trees"
    } else if options.nulls == Recovery::Learnt && !(has(column::NULL_HEIR) && has(column::NULL_ORPHAN)) {
        "this model was not trained on NULL tokens"
    } else if options.supertags.is_some() && !has_supertags {
        "this model has no supertagger"
    } else if options.coreference && parser.resolver.is_none() {
        "this model has no coreference"
    } else if options.coreference && options.transliterate {
        "coreference reads Hindi words, so it cannot be combined with transliteration"
    } else if !options.members.iter().all(|&member| can_vote(member)) {
        "an ensemble's members are `graph` and the transition parsers"
    } else if options.linear && parser.baseline(name).is_none() {
        "this model has no linear oracle for that parser; add one with `karaka train-linear`"
    } else {
        return None;
    })
}

impl<'a> Plan<'a> {
    pub fn new(parser: &'a Parser, options: &'a Options) -> Result<Self> {
        let tuning = &parser.tuning;
        let name = choose_parser(options, tuning);
        if let Some(reason) = refusal(parser, options, name) {
            return Err(Error::Data(reason.to_owned()));
        }
        Ok(Self {
            parser,
            options,
            name,
            recipe: choose_recipe(options, tuning),
            sure_from: tuning.sure_from.filter(|_| options.members.is_empty() && !options.asks_all),
            baseline: if options.linear { parser.baseline(name) } else { None },
            rules: Rules::new(&options.rules)?,
            repair: choose_repair(options, tuning),
            check_frames: options.check_frames.unwrap_or(tuning.check_frames),
            converts_to_ud: options.scheme == Some(Scheme::Ud) && parser.model.meta.scheme == Scheme::Paninian,
            speller: options.transliterate.then(|| Speller::new(&parser.model.vocabulary.words)),
        })
    }
}
