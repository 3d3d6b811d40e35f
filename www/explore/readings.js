// The parser's tree beside the tree that another reading of one arc would give.
import { say, t } from "../app/i18n.js";
import { state } from "../app/state.js";
import { pinIn, withPin } from "../engine/corrections.js";
import { use } from "../engine/engine.js";
import { focus, focusOn, options } from "../engine/sentences.js";
import { groupName, headName, labelName } from "../ui/names.js";
import { figure } from "../ui/tree/figure.js";
import { nodesOf } from "../ui/tree/nodes.js";
import { button, iconButton } from "../ui/widgets.js";
import { html, useEffect } from "../vendor/preact.js";
import { lookOf } from "./stage.js";

/** @import { Arc, Description, Shown } from "../app/types.js" */

/**
 * What a tree of an ambiguous example means, if it is one of that example's two trees.
 * @param {Description} description
 */
function paraphrase({ sentence }) {
  const example = state.examples[state.work.language]?.find(({ text }) => text === sentence.text);
  const arcs = sentence.tokens.map(({ head, label }) => `${head}:${label}`).join(" ");
  return say(example?.readings?.[[example.arcs, example.otherArcs].indexOf(arcs)]);
}

/**
 * @param {Description} description
 * @param {number} id
 */
export function arcInWords(description, id) {
  const { head, label } = description.sentence.tokens[id - 1];
  return attachment(description, { id, head: head ?? 0, label });
}

/**
 * Such as "doer, attached to गाया".
 * @param {Description} description
 * @param {Arc} arc
 */
export function attachment(description, { id, head, label }) {
  const name = labelName(description.scheme, label);
  return head ? t("attachedTo", name, headName(description, id, head)) : name;
}

/** @param {{ shown: Shown, arc: Arc }} props */
function Readings({ shown, arc }) {
  const { spec } = shown;
  const correction = { ...spec.correction, pins: withPin(spec.correction.pins, arc).pins };
  const { value, fresh } = use("other reading", "describe", { spec: { ...spec, correction }, options: options() });
  const other = fresh ? value : undefined;
  const { word } = focus();
  const close = () => focusOn({ otherReading: null });
  useEffect(() => {
    /** @type {HTMLElement | null} */ (document.querySelector(".readings button"))?.focus();
    return () =>
      requestAnimationFrame(() =>
        /** @type {HTMLElement | null} */ (document.querySelector(".stage .word.selected"))?.focus(),
      );
  }, []);

  const theirs = other?.sentence.tokens ?? shown.sentence.tokens;
  const differs = shown.sentence.tokens.filter(
    ({ id, head, label }) => head !== theirs[id - 1].head || label !== theirs[id - 1].label,
  );
  const look = { ...lookOf(shown), folded: [], marked: differs.map(({ id }) => id) };
  /**
   * @param {string} title
   * @param {Description} tree
   * @param {boolean} isOther
   */
  const side = (title, tree, isOther) => html`
    <div class="reading">
      <div class="row spread">
        <h3>${title}</h3>
        ${isOther && button(t("useReading"), () => pinIn(shown, arc, "pins"))}
      </div>
      <p><b>${groupName(shown, word)}</b>: ${arcInWords(tree, word)}</p>
      <p class="paraphrase">${paraphrase(tree)}</p>
      ${figure({ nodes: nodesOf(tree, { ...look, certain: isOther }), fills: true, most: 1.6 })}
    </div>`;
  return html`
    <div class="readings" data-fresh=${String(fresh)}>
      <div class="row spread">
        <div><h2>${t("twoReadings")}</h2><p class="muted">${t("differencesMarked")}</p></div>
        ${iconButton("close", t("close"), close, { labelled: true })}
      </div>
      ${other && html`<div class="pair">${side(t("thisReading"), shown, false)}${side(t("otherReading"), other, true)}</div>`}
    </div>`;
}

/**
 * @param {Shown} shown
 * @param {Arc} arc The arc, in the model's own scheme, that brings the other reading about.
 */
export function readings(shown, arc) {
  return html`<${Readings} shown=${shown} arc=${arc} />`;
}
