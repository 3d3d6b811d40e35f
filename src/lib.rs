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

// In order: each module imports only from those above it, and tests/layout.rs holds them to that.
mod error;

#[macro_use]
mod named;

mod tree;

mod text;

mod model;

mod parse;

mod grammar;

mod confusion;

mod formats;

mod pipeline;

#[cfg(any(feature = "cli", feature = "wasm", test))]
mod school;

#[cfg(any(feature = "wasm", test))]
mod page;

#[cfg(feature = "cli")]
mod eval;

#[cfg(feature = "cli")]
mod train;

#[cfg(feature = "cli")]
mod papers;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;

pub use error::Error;
pub use formats::public::{Sentence, Token};
pub use pipeline::Parser;
#[cfg(all(fuzzing, feature = "cli"))]
#[doc(hidden)]
pub use pipeline::fuzz;
pub use pipeline::options::Options;
pub use tree::Confusion;

// This stands above the modules because it alone may hand the pipeline a parser from `papers`.
impl Parser {
    /// Opens the bytes of a `.karaka` file.
    ///
    /// ```
    /// let error = karaka::Parser::new(b"not a model").err().unwrap();
    /// assert!(error.to_string().contains("not a Karaka model"));
    /// ```
    pub fn new(model: &[u8]) -> Result<Self, Error> {
        let sections = model::file::Sections::from_bytes(model)?;
        #[cfg(feature = "cli")]
        return papers::linear::open_with_oracles(&sections);
        #[cfg(not(feature = "cli"))]
        Self::read(&sections)
    }
}
