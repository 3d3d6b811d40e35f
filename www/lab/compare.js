// One sentence by two parsers, or in two schemes, with the differences marked.
import { t } from "../app/i18n.js";
import { state, update } from "../app/state.js";
import { use } from "../engine/engine.js";
import { options, unpinned } from "../engine/sentences.js";
import { figure } from "../ui/tree/figure.js";
import { nodesOf } from "../ui/tree/nodes.js";
import { choice } from "../ui/widgets.js";
import { html } from "../vendor/preact.js";

/** @import { ParserName, Shown, Token } from "../app/types.js" */
/** @typedef {ParserName | "ud"} Side */

/** @type {Side[]} */
const sides = ["graph", "arc-eager"];

/** @param {Shown} shown */
export function compare(shown) {
  /** @type {(Side | [Side, string])[]} */
  const names = [...(state.about?.parsers ?? [])];
  if (state.about?.ud) names.push(["ud", t("ud")]);
  const trees = sides.map((side, index) => {
    const own = side === "ud" ? { scheme: side } : { scheme: undefined, parser: side };
    return use(`compare ${index}`, "describe", {
      spec: unpinned(shown),
      options: { ...options(), nulls: undefined, ...own },
    });
  });
  const isFresh = trees.every(({ fresh }) => fresh);
  const [left, right] = trees.map(({ value }) => value?.sentence.tokens ?? []);
  const isSameScheme = (sides[0] === "ud") === (sides[1] === "ud");
  const differs = (/** @type {Token} */ { id, head, label }) =>
    head !== right[id - 1]?.head || (isSameScheme && label !== right[id - 1]?.label);
  const marked = isFresh ? left.filter(differs).map((token) => token.id) : [];

  const column = (/** @type {number} */ index) => {
    const { value, error } = trees[index];
    const pick = (/** @type {Side} */ side) => {
      sides[index] = side;
      update();
    };
    return html`
      <div>
        ${choice(t(index ? "second" : "first"), sides[index], names, pick)}
        ${value ? figure({ nodes: nodesOf(value, { marked }) }) : error}
      </div>`;
  };
  return html`
    <p role="status">${isFresh ? t(isSameScheme ? "differCount" : "headsDiffer", marked.length) : "…"}</p>
    <div class="pair" data-fresh=${String(isFresh)}>${column(0)}${column(1)}</div>`;
}
