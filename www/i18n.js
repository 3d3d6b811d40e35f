// The interface's language.
import { state } from "./state.js";
import { STRINGS } from "./strings.js";

/** The text for `key`, with `{0}`, `{1}` and so on filled in. @param {string} key @param {(string | number)[]} values */
export function t(key, ...values) {
  const text = STRINGS[key]?.[state.settings.interface === "hi" ? 1 : 0] ?? key;
  return text.replace(/\{(\d)\}/g, (_, index) => values[index].toLocaleString("en"));
}

/** @param {import("./types.js").Meaning | null | undefined} meaning */
export function explain(meaning) {
  return meaning?.[state.settings.interface === "hi" ? "hi" : "en"] ?? "";
}

/** A label with the first words of its meaning. @param {string} label */
export function named(label) {
  const [short] = explain(state.about?.meanings[label]).split(/[:,.]| \(/);
  return short ? `${label} · ${short}` : label;
}
