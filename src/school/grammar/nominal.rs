//! The gender, number and person of nouns and pronouns.

use super::{key, list, role};
use crate::grammar::lexicon::{self, Noun};
use crate::grammar::phrase;
use crate::grammar::verb_form::{self, Aspect, Gender, Number, VerbForm, Voice, Vowel};
use crate::text::inflect::{Agreement, Declension, Person};
use crate::text::lists::Words;
use crate::text::normalize::lookup_key;
use crate::tree::Sentence;

const HONORIFICS: Words = list("honorifics");
const ELDERS: Words = list("elders");
const RESPECTED: Words = list("respected");
const SINGLE: Words = list("single");
const MANY: Words = list("many");
const MEASURES: Words = list("measures");
const ALWAYS_PLURAL: Words = list("always-plural");

fn is_noun(sentence: &Sentence, id: usize) -> bool {
    sentence.token(id).xpos.starts_with("NN")
}

/// The word's entry in our lists, if they give it just one gender.
pub fn listed(sentence: &Sentence, id: usize) -> Option<Noun> {
    let token = sentence.token(id);
    let nouns = lexicon::nouns(token);
    // तारों is a form of तार and of तारा.
    let noun = nouns.iter().find(|noun| lookup_key(noun.word) == lookup_key(&token.lemma)).or(nouns.first())?;
    nouns.iter().all(|&other| gender_of(other) == gender_of(*noun)).then_some(*noun)
}

/// What the word's verb shows, if the verb agrees with this word.
fn shown_on_verb(sentence: &Sentence, id: usize) -> Option<verb_form::Agreement> {
    let verb = sentence.token(id).head?;
    let form = VerbForm::of(sentence, verb)?;
    let bare = |label: &str| sentence.child(verb, label).filter(|&id| phrase::is_bare(sentence, id));
    let is_done = matches!(form.aspect, Some(Aspect::Perfect | Aspect::Perfective));
    let follows_object = is_done || form.voice == Voice::Passive;
    let controller = bare("k1").or_else(|| bare("k2").filter(|_| follows_object));
    (controller == Some(id)).then_some(form.agreement)
}

/// The last vowel of an adjective or a genitive that agrees with its noun.
fn agreeing_vowel(sentence: &Sentence, id: usize) -> Option<Vowel> {
    let token = sentence.token(id);
    let is_listed = lexicon::is_adjective(&token.form) && token.form.ends_with(['े', 'ए']);
    let inflects =
        matches!(token.xpos.as_str(), "JJ" | "QF" | "QO") && (is_listed || matches!(token.feat("gen"), "m" | "f"));
    let is_genitive = token.label.starts_with("r6");
    Vowel::ending(&if is_genitive {
        phrase::postposition(sentence, id)
    } else {
        inflects.then(|| key(sentence, id))?
    })
}

fn gender_shown_by(sentence: &Sentence, id: usize) -> Option<Gender> {
    Some(if agreeing_vowel(sentence, id)? == Vowel::I { Gender::Feminine } else { Gender::Masculine })
}

fn gender_of(noun: Noun) -> Gender {
    if noun.declension == Declension::Feminine { Gender::Feminine } else { Gender::Masculine }
}

/// Our lists are trusted first, then the words that agree, then the tagger.
pub fn gender(sentence: &Sentence, id: usize) -> Option<Gender> {
    if !is_noun(sentence, id) {
        let whole = sentence.token(id).head.filter(|_| sentence.token(id).label == "pof__cn").unwrap_or(id);
        let complement = || {
            let verb = sentence.token(id).head.filter(|_| sentence.token(id).label == "k1")?;
            gender_shown_by(sentence, sentence.child(verb, "k1s")?)
        };
        let shown = shown_on_verb(sentence, whole).and_then(|shown| shown.gender);
        return shown
            .or_else(complement)
            .or_else(|| listed(sentence, id).filter(|_| sentence.token(id).xpos == "JJ").map(gender_of));
    }
    let on_verb = || shown_on_verb(sentence, id)?.gender;
    let on_modifier = || sentence.children(id).find_map(|modifier| gender_shown_by(sentence, modifier));
    listed(sentence, id)
        .map(gender_of)
        .or_else(on_verb)
        .or_else(on_modifier)
        .or_else(|| sentence.token(id).feat("gen").parse().ok())
}

