//! The words, tags and labels that a model will know, counted from its training data.

use std::collections::BTreeMap;

use super::{Corpus, Settings};
use crate::error::{Error, Result};
use crate::grammar::ccg;
use crate::model::meta::{Column, Meta};
use crate::model::vocabulary::Vocabulary;
use crate::parse::tagger::{column, lemma};
use crate::text::Script;
use crate::text::normalize::visible;
use crate::tree::chunks;
use crate::tree::lift::{self, Mark};
use crate::tree::pairs::pairs;
use crate::tree::{Heir, Scheme, Sentence, Token};

/// The tagger column of a word's semantic class. It is learnt and then left out of the model.
pub const CLASS: &str = "Class";
/// The comment on trees that no person labelled. An absent feature there is unknown rather than empty.
pub const ORIGIN: &str = "origin";

/// The weighted count that a word needs to get an embedding, and that a lifted arc's mark needs to be learnt.
const LEAST_WORD_COUNT: f32 = 1.5;
const LEAST_MARK_COUNT: f32 = 4.0;
/// The count that a supertag and any other tag need in a large treebank. A small one asks a third of this.
const LEAST_SUPERTAG_COUNT: f32 = 15.0;
const LEAST_TAG_COUNT: f32 = 3.0;
/// Sentences from which the script is judged.
const SCRIPT_SAMPLE: usize = 500;

/// Whether the large teacher labelled this tree.
pub fn is_distilled(sentence: &Sentence) -> bool {
    sentence.comment(ORIGIN).is_some_and(|origin| origin.starts_with("distilled"))
}

/// Each token's value in one column; `None` where the annotation does not say.
pub fn column_values(sentence: &Sentence, name: &str) -> Vec<Option<String>> {
    let partial = sentence.comment(ORIGIN).is_some();
    let given = |value: &str| (!value.is_empty()).then(|| value.to_owned());
    let has_chunks = sentence.tokens.iter().all(|token| !token.chunk().is_empty());
    // The teacher is not asked about words left unsaid.
    let shows_nulls = has_chunks && !is_distilled(sentence);
    let value = |token: &Token| match name {
        column::XPOS => given(&token.xpos),
        column::UPOS => given(&token.upos),
        column::LEMMA => given(&token.lemma).map(|lemma| lemma::edit_between(&visible(&token.form), &visible(&lemma))),
        column::CHUNK => given(token.chunk()),
        column::ROLE => token.chunk_role.map(|role| role.name().to_owned()),
        column::NULL_HEIR => shows_nulls.then(|| token.heir.as_ref().map(Heir::name).unwrap_or_default()),
        column::NULL_ORPHAN => shows_nulls.then(|| if token.is_orphan { "Yes" } else { "" }.to_owned()),
        CLASS => given(&token.class),
        _ => {
            let feature = name.strip_prefix(column::FEATURE)?;
            let value = if feature == "vib" { chunks::own_suffix(token.feat(feature)) } else { token.feat(feature) };
            if partial { given(value) } else { Some(value.to_owned()) }
        }
    };
    match name {
        column::COARSE_SUPERTAG | column::FINE_SUPERTAG if has_chunks && sentence.is_tree() => {
            ccg::categories(sentence, name == column::FINE_SUPERTAG).into_iter().map(Some).collect()
        }
        _ => sentence.tokens.iter().map(value).collect(),
    }
}

/// Counts weighted by how often an epoch draws each corpus.
struct Tally<K>(BTreeMap<K, f32>);

impl<K: Ord> Tally<K> {
    /// Leaves out distilled trees, which would only repeat the treebank's tags, and add their own errors.
    fn of<'a, I: IntoIterator<Item = K>>(corpora: &'a [Corpus], items: impl Fn(&'a Sentence) -> I) -> Self {
        let has_others = corpora.iter().any(|corpus| !corpus.is_distilled());
        Self::of_all(corpora.iter().filter(|corpus| !has_others || !corpus.is_distilled()), items)
    }

    fn of_all<'a, I: IntoIterator<Item = K>>(
        corpora: impl IntoIterator<Item = &'a Corpus>,
        items: impl Fn(&'a Sentence) -> I,
    ) -> Self {
        let mut counts = BTreeMap::new();
        for corpus in corpora {
            // Distilled text counts in full, so that a last stage which draws little of it keeps its words.
            let weight = if corpus.is_distilled() { 1.0 } else { corpus.weight.min(1.0) };
            for item in corpus.sentences.iter().flat_map(&items) {
                *counts.entry(item).or_insert(0.0) += weight;
            }
        }
        Self(counts)
    }

    /// The items counted at least `least` times, most frequent first. Ties stay in the order of their keys.
    fn common(self, least: f32) -> Vec<(K, f32)> {
        let mut items: Vec<_> = self.0.into_iter().filter(|&(_, count)| count >= least).collect();
        items.sort_by(|(_, a), (_, b)| b.total_cmp(a));
        items
    }

    fn keys(self, least: f32) -> Vec<K> {
        self.common(least).into_iter().map(|(item, _)| item).collect()
    }
}

