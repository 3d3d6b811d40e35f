//! The grammar that Hindi classes ask for, read off a Paninian tree. docs/school.md describes the answers.

mod clause;
mod description;
mod karaka;
mod nominal;
mod phrases;
mod rewrite;
mod subject;
mod surface;

use std::collections::BTreeMap;

use serde::Serialize;

use self::clause::Clause;
pub use self::clause::{ClauseKind, SentenceKind};
pub use self::karaka::Karaka;
pub use self::phrases::PhraseKind;
#[cfg(any(feature = "wasm", test))]
pub use self::rewrite::in_other_tenses;
use super::term::Term;
use crate::grammar::phrase;
use crate::grammar::verb_form::Group;
pub use crate::grammar::verb_form::Voice;
use crate::text::dress::Dress;
use crate::text::lists::{Words, rows};
use crate::text::normalize::lookup_key;
use crate::tree::{Sentence, shape};

const fn list(name: &str) -> Words {
    Words::named(include_str!("../../../data/hindi/school/words.tsv"), name)
}

fn key(sentence: &Sentence, id: usize) -> String {
    lookup_key(&sentence.token(id).form)
}

/// The word whose arc gives this one its role: itself, or the conjunction or compound that it is part of.
fn bearer(sentence: &Sentence, id: usize) -> usize {
    let token = sentence.token(id);
    match token.head {
        Some(head) if head != 0 && matches!(token.label.as_str(), "ccof" | "pof__cn" | "pof__redup") => {
            bearer(sentence, head)
        }
        _ => id,
    }
}

fn role(sentence: &Sentence, id: usize) -> &str {
    &sentence.token(bearer(sentence, id)).label
}

/// The word that this one's role relates it to.
fn governor(sentence: &Sentence, id: usize) -> Option<usize> {
    sentence.token(bearer(sentence, id)).head.filter(|&head| head != 0)
}

/// The tokens `ids`, spaced as in the sentence, without the punctuation at either end.
fn text_of(sentence: &Sentence, ids: &[usize]) -> String {
    let is_word = |id: &usize| !sentence.token(*id).is_punctuation();
    let (Some(first), Some(last)) = (ids.iter().position(is_word), ids.iter().rposition(is_word)) else {
        return String::new();
    };
    // A quotation that is opened or closed inside the words keeps its other mark.
    let is_quote = |at: usize| ids.get(at).is_some_and(|&id| key(sentence, id) == "'");
    let (mut first, mut last) = (first, last);
    if (first..=last).filter(|&at| is_quote(at)).count() % 2 == 1 {
        match (last..ids.len()).find(|&at| is_quote(at)) {
            Some(closing) => last = closing,
            None => first = (0..first).rfind(|&at| is_quote(at)).unwrap_or(first),
        }
    }
    let mut text = String::new();
    for at in first..=last {
        let touches = at > first && ids[at - 1] + 1 == ids[at] && sentence.token(ids[at - 1]).touches_next;
        if at > first && !touches {
            text.push(' ');
        }
        text.push_str(&sentence.token(ids[at]).form);
    }
    text
}

/// Each reason, by its key.
pub fn reasons() -> impl Iterator<Item = (&'static str, Term)> {
    rows(include_str!("../../../data/hindi/school/reasons.tsv")).map(|row| (row[0], Term::new(row[1], row[2])))
}

/// What an answer rests on.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Why {
    #[cfg(any(feature = "wasm", test))]
    #[serde(skip)]
    pub key: String,
    reason: Option<Term>,
    /// The words whose arcs show it.
    pub arcs: Vec<usize>,
    /// The highest confusion among those arcs.
    confusion: f32,
}

