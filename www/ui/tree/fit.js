// Choosing the layout and the scale with which a tree fills its space, never needing to scroll sideways.
import { arcLayout } from "./arcs.js";
import { outlineLayout } from "./outline.js";
import { topDownLayout } from "./top-down.js";

/** @import { Box, Layout, TreeNode } from "./types.js" */
/**
 * @typedef {object} Space
 * @property {number} width
 * @property {number} height `Infinity` where the tree may be as tall as it likes.
 * @property {number} least The smallest scale.
 * @property {number} most The largest scale.
 */

/** Below this width, at scale 1, wrapped arcs are harder to follow than an outline. */
export const NARROW = 560;
/** A second row is worth having only if it makes the tree this much larger. */
const WORTH_WRAPPING = 1.5;

/**
 * The largest scale at which a layout that reflows fits the height, or else the smallest.
 * @param {(room: number) => Layout} layOut
 * @param {Space} space
 */
function largest(layOut, { width, height, least, most }) {
  for (let scale = most; scale > least; scale -= 0.1) {
    const layout = layOut(width / scale);
    if (layout.height * scale <= height && layout.width * scale <= width) return { layout, scale };
  }
  return { layout: layOut(width / least), scale: least };
}

/**
 * `undefined` if the layout is too wide.
 * @param {Layout} layout
 * @param {Space} space
 */
function scaled(layout, { width, height, least, most }) {
  if (layout.width * least > width) return undefined;
  return { layout, scale: Math.max(least, Math.min(most, width / layout.width, height / layout.height)) };
}

/**
 * @param {TreeNode[]} nodes
 * @param {string} kind `auto`, `arcs`, `tree` or `outline`.
 * @param {Space} space
 */
export function fit(nodes, kind, space) {
  const isNarrow = space.width / space.least < NARROW;
  const outline = () => {
    const most = isNarrow ? space.least : Math.min(space.most, space.width / NARROW);
    return largest((room) => outlineLayout(nodes, room), { ...space, most });
  };
  if (kind === "outline") return outline();
  if (kind === "tree") return scaled(topDownLayout(nodes), space) ?? outline();

  const oneRow = scaled(arcLayout(nodes, Infinity), space);
  if (isNarrow && (oneRow || kind === "auto")) return oneRow ?? outline();
  const most = Math.max(space.least, Math.min(space.most, space.width / NARROW));
  if (oneRow && most < WORTH_WRAPPING * oneRow.scale) return oneRow;
  const rows = largest((room) => arcLayout(nodes, room), {
    ...space,
    most: space.height < Infinity ? most : space.least,
  });
  return oneRow && rows.scale < WORTH_WRAPPING * oneRow.scale ? oneRow : rows;
}

/**
 * The layout from right to left.
 * @param {Layout} layout
 * @returns {Layout}
 */
export function mirrored({ width, height, cards }) {
  const flip = (/** @type {Box} */ box) => ({ ...box, x: width - box.x - box.width });
  return {
    width,
    height,
    cards: cards.map(({ node, box, lines, pill, path }) => ({
      node,
      box: flip(box),
      lines: lines.map((line) => ({ ...line, x: width - line.x })),
      pill: pill && flip(pill),
      path: path.map(([x, y]) => [width - x, y]),
    })),
  };
}
