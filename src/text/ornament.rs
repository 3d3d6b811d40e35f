//! Symbols that decorate a sentence and are no part of its grammar: bullets, emoji, Markdown's marks.

use super::lists::Words;

pub const EMOTICONS: Words = Words::named(include_str!("../../data/hindi/item-markers.tsv"), "emoticons");

pub fn is_emoji(c: char) -> bool {
    matches!(c, '\u{2600}'..='\u{27bf}' | '\u{2b00}'..='\u{2bff}' | '\u{1f000}'..='\u{1faff}')
}

pub fn is_ornament(c: char) -> bool {
    let is_markup = matches!(c, '*' | '#' | '~' | '^' | '[' | ']' | '{' | '}');
    let is_sign = matches!(c, '$' | '£' | '©' | '®' | '·' | '†'..='‣' | '⁃' | '※' | '₠'..='⃏' | '™' | '〈'..='】');
    let is_arrow_or_shape = matches!(c, '←'..='⇿' | '⌀'..='⏿' | '─'..='◿') && c != '│';
    // Word draws its bullets from symbol fonts, which paste as these private characters.
    let is_from_symbol_font = ('\u{f000}'..='\u{f0ff}').contains(&c);
    is_markup || is_sign || is_arrow_or_shape || is_from_symbol_font || is_emoji(c)
}

pub fn is_ornament_token(form: &str) -> bool {
    form.starts_with(is_ornament) || (form.starts_with([':', ';', '<']) && EMOTICONS.contains(form))
}
