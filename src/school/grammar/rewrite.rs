//! A sentence in its other voice. Any part that cannot be spelt with confidence means that there is none.

use super::nominal::{self, Pronoun};
use super::voice::{self, Voice};
use super::{key, list, text_of};
use crate::school::phrase;
use crate::school::verb_form::{self, Ending, Gender, Group, Mood, Number, VerbForm};
use crate::text::inflect::{Agreement, Form, Person, spell};
use crate::text::lists::Words;
use crate::text::normalize::lookup_key;
use crate::tree::{Sentence, Token, chunks};

const INTRANSITIVE_VECTORS: Words = list("intransitive-vectors");
const INVOLUNTARY: Words = list("involuntary");
const VOICELESS: Words = list("voiceless");
const RAHA: Words = verb_form::list("raha");

/// The stem from which some agreement spells this word in the given form.
fn stem_of(token: &Token, form: Form) -> Option<String> {
    let mut agreements = Vec::new();
    for person in [Person::First, Person::Second, Person::Third] {
        for (feminine, plural) in [(false, false), (false, true), (true, false), (true, true)] {
            agreements.push(Agreement { feminine, plural, person });
        }
    }
    let wanted = lookup_key(&token.form);
    let spells = |stem: &String| {
        let spellings = agreements.iter().flat_map(|&with| [true, false].map(|last| spell(stem, form, with, last)));
        spellings.map(|spelling| lookup_key(&spelling)).any(|spelling| spelling == wanted)
    };
    let prefixes = token.form.char_indices().skip(2).map(|(end, _)| token.form[..end].to_owned());
    [verb_form::stem(token), token.form.clone()].into_iter().chain(prefixes).find(spells)
}

/// A verb group without its voice or agreement.
struct Verb {
    /// The main verb, then any vector and सक.
    stems: Vec<String>,
    /// The form of the last stem; the bare stem is followed by रहा.
    form: Form,
    /// है or था.
    auxiliary: Option<Form>,
}

impl Verb {
    fn read(group: &Group, voice: Voice) -> Option<Self> {
        let auxiliary = match group.last().ending {
            Ending::Present => Some(Form::Present),
            Ending::Past => Some(Form::Past),
            _ => None,
        };
        let mut count = group.words.len() - usize::from(auxiliary.is_some());
        let last = group.words.get(count.checked_sub(1)?)?;
        let form = match last.ending {
            _ if count > 1 && RAHA.contains(&last.key) => {
                count -= 1;
                Form::Stem
            }
            Ending::Imperfective => Form::Habitual,
            Ending::Perfective | Ending::PerfectiveOrSubjunctive => Form::Perfective,
            Ending::Future => Form::Future,
            _ => return None,
        };
        let participle = voice::participle(group).filter(|_| voice != Voice::Active);
        let mut stems = Vec::new();
        for at in (0..count).filter(|&at| participle.is_none_or(|participle| at != participle + 1)) {
            let token = group.sentence.token(group.ids[at]);
            stems.push(match at {
                _ if participle == Some(at) => stem_of(token, Form::Perfective)?,
                _ if at + 1 == count && form != Form::Stem => stem_of(token, form)?,
                _ if group.words[at].ending == Ending::Bare => token.form.clone(),
                _ => return None,
            });
        }
        let is_other = |stem: &String| ["चुक", "पा"].contains(&stem.as_str());
        (!stems[1..].iter().any(is_other) && !VOICELESS.contains(&lookup_key(&stems[0]))).then_some(Self {
            stems,
            form,
            auxiliary,
        })
    }

    /// `stems` in this verb's tense.
    fn inflected(&self, stems: &[String], with: Agreement) -> Vec<String> {
        let mut words = stems.to_vec();
        let is_last = self.auxiliary.is_none();
        match words.last_mut() {
            Some(last) if self.form != Form::Stem => *last = spell(last, self.form, with, is_last),
            _ => words.push(spell("रह", Form::Perfective, with, is_last)),
        }
        words.extend(self.auxiliary.map(|form| spell("हो", form, with, true)));
        words
    }

    /// The participle with what stands before it, then जाना in this verb's tense.
    fn with_jana(&self, with: Agreement, keeps_ability: bool) -> (Vec<String>, Vec<String>) {
        let is_kept = |&(at, stem): &(usize, &String)| {
            at == 0 || !(stem == "सक" || INTRANSITIVE_VECTORS.contains(&lookup_key(stem)))
        };
        let mut participle: Vec<_> =
            self.stems.iter().enumerate().filter(is_kept).map(|(_, stem)| stem.clone()).collect();
        if let Some(last) = participle.last_mut() {
            *last =
                if last == "जा" { "जाया".to_owned() } else { spell(last, Form::Perfective, with, false) };
        }
        let ability = self.stems[1..].iter().filter(|stem| keeps_ability && *stem == "सक").cloned();
        let jana: Vec<_> = ["जा".to_owned()].into_iter().chain(ability).collect();
        (participle, self.inflected(&jana, with))
    }
}

