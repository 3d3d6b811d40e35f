//! Quantised layers for inference.

pub mod dense;
pub mod lstm;
