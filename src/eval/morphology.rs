//! The accuracy of lemmas and of morphological features.

use std::collections::{BTreeMap, BTreeSet};

use super::align::{Pair, plain};
use super::counts::share;
use crate::tree::Token;
use crate::tree::pairs::pairs;

/// Scored as one, in a treebank that has these features.
const TOGETHER: &str = "lemma+gen+num+pers+case";

fn agrees(pair: &Pair, name: &str) -> bool {
    match name {
        "lemma" => pair.same_lemma(),
        _ => plain(pair.gold.feat(name)) == plain(pair.system.feat(name)),
    }
}

/// For the lemma and each gold feature, the accuracy on all words, then on unknown ones if there are any.
pub fn morphology(all: &[Pair], is_unknown: impl Fn(&Token) -> bool) -> BTreeMap<String, [Option<f64>; 2]> {
    let gold_features = all.iter().flat_map(|pair| pairs(&pair.gold.feats));
    let mut measures: BTreeSet<_> = gold_features.map(|(name, _)| name).collect();
    measures.insert("lemma");
    if measures.contains("gen") {
        measures.insert(TOGETHER);
    }

    let unknown: Vec<&Pair> = all.iter().filter(|pair| is_unknown(pair.gold)).collect();
    let mut scores = BTreeMap::new();
    for measure in measures {
        let is_right = |pair: &Pair| measure.split('+').all(|name| agrees(pair, name));
        let of_all = share(all.iter().map(is_right));
        let of_unknown = (!unknown.is_empty()).then(|| share(unknown.iter().copied().map(is_right)));
        scores.insert(measure.to_owned(), [Some(of_all), of_unknown]);
    }
    scores
}
