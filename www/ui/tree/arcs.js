// The arc layout: words in reading order, arcs above them, and each label just over its word.
//
// A sentence too long for one row wraps. An arc between rows then runs down the margin, and arcs from
// one head share a line, which keeps the rows low.
import { block, MARGIN, PILL_HEIGHT, pillWidth, placed } from "./measure.js";

/** @import { Card, Layout, Point, TreeNode } from "./types.js" */
/** @typedef {ReturnType<typeof block> & { node: TreeNode, row: number, x: number, pillX: number }} Item */
/**
 * A level stretch of line in one row. `port` is where it leaves its head, if that is in the row.
 * @typedef {{ row: number, from: number, to: number, storey: number, head: number, side: number, port: number }} Run
 */

const GAP = 10;
/** The distance between the lines that leave one word. */
const PORT = 7;
/** The room for an arrowhead between a label and its word. */
export const DROP = 11;
/** The width of each margin, when the sentence wraps. */
const GUTTER = 30;
const ROW_GAP = 12;

/**
 * Arcs with the same key share a line. A doubted one has its own, so that its dashes show.
 * @param {TreeNode} node
 * @param {boolean} wraps
 */
function bundleOf(node, wraps) {
  return wraps && node.doubt === "sure" && !node.states.includes("marked") ? `from ${node.head}` : `to ${node.id}`;
}

/**
 * Each node's box, wide enough for its label and for the lines that leave it on either side of that.
 * @param {TreeNode[]} nodes
 * @param {number} room
 * @param {boolean} wraps
 * @returns {Item[]}
 */
function measure(nodes, room, wraps) {
  return nodes.map((node, index) => {
    const count = (/** @type {TreeNode[]} */ others) =>
      new Set(others.filter((other) => other.head === index).map((other) => bundleOf(other, wraps))).size;
    // Which margin a line will take is not known yet, so a wrapped word has room on both sides.
    const left = PORT * count(wraps ? nodes : nodes.slice(0, index));
    const right = PORT * count(wraps ? nodes : nodes.slice(index));
    const text = block(node, room);
    const width = Math.max(text.width, pillWidth(node) + left + right + (left + right ? 10 : 0));
    const spare = (width - pillWidth(node)) / 2;
    const shift = Math.max(0, left + 5 - spare) * Math.sign(left) - Math.max(0, right + 5 - spare) * Math.sign(right);
    return { ...text, width, node, row: 0, x: 0, pillX: width / 2 + shift };
  });
}

/**
 * Deals the items into rows and returns the width of the widest.
 * @param {Item[]} items
 * @param {number} room
 */
function deal(items, room) {
  let row = 0;
  let x = 0;
  for (const item of items) {
    if (x > 0 && x + item.width > room) {
      row++;
      x = 0;
    }
    item.row = row;
    item.x = x;
    x += item.width + GAP;
  }
  return Math.max(...items.map((item) => item.x + item.width));
}

/**
 * The same number of rows, as even as they can be.
 * @param {Item[]} items
 * @param {number} room
 */
function dealEvenly(items, room) {
  const rowsIn = (/** @type {number} */ width) => {
    deal(items, width);
    return items[items.length - 1].row;
  };
  const fewest = rowsIn(room);
  let width = room;
  while (width > room / 2 && rowsIn(width - 20) === fewest) width -= 20;
  return deal(items, width);
}

/**
 * Gives each stretch the lowest level above every shorter one that it overlaps.
 * @template {{ from: number, to: number, storey: number }} S
 * @param {S[]} stretches
 */
function stack(stretches) {
  const sorted = stretches.toSorted((a, b) => a.to - a.from - (b.to - b.from));
  for (const [index, stretch] of sorted.entries()) {
    const under = sorted.slice(0, index).filter((other) => other.from < stretch.to && stretch.from < other.to);
    stretch.storey = 1 + Math.max(0, ...under.map((other) => other.storey));
  }
  return Math.max(0, ...sorted.map((stretch) => stretch.storey));
}

/**
 * The lines down the margins, by bundle. Each takes the margin that its words are nearer to.
 * @param {Item[]} items
 * @param {number} width
 */
function lanes(items, width) {
  /** @type {Map<string, Item[]>} */
  const ends = new Map();
  for (const item of items) {
    const head = items[item.node.head ?? -1];
    const key = bundleOf(item.node, true);
    if (head && head.row !== item.row) ends.set(key, [...(ends.get(key) ?? [head]), item]);
  }
  const all = [...ends].map(([key, members]) => {
    const rows = members.map((item) => item.row);
    const middle = members.reduce((sum, item) => sum + item.x + item.pillX, 0) / members.length;
    return {
      key,
      side: middle < width / 2 ? -1 : 1,
      from: Math.min(...rows),
      to: Math.max(...rows) + 0.5,
      storey: 0,
      x: 0,
    };
  });
  for (const side of [-1, 1]) {
    const own = all.filter((lane) => lane.side === side);
    const step = Math.min(9, GUTTER / stack(own));
    for (const lane of own) lane.x = (side < 0 ? 0 : width) + side * step * lane.storey;
  }
  return new Map(all.map((lane) => [lane.key, lane]));
}

