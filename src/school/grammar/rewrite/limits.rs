//! When a sentence has no other voice that is surely good Hindi.

use super::Parts;
use crate::grammar::lexicon::{self, Transitivity};
use crate::grammar::phrase;
use crate::grammar::verb_form::{Group, Number, VerbForm};
use crate::school::grammar::{clause, list};
use crate::text::inflect::Form;
use crate::text::lists::Words;
use crate::text::normalize::lookup_key;
use crate::tree::{Sentence, chunks};

const WILLED: Words = list("willed");
const ALSO_OF_THINGS: Words = list("also-of-things");
const TRAVELLING: Words = list("travelling");
const VOICELESS: Words = list("voiceless");

const MOST_HEAD_DOUBT: f32 = 0.25;

impl Parts<'_> {
    fn main_is(&self, stems: Words) -> bool {
        stems.contains(&lookup_key(&self.verb.main))
    }

    pub(super) fn has_willed_stem(&self) -> bool {
        self.main_is(WILLED)
    }

    /// रहा नहीं गया alone is an idiom, and वह नहीं रहा would say that he died.
    pub(super) fn is_voiceless(&self) -> bool {
        let is_word =
            |id: usize| id < self.verb_starts() && Some(id) != self.doer && !self.sentence.token(id).is_punctuation();
        let is_idiom = self.verb.main == "रह" && !self.sentence.children(self.group.id).any(is_word);
        (self.main_is(VOICELESS) || is_idiom) && self.posture.is_none()
    }

    /// Whether the verb ends the sentence with nothing else inside it, and no other word agrees with the doer.
    pub(super) fn is_plain(&self) -> bool {
        let sentence = self.sentence;
        let belongs = |id: usize| {
            let is_part = [Some(self.group.id), self.negation, self.posture].contains(&Some(id));
            is_part || self.group.ids.contains(&id) || sentence.token(id).is_punctuation()
        };
        let agrees = |id: usize| {
            let token = sentence.token(id);
            let inflects = token.form.ends_with(['ा', 'ी', 'े']) && token.feat("gen") != "any";
            match (token.xpos.as_str(), token.label.as_str()) {
                _ if Some(id) == self.posture
                    || clause::is_invitation(sentence, id)
                    || chunks::is_marker(&token.label) =>
                {
                    false
                }
                (_, "k4a" | "rad") | ("NN" | "NNP", "k1s") => true,
                ("VM", "vmod") => token.form.ends_with(['ा', 'ी']),
                // With a verb that takes an object, these agree with the object in either voice.
                ("JJ", "pof" | "k2s") if self.group.is_transitive() => false,
                ("JJ", _) => inflects,
                _ => false,
            }
        };
        let is_unbroken = self.doer.is_none_or(|doer| {
            let own = sentence.subtree(doer);
            own[own.len() - 1] - own[0] + 1 == own.len() && doer < self.verb_starts()
        });
        is_unbroken
            && (self.verb_starts()..sentence.ids().end).all(belongs)
            && !sentence.children(self.group.id).any(agrees)
    }

    /// Whether the doer has the marker that an active verb of this form gives it, and the verb shows no respect that
    /// the doer's other forms would lose, as उस would for वह … हैं.
    pub(super) fn has_plain_doer(&self) -> bool {
        let Some(doer) = self.doer else { return true };
        let sentence = self.sentence;
        let is_one = phrase::pronoun(sentence, doer).is_some_and(|pronoun| pronoun.is_plural() == Some(false));
        let shown = VerbForm::of(sentence, self.group.id).and_then(|form| form.agreement.number);
        match (phrase::postposition(sentence, doer).as_str(), self.verb.form) {
            ("-", Form::Subjunctive) => phrase::is_being(sentence, doer),
            // A verb that would give its doer ने has none here: वह देखा? is about what was seen.
            ("-", _) if self.verb.takes_ne() && self.group.is_activity() && !self.has_willed_stem() => false,
            ("-", _) => !(is_one && shown == Some(Number::Plural)),
            ("ने", Form::Perfective) | ("को", Form::Infinitive) => true,
            _ => false,
        }
    }

    /// Only what a being wills can be managed or failed at.
    pub(super) fn has_impersonal(&self) -> bool {
        let sentence = self.sentence;
        let is_also_of_things = self.main_is(ALSO_OF_THINGS);
        let is_being = |doer: usize| {
            phrase::is_being(sentence, doer) || !(is_also_of_things || phrase::is_lifeless(sentence, doer))
        };
        let is_willed = self.has_willed_stem() || self.group.is_activity() || self.posture.is_some();

        // आ गया and रो पड़ा tell of a result, not of an effort.
        let is_result = self.verb.form == Form::Perfective
            && self.verb.vector.as_ref().is_some_and(|vector| is_also_of_things || vector != "जा");
        let is_mere_travel = self.main_is(TRAVELLING)
            && self.negation.is_none()
            && (self.verb.form != Form::Habitual || self.verb.main == "रह");

        // A second being with से would hide the doer, and a stray noun may be an object or half of an idiom.
        let is_in_the_way = |id: usize| {
            let token = sentence.token(id);
            let may_be_object = token.label == "pof" || (!self.has_willed_stem() && token.label != "k7t");
            match phrase::postposition(sentence, id).as_str() {
                "से" => phrase::is_being(sentence, id),
                "-" => Some(id) != self.doer && token.xpos.starts_with("NN") && may_be_object,
                _ => false,
            }
        };
        let is_clear = !sentence.children(self.group.id).any(is_in_the_way);
        is_willed && self.doer.is_none_or(is_being) && !is_result && !is_mere_travel && is_clear
    }
}

/// Whether the parser doubts the doer or the object, and neither a postposition nor our lists settle the doubt.
pub fn is_doubtful(sentence: &Sentence, verb: usize) -> bool {
    let Some(group) = Group::of(sentence, verb) else { return false };
    // With ने, से or द्वारा on the doer, the verb already shows what it agrees with.
    let marked_doer = group.agent().or(group.subject().filter(|&doer| phrase::postposition(sentence, doer) == "ने"));
    sentence.children(verb).filter(|&id| marked_doer.is_none_or(|doer| doer == id)).any(|id| {
        let token = sentence.token(id);
        let Some(confusion) = token.confusion.as_ref().filter(|confusion| confusion.flagged) else { return false };
        let is_label_settled = match token.label.as_str() {
            "k1" => phrase::is_being(sentence, id) && group.subject() == Some(id),
            "k2" | "pof" => token.xpos == "JJ" || lexicon::transitivity(group.stem()) == Some(Transitivity::Transitive),
            _ => return false,
        };
        confusion.head > MOST_HEAD_DOUBT || !(marked_doer.is_some() || is_label_settled)
    })
}
