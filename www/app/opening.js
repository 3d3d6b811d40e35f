// Taking in other text: examples, files and links.
import { ask } from "../engine/engine.js";
import { openModel } from "../engine/models.js";
import { keyed } from "../engine/sentences.js";
import { asSpec, LIMITS, read, readLink, UNCORRECTED } from "./documents.js";
import { t } from "./i18n.js";
import { go } from "./route.js";
import { commit, NO_FOCUS, notify, practise, reason, state, update } from "./state.js";
import { setAside } from "./storage.js";

/** @import { Correction, Lesson, Work } from "./types.js" */

/** @param {string} text */
export function isExample(text) {
  return Object.values(state.examples).some((examples) => examples.some((example) => example.text === text));
}

/**
 * Puts other work in front of the user. Their corrections stay, and their text can be brought back.
 * @param {Partial<Work> & { text: string }} work
 */
export function replaceText(work) {
  if (work.text.length > LIMITS.text) throw new Error(t("textTooLong", work.text.length, LIMITS.text));
  const { text, earlier, corrections } = state.work;
  const isOwn = text.trim() && !isExample(text) && text !== work.text;
  if (isOwn && earlier && earlier !== text && earlier !== work.text) setAside({ ...state.work, text: earlier });
  commit({
    editedFrom: null,
    ...work,
    earlier: isOwn ? text : earlier || (work.earlier ?? ""),
    corrections: { ...corrections, ...work.corrections },
  });
  notify("corrections", null);
  // Whoever picks an example expects it to replace the text.

  const needsNotice = isOwn && work.text !== earlier && !isExample(work.text);
  const bringBack = () => replaceText({ text });
  notify("replaced", needsNotice ? { text: t("replaced"), kind: "info", actions: [[t("earlier"), bringBack]] } : null);
  update({ sentence: 0, focus: NO_FOCUS, open: "" });
}

/**
 * @param {{ text: string, correction: Correction }[]} specs
 * @param {string} language
 */
function openSentences(specs, language) {
  const corrections = Object.fromEntries(keyed(specs).map(({ key, correction }) => [key, correction]));
  replaceText({ text: specs.map((spec) => spec.text).join("\n"), corrections, language });
}

/**
 * Shows a lesson's own trees in Explore.
 * @param {Lesson} lesson
 */
export function showLesson(lesson) {
  openSentences(lesson.sentences.map(asSpec), lesson.language);
  go("explore");
}

/** @param {Work} work */
export function openWork(work) {
  replaceText({ ...work, rules: work.rules || state.work.rules, lesson: work.lesson ?? state.work.lesson });
}

/**
 * Returns the place where the document is to be seen.
 * @param {ReturnType<typeof read>} opened
 */
function openDocument({ work, lesson, lessonTitle }) {
  if (lesson) {
    commit({ lesson, language: lesson.language });
    practise({ lesson: "opened" });
    return "learn";
  }
  if (!work) throw new Error(t("damaged"));
  openWork(work);
  if (lessonTitle) practise({ ownTitle: lessonTitle });
  return "explore";
}

/**
 * Returns the place where the file is to be seen.
 * @param {File} file
 */
async function readFile(file) {
  if (file.size > LIMITS.file) throw new Error(t("fileTooLarge", LIMITS.file / 2 ** 20));
  const bytes = new Uint8Array(await file.arrayBuffer());
  const plain = new TextDecoder().decode(bytes);
  if (file.name.endsWith(".json") || /^\s*\{\s*"/.test(plain)) return openDocument(read(plain));
  const imported = await ask("import", {}, bytes);
  if (imported.kind === "text") {
    replaceText({ text: imported.text });
  } else {
    const specs = imported.sentences.map(({ text, ...given }) => ({ text, correction: { ...UNCORRECTED, ...given } }));
    openSentences(specs, state.work.language);
  }
  return "explore";
}

/**
 * Opens text, a treebank, saved work, a lesson or a model, by what the file holds.
 * @param {File} file
 */
export async function openFile(file) {
  notify("open", null);
  update({ open: "" });
  if (file.name.endsWith(".karaka")) return openModel(file);
  try {
    const place = await readFile(file);
    // Teach and Lab work on the text too, so only Learn is left for it.
    if (place === "learn" || state.route.place === "learn") go(place);
  } catch (error) {
    notify("open", { text: t("fileFailed", file.name, reason(error)) });
  }
}

/** Opens the link in the address bar, if there is one, then clears it so that a reload keeps later changes. */
export async function openLink() {
  const fragment = location.hash.slice(1);
  if (!/^v\d/.test(fragment)) return;
  notify("open", null);
  try {
    go(openDocument(await readLink(fragment)), true);
  } catch (error) {
    notify("open", { text: t("linkFailed", reason(error)) });
  }
}
