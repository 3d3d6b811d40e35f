// The sentences on screen, each with its tree.
import { h } from "../dom.js";
import { arcsOf, isChecked, isEditable, pin, pinsOf, setPins } from "../editing.js";
import { ask } from "../engine.js";
import { t } from "../i18n.js";
import { current, entries, firstShown, isDoubtful, native, PAGE, page, select, setOptions } from "../sentences.js";
import { commit, configure, state, travel, update } from "../state.js";
import { button, percent, segments, toggle } from "../widgets.js";
import { figure } from "./figure.js";
import { notice } from "./frame.js";
import { inspector } from "./inspector.js";

/** @typedef {import("../types.js").Shown} Shown */

/** @param {number} factor */
function zoom(factor) {
  const svg = /** @type {SVGSVGElement | null} */ (document.querySelector(".sentence svg"));
  const scale = svg ? svg.getBoundingClientRect().width / svg.viewBox.baseVal.width : 1;
  update({ zoom: Math.min(3, Math.max(0.1, scale * factor)) });
}

function toolbar() {
  const { view, chunks, morphology, roman } = state.settings;
  const scheme = (/** @type {string} */ value) =>
    setOptions({ scheme: value === "ud" ? "ud" : undefined, nulls: undefined });
  return h(
    "div.toolbar.row",
    {},
    segments(
      t("view"),
      view,
      [
        ["arcs", t("arcs")],
        ["tree", t("tree")],
      ],
      (view) => configure({ view }),
    ),
    state.about?.ud &&
      segments(
        t("scheme"),
        state.options.scheme ?? "paninian",
        [
          ["paninian", t("paninian")],
          ["ud", "UD"],
        ],
        scheme,
      ),
    h(
      "details.more",
      {},
      h("summary", {}, t("show")),
      h(
        "div.row",
        {},
        toggle(t("chunks"), chunks, (chunks) => configure({ chunks })),
        toggle(t("morphology"), morphology, (morphology) => configure({ morphology })),
        toggle(t("roman"), roman, (roman) => configure({ roman })),
      ),
    ),
    h(
      "div.row.last",
      {},
      h(
        "div.segments",
        {},
        button("−", () => zoom(0.8), { "aria-label": t("zoomOut") }),
        button(t("fit"), () => update({ zoom: state.zoom === -1 ? 0 : -1 }), { "aria-pressed": state.zoom === -1 }),
        button("+", () => zoom(1.25), { "aria-label": t("zoomIn") }),
      ),
      h(
        "div.segments",
        {},
        button("↶", () => travel("past"), { "aria-label": t("undo"), disabled: !state.past.length }),
        button("↷", () => travel("future"), { "aria-label": t("redo"), disabled: !state.future.length }),
      ),
    ),
  );
}

/** A chosen word is selected, or becomes the selected word's head. @param {Shown} shown @param {EventTarget | null} target */
function choose(shown, target) {
  const id = Number(target instanceof Element && target.closest("[data-id]")?.getAttribute("data-id"));
  if (id && state.picking && shown.key === state.selected.key) pin(shown, state.selected.id, id);
  else if (id) select(shown.key, id);
}

/** Arrow keys move along the words, and Enter or Space chooses one. @param {Shown} shown @param {KeyboardEvent & { currentTarget: HTMLElement }} event */
function onKey(shown, event) {
  const words = /** @type {HTMLElement[]} */ ([...event.currentTarget.querySelectorAll(".word")]).sort(
    (a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x,
  );
  const at = words.indexOf(/** @type {HTMLElement} */ (event.target));
  const next = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: words.length - 1 }[event.key];
  if (next !== undefined) words[Math.max(0, next)]?.focus();
  else if (event.key === "Enter" || event.key === " ") choose(shown, event.target);
  else return;
  event.preventDefault();
}

/** @param {Shown} shown */
function status(shown) {
  const { quality, tokens } = shown.analysis.sentence;
  const doubts = tokens.filter(isDoubtful).length;
  const checked = isChecked(shown.spec);
  if (!quality) return null;
  return h(
    "div.status.row",
    {},
    h(
      `span.badge.${checked ? "good" : doubts ? "bad" : "plain"}`,
      {},
      checked ? t("checked") : doubts ? t("doubtCount", doubts) : t("noDoubts"),
    ),
    !checked && h("span.muted", {}, t(shown.spec.source ? "fromFile" : "unchecked", percent(1 - quality.worst))),
    isEditable(shown) && !checked && button(t("markChecked"), () => setPins(shown, arcsOf(shown)), { class: "quiet" }),
    pinsOf(shown.key).length > 0 &&
      isEditable(shown) &&
      button(t("unpinAll"), () => setPins(shown, []), { class: "quiet" }),
  );
}

