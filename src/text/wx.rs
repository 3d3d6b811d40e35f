//! The WX notation, which writes Indian scripts in ASCII.

use std::sync::LazyLock;

use unicode_normalization::UnicodeNormalization;

#[cfg(any(feature = "cli", feature = "wasm"))]
use super::Script;
use super::lists::rows;
use super::normalize::{NUKTA, VIRAMA};
use super::script::ascii_digit;
#[cfg(any(feature = "cli", feature = "wasm"))]
use super::script::{is_devanagari_letter, push_vowel};

/// Unicode gives each Indian script a block of this size, with like letters at like places.
const BLOCK_SIZE: u32 = 0x80;
const DEVANAGARI_BLOCK: u32 = 0x900;
#[cfg(any(feature = "cli", feature = "wasm"))]
const TELUGU_BLOCK: u32 = 0xc00;
/// Marks a word that stays in Latin letters.
const LATIN: char = '@';

struct Letter {
    wx: &'static str,
    devanagari: char,
    /// How a vowel is written after a consonant. Empty for the inherent vowel, and for what is not a vowel.
    sign: &'static str,
}

static VOWELS: LazyLock<Vec<Letter>> = LazyLock::new(|| letters("vowel"));
static CONSONANTS: LazyLock<Vec<Letter>> = LazyLock::new(|| letters("consonant"));
static MARKS: LazyLock<Vec<Letter>> = LazyLock::new(|| letters("mark"));

fn letters(kind: &str) -> Vec<Letter> {
    let letter = |row: Vec<&'static str>| Letter {
        wx: row[1],
        devanagari: row[2].parse().expect("a letter in wx.tsv is one character"),
        sign: row.get(3).copied().unwrap_or(""),
    };
    rows(include_str!("../../data/hindi/wx.tsv")).filter(|row| row[0] == kind).map(letter).collect()
}

fn find_devanagari(letters: &[Letter], c: char) -> Option<&Letter> {
    letters.iter().find(|letter| letter.devanagari == c)
}

/// The letter that `text` starts with.
#[cfg(any(feature = "cli", feature = "wasm"))]
fn find_wx<'a>(letters: &'a [Letter], text: &str) -> Option<&'a Letter> {
    letters.iter().find(|letter| text.starts_with(letter.wx))
}

/// Moves a letter of any script from Bengali to Malayalam to its place in Devanagari.
pub fn as_devanagari(c: char) -> char {
    match c {
        '\u{980}'..='\u{d7f}' => char::from_u32(DEVANAGARI_BLOCK + u32::from(c) % BLOCK_SIZE).unwrap_or(c),
        _ => c,
    }
}

#[cfg(any(feature = "cli", feature = "wasm"))]
fn as_telugu(c: char) -> char {
    if !is_devanagari_letter(c) {
        return c;
    }
    char::from_u32(TELUGU_BLOCK + u32::from(c) % BLOCK_SIZE).unwrap_or(c)
}

/// Whether a form is a treebank's own marker, which is the same in every notation.
fn is_artefact(word: &str) -> bool {
    word.starts_with("NULL") || matches!(word, "null" | "-JOIN" | "COMMA" | "SINGLE_QUOTE")
}

#[cfg(any(feature = "cli", feature = "wasm"))]
pub fn decode(word: &str, script: Script) -> String {
    if is_artefact(word) {
        return word.to_owned();
    }
    if let Some(latin) = word.strip_prefix(LATIN).filter(|rest| !rest.is_empty()) {
        return latin.to_owned();
    }
    if word == "." && script == Script::Devanagari {
        return "।".to_owned();
    }
    let devanagari = decode_letters(word);
    if script == Script::Telugu { devanagari.chars().map(as_telugu).collect() } else { devanagari }
}