/// A simple sentence, taken apart round its doer and its verb.
struct Parts<'a> {
    sentence: &'a Sentence,
    head: usize,
    doer: usize,
    verb: Verb,
    negation: Option<&'a str>,
}

impl Parts<'_> {
    /// What a verb that cannot agree with its doer shows: its bare object, or nothing.
    fn object_agreement(&self) -> Agreement {
        let Self { sentence, head, doer, .. } = *self;
        let is_nominal = |&id: &usize| id != doer && sentence.token(id).xpos != "JJ";
        let mut objects = ["k2", "k1", "pof"].iter().filter_map(|label| sentence.child(head, label));
        let Some(object) = objects.find(is_nominal).filter(|&id| phrase::postposition(sentence, id) == "-") else {
            return Agreement::default();
        };
        match VerbForm::of(sentence, head).filter(|_| phrase::postposition(sentence, doer) != "-") {
            Some(VerbForm { agreement, .. }) => Agreement {
                feminine: agreement.gender == Some(Gender::Feminine),
                plural: agreement.number == Some(Number::Plural),
                person: Person::Third,
            },
            None => nominal::agreement(sentence, object),
        }
    }

    /// The sentence with these words for its doer and for its verb.
    fn joined(&self, doer: String, verb: Vec<String>) -> String {
        let sentence = self.sentence;
        let own = sentence.subtree(self.doer);
        let verb_starts =
            sentence.ids().find(|&id| id == self.head || sentence.token(id).xpos == "NEG").unwrap_or(self.head);
        let before: Vec<_> = (1..own[0]).collect();
        let between: Vec<_> = (own[own.len() - 1] + 1..verb_starts).collect();
        let has_comma = before.last().is_some_and(|&id| sentence.token(id).form == ",");
        let opening = text_of(sentence, &before) + if has_comma { "," } else { "" };
        let parts = [opening, doer, text_of(sentence, &between)].into_iter().chain(verb);
        let stop = sentence.tokens.last().filter(|last| last.is_punctuation()).map_or("", |last| &last.form);
        parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ") + stop
    }

    /// The doer before a postposition, which a pronoun may fuse with.
    fn marked_doer(&self, marker: &str) -> Option<String> {
        let is_pronoun_alone = self.sentence.children(self.doer).all(|id| self.sentence.token(id).label == "lwg__psp");
        Some(match (Pronoun::find(&key(self.sentence, self.doer)).filter(|_| is_pronoun_alone), marker) {
            (Some(pronoun), "ने") => pronoun.with_ne.to_owned(),
            (Some(pronoun), "से") => format!("{}से", pronoun.oblique),
            (Some(pronoun), _) => format!("{} द्वारा", pronoun.oblique_possessive()),
            (None, _) if phrase::postposition(self.sentence, self.doer) == "-" => {
                format!("{} {marker}", nominal::noun_phrase(self.sentence, self.doer, true)?)
            }
            (None, _) => {
                let mut ids = self.sentence.subtree(self.doer);
                while ids.pop_if(|id| self.sentence.token(*id).label == "lwg__psp").is_some() {}
                let is_noun = self.sentence.token(*ids.last()?).xpos.starts_with("NN");
                is_noun.then(|| format!("{} {marker}", text_of(self.sentence, &ids)))?
            }
        })
    }

    fn negation(&self) -> Option<String> {
        self.negation.map(str::to_owned)
    }

    fn passive(&self) -> Option<String> {
        let (participle, jana) = self.verb.with_jana(self.object_agreement(), true);
        let verb = self.negation().into_iter().chain(participle).chain(jana);
        Some(self.joined(self.marked_doer("के द्वारा")?, verb.collect()))
    }

    /// Denied, the impersonal voice says "cannot" by itself.
    fn impersonal(&self) -> Option<String> {
        let (participle, jana) = self.verb.with_jana(Agreement::default(), self.negation.is_none());
        let verb = participle.into_iter().chain(self.negation()).chain(jana);
        Some(self.joined(self.marked_doer("से")?, verb.collect()))
    }

    fn active(&self, from: Voice) -> Option<String> {
        let last_stem = self.verb.stems.last()?.as_str();
        let takes_ne =
            from == Voice::Passive && self.verb.form == Form::Perfective && !["सक", "ला", "बोल"].contains(&last_stem);
        let (doer, with) = match Pronoun::find(&key(self.sentence, self.doer)) {
            _ if takes_ne => (self.marked_doer("ने")?, self.object_agreement()),
            Some(pronoun) => (pronoun.direct.to_owned(), nominal::agreement(self.sentence, self.doer)),
            None => {
                (nominal::noun_phrase(self.sentence, self.doer, false)?, nominal::agreement(self.sentence, self.doer))
            }
        };
        let verb = self.negation().into_iter().chain(self.verb.inflected(&self.verb.stems, with));
        Some(self.joined(doer, verb.collect()))
    }
}

