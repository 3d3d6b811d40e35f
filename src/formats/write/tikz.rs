//! Trees for LaTeX's tikz-dependency package.

use std::fmt::Write;

use crate::tree::{Sentence, Token};

pub const HEADER: &str = "% Needs \\usepackage{tikz-dependency}, XeLaTeX or LuaLaTeX, and a font for the script.\n";

/// Text that TeX will print and not run. `\&` separates columns here, so an ampersand is spelt by number.
fn escape(text: &str) -> String {
    let spell = |c: char| match c {
        '#' | '$' | '%' | '_' | '{' | '}' => format!("\\{c}"),
        '\\' | '&' | '^' | '~' | '<' | '>' | '|' | '[' | ']' | '"' => format!("{{\\char{}}}", u32::from(c)),
        _ if c.is_control() => " ".to_owned(),
        _ => c.to_string(),
    };
    text.chars().map(spell).collect()
}

fn write_row<'a>(out: &mut String, cells: impl Iterator<Item = &'a str>) {
    let cells: Vec<_> = cells.map(escape).collect();
    let _ = writeln!(out, r"    {} \\", cells.join(r" \& "));
}

fn write_arc(out: &mut String, id: usize, token: &Token) {
    let Some(head) = token.head else { return };
    let is_flagged = token.confusion.as_ref().is_some_and(|confusion| confusion.flagged);
    let style = if is_flagged { "[edge style={dashed}]" } else { "" };
    let label = escape(&token.label);
    if head == 0 {
        let _ = writeln!(out, r"  \deproot{style}{{{id}}}{{{label}}}");
    } else {
        let _ = writeln!(out, r"  \depedge{style}{{{head}}}{{{id}}}{{{label}}}");
    }
}

pub fn write(out: &mut String, sentence: &Sentence) {
    out.push_str("\\begin{dependency}\n");
    out.push_str("  \\begin{deptext}[column sep=1.2em]\n");
    write_row(out, sentence.tokens.iter().map(|token| token.form.as_str()));
    write_row(out, sentence.tokens.iter().map(Token::shown_pos));
    out.push_str("  \\end{deptext}\n");
    for (id, token) in sentence.ids().zip(&sentence.tokens) {
        write_arc(out, id, token);
    }
    out.push_str("\\end{dependency}\n\n");
}
