//! Limits on input, listed for users in docs/cli.md.

/// The longest sentence that is parsed.
pub const MAX_SENTENCE_TOKENS: usize = 300;
/// The largest model or checkpoint that is opened.
pub const MAX_MODEL_BYTES: usize = 256 << 20;
/// The most text that a reader holds while it waits for a sentence to end.
#[cfg(any(feature = "cli", feature = "wasm"))]
pub const MAX_SENTENCE_BYTES: usize = 1 << 20;
/// The most lines in one sentence of a treebank file.
#[cfg(any(feature = "cli", feature = "wasm"))]
pub const MAX_TREEBANK_ROWS: usize = 2_000;
/// The most sentences in one SVG.
pub const MAX_DRAWN_SENTENCES: usize = 1_000;
