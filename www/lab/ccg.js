// The tree as a derivation in Combinatory Categorial Grammar: the words on top, and each step under what it joins.
import { t } from "../app/i18n.js";
import { use } from "../engine/engine.js";
import { native, options } from "../engine/sentences.js";
import { html } from "../vendor/preact.js";

/** @import { CcgDerivation, CcgStep, CcgWord, Shown } from "../app/types.js" */

/** The grid's rows above the first step: the words and their categories. */
const LEXICAL_ROWS = 2;

/**
 * @param {CcgWord} word
 * @param {number} index
 */
function wordCells({ text, category }, index) {
  return html`
    <b style=${{ gridArea: `1 / ${index + 1}` }} ...${native()}>${text}</b>
    <div class="step" style=${{ gridArea: `${LEXICAL_ROWS} / ${index + 1}` }}><code>${category}</code></div>`;
}

/** @param {CcgStep} step */
function stepCell({ words, height, rule, category }) {
  const place = { gridRow: LEXICAL_ROWS + height, gridColumn: `${words.start + 1} / ${words.end + 1}` };
  return html`<div class="step" style=${place}><code>${category}</code><small>${rule}</small></div>`;
}

/** @param {CcgDerivation} derivation */
function outcome({ steps, isTooLong, arcs, recovered }) {
  if (isTooLong) return t("ccgTooLong");
  if (!steps) return t("noDerivation");
  return recovered === arcs ? t("allRecovered") : t("someRecovered", recovered, arcs);
}

/** @param {Shown} shown */
export function ccg({ spec }) {
  const { value, fresh } = use("ccg", "derive", { spec, options: options() });
  if (value === undefined) return html`<p class="muted" data-fresh="false">…</p>`;
  if (value === null) return html`<p class="muted">${t("ccgNeedsChunks")}</p>`;
  const hints = [t("ccgCategories"), t("ccgAtoms"), t("ccgRules"), t("ccgModifiers"), t("ccgFromTree")];
  return html`
    <p role="status" class=${value.steps ? "" : "bad"}>${outcome(value)}</p>
    <div class="scroll" tabindex="0" role="group" aria-label=${t("ccg")} data-fresh=${String(fresh)}>
      <div class="derivation" dir="ltr">${value.words.map(wordCells)}${value.steps?.map(stepCell)}</div>
    </div>
    ${hints.map((hint) => html`<p class="muted">${hint}</p>`)}`;
}
