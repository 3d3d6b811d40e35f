//! The form under which a dictionary lists a word. The tagger guesses lemmas by cutting endings, and may leave
//! something that is no word, so a guess stands only if it is a word that the model or our lists know.

use crate::grammar::{lexicon, verb_form};
use crate::model::vocabulary::Vocabulary;
use crate::text::Script;
use crate::text::normalize::lookup_key;
use crate::tree::Sentence;

/// A Hindi verb's infinitive, as in काटना.
fn infinitive(sentence: &Sentence, id: usize, vocabulary: &Vocabulary) -> Option<String> {
    let stem = verb_form::stem(sentence.token(id));
    let is_known = ["ना", "ने"].iter().any(|ending| vocabulary.has(&format!("{stem}{ending}")))
        || lexicon::transitivity(&stem).is_some();
    // No stem is a single letter but आ, although मना and बने are words.
    let is_long_enough = stem.chars().count() > 1 || stem == "आ";
    (is_known && is_long_enough).then(|| format!("{stem}ना"))
}

/// `None` if it is not known, or is the word itself.
pub fn base_form(sentence: &Sentence, id: usize, vocabulary: &Vocabulary) -> Option<String> {
    let token = sentence.tokens.get(id.checked_sub(1)?)?;
    let is_hindi = token.upos.is_empty() && Script::of_most(token.form.chars()) == Script::Devanagari;
    let is_lemma = |noun: &lexicon::Noun| lookup_key(noun.word) == lookup_key(&token.lemma);
    let is_known = || vocabulary.has(&token.lemma) || lexicon::nouns_spelt(&token.lemma).iter().any(is_lemma);
    let base = match token.xpos.as_str() {
        _ if token.is_punctuation() || token.lemma.is_empty() => return None,
        "VM" | "VAUX" if is_hindi => infinitive(sentence, id, vocabulary)?,
        _ if is_known() => token.lemma.clone(),
        _ => return None,
    };
    (lookup_key(&base) != lookup_key(&token.form)).then_some(base)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Parser;
    use crate::tree::testing::tree;

    #[test]
    fn a_verb_has_its_infinitive_and_no_word_has_a_base_that_is_no_word() {
        let vocabulary = Parser::hindi().model.vocabulary;
        for (form, tag, lemma, wanted) in [
            ("काटा", "VM", "काट", Some("काटना")),
            ("पढ़ी", "VM", "पढ़", Some("पढ़ना")),
            ("लूँगा", "VM", "ल", Some("लेना")),
            ("दूँगी", "VM", "द", Some("देना")),
            ("पीजिए", "VM", "पीज", Some("पीना")),
            ("गई", "VAUX", "जा", Some("जाना")),
            ("थीं", "VAUX", "था", Some("होना")),
            ("मी", "VM", "म", None),
            ("किताबें", "NN", "किताब", Some("किताब")),
            ("किताब", "NN", "किताब", None),
            ("बच्चो", "NN", "बच्च", None),
        ] {
            let sentence = tree(&format!("{form}/{tag}/NP/0/main/0/{lemma}"));
            assert_eq!(base_form(&sentence, 1, &vocabulary).as_deref(), wanted, "{form}");
        }
    }
}
