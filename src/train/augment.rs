//! Variations on treebank trees that typed text has and newspapers lack.

use fastrand::Rng;

use crate::tree::{Scheme, Sentence, Token};

named_enum! {
    /// How much training trees are varied.
    #[derive(Default)]
    pub enum Augmentation ("augmentation") {
        None = "none",
        /// Stops, quotes and scrambling.
        Basic = "basic",
        /// Also lone clauses, and post-verbal and dropped arguments.
        #[default]
        Full = "full",
    }
}

/// Whether a phrase in this relation may move about in its clause.
fn is_movable(label: &str) -> bool {
    let karaka = label.starts_with('k') && !matches!(label, "k1s" | "k2s");
    karaka
        || matches!(
            label.split(':').next(),
            Some("rt" | "rh" | "rd" | "adv" | "ras-k1" | "nsubj" | "obj" | "iobj" | "obl")
        )
}

pub fn augment(sentence: &mut Sentence, level: Augmentation, rng: &mut Rng) {
    let Some(scheme) = sentence.scheme().filter(|_| level != Augmentation::None && sentence.is_tree()) else { return };
    type Change = fn(&mut Sentence, Scheme, &mut Rng) -> Option<()>;
    let changes: [(Augmentation, f32, Change); 6] = [
        (Augmentation::Full, 0.10, lone_clause),
        (Augmentation::Full, 0.08, drop_phrase),
        (Augmentation::Basic, 0.12, scramble),
        (Augmentation::Full, 0.04, postpose),
        (Augmentation::Basic, 0.25, change_stop),
        (Augmentation::Basic, 0.05, quote),
    ];
    for (needs, rate, change) in changes {
        if level >= needs && rng.f32() < rate {
            change(sentence, scheme, rng);
        }
    }
}

fn is_clause(sentence: &Sentence, id: usize) -> bool {
    sentence.token(id).chunk() == "VGF" && sentence.token(id).is_chunk_head()
}

/// The subtree of `head`, if it has no gap.
fn phrase(sentence: &Sentence, head: usize) -> Option<std::ops::RangeInclusive<usize>> {
    let ids = sentence.subtree(head);
    let (first, last) = (*ids.first()?, *ids.last()?);
    (last - first + 1 == ids.len()).then_some(first..=last)
}

/// A movable phrase that comes before its head, with that head.
fn pick_argument(sentence: &Sentence, rng: &mut Rng) -> Option<(usize, std::ops::RangeInclusive<usize>, usize)> {
    let before_head = |&id: &usize| is_movable(&sentence.token(id).label) && sentence.token(id).head > Some(id);
    let id = rng.choice(sentence.ids().filter(before_head).collect::<Vec<_>>())?;
    Some((id, phrase(sentence, id)?, sentence.token(id).head?))
}

/// Moves the tokens `moved` to just before the token `place`.
fn relocate(sentence: &mut Sentence, moved: std::ops::RangeInclusive<usize>, place: usize) {
    let rest = || sentence.ids().filter(|id| !moved.contains(id));
    let order: Vec<_> =
        rest().filter(|&id| id < place).chain(moved.clone()).chain(rest().filter(|&id| id >= place)).collect();
    sentence.select(&order);
}

/// Keeps one finite clause, which turns a long sentence into one of everyday length.
fn lone_clause(sentence: &mut Sentence, scheme: Scheme, rng: &mut Rng) -> Option<()> {
    let embedded = |&id: &usize| is_clause(sentence, id) && sentence.token(id).label == "ccof";
    let verb = rng.choice(sentence.ids().filter(embedded).collect::<Vec<_>>())?;
    let mut kept: Vec<_> = phrase(sentence, verb)?.collect();
    while kept.pop_if(|&mut id| id != verb && sentence.token(id).is_punctuation()).is_some() {}
    let last = sentence.tokens.len();
    if sentence.token(last).is_punctuation() && !kept.contains(&last) {
        sentence.token_mut(last).head = Some(verb);
        kept.push(last);
    }
    let token = sentence.token_mut(verb);
    (token.head, token.label) = (Some(0), scheme.root_label().to_owned());
    token.is_orphan = false;
    sentence.select(&kept);
    Some(())
}

fn drop_phrase(sentence: &mut Sentence, _: Scheme, rng: &mut Rng) -> Option<()> {
    let (id, dropped, head) = pick_argument(sentence, rng)?;
    // Without its karta, a copula's complement would look like one.
    (sentence.token(id).label != "k1" || sentence.child(head, "k1s").is_none()).then_some(())?;
    sentence.retain(|id, _| !dropped.contains(&id));
    Some(())
}

/// Swaps a phrase past a sister. One of them must carry a marker, since order is all that tells bare nouns apart.
fn scramble(sentence: &mut Sentence, _: Scheme, rng: &mut Rng) -> Option<()> {
    let (id, moved, head) = pick_argument(sentence, rng)?;
    let sisters = sentence.children(head).filter(|&other| other < id && is_movable(&sentence.token(other).label));
    let sister = rng.choice(sisters.collect::<Vec<_>>())?;
    let passed = phrase(sentence, sister)?;
    let marked = |id: usize, end: usize| {
        end > id || !matches!(sentence.token(id).feat("vib"), "" | "0") || sentence.token(id).feat("Case") > "Nom"
    };
    (marked(id, *moved.end()) || marked(sister, *passed.end())).then(|| relocate(sentence, moved, *passed.start()))
}

fn postpose(sentence: &mut Sentence, _: Scheme, rng: &mut Rng) -> Option<()> {
    let (_, moved, head) = pick_argument(sentence, rng)?;
    (moved.clone().count() <= 4 && (sentence.token(head).head == Some(0) || is_clause(sentence, head))).then_some(())?;
    let in_group = |id: &usize| matches!(sentence.token(*id).label.split([':', '_']).next(), Some("lwg" | "aux"));
    let place = head + 1 + (head + 1..=sentence.tokens.len()).take_while(in_group).count();
    relocate(sentence, moved, place);
    Some(())
}

fn change_stop(sentence: &mut Sentence, _: Scheme, rng: &mut Rng) -> Option<()> {
    let last = sentence.tokens.len();
    (last > 1 && sentence.token(last).is_punctuation() && sentence.children(last).next().is_none()).then_some(())?;
    (sentence.token(last).head != Some(0)).then_some(())?;
    match rng.choice(["", "", "", "", "?", "!", "!", "."])? {
        "" => drop(sentence.tokens.pop()),
        stop => (sentence.token_mut(last).form, sentence.token_mut(last).lemma) = (stop.to_owned(), stop.to_owned()),
    }
    Some(())
}

/// Puts quotation marks round the sentence or one of its clauses.
fn quote(sentence: &mut Sentence, scheme: Scheme, rng: &mut Rng) -> Option<()> {
    let quotable = |&id: &usize| sentence.token(id).head == Some(0) || is_clause(sentence, id);
    let head = rng.choice(sentence.ids().filter(quotable).collect::<Vec<_>>())?;
    let span = phrase(sentence, head)?;
    let model = sentence.tokens.iter().rfind(|token| token.is_punctuation())?;
    let label = if scheme == Scheme::Ud { "punct" } else { "rsym" };
    let mark = Token { form: "\"".into(), lemma: "\"".into(), head: Some(head), label: label.into(), ..model.clone() };
    sentence.insert(span.end() + 1, mark.clone());
    sentence.insert(*span.start(), mark);
    Some(())
}

#[cfg(test)]
mod tests {
    use super::*;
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
}
