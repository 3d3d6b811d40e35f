//! The WX notation, which writes Indian scripts in ASCII. Telugu letters lie 0x300 above Devanagari ones.

use unicode_normalization::UnicodeNormalization;

#[cfg(any(feature = "cli", feature = "wasm"))]
use super::Script;
use super::normalize::{NUKTA, VIRAMA};
#[cfg(any(feature = "cli", feature = "wasm"))]
use super::script::is_devanagari_letter;

/// WX, the full vowel, and its sign. Longer spellings come first.
const VOWELS: &[(&str, char, &str)] = &[
    ("eV", 'ऎ', "ॆ"),
    ("oV", 'ऒ', "ॊ"),
    ("EY", 'ऍ', "ॅ"),
    ("OY", 'ऑ', "ॉ"),
    ("a", 'अ', ""),
    ("A", 'आ', "ा"),
    ("i", 'इ', "ि"),
    ("I", 'ई', "ी"),
    ("u", 'उ', "ु"),
    ("U", 'ऊ', "ू"),
    ("q", 'ऋ', "ृ"),
    ("Q", 'ॠ', "ॄ"),
    ("e", 'ए', "े"),
    ("E", 'ऐ', "ै"),
    ("o", 'ओ', "ो"),
    ("O", 'औ', "ौ"),
];
const CONSONANTS: &[(&str, char)] = &[
    ("lY", 'ळ'),
    ("rY", 'ऱ'),
    ("k", 'क'),
    ("K", 'ख'),
    ("g", 'ग'),
    ("G", 'घ'),
    ("f", 'ङ'),
    ("c", 'च'),
    ("C", 'छ'),
    ("j", 'ज'),
    ("J", 'झ'),
    ("F", 'ञ'),
    ("t", 'ट'),
    ("T", 'ठ'),
    ("d", 'ड'),
    ("D", 'ढ'),
    ("N", 'ण'),
    ("w", 'त'),
    ("W", 'थ'),
    ("x", 'द'),
    ("X", 'ध'),
    ("n", 'न'),
    ("p", 'प'),
    ("P", 'फ'),
    ("b", 'ब'),
    ("B", 'भ'),
    ("m", 'म'),
    ("y", 'य'),
    ("r", 'र'),
    ("l", 'ल'),
    ("v", 'व'),
    ("S", 'श'),
    ("R", 'ष'),
    ("s", 'स'),
    ("h", 'ह'),
    ("L", 'ळ'),
];
const SIGNS: &[(char, char)] = &[('M', 'ं'), ('z', 'ँ'), ('H', 'ः'), ('Z', NUKTA)];
#[cfg(any(feature = "cli", feature = "wasm"))]
const TELUGU_SHIFT: u32 = 0x300;
/// Marks a word that stays in Latin letters.
const LATIN: char = '@';

/// Moves a letter of any script from Bengali to Malayalam to its place in Devanagari.
pub fn as_devanagari(c: char) -> char {
    if ('\u{980}'..='\u{d7f}').contains(&c) { char::from_u32(0x900 + u32::from(c) % 0x80).unwrap_or(c) } else { c }
}

fn is_artefact(word: &str) -> bool {
    word.starts_with("NULL") || matches!(word, "null" | "-JOIN" | "COMMA" | "SINGLE_QUOTE")
}

#[cfg(any(feature = "cli", feature = "wasm"))]
pub fn decode(word: &str, script: Script) -> String {
    if is_artefact(word) {
        return word.to_owned();
    } else if let Some(latin) = word.strip_prefix(LATIN).filter(|rest| !rest.is_empty()) {
        return latin.to_owned();
    } else if word == "." && script == Script::Devanagari {
        return "।".to_owned();
    }
    let (mut out, mut rest) = (String::new(), word);
    while let Some(c) = rest.chars().next() {
        let open = out.ends_with(VIRAMA);
        let mut taken = c.len_utf8();
        if let Some((wx, full, sign)) = VOWELS.iter().find(|vowel| rest.starts_with(vowel.0)) {
            if open {
                out.replace_range(out.len() - VIRAMA.len_utf8().., sign)
            } else {
                out.push(*full)
            }
            taken = wx.len();
        } else if let Some((wx, letter)) = CONSONANTS.iter().find(|consonant| rest.starts_with(consonant.0)) {
            out.extend([*letter, VIRAMA]);
            taken = wx.len();
        } else if c == 'Z' && open {
            out.insert(out.len() - VIRAMA.len_utf8(), NUKTA);
        } else {
            out.push(SIGNS.iter().find(|sign| sign.0 == c).map_or(c, |sign| sign.1));
        }
        rest = &rest[taken..];
    }
    let shift = |c: char| char::from_u32(u32::from(c) + TELUGU_SHIFT).filter(|_| is_devanagari_letter(c)).unwrap_or(c);
    if script == Script::Telugu { out.chars().map(shift).collect() } else { out }
}

pub fn encode(word: &str) -> String {
    if is_artefact(word) {
        return word.to_owned();
    } else if word.contains(|c: char| c.is_ascii_alphabetic()) {
        return format!("{LATIN}{word}");
    }
    let (mut out, mut open) = (String::new(), false);
    for c in word.nfc().map(as_devanagari) {
        let sign = VOWELS.iter().find(|vowel| vowel.2.starts_with(c));
        if open && (sign.is_some() || c == VIRAMA || c == NUKTA) {
            out.pop();
        }
        let consonant = CONSONANTS.iter().find(|consonant| consonant.1 == c);
        let was_open = std::mem::replace(&mut open, consonant.is_some());
        match (sign.or_else(|| VOWELS.iter().find(|vowel| vowel.1 == c)), consonant, c) {
            (Some(vowel), ..) => out.push_str(vowel.0),
            (_, Some(consonant), _) => out.extend([consonant.0, "a"]),
            (.., NUKTA) if was_open => (out, open) = (out + "Za", true),
            (.., VIRAMA) => {}
            (.., '।') => out.push('.'),
            (.., '०'..='९') => out.extend(char::from_digit(u32::from(c) - u32::from('०'), 10)),
            _ => out.push(SIGNS.iter().find(|sign| sign.1 == c).map_or(c, |sign| sign.0)),
        }
    }
    out
}

/// The script that these words spell, if they are in WX: all ASCII, and often with a capital inside.
#[cfg(any(feature = "cli", feature = "wasm"))]
pub fn detect<'a>(words: impl Iterator<Item = &'a str>) -> Option<Script> {
    let words: Vec<_> = words.filter(|word| word.contains(char::is_alphabetic) && !is_artefact(word)).collect();
    let mixed = |word: &str| {
        word.chars().skip(1).any(|c| c.is_ascii_uppercase()) && word.contains(|c: char| c.is_ascii_lowercase())
    };
    let ascii = words.iter().all(|word| word.chars().all(|c| c.is_ascii() || !c.is_alphabetic()));
    let telugu = words.iter().any(|word| word.contains("eV") || word.contains("oV"));
    (ascii && 5 * words.iter().filter(|word| mixed(word)).count() > words.len()).then_some(if telugu {
        Script::Telugu
    } else {
        Script::Devanagari
    })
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
