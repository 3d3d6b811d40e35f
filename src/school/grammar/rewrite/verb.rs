//! A verb group taken apart, so that it can be spelt in either voice with any agreement.

use crate::grammar::verb_form::{self, Ending, Group, Mood, Tense, VerbForm, Voice, written_stem};
use crate::school::grammar::list;
use crate::text::inflect::{self, Agreement, Form, spell};
use crate::text::lists::Words;
use crate::text::normalize::lookup_key;

const RAHA: Words = verb_form::list("raha");
const VECTORS: Words = verb_form::list("vectors");
const INTRANSITIVE_VECTORS: Words = list("intransitive-vectors");
const ABILITY: Words = list("ability");
const WITHOUT_NE: Words = list("without-ne");

/// An auxiliary that stays outside the जाना of the other voices: सकना, चुकना, लगना.
#[derive(Clone)]
pub struct Modal {
    stem: String,
    /// The form of the verb before it.
    follows: Form,
}

#[derive(Clone)]
pub struct Verb {
    pub main: String,
    pub vector: Option<String>,
    pub modal: Option<Modal>,
    /// The form of the last stem. रहा follows a bare stem, and चाहिए an infinitive.
    pub form: Form,
    /// है, था or होगा.
    pub auxiliary: Option<Form>,
}

fn auxiliary(group: &Group, shown: VerbForm) -> Option<Form> {
    let [.., before, last] = &group.words[..] else { return None };
    match last.ending {
        Ending::Present => Some(Form::Present),
        Ending::Past => Some(Form::Past),
        Ending::Future if last.is_be() && before.is_participle() => Some(Form::Future),
        _ => (last.key == "हो" && shown.tense == Some(Tense::Present)).then_some(Form::Present),
    }
}

impl Verb {
    pub fn read(group: &Group) -> Option<Self> {
        let shown = VerbForm::of(group.sentence, group.id)
            .filter(|shown| !shown.is_state && shown.mood != Some(Mood::Counterfactual))?;
        let auxiliary = auxiliary(group, shown);
        let mut words = &group.words[..group.words.len() - usize::from(auxiliary.is_some())];
        if let [rest @ .., before, last] = words
            && ((before.ending == Ending::Bare && RAHA.contains(&last.key)) || last.ending == Ending::Ought)
        {
            words = &words[..=rest.len()];
        }
        let is_cut = words.len() + usize::from(auxiliary.is_some()) < group.words.len();
        let form_at = |at: usize| match words[at].ending {
            Ending::Bare if at + 1 < words.len() || is_cut => Some(Form::Stem),
            Ending::Imperfective => Some(Form::Habitual),
            Ending::Perfective | Ending::PerfectiveOrSubjunctive => Some(Form::Perfective),
            Ending::Future => Some(Form::Future),
            Ending::Infinitive if at + 1 < words.len() => Some(Form::Oblique),
            Ending::Infinitive if is_cut => Some(Form::Infinitive),
            Ending::Familiar if words[at].key == "हो" => None,
            Ending::Subjunctive | Ending::SubjunctivePlural | Ending::Familiar => Some(Form::Subjunctive),
            Ending::Polite => Some(Form::Imperative),
            _ => None,
        };

        // Each stem with its form. The participle takes the form of the जाना that it loses.
        let participle = group.participle().filter(|_| group.voice() != Voice::Active);
        let mut stems = Vec::new();
        for at in (0..words.len()).filter(|&at| participle.is_none_or(|participle| at != participle + 1)) {
            let token = group.sentence.token(group.ids[at]);
            stems.push(match form_at(at) {
                _ if participle == Some(at) && words[at].key == "जाया" => ("जा".to_owned(), form_at(at + 1)?),
                _ if participle == Some(at) => (written_stem(token, Form::Perfective)?, form_at(at + 1)?),
                Some(Form::Stem) => (token.form.clone(), Form::Stem),
                form => (written_stem(token, form?)?, form?),
            });
        }
        Self::from_stems(stems, auxiliary)
    }

    fn from_stems(stems: Vec<(String, Form)>, auxiliary: Option<Form>) -> Option<Self> {
        let mut stems = stems.into_iter();
        let (main, form) = stems.next()?;
        let mut verb = Self { main, vector: None, modal: None, form, auxiliary };
        for (stem, form) in stems {
            match (verb.form, lookup_key(&stem).as_str()) {
                _ if verb.modal.is_some() => return None,
                (Form::Stem, "सक" | "पा" | "चुक") | (Form::Habitual, "रह") | (Form::Oblique, "लग") =>
                {
                    verb.modal = Some(Modal { stem, follows: verb.form });
                }
                (Form::Stem, key) if VECTORS.contains(key) && verb.vector.is_none() => verb.vector = Some(stem),
                _ => return None,
            }
            verb.form = form;
        }
        if verb.form == Form::Imperative {
            verb.form = Form::Subjunctive;
        }
        Some(verb)
    }

    pub fn has_ability(&self) -> bool {
        self.modal.as_ref().is_some_and(|modal| ABILITY.contains(&modal.stem))
    }

    /// Whether a doer has ने with these stems, if the verb takes an object.
    pub fn takes_ne(&self) -> bool {
        let last = self.vector.as_ref().unwrap_or(&self.main);
        self.form == Form::Perfective && self.modal.is_none() && !WITHOUT_NE.contains(&lookup_key(last))
    }

    /// `stem` with this verb's modal and tense.
    fn inflected(&self, stem: &str, with: Agreement) -> Vec<String> {
        let mut words = Vec::new();
        let mut stem = stem;
        if let Some(modal) = &self.modal {
            words.push(spell(stem, modal.follows, with, false));
            stem = &modal.stem;
        }
        let is_last = self.auxiliary.is_none();
        words.push(spell(stem, self.form, with, is_last));
        match self.form {
            Form::Stem => words.push(spell("रह", Form::Perfective, with, is_last)),
            Form::Infinitive => words.push("चाहिए".to_owned()),
            _ => {}
        }
        words.extend(self.auxiliary.map(|form| spell("हो", form, with, true)));
        words
    }

    pub fn active(&self, with: Agreement) -> Vec<String> {
        match &self.vector {
            Some(vector) => [vec![self.main.clone()], self.inflected(vector, with)].concat(),
            None => self.inflected(&self.main, with),
        }
    }

    /// The participle with what stands before it, then जाना in this verb's tense.
    pub fn with_jana(&self, with: Agreement) -> (Vec<String>, Vec<String>) {
        // ले जाना is a verb of its own, but खा जाना has no passive except that of खाना.
        let is_kept = |vector: &&String| self.main == "ले" || !INTRANSITIVE_VECTORS.contains(&lookup_key(vector));
        let vector = self.vector.as_ref().filter(is_kept);
        let last = vector.unwrap_or(&self.main);
        // The regular participle of जाना, जाया, is used only here.
        let participle = if last == "जा" {
            inflect::adjective("जाया", with, false)
        } else {
            spell(last, Form::Perfective, with, false)
        };
        (vector.map(|_| self.main.clone()).into_iter().chain([participle]).collect(), self.inflected("जा", with))
    }
}
