// What Learn and Teach keep in the browser, as it is stored. docs/formats.md describes each.
import { demand, integer, list, oneOf, record, string, time } from "./fields.js";
import { KINDS, readClassLesson, readFeedback, readHandIn } from "./lesson.js";

/** @import { Assignment, Class, Plan, Practice, Progress } from "./types.js" */

/** @param {unknown} value */
function seed(value) {
  return integer(value, 0, 2 ** 32 - 1);
}

/**
 * @param {any} data
 * @returns {Practice}
 */
export function readPractice(data) {
  /** @param {any} sheet */
  const readSheet = (sheet) => ({ given: record(sheet?.given ?? {}, string), marked: sheet?.marked === true });
  return {
    lesson: string(data.lesson),
    kind: KINDS.find((kind) => kind === data.kind) ?? "relation",
    feedback: readFeedback(data.feedback),
    seed: seed(data.seed),
    sheets: record(data.sheets ?? {}, readSheet),
    results: list(data.results, (row) => list(row, string)),
    ownTitle: string(data.ownTitle),
    ownFeedback: readFeedback(data.ownFeedback),
  };
}

/**
 * @param {any} data
 * @returns {Progress}
 */
export function readProgress(data) {
  const count = (/** @type {unknown} */ value) => integer(value, 0, Number.MAX_SAFE_INTEGER);
  return {
    steps: record(data.steps, (step) => ({
      misses: count(step?.misses),
      streak: count(step.streak),
      at: time(step.at),
    })),
    open: record(data.open, (turn) => ({
      step: string(turn?.step),
      given: list(turn.given, string),
      marked: turn.marked === true,
      misses: count(turn.misses),
    })),
  };
}

/**
 * @param {any} data
 * @returns {Plan}
 */
export function readPlan(data) {
  return {
    kinds: list(data.kinds, (kind) => oneOf(kind, KINDS)),
    seed: seed(data.seed),
    picks: record(data.picks, string),
    keys: record(data.keys, string),
  };
}

/**
 * @param {any} data
 * @returns {Assignment}
 */
export function readAssignment(data) {
  const attempts = list(data.attempts, (attempt) => ({
    name: string(attempt?.name),
    given: list(attempt.given, string),
    at: time(attempt.at),
  }));
  demand(attempts.length > 0);
  return { lesson: readClassLesson(data.lesson), attempts, openedAt: time(data.openedAt) };
}

/**
 * @param {any} data
 * @returns {Class}
 */
export function readClass(data) {
  const lesson = readClassLesson(data.lesson);
  const excused = list(data.excused, (index) => integer(index, 0, lesson.questions.length - 1));
  return { lesson, handIns: list(data.handIns, readHandIn), excused, setAt: time(data.setAt) };
}