async function transliterate() {
  const { text } = state.work;
  const converted = await ask("transliterate", { text });
  if (state.work.text === text) commit({ text: converted });
}

/** @param {Shown} shown @param {number} index */
function sentence(shown, index) {
  const { analysis, key } = shown;
  const caption =
    entries().length > 1 &&
    button(`${firstShown() + index + 1}. ${analysis.sentence.text.slice(0, 200)}`, () => select(key, 0), {
      class: "caption",
      ...native(),
      "aria-pressed": current()?.key === key,
    });
  if (analysis.sentence.error) return [caption, notice({ text: t("notParsed", analysis.sentence.error) })];
  const convertible =
    analysis.notice &&
    analysis.notice !== "legacy-font" &&
    state.about?.script === "devanagari" &&
    /[a-z]/i.test(analysis.sentence.text);
  const warning =
    (analysis.notice || analysis.isOtherScheme) &&
    notice({
      text: t(analysis.notice ?? "other-scheme"),
      kind: "info",
      actions: convertible ? [[t("convert"), transliterate]] : [],
    });
  if (analysis.notice) return [caption, warning];
  const style = {
    interactive: true,
    collapsed: state.collapsed.get(key) ?? [],
    pinned: isEditable(shown) ? (shown.spec.pins ?? []).map((pin) => pin.id) : [],
  };
  const selected = state.selected.key === key ? analysis.sentence.tokens[state.selected.id - 1] : undefined;
  const attributes = {
    "aria-label": t("treeHelp"),
    "data-selected": selected?.id,
    onclick: (/** @type {Event} */ event) => choose(shown, event.target),
    onkeydown: (/** @type {any} */ event) => onKey(shown, event),
  };
  const crossings = [...new Set(analysis.sentence.tokens.flatMap((token) => token.crossing ?? []))];
  return [
    caption,
    warning,
    figure(`sentence ${index}`, { conllu: analysis.conllu, style }, attributes),
    status(shown),
    crossings.length > 0 && h("p.muted.crossings", {}, t("crossingNote", crossings.map((name) => t(name)).join("; "))),
    selected && inspector(shown, selected),
  ];
}

function pager() {
  const [first, count] = [firstShown(), entries().length];
  const turn = (/** @type {string} */ name, /** @type {number} */ to) =>
    button(t(name), () => update({ first: to }), { disabled: to < 0 || to >= count });
  return (
    count > PAGE &&
    h(
      "div.pager.row",
      {},
      turn("previous", first - PAGE),
      t("range", first + 1, Math.min(first + PAGE, count), count),
      turn("next", first + PAGE),
    )
  );
}

function legend() {
  const key = (/** @type {string} */ level) => h("span", {}, h(`i.key.${level}`), t(level));
  return h("p.legend", {}, key("sure"), key("unsure"), key("doubtful"), h("span", {}, t("clickHint")));
}

export function treesPanel() {
  if (state.loading !== null)
    return h(
      "section.trees.card",
      { "aria-label": t("trees") },
      h("label.loading", {}, t("loading"), h("progress", { value: state.loading || null })),
    );
  if (!state.about) return null;
  const body = (/** @type {Shown | string | undefined} */ shown, /** @type {number} */ index) =>
    h(
      "article.sentence",
      { "data-fresh": typeof shown === "object" && shown.fresh },
      typeof shown === "object" ? sentence(shown, index) : shown && notice({ text: shown }),
    );
  const sentences = page().map(body);
  const attributes = { "aria-label": t("trees"), "data-zoom": Math.sign(state.zoom), "data-picking": state.picking };
  return h(
    "section.trees.card",
    attributes,
    toolbar(),
    pager(),
    sentences.length ? [sentences, legend()] : h("p.empty", {}, t("empty")),
  );
}

/** Applies zoom and selection to the drawings, which need not be drawn again for either. */
export function decorateTrees() {
  /** @type {HTMLElement | null} */ (document.querySelector(".trees"))?.style.setProperty("--zoom", String(state.zoom));
  for (const part of document.querySelectorAll(".sentence svg [data-id]")) {
    const box = part.closest(".figure");
    const selected = box?.getAttribute("data-selected") === part.getAttribute("data-id");
    if (selected && part.matches(".word:not(.selected)"))
      box?.scrollBy(
        part.getBoundingClientRect().x - Math.min(Math.max(part.getBoundingClientRect().x, 40), box.clientWidth - 80),
        0,
      );
    part.classList.toggle("selected", selected);
  }
}
