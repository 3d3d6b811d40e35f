//! The number, letter or heading that opens an item of an exercise: `1.`, `(क)`, `ii)`, `Q.1`, `उत्तर:`.

use super::lists::Words;
use super::normalize::is_danda;
use super::ornament::is_ornament;
use super::script::{is_devanagari_letter, starts_in_devanagari};

const TABLE: &str = include_str!("../../data/hindi/item-markers.tsv");
const NUMBERED: Words = Words::named(TABLE, "numbered");
const NUMBER_WORDS: Words = Words::named(TABLE, "number-words");
const HEADINGS: Words = Words::named(TABLE, "headings");
const SHORT_HEADINGS: Words = Words::named(TABLE, "short-headings");
const LETTERS: Words = Words::named(TABLE, "letters");
const CONTINUING: Words = Words::named(TABLE, "continuing");
const COUNTED: Words = Words::named(TABLE, "counted");
const BULLETS: Words = Words::named(TABLE, "bullets");

/// A longer number is a year or an amount.
const MOST_DIGITS: usize = 3;
const LONGEST_ROMAN_NUMERAL: usize = 5;
/// In characters, of a chat message's time or of its sender.
const LONGEST_STAMP: usize = 40;
/// The characters after a marker among which its sentence must begin.
const REACH: usize = 100;
/// Markers and bullets before one sentence.
const MOST_IN_A_ROW: usize = 6;
/// What ends a heading.
pub const HEADING_MARKS: [char; 5] = [':', 'ः', '-', '–', '—'];

// Each of these takes something from the start of the text, and returns the rest.

fn some_of(text: &str, most: usize, test: impl Fn(char) -> bool) -> Option<&str> {
    let count = text.chars().take(most + 1).take_while(|&c| test(c)).count();
    (1..=most).contains(&count).then(|| text.trim_start_matches(test))
}

/// With its sub-number, if it has one, as in 2.1.
fn number(text: &str) -> Option<&str> {
    let digits = |text| some_of(text, MOST_DIGITS, char::is_numeric);
    let rest = digits(text)?;
    rest.strip_prefix('.').and_then(digits).or(Some(rest))
}

fn words(text: &str, list: Words) -> impl Iterator<Item = &str> {
    list.iter()
        .filter_map(|word| text.split_at_checked(word.len()).filter(|parts| parts.0.eq_ignore_ascii_case(word)))
        .map(|parts| parts.1)
}

fn counter(text: &str) -> Option<&str> {
    let roman = || some_of(text, LONGEST_ROMAN_NUMERAL, |c| "ivxIVX".contains(c));
    let latin = || some_of(text, 1, |c| c.is_ascii_alphabetic());
    number(text).or_else(roman).or_else(latin).or_else(|| words(text, LETTERS).next())
}

fn bracketed(text: &str) -> Option<&str> {
    let inside = text.strip_prefix(['(', '[', '{'])?.trim_start();
    let after = counter(inside).or_else(|| some_of(inside, 1, |c| ('अ'..='ह').contains(&c)))?;
    let rest = after.trim_start_matches([' ', '.']).strip_prefix([')', ']', '}'])?;
    rest.strip_prefix('.').or(Some(rest))
}

/// A number in a circle or on a key.
fn framed(text: &str) -> Option<&str> {
    let key = || number(text)?.trim_start_matches('\u{fe0f}').strip_prefix('\u{20e3}');
    text.strip_prefix(|c| matches!(c, '①'..='⓿' | '❶'..='➓')).or_else(key)
}

fn counted(text: &str) -> Option<&str> {
    let after = counter(text)?;
    let rest = after.strip_prefix(".)").or_else(|| after.strip_prefix(['.', ')']))?;
    // The A. of A. P. J. is an initial.
    let is_initial = after.starts_with('.')
        && !text.starts_with(char::is_numeric)
        && some_of(rest.trim_start(), 1, char::is_alphabetic).is_some_and(|next| next.starts_with('.'));
    (!rest.starts_with(|c: char| c.is_numeric() || c == '.') && !is_initial).then_some(rest)
}

/// A number with a looser mark after it, as in `1 -`. In 5 - 6 लोग it opens a range.
fn loosely_counted(text: &str) -> Option<&str> {
    let rest = number(text)?.trim_start().strip_prefix(|c| "-–—:.)".contains(c) || is_danda(c))?;
    let is_spaced = rest.starts_with(char::is_whitespace) && number(rest.trim_start()).is_none();
    let is_before_word = text[..text.len() - rest.len()].ends_with('-') && rest.starts_with(is_devanagari_letter);
    (is_spaced || (is_before_word && words(rest, COUNTED).count() == 0)).then_some(rest)
}

fn numbered(text: &str) -> Option<&str> {
    let rest = words(text, NUMBERED).find_map(|rest| {
        let rest = words(rest.trim_start(), NUMBER_WORDS).next().unwrap_or(rest);
        number(rest.trim_start_matches([' ', '-', ':']))
    })?;
    let closed = some_of(rest.trim_start(), 2, |c| ".)".contains(c) || HEADING_MARKS.contains(&c));
    // In प्रश्न 2 का उत्तर लिखो the words belong to the sentence.
    let goes_on = rest.split_whitespace().next().is_some_and(|next| CONTINUING.contains(next));
    closed.or((rest.starts_with(|c: char| c.is_whitespace() || c == '*') && !goes_on).then_some(rest))
}

