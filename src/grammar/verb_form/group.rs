//! A main verb with its auxiliaries, and what the clause round it shows.

use super::word::{Ending, Vowel, Word, list};
use crate::text::lists::Words;
use crate::text::normalize::lookup_key;
use crate::tree::{Sentence, Token};

const VALA: Words = list("vala");
const RAHA: Words = list("raha");
const POSTURES: Words = list("postures");

pub struct Group<'a> {
    pub sentence: &'a Sentence,
    /// The main verb.
    pub id: usize,
    /// The main verb and its auxiliaries, in order.
    pub ids: Vec<usize>,
    pub words: Vec<Word>,
}

fn is_auxiliary(token: &Token) -> bool {
    let is_vala = token.label == "lwg__psp" && VALA.contains(&lookup_key(&token.form));
    is_vala || token.xpos == "VAUX" || token.label.starts_with("lwg__vaux")
}

impl<'a> Group<'a> {
    /// `None` unless token `id` is a main verb.
    pub fn of(sentence: &'a Sentence, id: usize) -> Option<Self> {
        let verb = sentence.tokens.get(id.checked_sub(1)?)?;
        if verb.xpos != "VM" || verb.is_null || is_auxiliary(verb) {
            return None;
        }
        let mut ids = vec![id];
        for later in id + 1..sentence.ids().end {
            let token = sentence.token(later);
            if is_auxiliary(token) && !token.is_null && token.head.is_some_and(|head| ids.contains(&head)) {
                ids.push(later);
            }
        }
        let mut words: Vec<_> = ids.iter().map(|&id| Word::read(sentence.token(id))).collect();
        for at in 0..words.len() {
            mend_stem(&mut words[at..]);
        }
        Some(Self { sentence, id, ids, words })
    }

    /// Every verb group of the sentence.
    pub fn all(sentence: &'a Sentence) -> impl Iterator<Item = Self> {
        sentence.ids().filter_map(move |id| Self::of(sentence, id))
    }

    pub fn verb(&self) -> &Token {
        self.sentence.token(self.id)
    }

    pub fn last(&self) -> &Word {
        &self.words[self.words.len() - 1]
    }

    pub fn last_token(&self) -> &Token {
        self.sentence.token(self.ids[self.ids.len() - 1])
    }

    /// Whether the parse makes this the verb of a clause. A tensed ending outweighs it.
    pub fn heads_clause(&self) -> bool {
        let is_oblique = self.last().ending == Ending::Infinitive && self.last().vowel() == Some(Vowel::E);
        (self.verb().chunk() == "VGF" && !is_oblique) || self.verb().head == Some(0)
    }

    /// Whether an auxiliary stands next that the parse has put elsewhere, so that the group is not whole.
    pub fn is_cut_short(&self) -> bool {
        let Some(next) = self.sentence.tokens.get(self.ids[self.ids.len() - 1]) else { return false };
        let is_tense = matches!(Word::read(next).ending, Ending::Present | Ending::Past);
        !next.is_null && (next.xpos == "VAUX" || (is_tense && self.last().is_participle()))
    }

    /// Whether the parse has hung more words on one that can only end a group.
    pub fn runs_on(&self) -> bool {
        let ends_group = |word: &Word| matches!(word.ending, Ending::Present | Ending::Past | Ending::Future);
        self.words.iter().rev().skip(1).any(ends_group)
    }

    pub fn has_child(&self, label: &str) -> bool {
        self.sentence.child(self.id, label).is_some()
    }

    pub fn subject(&self) -> Option<usize> {
        self.sentence.child(self.id, "k1").or_else(|| self.sentence.child(self.id, "pk1"))
    }

    /// The subject's key, or that of the pronoun before it in हम सब and तुम लोग.
    pub fn subject_key(&self) -> Option<String> {
        let subject = self.subject()?;
        let is_plural_pronoun = |&id: &usize| matches!(self.key(id).as_str(), "हम" | "तुम" | "आप");
        let pronoun = Some(subject - 1).filter(|&id| id > 0).filter(is_plural_pronoun);
        Some(self.key(pronoun.unwrap_or(subject)))
    }

    /// The postposition that the subject has, if any.
    pub fn subject_marker(&self) -> Option<&str> {
        let vibhakti = self.sentence.token(self.subject()?).feat("vib");
        Some(vibhakti.trim_start_matches(['0', '_'])).filter(|marker| !marker.is_empty())
    }

    pub fn is_negated_by(&self, negation: &str) -> bool {
        self.ids.iter().flat_map(|&id| self.sentence.children(id)).any(|child| self.key(child) == negation)
    }

    /// Whether one of `words` stands between the finite verb before and this one.
    pub fn clause_has(&self, words: Words) -> bool {
        let is_finite = |token: &Token| token.xpos == "VM" && token.chunk() == "VGF";
        let before = self.sentence.tokens[..self.id - 1].iter().rev();
        before.take_while(|token| !is_finite(token)).any(|token| words.contains(&lookup_key(&token.form)))
    }

    pub fn sentence_has(&self, is_wanted: impl Fn(&str) -> bool) -> bool {
        self.sentence.ids().any(|id| is_wanted(&self.key(id)))
    }

    /// The finite verbs on either side of a तो, if this is one of the two.
    pub fn condition_and_result(&self) -> Option<(Self, Self)> {
        let finite = || Self::all(self.sentence).filter(Self::heads_clause);
        let is_then = |&id: &usize| self.key(id) == "तो" && self.sentence.token(id).xpos != "RP";
        self.sentence.ids().filter(is_then).find_map(|then| {
            let condition = finite().take_while(|group| group.id < then).last()?;
            let result = finite().find(|group| group.id > then)?;
            (condition.id == self.id || result.id == self.id).then_some((condition, result))
        })
    }

    fn key(&self, id: usize) -> String {
        lookup_key(&self.sentence.token(id).form)
    }
}

/// Reads a first word in -आ as a bare stem (चला, not चल-ा) where the auxiliary after it calls for one.
fn mend_stem(words: &mut [Word]) {
    let [verb, next, rest @ ..] = words else { return };
    if !verb.key.ends_with('ा') || verb.key.ends_with("या") || verb.ending != Ending::Perfective {
        return;
    }
    let takes_stem = matches!(next.stem.as_str(), "सक" | "चुक" | "पा" | "दे" | "ले" | "डाल");
    let disagrees = next.is_perfective() && next.vowel() != Some(Vowel::A);
    let is_progressive = RAHA.contains(&next.key) && !rest.is_empty() && !POSTURES.contains(&verb.stem);
    if takes_stem || disagrees || is_progressive {
        verb.stem = verb.key.clone();
        verb.ending = Ending::Bare;
    }
}
