// Records of Learn and Teach, each under a key of its own and stored as it changes, so that tabs never undo each other.
//
// The keys do not name the site's path: a single file opened from a chat app has a new path each time.
import { write } from "./documents.js";
import { t } from "./i18n.js";
import { askToPersist, keysWhere, open, stored } from "./local.js";
import { notify, update } from "./state.js";

/** @import { Opened, Records } from "./types.js" */

/** What has been read or written in this tab. It outlasts a storage that refuses it. @type {Map<string, Opened>} */
const held = new Map();
/** Stored records that this release cannot read are not written over. @type {Set<string>} */
const unreadable = new Set();

/**
 * @param {keyof Records} kind
 * @param {string} id
 */
function keyOf(kind, id) {
  return `karaka-${kind} ${id}`;
}

/**
 * @template {keyof Records} K
 * @param {K} kind
 * @returns {Partial<Records>[K]}
 */
export function take(kind, id = "") {
  const key = keyOf(kind, id);
  if (!held.has(key)) {
    held.set(key, open(key));
    if (stored(key) !== null && !held.get(key)?.[kind]) unreadable.add(key);
  }
  return held.get(key)?.[kind];
}

/**
 * Every record of a kind, each after its id.
 * @template {keyof Records} K
 * @param {K} kind
 */
export function takeAll(kind) {
  const prefix = keyOf(kind, "");
  const isOfKind = (/** @type {string} */ key) => key.startsWith(prefix);
  const keys = new Set([...keysWhere(isOfKind), ...[...held.keys()].filter(isOfKind)]);
  return [...keys].flatMap((key) => {
    const id = key.slice(prefix.length);
    const record = take(kind, id);
    return record ? [/** @type {[string, Records[K]]} */ ([id, record])] : [];
  });
}

/**
 * @template {keyof Records} K
 * @param {K} kind
 * @param {Records[K]} record
 */
export function put(kind, record, id = "") {
  const key = keyOf(kind, id);
  take(kind, id);
  held.set(key, { [kind]: record });
  update();
  askToPersist();
  try {
    if (unreadable.has(key)) throw new Error("unreadable");
    localStorage.setItem(key, write(`karaka-${kind}`, record));
    notify("shelf", null);
  } catch {
    notify("shelf", { text: t("notKept") });
  }
}

/**
 * @param {keyof Records} kind
 * @param {string} id
 */
export function discard(kind, id) {
  held.delete(keyOf(kind, id));
  if (stored(keyOf(kind, id)) !== null) localStorage.removeItem(keyOf(kind, id));
  update();
}

/** @param {StorageEvent} event */
export function followShelf({ key }) {
  if (!key?.startsWith("karaka-")) return;
  held.delete(key);
  unreadable.delete(key);
  update();
}
