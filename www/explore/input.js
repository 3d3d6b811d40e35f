// The text box, with its examples, its language and Roman typing.
import { accuracy } from "../app/about.js";
import { t } from "../app/i18n.js";
import { LIMITS } from "../app/limits.js";
import { isExample, replaceText } from "../app/opening.js";
import { configure, editText, notify, state, update } from "../app/state.js";
import { LANGUAGES } from "../content/languages.js";
import { isSingleFile } from "../engine/assets.js";
import { entries, native, sentenceNumber, turnTo } from "../engine/sentences.js";
import { icon } from "../ui/icons.js";
import { button, choice, menu, notice } from "../ui/widgets.js";
import { html, useLayoutEffect, useRef } from "../vendor/preact.js";
import { earlierMenu } from "./earlier.js";
import {
  composition,
  isPhonetic,
  onPhoneticBlur,
  onPhoneticInput,
  onPhoneticKey,
  replaceWaiting,
  suggestions,
} from "./phonetic.js";

/** @typedef {{ currentTarget: HTMLTextAreaElement }} BoxEvent */

/** This many characters fill the box on any screen. */
const FILLS_THE_BOX = 1000;

/**
 * Turns to the sentence under the caret.
 * @param {HTMLTextAreaElement} box
 */
function followCaret(box) {
  const number = entries().findLastIndex((entry) => entry.start <= box.selectionStart);
  if (number >= 0 && number !== sentenceNumber()) turnTo(number);
  else if (isPhonetic()) update();
}

/**
 * Stops too long a paste before the browser lays it out, which can take many seconds. A new text starts at its first
 * sentence.
 * @param {InputEvent & BoxEvent} event
 */
function beforeInput(event) {
  const { value, selectionStart, selectionEnd } = event.currentTarget;
  const length = value.length - (selectionEnd - selectionStart) + (event.data?.length ?? 0);
  const isOver = Boolean(event.data) && length > LIMITS.text;
  if (isOver) event.preventDefault();
  else if (selectionEnd - selectionStart === value.length) turnTo(0);
  notify("paste", isOver ? { text: t("textTooLong", length, LIMITS.text) } : null);
}

/**
 * Measuring is slow, so the style sheet does it where it can, and a long text just takes the most that it may.
 * @param {HTMLTextAreaElement} box
 */
function fitHeight(box) {
  const isFull = box.value.length > FILLS_THE_BOX;
  box.classList.toggle("full", isFull);
  box.style.height = "";
  if (!isFull && !CSS.supports("field-sizing", "content")) box.style.height = `${box.scrollHeight + 2}px`;
}

function TextBox() {
  const element = useRef(/** @type {HTMLTextAreaElement | null} */ (null));
  /** After typing the tree follows the caret; after a paste it stays on the first sentence. */
  const wasTyped = useRef(false);
  const { text } = state.work;
  useLayoutEffect(() => {
    const box = /** @type {HTMLTextAreaElement} */ (element.current);
    if (!composition.isActive && box.value !== text) box.value = text;
    fitHeight(box);
  }, [text]);
  useLayoutEffect(() => {
    if (!wasTyped.current || !element.current || state.listing?.text !== text) return;
    wasTyped.current = false;
    followCaret(element.current);
  }, [state.listing]);

  /** @param {InputEvent & BoxEvent} event */
  const onInput = ({ currentTarget: box, isComposing, data, inputType }) => {
    composition.isActive = isComposing === true;
    wasTyped.current = inputType !== "insertFromPaste" && (isComposing || (data?.length ?? 0) <= 2);
    editText(box.value, true);
    const typed = inputType === "insertLineBreak" ? "\n" : (data ?? "");
    if (!composition.isActive && inputType !== "insertFromPaste") onPhoneticInput(box, typed);
  };
  /** @param {CompositionEvent & BoxEvent} event */
  const onCompositionEnd = ({ currentTarget, data }) => {
    composition.isActive = false;
    onPhoneticInput(currentTarget, data);
    replaceWaiting(currentTarget);
  };
  /** @param {KeyboardEvent & BoxEvent} event */
  const onKeyDown = (event) => !event.isComposing && onPhoneticKey(event.currentTarget, event);
  return html`
    <textarea id="text" ref=${element} rows="1" ...${native()} spellcheck=${false} autocapitalize="off"
      aria-label=${t("prompt")} placeholder=${state.settings.phonetic ? "ram ne seb khaya" : t("prompt")}
      onbeforeinput=${beforeInput} onInput=${onInput} oncompositionend=${onCompositionEnd}
      onKeyDown=${onKeyDown} onBlur=${(/** @type {BoxEvent} */ event) => onPhoneticBlur(event.currentTarget)}
      onClick=${(/** @type {BoxEvent} */ event) => followCaret(event.currentTarget)} />`;
}

/** @param {string} language */
export function changeLanguage(language) {
  const { text } = state.work;
  const { font } = LANGUAGES[language];
  const letter = new RegExp(`\\p{Script=${font[0].toUpperCase()}${font.slice(1)}}`, "u");
  const isOtherScript = font !== LANGUAGES[state.work.language].font && !letter.test(text);
  const needsExample = isOtherScript || isExample(text) || !text.trim();
  replaceText({ language, text: needsExample ? (state.examples[language]?.[0].text ?? "") : text });
}

function examples() {
  const { language } = state.work;
  const all = state.examples[language] ?? [];
  const languages = Object.entries(LANGUAGES).filter(([id]) => !isSingleFile || id === "hindi" || id === language);
  const option = (/** @type {string} */ label, /** @type {string} */ text, attributes = {}) =>
    button(label, () => replaceText({ text }), { class: "option", ...attributes });
  return html`
    ${all.map((example) => option(example.text, example.text, native()))}
    ${all.length > 1 && option(t("allExamples"), all.map((example) => example.text).join("\n"))}
    
    ${
      languages.length > 1 &&
      choice(
        t("language"),
        language,
        languages.map(([id, { name }]) => [id, name]),
        changeLanguage,
      )
    }`;
}

export function input() {
  const { text, language } = state.work;
  const { phonetic } = state.settings;
  const unwrapped = state.listing?.text === text && state.listing.unwrapped;
  const areBare = state.listing?.hasBareNumbers;
  // Other numbers do no harm, except that a worksheet will have its own.
  const unnumbered =
    (areBare || state.route.place === "teach") && state.listing?.text === text && state.listing.unnumbered;
  const isSmallModel = language !== "hindi" && state.about;
  const romanSwitch = button(t("phonetic"), () => configure({ phonetic: !phonetic }), {
    class: "quiet switch",
    role: "switch",
    "aria-checked": phonetic,
  });
  return html`
    <section class="input" aria-label=${t("yourText")}>
      <${TextBox} />
      <div class="row aids">
        ${menu("examples", html`${t("examples")}${icon("down")}`, examples)}
        ${earlierMenu()}
        ${LANGUAGES[language].font === "devanagari" && romanSwitch}
      </div>
      ${suggestions()}
      ${text.length > LIMITS.text && notice({ text: t("textTooLong", text.length, LIMITS.text) })}
      ${unnumbered && notice({ text: t(areBare ? "bareNumbers" : "numbered"), kind: "info", actions: [[t("unnumber"), () => editText(unnumbered)]] })}
      ${unwrapped && !unnumbered && notice({ text: t("wrapped"), kind: "info", actions: [[t("join"), () => editText(unwrapped)]] })}
      ${isSmallModel && notice({ text: `${accuracy()} ${t("smallModel")}`, kind: "info" })}
    </section>`;
}
