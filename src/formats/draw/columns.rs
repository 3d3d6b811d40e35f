//! What is drawn for each word, and where it stands along the line.

use unicode_normalization::char::is_combining_mark;

use super::Style;
use crate::text::Script;
use crate::text::normalize::is_invisible;
use crate::text::roman::romanise;
use crate::tree::chunks::{chunk_heads, vibhakti};
use crate::tree::pairs::pairs;
use crate::tree::{Sentence, shape};

pub const WORD_SIZE: f32 = 21.0;
pub const NOTE_SIZE: f32 = 12.0;
pub const NOTE_LEADING: f32 = 17.0;
pub const MARGIN: f32 = 14.0;
/// The distance between two arcs' feet on one word.
pub const PORT: f32 = 7.0;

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
    /// At least half the threshold.
    Some,
    Flagged,
}

pub struct Column {
    /// The token's number in the sentence.
    pub id: usize,
    pub word: String,
    /// Lines under the word, each with its CSS class.
    pub notes: Vec<(&'static str, String)>,
    /// The head's place among the columns, counted from 1.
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
    pub right_to_left: bool,
}

fn notes(sentence: &Sentence, id: usize, word: &str, style: &Style) -> Vec<(&'static str, String)> {
    let token = sentence.token(id);
    let tag = if style.chunks && !token.chunk().is_empty() { token.chunk() } else { token.shown_pos() };
    let mut notes = vec![("tag", tag.to_owned())];
    if style.roman {
        notes.insert(0, ("roman", word.split(' ').map(romanise).collect::<Vec<_>>().join(" ")));
    }
    if style.morphology {
        let values = pairs(&token.feats).filter(|(name, value)| !matches!(*name, "vib" | "tam") && *value != "any");
        let marker = Some(vibhakti(token.feat("vib"))).filter(|&marker| marker != "0" && token.is_chunk_head());
        let values: Vec<_> = values.map(|pair| pair.1).collect();
        notes.extend([
            ("lemma", token.lemma.clone()),
            ("feats", values.join(" ")),
            ("vibhakti", marker.unwrap_or("").replace('_', " ")),
        ]);
    }
    notes.extend(Some(("supertag", token.supertag.as_str().to_owned())).filter(|note| !note.1.is_empty()));
    notes
}

fn column(sentence: &Sentence, id: usize, word: String, style: &Style) -> Column {
    let (token, notes) = (sentence.token(id), notes(sentence, id, &word, style));
    let (joint, flagged) =
        token.confusion.as_ref().map_or((0.0, false), |confusion| (confusion.joint, confusion.flagged));
    let doubt = match style.threshold {
        _ if style.pinned.contains(&id) || token.confusion.is_none() => Doubt::Low,
        threshold if threshold.map_or(flagged, |threshold| joint >= threshold) => Doubt::Flagged,
        threshold if joint >= threshold.unwrap_or(0.3) / 2.0 => Doubt::Some,
        _ => Doubt::Low,
    };
    let label =
        if doubt == Doubt::Flagged { format!("{} {:.0}%?", token.label, 100.0 * joint) } else { token.label.clone() };
    let width =
        notes.iter().map(|note| text_width(&note.1, NOTE_SIZE)).fold(text_width(&word, WORD_SIZE), f32::max).max(22.0)
            + 12.0;
    Column { id, word, notes, head: None, label, doubt, crossing: false, ghost: token.is_null, x: 0.0, width }
}

impl Columns {
    pub fn new(sentence: &Sentence, style: &Style) -> Self {
        let heads = sentence.heads();
        let folded = |id: usize| shape::ancestors(&heads, id).any(|up| style.collapsed.contains(&up));
        let owners = chunk_heads(&heads, |id| !folded(id) && (!style.chunks || sentence.token(id).is_chunk_head()));
        let shown: Vec<_> = sentence.ids().filter(|&id| owners[id] == id).collect();
        let place = |id: usize| shown.iter().position(|&other| other == owners[id]).map_or(0, |index| index + 1);
        let mut list = Vec::new();
        for &id in &shown {
            let (hidden, words): (Vec<_>, Vec<_>) =
                sentence.ids().filter(|&other| owners[other] == id).partition(|&other| folded(other));
            let mut words: Vec<_> = words.into_iter().map(|other| sentence.token(other).form.clone()).collect();
            words.extend((!hidden.is_empty()).then(|| format!("(+{})", hidden.len())));
            list.push(Column {
                head: sentence.token(id).head.map(place),
                ..column(sentence, id, words.join(" "), style)
            });
        }
        let right_to_left =
            Script::of_most(sentence.tokens.iter().flat_map(|token| token.form.chars())) == Script::Arabic;
        let mut columns = Self { list, width: 0.0, right_to_left };
        let heads = columns.heads();
        (1..)
            .zip(&mut columns.list)
            .for_each(|(node, column)| column.crossing = !shape::is_projective_arc(&heads, node));
        columns.space(style);
        columns
    }

    /// One head a place, the root included.
    pub fn heads(&self) -> Vec<usize> {
        std::iter::once(0).chain(self.list.iter().map(|column| column.head.unwrap_or(0))).collect()
    }

    /// Sets the columns far enough apart for their texts and for the labels that stand beside them.
    fn space(&mut self, style: &Style) {
        let heads = self.heads();
        let feet = |node: usize| PORT * (heads[1..].iter().filter(|&&head| head == node).count() as f32 + 1.0) / 2.0;
        let (mut x, mut before) = (MARGIN, None::<(f32, f32)>);
        for (node, column) in (1..).zip(&mut self.list) {
            let on_top = style.view == super::View::Tree || column.head == Some(0);
            let half = column.width.max(if on_top { column.label_width() } else { 0.0 }).max(2.0 * feet(node)) / 2.0;
            // An arc's label stands in the gap beside its dependent, on the side of its head.
            let label = |towards: bool| {
                if !on_top && towards && column.head.is_some() { column.label_width() + 6.0 } else { 0.0 }
            };
            let gap = if column.head == Some(node - 1) { 4.0 } else { 22.0 };
            x += before.map_or(half, |(room, labelled)| {
                (room + half + if style.chunks { 4.0 } else { gap })
                    .max(labelled.max(label(heads[node] < node)) + feet(node - 1) + feet(node))
            });
            (column.x, before) = (x, Some((half, label(heads[node] > node))));
        }
        self.width = x + before.map_or(0.0, |(half, _)| half) + MARGIN;
        self.list.iter_mut().filter(|_| self.right_to_left).for_each(|column| column.x = self.width - column.x);
    }

    /// The height of a word with its notes.
    pub fn block_height(&self) -> f32 {
        38.0 + NOTE_LEADING * self.list.iter().map(|column| column.notes.len()).max().unwrap_or(0) as f32
    }
}
