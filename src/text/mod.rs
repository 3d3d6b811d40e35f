//! From text as typed to sentences and tokens, and between scripts.

mod abbreviations;
pub mod normalize;
pub mod roman;
mod script;
mod split;
mod tokenize;
pub mod urdu;
pub mod wrap;
pub mod wx;

pub use script::{Script, is_devanagari_letter};
pub use split::{Splitting, is_line_break, segment};
