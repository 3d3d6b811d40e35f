// Teach: from a teacher's sentences to a lesson in four steps, and the results that come back.
import { t } from "../app/i18n.js";
import { lessonId } from "../app/lesson.js";
import { take } from "../app/shelf.js";
import { practise, state } from "../app/state.js";
import { input } from "../explore/input.js";
import { withoutTree } from "../explore/workbench.js";
import { blankAttempt } from "../learn/assignments.js";
import { Classroom } from "../learn/classroom.js";
import { feedbackChoice } from "../learn/lessons.js";
import { button, field, link, notice } from "../ui/widgets.js";
import { html, useState } from "../vendor/preact.js";
import { checking } from "./checking.js";
import { guide } from "./guide.js";
import { handOut } from "./hand-out.js";
import { classes } from "./inbox.js";
import { paper } from "./paper.js";
import { draft } from "./plan.js";
import { questions } from "./questions.js";
import { results } from "./results.js";

/** @import { Child, ClassLesson } from "../app/types.js" */

/**
 * @param {number} number
 * @param {"write" | "check" | "choose" | "handOut"} name
 * @param {Child} body
 */
function step(number, name, body) {
  return html`
    <section class="step" aria-label=${t(`${name}Step`)}>
      <h2><span class="number">${number}</span>${t(`${name}Step`)}</h2>
      <p class="muted">${t(`${name}Help`)}</p>
      ${body}
    </section>`;
}

/** @param {ClassLesson} lesson */
function isTitleTaken(lesson) {
  return classes().some(([id, other]) => other.lesson.title === lesson.title && id !== lessonId(lesson));
}

function making() {
  const made = draft();
  const { ownTitle, ownFeedback } = state.practice;
  const title = { type: "text", value: ownTitle, placeholder: t("mySentences") };
  const last = html`
    <div class="card maker">
      <div class="row">
        ${field(t("lessonTitle"), (ownTitle) => practise({ ownTitle }), title)}
        ${feedbackChoice(ownFeedback, (ownFeedback) => practise({ ownFeedback }))}
      </div>
      ${["answer", "differences"].includes(ownFeedback) && notice({ text: t("keyAtOnce"), kind: "info" })}
      ${made.lesson && isTitleTaken(made.lesson) && notice({ text: t("titleTaken"), kind: "info" })}
      ${handOut(made.lesson, "")}
      <p class="muted">${t("keyNotSecret")}</p>
    </div>`;
  return html`
    ${step(1, "write", input())}
    ${step(2, "check", checking())}
    ${step(3, "choose", questions(made))}
    ${step(4, "handOut", last)}`;
}

/** @param {{ lesson: ClassLesson }} props */
function Trial({ lesson }) {
  const [assignment, store] = useState({ lesson, attempts: [blankAttempt(lesson)], openedAt: 0 });
  return html`${notice({ text: t("trialOnly"), kind: "info" })}<${Classroom} assignment=${assignment} store=${store} />`;
}

/**
 * A lesson as the class will have it: one that was handed out, or the one being made.
 * @param {string} part
 */
function preview(part) {
  const { id } = state.route;
  const lesson = id ? take("class", id)?.lesson : draft().lesson;
  const back = html`<a href=${id ? `#teach/results/${id}` : "#teach"}>‹ ${t("backToLesson")}</a>`;
  if (!state.about) return withoutTree();
  if (!lesson) return html`${back}<p class="empty">${t("checkFirst")}</p>`;
  if (part === "try") return html`${back}<${Trial} lesson=${lesson} />`;
  return html`
    <div class="row spread unprinted">${back}${button(t("printNow"), () => print(), { class: "primary" })}</div>
    ${paper(lesson, part === "key")}`;
}

export function teach() {
  const { part } = state.route;
  if (["worksheet", "key", "try"].includes(part)) return html`<div class="column lesson">${preview(part)}</div>`;
  const isOther = part === "results" || part === "guide";
  const body = isOther ? { results, guide }[part] : making;
  return html`
    <div class="column">
      <nav class="tabs" aria-label=${t("teach")}>
        ${link(t("makeLesson"), "teach", !isOther)} ${link(t("results"), "teach/results", part === "results")}
        ${link(t("guide"), "teach/guide", part === "guide")}
      </nav>
      ${body()}
    </div>`;
}
