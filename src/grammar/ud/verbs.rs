//! What each verb is to UD: its lemma, its voice, and whether it is an auxiliary or the light half of a compound.

use super::table;
use crate::grammar::verb_form::{self, Ending, Group, Person, VerbForm, Voice, Word};
use crate::text::Script;
use crate::text::normalize::lookup_key;
use crate::tree::{Sentence, Token};

#[derive(Clone, Default)]
pub struct Verb {
    pub lemma: String,
    /// Its relation to the main verb, were it to help one.
    pub helping: &'static str,
    /// Set on a main verb that is passive or impersonal.
    pub is_passive: bool,
    pub is_progressive: bool,
    /// As खाइए is, which the treebank does not tell from a subjunctive.
    pub is_request: bool,
    /// Read off the group and its subject, which is surer than the tagger.
    pub person: Option<Person>,
    /// The phrase that names a passive's doer.
    pub agent: Option<usize>,
}

impl Verb {
    pub fn is_copula(&self) -> bool {
        matches!(self.lemma.as_str(), "है" | "था")
    }
}

/// The lemma of a verb that has no infinitive.
fn defective_lemma(sentence: &Sentence, id: usize, word: &Word) -> Option<&'static str> {
    // हो is also the stem and the subjunctive of होना.
    let is_present_for_tum = || {
        let is_followed = sentence.tokens.get(id).is_some_and(|next| next.xpos == "VAUX");
        let has_tum = sentence.tokens[..id].iter().any(|token| token.form == "तुम");
        sentence.token(id).lemma == "है" || (has_tum && !is_followed)
    };
    match word.ending {
        Ending::Present => Some("है"),
        Ending::Past => Some("था"),
        Ending::Ought => Some("चाहिए"),
        _ if word.key == "हो" && is_present_for_tum() => Some("है"),
        _ => None,
    }
}

fn infinitive(token: &Token) -> String {
    let stem = verb_form::stem(token);
    if Script::of_most(stem.chars()) == Script::Devanagari { format!("{stem}ना") } else { stem }
}

/// Whether `word` adds only a shade of meaning to the verb before it, as in सो गया, गिर पड़ा and चला गया.
fn is_vector(word: &Word, before: &Word) -> bool {
    match word.stem.as_str() {
        "जा" => before.ending == Ending::Bare || (before.is_perfective() && before.stem == "चल"),
        "पड" => before.ending != Ending::Infinitive,
        _ => false,
    }
}

/// The verb as it stands alone, or after the verb `before`.
fn read(sentence: &Sentence, id: usize, before: Option<&Word>) -> Verb {
    let token = sentence.token(id);
    let word = Word::read(token);
    let stem = lookup_key(&verb_form::stem(token));
    let auxiliary = [&word.stem, &stem].into_iter().find_map(|stem| table::auxiliary_lemma(stem));
    let (lemma, helping) = match (defective_lemma(sentence, id, &word), auxiliary) {
        (Some(lemma), _) => (lemma.to_owned(), "aux"),
        _ if word.ending == Ending::Agentive && token.xpos == "VAUX" => (token.lemma.clone(), "mark"),
        (_, Some(lemma)) if before.is_some_and(|before| is_vector(&word, before)) => (lemma.to_owned(), "compound"),
        (_, Some(lemma)) => (lemma.to_owned(), "aux"),
        (None, None) => (infinitive(token), "compound"),
    };
    let is_progressive =
        lemma == "रहना" && word.is_perfective() && before.is_some_and(|verb| verb.ending == Ending::Bare);
    Verb { lemma, helping, is_progressive, is_request: word.ending == Ending::Polite, ..Verb::default() }
}

/// One entry a node; `None` for what is no verb.
pub fn read_all(sentence: &Sentence) -> Vec<Option<Verb>> {
    let mut verbs = vec![None; sentence.ids().end];
    for group in Group::all(sentence) {
        let passive_at = group.participle().filter(|_| group.voice() != Voice::Active).map(|at| at + 1);
        let person = VerbForm::of(sentence, group.id).and_then(|form| form.agreement.person);
        for (at, &id) in group.ids.iter().enumerate() {
            let mut verb = read(sentence, id, at.checked_sub(1).map(|before| &group.words[before]));
            verb.person = person;
            if passive_at == Some(at) && verb.lemma == "जाना" {
                verb.helping = "aux:pass";
            }
            if at == 0 && passive_at.is_some() {
                verb.is_passive = true;
                verb.agent = group.agent();
            }
            verbs[id] = Some(verb);
        }
    }
    for id in sentence.ids() {
        let token = sentence.token(id);
        if token.is_punctuation() || !matches!(token.xpos.as_str(), "VM" | "VAUX") {
            verbs[id] = None;
        } else if verbs[id].is_none() {
            verbs[id] = Some(read(sentence, id, None));
        }
    }
    verbs
}
