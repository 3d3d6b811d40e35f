//! New sentences from a treebank's: questions, orders, and turns in a play with another speaker.

use fastrand::Rng;

use super::inflect::{Agreement, Form, Person, verb};
use super::nominal::pronoun;
use super::phrase::Phrase;
use crate::tree::chunks::vibhakti;
use crate::tree::{ChunkRole, Sentence, Token};

/// The longest statement that is rewritten; people's questions are short.
const LONGEST: usize = 18;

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

fn question(sentence: &mut Sentence, root: usize, rng: &mut Rng) -> Option<&'static str> {
    let id =
        rng.choice(sentence.children(root).filter(|&id| sentence.token(id).chunk() == "NP").collect::<Vec<_>>())?;
    let (token, adverb) = (sentence.token(id), |word| Phrase::word(word, word, "WQ", "NP"));
    let word = match (token.label.as_str(), vibhakti(token.feat("vib"))) {
        ("k1", marker @ "ने") | ("k2" | "k4" | "k4a", marker @ ("को" | "से")) => {
            pronoun("कौन", marker, rng.bool())
        }
        ("k1", "0") if token.xpos == "NNP" => pronoun("कौन", "", false),
        ("k2" | "k1s", "0") => pronoun("क्या", "", false),
        ("k7t", _) => adverb("कब"),
        ("k7p" | "k2p", _) => adverb("कहाँ"),
        _ => return None,
    };
    replace(sentence, id, word, &sentence.subtree(id));
    Some("?")
}

fn order(sentence: &mut Sentence, root: usize, rng: &mut Rng) -> Option<&'static str> {
    let karta = sentence.child(root, "k1").filter(|&id| vibhakti(sentence.token(id).feat("vib")) == "ने")?;
    (sentence.child(root, "lwg__neg").is_none() && sentence.child(root, "k7t").is_none()).then_some(())?;
    let mut gone = sentence.subtree(karta);
    gone.extend(sentence.child(root, "lwg__vaux").map(|id| sentence.subtree(id)).unwrap_or_default());
    let with =
        Agreement { person: if rng.bool() { Person::Second } else { Person::Polite }, plural: true, feminine: false };
    let word = verb(&sentence.token(root).lemma, Form::Imperative, with, true, "VGF");
    replace(sentence, root, word, &gone);
    rng.choice(["।", "!"])
}

/// A turn in a play, spoken by someone else. The treebank has few speakers, whose names a model would learn by heart.
pub fn new_speaker(turn: &Sentence, speaker: Phrase) -> Option<Sentence> {
    let id = turn.ids().find(|&id| turn.token(id).label == "spr")?;
    let mut sentence = Sentence::new(turn.tokens.clone());
    let (title, first) = (speaker.first().cloned(), turn.subtree(id)[0]);
    replace(&mut sentence, id, speaker, &turn.subtree(id));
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

/// A question or an order from a simple statement, if the one drawn suits it.
pub fn new_mood(statement: &Sentence, rng: &mut Rng) -> Option<Sentence> {
    let root = statement.children(0).next().filter(|_| statement.tokens.len() <= LONGEST && statement.is_tree())?;
    let simple = statement.tokens.iter().filter(|token| token.chunk() == "VGF" && token.is_chunk_head()).count() == 1;
    (simple && statement.token(root).xpos == "VM" && statement.tokens.last()?.label == "rsym").then_some(())?;
    let mut sentence = Sentence::new(statement.tokens.clone());
    let stop = if rng.f32() < 0.6 { question(&mut sentence, root, rng) } else { order(&mut sentence, root, rng) }?;
    let last = sentence.tokens.last_mut().filter(|last| last.label == "rsym")?;
    (last.form, last.lemma) = (stop.to_owned(), stop.to_owned());
    Some(sentence)
}
