// Review mode: walk through every doubtful arc of the text, settling each with one key.
import { h } from "../dom.js";
import { isEditable, pin } from "../editing.js";
import { ask } from "../engine.js";
import { named, t } from "../i18n.js";
import { current, entries, isDoubtful, options, select, specOf } from "../sentences.js";
import { state, update } from "../state.js";
import { button, percent } from "../widgets.js";
import { wordName } from "./inspector.js";
import { exportAll } from "./share.js";

/** @type {"off" | "seeking" | "on" | "done"} */
let phase = "off";

/** Selects the first doubtful arc after the word `after` of the sentence at `from`. @param {number} from @param {number} after */
async function seek(from, after) {
  phase = "seeking";
  update();
  for (const [index, entry] of entries().slice(from).entries()) {
    const analysis = await ask("analyse", { spec: specOf(entry), options: options() }).catch(() => null);
    if (phase !== "seeking") return;
    const token =
      analysis?.notice || analysis?.isOtherScheme
        ? undefined
        : analysis?.sentence.tokens.find((token) => isDoubtful(token) && (index > 0 || token.id > after));
    if (token) {
      phase = "on";
      return select(entry.key, token.id);
    }
  }
  phase = "done";
  update();
}

/** The arc under review and what each key does to it. */
function choices() {
  const shown = current();
  const token = shown?.analysis.sentence.tokens[state.selected.id - 1];
  if (phase !== "on" || !shown?.fresh || shown.key !== state.selected.key || !token || !isEditable(shown)) return null;
  const onward = () =>
    seek(
      entries().findIndex((entry) => entry.key === shown.key),
      token.id,
    );
  const settle = (/** @type {string} */ label) => () => pin(shown, token.id, token.head ?? 0, label).then(onward);
  /** @type {[string, string, () => unknown][]} */
  const keys = (token.confusion?.labels ?? []).map(([label, share], index) => [
    String(index + 1),
    `${named(label)} ${percent(share)}`,
    settle(label),
  ]);
  keys.push(["a", t("accept", token.label), settle(token.label)], ["s", t("skip"), onward]);
  return { title: `${token.form} ← ${wordName(shown, token.head)}`, keys };
}

/** @param {KeyboardEvent} event */
export function reviewKey(event) {
  if (state.panel === "doubts") choices()?.keys.find(([key]) => key === event.key)?.[2]();
}

export function review() {
  const now = choices();
  const running = phase === "on" || phase === "seeking";
  const stop = () => {
    phase = "off";
    update();
  };
  return h(
    "div.review",
    { "data-phase": now ? "ready" : phase },
    h("h3", {}, t("review")),
    h("p", { role: "status" }, now?.title ?? t(phase === "done" ? "reviewDone" : "reviewHelp")),
    now?.keys.map(([key, text, action]) => button([h("kbd", {}, key), text], action, { class: "keyed" })),
    h(
      "div.row",
      {},
      running ? button(t("reviewStop"), stop) : button(t("reviewStart"), () => seek(0, 0)),
      phase !== "off" && button(t("reviewExport"), () => exportAll("conllu")),
    ),
  );
}
