//! What a class needs, read off a tree: the meaning of its labels, exercises and a game.

pub mod base_form;
pub mod exercise;
pub mod game;
pub mod gloss;
pub mod glossary;
pub mod groups;
pub mod morphology;
pub mod term;
pub mod verb_form;
