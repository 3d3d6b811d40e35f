//! A stretch of words with one head, from which larger trees are assembled.

use super::lexicon::WORDS;
use crate::text::inflect::Agreement;
use crate::text::lists::Words;
use crate::train::inventory::ORIGIN;
use crate::tree::chunks;
use crate::tree::pairs::set_pair;
use crate::tree::{ChunkId, Sentence, Token};

const TAGGED_PSP: Words = Words::named(WORDS, "tagged.psp");

#[derive(Clone)]
pub struct Phrase {
    /// Heads are indexes into this list; the phrase's own head has none.
    words: Vec<Token>,
    pub head: usize,
}

impl Phrase {
    /// One word that heads a chunk of type `chunk`, or belongs to its head's chunk if that is empty.
    pub fn word(form: &str, lemma: &str, pos: &str, chunk: &str) -> Self {
        let mut token = Token { lemma: lemma.to_owned(), xpos: pos.to_owned(), ..Token::new(form) };
        token.chunk_id = ChunkId::from_name(chunk);
        Self { words: vec![token], head: 0 }
    }

    /// An uninflected word inside its head's chunk.
    pub fn particle(form: &str, pos: &str) -> Self {
        Self::word(form, form, pos, "")
    }

    /// An uninflected word that heads a chunk of its own.
    pub fn adverbial(form: &str, pos: &str) -> Self {
        let chunk = if pos == "RB" { "RBP" } else { "NP" };
        Self::word(form, form, pos, chunk)
    }

    pub fn conjunction(form: &str) -> Self {
        Self::word(form, form, "CC", "CCP")
    }

    fn postposition(form: &str) -> Self {
        let lemma = if form == "की" { "का" } else { form };
        let pos = if TAGGED_PSP.contains(form) { "PSP" } else { "NST" };
        Self::word(form, lemma, pos, "")
    }

    /// The head.
    pub fn token(&mut self) -> &mut Token {
        &mut self.words[self.head]
    }

    pub fn feat(mut self, name: &str, value: &str) -> Self {
        set_pair(&mut self.token().feats, name, value);
        self
    }

    /// Gives the head a gender and a number.
    pub fn agreeing(self, with: Agreement) -> Self {
        let gender = if with.feminine { "f" } else { "m" };
        let number = if with.plural { "pl" } else { "sg" };
        self.feat("gen", gender).feat("num", number)
    }

    pub fn len(&self) -> usize {
        self.words.len()
    }

    /// Whether a name before this phrase and a hyphen could be taken for half of a pair.
    pub fn starts_with_name(&self) -> bool {
        let first = &self.words[0];
        first.xpos.starts_with("NN") && first.label != "rad" && first.class == "person"
    }

    /// The first word, unless that is the head.
    pub fn first(&self) -> Option<&Token> {
        if self.head == 0 { None } else { self.words.first() }
    }

    pub fn ends_with_mark(&self) -> bool {
        self.words.last().is_some_and(Token::is_punctuation)
    }

    /// The first word in this relation to the head.
    pub fn dependent(&self, label: &str) -> Option<usize> {
        self.words.iter().position(|word| word.head == Some(self.head) && word.label == label)
    }

    /// The place just after the word at `index` and its postpositions.
    pub fn end_of(&self, index: usize) -> usize {
        index + 1 + self.words[index + 1..].iter().take_while(|word| word.head == Some(index)).count()
    }

    /// Inserts `other` before the word at `place`, as a dependent of the word at `head`.
    pub fn insert(mut self, place: usize, head: usize, label: &str, mut other: Self) -> Self {
        let moved = |index: usize| if index >= place { index + other.words.len() } else { index };
        for word in &mut self.words {
            word.head = word.head.map(moved);
        }
        self.head = moved(self.head);
        let head = moved(head);

        label.clone_into(&mut other.token().label);
        for word in &mut other.words {
            word.head = Some(word.head.map_or(head, |inner| inner + place));
        }
        self.words.splice(place..place, other.words);
        self
    }

    pub fn before(self, label: &str, other: Self) -> Self {
        let head = self.head;
        self.insert(0, head, label, other)
    }

    pub fn after(self, label: &str, other: Self) -> Self {
        let end = self.len();
        let head = self.head;
        self.insert(end, head, label, other)
    }

    pub fn then_mark(self, mark: &str) -> Self {
        self.after("rsym", Self::particle(mark, "SYM"))
    }

    /// Adds postpositions, separated by spaces, with the treebank's tags.
    pub fn marked(self, postpositions: &str) -> Self {
        postpositions.split_whitespace().fold(self, |phrase, word| match word {
            // The treebank hangs the चारों of के चारों ओर from the noun.
            "चारों" => phrase.after("nmod__adj", Self::particle(word, "QC")),
            _ => phrase.after("lwg__psp", Self::postposition(word)),
        })
    }

    pub fn into_sentence(mut self) -> Sentence {
        "main".clone_into(&mut self.token().label);
        for word in &mut self.words {
            word.head = Some(word.head.map_or(0, |head| head + 1));
        }
        let mut sentence = Sentence::new(self.words);
        let kinds: Vec<_> = sentence.tokens.iter().map(|token| token.chunk().to_owned()).collect();
        let chunk_heads = chunks::chunk_heads(&sentence.heads(), |id| !kinds[id - 1].is_empty());
        chunks::name_chunks(&mut sentence, &chunk_heads, |id| &kinds[id - 1]);
        chunks::add_vibhakti(&mut sentence, &chunk_heads);
        sentence.set_comment(ORIGIN, "synthetic, model-labelled");
        sentence
    }
}
