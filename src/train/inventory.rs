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

/// Each token's value in one column; `None` where the annotation does not say.
pub fn column_values(sentence: &Sentence, name: &str) -> Vec<Option<String>> {
    let partial = sentence.comment(ORIGIN).is_some();
    let given = |value: &str| (!value.is_empty()).then(|| value.to_owned());
    let has_chunks = sentence.tokens.iter().all(|token| !token.chunk().is_empty());
    let value = |token: &Token| match name {
        column::XPOS => given(&token.xpos),
        column::UPOS => given(&token.upos),
        column::LEMMA => given(&token.lemma).map(|lemma| lemma::edit_between(&visible(&token.form), &visible(&lemma))),
        column::CHUNK => given(token.chunk()),
        column::ROLE => token.chunk_role.map(|role| role.name().to_owned()),
        column::NULL_HEIR => has_chunks.then(|| token.heir.as_ref().map(Heir::name).unwrap_or_default()),
        column::NULL_ORPHAN => has_chunks.then(|| if token.is_orphan { "Yes" } else { "" }.to_owned()),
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
    fn of<'a, I: IntoIterator<Item = K>>(corpora: &'a [Corpus], items: impl Fn(&'a Sentence) -> I) -> Self {
        let mut counts = BTreeMap::new();
        for corpus in corpora {
            corpus
                .sentences
                .iter()
                .flat_map(&items)
                .for_each(|item| *counts.entry(item).or_insert(0.0) += corpus.weight.min(1.0));
        }
        Self(counts)
    }

    /// The items counted at least `least` times, most frequent first.
    fn common(self, least: f32) -> Vec<(K, f32)> {
        let mut items: Vec<_> = self.0.into_iter().filter(|item| item.1 >= least).collect();
        items.sort_by(|a, b| b.1.total_cmp(&a.1));
        items
    }

    fn keys(self, least: f32) -> Vec<K> {
        self.common(least).into_iter().map(|item| item.0).collect()
    }
}

/// Fills `vocabulary` with the commonest words and returns how often each was seen.
pub fn count_words(corpora: &[Corpus], settings: &Settings, vocabulary: &mut Vocabulary) -> Vec<f32> {
    let forms = Tally::of(corpora, |sentence| sentence.tokens.iter().map(|token| token.form.as_str()));
    let mut by_key: BTreeMap<String, (String, f32)> = BTreeMap::new();
    for (form, count) in forms.common(0.0).into_iter().filter(|(form, _)| !visible(form).trim().is_empty()) {
        by_key.entry(vocabulary.key(form)).or_insert_with(|| (visible(form), 0.0)).1 += count;
    }
    let mut words = Tally(by_key.into_values().collect()).common(1.5);
    words.truncate(settings.words);
    let (words, counts) = words.into_iter().unzip();
    vocabulary.set_words(words);
    counts
}

fn columns(corpora: &[Corpus], tokens: f32) -> Vec<Column> {
    let features =
        Tally::of(corpora, |sentence| sentence.tokens.iter().flat_map(|token| pairs(&token.feats)).map(|pair| pair.0));
    let mut features: Vec<_> =
        features.keys(1.0).into_iter().map(|name| format!("{}{name}", column::FEATURE)).collect();
    features.sort_by_key(|name| name.to_lowercase());
    let lower = [column::XPOS, column::UPOS, column::LEMMA, column::CHUNK, column::ROLE, CLASS];
    let upper = [column::COARSE_SUPERTAG, column::FINE_SUPERTAG, column::NULL_HEIR, column::NULL_ORPHAN];
    let names = lower.into_iter().chain(features.iter().map(String::as_str)).chain(upper);
    let column = |name: &str| {
        let open_ended = if name.starts_with("supertag") { 15.0 } else { 3.0 };
        let values = Tally::of(corpora, |sentence| column_values(sentence, name).into_iter().flatten());
        let values = values.keys((tokens / 100_000.0).clamp(1.0, 3.0) * open_ended / 3.0);
        (values.len() > 1).then(|| Column { name: name.to_owned(), values, upper: upper.contains(&name) })
    };
    names.filter_map(column).collect()
}

/// The label of each node, with 0 for the root node and for labels that the model lacks.
pub fn label_ids(meta: &Meta, sentence: &Sentence) -> Vec<usize> {
    std::iter::once(0).chain(sentence.tokens.iter().map(|token| meta.label_id(&token.label).unwrap_or(0))).collect()
}

pub fn meta(corpora: &[Corpus], settings: &Settings) -> Result<Meta> {
    let sentences = || corpora.iter().flat_map(|corpus| &corpus.sentences);
    let schemes = Tally::of(corpora, Sentence::scheme).keys(0.0);
    if schemes.len() > 1 {
        return Err(Error::Data("the training data mixes Paninian and UD trees; convert one of them first".into()));
    }
    let scheme = schemes.first().copied().unwrap_or(Scheme::Paninian);
    let labelled = |sentence: &'_ Sentence| -> Vec<_> {
        sentence.tokens.iter().filter(|token| !token.label.is_empty()).map(|token| token.label.clone()).collect()
    };
    let mut labels = Tally::of(corpora, labelled).keys(0.0);
    labels.retain(|label| label != scheme.root_label());
    if labels.is_empty() {
        return Err(Error::Data("the training data has no labelled arcs".into()));
    }
    labels.insert(0, scheme.root_label().to_owned());
    let roles = Tally::of(corpora, |sentence| {
        sentence.tokens.iter().map(|token| (token.label.as_str(), token.is_chunk_head()))
    })
    .0;
    let count = |label: &str, is_head: bool| roles.get(&(label, is_head)).copied().unwrap_or(0.0);
    let tokens = roles.values().sum();
    let mut meta = Meta {
        card: settings.card.clone(),
        scheme,
        script: Script::of_most(
            sentences().take(500).flat_map(|sentence| &sentence.tokens).flat_map(|token| token.form.chars()),
        ),
        shape: settings.shape,
        columns: columns(corpora, tokens),
        inside_chunk: labels
            .iter()
            .map(|label| count(label, false) / (count(label, false) + count(label, true)).max(1e-6))
            .collect(),
        marks: (0..labels.len()).map(Mark::plain).collect(),
        labels,
        encoding: settings.encoding,
    };
    let lifted = Tally::of(corpora, |sentence| {
        let marks =
            sentence.is_tree().then(|| lift::lift(&sentence.heads(), &label_ids(&meta, sentence), meta.encoding).1);
        marks.into_iter().flatten().filter(|mark| *mark != Mark::plain(mark.label))
    });
    meta.marks.extend(lifted.keys(4.0));
    Ok(meta)
}
