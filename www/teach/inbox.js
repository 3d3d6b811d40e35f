// Taking in many hand-ins at once, from files and from pasted chat. Each that cannot be used is named.
import { read } from "../app/documents.js";
import { t } from "../app/i18n.js";
import { lessonId } from "../app/lesson.js";
import { LIMITS } from "../app/limits.js";
import { readLink } from "../app/links.js";
import { go } from "../app/route.js";
import { put, take, takeAll } from "../app/shelf.js";
import { reason, state, update } from "../app/state.js";
import { textOf } from "../engine/assets.js";
import { button, filePicker, notice } from "../ui/widgets.js";
import { html, useState } from "../vendor/preact.js";
import { keepLesson } from "./hand-out.js";

/** @import { HandIn, Opened } from "../app/types.js" */
/** @typedef {Opened & { source: string, fault?: string }} Arrival */

/** Characters of the chat before a link that help to say whose it is. */
const CONTEXT = 40;

/** What became of the last batch. @type {{ added: number, remarks: string[] } | null} */
let report = null;

/** Latest first. */
export function classes() {
  return takeAll("class").sort(([, a], [, b]) => b.setAt - a.setAt);
}

/** The class on screen, after its id. */
export function currentClass() {
  return classes().find(([id]) => id === state.route.id) ?? classes().at(0);
}

/**
 * @param {string} source
 * @param {() => Opened | Promise<Opened>} open
 * @returns {Promise<Arrival>}
 */
async function arrival(source, open) {
  try {
    return { source, ...(await open()) };
  } catch (error) {
    return { source, fault: reason(error) };
  }
}

/**
 * A text is one document, or holds links and documents among other lines.
 * @param {string} text
 * @param {string} file Its name, or "" for what was pasted.
 */
async function arrivalsIn(text, file) {
  const found = [...text.matchAll(/#(v\d+\.?[\w-]*)|^\{"format".*/gm)];
  if (/^\s*\{/.test(text) && found.length < 2) return [await arrival(file || t("pastedText"), () => read(text))];
  if (!found.length) return [{ source: file || t("pastedText"), fault: t("noHandInHere") }];
  const open = (/** @type {RegExpExecArray} */ match, /** @type {number} */ index) => {
    const lines = text
      .slice(Math.max(0, match.index - 300), match.index)
      .replace(/\S*$/, "")
      .trim()
      .split("\n");
    const before = lines[lines.length - 1];
    const context = /#v\d|^\{/.test(before) ? "" : before.slice(-CONTEXT);
    const source = [file, t("linkNumber", index + 1), context && `“${context}”`].filter(Boolean).join(" ");
    return arrival(source, () => (match[1] ? readLink(match[1]) : read(match[0])));
  };
  return Promise.all(found.map(open));
}

/**
 * Files a hand-in with its lesson. Returns whether it was added to class `shown`, and anything to be said of it.
 * @param {HandIn} handIn
 * @param {string | undefined} shown
 */
function file(handIn, shown) {
  const { name, title, lesson: id } = handIn;
  const kept = take("class", id);
  if (!kept) return { remark: t("unknownLesson", name, title) };
  if (handIn.answers.length !== kept.lesson.questions.length) return { remark: t("notAdded", name, t("damaged")) };
  if (kept.handIns.some((other) => other.check === handIn.check && other.at === handIn.at && other.name === name)) {
    return { remark: t("duplicate", name) };
  }
  put("class", { ...kept, handIns: [...kept.handIns, handIn] }, id);
  if (id !== shown) return { remark: t("otherLesson", name, title) };
  const isAgain = kept.handIns.some((other) => other.name.toLowerCase() === name.toLowerCase());
  return { isAdded: true, remark: isAgain ? t("sameName", name) : "" };
}

/**
 * Returns the address of the class that they belong to.
 * @param {Arrival[]} arrivals
 */
export function takeIn(arrivals) {
  const before = currentClass()?.[0];
  const lessons = arrivals.flatMap((one) => one.classLesson ?? one.class?.lesson ?? []);
  for (const group of arrivals.flatMap((one) => one.class ?? [])) {
    if (!take("class", lessonId(group.lesson))) put("class", { ...group, handIns: [] }, lessonId(group.lesson));
  }
  for (const lesson of lessons) if (!take("class", lessonId(lesson))) keepLesson(lesson);
  const handIns = arrivals.flatMap((one) => one.handIn ?? one.class?.handIns ?? []);
  const named = [...handIns.map((handIn) => handIn.lesson), ...lessons.map(lessonId)].filter((id) => take("class", id));
  const shown = before && named.includes(before) ? before : (named[0] ?? before);

  const outcomes = handIns.map((handIn) => file(handIn, shown));
  const unusable = arrivals.filter((one) => !one.handIn && !one.classLesson && !one.class);
  const faults = unusable.map(({ source, fault }) => t("notAdded", source, fault ?? t("noHandInHere")));
  const remarks = [...faults, ...outcomes.map(({ remark }) => remark).filter(Boolean)];
  report = { added: outcomes.filter(({ isAdded }) => isAdded).length, remarks };
  return shown ? `teach/results/${shown}` : "teach/results";
}

/** @param {File[]} files */
export async function takeFiles(files) {
  const open = async (/** @type {File} */ file) => {
    if (file.size > LIMITS.file) return [{ source: file.name, fault: t("fileTooLarge", LIMITS.file / 2 ** 20) }];
    return file.arrayBuffer().then(
      (bytes) => arrivalsIn(textOf(new Uint8Array(bytes)), file.name),
      (error) => [{ source: file.name, fault: reason(error) }],
    );
  };
  go(takeIn((await Promise.all(files.map(open))).flat()), true);
}

function lastReport() {
  if (!report) return null;
  const dismiss = () => {
    report = null;
    update();
  };
  return html`
    <div class="report" role="status">
      ${notice({ text: t("added", report.added), kind: "info" }, dismiss)}
      ${report.remarks.map((text) => notice({ text }))}
    </div>`;
}

export function Inbox() {
  const [pasted, setPasted] = useState("");
  const add = async () => {
    go(takeIn(await arrivalsIn(pasted, "")), true);
    setPasted("");
  };
  const onInput = (/** @type {{ currentTarget: HTMLTextAreaElement }} */ event) => setPasted(event.currentTarget.value);
  return html`
    <section class="card maker" aria-label=${t("addHandIns")}>
      <label class="field wide">
        <span>${t("pasteHandIns")}</span>
        <textarea rows="2" value=${pasted} spellcheck=${false} onInput=${onInput} />
      </label>
      <div class="row">
        ${button(t("addHandIns"), add, { class: "primary", disabled: !pasted.trim() })}
        ${filePicker(t("chooseHandIns"), (...files) => takeFiles(files), { multiple: true })}
        <span class="muted wide-only">${t("dropHandIns")}</span>
      </div>
      ${lastReport()}
    </section>`;
}
