//! Splitting one line into tokens. Each step takes a prefix of the remaining text, so tokens spell the input.

use std::ops::Range;

use unicode_normalization::char::is_combining_mark;
use unicode_segmentation::UnicodeSegmentation;

use super::abbreviations::{is_abbreviation, is_also_a_word, takes_visarga};
use super::item_marker::{self, HEADING_MARKS};
use super::normalize::{VIRAMA, is_danda, is_invisible, is_quote, is_stop};
use super::ornament::EMOTICONS;
use super::script::is_devanagari_letter;

/// The longest e-mail address or dotted abbreviation that is looked for, in bytes.
const LOOKAHEAD: usize = 254;
/// How many characters are looked at for one part of an abbreviation.
const ABBREVIATION_REACH: usize = 10;
/// The most digits in each part of a date, whose year may come first or last.
const DATE_DIGITS: [usize; 3] = [4, 2, 4];

const ZERO_WIDTH_SPACE: char = '\u{200b}';
const NON_JOINER: char = '\u{200c}';
const JOINER: char = '\u{200d}';
const BRAILLE_BLANK: char = '\u{2800}';

/// Whether the character is never part of a token's edge.
pub fn is_blank(c: char) -> bool {
    c.is_whitespace() || c.is_control() || is_invisible(c) || c == BRAILLE_BLANK
}

fn is_letter(c: char) -> bool {
    // The range is tested first because the Unicode tables are slow.
    if is_devanagari_letter(c) {
        return true;
    }
    (c.is_alphanumeric() || is_combining_mark(c) || c == '॰') && !is_danda(c) && !is_blank(c)
}

/// The length in bytes of the first characters of `text` that all pass the test.
fn run(text: &str, test: impl Fn(char) -> bool) -> usize {
    text.find(|c| !test(c)).unwrap_or(text.len())
}

/// The first token of an item marker: up to a space, and without the marks that end a heading.
fn marker_part(marker: &str) -> usize {
    let part = &marker[..run(marker, |c| !is_blank(c) || c == '\u{fe0f}')];
    let word = part.trim_end_matches(HEADING_MARKS);
    if word.is_empty() || word.ends_with(char::is_numeric) || part.ends_with('ः') { part.len() } else { word.len() }
}

pub struct Tokens {
    /// In bytes.
    pub spans: Vec<Range<usize>>,
    /// The tokens that begin a list's next item, although no stop has ended the one before.
    pub items: Vec<usize>,
}

pub fn tokens(line: &str) -> Tokens {
    let mut items = Vec::new();
    let uses_danda = line.contains(is_danda);
    let mut tokens: Vec<Range<usize>> = Vec::new();
    let mut start = run(line, is_blank);
    // Whether no word has come since the line's start or its last stop, and the line's last marker.
    let mut is_opening = true;
    let mut marker = 0..0;
    while let Some(first) = line[start..].chars().next() {
        let rest = &line[start..];
        let previous = tokens.last().map(|token| &line[token.clone()]);
        let touches = tokens.last().is_some_and(|token| token.end == start);
        let may_open =
            if is_opening { !(touches && previous.is_some_and(is_stop)) } else { !touches && !marker.is_empty() };
        if may_open
            && start >= marker.end
            && let Some(length) = item_marker::length(rest)
        {
            if !is_opening && item_marker::are_of_one_list(&line[marker.clone()], &rest[..length]) {
                items.push(tokens.len());
                is_opening = true;
            }
            if is_opening {
                marker = start..start + length;
            }
        }
        let length = if start < marker.end {
            marker_part(&line[start..marker.end])
        } else if is_letter(first) {
            is_opening = false;
            address(rest).unwrap_or_else(|| dotted(rest, previous, uses_danda))
        } else {
            let length = symbol(rest, first);
            is_opening |= is_stop(&rest[..length]);
            length
        };
        tokens.push(start..start + length);
        start += length + run(&rest[length..], is_blank);
    }
    Tokens { spans: tokens, items }
}

fn url(text: &str) -> Option<usize> {
    let starts = |prefix: &str| text.get(..prefix.len()).is_some_and(|start| start.eq_ignore_ascii_case(prefix));
    if !["http://", "https://", "www."].into_iter().any(starts) {
        return None;
    }
    Some(run(text, |c| !is_blank(c) && !is_quote(c) && !"।॥<>".contains(c)))
}

