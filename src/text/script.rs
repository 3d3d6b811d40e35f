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
const KRUTI_DEV_LETTERS: Words = Words::named(LATIN_SPELLINGS, "kruti-dev-letters");
const ROMANISED: Words = Words::named(LATIN_SPELLINGS, "romanised");

/// A letter or sign that can be part of a Devanagari word; dandas and digits are not.
pub fn is_devanagari_letter(c: char) -> bool {
    ('ऀ'..='ॣ').contains(&c)
}

pub fn is_devanagari(c: char) -> bool {
    ('ऀ'..='ॿ').contains(&c)
}

pub fn starts_in_devanagari(word: &str) -> bool {
    word.starts_with(is_devanagari)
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

fn looks_like_kruti_dev(word: &str) -> bool {
    KRUTI_DEV.contains(word) || KRUTI_DEV_LETTERS.iter().any(|letter| word.contains(letter))
}

/// Whether a word shows what copying from a PDF does: a glyph with no character, a glyph's number read as a letter of
/// another alphabet, or a vowel sign cut from its consonant.
fn is_damaged(word: &str) -> bool {
    let is_stray_glyph = |c| matches!(c, '\u{180}'..='\u{2af}' | '\u{363}'..='\u{37f}' | '\u{e000}'..='\u{f8ff}');
    let has_lost_glyph = word.contains('\u{fffd}') || word.contains("(cid:");
    has_lost_glyph
        || word.starts_with(|c| ('ा'..='्').contains(&c))
        || (word.contains(is_stray_glyph) && word.contains(is_devanagari))
}

impl Script {
    fn of(c: char) -> Option<Self> {
        (is_devanagari_letter(c) || c.is_alphabetic()).then(|| Self::of_block(c))
    }

    /// The script in whose part of Unicode `c` lies, be it a letter or not.
    pub fn of_block(c: char) -> Self {
        match c {
            'ऀ'..='ॿ' => Self::Devanagari,
            '\u{c00}'..='\u{c7f}' => Self::Telugu,
            '\u{b80}'..='\u{bff}' => Self::Tamil,
            '\u{600}'..='\u{77f}' | '\u{fb50}'..='\u{fefc}' => Self::Arabic,
            '\0'..='\u{24f}' | '\u{1e00}'..='\u{1eff}' => Self::Latin,
            _ => Self::Other,
        }
    }

    /// The script with the most letters.
    pub fn of_most(chars: impl Iterator<Item = char>) -> Self {
        let mut counts = [0_usize; Self::ALL.len()];
        for script in chars.filter_map(Self::of) {
            counts[script as usize] += 1;
        }
        Self::ALL.iter().copied().max_by_key(|&script| counts[script as usize]).unwrap_or(Self::Other)
    }

    /// A notice if the text is damaged, or if fewer than a third of the words are in this script.
    /// A few foreign words are normal.
    pub fn check(self, sentence: &Sentence) -> Option<Notice> {
        let forms = || sentence.tokens.iter().filter(|token| !token.is_null).map(|token| token.form.as_str());
        let scripts = || forms().filter_map(|form| form.chars().find_map(Self::of));
        let text = sentence.text();
        if text.split(' ').any(is_damaged) {
            return Some(self.notice(NoticeKind::Damaged));
        }
        let in_this_script = scripts().filter(|&script| script == self).count();
        if 3 * in_this_script >= scripts().count() {
            return None;
        }
        let legacy = text.split(' ').filter(|word| looks_like_kruti_dev(word)).count();
        let words = text.split(' ').map(|word| word.trim_end_matches(|c: char| !c.is_alphabetic()));
        let roman = words.filter(|word| looks_romanised(word)).count();
        let kind = match self {
            Self::Devanagari if legacy > roman => NoticeKind::LegacyFont,
            Self::Devanagari if roman > 0 => NoticeKind::Romanised,
            _ => NoticeKind::OtherScript,
        };
        Some(self.notice(kind))
    }

    fn notice(self, kind: NoticeKind) -> Notice {
        let message = match kind {
            NoticeKind::Damaged => {
                "this text was damaged in copying, as from a PDF: letters are lost or cut apart".into()
            }
            NoticeKind::LegacyFont => {
                "this looks like a legacy font such as Kruti Dev; `karaka spell --from krutidev` converts it".into()
            }
            NoticeKind::Romanised => format!("this looks like romanised Hindi; the model reads the {self} script"),
            NoticeKind::OtherScript => format!("this is mostly not in the {self} script, which the model reads"),
        };
        Notice { kind, message }
    }
}
