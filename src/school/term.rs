//! Text that the page can show in either of its languages.

use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Term {
    pub en: String,
    pub hi: String,
}

impl Term {
    pub fn new(en: &str, hi: &str) -> Self {
        Self { en: en.to_owned(), hi: hi.to_owned() }
    }
}
