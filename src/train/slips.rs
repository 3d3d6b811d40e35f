//! Text as learners type it: postpositions joined to their nouns, slips of spelling, and blanks to fill.

use std::sync::LazyLock;

use fastrand::Rng;

use crate::model::vocabulary::JOINED_POSTPOSITIONS;
use crate::text::lists::rows;
use crate::tree::pairs::set_pair;
use crate::tree::{Scheme, Sentence};

/// One who joins postpositions, or makes a slip, does so this often.
const JOINED_SHARE: f32 = 0.8;
const WORD_SLIP_SHARE: f32 = 0.6;
const LETTER_SLIP_SHARE: f32 = 0.15;
const BLANK: &str = "____";

struct Slip {
    is_whole_word: bool,
    right: &'static str,
    typed: Vec<&'static str>,
}

static SLIPS: LazyLock<Vec<Slip>> = LazyLock::new(|| {
    let slip = |row: Vec<&'static str>| Slip {
        is_whole_word: row[0] == "word",
        right: row[1],
        typed: row[2].split(' ').map(|typed| typed.trim_matches('-')).collect(),
    };
    rows(include_str!("../../data/hindi/slips.tsv")).map(slip).collect()
});

/// Whether token `id` is a postposition that could be written as part of the word before it.
fn can_join(sentence: &Sentence, id: usize) -> bool {
    let token = sentence.token(id);
    let is_marker = token.label == "lwg__psp" && JOINED_POSTPOSITIONS.contains(&token.form);
    let is_leaf = sentence.children(id).next().is_none();
    is_marker && is_leaf && id > 1 && token.head == Some(id - 1) && !sentence.token(id - 1).is_punctuation()
}

/// The word keeps its tag and lemma, and takes the postposition as its own suffix, as a pronoun does.
pub fn join_postpositions(sentence: &mut Sentence, _: Scheme, rng: &mut Rng) -> Option<()> {
    let joined: Vec<_> = sentence.ids().filter(|&id| can_join(sentence, id) && rng.f32() < JOINED_SHARE).collect();
    joined.first()?;
    for &id in &joined {
        let form = sentence.token(id).form.clone();
        let suffix = if matches!(form.as_str(), "की" | "के") { "का" } else { &form };
        let word = sentence.token_mut(id - 1);
        word.form.push_str(&form);
        if word.xpos != "VM" {
            set_pair(&mut word.feats, "vib", suffix);
        }
    }
    sentence.retain(|id, _| !joined.contains(&id));
    Some(())
}

fn misspelt(form: &str, rng: &mut Rng) -> Option<String> {
    if let Some(slip) = SLIPS.iter().find(|slip| slip.is_whole_word && slip.right == form) {
        return rng.choice(&slip.typed).filter(|_| rng.f32() < WORD_SLIP_SHARE).map(|&typed| typed.to_owned());
    }
    // A short word with a slip is mostly another word.
    if form.chars().count() < 4 || rng.f32() >= LETTER_SLIP_SHARE {
        return None;
    }
    let possible: Vec<_> = SLIPS.iter().filter(|slip| !slip.is_whole_word && form.contains(slip.right)).collect();
    let slip = rng.choice(possible)?;
    Some(form.replacen(slip.right, rng.choice(&slip.typed)?, 1))
}

/// A misspelt word's lemma is left unknown, since no edit of its ending gives it.
pub fn misspell(sentence: &mut Sentence, _: Scheme, rng: &mut Rng) -> Option<()> {
    for token in &mut sentence.tokens {
        let Some(typed) = misspelt(&token.form, rng) else { continue };
        let is_function_word = token.form.chars().count() <= 4 && !token.xpos.starts_with("NN");
        if !is_function_word {
            token.lemma.clear();
        }
        token.form = typed;
    }
    Some(())
}

/// The blank keeps the arc of the word that it hides.
pub fn blank(sentence: &mut Sentence, _: Scheme, rng: &mut Rng) -> Option<()> {
    let words: Vec<_> = sentence.ids().filter(|&id| !sentence.token(id).is_punctuation()).collect();
    if words.len() < 3 {
        return None;
    }
    let token = sentence.token_mut(rng.choice(words)?);
    BLANK.clone_into(&mut token.form);
    BLANK.clone_into(&mut token.lemma);
    Some(())
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::tree::testing::{arcs, tree};

    const AT_HOME: &str = "मीरा/NNP/NP/6/k1/0_ने ने/PSP/-/1/lwg__psp घर/NN/NP/6/k7p/0_में में/PSP/-/3/lwg__psp \
        नहीं/NEG/-/6/lwg__neg गाया/VM/VGF/0/main";

    fn outcomes(change: fn(&mut Sentence, Scheme, &mut Rng) -> Option<()>) -> BTreeSet<String> {
        let outcome = |seed| {
            let mut sentence = tree(AT_HOME);
            change(&mut sentence, Scheme::Paninian, &mut Rng::with_seed(seed));
            assert!(sentence.is_tree());
            arcs(&sentence)
        };
        (0..300).map(outcome).collect()
    }

    #[test]
    fn a_joined_word_keeps_its_nouns_arc() {
        let all = outcomes(join_postpositions);
        assert_eq!(all.len(), 4);
        assert!(all.contains("मीराने>4:k1 घरमें>4:k7p नहीं>4:lwg__neg गाया>0:main"));
    }

    #[test]
    fn slips_and_blanks_keep_every_arc() {
        let slipped = "मीरा>6:k1 ने>1:lwg__psp घर>6:k7p मे>3:lwg__psp नही>6:lwg__neg गाया>0:main";
        assert!(outcomes(misspell).contains(slipped));
        let blanked = "मीरा>6:k1 ____>1:lwg__psp घर>6:k7p में>3:lwg__psp नहीं>6:lwg__neg गाया>0:main";
        assert!(outcomes(blank).contains(blanked));
    }
}
