//! The library's one error type, and the limits whose breach it reports.

pub mod limits;

/// Why a call failed. Every message names the cause.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The bytes are not a whole model that this release can open.
    #[error("{0}")]
    Model(String),
    /// A line of the input is malformed.
    #[error("line {line}: {reason}")]
    Syntax {
        /// The line at fault, counted from 1.
        line: usize,
        /// What is wrong with it.
        reason: String,
    },
    /// The input is well formed but cannot serve the request.
    #[error("{0}")]
    Data(String),
    /// An option names something that does not exist.
    #[error("unknown {kind} `{name}`; the choices are {valid}")]
    UnknownName {
        /// What was being named, such as "parser".
        kind: &'static str,
        /// The name given.
        name: String,
        /// The valid names, separated by commas.
        valid: String,
    },
    /// The input is over a documented limit.
    #[error("{what} has {found} {unit}; the limit is {limit}")]
    Limit {
        /// What is too large.
        what: &'static str,
        /// The unit of `found` and `limit`.
        unit: &'static str,
        /// Its size.
        found: usize,
        /// The largest size accepted.
        limit: usize,
    },
    /// Reading or writing failed.
    #[error(transparent)]
    Io(#[from] std::io::Error),
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn syntax(line: usize, reason: impl Into<String>) -> Self {
        Self::Syntax { line, reason: reason.into() }
    }
}