fn heading(text: &str) -> Option<&str> {
    let rest = words(text, HEADINGS).find(|rest| rest.trim_start().starts_with(HEADING_MARKS))?;
    let after = rest.trim_start().trim_start_matches(HEADING_MARKS);
    // उत्तर-पश्चिम is a compound.
    (!rest.starts_with('-') || after.starts_with([' ', '*'])).then_some(after)
}

fn short_heading(text: &str) -> Option<&str> {
    // उ० प्र० is a state.
    words(text, SHORT_HEADINGS)
        .find(|rest| rest.starts_with(' ') && words(rest.trim_start(), SHORT_HEADINGS).count() == 0)
}

/// What WhatsApp puts before a copied message: `[12/03/24, 9:15 am] Name:` or `12/03/24, 9:15 am - Name:`.
fn chat_stamp(text: &str) -> Option<&str> {
    let stamp = text.strip_prefix('[').unwrap_or(text);
    let is_of_time = |c: char| c.is_ascii_digit() || c.is_whitespace() || "/:,.apmAPM".contains(c);
    let rest = some_of(stamp, LONGEST_STAMP, is_of_time)?;
    let time = &stamp[..stamp.len() - rest.len()];
    let sender = rest.strip_prefix([']', '-']).filter(|_| time.contains('/') && time.contains(':'))?;
    some_of(sender, LONGEST_STAMP, |c| c != ':')?.strip_prefix(':')
}

fn bullet(text: &str) -> Option<&str> {
    // Word's second bullet is the letter o.
    if let Some(rest) = text.strip_prefix('o').filter(|rest| starts_in_devanagari(rest.trim_start())) {
        return Some(rest);
    }
    words(text, BULLETS).find(|rest| rest.starts_with([' ', '\t'])).or_else(|| text.strip_prefix(is_ornament))
}

/// The length in bytes of the marker that opens `line`, if a sentence follows it.
pub fn length(line: &str) -> Option<usize> {
    if !line.chars().take(3).any(char::is_alphanumeric) {
        return None;
    }
    let readers = [chat_stamp, bracketed, framed, numbered, heading, short_heading, counted, loosely_counted];
    let rest = readers.iter().find_map(|read| read(line))?;
    rest.chars().take(REACH).any(char::is_alphabetic).then_some(line.len() - rest.len())
}

/// Whether two markers count in the same way, as `1.` and `2.` do, or `(क)` and `(ख)`.
pub fn are_of_one_list(first: &str, second: &str) -> bool {
    let shape = |marker: &str| {
        let kind = |c: char| {
            if c.is_numeric() {
                '0'
            } else if c.is_alphabetic() {
                'a'
            } else {
                c
            }
        };
        let mut kinds: Vec<_> = marker.chars().map(kind).collect();
        kinds.dedup();
        kinds
    };
    first.ends_with(['.', ')']) && shape(first) == shape(second)
}

/// The length in bytes of all the markers and bullets that open `line`.
pub fn opening(line: &str) -> usize {
    let mut rest = line;
    for _ in 0..MOST_IN_A_ROW {
        let next = rest.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{fe0f}');
        match length(next).map(|length| &next[length..]).or_else(|| bullet(next)) {
            Some(after) => rest = after,
            None => break,
        }
    }
    line.len() - rest.len()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_of_marker_is_found_whole() {
        let markers = "1.|१२.|3)|4.)|(5)|[6]|( 7 )|(क)|ख)|ग.|ii.|(iv)|IX.|a)|(B)|Q.1|Q2.|q 3:|प्रश्न 2|प्रश्न-4.|प्र. 5|उत्तर:|उत्तर-|उत्तर :-|Ans:|Ans.|उ०|1 -|2:|३।|4 .|2.1)|②|3️⃣|(म)|प्रश्न संख्या 7:-|वाक्य 1.|उ.|[3/4/25, 9:15 pm] Asha Ma'am:|3/4/25, 21:15 - आशा:";
        for marker in markers.split('|') {
            assert_eq!(length(&format!("{marker} मोर नाचा।")), Some(marker.len()), "{marker}");
        }
        assert_eq!(["1.मोर नाचा।", "8-मोर नाचा।"].map(length), [Some(2); 2]);
    }

    #[test]
    fn the_first_words_of_a_sentence_are_no_marker() {
        let lines = "1.5 किलो आम लाओ|1947. उस साल|10 लड़के आए|उत्तर दो|उत्तर-पश्चिम में जाओ|प्रश्न 2 का उत्तर लिखो|डॉ. राव आए|के. राव आए|A. P. J. कलाम आए|(हँसकर) आओ|प. बंगाल चलो|5 - 6 लोग आए|10-वर्षीय लड़का आया|उ० प्र० में|10:30 बजे आओ|1... अब दौड़ो|1.|";
        for line in lines.split('|') {
            assert_eq!(length(line), None, "{line}");
        }
    }
}
