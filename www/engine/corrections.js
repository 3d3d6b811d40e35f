// What a person can fix in a sentence: arcs, tags, word groups, referents, tokens and where it ends.
import { leadsTo, UNCORRECTED } from "../app/lesson.js";

import { commit, editText, state } from "../app/state.js";
import { announceLoss, forgetLoss, losses } from "./carry.js";
import { ask } from "./engine.js";
import { entries, focusOn, options, select, sentenceNumber } from "./sentences.js";

/** @import { Arc, Correction, Layer, Referent, Shown, WordFix } from "../app/types.js" */

/** After a stop, this tells the parser that the sentence goes on. */
const WORD_JOINER = "\u2060";

/** @param {Pick<Shown, "sentence">} shown */
export function formsOf({ sentence }) {
  return sentence.tokens.map((token) => token.form);
}

/**
 * @param {Pick<Shown, "sentence">} shown
 * @returns {Arc[]}
 */
export function arcsOf({ sentence }) {
  return sentence.tokens.map(({ id, head, label }) => ({ id, head: head ?? 0, label }));
}

/**
 * The arcs that a person has fixed in the scheme on screen.
 * @param {Shown} shown
 */
export function pinsOf({ spec, layer }) {
  return layer ? spec.correction[layer] : [];
}

/**
 * A tree is checked once a person has pinned every arc.
 * @param {Correction} correction
 * @param {Layer | null} layer
 */
export function isChecked(correction, layer) {
  return layer !== null && correction.forms.length > 0 && correction[layer].length === correction.forms.length;
}

/** @param {Shown} shown */
export function isCorrected({ spec: { correction } }) {
  const { pins, udPins, words, forms, source } = correction;
  return pins.length + udPins.length + words.length > 0 || (forms.length > 0 && !source);
}

/**
 * @param {Shown} shown
 * @param {Partial<Correction>} changes
 * @param {string[]} lost The words whose earlier corrections had to give way.
 */
function correct(shown, changes, lost = []) {
  const before = state.work;
  const { origin: _, ...now } = Object.hasOwn(before.corrections, shown.key)
    ? before.corrections[shown.key]
    : { ...UNCORRECTED, origin: undefined };
  const correction = { ...now, forms: formsOf(shown), ...changes };
  const corrections = { ...before.corrections, [shown.key]: correction };
  if (!correction.forms.length) delete corrections[shown.key];
  commit({ corrections });
  focusOn({ choosing: "", guessed: 0, otherReading: null });
  forgetLoss();
  announceLoss(lost, { text: before.text, corrections: before.corrections });
}

/**
 * The pins with `arc` among them, and those that had to go: an earlier root, or one that would close a cycle.
 * @param {Arc[]} pins
 * @param {Arc} arc
 */
export function withPin(pins, arc) {
  const others = pins.filter((pin) => pin.id !== arc.id);
  /** @param {Arc} pin */
  const clashes = (pin) => (arc.head === 0 ? pin.head === 0 : pin.head === arc.id && leadsTo(others, arc.head, pin.id));
  return { pins: [...others.filter((pin) => !clashes(pin)), arc], released: others.filter(clashes) };
}

/**
 * @param {Shown} shown
 * @param {Arc} arc
 * @param {Layer} layer
 * @param {Partial<Correction>} more
 */
export function pinIn(shown, arc, layer, more = {}) {
  const { pins, released } = withPin(shown.spec.correction[layer], arc);
  const lost = released.map((pin) => formsOf(shown)[pin.id - 1]);
  correct(shown, { [layer]: pins, ...more }, lost);
}

/**
 * @param {Shown} shown
 * @param {Arc} arc
 */
export function pin(shown, arc) {
  if (shown.layer) pinIn(shown, arc, shown.layer);
}

/**
 * The arc with the label that the parser would give it.
 * @param {Shown} shown
 * @param {number} id
 * @param {number} head
 * @param {boolean} inside
 */
async function labelled({ spec }, id, head, inside) {
  const arc = { id, head, label: "" };
  const correction = { ...spec.correction, pins: withPin(spec.correction.pins, arc).pins };
  return {
    id,
    head,
    label: await ask("labelUnder", { spec: { ...spec, correction }, options: options(), arc, inside }),
  };
}

/**
 * @param {Shown} shown
 * @param {number} id
 * @param {number} head
 */
