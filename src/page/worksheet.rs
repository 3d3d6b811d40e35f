//! What a pasted worksheet holds besides its sentences, which the page points out or offers to remove.

use crate::text::item_marker::opening;
use crate::text::normalize::lookup_key;
use crate::text::script::ascii_digit;
use crate::text::{Splitting, segment};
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

/// Each item of the line without its marker, on a line of its own.
fn without_openings(line: &str) -> String {
    let mut kept = String::new();
    let mut done = 0;
    for start in segment(line, Splitting::AtStops).iter().map(|sentence| sentence.tokens[0].span.start) {
        // A star that touches the first word has its fellow further on.
        let length = line[start..][..opening(&line[start..])].trim_end_matches(['*', '_', '[', '{']).len();
        if length > 0 && start >= done {
            let before = line[done..start].trim();
            kept.extend([before, if before.is_empty() { "" } else { "\n" }]);
            done = line.len() - line[start + length..].trim_start_matches([' ', '\t', '\u{fe0f}']).len();
        }
    }
    kept + &line[done..]
}

/// The text without the numbers, markers and bullets that open its items; `None` if it has none.
pub fn unnumbered(text: &str) -> Option<String> {
    let are_bare = has_bare_numbers(text);
    let bare = |line| match bare_number(line).filter(|_| are_bare) {
        Some((_, rest)) => rest.to_owned(),
        None => without_openings(line),
    };
    let kept: String = text.split_inclusive('\n').map(bare).collect();
    (kept != text).then_some(kept)
}

/// Whether a parsed line looks like a heading, a note or half a sentence: it has no verb, or ends in a colon.
pub fn is_fragment(Sentence { tokens, .. }: &Sentence) -> bool {
    !tokens.iter().any(|token| token.pos().starts_with('V')) || tokens.last().is_some_and(|last| last.form == ":")
}

/// Whether a word is left to the pupil: as a line, as dots that stand apart, as empty brackets, or as a choice
/// such as (ने/को).
pub fn has_blank(Sentence { tokens, .. }: &Sentence) -> bool {
    let forms: Vec<_> = tokens.iter().map(|token| token.form.as_str()).collect();
    let is_blank = |at: usize| match forms[at..] {
        ["(", ")", ..] | ["[", "]", ..] | ["(", _, "/", _, ")" | "/", ..] => true,
        ["…" | "..." | "....", _, ..] => at > 0 && !tokens[at - 1].touches_next && !tokens[at].touches_next,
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
        assert_eq!(unnumbered("6.आओ। बैठो। 7.जाओ 8. उठो").as_deref(), Some("आओ। बैठो।\nजाओ\nउठो"));
        assert_eq!(unnumbered("  आओ।\n-5 अंक मिले।\n"), None);
    }

    #[test]
    fn bare_numbers_go_only_if_they_count_up() {
        assert_eq!(unnumbered("1 मोर नाचा\n२ लड़के आए").as_deref(), Some("मोर नाचा\nलड़के आए"));
        assert_eq!(unnumbered("2 लड़के आए\n5 मोर नाचे"), None);
    }

    #[test]
    fn lines_empty_brackets_and_choices_are_blanks() {
        let blanks = ["मोर ___ नाचा", "मोर ... नाचा", "मोर ( ) नाचा", "मोर (ने/को) देखा", "_मोर_ (पक्षी)... नाचा"];
        assert_eq!(blanks.map(|text| has_blank(&tokenise(text))), [true, true, true, true, false]);
    }
}
