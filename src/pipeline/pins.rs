//! Fitting a tree round the arcs that a person has fixed.

use super::Plan;
use super::job::Fixed;
use crate::parse::scores::Scores;
use crate::parse::{Tree, mst};

/// Scores that outweigh any log-probability, with a pin outweighing a whole given annotation.
const GIVEN: f32 = 1e2;
const PINNED: f32 = 1e5;
/// Added to the parser's own arcs, so that nothing moves without need.
const INERTIA: f32 = 1.0;

struct FixedArc<'a> {
    id: usize,
    head: usize,
    label: &'a str,
    score: f32,
}

/// The given arcs, then the pins, which therefore have the last word.
fn fixed_arcs(fixed: &Fixed) -> Vec<FixedArc<'_>> {
    let mut arcs = Vec::new();
    for (id, token) in (1..).zip(fixed.given.iter().flat_map(|given| &given.tokens)) {
        if let Some(head) = token.head {
            arcs.push(FixedArc { id, head, label: &token.label, score: GIVEN });
        }
    }
    for pin in &fixed.pins {
        arcs.push(FixedArc { id: pin.id, head: pin.head, label: &pin.label, score: PINNED });
    }
    arcs
}

impl Plan<'_> {
    /// Reparses round what is fixed. A pin is dropped only if it names no token or the pins together are no tree.
    pub(super) fn fit_pins(&self, scores: &mut Scores, tree: &mut Tree, fixed: &mut Fixed) {
        let nodes = tree.heads.len();
        fixed.pins.retain(|pin| (1..nodes).contains(&pin.id) && pin.head < nodes && pin.head != pin.id);
        if fixed.pins.is_empty() && fixed.given.is_none() {
            return;
        }
        let arcs = fixed_arcs(fixed);

        let mut table = scores.log_arcs();
        for node in 1..nodes {
            table.row_mut(node)[tree.heads[node]] += INERTIA;
        }
        for arc in &arcs {
            table.row_mut(arc.id)[arc.head] = arc.score;
        }
        let mut fitted = scores.labelled(mst::best_tree(&table));

        for node in 1..nodes {
            if fitted.heads[node] == tree.heads[node] {
                fitted.labels[node] = tree.labels[node];
            }
        }
        for arc in arcs {
            if fitted.heads[arc.id] == arc.head
                && let Some(label) = self.parser.model.meta.label_id(arc.label)
            {
                fitted.labels[arc.id] = label;
            }
        }
        *tree = fitted;
        fixed.pins.retain(|pin| tree.heads[pin.id] == pin.head);
    }
}
