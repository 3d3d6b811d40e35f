//! Roman letters: a reading aid under each word, and phonetic typing for people with no Hindi keyboard.

use unicode_normalization::UnicodeNormalization;

use super::normalize::{ANUSVARA, NUKTA, VIRAMA, visible};
use super::script::is_devanagari_letter;
use super::wx::as_devanagari;

/// The letter, its ISO 15919 form, and the ways people type it. Longer spellings come first.
const CONSONANTS: &[(&str, &str, &[&str])] = &[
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
const VOWELS: &[(char, &str, &str, &[&str])] = &[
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

/// Spells typed letters by rule. Capitals give retroflex consonants and long vowels.
fn spell(typed: &str) -> String {
    let (mut out, mut rest) = (String::new(), typed);
    while let Some(c) = rest.chars().next() {
        let matched = |ways: &[&str]| ways.iter().find(|way| rest.starts_with(**way)).map(|way| way.len());
        let open = out.ends_with(VIRAMA);
        let nasal = c == 'M'
            || (c == 'n' && !open && !out.is_empty() && rest[1..].starts_with(|next| "kgcjTDtds".contains(next)));
        let mut taken = c.len_utf8();
        if nasal {
            out.push(ANUSVARA);
        } else if let Some((vowel, length)) = VOWELS.iter().find_map(|vowel| Some((vowel, matched(vowel.3)?))) {
            // A last short a or i is nearly always meant long: "khana", "pani".
            let vowel = match rest {
                "a" if open => &VOWELS[0],
                "i" => &VOWELS[3],
                _ => vowel,
            };
            if open {
                out.replace_range(out.len() - VIRAMA.len_utf8().., vowel.1)
            } else {
                out.push(vowel.0)
            }
            taken = length;
        } else if let Some((row, length)) = CONSONANTS.iter().find_map(|row| Some((row, matched(row.2)?))) {
            out.push_str(row.0);
            out.push(VIRAMA);
            taken = length;
        } else if c.is_ascii_uppercase() {
            return spell(&format!("{}{}{}", &typed[..typed.len() - rest.len()], c.to_ascii_lowercase(), &rest[1..]));
        } else {
            out.push(c);
        }
        rest = &rest[taken..];
    }
    out.trim_end_matches(VIRAMA).to_owned()
}

fn replace_all(text: &str, pairs: &[(&str, &str)]) -> String {
    pairs.iter().fold(text.to_owned(), |text, (from, to)| text.replace(from, to))
}

/// Typed letters in one spelling, which keeps vowel length.
fn exact(typed: &str) -> String {
    let pairs = [
        ("ee", "ii"),
        ("oo", "uu"),
        ("w", "v"),
        ("ph", "f"),
        ("z", "j"),
        ("q", "k"),
        ("x", "ksh"),
        ("chh", "C"),
        ("ch", "c"),
        ("ein", "en"),
    ];
    replace_all(&typed.to_lowercase(), &pairs)
}

/// An exact spelling without what casual typing varies: vowel length, doubled letters, inner `a`, last `n`.
fn loose(exact: &str) -> String {
    let pairs = [("C", "c"), ("ai", "E"), ("au", "o"), ("ye", "e"), ("yi", "i"), ("mb", "nb"), ("mp", "np")];
    let mut letters: Vec<char> = replace_all(&exact.replace("aa", "@"), &pairs).replace('@', "a").chars().collect();
    letters.dedup();
    letters.pop_if(|last| *last == 'n');
    let last = letters.len().saturating_sub(1);
    letters.into_iter().enumerate().filter(|&(at, c)| c != 'a' || at == 0 || at == last).map(|(_, c)| c).collect()
}

/// A vocabulary indexed by how its words would be typed.
pub struct Phonetic {
    /// Loose spelling, exact spelling and word, most frequent first.
    entries: Vec<[String; 3]>,
}

impl Phonetic {
    pub fn new(words: &[String]) -> Self {
        let entry = |word: &String| {
            let pairs = [
                ("ā", "aa"),
                ("ī", "ii"),
                ("ū", "uu"),
                ("ch", "Ch"),
                ("c", "ch"),
                ("C", "ch"),
                ("ś", "sh"),
                ("ṣ", "sh"),
                ("ṁ", "n"),
                ("jñ", "gy"),
                ("ṛ", "d"),
            ];
            let typed = exact(&replace_all(&romanise(word), &pairs).nfd().filter(char::is_ascii).collect::<String>());
            [loose(&typed), typed, word.clone()]
        };
        Self { entries: words.iter().filter(|word| word.chars().all(is_devanagari_letter)).map(entry).collect() }
    }

    /// Up to `count` spellings: known words that sound the same, the spelling by rule, then completions.
    pub fn suggest(&self, typed: &str, count: usize) -> Vec<String> {
        let mut letters = typed.to_owned();
        // Phones capitalise a sentence's first letter unasked.
        letters.get_mut(..1).into_iter().for_each(str::make_ascii_lowercase);
        let (by_rule, typed) = (spell(&letters), exact(&letters));
        let key = loose(&typed);
        let same = self.entries.iter().enumerate().filter(|(_, entry)| entry[0] == key);
        let mut ranked: Vec<_> =
            same.map(|(rank, entry)| (cost(&typed, &entry[1]) + 0.25 * ((rank + 2) as f32).ln(), &entry[2])).collect();
        ranked.push((3.6, &by_rule));
        ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
        let completions = self.entries.iter().filter(|entry| entry[1].starts_with(&typed)).map(|entry| &entry[2]);
        let mut words: Vec<String> = Vec::new();
        for word in ranked.into_iter().map(|(_, word)| word).chain(completions) {
            if words.len() < count && !words.contains(word) {
                words.push(word.clone());
            }
        }
        words
    }
}

/// An edit distance in which typing a long vowel short costs little.
fn cost(typed: &str, word: &str) -> f32 {
    let word = word.as_bytes();
    let omit = |at: usize| if at > 0 && word[at] == word[at - 1] { 0.2 } else { 0.9 };
    let mut row: Vec<f32> = (0..=word.len()).map(|at| (0..at).map(omit).sum()).collect();
    for letter in typed.bytes() {
        let mut diagonal = row[0];
        row[0] += 1.2;
        for at in 0..word.len() {
            let best =
                (diagonal + if word[at] == letter { 0.0 } else { 1.2 }).min(row[at + 1] + 1.2).min(row[at] + omit(at));
            diagonal = std::mem::replace(&mut row[at + 1], best);
        }
    }
    row[word.len()]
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

    #[test]
    fn known_words_come_first_and_unknown_ones_are_spelt_by_rule() {
        let words = ["में", "कम", "काम", "नहीं", "खाया", "लड़की", "अच्छा", "किताब", "पढ़ता"].map(String::from);
        let phonetic = Phonetic::new(&words);
        for (typed, word) in [
            ("kam", "कम"),
            ("kaam", "काम"),
            ("mein", "में"),
            ("nahi", "नहीं"),
            ("khaayaa", "खाया"),
            ("Khaya", "खाया"),
            ("ladki", "लड़की"),
            ("accha", "अच्छा"),
            ("padhta", "पढ़ता"),
            ("seb", "सेब"),
            ("gangaa", "गंगा"),
        ] {
            assert_eq!(phonetic.suggest(typed, 3)[0], word);
        }
        assert!(phonetic.suggest("kit", 3).contains(&"किताब".to_owned()));
    }
}
