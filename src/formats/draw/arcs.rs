//! The arc view: words in a row, and each arc as a bracket above them.

use super::columns::{Columns, MARGIN, PORT};
use super::paint::Canvas;
use crate::tree::shape;

const STOREY: f32 = 28.0;
const CORNER: f32 = 9.0;

/// Each arc's storey: one above every shorter arc that shares some of its stretch.
pub fn storeys(heads: &[usize]) -> Vec<usize> {
    let span = |node: usize| shape::span(heads, node);
    let mut order: Vec<_> = (1..heads.len()).filter(|&node| heads[node] != 0).collect();
    order.sort_by_key(|&node| node.abs_diff(heads[node]));
    let mut storeys = vec![0; heads.len()];
    for (index, &node) in order.iter().enumerate() {
        let under =
            order[..index].iter().filter(|&&other| span(other).0 < span(node).1 && span(node).0 < span(other).1);
        storeys[node] = 1 + under.map(|&other| storeys[other]).max().unwrap_or(0);
    }
    storeys
}

struct Layout<'a> {
    columns: &'a Columns,
    heads: Vec<usize>,
    storeys: Vec<usize>,
    /// The height at which arcs meet words.
    ground: f32,
}

impl Layout<'_> {
    fn x(&self, node: usize) -> f32 {
        self.columns.list[node - 1].x
    }

    /// The foot of the arc into `arc` on the word `node`. Low arcs stand outermost, so feet never cross.
    fn foot(&self, node: usize, arc: usize) -> f32 {
        let order = |other: usize| {
            let far_end = if other == node { self.heads[other] } else { other };
            let side = match far_end {
                0 => 0,
                _ if self.x(far_end) < self.x(node) => -1,
                _ => 1,
            };
            (side, -side * self.storeys[other] as isize)
        };
        let meeting = || (1..self.heads.len()).filter(|&other| other == node || self.heads[other] == node);
        let rank = meeting().filter(|&other| order(other) < order(arc)).count();
        self.x(node) + PORT * (rank as f32 - (meeting().count() - 1) as f32 / 2.0)
    }

    /// The arc into a word that is not the root.
    fn draw_arc(&self, node: usize, canvas: &mut Canvas) {
        let Self { heads, ground, .. } = self;
        let column = &self.columns.list[node - 1];
        let head = heads[node];
        let from = self.foot(head, node);
        let to = self.foot(node, node);
        let y = ground - 4.0 - STOREY * self.storeys[node] as f32;
        let turn = CORNER.copysign(to - from);
        let path = format!(
            "M{from:.1} {ground}V{}q0 -{CORNER} {turn} -{CORNER}H{:.1}q{turn} 0 {turn} {CORNER}V{}",
            y + CORNER,
            to - turn,
            ground - 6.0
        );

        // A long or crossed arc keeps its label by its dependent, where no other line can pass.
        let is_crossed = (1..heads.len()).any(|other| shape::cross(heads, node, other));
        let neighbour = if head > node { node + 1 } else { node - 1 };
        let middle = if head.abs_diff(node) <= 4 && !is_crossed {
            (from + to) / 2.0
        } else {
            (self.x(node) + self.x(neighbour)) / 2.0
        };
        let reach = column.label_width() / 2.0 + 3.0;
        let label_x = middle.max(from.min(to) + reach).min(from.max(to) - reach);
        canvas.arc(column, &path, Some((to, *ground)), (label_x, y));
    }
}

/// Draws the sentence and returns its height.
pub fn draw(columns: &Columns, canvas: &mut Canvas) -> f32 {
    let heads = columns.heads();
    let storeys = storeys(&heads);
    let top_storey = 1 + storeys.iter().copied().max().unwrap_or(0);
    let ground = MARGIN + 14.0 + STOREY * top_storey as f32;
    let layout = Layout { columns, heads, storeys, ground };
    for (node, column) in (1..).zip(&columns.list) {
        canvas.word(column, ground + 2.0);
        match column.head {
            Some(0) => {
                let x = layout.foot(node, node);
                let y = ground - 4.0 - STOREY * top_storey as f32;
                canvas.arc(column, &format!("M{x:.1} {y}V{}", ground - 6.0), Some((x, ground)), (x, y));
            }
            Some(_) => layout.draw_arc(node, canvas),
            None => {}
        }
    }
    ground + columns.block_height() + MARGIN
}
