//! Paninian grammar: frames, constraints, rules, empty categories, constructions, CCG and UD.

#[cfg(feature = "cli")]
pub mod ccg;
pub mod constraint;
pub mod crossing;
pub mod empty;
pub mod frames;
pub mod rules;
pub mod ud;

const WORD_LISTS: &str = include_str!("../../data/hindi/grammar.tsv");
