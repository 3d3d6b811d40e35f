//! Matching a system's tokens to gold ones by character span, as in the CoNLL 2018 shared task.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};
use unicode_normalization::UnicodeNormalization;

use crate::error::{Error, Result};
use crate::tree::{Sentence, Token};

pub fn plain(form: &str) -> String {
    form.nfd().filter(|&c| !c.is_whitespace() && c != '\u{200c}' && c != '\u{200d}').collect()
}

/// A span that no token has.
const ROOT: Range<usize> = usize::MAX..usize::MAX;

struct Placed<'a> {
    token: &'a Token,
    id: usize,
    span: Range<usize>,
    head: Option<Range<usize>>,
}

fn place(sentences: &[Sentence]) -> (Vec<Placed<'_>>, FxHashSet<Range<usize>>, String) {
    let (mut tokens, mut extents, mut text) = (Vec::new(), FxHashSet::default(), String::new());
    for sentence in sentences {
        let (first, mut spans) = (text.len(), vec![ROOT]);
        for token in &sentence.tokens {
            let start = text.len();
            text += &plain(&token.form);
            spans.push(start..text.len());
        }
        extents.insert(first..text.len());
        let placed = |(id, token): (usize, _)| Placed {
            token,
            id,
            span: spans[id].clone(),
            head: Option::map(sentence.token(id).head, |head| spans[head].clone()),
        };
        tokens.extend((1..).zip(&sentence.tokens).map(placed));
    }
    (tokens, extents, text)
}

/// A gold token and the system's token with the same span.
pub struct Pair<'a> {
    pub gold: &'a Token,
    pub system: &'a Token,
    /// The gold token's number in its sentence.
    pub id: usize,
    pub same_head: bool,
    pub same_label: bool,
}

impl Pair<'_> {
    pub fn is_right(&self) -> bool {
        self.same_head && self.same_label
    }
}

/// A label without its subtype.
pub fn base(label: &str) -> &str {
    label.split(':').next().unwrap_or(label)
}

/// A UD label folded so that v1 and v2 compare.
pub fn folded(label: &str) -> &str {
    match base(label) {
        "dobj" => "obj",
        "obl" => "nmod",
        "neg" => "advmod",
        "name" | "flat" => "compound",
        "mwe" => "fixed",
        other => other.strip_suffix("pass").unwrap_or(other),
    }
}

pub struct Alignment<'a> {
    pub pairs: Vec<Pair<'a>>,
    pub gold: Vec<&'a Token>,
    pub system_tokens: usize,
    /// Sentences with the same extent, and sentences in gold and system together.
    pub sentences: [usize; 2],
}

impl<'a> Alignment<'a> {
    /// With `fold`, UD labels are [`folded`], and tokens whose gold label is `punct` or `cc` are left out.
    pub fn new(gold: &'a [Sentence], system: &'a [Sentence], fold: bool) -> Result<Self> {
        let ((gold, gold_extents, gold_text), (system, system_extents, system_text)) = (place(gold), place(system));
        if gold_text != system_text {
            let at = gold_text.chars().zip(system_text.chars()).take_while(|(a, b)| a == b).count();
            let [gold, system] =
                [gold_text, system_text].map(|text| text.chars().skip(at).take(20).collect::<String>());
            return Err(Error::Data(format!(
                "the texts differ at character {at}: gold has `{gold}`, the system `{system}`"
            )));
        }
        let (left_out, gold): (Vec<_>, Vec<_>) =
            gold.into_iter().partition(|placed| fold && matches!(placed.token.label.as_str(), "punct" | "cc"));
        let (by_span, simplify): (FxHashMap<_, _>, _) =
            (system.iter().map(|placed| (&placed.span, placed)).collect(), if fold { folded } else { base });
        let pair = |gold: &Placed<'a>| {
            let system = by_span.get(&gold.span)?;
            let same_label = simplify(&gold.token.label) == simplify(&system.token.label);
            Some(Pair {
                gold: gold.token,
                system: system.token,
                id: gold.id,
                same_head: gold.head == system.head,
                same_label,
            })
        };
        Ok(Self {
            pairs: gold.iter().filter_map(pair).collect(),
            system_tokens: system.len() - left_out.iter().filter(|placed| by_span.contains_key(&placed.span)).count(),
            gold: gold.iter().map(|placed| placed.token).collect(),
            sentences: [gold_extents.intersection(&system_extents).count(), gold_extents.len() + system_extents.len()],
        })
    }
}
