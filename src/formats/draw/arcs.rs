//! The arc view: words in a row, and each arc as a bracket above them.

use super::columns::{Columns, MARGIN, PORT};
use super::paint::Canvas;

const STOREY: f32 = 28.0;
const CORNER: f32 = 9.0;

/// Each arc's storey: one above every shorter arc that shares some of its stretch.
fn storeys(heads: &[usize]) -> Vec<usize> {
    let span = |node: usize| (node.min(heads[node]), node.max(heads[node]));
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

/// Draws the sentence and returns its height.
pub fn draw(columns: &Columns, canvas: &mut Canvas) -> f32 {
    let (heads, x) = (columns.heads(), |node: usize| columns.list[node - 1].x);
    let storeys = storeys(&heads);
    let top_storey = 1 + storeys.iter().copied().max().unwrap_or(0);
    let ground = MARGIN + 14.0 + STOREY * top_storey as f32;
    // The foot of the arc into `arc` on the word `node`. Low arcs stand outermost, so feet never cross.
    let foot = |node: usize, arc: usize| {
        let order = |other: usize| {
            let far = if other == node { heads[other] } else { other };
            let side = if far == 0 {
                0
            } else if x(far) < x(node) {
                -1
            } else {
                1
            };
            (side, -side * storeys[other] as isize)
        };
        let meeting = || (1..heads.len()).filter(|&other| other == node || heads[other] == node);
        x(node)
            + PORT
                * (meeting().filter(|&other| order(other) < order(arc)).count() as f32
                    - (meeting().count() - 1) as f32 / 2.0)
    };
    for (node, column) in (1..).zip(&columns.list) {
        canvas.word(column, ground + 2.0);
        let (to, head) = (foot(node, node), heads[node]);
        let y = ground - 4.0 - STOREY * if head == 0 { top_storey } else { storeys[node] } as f32;
        if column.head == Some(0) {
            canvas.arc(column, &format!("M{to:.1} {y}V{}", ground - 6.0), Some((to, ground)), (to, y));
        } else if head != 0 {
            let (from, neighbour) = (foot(head, node), if head > node { node + 1 } else { node - 1 });
            let turn = CORNER.copysign(to - from);
            let path = format!(
                "M{from:.1} {ground}V{}q0 -{CORNER} {turn} -{CORNER}H{:.1}q{turn} 0 {turn} {CORNER}V{}",
                y + CORNER,
                to - turn,
                ground - 6.0
            );
            // A long or crossed arc keeps its label by its dependent, where no other line can pass.
            let crossed = (1..heads.len()).any(|other| crate::tree::shape::cross(&heads, node, other));
            let middle =
                if head.abs_diff(node) <= 4 && !crossed { (from + to) / 2.0 } else { (x(node) + x(neighbour)) / 2.0 };
            let reach = column.label_width() / 2.0 + 3.0;
            canvas.arc(
                column,
                &path,
                Some((to, ground)),
                (middle.max(from.min(to) + reach).min(from.max(to) - reach), y),
            );
        }
    }
    ground + columns.block_height() + MARGIN
}
