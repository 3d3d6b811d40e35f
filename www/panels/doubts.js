// Where the parser doubts: the threshold, the doubtful arcs, sentence quality and the heat map.
import { h } from "../dom.js";
import { t } from "../i18n.js";
import { current, isDoubtful, parsed, select, setOptions } from "../sentences.js";
import { state, update } from "../state.js";
import { bar, button, choice, percent } from "../widgets.js";
import { wordName } from "./inspector.js";
import { review } from "./review.js";

/** @typedef {import("../types.js").Shown} Shown */

/** A larger map cannot be read, and would be slow to draw. */
const LARGEST_MAP = 70;

/** @param {Shown} shown */
function heatMap(shown) {
  const { marginals, sentence } = shown.analysis;
  if (state.options.scheme || marginals.length !== sentence.tokens.length || marginals.length > LARGEST_MAP)
    return h("p.muted", {}, t("noHeatMap", LARGEST_MAP));
  const heads = marginals[0].map((_, head) => h("th", { scope: "col" }, wordName(shown, head)));
  const cell = (/** @type {number} */ share) =>
    h("td", { "data-heat": Math.ceil(share / 20) }, share ? String(share) : "");
  const rows = marginals.map((row, index) =>
    h("tr", {}, h("th", { scope: "row" }, wordName(shown, index + 1)), row.map(cell)),
  );
  const map = h("table.heat", {}, h("caption", {}, t("heatCaption")), h("tr", {}, h("td"), heads), rows);
  return h("div.scroll", { tabindex: 0, role: "group", "aria-label": t("heatMap") }, map);
}

function doubtfulArcs() {
  const arcs = parsed().flatMap((shown) =>
    shown.analysis.sentence.tokens
      .filter(isDoubtful)
      .map((token) => ({ shown, token, joint: token.confusion?.joint ?? 0 })),
  );
  arcs.sort((a, b) => b.joint - a.joint);
  const items = arcs.map(({ shown, token, joint }) =>
    button(
      bar(`${token.form} ← ${token.label} ← ${wordName(shown, token.head)}`, joint),
      () => select(shown.key, token.id),
      { class: "bar" },
    ),
  );
  return h("div.doubtful-arcs", {}, items.length ? items : h("p.muted", {}, t("noDoubts")));
}

export function doubtsPanel() {
  const { about } = state;
  const shown = current();
  const quality = shown?.analysis.sentence.quality;
  if (!about) return null;
  const threshold = state.threshold ?? about.threshold;
  const slider = h("input", {
    type: "range",
    min: 1,
    max: 99,
    value: String(Math.round(100 * threshold)),
    oninput: (event) => update({ threshold: event.target.value / 100 }),
  });
  return [
    h(
      "div.row",
      {},
      choice(t("parser"), state.options.parser ?? about.parser, about.parsers, (parser) => setOptions({ parser })),
      choice(t("scorer"), state.options.confusion ?? "calibrated", about.scorers, (confusion) =>
        setOptions({ confusion }),
      ),
      h("label.field", {}, h("span", {}, t("threshold", percent(threshold))), slider),
    ),
    h(
      "div.columns",
      {},
      h("div", {}, h("h3", {}, t("doubtfulArcs")), doubtfulArcs()),
      quality &&
        h(
          "div.quality",
          {},
          h("h3", {}, t("quality")),
          h("div.bar", {}, bar(t("mean"), quality.mean)),
          h("div.bar", {}, bar(t("worstFive"), quality.worstFive)),
          h("div.bar", {}, bar(t("worst"), quality.worst)),
        ),
      review(),
    ),
    shown && [h("h3", {}, t("heatMap")), heatMap(shown)],
  ];
}
