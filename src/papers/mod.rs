//! What exists only to reproduce the papers: their linear parsers, projection, and their tables.

pub mod easy_first;
mod english;
pub mod linear;
pub mod projection;
pub mod report;
