// Corrections follow their words through an edit. Those that cannot are announced, and can be brought back.

import { t } from "../app/i18n.js";
import { UNCORRECTED } from "../app/lesson.js";
import { commit, notify, state } from "../app/state.js";
import { ask } from "./engine.js";

/** @import { Correction, Corrections, Entry } from "../app/types.js" */

/** Words named in a notice. */
const MOST_NAMED = 6;
/** A notice older than this, in milliseconds, goes at the next edit, since its undo would take that edit too. */
const NOTICE_LIFE = 15_000;

/** @typedef {{ text: string, corrections: Corrections }} Snapshot */
/** The loss now announced. @type {{ names: string, at: number, snapshot: Snapshot } | null} */
let announced = null;

/**
 * The sentences that an edit left alone, as pairs, and those that it removed and added.
 * @param {Entry[]} before
 * @param {Entry[]} after
 */
function compare(before, after) {
  let start = 0;
  while (start < before.length && before[start].text === after[start]?.text) start++;
  /** @type {[Entry, Entry][]} */
  const kept = [];
  const fresh = after.slice(start);
  const gone = [];
  // From the end, so that of two like sentences it is the edited one that goes.
  for (const entry of before.slice(start).reverse()) {
    const index = fresh.findLastIndex((other) => other.text === entry.text);
    if (index < 0) gone.unshift(entry);
    else kept.push([entry, fresh.splice(index, 1)[0]]);
  }
  return { kept, gone, fresh };
}

/**
 * What could not be carried: words, and the tree of a file, which describes that file's sentence only.
 * @param {string[]} words
 * @param {Correction} correction
 */
export function losses(words, { source }) {
  return source ? [t("fileTree")] : words;
}

/**
 * The corrections after an edit, and what was lost, or `null` if the edit touched no corrected sentence.
 * `dropped` counts the corrected sentences that are gone altogether.
 * A correction that does not survive whole stays under its old key, so retyping its sentence brings it back.
 * @param {Entry[]} before
 * @param {Entry[]} after
 * @param {Corrections} old
 * @returns {Promise<{ corrections: Corrections, lost: string[] | null, dropped: number }>}
 */
export async function carryAcross(before, after, old) {
  const { kept, gone, fresh } = compare(before, after);
  const own = (/** @type {Entry} */ { key }) => (Object.hasOwn(old, key) ? old[key] : undefined);
  const renamed = kept.filter(([from, to]) => from.key !== to.key && own(from));
  const isTouched = gone.some(own);
  if (!isTouched && !renamed.length) return { corrections: old, lost: null, dropped: 0 };

  const corrections = new Map(Object.entries(old));
  const sources = gone.map(
    (entry) => own(entry)?.origin ?? { text: entry.text, correction: own(entry) ?? UNCORRECTED },
  );
  const carried = await ask("carry", { gone: sources, fresh: fresh.map(({ text }) => ({ text })) });
  const lost = sources.map((source, index) => losses(carried.lost[index], source.correction));
  for (const [index, entry] of gone.entries()) {
    if (own(entry)?.origin || !lost[index].length) corrections.delete(entry.key);
  }
  for (const [from] of renamed) corrections.delete(from.key);
  for (const [from, to] of renamed) corrections.set(to.key, old[from.key]);
  for (const [index, heir] of carried.heirs.entries()) {
    if (heir) corrections.set(fresh[index].key, heir.correction);
  }

  // While one sentence is being edited, each keystroke starts from its last correction, so a word can come back.
  if (gone.length === 1 && fresh.length === 1 && lost[0].length) {
    const [origin] = sources;
    const isBack = origin.text === fresh[0].text;
    const heir = carried.heirs[0]?.correction;
    if (isBack) corrections.set(fresh[0].key, origin.correction);
    else if (heir || !corrections.has(fresh[0].key))
      corrections.set(fresh[0].key, { ...(heir ?? UNCORRECTED), origin });
    if (isBack) lost.pop();
  }
  const dropped = Math.max(0, gone.filter(own).length - carried.heirs.filter(Boolean).length);
  return { corrections: Object.fromEntries(corrections), lost: isTouched ? lost.flat() : null, dropped };
}

/**
 * @param {string[] | null} lost
 * @param {Snapshot} before The work before the edit.
 */
export function announceLoss(lost, before) {
  const isShown = state.notices.has("corrections");
  const isOld = announced !== null && performance.now() - announced.at > NOTICE_LIFE;
  if (lost === null && !isOld) return;
  if (!lost?.length) {
    announced = null;
    return notify("corrections", null);
  }
  const unique = [...new Set(lost)];
  const names = unique.slice(0, MOST_NAMED).join(", ") + (unique.length > MOST_NAMED ? " …" : "");
  if (names === announced?.names && (!isShown || isOld)) return notify("corrections", null);
  if (names === announced?.names) return;

  const snapshot = announced && isShown && !isOld ? announced.snapshot : before;
  announced = { names, at: performance.now(), snapshot };
  const undo = () => {
    forgetLoss();
    commit({ ...snapshot, editedFrom: null });
  };
  notify("corrections", { text: t("correctionsLost", names), kind: "info", actions: [[t("undo"), undo]] });
}

export function forgetLoss() {
  announced = null;
  notify("corrections", null);
}
