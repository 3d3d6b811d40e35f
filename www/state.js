// The page's one state object. `work` is the user's and can be undone; the rest is how it is shown.

/** @typedef {import("./types.js").Work} Work */
/** @typedef {{ text: string, kind?: string, actions?: [string, () => unknown][] }} Notice */

const UNDO_DEPTH = 200;
/** Typing with pauses shorter than this, in milliseconds, undoes as one step. */
const TYPING_PAUSE = 1000;

export const state = {
  /** @type {Work} */
  work: { text: "", language: "hindi", corrections: {}, earlier: "", rules: "", lesson: null },
  /** These are remembered between visits. */
  settings: {
    interface: navigator.language.startsWith("hi") ? "hi" : "en",
    theme: "auto",
    view: "arcs",
    chunks: innerWidth < 600,
    morphology: false,
    roman: false,
    phonetic: false,
  },
  /** @type {import("./types.js").About | null} */
  about: null,
  /** The share of the model downloaded, while it loads. @type {number | null} */
  loading: 0,
  /** @type {import("./types.js").Options} */
  options: {},
  /** @type {number | null} */
  threshold: null,
  /** A scale, or 0 to shrink a little and then scroll, or -1 to fit the width whatever it takes. */
  zoom: 0,
  /** The first sentence on screen. */
  first: 0,
  /** The chosen sentence, and its chosen word or 0. */
  selected: { key: "", id: 0 },
  /** Whether the next word chosen becomes the selected word's head. */
  picking: false,
  /** @type {Map<string, number[]>} */
  collapsed: new Map(),
  panel: "",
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

/** Changes the state and redraws, once for all the changes of one task. @param {Partial<typeof state>} changes */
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

/** Changes the work as a step that can be undone. @param {Partial<Work>} changes @param {boolean} typed */
export function commit(changes, typed = false) {
  const continues = typed && performance.now() - lastTyped < TYPING_PAUSE;
  lastTyped = typed ? performance.now() : Number.NEGATIVE_INFINITY;
  const past = continues ? state.past : [...state.past.slice(-UNDO_DEPTH), state.work];
  update({ past, future: [], work: { ...state.work, ...changes } });
}

/** @param {"past" | "future"} from */
export function travel(from) {
  const work = state[from].pop();
  if (!work) return;
  state[from === "past" ? "future" : "past"].push(state.work);
  lastTyped = Number.NEGATIVE_INFINITY;
  update({ work, picking: false });
}

/** Shows a notice, or with `null` removes it. @param {string} id @param {Notice | null} notice */
export function notify(id, notice) {
  if (notice) state.notices.set(id, notice);
  if (notice || state.notices.delete(id)) update();
}

/** @param {unknown} error */
export function reason(error) {
  return error instanceof Error ? error.message : String(error);
}
