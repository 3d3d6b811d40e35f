// Learn: the course with its exercises, and the glossary.
import { FEEDBACK, KINDS } from "../app/documents.js";
import { t } from "../app/i18n.js";
import { showLesson } from "../app/opening.js";
import { practise, state } from "../app/state.js";
import { ask } from "../engine/engine.js";
import { withoutTree } from "../explore/workbench.js";
import { button, choice, field, link } from "../ui/widgets.js";
import { html } from "../vendor/preact.js";
import { Glossary } from "./glossary.js";
import { lessons } from "./lessons.js";
import { exportResults } from "./results.js";
import { sheet } from "./sheet.js";

/** @import { Lesson } from "../app/types.js" */

/**
 * @param {string} feedback
 * @param {(level: string) => void} change
 * @param {boolean} isFixed
 */
export function feedbackChoice(feedback, change, isFixed = false) {
  const levels = FEEDBACK.map((level) => /** @type {[string, string]} */ ([level, t(`${level}Feedback`)]));
  return choice(t("feedback"), feedback, levels, change, { disabled: isFixed });
}

/**
 * @param {Lesson} lesson
 * @param {string} feedback
 * @param {boolean} isFixed
 */
function settings(lesson, feedback, isFixed) {
  const { seed, results } = state.practice;
  const setSeed = (/** @type {string} */ value) => practise({ seed: Math.abs(Number(value)) >>> 0 });
  return html`
    <details class="settings">
      <summary>${t("exerciseSettings")}</summary>
      <div class="row">
        ${feedbackChoice(feedback, (level) => practise({ feedback: level }), isFixed)}
        ${field(t("seed"), setSeed, { type: "number", min: 0, max: 2 ** 32 - 1, value: seed })}
      </div>
      <p class="muted">${t("seedHelp")}</p>
    </details>
    <div class="row">
      ${button(t("newSeed"), async () => practise({ seed: (await ask("seed", {})) % 1_000_000 }))}
      ${feedback === "answer" && button(t("showTrees"), () => showLesson(lesson))}
      ${button(t("exportResults"), exportResults, { disabled: !results.length })}
    </div>
    <p class="muted">${t(lesson.origin === "model-labelled" ? "modelLabelled" : "personChecked")}</p>`;
}

function course() {
  if (!state.about) return withoutTree();
  const offered = lessons();
  const [id, lesson] = offered.find(([id]) => id === state.practice.lesson) ?? offered[0] ?? [];
  if (!lesson) return html`<p class="empty">${t("noLessons")}</p>`;
  // A teacher's lesson fixes how much its students are told.
  const isFixed = id === "opened";
  const feedback = isFixed ? lesson.feedback : state.practice.feedback;
  const titles = offered.map(([id, { title }]) => /** @type {[string, string]} */ ([id, title]));
  const open = (/** @type {string} */ lesson) => practise({ lesson });
  const item = (/** @type {[string, string]} */ [key, title]) =>
    button(title, () => open(key), { class: "option", "aria-pressed": key === id });
  const kind = (/** @type {(typeof KINDS)[number]} */ kind) =>
    button(t(`${kind}Kind`), () => practise({ kind }), { "aria-pressed": kind === state.practice.kind });
  return html`
    <div class="course">
      <div class="lessons wide-only" role="group" aria-label=${t("lessons")}>${titles.map(item)}</div>
      <section class="card lesson" aria-label=${lesson.title}>
        <div class="narrow-only">${choice(t("lesson"), id, titles, open)}</div>
        <h2 class="wide-only">${lesson.title}</h2>
        <div class="row chips" role="group" aria-label=${t("exercise")}>${KINDS.map(kind)}</div>
        ${sheet(lesson, feedback)}
        ${settings(lesson, feedback, isFixed)}
      </section>
    </div>`;
}

export function learn() {
  const isGlossary = state.route.part === "glossary";
  return html`
    <div class="column">
      <nav class="tabs" aria-label=${t("learn")}>
        ${link(t("exercises"), "learn", !isGlossary)} ${link(t("glossary"), "learn/glossary", isGlossary)}
      </nav>
      ${isGlossary ? html`<${Glossary} />` : course()}
    </div>`;
}
