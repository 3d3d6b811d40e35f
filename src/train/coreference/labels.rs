//! Reading Hindi coreference labels; docs/formats.md describes both kinds of file.

use std::collections::BTreeMap;

use crate::error::{Error, Result};
use crate::eval::coreference::Document;
use crate::grammar::coreference::hindi;
use crate::grammar::coreference::mention::Place;
use crate::pipeline::Plan;
use crate::text::{Splitting, segment};
use crate::tree::Sentence;

/// A document before it is parsed.
pub struct Passage {
    pub sentences: Vec<Sentence>,
    pub entities: BTreeMap<Place, usize>,
}

impl Passage {
    pub fn parse(&self, plan: &Plan) -> Document {
        let parsed = plan.parse_all(self.sentences.clone());
        let mentions = parsed.iter().zip(0..).flat_map(|(sentence, number)| hindi::mentions(sentence, number));
        Document { mentions: mentions.collect(), entities: self.entities.clone() }
    }
}

fn numbered_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..)
        .zip(text.trim_start_matches('\u{feff}').lines())
        .filter(|(_, line)| !line.trim().is_empty() && !line.starts_with('#'))
}

/// `first-last`, then an entity in each further field, as `sentence:word` for the head of each mention.
fn offset_line(line: &str, treebank: &[Sentence]) -> Option<Passage> {
    let pair = |text: &str, between| {
        let (a, b) = text.split_once(between)?;
        Some((a.parse::<usize>().ok()?, b.parse::<usize>().ok()?))
    };
    let mut fields = line.trim_end().split('\t');
    let (first, last) = pair(fields.next()?, '-')?;
    let sentences = treebank.get(first.checked_sub(1)?..last)?.to_vec();
    let mut entities = BTreeMap::new();
    for (entity, field) in fields.enumerate() {
        for mention in field.split(' ') {
            let (number, word) = pair(mention, ':')?;
            let sentence = number.checked_sub(first)?;
            sentences.get(sentence)?.tokens.get(word.checked_sub(1)?)?;
            entities.insert(Place { sentence, word }, entity);
        }
    }
    Some(Passage { sentences, entities })
}

/// Labels that point into a treebank.
pub fn from_offsets(labels: &str, treebank: &[Sentence]) -> Result<Vec<Passage>> {
    let fault = "expected `first-last` and then entities such as `12:3 13:1`, all within the treebank";
    let passage = |(number, line)| offset_line(line, treebank).ok_or_else(|| Error::syntax(number, fault));
    numbered_lines(labels).map(passage).collect()
}

/// Text in which the head of each mention is followed by its entity's number: `मीरा[1] आई। वह[1] हँसी।`
fn marked_line(line: &str) -> Option<Passage> {
    let mut pieces = line.split('[');
    let mut text = pieces.next()?.to_owned();
    let mut by_end = BTreeMap::new();
    for piece in pieces {
        let (entity, rest) = piece.split_once(']')?;
        by_end.insert(text.len(), entity.parse().ok()?);
        text += rest;
    }
    let sentences = segment(&text, Splitting::AtStops);
    let mut entities = BTreeMap::new();
    for (number, sentence) in sentences.iter().enumerate() {
        for (word, token) in (1..).zip(&sentence.tokens) {
            entities.extend(by_end.remove(&token.span.end).map(|entity| (Place { sentence: number, word }, entity)));
        }
    }
    by_end.is_empty().then_some(Passage { sentences, entities })
}

/// A passage a line.
pub fn from_marked(text: &str) -> Result<Vec<Passage>> {
    let fault = "expected a number in square brackets, at the end of a word";
    numbered_lines(text).map(|(number, line)| marked_line(line).ok_or_else(|| Error::syntax(number, fault))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_kinds_of_label_name_the_same_words() {
        let marked = from_marked("# A comment.\nमीरा[0] आई। फिर वह[0] हँसी।").unwrap().remove(0);
        let treebank = segment("सुबह हुई। मीरा आई। फिर वह हँसी।", Splitting::AtStops);
        let pointed = from_offsets("2-3\t2:1 3:2", &treebank).unwrap().remove(0);
        let wanted = [(Place { sentence: 0, word: 1 }, 0), (Place { sentence: 1, word: 2 }, 0)];
        assert_eq!([marked.entities, pointed.entities], [wanted.into(), wanted.into()]);
        assert!(from_offsets("2-3\t2:9", &treebank).is_err() && from_marked("मी[1]रा").is_err());
    }
}
