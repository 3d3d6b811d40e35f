//! वाच्य, and whether a verb takes an object.

use super::group::Group;
use super::word::{Ending, Vowel, list};
use crate::grammar::lexicon::{self, Transitivity};
use crate::grammar::phrase;
use crate::text::lists::Words;
use crate::text::normalize::lookup_key;

const ACTIVITIES: Words = list("activities");
const OBJECTLESS: Words = list("objectless");
const TAKING_SE: Words = list("taking-se");
const PERCEIVED: Words = list("perceived");

named_enum! {
    pub enum Voice ("वाच्य") {
        Active = "कर्तृवाच्य",
        Passive = "कर्मवाच्य",
        Impersonal = "भाववाच्य",
    }
}

impl Group<'_> {
    fn plain_subject(&self) -> Option<usize> {
        let is_plain = |&id: &usize| self.sentence.token(id).label == "k1" && phrase::is_bare(self.sentence, id);
        self.sentence.children(self.id).find(is_plain)
    }

    /// The treebank also calls the one met or spoken to an object, and school grammar's objects have no से.
    fn object(&self) -> Option<usize> {
        let is_object = |&id: &usize| {
            self.sentence.token(id).label == "k2" && matches!(&*phrase::postposition(self.sentence, id), "-" | "को")
        };
        self.sentence.children(self.id).find(is_object)
    }

    /// The phrase with द्वारा, or one with से that may name the doer.
    fn agent_phrase(&self) -> Option<usize> {
        let sentence = self.sentence;
        let marked = |marker: &'static [&str]| {
            sentence.children(self.id).filter(move |&id| marker.contains(&&*phrase::postposition(sentence, id)))
        };
        let is_labelled = |&id: &usize| sentence.token(id).label == "k1" && !phrase::is_lifeless(sentence, id);
        let with_dvara = marked(&["द्वारा", "के_द्वारा"]).next();
        with_dvara
            .or_else(|| marked(&["से"]).find(is_labelled))
            .or_else(|| marked(&["से"]).find(|&id| phrase::is_being(sentence, id)))
    }

    /// The doer of a verb that is not in the active voice.
    pub fn agent(&self) -> Option<usize> {
        // बच्चों से पूछा गया names those who were asked. Only a denial makes से the doer's with such a verb.
        let has_own_se = (TAKING_SE.contains(self.stem()) || self.stem().ends_with("वा")) && !self.is_negated_by("नहीं");
        let is_doer = |&id: &usize| !has_own_se || phrase::postposition(self.sentence, id) != "से";
        self.agent_phrase().filter(is_doer).filter(|_| self.voice() != Voice::Active)
    }

    /// The place in the group of a perfective participle that जाना follows.
    pub fn participle(&self) -> Option<usize> {
        self.words.windows(2).position(|pair| {
            // The tagger may take the participle पढ़ा for the stem of पढ़ाना, or काता for a form in -ता.
            let is_misread = || match pair[0].ending {
                Ending::Bare => self.plain_subject().is_none() || self.agent_phrase().is_some(),
                Ending::Imperfective => self.plain_subject().is_none() && self.agent_phrase().is_some(),
                _ => false,
            };
            let has_shape = pair[0].key.strip_suffix('ा').is_some_and(|stem| lexicon::transitivity(stem).is_some());
            pair[1].stem == "जा" && (pair[0].is_perfective() || (has_shape && is_misread()))
        })
    }

    /// The main verb's stem as a lookup key.
    pub fn stem(&self) -> &str {
        let verb = &self.words[0];
        match self.participle() {
            _ if verb.is_be() => "हो",
            Some(0) if !verb.is_perfective() => verb.key.trim_end_matches('ा'),
            _ => &verb.stem,
        }
    }

    /// Whether the verb names an act that is whole without an object, as गाना and पढ़ना do.
    pub fn is_activity(&self) -> bool {
        ACTIVITIES.contains(self.stem())
    }

    pub fn is_transitive(&self) -> bool {
        let is_perceived = |id: usize| PERCEIVED.contains(&lookup_key(&self.sentence.token(id).form));
        if OBJECTLESS.contains(self.stem()) || (self.stem() == "दे" && self.id > 1 && is_perceived(self.id - 1)) {
            return false;
        }
        let has_ne = self.subject().is_some_and(|subject| phrase::postposition(self.sentence, subject) == "ने");
        let has_object = self.object().is_some();
        match (self.voice(), lexicon::transitivity(self.stem())) {
            (Voice::Impersonal, _) => false,
            (Voice::Passive, _) | (_, Some(Transitivity::Transitive)) => true,
            (_, Some(Transitivity::Intransitive)) => has_object && self.subject().is_some(),
            _ => has_ne || has_object,
        }
    }

    pub fn voice(&self) -> Voice {
        let Some(at) = self.participle().filter(|&at| !self.goes_on(at)) else { return Voice::Active };
        let is_unagreeing = self.words[at].vowel() == Some(Vowel::A);
        let transitivity = lexicon::transitivity(self.stem());
        if transitivity == Some(Transitivity::Intransitive) {
            return self.voice_of_intransitive(at, is_unagreeing);
        }
        let has_theme = self.object().is_some() || self.plain_subject().is_some() || self.has_child("pof");
        let needs_object = match transitivity {
            None => self.stem().ends_with('ा') && self.agent_phrase().is_none(),
            _ if self.is_activity() => self.agent_phrase().is_none() && !self.is_denied_or_proposed(at),
            listed => listed == Some(Transitivity::Transitive),
        };
        if has_theme || needs_object || !is_unagreeing { Voice::Passive } else { Voice::Impersonal }
    }

    /// वह चला गया and पानी बहा जा रहा है have the form of the other voices, and a subject, spoken or not.
    fn voice_of_intransitive(&self, at: usize, is_unagreeing: bool) -> Voice {
        let has_agent = self.agent_phrase().is_some();
        let is_plainly_impersonal = self.is_denied_or_proposed(at);
        let is_willed = has_agent || self.last().ending == Ending::Subjunctive;
        let has_subject = self
            .plain_subject()
            .is_some_and(|subject| !(is_willed && is_plainly_impersonal) || phrase::is_being(self.sentence, subject));
        let moves_on = self.stem() == "चल" || self.words[at..].iter().any(|word| word.stem == "रह");
        match is_unagreeing {
            _ if has_subject || (moves_on && !has_agent && !is_plainly_impersonal) => Voice::Active,
            true => Voice::Impersonal,
            false if has_agent && self.stem() != "चल" => Voice::Passive,
            false => Voice::Active,
        }
    }

    /// चला नहीं जाता and चला जाए.
    fn is_denied_or_proposed(&self, at: usize) -> bool {
        let is_denied = self.is_negated_by("नहीं") || self.is_negated_by("न");
        is_denied || (at + 2 == self.words.len() && self.last().ending == Ending::Subjunctive)
    }

    /// खाए जा रहा है and खाए जाओ mean "keep eating". With रहे, only a doer tells them from the passive.
    fn goes_on(&self, at: usize) -> bool {
        let after = &self.words[at + 1..];
        let disagrees = after.iter().any(|word| word.is_participle() && word.vowel() != Some(Vowel::E));
        let is_order = matches!(self.last().ending, Ending::Familiar | Ending::Polite | Ending::Bare);
        let has_doer = self.plain_subject().is_some_and(|id| phrase::is_being(self.sentence, id));
        let is_doing = has_doer && self.object().is_some() && after.iter().any(|word| word.stem == "रह");
        // चला जाना after another verb is "go away" or "keep on", as in बिना खाए चले गए.
        let goes_away = at > 0 && self.words[at].stem == "चल";
        goes_away || self.words[at].vowel() == Some(Vowel::E) && (disagrees || is_order || is_doing)
    }
}
