//! Progress bars on standard error.

use std::io::{IsTerminal, stdout};
use std::path::PathBuf;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

const TEMPLATE: &str = "{msg} {wide_bar} {percent}% {eta}";

/// A bar that draws only on a terminal.
pub fn progress(length: u64) -> ProgressBar {
    let style = ProgressStyle::with_template(TEMPLATE).unwrap_or_else(|_| ProgressStyle::default_bar());
    ProgressBar::new(length).with_style(style).with_finish(ProgressFinish::AndClear)
}

/// A bar over the bytes of `paths`. There is none for standard input, or when the results go to the same terminal.
pub fn progress_over(paths: &[PathBuf], to_stdout: bool) -> ProgressBar {
    if to_stdout && stdout().is_terminal() {
        return ProgressBar::hidden();
    }
    let length: Option<u64> = paths.iter().map(|path| Some(path.metadata().ok()?.len())).sum();
    length.map_or_else(ProgressBar::hidden, progress)
}