/**
 * For each item with a head, the run that leaves the head and, if the arc changes row, its lane and last run.
 * @param {Item[]} items
 * @param {number} width
 * @param {boolean} wraps
 */
function route(items, width, wraps) {
  const margins = lanes(items, width);
  /** @type {Map<string, Run>} */
  const runs = new Map();
  /** @type {(key: string, row: number, ends: number[], head: number, side: number) => Run} */
  const extend = (key, row, ends, head, side) => {
    const run = runs.get(key) ?? { row, from: Infinity, to: -Infinity, storey: 0, head, side, port: 0 };
    runs.set(key, Object.assign(run, { from: Math.min(run.from, ...ends), to: Math.max(run.to, ...ends) }));
    return run;
  };
  const routes = items.map((item) => {
    const index = item.node.head ?? -1;
    const head = items[index];
    if (!head) return null;
    const key = bundleOf(item.node, wraps);
    const lane = head.row === item.row ? undefined : margins.get(key);
    const start = head.x + head.pillX;
    const end = item.x + item.pillX;
    const side = lane?.side ?? Math.sign(end - start);
    const first = extend(`${key} ${side}`, head.row, [start, lane?.x ?? end], index, side);
    return { first, lane, last: lane ? extend(`${key} row ${item.row}`, item.row, [lane.x, end], -1, 0) : first };
  });
  return { routes, runs: [...runs.values()] };
}

/**
 * Low runs leave their word outermost, so that they never cross there.
 * @param {Run[]} runs
 * @param {Item[]} items
 */
function assignPorts(runs, items) {
  for (const run of runs.filter(({ head }) => head >= 0)) {
    const item = items[run.head];
    const higher = runs.filter(
      ({ head, side, storey }) => head === run.head && side === run.side && storey > run.storey,
    );
    run.port = item.x + item.pillX + run.side * (pillWidth(item.node) / 2 + PORT * (higher.length + 1) - 2);
  }
}

/**
 * @param {TreeNode[]} nodes
 * @param {number} room The width to wrap at.
 * @returns {Layout}
 */
export function arcLayout(nodes, room) {
  let items = measure(nodes, room - 2 * MARGIN, false);
  let width = deal(items, Infinity);
  const wraps = width > room - 2 * MARGIN;
  const left = MARGIN + (wraps ? GUTTER : 0);
  if (wraps) {
    items = measure(nodes, room - 2 * left, true);
    width = dealEvenly(items, room - 2 * left);
  }
  const { routes, runs } = route(items, width, wraps);
  const storeyHeight = wraps ? 10 : 17;

  /** Where each row's words begin. @type {number[]} */
  const grounds = [];
  /** @type {number[]} */
  const heights = [];
  let y = MARGIN;
  for (let row = 0; row <= items[items.length - 1].row; row++) {
    const storeys = stack(runs.filter((run) => run.row === row));
    grounds[row] = y + storeys * storeyHeight + PILL_HEIGHT + DROP;
    heights[row] = Math.max(...items.filter((item) => item.row === row).map((item) => item.height));
    y = grounds[row] + heights[row] + ROW_GAP;
  }
  assignPorts(runs, items);
  const level = (/** @type {Run} */ run) => grounds[run.row] - DROP - PILL_HEIGHT - run.storey * storeyHeight;

  /** @type {Card[]} */
  const cards = items.map((item, index) => {
    const ground = grounds[item.row];
    const x = item.x + item.pillX;
    /** @type {Point[]} */
    const path = [];
    const way = routes[index];
    if (way) {
      const { first, lane, last } = way;
      path.push([first.port, grounds[first.row]], [first.port, level(first)]);
      if (lane) path.push([lane.x, level(first)], [lane.x, level(last)]);
      path.push([x, level(last)], [x, ground]);
    } else if (item.node.head !== null) {
      path.push([x, ground - DROP - PILL_HEIGHT / 2], [x, ground]);
    }
    const pill = pillWidth(item.node);
    return {
      node: item.node,
      box: { x: left + item.x, y: ground, width: item.width, height: heights[item.row] },
      lines: placed(item.lines, left + item.x + item.width / 2, ground),
      pill: pill ? { x: left + x - pill / 2, y: ground - DROP - PILL_HEIGHT, width: pill, height: PILL_HEIGHT } : null,
      path: path.map(([cornerX, cornerY]) => [left + cornerX, cornerY]),
    };
  });
  return { width: width + 2 * left, height: y - ROW_GAP + MARGIN, cards };
}
