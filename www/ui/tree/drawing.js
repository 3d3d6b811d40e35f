// A laid-out tree as SVG. Colours are attributes, so that the same drawing can leave the page as a file.
import { html } from "../../vendor/preact.js";
import { FONTS, pillText, SMALL_SIZE } from "./measure.js";

/** @import { Card, Layout, Point } from "./types.js" */
/** @typedef {"sure" | "unsure" | "doubtful" | "pinned" | "marked" | "crossing"} ArcColour */
/** @typedef {Record<"paper" | "card" | "edge" | "ink" | "muted" | ArcColour, string>} Palette */
/**
 * @typedef {object} Style
 * @property {string} name What a screen reader calls the drawing.
 * @property {Palette} [palette]
 * @property {number} [selected] Present if words can be chosen; 0 while none is.
 * @property {number[]} [unrevealed] Words whose arcs are not shown yet.
 * @property {import("../../app/types.js").Child} [overlay]
 */

/** @type {Palette} */
const THEMED = {
  paper: "var(--paper)",
  card: "var(--soft)",
  edge: "var(--rule)",
  ink: "var(--ink)",
  muted: "var(--muted)",
  sure: "var(--accent)",
  unsure: "var(--warm)",
  doubtful: "var(--bad)",
  pinned: "var(--good)",
  marked: "var(--glow)",
  crossing: "var(--violet)",
};
const DASHES = { sure: undefined, unsure: "8 4", doubtful: "3 3.5" };
const CORNER = 9;
const ARROW = 8;

/**
 * The point `distance` from `from` on the way to `to`.
 * @param {Point} from
 * @param {Point} to
 * @param {number} distance
 * @returns {Point}
 */
function towards([x, y], [toX, toY], distance) {
  const length = Math.hypot(toX - x, toY - y) || 1;
  return [x + ((toX - x) * distance) / length, y + ((toY - y) * distance) / length];
}

/** @param {Point} point */
function spelt([x, y]) {
  return `${x.toFixed(1)} ${y.toFixed(1)}`;
}

/**
 * The line through the corners, rounded, and the arrowhead at its end.
 * @param {Point[]} path
 */
function arrow(path) {
  const tip = path[path.length - 1];
  const base = towards(tip, path[path.length - 2], ARROW);
  const corners = [...path.slice(0, -1), base];
  let line = `M${spelt(corners[0])}`;
  for (let index = 1; index < corners.length - 1; index++) {
    const [before, corner, after] = corners.slice(index - 1);
    const reach = (/** @type {Point} */ [x, y]) => Math.hypot(x - corner[0], y - corner[1]);
    const radius = Math.min(CORNER, reach(before) / 2, reach(after) / 2);
    line += `L${spelt(towards(corner, before, radius))}Q${spelt(corner)} ${spelt(towards(corner, after, radius))}`;
  }
  const across = [(tip[1] - base[1]) / 2, (base[0] - tip[0]) / 2];
  const wing = (/** @type {number} */ side) => spelt([base[0] + side * across[0], base[1] + side * across[1]]);
  return { line: `${line}L${spelt(base)}`, head: `M${spelt(tip)}L${wing(1)}L${wing(-1)}Z` };
}

/**
 * @param {Card} card
 * @param {Palette} palette
 * @param {number | undefined} selected
 */
function arcGroup({ node }, palette, selected) {
  const classes = ["arc", node.doubt, ...node.states, node.id === selected ? "selected" : ""];
  const colour = palette[node.states.includes("pinned") ? "pinned" : node.doubt];
  return { group: { key: node.id, class: classes.join(" ").trim(), "data-id": node.id }, colour };
}

/**
 * @param {Card} card
 * @param {Palette} palette
 * @param {number | undefined} selected
 */
function line(card, palette, selected) {
  const { node, path } = card;
  if (!path.length) return null;
  const { group, colour } = arcGroup(card, palette, selected);
  const drawn = arrow(path);
  const band = /** @type {const} */ (["marked", "crossing"]).find((name) => node.states.includes(name));
  return html`
    <g ...${group} fill="none">
      ${band && html`<path class="glow" d=${drawn.line} stroke=${palette[band]} stroke-width="8" />`}
      <path class="line" d=${drawn.line} stroke=${colour} stroke-width="1.7" stroke-dasharray=${DASHES[node.doubt]} />
      <path d=${drawn.head} fill=${colour} />
      ${selected !== undefined && html`<path d=${drawn.line} stroke="transparent" stroke-width="10" />`}
    </g>`;
}

/**
 * @param {Card} card
 * @param {Palette} palette
 * @param {number | undefined} selected
 */
