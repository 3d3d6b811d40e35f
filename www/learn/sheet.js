// One sheet of exercises on a lesson, and its marking.
import { asSpec } from "../app/documents.js";
import { say, t } from "../app/i18n.js";
import { practise, state } from "../app/state.js";
import { use } from "../engine/engine.js";
import { native } from "../engine/sentences.js";
import { entryFor, labelName } from "../ui/names.js";
import { figure } from "../ui/tree/figure.js";
import { plainNodes } from "../ui/tree/nodes.js";
import { button, choice } from "../ui/widgets.js";
import { html } from "../vendor/preact.js";

/** @import { Exercise, Item, Lesson, Sheet } from "../app/types.js" */
/**
 * One sentence's exercise, with all that it needs to be drawn and marked.
 * @typedef {(key: string, value: string) => void} Give
 * @typedef {Exercise & { index: number, text: string, sheet: Sheet, feedback: string, give: Give }} Task
 */

function scheme() {
  return state.about?.scheme ?? "paninian";
}

/**
 * Tells apart sheets whose questions differ.
 * @param {Lesson} lesson
 */
function sheetId({ sentences, feedback }) {
  let hash = 0;
  for (const letter of JSON.stringify(sentences)) hash = (Math.imul(hash, 31) + (letter.codePointAt(0) ?? 0)) >>> 0;
  const { kind, seed } = state.practice;
  // A tree to build is the same in every question set.
  return `${hash.toString(36)} ${feedback} ${kind} ${kind === "build" ? "" : seed}`;
}

/** @param {string} option */
function optionName(option) {
  return ["relation", "build"].includes(state.practice.kind) && option ? labelName(scheme(), option) : option;
}

/**
 * @param {Task} task
 * @param {number} id
 */
function headName({ items }, id) {
  return id === 0 ? t("root") : (items.find((item) => item.id === id)?.word ?? "");
}

/**
 * The student's answer and the right one, in words, and whether they agree.
 * @param {Task} task
 * @param {Item} item
 */
function answers(task, item) {
  const key = `${task.index} ${item.id}`;
  const own = task.sheet.given[key] ?? "";
  const isRight = own === item.answer;
  if (state.practice.kind !== "build") return { own: optionName(own), right: optionName(item.answer), isRight };
  const head = Number(task.sheet.given[`${key} head`] || Number.NaN);
  /** @type {(label: string, head: number) => string} */
  const arc = (label, head) => (head > 0 ? `${optionName(label)} (${headName(task, head)})` : optionName(label));
  return {
    own: arc(own, head),
    right: arc(item.answer, task.heads[item.id]),
    isRight: isRight && head === task.heads[item.id],
  };
}

/** @param {Task} task */
function showsMistakes({ sheet, feedback }) {
  return sheet.marked && ["answer", "differences"].includes(feedback);
}

/**
 * @param {Task} task
 * @param {Item} item
 */
function verdict(task, item) {
  if (!showsMistakes(task)) return null;
  const { right, isRight } = answers(task, item);
  const fault = task.feedback === "answer" ? t("answerIs", right) : t("wrong");
  const explains = !isRight && task.feedback === "answer";
  const meaning = explains && say(entryFor(scheme(), "label", item.label)?.meaning);
  return html`
    <span class=${isRight ? "badge good" : "badge bad"}>${isRight ? t("right") : fault}</span>
    ${meaning && html`<p class="muted reason">${labelName(scheme(), item.label)}: ${meaning}</p>`}`;
}

