//! An unlabelled easy-first parser that learns from partial trees: E-GNPPA (Mannem and Dara, 2011).

use super::linear::classifier::Classifier;
use super::linear::features::mix;
use crate::text::normalize::lookup_key;
use crate::tree::Sentence;

#[derive(Default)]
pub struct EasyFirst(Classifier);

/// A forest of fragments that grows by one arc at a time.
struct Forest {
    /// Form and part of speech of each node, with padding at both ends.
    words: Vec<[u32; 2]>,
    roots: Vec<usize>,
    heads: Vec<usize>,
}

/// Places in [`Forest::roots`] of a head and its dependent.
type Join = (usize, usize);

impl Forest {
    fn new(sentence: &Sentence) -> Self {
        let words = sentence
            .tokens
            .iter()
            .map(|token| [lookup_key(&token.form).as_str(), token.pos()].map(|text| crc32fast::hash(text.as_bytes())));
        Self {
            words: std::iter::once([0; 2]).chain(words).collect(),
            roots: sentence.ids().collect(),
            heads: vec![0; sentence.tokens.len() + 1],
        }
    }

    /// Arcs between neighbouring fragments, looking past those for which `headless` holds.
    fn joins(&self, headless: impl Fn(usize) -> bool) -> Vec<Join> {
        let mut joins = Vec::new();
        for left in 0..self.roots.len() {
            for right in left + 1..self.roots.len() {
                joins.extend([(left, right), (right, left)].into_iter().filter(|join| !headless(self.roots[join.1])));
                if !headless(self.roots[right]) {
                    break;
                }
            }
        }
        joins
    }

    fn features(&self, (head, dependent): Join) -> Vec<u64> {
        let word = |node: usize| self.words.get(node).copied().unwrap_or([0; 2]);
        let root = |place: usize| word(self.roots.get(place).copied().unwrap_or(0));
        let outer = |node: usize| {
            let mut children = (1..self.heads.len()).filter(|&child| self.heads[child] == node);
            [children.clone().next(), children.next_back()].map(|child| word(child.unwrap_or(0)))
        };
        let (h, d) = (self.roots[head], self.roots[dependent]);
        let ([hw, hp], [dw, dp], [h_first, h_last], [d_first, d_last]) = (word(h), word(d), outer(h), outer(d));
        let (before, after) = (root(head.min(dependent).wrapping_sub(1)), root(head.max(dependent) + 1));
        let templates: &[&[u32]] = &[
            &[hp, dp],
            &[hw, dp],
            &[hp, dw],
            &[hw, dw],
            &[hw],
            &[dw],
            &[hp, dp, h.abs_diff(d).min(6) as u32],
            &[hp, dp, before[1]],
            &[hp, dp, after[1]],
            &[hp, dp, after[0]],
            &[hp, dp, before[1], after[1]],
            &[hp, dp, word(h + 1)[1]],
            &[hp, dp, word(d + 1)[1]],
            &[hp, dp, word(h + 1)[0]],
            &[hp, dp, word(d + 1)[0]],
            &[hp, dp, word(h - 1)[1]],
            &[hp, dp, word(d - 1)[1]],
            &[hp, dp, word(h + 2)[1]],
            &[hp, dp, word(d + 2)[1]],
            &[hp, dp, h_first[1], h_last[1]],
            &[hp, dp, d_first[1], d_last[1]],
            &[hp, dp, d_last[0]],
            &[hp, d_last[0], h_last[0]],
            &[dp, d_last[0], after[1]],
            &[dp, before[1], d_first[1]],
        ];
        templates.iter().enumerate().map(|(index, values)| mix(2 * index + usize::from(h < d), values)).collect()
    }

    fn join(&mut self, (head, dependent): Join) {
        self.heads[self.roots[dependent]] = self.roots[head];
        self.roots.remove(dependent);
    }
}

impl EasyFirst {
    fn best(&self, forest: &Forest, joins: impl Iterator<Item = Join>) -> Option<Join> {
        joins
            .map(|join| (self.0.scores(&forest.features(join), 1)[0], join))
            .max_by(|a, b| a.0.total_cmp(&b.0))
            .map(|best| best.1)
    }

    /// Learns from tagged sentences in which any head may be unknown.
    pub fn train(sentences: &[Sentence], epochs: usize) -> Self {
        let mut parser = Self::default();
        for sentence in (0..epochs).flat_map(|_| sentences) {
            let (mut forest, gold) = (Forest::new(sentence), |node: usize| sentence.token(node).head);
            loop {
                let joins = forest.joins(|node| gold(node).is_none());
                let is_right = |&(head, dependent): &Join| {
                    let node = forest.roots[dependent];
                    gold(node) == Some(forest.roots[head])
                        && forest.roots.iter().all(|&other| gold(other) != Some(node))
                };
                let Some(right) = parser.best(&forest, joins.iter().copied().filter(is_right)) else { break };
                if let Some(wrong) = parser.best(&forest, joins.into_iter()).filter(|best| !is_right(best)) {
                    parser.0.add(&forest.features(right), &[(0, 1.0)]);
                    parser.0.add(&forest.features(wrong), &[(0, -1.0)]);
                }
                parser.0.tick();
                forest.join(right);
            }
        }
        parser.0.average(1.0);
        parser
    }

    /// One head a node.
    pub fn parse(&self, sentence: &Sentence) -> Vec<usize> {
        let mut forest = Forest::new(sentence);
        while let Some(join) = self.best(&forest, forest.joins(|_| false).into_iter()) {
            forest.join(join);
        }
        forest.heads
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tree::testing::tree;

    #[test]
    fn fragments_add_up_to_a_whole_tree() {
        let fragments =
            ["a/N/NP/_/x b/P/-/1/x c/N/NP/4/x d/V/VGF/0/x", "a/N/NP/4/x b/P/-/1/x c/N/NP/_/x d/V/VGF/0/x"].map(tree);
        assert_eq!(EasyFirst::train(&fragments, 8).parse(&fragments[0]), [0, 4, 1, 4, 0]);
    }
}
