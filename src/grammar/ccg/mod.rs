//! Combinatory Categorial Grammar from a Paninian tree: its lexicon, and a derivation (Ambati, Deoskar and Steedman, 2013).

mod category;
mod chart;
mod lexicon;

use std::ops::Range;

use category::Side;
use chart::{Constituent, Rule};
use lexicon::Lexicon;
use serde::Serialize;

use crate::tree::Sentence;

/// CKY's time grows with the cube of the length.
const MOST_TOKENS: usize = 100;

/// One category a token; the words of a compound postposition share one. Fine categories keep the case of noun
/// phrases, as in `NP[ने]`.
#[cfg(feature = "cli")]
pub fn categories(sentence: &Sentence, fine: bool) -> Vec<String> {
    let mut lexicon = Lexicon::new(sentence, fine);
    lexicon.lift_adjuncts();
    lexicon.entries().iter().flat_map(|entry| entry.words.clone().map(|_| entry.category.to_string())).collect()
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "CcgWord"))]
pub struct Word {
    pub text: String,
    pub category: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "CcgStep"))]
pub struct Step {
    /// The words that it spans, counted from 0.
    pub words: Range<usize>,
    /// 1 for a step that joins two words, and otherwise one more than its taller part.
    pub height: usize,
    /// As CCG writes it: `>` and `<` apply, `B` composes and `×` crosses. Punctuation has none.
    pub rule: String,
    pub category: String,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "CcgDerivation"))]
#[serde(rename_all = "camelCase")]
pub struct Derivation {
    pub words: Vec<Word>,
    /// Each after its parts. `None` if the categories do not combine, or the sentence is too long to try.
    pub steps: Option<Vec<Step>>,
    pub is_too_long: bool,
    /// The tree's arcs, apart from those into punctuation and the later words of a postposition.
    pub arcs: usize,
    /// How many of them the derivation implies.
    pub recovered: usize,
}

fn rule_name(rule: Rule) -> String {
    let Rule::Combination { side, degree, is_crossed } = rule else { return String::new() };
    let arrow = if side == Side::Right { '>' } else { '<' };
    let cross = if is_crossed { "×" } else { "" };
    match degree {
        0 => arrow.into(),
        1 => format!("{arrow}B{cross}"),
        _ => format!("{arrow}B{degree}{cross}"),
    }
}

/// Adds the steps of a constituent that starts at word `start`, and returns its end and its height.
fn add_steps(steps: &mut Vec<Step>, constituent: &Constituent, start: usize) -> (usize, usize) {
    let Some((rule, [left, right])) = &constituent.parts else { return (start + 1, 0) };
    let (middle, left_height) = add_steps(steps, left, start);
    let (end, right_height) = add_steps(steps, right, middle);
    let height = left_height.max(right_height) + 1;
    steps.push(Step { words: start..end, height, rule: rule_name(*rule), category: constituent.category.to_string() });
    (end, height)
}

