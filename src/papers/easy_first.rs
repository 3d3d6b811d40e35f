//! An unlabelled easy-first parser that learns from partial trees: E-GNPPA (Mannem and Dara, 2011).

use super::linear::classifier::Classifier;
use super::linear::features::{hash, mix};
use crate::text::normalize::lookup_key;
use crate::tree::Sentence;

/// The classifier's only class, whose score is the merit of a join.
const MERIT: usize = 0;
/// Longer arcs count as this long.
const FARTHEST: usize = 6;

#[derive(Default)]
pub struct EasyFirst(Classifier);

/// A token's attributes as numbers. The default stands for no word.
#[derive(Clone, Copy, Default)]
struct Word {
    form: u32,
    pos: u32,
}

/// A forest of fragments that grows by one arc at a time.
struct Forest {
    /// One entry a node.
    words: Vec<Word>,
    roots: Vec<usize>,
    heads: Vec<usize>,
}

/// An arc between two fragments, as their places in [`Forest::roots`].
#[derive(Clone, Copy)]
struct Join {
    head: usize,
    dependent: usize,
}

impl Forest {
    fn new(sentence: &Sentence) -> Self {
        let mut words = vec![Word::default()];
        for token in &sentence.tokens {
            words.push(Word { form: hash(&lookup_key(&token.form)), pos: hash(token.pos()) });
        }
        Self { heads: vec![0; words.len()], roots: sentence.ids().collect(), words }
    }

    /// Arcs between neighbouring fragments, looking past those for which `headless` holds.
    fn joins(&self, headless: impl Fn(usize) -> bool) -> Vec<Join> {
        let mut joins = Vec::new();
        for left in 0..self.roots.len() {
            for right in left + 1..self.roots.len() {
                let right_has_head = !headless(self.roots[right]);
                if right_has_head {
                    joins.push(Join { head: left, dependent: right });
                }
                if !headless(self.roots[left]) {
                    joins.push(Join { head: right, dependent: left });
                }
                if right_has_head {
                    break;
                }
            }
        }
        joins
    }

    fn word(&self, node: usize) -> Word {
        self.words.get(node).copied().unwrap_or_default()
    }

    fn root_word(&self, place: usize) -> Word {
        self.word(self.roots.get(place).copied().unwrap_or(0))
    }

    /// A node's first and last dependents so far.
    fn outer_dependents(&self, node: usize) -> (Word, Word) {
        let dependents = || (1..self.heads.len()).filter(|&other| self.heads[other] == node);
        let first = dependents().next().unwrap_or(0);
        let last = dependents().next_back().unwrap_or(0);
        (self.word(first), self.word(last))
    }

    fn features(&self, join: Join) -> Vec<u64> {
        let head_id = self.roots[join.head];
        let dependent_id = self.roots[join.dependent];
        let head = self.word(head_id);
        let dependent = self.word(dependent_id);
        let (head_first, head_last) = self.outer_dependents(head_id);
        let (dependent_first, dependent_last) = self.outer_dependents(dependent_id);
        let before = self.root_word(join.head.min(join.dependent).wrapping_sub(1));
        let after = self.root_word(join.head.max(join.dependent) + 1);
        let distance = head_id.abs_diff(dependent_id).min(FARTHEST) as u32;
        let templates: &[&[u32]] = &[
            &[head.pos, dependent.pos],
            &[head.form, dependent.pos],
            &[head.pos, dependent.form],
            &[head.form, dependent.form],
            &[head.form],
            &[dependent.form],
            &[head.pos, dependent.pos, distance],
            &[head.pos, dependent.pos, before.pos],
            &[head.pos, dependent.pos, after.pos],
            &[head.pos, dependent.pos, after.form],
            &[head.pos, dependent.pos, before.pos, after.pos],
            &[head.pos, dependent.pos, self.word(head_id + 1).pos],
            &[head.pos, dependent.pos, self.word(dependent_id + 1).pos],
            &[head.pos, dependent.pos, self.word(head_id + 1).form],
            &[head.pos, dependent.pos, self.word(dependent_id + 1).form],
            &[head.pos, dependent.pos, self.word(head_id - 1).pos],
            &[head.pos, dependent.pos, self.word(dependent_id - 1).pos],
            &[head.pos, dependent.pos, self.word(head_id + 2).pos],
            &[head.pos, dependent.pos, self.word(dependent_id + 2).pos],
            &[head.pos, dependent.pos, head_first.pos, head_last.pos],
            &[head.pos, dependent.pos, dependent_first.pos, dependent_last.pos],
            &[head.pos, dependent.pos, dependent_last.form],
            &[head.pos, dependent_last.form, head_last.form],
            &[dependent.pos, dependent_last.form, after.pos],
            &[dependent.pos, before.pos, dependent_first.pos],
        ];
        // Each template has one number for each direction.
        let direction = usize::from(head_id < dependent_id);
        templates.iter().enumerate().map(|(index, values)| mix(2 * index + direction, values)).collect()
    }

    /// Whether the arc is in `gold`, and its dependent has all its own dependents already.
    fn is_right(&self, join: Join, gold: &Sentence) -> bool {
        let dependent = self.roots[join.dependent];
        let is_complete = || self.roots.iter().all(|&other| gold.token(other).head != Some(dependent));
        gold.token(dependent).head == Some(self.roots[join.head]) && is_complete()
    }

    fn join(&mut self, join: Join) {
        let head = self.roots[join.head];
        let dependent = self.roots.remove(join.dependent);
        self.heads[dependent] = head;
    }
}

impl EasyFirst {
    fn best(&self, forest: &Forest, joins: impl IntoIterator<Item = Join>) -> Option<Join> {
        let scored = joins.into_iter().map(|join| (self.0.scores(&forest.features(join), 1)[MERIT], join));
        let (_, best) = scored.max_by(|(a, _), (b, _)| a.total_cmp(b))?;
        Some(best)
    }

    /// Builds as much of the tree as is known, with a perceptron update wherever a wrong join scores best.
    fn learn(&mut self, gold: &Sentence) {
        let mut forest = Forest::new(gold);
        loop {
            let joins = forest.joins(|node| gold.token(node).head.is_none());
            let right_joins = joins.iter().copied().filter(|&join| forest.is_right(join, gold));
            let Some(right) = self.best(&forest, right_joins) else { break };
            if let Some(chosen) = self.best(&forest, joins)
                && !forest.is_right(chosen, gold)
            {
                self.0.add(&forest.features(right), &[(MERIT, 1.0)]);
                self.0.add(&forest.features(chosen), &[(MERIT, -1.0)]);
            }
            self.0.tick();
            forest.join(right);
        }
    }

    /// Learns from tagged sentences in which any head may be unknown.
    pub fn train(sentences: &[Sentence], epochs: usize) -> Self {
        let mut parser = Self::default();
        for _ in 0..epochs {
            for sentence in sentences {
                parser.learn(sentence);
            }
        }
        parser.0.average(1.0);
        parser
    }

    /// One head a node.
    pub fn parse(&self, sentence: &Sentence) -> Vec<usize> {
        let mut forest = Forest::new(sentence);
        while let Some(join) = self.best(&forest, forest.joins(|_| false)) {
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
