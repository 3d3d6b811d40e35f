//! Roman letters: a reading aid under each word.

use std::sync::LazyLock;

use unicode_normalization::UnicodeNormalization;

use super::lists::rows;
use super::normalize::{NUKTA, VIRAMA, visible};
use super::script::{ascii_digit, is_devanagari};
use super::wx::as_devanagari;

const TABLE: &str = include_str!("../../data/hindi/roman.tsv");

pub struct Consonant {
    /// More than one character for a conjunct, or a letter with a nukta.
    pub letter: &'static str,
    iso: &'static str,
    /// The ways people type it.
    pub typed: Vec<&'static str>,
}

pub struct Vowel {
    pub letter: char,
    /// Empty for the inherent vowel.
    pub sign: &'static str,
    iso: &'static str,
    /// The ways people type it.
    pub typed: Vec<&'static str>,
}

pub static CONSONANTS: LazyLock<Vec<Consonant>> = LazyLock::new(|| {
    let consonant =
        |row: Vec<&'static str>| Consonant { letter: row[1], iso: row[2], typed: spellings(row.get(3).copied()) };
    rows(TABLE).filter(|row| row[0] == "consonant").map(consonant).collect()
});

pub static VOWELS: LazyLock<Vec<Vowel>> = LazyLock::new(|| {
    let vowel = |row: Vec<&'static str>| Vowel {
        letter: row[1].parse().expect("a vowel in roman.tsv is one character"),
        sign: row[2],
        iso: row[3],
        typed: spellings(row.get(4).copied()),
    };
    rows(TABLE).filter(|row| row[0] == "vowel").map(vowel).collect()
});

/// Each mark, with its ISO 15919 letters.
static MARKS: LazyLock<Vec<(&str, &str)>> = LazyLock::new(|| {
    rows(TABLE).filter(|row| row[0] == "mark").map(|row| (row[1], row.get(2).copied().unwrap_or(""))).collect()
});

/// What would be read as one sound, unless a colon parts it.
const DIGRAPHS: [&str; 13] = ["ai", "au", "kh", "gh", "ch", "jh", "ṭh", "ḍh", "ṛh", "th", "dh", "ph", "bh"];

fn spellings(field: Option<&str>) -> Vec<&str> {
    field.unwrap_or("").split_whitespace().collect()
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    WrittenVowel,
    /// The `a` that a consonant has when no sign follows it.
    InherentVowel,
    /// A consonant, a mark, or anything that is not a letter.
    Other,
}

struct Sound {
    /// In ISO 15919 letters.
    roman: String,
    kind: Kind,
}

impl Sound {
    fn is_vowel(&self) -> bool {
        self.kind != Kind::Other
    }
}

fn longest_consonant(text: &str) -> Option<&'static Consonant> {
    let fitting = CONSONANTS.iter().filter(|consonant| text.starts_with(consonant.letter));
    fitting.max_by_key(|consonant| consonant.letter.len())
}

fn replaces_inherent_vowel(c: char) -> bool {
    c == VIRAMA || VOWELS.iter().any(|vowel| vowel.sign.starts_with(c))
}

fn romanise_mark(c: char) -> String {
    let mark = MARKS.iter().find(|(mark, _)| mark.starts_with(c));
    mark.map_or_else(|| ascii_digit(c).unwrap_or(c).to_string(), |&(_, iso)| iso.to_owned())
}

/// The sounds of a word as it is written, with every inherent vowel.
fn sounds(word: &str) -> Vec<Sound> {
    let word: String = visible(word).nfc().map(as_devanagari).collect();
    let mut sounds = Vec::new();
    let mut rest = word.as_str();
    while let Some(c) = rest.chars().next() {
        let consonant = longest_consonant(rest);
        let length = consonant.map_or(c.len_utf8(), |consonant| consonant.letter.len());
        rest = rest[length..].trim_start_matches(NUKTA);
        if let Some(consonant) = consonant {
            sounds.push(Sound { roman: consonant.iso.to_owned(), kind: Kind::Other });
            if !rest.starts_with(replaces_inherent_vowel) {
                sounds.push(Sound { roman: "a".to_owned(), kind: Kind::InherentVowel });
            }
        } else if let Some(vowel) = VOWELS.iter().find(|vowel| vowel.letter == c || vowel.sign.starts_with(c)) {
            sounds.push(Sound { roman: vowel.iso.to_owned(), kind: Kind::WrittenVowel });
        } else if c != VIRAMA {
            // A candrabindu is part of its vowel, and no consonant.
            let kind = if c == 'ँ' { Kind::WrittenVowel } else { Kind::Other };
            sounds.push(Sound { roman: romanise_mark(c), kind });
        }
    }
    sounds
}

