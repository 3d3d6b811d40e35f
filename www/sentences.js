// The text as sentences, and their analyses.
import { use } from "./engine.js";
import { LIMITS } from "./formats.js";
import { LANGUAGES } from "./languages.js";
import { state, update } from "./state.js";

/** @typedef {import("./types.js").Entry} Entry */
/** @typedef {import("./types.js").Shown} Shown */

/** Sentences on screen at once. */
export const PAGE = 4;

/** Gives each text a key, which tells repeats apart. @template {{ text: string }} T @param {T[]} sentences */
export function keyed(sentences) {
  const seen = new Map();
  return sentences.map((sentence) => {
    const count = seen.get(sentence.text) ?? 0;
    seen.set(sentence.text, count + 1);
    return { ...sentence, key: count ? `${sentence.text}\n${count}` : sentence.text };
  });
}

export function split() {
  const { text, corrections } = state.work;
  return use("split", "split", { text: text.length > LIMITS.text ? "" : text, whole: Object.keys(corrections) });
}

/** @type {WeakMap<object, Entry[]>} */
const listings = new WeakMap();

export function entries() {
  const { value } = split();
  if (value && !listings.has(value)) listings.set(value, keyed(value.sentences));
  return (value && listings.get(value)) ?? [];
}

/** @param {Entry} entry @returns {import("./types.js").Spec} */
export function specOf({ key, text }) {
  return { text, ...(Object.hasOwn(state.work.corrections, key) ? state.work.corrections[key] : {}) };
}

/** @returns {import("./types.js").Options} */
export function options() {
  return { ...state.options, rules: state.work.rules };
}

/** Sets options, where `undefined` means the model's default. @param {import("./types.js").Options} changes */
export function setOptions(changes) {
  const renumbers = "nulls" in changes;
  update({
    options: { ...state.options, ...changes },
    picking: false,
    ...(renumbers ? { selected: { ...state.selected, id: 0 } } : {}),
  });
}

export function firstShown() {
  return Math.max(0, Math.min(state.first, Math.floor((entries().length - 1) / PAGE) * PAGE));
}

/** The sentences on screen: each analysed, or an error, or nothing yet. @returns {(Shown | string | undefined)[]} */
export function page() {
  const visible = entries().slice(firstShown(), firstShown() + PAGE);
  return visible.map((entry, index) => {
    const { value, args, error, fresh } = use(`sentence ${index}`, "analyse", {
      key: entry.key,
      spec: specOf(entry),
      options: options(),
    });
    return value && args
      ? { key: args.key ?? "", spec: args.spec, analysis: value, fresh: fresh && split().fresh }
      : error;
  });
}

/** The parsed sentences on screen. */
export function parsed() {
  return page().flatMap((shown) => (typeof shown === "object" && shown.analysis.sentence.quality ? [shown] : []));
}

/** The sentence that the panels are about. @returns {Shown | undefined} */
export function current() {
  return parsed().find((shown) => shown.key === state.selected.key) ?? parsed()[0];
}

/** Chooses a sentence and a word in it, turning to its page. @param {string} key @param {number} id */
export function select(key, id) {
  const index = entries().findIndex((entry) => entry.key === key);
  update({ selected: { key, id }, picking: false, first: index < 0 ? state.first : index - (index % PAGE) });
}

/** @param {import("./types.js").Token} token */
export function isDoubtful({ confusion }) {
  return (
    confusion !== null &&
    confusion.joint > 0 &&
    (state.threshold === null ? confusion.flagged : confusion.joint >= state.threshold)
  );
}

/** Attributes for an element whose text is in the work's language. */
export function native() {
  return { lang: LANGUAGES[state.work.language].tag, dir: "auto" };
}
