// Lab: how the parsers work on the sentence, one instrument at a time.
import { t } from "../app/i18n.js";
import { state } from "../app/state.js";
import { current, isSettled } from "../engine/sentences.js";
import { input } from "../explore/input.js";
import { pager } from "../explore/toolbar.js";
import { withoutTree, workbench } from "../explore/workbench.js";
import { link } from "../ui/widgets.js";
import { html } from "../vendor/preact.js";
import { ccg } from "./ccg.js";
import { compare } from "./compare.js";
import { doubts, parserControls } from "./doubts.js";
import { grammar, grammarControls } from "./grammar.js";
import { heatMap } from "./heat-map.js";
import { stepper } from "./stepper.js";

/** @import { Child, Shown } from "../app/types.js" */
/**
 * An instrument with `controls` changes the tree itself, which is therefore shown with it.
 * @typedef {{ part: string, name: import("../app/i18n.js").Key, body(shown: Shown): Child, controls?(): Child }} Instrument
 */

/** @type {Instrument[]} */
const INSTRUMENTS = [
  { part: "", name: "parsersAndVotes", body: doubts, controls: parserControls },
  { part: "heat", name: "heatMap", body: heatMap },
  { part: "compare", name: "compare", body: compare },
  { part: "steps", name: "steps", body: stepper },
  { part: "grammar", name: "grammar", body: grammar, controls: grammarControls },
  { part: "ccg", name: "ccg", body: ccg },
];

export function lab() {
  const chosen = INSTRUMENTS.find(({ part }) => part === state.route.part) ?? INSTRUMENTS[0];
  const tab = (/** @type {Instrument} */ { part, name }) =>
    link(t(name), part ? `lab/${part}` : "lab", part === chosen.part);
  const shown = current();
  const body = html`
    <section class="card instrument" aria-label=${t(chosen.name)} data-fresh=${String(isSettled())}>
      ${!chosen.controls && pager()}
      ${shown ? chosen.body(shown) : withoutTree()}
    </section>`;
  return html`
    <div class="column">
      ${input()}
      <nav class="tabs" aria-label=${t("lab")}>${INSTRUMENTS.map(tab)}</nav>
      ${chosen.controls && [chosen.controls(), workbench()]}
      ${(shown || !chosen.controls) && body}
    </div>`;
}
