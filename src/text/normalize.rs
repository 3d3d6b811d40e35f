//! The spelling under which a word is looked up. Output always keeps the text as typed.

use unicode_normalization::UnicodeNormalization;

pub const VIRAMA: char = '\u{94d}';
pub const NUKTA: char = '\u{93c}';
pub const ANUSVARA: char = '\u{902}';

/// Characters that draw nothing: joiners, direction marks, soft hyphens, variation selectors.
pub fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{180e}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}'
        | '\u{2060}'..='\u{206f}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}')
}

/// The danda, and what people type or OCR reads for it.
pub fn is_danda(c: char) -> bool {
    "।॥|¦｜ǀǁ∣│৷".contains(c)
}

pub fn is_stop(form: &str) -> bool {
    matches!(form, "." | "۔" | "؟" | "？" | "！") || form.chars().all(|c| is_danda(c) || c == '?' || c == '!')
}

pub fn is_quote(c: char) -> bool {
    "\"'“”„‘’‚«»‹›`＂″′".contains(c)
}

/// NFC with nothing invisible: the spelling from which lemmas are made.
pub fn visible(form: &str) -> String {
    form.chars().filter(|&c| !is_invisible(c)).nfc().collect()
}

/// Whether `nasal` with a virama before `stop` is another way to write an anusvara.
fn is_homorganic(nasal: char, stop: char) -> bool {
    matches!(
        (nasal, stop),
        ('ङ', 'क'..='घ') | ('ञ', 'च'..='झ') | ('ण', 'ट'..='ढ') | ('न', 'त'..='ध') | ('म', 'प'..='भ')
    )
}

/// What one more character does to a lookup key.
enum Fold {
    Skip,
    Push(char),
    /// The character and the one before it are another way to write this one.
    Merge(char),
    /// The character and the two before it are how old fonts draw this one.
    Replace(char),
    /// The nasal and virama before the character become an anusvara.
    Nasalise,
}

fn fold(key: &[char], c: char) -> Fold {
    match (key, c) {
        // The nukta, and Arabic's vowel marks and tatweel, are optional.
        (_, NUKTA | '\u{64b}'..='\u{652}' | '\u{640}') => Fold::Skip,
        ([.., '!' | '?'], '!' | '?') | ([.., '.', '.'], '.') | ([.., '-'], '-') | ([.., '_'], '_') => Fold::Skip,
        (_, 'ँ') => Fold::Push(ANUSVARA),
        (_, '॰') => Fold::Push('.'),
        (_, '\u{2010}'..='\u{2015}' | '−') => Fold::Push('-'),
        (_, 'ي' | 'ى') => Fold::Push('ی'),
        (_, 'ك') => Fold::Push('ک'),
        ([.., 'ऀ'..='ॣ'], ':') => Fold::Push('ः'),
        ([.., 'अ'], 'ा') => Fold::Merge('आ'),
        ([.., 'अ'], 'ो') | ([.., 'आ'], 'े') => Fold::Merge('ओ'),
        ([.., 'अ'], 'ौ') | ([.., 'आ'], 'ै') => Fold::Merge('औ'),
        ([.., 'र', VIRAMA], 'इ') => Fold::Replace('ई'),
        ([.., 'ए'], 'े') => Fold::Merge('ऐ'),
        ([.., 'ा'], 'े') => Fold::Merge('ो'),
        ([.., 'ा'], 'ै') => Fold::Merge('ौ'),
        ([.., before, 'य'], 'े') if *before != VIRAMA => Fold::Merge('ए'),
        ([.., before, 'य'], 'ी') if *before != VIRAMA => Fold::Merge('ई'),
        ([.., nasal, VIRAMA], _) if is_homorganic(*nasal, c) => Fold::Nasalise,
        _ if is_quote(c) => Fold::Push('\''),
        _ if c.is_numeric() => Fold::Push('0'),
        _ => Fold::Push(c),
    }
}

/// Whether a blank was drawn with dots or dashes. Fewer of them are an ellipsis or a dash.
fn is_dotted_line(form: &str) -> bool {
    form.len() >= 5 && form.chars().all(|c| matches!(c, '.' | '…' | '-'))
}

/// Folds the spellings that writers use interchangeably, so that they parse alike.
pub fn lookup_key(form: &str) -> String {
    if !form.is_empty() && (form.chars().all(is_danda) || form == "l") {
        return "।".to_owned();
    }
    if is_dotted_line(form) {
        return "_".to_owned();
    }
    let mut key: Vec<char> = Vec::with_capacity(form.len() / 2);
    for c in form.chars().filter(|&c| !is_invisible(c)).nfkd().flat_map(char::to_lowercase) {
        match fold(&key, c) {
            Fold::Skip => {}
            Fold::Push(folded) => key.push(folded),
            Fold::Merge(merged) => {
                key.pop();
                key.push(merged);
            }
            Fold::Replace(letter) => {
                key.truncate(key.len() - 2);
                key.push(letter);
            }
            Fold::Nasalise => {
                key.truncate(key.len() - 2);
                key.extend([ANUSVARA, c]);
            }
        }
    }
    key.into_iter().collect()
}

#[cfg(test)]
mod tests {
    use super::lookup_key;

    #[test]
    fn equivalent_spellings_share_a_key() {
        for (a, b) in [
            ("ल\u{95c}का", "लड\u{93c}का"),
            ("हूँ", "हूं"),
            ("हिन्दी", "हिंदी"),
            ("गये", "गए"),
            ("रक्\u{200d}षा", "रक्षा"),
            ("||", "।"),
            ("……", "____"),
            ("२५", "25"),
            ("“", "\""),
            ("दु:ख", "दुःख"),
            ("?!", "?"),
            ("अौर", "और"),
            ("अाेर", "ओर"),
            ("गर्इ", "गई"),
            ("______", "___"),
        ] {
            assert_eq!(lookup_key(a), lookup_key(b));
        }
    }

    #[test]
    fn different_words_keep_different_keys() {
        for (a, b) in [("ये", "ए"), ("है", "हैं"), ("अन्य", "अंय"), ("की", "कि")]
        {
            assert_ne!(lookup_key(a), lookup_key(b));
        }
    }
}
