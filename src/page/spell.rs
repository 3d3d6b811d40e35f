//! Devanagari for what was typed or pasted in other letters.

use std::cell::OnceCell;

use serde::Serialize;

use crate::error::Result;
use crate::text::kruti_dev;
use crate::text::phonetic::{Phonetic, casually};
use crate::text::script::is_devanagari;
use crate::text::split::is_line_break;
use crate::text::typing::{Typist, line};

const SUGGESTIONS: usize = 5;
/// The rest are left to spelling by rule and to completions, which the learnt table does not give.
const LEARNT_SUGGESTIONS: usize = 4;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Transliterated {
    text: String,
    /// Each word that was converted, and how it was typed.
    typings: Vec<(String, String)>,
}

/// Spells by the learnt table once that is loaded, and otherwise from a model's `words`.
#[derive(Default)]
pub struct Speller {
    typist: Option<Typist>,
    phonetic: OnceCell<Phonetic>,
}

/// Whether capitals were typed on purpose, as the T of "baTan" for ट.
fn has_inner_capital(typed: &str) -> bool {
    typed.contains(char::is_lowercase) && typed.chars().skip(1).any(char::is_uppercase)
}

impl Speller {
    pub fn load(&mut self, table: &[u8]) -> Result<()> {
        self.typist = Some(Typist::new(table)?);
        Ok(())
    }

    /// For a word that is already in Devanagari, these are the words that are typed like it.
    pub fn suggest(&self, words: &[String], before: &str, word: &str) -> Vec<String> {
        let typed = &if word.is_ascii() { word.to_owned() } else { casually(word) };
        if typed.is_empty() {
            return Vec::new();
        }
        let typist = self.typist.as_ref().filter(|_| !has_inner_capital(typed));
        let mut found = typist.map(|typist| typist.suggest(before, typed)).unwrap_or_default();
        found.truncate(LEARNT_SUGGESTIONS);
        for word in self.phonetic.get_or_init(|| Phonetic::new(words)).suggest(typed, SUGGESTIONS) {
            if found.len() < SUGGESTIONS && !found.contains(&word) {
                found.push(word);
            }
        }
        found
    }

    pub fn transliterate(&self, words: &[String], text: &str) -> Transliterated {
        let mut typings = Vec::new();
        let text = line::convert(text, |before, phrase| {
            let spelt = match &self.typist {
                Some(typist) => typist.spell(before, phrase),
                None => phrase.iter().map(|typed| self.suggest(words, "", typed).swap_remove(0)).collect(),
            };
            typings.extend(spelt.iter().cloned().zip(phrase.iter().map(|&typed| typed.to_owned())));
            spelt
        });
        Transliterated { text, typings }
    }
}

/// A line that holds Devanagari is not in the font, and its marks and English words must stay.
pub fn from_kruti_dev(text: &str) -> String {
    let convert = |line: &str| if line.contains(is_devanagari) { line.to_owned() } else { kruti_dev::convert(line) };
    text.split_inclusive(is_line_break).map(convert).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::typing::tests::FILE;

    #[test]
    fn the_table_knows_loans_and_capitals_still_choose_letters() {
        let mut speller = Speller::default();
        assert_ne!(speller.suggest(&[], "", "school")[0], "स्कूल");
        speller.load(FILE).unwrap();
        assert_eq!(speller.suggest(&[], "", "school")[0], "स्कूल");
        assert_eq!(speller.suggest(&[], "", "taaT")[0], "ताट");
        assert!(speller.suggest(&[], "", "कम").contains(&"काम".to_owned()));
    }

    #[test]
    fn only_lines_in_the_legacy_font_are_converted() {
        assert_eq!(from_kruti_dev("eksj ukpkA\nमोर , peacock"), "मोर नाचा।\nमोर , peacock");
    }
}
