// The browser's local storage, which may be blocked, full, or hold what this release cannot read.
import { download } from "../ui/widgets.js";
import { read } from "./documents.js";
import { t } from "./i18n.js";
import { notify, reason, update } from "./state.js";

let hasAsked = false;

/** Storage can be blocked altogether, and then even naming it throws. @param {() => string | null} get */
export function peek(get) {
  try {
    return get();
  } catch {
    return null;
  }
}

/** @param {string} key */
export function stored(key) {
  return peek(() => localStorage.getItem(key));
}

/** @param {(key: string) => boolean} test */
export function keysWhere(test) {
  const keys = peek(() => JSON.stringify(Object.keys(localStorage)));
  return /** @type {string[]} */ (JSON.parse(keys ?? "[]")).filter(test);
}

/**
 * What is stored under `key`. If it cannot be read it stays where it is, and the user is told.
 * @param {string} key
 * @returns {import("./types.js").Opened}
 */
export function open(key) {
  const json = stored(key);
  try {
    return json === null ? {} : read(json);
  } catch (error) {
    const save = () => download("karaka-unreadable.json", json ?? "", "application/json");
    notify("restore", { text: t("storedUnreadable", reason(error)), actions: [[t("downloadIt"), save]] });
    return {};
  }
}

/** Without this, a browser that is short of space may clear the site's storage. */
export async function askToPersist() {
  if (hasAsked) return;
  hasAsked = true;
  const isPersistent = (await navigator.storage?.persist?.().catch(() => false)) ?? false;
  update({ isPersistent });
}
