//! Tense, aspect and mood from the end of a finite verb group: a participle and a form of होना, or one inflected word.

use super::group::Group;
use super::word::{Ending, Vowel, Word, list};
use super::{Aspect, Modality, Mood, Tense, VerbForm};
use crate::text::lists::Words;

const HUA: Words = list("hua");
const HOTA: Words = list("hota");
const RAHA: Words = list("raha");
const PAST: Words = list("past");
const CONDITIONS: Words = list("conditions");
const OTHERWISE: Words = list("otherwise");
const WHENEVER: Words = list("whenever");
const SUBORDINATORS: Words = list("subordinators");
const DOUBTS: Words = list("doubts");

/// A tense, which implies the indicative, or another mood.
#[derive(Clone, Copy, PartialEq)]
enum Reading {
    Tensed(Tense),
    Modal(Mood),
}

use Reading::{Modal, Tensed};

pub fn read(group: &Group, form: &mut VerbForm) {
    let has_be = matches!(group.words.as_slice(), [.., word, last] if word.is_participle() && last.is_be());
    let reading = if has_be { after_participle(group) } else { inflected(group) };
    match reading {
        Some(Tensed(tense)) => {
            form.tense = Some(tense);
            // जाना चाहिए था is about the past, but states no fact.
            let is_ought = group.words.iter().any(|word| word.ending == Ending::Ought);
            form.mood = (!is_ought).then_some(Mood::Indicative);
        }
        Some(Modal(mood)) => form.mood = Some(mood),
        None => {}
    }
    let is_tensed = matches!(reading, Some(Tensed(_)));
    let before_be = &group.words[..group.words.len() - usize::from(has_be)];
    form.aspect = match aspect(before_be, has_be) {
        // सकता is a habitual in form only.
        Some(Aspect::Habitual) if form.modality == Some(Modality::Ability) => None,
        Some(Aspect::Habitual) if !has_be && !is_tensed => None,
        Some(Aspect::Perfective) if !is_tensed && group.last().ending != Ending::Perfective => None,
        aspect => aspect,
    };
}

/// The aspect of `words`, which are a group less any form of होना after its last participle.
fn aspect(words: &[Word], has_be: bool) -> Option<Aspect> {
    let (last, before) = words.split_last()?;
    let previous = before.last();
    let follows = |ending| previous.is_some_and(|word| word.ending == ending);
    if RAHA.contains(&last.key) && follows(Ending::Bare) {
        return Some(Aspect::Progressive);
    }
    if last.ending == Ending::Imperfective {
        return Some(Aspect::Habitual);
    }
    let stays = last.stem == "रह" && previous.is_some_and(Word::is_participle);
    let goes_on = follows(Ending::Imperfective) && matches!(last.stem.as_str(), "जा" | "आ");
    if stays || goes_on {
        return Some(Aspect::Continuative);
    }
    // दौड़ता हुआ है and the like complete nothing.
    if !last.is_perfective() || (HUA.contains(&last.key) && follows(Ending::Imperfective)) {
        return None;
    }
    Some(if has_be { Aspect::Perfect } else { Aspect::Perfective })
}

fn after_participle(group: &Group) -> Option<Reading> {
    match group.last().ending {
        Ending::Present => Some(Tensed(Tense::Present)),
        Ending::Past => Some(Tensed(Tense::Past)),
        Ending::Future => Some(Modal(Mood::Presumptive)),
        Ending::Subjunctive => Some(Modal(Mood::Subjunctive)),
        // बच्चे थके नहीं होते may be a present.
        Ending::Imperfective if group.is_negated_by("नहीं") && !is_counterfactual(group) => None,
        Ending::Imperfective => Some(Modal(Mood::Counterfactual)),
        _ => ho(group),
    }
}

fn inflected(group: &Group) -> Option<Reading> {
    let last = group.last();
    let is_progressive = aspect(&group.words, false) == Some(Aspect::Progressive);
    match last.ending {
        Ending::Present => Some(Tensed(Tense::Present)),
        Ending::Past => Some(Tensed(Tense::Past)),
        Ending::Future => Some(future(group)),
        Ending::Polite => Some(Modal(Mood::Imperative)),
        _ if !group.heads_clause() => None,
        _ if last.key == "हो" => ho(group),
        _ if is_progressive => is_negated_present(group).then_some(Tensed(Tense::Present)),
        Ending::Imperfective if is_counterfactual(group) => Some(Modal(Mood::Counterfactual)),
        Ending::Imperfective => is_negated_present(group).then_some(Tensed(Tense::Present)),
        Ending::Perfective => perfective(group),
        Ending::PerfectiveOrSubjunctive => perfective_or_subjunctive(group),
        Ending::Subjunctive => Some(Modal(Mood::Subjunctive)),
        Ending::SubjunctivePlural => Some(Modal(subjunctive_plural(group))),
        Ending::Familiar => Some(Modal(familiar(group))),
        Ending::Bare => bare(group),
        Ending::Infinitive => is_infinitive_order(group).then_some(Modal(Mood::Imperative)),
        Ending::Conjunctive | Ending::Agentive | Ending::Ought => None,
    }
}

/// As a copula, होगा is as often a guess about now.
fn future(group: &Group) -> Reading {
    let is_copula = group.words.len() == 1 && group.last().is_be() && !group.has_child("pof");
    if is_copula && (group.has_child("k1s") || group.has_child("k7p")) {
        return Modal(Mood::FutureOrPresumptive);
    }
    Tensed(Tense::Future)
}

