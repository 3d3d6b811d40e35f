//! The SVG elements of words and arcs.

use std::fmt::Write;

use super::Style;
use super::columns::{Column, Columns, Doubt, NOTE_LEADING, NOTE_SIZE, WORD_SIZE};
use crate::formats::escape_xml;

pub struct Canvas<'a> {
    style: &'a Style,
    block_height: f32,
    /// Lines lie under every label, so they are kept apart.
    lines: String,
    labels: String,
    words: String,
}

impl<'a> Canvas<'a> {
    pub fn new(columns: &Columns, style: &'a Style) -> Self {
        Self {
            style,
            block_height: columns.block_height(),
            lines: String::new(),
            labels: String::new(),
            words: String::new(),
        }
    }

    fn button(&self, name: &str) -> String {
        if self.style.interactive {
            format!(r#" role="button" tabindex="-1" aria-label="{}""#, escape_xml(name))
        } else {
            String::new()
        }
    }

    /// A word and its notes, hanging from `top`.
    pub fn word(&mut self, column: &Column, top: f32) {
        let (x, id, height, button) =
            (column.x, column.id, self.block_height - 4.0, self.button(&format!("{}: {}", column.word, column.label)));
        let (class, ink, outline) = if column.ghost {
            (" ghost", "#6b6b76", r##" stroke="#6b6b76" stroke-dasharray="3 3""##)
        } else {
            ("", "#1d1b2a", "")
        };
        let out = &mut self.words;
        let _ = write!(
            out,
            r#"<g class="word{class}" data-id="{id}"{button}><rect x="{:.1}" y="{top}" width="{:.1}" height="{height}" rx="7" fill="none"{outline}/>"#,
            x - column.width / 2.0,
            column.width
        );
        let _ = write!(
            out,
            r#"<text class="form" x="{x:.1}" y="{}" font-size="{WORD_SIZE}" fill="{ink}">{}</text>"#,
            top + 24.0,
            escape_xml(&column.word)
        );
        for (line, (class, text)) in column.notes.iter().enumerate().filter(|(_, note)| !note.1.is_empty()) {
            let y = top + 45.0 + NOTE_LEADING * line as f32;
            let _ = write!(
                out,
                r##"<text class="note {class}" x="{x:.1}" y="{y}" font-size="{NOTE_SIZE}" fill="#5c5a68">{}</text>"##,
                escape_xml(text)
            );
        }
        out.push_str("</g>");
    }

    /// The arc into a word: its `path`, an arrowhead whose point is at `tip`, and a label centred at `(x, y)`.
    pub fn arc(&mut self, column: &Column, path: &str, tip: Option<(f32, f32)>, (x, y): (f32, f32)) {
        let (style, id, width, size) = (self.style, column.id, column.label_width(), column.label_size());
        let (level, colour, dashes) = match column.doubt {
            Doubt::Low => ("sure", "#2b4c8c", "none"),
            Doubt::Some => ("unsure", "#8a5a00", "7 3"),
            Doubt::Flagged => ("doubtful", "#b3261e", "2.5 3"),
        };
        let (colour, pinned, marked) =
            (if style.print { "#000" } else { colour }, style.pinned.contains(&id), style.marked.contains(&id));
        let states = [(pinned, " pinned"), (marked, " marked"), (column.crossing, " crossing")]
            .map(|(is, class)| if is { class } else { "" })
            .concat();
        let open = format!(r#"<g class="arc {level}{states}" data-id="{id}" color="{colour}""#);
        let _ = write!(self.lines, "{open}>");
        if marked || column.crossing {
            let glow = if style.print {
                "#ddd"
            } else if marked {
                "#ffe08a"
            } else {
                "#dccdf5"
            };
            let _ =
                write!(self.lines, r#"<path class="glow" d="{path}" fill="none" stroke="{glow}" stroke-width="7"/>"#);
        }
        if style.interactive {
            let _ = write!(
                self.lines,
                r#"<path class="reach" d="{path}" fill="none" stroke="transparent" stroke-width="12"/>"#
            );
        }
        let weight = if pinned { 2.8 } else { 1.6 };
        let _ = write!(
            self.lines,
            r#"<path class="line" d="{path}" fill="none" stroke="currentColor" stroke-width="{weight}" stroke-dasharray="{dashes}"/>"#
        );
        self.lines.extend(tip.map(|(x, y)| format!(r#"<path d="M{x:.1} {y:.1}l-4 -8h8z" fill="currentColor"/>"#)));
        self.lines.push_str("</g>");
        if !column.label.is_empty() {
            let _ = write!(
                self.labels,
                r##"{open}><rect class="pill" x="{:.1}" y="{:.1}" width="{width:.1}" height="{}" rx="{}" fill="#fff" stroke="currentColor" stroke-width="{}"/>"##,
                x - width / 2.0,
                y - size / 2.0 - 3.5,
                size + 7.0,
                size / 2.0 + 3.5,
                weight - 0.8
            );
            let _ = write!(
                self.labels,
                r#"<text class="label" x="{x:.1}" y="{:.1}" font-size="{size}" fill="currentColor">{}</text></g>"#,
                y + size / 3.0,
                escape_xml(&column.label)
            );
        }
    }

    pub fn finish(self) -> String {
        self.lines + &self.labels + &self.words
    }
}
