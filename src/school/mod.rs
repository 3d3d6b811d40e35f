//! What a class needs, read off a tree: school grammar, the meaning of labels, exercises and a game.

#[cfg(any(feature = "wasm", test))]
pub mod base_form;
#[cfg(any(feature = "wasm", test))]
pub mod exercise;
#[cfg(any(feature = "wasm", test))]
pub mod game;
#[cfg(any(feature = "wasm", test))]
pub mod gloss;
pub mod glossary;
pub mod grammar;
#[cfg(any(feature = "wasm", test))]
pub mod groups;
#[cfg(any(feature = "wasm", test))]
pub mod morphology;
pub mod term;