#[cfg(any(feature = "cli", feature = "wasm"))]
fn decode_letters(word: &str) -> String {
    let mut out = String::new();
    let mut rest = word;
    while let Some(c) = rest.chars().next() {
        let mut taken = c.len_utf8();
        if let Some(vowel) = find_wx(&VOWELS, rest) {
            push_vowel(&mut out, vowel.devanagari, vowel.sign);
            taken = vowel.wx.len();
        } else if let Some(consonant) = find_wx(&CONSONANTS, rest) {
            out.extend([consonant.devanagari, VIRAMA]);
            taken = consonant.wx.len();
        } else if c == 'Z' && out.ends_with(VIRAMA) {
            out.insert(out.len() - VIRAMA.len_utf8(), NUKTA);
        } else if let Some(mark) = find_wx(&MARKS, rest) {
            out.push(mark.devanagari);
            taken = mark.wx.len();
        } else {
            out.push(c);
        }
        rest = &rest[taken..];
    }
    out
}

pub fn encode(word: &str) -> String {
    if is_artefact(word) {
        return word.to_owned();
    }
    if word.contains(|c: char| c.is_ascii_alphabetic()) {
        return format!("{LATIN}{word}");
    }
    let mut out = String::new();
    // A consonant is written with its inherent `a`, which the next character may take back.
    let mut ends_in_inherent = false;
    for c in word.nfc().map(as_devanagari) {
        let after_consonant = std::mem::take(&mut ends_in_inherent);
        let sign = VOWELS.iter().find(|vowel| vowel.sign.starts_with(c));
        if after_consonant && (sign.is_some() || c == VIRAMA || c == NUKTA) {
            out.pop();
        }
        if let Some(vowel) = sign.or_else(|| find_devanagari(&VOWELS, c)) {
            out.push_str(vowel.wx);
        } else if let Some(consonant) = find_devanagari(&CONSONANTS, c) {
            out.extend([consonant.wx, "a"]);
            ends_in_inherent = true;
        } else if c == NUKTA && after_consonant {
            out.push_str("Za");
            ends_in_inherent = true;
        } else if let Some(mark) = find_devanagari(&MARKS, c) {
            out.push_str(mark.wx);
        } else if c == '।' {
            out.push('.');
        } else if c != VIRAMA {
            out.push(ascii_digit(c).unwrap_or(c));
        }
    }
    out
}

#[cfg(any(feature = "cli", feature = "wasm"))]
fn has_inner_capital(word: &str) -> bool {
    word.chars().skip(1).any(|c| c.is_ascii_uppercase()) && word.contains(|c: char| c.is_ascii_lowercase())
}

/// The script that these words spell, if they are in WX: all ASCII, and over a fifth with a capital inside.
#[cfg(any(feature = "cli", feature = "wasm"))]
pub fn detect<'a>(words: impl Iterator<Item = &'a str>) -> Option<Script> {
    let words: Vec<_> = words.filter(|word| word.contains(char::is_alphabetic) && !is_artefact(word)).collect();
    let is_ascii = words.iter().all(|word| word.chars().all(|c| c.is_ascii() || !c.is_alphabetic()));
    let with_capital = words.iter().filter(|word| has_inner_capital(word)).count();
    if !is_ascii || 5 * with_capital <= words.len() {
        return None;
    }
    // Hindi has no short e or o.
    let has_short_vowel = words.iter().any(|word| word.contains("eV") || word.contains("oV"));
    Some(if has_short_vowel { Script::Telugu } else { Script::Devanagari })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wx_converts_both_ways() {
        let hindi = [
            ("ladZakA", "लड़का"),
            ("kqRNa", "कृष्ण"),
            ("AzKeM", "आँखें"),
            ("dOYktara", "डॉक्टर"),
            ("gaI", "गई"),
            ("@pen", "pen"),
            (".", "।"),
        ];
        for (script, pairs) in
            [(Script::Devanagari, &hindi[..]), (Script::Telugu, &[("weVlugu", "తెలుగు"), ("vAlYlYu", "వాళ్ళు")])]
        {
            for &(wx, word) in pairs {
                assert_eq!((decode(wx, script).as_str(), encode(word).as_str()), (word, wx));
            }
        }
    }
}
