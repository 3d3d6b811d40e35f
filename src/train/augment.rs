//! Variations on treebank trees that typed text has and newspapers lack.

use std::ops::RangeInclusive;

use fastrand::Rng;

use super::slips;
use crate::tree::{Scheme, Sentence, Token};

named_enum! {
    /// How much training trees are varied. Levels are compared: each includes those listed before it.
    #[derive(Default)]
    pub enum Augmentation ("augmentation") {
        None = "none",
        /// Stops, quotes and scrambling.
        Basic = "basic",
        /// Also lone clauses, and post-verbal and dropped arguments.
        #[default]
        Full = "full",
/// Also Hindi learners' joined postpositions, slips of spelling, blanks, and marks round a word.
        Slips = "slips",
    }
}

struct Variation {
    /// The lowest level that has it.
    level: Augmentation,
    /// The share of sentences on which it is tried.
    rate: f32,
    /// Returns `None`, and changes nothing, if the sentence does not lend itself.
    apply: fn(&mut Sentence, Scheme, &mut Rng) -> Option<()>,
}

/// In the order in which they are tried.
const VARIATIONS: [Variation; 10] = [
    Variation { level: Augmentation::Full, rate: 0.10, apply: lone_clause },
    Variation { level: Augmentation::Full, rate: 0.08, apply: drop_phrase },
    Variation { level: Augmentation::Basic, rate: 0.12, apply: scramble },
    Variation { level: Augmentation::Full, rate: 0.04, apply: postpose },
    Variation { level: Augmentation::Basic, rate: 0.25, apply: change_stop },
    Variation { level: Augmentation::Basic, rate: 0.05, apply: quote },
    Variation { level: Augmentation::Slips, rate: 0.10, apply: slips::join_postpositions },
    Variation { level: Augmentation::Slips, rate: 0.11, apply: slips::misspell },
    Variation { level: Augmentation::Slips, rate: 0.02, apply: slips::blank },
    Variation { level: Augmentation::Slips, rate: 0.03, apply: highlight },
];

/// The most tokens in a phrase that is moved after its verb.
const LONGEST_POSTPOSED: usize = 4;
/// What may replace a sentence's stop, each entry being as likely. Half of the time it is left out.
const STOPS: [&str; 8] = ["", "", "", "", "?", "!", "!", "."];

/// What an exercise may put round the word that it asks about.
const HIGHLIGHTS: [[&str; 2]; 3] = [["(", ")"], ["\"", "\""], ["'", "'"]];

pub fn augment(sentence: &mut Sentence, level: Augmentation, rng: &mut Rng) {
    let Some(scheme) = sentence.scheme() else { return };
    if level == Augmentation::None || !sentence.is_tree() {
        return;
    }
    for variation in VARIATIONS {
        if level >= variation.level && rng.f32() < variation.rate {
            (variation.apply)(sentence, scheme, rng);
        }
    }
}

/// Whether a phrase in this relation may move about in its clause.
fn is_movable(label: &str) -> bool {
    let is_karaka = label.starts_with('k') && !matches!(label, "k1s" | "k2s");
    let relation = label.split(':').next();
    is_karaka || matches!(relation, Some("rt" | "rh" | "rd" | "adv" | "ras-k1" | "nsubj" | "obj" | "iobj" | "obl"))
}

fn is_clause(sentence: &Sentence, id: usize) -> bool {
    sentence.token(id).chunk() == "VGF" && sentence.token(id).is_chunk_head()
}

fn is_root_or_clause(sentence: &Sentence, id: usize) -> bool {
    sentence.token(id).head == Some(0) || is_clause(sentence, id)
}

/// The subtree of `head`, if it has no gap.
fn phrase(sentence: &Sentence, head: usize) -> Option<RangeInclusive<usize>> {
    let ids = sentence.subtree(head);
    let first = *ids.first()?;
    let last = *ids.last()?;
    (last - first + 1 == ids.len()).then_some(first..=last)
}

fn pick(ids: impl Iterator<Item = usize>, rng: &mut Rng) -> Option<usize> {
    rng.choice(ids.collect::<Vec<_>>())
}

/// The phrase of the token `id`, which depends on `head`.
struct Argument {
    id: usize,
    span: RangeInclusive<usize>,
    head: usize,
}

