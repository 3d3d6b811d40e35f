//! English glosses for the words of a Hindi Paninian parse. A wrong gloss is worse than none.

use rustc_hash::FxHashMap;

use crate::text::lists::rows;
use crate::text::normalize::{lookup_key, visible};
use crate::tree::{Sentence, Token};

/// Function words, and common words whose first sense in Wiktionary is not the everyday one.
const OWN: &str = include_str!("../../data/hindi/glosses.tsv");
/// In that table, the gloss of a word that is to have none.
const NO_GLOSS: &str = "-";

named_enum! {
    enum Class ("word class") {
        Noun = "noun",
        Adjective = "adj",
        Verb = "verb",
        Adverb = "adv",
        Numeral = "num",
        Pronoun = "pron",
        Postposition = "postp",
        Place = "place",
        Conjunction = "conj",
        Particle = "particle",
        Auxiliary = "aux",
        /// A common noun that is also a given name.
        Name = "name",
    }
}

impl Class {
    /// Proper nouns have no class here, so they get no gloss.
    fn of(token: &Token) -> Option<Self> {
        Some(match token.xpos.as_str() {
            "PSP" | "NST" if token.label == "lwg__psp" => Self::Postposition,
            "NN" | "NNC" => Self::Noun,
            "JJ" | "QO" => Self::Adjective,
            "VM" => Self::Verb,
            "RB" => Self::Adverb,
            "QC" | "QCC" => Self::Numeral,
            "PRP" | "PRPC" | "DEM" | "WQ" | "QF" => Self::Pronoun,
            "NST" => Self::Place,
            "CC" => Self::Conjunction,
            "RP" | "NEG" | "INTF" | "INJ" => Self::Particle,
            "VAUX" => Self::Auxiliary,
            _ => return None,
        })
    }
}

struct Entry {
    spelling: String,
    gloss: String,
}

/// Entries by class and `lookup_key`. Words that differ only by a dot share a key: राज is "rule" and राज़ "secret".
#[derive(Default)]
struct Table(FxHashMap<(Class, String), Vec<Entry>>);

impl Table {
    fn add(&mut self, word: &str, class: &str, gloss: &str) {
        if let Ok(class) = class.parse() {
            let entry = Entry { spelling: visible(word), gloss: gloss.to_owned() };
            self.0.entry((class, lookup_key(word))).or_default().push(entry);
        }
    }

    fn get(&self, class: Class, word: &str) -> Option<&str> {
        let entries = self.0.get(&(class, lookup_key(word)))?;
        let first = entries.first()?;
        if entries.iter().all(|entry| entry.gloss == first.gloss) {
            return Some(&first.gloss);
        }
        let spelling = visible(word);
        entries.iter().find(|entry| entry.spelling == spelling).map(|entry| entry.gloss.as_str())
    }
}

pub struct Glosses {
    own: Table,
    wiktionary: Table,
}

impl Glosses {
    /// `table` is the text of www/content/glosses.tsv. Lines that are not a word, a class and a gloss are passed over.
    pub fn new(table: &str) -> Self {
        let mut wiktionary = Table::default();
        for line in table.lines() {
            if let [word, class, gloss] = line.split('\t').collect::<Vec<_>>()[..] {
                wiktionary.add(word, class, gloss);
            }
        }
        let mut own = Table::default();
        for row in rows(OWN) {
            if let [words, class, gloss] = row[..] {
                words.split(' ').for_each(|word| own.add(word, class, gloss));
            }
        }
        Self { own, wiktionary }
    }

    pub fn of(&self, sentence: &Sentence, id: usize) -> Option<&str> {
        let token = sentence.tokens.get(id.checked_sub(1)?)?;
        let class = Class::of(token)?;
        let gloss = match class {
            Class::Postposition => self.postposition(sentence, id),
            Class::Verb => self.own.get(class, &token.form).or_else(|| self.word(class, &infinitive(token))),
            Class::Auxiliary => self.auxiliary(sentence, id),
            Class::Noun if self.may_be_name(token) => None,
            Class::Noun | Class::Adjective => self.word(class, &token.form).or_else(|| self.word(class, &token.lemma)),
            _ => self.word(class, &token.form),
        };
        gloss.filter(|&gloss| gloss != NO_GLOSS && !gloss.is_empty())
    }

