//! Trees as a LaTeX document, drawn by the tikz-dependency package.

use std::fmt::Write;

use crate::formats::draw::{storeys, text_width};
use crate::text::Script;
use crate::text::normalize::is_invisible;
use crate::tree::{Sentence, Token, shape};

pub const PREAMBLE: &str = include_str!("preamble.tex");
pub const ENDING: &str = "\\karakaend\n";

// All in points.
const WORD_SIZE: f32 = 10.0;
const LABEL_SIZE: f32 = 7.5;
const WORD_GAP: f32 = 10.0;
/// What an arc's slants and its label's frame add to the label's text.
const LABEL_ROOM: f32 = 22.0;
const STOREY: usize = 16;
/// The root's height is measured from the middle of its word, and an arc's from the top.
const ROOT_RISE: usize = 24;

/// Text that TeX will print and not run. `\&` separates columns here, so an ampersand is spelt by number.
fn escape(c: char) -> String {
    match c {
        '#' | '$' | '%' | '_' | '{' | '}' => format!("\\{c}"),
        '\\' | '&' | '^' | '~' | '<' | '>' | '|' | '[' | ']' | '"' => format!("{{\\char{}}}", u32::from(c)),
        _ if c.is_control() => " ".to_owned(),
        _ => c.to_string(),
    }
}

/// fontspec's name for the script of a character that TeX's own fonts lack.
fn script_name(c: char) -> Option<&'static str> {
    match Script::of_block(c) {
        Script::Devanagari => Some("Devanagari"),
        _ if c == '₹' => Some("Devanagari"),
        Script::Telugu => Some("Telugu"),
        Script::Tamil => Some("Tamil"),
        Script::Arabic => Some("Arabic"),
        _ => None,
    }
}

fn typeset(text: &str) -> String {
    let mut out = String::new();
    let mut open = None;
    for c in text.chars() {
        // A joiner shapes the letters round it, so it stays in their font.
        let script = if is_invisible(c) { open } else { script_name(c) };
        if script != open {
            out.extend(open.map(|_| '}'));
            out.extend(script.map(|name| format!("\\karakascript{{{name}}}{{")));
            open = script;
        }
        out.push_str(&escape(c));
    }
    out.extend(open.map(|_| '}'));
    out
}

/// The distance from the middle of each word to that of the next. Every arc is wider than its label.
fn gaps(sentence: &Sentence, heads: &[usize]) -> Vec<f32> {
    let width = |token: &Token| text_width(&token.form, WORD_SIZE).max(text_width(token.shown_pos(), WORD_SIZE));
    let gap = |pair: &[Token]| (width(&pair[0]) + width(&pair[1])) / 2.0 + WORD_GAP;
    let mut gaps: Vec<_> = sentence.tokens.windows(2).map(gap).collect();
    let mut shortest_first: Vec<_> = sentence.ids().filter(|&id| heads[id] != 0).collect();
    shortest_first.sort_by_key(|&id| id.abs_diff(heads[id]));
    for id in shortest_first {
        let (left, right) = shape::span(heads, id);
        let under = &mut gaps[left - 1..right - 1];
        let lacking = text_width(&sentence.token(id).label, LABEL_SIZE) + LABEL_ROOM - under.iter().sum::<f32>();
        let share = lacking.max(0.0) / under.len() as f32;
        for gap in under {
            *gap += share;
        }
    }
    gaps
}

fn write_words(out: &mut String, sentence: &Sentence, heads: &[usize]) {
    out.push_str("  \\begin{deptext}[row sep=2pt]\n    ");
    let mut gaps = gaps(sentence, heads).into_iter();
    for token in &sentence.tokens {
        out.push_str(&typeset(&token.form));
        out.extend(gaps.next().map(|gap| format!(" \\&[{gap:.0}pt,between origins] ")));
    }
    let tags: Vec<_> = sentence.tokens.iter().map(|token| typeset(token.shown_pos())).collect();
    let _ = writeln!(out, " \\\\\n    {} \\\\\n  \\end{{deptext}}", tags.join(r" \& "));
}

fn write_arc(out: &mut String, id: usize, token: &Token, height: usize) {
    let Some(head) = token.head else { return };
    let is_flagged = token.confusion.as_ref().is_some_and(|confusion| confusion.flagged);
    let style = if is_flagged { "[edge style={dashed}]" } else { "" };
    let label = typeset(&token.label);
    let _ = write!(out, r"  \depkeys{{edge height={height}pt}}");
    if head == 0 {
        let _ = writeln!(out, r"\deproot{style}{{{id}}}{{{label}}}");
    } else {
        let _ = writeln!(out, r"\depedge{style}{{{head}}}{{{id}}}{{{label}}}");
    }
}

pub fn write(out: &mut String, sentence: &Sentence) {
    let heads = sentence.heads();
    let storeys = storeys(&heads);
    let root_height = STOREY * storeys.iter().max().unwrap_or(&0) + ROOT_RISE;
    // The package's own label frames are too low for vowel signs.
    out.push_str("\\begin{dependency}[label style={text height=2ex,text depth=.6ex},edge vertical padding=3pt]\n");
    write_words(out, sentence, &heads);
    for (id, token) in sentence.ids().zip(&sentence.tokens) {
        write_arc(out, id, token, if heads[id] == 0 { root_height } else { STOREY * storeys[id] });
    }
    out.push_str("\\end{dependency}\n\n");
}
