//! Reading, writing and drawing sentences.

pub mod coref_ud;
pub mod draw;
pub mod json;
pub mod misc;
mod names;
pub mod public;
#[cfg(any(feature = "cli", feature = "wasm"))]
mod read;
mod write;

#[cfg(any(feature = "cli", feature = "wasm"))]
pub use read::{Input, Reader, decode_text};
#[cfg(feature = "cli")]
pub use write::conll::write_conllu;
pub use write::{Output, Writer};

use crate::tree::Sentence;
use crate::tree::pairs::set_pair;

/// Text that is safe inside an XML element or a quoted attribute. Characters that XML forbids become U+FFFD.
pub fn escape_xml(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\'' => escaped.push_str("&#39;"),
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => escaped.push('\u{fffd}'),
            _ => escaped.push(c),
        }
    }
    escaped
}

/// Rewrites every form, lemma and vibhakti in another notation.
fn respell(sentence: &mut Sentence, convert: impl Fn(&str) -> String) {
    for token in &mut sentence.tokens {
        token.form = convert(&token.form);
        token.lemma = convert(&token.lemma);
        let vib = convert(token.feat("vib"));
        set_pair(&mut token.feats, "vib", &vib);
    }
    if sentence.comment("text").is_some() {
        sentence.set_comment("text", &sentence.text());
    }
}
