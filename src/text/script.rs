//! Which script a text is in, and what to tell someone whose text is in another.

use super::lists::Words;
#[cfg(any(feature = "cli", feature = "wasm"))]
use super::normalize::VIRAMA;
use crate::tree::{Notice, NoticeKind, Sentence};

named_enum! {
    /// Order matters: of scripts with equally many letters, `of_most` takes the last.
    pub enum Script ("script") {
        Devanagari = "devanagari",
        Telugu = "telugu",
        Tamil = "tamil",
        Arabic = "arabic",
        Latin = "latin",
        Other = "other",
    }
}

const LATIN_SPELLINGS: &str = include_str!("../../data/hindi/latin-spellings.tsv");
const KRUTI_DEV: Words = Words::named(LATIN_SPELLINGS, "kruti-dev");
const ROMANISED: Words = Words::named(LATIN_SPELLINGS, "romanised");

/// A letter or sign that can be part of a Devanagari word; dandas and digits are not.
pub fn is_devanagari_letter(c: char) -> bool {
    ('ऀ'..='ॣ').contains(&c)
}

pub fn starts_in_devanagari(word: &str) -> bool {
    word.starts_with(|c| ('ऀ'..='ॿ').contains(&c))
}

/// The ASCII digit for a Devanagari one.
pub fn ascii_digit(c: char) -> Option<char> {
    match c {
        '०'..='९' => char::from_digit(u32::from(c) - u32::from('०'), 10),
        _ => None,
    }
}

/// Appends a vowel: as its sign in place of a last virama, or else as its full letter.
#[cfg(any(feature = "cli", feature = "wasm"))]
pub fn push_vowel(word: &mut String, letter: char, sign: &str) {
    if word.ends_with(VIRAMA) {
        word.pop();
        word.push_str(sign);
    } else {
        word.push(letter);
    }
}

fn looks_romanised(form: &str) -> bool {
    ROMANISED.contains(&form.to_lowercase()) || form.contains("aa")
}

impl Script {
    fn of(c: char) -> Option<Self> {
        if !is_devanagari_letter(c) && !c.is_alphabetic() {
            return None;
        }
        Some(match c {
            'ऀ'..='ॿ' => Self::Devanagari,
            '\u{c00}'..='\u{c7f}' => Self::Telugu,
            '\u{b80}'..='\u{bff}' => Self::Tamil,
            '\u{600}'..='\u{77f}' | '\u{fb50}'..='\u{fefc}' => Self::Arabic,
            '\0'..='\u{24f}' | '\u{1e00}'..='\u{1eff}' => Self::Latin,
            _ => Self::Other,
        })
    }

    /// The script with the most letters.
    pub fn of_most(chars: impl Iterator<Item = char>) -> Self {
        let mut counts = [0_usize; Self::ALL.len()];
        for script in chars.filter_map(Self::of) {
            counts[script as usize] += 1;
        }
        Self::ALL.iter().copied().max_by_key(|&script| counts[script as usize]).unwrap_or(Self::Other)
    }

    /// A notice if fewer than a third of the words are in this script. A few foreign words are normal.
    pub fn check(self, sentence: &Sentence) -> Option<Notice> {
        let forms = || sentence.tokens.iter().map(|token| token.form.as_str());
        let scripts = || forms().filter_map(|form| form.chars().find_map(Self::of));
        let in_this_script = scripts().filter(|&script| script == self).count();
        if 3 * in_this_script >= scripts().count() {
            return None;
        }
        let legacy = forms().filter(|form| KRUTI_DEV.contains(form)).count();
        let roman = forms().filter(|form| looks_romanised(form)).count();
        let kind = match self {
            Self::Devanagari if legacy > roman => NoticeKind::LegacyFont,
            Self::Devanagari if roman > 0 => NoticeKind::Romanised,
            _ => NoticeKind::OtherScript,
        };
        Some(Notice { kind, message: self.message(kind) })
    }

    fn message(self, kind: NoticeKind) -> String {
        match kind {
            NoticeKind::LegacyFont => {
                "this looks like a legacy font such as Kruti Dev; convert it to Unicode first".into()
            }
            NoticeKind::Romanised => format!("this looks like romanised Hindi; the model reads the {self} script"),
            NoticeKind::OtherScript => format!("this is mostly not in the {self} script, which the model reads"),
        }
    }
}
