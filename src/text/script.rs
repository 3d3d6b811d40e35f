//! Which script a text is in, and what to tell someone whose text is in another.

use crate::tree::{Notice, NoticeKind, Sentence};

named_enum! {
    pub enum Script ("script") {
        Devanagari = "devanagari",
        Telugu = "telugu",
        Tamil = "tamil",
        Arabic = "arabic",
        Latin = "latin",
        Other = "other",
    }
}

/// है, हैं, का, की, के, को, में, और, ने, से, था, थी, पर and यह as Kruti Dev stores them.
const KRUTI_DEV: &[&str] =
    &["gS", "gSA", "gSa", "gSaA", "dk", "dh", "ds", "dks", "esa", "vkSj", "ls", "Fkk", "FkkA", "Fkh", "ij", "ugha"];
const ROMAN_HINDI: &[&str] = &[
    "hai", "hain", "ne", "ko", "se", "ka", "kaa", "ki", "kii", "ke", "mein", "mai", "tha", "thaa", "thi", "aur",
    "nahi", "nahin", "kya", "kyaa", "hoon", "raha", "rahaa", "rahi", "gaya", "gayaa", "mera", "meraa", "tum", "aap",
    "ho",
];

/// A letter or sign that can be part of a Devanagari word; dandas and digits are not.
pub fn is_devanagari_letter(c: char) -> bool {
    ('ऀ'..='ॣ').contains(&c)
}

impl Script {
    fn of(c: char) -> Option<Self> {
        (is_devanagari_letter(c) || c.is_alphabetic()).then_some(match c {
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
        chars.filter_map(Self::of).for_each(|script| counts[script as usize] += 1);
        Self::ALL.iter().copied().max_by_key(|&script| counts[script as usize]).unwrap_or(Self::Other)
    }

    /// A notice if fewer than a third of the words are in this script. A few foreign words are normal.
    pub fn check(self, sentence: &Sentence) -> Option<Notice> {
        let forms = || sentence.tokens.iter().map(|token| token.form.as_str());
        let scripts = || forms().filter_map(|form| form.chars().find_map(Self::of));
        if 3 * scripts().filter(|&script| script == self).count() >= scripts().count() {
            return None;
        }
        let legacy = forms().filter(|form| KRUTI_DEV.contains(form)).count();
        let roman =
            forms().filter(|form| ROMAN_HINDI.contains(&form.to_lowercase().as_str()) || form.contains("aa")).count();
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