/// `None` for anything but a Paninian tree with chunks. Without `lifts`, the lexicon is the paper's alone.
pub fn derive(sentence: &Sentence, lifts: bool) -> Option<Derivation> {
    if !sentence.is_chunked_tree() {
        return None;
    }
    let mut lexicon = Lexicon::new(sentence, false);
    if lifts {
        lexicon.lift_adjuncts();
    }
    let entries = lexicon.entries();
    let is_too_long = sentence.tokens.len() > MOST_TOKENS;
    let whole = if is_too_long { None } else { chart::parse(sentence, &lexicon, &entries) };
    let word = |entry: &lexicon::Entry| Word {
        text: entry.words.clone().map(|id| sentence.token(id).form.as_str()).collect::<Vec<_>>().join(" "),
        category: entry.category.to_string(),
    };
    let steps = |whole: &Constituent| {
        let mut steps = Vec::new();
        add_steps(&mut steps, whole, 0);
        steps
    };
    Some(Derivation {
        words: entries.iter().map(word).collect(),
        steps: whole.as_deref().map(steps),
        is_too_long,
        arcs: entries.iter().filter(|entry| !entry.category.is_punctuation()).count(),
        recovered: whole.map_or(0, |whole| whole.merit.wanted_arcs + usize::from(lexicon.wanted[whole.head] == 0)),
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tree::shape;
    use crate::tree::testing::tree;

    /// The words' categories, then the steps.
    fn derived(words: &str) -> [String; 2] {
        let derivation = derive(&tree(words), true).unwrap();
        assert_eq!(derivation.recovered, derivation.arcs);
        let categories: Vec<_> = derivation.words.into_iter().map(|word| word.category).collect();
        let steps: Vec<_> =
            derivation.steps.unwrap().into_iter().map(|step| step.rule + " " + &step.category).collect();
        [categories.join("  "), steps.join("  ")]
    }

    #[test]
    fn verbs_take_arguments_and_a_whole_postposition_carries_its_adjunct() {
        let words = "मीरा/NNP/NP/7/k1/0_ने ने/PSP/-/1/lwg__psp माँ/NN/NP/7/rt के/PSP/-/3/lwg__psp लिए/PSP/-/3/lwg__psp \
            गीत/NN/NP/7/k2 गाया/VM/VGF/0/main";
        let [categories, steps] = derived(words);
        assert_eq!(categories, r"NP  NP\NP  NP  (VGF/VGF)\NP  NP  (VGF\NP)\NP");
        assert_eq!(steps, r"< NP  < VGF/VGF  < VGF\NP  >B× VGF\NP  < VGF");
        let fine = super::categories(&tree(words), true);
        assert_eq!([&fine[1], &fine[6]], [r"NP[ने]\NP", r"(VGF\NP[ने])\NP"]);
    }

    #[test]
    fn a_comma_in_a_list_is_a_conjunction() {
        let [categories, _] =
            derived("आम/NN/NP/4/ccof ,/SYM/-/1/rsym सेब/NN/NP/4/ccof और/CC/CCP/6/k1 केले/NN/NP/4/ccof पके/VM/VGF/0/main");
        assert_eq!(categories, r"NP  (NP\NP)/NP  NP  (NP\NP)/NP  NP  VGF\NP");
    }

    #[test]
    fn a_relative_word_takes_its_clause_and_an_auxiliary_joins_its_verb_first() {
        let [categories, steps] =
            derived("मोर/NN/NP/5/k1 जो/PRP/NP/3/k1 नाचा/VM/VGF/1/nmod__relc था/VAUX/-/3/lwg__vaux उड़ा/VM/VGF/0/main");
        assert_eq!(categories, r"NP  (NP\NP)/(VGF\NP)  VGF\NP  VGF\VGF  VGF\NP");
        assert_eq!(steps, r"<B VGF\NP  > NP\NP  < NP  < VGF");
    }

    #[test]
    fn an_adjunct_of_an_adjunct_shares_its_category() {
        let [categories, steps] = derived("बहुत/INTF/-/2/jjmod__intf मीठा/JJ/-/3/nmod__adj आम/NN/NP/0/main");
        assert_eq!([categories, steps], ["NP/NP  NP/NP  NP", ">B NP/NP  > NP"]);
    }

    #[test]
    fn a_clause_cut_off_from_its_noun_has_a_derivation_only_if_lifted() {
        let sentence = tree("मोर/NN/NP/2/k1 उड़ा/VM/VGF/0/main जो/PRP/NP/4/k1 नाचा/VM/VGF/1/nmod__relc");
        assert!(derive(&sentence, false).unwrap().steps.is_none());
        let lifted = derive(&sentence, true).unwrap();
        assert_eq!((lifted.recovered, lifted.arcs), (3, 4));
    }

    #[test]
    fn any_projective_tree_is_derived_with_all_its_arcs() {
        let mut rng = fastrand::Rng::with_seed(5);
        for round in 0..300 {
            let any = shape::random_tree(&mut rng, 1 + round % 9);
            let (heads, _) = crate::tree::lift::lift(&any, &any, crate::tree::lift::Encoding::Head);
            let word = |head| format!("x/NN/{}/{head}/{}", ["NP", "VGF"][rng.usize(..2)], ["k1", "k7"][rng.usize(..2)]);
            derived(&heads[1..].iter().map(word).collect::<Vec<_>>().join(" "));
        }
    }
}
