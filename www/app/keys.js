// The keys that work anywhere on the page.
import { focusOn } from "../engine/sentences.js";
import { isPhonetic } from "../explore/phonetic.js";
import { presentKey, startPresenting } from "../explore/present.js";
import { reviewKey } from "../lab/review.js";
import { state, travel, update } from "./state.js";

/** Leaves the innermost thing that the user is doing. */
function stepOut() {
  const { choosing, otherReading } = state.focus;
  if (state.open) {
    /** @type {HTMLElement | null} */ (document.querySelector('.menu > [aria-expanded="true"]'))?.focus();
    update({ open: "" });
    return;
  }
  /** @type {HTMLElement | null} */ (document.querySelector(".stage .word.selected"))?.focus();
  if (choosing || otherReading) focusOn({ choosing: "", otherReading: null });
  else focusOn({ word: 0 });
}

/** @param {KeyboardEvent} event */
export function onKey(event) {
  if (event.isComposing || event.defaultPrevented) return;
  if (state.route.place === "present") return presentKey(event);
  if (state.route.place === "class") return;
  if (event.key === "Escape") return stepOut();
  const { target } = event;
  const isTyping =
    target instanceof Element && target.matches("textarea, select, input:is([type=text], [type=search])");
  const isCommand = event.ctrlKey || event.metaKey;
  // The key's place is tested too, so that the shortcuts work on a Hindi keyboard.
  const is = (/** @type {string} */ letter) =>
    /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() === letter : event.code === `Key${letter}`;

  // Converting a word empties the browser's own undo history.
  const isConverting = isPhonetic() && target === document.getElementById("text");
  const wantsToPresent = event.key === "F2" || (!isTyping && !isCommand && !event.altKey && is("P"));
  if (wantsToPresent && state.route.place !== "learn" && !document.querySelector("dialog[open]")) {
    event.preventDefault();
    startPresenting();
  } else if (isTyping && !(isCommand && isConverting)) {
    return;
  } else if (!isCommand) {
    reviewKey(event);
  } else if (is("Z") || is("Y")) {
    event.preventDefault();
    travel(is("Y") || event.shiftKey ? "future" : "past");
  }
}
