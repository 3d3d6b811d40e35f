// Typing Hindi in Roman letters. A word is converted when a space or a mark ends it.
import { t } from "../app/i18n.js";
import { editText, state, update } from "../app/state.js";
import { fromRoman, spellings, spellingsNow, typings } from "../engine/typing.js";
import { button } from "../ui/widgets.js";
import { html } from "../vendor/preact.js";

/** @typedef {{ start: number, old: string, spelt: string }} Replacement */
/** @typedef {{ typed: string, word: string }} Spelt */

/** How far a word, and the word before it, are looked for. */
const REACH = 80;
/** More words at once come from a keyboard's clipboard, and may be English or Kruti Dev. */
const MOST_AT_ONCE = 2;
const KEEP_ROMAN = -1;
const LETTER = "A-Za-z\u0900-\u0963";
const ENDED_WORD = /(?<![A-Za-z]|:(?=[A-Z]\b))([A-Za-z]+)([\s.,?!;:।"”)-])/g;

/** While a system input method is composing, nothing may touch the box. */
export const composition = { isActive: false };
/** Spellings that came during a composition, and wait for its end. @type {Replacement[]} */
const waiting = [];
/** The word that was last sent to be spelt. @type {Promise<Spelt | null>} */
let latest = Promise.resolve(null);
/** The suggestion that the next space will take, the word that it is for, and whether a word is being typed. */
const chosen = { index: 0, typed: "", isUnfinished: false };

export function isPhonetic() {
  return state.settings.phonetic && state.about?.script === "devanagari";
}

/** @param {string} typed */
function choiceFor(typed) {
  return typed === chosen.typed ? chosen.index : 0;
}

/**
 * What `pattern` finds at the end of the text before `end`.
 * @param {HTMLTextAreaElement} box
 * @param {number} end
 * @param {RegExp} pattern
 */
function ending(box, end, pattern) {
  return pattern.exec(box.value.slice(Math.max(0, end - REACH), end))?.[0] ?? "";
}

/** @param {HTMLTextAreaElement} box */
function romanAtCaret(box) {
  return ending(box, box.selectionStart, /[A-Za-z]+$/);
}

/**
 * @param {HTMLTextAreaElement} box
 * @param {number} start
 */
function wordBefore(box, start) {
  return ending(box, start, new RegExp(`[${LETTER}]+ *$`)).trim();
}

/**
 * The old text may have moved from its start while the parser was answering.
 * @param {HTMLTextAreaElement} box
 * @param {Replacement} replacement
 */
function replace(box, { start, old, spelt }) {
  const letters = /^[A-Za-z]/.test(old) ? "A-Za-z" : LETTER;
  const pattern = `(?<![${letters}])${old.endsWith(".") ? `${old.slice(0, -1)}\\.` : `${old}(?![${letters}])`}`;
  const places = [...box.value.matchAll(new RegExp(pattern, "g"))].map((match) => match.index);
  const [at] = places.sort((a, b) => Math.abs(a - start) - Math.abs(b - start));
  if (at === undefined) return;
  const end = at + old.length;
  if (old.endsWith(".") && box.value[end] === ".") spelt = spelt.replace(/।$/, ".");
  box.setRangeText(spelt, at, end, box.selectionStart === end ? "end" : "preserve");
  editText(box.value, true);
}

/** @param {HTMLTextAreaElement} box */
export function replaceWaiting(box) {
  while (!composition.isActive) {
    const next = waiting.shift();
    if (!next) return;
    replace(box, next);
    for (const later of waiting.filter(({ start }) => start > next.start)) {
      later.start += next.spelt.length - next.old.length;
    }
  }
}

/**
 * A fast typist ends a word while the one before is still Roman. Waiting for that one's spelling gives the same
 * words at any speed.
 * @param {string} before
 * @param {string} typed
 * @param {number} index
 * @returns {Promise<Spelt>}
 */
async function spell(before, typed, index) {
  const earlier = await latest.catch(() => null);
  const words = await spellings(earlier?.typed === before ? earlier.word : before, typed);
  return { typed, word: words[index % words.length] ?? typed };
}

/**
 * @param {HTMLTextAreaElement} box
 * @param {number} start
 * @param {string} typed
 * @param {boolean} hasDot
 */
async function convert(box, start, typed, hasDot) {
  const index = choiceFor(typed);
  chosen.typed = "";
  if (index === KEEP_ROMAN) return;
  const before = wordBefore(box, start);
  const spelt = spell(before, typed, index);
  latest = spelt;
  const { word } = await spelt;
  // The dot becomes a danda, unless it is an abbreviation's.
  const stop = hasDot ? (await fromRoman(`${before} ${typed}.`)).slice(-1) : "";
  typings.set(word, typed);
  waiting.push({ start, old: hasDot ? `${typed}.` : typed, spelt: word + stop });
  replaceWaiting(box);
}

/**
 * Converts each word that was ended by what has just been typed.
 * @param {HTMLTextAreaElement} box
 * @param {string} inserted
 */
export function onPhoneticInput(box, inserted) {
  if (!isPhonetic()) return;
  const end = box.selectionStart;
  // A second dot shows that the first was no stop.
  if (inserted === "." && box.value[end - 2] === "।") {
    box.setRangeText("..", end - 2, end, "end");
    editText(box.value, true);
  }
  const from = end - inserted.length - ending(box, end - inserted.length, /[A-Za-z]+$/).length;
  const ended = [...box.value.slice(from, end).matchAll(ENDED_WORD)];
  const isPaste = ended.length > MOST_AT_ONCE;
  chosen.isUnfinished = !isPaste && /[A-Za-z]$/.test(inserted);
  if (isPaste) return;
  for (const match of ended) convert(box, from + match.index, match[1], match[2] === ".");
}

/**
 * Converts the word that was being typed, which no space has ended.
 * @param {HTMLTextAreaElement} box
 */
export function onPhoneticBlur(box) {
  const typed = isPhonetic() && document.hasFocus() ? romanAtCaret(box) : "";
  if (typed && chosen.isUnfinished) convert(box, box.selectionStart - typed.length, typed, false);
  chosen.isUnfinished = false;
}

/**
 * Up and down move through the suggestions, and Escape keeps the Roman letters.
 * @param {HTMLTextAreaElement} box
 * @param {KeyboardEvent} event
 */
export function onPhoneticKey(box, event) {
  const typed = isPhonetic() ? romanAtCaret(box) : "";
  if (!typed || !["ArrowDown", "ArrowUp", "Escape"].includes(event.key)) return;
  event.preventDefault();
  const moved = Math.max(0, choiceFor(typed) + (event.key === "ArrowDown" ? 1 : -1));
  Object.assign(chosen, { typed, index: event.key === "Escape" ? KEEP_ROMAN : moved });
  update();
}

/**
 * The word whose spellings are offered: the one being typed, or else a Hindi one at the caret or just before it.
 * @param {HTMLTextAreaElement} box
 */
function subject(box) {
  const caret = box.selectionStart;
  const roman = romanAtCaret(box);
  if (roman) return { start: caret - roman.length, old: roman, typed: roman };
  const onward = /^[\u0900-\u0963]*/.exec(box.value.slice(caret, caret + REACH))?.[0] ?? "";
  const back = ending(box, caret, onward ? /[\u0900-\u0963]+$/ : /[\u0900-\u0963]+[ ।,?!]{0,2}$/);
  const old = /^[\u0900-\u0963]*/.exec(back + onward)?.[0] ?? "";
  return { start: caret - back.length, old, typed: typings.get(old) ?? old };
}

/** @param {MouseEvent} event */
function keepFocus(event) {
  event.preventDefault();
}

export function suggestions() {
  if (!isPhonetic()) return null;
  const box = /** @type {HTMLTextAreaElement | null} */ (document.getElementById("text"));
  const { start, old, typed } = box ? subject(box) : { start: 0, old: "", typed: "" };
  const words = spellingsNow(box ? wordBefore(box, start) : "", typed);
  const isTyping = /[A-Za-z]/.test(old);
  const take = (/** @type {string} */ word) => {
    if (!box) return;
    // Leaving the box ends any composition, and must convert nothing.
    Object.assign(chosen, { typed, index: KEEP_ROMAN });
    box.blur();
    chosen.typed = "";
    typings.set(word, typed);
    replace(box, { start, old, spelt: isTyping && box.value[start + old.length] !== " " ? `${word} ` : word });
    box.focus();
  };
  const marked = isTyping ? (words[choiceFor(typed) % words.length] ?? typed) : old;
  const option = (/** @type {string} */ word) =>
    button(word, () => take(word), { lang: /[A-Za-z]/.test(word) ? "en" : "hi", "aria-pressed": word === marked });
  const help = html`<small>${t("phoneticHelp")} <span class="wide-only">${t("phoneticKeys")}</span></small>`;
  return html`
    <div class="suggestions" role="group" aria-label=${t("suggestions")} onMouseDown=${keepFocus}>
      ${words.length ? [...new Set([...words, old, typed])].map(option) : help}
    </div>`;
}
