//! Lists of sentences with the arcs that a teacher would insist on.
//!
//! Each line is a sentence, a tab, and arcs written `dependent>head:label`. Lines starting with `#` are comments.

use serde::Serialize;

use super::align::base;
use super::counts::{percent, share};
use crate::error::{Error, Result};
use crate::pipeline::Plan;
use crate::school::glossary::{self, CodeKind};
use crate::text::{Splitting, segment};
use crate::tree::{Sentence, Token};

pub const NO_ARCS: &str = "the gold has no arcs, so there is nothing to score against";

#[derive(Serialize)]
pub struct Miss {
    pub sentence: String,
    pub wanted: String,
    pub found: String,
    pub confusion: f32,
    pub flagged: bool,
}

#[derive(Serialize)]
pub struct ArcReport {
    pub arcs: usize,
    /// Percent of the listed arcs.
    pub right: f64,
    /// Percent of the missed arcs.
    pub misses_flagged: f64,
    pub misses: Vec<Miss>,
}

/// An arc of the parse, written as the lists write it.
struct Found<'a> {
    written: String,
    dependent: &'a Token,
}

/// The arcs into every token that has the form of the wanted arc's dependent.
fn arcs_like<'a>(wanted: &str, parsed: &'a [Sentence]) -> Vec<Found<'a>> {
    let Some((word, _)) = wanted.split_once('>') else { return Vec::new() };
    let mut found = Vec::new();
    for sentence in parsed {
        for token in sentence.tokens.iter().filter(|token| token.form == word) {
            let head = match token.head {
                None | Some(0) => "ROOT",
                Some(head) => &sentence.token(head).form,
            };
            found.push(Found { written: format!("{word}>{head}:{}", token.label), dependent: token });
        }
    }
    found
}

impl Miss {
    /// An arc with no score counts as wholly in doubt.
    fn new(sentence: &str, wanted: &str, found: &Found) -> Self {
        let confusion = found.dependent.confusion.as_ref();
        Self {
            sentence: sentence.to_owned(),
            wanted: wanted.to_owned(),
            found: found.written.clone(),
            confusion: confusion.map_or(1.0, |confusion| confusion.joint),
            flagged: confusion.is_none_or(|confusion| confusion.flagged),
        }
    }
}

/// Whether the model or the glossary has the label. A UD label may have any subtype.
fn is_label(plan: &Plan, label: &str) -> bool {
    let glossary = glossary::entries().iter().filter(|entry| entry.kind == CodeKind::Label).map(|entry| entry.code);
    let mut known = plan.parser.model.meta.labels.iter().map(String::as_str).chain(glossary);
    known.any(|known| base(known) == base(label))
}

/// Takes from the front of `system` the sentences that spell `text`, apart from its spaces.
fn take_spelling(system: &mut &[Sentence], text: &str) -> Option<Vec<Sentence>> {
    let letters: String = text.split_whitespace().collect();
    let mut rest = letters.as_str();
    let mut taken = Vec::new();
    while !rest.is_empty() {
        let sentence = system.split_off_first()?;
        for piece in sentence.tokens.iter().flat_map(|token| token.form.split_whitespace()) {
            rest = rest.strip_prefix(piece)?;
        }
        taken.push(sentence.clone());
    }
    Some(taken)
}

/// Scores `system`, which holds the table's sentences in order, or without it the parser.
pub fn score(plan: &Plan, table: &str, mut system: Option<&[Sentence]>) -> Result<ArcReport> {
    let mut arcs = 0;
    let mut misses = Vec::new();
    for (number, line) in (1..).zip(table.trim_start_matches('\u{feff}').lines()) {
        if line.trim().is_empty() || line.starts_with('#') {
            continue;
        }
        let Some((text, listed)) = line.split_once('\t') else {
            return Err(Error::syntax(number, "expected a sentence, a tab and its arcs"));
        };
        let parsed = match &mut system {
            Some(system) => take_spelling(system, text)
                .ok_or_else(|| Error::syntax(number, "the system's file does not have this sentence next"))?,
            None => plan.parse_all(segment(text, Splitting::AtStops)),
        };
        for wanted in listed.split_whitespace() {
            let found = arcs_like(wanted, &parsed);
            let Some(first) = found.first() else {
                return Err(Error::syntax(number, format!("`{wanted}` names no word of the sentence")));
            };
            let label = wanted.rsplit_once('>').and_then(|(_, arc)| arc.split_once(':')).map(|(_, label)| label);
            if let Some(label) = label.filter(|label| !is_label(plan, label)) {
                return Err(Error::syntax(number, format!("`{label}` is not a known label")));
            }
            arcs += 1;
            if found.iter().all(|arc| arc.written != wanted) {
                misses.push(Miss::new(text, wanted, first));
            }
        }
    }
    if arcs == 0 {
        return Err(Error::Data(NO_ARCS.into()));
    }
    let right = percent((arcs - misses.len()) as f64, arcs as f64);
    let misses_flagged = share(misses.iter().map(|miss| miss.flagged));
    Ok(ArcReport { arcs, right, misses_flagged, misses })
}
