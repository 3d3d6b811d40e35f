// The lessons that teachers have sent to this device, and the ways to open another.
import { t } from "../app/i18n.js";
import { lessonId } from "../app/lesson.js";
import { openFile, openPacked } from "../app/opening.js";
import { put, take, takeAll } from "../app/shelf.js";
import { configure } from "../app/state.js";
import { button, field, filePicker } from "../ui/widgets.js";
import { html, useState } from "../vendor/preact.js";
import { isAnswered, tasksOf } from "./marking.js";

/** @import { Assignment, Attempt, ClassLesson } from "../app/types.js" */

/**
 * @param {ClassLesson} lesson
 * @returns {Attempt}
 */
export function blankAttempt({ questions }) {
  return { name: "", given: questions.map(() => ""), at: 0 };
}

/**
 * Keeps a lesson, and returns its address. A lesson that comes again keeps its answers, and may allow more feedback.
 * @param {ClassLesson} lesson
 */
export function receive(lesson) {
  const id = lessonId(lesson);
  const earlier = take("assignment", id);
  if (!earlier) configure({ interface: lesson.interface });
  put("assignment", { lesson, attempts: earlier?.attempts ?? [blankAttempt(lesson)], openedAt: Date.now() }, id);
  return `class/${id}`;
}

/** @param {Assignment} assignment */
export function currentAttempt({ attempts }) {
  return attempts[attempts.length - 1];
}

/**
 * The numbers of the tasks that are not yet answered in full.
 * @param {Assignment} assignment
 */
export function unanswered(assignment) {
  const { given } = currentAttempt(assignment);
  const tasks = tasksOf(assignment.lesson);
  const open = tasks.filter(({ items, first }) => items.some((item, index) => !isAnswered(item, given[first + index])));
  return open.map((task) => task.number);
}

/** @param {Assignment} assignment */
export function howFar(assignment) {
  const { length } = tasksOf(assignment.lesson);
  return t("answered", length - unanswered(assignment).length, length);
}

export function unfinishedCount() {
  return takeAll("assignment").filter(([, assignment]) => !currentAttempt(assignment).at).length;
}

/** @param {[string, Assignment]} entry */
function entry([id, assignment]) {
  const { title } = assignment.lesson;
  const status = currentAttempt(assignment).at ? t("finished") : howFar(assignment);
  return html`<li key=${id}><a href=${`#class/${id}`}><b>${title}</b><span class="muted">${status}</span></a></li>`;
}

export function Assignments() {
  const [pasted, setPasted] = useState("");
  const all = takeAll("assignment").sort(([, a], [, b]) => b.openedAt - a.openedAt);
  const open = () => openPacked(/#(v[\w.-]*)/.exec(pasted)?.[1] ?? "");
  return html`
    ${all.length > 0 && html`<ul class="lessons">${all.map(entry)}</ul>`}
    <section class="card maker">
      <p>${t("openLessonHelp")}</p>
      <div class="row">${filePicker(t("openLessonFile"), openFile)}</div>
      <div class="row">
        ${field(t("pasteLesson"), setPasted, { type: "text", value: pasted })}
        ${button(t("openDraft"), open, { disabled: !pasted.trim() })}
      </div>
    </section>`;
}
