// Free practice: a sheet of any one exercise, on sentences that come with trees and no questions.
import { t } from "../app/i18n.js";
import { asSpec } from "../app/lesson.js";
import { showLesson } from "../app/opening.js";
import { practise, state } from "../app/state.js";
import { ask, use } from "../engine/engine.js";
import { withoutTree } from "../explore/workbench.js";
import { downloadCsv } from "../ui/csv.js";
import { button, choice, field } from "../ui/widgets.js";
import { html } from "../vendor/preact.js";
import { feedbackChoice, offeredKinds, practiceLessons, treesId } from "./lessons.js";
import { arcOf, marksOf, tasksOf } from "./marking.js";
import { taskView } from "./task.js";
import { answerText, shownSentence } from "./wording.js";

/** @import { Kind, Lesson, Question, Sheet } from "../app/types.js" */

const COLUMNS = ["lesson", "exercise", "seed", "sentence", "word", "answer", "right"];

/**
 * Tells apart sheets whose questions differ. A tree to build is the same in every question set.
 * @param {Lesson} lesson
 */
function sheetId(lesson) {
  const { kind, seed } = state.practice;
  return `${treesId(lesson)} ${lesson.feedback} ${kind} ${kind === "build" ? "" : seed}`;
}

/**
 * A sheet keeps an answer under its sentence and word, and the head of an arc apart from its label.
 * @param {Sheet} sheet
 * @param {Question} question
 */
function givenOn({ given }, { kind, sentence, words }) {
  const key = `${sentence} ${words[0]}`;
  return kind === "build" ? `${given[`${key} head`] ?? ""} ${given[key] ?? ""}` : (given[key] ?? "");
}

/**
 * @param {Question} question
 * @param {string} given
 */
function asStored({ kind, sentence, words }, given) {
  const key = `${sentence} ${words[0]}`;
  return kind === "build" ? { [key]: arcOf(given).label, [`${key} head`]: arcOf(given).head } : { [key]: given };
}

/**
 * @param {Lesson} lesson
 * @param {Question[]} questions
 * @param {string} feedback
 */
function answerSheet(lesson, questions, feedback) {
  const { kind, seed, sheets, results } = state.practice;
  const id = sheetId(lesson);
  const own = sheets[id] ?? { given: {}, marked: false };
  const store = (/** @type {Sheet} */ changed, more = {}) =>
    practise({ sheets: { ...sheets, [id]: changed }, ...more });
  const given = questions.map((question) => givenOn(own, question));
  const marks = marksOf({ ...lesson, questions }, given);
  const tasks = tasksOf({ ...lesson, questions });

  const view = (/** @type {(typeof tasks)[number]} */ task) =>
    taskView(task, {
      name: `${id} ${task.first}`,
      given: given.slice(task.first),
      give: (index, answer) =>
        store({ ...own, given: { ...own.given, ...asStored(questions[task.first + index], answer) } }),
      feedback: own.marked ? feedback : null,
    });
  const rowsOf = (/** @type {(typeof tasks)[number]} */ task) =>
    task.items.map((item, index) => {
      const answer = answerText(task, item, given[task.first + index]);
      const point = feedback === "none" ? "" : String(Number(marks[task.first + index]));
      return [lesson.title, kind, String(seed), shownSentence(task), item.terms[0] ?? "", answer, point];
    });
  const mark = () => store({ ...own, marked: true }, { results: [...results, ...tasks.flatMap(rowsOf)] });
  const score = feedback === "none" ? t("recorded") : t("score", marks.filter(Boolean).length, marks.length);
  const tryAgain = button(t("tryAgain"), () => store({ given: {}, marked: false }));
  return html`
    <div class="sheet" key=${id}>
      ${tasks.map(view)}
      <div class="row">
        ${own.marked ? tryAgain : button(t("mark"), mark, { class: "primary" })}
        <b class="score" role="status">${own.marked && score}</b>
      </div>
    </div>`;
}

/**
 * @param {Lesson} lesson
 * @param {string} feedback
 */
function sheet(lesson, feedback) {
  const { kind, seed } = state.practice;
  const request = { kinds: [kind], seed, specs: lesson.sentences.map(asSpec) };
  const { value, error, fresh } = use("practice", "exercises", request);
  if (!value || !fresh) return html`<div class="sheet" data-fresh=${String(fresh)}>${fresh && error}</div>`;
  const questions = value[0].flatMap((candidates, sentence) =>
    candidates.slice(0, kind === "build" ? undefined : 1).map(({ item }) => ({ ...item, sentence })),
  );
  if (!questions.length) return html`<div class="sheet"><p class="empty">${t("noExercises")}</p></div>`;
  return answerSheet(lesson, questions, feedback);
}

/**
 * @param {Lesson} lesson
 * @param {string} feedback
 * @param {boolean} isFixed
 */
function settings(lesson, feedback, isFixed) {
  const { seed, results } = state.practice;
  const setSeed = (/** @type {string} */ value) => practise({ seed: Math.abs(Number(value)) >>> 0 });
  const exportResults = () => downloadCsv("karaka-results.csv", [COLUMNS, ...results]);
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

export function practice() {
  if (!state.about) return withoutTree();
  const offered = practiceLessons();
  const [id, lesson] = offered.find(([id]) => id === state.practice.lesson) ?? offered[0] ?? [];
  if (!lesson) return html`<p class="empty">${t("noLessons")}</p>`;
  // A teacher's lesson fixes how much its students are told.
  const isFixed = id === "opened";
  const feedback = isFixed ? lesson.feedback : state.practice.feedback;
  const titles = offered.map(([id, { title }]) => /** @type {[string, string]} */ ([id, title]));
  const kind = (/** @type {Kind} */ kind) =>
    button(t(`${kind}Kind`), () => practise({ kind }), { "aria-pressed": kind === state.practice.kind });
  return html`
    <section class="card column lesson" aria-label=${lesson.title}>
      <h2>${lesson.title}</h2>
      ${titles.length > 1 && choice(t("lesson"), id, titles, (lesson) => practise({ lesson }))}
      <div class="row chips" role="group" aria-label=${t("exercise")}>${offeredKinds().map(kind)}</div>
      ${sheet(lesson, feedback)}
      ${settings(lesson, feedback, isFixed)}
    </section>`;
}
