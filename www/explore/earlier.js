// The way back to texts that an example, a file, a link or another tab has displaced.
import { t } from "../app/i18n.js";
import { openWork, replaceText } from "../app/opening.js";
import { state } from "../app/state.js";
import { hasOtherDrafts, otherDrafts } from "../app/storage.js";
import { native } from "../engine/sentences.js";
import { icon } from "../ui/icons.js";
import { button, menu } from "../ui/widgets.js";
import { html } from "../vendor/preact.js";

/** Words shown from either end of a long text. */
const ENDS = 7;

/**
 * A text's start and end, since two versions often start alike.
 * @param {string} text
 */
export function excerpt(text) {
  const words = text.trim().split(/\s+/);
  const shown = words.length > 2 * ENDS + 1 ? [...words.slice(0, ENDS), "…", ...words.slice(-ENDS)] : words;
  return shown.join(" ") || "…";
}

function texts() {
  const { text, earlier } = state.work;
  /** @type {(text: string, open: () => void) => unknown} */
  const option = (text, open) => button(excerpt(text), open, { class: "option", ...native() });
  const drafts = otherDrafts().filter(({ work }) => work.text !== text && work.text !== earlier);
  const options = drafts.map(({ work }) => option(work.text, () => openWork(work)));
  const { language } = otherDrafts().find(({ work }) => work.text === earlier)?.work ?? state.work;
  if (earlier && earlier !== text) options.unshift(option(earlier, () => replaceText({ text: earlier, language })));
  return options.length ? options : html`<p class="muted">${t("nothingFound")}</p>`;
}

export function earlierMenu() {
  const { text, earlier } = state.work;
  const hasAny = (earlier !== "" && earlier !== text) || hasOtherDrafts();
  return hasAny && menu("earlier", html`${t("earlierTexts")}${icon("down")}`, texts);
}
