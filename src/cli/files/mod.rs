//! The input and output that the subcommands share.

mod paths;
mod progress;
mod read;
mod write;

pub use paths::{expand, is_standard_stream, name};
pub use progress::{progress, progress_over};
pub use read::{FileReader, Reading, read_sections, read_text, report_skipped};
pub use write::{Writing, print, write_file, write_to};

/// The size of the buffer on each input and output.
const BUFFER_BYTES: usize = 1 << 16;
