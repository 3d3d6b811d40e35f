//! Paninian grammar: frames, constraints, rules, empty categories and constructions.

#[cfg(feature = "train")]
pub mod ccg;
pub mod constraint;
pub mod crossing;
pub mod empty;
pub mod frames;
#[cfg(feature = "train")]
pub mod induce;
pub mod rules;