function label(card, palette, selected) {
  const { node, pill } = card;
  if (!pill) return null;
  const { group, colour } = arcGroup(card, palette, selected);
  const isMarked = node.states.includes("marked");
  return html`
    <g ...${group} data-part="label">
      <rect class="pill" ...${pill} rx=${pill.height / 2} fill=${isMarked ? palette.marked : palette.paper}
        stroke=${colour} stroke-width=${isMarked ? 2.2 : 1.1} stroke-dasharray=${DASHES[node.doubt]} />
      <text class="label" x=${pill.x + pill.width / 2} y=${pill.y + 17} font-size=${SMALL_SIZE}
        fill=${isMarked ? palette.ink : colour}>${pillText(node)}</text>
    </g>`;
}

/**
 * The corner of a selected group that opens it into words, or closes it.
 * @param {Card} card
 */
function opener({ node, box }) {
  const sign = node.group === "closed" ? "M-5 0h10M0-5v10" : "M-5 0h10";
  const corner = `translate(${box.x + box.width - 3} ${box.y + box.height - 3})`;
  return html`
    <g class="opener" data-id=${node.id} data-part="opener" transform=${corner}>
      <circle r="16" fill="transparent" /><circle class="disc" r="9" /><path d=${sign} />
    </g>`;
}

/**
 * @param {Card} card
 * @param {Palette} palette
 * @param {Record<string, unknown>} attributes
 */
function word({ node, box, lines }, palette, attributes) {
  // What lies outside the box is no part of the button.
  const isOutside = (/** @type {Card["lines"][number]} */ { x }) => x < box.x || x > box.x + box.width;
  const isGhost = node.states.includes("ghost");
  const text = (/** @type {Card["lines"][number]} */ { kind, text, size, x, y }) =>
    html`<text class=${kind} x=${x} y=${y} font-size=${size} font-style=${kind === "gloss" ? "italic" : undefined}
      fill=${kind === "form" && !isGhost ? palette.ink : palette.muted}>${text}</text>`;
  return html`
    <g key=${node.id} data-id=${node.id} class="word" ...${attributes}>
      <rect ...${box} rx="8" fill=${palette.card} stroke=${palette.edge} stroke-dasharray=${isGhost ? "3 3" : undefined} />
      ${lines.filter((line) => !isOutside(line)).map(text)}
    </g>
    ${lines.filter(isOutside).map(text)}`;
}

/**
 * A word as a button. One word at a time is in the tab order; the arrow keys reach the rest.
 * @param {Card[]} cards
 * @param {Card} card
 * @param {number} selected
 */
function asButton(cards, { node }, selected) {
  const stop = cards.find((card) => card.node.id === selected) ?? cards[0];
  const head = cards[node.head ?? -1]?.node.text;
  return {
    class: ["word", node.id === selected && "selected", node.states.includes("lit") && "lit"].filter(Boolean).join(" "),
    role: "button",
    tabindex: node === stop.node ? 0 : -1,
    "aria-pressed": node.id === selected,
    "aria-label": `${node.text}: ${pillText(node)}${head ? `, ${head}` : ""}`,
  };
}

/**
 * @param {Layout} layout
 * @param {number} scale
 * @param {Style} style
 */
export function drawing({ width, height, cards }, scale, { name, palette = THEMED, selected, unrevealed, overlay }) {
  const revealed = cards.filter(({ node }) => !unrevealed?.includes(node.id));
  // Where arcs share a line, dashes would otherwise be drawn over a sure arc; and the selected one lies on top.
  const rank = (/** @type {Card} */ { node }) => (node.id === selected ? 2 : Number(node.doubt === "sure"));
  const group = cards.find(({ node }) => node.id === selected && node.group);
  return html`
    <svg class="tree" role=${selected === undefined ? "img" : "group"} aria-label=${name}
      width=${Math.floor(width * scale * 100) / 100} height=${Math.ceil(height * scale)} viewBox=${`0 0 ${width} ${height}`}
      font-family=${FONTS} text-anchor="middle" text-rendering="geometricPrecision" direction="ltr">
      <rect width=${width} height=${height} fill=${palette.paper} />
      <g>${revealed.toSorted((a, b) => rank(a) - rank(b)).map((card) => line(card, palette, selected))}</g>
      <g>${revealed.map((card) => label(card, palette, selected))}</g>
      <g>${cards.map((card) => word(card, palette, selected === undefined ? {} : asButton(cards, card, selected)))}</g>
      ${group && opener(group)}
      ${overlay}
    </svg>`;
}
