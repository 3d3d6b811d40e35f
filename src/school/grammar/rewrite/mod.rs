//! A sentence in its other voice. Any part that cannot be spelt with confidence means that there is none.

mod doer;
mod limits;
mod verb;

pub use self::limits::is_doubtful;
use self::verb::Verb;
use super::{clause, key, list, nominal};
use crate::grammar::phrase;
use crate::grammar::verb_form::{Gender, Group, Number, VerbForm, Voice};
use crate::text::inflect::{self, Agreement, Form, Person};
use crate::text::lists::Words;
use crate::tree::Sentence;

const POSTURES: Words = list("postures");

pub struct Rewriting {
    pub voice: Voice,
    pub text: String,
    /// The key of the reason.
    pub reason: &'static str,
}

/// A simple sentence, taken apart round its doer and its verb.
struct Parts<'a> {
    sentence: &'a Sentence,
    group: &'a Group<'a>,
    /// An order or a proposal may have none.
    doer: Option<usize>,
    verb: Verb,
    /// The खड़ा of खड़ा होना, which agrees as its verb does.
    posture: Option<usize>,
    negation: Option<usize>,
}

impl<'a> Parts<'a> {
    fn new(group: &'a Group<'a>, mut verb: Verb) -> Option<Self> {
        let sentence = group.sentence;
        let doer = if group.voice() == Voice::Active { sentence.child(group.id, "k1") } else { group.agent() };
        // चलो, सोते हैं proposes as चलो, सोएँ does.
        if doer.is_none()
            && clause::is_invitation(sentence, 1)
            && (verb.form, verb.auxiliary) == (Form::Habitual, Some(Form::Present))
        {
            (verb.form, verb.auxiliary) = (Form::Subjunctive, None);
        }
        let negation =
            group.ids.iter().flat_map(|&id| sentence.children(id)).find(|&id| sentence.token(id).xpos == "NEG");
        let posture =
            sentence.children(group.id).find(|&id| POSTURES.contains(&key(sentence, id)) && !group.is_transitive());
        let parts = Self { sentence, group, doer, verb, posture, negation };
        (parts.is_plain() && (doer.is_some() || parts.verb.form == Form::Subjunctive)).then_some(parts)
    }

    fn verb_starts(&self) -> usize {
        [self.posture, self.negation].into_iter().flatten().fold(self.group.id, usize::min)
    }

    /// The nouns that the action falls on, the likeliest object first.
    fn objects(&self) -> Vec<usize> {
        let sentence = self.sentence;
        let labelled = |label| sentence.children(self.group.id).filter(move |&id| sentence.token(id).label == label);
        let is_object =
            |&id: &usize| Some(id) != self.doer && matches!(&*phrase::postposition(sentence, id), "-" | "को");
        ["k2", "k1", "pof"].into_iter().flat_map(labelled).filter(is_object).collect()
    }

    /// What a verb that cannot agree with its doer shows: its bare object, or nothing.
    fn object_agreement(&self) -> Agreement {
        let sentence = self.sentence;
        let is_shown =
            self.group.voice() != Voice::Active || self.doer.is_some_and(|doer| !phrase::is_bare(sentence, doer));
        if let Some(shown) =
            VerbForm::of(sentence, self.group.id).filter(|_| is_shown && self.verb.form != Form::Infinitive)
        {
            let feminine = shown.agreement.gender == Some(Gender::Feminine);
            return Agreement {
                feminine,
                plural: shown.agreement.number == Some(Number::Plural),
                person: Person::Third,
            };
        }
        // राम को बधाई देना agrees with बधाई, but राम को क्षमा करना with nothing.
        let is_passed_over =
            |id: usize| sentence.token(id).xpos == "JJ" || (self.verb.main != "कर" && !phrase::is_bare(sentence, id));
        match self.objects().into_iter().find(|&id| !is_passed_over(id)) {
            Some(object) if phrase::is_bare(sentence, object) && sentence.token(object).xpos != "VM" => {
                nominal::agreement(sentence, phrase::core(sentence, object))
            }
            _ => Agreement::default(),
        }
    }

    /// The sentence with these words for its doer and for its verb.
    fn joined(&self, doer: Option<String>, verb: Vec<String>) -> String {
        let sentence = self.sentence;
        let own = self.doer.map(|doer| sentence.subtree(doer)).unwrap_or_default();
        let mut text = String::new();
        for id in 1..self.verb_starts() {
            let token = sentence.token(id);
            let word =
                if own.contains(&id) { doer.as_ref().filter(|_| own.last() == Some(&id)) } else { Some(&token.form) };
            if let Some(word) = word {
                text += word;
                text += if token.touches_next { "" } else { " " };
            }
        }
        let marks = sentence.tokens[self.group.id..].iter().filter(|token| token.is_punctuation());
        text + &verb.join(" ") + &marks.map(|mark| mark.form.as_str()).collect::<String>()
    }

    /// The doer with a postposition. The हम of a proposal goes unsaid.
    fn marked_doer(&self, postposition: &str) -> Option<Option<String>> {
        let is_said = |&doer: &usize| self.verb.form != Form::Subjunctive || key(self.sentence, doer) != "हम";
        self.doer
            .filter(is_said)
            .map_or(Some(None), |doer| doer::with(self.sentence, doer, Some(postposition)).map(Some))
    }

