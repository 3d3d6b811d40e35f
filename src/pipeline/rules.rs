//! Grammar rules over a tree's labels.

use super::Plan;
use super::job::Fixed;
use crate::confusion::ALTERNATIVES;
use crate::grammar::rules::{Choices, Repair};
use crate::model::math::top;
use crate::parse::Tree;
use crate::parse::scores::{Labels, Scores, arcs_of};
use crate::parse::transition::ParserName;
use crate::tree::{Scheme, Sentence};

/// The label that a person or a file gave the arc from `head` into `id`.
fn fixed_label(fixed: &Fixed, id: usize, head: usize) -> Option<&str> {
    let pinned = fixed.pins.iter().rfind(|pin| pin.id == id).map(|pin| pin.label.as_str());
    let given = fixed.given.as_ref().map(|given| given.token(id)).filter(|token| token.head == Some(head));
    pinned.or(given.map(|token| token.label.as_str())).filter(|label| !label.is_empty())
}

impl Plan<'_> {
    /// `[node][label]`: each node's label probabilities under its head in `tree`.
    pub(super) fn label_distributions(&self, scores: &mut Scores, tree: &Tree) -> Vec<Vec<f32>> {
        scores.prepare_labels(Labels::Plain, arcs_of(&tree.heads));
        let distribution = |(head, node)| match self.name {
            ParserName::Ensemble => scores.blended_labels(head, node),
            _ => scores.labels(Labels::Plain, head, node).probabilities.clone(),
        };
        std::iter::once(Vec::new()).chain(arcs_of(&tree.heads).map(distribution)).collect()
    }

    /// The likeliest labels, and the one now `chosen` even if it is not among them.
    fn open_choices(&self, probabilities: &[f32], chosen: usize) -> Vec<(&str, f32)> {
        let mut ranked = top(probabilities, ALTERNATIVES, 1e-9);
        if ranked.iter().all(|&(label, _)| label != chosen) {
            ranked.push((chosen, probabilities[chosen]));
        }
        let names = &self.parser.model.meta.labels;
        ranked.into_iter().map(|(label, probability)| (names[label].as_str(), probability)).collect()
    }

    /// Writes fixed labels, even those that the model lacks, and lets the rules change the others.
    pub(super) fn apply_rules(&self, sentence: &mut Sentence, tree: &mut Tree, labels: &[Vec<f32>], fixed: &Fixed) {
        let meta = &self.parser.model.meta;
        // A pinned karta should displace a rival even where repair is otherwise off.
        let is_pinned = !fixed.pins.is_empty();
        let repair = if self.repair == Repair::Off && is_pinned { Repair::Probabilistic } else { self.repair };
        let may_change = self.check_frames || fixed.given.is_some() || is_pinned;
        if !may_change && (repair == Repair::Off || !self.rules.may_be_broken(sentence)) {
            return;
        }

        let mut choices: Choices = vec![Vec::new()];
        for id in sentence.ids() {
            if let Some(label) = fixed_label(fixed, id, tree.heads[id]) {
                sentence.token_mut(id).label = label.to_owned();
                choices.push(vec![(label, 1.0)]);
            } else {
                choices.push(self.open_choices(&labels[id], tree.labels[id]));
            }
        }
        if self.check_frames
            && let Some(frames) = &self.parser.frames
        {
            frames.check(sentence, &choices);
        }
        if repair != Repair::Off && meta.scheme == Scheme::Paninian {
            self.rules.apply(sentence, choices, repair);
        }
        for id in sentence.ids() {
            let written = &sentence.token(id).label;
            if *written != meta.labels[tree.labels[id]]
                && let Some(label) = meta.label_id(written)
            {
                tree.labels[id] = label;
            }
        }
    }
}
