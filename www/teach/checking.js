// The teacher's sentences in the order in which to check them: the doubtful ones first.
import { t } from "../app/i18n.js";
import { commit, state, update } from "../app/state.js";
import { arcsOf, formsOf, isChecked } from "../engine/corrections.js";
import { ask } from "../engine/engine.js";
import { entries, focus, native, options, sentenceNumber, specOf, turnTo } from "../engine/sentences.js";
import { doubtfulWords } from "../explore/summary.js";
import { workbench } from "../explore/workbench.js";
import { button } from "../ui/widgets.js";
import { html } from "../vendor/preact.js";

/** @import { About, Corrections, Description, Entry } from "../app/types.js" */

/** Sentences listed on either side of the one on screen. */
const REACH = 20;
/** The doubt of a sentence that has no tree to check, or none worth accepting unseen. */
const NO_TREE = -1;

/**
 * By text, the worst confusion among its doubtful arcs before any correction, so that the order holds still.
 * @type {Map<string, number>}
 */
let doubts = new Map();
/** The model that gave them. @type {About | null} */
let judge = null;
let isSurveying = false;

/** @param {Parameters<typeof ask<"describe">>[1]["spec"]} spec */
async function describe(spec) {
  const found = await ask("describe", { spec, options: options() }).catch(() => null);
  return found?.layer === "pins" && !found.notice ? found : null;
}

/** @param {Description | null} description */
function worstDoubt(description) {
  if (!description) return NO_TREE;
  const doubt = doubtfulWords(description)[0]?.confusion?.joint ?? 0;
  return doubt || (description.isFragment || description.hasBlank ? NO_TREE : 0);
}

/** @param {Entry} entry */
function isDone(entry) {
  return isChecked(specOf(entry).correction, "pins");
}

function inOrder() {
  const all = entries().map((entry, index) => ({ entry, index, doubt: doubts.get(entry.text) ?? 0 }));
  return all.sort((a, b) => b.doubt - a.doubt);
}

/** @param {number} passed A sentence to pass over. */
function turnToUnchecked(passed) {
  const next = inOrder().find(({ entry, index, doubt }) => index !== passed && doubt !== NO_TREE && !isDone(entry));
  if (next) turnTo(next.index);
}

async function survey() {
  if (judge !== state.about) doubts = new Map();
  judge = state.about;
  const { listing } = state;
  const unseen = entries().filter(({ text }) => !doubts.has(text));
  if (isSurveying || !judge || !unseen.length) return;
  isSurveying = true;
  for (const { text } of unseen) {
    if (state.listing?.text !== listing?.text || state.route.place !== "teach") break;
    doubts.set(text, worstDoubt(await describe({ text })));
  }
  isSurveying = false;
  // Several new sentences were pasted, not typed, so no caret is being followed.
  if (unseen.length > 1 && state.route.place === "teach" && !focus().word) turnToUnchecked(-1);
  update();
}

/** @param {Entry[]} sure */
async function acceptAll(sure) {
  const { work } = state;
  /** @type {Corrections} */
  const accepted = {};
  for (const entry of sure) {
    const spec = specOf(entry);
    const found = await describe(spec);
    if (found && !worstDoubt(found))
      accepted[entry.key] = { ...spec.correction, forms: formsOf(found), pins: arcsOf(found) };
  }
  if (state.work !== work) return;
  commit({ corrections: { ...work.corrections, ...accepted } });
}

/** @param {ReturnType<typeof inOrder>[number]} sentence */
function chip({ entry, index, doubt }) {
  /** @type {[string, string, string]} */
  let [look, sign, title] = ["", "", t("notChecked")];
  if (isDone(entry)) [look, sign, title] = ["good", "✓", t("checked")];
  else if (doubt > 0) [look, sign, title] = ["bad", "?", t("doubtful")];
  const label = html`<b>${sign}</b> ${index + 1}. <bdi ...${native()}>${entry.text}</bdi>`;
  return button(label, () => turnTo(index), { class: look, title, "aria-pressed": index === sentenceNumber() });
}

export function checking() {
  // Trees are checked as they will be handed out.
  if (state.listing?.unnumbered) return html`<p class="empty">${t("unnumberFirst")}</p>`;
  survey();
  const all = inOrder();
  const first = Math.max(0, all.findIndex(({ index }) => index === sentenceNumber()) - REACH);
  const sure = entries().filter((entry) => doubts.get(entry.text) === 0 && !isDone(entry));
  const accept = button(t("acceptSure", sure.length), () => acceptAll(sure));
  return html`
    <div class="row chips sentences" role="group" aria-label=${t("yourText")} data-fresh=${String(!isSurveying)}>
      ${all.slice(first, first + 2 * REACH).map(chip)}
    </div>
    ${workbench(() => turnToUnchecked(sentenceNumber()))}
    <div class="row">
      <b role="status">${t("checkedCount", entries().filter(isDone).length, entries().length)}</b>
      ${sure.length > 1 && accept}
    </div>`;
}