/** @param {Task} task */
function building(task) {
  const { items, index, sheet } = task;
  const given = (/** @type {Item} */ { id }, part = "") => sheet.given[`${index} ${id}${part}`] ?? "";
  const labels = ["", ...new Set(items.flatMap((item) => item.options).sort())];
  const fixed = { disabled: sheet.marked };
  const row = (/** @type {Item} */ item) => {
    const others = items.filter((other) => other !== item).map((other) => [String(other.id), other.word]);
    const heads = /** @type {[string, string][]} */ ([["", "…"], ["0", t("root")], ...others]);
    const named = labels.map((label) => /** @type {[string, string]} */ ([label, optionName(label) || "…"]));
    const key = `${index} ${item.id}`;
    return html`
            <div class="row attachment">
        ${choice(t("headOf", item.word), given(item, " head"), heads, (head) => task.give(`${key} head`, head), fixed)}
        ${choice(t("labelOf", item.word), given(item), named, (label) => task.give(key, label), fixed)}
        ${verdict(task, item)}
      </div>`;
  };
  const attached = items.filter((item) => given(item, " head"));
  const arcs = attached.map((item) => ({ id: item.id, head: Number(given(item, " head")), label: given(item) }));
  const wrong = showsMistakes(task)
    ? attached.filter((item) => !answers(task, item).isRight).map((item) => item.id)
    : [];
  const words = items.map(({ id, word }) => ({ id, form: word }));
  return html`
    <fieldset>
      <legend ...${native()}>${task.text}</legend>
      <p class="muted">${t("buildPrompt")}</p>
      ${figure({ nodes: plainNodes(words, arcs, scheme(), wrong), layout: "auto" })}
      ${items.map(row)}
    </fieldset>`;
}

/** @param {Task} task */
function multipleChoice(task) {
  const [item] = task.items;
  const key = `${task.index} ${item.id}`;
  const { kind } = state.practice;
  const option = (/** @type {string} */ value) => html`
    <label class="toggle">
      <input type="radio" name=${key} checked=${task.sheet.given[key] === value} disabled=${task.sheet.marked}
        onChange=${() => task.give(key, value)} />
      ${optionName(value)}
    </label>`;
  const prompts = {
    relation: t("relationPrompt", item.word, item.head),
    postposition: t("postpositionPrompt", item.word, labelName(scheme(), item.label)),
  };
  return html`
    <fieldset>
      <legend ...${native()}>${kind === "question" ? task.text : item.text}</legend>
      ${kind === "question" ? html`<p ...${native()}>${item.text}</p>` : html`<p>${Reflect.get(prompts, kind)}</p>`}
      <div class="row">${item.options.map(option)}${verdict(task, item)}</div>
    </fieldset>`;
}

/**
 * @param {Lesson} lesson
 * @param {string} feedback
 */
export function sheet(lesson, feedback) {
  const { kind, seed, sheets, results } = state.practice;
  const { value, error, fresh } = use("exercises", "exercises", { kind, seed, specs: lesson.sentences.map(asSpec) });
  if (!value || !fresh) return html`<div class="sheet" data-fresh=${String(fresh)}>${fresh && error}</div>`;

  const id = sheetId(lesson);
  const own = sheets[id] ?? { given: {}, marked: false };
  const store = (/** @type {Sheet} */ changed, more = {}) =>
    practise({ sheets: { ...sheets, [id]: changed }, ...more });
  /** @type {Give} */
  const give = (key, answer) => store({ ...own, given: { ...own.given, [key]: answer } });
  const all = value.map((exercise, index) => ({
    ...exercise,
    index,
    text: lesson.sentences[index].text,
    sheet: own,
    feedback,
    give,
  }));
  const tasks = all.filter((task) => task.items.length);
  if (!tasks.length) return html`<div class="sheet"><p class="empty">${t("noExercises")}</p></div>`;

  const marks = tasks.flatMap((task) => task.items.map((item) => ({ item, ...answers(task, item) })));
  const mark = () => {
    const point = (/** @type {boolean} */ isRight) => (feedback === "none" ? "" : String(Number(isRight)));
    const rows = marks.map(({ item, own, isRight }) => [
      lesson.title,
      kind,
      String(seed),
      item.text,
      item.word,
      own,
      point(isRight),
    ]);
    store({ ...own, marked: true }, { results: [...results, ...rows] });
  };
  const score =
    feedback === "none" ? t("recorded") : t("score", marks.filter(({ isRight }) => isRight).length, marks.length);
  const tryAgain = button(t("tryAgain"), () => store({ given: {}, marked: false }));
  return html`
    <div class="sheet" key=${id}>
      ${tasks.map(kind === "build" ? building : multipleChoice)}
      <div class="row">
        ${own.marked ? tryAgain : button(t("mark"), mark, { class: "primary" })}
        <b class="score" role="status">${own.marked && score}</b>
      </div>
    </div>`;
}
