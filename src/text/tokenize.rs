//! Splitting one line into tokens. Each step takes a prefix of the remaining text, so tokens spell the input.

use std::ops::Range;

use unicode_normalization::char::is_combining_mark;
use unicode_segmentation::UnicodeSegmentation;

use super::abbreviations::{is_abbreviation, is_also_a_word, takes_visarga};
use super::normalize::{VIRAMA, is_danda, is_invisible, is_quote};
use super::script::is_devanagari_letter;

/// The longest e-mail address or dotted abbreviation that is looked for, in bytes.
const LOOKAHEAD: usize = 254;

/// Whether the character is never part of a token's edge.
pub fn is_blank(c: char) -> bool {
    c.is_whitespace() || c.is_control() || is_invisible(c) || c == '\u{2800}'
}

fn is_letter(c: char) -> bool {
    // The range is tested first because the Unicode tables are slow.
    is_devanagari_letter(c) || (c.is_alphanumeric() || is_combining_mark(c) || c == '॰') && !is_danda(c) && !is_blank(c)
}

fn run(text: &str, test: impl Fn(char) -> bool) -> usize {
    text.find(|c| !test(c)).unwrap_or(text.len())
}

/// The byte ranges of the tokens of `line`.
pub fn tokens(line: &str) -> Vec<Range<usize>> {
    let uses_danda = line.contains(is_danda);
    let (mut tokens, mut start): (Vec<Range<usize>>, _) = (Vec::new(), run(line, is_blank));
    while let Some(first) = line[start..].chars().next() {
        let rest = &line[start..];
        let length = if is_letter(first) {
            let previous = tokens.last().map(|token| &line[token.clone()]);
            address(rest).unwrap_or_else(|| dotted(rest, previous, uses_danda))
        } else {
            symbol(rest, first)
        };
        tokens.push(start..start + length);
        start += length + run(&rest[length..], is_blank);
    }
    tokens
}

/// A URL or an e-mail address, without the punctuation that follows it.
fn address(text: &str) -> Option<usize> {
    let starts = |prefix: &str| text.get(..prefix.len()).is_some_and(|start| start.eq_ignore_ascii_case(prefix));
    let length = if ["http://", "https://", "www."].into_iter().any(starts) {
        run(text, |c| !is_blank(c) && !is_quote(c) && !"।॥<>".contains(c))
    } else {
        let length =
            text.bytes().take(LOOKAHEAD).take_while(|b| b.is_ascii_alphanumeric() || b"._%+-@".contains(b)).count();
        text[..length].split_once('@').filter(|(_, host)| host.trim_end_matches('.').contains('.')).map(|_| length)?
    };
    let closes = text[..length].contains('(');
    Some(text[..length].trim_end_matches(|c| ".,;:!?|]".contains(c) || (c == ')' && !closes)).len())
}

/// A date such as 15-08-1947. Other hyphens are tokens.
fn hyphenated_date(text: &str) -> Option<usize> {
    let mut end = 0;
    for (part, most) in [4, 2, 4].into_iter().enumerate() {
        let rest = if part == 0 { text } else { text[end..].strip_prefix('-')? };
        let digits = &rest[..run(rest, char::is_numeric)];
        (1..=most).contains(&digits.chars().count()).then_some(())?;
        end = text.len() - rest.len() + digits.len();
    }
    Some(end)
}

/// A word or number, with the punctuation that can stand inside one.
fn word(text: &str) -> usize {
    if let Some(length) = hyphenated_date(text) {
        return length;
    }
    let (mut end, mut last) = (0, ' ');
    let mut chars = text.char_indices().peekable();
    while let Some((at, c)) = chars.next() {
        let next = chars.peek().map_or(' ', |&(_, next)| next);
        // A Latin l or I stuck to the end of a Hindi word was typed for a danda.
        if matches!(c, 'l' | 'I') && is_devanagari_letter(last) && !next.is_ascii_alphanumeric() {
            break;
        }
        let inside = match c {
            '\u{200c}' | '\u{200d}' => true,
            '\u{200b}' if last != VIRAMA && !is_combining_mark(next) => break,
            _ if is_invisible(c) => continue,
            '.' | ',' | ':' | '/' if last.is_numeric() && next.is_numeric() => true,
            '.' => last.is_ascii_alphabetic() && next.is_ascii_lowercase(),
            '\'' | '’' => last.is_ascii_alphabetic() && next.is_ascii_alphabetic(),
            '_' => is_letter(next),
            ':' => takes_visarga(&text[..at]),
            _ => is_letter(c),
        };
        if !inside {
            break;
        }
        (end, last) = (at + c.len_utf8(), c);
    }
    end
}

/// The length of an abbreviation and its dot at the start of `text`.
fn abbreviation(text: &str) -> Option<usize> {
    let length = text.char_indices().take(10).find(|&(_, c)| !is_letter(c) && !is_invisible(c))?.0;
    (text[length..].starts_with('.') && !text[length..].starts_with("..") && is_abbreviation(&text[..length]))
        .then_some(length + 1)
}

/// A word, with its dots if it is an abbreviation or a chain of initials such as "बी.ए."
fn dotted(text: &str, previous: Option<&str>, uses_danda: bool) -> usize {
    let plain = word(text);
    let Some(first) = abbreviation(text) else { return plain };
    let mut end = first;
    while let Some(more) = abbreviation(&text[end..]).filter(|_| end < LOOKAHEAD) {
        end += more;
    }
    if end > first {
        let tail = text[end..].chars().take_while(|&c| is_letter(c)).take(10).map(char::len_utf8).sum::<usize>();
        return if is_abbreviation(&text[end..end + tail]) { end + tail } else { end };
    }
    let rest = text[end..].trim_start_matches(is_blank);
    let among_initials = previous.is_none_or(|word| word.ends_with('.')) || abbreviation(rest).is_some();
    let ends_sentence = is_also_a_word(&text[..first - 1]) && (rest.is_empty() || !(uses_danda || among_initials));
    if ends_sentence { plain } else { end.max(plain) }
}

/// A run of stops or dashes, or else one grapheme, which keeps a joined emoji whole.
fn symbol(text: &str, first: char) -> usize {
    match first {
        '.' | '-' => run(text, |c| c == first),
        '?' | '!' => run(text, |c| c == '?' || c == '!'),
        _ if is_danda(first) => run(text, is_danda),
        _ if first.is_ascii() || is_quote(first) => first.len_utf8(),
        _ => {
            let grapheme = text.graphemes(true).next().unwrap_or(text);
            run(grapheme, |c| !c.is_whitespace() && !c.is_control())
        }
    }
}
