//! The WX notation, which writes Indian scripts in ASCII.

use std::sync::LazyLock;

use unicode_normalization::UnicodeNormalization;

#[cfg(any(feature = "cli", feature = "wasm"))]
use super::Script;
use super::lists::rows;
use super::normalize::{NUKTA, VIRAMA};
use super::script::{ascii_digit, is_devanagari};
#[cfg(any(feature = "cli", feature = "wasm"))]
use super::script::{is_devanagari_letter, push_vowel};

/// Unicode gives each Indian script a block of this size, with like letters at like places.
const BLOCK_SIZE: u32 = 0x80;
const DEVANAGARI_BLOCK: u32 = 0x900;
#[cfg(any(feature = "cli", feature = "wasm"))]
const TELUGU_BLOCK: u32 = 0xc00;
/// Marks a word that stays in Latin letters.
const LATIN: char = '@';
/// What WX cannot spell is written by its code point, as in `{U+0950}`.
const ESCAPE: &str = "{U+";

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

/// The character of the escape that `text` starts with, and the escape's length.
#[cfg(any(feature = "cli", feature = "wasm"))]
fn escaped(text: &str) -> Option<(char, usize)> {
    let digits = text.strip_prefix(ESCAPE)?.get(.."0000}".len())?.strip_suffix('}')?;
    let letter = char::from_u32(u32::from_str_radix(digits, 16).ok()?).filter(|c| !c.is_control())?;
    Some((letter, ESCAPE.len() + digits.len() + 1))
}

#[cfg(any(feature = "cli", feature = "wasm"))]
fn decode_letters(word: &str) -> String {
    let mut out = String::new();
    let mut rest = word;
    while let Some(c) = rest.chars().next() {
        let mut taken = c.len_utf8();
        if let Some((letter, length)) = escaped(rest) {
            out.push(letter);
            taken = length;
        } else if let Some(vowel) = find_wx(&VOWELS, rest) {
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
    if word == "।" {
        return ".".to_owned();
    }
    let mut out = String::new();
    let mut last = Last::Other;
    for original in word.nfc() {
        last = push_letter(&mut out, original, last).unwrap_or_else(|| {
            let is_indian = is_devanagari(as_devanagari(original));
            if is_indian || (original == LATIN && out.is_empty() && word.len() > 1) {
                out.extend([ESCAPE, &format!("{:04X}}}", u32::from(original))]);
            } else {
                out.push(original);
            }
            if as_devanagari(original) == VIRAMA { Last::BareConsonant } else { Last::Other }
        });
    }
    out
}

/// How the WX written so far ends.
#[derive(Clone, Copy, PartialEq)]
enum Last {
    /// In a consonant's inherent `a`, which the next character may take back.
    Inherent,
    BareConsonant,
    Other,
}

/// Writes a character, unless WX has no spelling that would be read back as it in this place.
fn push_letter(out: &mut String, original: char, last: Last) -> Option<Last> {
    let c = as_devanagari(original);
    let sign = VOWELS.iter().find(|vowel| vowel.sign.starts_with(c));
    if last == Last::Inherent && (sign.is_some() || c == VIRAMA || c == NUKTA) {
        out.pop();
        let (wx, last) = match sign {
            Some(vowel) => (vowel.wx, Last::Other),
            None if c == NUKTA => ("Za", Last::Inherent),
            None => ("", Last::BareConsonant),
        };
        out.push_str(wx);
        return Some(last);
    }
    if let Some(consonant) = find_devanagari(&CONSONANTS, c) {
        out.extend([consonant.wx, "a"]);
        return Some(Last::Inherent);
    }
    let vowel = find_devanagari(&VOWELS, c).filter(|_| last != Last::BareConsonant);
    let mark = find_devanagari(&MARKS, c).filter(|_| c != NUKTA);
    match vowel.or(mark) {
        Some(letter) => out.push_str(letter.wx),
        None => out.push(ascii_digit(c)?),
    }
    Some(Last::Other)
}

#[cfg(any(feature = "cli", feature = "wasm"))]
fn has_inner_capital(word: &str) -> bool {
    word.chars().skip(1).any(|c| c.is_ascii_uppercase()) && word.contains(|c: char| c.is_ascii_lowercase())
}

/// The script that these words spell, if they are in WX: no Indian consonant, and over a fifth with a capital inside.
#[cfg(any(feature = "cli", feature = "wasm"))]
pub fn detect<'a>(words: impl Iterator<Item = &'a str>) -> Option<Script> {
    let is_spelt =
        |word: &&str| word.contains(char::is_alphabetic) && !is_artefact(word) && !word.starts_with([LATIN, '{']);
    let words: Vec<_> = words.filter(is_spelt).collect();
    let is_consonant = |c: char| !c.is_ascii() && find_devanagari(&CONSONANTS, as_devanagari(c)).is_some();
    let has_consonant = words.iter().any(|word| word.contains(is_consonant));
    let with_capital = words.iter().filter(|word| has_inner_capital(word)).count();
    if has_consonant || 5 * with_capital <= words.len() {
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
    fn any_string_of_devanagari_is_ascii_in_wx_and_comes_back() {
        let letters: Vec<char> =
            ('ऀ'..='ॿ').filter(|&c| ascii_digit(c).is_none()).chain(['@', '-', '्', '्', '़']).collect();
        let mut rng = fastrand::Rng::with_seed(5);
        for _ in 0..20_000 {
            let word: String = (0..rng.usize(1..6)).map(|_| letters[rng.usize(..letters.len())]).collect();
            let wx = encode(&word);
            assert!(wx.is_ascii() && decode(&wx, Script::Devanagari).nfc().eq(word.nfc()), "{word}: {wx}");
        }
    }

    #[test]
    fn wx_converts_both_ways() {
        let hindi = [
            ("ladZakA", "लड़का"),
            ("kqRNa", "कृष्ण"),
            ("AzKeM", "आँखें"),
            ("dOYktara", "डॉक्टर"),
            ("gaI", "गई"),
            ("@pen", "pen"),
            ("so{U+093D}ham", "सोऽहम्"),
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
