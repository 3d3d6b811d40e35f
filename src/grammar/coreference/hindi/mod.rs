//! The mentions in a Paninian tree of Hindi.

mod clauses;

use clauses::Clauses;

use super::mention::{self, Animacy, Determiner, Kind, Marker, Mention, Place, Role, hash};
use crate::grammar::phrase;
use crate::grammar::pronoun::{Pronoun, PronounKind};
use crate::text::inflect::Person;
use crate::text::lists::Words;
use crate::text::normalize::lookup_key;
use crate::tree::{Sentence, Token};

const LOCATIVES: Words = list("locatives");
const RELATIVE_LOCATIVES: Words = list("relative-locatives");
const DEMONSTRATIVES: Words = list("demonstratives");
const INDEFINITES: Words = list("indefinites");
const AFTER_STATEMENTS: Words = list("after-statements");
const COPULAS: Words = list("copulas");

const fn list(name: &str) -> Words {
    Words::named(include_str!("../../../../data/hindi/reference.tsv"), name)
}

fn is_noun(token: &Token) -> bool {
    matches!(token.xpos.as_str(), "NN" | "NNP" | "NNC" | "NNPC")
}

fn lemma_key(token: &Token) -> String {
    lookup_key(if token.xpos.starts_with("NNP") { &token.form } else { &token.lemma })
}

fn pronoun_kind(key: &str) -> Option<Kind> {
    if LOCATIVES.contains(key) {
        return Some(Kind::Locative);
    }
    if RELATIVE_LOCATIVES.contains(key) {
        return Some(Kind::Relative);
    }
    let pronoun = Pronoun::read(key)?;
    Some(match (pronoun.kind(), pronoun.person()) {
        (PronounKind::Interrogative | PronounKind::Indefinite, _) => return None,
        (PronounKind::Reflexive, _) => Kind::Reflexive,
        (PronounKind::Relative, _) => Kind::Relative,
        (_, Person::First) => Kind::FirstPerson,
        (_, Person::Third) if key.starts_with(['य', 'इ']) => Kind::Proximal,
        (_, Person::Third) => Kind::Distal,
        _ => Kind::SecondPerson,
    })
}

/// Whether the noun stands bare before its head, as मंत्री does in मंत्री शर्मा. The two are then one mention.
fn is_title(sentence: &Sentence, id: usize) -> bool {
    let token = sentence.token(id);
    let Some(head) = token.head.filter(|&head| head > id && token.label == "nmod") else { return false };
    let is_part_of_name = |between| matches!(sentence.token(between).xpos.as_str(), "NNC" | "NNPC" | "SYM");
    is_noun(token) && is_noun(sentence.token(head)) && (id + 1..head).all(is_part_of_name)
}

fn conjuncts(sentence: &Sentence, id: usize) -> Vec<usize> {
    sentence.children(id).filter(|&child| sentence.token(child).label == "ccof").collect()
}

/// `None` for a word that heads no mention.
fn kind(sentence: &Sentence, id: usize) -> Option<Kind> {
    let token = sentence.token(id);
    let pronoun = pronoun_kind(&lookup_key(&token.form));
    if token.is_null || token.label == "pof" && pronoun.is_none() {
        return None;
    }
    match token.xpos.as_str() {
        "PRP" => pronoun,
        _ if !token.is_chunk_head() || is_title(sentence, id) => None,
        "DEM" => pronoun,
        "NNP" => Some(Kind::Name),
        "NN" => Some(Kind::Noun),
        "QC" | "QF" | "QO" | "JJ" if token.chunk() == "NP" => Some(Kind::Noun),
        "CC" => {
            let is_nominal = |&id: &usize| is_noun(sentence.token(id)) || sentence.token(id).xpos == "PRP";
            let conjuncts = conjuncts(sentence, id);
            (conjuncts.len() > 1 && conjuncts.iter().all(is_nominal)).then_some(Kind::Coordination)
        }
        _ => None,
    }
}

