//! Text in the Kruti Dev font, which stores the glyphs of Devanagari as Latin characters, in the order they are drawn.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::item_marker;
use super::lists::rows;
use super::normalize::{NUKTA, VIRAMA};
use super::script::is_devanagari;

const TABLE: &str = include_str!("../../data/hindi/kruti-dev.tsv");
/// How the table writes the two glyphs that are drawn away from where Unicode stores them.
const SHORT_I: char = '<';
const HOOK: char = '^';

static GLYPHS: LazyLock<FxHashMap<char, &str>> = LazyLock::new(|| {
    let glyphs = rows(TABLE).filter(|row| row[0] == "glyph");
    glyphs.flat_map(|row| row[2].chars().filter(|&c| c != ' ').map(move |c| (c, row[1]))).collect()
});

static PAIRS: LazyLock<Vec<(&str, &str)>> = LazyLock::new(|| {
    rows(TABLE).filter(|row| row[0] == "pair").map(|row| (row[1], row.get(2).copied().unwrap_or(""))).collect()
});

fn is_consonant(c: char) -> bool {
    ('क'..='ह').contains(&c)
}

fn is_vowel_sign(c: char) -> bool {
    ('ा'..='ौ').contains(&c)
}

fn is_nasal_mark(c: char) -> bool {
    matches!(c, 'ं' | 'ँ')
}

/// Whether `c` is stored before `last`. Typists add the marks of a syllable in any order, since they look the same.
fn goes_before(c: char, last: char) -> bool {
    let is_sign_after_nasal = is_nasal_mark(last) && (is_vowel_sign(c) || c == HOOK);
    is_sign_after_nasal || (c == NUKTA && (is_vowel_sign(last) || is_nasal_mark(last) || last == VIRAMA))
}

fn push(word: &mut String, c: char) {
    if let Some(last) = word.chars().next_back().filter(|&last| goes_before(c, last)) {
        word.pop();
        push(word, c);
        word.push(last);
        return;
    }
    let is_doubled_mark = word.ends_with(c) && (is_vowel_sign(c) || is_nasal_mark(c) || c == HOOK);
    if !is_doubled_mark {
        word.push(c);
    }
    if let Some((pair, whole)) = PAIRS.iter().find(|(pair, _)| word.ends_with(pair)) {
        word.replace_range(word.len() - pair.len().., whole);
    }
}

/// The length of the consonants, joined by viramas, that `letters` starts with.
fn cluster(letters: &[char]) -> usize {
    let mut length = 0;
    while letters.get(length).is_some_and(|&c| is_consonant(c)) {
        length += 1 + usize::from(letters.get(length + 1) == Some(&NUKTA));
        if letters.get(length) != Some(&VIRAMA) {
            break;
        }
        length += 1;
    }
    length
}

/// Moves each short i, and any marks that are drawn with it, after its consonants.
fn place_short_i(letters: &mut [char]) {
    for at in (0..letters.len()).rev() {
        if letters[at] == SHORT_I {
            letters[at] = 'ि';
            let marks = 1 + letters[at + 1..].iter().take_while(|&&c| c == HOOK || is_nasal_mark(c)).count();
            let end = at + marks + cluster(&letters[at + marks..]);
            letters[at..end].rotate_left(marks);
        }
    }
}

/// Writes each hook as र् before the consonants of its syllable.
fn place_hooks(letters: &[char]) -> String {
    let mut word = String::new();
    let mut syllable = 0;
    for &c in letters {
        if c == HOOK {
            word.insert_str(syllable, "र्");
            continue;
        }
        if is_consonant(c) && !word.ends_with(VIRAMA) {
            syllable = word.len();
        }
        word.push(c);
    }
    word
}

fn convert_word(typed: &str) -> String {
    let mut drawn = String::new();
    for c in typed.chars() {
        match GLYPHS.get(&c) {
            // One glyph serves for the visarga and the colon.
            Some(&"ः") if !drawn.ends_with(is_devanagari) => drawn.push(':'),
            Some(glyph) => glyph.chars().for_each(|c| push(&mut drawn, c)),
            None => drawn.push(c),
        }
    }
    let mut letters: Vec<char> = drawn.chars().collect();
    place_short_i(&mut letters);
    place_hooks(&letters)
}

/// The length of an item marker that a word processor has put before the line, in another font. The font's own
/// stop and bracket are other characters.
fn foreign_marker(line: &str) -> usize {
    let indent = line.len() - line.trim_start().len();
    let Some(length) = item_marker::length(&line[indent..]) else { return 0 };
    let (marker, rest) = line[indent..].split_at(length);
    let stands_apart =
        rest.starts_with(char::is_whitespace) || marker.starts_with(|c: char| c.is_ascii_digit() || c == '(');
    if marker.ends_with(['.', ')']) && stands_apart { indent + length } else { 0 }
}

/// The text in Unicode. Words that are already in Devanagari are left as they are.
pub fn convert(text: &str) -> String {
    // No word has ऋ or ण् three times running, so such a row is a blank in another font.
    let is_blank = |typed: &str| typed.starts_with("___") || typed.starts_with("...");
    let word = |typed: &str| {
        if typed.contains(is_devanagari) {
            return typed.to_owned();
        }
        let length = if is_blank(typed) { typed.len() - typed.trim_start_matches(['_', '.']).len() } else { 0 };
        typed[..length].to_owned() + &convert_word(&typed[length..])
    };
    let mut converted = String::new();
    for line in text.split_inclusive('\n') {
        let (marker, rest) = line.split_at(foreign_marker(line));
        converted.push_str(marker);
        converted.extend(rest.split_inclusive(char::is_whitespace).map(word));
    }
    converted
}

#[cfg(test)]
mod tests {
    use super::convert;

    #[test]
    fn glyphs_are_joined_and_put_in_the_order_of_speech() {
        for (typed, word) in [
            ("ehjk us xhr xk;kA", "मीरा ने गीत गाया।"),
            ("1.eksj\n (ii) x.k\nb) eksj\nx.k 3- ukps", "1.मोर\n (ii) गण\nb) मोर\nगण 3. नाचे"),
            ("_f\"k ____ ....A", "ऋषि ____ ....।"),
            ("fLFkfr fiz; fganh", "स्थिति प्रिय हिंदी"),
            ("/keZ dk;ks± dhfrZ /kkfeZd vkf'kokZn", "धर्म कार्यों कीर्ति धार्मिक आशिर्वाद"),
            ("vkSj vksj ,slk xbZ xb± vk¡[k", "और ओर ऐसा गई गईं आँख"),
            ("yM+dh yMh+ T+;knk eas gSaa", "लड़की लड़ी ज़्यादा में हैं"),
            ("jk\"Vª {kek d`\".k MkWDVj", "राष्ट्र क्षमा कृष्ण डॉक्टर"),
            ("¼d½ D;k\\ nq%[k 10%30 हाँ,", "(क) क्या? दुःख 10:30 हाँ,"),
        ] {
            assert_eq!(convert(typed), word);
        }
    }
}
