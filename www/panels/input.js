// The text box, its language and the examples.
import { isSingleFile } from "../assets.js";
import { h } from "../dom.js";
import { replaceText } from "../editing.js";
import { LIMITS } from "../formats.js";
import { t } from "../i18n.js";
import { isExample, LANGUAGES } from "../languages.js";
import { entries, native, select, split } from "../sentences.js";
import { commit, configure, notify, state } from "../state.js";
import { button, choice, toggle } from "../widgets.js";
import { accuracy, notice } from "./frame.js";
import { input, onPhoneticInput, onPhoneticKey, suggestions } from "./phonetic.js";

function box() {
  return /** @type {HTMLTextAreaElement} */ (document.getElementById("text"));
}

export function syncInput() {
  if (!input.composing && box().value !== state.work.text) box().value = state.work.text;
}

/** Turns to the sentence under the caret. */
function followCaret() {
  const entry = entries().findLast((entry) => entry.start <= box().selectionStart);
  if (entry && entry.key !== state.selected.key) select(entry.key, 0);
}

/** @param {string} language */
function changeLanguage(language) {
  const { text } = state.work;
  const foreign = LANGUAGES[language].font !== LANGUAGES[state.work.language].font;
  replaceText({ language, text: foreign || isExample(text) || !text.trim() ? LANGUAGES[language].examples[0] : text });
}

/** Stops a paste before the browser lays it out, which can take many seconds. @param {{ data: string | null, preventDefault(): void }} event */
function refuseTooMuch(event) {
  const { value, selectionStart, selectionEnd } = box();
  const length = value.length - (selectionEnd - selectionStart) + (event.data?.length ?? 0);
  const over = Boolean(event.data) && length > LIMITS.text;
  if (over) event.preventDefault();
  notify("paste", over ? { text: t("textTooLong", length, LIMITS.text) } : null);
}

function textBox() {
  const area = h("textarea", {
    id: "text",
    ...native(),
    rows: 2,
    spellcheck: "false",
    autocapitalize: "off",
    placeholder: t(state.settings.phonetic ? "phoneticHint" : "placeholder"),
    onbeforeinput: refuseTooMuch,
    oninput: (event) => {
      input.composing = event.isComposing === true;
      commit({ text: box().value }, true);
      if (!input.composing) onPhoneticInput(box(), event.data);
    },
    onkeydown: (event) => !event.isComposing && onPhoneticKey(box(), event),
    onclick: followCaret,
  });
  // There is no handler property for this event. Only the first element made is ever on the page.
  area.addEventListener("compositionend", (event) => {
    input.composing = false;
    onPhoneticInput(box(), event.data);
  });
  return area;
}

export function inputPanel() {
  const { text, language, earlier } = state.work;
  const { value, fresh } = split();
  const unwrapped = fresh && value?.unwrapped;
  const examples = LANGUAGES[language].examples.map((example) =>
    button(example, () => replaceText({ text: example }), native()),
  );
  const languages = Object.entries(LANGUAGES).filter(([id]) => !isSingleFile || id === "hindi" || id === language);
  return h(
    "section.input.card",
    { "aria-label": t("sentence") },
    h(
      "div.row.spread",
      {},
      h("label.prompt", { for: "text" }, t("prompt")),
      h(
        "div.row",
        {},
        state.about?.script === "devanagari" &&
          toggle(t("phonetic"), state.settings.phonetic, (phonetic) => configure({ phonetic })),
        languages.length > 1 &&
          choice(
            t("language"),
            language,
            languages.map(([id, { name }]) => [id, name]),
            changeLanguage,
          ),
      ),
    ),
    textBox(),
    suggestions(box),
    h(
      "div.examples",
      { role: "group", "aria-label": t("examples") },
      earlier && earlier !== text && button(`↩ ${t("earlier")}`, () => replaceText({ text: earlier })),
      examples,
    ),
    text.length > LIMITS.text && notice({ text: t("textTooLong", text.length, LIMITS.text) }),
    unwrapped &&
      notice({ text: t("wrapped"), kind: "info", actions: [[t("join"), () => commit({ text: unwrapped })]] }),
    language !== "hindi" && state.about && notice({ text: `${accuracy()} ${t("smallModel")}`, kind: "info" }),
  );
}
