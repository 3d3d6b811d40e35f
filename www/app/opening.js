// Taking in other text: examples, files and links.
import { textOf } from "../engine/assets.js";
import { ask } from "../engine/engine.js";
import { openModel } from "../engine/models.js";
import { keyed } from "../engine/sentences.js";
import { receive } from "../learn/assignments.js";
import { mergeProgress } from "../learn/progress.js";
import { takeFiles, takeIn } from "../teach/inbox.js";
import { read } from "./documents.js";
import { t } from "./i18n.js";
import { asSpec, UNCORRECTED } from "./lesson.js";
import { LIMITS } from "./limits.js";
import { readLink } from "./links.js";
import { go } from "./route.js";
import { take } from "./shelf.js";
import { commit, NO_FOCUS, notify, practise, reason, state, update } from "./state.js";
import { setAside } from "./storage.js";

/** @import { Correction, Lesson, Opened, Work } from "./types.js" */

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
  const { text, earlier, corrections, language } = state.work;
  const isOwn = text.trim() && !isExample(text) && text !== work.text;
  if (isOwn && earlier && earlier !== text && earlier !== work.text) setAside({ ...state.work, text: earlier });
  // `earlier` is a bare text, so only a draft can remember its language.
  if (work.language && work.language !== language) {
    if (isOwn) setAside(state.work);
    else if (earlier) setAside({ ...state.work, text: earlier });
  }
  commit({
    editedFrom: null,
    ...work,
    earlier: isOwn ? text : earlier || (work.earlier ?? ""),
    corrections: { ...corrections, ...work.corrections },
  });
  notify("corrections", null);
  // Whoever picks an example expects it to replace the text.

  const needsNotice = isOwn && work.text !== earlier && !isExample(work.text);
  const bringBack = () => replaceText({ text, language });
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
 * Makes a lesson's own trees the text.
 * @param {Lesson} lesson
 */
export function showLesson(lesson, place = "explore") {
  openSentences(lesson.sentences.map(asSpec), lesson.language);
  go(place);
}

/** @param {Work} work */
export function openWork(work) {
  replaceText({ ...work, rules: work.rules || state.work.rules, lesson: work.lesson ?? state.work.lesson });
}

/**
 * Returns the address at which the document is to be seen.
 * @param {Opened} opened
 */
function openDocument(opened) {
  const { work, lesson, classLesson, handIn, lessonTitle } = opened;
  if (classLesson) return receive(classLesson);
  // Results would lead a student who taps their own link to the key.
  if (handIn && !take("class", handIn.lesson)) {
    notify("open", { text: t("handInOf", handIn.name, handIn.title), kind: "info" });
    return take("assignment", handIn.lesson) ? `class/${handIn.lesson}` : "teach/results";
  }
  if (handIn || opened.class) return takeIn([{ ...opened, source: "" }]);
  if (opened.progress) {
    mergeProgress(opened.progress);
    return "learn";
  }
  if (lesson) {
    commit({ lesson, language: lesson.language });
    practise({ lesson: "opened" });
    return "learn/practice";
  }
  if (!work) throw new Error(t("damaged"));
  openWork(work);
  if (lessonTitle) practise({ ownTitle: lessonTitle });
  return "explore";
}

/**
 * Returns the address at which the file is to be seen.
 * @param {File} file
 */
async function readFile(file) {
  if (file.size > LIMITS.file) throw new Error(t("fileTooLarge", LIMITS.file / 2 ** 20));
  const bytes = new Uint8Array(await file.arrayBuffer());
  const plain = textOf(bytes);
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
    const address = await readFile(file);
    // Teach and Lab work on the text too, and are not left for it.
    if (address !== "explore" || !["teach", "lab"].includes(state.route.place)) go(address);
  } catch (error) {
    notify("open", { text: t("fileFailed", file.name, reason(error)) });
  }
}

/**
 * Several files at once, and any that are dropped on the results, are taken for hand-ins.
 * @param {File[]} files
 */
export function openDropped(files) {
  if (state.route.place === "class" || (files.length === 1 && state.route.part !== "results"))
    return openFile(files[0]);
  return takeFiles(files);
}

/**
 * Opens a link's fragment, which then leaves the address bar so that a reload keeps later changes.
 * @param {string} fragment
 */
export async function openPacked(fragment) {
  notify("open", null);
  try {
    go(openDocument(await readLink(fragment)), true);
  } catch (error) {
    notify("open", { text: t("linkFailed", reason(error)) });
  }
}
