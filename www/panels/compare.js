// One sentence by two parsers, or in two schemes, with the differences marked.
import { h } from "../dom.js";
import { use } from "../engine.js";
import { t } from "../i18n.js";
import { current, options } from "../sentences.js";
import { state, update } from "../state.js";
import { choice } from "../widgets.js";
import { figure } from "./figure.js";

/** @type {(import("../types.js").ParserName | "ud")[]} */
const sides = ["graph", "arc-eager"];

export function comparePanel() {
  const shown = current();
  if (!shown || !state.about) return h("p.muted", {}, t("empty"));
  /** @type {(typeof sides[0] | [typeof sides[0], string])[]} */
  const names = [...state.about.parsers];
  if (state.about.ud) names.push(["ud", t("udScheme")]);
  const analyses = sides.map((side, index) => {
    const own = side === "ud" ? { scheme: /** @type {const} */ ("ud") } : { scheme: undefined, parser: side };
    return use(`compare ${index}`, "analyse", {
      spec: { text: shown.spec.text, forms: shown.spec.forms },
      options: { ...options(), nulls: undefined, ...own },
    });
  });
  const [left, right] = analyses.map(({ value }) => value?.sentence.tokens ?? []);
  const sameScheme = (sides[0] === "ud") === (sides[1] === "ud");
  const marked = left
    .filter((token, index) => token.head !== right[index]?.head || (sameScheme && token.label !== right[index]?.label))
    .map((token) => token.id);
  const column = (/** @type {number} */ index) => {
    const { value, error } = analyses[index];
    const pick = (/** @type {typeof sides[0]} */ name) => {
      sides[index] = name;
      update();
    };
    return h(
      "div",
      {},
      choice(t(index ? "second" : "first"), sides[index], names, pick),
      value ? figure(`compare ${index}`, { conllu: value.conllu, style: { marked } }) : error,
    );
  };
  return [
    analyses.every(({ fresh }) => fresh) &&
      h("p", { role: "status" }, t(sameScheme ? "differCount" : "headsDiffer", marked.length)),
    h("div.pair", {}, column(0), column(1)),
  ];
}
