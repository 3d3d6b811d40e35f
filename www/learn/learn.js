// Learn: the course, missed steps, a teacher's lessons, free practice and the glossary.
import { t } from "../app/i18n.js";
import { state } from "../app/state.js";
import { link } from "../ui/widgets.js";
import { html } from "../vendor/preact.js";
import { Assignments, unfinishedCount } from "./assignments.js";
import { courseLesson, courseList, dueCount, review } from "./course.js";
import { Glossary } from "./glossary.js";
import { practiceLessons } from "./lessons.js";
import { practice } from "./practice.js";

/** @import { Child } from "../app/types.js" */

/** @type {Record<string, () => Child>} */
const PARTS = {
  lesson: () => courseLesson(Number(state.route.id) - 1),
  review,
  assignments: () => html`<${Assignments} />`,
  practice,
  glossary: () => html`<${Glossary} />`,
};

/**
 * @param {string} title
 * @param {number} count
 */
function counted(title, count) {
  return html`${title}${count > 0 && html` <span class="count">${count}</span>`}`;
}

export function learn() {
  const part = Object.hasOwn(PARTS, state.route.part) ? state.route.part : "";
  const tab = (/** @type {Child} */ label, /** @type {string} */ name) => link(label, `learn/${name}`, part === name);
  return html`
    <div class="column">
      <nav class="tabs" aria-label=${t("learn")}>
        ${link(t("course"), "learn", part === "" || part === "lesson")}
        ${tab(counted(t("missed"), dueCount()), "review")}
        ${tab(counted(t("fromTeacher"), unfinishedCount()), "assignments")}
        ${(part === "practice" || practiceLessons().length > 0) && tab(t("freePractice"), "practice")}
        ${tab(t("glossary"), "glossary")}
      </nav>
      ${part ? PARTS[part]() : courseList()}
    </div>`;
}