/// Whether the verb ends the sentence with nothing inside it but a negation, and nothing else agrees with the doer.
fn is_plain(sentence: &Sentence, verb: usize, doer: usize) -> bool {
    let belongs = |id: usize| {
        let token = sentence.token(id);
        id == verb || chunks::is_marker(&token.label) || token.xpos == "NEG" || token.is_punctuation()
    };
    let verb_starts = sentence.ids().find(|&id| id == verb || sentence.token(id).xpos == "NEG").unwrap_or(verb);
    let agrees = |id: usize| {
        let token = sentence.token(id);
        let is_participle = token.xpos == "VM" && token.form.ends_with(['ा', 'ी']);
        matches!(token.label.as_str(), "k1s" | "k4a")
            || is_participle
            || (token.xpos == "JJ" && token.form.ends_with(['ा', 'ी', 'े']) && token.label != "k2s")
    };
    let own = sentence.subtree(doer);
    let is_unbroken = own[own.len() - 1] - own[0] + 1 == own.len() && doer < verb_starts;
    is_unbroken && (verb_starts..sentence.ids().end).all(belongs) && !sentence.children(verb).any(agrees)
}

/// An active verb with an object has a passive, one without has an impersonal form, and both of those have an active.
pub fn other_voice(sentence: &Sentence, verb: usize) -> Option<(Voice, String)> {
    rewritten(sentence, verb, Verb::read(&Group::of(sentence, verb)?, voice::of(sentence, verb)?)?)
}

/// The sentence in its other voice, but in two tenses that are plainly not its own.
#[cfg(any(feature = "wasm", test))]
pub fn in_other_tenses(sentence: &Sentence, verb: usize) -> Vec<String> {
    let read = || Verb::read(&Group::of(sentence, verb)?, voice::of(sentence, verb)?);
    let in_tense = |(form, auxiliary)| Some(rewritten(sentence, verb, Verb { form, auxiliary, ..read()? })?.1);
    let present = (Form::Habitual, Some(Form::Present));
    let past = (Form::Habitual, Some(Form::Past));
    let future = (Form::Future, None);
    let tenses = match read() {
        Some(Verb { form: Form::Future, .. }) => [present, past],
        Some(Verb { form: Form::Perfective, .. } | Verb { auxiliary: Some(Form::Past), .. }) => [present, future],
        _ => [past, future],
    };
    tenses.into_iter().filter_map(in_tense).collect()
}

/// The sentence in its other voice, with `words` for the verb group that token `verb` heads.
fn rewritten(sentence: &Sentence, verb: usize, words: Verb) -> Option<(Voice, String)> {
    let from = voice::of(sentence, verb)?;
    let form = VerbForm::of(sentence, verb)?;
    let doer = if from == Voice::Active { sentence.child(verb, "k1")? } else { voice::agent(sentence, verb)? };
    if form.mood.is_some_and(|mood| mood != Mood::Indicative) || form.is_state || !is_plain(sentence, verb, doer) {
        return None;
    }
    // वह with a plural verb is respectful, and उस would lose that.
    let is_singular_pronoun = Pronoun::find(&key(sentence, doer))
        .is_some_and(|pronoun| !pronoun.plural && pronoun.direct == key(sentence, doer));
    if is_singular_pronoun && form.agreement.number == Some(Number::Plural) {
        return None;
    }
    let negation = sentence.tokens.iter().find(|token| token.xpos == "NEG").map(|token| token.form.as_str());
    let parts = Parts { sentence, head: verb, doer, verb: words, negation };
    let is_object = |id: usize| matches!(sentence.token(id).label.as_str(), "k2" | "pof");
    let is_willed = nominal::is_being(sentence, doer) && !INVOLUNTARY.contains(&lookup_key(&parts.verb.stems[0]));
    let has_se = sentence.children(verb).any(|id| phrase::postposition(sentence, id) == "से");
    match from {
        Voice::Active if !["-", "ने"].contains(&phrase::postposition(sentence, doer).as_str()) => None,
        Voice::Active if voice::is_transitive(sentence, verb) => {
            sentence.children(verb).any(is_object).then_some((Voice::Passive, parts.passive()?))
        }
        // Only what a being wills can be managed or failed at, and a second से would hide the doer.
        Voice::Active if !is_willed || has_se => None,
        Voice::Active => Some((Voice::Impersonal, parts.impersonal()?)),
        _ => Some((Voice::Active, parts.active(from)?)),
    }
}