    /// मत belongs to orders only.
    fn negation(&self) -> Option<String> {
        let form = &self.sentence.token(self.negation?).form;
        Some(if self.verb.form == Form::Subjunctive { "न" } else { form }.to_owned())
    }

    fn posture(&self, with: Agreement) -> Option<String> {
        let form = &self.sentence.token(self.posture?).form;
        Some(inflect::adjective(&format!("{}ा", form.trim_end_matches(['ा', 'ी', 'े'])), with, false))
    }

    /// Denied, and with से, the other voices say "cannot" by themselves. They do not of an object with को.
    fn is_unable(&self) -> bool {
        let has_marked_object = self.objects().iter().any(|&object| !phrase::is_bare(self.sentence, object));
        self.negation.is_some() && self.verb.has_ability() && !has_marked_object
    }

    fn with_jana(&self, with: Agreement) -> (Vec<String>, Vec<String>) {
        Verb { modal: self.verb.modal.clone().filter(|_| !self.is_unable()), ..self.verb.clone() }.with_jana(with)
    }

    fn passive(&self) -> Option<String> {
        let (participle, jana) = self.with_jana(self.object_agreement());
        let verb = self.negation().into_iter().chain(participle).chain(jana);
        Some(self.joined(self.marked_doer(if self.is_unable() { "से" } else { "के द्वारा" })?, verb.collect()))
    }

    fn impersonal(&self) -> Option<String> {
        let (participle, jana) = self.with_jana(Agreement::default());
        // The denial parts a participle from जाना, but not चुप from रहा.
        let is_state = self.verb.main == "रह"
            && self.sentence.children(self.group.id).any(|id| self.sentence.token(id).xpos == "JJ");
        let negation = Vec::from_iter(self.negation());
        let verb = match self.posture(Agreement::default()) {
            Some(posture) => [vec![posture], negation, participle, jana].concat(),
            None if self.verb.form == Form::Subjunctive || is_state => [negation, participle, jana].concat(),
            None => [participle, negation, jana].concat(),
        };
        Some(self.joined(self.marked_doer("से")?, verb))
    }

    fn active(&self) -> Option<String> {
        let is_transitive =
            self.group.voice() == Voice::Passive || (self.group.is_activity() && !self.has_willed_stem());
        let (doer, with) = match self.doer {
            None => (None, Agreement { plural: true, ..Agreement::default() }),
            Some(_) if is_transitive && self.verb.takes_ne() => (self.marked_doer("ने")?, self.object_agreement()),
            Some(_) if self.verb.form == Form::Infinitive => (self.marked_doer("को")?, self.object_agreement()),
            Some(doer) => (Some(doer::with(self.sentence, doer, None)?), doer::agreement(self.sentence, doer)),
        };
        let verb = self.posture(with).into_iter().chain(self.negation()).chain(self.verb.active(with));
        Some(self.joined(doer, verb.collect()))
    }

    /// An active verb with an object has a passive, one without has an impersonal form, and both have an active.
    fn rewritten(&self) -> Option<Rewriting> {
        let has_object = !self.objects().is_empty();
        let (voice, text) = match self.group.voice() {
            _ if self.is_voiceless() => return None,
            Voice::Active if !self.has_plain_doer() => return None,
            Voice::Active if self.group.is_transitive() && has_object => (Voice::Passive, self.passive()?),
            Voice::Active if self.has_impersonal() => (Voice::Impersonal, self.impersonal()?),
            Voice::Active => return None,
            _ => (Voice::Active, self.active()?),
        };
        let had_se = self.doer.is_some_and(|doer| phrase::postposition(self.sentence, doer) == "से");
        let reason = match self.verb.form {
            Form::Subjunctive => "proposed",
            _ if self.is_unable() && voice != Voice::Active => "unable",
            _ if had_se && self.negation.is_some() && !self.verb.has_ability() => "was-unable",
            _ => "rewritten",
        };
        Some(Rewriting { voice, text, reason })
    }
}

pub fn other_voice(sentence: &Sentence, verb: usize) -> Option<Rewriting> {
    let group = Group::of(sentence, verb)?;
    Parts::new(&group, Verb::read(&group)?)?.rewritten()
}

/// The sentence in its other voice, but in two tenses that are plainly not its own.
#[cfg(any(feature = "wasm", test))]
pub fn in_other_tenses(parsed: &Sentence, verb: usize) -> Vec<String> {
    let sentence = super::surface::settled(parsed);
    let Some(group) = Group::of(&sentence, verb) else { return Vec::new() };
    let Some(parts) = Verb::read(&group).and_then(|verb| Parts::new(&group, verb)) else { return Vec::new() };
    let present = (Form::Habitual, Some(Form::Present));
    let past = (Form::Habitual, Some(Form::Past));
    let future = (Form::Future, None);
    let tenses = match (parts.verb.form, parts.verb.auxiliary) {
        (Form::Future, _) | (_, Some(Form::Future)) => [present, past],
        (Form::Perfective, _) | (_, Some(Form::Past)) => [present, future],
        _ => [past, future],
    };
    let voice = parts.rewritten().map(|rewriting| rewriting.voice);
    let in_tense = |(form, auxiliary)| {
        let parts = Parts { verb: Verb { form, auxiliary, ..parts.verb.clone() }, ..parts };
        match voice? {
            Voice::Active => parts.active(),
            Voice::Passive => parts.passive(),
            Voice::Impersonal => parts.impersonal(),
        }
    };
    tenses.into_iter().filter_map(in_tense).collect()
}
