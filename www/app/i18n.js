// The interface's language.
import { APP } from "../content/strings/app.js";
import { EXPLORE } from "../content/strings/explore.js";
import { LAB } from "../content/strings/lab.js";
import { LEARN } from "../content/strings/learn.js";
import { SCHOOL } from "../content/strings/school.js";
import { TEACH } from "../content/strings/teach.js";
import { state } from "./state.js";

/** @import { Term } from "./types.js" */

const STRINGS = { ...APP, ...EXPLORE, ...SCHOOL, ...LEARN, ...TEACH, ...LAB };

/** @typedef {keyof typeof STRINGS} Key */

export function interfaceLanguage() {
  return state.settings.interface === "hi" ? "hi" : "en";
}

/**
 * The text for `key`, with `{0}`, `{1}` and so on filled in.
 * @param {Key} key
 * @param {(string | number)[]} values
 */
export function t(key, ...values) {
  const text = STRINGS[key][interfaceLanguage() === "hi" ? 1 : 0];
  return text.replace(/\{(\d)\}/g, (_, index) => values[index].toLocaleString("en"));
}

/** @param {Term | undefined} term */
export function say(term) {
  return term?.[interfaceLanguage()] ?? "";
}
