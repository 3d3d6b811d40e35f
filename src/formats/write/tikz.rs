//! Trees for LaTeX's tikz-dependency package.

use std::fmt::Write;

use crate::tree::Sentence;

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

pub fn write(out: &mut String, sentence: &Sentence) {
    let row = |cells: Vec<String>| cells.join(" \\& ");
    let forms = row(sentence.tokens.iter().map(|token| escape(&token.form)).collect());
    let tags = row(sentence.tokens.iter().map(|token| escape(token.shown_pos())).collect());
    let _ = writeln!(
        out,
        "\\begin{{dependency}}\n  \\begin{{deptext}}[column sep=1.2em]\n    {forms} \\\\\n    {tags} \\\\\n  \\end{{deptext}}"
    );
    for (id, token) in sentence.ids().zip(&sentence.tokens) {
        let style = if token.confusion.as_ref().is_some_and(|confusion| confusion.flagged) {
            "[edge style={dashed}]"
        } else {
            ""
        };
        let _ = match token.head {
            Some(0) => writeln!(out, "  \\deproot{style}{{{id}}}{{{}}}", escape(&token.label)),
            Some(head) => writeln!(out, "  \\depedge{style}{{{head}}}{{{id}}}{{{}}}", escape(&token.label)),
            None => Ok(()),
        };
    }
    out.push_str("\\end{dependency}\n\n");
}