/// Whether one such person is always spoken of in the plural.
fn is_honoured(sentence: &Sentence, id: usize) -> bool {
    let has_honorific = sentence.children(id).any(|child| HONORIFICS.contains(&key(sentence, child)));
    let key = key(sentence, id);
    // The जी of दर्ज़ी follows half a letter, and so no word.
    let ends_in = |honorific: &str| key.strip_suffix(honorific).is_some_and(|name| !name.ends_with('्'));
    has_honorific || ELDERS.contains(&key) || (HONORIFICS.iter().any(ends_in) && !phrase::is_lifeless(sentence, id))
}

fn is_counted(sentence: &Sentence, id: usize) -> bool {
    sentence.children(id).filter(|&child| child < id).any(|child| {
        let token = sentence.token(child);
        let is_numeral =
            token.xpos == "QC" && !matches!(token.form.as_str(), "1" | "१") && !SINGLE.contains(&key(sentence, child));
        (is_numeral || MANY.contains(&key(sentence, child))) && !MEASURES.contains(&key(sentence, child + 1))
    })
}

/// A time or a goal is oblique with no postposition: अगले महीने, थाने गया.
pub fn is_oblique(sentence: &Sentence, id: usize) -> bool {
    !phrase::is_bare(sentence, id) || !matches!(role(sentence, id), "k1" | "k2" | "k1s" | "k2s" | "pof")
}

/// Whether a listed noun is spelt as a plural. `None` where both numbers are spelt alike.
fn is_spelt_plural(sentence: &Sentence, id: usize) -> Option<bool> {
    let noun = listed(sentence, id)?;
    let oblique = is_oblique(sentence, id);
    let [singular, plural] = [false, true].map(|plural| lookup_key(&noun.form(plural, oblique)) == key(sentence, id));
    (singular != plural).then_some(plural)
}

fn is_plural_noun(sentence: &Sentence, id: usize) -> Option<bool> {
    let token = sentence.token(id);
    if token.label == "rad" && token.xpos == "NN" {
        return Some(token.form.ends_with(['ो', 'ओ']) || token.form.ends_with("ों"));
    }
    if ALWAYS_PLURAL.contains(&key(sentence, id)) || is_counted(sentence, id) {
        return Some(true);
    }
    let is_name = token.xpos == "NNP" || listed(sentence, id).is_some_and(|noun| noun.is_name());
    let may_be_one = is_name || is_honoured(sentence, id) || RESPECTED.contains(&key(sentence, id));
    let on_verb = || Some(shown_on_verb(sentence, id)?.number? == Number::Plural);
    let tagged = || Some(token.feat("num").parse::<Number>().ok()? == Number::Plural);
    let on_modifier = || {
        let vowel = sentence.children(id).find_map(|modifier| agreeing_vowel(sentence, modifier))?;
        (vowel != Vowel::I && !is_oblique(sentence, id)).then_some(vowel == Vowel::E)
    };
    is_spelt_plural(sentence, id).or(may_be_one.then_some(false)).or_else(on_verb).or_else(on_modifier).or_else(tagged)
}

pub fn number(sentence: &Sentence, id: usize) -> Option<Number> {
    let is_plural = match phrase::pronoun(sentence, id) {
        // तुम and आप are said to one person or to many.
        Some(pronoun) if matches!(pronoun.person(), Person::Second | Person::Polite) => return None,
        Some(pronoun) if pronoun.is_plural().is_none() => return shown_on_verb(sentence, id)?.number,
        Some(pronoun) => pronoun.is_plural(),
        None => is_plural_noun(sentence, id),
    };
    Some(if is_plural? { Number::Plural } else { Number::Singular })
}

/// What a verb that agrees with this word shows.
pub fn agreement(sentence: &Sentence, id: usize) -> Agreement {
    let person = phrase::pronoun(sentence, id).map_or(Person::Third, |pronoun| pronoun.person());
    let is_plural_in_form = matches!(person, Person::Second | Person::Polite) || is_honoured(sentence, id);
    Agreement {
        feminine: gender(sentence, id) == Some(Gender::Feminine),
        plural: is_plural_in_form || number(sentence, id) == Some(Number::Plural),
        person,
    }
}