/// Hindi does not say a last inherent vowel, or one between two single consonants. This works from the right,
/// because a vowel that falls silent leaves a cluster, which keeps the vowel before it.
fn drop_silent_vowels(sounds: &mut Vec<Sound>) {
    for at in (0..sounds.len()).rev() {
        if sounds[at].kind != Kind::InherentVowel {
            continue;
        }
        let follows_syllable = at >= 2 && sounds[at - 2].is_vowel();
        let precedes_syllable = matches!(&sounds[at + 1..], [next, then, ..] if !next.is_vowel() && then.is_vowel());
        let ends_longer_word = at + 1 == sounds.len() && at > 1;
        if (follows_syllable && precedes_syllable) || ends_longer_word {
            sounds.remove(at);
        }
    }
}

/// Scripts that write short e and o as commonly as long ones mark the long, where Devanagari marks the short.
fn mark_long_e_and_o(sounds: &mut [Sound]) {
    for sound in sounds.iter_mut().filter(|sound| sound.is_vowel()) {
        let marked = [("e", "ē"), ("o", "ō"), ("ĕ", "e"), ("ŏ", "o")].into_iter().find(|(own, _)| *own == sound.roman);
        if let Some((_, roman)) = marked {
            roman.clone_into(&mut sound.roman);
        }
    }
}

/// A word of any Indian script in the letters of ISO 15919, without the vowels that Hindi leaves unsaid.
pub fn romanise(word: &str) -> String {
    if word.chars().all(|c| as_devanagari(c) == c && !is_devanagari(c)) {
        return visible(word).to_string();
    }
    let mut sounds = sounds(word);
    if word.contains(is_devanagari) {
        drop_silent_vowels(&mut sounds);
    } else {
        mark_long_e_and_o(&mut sounds);
    }
    let mut roman = String::new();
    let mut last = "";
    for sound in &sounds {
        if DIGRAPHS.contains(&format!("{last}{}", sound.roman).as_str()) && !last.is_empty() && !sound.roman.is_empty()
        {
            roman.push(':');
        }
        roman.push_str(&sound.roman);
        last = &sound.roman;
    }
    roman
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn romanisation_keeps_apart_what_iso_15919_does() {
        let words = [
            "हँस",
            "हंस",
            "हँसना",
            "सोऽहम्",
            "बॅंक",
            "डॉक्टर",
            "कृपा",
            "ख़त",
            "\u{95b}रा",
            "गइया",
            "ॐ",
            "నేను",
            "తెలుగు",
            "chair",
        ];
        let romans = [
            "ham̐s",
            "haṁs",
            "ham̐snā",
            "so’ham",
            "bêṁk",
            "ḍôkṭar",
            "kr̥pā",
            "k͟hat",
            "zarā",
            "ga:iyā",
            "oṁ",
            "nēnu",
            "telugu",
            "chair",
        ];
        assert_eq!(words.map(romanise), romans);
    }

    #[test]
    fn nothing_of_the_devanagari_block_is_left() {
        for c in 'ऀ'..='ॿ' {
            assert!(
                ![c.to_string(), format!("क{c}म")].iter().any(|word| romanise(word).contains(is_devanagari)),
                "{c}"
            );
        }
    }

    #[test]
    fn romanisation_drops_the_vowels_that_hindi_does_not_say() {
        for (word, roman) in
            [("लड़का", "laṛkā"), ("कमल", "kamal"), ("समझना", "samajhnā"), ("न", "na"), ("हैं", "haiṁ"), ("రామ", "rāma")]
        {
            assert_eq!(romanise(word), roman);
        }
    }
}
