// Keeping the work between visits, so that no tab and no other copy of the site can write over it.
//
// Work is stored as drafts. A new tab opens the latest, and follows it until the user changes something there.
// If another tab then writes that draft, this one moves its own work to a new draft.
import { download } from "../ui/widgets.js";
import { read, write, writeWork } from "./documents.js";
import { t } from "./i18n.js";
import { askToPersist, keysWhere, open, peek, stored } from "./local.js";
import { notify, state, update } from "./state.js";

/** @import { Work } from "./types.js" */
/** @typedef {{ key: string, work: Work, savedAt: number }} Draft */

/** Copies of the site on one origin share its storage, and are told apart by their paths. */
const SITE = `karaka ${location.pathname.replace(/index\.html$/, "")} `;
const DRAFT = `${SITE}draft `;
const SETTINGS = `${SITE}settings`;
const PRACTICE = `${SITE}practice`;
/** Where version 1 kept the work of every copy. It is read when this copy has none, and never written. */
const VERSION_1 = "karaka.work";

/** What this tab remembers across a reload. */
const tab = { draft: "", touched: false, sentence: 0 };
/** The draft as this tab last read or wrote it. @type {string | null} */
let lastSeen = null;
let saved = { work: state.work, settings: state.settings, practice: state.practice };
/** Stored answers that this release cannot read are not written over. */
let canWritePractice = true;

export function downloadWork() {
  download("karaka-work.json", writeWork({ ...state.work, lessonTitle: state.practice.ownTitle }), "application/json");
}

/**
 * Latest first.
 * @param {string[]} keys
 * @param {(key: string) => ReturnType<typeof read>} reader
 * @returns {Draft[]}
 */
function drafts(keys, reader) {
  const found = keys.flatMap((key) => {
    const { work, savedAt = 0 } = reader(key);
    return work ? [{ key, work, savedAt }] : [];
  });
  return found.sort((a, b) => b.savedAt - a.savedAt);
}

/** A single file that was moved or renamed also finds the drafts it left behind. */
function otherDraftKeys() {
  const isDraft = (/** @type {string} */ key) =>
    location.protocol === "file:" ? /^karaka .* draft /.test(key) : key.startsWith(DRAFT);
  return keysWhere((key) => isDraft(key) && key !== tab.draft);
}

export function hasOtherDrafts() {
  return otherDraftKeys().length > 0;
}

/** The drafts of other tabs, and those set aside. */
export function otherDrafts() {
  const quietly = (/** @type {string} */ key) => {
    try {
      return read(stored(key) ?? "");
    } catch {
      return {};
    }
  };
  return drafts(otherDraftKeys(), quietly);
}

/** @param {string} key */
export function deleteDraft(key) {
  localStorage.removeItem(key);
  update();
}

/**
 * Takes from `json` the fields that `target` has, where their types agree.
 * @param {object} target
 * @param {unknown} json
 */
function fillFrom(target, json) {
  try {
    for (const [name, value] of Object.entries(typeof json === "string" ? JSON.parse(json) : (json ?? {}))) {
      if (typeof Reflect.get(target, name) === typeof value) Reflect.set(target, name, value);
    }
  } catch {
    // Damaged settings leave the defaults.
  }
}

/** @param {Work} fallback The work of a first visit. */
export function restore(fallback) {
  fillFrom(
    tab,
    peek(() => sessionStorage.getItem(SITE)),
  );
  const own = drafts(
    keysWhere((key) => key.startsWith(DRAFT)),
    open,
  );
  const draft = own.find(({ key }) => key === tab.draft) ?? own[0];
  const old = draft ? {} : open(VERSION_1);
  tab.touched &&= draft?.key === tab.draft;
  tab.draft = draft?.key ?? "";
  lastSeen = stored(tab.draft);

  fillFrom(state.settings, old.settings);
  if (old.settings?.view === "tree") state.settings.layout = "tree";
  fillFrom(state.settings, stored(SETTINGS));
  const { practice } = open(PRACTICE);
  canWritePractice = practice !== undefined || stored(PRACTICE) === null;

  state.work = draft?.work ?? old.work ?? fallback;
  state.practice = practice ?? state.practice;
  state.sentence = tab.sentence;
  saved = { work: state.work, settings: state.settings, practice: state.practice };
}

