// The outline layout, for narrow screens: one word a row in reading order, each set in further than its head.
import { block, MARGIN, PILL_HEIGHT, pillWidth, placed, SMALL_SIZE, textWidth } from "./measure.js";

/** @import { Card, Layout, Point, TreeNode } from "./types.js" */
/** @typedef {Card & { end: number }} Row `end` is where its level part ends on the right. */

const ROW_GAP = 9;
const GAP = 6;
const WIDEST_STEP = 28;
const NARROWEST_STEP = 13;
/** The width that the deepest word and its label should still have. */
const LEAST_ROOM = 200;
/** The distance between the lines in the right margin. */
const LANE = 8;

/**
 * Heads under which no arc passes over a word that is not its head's descendant, so that none is drawn through one.
 * @param {TreeNode[]} nodes
 */
function liftedHeads(nodes) {
  const heads = nodes.map((node) => node.head ?? -1);
  /** @type {(index: number, head: number) => boolean} */
  const isUnder = (index, head) => index === head || (index >= 0 && isUnder(heads[index], head));
  /** @param {number} head @param {number} index */
  const crosses = (head, index) =>
    head >= 0 && heads.some((_, other) => (other - index) * (other - head) < 0 && !isUnder(other, head));
  for (let index = heads.findIndex(crosses); index >= 0; index = heads.findIndex(crosses)) {
    heads[index] = heads[heads[index]];
  }
  return heads;
}

/**
 * A word's row. Its label stands beside it, or under it where the two do not fit. Its tag follows the label if
 * there is room, which keeps the row low.
 * @param {TreeNode} node
 * @param {Point} corner
 * @param {number} room
 * @returns {Row}
 */
function row(node, [x, y], room) {
  const pill = pillWidth(node);
  const tag = node.notes.find((note) => note.kind === "tag");
  const untagged = block({ text: node.text, notes: node.notes.filter((note) => note !== tag) }, room);
  const tagWidth = tag ? GAP + textWidth(tag.text, SMALL_SIZE) : 0;
  const isTagBeside = untagged.width + GAP + pill + tagWidth <= room;
  const { width, height, lines } = isTagBeside ? untagged : block(node, room);
  const isPillBeside = width + GAP + pill <= room;
  const pillX = isPillBeside ? x + width + GAP : x + Math.min(0, room - pill);
  const pillY = isPillBeside ? y + (height - PILL_HEIGHT) / 2 : y + height + 2;
  const end = isPillBeside ? pillX + pill + (isTagBeside ? tagWidth : 0) : x + width;
  const tagLine = {
    kind: "tag",
    text: tag?.text ?? "",
    size: SMALL_SIZE,
    x: end - (tagWidth - GAP) / 2,
    y: pillY + 17,
  };
  return {
    node,
    box: { x, y, width, height },
    lines: [...placed(lines, x + width / 2, y), ...(tag && isTagBeside ? [tagLine] : [])],
    pill: pill ? { x: pillX, y: pillY, width: pill, height: PILL_HEIGHT } : null,
    path: [],
    end,
  };
}

/**
 * @param {TreeNode[]} nodes
 * @param {number} room
 * @returns {Layout}
 */
export function outlineLayout(nodes, room) {
  const heads = liftedHeads(nodes);
  /** @type {(index: number) => number} */
  const depth = (index) => (heads[index] < 0 ? 0 : 1 + depth(heads[index]));
  const deepest = Math.max(1, ...nodes.map((_, index) => depth(index)));
  const crossing = [...nodes.keys()].filter((index) => heads[index] !== (nodes[index].head ?? -1));
  const lanes = Math.min(crossing.length, 4);
  const usable = room - 2 * MARGIN - (lanes && LANE * (lanes + 1.5));
  const roomy = Math.min(WIDEST_STEP, Math.max(NARROWEST_STEP, (usable - LEAST_ROOM) / deepest));
  const step = Math.min(roomy, (0.65 * usable) / deepest);

  let y = MARGIN;
  const cards = nodes.map((node, index) => {
    const indent = step * depth(index);
    const card = row(node, [MARGIN + indent, y], usable - indent);
    y = Math.max(card.box.y + card.box.height, card.pill ? card.pill.y + PILL_HEIGHT : 0) + ROW_GAP;
    return card;
  });
  const right = Math.max(...cards.map((card) => Math.max(card.end, card.pill ? card.pill.x + card.pill.width : 0)));

  const middle = (/** @type {Card} */ { box }) => box.y + box.height / 2;
  for (const [index, card] of cards.entries()) {
    const head = cards[card.node.head ?? -1];
    if (!head) continue;
    if (crossing.includes(index)) {
      const x = right + LANE * (2 + (crossing.indexOf(index) % lanes));
      card.path = [
        [head.end + 2, middle(head)],
        [x, middle(head)],
        [x, middle(card)],
        [card.end + 2, middle(card)],
      ];
    } else {
      const x = head.box.x + step / 3;
      card.path = [
        [x, middle(head)],
        [x, middle(card)],
        [card.box.x, middle(card)],
      ];
    }
  }
  return { width: right + (lanes && LANE * (lanes + 1.5)) + MARGIN, height: y - ROW_GAP + MARGIN, cards };
}
