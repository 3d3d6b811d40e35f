//! Scoring coreference: whole clusterings, and the link of each pronoun.

pub mod metrics;

use std::collections::BTreeMap;

use metrics::Clustering;

use super::counts::share;
use super::detection::Detection;
use super::table::row_with_gaps;
use crate::grammar::coreference::entities::Entities;
use crate::grammar::coreference::mention::{Kind, Mention, Place, Role};
use crate::grammar::coreference::{Link, Resolver};

/// The mentions found in a document, and its labels.
#[derive(Clone)]
pub struct Document {
    /// In the order to resolve them.
    pub mentions: Vec<Mention>,
    /// The right entity of each word that heads a labelled mention. Any other mention is alone in its entity.
    pub entities: BTreeMap<Place, usize>,
}

impl Document {
    fn resolve(&self, resolver: &Resolver) -> Vec<Link> {
        let entities = &mut Entities::default();
        self.mentions.iter().map(|mention| resolver.link(entities, mention.clone(), None)).collect()
    }

    pub fn corefer(&self, a: Place, b: Place) -> bool {
        self.entities.get(&a).is_some_and(|entity| self.entities.get(&b) == Some(entity))
    }

    /// The right clustering, and the resolver's.
    pub fn clusterings(&self, resolver: &Resolver) -> [Clustering<Place>; 2] {
        let found = self.resolve(resolver).into_iter().map(|link| (link.mention.place, link.entity));
        [Clustering::new(self.entities.clone()), Clustering::new(found)]
    }
}

/// A pronoun's link, beside the labels.
pub struct Judged {
    pub link: Link,
    /// Whether the labels give it an earlier mention, or a later one in its sentence.
    has_antecedent: bool,
    /// Whether its referent is in its entity, or it rightly has none.
    pub is_right: bool,
    /// Whether the mention before it in its chain, noun or pronoun, is in its entity.
    is_previous_right: bool,
    is_nearest_karta_right: bool,
}

pub fn judge(resolver: &Resolver, document: &Document) -> Vec<Judged> {
    let links = document.resolve(resolver);
    let mut judged = Vec::new();
    for (at, link) in links.iter().enumerate().filter(|(_, link)| link.mention.kind.is_pronoun()) {
        let place = link.mention.place;
        let is_own = |other: Option<&Link>| other.is_some_and(|other| document.corefer(place, other.mention.place));
        let earlier = || links[..at].iter().rev();
        let is_named_later =
            |other: &&Link| other.mention.place.sentence == place.sentence && !other.mention.kind.is_pronoun();
        let has_antecedent =
            earlier().chain(links[at + 1..].iter().filter(is_named_later)).any(|other| is_own(Some(other)));
        let is_karta = |other: &&Link| other.mention.role == Role::Subject && other.mention.place < place;
        judged.push(Judged {
            link: link.clone(),
            has_antecedent,
            is_right: link.referent.map_or(!has_antecedent, |referent| document.corefer(place, referent)),
            is_previous_right: is_own(earlier().find(|other| other.entity == link.entity)),
            is_nearest_karta_right: is_own(earlier().find(is_karta)),
        });
    }
    judged
}

/// The headings of the figures in a [`pronoun_row`].
pub const PRONOUNS: &str =
    "Pronouns|Nearest karta|Previous mention right|Noun right|Any pronoun right|AUROC|Calibration error";

/// The first four figures are of the third-person and reflexive pronouns that have an antecedent.
pub fn pronoun_row(name: &str, resolver: &Resolver, documents: &[Document]) -> Vec<String> {
    let all: Vec<_> = documents.iter().flat_map(|document| judge(resolver, document)).collect();
    let is_third =
        |pronoun: &&Judged| matches!(pronoun.link.mention.kind, Kind::Distal | Kind::Proximal | Kind::Reflexive);
    let third = || all.iter().filter(is_third).filter(|pronoun| pronoun.has_antecedent);
    let scored = all.iter().map(|pronoun| (pronoun.link.confusion, !pronoun.is_right));
    let detection = Detection::at_threshold(scored.collect(), 0.5);
    let figures = [
        Some(share(third().map(|pronoun| pronoun.is_nearest_karta_right))),
        Some(share(third().map(|pronoun| pronoun.is_previous_right))),
        Some(share(third().map(|pronoun| pronoun.is_right))),
        Some(share(all.iter().map(|pronoun| pronoun.is_right))),
        detection.as_ref().map(|found| found.auroc),
        detection.as_ref().map(|found| found.calibration_error),
    ];
    let mut row = row_with_gaps(name, figures);
    row.insert(1, third().count().to_string());
    row
}
