//! The tense, aspect and mood of a Hindi verb group in a Paninian parse, read from its spelling wherever that will do.
//!
//! A value is `None` both where the form has none and where it cannot be told.

mod agreement;
mod group;
#[cfg(any(feature = "wasm", test))]
mod respell;
mod tense;
#[cfg(test)]
mod tests;
mod word;

#[cfg(any(feature = "wasm", test))]
pub use agreement::Person;
pub use agreement::{Agreement, Gender, Number};
pub use group::Group;
#[cfg(any(feature = "wasm", test))]
pub use respell::in_default_agreement;
pub use word::{Ending, list, stem};
use word::{Vowel, Word};

use crate::text::lists::Words;
use crate::tree::Sentence;

const HUA: Words = list("hua");
const VECTORS: Words = list("vectors");
const TRANSITIVE: Words = list("transitive");
const INTRANSITIVE: Words = list("intransitive");
const POSTURES: Words = list("postures");

named_enum! {
    /// Only the indicative has a tense: सो रहा होगा may be said of now or of tomorrow.
    pub enum Tense ("tense") {
        /// With the perfect aspect (खाया है), this is school grammar's आसन्न भूत.
        Present = "present",
        Past = "past",
        Future = "future",
    }
}

named_enum! {
    pub enum Aspect ("aspect") {
        /// खाता है
        Habitual = "habitual",
        /// खा रहा है
        Progressive = "progressive",
        /// खाता रहा
        Continuative = "continuative",
        /// खाया
        Perfective = "perfective",
        /// खाया है, खाया था, खाया होगा
        Perfect = "perfect",
    }
}

named_enum! {
    pub enum Mood ("mood") {
        Indicative = "indicative",
        Imperative = "imperative",
        Subjunctive = "subjunctive",
        /// आप बैठें
        ImperativeOrSubjunctive = "imperative-or-subjunctive",
        /// खाता होगा
        Presumptive = "presumptive",
        /// वह घर पर होगा
        FutureOrPresumptive = "future-or-presumptive",
        /// अगर वह खाता
        Counterfactual = "counterfactual",
    }
}

named_enum! {
    /// What an auxiliary adds besides tense and aspect.
    pub enum Modality ("modality") {
        /// खा सकना
        Ability = "ability",
        /// खा पाना
        Success = "success",
        /// खा चुकना
        Completion = "completion",
        /// खाने लगना
        Beginning = "beginning",
        /// खाने देना
        Letting = "letting",
        /// खाना चाहिए
        Advice = "advice",
        /// खाना है
        Necessity = "necessity",
        /// खाना पड़ना
        Compulsion = "compulsion",
        /// खाने वाला है
        Imminence = "imminence",
    }
}

