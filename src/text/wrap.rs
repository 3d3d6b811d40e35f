//! Text whose lines were broken by the page's width, as when it is copied from a PDF.

use super::item_marker;
use super::split::ends_with_stop;

/// A line with fewer characters was not broken by the page's width.
#[cfg(any(feature = "wasm", test))]
const FULL_LINE: usize = 30;

/// Whether `line` runs on into `next`.
pub fn runs_on(line: &str, next: &str) -> bool {
    !ends_with_stop(line) && !next.trim().is_empty() && item_marker::opening(next) == 0
}

/// The text with its broken lines joined, if it looks hard-wrapped: long lines that stop mid-sentence,
/// in a text that does use stops.
#[cfg(any(feature = "wasm", test))]
pub fn unwrapped(text: &str) -> Option<String> {
    let lines: Vec<_> = text.lines().collect();
    let is_broken = lines.windows(2).any(|pair| runs_on(pair[0], pair[1]) && pair[0].chars().count() >= FULL_LINE);
    let uses_stops = lines.iter().any(|line| !line.trim().is_empty() && ends_with_stop(line));
    if !is_broken || !uses_stops {
        return None;
    }
    let mut joined = String::new();
    for (index, line) in lines.iter().enumerate() {
        joined.push_str(line.trim_end());
        if let Some(next) = lines.get(index + 1) {
            joined.push(if runs_on(line, next) { ' ' } else { '\n' });
        }
    }
    Some(joined)
}

#[cfg(test)]
mod tests {
    use super::unwrapped;

    #[test]
    fn only_prose_broken_mid_sentence_is_joined() {
        let wrapped = "गाँव के बाहर एक पुराना कुआँ था जिसका\r\nपानी मीठा था।\n\nसब वहीं जाते थे।";
        assert_eq!(unwrapped(wrapped).unwrap(), "गाँव के बाहर एक पुराना कुआँ था जिसका पानी मीठा था।\n\nसब वहीं जाते थे।");
        assert_eq!(unwrapped("मीरा गाती है\nमोहन सुनता है"), None);
    }
}
