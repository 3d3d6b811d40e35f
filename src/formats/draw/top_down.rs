//! The tree view: the root at the top, and each word in its own column under its head.

use super::columns::{Columns, MARGIN};
use super::paint::Canvas;
use crate::tree::shape;

/// The room between a word's notes and the labels of its dependents.
const DROP: f32 = 30.0;
const LABEL: f32 = 22.0;

/// Draws the sentence and returns its height.
pub fn draw(columns: &Columns, canvas: &mut Canvas) -> f32 {
    let heads = columns.heads();
    let block = columns.block_height();
    let depth = |node: usize| shape::ancestors(&heads, node).count() - 1;
    let top = |node: usize| MARGIN + LABEL + (block + DROP + LABEL) * depth(node) as f32;
    for (node, column) in (1..).zip(&columns.list) {
        let x = column.x;
        let y = top(node);
        canvas.word(column, y);
        let path = match column.head {
            None => continue,
            Some(0) => format!("M{x:.1} {}v1", y - LABEL),
            Some(head) => {
                let from_x = columns.list[head - 1].x;
                let from_y = top(head) + block - 4.0;
                let bend = from_y + DROP * 0.6;
                format!(
                    "M{from_x:.1} {from_y}C{from_x:.1} {bend} {x:.1} {} {x:.1} {}",
                    bend - DROP * 0.3,
                    y - LABEL + 2.0
                )
            }
        };
        canvas.arc(column, &path, None, (x, y - LABEL / 2.0));
    }
    (1..heads.len()).map(top).fold(0.0, f32::max) + block + MARGIN
}