named_enum! {
    pub enum NonFinite ("non-finite form") {
        /// खाना
        Infinitive = "infinitive",
        /// खाकर
        Conjunctive = "conjunctive",
        /// खाता हुआ
        ImperfectiveParticiple = "imperfective-participle",
        /// खाया हुआ
        PerfectiveParticiple = "perfective-participle",
        /// खाने वाला
        Agentive = "agentive",
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct VerbForm {
    pub tense: Option<Tense>,
    pub aspect: Option<Aspect>,
    pub mood: Option<Mood>,
    pub modality: Option<Modality>,
    /// A group that has this has no tense, aspect, mood or agreement.
    pub non_finite: Option<NonFinite>,
    /// False does not mean active: only a sure passive is marked.
    pub is_passive: bool,
    /// भाववाच्य, as in मुझसे चला नहीं जाता. Only a sure one is marked.
    pub is_impersonal: bool,
    /// Whether a perfect tells how someone is placed, as बैठा है does, and not what they have done.
    pub is_state: bool,
    /// Whether a vector follows the stem, as in खा लिया.
    pub is_compound: bool,
    pub agreement: Agreement,
}

impl VerbForm {
    /// `None` unless token `id` is a main verb to which the parse has given its own auxiliaries and no others.
    pub fn of(sentence: &Sentence, id: usize) -> Option<Self> {
        let group = Group::of(sentence, id)?;
        let non_finite = non_finite(&group);
        if group.runs_on() || (group.is_cut_short() && non_finite != Some(NonFinite::Conjunctive)) {
            return None;
        }
        let mut form = Self {
            modality: group.words.windows(2).rev().find_map(|pair| modality(&pair[0], &pair[1])),
            non_finite,
            is_passive: is_passive(&group),
            is_impersonal: is_impersonal(&group),
            is_state: matches!(&group.words[..], [verb, be] if POSTURES.contains(&verb.stem) && verb.is_perfective() && be.is_be()),
            is_compound: group.words.windows(2).any(|pair| is_compound(&pair[0], &pair[1])),
            ..Self::default()
        };
        if form.non_finite.is_none() {
            tense::read(&group, &mut form);
        }
        if form.tense.is_some() || form.aspect.is_some() || form.mood.is_some() {
            let is_subjunctive = form.mood == Some(Mood::Subjunctive);
            let is_owed = matches!(form.modality, Some(Modality::Advice | Modality::Necessity | Modality::Compulsion));
            form.agreement = Agreement::of(&group, is_subjunctive, !form.is_passive && !is_owed);
        }
        Some(form)
    }
}

/// The main verb and auxiliaries of the verb group that token `id` is in; none if it is in none.
pub fn group_ids(sentence: &Sentence, id: usize) -> Vec<usize> {
    Group::all(sentence).map(|group| group.ids).find(|ids| ids.contains(&id)).unwrap_or_default()
}

fn modality(word: &Word, next: &Word) -> Option<Modality> {
    match (word.ending, next.stem.as_str()) {
        (Ending::Bare, "सक") => Some(Modality::Ability),
        (Ending::Bare, "पा") => Some(Modality::Success),
        (Ending::Bare, "चुक") => Some(Modality::Completion),
        (Ending::Infinitive, "लग") => Some(Modality::Beginning),
        (Ending::Infinitive, "दे") if word.vowel() == Some(Vowel::E) => Some(Modality::Letting),
        (Ending::Infinitive, "पड") => Some(Modality::Compulsion),
        (Ending::Infinitive, _) if next.ending == Ending::Ought => Some(Modality::Advice),
        (Ending::Infinitive, _) if next.is_be() => Some(Modality::Necessity),
        (Ending::Agentive, _) if next.is_be() => Some(Modality::Imminence),
        _ => None,
    }
}

fn is_compound(word: &Word, next: &Word) -> bool {
    word.ending == Ending::Bare && VECTORS.contains(&next.stem)
}

fn non_finite(group: &Group) -> Option<NonFinite> {
    let participle = |word: &Word| {
        if word.is_perfective() { NonFinite::PerfectiveParticiple } else { NonFinite::ImperfectiveParticiple }
    };
    let last = group.last();
    match group.words.as_slice() {
        [.., word, _] if word.ending == Ending::Bare && (last.key == "कर" || last.key == "के") => {
            Some(NonFinite::Conjunctive)
        }
        [.., word, _] if word.is_participle() && HUA.contains(&last.key) => Some(participle(word)),
        _ if last.ending == Ending::Conjunctive => Some(NonFinite::Conjunctive),
        _ if last.ending == Ending::Agentive && !group.heads_clause() => Some(NonFinite::Agentive),
        _ if last.ending == Ending::Infinitive && !group.heads_clause() => Some(NonFinite::Infinitive),
        _ if last.is_participle() && !group.heads_clause() => Some(participle(last)),
        _ => None,
    }
}

/// The masculine perfective participle of a verb with no object, then जाना, with a से phrase and no plain subject.
fn is_impersonal(group: &Group) -> bool {
    let [verb, next, ..] = &group.words[..] else { return false };
    let has_form = verb.is_perfective() && verb.vowel() == Some(Vowel::A) && next.stem == "जा";
    let has_se = |id: usize| group.sentence.token(id).feat("vib").ends_with("से");
    let has_plain_subject = group.subject().is_some_and(|subject| !has_se(subject));
    let is_agents = group.sentence.children(group.id).any(has_se) && !has_plain_subject;
    has_form && is_agents && INTRANSITIVE.contains(&verb.stem) && group.is_negated_by("नहीं")
}

/// A perfective participle of a transitive verb, then जाना, the two agreeing.
fn is_passive(group: &Group) -> bool {
    let words = &group.words;
    let Some(at) = words.windows(2).position(|pair| pair[0].is_perfective() && pair[1].stem == "जा") else {
        return false;
    };
    let participle = &words[at];
    let is_carried = at > 0 && words[at - 1].key == "ले";
    let takes_object = TRANSITIVE.contains(&participle.stem) || participle.stem.ends_with('ा') || group.has_child("k2");
    if !is_carried && (!takes_object || INTRANSITIVE.contains(&participle.stem)) {
        return false;
    }
    // खाए जा रहा है and खाए जाओ mean "keep eating". With रहे, only the want of a doer tells them from the passive.
    if participle.vowel() == Some(Vowel::E) {
        let after = &words[at + 1..];
        let disagrees = after.iter().any(|word| word.is_participle() && word.vowel() != Some(Vowel::E));
        let is_order = matches!(group.last().ending, Ending::Familiar | Ending::Polite | Ending::Bare);
        let has_doer = group.subject().is_some() && group.subject_marker().is_none();
        let goes_on = has_doer && after.iter().any(|word| word.stem == "रह");
        return !disagrees && !is_order && !goes_on;
    }
    true
}
