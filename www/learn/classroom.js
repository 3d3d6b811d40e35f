// A teacher's lesson as a student sees it: the questions and the way to hand them in, and nothing else.
import { write } from "../app/documents.js";
import { t } from "../app/i18n.js";
import { LIMITS } from "../app/limits.js";
import { put, take } from "../app/shelf.js";
import { commit, state } from "../app/state.js";
import { withoutTree } from "../explore/workbench.js";
import { linkBox, sendButton, shareLink } from "../ui/link.js";
import { button, download, field, fileName, notice } from "../ui/widgets.js";
import { html, useEffect, useState } from "../vendor/preact.js";
import { blankAttempt, currentAttempt, howFar, unanswered } from "./assignments.js";
import { handInOf, marksOf, tasksOf } from "./marking.js";
import { taskView } from "./task.js";
import { needsGlossary } from "./wording.js";

/** @import { Assignment, Attempt } from "../app/types.js" */
/** @typedef {{ assignment: Assignment, store(changed: Assignment): void }} Desk */

/**
 * @param {Desk} desk
 * @param {Partial<Attempt>} changes
 */
function change({ assignment, store }, changes) {
  store({ ...assignment, attempts: assignment.attempts.with(-1, { ...currentAttempt(assignment), ...changes }) });
}

/** @param {string} selector */
function turnTo(selector) {
  requestAnimationFrame(() => {
    const element = /** @type {HTMLElement | null} */ (document.querySelector(selector));
    element?.focus({ preventScroll: true });
    element?.scrollIntoView({ block: "center" });
  });
}

/**
 * @param {Assignment} assignment
 * @param {Attempt} attempt
 */
function waysToSend(assignment, attempt) {
  const { lesson } = assignment;
  // The path of a student's own file would open nowhere else, and is no business of the chat's.
  const page = location.protocol === "file:" ? "karaka.html" : undefined;
  const json = write("karaka-hand-in", handInOf(assignment, attempt));
  const save = () => download(fileName(`${attempt.name} ${lesson.title}`, "json"), json, "application/json");
  return html`
    <div class="row">
      ${button(t("copyHandIn"), () => shareLink(json, page), { class: "primary" })}
      ${sendButton(json, `${attempt.name}: ${lesson.title}`)}
      ${button(t("saveLesson"), save)}
    </div>
    ${linkBox(json)}`;
}

/** @param {Desk} desk */
function receipt({ assignment }) {
  const { lesson } = assignment;
  const attempt = currentAttempt(assignment);
  const marks = marksOf(lesson, attempt.given);
  const score = lesson.feedback === "none" ? t("recorded") : t("score", marks.filter(Boolean).length, marks.length);
  return html`
    <section class="card maker receipt" tabindex="-1" aria-label=${t("sendToTeacher")}>
      <p><bdi>${attempt.name}</bdi>: <b class="score">${score}</b></p>
      <p>${["answer", "differences"].includes(lesson.feedback) && t("markedBelow")}</p>
      <h3>${t("sendToTeacher")}</h3>
      <p class="muted">${t("sendHelp")}</p>
      ${waysToSend(assignment, attempt)}
    </section>`;
}

/** @param {Desk} desk */
function HandIn(desk) {
  const [isAsked, setAsked] = useState(false);
  const { name } = currentAttempt(desk.assignment);
  const open = unanswered(desk.assignment);
  const ask = () => {
    setAsked(true);
    turnTo(name.trim() ? ".confirm" : "#student-name");
  };
  const finish = () => {
    change(desk, { at: Date.now() });
    turnTo(".receipt");
  };
  if (!isAsked || !name.trim()) {
    const status = isAsked ? t("nameNeeded") : howFar(desk.assignment);
    return html`
      <div class="row actions">
        ${button(t("handIn"), ask, { class: "primary" })}
        <span class=${isAsked ? "bad" : "muted"} role="status">${status}</span>
      </div>`;
  }
  return html`
    <div class="card maker confirm" tabindex="-1">
      <p class="bad">${open.length > 0 && t("unanswered", open.join(", "))}</p>
      <p>${t("handInFinal")}</p>
      <div class="row">
        ${button(t("reallyHandIn"), finish, { class: "primary" })}${button(t("notYet"), () => setAsked(false))}
      </div>
    </div>`;
}

/**
 * A device may serve a whole class in turn, and keeps what each student handed in.
 * @param {Desk} desk
 */
function otherStudents({ assignment, store }) {
  const { lesson, attempts } = assignment;
  const earlier = attempts.slice(0, -1);
  const makeRoom = () => {
    store({ ...assignment, attempts: [...attempts, blankAttempt(lesson)] });
    turnTo("#student-name");
  };
  const row = (/** @type {Attempt} */ attempt) => html`<h4>${attempt.name}</h4>${waysToSend(assignment, attempt)}`;
  return html`
    <div class="row">${currentAttempt(assignment).at > 0 && button(t("nextStudent"), makeRoom)}</div>
    ${
      earlier.length > 0 &&
      html`<details><summary>${t("earlierHandIns", earlier.length)}</summary><div class="maker">${earlier.map(row)}</div></details>`
    }`;
}

/** @param {Desk} desk */
export function Classroom(desk) {
  const { lesson, attempts } = desk.assignment;
  const { name, given, at } = currentAttempt(desk.assignment);
  useEffect(() => {
    if (state.work.language !== lesson.language) commit({ language: lesson.language });
  }, [lesson.language]);

  const view = (/** @type {ReturnType<typeof tasksOf>[number]} */ task) =>
    taskView(task, {
      name: `${attempts.length} ${task.number}`,
      number: task.number,
      given: given.slice(task.first),
      give: (index, answer) => change(desk, { given: given.with(task.first + index, answer) }),
      feedback: at ? lesson.feedback : null,
    });
  const isWorded = state.about || !lesson.questions.some(needsGlossary);
  const nameBox = { id: "student-name", type: "text", value: name, maxlength: LIMITS.name, autocomplete: "name" };
  const introduction = html`
    <div class="card maker">
      ${field(t("yourName"), (name) => change(desk, { name }), nameBox)}
      <p class="muted">${t("answersKept")}</p>
    </div>`;
  return html`
    <div class="column lesson classroom">
      <h2>${lesson.title}</h2>
      ${at ? receipt(desk) : introduction}
      ${isWorded ? html`<div class="card sheet">${tasksOf(lesson).map(view)}</div>` : withoutTree()}
      ${!at && isWorded && html`<${HandIn} ...${desk} />`}
      ${otherStudents(desk)}
    </div>`;
}

/** The place `#class/ID`. It leads elsewhere only once there is no key left to hide. */
export function classroom() {
  const id = state.route.part;
  const assignment = take("assignment", id);
  const wayOut = html`<p class="column lesson"><a href="#learn/assignments">${t("leaveLesson")}</a></p>`;
  if (!assignment) return html`<div class="column lesson">${notice({ text: t("lessonNotHere") })}</div>${wayOut}`;
  const store = (/** @type {Assignment} */ changed) => put("assignment", changed, id);
  const hasSeenKey = currentAttempt(assignment).at > 0 && assignment.lesson.feedback === "answer";
  return html`<${Classroom} key=${id} assignment=${assignment} store=${store} />${hasSeenKey && wayOut}`;
}
