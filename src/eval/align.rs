//! Matching a system's tokens to gold ones by character span, as in the CoNLL 2018 shared task.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};
use unicode_normalization::UnicodeNormalization;

use super::counts::percent;
use crate::error::{Error, Result};
use crate::tree::{Sentence, Token, shape};

/// Decomposed, and without spaces or zero-width joiners and non-joiners.
pub fn plain(form: &str) -> String {
    form.nfd().filter(|&c| !c.is_whitespace() && c != '\u{200c}' && c != '\u{200d}').collect()
}

/// A span that no token has.
const ROOT: Range<usize> = usize::MAX..usize::MAX;
/// How many characters of each text an error shows.
const EXCERPT: usize = 20;

struct Placed<'a> {
    token: &'a Token,
    id: usize,
    span: Range<usize>,
    head: Option<Range<usize>>,
}

/// Sentences laid end to end as [`plain`] text, with the span of each token and each sentence.
#[derive(Default)]
struct Layout<'a> {
    text: String,
    tokens: Vec<Placed<'a>>,
    sentences: FxHashSet<Range<usize>>,
}

impl<'a> Layout<'a> {
    fn new(sentences: &'a [Sentence], fold: bool) -> Self {
        let mut layout = Self::default();
        for sentence in sentences {
            layout.push(sentence, fold);
        }
        layout
    }

    fn push(&mut self, sentence: &'a Sentence, fold: bool) {
        let sentence_start = self.text.len();
        let mut spans = vec![ROOT];
        for token in &sentence.tokens {
            let start = self.text.len();
            self.text += &plain(&token.form);
            spans.push(start..self.text.len());
        }
        self.sentences.insert(sentence_start..self.text.len());
        let heads = sentence.heads();
        let is_auxiliary = |id: usize| id != 0 && matches!(folded(&sentence.token(id).label), "aux" | "cop");
        for (id, token) in (1..).zip(&sentence.tokens) {
            let head = shape::ancestors(&heads, id).find(|&above| !(fold && is_auxiliary(above)));
            let head = token.head.and(head).map(|head| spans[head].clone());
            self.tokens.push(Placed { token, id, span: spans[id].clone(), head });
        }
    }
}

fn check_same_text(gold: &str, system: &str) -> Result<()> {
    if gold == system {
        return Ok(());
    }
    let at = gold.chars().zip(system.chars()).take_while(|(a, b)| a == b).count();
    let gold: String = gold.chars().skip(at).take(EXCERPT).collect();
    let system: String = system.chars().skip(at).take(EXCERPT).collect();
    Err(Error::Data(format!("the texts differ at character {at}: gold has `{gold}`, the system `{system}`")))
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

    pub fn same_lemma(&self) -> bool {
        plain(&self.gold.lemma) == plain(&self.system.lemma)
    }

    pub fn is_flagged(&self) -> bool {
        self.system.confusion.as_ref().is_some_and(|confusion| confusion.flagged)
    }
}

/// A label without its subtype.
pub fn base(label: &str) -> &str {
    label.split(':').next().unwrap_or(label)
}

/// A UD label folded so that v1 and v2 compare.
pub fn folded(label: &str) -> &str {
    match base(label) {
        "dobj" | "ccomp" => "obj",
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
    system_tokens: usize,
    /// The F1 of the sentences' extents, in percent.
    pub sentence_f1: f64,
}

impl<'a> Alignment<'a> {
    /// With `fold`, UD labels are [`folded`], and tokens whose gold label is `punct`, `cc` or `dep` are left out.
    /// What hangs from an auxiliary counts as hanging from its verb, and a gold auxiliary may be a `compound`.
    pub fn new(gold: &'a [Sentence], system: &'a [Sentence], fold: bool) -> Result<Self> {
        let gold = Layout::new(gold, fold);
        let system = Layout::new(system, fold);
        check_same_text(&gold.text, &system.text)?;

        let same_sentences = gold.sentences.intersection(&system.sentences).count();
        let all_sentences = gold.sentences.len() + system.sentences.len();
        let mut aligned = Self {
            pairs: Vec::new(),
            gold: Vec::new(),
            system_tokens: system.tokens.len(),
            sentence_f1: percent(2.0 * same_sentences as f64, all_sentences as f64),
        };

        let by_span: FxHashMap<_, _> = system.tokens.iter().map(|placed| (&placed.span, placed)).collect();
        let simplify = if fold { folded } else { base };
        for wanted in &gold.tokens {
            let found = by_span.get(&wanted.span);
            if fold && matches!(wanted.token.label.as_str(), "punct" | "cc" | "dep") {
                if found.is_some() {
                    aligned.system_tokens -= 1;
                }
                continue;
            }
            aligned.gold.push(wanted.token);
            if let Some(found) = found {
                let labels = (simplify(&wanted.token.label), simplify(&found.token.label));
                aligned.pairs.push(Pair {
                    gold: wanted.token,
                    system: found.token,
                    id: wanted.id,
                    same_head: wanted.head == found.head,
                    same_label: labels.0 == labels.1 || (fold && labels == ("aux", "compound")),
                });
            }
        }
        Ok(aligned)
    }

    /// The F1, in percent, of the tokens that are aligned and that `agree`.
    pub fn f1(&self, agree: impl Fn(&Pair<'a>) -> bool) -> f64 {
        let right = self.pairs.iter().filter(|pair| agree(pair)).count();
        percent(2.0 * right as f64, (self.gold.len() + self.system_tokens) as f64)
    }
}
