//! A Hindi dependency parser that gives every arc a calibrated chance of being wrong.
//!
//! ```
//! let parser = karaka::Parser::hindi();
//! for sentence in parser.parse("मीरा ने चाकू से आम काटा। वह मीठा था।") {
//!     for token in &sentence.tokens {
//!         let confusion = token.confusion.as_ref().map_or(1.0, |confusion| confusion.joint);
//!         println!("{} {} {confusion:.2}", token.form, token.label);
//!     }
//! }
//! let conllu = parser.conllu("दरवाज़ा खोलो", &karaka::Options::default().with("scheme", "ud")?)?;
//! assert!(conllu.contains("\tobj\t"));
//! # Ok::<(), karaka::Error>(())
//! ```

// The readers, writers and tables serve the command line and the page; a bare library build uses few of them.
#![cfg_attr(not(all(feature = "cli", feature = "wasm")), allow(dead_code, unused_imports))]

#[macro_use]
mod named;

#[cfg(any(feature = "wasm", test))]
mod classroom;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod draw;
mod ensemble;
mod error;
#[cfg(feature = "train")]
mod eval;
mod formats;
#[cfg(any(fuzzing, test))]
#[doc(hidden)]
pub mod fuzz;
#[cfg(feature = "train")]
mod generate;
mod grammar;
mod limits;
#[cfg(feature = "train")]
mod linear;
mod model;
mod nn;
mod parse;
mod pipeline;
mod pqe;
mod tag;
mod text;
#[cfg(feature = "train")]
mod train;
mod tree;
mod ud;
#[cfg(feature = "wasm")]
mod wasm;
#[cfg(feature = "train")]
mod wordnet;

pub use error::Error;
pub use pipeline::Parser;
pub use pipeline::options::Options;
pub use tree::{Confusion, Sentence, Token};
