//! New sentences from a treebank's: questions, orders, and turns in a play with another speaker.

use fastrand::Rng;

use super::Generator;
use super::phrase::Phrase;
use super::pronouns::pronoun;
use super::verb_group::verb;
use crate::text::inflect::{Agreement, Form, Person};
use crate::train::inventory::ORIGIN;
use crate::tree::chunks::vibhakti;
use crate::tree::{ChunkRole, Sentence, Token};

/// The longest statement that is rewritten; people's questions are short.
const LONGEST: usize = 18;
/// The share of statements tried as a question; the rest are tried as an order.
const QUESTION_SHARE: f32 = 0.6;

impl Generator<'_> {
    /// A question, an order or a turn in a play, made from a treebank's sentence if the one drawn suits it.
    pub fn rewrite(&mut self, sentence: &Sentence) -> Option<Sentence> {
        let speaker = self.speaker();
        let mut rewritten = new_speaker(sentence, speaker).or_else(|| new_mood(sentence, &mut self.rng))?;
        rewritten.set_comment(ORIGIN, "rewritten from a treebank sentence, model-labelled");
        Some(rewritten)
    }
}

/// The word `new` with the arc, the chunk and the notes of `old`.
fn reworded(old: &Token, new: &Token) -> Token {
    let Token { form, lemma, upos, xpos, feats, deps, .. } = new.clone();
    Token { form, lemma, upos, xpos, feats, deps, ..old.clone() }
}

/// Puts one word in the place of the token `id`, keeping its arc, and drops the tokens in `gone`.
fn replace(sentence: &mut Sentence, id: usize, mut word: Phrase, gone: &[usize]) {
    *sentence.token_mut(id) = reworded(sentence.token(id), word.token());
    sentence.retain(|other, _| other == id || !gone.contains(&other));
}

/// Puts a question word in the place of a noun phrase, and returns the mark that must end the sentence.
fn question(sentence: &mut Sentence, root: usize, rng: &mut Rng) -> Option<&'static str> {
    let noun_phrases: Vec<_> = sentence.children(root).filter(|&id| sentence.token(id).chunk() == "NP").collect();
    let id = rng.choice(noun_phrases)?;
    let token = sentence.token(id);
    let word = match (token.label.as_str(), vibhakti(token.feat("vib"))) {
        ("k1", marker @ "ने") | ("k2" | "k4" | "k4a", marker @ ("को" | "से")) => {
            pronoun("कौन", marker, rng.bool())
        }
        ("k1", "0") if token.xpos == "NNP" => pronoun("कौन", "", false),
        ("k2" | "k1s", "0") => pronoun("क्या", "", false),
        ("k7t", _) => Phrase::adverbial("कब", "WQ"),
        ("k7p" | "k2p", _) => Phrase::adverbial("कहाँ", "WQ"),
        _ => return None,
    };
    replace(sentence, id, word, &sentence.subtree(id));
    Some("?")
}

/// Drops an ergative karta and makes its verb an imperative, and returns the mark that must end the sentence.
fn order(sentence: &mut Sentence, root: usize, rng: &mut Rng) -> Option<&'static str> {
    let karta = sentence.child(root, "k1").filter(|&id| vibhakti(sentence.token(id).feat("vib")) == "ने")?;
    if sentence.child(root, "lwg__neg").is_some() || sentence.child(root, "k7t").is_some() {
        return None;
    }
    let mut gone = sentence.subtree(karta);
    if let Some(auxiliary) = sentence.child(root, "lwg__vaux") {
        gone.extend(sentence.subtree(auxiliary));
    }
    let person = if rng.bool() { Person::Second } else { Person::Polite };
    let with = Agreement { person, plural: true, feminine: false };
    let word = verb(&sentence.token(root).lemma, Form::Imperative, with, true, "VGF");
    replace(sentence, root, word, &gone);
    rng.choice(["।", "!"])
}

/// A turn in a play, spoken by someone else. The treebank has few speakers, whose names a model would learn by heart.
fn new_speaker(turn: &Sentence, speaker: Phrase) -> Option<Sentence> {
    let id = turn.ids().find(|&id| turn.token(id).label == "spr")?;
    let mut sentence = Sentence::new(turn.tokens.clone());
    let title = speaker.first().cloned();
    let old_speaker = turn.subtree(id);
    let first = old_speaker[0];
    replace(&mut sentence, id, speaker, &old_speaker);
    if let Some(title) = title {
        let title = Token {
            head: Some(first),
            label: title.label.clone(),
            chunk_role: Some(ChunkRole::Child),
            ..reworded(sentence.token(first), &title)
        };
        sentence.insert(first, title);
    }
    Some(sentence)
}

/// The main verb of a short sentence that has one finite clause and ends with a mark.
fn simple_root(statement: &Sentence) -> Option<usize> {
    if statement.tokens.len() > LONGEST || !statement.is_tree() {
        return None;
    }
    let root = statement.children(0).next()?;
    let finite_verbs = statement.tokens.iter().filter(|token| token.chunk() == "VGF" && token.is_chunk_head()).count();
    let ends_with_mark = statement.tokens.last()?.label == "rsym";
    (finite_verbs == 1 && statement.token(root).xpos == "VM" && ends_with_mark).then_some(root)
}

/// A question or an order from a simple statement, if the one drawn suits it.
fn new_mood(statement: &Sentence, rng: &mut Rng) -> Option<Sentence> {
    let root = simple_root(statement)?;
    let mut sentence = Sentence::new(statement.tokens.clone());
    let asks = rng.f32() < QUESTION_SHARE;
    let stop = if asks { question(&mut sentence, root, rng)? } else { order(&mut sentence, root, rng)? };
    let last = sentence.tokens.last_mut().filter(|last| last.label == "rsym")?;
    last.form = stop.to_owned();
    last.lemma = stop.to_owned();
    Some(sentence)
}
