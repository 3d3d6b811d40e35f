//! Who or what a pronoun stands for: coreference by Prune-and-Score (Ma et al., 2014).
//!
//! Mentions are taken from left to right, and each joins an entity or starts one. A pruner keeps the best few of those
//! actions, and a scorer chooses among them.

pub mod entities;
pub mod features;
pub mod hindi;
pub mod mention;
pub mod ranker;
pub mod usage;
mod veto;

use entities::{Action, Entities};
use mention::{Mention, Place};
use ranker::Ranker;
use serde::{Deserialize, Serialize};
use usage::UsageTable;

use crate::error::Result;
use crate::model::file::Sections;
use crate::model::math::{argmax, dot, ln, logistic, softmax, top};
use crate::tree::{Confusion, Sentence};

const SETTINGS: &str = "coreference";
const PRUNER: &str = "coreference.pruner";
const SCORER: &str = "coreference.scorer";
const USAGE: &str = "coreference.usage";

/// How many things a pronoun's confusion is worked out from.
pub const CUES: usize = 7;

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Settings {
    /// How many actions the pruner keeps.
    pub beam: usize,
    /// The weight of each of a choice's cues in the log-odds that it is wrong.
    pub confusion: [f32; CUES],
}

#[derive(Clone, Default)]
pub struct Resolver {
    pub settings: Settings,
    pub pruner: Ranker,
    pub scorer: Ranker,
    pub usage: UsageTable,
}

/// A mention, and what became of it.
#[derive(Clone, Debug)]
pub struct Link {
    pub mention: Mention,
    /// Numbered from 0 in the document.
    pub entity: usize,
    /// The entity's latest noun before this mention, or for want of one its earliest pronoun still in memory.
    pub referent: Option<Place>,
    /// The chance that `referent`, or the lack of one, is wrong. Calibrated for pronouns only.
    pub confusion: f32,
    #[cfg(feature = "cli")]
    pub cues: [f32; CUES],
}

/// What a person has said of a mention.
#[derive(Clone, Copy)]
#[cfg_attr(not(any(feature = "wasm", test)), expect(dead_code, reason = "only the page takes corrections"))]
pub enum Verdict {
    RefersTo(Place),
    RefersToNothing,
}

/// The best `beam` of a pruner's scores with their places, best first.
pub fn prune(scores: &[f32], beam: usize) -> Vec<(usize, f32)> {
    top(scores, beam.max(1), f32::MIN)
}

impl Resolver {
    /// `None` for a model that has no resolver.
    pub fn read(sections: &Sections) -> Result<Option<Self>> {
        let Some(settings) = sections.optional_json(SETTINGS)? else { return Ok(None) };
        Ok(Some(Self {
            settings,
            pruner: Ranker::from_bytes(sections.get(PRUNER)?)?,
            scorer: Ranker::from_bytes(sections.get(SCORER)?)?,
            usage: UsageTable::from_bytes(sections.get(USAGE)?),
        }))
    }

    #[cfg(feature = "cli")]
    pub fn write(&self, sections: &mut Sections) {
        sections.put_json(SETTINGS, &self.settings);
        sections.put(PRUNER, self.pruner.to_bytes());
        sections.put(SCORER, self.scorer.to_bytes());
        sections.put(USAGE, self.usage.to_bytes());
    }

    /// The best action's entity, and its probability. The scorer's trees correct the pruner's scores.
    fn choose(&self, actions: &[Action]) -> (Option<usize>, f32) {
        let mut rough: Vec<_> = actions.iter().map(|action| self.pruner.score(&action.row)).collect();
        let kept = prune(&rough, self.settings.beam);
        let mut scores: Vec<_> = kept.iter().map(|&(at, rough)| rough + self.scorer.score(&actions[at].row)).collect();
        softmax(&mut scores);
        softmax(&mut rough);
        let survival: f32 = kept.iter().map(|&(at, _)| rough[at]).sum();
        let best = argmax(&scores);
        (actions[kept[best].0].entity, (survival * scores[best]).min(1.0))
    }

    /// Adds the mentions of a Hindi document's sentence `number`, with what a person has said of its words.
    pub fn link_hindi(
        &self,
        entities: &mut Entities,
        sentence: &Sentence,
        number: usize,
        verdict: impl Fn(usize) -> Option<Verdict>,
    ) -> Vec<Link> {
        let mut mentions = hindi::mentions(sentence, number);
        for mention in &mut mentions {
            if let Some(Verdict::RefersTo(place)) = verdict(mention.place.word) {
                mention.binder = (place.sentence == number).then_some(place.word);
            }
        }
        mention::sort(&mut mentions);
        entities.forget_before(number);
        let link = |mention: Mention| {
            let verdict = verdict(mention.place.word);
            self.link(entities, mention, verdict)
        };
        let mut links: Vec<_> = mentions.into_iter().map(link).collect();
        (0..links.len()).for_each(|at| share_doubt(&mut links, at));
        links
    }

    /// Adds the document's next mention to its entities.
    pub fn link(&self, entities: &mut Entities, mut mention: Mention, verdict: Option<Verdict>) -> Link {
        self.usage.describe(&mut mention);
        let mut actions = entities.actions(&mention);
        let rivals = actions.len() - 1;
        let joined = |action: &Action| entities.get(action.entity?);
        actions.retain(|action| !joined(action).is_some_and(|entity| veto::forbids(&mention, entity, entities)));
        let (chosen, chance) = match verdict {
            Some(Verdict::RefersTo(place)) => (entities.holding(place), 1.0),
            Some(Verdict::RefersToNothing) => (None, 1.0),
            None => self.choose(&actions),
        };
        let entity = chosen.and_then(|id| entities.get(id));
        let inherited = entity.map_or(1.0, |entity| entity.certainty);
        let cues = cues(&mention, chance, inherited, entity.is_some(), rivals);
        let least = entity.map_or(0.0, |entity| veto::least_confusion(&mention, entity));
        let doubt = logistic(dot(&self.settings.confusion, &cues)).max(least);
        let (referent, confusion) = match verdict {
            Some(Verdict::RefersTo(place)) => (Some(place), 0.0),
            Some(Verdict::RefersToNothing) => (None, 0.0),
            None => (entity.map(entities::Entity::referent), doubt),
        };
        Link {
            entity: entities.add(mention.clone(), chosen, chance),
            mention,
            referent,
            confusion: Confusion::rounded(confusion),
            #[cfg(feature = "cli")]
            cues,
        }
    }
}

/// A pronoun that has its referent from another, as in उसने अपना, is no surer than that one.
fn share_doubt(links: &mut [Link], at: usize) {
    let own = &links[at];
    let is_binder = |other: &&Link| Some(other.mention.place.word) == own.mention.binder && other.entity == own.entity;
    let binder = links.iter().find(is_binder).filter(|binder| binder.mention.kind.is_pronoun());
    if let Some(binder) = binder.filter(|_| own.confusion > 0.0) {
        links[at].confusion = own.confusion.max(binder.confusion);
    }
}

/// `inherited` is the chance that the pronouns between the mention and its referent were linked rightly.
fn cues(mention: &Mention, chance: f32, inherited: f32, is_linked: bool, rivals: usize) -> [f32; CUES] {
    const FLOOR: f32 = 0.01;
    [
        1.0,
        ln(1.0 - chance + FLOOR) - ln(chance + FLOOR),
        1.0 - inherited,
        f32::from(is_linked),
        f32::from(mention.binder.is_some()),
        mention.arc_confusion,
        ln(1.0 + rivals as f32),
    ]
}
