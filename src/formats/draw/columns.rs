//! What is drawn for each word, and where it stands along the line.

use unicode_normalization::char::is_combining_mark;

use super::View;
use crate::text::Script;
use crate::text::normalize::is_invisible;
use crate::tree::{Sentence, Token, shape};

pub const WORD_SIZE: f32 = 21.0;
pub const NOTE_SIZE: f32 = 12.0;
pub const NOTE_LEADING: f32 = 17.0;
pub const MARGIN: f32 = 14.0;
/// The distance between two arcs' feet on one word.
pub const PORT: f32 = 7.0;
/// The confusion from which an arc that is not flagged is drawn as less sure.
const UNSURE: f32 = 0.15;

/// An upper estimate of a text's width. There are no font metrics here, and a viewer may use any font.
pub fn text_width(text: &str, size: f32) -> f32 {
    let ems = |c: char| match c {
        _ if is_invisible(c) => 0.0,
        'ा' | 'ि' | 'ी' | 'ो' | 'ौ' | 'ॉ' | 'ः' => 0.29,
        '्' => -0.1,
        'ऀ'..='ॿ' if is_combining_mark(c) => 0.0,
        'आ' | 'ओ' | 'औ' | 'ऑ' => 1.05,
        'अ' | 'क' | 'ख' | 'झ' | 'फ' | 'ऋ' | 'ऊ' | 'ज' | 'ञ' => 0.82,
        'ऀ'..='ॿ' => 0.66,
        '\u{c00}'..='\u{c7f}' if is_combining_mark(c) => 0.4,
        '\u{b80}'..='\u{c7f}' => 0.95,
        '\u{600}'..='\u{6ff}' => 0.62,
        '_' => 0.5,
        'i' | 'j' | 'l' | 't' | 'f' | 'r' | 'I' | '.' | ',' | ':' | ' ' | '\'' | '|' | '!' | '(' | ')' => 0.38,
        'm' | 'w' | 'M' | 'W' | '@' | '%' => 0.98,
        'A'..='Z' => 0.76,
        '\0'..='\u{24f}' | '\u{1e00}'..='\u{1eff}' => 0.61,
        _ => 1.25,
    };
    size * text.chars().map(ems).sum::<f32>().max(0.3)
}

#[derive(Clone, Copy, PartialEq)]
pub enum Doubt {
    Low,

    Some,
    Flagged,
}

pub struct Column {
    /// The token's number in the sentence.
    pub id: usize,
    pub word: String,
    /// Lines under the word, each with its CSS class.
    pub notes: Vec<(&'static str, String)>,

    pub head: Option<usize>,
    pub label: String,
    pub doubt: Doubt,
    pub crossing: bool,
    pub ghost: bool,
    /// The centre, and the width that the texts need.
    pub x: f32,
    pub width: f32,
}

impl Column {
    /// Postpositions and auxiliaries have small labels, which keeps them close to their word.
    pub fn label_size(&self) -> f32 {
        if self.label.starts_with("lwg__") { 10.0 } else { 13.0 }
    }

    pub fn label_width(&self) -> f32 {
        text_width(&self.label, self.label_size()) + 0.9 * self.label_size()
    }
}

pub struct Columns {
    pub list: Vec<Column>,
    pub width: f32,
}

impl Column {
    fn new(token: &Token, id: usize, heads: &[usize]) -> Self {
        let mut notes = vec![("tag", token.shown_pos().to_owned())];
        if !token.supertag.is_empty() {
            notes.push(("supertag", token.supertag.clone()));
        }
        let (doubt, label) = match &token.confusion {
            Some(confusion) if confusion.flagged => {
                (Doubt::Flagged, format!("{} {:.0}%?", token.label, 100.0 * confusion.joint))
            }
            Some(confusion) if confusion.joint >= UNSURE => (Doubt::Some, token.label.clone()),
            _ => (Doubt::Low, token.label.clone()),
        };
        let note_widths = notes.iter().map(|(_, text)| text_width(text, NOTE_SIZE));
        let widest = note_widths.fold(text_width(&token.form, WORD_SIZE), f32::max);
        Self {
            id,
            word: token.form.clone(),
            notes,
            head: token.head,
            label,
            doubt,
            crossing: !shape::is_projective_arc(heads, id),
            ghost: token.is_null,
            x: 0.0,
            width: widest.max(22.0) + 12.0,
        }
    }
}

impl Columns {
    pub fn new(sentence: &Sentence, view: View) -> Self {
        let heads = sentence.heads();
        let list = (1..).zip(&sentence.tokens).map(|(id, token)| Column::new(token, id, &heads)).collect();
        let mut columns = Self { list, width: 0.0 };
        columns.space(view);
        if Script::of_most(sentence.tokens.iter().flat_map(|token| token.form.chars())) == Script::Arabic {
            for column in &mut columns.list {
                column.x = columns.width - column.x;
            }
        }
        columns
    }

    /// One head a place, the root included.
    pub fn heads(&self) -> Vec<usize> {
        std::iter::once(0).chain(self.list.iter().map(|column| column.head.unwrap_or(0))).collect()
    }

    /// Sets the columns far enough apart for their texts and for the labels that stand beside them.
    fn space(&mut self, view: View) {
        let heads = self.heads();
        let feet = |node: usize| PORT * (heads[1..].iter().filter(|&&head| head == node).count() as f32 + 1.0) / 2.0;
        let mut x = MARGIN;
        // Of the column before: half its width, and the room that its label takes to its right.
        let mut earlier_half = 0.0;
        let mut earlier_label = 0.0_f32;
        for (node, column) in (1..).zip(&mut self.list) {
            let is_label_on_top = view == View::Tree || column.head == Some(0);
            let top_width = if is_label_on_top { column.label_width() } else { 0.0 };
            let half = column.width.max(top_width).max(2.0 * feet(node)) / 2.0;
            // Otherwise the label stands in the gap beside its dependent, on the side of its head.
            let side_width = if is_label_on_top || column.head.is_none() { 0.0 } else { column.label_width() + 6.0 };
            if node == 1 {
                x += half;
            } else {
                let gap = if column.head == Some(node - 1) { 4.0 } else { 22.0 };
                let label = earlier_label.max(if heads[node] < node { side_width } else { 0.0 });
                x += (earlier_half + half + gap).max(label + feet(node - 1) + feet(node));
            }
            column.x = x;
            earlier_half = half;
            earlier_label = if heads[node] > node { side_width } else { 0.0 };
        }
        self.width = x + earlier_half + MARGIN;
    }

    /// The height of a word with its notes.
    pub fn block_height(&self) -> f32 {
        38.0 + NOTE_LEADING * self.list.iter().map(|column| column.notes.len()).max().unwrap_or(0) as f32
    }
}
