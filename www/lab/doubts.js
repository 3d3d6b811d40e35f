// The choice of parser and of confusion score, each parser's vote, and the sentence's confusion as a whole.
import { t } from "../app/i18n.js";
import { openFile } from "../app/opening.js";
import { state, update } from "../app/state.js";
import { labelName, wordName } from "../ui/names.js";
import { threshold } from "../ui/tree/nodes.js";
import { bar, choice, field, filePicker, percent, table } from "../ui/widgets.js";
import { html } from "../vendor/preact.js";
import { review } from "./review.js";
import { setOptions, study } from "./study.js";

/** @import { Shown, Token } from "../app/types.js" */

export function parserControls() {
  const { about, labOptions } = state;
  if (!about) return null;
  const slider = { type: "range", min: 1, max: 99, value: Math.round(100 * threshold()) };
  return html`
    <div class="row controls">
      ${choice(t("parser"), labOptions.parser ?? about.parser, about.parsers, (parser) => setOptions({ parser }))}
      ${choice(t("scorer"), labOptions.confusion ?? "calibrated", about.scorers, (confusion) => setOptions({ confusion }))}
      ${field(t("threshold", percent(threshold())), (value) => update({ labThreshold: Number(value) / 100 }), slider)}
      ${filePicker(t("openModel"), openFile)}
      <small>${t("labOnly")}</small>
    </div>`;
}

/** @param {Shown} shown */
function votes(shown) {
  const all = study(shown)?.working.votes ?? [];
  if (shown.layer !== "pins") return html`<p class="muted">${t("ownSchemeOnly")}</p>`;
  const row = (/** @type {Token} */ token) => [
    html`<b>${token.form}</b>`,
    percent(token.confusion?.joint ?? 0),
    ...all.map(({ arcs }) => {
      const { head, label } = arcs[token.id - 1];
      const text = `${labelName(shown.scheme, label)} · ${wordName(shown, head)}`;
      return head === token.head && label === token.label ? text : html`<mark>≠ ${text}</mark>`;
    }),
  ];
  return html`
    <p class="muted">${t("votesHelp")}</p>
    ${table(t("votes"), [t("word"), t("confusion"), ...all.map((vote) => vote.parser)], shown.sentence.tokens.map(row))}`;
}

/** @param {Shown} shown */
function overall({ sentence: { quality } }) {
  const row = (/** @type {"worst" | "worstFive" | "mean"} */ name) =>
    html`<div class="bar">${bar(t(name), 1 - (quality?.[name] ?? 1))}</div>`;
  return (
    quality &&
    html`<div class="overall"><h2>${t("sentenceConfusion")}</h2>${row("worst")}${row("worstFive")}${row("mean")}</div>`
  );
}

/** @param {Shown} shown */
export function doubts(shown) {
  return html`
    <div class="pair">${overall(shown)}${review()}</div>
    <div class="votes"><h2>${t("votes")}</h2>${votes(shown)}</div>`;
}
