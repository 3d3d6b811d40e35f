// Where exercises come from: the course, an opened lesson, or the sentences that the user has checked.
import { readAsset } from "../assets.js";
import { h } from "../dom.js";
import { isChecked } from "../editing.js";
import { readLesson, writeLesson } from "../formats.js";
import { t } from "../i18n.js";
import { entries, specOf } from "../sentences.js";
import { notify, reason, state, update } from "../state.js";
import { button, download } from "../widgets.js";
import { linkBox, shareLink } from "./share.js";

/** @typedef {import("../types.js").Lesson} Lesson */

/** @type {Lesson[] | undefined} */
let course;
let title = "";

async function loadCourse() {
  try {
    course = JSON.parse(new TextDecoder().decode(await readAsset("www/course.json"))).map(readLesson);
    update();
  } catch (error) {
    notify("course", { text: t("fileFailed", "course.json", reason(error)) });
  }
}

/** Only sentences whose every arc a person has pinned, so a parser's guess never becomes an answer. @param {string} feedback @returns {Lesson} */
function ownLesson(feedback) {
  const sentences = entries()
    .map(specOf)
    .filter(isChecked)
    .map(({ text, forms = [], pins = [] }) => {
      const arcs = pins
        .toSorted((a, b) => a.id - b.id)
        .map((pin) => /** @type {[number, string]} */ ([pin.head, pin.label]));
      return { text, forms, arcs };
    });
  return { title: title || t("mySentences"), origin: "checked", language: state.work.language, feedback, sentences };
}

/** The lessons on offer, by id. @param {string} feedback @returns {[string, Lesson][]} */
export function lessons(feedback) {
  if (!course) {
    course = [];
    loadCourse();
  }
  /** @type {[string, Lesson | null][]} */
  const all = [
    ["opened", state.work.lesson],
    ...course.map((lesson, index) => /** @type {[string, Lesson]} */ ([`course ${index}`, lesson])),
    ["own", ownLesson(feedback)],
  ];
  return all.flatMap(([id, lesson]) =>
    lesson?.sentences.length && lesson.language === state.work.language ? [[id, lesson]] : [],
  );
}

/** @param {string} feedback */
export function lessonMaker(feedback) {
  const lesson = ownLesson(feedback);
  const disabled = !lesson.sentences.length;
  const oninput = (/** @type {{ target: HTMLInputElement }} */ event) => {
    title = event.target.value;
    update();
  };
  return h(
    "details.maker",
    {},
    h("summary", {}, t("forTeachers")),
    h("p", {}, t("lessonHelp", lesson.sentences.length, entries().length)),
    h(
      "div.row",
      {},
      h("label.field", {}, h("span", {}, t("lessonTitle")), h("input", { type: "text", value: title, oninput })),
      button(t("saveLesson"), () => download("karaka-lesson.json", writeLesson(lesson), "application/json"), {
        disabled,
      }),
      button(t("lessonLink"), () => shareLink(writeLesson(lesson)), { disabled }),
    ),
    linkBox(),
  );
}
