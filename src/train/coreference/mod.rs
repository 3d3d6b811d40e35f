//! Training the pruner and the scorer of coreference (Ma et al., 2014), and its confusion.

mod boost;
pub mod labels;
pub mod usage;

use boost::{Question, boost};
use rayon::prelude::*;

use super::fit::logistic::regress;
use crate::eval::coreference::{Document, judge};
use crate::grammar::coreference::entities::{Action, Entities, Entity};
use crate::grammar::coreference::mention::Place;
use crate::grammar::coreference::ranker::Ranker;
use crate::grammar::coreference::usage::UsageTable;
use crate::grammar::coreference::{Resolver, Settings, prune};
use crate::model::math::argmax;

const FOLDS: usize = 5;
const PRUNER_TREES: usize = 250;
const SCORER_TREES: usize = 200;

/// The best of the actions: to join an entity that the labels agree with, and if possible by its latest noun.
fn right_action(document: &Document, entities: &Entities, actions: &[Action], place: Place) -> usize {
    let position = |shown: fn(&Entity) -> Place| {
        let is_own = |entity| document.corefer(place, shown(entity));
        actions.iter().position(|action| action.entity.and_then(|id| entities.get(id)).is_some_and(is_own))
    };
    position(Entity::referent).or_else(|| position(|entity| entity.last().place)).unwrap_or(0)
}

/// The questions on a path through a document: the right one, or the one that a `pruner` takes, with its scores.
fn questions(document: &Document, usage: &UsageTable, pronoun_weight: f32, pruner: Option<&Ranker>) -> Vec<Question> {
    let mut entities = Entities::default();
    let mut questions = Vec::new();
    for mention in &document.mentions {
        let mut mention = mention.clone();
        usage.describe(&mut mention);
        let actions = entities.actions(&mention);
        let right = right_action(document, &entities, &actions, mention.place);
        let rows: Vec<_> = actions.iter().map(|action| action.row).collect();
        let scores: Vec<_> = rows.iter().map(|row| pruner.map_or(0.0, |pruner| pruner.score(row))).collect();
        let taken = if pruner.is_some() { argmax(&scores) } else { right };
        questions.push(Question {
            rows,
            scores,
            right,
            weight: if mention.kind.is_pronoun() { pronoun_weight } else { 1.0 },
        });
        entities.add(mention, actions[taken].entity, 1.0);
    }
    questions
}

/// `None` if the right action does not survive.
fn pruned(question: &Question, beam: usize) -> Option<Question> {
    let kept = prune(&question.scores, beam);
    Some(Question {
        rows: kept.iter().map(|&(at, _)| question.rows[at]).collect(),
        scores: kept.iter().map(|&(_, score)| score).collect(),
        right: kept.iter().position(|&(at, _)| at == question.right)?,
        weight: question.weight,
    })
}

/// A pruner, and all that is needed to train a scorer after it.
pub struct Pruning {
    pruner: Ranker,
    usage: UsageTable,
    /// From the path of a pruner that never saw the document, so that the scorer meets its mistakes.
    held_out: Vec<Question>,
}

impl Pruning {
    pub fn new(documents: &[Document], usage: UsageTable, pronoun_weight: f32) -> Self {
        let by_document: Vec<_> =
            documents.par_iter().map(|document| questions(document, &usage, pronoun_weight, None)).collect();
        let train_without = |fold| {
            let others = by_document.iter().enumerate().filter(|(number, _)| number % FOLDS != fold);
            boost(&others.flat_map(|(_, questions)| questions).collect::<Vec<_>>(), PRUNER_TREES)
        };
        // No document is in the last fold, so its pruner learns from all.
        let mut pruners: Vec<_> = (0..FOLDS + 1).into_par_iter().with_max_len(1).map(train_without).collect();
        drop(by_document);
        let own_path = |(number, document)| questions(document, &usage, pronoun_weight, Some(&pruners[number % FOLDS]));
        let held_out = documents.par_iter().enumerate().flat_map_iter(own_path).collect();
        Self { pruner: pruners.swap_remove(FOLDS), usage, held_out }
    }

    /// The share of held-out questions whose right action the pruner keeps.
    pub fn recall(&self, beam: usize) -> f64 {
        crate::eval::counts::share(self.held_out.iter().map(|question| pruned(question, beam).is_some()))
    }

    pub fn with_scorer(&self, beam: usize) -> Resolver {
        let questions: Vec<_> = self.held_out.iter().filter_map(|question| pruned(question, beam)).collect();
        Resolver {
            settings: Settings { beam, ..Settings::default() },
            pruner: self.pruner.clone(),
            scorer: boost(&questions.iter().collect::<Vec<_>>(), SCORER_TREES),
            usage: self.usage.clone(),
        }
    }
}

/// The paper's baseline: one ranker over every action, with as many trees as the pruner and the scorer together.
pub fn scorer_alone(documents: &[Document]) -> Resolver {
    let usage = UsageTable::default();
    let questions: Vec<_> = documents.iter().flat_map(|document| questions(document, &usage, 1.0, None)).collect();
    let scorer = boost(&questions.iter().collect::<Vec<_>>(), PRUNER_TREES + SCORER_TREES);
    Resolver { settings: Settings { beam: usize::MAX, ..Settings::default() }, scorer, ..Resolver::default() }
}

/// Fits confusion to the resolver's errors on the pronouns of `dev`.
pub fn calibrate(resolver: &mut Resolver, dev: &[Document]) {
    let judged = dev.iter().flat_map(|document| judge(resolver, document));
    let rows: Vec<_> =
        judged.map(|pronoun| ((0..).zip(pronoun.link.cues).collect::<Vec<_>>(), !pronoun.is_right)).collect();
    let weights = regress(rows.iter().map(|(cues, is_wrong)| (&cues[..], *is_wrong)));
    resolver.settings.confusion = std::array::from_fn(|cue| weights.get(&cue).copied().unwrap_or(0.0));
}