/// The head, or the last conjunct, and the unbroken run of its phrase before it. Postpositions lie outside.
fn span(sentence: &Sentence, id: usize, kind: Kind) -> (usize, usize) {
    if kind.is_pronoun() {
        return (id, id);
    }
    let relative_clauses = sentence.children(id).filter(|&child| sentence.token(child).label.ends_with("__relc"));
    let outside: Vec<_> = relative_clauses.flat_map(|verb| sentence.subtree(verb)).collect();
    let phrase = sentence.subtree(id);
    let run = (1..id).rev().take_while(|word| phrase.contains(word) && !outside.contains(word));
    let is_word = |&word: &usize| !sentence.token(word).is_punctuation() && !sentence.token(word).is_null;
    (run.filter(is_word).last().unwrap_or(id), phrase::core(sentence, id).max(id))
}

fn role(label: &str) -> Role {
    match label {
        "k1" | "pk1" | "k4a" => Role::Subject,
        "k4" | "jk1" | "k2g" | "rad" => Role::Recipient,
        "k2" => Role::Object,
        "r6" | "r6-k1" | "r6-k2" | "r6v" => Role::Possessor,
        "ccof" => Role::Conjunct,
        "k7p" | "k2p" | "k5" | "rd" => Role::Place,
        "k1s" | "k2s" | "pof" => Role::Complement,
        "k7t" | "rsp" | "adv" | "sent-adv" => Role::Time,
        _ => Role::Other,
    }
}

fn marker(postposition: &str) -> Marker {
    match postposition {
        "-" => Marker::Bare,
        "ने" => Marker::Ergative,
        "को" => Marker::Dative,
        "से" => Marker::Instrumental,
        "का" | "की" | "के" => Marker::Genitive,
        "में" | "पर" => Marker::Locative,
        _ if AFTER_STATEMENTS.contains(postposition) => Marker::Connective,
        _ => Marker::Other,
    }
}

fn determiner(sentence: &Sentence, id: usize) -> Determiner {
    let shown_by = |child: usize| {
        let token = sentence.token(child);
        let key = lookup_key(&token.form);
        if token.label.starts_with("r6") {
            Some(Determiner::Possessive)
        } else if DEMONSTRATIVES.contains(&key) {
            Some(Determiner::Demonstrative)
        } else {
            INDEFINITES.contains(&key).then_some(Determiner::Indefinite)
        }
    };
    sentence.children(id).rev().filter(|&child| child < id).find_map(shown_by).unwrap_or_default()
}

fn animacy(sentence: &Sentence, id: usize) -> Animacy {
    match phrase::sort(sentence, id) {
        None => Animacy::Unknown,
        Some("person") => Animacy::Person,
        Some("animal") => Animacy::Animal,
        Some("place") => Animacy::Place,
        Some(_) => Animacy::Thing,
    }
}

fn is_feminine(token: &Token) -> Option<bool> {
    matches!(token.feat("gen"), "m" | "f").then(|| token.feat("gen") == "f")
}

fn is_plural(token: &Token) -> Option<bool> {
    matches!(token.feat("num"), "sg" | "pl").then(|| token.feat("num") == "pl")
}

/// The word that says most about what may fill a slot of `head`: for "to be" or a light verb, its complement.
fn predicate_key(sentence: &Sentence, head: usize, filler: usize) -> String {
    if head == 0 {
        return String::new();
    }
    let own = lemma_key(sentence.token(head));
    let label = if COPULAS.contains(&own) { "k1s" } else { "pof" };
    sentence.child(head, label).filter(|&part| part != filler).map_or(own, |part| lemma_key(sentence.token(part)))
}

