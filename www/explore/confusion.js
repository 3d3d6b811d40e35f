// An arc's confusion: one number, the chance that the arc is wrong, and the other readings that make it up.
import { t } from "../app/i18n.js";
import { pinsOf } from "../engine/corrections.js";
import { use } from "../engine/engine.js";
import { focusOn, options } from "../engine/sentences.js";
import { doubtOf } from "../ui/tree/nodes.js";
import { bar, button, percent } from "../ui/widgets.js";
import { html } from "../vendor/preact.js";
import { attachment } from "./readings.js";

/** @import { Alternative, Shown, Token } from "../app/types.js" */

/**
 * A word's grammar and its other readings, once they have come.
 * @param {Shown} shown
 * @param {number} id
 * @param {string} slot
 */
export function inspection({ spec }, id, slot = "inspection") {
  const { value, fresh } = use(slot, "inspect", { spec, options: options(), id });
  return fresh ? value : undefined;
}

/**
 * A chance as words that a student can picture.
 * @param {number} chance
 */
function inWords(chance) {
  if (chance >= 0.65) return t("probablyWrong");
  if (chance >= 0.15) return t("timesInTen", Math.round(10 * chance));
  return chance >= 0.02 ? t("onceIn", Math.round(1 / chance)) : t("rarelyWrong");
}

/**
 * Each alternative's whole percent, then what is left, adding up to the confusion as it is shown.
 * @param {number} confusion
 * @param {Alternative[]} alternatives
 */
function wholePercents(confusion, alternatives) {
  let left = Math.round(100 * confusion);
  const parts = alternatives.map(({ share }) => {
    const part = Math.min(left, Math.round(100 * share));
    left -= part;
    return part;
  });
  return [...parts, left];
}

/**
 * @param {number} id
 * @param {Alternative} alternative
 */
export function otherReadingButton(id, { pin }) {
  return button(t("showOtherReading"), () => focusOn({ word: id, otherReading: pin }), { class: "primary" });
}

/**
 * @param {Shown} shown
 * @param {Token} token
 * @param {Alternative[]} alternatives
 */
function bars(shown, { id, confusion }, alternatives) {
  const parts = wholePercents(confusion?.joint ?? 0, alternatives);
  const rest = parts[alternatives.length];
  const row = (/** @type {Alternative} */ { head, label, pin }, /** @type {number} */ index) =>
    parts[index] > 0 &&
    button(bar(attachment(shown, { id, head, label }), parts[index] / 100), () => focusOn({ otherReading: pin }), {
      class: "bar",
    });
  return html`
    <p class="muted">${t("couldBe")}</p>
    <div class="alternatives">
      ${alternatives.map(row)}
      ${rest > 0 && html`<div class="bar">${bar(t("somethingElse"), rest / 100)}</div>`}
    </div>`;
}

/**
 * @param {Shown} shown
 * @param {Token} token
 */
export function confusion(shown, token) {
  if (pinsOf(shown).some((pin) => pin.id === token.id)) return html`<p class="pinned-note">✓ ${t("pinnedArc")}</p>`;
  if (!token.confusion) return html`<p class="muted">${t("noScores")}</p>`;
  const { joint } = token.confusion;
  const doubt = doubtOf(token);
  const alternatives = inspection(shown, token.id)?.alternatives ?? [];
  // Only a calibrated score may be read as a chance.
  const meaning = (options().confusion ?? "calibrated") === "calibrated" ? inWords(joint) : t("rawScore");
  return html`
    <section class=${`confusion ${doubt}`} aria-label=${t("confusion")}>
      <h3>${t("confusion")} <b>${percent(joint)}</b></h3>
      <p>${meaning}</p>
      ${alternatives.length > 0 && doubt !== "sure" && otherReadingButton(token.id, alternatives[0])}
      ${alternatives.length > 0 && bars(shown, token, alternatives)}
    </section>`;
}
