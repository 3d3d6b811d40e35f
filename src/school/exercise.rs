//! Exercises from a checked tree (after Agarwal and Mannem, 2011, and Agarwal, Shah and Mannem, 2011).

use fastrand::Rng;
use serde::Serialize;

use crate::grammar::frames::marker;
use crate::tree::Sentence;

named_enum! {
    pub enum Kind ("exercise") {
        Build = "build",
        Relation = "relation",
        Postposition = "postposition",
        Question = "question",
    }
}

/// One thing to answer, with exactly one right option.
#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Item {
    /// The word that it is about, and that word's head.
    id: usize,
    word: String,
    head: String,
    label: String,
    /// The sentence as it is shown: whole, with a gap, or as a question.
    text: String,
    options: Vec<String>,
    answer: String,
}

const COMMON_LABELS: [&str; 12] = ["k1", "k2", "k3", "k4", "k5", "k7p", "k7t", "k2p", "k1s", "r6", "rt", "rh"];
const COMMON_UD_LABELS: [&str; 8] = ["nsubj", "obj", "iobj", "obl", "nmod", "amod", "advmod", "conj"];

/// The question word for the phrase at `id`, and the postpositions that never mark its relation.
fn row(sentence: &Sentence, id: usize) -> Option<(&'static str, &'static str)> {
    include_str!("../../data/hindi/questions.tsv").lines().find_map(|line| {
        match line.split('\t').collect::<Vec<_>>()[..] {
            [label, vibhakti, asks, never]
                if label == sentence.token(id).label && [marker(sentence, id), "*"].contains(&vibhakti) =>
            {
                Some((asks, never))
            }
            _ => None,
        }
    })
}

fn words(sentence: &Sentence, ids: &[usize]) -> String {
    let words: Vec<_> = ids
        .iter()
        .map(|&id| sentence.token(id))
        .filter(|token| !token.is_punctuation())
        .map(|token| token.form.as_str())
        .collect();
    words.join(" ")
}

/// The sentence with the tokens `ids` replaced by `with`.
fn replaced(sentence: &Sentence, ids: &[usize], with: &str) -> Sentence {
    let mut changed = sentence.clone();
    changed.token_mut(ids[ids.len() - 1]).form = with.to_owned();
    changed.retain(|id, _| !ids[..ids.len() - 1].contains(&id));
    changed
}

fn item(sentence: &Sentence, kind: Kind, id: usize, rng: &mut Rng) -> Option<Item> {
    let (token, head) = (sentence.token(id), sentence.token(id).head?);
    let (text, answer, wrong): (_, _, Vec<String>) = match kind {
        Kind::Build | Kind::Relation => {
            let common: &[&str] = if token.upos.is_empty() { &COMMON_LABELS } else { &COMMON_UD_LABELS };
            (head != 0 || kind == Kind::Build).then_some(())?;
            (sentence.text(), token.label.clone(), common.iter().map(|&label| label.to_owned()).collect())
        }
        Kind::Postposition => {
            // The prompt names the relation, so a postposition that never marks it cannot also be right.
            let markers: Vec<_> =
                sentence.children(id).filter(|&child| sentence.token(child).label == "lwg__psp").collect();
            let (_, never) = row(sentence, id).filter(|row| row.1 != "-" && !markers.is_empty())?;
            (
                replaced(sentence, &markers, "____").text(),
                words(sentence, &markers),
                never.split(',').map(str::to_owned).collect(),
            )
        }
        Kind::Question => {
            let (asks, _) = row(sentence, id).filter(|row| {
                row.0 != "-" && sentence.tokens.get(head.wrapping_sub(1)).is_some_and(|verb| verb.head == Some(0))
            })?;
            let mut question = replaced(sentence, &sentence.subtree(id), asks);
            question.tokens.pop_if(|last| last.is_punctuation());
            let sisters = sentence
                .children(head)
                .filter(|&other| sentence.token(other).label != token.label && sentence.token(other).is_chunk_head());
            let wrong = sisters
                .map(|other| words(sentence, &sentence.subtree(other)))
                .chain([sentence.token(head).form.clone()]);
            (question.text() + "?", words(sentence, &sentence.subtree(id)), wrong.collect())
        }
    };
    let mut options: Vec<_> = wrong.into_iter().filter(|option| !option.is_empty() && *option != answer).collect();
    rng.shuffle(&mut options);
    options.truncate(if kind == Kind::Build { usize::MAX } else { 3 });
    options.insert(rng.usize(..=options.len()), answer.clone());
    let head = sentence.tokens.get(head.wrapping_sub(1)).map(|head| head.form.clone()).unwrap_or_default();
    Some(Item { id, word: token.form.clone(), head, label: token.label.clone(), text, options, answer })
}

/// For [`Kind::Build`], an item for every chunk head; otherwise one item, if the sentence has one to give.
pub fn items(sentence: &Sentence, kind: Kind, rng: &mut Rng) -> Vec<Item> {
    let asked = |&id: &usize| sentence.token(id).is_chunk_head() && !sentence.token(id).is_punctuation();
    let mut items: Vec<_> = sentence.ids().filter(asked).filter_map(|id| item(sentence, kind, id, rng)).collect();
    if kind != Kind::Build {
        rng.shuffle(&mut items);
        items.truncate(1);
    }
    items
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tree::testing::tree;

    #[test]
    fn gaps_and_questions_come_from_the_tree() {
        let sentence = tree(
            "माली/NN/NP/6/k1/0_ने ने/PSP/-/1/lwg__psp खुरपी/NN/NP/6/k3/0_से से/PSP/-/3/lwg__psp घास/NN/NP/6/k2 खोदी/VM/VGF/0/main ।/SYM/BLK/6/rsym",
        );
        let gap = item(&sentence, Kind::Postposition, 3, &mut Rng::with_seed(1)).unwrap();
        assert_eq!(
            (gap.text.as_str(), gap.answer.as_str(), gap.options.len()),
            ("माली ने खुरपी ____ घास खोदी ।", "से", 4)
        );
        let question = item(&sentence, Kind::Question, 1, &mut Rng::with_seed(1)).unwrap();
        assert_eq!((question.text.as_str(), question.answer.as_str()), ("किसने खुरपी से घास खोदी?", "माली ने"));
        assert!(question.options.contains(&"खुरपी से".to_owned()));
        assert!(item(&sentence, Kind::Postposition, 5, &mut Rng::with_seed(1)).is_none());
    }

    #[test]
    fn no_distractor_marks_its_relation_in_the_treebank() {
        let preferences = crate::Parser::hindi().frames.unwrap().preferences;
        for row in include_str!("../../data/hindi/questions.tsv")
            .lines()
            .skip(1)
            .map(|line| line.split('\t').collect::<Vec<_>>())
        {
            for wrong in row[3].split(',').map(|marker| marker.replace("की ", "का ").replace(' ', "_")) {
                let share = preferences.get(&format!("vibhakti {wrong} {}", row[0])).map_or(0.0, |log| log.exp());
                assert!(share < 0.005, "{wrong} marks {} in {share} of its uses", row[0]);
            }
        }
        assert!(preferences["vibhakti ने k1"] > -0.2);
    }
}
