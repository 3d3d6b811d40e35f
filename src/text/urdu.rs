//! Urdu spelling in Devanagari, so that Hindi weights can read it (Jain, 2016, section 7.2).

use rustc_hash::FxHashMap;

use super::normalize::{VIRAMA, lookup_key};

/// Urdu letters, the Devanagari consonant, and the consonant that a following ھ makes of it.
const CONSONANTS: &[(&str, char, char)] = &[
    ("ب", 'ब', 'भ'),
    ("پ", 'प', 'फ'),
    ("تط", 'त', 'थ'),
    ("ٹ", 'ट', 'ठ'),
    ("ثسص", 'स', 'स'),
    ("جذزژضظ", 'ज', 'झ'),
    ("چ", 'च', 'छ'),
    ("حہهھۃ", 'ह', 'ह'),
    ("خ", 'ख', 'ख'),
    ("د", 'द', 'ध'),
    ("ڈڑ", 'ड', 'ढ'),
    ("ر", 'र', 'र'),
    ("ش", 'श', 'श'),
    ("غگ", 'ग', 'घ'),
    ("ف", 'फ', 'फ'),
    ("قک", 'क', 'ख'),
    ("ل", 'ल', 'ल'),
    ("م", 'म', 'म'),
    ("ن", 'न', 'न'),
];
const HAMZA: char = '\u{654}';
const MADDA: char = '\u{653}';

/// Letter by letter, from a lookup key. Urdu does not write short vowels, so the result lacks them too.
pub fn to_devanagari(key: &str) -> String {
    let letters: Vec<char> = key.chars().collect();
    let mut out = String::new();
    for (index, &letter) in letters.iter().enumerate() {
        let (next, previous) = (letters.get(index + 1).copied(), out.chars().next_back());
        let after_consonant = previous.is_some_and(|c| ('क'..='ह').contains(&c));
        let vowel = |sign, full| if after_consonant { sign } else { full };
        let aspirate =
            CONSONANTS.iter().find(|row| Some(row.1) == previous && row.2 != row.1).filter(|_| letter == 'ھ');
        let spelt = match letter {
            'ا' if previous.is_none() && matches!(next, Some('ی' | 'ے' | 'و')) => continue,
            'ا' | 'ع' if previous.is_none() && next != Some(MADDA) => 'अ',
            'ا' | 'ع' => vowel('ा', 'आ'),
            'ی' | 'و' | 'ے' if next == Some(HAMZA) => {
                out.extend(after_consonant.then_some('\u{200c}'));
                continue;
            }
            'و' if index == 0 || next == Some('ا') => 'व',
            'و' => vowel('ो', 'ओ'),
            'ی' if index == 0 || matches!(next, Some('ا' | 'و' | 'ہ')) => 'य',
            'ی' if next == Some('ں') => vowel('े', 'ए'),
            'ی' => vowel('ी', 'ई'),
            'ے' => vowel('े', 'ए'),
            'ہ' if next.is_none() && index > 1 && after_consonant => 'ा',
            'ں' => 'ं',
            '۔' => '।',
            '،' => ',',
            '؟' => '?',
            HAMZA | MADDA | 'ء' | '_' => continue,
            _ => match aspirate {
                Some(row) => out.pop().map_or(letter, |_| row.2),
                None => CONSONANTS.iter().find(|row| row.0.contains(letter)).map_or(letter, |row| row.1),
            },
        };
        out.push(spelt);
    }
    out
}

/// What is left of a Devanagari lookup key when only what Urdu spelling shows is kept.
fn skeleton(key: &str) -> String {
    let mut out = String::new();
    for (index, c) in key.chars().enumerate() {
        let last = index + 1 == key.chars().count();
        out.push(match c {
            'ि' | 'ु' | VIRAMA if !last => continue,
            'इ' | 'उ' if index == 0 => 'अ',
            'े' | 'ै' | 'ए' | 'ऐ' if last => 'े',
            'ी' | 'े' | 'ै' | 'ई' | 'ए' | 'ऐ' | 'य' | 'इ' | 'ि' => 'ी',
            'ो' | 'ौ' | 'ू' | 'ओ' | 'औ' | 'ऊ' | 'व' | 'उ' | 'ु' => 'ो',
            'आ' if index > 0 => 'ा',
            'ं' if !last => 'न',
            'ण' => 'न',
            'ष' => 'श',
            _ => c,
        });
    }
    let mut letters: Vec<_> = out.chars().collect();
    letters.dedup();
    letters.into_iter().collect()
}

/// Finds the Hindi word that an Urdu spelling stands for.
pub struct Speller<'a>(FxHashMap<String, &'a str>);

impl<'a> Speller<'a> {
    /// `words` are in Devanagari, most frequent first; of those that Urdu spells alike, the first is taken.
    pub fn new(words: &'a [String]) -> Self {
        Self(words.iter().rev().map(|word| (skeleton(&lookup_key(word)), word.as_str())).collect())
    }

    pub fn known(&self, form: &str) -> Option<&'a str> {
        self.0.get(&skeleton(&lookup_key(&to_devanagari(&lookup_key(form))))).copied()
    }

    pub fn spell(&self, form: &str) -> String {
        self.known(form).map_or_else(|| to_devanagari(&lookup_key(form)), str::to_owned)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn urdu_words_meet_their_hindi_spellings() {
        for (urdu, hindi) in [
            ("کتاب", "किताब"),
            ("گھر", "घर"),
            ("ہے", "है"),
            ("لڑکی", "लड़की"),
            ("اور", "और"),
            ("آدمی", "आदमी"),
            ("گئے", "गए"),
        ] {
            assert_eq!(
                skeleton(&lookup_key(&to_devanagari(&lookup_key(urdu)))),
                skeleton(&lookup_key(hindi)),
                "{hindi}"
            );
        }
    }
}
