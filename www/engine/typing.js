// Spelling Roman words in Devanagari. Hindi has a learnt table, which is fetched when it is first needed.
import { t } from "../app/i18n.js";
import { notify, reason, state, update } from "../app/state.js";
import { readAsset } from "./assets.js";
import { ask, use } from "./engine.js";

/** @import { About } from "../app/types.js" */

/** The table goes with the model that took it in. @type {WeakMap<About, Promise<void>>} */
const tables = new WeakMap();
/** Counts the tables taken in, so that suggestions made without one are asked for again. */
let loads = 0;

/** How each converted word was typed, so that its other spellings can be offered. @type {Map<string, string>} */
export const typings = new Map();

/** @param {About} about */
async function load(about) {
  try {
    await ask("loadTyping", {}, await readAsset("www/content/roman.bin"));
    loads += 1;
    notify("typing", null);
  } catch (error) {
    const retry = () => tables.set(about, load(about));
    notify("typing", { text: t("typingFailed", reason(error)), actions: [[t("retry"), retry]] });
  }
  update();
}

/** Settles once the table has come or failed to. Without it, words are spelt from the model's vocabulary. */
function table() {
  const { about } = state;
  if (!about || state.work.language !== "hindi") return undefined;
  if (!tables.has(about)) tables.set(about, load(about));
  return tables.get(about);
}

/**
 * @param {string} before The word before it, in either script.
 * @param {string} typed
 */
export async function spellings(before, typed) {
  await table();
  return ask("suggest", { before, typed });
}

/**
 * As `spellings`, for drawing.
 * @param {string} before
 * @param {string} typed
 */
export function spellingsNow(before, typed) {
  table();
  const { value, args } = use("suggestions", "suggest", { before, typed, key: String(loads) });
  return typed && args?.typed ? (value ?? []) : [];
}

/** @param {string} text */
export async function fromRoman(text) {
  await table();
  const converted = await ask("transliterate", { text });
  for (const [word, typed] of converted.typings) typings.set(word, typed);
  return converted.text;
}