fn add_words(mention: &mut Mention, sentence: &Sentence) {
    let id = mention.place.word;
    let is_in_name = |word: usize| {
        let token = sentence.token(word);
        let is_compound = token.xpos.ends_with('C') || is_title(sentence, word);
        is_noun(token) && (word == id || is_compound || mention.kind == Kind::Coordination)
    };
    let (first, last) = mention.span;
    let name_start = (first..=last).rev().take_while(|&word| is_in_name(word) || word == id).last().unwrap_or(id);
    for word in first..=last {
        let token = sentence.token(word);
        if is_in_name(word) && (word >= name_start || mention.kind == Kind::Coordination) {
            mention.nouns.push(hash(&lemma_key(token)));
        } else if is_noun(token) || matches!(token.xpos.as_str(), "JJ" | "QC" | "QO") {
            mention.modifiers.push(hash(&lemma_key(token)));
        }
    }
}

/// A pronoun's own `gen` is that of the thing it possesses, so only a verb can show its gender.
fn add_agreement(mention: &mut Mention, sentence: &Sentence, clauses: &Clauses) {
    let token = sentence.token(mention.place.word);
    let verb_group = clauses.agreeing_with(mention.place.word);
    let verbs = || verb_group.iter().rev().map(|&id| sentence.token(id));
    let shows_plural = |verb: &Token| is_plural(verb).map(|plural| plural || verb.feat("pers").ends_with('h'));
    mention.has_plural_verb = verbs().filter_map(shows_plural).max();
    mention.is_feminine = verbs().find_map(is_feminine);
    if mention.kind == Kind::Coordination {
        mention.is_plural = Some(true);
    } else if mention.kind.is_pronoun() {
        let own = phrase::pronoun(sentence, mention.place.word).and_then(Pronoun::is_plural);
        let is_third = matches!(mention.kind, Kind::Distal | Kind::Proximal | Kind::Relative);
        mention.is_plural = mention.has_plural_verb.filter(|_| is_third && own != Some(true)).or(own);
    } else {
        mention.is_plural = is_plural(token);
        mention.is_feminine = mention.is_feminine.or(is_feminine(token));
    }
}

fn mention(sentence: &Sentence, clauses: &Clauses, place: Place, kind: Kind) -> Mention {
    let id = place.word;
    let token = sentence.token(id);
    let governor = token.head.unwrap_or(0);
    let postposition = phrase::postposition(sentence, id);
    let marker = marker(&postposition);
    let role = role(&token.label);
    let predicate = predicate_key(sentence, governor, id);
    // A compound postposition says more than its verb does: इसके बाद, उसके साथ.
    let slot = if matches!(marker, Marker::Other | Marker::Connective) {
        postposition
    } else {
        format!("{predicate} {}", role as u8)
    };
    let mut mention = Mention {
        place,
        span: span(sentence, id, kind),
        kind,
        role,
        marker,
        determiner: determiner(sentence, id),
        animacy: animacy(sentence, id),
        key: hash(&lemma_key(token)),
        verb_key: hash(&predicate),
        slot_key: hash(&format!("slot {slot}")),
        governor,
        clause: clauses.finite_verb(id),
        binder: clauses.binder(id, kind),
        speaker: clauses.speaker_of(id),
        depth: clauses.depth(id),
        is_spelt_out: sentence.child(id, "rs").is_some(),
        is_speaker: clauses.is_speaker(id),
        is_hearer: clauses.is_hearer(id),
        arc_confusion: token.confusion.as_ref().map_or(0.0, |confusion| confusion.joint),
        ..Mention::default()
    };
    add_words(&mut mention, sentence);
    add_agreement(&mut mention, sentence, clauses);
    mention
}

/// The mentions of a document's sentence `number`, in the order to resolve them.
pub fn mentions(sentence: &Sentence, number: usize) -> Vec<Mention> {
    if sentence.notice.is_some() || !sentence.is_chunked_tree() {
        return Vec::new();
    }
    let clauses = Clauses::new(sentence);
    let found = |word| Some(mention(sentence, &clauses, Place { sentence: number, word }, kind(sentence, word)?));
    let mut mentions: Vec<_> = sentence.ids().filter_map(found).collect();
    mention::sort(&mut mentions);
    mentions
}
