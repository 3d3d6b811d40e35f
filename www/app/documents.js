// Saved work, and the versions of every stored document; docs/formats.md describes them.
import { cell, demand, integer, list, string } from "./fields.js";
import { t } from "./i18n.js";
import { readClassLesson, readHandIn, readLanguage, readLesson } from "./lesson.js";
import { LIMITS } from "./limits.js";
import { readAssignment, readClass, readPlan, readPractice, readProgress } from "./records.js";

/** @import { Correction, Corrections, Opened, StoredCorrection, WordFix, Work } from "./types.js" */

/**
 * Version 1 has no `udPins` or `words`, and version 2 no `referent`.
 * @param {any} data
 * @returns {Correction}
 */
function readCorrection(data) {
  const forms = list(data?.forms, cell);
  /** @param {any} pin */
  const readPin = (pin) => ({
    id: integer(pin?.id, 1, forms.length),
    head: integer(pin.head, 0, forms.length),
    label: cell(pin.label),
  });
  /**
   * @param {any} fix
   * @returns {WordFix}
   */
  const readWord = (fix) => ({
    id: integer(fix?.id, 1, forms.length),
    xpos: fix.xpos === undefined ? undefined : cell(fix.xpos),
    upos: fix.upos === undefined ? undefined : cell(fix.upos),
    inside: typeof fix.inside === "boolean" ? fix.inside : undefined,
    referent: fix.referent && { form: string(fix.referent.form), nth: integer(fix.referent.nth, 0, LIMITS.text) },
  });
  return {
    forms,
    pins: list(data.pins, readPin),
    udPins: list(data.udPins ?? [], readPin),
    words: list(data.words ?? [], readWord),
    source: data.source === undefined ? undefined : string(data.source),
  };
}

/**
 * @param {any} data
 * @returns {Work}
 */
function readWork(data) {
  const corrections = list(data.corrections, (entry) => {
    /** @type {StoredCorrection} */
    const correction = readCorrection(entry);
    if (entry.origin) {
      correction.origin = { text: string(entry.origin.text), correction: readCorrection(entry.origin.correction) };
    }
    return [string(entry.key), correction];
  });
  return {
    text: string(data.text),
    editedFrom: typeof data.editedFrom === "string" ? data.editedFrom : null,
    language: readLanguage(data.language),
    corrections: Object.fromEntries(corrections),
    earlier: string(data.earlier ?? ""),
    rules: string(data.rules ?? ""),
    lesson: data.lesson ? readLesson(data.lesson) : null,
  };
}

/** Each format with the version that is written. Every earlier one is read too. */
const VERSIONS = {
  "karaka-work": 3,
  "karaka-lesson": 2,
  "karaka-hand-in": 1,
  "karaka-class": 1,
  "karaka-assignment": 1,
  "karaka-progress": 1,
  "karaka-plan": 1,
  "karaka-practice": 1,
};

/**
 * @param {string} json
 * @returns {Opened}
 */
export function read(json) {
  let data;
  try {
    data = JSON.parse(json);
  } catch {
    demand(false);
  }
  const newest = Object.entries(VERSIONS).find(([format]) => format === data?.format)?.[1];
  demand(newest);
  if (integer(data.version, 1, 1e9) > newest) throw new Error(t("newer"));
  switch (data.format) {
    case "karaka-lesson":
      return data.version === 1 ? { lesson: readLesson(data) } : { classLesson: readClassLesson(data) };
    case "karaka-hand-in":
      return { handIn: readHandIn(data) };
    case "karaka-class":
      return { class: readClass(data) };
    case "karaka-assignment":
      return { assignment: readAssignment(data) };
    case "karaka-progress":
      return { progress: readProgress(data) };
    case "karaka-plan":
      return { plan: readPlan(data) };
    case "karaka-practice":
      return { practice: readPractice(data) };
  }
  const lessonTitle = string(data.lessonTitle ?? "");
  return { work: readWork(data), savedAt: Number(data.savedAt) || 0, lessonTitle, settings: data.settings };
}

/**
 * @param {keyof typeof VERSIONS} format
 * @param {object} fields
 */
export function write(format, fields) {
  return JSON.stringify({ format, version: VERSIONS[format], ...fields });
}

/** @param {Partial<Work> & { corrections: Corrections, savedAt?: number, lessonTitle?: string }} work */
export function writeWork(work) {
  const corrections = Object.entries(work.corrections).map(([key, correction]) => ({ key, ...correction }));
  return write("karaka-work", { ...work, corrections });
}
