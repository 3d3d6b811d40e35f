// The course: its list of lessons, one lesson, and the review of missed steps.
import { say, t } from "../app/i18n.js";
import { openFile } from "../app/opening.js";
import { notify, reason, state, update } from "../app/state.js";
import { readJson } from "../engine/assets.js";
import { changeLanguage } from "../explore/input.js";
import { withoutTree } from "../explore/workbench.js";
import { storedTree } from "../ui/tree/stored.js";
import { button, Folded, filePicker, notice } from "../ui/widgets.js";
import { html } from "../vendor/preact.js";
import { downloadProgress, due, isDone, shaky, standing, startAgain, toDo } from "./progress.js";
import { runner } from "./runner.js";
import { passageOf } from "./wording.js";

/** @import { Child, CourseLesson, Step } from "../app/types.js" */

/** @type {CourseLesson[] | undefined} */
let loaded;

async function load() {
  loaded = [];
  try {
    loaded = await readJson("www/content/course.json");
    update();
  } catch (error) {
    notify("course", { text: t("fileFailed", "course.json", reason(error)), actions: [[t("retry"), load]] });
  }
}

function lessons() {
  if (!loaded) load();
  return loaded ?? [];
}

function allSteps() {
  return lessons().flatMap((lesson) => lesson.practice);
}

export function dueCount() {
  return due(allSteps()).length;
}

/** @param {number} index */
function addressOf(index) {
  return `#learn/lesson/${index + 1}`;
}

/** @param {Step[]} steps */
function meter(steps) {
  const done = steps.filter(isDone).length;
  return html`
    <span class="meter">
      <progress value=${done} max=${steps.length} aria-label=${t("score", done, steps.length)} />
      <span class=${done === steps.length ? "good" : "muted"}>${done === steps.length ? "✓" : `${done} / ${steps.length}`}</span>
    </span>`;
}

export function courseList() {
  const all = lessons();
  const lastUsed = (/** @type {CourseLesson} */ { practice }) =>
    Math.max(...practice.map((step) => standing(step)?.at ?? 0));
  const latest = Math.max(0, ...all.map(lastUsed));
  const from = all.findIndex((lesson) => lastUsed(lesson) === latest);
  const next = all.findIndex((lesson, index) => index >= from && !lesson.practice.every(isDone));
  const entry = (/** @type {CourseLesson} */ lesson, /** @type {number} */ index) =>
    html`<li><a href=${addressOf(index)}><b>${index + 1}. ${say(lesson.title)}</b>${meter(lesson.practice)}</a></li>`;
  const onward = next >= 0 && t(latest ? "continueCourse" : "startCourse", next + 1, say(all[next].title));
  return html`
    <div class="row">${onward && html`<a class="button primary" href=${addressOf(next)}>${onward}</a>`}</div>
    <ul class="lessons" aria-label=${t("lessons")}>${all.map(entry)}</ul>
    <div class="row">${button(t("saveProgress"), downloadProgress)}${filePicker(t("openProgress"), openFile)}</div>
    <p class="muted">${t("modelLabelled")}</p>`;
}

/**
 * The course's trees and names come from the Hindi model.
 * @param {() => Child} content
 */
function withHindi(content) {
  if (state.work.language === "hindi") return state.about ? content() : withoutTree();
  return notice({ text: t("courseInHindi"), kind: "info", actions: [[t("useHindi"), () => changeLanguage("hindi")]] });
}

/** @param {Step} step */
function workedExample(step) {
  const tree = (isUd = false) => storedTree(step, step.show ?? [], isUd);
  const both = () => html`
    <div class="pair"><div><h4>${t("paninian")}</h4>${tree()}</div><div><h4>${t("ud")}</h4>${tree(true)}</div></div>`;
  return html`
    <figure class="worked">
      <p class="sentence" lang="hi">${passageOf(step)}</p>
      ${step.ud ? both() : tree()}
      <figcaption>${say(step.note)}</figcaption>
    </figure>`;
}

/**
 * @param {number} index
 * @param {string} scope
 */
function finished(index, scope) {
  const { practice } = lessons()[index];
  const atOnce = practice.filter((step) => standing(step)?.misses === 0).length;
  const following = lessons()[index + 1];
  return html`
    <p role="status"><b class="good">${t("lessonDone")}</b> ${t("rightAtOnce", atOnce, practice.length)}</p>
    <p class="muted">${atOnce < practice.length && t("reviewTomorrow")}</p>
    <div class="row">
      ${following && html`<a class="button primary" href=${addressOf(index + 1)}>${t("nextLesson", say(following.title))}</a>`}
      ${button(t("startAgain"), () => startAgain(scope, practice))}
    </div>`;
}

/** @param {number} index */
export function courseLesson(index) {
  const lesson = lessons()[index];
  if (!lesson) return courseList();
  const { title, text, worked, practice } = lesson;
  const scope = `lesson ${index + 1}`;
  const explanation = () => html`
    ${text.map((paragraph) => html`<p>${say(paragraph)}</p>`)}
    ${state.work.language === "hindi" && state.about && worked.map(workedExample)}`;
  const isNew = !practice.some(standing);
  return html`
    <article class="column lesson" key=${scope}>
      <a href="#learn">‹ ${t("allLessons")}</a>
      <h2>${index + 1}. ${say(title)}</h2>
      <section class="card"><${Folded} title=${t("explanation")} content=${explanation} startsOpen=${isNew} /></section>
      <section class="card practice" aria-label=${t("practice")}>
        <div class="row spread"><h3>${t("practice")}</h3>${meter(practice)}</div>
        ${withHindi(() => runner(scope, practice, toDo(practice)) ?? finished(index, scope))}
      </section>
      <p class="muted">${t("modelLabelled")}</p>
    </article>`;
}

export function review() {
  const steps = allSteps();
  const resting = shaky(steps).length;
  const nothingDue = html`<p class="empty">${resting ? t("restingSteps", resting) : t("nothingMissed")}</p>`;
  return html`
    <article class="column lesson">
      <section class="card practice" aria-label=${t("missed")}>
        ${withHindi(() => runner("review", steps, due(steps)) ?? nothingDue)}
      </section>
    </article>`;
}
