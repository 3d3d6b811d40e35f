// English glosses, whose table is fetched only when they are first asked for.
import { t } from "../app/i18n.js";
import { configure, notify, reason, state, update } from "../app/state.js";
import { readAsset } from "./assets.js";
import { ask, use } from "./engine.js";

/** @import { About, Shown } from "../app/types.js" */

/** The table goes with the model that took it in. @type {WeakMap<About, "loading" | "ready">} */
const tables = new WeakMap();

export function hasGlosses() {
  return state.work.language === "hindi" && state.about?.scheme === "paninian";
}

/** @param {About} about */
async function load(about) {
  tables.set(about, "loading");
  try {
    await ask("loadGlosses", {}, await readAsset("www/content/glosses.tsv"));
    tables.set(about, "ready");
    update();
  } catch (error) {
    tables.delete(about);
    configure({ glosses: false });
    notify("glosses", { text: t("glossesFailed", reason(error)) });
  }
}

/**
 * One gloss or `null` for each token, if glosses are on and have come.
 * @param {Shown} shown
 */
export function glossesOf({ spec, sentence, layer }) {
  const { about } = state;
  if (!about || !state.settings.glosses || !hasGlosses() || !layer) return undefined;
  if (!tables.has(about)) load(about);
  if (tables.get(about) !== "ready") return undefined;
  const { value, args } = use("glosses", "glosses", { spec });
  return args?.spec.text === spec.text && value?.length === sentence.tokens.length ? value : undefined;
}
