//! The SVG elements of words and arcs.

use std::fmt::Write;

use super::columns::{Column, Columns, Doubt, NOTE_LEADING, NOTE_SIZE, WORD_SIZE};
use crate::formats::escape_xml;

const LINE_WIDTH: f32 = 1.6;

#[derive(Default)]
pub struct Canvas {
    block_height: f32,
    /// Lines lie under every label, so they are kept apart.
    lines: String,
    labels: String,
    words: String,
}

impl Canvas {
    pub fn new(columns: &Columns) -> Self {
        Self { block_height: columns.block_height(), ..Self::default() }
    }

    /// A word and its notes, hanging from `top`.
    pub fn word(&mut self, column: &Column, top: f32) {
        let Column { x, id, width, .. } = column;
        let left = x - width / 2.0;
        let height = self.block_height - 4.0;
        let (class, ink, outline) = if column.ghost {
            (" ghost", "#6b6b76", r##" stroke="#6b6b76" stroke-dasharray="3 3""##)
        } else {
            ("", "#1d1b2a", "")
        };
        let out = &mut self.words;
        let _ = write!(
            out,
            r#"<g class="word{class}" data-id="{id}"><rect x="{left:.1}" y="{top}" width="{width:.1}" height="{height}" rx="7" fill="none"{outline}/>"#
        );
        let _ = write!(
            out,
            r#"<text class="form" x="{x:.1}" y="{}" font-size="{WORD_SIZE}" fill="{ink}">{}</text>"#,
            top + 24.0,
            escape_xml(&column.word)
        );
        for (line, (class, text)) in column.notes.iter().enumerate().filter(|(_, (_, text))| !text.is_empty()) {
            let y = top + 45.0 + NOTE_LEADING * line as f32;
            let _ = write!(
                out,
                r##"<text class="note {class}" x="{x:.1}" y="{y}" font-size="{NOTE_SIZE}" fill="#5c5a68">{}</text>"##,
                escape_xml(text)
            );
        }
        out.push_str("</g>");
    }

    /// The arc into a word: its `path`, an arrowhead whose point is at `tip`, and a label centred at `centre`.
    pub fn arc(&mut self, column: &Column, path: &str, tip: Option<(f32, f32)>, centre: (f32, f32)) {
        let (level, colour, dashes) = match column.doubt {
            Doubt::Low => ("sure", "#2b4c8c", "none"),
            Doubt::Some => ("unsure", "#8a5a00", "7 3"),
            Doubt::Flagged => ("doubtful", "#b3261e", "2.5 3"),
        };
        let crossing = if column.crossing { " crossing" } else { "" };
        let open = format!(r#"<g class="arc {level}{crossing}" data-id="{}" color="{colour}">"#, column.id);
        let out = &mut self.lines;
        out.push_str(&open);
        if column.crossing {
            let _ = write!(out, r##"<path class="glow" d="{path}" fill="none" stroke="#dccdf5" stroke-width="7"/>"##);
        }
        let _ = write!(
            out,
            r#"<path class="line" d="{path}" fill="none" stroke="currentColor" stroke-width="{LINE_WIDTH}" stroke-dasharray="{dashes}"/>"#
        );
        if let Some((x, y)) = tip {
            let _ = write!(out, r#"<path d="M{x:.1} {y:.1}l-4 -8h8z" fill="currentColor"/>"#);
        }
        out.push_str("</g>");
        if !column.label.is_empty() {
            self.labels.push_str(&open);
            self.label(column, centre);
            self.labels.push_str("</g>");
        }
    }

    fn label(&mut self, column: &Column, (x, y): (f32, f32)) {
        let width = column.label_width();
        let size = column.label_size();
        let _ = write!(
            self.labels,
            r##"<rect class="pill" x="{:.1}" y="{:.1}" width="{width:.1}" height="{}" rx="{}" fill="#fff" stroke="currentColor" stroke-width="{}"/>"##,
            x - width / 2.0,
            y - size / 2.0 - 3.5,
            size + 7.0,
            size / 2.0 + 3.5,
            LINE_WIDTH / 2.0
        );
        let _ = write!(
            self.labels,
            r#"<text class="label" x="{x:.1}" y="{:.1}" font-size="{size}" fill="currentColor">{}</text>"#,
            y + size / 3.0,
            escape_xml(&column.label)
        );
    }

    pub fn finish(self) -> String {
        self.lines + &self.labels + &self.words
    }
}
