//! One word of a Hindi verb group, read as a stem and an ending.

use crate::text::lists::Words;
use crate::text::normalize::lookup_key;
use crate::tree::Token;

pub const fn list(name: &str) -> Words {
    Words::named(include_str!("../../../data/hindi/conjugation.tsv"), name)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ending {
    /// खा
    Bare,
    /// खाता
    Imperfective,
    /// खाया
    Perfective,
    /// खाए
    PerfectiveOrSubjunctive,
    /// खाना
    Infinitive,
    /// खाकर
    Conjunctive,
    /// खानेवाला, or वाला alone
    Agentive,
    /// खाएगा
    Future,
    /// खाऊँ, जाए
    Subjunctive,
    /// खाएँ, which is also a request to आप
    SubjunctivePlural,
    /// खाओ
    Familiar,
    /// खाइए
    Polite,
    /// है
    Present,
    /// था
    Past,
    /// चाहिए
    Ought,
}

const WHOLE_WORDS: [(Words, Ending); 9] = [
    (list("present"), Ending::Present),
    (list("past"), Ending::Past),
    (list("ought"), Ending::Ought),
    (list("vala"), Ending::Agentive),
    (list("irregular-perfective"), Ending::Perfective),
    (list("irregular-future"), Ending::Future),
    (list("irregular-subjunctive"), Ending::Subjunctive),
    (list("irregular-polite"), Ending::Polite),
    (list("irregular-familiar"), Ending::Familiar),
];

const ENDINGS: [(Words, Ending); 11] = [
    (list("imperfective"), Ending::Imperfective),
    (list("perfective"), Ending::Perfective),
    (list("perfective-or-subjunctive"), Ending::PerfectiveOrSubjunctive),
    (list("infinitive"), Ending::Infinitive),
    (list("conjunctive"), Ending::Conjunctive),
    (list("agentive"), Ending::Agentive),
    (list("future"), Ending::Future),
    (list("subjunctive-singular"), Ending::Subjunctive),
    (list("subjunctive-plural"), Ending::SubjunctivePlural),
    (list("familiar"), Ending::Familiar),
    (list("polite"), Ending::Polite),
];

const IRREGULAR_STEMS: [(Words, &str); 6] = [
    (list("forms-of-pi"), "पी"),
    (list("forms-of-ja"), "जा"),
    (list("forms-of-de"), "दे"),
    (list("forms-of-le"), "ले"),
    (list("forms-of-kar"), "कर"),
    (list("hua"), "हो"),
];

const AUXILIARIES: Words = list("auxiliaries");
const HOTA: Words = list("hota");

#[derive(Clone, Debug)]
pub struct Word {
    /// The word's `lookup_key`.
    pub key: String,
    pub stem: String,
    pub ending: Ending,
}

fn find<T: Copy>(lists: &[(Words, T)], text: &str) -> Option<T> {
    lists.iter().find(|(words, _)| words.contains(text)).map(|&(_, value)| value)
}

fn ending_after(stem: &str, key: &str) -> Option<Ending> {
    let rest = key.strip_prefix(stem)?;
    if rest.is_empty() { Some(Ending::Bare) } else { find(&ENDINGS, rest) }
}

/// The stem that the longest ending leaves.
fn split(key: &str) -> Option<(&str, Ending)> {
    key.char_indices().skip(1).find_map(|(at, _)| Some((&key[..at], find(&ENDINGS, &key[at..])?)))
}

/// A verb's stem, spelt as its lemma is. Every form of होना has the stem हो.
pub fn stem(token: &Token) -> String {
    let word = Word::read(token);
    match find(&IRREGULAR_STEMS, &word.key) {
        Some(stem) => stem.to_owned(),
        None if word.is_be() => "हो".to_owned(),
        None => token.lemma.clone(),
    }
}

impl Word {
    /// Spelling cannot tell बन-ा from बना, or जीत-ा from जी-ता, so the lemma decides wherever it fits the word.
    pub fn read(token: &Token) -> Self {
        let key = lookup_key(&token.form);
        let lemma = lookup_key(&token.lemma);
        let with = |stem: &str, ending| Self { key: key.clone(), stem: stem.to_owned(), ending };

        let irregular_stem = find(&IRREGULAR_STEMS, &key);
        if let Some(ending) = find(&WHOLE_WORDS, &key) {
            return with(irregular_stem.unwrap_or(&lemma), ending);
        }
        if token.xpos == "VAUX"
            && let Some(word) = AUXILIARIES.iter().find_map(|stem| Some(with(stem, ending_after(stem, &key)?)))
        {
            return word;
        }
        let by_lemma = ending_after(&lemma, &key);
        match (by_lemma, split(&key)) {
            // A lemma that is the whole word may only mean that the tagger found no stem.
            (Some(Ending::Bare), Some((stem, ending))) if !could_be_stem(&key) => with(stem, ending),
            (Some(ending), _) => with(&lemma, ending),
            (None, Some((stem, ending))) => with(irregular_stem.unwrap_or(stem), ending),
            (None, None) => with(&key, Ending::Bare),
        }
    }

    pub fn is_perfective(&self) -> bool {
        matches!(self.ending, Ending::Perfective | Ending::PerfectiveOrSubjunctive)
    }

    pub fn is_participle(&self) -> bool {
        self.is_perfective() || self.ending == Ending::Imperfective
    }

    /// Whether this is one of the forms of होना that end a compound tense.
    pub fn is_be(&self) -> bool {
        match self.ending {
            Ending::Present | Ending::Past => true,
            Ending::Future | Ending::Subjunctive => self.key.starts_with("हो"),
            _ => self.key == "हो" || HOTA.contains(&self.key),
        }
    }

    /// The vowel that shows gender and number, with the feminine plural's nasal left off.
    pub fn vowel(&self) -> Option<Vowel> {
        Vowel::ending(&self.key)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Vowel {
    A,
    E,
    I,
}

impl Vowel {
    pub fn ending(key: &str) -> Option<Self> {
        match key.trim_end_matches('ं').chars().last()? {
            'ा' | 'आ' => Some(Self::A),
            'े' | 'ए' => Some(Self::E),
            'ी' | 'ई' => Some(Self::I),
            _ => None,
        }
    }
}

/// A stem ends in a consonant or in -आ (बना, बता), unless it is one syllable (पी, सो, दे).
fn could_be_stem(key: &str) -> bool {
    let is_one_syllable = key.chars().count() <= 2;
    let ends_in_a = key.ends_with('ा') && !key.ends_with("या");
    is_one_syllable || ends_in_a || key.ends_with(|last| ('क'..='ह').contains(&last))
}
