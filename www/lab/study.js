// What the instruments share: Lab's own options, and the working behind the parse on screen.
import { state, update } from "../app/state.js";
import { use } from "../engine/engine.js";
import { focus, options } from "../engine/sentences.js";

/** @import { Options, Shown } from "../app/types.js" */

/**
 * Sets options, where `undefined` means the model's default.
 * @param {Options} changes
 */
export function setOptions(changes) {
  // NULLs renumber the words.
  const word = "nulls" in changes ? 0 : focus().word;
  update({
    labOptions: { ...state.labOptions, ...changes },
    focus: { ...focus(), word, choosing: "", otherReading: null },
  });
}

/**
 * The working, unless it is still that of other words.
 * @param {Shown} shown
 */
export function study({ spec }) {
  const { value, args } = use("study", "study", { spec, options: options() });
  const isCurrent = JSON.stringify(args?.spec) === JSON.stringify(spec) && args?.options.nulls === options().nulls;
  return isCurrent ? value : undefined;
}