/// हो is the present with तुम, and the subjunctive with any other subject.
fn ho(group: &Group) -> Option<Reading> {
    let participle = group.words.iter().rev().nth(1).filter(|word| word.is_participle());
    let vowel = participle.and_then(Word::vowel);
    let subject = group.subject_key();
    let is_you = matches!(subject.as_deref(), Some("तुम" | "आप")) && group.subject_marker().is_none();
    let is_said_to_her = vowel == Some(Vowel::I) && subject.is_none() && !group.clause_has(SUBORDINATORS);
    if is_you || is_said_to_her || vowel == Some(Vowel::E) {
        let may_be_order = participle.is_none() && group.has_child("pof");
        return (!group.clause_has(DOUBTS) && !may_be_order).then_some(Tensed(Tense::Present));
    }
    // The parse may have taken the complement for the subject, so a तुम anywhere leaves it open.
    let has_other_subject = subject.is_some() && !group.sentence_has(|key| key == "तुम");
    let is_subjunctive = vowel == Some(Vowel::A) || (has_other_subject && group.clause_has(SUBORDINATORS));
    is_subjunctive.then_some(Modal(Mood::Subjunctive))
}

/// A wish with काश, or a condition and its result that both end in a bare -ता. Without अगर or होता, such a pair may be
/// a habit of the past.
fn is_counterfactual(group: &Group) -> bool {
    if group.sentence_has(|key| key == "काश") {
        return true;
    }
    let Some((condition, result)) = group.condition_and_result() else { return false };
    let both = [&condition, &result];
    let are_bare = both.iter().all(|group| group.last().ending == Ending::Imperfective);
    let has_hota = both.iter().any(|group| HOTA.contains(&group.last().key));
    are_bare && !condition.clause_has(WHENEVER) && (has_hota || condition.clause_has(CONDITIONS))
}

/// नहीं lets है go unsaid. So may a condition or a tale of the past, and then the tense is not the present.
fn is_negated_present(group: &Group) -> bool {
    let casts_doubt = |key: &str| CONDITIONS.contains(key) || OTHERWISE.contains(key) || PAST.contains(key);
    group.is_negated_by("नहीं") && !group.sentence_has(casts_doubt) && group.condition_and_result().is_none()
}

/// In a condition, a perfective may speak of the future: बारिश हुई तो हम रुकेंगे.
fn perfective(group: &Group) -> Option<Reading> {
    let looks_ahead = group.condition_and_result().is_some_and(|(condition, result)| {
        let is_told = result.last().is_participle() || matches!(result.last().ending, Ending::Past | Ending::Present);
        condition.id == group.id && !is_told
    });
    (!looks_ahead && !group.clause_has(CONDITIONS)).then_some(Tensed(Tense::Past))
}

/// चले is "they walked" or "let him walk". The tagger is believed unless the clause speaks against it.
fn perfective_or_subjunctive(group: &Group) -> Option<Reading> {
    if group.subject_marker() == Some("ने") {
        return perfective(group);
    }
    let subject = group.subject_key();
    let is_plural = matches!(subject.as_deref(), Some("हम" | "तुम" | "आप" | "वे" | "ये"));
    let is_singular = matches!(subject.as_deref(), Some("वह" | "यह" | "तू" | "कोई"));
    let disagrees = group.words.iter().any(|word| word.is_participle() && word.vowel() != Some(Vowel::E));
    let is_tagged_perfective = group.last_token().feat("tam").starts_with("yA");
    let is_doubted = group.clause_has(DOUBTS);
    if disagrees || (!is_plural && (!is_tagged_perfective || (is_singular && is_doubted))) {
        let is_supported = disagrees || is_singular || group.clause_has(SUBORDINATORS);
        return is_supported.then_some(Modal(Mood::Subjunctive));
    }
    if is_doubted || is_singular { None } else { perfective(group) }
}

fn subjunctive_plural(group: &Group) -> Mood {
    let has_other_subject = group.subject_key().is_some_and(|subject| subject != "आप");
    if has_other_subject || group.clause_has(CONDITIONS) || group.clause_has(DOUBTS) {
        return Mood::Subjunctive;
    }
    Mood::ImperativeOrSubjunctive
}

fn familiar(group: &Group) -> Mood {
    if group.clause_has(CONDITIONS) || group.clause_has(DOUBTS) {
        return Mood::Subjunctive;
    }
    if group.clause_has(SUBORDINATORS) || group.condition_and_result().is_some_and(|(first, _)| first.id == group.id) {
        return Mood::ImperativeOrSubjunctive;
    }
    Mood::Imperative
}

/// A bare stem is an order to तू. दे and ले are also subjunctives.
fn bare(group: &Group) -> Option<Reading> {
    let is_also_subjunctive = matches!(group.last().key.as_str(), "दे" | "ले");
    match group.subject_key().as_deref() {
        Some("तू") if !group.clause_has(SUBORDINATORS) => Some(Modal(Mood::Imperative)),
        _ if is_also_subjunctive && group.subject().is_some() => Some(Modal(Mood::Subjunctive)),
        None if is_also_subjunctive => Some(Modal(Mood::ImperativeOrSubjunctive)),
        None if group.is_negated_by("मत") => Some(Modal(Mood::Imperative)),
        _ => None,
    }
}

/// कल आना, मत जाना; but not मुझे नहीं जाना.
fn is_infinitive_order(group: &Group) -> bool {
    let is_to_you = matches!(group.subject_key().as_deref(), Some("तुम" | "तू")) && group.subject_marker().is_none();
    group.last().vowel() == Some(Vowel::A) && (is_to_you || group.is_negated_by("मत"))
}
