// Where exercises come from: the course, an opened lesson, or the sentences that the user has checked.
import { readLesson } from "../app/documents.js";
import { interfaceLanguage, t } from "../app/i18n.js";
import { notify, reason, state, update } from "../app/state.js";
import { readJson } from "../engine/assets.js";
import { isChecked } from "../engine/corrections.js";
import { entries, specOf } from "../engine/sentences.js";

/** @import { Lesson } from "../app/types.js" */

/** @type {Lesson[] | undefined} */
let course;

async function loadCourse() {
  course = [];
  try {
    course = (await readJson("www/content/course.json")).map(readLesson);
    update();
  } catch (error) {
    notify("course", { text: t("fileFailed", "course.json", reason(error)) });
  }
}

/**
 * A title of the course reads "1. English · Hindi". The Hindi interface leaves the English out.
 * @param {Lesson} lesson
 */
function retitled(lesson) {
  return interfaceLanguage() === "hi" ? { ...lesson, title: lesson.title.replace(/ .* · /, " ") } : lesson;
}

/**
 * Only sentences whose every arc a person has pinned, so a parser's guess never becomes an answer.
 * @returns {Lesson}
 */
export function ownLesson() {
  const checked = entries()
    .map(specOf)
    .filter(({ correction }) => isChecked(correction, "pins"));
  const sentences = checked.map(({ text, correction: { forms, pins } }) => {
    const inOrder = pins.toSorted((a, b) => a.id - b.id);
    return { text, forms, arcs: inOrder.map((pin) => /** @type {[number, string]} */ ([pin.head, pin.label])) };
  });
  const { ownTitle, ownFeedback } = state.practice;
  return {
    title: ownTitle || t("mySentences"),
    origin: "checked",
    language: state.work.language,
    feedback: ownFeedback,
    sentences,
  };
}

/**
 * The lessons on offer, by id.
 * @returns {[string, Lesson][]}
 */
export function lessons() {
  if (!course) loadCourse();
  /** @type {[string, Lesson | null][]} */
  const all = [
    ["opened", state.work.lesson],
    ...(course ?? []).map((lesson, index) => /** @type {[string, Lesson]} */ ([`course ${index}`, retitled(lesson)])),
    ["own", ownLesson()],
  ];
  return all.flatMap(([id, lesson]) =>
    lesson?.sentences.length && lesson.language === state.work.language ? [[id, lesson]] : [],
  );
}
