//! The number, letter or heading that opens an item of an exercise: `1.`, `(क)`, `ii)`, `Q.1`, `उत्तर:`.

use super::lists::Words;

const TABLE: &str = include_str!("../../data/hindi/item-markers.tsv");
const NUMBERED: Words = Words::named(TABLE, "numbered");
const HEADINGS: Words = Words::named(TABLE, "headings");
const CONTINUING: Words = Words::named(TABLE, "continuing");
const BULLETS: Words = Words::named(TABLE, "bullets");

/// A longer number is a year or an amount.
const MOST_DIGITS: usize = 3;
const LONGEST_ROMAN_NUMERAL: usize = 5;

// Each of these takes something from the start of the text, and returns the rest.

fn some_of(text: &str, most: usize, test: impl Fn(char) -> bool) -> Option<&str> {
    let count = text.chars().take(most + 1).take_while(|&c| test(c)).count();
    (1..=most).contains(&count).then(|| text.trim_start_matches(test))
}

fn number(text: &str) -> Option<&str> {
    some_of(text, MOST_DIGITS, char::is_numeric)
}

fn counter(text: &str) -> Option<&str> {
    let roman = || some_of(text, LONGEST_ROMAN_NUMERAL, |c| "ivxIVX".contains(c));
    let letter = || some_of(text, 1, |c| c.is_ascii_alphabetic() || matches!(c, 'अ' | 'आ' | 'इ' | 'ई' | 'क'..='ह'));
    number(text).or_else(roman).or_else(letter)
}

fn words(text: &str, list: Words) -> impl Iterator<Item = &str> {
    list.iter()
        .filter_map(|word| text.split_at_checked(word.len()).filter(|parts| parts.0.eq_ignore_ascii_case(word)))
        .map(|parts| parts.1)
}

fn bracketed(text: &str) -> Option<&str> {
    counter(text.strip_prefix(['(', '['])?.trim_start())?.trim_start().strip_prefix([')', ']'])
}

fn counted(text: &str) -> Option<&str> {
    let after = counter(text)?;
    let rest = after.strip_prefix(".)").or_else(|| after.strip_prefix(['.', ')']))?;
    // 1.5 is a number, and the A. of A. P. J. an initial.
    let is_initial = after.starts_with('.')
        && text.starts_with(char::is_uppercase)
        && counter(rest.trim_start()).is_some_and(|next| next.starts_with('.'));
    (!rest.starts_with(char::is_numeric) && !is_initial).then_some(rest)
}

fn numbered(text: &str) -> Option<&str> {
    let rest = words(text, NUMBERED).find_map(|rest| number(rest.trim_start_matches([' ', '-'])))?;
    let closed = rest.trim_start().strip_prefix(['.', ')', ':', '-', '–', '—']);
    // In प्रश्न 2 का उत्तर लिखो the words belong to the sentence.
    let goes_on = rest.split_whitespace().next().is_some_and(|next| CONTINUING.contains(next));
    closed.or((rest.starts_with(' ') && !goes_on).then_some(rest))
}

fn heading(text: &str) -> Option<&str> {
    let marks = [':', 'ः', '-', '–', '—'];
    let rest = words(text, HEADINGS).find(|rest| rest.trim_start().starts_with(marks))?;
    let after = rest.trim_start().trim_start_matches(marks);
    // उत्तर-पश्चिम is a compound.
    (!rest.starts_with('-') || after.starts_with(' ')).then_some(after)
}

/// The length in bytes of the marker that opens `line`, if a sentence follows it.
pub fn length(line: &str) -> Option<usize> {
    let rest = [bracketed, numbered, heading, counted].iter().find_map(|read| read(line))?;
    rest.contains(char::is_alphabetic).then_some(line.len() - rest.len())
}

fn without_bullet(line: &str) -> &str {
    words(line, BULLETS).find(|rest| rest.starts_with([' ', '\t'])).map_or(line, str::trim_start)
}

/// Whether a line opens with a marker or a bullet.
pub fn opens(line: &str) -> bool {
    let line = line.trim_start();
    without_bullet(line) != line || length(line).is_some()
}

/// The text without the markers and bullets that open its lines; `None` if it has none.
#[cfg(any(feature = "wasm", test))]
pub fn removed(text: &str) -> Option<String> {
    let mut kept = String::new();
    for whole in text.split_inclusive('\n') {
        let mut line = without_bullet(whole.trim_start_matches([' ', '\t']));
        while let Some(length) = length(line) {
            line = line[length..].trim_start();
        }
        kept.push_str(if line.trim() == whole.trim() { whole } else { line });
    }
    (kept != text).then_some(kept)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_of_marker_is_found_whole() {
        let markers = "1.|१२.|3)|4.)|(5)|[6]|( 7 )|(क)|ख)|ग.|ii.|(iv)|IX.|a)|(B)|Q.1|Q2.|q 3:|प्रश्न 2|प्रश्न-4.|प्र. 5|उत्तर:|उत्तर-|उत्तर :-|Ans:";
        for marker in markers.split('|') {
            assert_eq!(length(&format!("{marker} मोर नाचा।")), Some(marker.len()), "{marker}");
        }
        assert_eq!(length("1.मोर नाचा।"), Some(2));
    }

    #[test]
    fn the_first_words_of_a_sentence_are_no_marker() {
        let lines = "1.5 किलो आम लाओ|1947. उस साल|10 लड़के आए|उत्तर दो|उत्तर-पश्चिम में जाओ|प्रश्न 2 का उत्तर लिखो|डॉ. राव आए|के. राव आए|A. P. J. कलाम आए|(हँसकर) आओ|1.|";
        for line in lines.split('|') {
            assert_eq!(length(line), None, "{line}");
        }
    }

    #[test]
    fn only_markers_and_bullets_are_removed() {
        assert_eq!(removed("1. (क) आओ।\n\n  जाओ।\n• बैठो।").as_deref(), Some("आओ।\n\n  जाओ।\nबैठो।"));
        assert_eq!(removed("  आओ।\n-5 अंक मिले।\n"), None);
    }
}
