// Typing Hindi in Roman letters. A word is converted when a space or a mark ends it.
import { t } from "../app/i18n.js";
import { editText, state, update } from "../app/state.js";
import { ask, use } from "../engine/engine.js";
import { button } from "../ui/widgets.js";
import { html } from "../vendor/preact.js";

/** The longest Roman word that is looked for. */
const LONGEST = 40;
const KEEP_ROMAN = -1;

/** While a system input method is composing, nothing may touch the box. */
export const composition = { isActive: false };
/** The suggestion that the next space will take, and the word that it is for. */
const chosen = { index: 0, typed: "" };

function isOn() {
  return state.settings.phonetic && state.about?.script === "devanagari";
}

/** @param {string} typed */
function choiceFor(typed) {
  return typed === chosen.typed ? chosen.index : 0;
}

/**
 * The Roman word that ends at `end`.
 * @param {HTMLTextAreaElement} box
 * @param {number} end
 */
function wordAt(box, end = box.selectionStart) {
  return /[A-Za-z]+$/.exec(box.value.slice(Math.max(0, end - LONGEST), end))?.[0] ?? "";
}

/**
 * Replaces `typed`, which may have moved from `start` while the parser was answering.
 * @param {HTMLTextAreaElement} box
 * @param {number} start
 * @param {string} typed
 * @param {string} word
 */
function replace(box, start, typed, word) {
  const pattern = new RegExp(`(?<![A-Za-z])${typed}(?![A-Za-z])`, "g");
  const places = [...box.value.matchAll(pattern)].map((match) => match.index);
  const [at] = places.sort((a, b) => Math.abs(a - start) - Math.abs(b - start));
  if (at === undefined) return;
  const end = at + typed.length;
  box.setRangeText(word, at, end, box.selectionStart === end ? "end" : "preserve");
  editText(box.value, true);
}

/**
 * @param {HTMLTextAreaElement} box
 * @param {string | null | undefined} inserted
 */
export async function onPhoneticInput(box, inserted) {
  const end = box.selectionStart - 1;
  const last = box.value[end] ?? "";
  if (!isOn() || !/[\s.,?!-]/.test(last) || (!inserted && last !== "\n")) return;
  const typed = wordAt(box, end);
  const index = choiceFor(typed);
  chosen.typed = "";
  if (!typed || index === KEEP_ROMAN) return;
  if (last === ".") box.setRangeText("।", end, end + 1, "end");
  editText(box.value, true);
  const words = await ask("suggest", { typed });
  if (words.length && !composition.isActive) replace(box, end - typed.length, typed, words[index % words.length]);
}

/**
 * Up and down move through the suggestions, and Escape keeps the Roman letters.
 * @param {HTMLTextAreaElement} box
 * @param {KeyboardEvent} event
 */
export function onPhoneticKey(box, event) {
  const typed = isOn() ? wordAt(box) : "";
  if (!typed || !["ArrowDown", "ArrowUp", "Escape"].includes(event.key)) return;
  event.preventDefault();
  const moved = Math.max(0, choiceFor(typed) + (event.key === "ArrowDown" ? 1 : -1));
  Object.assign(chosen, { typed, index: event.key === "Escape" ? KEEP_ROMAN : moved });
  update();
}

export function suggestions() {
  if (!isOn()) return null;
  const box = /** @type {HTMLTextAreaElement | null} */ (document.getElementById("text"));
  const typed = box ? wordAt(box) : "";
  const { value, args } = use("suggestions", "suggest", { typed });
  const words = typed && args?.typed ? (value ?? []) : [];
  const take = (/** @type {string} */ word) => {
    box?.focus();
    if (box) replace(box, box.selectionStart - typed.length, typed, `${word} `);
  };
  const marked = choiceFor(typed) % words.length;
  const buttons = words.map((word, index) =>
    button(word, () => take(word), { lang: "hi", "aria-pressed": index === marked }),
  );
  const help = html`<small>${t("phoneticHelp")} <span class="wide-only">${t("phoneticKeys")}</span></small>`;
  return html`
    <div class="suggestions" role="group" aria-label=${t("suggestions")}>
      ${buttons.length ? buttons : help}
    </div>`;
}
