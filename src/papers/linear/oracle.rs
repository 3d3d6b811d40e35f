//! A linear classifier as a transition oracle.
//!
//! One table of classes serves both strategies: the actions, then each mark on a left arc, then on a right arc.

use std::ops::Range;

use super::Settings;
use super::classifier::Classifier;
use super::features::{self, Word};
use super::stages::Stage;
use crate::model::math::softmax;
use crate::model::meta::Meta;
use crate::parse::scores::Distribution;
use crate::parse::transition::decode::{Oracle, Strategy};
use crate::parse::transition::{Action, Gold, MAX_ACTIONS, State, System};
use crate::train::inventory::label_ids;
use crate::tree::Sentence;
use crate::tree::lift::{self, Mark};

pub fn classes(meta: &Meta) -> usize {
    MAX_ACTIONS + 2 * meta.marks.len()
}

pub struct Context<'a> {
    pub meta: &'a Meta,
    pub settings: &'a Settings,
    pub system: &'static dyn System,
}

impl Context<'_> {
    /// Only the projective systems use lifted marks.
    fn marks(&self) -> usize {
        if self.system.is_projective() { self.meta.marks.len() } else { self.meta.labels.len() }
    }

    fn label_classes(&self, leftward: bool) -> Range<usize> {
        let start = MAX_ACTIONS + if leftward { 0 } else { self.meta.marks.len() };
        start..start + self.marks()
    }

    /// The classes that stand for the action at `index`.
    fn action_classes(&self, index: usize) -> Range<usize> {
        match self.system.actions()[index] {
            action @ (Action::LeftArc | Action::RightArc) if self.settings.strategy == Strategy::Joint => {
                self.label_classes(action == Action::LeftArc)
            }
            _ => index..index + 1,
        }
    }

    /// The classes of all the actions that the state allows.
    fn allowed_classes(&self, state: &State) -> Vec<usize> {
        let actions = self.system.actions();
        let allowed = (0..actions.len()).filter(|&index| self.system.allows(state, actions[index]));
        allowed.flat_map(|index| self.action_classes(index)).collect()
    }

    /// The heads and marks to learn, lifted if the system builds only projective trees.
    fn target(&self, sentence: &Sentence) -> (Vec<usize>, Vec<Mark>) {
        let heads = sentence.heads();
        let labels = label_ids(self.meta, sentence);
        if self.system.is_projective() {
            lift::lift(&heads, &labels, self.meta.encoding)
        } else {
            (heads, labels.into_iter().map(Mark::plain).collect())
        }
    }

    /// Learns to take `action` in `state`, with this mark if it makes an arc.
    fn learn_step(&self, classifier: &mut Classifier, keys: &[u64], state: &State, action: Action, mark: Option<Mark>) {
        let scores = classifier.scores(keys, classes(self.meta));
        let mut learn = |rivals: &[usize], gold| classifier.learn(self.settings.learner, keys, &scores, rivals, gold);
        let allowed = self.allowed_classes(state);
        let action_class = self.system.actions().iter().position(|&known| known == action).unwrap_or(0);
        let Some(mark) = mark else {
            learn(&allowed, action_class);
            return;
        };

        let label_classes = self.label_classes(action == Action::LeftArc);
        let mark_index = self.meta.marks.iter().position(|&known| known == mark).unwrap_or(mark.label);
        let label_class = label_classes.start + mark_index;
        if self.settings.strategy == Strategy::Joint {
            learn(&allowed, label_class);
        } else {
            learn(&allowed, action_class);
            learn(&label_classes.collect::<Vec<_>>(), label_class);
        }
    }

    /// Follows the training oracle through one tree and learns each decision.
    pub fn learn(&self, classifier: &mut Classifier, stage: &Stage) {
        let (heads, marks) = self.target(&stage.sentence);
        let words = features::words(&stage.sentence, self.settings.level);
        let mut built = vec![0; heads.len()];
        self.system.derive(&Gold::new(&heads), &mut |state, action| {
            let keys = features::extract(&words, state, self.system.focus(state), &built);
            let dependent = self.system.arc(state, action).map(|(_, dependent)| dependent);
            self.learn_step(classifier, &keys, state, action, dependent.map(|node| marks[node]));
            classifier.tick();
            if let Some(node) = dependent {
                built[node] = label_feature(marks[node]);
            }
        });
    }
}

/// A label as [`features::extract`] reads it, where 0 is kept for a node with no head yet.
fn label_feature(mark: Mark) -> u32 {
    mark.label as u32 + 1
}

pub struct Linear<'a> {
    context: &'a Context<'a>,
    classifier: &'a Classifier,
    words: Vec<Word>,
    /// Each node's [`label_feature`].
    built: Vec<u32>,
    /// Every class's score in the state last asked about.
    scores: Vec<f32>,
    labels: Distribution,
}

impl<'a> Linear<'a> {
    pub fn new(context: &'a Context<'a>, classifier: &'a Classifier, stage: &Stage) -> Self {
        let words = features::words(&stage.sentence, context.settings.level);
        Self {
            context,
            classifier,
            built: vec![0; words.len()],
            words,
            scores: Vec::new(),
            labels: Distribution::default(),
        }
    }

    fn score(&mut self, state: &State, focus: [Option<usize>; 4]) {
        let keys = features::extract(&self.words, state, focus, &self.built);
        self.scores = self.classifier.scores(&keys, classes(self.context.meta));
    }
}

impl Oracle for Linear<'_> {
    fn actions(&mut self, state: &State, allowed: &[bool]) -> [f32; MAX_ACTIONS] {
        self.score(state, self.context.system.focus(state));
        let allowed_actions = || (0..allowed.len()).filter(|&index| allowed[index]);
        let classes = allowed_actions().flat_map(|index| self.context.action_classes(index));
        let mut by_class: Vec<_> = classes.map(|class| self.scores[class]).collect();
        softmax(&mut by_class);

        let mut by_action = [0.0; MAX_ACTIONS];
        let mut by_class = by_class.into_iter();
        for index in allowed_actions() {
            for probability in by_class.by_ref().take(self.context.action_classes(index).len()) {
                by_action[index] += probability;
            }
        }
        by_action
    }

    fn labels(&mut self, state: &State, action: Option<usize>, head: usize, dependent: usize) -> &Distribution {
        let leftward = if let Some(index) = action {
            self.context.system.actions()[index] == Action::LeftArc
        } else {
            // No action was scored for an arc added by repair.
            self.score(state, [Some(head.min(dependent)), Some(head.max(dependent)), None, None]);
            head > dependent
        };
        // Label 0 is the root's: its arc must have that one, and no other arc may.
        let is_possible = |mark: &Mark| (mark.label == 0) == (head == 0);
        let scores = self.scores[self.context.label_classes(leftward)].iter().zip(&self.context.meta.marks);
        let scores = scores.map(|(&score, mark)| if is_possible(mark) { score } else { f32::MIN });
        self.labels = Distribution::from_scores(scores.collect());
        &self.labels
    }

    fn built(&mut self, dependent: usize, mark: Mark) {
        self.built[dependent] = label_feature(mark);
    }
}
