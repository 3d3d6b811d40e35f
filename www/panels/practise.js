// Exercises on a lesson, their marking, and the results.
import { h } from "../dom.js";
import { showLesson } from "../editing.js";
import { ask, use } from "../engine.js";
import { asCorrection, FEEDBACK } from "../formats.js";
import { named, t } from "../i18n.js";
import { native } from "../sentences.js";
import { update } from "../state.js";
import { button, choice, download } from "../widgets.js";
import { figure } from "./figure.js";
import { lessonMaker, lessons } from "./lessons.js";

/** @typedef {import("../types.js").Exercise} Exercise */
/** @typedef {import("../types.js").Item} Item */

/** @type {import("../types.js").Kind[]} */
const KINDS = ["relation", "build", "postposition", "question"];
const local = { lesson: "", kind: KINDS[0], feedback: "answer", seed: 1, marked: false, about: "" };
/** What the student has chosen, by sentence, word and part. @type {Map<string, string>} */
const given = new Map();
/** Every marked answer of this visit, as CSV rows. @type {string[][]} */
const results = [];

/** @param {Partial<typeof local>} changes */
function set(changes) {
  Object.assign(local, changes);
  update();
}

/** @param {string} key @param {string} value */
function give(key, value) {
  if (!local.marked) given.set(key, value);
  update();
}

/** The student's answer and the right one. @param {Exercise} exercise @param {number} index @param {Item} item */
function answers(exercise, index, item) {
  const own = given.get(`${index} ${item.id}`) ?? "";
  if (local.kind !== "build") return [own, item.answer];
  const word = (/** @type {unknown} */ id) =>
    `${exercise.items.find((other) => String(other.id) === String(id))?.word ?? ""}(${id ?? ""})`;
  return [`${word(given.get(`${index} ${item.id} head`))} ${own}`, `${word(exercise.heads[item.id])} ${item.answer}`];
}

/** @param {Exercise} exercise @param {number} index @param {Item} item @param {string} feedback */
function verdict(exercise, index, item, feedback) {
  if (!local.marked || FEEDBACK.indexOf(feedback) > 1) return null;
  const [own, right] = answers(exercise, index, item);
  return h(
    `span.badge.${own === right ? "good" : "bad"}`,
    {},
    own === right ? t("right") : feedback === "answer" ? t("answerIs", right) : t("wrong"),
  );
}

/** @param {Exercise} exercise @param {number} index @param {string} feedback */
function building(exercise, index, feedback) {
  const { items, heads, conllu } = exercise;
  /** @type {[string, string][]} */
  const words = [
    ["", "…"],
    ["0", t("root")],
    ...items.map((item) => /** @type {[string, string]} */ ([String(item.id), item.word])),
  ];
  const labels = ["", ...new Set(items.flatMap((item) => item.options).sort())];
  const row = (/** @type {Item} */ item) => {
    const key = `${index} ${item.id}`;
    const head = choice(
      t("headOf", item.word),
      given.get(`${key} head`) ?? "",
      words.filter(([id]) => id !== String(item.id)),
      (value) => give(`${key} head`, value),
    );
    const label = choice(
      t("labelOf", item.word),
      given.get(key) ?? "",
      labels.map((label) => [label, label ? named(label) : "…"]),
      (value) => give(key, value),
    );
    return h("div.row", {}, head, label, verdict(exercise, index, item, feedback));
  };
  const chosen = items.filter((item) => given.get(`${index} ${item.id} head`));
  const arcs = chosen.map(({ id }) => ({
    id,
    head: Number(given.get(`${index} ${id} head`)),
    label: given.get(`${index} ${id}`) ?? "",
  }));
  const differs = (/** @type {import("../types.js").Arc} */ arc) =>
    arc.head !== heads[arc.id] || arc.label !== items.find((item) => item.id === arc.id)?.answer;
  const marked = local.marked && FEEDBACK.indexOf(feedback) <= 1 ? arcs.filter(differs).map((arc) => arc.id) : [];
  return h(
    "fieldset",
    {},
    h("legend", native(), items[0].text),
    figure(`build ${index}`, { conllu, arcs, style: { chunks: false, morphology: false, view: "arcs", marked } }),
    items.map(row),
  );
}

