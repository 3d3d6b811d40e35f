// Where the doubt about each word's head goes, as a table of words by heads.
import { t } from "../app/i18n.js";
import { wordName } from "../ui/names.js";
import { percent } from "../ui/widgets.js";
import { html } from "../vendor/preact.js";
import { study } from "./study.js";

/** @import { Shown, Token } from "../app/types.js" */

/** A larger map cannot be read, and would be slow to draw. */
const LARGEST = 70;
/** The percentages from which a cell takes each darker shade. */
const SHADES = [1, 5, 15, 30];

/** @param {Shown} shown */
export function heatMap(shown) {
  const { tokens } = shown.sentence;
  if (shown.layer !== "pins") return html`<p class="muted">${t("ownSchemeOnly")}</p>`;
  if (tokens.length > LARGEST) return html`<p class="muted">${t("noHeatMap", LARGEST)}</p>`;
  const doubts = study(shown)?.headDoubts;
  if (!doubts?.length) return null;
  const row = (/** @type {Token} */ token) => {
    const cells = doubts[token.id - 1].map((share, head) => {
      const whole = Math.round(100 * share);
      if (head === token.head) return html`<td class="chosen">●</td>`;
      return html`<td data-heat=${SHADES.filter((least) => whole >= least).length}>${whole ? `${whole}%` : ""}</td>`;
    });
    return html`<tr><th scope="row">${token.form}</th>${cells}<td>${percent(token.confusion?.joint ?? 0)}</td></tr>`;
  };
  const heads = doubts[0].map((_, head) => html`<th scope="col">${wordName(shown, head)}</th>`);
  return html`
    <p>${t("heatCaption")}</p>
    <div class="scroll" tabindex="0" role="group" aria-label=${t("heatMap")}>
      <table class="heat">
        <thead><tr><td />${heads}<th scope="col">${t("confusion")}</th></tr></thead>
        <tbody>${tokens.map(row)}</tbody>
      </table>
    </div>`;
}