impl Why {
    fn new(sentence: &Sentence, key: &str, arcs: impl IntoIterator<Item = usize>) -> Self {
        let mut arcs: Vec<_> = arcs.into_iter().collect();
        arcs.sort_unstable();
        arcs.dedup();
        let confusions = arcs.iter().filter_map(|&id| sentence.token(id).confusion.as_ref());
        let confusion = confusions.map(|confusion| confusion.joint).fold(0.0, f32::max);
        Self {
            #[cfg(any(feature = "wasm", test))]
            key: key.to_owned(),
            reason: reasons().find(|reason| reason.0 == key).map(|reason| reason.1),
            arcs,
            confusion,
        }
    }
}

/// A clause or a पदबंध.
#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Part<Kind> {
    pub text: String,
    pub kind: Kind,
    #[serde(flatten)]
    pub why: Why,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "SchoolWord"))]
pub struct Word {
    pub id: usize,
    pub form: String,
    pub karaka: Option<Karaka>,
    pub description: Vec<&'static str>,
    /// The number of the word that it relates to.
    relates_to: Option<usize>,
    #[serde(flatten)]
    pub why: Why,
}

#[derive(Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "School"))]
pub struct Analysis {
    text: String,
    pub subject: Option<String>,
    predicate: Option<String>,
    pub kind: Option<SentenceKind>,
    pub voice: Option<Voice>,
    pub rewrites: BTreeMap<&'static str, String>,
    pub clauses: Vec<Part<ClauseKind>>,
    pub phrases: Vec<Part<PhraseKind>>,
    pub words: Vec<Word>,
    /// For `subject`, `kind`, `voice` and `rewrites`.
    pub why: BTreeMap<&'static str, Why>,
    /// Why the sentence was not analysed.
    notice: Option<String>,
}

fn word(sentence: &Sentence, id: usize) -> Word {
    let (mut description, class_reason) = description::describe(sentence, id);
    let is_nominal = matches!(description.first(), Some(&("संज्ञा" | "सर्वनाम")));
    // Books ask the कारक of पढ़ने के लिए too.
    let is_purpose = key(sentence, id).ends_with("ने")
        && sentence.token(id).xpos == "VM"
        && matches!(&*phrase::postposition(sentence, id), "के_लिए" | "को");
    let karaka = karaka::of(sentence, id).filter(|_| is_nominal || is_purpose);
    description.extend(karaka.filter(|_| is_nominal).map(|(karaka, _)| karaka.name()));
    let is_possessive = phrase::pronoun(sentence, id).is_some_and(|pronoun| pronoun.is_possessive());
    let has_experiencer = governor(sentence, id).is_some_and(|verb| sentence.child(verb, "k4a").is_some());
    let doer = sentence.child(id, "k1").filter(|_| description.first() == Some(&"क्रिया"));
    let reason = match karaka {
        Some((Karaka::Possessor, _)) if is_possessive => "possessive",
        Some((Karaka::Doer, "doer")) if has_experiencer => "felt",
        Some((_, reason)) => reason,
        None => class_reason,
    };
    Word {
        id,
        form: sentence.token(id).form.clone(),
        karaka: karaka.map(|(karaka, _)| karaka),
        description,
        relates_to: doer.or_else(|| governor(sentence, id)),
        why: Why::new(sentence, reason, [id, bearer(sentence, id)]),
    }
}

fn voice_reason(verb: &Group) -> &'static str {
    match verb.voice() {
        Voice::Active if verb.words[1..].iter().any(|word| word.stem == "जा") => "helping-jana",
        Voice::Impersonal if verb.is_activity() => "objectless",
        voice => voice.name(),
    }
}

impl Analysis {
    fn add_subject(&mut self, sentence: &Sentence, clauses: &[Clause], main: &Clause) {
        let division = subject::divide(sentence, clauses, main);
        self.subject = division.head.map(|_| text_of(sentence, &division.subject));
        self.predicate = Some(text_of(sentence, &division.predicate));
        self.why.insert("subject", Why::new(sentence, division.reason, division.head));
    }