    fn word(&self, class: Class, word: &str) -> Option<&str> {
        self.own.get(class, word).or_else(|| self.wiktionary.get(class, word))
    }

    /// The tagger often takes कमल or आशा for the common noun, so in a person's role they get no gloss.
    fn may_be_name(&self, noun: &Token) -> bool {
        let is_persons_role =
            matches!(noun.label.as_str(), "k1" | "pk1" | "jk1" | "k4" | "k4a" | "r6" | "rad" | "ccof");
        is_persons_role && self.own.get(Class::Name, &noun.form).is_some()
    }

    /// A postposition of several words is glossed once, under its first word that is not के, की or से.
    fn postposition(&self, sentence: &Sentence, id: usize) -> Option<&str> {
        let is_part = |&other: &usize| Class::of(sentence.token(other)) == Some(Class::Postposition);
        let mut parts: Vec<_> = sentence.children(sentence.token(id).head?).filter(is_part).collect();
        if parts.len() > 1 && matches!(sentence.token(parts[0]).form.as_str(), "के" | "की" | "से") {
            parts.remove(0);
        }
        if parts.first() != Some(&id) {
            return None;
        }
        let words: Vec<_> = parts.iter().map(|&part| sentence.token(part).form.as_str()).collect();
        self.own.get(Class::Postposition, &words.join("_"))
    }

    /// What an auxiliary means depends on the verb before it, so the table may name that verb's ending: ने+लगना.
    fn auxiliary(&self, sentence: &Sentence, id: usize) -> Option<&str> {
        let token = sentence.token(id);
        let before = sentence.tokens[..id - 1].iter().rfind(|token| matches!(token.xpos.as_str(), "VM" | "VAUX"))?;
        let before_key = lookup_key(&before.form);
        let ending = before_key.strip_prefix(&lookup_key(&before.lemma));
        let after_ending = |word: &str| self.own.get(Class::Auxiliary, &format!("{}+{word}", ending?));
        let alone = |word: &str| self.own.get(Class::Auxiliary, word);
        let infinitive = infinitive(token);
        [&token.form, &infinitive].into_iter().find_map(|word| after_ending(word).or_else(|| alone(word)))
    }
}

/// The treebank's lemma of a verb is its stem, and a dictionary's is its infinitive.
fn infinitive(verb: &Token) -> String {
    format!("{}ना", verb.lemma)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tree::testing::tree;
    use crate::{Options, Parser};

    const WIKTIONARY: &str = include_str!("../../www/content/glosses.tsv");

    fn line(glosses: &Glosses, sentence: &Sentence) -> String {
        sentence.ids().map(|id| glosses.of(sentence, id).unwrap_or("_")).collect::<Vec<_>>().join(" | ")
    }

    #[test]
    fn a_parsed_sentence_is_glossed_word_by_word() {
        let glosses = Glosses::new(WIKTIONARY);
        let parser = Parser::hindi();
        for (text, expected) in [
            ("कमल ने चाकू से आम काटा।", "_ | (doer) | knife | from/with | mango | cut | _"),
            ("यह आम बात है।", "this/it | common | talk/matter | is | _"),
            ("मैं बच्चों के बारे में सोच रहा था।", "I | child | _ | about | _ | think | -ing | was | _"),
            ("वह हँसने लगी।", "he/she/that | laugh | begin | _"),
        ] {
            assert_eq!(line(&glosses, &parser.trees(text, &Options::default()).unwrap()[0]), expected);
        }
    }

    #[test]
    fn a_word_never_takes_the_sense_of_another_class_or_spelling() {
        let glosses = Glosses::new("फन\tnoun\thood\nफ़न\tnoun\tart\nbroken line\n");
        let sentence = tree("फन/NN/NP/0/main फ़न/NN/NP/1/k1 फन/JJ/JJP/1/k1s फन/NNP/NP/1/k2");
        assert_eq!(line(&glosses, &sentence), "hood | art | _ | _");
        assert_eq!(glosses.of(&sentence, 0), None);
        assert_eq!(glosses.of(&sentence, 5), None);
    }

    #[test]
    fn both_tables_hold_only_short_glosses_of_known_classes() {
        for row in rows(OWN).chain(rows(WIKTIONARY)) {
            assert!(row.len() == 3 && row[1].parse::<Class>().is_ok() && row[2].len() <= 20, "{row:?}");
        }
    }
}
