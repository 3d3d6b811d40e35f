//! The mentions in English UD trees, for trying Prune-and-Score on the language that it was made for.

use std::collections::BTreeMap;

use crate::eval::coreference::Document;
use crate::formats::coref_ud;
use crate::grammar::coreference::mention::{self, Animacy, Determiner, Kind, Marker, Mention, Place, Role, hash};
use crate::tree::{Sentence, Token, shape};

/// Where a document's mentions come from.
#[derive(Clone, Copy)]
pub enum Source {
    /// The labelled mentions of entities that have two or more, as in OntoNotes.
    Gold,
    /// Every noun and pronoun that heads a phrase.
    Tree,
}

fn relation(token: &Token) -> &str {
    token.label.split(':').next().unwrap_or_default()
}

fn child(sentence: &Sentence, head: usize, wanted: &str) -> Option<usize> {
    sentence.children(head).find(|&id| relation(sentence.token(id)) == wanted)
}

fn heads_mention(token: &Token) -> bool {
    let is_pronoun = token.upos == "PRON" && matches!(token.feat("PronType"), "Prs" | "Dem" | "Emp");
    let is_noun = token.upos == "PROPN" || (token.upos == "NOUN" && relation(token) != "compound");
    (is_pronoun || is_noun) && !matches!(relation(token), "flat" | "expl" | "fixed" | "goeswith")
}

fn kind(token: &Token) -> Kind {
    match (token.upos.as_str(), token.feat("Person")) {
        ("PROPN", _) => Kind::Name,
        ("ADV", _) => Kind::Locative,
        ("PRON", "1") => Kind::FirstPerson,
        ("PRON", "2") => Kind::SecondPerson,
        ("PRON", _) if token.feat("Reflex") == "Yes" => Kind::Reflexive,
        ("PRON", "3") => Kind::Distal,
        ("PRON", _) => Kind::Proximal,
        _ => Kind::Noun,
    }
}

fn role(token: &Token) -> Role {
    match (relation(token), token.label.as_str()) {
        (_, "nmod:poss") => Role::Possessor,
        (_, "obl:unmarked" | "nmod:unmarked") => Role::Time,
        ("nsubj", _) => Role::Subject,
        ("iobj", _) => Role::Recipient,
        ("obj", _) => Role::Object,
        ("conj", _) => Role::Conjunct,
        ("obl", _) => Role::Place,
        ("appos" | "root" | "xcomp", _) => Role::Complement,
        _ => Role::Other,
    }
}

fn determiner(sentence: &Sentence, id: usize) -> Determiner {
    let shown_by = |child: usize| match sentence.token(child) {
        token if token.label == "nmod:poss" => Some(Determiner::Possessive),
        token if token.label != "det" => None,
        token if token.feat("PronType") == "Dem" => Some(Determiner::Demonstrative),
        token if token.feat("Definite") == "Def" => Some(Determiner::Definite),
        _ => Some(Determiner::Indefinite),
    };
    sentence.children(id).find_map(shown_by).unwrap_or_default()
}

fn lemma_key(token: &Token) -> u32 {
    hash(&token.lemma.to_lowercase())
}

fn keys(sentence: &Sentence, id: usize, relations: &[&str]) -> Vec<u32> {
    let parts = sentence.children(id).map(|child| sentence.token(child));
    parts.filter(|token| relations.contains(&relation(token))).map(lemma_key).collect()
}

fn mention(sentence: &Sentence, place: Place) -> Mention {
    let id = place.word;
    let token = sentence.token(id);
    let heads = sentence.heads();
    let clauses = || {
        let above = shape::ancestors(&heads, id).take_while(|&up| up != 0);
        above.filter(|&up| child(sentence, up, "nsubj").is_some())
    };
    let report = shape::ancestors(&heads, id).find(|&up| up != 0 && sentence.token(up).label == "ccomp");
    let speaker = report.and_then(|clause| child(sentence, heads[clause], "nsubj"));
    let clause = clauses().next().unwrap_or(0);
    let kind = kind(token);
    let binder = match kind {
        Kind::Reflexive => child(sentence, clause, "nsubj"),
        Kind::FirstPerson => speaker,
        _ if token.label == "appos" => Some(heads[id]),
        _ => child(sentence, id, "cop").and_then(|_| child(sentence, id, "nsubj")),
    };
    let phrase = sentence.subtree(id);
    let gender = token.feat("Gender");
    Mention {
        place,
        span: (phrase[0], phrase[phrase.len() - 1]),
        kind,
        role: role(token),
        marker: if child(sentence, id, "case").is_some() { Marker::Other } else { Marker::Bare },
        determiner: determiner(sentence, id),
        animacy: match gender {
            "Masc" | "Fem" => Animacy::Person,
            "Neut" => Animacy::Thing,
            _ if token.upos == "PROPN" && child(sentence, id, "flat").is_some() => Animacy::Person,
            _ => Animacy::Unknown,
        },
        is_plural: Some(token.feat("Number")).filter(|number| !number.is_empty()).map(|number| number != "Sing"),
        is_feminine: matches!(gender, "Masc" | "Fem").then(|| gender == "Fem"),
        key: lemma_key(token),
        nouns: [vec![lemma_key(token)], keys(sentence, id, &["flat", "compound"])].concat(),
        modifiers: keys(sentence, id, &["amod", "nummod", "nmod"]),
        verb_key: if heads[id] == 0 { 0 } else { lemma_key(sentence.token(heads[id])) },
        governor: heads[id],
        clause,
        binder,
        speaker,
        depth: clauses().count().saturating_sub(1),
        is_speaker: relation(token) == "nsubj" && child(sentence, heads[id], "ccomp").is_some(),
        ..Mention::default()
    }
}

/// Each labelled mention's entity, under the mention's head. Of two mentions with one head, the shorter stands.
fn labels(sentences: &[Sentence]) -> BTreeMap<Place, usize> {
    let mut names = BTreeMap::new();
    let mut entities = BTreeMap::new();
    for (number, sentence) in sentences.iter().enumerate() {
        let heads = sentence.heads();
        for (name, (first, last)) in coref_ud::read(sentence) {
            let head = (first..=last).min_by_key(|&id| shape::ancestors(&heads, id).count()).unwrap_or(first);
            let count = names.len();
            entities.entry(Place { sentence: number, word: head }).or_insert(*names.entry(name).or_insert(count));
        }
    }
    let all: Vec<_> = entities.values().copied().collect();
    entities.retain(|_, entity| all.iter().filter(|&other| other == entity).count() > 1);
    entities
}

fn document(sentences: &[Sentence], source: Source) -> Document {
    let entities = labels(sentences);
    let mut mentions = Vec::new();
    for (number, sentence) in sentences.iter().enumerate() {
        let places = sentence.ids().map(|word| Place { sentence: number, word });
        let is_mention = |place: &Place| match source {
            Source::Gold => entities.contains_key(place),
            Source::Tree => heads_mention(sentence.token(place.word)),
        };
        let mut own: Vec<_> = places.filter(is_mention).map(|place| mention(sentence, place)).collect();
        mention::sort(&mut own);
        mentions.extend(own);
    }
    Document { mentions, entities }
}

pub fn documents(sentences: &[Sentence], source: Source) -> Vec<Document> {
    let goes_on = |_: &Sentence, next: &Sentence| !next.comments.iter().any(|line| coref_ud::opens_document(line));
    sentences.chunk_by(goes_on).map(|sentences| document(sentences, source)).collect()
}
