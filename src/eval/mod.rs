//! Scoring a parse against gold.

pub mod align;
pub mod arcs;
mod baselines;
pub mod coreference;
pub mod counts;
pub mod detection;
mod groups;
mod labels;
mod measures;
mod morphology;
mod nulls;
pub mod plot;
pub mod reparse;
mod report;
pub mod significance;
pub mod stats;
pub mod table;

pub use baselines::baselines;
pub use groups::Group;
pub use nulls::null_scores;
pub use report::Report;
