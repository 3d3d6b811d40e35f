//! The tree view: the root at the top, and each word in its own column under its head.

use super::columns::{Columns, MARGIN};
use super::paint::Canvas;
use crate::tree::shape;

/// The room between a word's notes and the labels of its dependents.
const DROP: f32 = 30.0;
const LABEL: f32 = 22.0;

/// Draws the sentence and returns its height.
pub fn draw(columns: &Columns, canvas: &mut Canvas) -> f32 {
    let (heads, block) = (columns.heads(), columns.block_height());
    let top =
        |node: usize| MARGIN + LABEL + (block + DROP + LABEL) * (shape::ancestors(&heads, node).count() - 1) as f32;
    for (node, column) in (1..).zip(&columns.list) {
        let (x, y) = (column.x, top(node));
        canvas.word(column, y);
        let from = heads[node].checked_sub(1).map(|head| (columns.list[head].x, top(head + 1) + block - 4.0));
        let path = from.map_or(format!("M{x:.1} {}v1", y - LABEL), |(from_x, from_y)| {
            let bend = from_y + DROP * 0.6;
            format!("M{from_x:.1} {from_y}C{from_x:.1} {bend} {x:.1} {} {x:.1} {}", bend - DROP * 0.3, y - LABEL + 2.0)
        });
        if column.head.is_some() {
            canvas.arc(column, &path, None, (x, y - LABEL / 2.0));
        }
    }
    (1..heads.len()).map(top).fold(0.0, f32::max) + block + MARGIN
}
