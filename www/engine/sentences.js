// The text as sentences, and the one on screen.

import { t } from "../app/i18n.js";
import { UNCORRECTED } from "../app/lesson.js";
import { LIMITS } from "../app/limits.js";
import { NO_FOCUS, notify, reason, state, update } from "../app/state.js";
import { setAside } from "../app/storage.js";
import { LANGUAGES } from "../content/languages.js";
import { announceLoss, carryAcross } from "./carry.js";
import { ask, use } from "./engine.js";

/** @import { Correction, Entry, Focus, Options, Shown, Work } from "../app/types.js" */

let isListing = false;

/**
 * Gives each text a key, which tells repeats apart.
 * @template {{ text: string }} T
 * @param {T[]} sentences
 */
export function keyed(sentences) {
  const seen = new Map();
  return sentences.map((sentence) => {
    const count = seen.get(sentence.text) ?? 0;
    seen.set(sentence.text, count + 1);
    return { ...sentence, key: count ? `${sentence.text}\n${count}` : sentence.text };
  });
}

/**
 * @param {string} text
 * @param {Work} work
 */
async function split(text, { corrections }) {
  const whole = Object.keys(corrections);
  const { sentences, ...offers } = await ask("split", { text: text.length > LIMITS.text ? "" : text, whole });
  return { entries: keyed(sentences), ...offers };
}

/** @param {Work} work */
async function list(work) {
  const { text, editedFrom } = work;
  const found = await split(text, work);
  const { entries } = found;
  let carried = { corrections: work.corrections, lost: /** @type {string[] | null} */ (null), dropped: 0 };
  if (editedFrom !== null && Object.keys(work.corrections).length > 0) {
    const before = state.listing?.text === editedFrom ? state.listing : await split(editedFrom, work);
    carried = await carryAcross(before.entries, entries, work.corrections);
  }
  // After an undo or a correction meanwhile, this starts again. After more typing, it is a step on the way.
  const now = state.work;
  if (now.corrections !== work.corrections || now.editedFrom !== editedFrom) return;
  const { corrections, lost, dropped } = carried;
  if (editedFrom !== null) {
    state.work = { ...now, corrections, editedFrom: now.text === text ? null : text };
    // Typing over a prepared text must not lose it for good, as undo does not outlast a reload.
    if (dropped > 1) setAside({ ...work, text: editedFrom });
    announceLoss(dropped > 1 ? [t("wholeSentences", dropped)] : lost, {
      text: editedFrom,
      corrections: work.corrections,
    });
  }
  state.listing = { ...found, text, corrections };
}

function isListed() {
  const { listing, work } = state;
  return listing?.text === work.text && listing.corrections === work.corrections && work.editedFrom === null;
}

/** Keeps the listing of sentences, and their corrections, in step with the text. */
export async function followText() {
  if (isListing || !state.about || isListed() || state.notices.has("listing")) return;
  isListing = true;
  await list(state.work).catch((error) => notify("listing", { text: reason(error) }));
  isListing = false;
  update();
}

export function entries() {
  return state.listing?.entries ?? [];
}

/**
 * @param {Entry} entry
 * @returns {{ text: string, correction: Correction }}
 */
export function specOf({ key, text }) {
  const corrections = state.listing?.corrections ?? {};
  if (!Object.hasOwn(corrections, key)) return { text, correction: UNCORRECTED };
  const { origin: _, ...correction } = corrections[key];
  return { text, correction };
}

/**
 * The sentence with its tokens as corrected, and nothing else fixed.
 * @param {Shown} shown
 */
export function unpinned({ spec, sentence }) {
  const forms = spec.correction.source ? sentence.tokens.map((token) => token.form) : spec.correction.forms;
  return { text: spec.text, correction: { ...UNCORRECTED, forms } };
}

export function hasSchoolGrammar() {
  return state.work.language === "hindi" && state.about?.scheme !== "ud";
}

export function isSchoolShown() {
  return state.settings.school && hasSchoolGrammar() && ["explore", "present"].includes(state.route.place);
}

/** Lessons and school grammar are read off the karaka tree. */
export function canShowUd() {
  return state.about?.ud === true && state.route.place !== "teach" && !isSchoolShown();
}

/**
 * Lab's choice of parser and scores holds only there, so that elsewhere confusion always means the same.
 * @returns {Options}
 */
export function options() {
  const own = state.route.place === "lab" ? state.labOptions : {};
  const isUd = state.settings.ud && canShowUd() && !own.nulls;
  return { ...own, scheme: isUd ? "ud" : undefined, rules: state.work.rules };
}

export function sentenceNumber() {
  return Math.max(0, Math.min(state.sentence, entries().length - 1));
}

/**
 * The sentence on screen: described, or the reason why not, or nothing yet.
 * @returns {Shown | string | undefined}
 */
export function onScreen() {
  const entry = entries()[sentenceNumber()];
  if (!entry || !state.about) return undefined;
  const request = { key: entry.key, spec: specOf(entry), options: options() };
  const { value, args, error, fresh } = use("sentence", "describe", request);
  if (!value || !args) return error;
  const spec = { correction: UNCORRECTED, ...args.spec };
  return { ...value, key: args.key ?? "", spec, fresh: fresh && isListed() };
}

/** The sentence on screen, if it has a tree that means something. */
export function current() {
  const shown = onScreen();
  // A stale tree may stand for a moment, but not for as long as a model takes to come.
  if (typeof shown !== "object" || (!shown.fresh && state.loading !== null)) return undefined;
  return shown.sentence.error || shown.notice ? undefined : shown;
}

export function isSettled() {
  const shown = onScreen();
  return isListed() && (typeof shown === "object" ? shown.fresh : shown !== undefined || !entries().length);
}

/** What the user is doing with the sentence on screen. */
export function focus() {
  const key = entries()[sentenceNumber()]?.key ?? "";
  return state.focus.key === key ? state.focus : { ...NO_FOCUS, key };
}

/** @param {Partial<Focus>} changes */
export function focusOn(changes) {
  update({ focus: { ...focus(), ...changes } });
}

/** @param {number} word */
export function select(word) {
  focusOn({ word, choosing: "", otherReading: null });
}

/** @param {number} sentence */
export function turnTo(sentence) {
  update({ sentence: Math.max(0, Math.min(sentence, entries().length - 1)), focus: NO_FOCUS });
}

/** Attributes for an element whose text is in the work's language. */
export function native() {
  return { lang: LANGUAGES[state.work.language].tag, dir: "auto" };
}
