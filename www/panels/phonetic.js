// Typing Hindi in Roman letters. A word is converted when a space or a mark ends it.
import { h } from "../dom.js";
import { ask, use } from "../engine.js";
import { t } from "../i18n.js";
import { commit, state, update } from "../state.js";
import { button } from "../widgets.js";

/** While a system input method is composing, nothing may touch the box. */
export const input = { composing: false };
/** The suggestion that the next space will take; -1 keeps the Roman letters. */
let choice = 0;
/** The word that `choice` belongs to. */
let chosenFor = "";

function isOn() {
  return state.settings.phonetic && state.about?.script === "devanagari";
}

/** The Roman word that ends at `end`. @param {HTMLTextAreaElement | null} box @param {number} [end] */
function wordAt(box, end = box?.selectionStart) {
  return /[A-Za-z]+$/.exec(box?.value.slice(Math.max(0, (end ?? 0) - 40), end) ?? "")?.[0] ?? "";
}

/** Replaces `typed`, which may have moved from `start` while the parser was answering. @param {HTMLTextAreaElement} box @param {number} start @param {string} typed @param {string} word */
function replace(box, start, typed, word) {
  const distance = (/** @type {number} */ at) => Math.abs(at - start);
  const places = [...box.value.matchAll(new RegExp(`(?<![A-Za-z])${typed}(?![A-Za-z])`, "g"))].map(
    (match) => match.index,
  );
  const [at] = places.sort((a, b) => distance(a) - distance(b));
  if (at === undefined) return;
  const caret = box.selectionStart;
  box.setRangeText(word, at, at + typed.length, caret === at + typed.length ? "end" : "preserve");
  commit({ text: box.value }, true);
}

/** @param {HTMLTextAreaElement} box @param {string | null | undefined} inserted */
export async function onPhoneticInput(box, inserted) {
  const end = box.selectionStart - 1;
  if (!isOn() || !/[\s.,?!-]/.test(box.value[end] ?? "") || (!inserted && box.value[end] !== "\n")) return;
  const typed = wordAt(box, end);
  const index = typed === chosenFor ? choice : 0;
  chosenFor = "";
  if (!typed || index < 0) return;
  if (box.value[end] === ".") box.setRangeText("।", end, end + 1, "end");
  commit({ text: box.value }, true);
  const words = await ask("suggest", { typed });
  if (words.length && !input.composing) replace(box, end - typed.length, typed, words[index % words.length]);
}

/** Up and down move through the suggestions, and Escape keeps the Roman letters. @param {HTMLTextAreaElement} box @param {KeyboardEvent} event */
export function onPhoneticKey(box, event) {
  const typed = isOn() ? wordAt(box) : "";
  if (!typed || !["ArrowDown", "ArrowUp", "Escape"].includes(event.key)) return;
  event.preventDefault();
  const from = typed === chosenFor ? choice : 0;
  choice = event.key === "Escape" ? -1 : Math.max(0, from + (event.key === "ArrowDown" ? 1 : -1));
  chosenFor = typed;
  update();
}

/** @param {() => HTMLTextAreaElement} box */
export function suggestions(box) {
  if (!isOn()) return null;
  const typed = wordAt(box());
  const { value, args } = use("suggestions", "suggest", { typed });
  const words = typed && args?.typed ? (value ?? []) : [];
  const take = (/** @type {string} */ word) => {
    box().focus();
    replace(box(), box().selectionStart - typed.length, typed, `${word} `);
  };
  const marked = typed === chosenFor ? choice % words.length : 0;
  const buttons = words.map((word, index) =>
    button(word, () => take(word), { lang: "hi", "aria-pressed": index === marked }),
  );
  return h(
    "div.suggestions",
    { role: "group", "aria-label": t("suggestions") },
    buttons.length ? buttons : h("small", {}, t("phoneticHelp")),
  );
}
