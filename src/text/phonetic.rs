//! Phonetic typing in Roman letters, for people with no Hindi keyboard.

use unicode_normalization::UnicodeNormalization;

use super::normalize::{ANUSVARA, VIRAMA};
use super::roman::{CONSONANTS, VOWELS, romanise};
use super::script::is_devanagari_letter;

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
