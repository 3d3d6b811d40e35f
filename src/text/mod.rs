//! From text as typed to sentences and tokens, and between scripts.

mod abbreviations;
pub mod dress;
#[cfg(any(feature = "cli", feature = "wasm"))]
pub mod entities;
#[cfg_attr(
    not(any(feature = "cli", feature = "wasm")),
    allow(dead_code, reason = "only `school` and `train` spell words")
)]
pub mod inflect;
pub mod item_marker;
#[cfg(any(feature = "cli", feature = "wasm"))]
pub mod kruti_dev;
pub mod lists;
pub mod normalize;
mod ornament;
#[cfg(any(feature = "wasm", test))]
pub mod phonetic;
#[cfg(any(feature = "wasm", test))]
pub mod roman;
pub mod script;
pub mod split;
mod tokenize;
#[cfg(any(feature = "cli", feature = "wasm"))]
pub mod typing;
pub mod urdu;
#[cfg(any(feature = "cli", feature = "wasm"))]
pub mod wrap;
pub mod wx;

pub use script::Script;
pub use split::{Splitting, segment};
