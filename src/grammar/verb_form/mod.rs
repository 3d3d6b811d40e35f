//! The tense, aspect, mood and voice of a Hindi verb group in a Paninian parse, read mostly from its spelling.
//!
//! A value is `None` both where the form has none and where it cannot be told.

mod agreement;
mod group;
mod respell;
mod tense;
#[cfg(test)]
mod tests;
mod voice;
mod word;

pub use agreement::{Agreement, Gender, Number, Person};
pub use group::Group;
#[cfg(any(feature = "wasm", test))]
pub use respell::in_default_agreement;
pub use respell::written_stem;
pub use voice::Voice;
pub use word::{Ending, Vowel, Word, list, stem};

use crate::text::lists::Words;
use crate::tree::Sentence;

const HUA: Words = list("hua");
const VECTORS: Words = list("vectors");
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

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct VerbForm {
    pub tense: Option<Tense>,
    pub aspect: Option<Aspect>,
    pub mood: Option<Mood>,
    pub modality: Option<Modality>,
    /// A group that has this has no tense, aspect, mood or agreement.
    pub non_finite: Option<NonFinite>,
    pub voice: Voice,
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
            voice: group.voice(),
            is_state: matches!(&group.words[..], [verb, be] if POSTURES.contains(&verb.stem) && verb.is_perfective() && be.is_be()),
            is_compound: group.words.windows(2).any(|pair| is_compound(&pair[0], &pair[1])),
            tense: None,
            aspect: None,
            mood: None,
            agreement: Agreement::default(),
        };
        if form.non_finite.is_none() {
            tense::read(&group, &mut form);
        }
        if form.tense.is_some() || form.aspect.is_some() || form.mood.is_some() {
            let is_subjunctive = form.mood == Some(Mood::Subjunctive);
            let is_owed = matches!(form.modality, Some(Modality::Advice | Modality::Necessity | Modality::Compulsion));
            form.agreement = Agreement::of(&group, is_subjunctive, form.voice == Voice::Active && !is_owed);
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
