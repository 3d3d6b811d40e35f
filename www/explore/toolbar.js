// Above the tree: the way between sentences, undo, and how the tree is shown.
import { t } from "../app/i18n.js";
import { configure, state, travel, update } from "../app/state.js";
import { hasGlosses } from "../engine/glosses.js";
import { canShowUd, current, entries, options, sentenceNumber, turnTo } from "../engine/sentences.js";
import { icon } from "../ui/icons.js";
import { button, iconButton, menu, segments, toggle } from "../ui/widgets.js";
import { html } from "../vendor/preact.js";
import { startPresenting } from "./present.js";

const ZOOMS = [0.8, 1, 1.25, 1.5, 2];

export function pager() {
  const number = sentenceNumber();
  const count = entries().length;
  if (count < 2) return null;
  return html`
    <div class="pager row">
      ${iconButton("previous", t("previousSentence"), () => turnTo(number - 1), { "aria-disabled": number === 0 })}
      <span role="status" aria-label=${t("sentenceOf", number + 1, count)}>${number + 1} / ${count}</span>
      ${iconButton("next", t("nextSentence"), () => turnTo(number + 1), { "aria-disabled": number === count - 1 })}
    </div>`;
}

function zoom() {
  const at = ZOOMS.indexOf(state.zoom);
  const to = (/** @type {number} */ index) => () => update({ zoom: ZOOMS[index] ?? state.zoom });
  return html`
    <div class="segments" role="group" aria-label=${t("size")}>
      ${button(icon("smaller"), to(at - 1), { "aria-label": t("zoomOut"), "aria-disabled": at === 0 })}
      ${button(t("fit"), () => update({ zoom: 1 }), { "aria-pressed": state.zoom === 1 })}
      ${button(icon("larger"), to(at + 1), { "aria-label": t("zoomIn"), "aria-disabled": at === ZOOMS.length - 1 })}
    </div>`;
}

/**
 * @template {"groups" | "codes" | "ud" | "layout"} K
 * @param {K} name
 * @param {string} title
 * @param {[(typeof state.settings)[K], string][]} values
 */
function setting(name, title, values) {
  const control = segments(title, state.settings[name], values, (value) => configure({ [name]: value }));
  return html`<div class="setting"><span>${title}</span>${control}</div>`;
}

function viewOptions() {
  const line = (/** @type {"glosses" | "roman" | "morphology"} */ name) =>
    toggle(t(name), state.settings[name], (isOn) => configure({ [name]: isOn }));

  return html`
    ${setting("groups", t("units"), [
      [true, t("wordGroups")],
      [false, t("words")],
    ])}
    ${
      canShowUd() &&
      setting("ud", t("scheme"), [
        [false, t("paninian")],
        [true, t("ud")],
      ])
    }
    ${setting("layout", t("layout"), [
      ["auto", t("auto")],
      ["arcs", t("arcs")],
      ["tree", t("topDown")],
      ["outline", t("outline")],
    ])}
    <div class="setting"><span>${t("size")}</span>${zoom()}</div>
    <div class="setting">
      <span>${t("underWords")}</span>
      ${hasGlosses() && line("glosses")} ${line("roman")} ${line("morphology")}
    </div>
    ${state.settings.glosses && hasGlosses() && html`<small>${t("glossCredit")}</small>`}`;
}

/** Says that the tree is in UD, and is the way out of it. */
function udBadge() {
  const attributes = { class: "iconic", title: t("leaveUd"), "aria-label": `UD: ${t("leaveUd")}` };
  return button(html`UD${icon("close")}`, () => configure({ ud: false }), attributes);
}

export function toolbar() {
  const history = html`
    ${iconButton("undo", t("undo"), () => travel("past"), { "aria-disabled": !state.past.length })}
    ${state.future.length > 0 && iconButton("redo", t("redo"), () => travel("future"))}`;
  const presenting = { id: "present-button", labelled: true, disabled: !current(), title: t("presentKey") };
  const viewLabel = html`${icon("view")}<span class="caption">${t("view")}</span>`;
  return html`
    <div class="toolbar">
      <div class="row">${pager()}${state.past.length + state.future.length > 0 && history}</div>
      <div class="row">
                ${options().scheme === "ud" && udBadge()}
        ${button(t("codes"), () => configure({ codes: !state.settings.codes }), {
          class: "quiet switch",
          role: "switch",
          "aria-checked": state.settings.codes,
          title: t("codesHelp"),
        })}
        ${menu("view", viewLabel, viewOptions, { "aria-label": t("view") })}
        ${iconButton("present", t("present"), startPresenting, presenting)}
      </div>
    </div>`;
}