/// A movable phrase that comes before its head.
fn pick_argument(sentence: &Sentence, rng: &mut Rng) -> Option<Argument> {
    let before_head = |&id: &usize| is_movable(&sentence.token(id).label) && sentence.token(id).head > Some(id);
    let id = pick(sentence.ids().filter(before_head), rng)?;
    Some(Argument { id, span: phrase(sentence, id)?, head: sentence.token(id).head? })
}

/// Moves the tokens `moved` to just before the token `place`.
fn relocate(sentence: &mut Sentence, moved: RangeInclusive<usize>, place: usize) {
    let before = sentence.ids().filter(|id| !moved.contains(id) && *id < place);
    let after = sentence.ids().filter(|id| !moved.contains(id) && *id >= place);
    let order: Vec<_> = before.chain(moved.clone()).chain(after).collect();
    sentence.select(&order);
}

/// Keeps one finite clause, which turns a long sentence into one of everyday length.
fn lone_clause(sentence: &mut Sentence, scheme: Scheme, rng: &mut Rng) -> Option<()> {
    let embedded = |&id: &usize| is_clause(sentence, id) && sentence.token(id).label == "ccof";
    let verb = pick(sentence.ids().filter(embedded), rng)?;
    let mut kept: Vec<_> = phrase(sentence, verb)?.collect();
    while kept.last().is_some_and(|&id| id != verb && sentence.token(id).is_punctuation()) {
        kept.pop();
    }
    let last = sentence.tokens.len();
    if sentence.token(last).is_punctuation() && !kept.contains(&last) {
        sentence.token_mut(last).head = Some(verb);
        kept.push(last);
    }
    let token = sentence.token_mut(verb);
    token.head = Some(0);
    token.label = scheme.root_label().to_owned();
    token.is_orphan = false;
    sentence.select(&kept);
    Some(())
}

fn drop_phrase(sentence: &mut Sentence, _: Scheme, rng: &mut Rng) -> Option<()> {
    let Argument { id, span, head } = pick_argument(sentence, rng)?;
    // Without its karta, a copula's complement would look like one.
    if sentence.token(id).label == "k1" && sentence.child(head, "k1s").is_some() {
        return None;
    }
    sentence.retain(|id, _| !span.contains(&id));
    Some(())
}

/// Whether the phrase `span`, which `id` heads, shows its role by a following word, a vibhakti or its case.
fn is_marked(sentence: &Sentence, id: usize, span: &RangeInclusive<usize>) -> bool {
    let token = sentence.token(id);
    *span.end() > id || !matches!(token.feat("vib"), "" | "0") || !matches!(token.feat("Case"), "" | "Nom")
}

/// Swaps a phrase past a sister. One of them must carry a marker, since order is all that tells bare nouns apart.
fn scramble(sentence: &mut Sentence, _: Scheme, rng: &mut Rng) -> Option<()> {
    let Argument { id, span, head } = pick_argument(sentence, rng)?;
    let sisters = sentence.children(head).filter(|&other| other < id && is_movable(&sentence.token(other).label));
    let sister = pick(sisters, rng)?;
    let passed = phrase(sentence, sister)?;
    if !is_marked(sentence, id, &span) && !is_marked(sentence, sister, &passed) {
        return None;
    }
    relocate(sentence, span, *passed.start());
    Some(())
}

/// Moves a short phrase to after its verb and the verb's auxiliaries.
fn postpose(sentence: &mut Sentence, _: Scheme, rng: &mut Rng) -> Option<()> {
    let Argument { span, head, .. } = pick_argument(sentence, rng)?;
    if span.clone().count() > LONGEST_POSTPOSED || !is_root_or_clause(sentence, head) {
        return None;
    }
    let in_group = |&id: &usize| matches!(sentence.token(id).label.split([':', '_']).next(), Some("lwg" | "aux"));
    let auxiliaries = (head + 1..=sentence.tokens.len()).take_while(in_group).count();
    relocate(sentence, span, head + 1 + auxiliaries);
    Some(())
}

