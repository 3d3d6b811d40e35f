// Keeping the work between visits.
import { read, writeWork } from "./formats.js";
import { t } from "./i18n.js";
import { notify, reason, state, update } from "./state.js";
import { download } from "./widgets.js";

const KEY = "karaka.work";
let saved = [state.work, state.settings];
/** Stored work that this release could not read or set aside. It must not be written over. */
let untouchable = false;

export function downloadWork() {
  download("karaka-work.json", writeWork(state.work), "application/json");
}

/** @param {string} stored @param {unknown} error */
function setAside(stored, error) {
  try {
    localStorage.setItem(`${KEY}.unreadable.${Date.now()}`, stored);
    localStorage.removeItem(KEY);
  } catch {
    untouchable = true;
  }
  notify("restore", {
    text: t("storedUnreadable", reason(error)),
    actions: [[t("downloadIt"), () => download("karaka-unreadable.json", stored, "application/json")]],
  });
}

/** Returns whether there was work to restore. */
export function restore() {
  let stored = null;
  try {
    stored = localStorage.getItem(KEY);
    if (stored === null) return false;
    const { work, settings } = read(stored);
    for (const [name, value] of Object.entries(settings ?? {})) {
      if (typeof Reflect.get(state.settings, name) === typeof value) Reflect.set(state.settings, name, value);
    }
    state.work = work ?? state.work;
    saved = [state.work, state.settings];
    return true;
  } catch (error) {
    if (stored !== null) setAside(stored, error);
    return false;
  }
}

/** Takes in the corrections that another tab has saved, so that saving here does not lose them. @param {StorageEvent} event */
export function mergeOtherTab({ key, newValue }) {
  if (key !== KEY || newValue === null) return;
  try {
    const corrections = { ...read(newValue).work?.corrections, ...state.work.corrections };
    if (Object.keys(corrections).length > Object.keys(state.work.corrections).length)
      update({ work: { ...state.work, corrections } });
  } catch {
    untouchable = true;
  }
}

export function save() {
  if (saved[0] === state.work && saved[1] === state.settings) return;
  saved = [state.work, state.settings];
  try {
    if (untouchable) throw new Error("the stored work is kept");
    localStorage.setItem(KEY, writeWork(state.work, state.settings));
    notify("storage", null);
  } catch {
    notify("storage", { text: t("storageFailed"), actions: [[t("saveWork"), downloadWork]] });
  }
}
