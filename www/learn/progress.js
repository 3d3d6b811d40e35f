// How far a student is in the course, and which missed steps are due to come back.
import { write } from "../app/documents.js";
import { fingerprint } from "../app/fields.js";
import { put, take } from "../app/shelf.js";
import { download } from "../ui/widgets.js";
import { rightAnswer } from "./marking.js";

/** @import { Progress, Step, Turn } from "../app/types.js" */

/** A step that was missed and then put right comes back once more, after this many milliseconds. */
const REST = 20 * 3600 * 1000;

/** @type {WeakMap<Step, string>} */
const ids = new WeakMap();

/**
 * A step keeps its id wherever it moves in the course.
 * @param {Step} step
 */
export function stepId(step) {
  const [{ kind, terms, answer }] = step.items;
  const id = ids.get(step) ?? fingerprint([step.text, kind, terms, answer]);
  ids.set(step, id);
  return id;
}

/** @returns {Progress} */
function progress() {
  return take("progress") ?? { steps: {}, open: {} };
}

/**
 * @param {Step} step
 * @returns {Progress["steps"][string] | undefined}
 */
export function standing(step) {
  return progress().steps[stepId(step)];
}

/** @param {Step} step */
export function isDone(step) {
  return (standing(step)?.streak ?? 0) > 0;
}

/** @param {Step[]} steps */
function oldestFirst(steps) {
  return steps.toSorted((a, b) => (standing(a)?.at ?? 0) - (standing(b)?.at ?? 0));
}

/**
 * What is left of a lesson: the steps not yet tried, in order, and then those that were missed.
 * @param {Step[]} steps
 */
export function toDo(steps) {
  return oldestFirst(steps.filter((step) => !isDone(step)));
}

/**
 * Missed steps that have not yet been answered rightly twice.
 * @param {Step[]} steps
 */
export function shaky(steps) {
  const isShaky = ({ misses, streak } = { misses: 0, streak: 0 }) => misses > 0 && streak < 2;
  return oldestFirst(steps.filter((step) => isShaky(standing(step))));
}

/** @param {Step[]} steps */
export function due(steps) {
  return shaky(steps).filter((step) => !isDone(step) || Date.now() - (standing(step)?.at ?? 0) > REST);
}

/**
 * @param {string} scope
 * @returns {Turn | undefined}
 */
export function turnIn(scope) {
  return progress().open[scope];
}

/**
 * @param {string} scope
 * @param {Turn | null} turn
 * @param {Progress["steps"]} steps
 */
export function setTurn(scope, turn, steps = progress().steps) {
  const { [scope]: _, ...open } = progress().open;
  put("progress", { steps, open: turn ? { ...open, [scope]: turn } : open });
}

/**
 * @param {string} scope
 * @param {Step} step
 * @param {Turn} turn
 */
export function mark(scope, step, turn) {
  const { misses, streak } = standing(step) ?? { misses: 0, streak: 0 };
  const isRight = step.items.every((item, index) => turn.given[index] === rightAnswer(step, item));
  const now = isRight ? { misses, streak: streak + 1 } : { misses: misses + 1, streak: 0 };
  setTurn(scope, { ...turn, marked: true }, { ...progress().steps, [stepId(step)]: { ...now, at: Date.now() } });
}

/**
 * @param {string} scope
 * @param {Step[]} steps
 */
export function startAgain(scope, steps) {
  const own = steps.map(stepId);
  setTurn(scope, null, Object.fromEntries(Object.entries(progress().steps).filter(([id]) => !own.includes(id))));
}

export function downloadProgress() {
  download("karaka-progress.json", write("karaka-progress", progress()), "application/json");
}

/**
 * Of two records of one step, the later stands.
 * @param {Progress} other
 */
export function mergeProgress(other) {
  const { steps, open } = progress();
  const later = Object.entries(other.steps).filter(([id, { at }]) => at > (steps[id]?.at ?? 0));
  put("progress", { steps: { ...steps, ...Object.fromEntries(later) }, open });
}
