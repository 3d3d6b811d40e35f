//! Grammar rules over a tree's labels, then each arc's confusion and alternatives.

use super::decide::Pin;
use super::plan::{Analysis, Plan};
use crate::grammar::rules::{Choices, Repair};
use crate::nn::math::top;
use crate::parse::scores::{Labels, Scores, arcs_of};
use crate::parse::transition::ParserName;
use crate::parse::{Tree, Vote, mst};
use crate::pqe::evidence::Evidence;
use crate::pqe::oracle::Scorer;
use crate::pqe::tuning::Tuning;
use crate::pqe::{ALTERNATIVES, k_best};
use crate::tag::Tags;
use crate::tree::{Confusion, Scheme, Sentence};

impl Plan<'_> {
    /// Writes fixed labels, even those that the model lacks, and lets the rules change the others.
    fn apply_rules(
        &self,
        sentence: &mut Sentence,
        tree: &mut Tree,
        labels: &[Vec<f32>],
        pins: &[Pin],
        given: Option<&Sentence>,
    ) {
        let meta = &self.parser.model.meta;
        // A pinned karta should displace a rival even where repair is otherwise off.
        let repair = if self.repair == Repair::Off && !pins.is_empty() { Repair::Probabilistic } else { self.repair };
        if repair == Repair::Off && !self.check_frames && given.is_none() {
            return;
        }
        let mut choices: Choices = vec![Vec::new()];
        for id in sentence.ids() {
            let kept = given
                .map(|given| given.token(id))
                .filter(|token| token.head == Some(tree.heads[id]))
                .map(|token| &token.label);
            let fixed =
                pins.iter().rfind(|pin| pin.id == id).map(|pin| &pin.label).or(kept).filter(|label| !label.is_empty());
            fixed.into_iter().for_each(|label| sentence.token_mut(id).label.clone_from(label));
            let mut ranked = top(&labels[id], ALTERNATIVES, 1e-9);
            ranked.extend(Some((tree.labels[id], labels[id][tree.labels[id]])).filter(|own| !ranked.contains(own)));
            let ranked = ranked.into_iter().map(|(label, p)| (meta.labels[label].as_str(), p));
            choices.push(fixed.map_or_else(|| ranked.collect(), |label| vec![(label.as_str(), 1.0)]));
        }
        if let Some(frames) = self.parser.frames.as_ref().filter(|_| self.check_frames) {
            frames.check(sentence, &choices);
        }
        if repair != Repair::Off && meta.scheme == Scheme::Paninian {
            self.rules.apply(sentence, choices, repair);
        }
        sentence
            .ids()
            .for_each(|id| tree.labels[id] = meta.label_id(&sentence.token(id).label).unwrap_or(tree.labels[id]));
    }

    /// The thesis's scores for an arc, and their threshold: the mean over `voters`, of whom a dissenter gives 1.
    fn oracle_confusion(&self, voters: &[Vote], tree: &Tree, node: usize) -> [f32; 4] {
        let mut sum = [0.0; 4];
        for Vote { parser, derivation } in voters {
            let (combiners, scorer) = (self.parser.tuning.combiners(*parser), self.options.confusion);
            let [joint, head, label] = combiners.confusion(scorer, derivation, node);
            let same =
                [derivation.tree.heads[node] == tree.heads[node], derivation.tree.labels[node] == tree.labels[node]];
            let or_one = |agrees: bool, score: f32| if agrees { score } else { 1.0 };
            let scores = [
                or_one(same[0] && same[1], joint),
                or_one(same[0], head),
                or_one(same[1], label),
                combiners.thresholds[scorer as usize],
            ];
            crate::nn::math::add_scaled(&mut sum, &scores, 1.0 / voters.len() as f32);
        }
        sum
    }

    pub(super) fn score(
        &self,
        analysis: &mut Analysis,
        scores: &mut Scores,
        mut tree: Tree,
        tags: &Tags,
        (pins, given): (&[Pin], Option<&Sentence>),
    ) {
        let (meta, tuning, scorer) = (&self.parser.model.meta, &self.parser.tuning, self.options.confusion);
        scores.prepare_labels(Labels::Plain, arcs_of(&tree.heads));
        let distribution = |(head, node)| match self.name {
            ParserName::Ensemble => scores.blended_labels(head, node),
            _ => scores.labels(Labels::Plain, head, node).probabilities.clone(),
        };
        let labels: Vec<_> = std::iter::once(Vec::new()).chain(arcs_of(&tree.heads).map(distribution)).collect();
        self.apply_rules(&mut analysis.sentence, &mut tree, &labels, pins, given);
        analysis.marginals = mst::marginals(&scores.arcs);
        let (votes, marginals) = (&analysis.votes, &analysis.marginals);
        analysis.evidence = Evidence { tree: &tree, votes, marginals, labels: &labels, tags }.rows(scores, tuning);
        let calibrator = tuning.calibrators.get(&Tuning::family(self.name)).filter(|_| scorer == Scorer::Calibrated);
        let voters = if self.name == ParserName::Ensemble { votes } else { &votes[votes.len() - 1..] };
        for (node, token) in (1..).zip(&mut analysis.sentence.tokens) {
            let sure = [scores.arcs.row(node)[tree.heads[node]], labels[node][tree.labels[node]]];
            let [joint, head, label, threshold] = match (calibrator, scorer) {
                _ if pins.iter().any(|pin| pin.id == node) => [0.0, 0.0, 0.0, 1.0],
                (Some(calibrator), _) => {
                    let [joint, head, label] = calibrator.predict(&analysis.evidence[node - 1]);
                    [joint, head, label, calibrator.threshold]
                }
                (_, Scorer::Calibrated | Scorer::Softmax) => [
                    1.0 - sure[0] * sure[1],
                    1.0 - sure[0],
                    1.0 - sure[1],
                    tuning.combiners(ParserName::Graph).thresholds[Scorer::Softmax as usize],
                ],
                _ => self.oracle_confusion(voters, &tree, node),
            };
            let [joint, head, label] =
                [joint, head, label].map(|score| if score.is_nan() { 1.0 } else { rounded(score.clamp(0.0, 1.0)) });
            let heads = top(marginals.row(node), ALTERNATIVES, 1e-3).into_iter().map(|(head, p)| (head, rounded(p)));
            let ranked = k_best(self.options.ranking, &labels[node], votes, node)
                .into_iter()
                .map(|(label, p)| (meta.labels[label].clone(), rounded(p)));
            token.confusion = Some(Confusion {
                joint,
                head,
                label,
                flagged: joint >= threshold,
                heads: heads.collect(),
                labels: ranked.collect(),
            });
        }
    }
}

/// To the four places that files carry, so that a score read back is the score that was computed.
fn rounded(score: f32) -> f32 {
    (score * 10_000.0 + 0.5) as u32 as f32 / 10_000.0
}
