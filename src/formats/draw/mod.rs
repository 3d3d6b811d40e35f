//! Trees as standalone SVG, for the command line and the element. The page draws its own, since it can measure text.
//!
//! Colours are presentation attributes, so the file stands alone and a stylesheet can still restyle it by class.

mod arcs;
mod columns;
mod paint;
mod top_down;

use std::fmt::Write;

pub use arcs::storeys;
pub use columns::text_width;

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

const FONTS: &str = "'Noto Sans Devanagari', 'Noto Sans Telugu', 'Noto Sans Tamil', 'Noto Naskh Arabic', 'Nirmala UI', 'Kohinoor Devanagari', Mangal, sans-serif";

/// The sentences, one under another.
pub fn svg(sentences: &[Sentence], view: View) -> String {
    let mut body = String::new();
    let mut width = 0.0_f32;
    let mut height = 0.0;
    for sentence in sentences {
        let columns = columns::Columns::new(sentence, view);
        let mut canvas = paint::Canvas::new(&columns);
        let own_height = match view {
            View::Arcs => arcs::draw(&columns, &mut canvas),
            View::Tree => top_down::draw(&columns, &mut canvas),
        };
        let _ = write!(body, r#"<g transform="translate(0 {height})">{}</g>"#, canvas.finish());
        width = width.max(columns.width.ceil());
        height += own_height.ceil();
    }
    let title = escape_xml(&sentences.first().map(Sentence::text).unwrap_or_default());
    format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" class="karaka" role="img" aria-label="{title}" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="{FONTS}" text-anchor="middle" direction="ltr"><rect class="paper" width="100%" height="100%" fill="#fff"/>{body}</svg>
"##
    )
}
