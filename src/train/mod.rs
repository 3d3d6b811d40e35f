//! Training the encoder and all its heads together, calibration, the generator and WordNet.

pub mod augment;
pub mod calibrate;
pub mod coreference;
mod example;
pub mod fit;
pub mod frames;
pub mod generate;
mod inherit;
pub mod inventory;
mod loss;
mod lstm;
mod monitor;
mod optimizer;
pub mod selection;
mod settings;
mod slips;
mod swap;
mod tape;
mod teacher;
mod trainer;
mod vectors;
mod weights;
pub mod wordnet;

pub use monitor::graph_scores;
pub use settings::{Corpus, Settings, Sources};
pub use teacher::read_opinions;
pub use trainer::{Trainer, train_to_end};
