//! Coreference, the one stage that reads a whole document. It follows the others, over their stream of sentences.

use std::collections::{BTreeMap, VecDeque};

use super::Plan;
use crate::formats::coref_ud::{self, Bracket, NEW_DOCUMENT};
use crate::grammar::coreference::entities::{Entities, REACH};
use crate::grammar::coreference::{Link, Resolver, Verdict};
use crate::grammar::ud;
use crate::tree::Sentence;

#[derive(Default)]
struct Record {
    mentions: usize,
    unwritten: usize,
    /// Its number in the output, once it has one.
    name: Option<usize>,
}

/// An entity of one mention is not written, so a sentence waits until no later one can reach it.
pub struct Linker<'a> {
    resolver: &'a Resolver,
    converts_to_ud: bool,
    entities: Entities,
    records: BTreeMap<usize, Record>,
    waiting: VecDeque<(Sentence, Vec<Link>)>,
    /// The sentences of this document so far.
    count: usize,
    /// The entities written so far. CorefUD wants no name used in two documents.
    named: usize,
    /// The comment that opens this document, until a sentence has taken it.
    opening: Option<String>,
}

impl<'a> Plan<'a> {
    /// `None` unless the options ask for coreference. It reads Paninian trees, so it takes over their conversion.
    pub fn linker(&mut self) -> Option<Linker<'a>> {
        let resolver = self.parser.resolver.as_ref().filter(|_| self.options.coreference)?;
        Some(Linker::new(resolver, std::mem::take(&mut self.converts_to_ud)))
    }
}

impl<'a> Linker<'a> {
    pub fn new(resolver: &'a Resolver, converts_to_ud: bool) -> Self {
        Self {
            resolver,
            converts_to_ud,
            entities: Entities::default(),
            records: BTreeMap::new(),
            waiting: VecDeque::new(),
            count: 0,
            named: 0,
            opening: Some(NEW_DOCUMENT.into()),
        }
    }

    /// Takes the next sentences, and returns those that are now finished.
    pub fn extend(&mut self, sentences: Vec<Sentence>) -> Vec<Sentence> {
        let mut finished = Vec::new();
        for sentence in sentences {
            let typed_mark = Some(sentence.text()).filter(|text| coref_ud::opens_document(text));
            if typed_mark.is_some() || sentence.comments.iter().any(|line| coref_ud::opens_document(line)) {
                finished.extend(self.end_document());
            }
            if typed_mark.is_some() {
                self.opening = typed_mark;
            } else {
                finished.extend(self.push(sentence, |_| None));
            }
        }
        finished
    }

    /// Takes one sentence, with what a person has said of its words. Returns any sentence that is now finished.
    pub fn push(&mut self, mut sentence: Sentence, verdict: impl Fn(usize) -> Option<Verdict>) -> Option<Sentence> {
        coref_ud::forget(&mut sentence);
        let will_be_written = sentence.error.is_none() && !sentence.tokens.is_empty();
        if will_be_written && let Some(opening) = self.opening.take() {
            coref_ud::open_document(&mut sentence, opening);
        }
        let links = self.resolver.link_hindi(&mut self.entities, &sentence, self.count, verdict);
        for link in &links {
            let record = self.records.entry(link.entity).or_default();
            record.mentions += 1;
            record.unwritten += 1;
        }
        self.count += 1;
        self.waiting.push_back((sentence, links));
        if self.waiting.len() > REACH + 1 { self.release() } else { None }
    }

    /// Returns the sentences that were waiting.
    pub fn end_document(&mut self) -> Vec<Sentence> {
        let finished = std::iter::from_fn(|| self.release()).collect();
        self.entities = Entities::default();
        self.count = 0;
        self.opening = Some(NEW_DOCUMENT.into());
        finished
    }

    /// The entity's number in the output; `None` if this is its only mention.
    fn name(&mut self, entity: usize) -> Option<usize> {
        let record = self.records.get_mut(&entity)?;
        if record.mentions > 1 && record.name.is_none() {
            self.named += 1;
            record.name = Some(self.named);
        }
        let name = record.name;
        record.unwritten -= 1;
        if record.unwritten == 0 {
            self.records.remove(&entity);
        }
        name
    }

    fn release(&mut self) -> Option<Sentence> {
        let (mut sentence, mut links) = self.waiting.pop_front()?;
        if self.converts_to_ud {
            ud::convert(&mut sentence);
        }
        links.sort_by_key(|link| link.mention.span.0);
        let mut brackets = Vec::new();
        for Link { mention, entity, confusion, .. } in links {
            brackets.extend(self.name(entity).map(|entity| Bracket { entity, span: mention.span }));
            if mention.kind.is_pronoun() {
                sentence.token_mut(mention.place.word).entity_confusion = Some(confusion);
            }
        }
        coref_ud::write(&mut sentence, brackets);
        Some(sentence)
    }
}