export async function attach(shown, id, head) {
  const token = shown.sentence.tokens[id - 1];
  if (head === id) return select(id);
  if (head === token.head) return pin(shown, { id, head, label: token.label });
  pin(shown, await labelled(shown, id, head, false));
  if (head !== 0) focusOn({ guessed: id });
}

/**
 * @param {Shown} shown
 * @param {Arc[]} pins
 */
export function setPins(shown, pins) {
  if (shown.layer) correct(shown, { [shown.layer]: pins });
}

/** @param {Shown} shown */
export function clearCorrections(shown) {
  const { source } = shown.spec.correction;
  correct(shown, { ...UNCORRECTED, forms: source ? formsOf(shown) : [] });
}

/**
 * @param {Shown} shown
 * @param {WordFix} fix
 */
function withFix({ spec }, fix) {
  const { words } = spec.correction;
  return [...words.filter(({ id }) => id !== fix.id), { ...words.find(({ id }) => id === fix.id), ...fix }];
}

/**
 * @param {Shown} shown
 * @param {number} id
 * @param {string} tag
 */
export function retag(shown, id, tag) {
  correct(shown, { words: withFix(shown, shown.scheme === "ud" ? { id, upos: tag } : { id, xpos: tag }) });
}

/**
 * @param {Shown} shown
 * @param {number} id
 */
export function leaveGroup(shown, id) {
  correct(shown, { words: withFix(shown, { id, inside: false }) });
}

/**
 * Says what a pronoun stands for, or with `undefined` leaves that to the parser again.
 * @param {Shown} shown
 * @param {number} id
 * @param {Referent | undefined} referent
 */
export function setReferent(shown, id, referent) {
  const saysSomething = (/** @type {WordFix} */ fix) =>
    (fix.xpos ?? fix.upos ?? fix.inside ?? fix.referent) !== undefined;
  correct(shown, { words: withFix(shown, { id, referent }).filter(saysSomething) });
}

/**
 * Makes one group of two. Where one already depends on the other, it is the one that goes inside.
 * @param {Shown} shown
 * @param {number} own The head of one group.
 * @param {number} other The head of its neighbour.
 */
export async function joinGroups(shown, own, other) {
  const [id, head] = leadsTo(arcsOf(shown), other, own) ? [other, own] : [own, other];
  const words = withFix(shown, { id, inside: true });
  if (shown.layer) pinIn(shown, await labelled(shown, id, head, true), shown.layer, { words });
  focusOn({ word: head, guessed: id, opened: [] });
}

/**
 * @param {Shown} shown
 * @param {number} id The first of the tokens to replace.
 * @param {number} count
 * @param {string[]} replacements
 */
async function retokenise(shown, id, count, replacements) {
  const { spec } = shown;
  const forms = formsOf(shown);
  forms.splice(id - 1, count, ...replacements);
  const blank = { ...UNCORRECTED, forms, source: undefined };
  const { heirs, lost } = await ask("carry", { gone: [spec], fresh: [{ text: spec.text, correction: blank }] });
  correct(shown, { ...blank, ...heirs[0]?.correction }, losses(lost[0], spec.correction));
  focusOn({ word: id, opened: [], folded: [] });
}

/**
 * @param {Shown} shown
 * @param {number} id
 * @param {string[]} parts
 */
export function splitWord(shown, id, parts) {
  return retokenise(shown, id, 1, parts);
}

/**
 * @param {Shown} shown
 * @param {number} id
 */
export function joinWords(shown, id) {
  const { text, tokens } = shown.sentence;
  return retokenise(shown, id, 2, [text.slice(tokens[id - 1].start, tokens[id].end)]);
}

/**
 * Starts a new line, and so a new sentence, at a word.
 * @param {Shown} shown
 * @param {number} id
 */
export function splitSentence(shown, id) {
  const { text } = state.work;
  let end = entries()[sentenceNumber()].start;
  for (const part of formsOf(shown)
    .slice(0, id - 1)
    .join(" ")
    .split(" ")) {
    const start = text.indexOf(part, end);
    if (start >= 0) end = start + part.length;
  }
  editText(`${text.slice(0, end)}\n${text.slice(end).replace(/^[\s\u2060]+/, "")}`);
}

/** Joins the sentence on screen to the next. */
export function joinSentences() {
  const { text } = state.work;
  const [first, second] = entries().slice(sentenceNumber());
  const endsWithWord = /[\p{L}\p{M}\p{N}]$/u.test(first.text);
  editText(`${text.slice(0, first.end)}${endsWithWord ? "" : WORD_JOINER} ${text.slice(second.start)}`);
}
