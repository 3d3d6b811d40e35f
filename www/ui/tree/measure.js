// The sizes of text in a tree, at scale 1. No text there is smaller than 14 pixels.

/** @import { Line, TreeNode } from "./types.js" */

export const FONTS = '"Noto Sans Devanagari", "Noto Sans Telugu", "Noto Sans Tamil", "Noto Naskh Arabic", sans-serif';
export const WORD_SIZE = 20;
export const SMALL_SIZE = 14;
export const PILL_HEIGHT = 24;
export const MARGIN = 8;
const WORD_LEADING = 30;
const NOTE_LEADING = 19;
const PADDING = 8;
const MOST_REMEMBERED = 5000;

const context = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
/** @type {Map<string, number>} */
const widths = new Map();
let age = 0;

/** Widths measured before a font came are those of another font. */
export function forgetWidths() {
  widths.clear();
  age++;
}

/** It changes whenever layouts made so far are out of date. */
export function widthsAge() {
  return age;
}

/**
 * @param {string} text
 * @param {number} size
 */
export function textWidth(text, size) {
  const key = `${size} ${text}`;
  let width = widths.get(key);
  if (width === undefined) {
    if (widths.size > MOST_REMEMBERED) widths.clear();
    context.font = `${size}px ${FONTS}`;
    width = context.measureText(text).width;
    widths.set(key, width);
  }
  return width;
}

/**
 * Breaks between words, and inside one only if it is too long by itself.
 * @param {string} text
 * @param {number} size
 * @param {number} room
 */
function wrap(text, size, room) {
  if (textWidth(text, size) <= room) return [text];
  const letters = (/** @type {string} */ word) => word.match(/\P{M}\p{M}*/gu) ?? [word];
  const pieces = text
    .split(/(?<= )/)
    .flatMap((word) => (textWidth(word.trim(), size) <= room ? [word] : letters(word)));
  const lines = [""];
  for (const piece of pieces) {
    const last = lines[lines.length - 1];
    if (last && textWidth((last + piece).trim(), size) > room) lines.push(piece);
    else lines[lines.length - 1] = last + piece;
  }
  return lines.map((line) => line.trim());
}

/** @param {TreeNode} node */
export function pillText({ label, mark }) {
  return [label, mark].filter(Boolean).join(" ");
}

/**
 * 0 if the node has no label to show.
 * @param {TreeNode} node
 */
export function pillWidth(node) {
  return node.head === null || !node.label ? 0 : textWidth(pillText(node), SMALL_SIZE) + 2 * PADDING;
}

/**
 * A node's text and notes in a box at most `room` wide. The lines are placed from the middle of its top edge.
 * @param {Pick<TreeNode, "text" | "notes">} node
 * @param {number} room
 */
export function block({ text, notes }, room) {
  /** @type {Line[]} */
  const lines = [];
  let height = 2;
  for (const part of [{ kind: "form", text }, ...notes]) {
    const size = part.kind === "form" ? WORD_SIZE : SMALL_SIZE;
    const leading = part.kind === "form" ? WORD_LEADING : NOTE_LEADING;
    for (const line of wrap(part.text, size, room - 2 * PADDING)) {
      lines.push({ kind: part.kind, text: line, size, x: 0, y: height + 0.74 * leading });
      height += leading;
    }
  }
  const width = Math.max(18, ...lines.map((line) => textWidth(line.text, line.size))) + 2 * PADDING;
  return { lines, width, height: height + (notes.length ? 4 : 2) };
}

/**
 * @param {Line[]} lines
 * @param {number} x
 * @param {number} y
 */
export function placed(lines, x, y) {
  return lines.map((line) => ({ ...line, x: x + line.x, y: y + line.y }));
}
