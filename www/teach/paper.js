// A lesson on paper: the worksheet, and its key.
import { interfaceLanguage, t } from "../app/i18n.js";
import { native } from "../engine/sentences.js";
import { rightAnswer, tasksOf } from "../learn/marking.js";
import { answerText, optionText, prompt, reasonFor, shownSentence } from "../learn/wording.js";
import { html } from "../vendor/preact.js";

/** @import { ClassLesson, Item, Task } from "../app/types.js" */

const LETTERS = { en: "abcdefgh", hi: "कखगघङचछज" };

/** @param {number} index */
function letter(index) {
  return `(${LETTERS[interfaceLanguage()][index] ?? index + 1})`;
}

/**
 * @param {Task} task
 * @param {boolean} isKey
 */
function treeTable(task, isKey) {
  const { sentence, items } = task;
  const row = (/** @type {Item} */ item) => {
    const [head] = sentence.arcs[item.words[0] - 1];
    const headName = items.find((other) => other.words[0] === head)?.terms[0] ?? t("noHead");
    return html`<tr><td>${item.terms[0]}</td><td>${isKey && headName}</td><td>${isKey && optionText(item, item.answer)}</td></tr>`;
  };
  const labels = items[0].options.map((option) => optionText(items[0], option)).join(", ");
  return html`
    <table>
      <thead><tr><th>${t("wordGroup")}</th><th>${t("dependsOn")}</th><th>${t("label")}</th></tr></thead>
      <tbody>${items.map(row)}</tbody>
    </table>
    ${!isKey && html`<p class="aside">${t("chooseFrom", labels)}</p>`}`;
}

/**
 * @param {Task} task
 * @param {boolean} isKey
 */
function answerPart(task, isKey) {
  const [item] = task.items;
  if (item.kind === "build") return treeTable(task, isKey);
  if (isKey) {
    const right = answerText(task, item, rightAnswer(task.sentence, item));
    return html`<p><b>${letter(item.options.indexOf(item.answer))} ${right}</b></p>
      <p class="aside">${reasonFor(task.sentence, item)}</p>`;
  }
  const option = (/** @type {string} */ value, /** @type {number} */ index) =>
    html`<span>${letter(index)} ${optionText(item, value)}</span>`;
  return html`<p class="choices">${item.options.map(option)}</p>`;
}

/**
 * @param {ClassLesson} lesson
 * @param {boolean} isKey
 */
export function paper(lesson, isKey) {
  const entry = (/** @type {Task} */ task) => html`
    <li>
      <p class="sentence"><bdi ...${native()}>${shownSentence(task)}</bdi></p>
      <p>${prompt(task)}</p>
      ${answerPart(task, isKey)}
    </li>`;
  const blanks = /** @type {const} */ (["name", "className", "date"]).map((name) => html`<span>${t(name)}</span>`);
  return html`
    <article class="paper">
      <h2>${isKey ? t("keyOf", lesson.title) : lesson.title}</h2>
      ${!isKey && html`<p class="blanks">${blanks}</p>`}
      <ol>${tasksOf(lesson).map(entry)}</ol>
    </article>`;
}