/** @param {Exercise} exercise @param {number} index @param {string} feedback */
function multipleChoice(exercise, index, feedback) {
  const [item] = exercise.items;
  const key = `${index} ${item.id}`;
  const option = (/** @type {string} */ value) =>
    h(
      "label.toggle",
      {},
      h("input", {
        type: "radio",
        name: key,
        checked: given.get(key) === value,
        disabled: local.marked,
        onchange: () => give(key, value),
      }),
      local.kind === "relation" ? named(value) : value,
    );
  return h(
    "fieldset",
    {},
    h("legend", native(), item.text),
    h("p.muted", {}, t(`${local.kind}Prompt`, item.word, item.head, named(item.label))),
    h("div.row", {}, item.options.map(option), verdict(exercise, index, item, feedback)),
  );
}

/** A cell that no spreadsheet will take for a formula. @param {string} cell */
function csvCell(cell) {
  return `"${cell.replace(/^(?=\s*[=+\-@＝＋－＠]|[\t\r])/, "'").replaceAll('"', '""')}"`;
}

function exportResults() {
  const rows = [["lesson", "exercise", "seed", "sentence", "word", "answer", "right"], ...results];
  download(
    "karaka-results.csv",
    `\ufeff${rows.map((row) => `${row.map(csvCell).join(",")}\r\n`).join("")}`,
    "text/csv",
  );
}

/** @param {import("../types.js").Lesson} lesson @param {string} feedback */
function sheet(lesson, feedback) {
  const specs = lesson.sentences.map((sentence) => ({ text: sentence.text, ...asCorrection(sentence) }));
  const args = { kind: local.kind, seed: local.seed, specs };
  if (local.about !== JSON.stringify(args)) {
    Object.assign(local, { about: JSON.stringify(args), marked: false });
    given.clear();
  }
  const { value, error, fresh } = use("exercises", "exercises", args);
  if (!value || !fresh) return error;
  const exercises = value.filter((exercise) => exercise.items.length);
  if (!exercises.length) return h("p.muted", {}, t("noExercises"));
  const marks = exercises.flatMap((exercise, index) =>
    exercise.items.map((item) => ({ item, pair: answers(exercise, index, item) })),
  );
  const mark = () => {
    if (local.marked) return;
    results.push(
      ...marks.map(({ item, pair }) => [
        lesson.title,
        local.kind,
        String(local.seed),
        item.text,
        item.word,
        pair[0],
        feedback === "none" ? "" : pair[0] === pair[1] ? "1" : "0",
      ]),
    );
    set({ marked: true });
  };
  const score =
    feedback === "none"
      ? t("recorded")
      : t("score", marks.filter(({ pair }) => pair[0] === pair[1]).length, marks.length);
  return [
    exercises.map((exercise, index) => (local.kind === "build" ? building : multipleChoice)(exercise, index, feedback)),
    h(
      "div.row",
      {},
      button(t("mark"), mark, { class: "primary", "aria-disabled": local.marked }),
      h("b.score", { role: "status" }, local.marked && score),
    ),
  ];
}

export function practisePanel() {
  const offered = lessons(local.feedback);
  const [id, lesson] = offered.find(([id]) => id === local.lesson) ?? offered[0] ?? [];
  if (!lesson) return [h("p.muted", {}, t("noLessons")), lessonMaker(local.feedback)];
  // A teacher's lesson fixes how much its students are told.
  const feedback = id === "opened" ? lesson.feedback : local.feedback;
  const seed = h("input", {
    type: "number",
    min: 0,
    max: 2 ** 32 - 1,
    value: String(local.seed),
    oninput: (event) => set({ seed: Math.abs(event.target.value) >>> 0 }),
  });
  return [
    h(
      "div.row",
      {},
      choice(
        t("lesson"),
        id,
        offered.map(([id, { title }]) => [id, title]),
        (lesson) => set({ lesson }),
      ),
      choice(
        t("exercise"),
        local.kind,
        KINDS.map((kind) => [kind, t(`${kind}Kind`)]),
        (kind) => set({ kind }),
      ),
      choice(
        t("feedback"),
        feedback,
        (id === "opened" ? [feedback] : FEEDBACK).map((level) => [level, t(`${level}Feedback`)]),
        (feedback) => set({ feedback }),
      ),
      h("label.field", {}, h("span", {}, t("seed")), seed),
      button(t("newSeed"), async () => set({ seed: (await ask("seed", {})) % 1_000_000 })),
    ),
    h("p.muted", {}, t(lesson.origin === "model-labelled" ? "modelLabelled" : "personChecked")),
    h("div.sheet", {}, sheet(lesson, feedback)),
    h(
      "div.row",
      {},
      button(t("exportResults"), exportResults, { disabled: !results.length }),
      feedback === "answer" && button(t("showTrees"), () => showLesson(lesson)),
    ),
    lessonMaker(local.feedback),
  ];
}
