// The top-down layout: the root at the top, and each word centred over its dependents, which keep their order.
import { DROP } from "./arcs.js";
import { block, MARGIN, PILL_HEIGHT, pillWidth, placed } from "./measure.js";

/** @import { Card, Layout, Point, TreeNode } from "./types.js" */

const GAP = 12;
/** The room for the lines between a word and its dependents' labels. */
const BRANCH = 26;
const WIDEST_WORD = 260;

/**
 * @param {TreeNode[]} nodes
 * @returns {Layout}
 */
export function topDownLayout(nodes) {
  const blocks = nodes.map((node) => block(node, WIDEST_WORD));
  const height = Math.max(...blocks.map((text) => text.height));
  const below = (/** @type {number} */ head) => [...nodes.keys()].filter((index) => (nodes[index].head ?? -1) === head);
  /** @type {number[]} */
  const spans = [];
  /** @type {(indexes: number[]) => number} */
  const total = (indexes) => indexes.reduce((sum, index) => sum + span(index) + GAP, -GAP);
  /** @type {(index: number) => number} */
  const span = (index) => {
    spans[index] ??= Math.max(blocks[index].width, pillWidth(nodes[index]), total(below(index)));
    return spans[index];
  };

  /** @type {Card[]} */
  const cards = [];
  /**
   * @param {number} head
   * @param {number} middle
   * @param {number} top The bottom of the head's box.
   */
  const place = (head, middle, top) => {
    let left = middle - total(below(head)) / 2;
    for (const index of below(head)) {
      const node = nodes[index];
      const x = left + span(index) / 2;
      const y = top + BRANCH + PILL_HEIGHT + DROP;
      const { width, lines } = blocks[index];
      const pill = pillWidth(node);
      /** @type {Point[]} */
      const branch = [
        [middle, top],
        [middle, top + BRANCH / 2],
        [x, top + BRANCH / 2],
      ];
      cards[index] = {
        node,
        box: { x: x - width / 2, y, width, height },
        lines: placed(lines, x, y),
        pill: pill ? { x: x - pill / 2, y: top + BRANCH, width: pill, height: PILL_HEIGHT } : null,
        path: node.head === null ? [] : [...(head < 0 ? [/** @type {Point} */ ([x, y - DROP])] : branch), [x, y]],
      };
      place(index, x, y + height);
      left += span(index) + GAP;
    }
  };
  const width = total(below(-1)) + 2 * MARGIN;
  place(-1, width / 2, MARGIN - BRANCH);
  return { width, height: Math.max(...cards.map((card) => card.box.y)) + height + MARGIN, cards };
}
