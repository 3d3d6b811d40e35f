//! Hindi grammar: word forms, frames, constraints, rules, empty categories, constructions, coreference, CCG and UD.

#![cfg_attr(
    not(any(feature = "cli", feature = "wasm")),
    allow(dead_code, unused_imports, reason = "the rest serves `school`")
)]

pub mod ccg;
pub mod constraint;
pub mod coreference;
pub mod crossing;
pub mod empty;
pub mod frames;
pub mod lexicon;
pub mod phrase;
pub mod pronoun;
pub mod rules;
pub mod ud;
pub mod verb_form;

const WORD_LISTS: &str = include_str!("../../data/hindi/grammar.tsv");
