//! What our lists know of nouns, verbs and adjectives, read once and found by `lookup_key`.

use std::collections::{HashMap, HashSet};
use std::sync::LazyLock;

use crate::text::inflect::{self, Agreement, Declension};
use crate::text::lists::rows;
use crate::text::normalize::lookup_key;
use crate::tree::Token;

const NOUN_TABLES: [&str; 2] =
    [include_str!("../../data/hindi/nouns.tsv"), include_str!("../../data/hindi/school/nouns.tsv")];
const VERB_TABLES: [&str; 2] =
    [include_str!("../../data/hindi/verbs.tsv"), include_str!("../../data/hindi/school/verbs.tsv")];

#[derive(Clone, Copy)]
pub struct Noun {
    /// The direct singular.
    pub word: &'static str,
    pub class: &'static str,
    pub declension: Declension,
}

impl Noun {
    fn new(entry: &'static str, class: &'static str, gender: &str) -> Self {
        let mut noun = Self { word: entry.trim_end_matches('*'), class, declension: Declension::Masculine };
        if gender == "f" {
            noun.declension = Declension::Feminine;
        } else if entry.ends_with('*') || noun.is_name() {
            noun.declension = Declension::Unchanging;
        }
        noun
    }

    pub fn is_name(&self) -> bool {
        matches!(self.class, "name" | "only-name" | "city" | "title")
    }

    pub fn form(&self, plural: bool, oblique: bool) -> String {
        if self.is_name() { self.word.to_owned() } else { inflect::noun(self.word, self.declension, plural, oblique) }
    }
}

/// Each noun under each of its forms, since the tagger's lemma may be no word.
static NOUNS: LazyLock<HashMap<String, Vec<Noun>>> = LazyLock::new(|| {
    let mut nouns: HashMap<_, Vec<_>> = HashMap::new();
    for row in NOUN_TABLES.into_iter().flat_map(rows) {
        for noun in row[2].split(' ').map(|entry| Noun::new(entry, row[0], row[1])) {
            let cases = [(false, false), (false, true), (true, false), (true, true)];
            let mut forms = cases.map(|(plural, oblique)| noun.form(plural, oblique)).to_vec();
            forms.dedup();
            for form in forms {
                nouns.entry(lookup_key(&form)).or_default().push(noun);
            }
        }
    }
    nouns
});

pub fn nouns_spelt(word: &str) -> &'static [Noun] {
    NOUNS.get(&lookup_key(word)).map_or(&[], Vec::as_slice)
}

/// The nouns that the token may be a form of. कविता and आशा are names only where the tagger says so.
pub fn nouns(token: &Token) -> Vec<Noun> {
    let spelt = Some(nouns_spelt(&token.form)).filter(|nouns| !nouns.is_empty());
    let all = spelt.unwrap_or_else(|| nouns_spelt(&token.lemma));
    all.iter().copied().filter(|noun| noun.class != "name" || token.xpos.starts_with("NNP")).collect()
}

#[derive(Clone, Copy, PartialEq)]
pub enum Transitivity {
    Transitive,
    Intransitive,
    Either,
}

static VERBS: LazyLock<HashMap<String, Transitivity>> = LazyLock::new(|| {
    let mut verbs = HashMap::new();
    for row in VERB_TABLES.into_iter().flat_map(rows) {
        let kind = if row[0] == "t" { Transitivity::Transitive } else { Transitivity::Intransitive };
        for stem in row[1].split(' ') {
            let listed = verbs.entry(lookup_key(stem)).or_insert(kind);
            if *listed != kind {
                *listed = Transitivity::Either;
            }
        }
    }
    verbs
});

/// `None` for a stem that is not listed.
pub fn transitivity(stem: &str) -> Option<Transitivity> {
    VERBS.get(&lookup_key(stem)).copied()
}

static ADJECTIVES: LazyLock<HashSet<String>> = LazyLock::new(|| {
    let listed = rows(include_str!("../../data/hindi/school/adjectives.tsv")).flat_map(|row| row[0].split(' '));
    let feminine = Agreement { feminine: true, ..Agreement::default() };
    let forms = |word: &str| {
        [
            word.to_owned(),
            inflect::adjective(word, Agreement::default(), true),
            inflect::adjective(word, feminine, false),
        ]
    };
    listed.flat_map(forms).map(|form| lookup_key(&form)).collect()
});

pub fn is_adjective(word: &str) -> bool {
    ADJECTIVES.contains(&lookup_key(word))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_word_is_found_under_each_of_its_forms() {
        for (form, word) in [("लड़कों", "लड़का"), ("चिड़ियाँ", "चिड़िया"), ("राजाओं", "राजा"), ("बुढ़ापे", "बुढ़ापा")]
        {
            assert_eq!(nouns_spelt(form)[0].word, word);
        }
        assert!(is_adjective("मीठी") && is_adjective("नए") && !is_adjective("मिठास"));
        assert!(transitivity("खेल") == Some(Transitivity::Either) && transitivity("खेला").is_none());
    }
}