    fn add_clauses(&mut self, sentence: &Sentence, clauses: &[Clause]) {
        let kind = clause::sentence_kind(clauses);
        self.kind = Some(kind);
        let is_mixed = kind == SentenceKind::Compound && clauses.iter().any(Clause::is_subordinate);
        let reason = if is_mixed { "mixed" } else { kind.name() };
        self.why.insert("kind", Why::new(sentence, reason, clauses.iter().map(|clause| clause.head)));
        let part = |clause: &Clause| Part {
            text: text_of(sentence, &clause.ids),
            kind: clause.kind,
            why: Why::new(sentence, &format!("clause-{}", clause.kind), [clause.head]),
        };
        self.clauses = clauses.iter().map(part).collect();
    }

    fn add_voice(&mut self, sentence: &Sentence, verb: usize) {
        let group = Group::of(sentence, verb);
        self.voice = group.as_ref().map(Group::voice);
        let is_core = |&id: &usize| matches!(sentence.token(id).label.as_str(), "k1" | "k2" | "pof");
        let arcs: Vec<_> = sentence.children(verb).filter(is_core).chain([verb]).collect();
        self.why.insert("voice", Why::new(sentence, group.as_ref().map_or("no-verb", voice_reason), arcs.clone()));

        let reason = match rewrite::other_voice(sentence, verb).filter(|_| self.kind == Some(SentenceKind::Simple)) {
            None => "no-rewrite",
            Some(_) if rewrite::is_doubtful(sentence, verb) => "doubtful",
            Some(rewriting) => {
                self.rewrites.insert(rewriting.voice.name(), rewriting.text);
                rewriting.reason
            }
        };
        self.why.insert("rewrites", Why::new(sentence, reason, arcs));
    }

    /// `sentence` has been parsed in the Paninian scheme, or says why it was not.
    pub fn of(sentence: &Sentence) -> Self {
        let notice = sentence.error.clone().or_else(|| Some(sentence.notice.as_ref()?.message.clone()));
        let mut analysis = Self { text: sentence.text(), notice, ..Self::default() };
        let has_words = sentence.tokens.iter().any(|token| !token.is_punctuation());
        if analysis.notice.is_some() || !has_words || !shape::is_tree(&sentence.heads()) {
            return analysis;
        }
        let (bare, dress) = Dress::off_tree(sentence);
        let sentence = &surface::settled(&bare);
        let clauses = clause::clauses(sentence);
        analysis.add_clauses(sentence, &clauses);
        let main = clauses.iter().find(|clause| clause.kind == ClauseKind::Main).unwrap_or(&clauses[0]);
        analysis.add_voice(sentence, main.head);
        analysis.add_subject(sentence, &clauses, main);

        let part = |phrase: phrases::Phrase| Part {
            text: text_of(sentence, &phrase.ids),
            kind: phrase.kind,
            why: Why::new(sentence, &format!("phrase-{}", phrase.kind), phrase.ids),
        };
        analysis.phrases = phrases::phrases(sentence, &clauses).into_iter().map(part).collect();
        let ids = sentence.ids().filter(|&id| !sentence.token(id).is_punctuation());
        analysis.words = ids.map(|id| word(sentence, id)).collect();
        analysis.renumber(&dress);
        analysis
    }

    /// From the numbers of the bare sentence to those of the dressed one.
    fn renumber(&mut self, dress: &Dress) {
        let mut whys: Vec<_> = self.why.values_mut().collect();
        whys.extend(self.clauses.iter_mut().map(|part| &mut part.why));
        whys.extend(self.phrases.iter_mut().map(|part| &mut part.why));
        for word in &mut self.words {
            word.id = dress.dressed_id(word.id);
            word.relates_to = word.relates_to.map(|id| dress.dressed_id(id));
            whys.push(&mut word.why);
        }
        for id in whys.into_iter().flat_map(|why| &mut why.arcs) {
            *id = dress.dressed_id(*id);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_lists_are_spelt_as_words_are_looked_up() {
        for row in rows(include_str!("../../../data/hindi/school/words.tsv")) {
            assert_eq!(lookup_key(row[1]), row[1]);
        }
    }
}
