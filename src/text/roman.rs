//! Roman letters: a reading aid under each word.

use super::normalize::{ANUSVARA, NUKTA, VIRAMA, visible};

use super::wx::as_devanagari;

/// The letter, its ISO 15919 form, and the ways people type it. Longer spellings come first.
pub const CONSONANTS: &[(&str, &str, &[&str])] = &[
    ("क्ष", "kṣ", &["ksh", "x"]),
    ("ज्ञ", "jñ", &["gy"]),
    ("छ", "ch", &["chh", "Ch"]),
    ("ढ़", "ṛh", &["Rh"]),
    ("ख", "kh", &["kh"]),
    ("घ", "gh", &["gh"]),
    ("च", "c", &["ch", "c"]),
    ("झ", "jh", &["jh"]),
    ("ठ", "ṭh", &["Th"]),
    ("ढ", "ḍh", &["Dh"]),
    ("थ", "th", &["th"]),
    ("ध", "dh", &["dh"]),
    ("फ", "ph", &["ph"]),
    ("भ", "bh", &["bh"]),
    ("श", "ś", &["sh"]),
    ("ष", "ṣ", &["Sh"]),
    ("ड़", "ṛ", &["R"]),
    ("ज़", "z", &["z"]),
    ("फ़", "f", &["f"]),
    ("क़", "q", &["q"]),
    ("क", "k", &["k"]),
    ("ग", "g", &["g"]),
    ("ज", "j", &["j"]),
    ("ट", "ṭ", &["T"]),
    ("ड", "ḍ", &["D"]),
    ("ण", "ṇ", &["N"]),
    ("त", "t", &["t"]),
    ("द", "d", &["d"]),
    ("न", "n", &["n"]),
    ("प", "p", &["p"]),
    ("ब", "b", &["b"]),
    ("म", "m", &["m"]),
    ("य", "y", &["y"]),
    ("र", "r", &["r"]),
    ("ल", "l", &["l"]),
    ("व", "v", &["v", "w"]),
    ("स", "s", &["s"]),
    ("ह", "h", &["h"]),
    ("ङ", "ṅ", &[]),
    ("ञ", "ñ", &[]),
    ("ळ", "ḷ", &[]),
    ("ऴ", "ḻ", &[]),
    ("ऱ", "ṟ", &[]),
    ("ऩ", "ṉ", &[]),
];
/// The full vowel, its sign, its ISO 15919 form, and the ways people type it.
pub const VOWELS: &[(char, &str, &str, &[&str])] = &[
    ('आ', "ा", "ā", &["aa", "A"]),
    ('ऐ', "ै", "ai", &["ai"]),
    ('औ', "ौ", "au", &["au", "ou"]),
    ('ई', "ी", "ī", &["ii", "ee", "I"]),
    ('ऊ', "ू", "ū", &["uu", "oo", "U"]),
    ('अ', "", "a", &["a"]),
    ('इ', "ि", "i", &["i"]),
    ('उ', "ु", "u", &["u"]),
    ('ए', "े", "e", &["e"]),
    ('ओ', "ो", "o", &["o"]),
    ('ऋ', "ृ", "ri", &[]),
    ('ऑ', "ॉ", "ŏ", &[]),
    ('ऎ', "ॆ", "ĕ", &[]),
    ('ऒ', "ॊ", "ŏ", &[]),
];

/// The sounds of a word in ISO 15919 letters, each with whether it is a vowel. With `spoken`, the
/// inherent vowels that Hindi does not pronounce are left out.
fn sounds(word: &str, spoken: bool) -> Vec<(String, bool)> {
    let word: String = visible(word).chars().map(as_devanagari).collect();
    let (mut sounds, mut inherent, mut rest) = (Vec::new(), Vec::new(), word.as_str());
    while let Some(c) = rest.chars().next() {
        let consonant = CONSONANTS.iter().filter(|row| rest.starts_with(row.0)).max_by_key(|row| row.0.len());
        rest = rest[consonant.map_or(c.len_utf8(), |row| row.0.len())..].trim_start_matches(NUKTA);
        if let Some(row) = consonant {
            sounds.push((row.1.to_owned(), false));
            if !rest.starts_with(|c| c == VIRAMA || VOWELS.iter().any(|vowel| vowel.1.starts_with(c))) {
                inherent.push(sounds.len());
                sounds.push(("a".to_owned(), true));
            }
        } else if let Some(vowel) = VOWELS.iter().find(|vowel| vowel.0 == c || vowel.1.starts_with(c)) {
            sounds.push((vowel.2.to_owned(), true));
        } else if c != VIRAMA {
            let other = match c {
                ANUSVARA | 'ँ' => 'ṁ',
                'ः' => 'ḥ',
                '।' => '.',
                '०'..='९' => char::from_digit(u32::from(c) - u32::from('०'), 10).unwrap_or(c),
                _ => c,
            };
            sounds.push((other.to_string(), false));
        }
    }
    // From the right: a last inherent vowel is silent, and so is one between two single consonants.
    for at in inherent.into_iter().rev().filter(|_| spoken) {
        let vowel = |index: Option<usize>| index.and_then(|index| sounds.get(index)).map(|sound| sound.1);
        let medial = vowel(at.checked_sub(2)) == Some(true)
            && vowel(Some(at + 1)) == Some(false)
            && vowel(Some(at + 2)) == Some(true);
        if medial || (at + 1 == sounds.len() && at > 1) {
            sounds.remove(at);
        }
    }
    sounds
}

/// A word of any Indian script in Roman letters.
pub fn romanise(word: &str) -> String {
    let spoken = word.starts_with(|c| ('ऀ'..='ॿ').contains(&c));
    sounds(word, spoken).into_iter().map(|sound| sound.0).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn romanisation_drops_the_vowels_that_hindi_does_not_say() {
        for (word, roman) in
            [("लड़का", "laṛkā"), ("कमल", "kamal"), ("समझना", "samajhnā"), ("न", "na"), ("हैं", "haiṁ"), ("రామ", "rāma")]
        {
            assert_eq!(romanise(word), roman);
        }
    }
}
