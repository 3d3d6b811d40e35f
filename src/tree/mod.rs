//! Sentences, tokens, their annotation, and the shape of dependency trees.
//!
//! Tokens are numbered from 1 and 0 is the root, as in CoNLL. A bare `heads` slice has one entry a
//! node, so `heads[0]` belongs to the root and is never read.

pub mod chunks;
mod edit;
pub mod lift;
pub mod nulls;
pub mod pairs;
mod sentence;
pub mod shape;
#[cfg(test)]
pub mod testing;
mod token;

pub use chunks::{ChunkId, ChunkRole};
pub use sentence::{Notice, NoticeKind, OtherRow, Scheme, Sentence};
pub use token::{Confusion, Heir, Relabelling, Token};
