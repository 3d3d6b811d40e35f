// Sentences with trees to make exercises from: those that the user has checked, and lessons that set no questions.
import { interfaceLanguage, t } from "../app/i18n.js";
import { FEEDBACK, KINDS, readLesson, UNCORRECTED } from "../app/lesson.js";
import { notify, reason, state, update } from "../app/state.js";
import { readJson } from "../engine/assets.js";
import { isChecked } from "../engine/corrections.js";
import { entries, hasSchoolGrammar, specOf } from "../engine/sentences.js";
import { choice } from "../ui/widgets.js";

/** @import { Kind, Lesson, Spec } from "../app/types.js" */

/** @type {Lesson[] | undefined} */
let drills;

async function loadDrills() {
  drills = [];
  try {
    drills = (await readJson("www/content/drills.json")).map(readLesson);
    update();
  } catch (error) {
    notify("course", { text: t("fileFailed", "drills.json", reason(error)) });
  }
}

/**
 * What a stored sheet names its sentences by.
 * @param {Lesson} lesson
 */
export function treesId({ sentences }) {
  let hash = 0;
  for (const letter of JSON.stringify(sentences)) hash = (Math.imul(hash, 31) + (letter.codePointAt(0) ?? 0)) >>> 0;
  return hash.toString(36);
}

/**
 * The drills are kept for those who have stored answers to them. A title reads "1. English · Hindi".
 * @returns {[string, Lesson][]}
 */
function answeredDrills() {
  const answered = Object.keys(state.practice.sheets).map((id) => id.split(" ")[0]);
  if (!drills && answered.length) loadDrills();
  return (drills ?? []).flatMap((lesson, index) => {
    const title = interfaceLanguage() === "hi" ? lesson.title.replace(/ .* · /, " ") : lesson.title;
    return answered.includes(treesId(lesson)) ? [[`course ${index}`, { ...lesson, title }]] : [];
  });
}

/** Only sentences whose every arc a person has pinned, so a parser's guess never becomes an answer. */
export function checkedSpecs() {
  return entries()
    .map(specOf)
    .filter(({ correction }) => isChecked(correction, "pins"));
}

/**
 * @param {Spec[]} specs
 * @returns {Lesson}
 */
export function ownLesson(specs = checkedSpecs()) {
  const sentences = specs.map(({ text, correction: { forms, pins } = UNCORRECTED }) => {
    const inOrder = pins.toSorted((a, b) => a.id - b.id);
    return { text, forms, arcs: inOrder.map((pin) => /** @type {[number, string]} */ ([pin.head, pin.label])) };
  });
  const { ownTitle, ownFeedback } = state.practice;
  return {
    title: ownTitle.trim() || t("mySentences"),
    origin: "checked",
    language: state.work.language,
    feedback: ownFeedback,
    sentences,
  };
}

/**
 * By id.
 * @returns {[string, Lesson][]}
 */
export function practiceLessons() {
  /** @type {[string, Lesson | null][]} */
  const all = [["opened", state.work.lesson], ...answeredDrills(), ["own", ownLesson()]];
  return all.flatMap(([id, lesson]) =>
    lesson?.sentences.length && lesson.language === state.work.language ? [[id, lesson]] : [],
  );
}

/** @returns {Kind[]} */
export function offeredKinds() {
  return hasSchoolGrammar() ? KINDS : ["head", "relation", "build"];
}

/**
 * @param {string} feedback
 * @param {(level: string) => void} change
 * @param {boolean} isFixed
 */
export function feedbackChoice(feedback, change, isFixed = false) {
  const levels = FEEDBACK.map((level) => /** @type {[string, string]} */ ([level, t(`${level}Feedback`)]));
  return choice(t("feedback"), feedback, levels, change, { disabled: isFixed });
}
