//! What a class needs, read off a tree: the meaning of its labels, exercises and a game.

pub mod exercise;
pub mod game;
pub mod glossary;
