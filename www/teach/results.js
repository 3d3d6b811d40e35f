// What a class handed in, by student and by question.
import { write } from "../app/documents.js";
import { interfaceLanguage, t } from "../app/i18n.js";
import { showLesson } from "../app/opening.js";
import { go } from "../app/route.js";
import { discard, put } from "../app/shelf.js";
import { state } from "../app/state.js";
import { native } from "../engine/sentences.js";
import { withoutTree } from "../explore/workbench.js";
import { feedbackChoice } from "../learn/lessons.js";
import { optionText } from "../learn/wording.js";
import { downloadCsv } from "../ui/csv.js";
import { bar, button, choice, download, Folded, fileName, segments, toggle } from "../ui/widgets.js";
import { html, useMemo, useState } from "../vendor/preact.js";
import { handOut } from "./hand-out.js";
import { classes, currentClass, Inbox } from "./inbox.js";
import { setKey } from "./plan.js";
import { byExercise, columnsOf, csvRows, studentsOf, wrongAnswers } from "./tally.js";

/** @import { Class } from "../app/types.js" */
/** @typedef {{ id: string, group: Class }} Kept */
/** @typedef {ReturnType<typeof columnsOf>[number]} Column */

/** @type {("byStudent" | "byMarks" | "byQuestion")[]} */
const VIEWS = ["byStudent", "byMarks", "byQuestion"];

/** @param {number} time */
function when(time) {
  return new Date(time).toLocaleString(interfaceLanguage(), { dateStyle: "medium", timeStyle: "short" });
}

/**
 * @param {Kept} kept
 * @param {boolean} isByMarks
 */
function byStudent({ id, group }, isByMarks) {
  const students = studentsOf(group).sort((a, b) => (isByMarks ? a.score - b.score : 0));
  const columns = columnsOf(group.lesson);
  const entry = (/** @type {ReturnType<typeof studentsOf>[number]} */ { handIn, name, given, marks, score }) => {
    const others = group.handIns.filter((other) => other !== handIn);
    const remove = () => confirm(t("reallyRemove", name)) && put("class", { ...group, handIns: others }, id);
    const mistake = (/** @type {Column} */ { number, text, prompt, right, inWords }, /** @type {number} */ index) =>
      !marks[index] &&
      html`
        <li>
          <p>${number}. <bdi ...${native()}>${text}</bdi> ${prompt}</p>
          <p><span class="bad">✗ ${inWords(given[index]) || t("blank")}</span> <span class="good">✓ ${right}</span></p>
        </li>`;
    const details = () => html`
      <p>${byExercise(group.lesson, [{ marks }])
        .map(({ name, score, most }) => `${name}: ${score} / ${most}`)
        .join("; ")}</p>
      <ul class="mistakes">${columns.map(mistake)}</ul>
      <div class="row"><small>${when(handIn.at)}</small>${button(t("removeHandIn"), remove, { class: "quiet" })}</div>`;
    const ticks = marks.map((isRight, index) => {
      const [look, sign] = isRight ? ["good", "✓"] : given[index] ? ["bad", "✗"] : ["muted", "–"];
      return html`<span class=${look}>${sign}<small>${columns[index].number}</small></span>`;
    });
    const title = html`
      <bdi class="name">${name}</bdi> <b class="score">${score} / ${marks.length}</b>
      <span class="ticks" aria-hidden="true">${ticks}</span>
      ${handIn.earlier > 0 && html`<small class="again">${t("earlierOnDevice")}: ${handIn.earlier}</small>`}`;
    return html`<li key=${handIn.check}><${Folded} title=${title} content=${details} /></li>`;
  };
  return html`<ul class="students">${students.map(entry)}</ul>`;
}

/**
 * A wrong answer that half the class gives may be the key's fault.
 * @param {Kept} kept
 * @param {Column} column
 * @param {number} index
 */
function keyChoice({ id, group }, { item, sentence, right }, index) {
  if (item.kind === "build") return html`<p class="good">✓ ${right}</p>`;
  const rekey = (/** @type {string} */ answer) => {
    const questions = group.lesson.questions.with(index, { ...group.lesson.questions[index], answer, reason: "" });
    put("class", { ...group, lesson: { ...group.lesson, questions } }, id);
    setKey(sentence, item, answer);
  };
  const options = item.options.map((option) => /** @type {[string, string]} */ ([option, optionText(item, option)]));
  return choice(t("rightAnswer"), item.answer, options, rekey);
}

/**
 * @param {Kept} kept
 * @param {number} index
 */
function excuseSwitch({ id, group }, index) {
  const others = group.excused.filter((other) => other !== index);
  const change = (/** @type {boolean} */ isOn) =>
    put("class", { ...group, excused: isOn ? [...others, index] : others }, id);
  return toggle(t("excuse"), group.excused.includes(index), change);
}