/// Fills `vocabulary` with the commonest words and returns how often each was seen.
pub fn count_words(corpora: &[Corpus], settings: &Settings, vocabulary: &mut Vocabulary) -> Vec<f32> {
    let forms = Tally::of_all(corpora, |sentence| sentence.tokens.iter().map(|token| token.form.as_str()));
    // Forms that share a key are one word, which takes the spelling of the commonest.
    let mut by_key: BTreeMap<String, (String, f32)> = BTreeMap::new();
    for (form, count) in forms.common(0.0).into_iter().filter(|(form, _)| !visible(form).trim().is_empty()) {
        let (_, total) = by_key.entry(vocabulary.key(form)).or_insert_with(|| (visible(form), 0.0));
        *total += count;
    }
    let mut words = Tally(by_key.into_values().collect()).common(LEAST_WORD_COUNT);
    words.truncate(settings.words);
    let (words, counts) = words.into_iter().unzip();
    vocabulary.set_words(words);
    counts
}

/// The name of a column for each morphological feature in the data.
fn feature_columns(corpora: &[Corpus]) -> Vec<String> {
    let features = Tally::of(corpora, |sentence| {
        sentence.tokens.iter().flat_map(|token| pairs(&token.feats)).map(|(feature, _)| feature)
    });
    let mut names: Vec<_> = features.keys(1.0).iter().map(|feature| format!("{}{feature}", column::FEATURE)).collect();
    names.sort_by_key(|name| name.to_lowercase());
    names
}

/// The tagger's columns that have at least two common values.
fn columns(corpora: &[Corpus], tokens: f32) -> Vec<Column> {
    let features = feature_columns(corpora);
    let lower = [column::XPOS, column::UPOS, column::LEMMA, column::CHUNK, column::ROLE, CLASS];
    let upper = [column::COARSE_SUPERTAG, column::FINE_SUPERTAG, column::NULL_HEIR, column::NULL_ORPHAN];
    let names = lower.into_iter().chain(features.iter().map(String::as_str)).chain(upper);
    let thirds = (tokens / 100_000.0).clamp(1.0, 3.0);
    let mut columns = Vec::new();
    for name in names {
        let least = if name.starts_with("supertag") { LEAST_SUPERTAG_COUNT } else { LEAST_TAG_COUNT };
        let tally = Tally::of(corpora, |sentence| column_values(sentence, name).into_iter().flatten());
        let values = tally.keys(thirds * least / 3.0);
        if values.len() > 1 {
            columns.push(Column { name: name.to_owned(), values, upper: upper.contains(&name) });
        }
    }
    columns
}

/// The label of each node, with 0 for the root node and for labels that the model lacks.
pub fn label_ids(meta: &Meta, sentence: &Sentence) -> Vec<usize> {
    std::iter::once(0).chain(sentence.tokens.iter().map(|token| meta.label_id(&token.label).unwrap_or(0))).collect()
}

fn scheme(corpora: &[Corpus]) -> Result<Scheme> {
    match Tally::of(corpora, Sentence::scheme).keys(0.0)[..] {
        [] => Ok(Scheme::Paninian),
        [scheme] => Ok(scheme),
        _ => Err(Error::Data("the training data mixes Paninian and UD trees; convert one of them first".into())),
    }
}

fn script(corpora: &[Corpus]) -> Script {
    let sample = corpora.iter().flat_map(|corpus| &corpus.sentences).take(SCRIPT_SAMPLE);
    Script::of_most(sample.flat_map(|sentence| &sentence.tokens).flat_map(|token| token.form.chars()))
}

/// The root's label, then the others from the commonest down.
fn labels(corpora: &[Corpus], scheme: Scheme) -> Result<Vec<String>> {
    let mut labels = Tally::of(corpora, |sentence| sentence.tokens.iter().map(|token| token.label.as_str())).keys(0.0);
    labels.retain(|&label| !label.is_empty() && label != scheme.root_label());
    if labels.is_empty() {
        return Err(Error::Data("the training data has no labelled arcs".into()));
    }
    labels.insert(0, scheme.root_label());
    Ok(labels.into_iter().map(str::to_owned).collect())
}

/// The common marks that lifting adds to the plain labels.
fn lifted_marks(corpora: &[Corpus], meta: &Meta) -> Vec<Mark> {
    let marks = Tally::of(corpora, |sentence| {
        if !sentence.is_tree() {
            return Vec::new();
        }
        let (_, mut marks) = lift::lift(&sentence.heads(), &label_ids(meta, sentence), meta.encoding);
        marks.retain(|mark| *mark != Mark::plain(mark.label));
        marks
    });
    marks.keys(LEAST_MARK_COUNT)
}

pub fn meta(corpora: &[Corpus], settings: &Settings) -> Result<Meta> {
    let scheme = scheme(corpora)?;
    let labels = labels(corpora, scheme)?;
    let Tally(roles) = Tally::of(corpora, |sentence| {
        sentence.tokens.iter().map(|token| (token.label.as_str(), token.is_chunk_head()))
    });
    let count = |label: &str, is_chunk_head: bool| roles.get(&(label, is_chunk_head)).copied().unwrap_or(0.0);
    let share_inside_chunk = |label: &String| {
        let inside = count(label, false);
        let between = count(label, true);
        inside / (inside + between).max(1e-6)
    };
    let tokens = roles.values().sum();
    let mut meta = Meta {
        card: settings.card.clone(),
        scheme,
        script: script(corpora),
        shape: settings.shape,
        columns: columns(corpora, tokens),
        inside_chunk: labels.iter().map(share_inside_chunk).collect(),
        marks: (0..labels.len()).map(Mark::plain).collect(),
        labels,
        encoding: settings.encoding,
    };
    meta.marks.extend(lifted_marks(corpora, &meta));
    Ok(meta)
}
