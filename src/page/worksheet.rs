//! What a pasted worksheet holds besides its sentences, which the page points out or offers to remove.

use crate::text::item_marker::opening;
use crate::text::normalize::lookup_key;
use crate::text::script::ascii_digit;
use crate::tree::Sentence;

/// The number that opens a line with no mark after it, and the rest of the line.
fn bare_number(line: &str) -> Option<(u32, &str)> {
    let (digits, rest) = line.trim_start().split_once([' ', '\t']).filter(|_| opening(line) == 0)?;
    let digits: String = digits.chars().map(|c| ascii_digit(c).unwrap_or(c)).collect();
    Some((digits.parse().ok()?, rest.trim_start_matches([' ', '\t'])))
}

/// Whether lines count up with bare numbers. One such line alone may well be about 2 boys.
pub fn has_bare_numbers(text: &str) -> bool {
    let numbers: Vec<_> = text.lines().filter_map(bare_number).map(|(number, _)| number).collect();
    numbers.len() > 1 && numbers.windows(2).all(|pair| pair[1] == 1 || pair[0].checked_add(1) == Some(pair[1]))
}

fn without_opening(line: &str) -> &str {
    // A star that touches the first word has its fellow further on.
    match line[..opening(line)].trim_end_matches(['*', '_', '[', '{']).len() {
        0 => line,
        length => line[length..].trim_start_matches([' ', '\t', '\u{fe0f}']),
    }
}

/// The text without the numbers, markers and bullets that open its lines; `None` if it has none.
pub fn unnumbered(text: &str) -> Option<String> {
    let are_bare = has_bare_numbers(text);
    let bare = |line| bare_number(line).filter(|_| are_bare).map_or_else(|| without_opening(line), |(_, rest)| rest);
    let kept: String = text.split_inclusive('\n').map(bare).collect();
    (kept != text).then_some(kept)
}

/// Whether a word is left to the pupil: as a line, as empty brackets, or as a choice such as (ने/को).
pub fn has_blank(Sentence { tokens, .. }: &Sentence) -> bool {
    let forms: Vec<_> = tokens.iter().map(|token| token.form.as_str()).collect();
    let is_blank = |at: usize| match forms[at..] {
        ["(", ")", ..] | ["[", "]", ..] | ["(", _, "/", _, ")" | "/", ..] => true,
        _ => forms[at].len() > 2 && lookup_key(forms[at]) == "_",
    };
    (0..forms.len()).any(is_blank)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::page::view::tokenise;

    #[test]
    fn only_markers_and_bullets_are_unnumbered() {
        assert_eq!(unnumbered("1. (क) आओ।\n\n  जाओ।\n• बैठो।").as_deref(), Some("आओ।\n\n  जाओ।\nबैठो।"));
        assert_eq!(unnumbered("  आओ।\n-5 अंक मिले।\n"), None);
    }

    #[test]
    fn bare_numbers_go_only_if_they_count_up() {
        assert_eq!(unnumbered("1 मोर नाचा\n२ लड़के आए").as_deref(), Some("मोर नाचा\nलड़के आए"));
        assert_eq!(unnumbered("2 लड़के आए\n5 मोर नाचे"), None);
    }

    #[test]
    fn lines_empty_brackets_and_choices_are_blanks() {
        let blanks = ["मोर ___ नाचा", "मोर ...... नाचा", "मोर ( ) नाचा", "मोर (ने/को) देखा", "_मोर_ (पक्षी)... नाचा"];
        assert_eq!(blanks.map(|text| has_blank(&tokenise(text))), [true, true, true, true, false]);
    }
}
