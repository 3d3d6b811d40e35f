//! Trees as SVG, laid out once for the page and the command line.
//!
//! Colours are presentation attributes, so the file stands alone and a stylesheet can still restyle it by class.

mod arcs;
mod columns;
mod paint;
mod top_down;

use std::fmt::Write;

use serde::Deserialize;

use crate::formats::escape_xml;
use crate::tree::Sentence;

named_enum! {
    #[derive(Default)]
    pub enum View ("view") {
        /// Arcs above the words.
        #[default]
        Arcs = "arcs",
        /// The root at the top.
        Tree = "tree",
    }
}

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields = nullable))]
#[serde(default)]
pub struct Style {
    pub view: View,
    /// One node a chunk.
    pub chunks: bool,
    /// Lemma, morphology and vibhakti under each word.
    pub morphology: bool,
    pub roman: bool,
    /// No colour.
    pub print: bool,
    /// Confusion from which an arc is drawn as doubtful, instead of the model's own flags.
    pub threshold: Option<f32>,
    /// Words whose dependents are folded away.
    pub collapsed: Vec<usize>,
    /// Words whose arcs are highlighted, as differing from another tree's.
    pub marked: Vec<usize>,
    pub pinned: Vec<usize>,
    /// Makes words and arcs buttons that a keyboard can reach.
    pub interactive: bool,
}

const FONTS: &str = "'Noto Sans Devanagari', 'Noto Sans Telugu', 'Noto Sans Tamil', 'Noto Naskh Arabic', 'Nirmala UI', 'Kohinoor Devanagari', Mangal, sans-serif";

/// The sentences, one under another.
pub fn svg(sentences: &[Sentence], style: &Style) -> String {
    let (mut body, mut width, mut height) = (String::new(), 0.0_f32, 0.0);
    for sentence in sentences {
        let columns = columns::Columns::new(sentence, style);
        let mut canvas = paint::Canvas::new(&columns, style);
        let own_height = match style.view {
            View::Arcs => arcs::draw(&columns, &mut canvas),
            View::Tree => top_down::draw(&columns, &mut canvas),
        };
        let _ = write!(body, r#"<g transform="translate(0 {height})">{}</g>"#, canvas.finish());
        (width, height) = (width.max(columns.width.ceil()), height + own_height.ceil());
    }
    let title = escape_xml(&sentences.first().map(Sentence::text).unwrap_or_default());
    let role = if style.interactive { "group" } else { "img" };
    format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" class="karaka" role="{role}" aria-label="{title}" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="{FONTS}" text-anchor="middle" direction="ltr"><rect class="paper" width="100%" height="100%" fill="#fff"/>{body}</svg>
"##
    )
}