function newDraftKey() {
  return DRAFT + Date.now().toString(36) + Math.random().toString(36).slice(2, 8);
}

/**
 * Keeps work that is about to go out of reach as a draft of its own, older than this tab's.
 * @param {Work} work
 */
export function setAside(work) {
  if (otherDrafts().some((draft) => draft.work.text === work.text)) return;
  const json = writeWork({ ...work, editedFrom: null, earlier: "", savedAt: Date.now() - 1 });
  attempt(() => localStorage.setItem(newDraftKey(), json));
}

function saveWork() {
  if (!tab.draft || stored(tab.draft) !== lastSeen) {
    const show = () => update({ open: "share" });
    if (stored(tab.draft))
      notify("tabs", { text: t("twoVersions"), kind: "info", actions: [[t("otherDrafts"), show]] });
    tab.draft = newDraftKey();
  }
  const json = writeWork({ ...state.work, savedAt: Date.now() });
  lastSeen = stored(tab.draft);
  localStorage.setItem(tab.draft, json);
  lastSeen = json;
}

/** @param {() => void} store */
function attempt(store) {
  try {
    store();
    notify("storage", null);
  } catch {
    notify("storage", { text: t("storageFailed"), actions: [[t("saveWork"), downloadWork]] });
  }
}

function rememberTab() {
  tab.sentence = state.sentence;
  peek(() => {
    sessionStorage.setItem(SITE, JSON.stringify(tab));
    return null;
  });
}

/** Stores whatever has changed. */
export function save() {
  const { work, settings, practice } = state;
  const before = saved;
  saved = { work, settings, practice };
  if (settings !== before.settings) attempt(() => localStorage.setItem(SETTINGS, JSON.stringify(settings)));
  if (practice !== before.practice && canWritePractice) {
    attempt(() => localStorage.setItem(PRACTICE, write("karaka-practice", practice)));
  }
  if (work !== before.work) {
    tab.touched = true;
    attempt(saveWork);
  }
  if (tab.touched || practice !== before.practice) askToPersist();
  if (work !== before.work || tab.sentence !== state.sentence) rememberTab();
}

/**
 * Takes in a change that is not the user's own in this tab, and so is not saved again.
 * @param {Partial<typeof saved>} changes
 */
function adopt(changes) {
  saved = { ...saved, ...changes };
  update(changes);
}

/**
 * Corrections are worth having in every tab, but not in place of this tab's own view of its sentences.
 * @param {Work} theirs
 */
function learnCorrections(theirs) {
  const mine = new Set(state.listing?.entries.map((entry) => entry.key));
  const news = Object.entries(theirs.corrections).filter(([key]) => !mine.has(key));
  if (theirs.language !== state.work.language || !news.length) return;
  adopt({ work: { ...state.work, corrections: { ...state.work.corrections, ...Object.fromEntries(news) } } });
}

/** @param {StorageEvent} event */
export function followOtherTab({ key, storageArea }) {
  if (storageArea !== localStorage || key === null) return;
  if (key === PRACTICE) {
    const { practice } = open(PRACTICE);
    if (practice) adopt({ practice: { ...state.practice, sheets: practice.sheets, results: practice.results } });
  }
  if (!key.startsWith(DRAFT)) return;
  const { work } = open(key);
  if (key === tab.draft && tab.touched) {
    if (stored(key) !== lastSeen) attempt(saveWork);
  } else if (work && !tab.touched && (key === tab.draft || !tab.draft)) {
    tab.draft = key;
    lastSeen = stored(key);
    // The tab that made the edit carries its corrections across, and then saves again.
    if (work.editedFrom === null) adopt({ work });
  }
  if (work && tab.touched) learnCorrections(work);
  rememberTab();
}
