//! Urdu spelling in Devanagari, so that Hindi weights can read it (Jain, 2016, section 7.2).

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::lists::rows;
use super::normalize::{VIRAMA, lookup_key};

const HAMZA: char = '\u{654}';
const MADDA: char = '\u{653}';
const NON_JOINER: char = '\u{200c}';

struct Consonant {
    plain: char,
    /// What a following ھ makes of it.
    aspirated: Option<char>,
    /// The letters that Urdu has for this sound.
    urdu: &'static str,
}

static CONSONANTS: LazyLock<Vec<Consonant>> = LazyLock::new(|| {
    let consonant = |row: Vec<&'static str>| Consonant {
        plain: row[0].parse().expect("a consonant in urdu.tsv is one character"),
        aspirated: row[1].chars().next(),
        urdu: row[2],
    };
    rows(include_str!("../../data/hindi/urdu.tsv")).map(consonant).collect()
});

fn consonant_for(urdu: char) -> Option<char> {
    CONSONANTS.iter().find(|consonant| consonant.urdu.contains(urdu)).map(|consonant| consonant.plain)
}

fn aspirate(plain: char) -> Option<char> {
    CONSONANTS.iter().find(|consonant| consonant.plain == plain)?.aspirated
}

/// Letter by letter, from a lookup key. Urdu does not write short vowels, so the result lacks them too.
pub fn to_devanagari(key: &str) -> String {
    let letters: Vec<char> = key.chars().collect();
    let mut out = String::new();
    for (index, &letter) in letters.iter().enumerate() {
        let next = letters.get(index + 1).copied();
        let previous = out.chars().next_back();
        if letter == 'ھ'
            && let Some(aspirated) = previous.and_then(aspirate)
        {
            out.pop();
            out.push(aspirated);
            continue;
        }
        let after_consonant = previous.is_some_and(|c| ('क'..='ह').contains(&c));
        let vowel = |sign, full| if after_consonant { sign } else { full };
        let spelt = match letter {
            'ا' if previous.is_none() && matches!(next, Some('ی' | 'ے' | 'و')) => continue,
            'ا' | 'ع' if previous.is_none() && next != Some(MADDA) => 'अ',
            'ا' | 'ع' => vowel('ा', 'आ'),
            'ی' | 'و' | 'ے' if next == Some(HAMZA) => {
                // A hamza parts two vowels, so the next must not become a sign on this consonant.
                if after_consonant {
                    out.push(NON_JOINER);
                }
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
            _ => consonant_for(letter).unwrap_or(letter),
        };
        out.push(spelt);
    }
    out
}

/// What is left of a Devanagari lookup key when only what Urdu spelling shows is kept.
fn skeleton(key: &str) -> String {
    let length = key.chars().count();
    let mut letters = Vec::new();
    for (index, c) in key.chars().enumerate() {
        let last = index + 1 == length;
        letters.push(match c {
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
    letters.dedup();
    letters.into_iter().collect()
}

/// Finds the Hindi word that an Urdu spelling stands for.
pub struct Speller<'a> {
    by_skeleton: FxHashMap<String, &'a str>,
}

impl<'a> Speller<'a> {
    /// `words` are in Devanagari, most frequent first; of those that Urdu spells alike, the first is taken.
    pub fn new(words: &'a [String]) -> Self {
        let entries = words.iter().rev().map(|word| (skeleton(&lookup_key(word)), word.as_str()));
        Self { by_skeleton: entries.collect() }
    }

    pub fn known(&self, form: &str) -> Option<&'a str> {
        let devanagari = to_devanagari(&lookup_key(form));
        self.by_skeleton.get(&skeleton(&lookup_key(&devanagari))).copied()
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
