//! Fitting confusion scores to a parser's errors on dev.

mod calibrator;
mod combiners;
pub mod logistic;
#[cfg(test)]
mod ud_confusion;

pub use calibrator::{Observation, calibrator};
pub use combiners::{Judged, combiners};

/// Which parts of an arc differ from gold.
#[derive(Clone, Copy)]
pub struct Wrong {
    pub head: bool,
    pub label: bool,
}

impl Wrong {
    pub fn either(self) -> bool {
        self.head || self.label
    }
}
