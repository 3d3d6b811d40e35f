// Loading the model for the work's language, or one of the user's own.

import { t } from "../app/i18n.js";
import { LIMITS } from "../app/limits.js";
import { NO_FOCUS, notify, reason, state, update } from "../app/state.js";
import { isSingleFile, locate, readGzippedJson } from "./assets.js";
import { loadModel, startPreview } from "./engine.js";

/** The smallest module with a SIMD instruction. */
const SIMD = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 10, 1, 8, 0, 65, 0, 253, 15, 253, 98, 11,
];
/** The language last asked for, whether or not it loaded. */
let requested = "";
/** Loads run one after another, so the last one asked for is the one that stays. */
let queue = Promise.resolve();
let isFirstLoad = true;

/** What the model will say of itself, if the page opens on the example whose answers come with it. */
async function previewed() {
  const isOnExample = state.route.place === "explore" && state.work.text === state.examples.hindi?.[0].text;
  const preloaded = isFirstLoad && !isSingleFile ? readGzippedJson("pkg/site/opening.bin").catch(() => null) : null;
  isFirstLoad = false;
  const opening = isOnExample && state.work.language === "hindi" ? await preloaded : null;
  if (opening) startPreview(opening.answers);
  return opening?.about ?? null;
}

/** @param {() => Promise<string | Uint8Array> | string | Uint8Array} source @param {boolean} own */
function load(source, own) {
  queue = queue.then(async () => {
    const before = own ? state.about : null;
    update({ about: null, loading: 0 });
    try {
      const preview = await previewed();
      update({ about: preview });
      const about = await loadModel(await source(), preview !== null);
      const focus = preview ? state.focus : NO_FOCUS;
      update({ about, loading: null, isOwnModel: own, labOptions: {}, labThreshold: null, focus });
      notify("model", own ? { text: t("ownModel"), kind: "info" } : null);
    } catch (error) {
      update({ about: before, loading: null });
      notify("model", {
        text: t("modelFailed", reason(error)),
        actions: own ? [] : [[t("retry"), () => load(source, own)]],
      });
    }
  });
}

export function followLanguage() {
  // A preview holds too little for the other places.
  if (state.loading !== null && state.about && !["explore", "present"].includes(state.route.place))
    update({ about: null });
  if (requested === state.work.language) return;
  requested = state.work.language;
  const path = `models/${requested}.karaka`;
  const supported = typeof WebAssembly === "object" && WebAssembly.validate(new Uint8Array(SIMD));
  if (supported && (!isSingleFile || requested === "hindi")) return load(() => locate(path), false);
  update({ about: null, loading: null });
  notify("model", { text: t(supported ? "hindiOnly" : "noSimd") });
}

/** @param {File} file */
export function openModel(file) {
  if (file.size > LIMITS.model) return notify("model", { text: t("fileTooLarge", LIMITS.model / 2 ** 20) });
  load(async () => new Uint8Array(await file.arrayBuffer()), true);
}