fn change_stop(sentence: &mut Sentence, _: Scheme, rng: &mut Rng) -> Option<()> {
    let last = sentence.tokens.len();
    if last <= 1 || !sentence.token(last).is_punctuation() {
        return None;
    }
    if sentence.children(last).next().is_some() || sentence.token(last).head == Some(0) {
        return None;
    }
    let stop = rng.choice(STOPS)?;
    if stop.is_empty() {
        sentence.retain(|id, _| id != last);
    } else {
        let token = sentence.token_mut(last);
        token.form = stop.to_owned();
        token.lemma = stop.to_owned();
    }
    Some(())
}

/// Puts two marks round `span`, as dependents of `head`.
fn enclose(
    sentence: &mut Sentence,
    scheme: Scheme,
    span: RangeInclusive<usize>,
    head: usize,
    [opening, closing]: [&str; 2],
) -> Option<()> {
    let model = sentence.tokens.iter().rfind(|token| token.is_punctuation())?.clone();
    let label = if scheme == Scheme::Ud { "punct" } else { "rsym" };
    let mark = |form: &str| Token {
        form: form.into(),
        lemma: form.into(),
        head: Some(head),
        label: label.into(),
        confusion: None,
        ..model.clone()
    };
    sentence.insert(span.end() + 1, mark(closing));
    sentence.insert(*span.start(), mark(opening));
    Some(())
}

/// Puts quotation marks round the sentence or one of its clauses.
fn quote(sentence: &mut Sentence, scheme: Scheme, rng: &mut Rng) -> Option<()> {
    let head = pick(sentence.ids().filter(|&id| is_root_or_clause(sentence, id)), rng)?;
    enclose(sentence, scheme, phrase(sentence, head)?, head, ["\"", "\""])
}

/// Puts brackets or quotation marks round one word.
fn highlight(sentence: &mut Sentence, scheme: Scheme, rng: &mut Rng) -> Option<()> {
    let word = pick(sentence.ids().filter(|&id| !sentence.token(id).is_punctuation()), rng)?;
    enclose(sentence, scheme, word..=word, word, rng.choice(HIGHLIGHTS)?)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tree::Confusion;
    use crate::tree::testing::tree;

    #[test]
    fn every_variation_is_a_tree_with_the_same_relations() {
        let original = tree(
            "उसने/PRP/NP/2/k1/ने कहा/VM/VGF/0/main कि/CC/CCP/2/k2 मीरा/NNP/NP/7/k1/0_ने ने/PSP/-/4/lwg__psp गीत/NN/NP/7/k2 \
             गाया/VM/VGF/3/ccof था/VAUX/-/7/lwg__vaux ।/SYM/BLK/2/rsym",
        );
        let mut texts = std::collections::BTreeSet::new();
        for seed in 0..3000 {
            let mut sentence = original.clone();
            augment(&mut sentence, Augmentation::Full, &mut Rng::with_seed(seed));
            assert!(sentence.is_tree());
            for token in sentence.tokens.iter().filter(|token| token.form == "गीत" || token.form == "मीरा")
            {
                assert_eq!(sentence.token(token.head.unwrap()).form, "गाया");
            }
            texts.insert(sentence.text());
        }
        for expected in [
            "मीरा ने गीत गाया था ।",
            "उसने कहा कि गीत मीरा ने गाया था ।",
            "उसने कहा कि गीत गाया था मीरा ने ।",
            "कहा कि मीरा ने गीत गाया था",
        ] {
            assert!(texts.contains(expected), "{expected}");
        }
    }

    #[test]
    fn a_teachers_other_heads_stay_inside_the_varied_sentence() {
        let mut original = tree("मीरा/NNP/NP/3/k1/0_ने ने/PSP/-/1/lwg__psp गाया/VM/VGF/0/main ।/SYM/BLK/3/rsym");
        original.token_mut(1).confusion = Some(Confusion { heads: vec![(3, 0.9), (4, 0.1)], ..Confusion::default() });
        for seed in 0..1000 {
            let mut sentence = original.clone();
            augment(&mut sentence, Augmentation::Slips, &mut Rng::with_seed(seed));
            let mut heads =
                sentence.tokens.iter().flat_map(|token| &token.confusion).flat_map(|opinion| &opinion.heads);
            assert!(sentence.is_tree() && heads.all(|&(head, _)| head <= sentence.tokens.len()), "{seed}");
        }
    }
}
