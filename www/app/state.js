// The page's one state object. `work` is the user's and can be undone; the rest is how it is shown.

/** @import { About, Example, Focus, Listing, Notice, Options, Practice, Work } from "./types.js" */

const UNDO_DEPTH = 200;
/** Typing with pauses shorter than this, in milliseconds, undoes as one step. */
const TYPING_PAUSE = 1000;

/** @type {Focus} */
export const NO_FOCUS = {
  key: "",
  word: 0,
  choosing: "",
  guessed: 0,
  otherReading: null,
  answer: "",
  opened: [],
  folded: [],
};

export const state = {
  /** @type {Work} */
  work: { text: "", editedFrom: null, language: "hindi", corrections: {}, earlier: "", rules: "", lesson: null },
  /** These are remembered between visits. */
  settings: {
    interface: navigator.language.startsWith("hi") ? "hi" : "en",
    theme: "auto",
    /** `auto`, `arcs`, `tree` or `outline`. */
    layout: "auto",
    groups: true,
    codes: false,
    ud: false,
    /** Whether Explore shows school grammar, and which part of it. */
    school: false,
    schoolPart: "karaka",
    glosses: false,
    morphology: false,
    roman: false,
    phonetic: false,
  },
  /** @type {Practice} */
  practice: {
    lesson: "",
    kind: "relation",
    feedback: "answer",
    seed: 1,
    sheets: {},
    results: [],
    ownTitle: "",
    ownFeedback: "score",
  },
  route: { place: "explore", part: "", id: "" },
  /** @type {About | null} */
  about: null,
  isOwnModel: false,
  /** The share of the model downloaded, while it loads. @type {number | null} */
  loading: 0,
  /** @type {Record<string, Example[]>} */
  examples: {},
  /** @type {Listing | null} */
  listing: null,
  /** The sentence on screen, counted from 0. */
  sentence: 0,
  focus: NO_FOCUS,
  zoom: 1,
  /** These two hold in Lab alone. @type {Options} */
  labOptions: {},
  /** @type {number | null} */
  labThreshold: null,
  /** The menu or dialog that is open. */
  open: "",
  /** Whether the browser will keep what is stored; `null` until it is asked. @type {boolean | null} */
  isPersistent: null,
  /** @type {Map<string, Notice>} */
  notices: new Map(),
  /** @type {Work[]} */
  past: [],
  /** @type {Work[]} */
  future: [],
};

/** @type {(() => void)[]} */
const listeners = [];
let scheduled = false;
let lastTyped = Number.NEGATIVE_INFINITY;

/** @param {() => void} listener */
export function subscribe(listener) {
  listeners.push(listener);
}

/**
 * Changes the state and redraws, once for all the changes of one task.
 * @param {Partial<typeof state>} changes
 */
export function update(changes = {}) {
  Object.assign(state, changes);
  if (scheduled) return;
  scheduled = true;
  queueMicrotask(() => {
    scheduled = false;
    for (const listener of listeners) listener();
  });
}

/** @param {Partial<typeof state.settings>} changes */
export function configure(changes) {
  update({ settings: { ...state.settings, ...changes } });
}

/** @param {Partial<Practice>} changes */
export function practise(changes) {
  update({ practice: { ...state.practice, ...changes } });
}

/**
 * Changes the work as a step that can be undone.
 * @param {Partial<Work>} changes
 * @param {boolean} typed
 */
export function commit(changes, typed = false) {
  const continues = typed && performance.now() - lastTyped < TYPING_PAUSE;
  lastTyped = typed ? performance.now() : Number.NEGATIVE_INFINITY;
  const past = continues ? state.past : [...state.past.slice(-UNDO_DEPTH), state.work];
  update({ past, future: [], work: { ...state.work, ...changes } });
}

/**
 * Changes the text in such a way that its corrections will follow their words.
 * @param {string} text
 * @param {boolean} typed
 */
export function editText(text, typed = false) {
  commit({ text, editedFrom: state.work.editedFrom ?? state.work.text }, typed);
}

/** @param {"past" | "future"} from */
export function travel(from) {
  const work = state[from].pop();
  if (!work) return;
  state[from === "past" ? "future" : "past"].push(state.work);
  lastTyped = Number.NEGATIVE_INFINITY;
  notify("corrections", null);
  update({ work, focus: { ...state.focus, choosing: "", otherReading: null } });
}

/**
 * Shows a notice, or with `null` removes it.
 * @param {string} id
 * @param {Notice | null} notice
 */
export function notify(id, notice) {
  if (notice) state.notices.set(id, notice);
  if (notice || state.notices.delete(id)) update();
}

/** @param {unknown} error */
export function reason(error) {
  return error instanceof Error ? error.message : String(error);
}