fn email(text: &str) -> Option<usize> {
    let is_allowed = |byte: &u8| byte.is_ascii_alphanumeric() || b"._%+-@".contains(byte);
    let length = text.bytes().take(LOOKAHEAD).take_while(is_allowed).count();
    let (_, host) = text[..length].split_once('@')?;
    host.trim_end_matches('.').contains('.').then_some(length)
}

/// A URL or an e-mail address, without the punctuation that follows it.
pub fn address(text: &str) -> Option<usize> {
    let length = url(text).or_else(|| email(text))?;
    let address = &text[..length];
    let opens_bracket = address.contains('(');
    let is_trailing = |c: char| ".,;:!?|]".contains(c) || (c == ')' && !opens_bracket);
    Some(address.trim_end_matches(is_trailing).len())
}

/// A date such as 15-08-1947. Other hyphens are tokens.
fn hyphenated_date(text: &str) -> Option<usize> {
    let mut rest = text;
    for (part, most) in DATE_DIGITS.into_iter().enumerate() {
        if part > 0 {
            rest = rest.strip_prefix('-')?;
        }
        let (digits, after) = rest.split_at(run(rest, char::is_numeric));
        if digits.is_empty() || digits.chars().count() > most {
            return None;
        }
        rest = after;
    }
    Some(text.len() - rest.len())
}

/// A word or number, with the punctuation that can stand inside one.
fn word(text: &str) -> usize {
    if let Some(length) = hyphenated_date(text) {
        return length;
    }
    let mut end = 0;
    let mut last = ' ';
    let mut chars = text.char_indices().peekable();
    while let Some((at, c)) = chars.next() {
        let next = chars.peek().map_or(' ', |&(_, next)| next);
        // A Latin l or I stuck to the end of a Hindi word was typed for a danda.
        if matches!(c, 'l' | 'I') && is_devanagari_letter(last) && !next.is_ascii_alphanumeric() {
            break;
        }
        let inside = match c {
            NON_JOINER | JOINER => true,
            ZERO_WIDTH_SPACE if last != VIRAMA && !is_combining_mark(next) => break,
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
        end = at + c.len_utf8();
        last = c;
    }
    end
}

/// The length of an abbreviation and its dot at the start of `text`.
fn abbreviation(text: &str) -> Option<usize> {
    let (length, _) = text.char_indices().take(ABBREVIATION_REACH).find(|&(_, c)| !is_letter(c) && !is_invisible(c))?;
    let (letters, after) = text.split_at(length);
    let has_one_dot = after.starts_with('.') && !after.starts_with("..");
    (has_one_dot && is_abbreviation(letters)).then_some(length + 1)
}

/// A word, with its dots if it is an abbreviation or a chain of initials such as "बी.ए."
fn dotted(text: &str, previous: Option<&str>, uses_danda: bool) -> usize {
    let plain = word(text);
    let Some(first) = abbreviation(text) else { return plain };
    let mut end = first;
    while end < LOOKAHEAD
        && let Some(more) = abbreviation(&text[end..])
    {
        end += more;
    }
    if end > first {
        // The last initial of a chain may lack its dot.
        let letters = text[end..].chars().take_while(|&c| is_letter(c)).take(ABBREVIATION_REACH);
        let tail: usize = letters.map(char::len_utf8).sum();
        return if is_abbreviation(&text[end..end + tail]) { end + tail } else { end };
    }
    let rest = text[end..].trim_start_matches(is_blank);
    let among_initials = previous.is_none_or(|word| word.ends_with('.')) || abbreviation(rest).is_some();
    let dot_may_be_stop = rest.is_empty() || !(uses_danda || among_initials);
    let ends_sentence = dot_may_be_stop && is_also_a_word(&text[..first - 1]);
    if ends_sentence { plain } else { end.max(plain) }
}

/// A run of one kind of mark, or else one grapheme, which keeps a joined emoji whole.
fn symbol(text: &str, first: char) -> usize {
    let ends_there =
        |emoticon: &&str| text.strip_prefix(*emoticon).is_some_and(|rest| rest.chars().next().is_none_or(is_blank));
    match first {
        ':' | ';' | '<' => EMOTICONS.iter().find(ends_there).map_or(1, str::len),
        '.' | '…' | '-' | '_' | '*' | '#' | '~' => run(text, |c| c == first),
        '?' | '!' => run(text, |c| c == '?' || c == '!'),
        _ if is_danda(first) => run(text, is_danda),
        _ if first.is_ascii() || is_quote(first) => first.len_utf8(),
        _ => {
            let grapheme = text.graphemes(true).next().unwrap_or(text);
            run(grapheme, |c| !c.is_whitespace() && !c.is_control())
        }
    }
}
