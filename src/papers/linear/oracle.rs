//! A linear classifier as a transition oracle.
//!
//! One table of classes serves both strategies: the actions, then each mark on a left arc, then on a right arc.

use std::ops::Range;

use super::classifier::Classifier;
use super::features::{self, Word};
use super::{Settings, Stage};
use crate::model::math::softmax;
use crate::model::meta::Meta;
use crate::parse::scores::Distribution;
use crate::parse::transition::decode::{Oracle, Strategy};
use crate::parse::transition::{Action, Gold, MAX_ACTIONS, State, System};
use crate::train::inventory::label_ids;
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

    /// Follows the training oracle through one tree and learns each decision.
    pub fn learn(&self, classifier: &mut Classifier, stage: &Stage) {
        let (system, meta, learner) = (self.system, self.meta, self.settings.learner);
        let (heads, labels) = (stage.sentence.heads(), label_ids(meta, &stage.sentence));
        let (heads, marks) = match system.is_projective() {
            true => lift::lift(&heads, &labels, meta.encoding),
            false => (heads, labels.into_iter().map(Mark::plain).collect()),
        };
        let (words, mut built) = (features::words(&stage.sentence, self.settings.level), vec![0; heads.len()]);
        system.derive(&Gold::new(&heads), &mut |state, action| {
            let keys = features::extract(&words, state, system.focus(state), &built);
            let scores = classifier.scores(&keys, classes(meta));
            let allowed = (0..system.actions().len()).filter(|&index| system.allows(state, system.actions()[index]));
            let rivals: Vec<_> = allowed.flat_map(|index| self.action_classes(index)).collect();
            let index = system.actions().iter().position(|&known| known == action).unwrap_or(0);
            let label_classes = self.label_classes(action == Action::LeftArc);
            let label = system.arc(state, action).map(|(_, node)| {
                built[node] = marks[node].label as u32 + 1;
                label_classes.start
                    + meta.marks.iter().position(|mark| *mark == marks[node]).unwrap_or(marks[node].label)
            });
            let joint = self.settings.strategy == Strategy::Joint;
            classifier.learn(learner, &keys, &scores, &rivals, label.filter(|_| joint).unwrap_or(index));
            if let Some(label) = label.filter(|_| !joint) {
                classifier.learn(learner, &keys, &scores, &label_classes.collect::<Vec<_>>(), label);
            }
            classifier.tick();
        });
    }
}

pub struct Linear<'a> {
    context: &'a Context<'a>,
    classifier: &'a Classifier,
    words: Vec<Word>,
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
        self.scores = self
            .classifier
            .scores(&features::extract(&self.words, state, focus, &self.built), classes(self.context.meta));
    }
}

impl Oracle for Linear<'_> {
    fn actions(&mut self, state: &State, allowed: &[bool]) -> [f32; MAX_ACTIONS] {
        self.score(state, self.context.system.focus(state));
        let classes = || {
            (0..allowed.len())
                .filter(|&index| allowed[index])
                .flat_map(|index| self.context.action_classes(index).map(move |class| (index, class)))
        };
        let mut odds: Vec<_> = classes().map(|(_, class)| self.scores[class]).collect();
        softmax(&mut odds);
        let mut probabilities = [0.0; MAX_ACTIONS];
        classes().zip(odds).for_each(|((index, _), p)| probabilities[index] += p);
        probabilities
    }

    fn labels(&mut self, state: &State, action: Option<usize>, head: usize, dependent: usize) -> &Distribution {
        if action.is_none() {
            self.score(state, [Some(head.min(dependent)), Some(head.max(dependent)), None, None]);
        }
        let leftward = action.map_or(head > dependent, |index| self.context.system.actions()[index] == Action::LeftArc);
        let scores = self.scores[self.context.label_classes(leftward)].iter().zip(&self.context.meta.marks);
        self.labels = Distribution::from_scores(
            scores.map(|(&score, mark)| if (mark.label == 0) == (head == 0) { score } else { f32::MIN }).collect(),
        );
        &self.labels
    }

    fn built(&mut self, dependent: usize, mark: Mark) {
        self.built[dependent] = mark.label as u32 + 1;
    }
}
