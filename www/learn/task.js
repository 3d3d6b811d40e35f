// One task on screen: its sentence, the controls that answer it, and as much marking as is allowed.
import { t } from "../app/i18n.js";
import { native } from "../engine/sentences.js";
import { figure } from "../ui/tree/figure.js";
import { plainNodes } from "../ui/tree/nodes.js";
import { storedTree } from "../ui/tree/stored.js";
import { choice, Folded } from "../ui/widgets.js";
import { html } from "../vendor/preact.js";
import { arcOf, rightAnswer } from "./marking.js";
import {
  answerText,
  differences,
  optionName,
  optionText,
  prompt,
  reasonFor,
  schemeOf,
  shownSentence,
} from "./wording.js";

/** @import { Item, Task } from "../app/types.js" */
/**
 * @typedef {object} Answering
 * @property {string} name Unique on the page.
 * @property {string[]} given For each item.
 * @property {(index: number, given: string) => void} give
 * @property {string | null} feedback The level of feedback once it is marked, and `null` until then.
 * @property {number} [number]
 * @property {string} [context] What the student is told besides the sentence.
 * @property {string} [note] In place of the general reason.
 * @property {boolean} [unfolded] Whether the tree is shown with the answer, and not on request.
 */

/** An option longer than this gets a line to itself. */
const SHORT_OPTION = 24;

/**
 * @param {Task} task
 * @param {Answering} answering
 * @param {number} index
 */
function isRight({ sentence, items }, { given }, index) {
  return given[index] === rightAnswer(sentence, items[index]);
}

/** @param {Answering} answering */
function showsMistakes({ feedback }) {
  return feedback === "answer" || feedback === "differences";
}

/**
 * @param {Task} task
 * @param {Answering} answering
 * @param {number} index
 */
function verdict(task, answering, index) {
  if (!showsMistakes(answering)) return null;
  if (isRight(task, answering, index)) return html`<span class="badge good">${t("right")}</span>`;
  const item = task.items[index];
  const right = answerText(task, item, rightAnswer(task.sentence, item));
  return html`<span class="badge bad">${answering.feedback === "answer" ? t("answerIs", right) : t("wrong")}</span>`;
}

/**
 * @param {Task} task
 * @param {Answering} answering
 */
function building(task, answering) {
  const { items } = task;
  const arcs = items.map(({ words: [id] }, index) => ({ id, ...arcOf(answering.given[index] ?? "") }));
  const rootLabel = task.sentence.arcs.find(([head]) => head === 0)?.[1];
  const fixed = { disabled: answering.feedback !== null };
  const row = (/** @type {Item} */ item, /** @type {number} */ index) => {
    const { head, label } = arcs[index];
    const others = items.filter((other) => other !== item).map(({ words, terms }) => [String(words[0]), terms[0]]);
    const heads = /** @type {[string, string][]} */ ([["", "…"], ["0", t("noHead")], ...others]);
    const names = item.options.map((option) => [option, optionText(item, option)]);
    const labels = /** @type {[string, string][]} */ ([["", "…"], ...names]);
    // A word with no head has only one possible label.
    const setHead = (/** @type {string} */ head) =>
      answering.give(index, `${head} ${head === "0" ? rootLabel : label}`);
    const setLabel = (/** @type {string} */ label) => answering.give(index, `${head} ${label}`);
    return html`
      <div class="row attachment">
        ${choice(t("headOf", item.terms[0] ?? ""), head, heads, setHead, fixed)}
        ${choice(t("labelOf", item.terms[0] ?? ""), label, labels, setLabel, fixed)}
        ${verdict(task, answering, index)}
      </div>
      ${answering.feedback === "answer" && !isRight(task, answering, index) && html`<p class="muted">${reasonFor(task.sentence, item)}</p>`}`;
  };
  const attached = arcs.filter(({ head }) => head).map((arc) => ({ ...arc, head: Number(arc.head) }));
  const wrong = arcs.filter((_, index) => showsMistakes(answering) && !isRight(task, answering, index));
  const words = items.map(({ words: [id], terms: [form = ""] }) => ({ id, form }));
  const nodes = plainNodes(
    words,
    attached,
    schemeOf(items[0]),
    wrong.map(({ id }) => id),
  );
  return html`${items.map(row)}${attached.length > 0 && figure({ nodes, layout: "auto" })}`;
}

/**
 * @param {Task} task
 * @param {Answering} answering
 */
function choosing(task, answering) {
  const [item] = task.items;
  const { name, given, give, feedback } = answering;
  const look = (/** @type {string} */ value) => {
    if (value === item.answer) return feedback === "answer" ? "right" : "";
    return value === given[0] && showsMistakes(answering) ? "wrong-choice" : "";
  };
  const option = (/** @type {string} */ value) => html`
    <label key=${value} class=${`toggle ${look(value)}`}>
      <input type="radio" name=${name} checked=${given[0] === value} disabled=${feedback !== null}
        onChange=${() => give(0, value)} />
      ${optionName(item, value)}
    </label>`;
  // A stored answer stays in sight even if this release offers other wrong options.
  const options = given[0] && !item.options.includes(given[0]) ? [...item.options, given[0]] : item.options;
  const isLong = options.some((value) => optionText(item, value).length > SHORT_OPTION);
  return html`
    <div class=${isLong ? "options long" : "options"}>${options.map(option)}</div>
    <div class="row">${verdict(task, answering, 0)}</div>`;
}

/**
 * @param {Task} task
 * @param {Answering} answering
 */
function explanation({ sentence, items: [item] }, { given, note, unfolded }) {
  const isTree = item.kind === "build";
  const tree = () => storedTree(sentence, isTree ? [] : item.words, item.kind === "ud");
  const title = t(isTree ? "rightTree" : "seeTree");
  return html`
    <p class="bad">${differences(item, given[0])}</p>
    <p class="reason">${note || (!isTree && reasonFor(sentence, item))}</p>
    ${unfolded && !isTree ? tree() : html`<${Folded} title=${title} content=${tree} />`}`;
}

/**
 * @param {Task} task
 * @param {Answering} answering
 */
export function taskView(task, answering) {
  const { name, number, context, feedback } = answering;
  return html`
    <fieldset key=${name} class="task">
      <legend>${number && html`<span class="muted">${number}. </span>`}<bdi ...${native()}>${shownSentence(task)}</bdi></legend>
      <p class="context">${context}</p>
      <p class="prompt">${prompt(task)}</p>
      ${task.items[0].kind === "build" ? building(task, answering) : choosing(task, answering)}
      ${feedback === "answer" && explanation(task, answering)}
    </fieldset>`;
}