/** @param {Kept} kept */
function ByQuestion(kept) {
  const students = studentsOf(kept.group);
  const counted = columnsOf(kept.group.lesson).map((column, index) => {
    return { column, index, right: students.filter(({ marks }) => marks[index]).length };
  });
  // A question must not move away while its key is being changed.
  const order = useMemo(
    () => counted.toSorted((a, b) => a.right - b.right).map(({ index }) => index),
    [kept.group.handIns],
  );
  const entry = (/** @type {(typeof counted)[number]} */ { column, index, right }) => {
    const wrong = (/** @type {[string, string[]]} */ [given, names]) => html`
      <li><b class="bad">${names.length} × ${column.inWords(given) || t("blank")}</b> <small>${names.join(", ")}</small></li>`;
    return html`
      <li key=${index}>
        <p class="sentence">${column.number}. <bdi ...${native()}>${column.text}</bdi></p>
        <p>${column.prompt}</p>
        <div class="bar">${bar(t("score", right, students.length), right / students.length, true)}</div>
        <ul class="wrong" aria-label=${t("wrongAnswers")}>${wrongAnswers(students, index).map(wrong)}</ul>
        <div class="row">${keyChoice(kept, column, index)}${excuseSwitch(kept, index)}</div>
        <p class="muted">${!column.item.reason && t("ownKey")}</p>
      </li>`;
  };
  return html`
    <p class="muted">${t("hardestFirst")}</p>
    <ul class="slots">${order.map((index) => entry(counted[index]))}</ul>`;
}

/** @param {Kept} kept */
function Marks(kept) {
  const [view, setView] = useState(VIEWS[0]);
  const { lesson, handIns } = kept.group;
  if (!handIns.length) return html`<p class="empty">${t("noHandIns")}</p>`;
  const students = studentsOf(kept.group);
  const parts = byExercise(lesson, students).map(
    ({ name, score, most }) => html`<div class="bar">${bar(name, score / most, true)}</div>`,
  );
  const mean = students.reduce((sum, { score }) => sum + score, 0) / handIns.length;
  const views = VIEWS.map((name) => /** @type {[typeof name, string]} */ ([name, t(name)]));
  return html`
    <p><b>${t("classSummary", handIns.length, Math.round(10 * mean) / 10, lesson.questions.length)}</b></p>
    <div class="exercises">${parts}</div>
    <div class="row">
      ${segments(t("results"), view, views, setView)}
      ${button(t("exportResults"), () => downloadCsv(fileName(lesson.title, "csv"), csvRows(kept.group)))}
    </div>
    ${view === "byQuestion" ? html`<${ByQuestion} ...${kept} />` : byStudent(kept, view === "byMarks")}`;
}

/** Saves the class on screen, if there is one. */
export function downloadClass() {
  const [, group] = currentClass() ?? [];
  if (!group) return;
  download(fileName(`${group.lesson.title} ${t("results")}`, "json"), write("karaka-class", group), "application/json");
}

/** @param {Kept} kept */
function housekeeping({ id, group }) {
  const { lesson } = group;

  const remove = () => confirm(t("reallyDeleteClass", lesson.title)) && discard("class", id);
  const setFeedback = (/** @type {string} */ feedback) =>
    put("class", { ...group, lesson: { ...lesson, feedback } }, id);
  const again = () => html`
    <p class="muted">${t("handOutAgainHelp")}</p>
    <div class="row">${feedbackChoice(lesson.feedback, setFeedback)}</div>
    ${handOut(lesson, id)}`;
  return html`
    <${Folded} title=${t("handOutAgain")} content=${again} />
    <div class="row">
      ${button(t("saveClass"), downloadClass)}
      ${button(t("reuse"), () => showLesson(lesson, "teach"))}
      ${button(t("deleteClass"), remove, { class: "quiet" })}
    </div>`;
}

export function results() {
  const [id, group] = currentClass() ?? [];
  if (!id || !group) return html`<p>${t("noClasses")}</p><${Inbox} />`;
  const titles = classes().map(
    ([id, { lesson, setAt }]) => /** @type {[string, string]} */ ([id, `${lesson.title} · ${when(setAt)}`]),
  );
  return html`
    <div class="row">${titles.length > 1 && choice(t("lesson"), id, titles, (id) => go(`teach/results/${id}`, true))}</div>
    <${Inbox} />
    <section class="card maker results" key=${id} aria-label=${t("results")}>
      <h2>${group.lesson.title}</h2>
      ${state.about ? html`<${Marks} id=${id} group=${group} />` : withoutTree()}
      ${housekeeping({ id, group })}
    </section>`;
}
