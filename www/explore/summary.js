// The inspector while no word is selected: how far the tree can be trusted, and how to read it.
import { t } from "../app/i18n.js";
import { arcsOf, clearCorrections, isChecked, isCorrected, joinSentences, setPins } from "../engine/corrections.js";
import { entries, hasSchoolGrammar, native, select, sentenceNumber } from "../engine/sentences.js";
import { groupName } from "../ui/names.js";
import { doubtOf } from "../ui/tree/nodes.js";
import { bar, button } from "../ui/widgets.js";
import { html } from "../vendor/preact.js";
import { inspection, otherReadingButton } from "./confusion.js";
import { arcInWords } from "./readings.js";

/** @import { Shown, Token } from "../app/types.js" */

/**
 * Worst first.
 * @param {Pick<Shown, "sentence">} shown
 */
export function doubtfulWords({ sentence }) {
  const doubtful = sentence.tokens.filter((token) => doubtOf(token) === "doubtful");
  return doubtful.sort((a, b) => (b.confusion?.joint ?? 0) - (a.confusion?.joint ?? 0));
}

/**
 * @param {Shown} shown
 * @param {Token[]} words
 */
function doubts(shown, words) {
  const [other] = (words.length === 1 && inspection(shown, words[0].id, "worst")?.alternatives) || [];
  const row = (/** @type {Token} */ { id, confusion }) => {
    const name = html`<b ...${native()}>${groupName(shown, id)}</b>: ${arcInWords(shown, id)}`;
    return button(bar(name, confusion?.joint ?? 0), () => select(id), { class: "bar" });
  };
  return html`
    <section class="confusion doubtful doubts" aria-label=${t("confusion")}>
      <p>${t("confusionShort")}</p>
      <div class="alternatives">${words.map(row)}</div>
      ${other && otherReadingButton(words[0].id, other)}
    </section>`;
}

/** @param {Shown} shown */
function provenance({ isOtherScheme, spec }) {
  if (isOtherScheme) return t("otherScheme");
  return t(spec.correction.source ? "fromFile" : "unchecked");
}

/** @param {Shown} shown */
function legend({ sentence }) {
  const crossings = [...new Set(sentence.tokens.flatMap((token) => token.crossing ?? []))];
  const key = (/** @type {string} */ kind, /** @type {string} */ text) =>
    html`<li><i class=${`key ${kind}`} />${text}</li>`;
  return html`
    <ul class="legend">
      ${key("sure", t("sure"))} ${key("unsure", t("unsure"))} ${key("doubtful", t("doubtful"))}
      ${crossings.length > 0 && key("crossing", t("crossingNote", crossings.map((name) => t(name)).join("; ")))}
    </ul>`;
}

/**
 * @param {Shown} shown
 * @param {() => void} [afterChecking] Where checking is the task at hand, what follows it.
 */
export function summary(shown, afterChecking) {
  const words = doubtfulWords(shown);
  const checked = isChecked(shown.spec.correction, shown.layer);
  let title = words.length === 1 ? t("oneDoubt") : t("doubtCount", words.length);
  if (!words.length) title = t(shown.isOtherScheme ? "yourFile" : "noDoubts");
  const hasNumbers = shown.sentence.tokens.some((token) => doubtOf(token) === "unsure");
  const canJoin = sentenceNumber() < entries().length - 1;
  const markChecked = () => {
    if (!shown.fresh) return;
    setPins(shown, arcsOf(shown));
    afterChecking?.();
  };
  return html`
    <h2 class=${checked ? "good" : ""}>${checked ? t("checked") : title}</h2>
    ${words.length > 0 && doubts(shown, words)}
    <p class="muted status">${checked ? t("checkedByYou") : provenance(shown)} ${t("selectHint")}</p>
    ${(shown.pronouns.length > 0 || (canJoin && hasSchoolGrammar())) && html`<p class="muted">${t("pronounHint")}</p>`}
    <div class="row">
      ${shown.layer && !checked && button(t("markChecked"), markChecked, { class: afterChecking && "primary" })}
      ${shown.layer && isCorrected(shown) && button(t("clearCorrections"), () => clearCorrections(shown))}
      ${canJoin && button(t("joinSentences"), () => shown.fresh && joinSentences())}
    </div>
    <h3>${t("howToRead")}</h3>
    <p>${t("arrowsHelp")}</p>
        ${legend(shown)}
    ${!words.length && hasNumbers && html`<p class="muted">${t("confusionShort")}</p>`}`;
}
