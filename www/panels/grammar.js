// The parse in a grammarian's terms: frames, the constraint parser's readings, rules, NULLs and supertags.
import { h } from "../dom.js";
import { ask, use } from "../engine.js";
import { named, t } from "../i18n.js";
import { current, setOptions } from "../sentences.js";
import { commit, notify, reason, state } from "../state.js";
import { button, choice, percent, table, toggle } from "../widgets.js";
import { figure } from "./figure.js";
import { wordName } from "./inspector.js";

/** @typedef {import("../types.js").Shown} Shown */

/** The treebank spells a vibhakti in lemmas (का_लिए), and a student knows it inflected (के लिए). @param {string} marker */
function markerName(marker) {
  if (/^0+$/.test(marker)) return "–";
  if (marker === "clause") return t("clause");
  return marker
    .replace(/^का_(?=ओर|तरफ|तरह|वजह|जगह|तुलना|अपेक्षा)/, "की_")
    .replace(/^का_/, "के_")
    .replaceAll("_", " ");
}

/** @param {Shown} shown @param {import("../types.js").FrameView} frame */
function frameTable(shown, { verb, known, slots }) {
  const title = t(known ? "frameOf" : "framePooled", wordName(shown, verb));
  const rows = slots.map((slot) => [
    named(slot.label),
    `${t(slot.needed ? "needed" : "allowed")} (${slot.percent}%)`,
    [...new Set(slot.markers.map(markerName))].join(", "),
    slot.filler ? h("b", {}, wordName(shown, slot.filler)) : "",
  ]);
  return [h("h3", {}, title), table(title, [t("karaka"), t("demand"), t("vibhakti"), t("filledBy")], rows)];
}

/** @param {Shown} shown */
function readings(shown) {
  const { value } = use("constraint", "analyse", {
    spec: { text: shown.spec.text, forms: shown.spec.forms },
    options: { parser: "constraint" },
  });
  if (!value?.working.constraint) return null;
  const { readings, interClausal } = value.working.constraint;
  if (!readings.length) return h("p.muted", {}, t("fallback"));
  const [{ arcs: best }] = readings;
  const draw = (
    /** @type {string} */ slot,
    /** @type {import("../types.js").Arc[]} */ arcs,
    /** @type {number[]} */ marked,
  ) => figure(slot, { conllu: value.conllu, arcs, style: { chunks: true, marked } });
  const differing = (/** @type {import("../types.js").Arc[]} */ arcs) =>
    arcs.filter((arc, index) => arc.head !== best[index].head || arc.label !== best[index].label).map((arc) => arc.id);
  return [
    h("h3", {}, t("stageOne")),
    draw(
      "stage one",
      best.filter((arc) => !interClausal[arc.id]),
      [],
    ),
    readings
      .slice(0, 3)
      .map(({ share, arcs }, index) => [
        h("h3", {}, t("reading", index + 1, percent(share))),
        draw(`reading ${index}`, arcs, differing(arcs)),
      ]),
  ];
}

/** Rules take effect only once the parser has accepted them. */
async function applyRules() {
  const rules = /** @type {HTMLTextAreaElement} */ (document.getElementById("rules")).value;
  try {
    await ask("checkRules", { rules });
    commit({ rules });
    notify("rules", null);
  } catch (error) {
    notify("rules", { text: t("badRules", reason(error)) });
  }
}

/** @param {Shown} shown */
function rules(shown) {
  const changes = shown.analysis.sentence.tokens.flatMap(({ misc, form, label }) => {
    const [rule, was] = misc.Rule?.split(":") ?? [];
    return rule ? [h("li", {}, `${form}: ${t("ruleChanged", rule, was, label)}`)] : [];
  });
  const repairs = /** @type {const} */ (["off", "naive", "probabilistic"]);
  return [
    h("h3", {}, t("rules")),
    h(
      "div.row",
      {},
      choice(t("repair"), state.options.repair ?? "", [["", t("modelDefault")], ...repairs], (value) =>
        setOptions({ repair: repairs.find((repair) => repair === value) }),
      ),
      toggle(t("checkFrames"), state.options["check-frames"] ?? false, (on) =>
        setOptions({ "check-frames": on || undefined }),
      ),
    ),
    changes.length ? h("ul.changes", {}, changes) : h("p.muted", {}, t("noChanges")),
    h(
      "label.field",
      {},
      h("span", {}, t("ownRules")),
      h(
        "textarea",
        { id: "rules", rows: 2, spellcheck: "false", placeholder: "ne-karta marker ने k1,pk1,ccof" },
        state.work.rules,
      ),
    ),
    button(t("applyRules"), applyRules),
  ];
}

export function grammarPanel() {
  const shown = current();
  const { about, options } = state;
  if (!shown || !about) return h("p.muted", {}, t("empty"));
  if (!about.parsers.includes("constraint")) return h("p.muted", {}, t("paninianOnly"));
  return [
    h(
      "div.row",
      {},
      about.nulls &&
        toggle(t("showNulls"), options.nulls !== undefined, (on) =>
          setOptions({ nulls: on ? "learnt" : undefined, scheme: undefined }),
        ),
      about.supertags &&
        toggle(t("showSupertags"), options.supertags !== undefined, (on) =>
          setOptions({ supertags: on ? "coarse" : undefined }),
        ),
    ),
    shown.analysis.working.frames.map((frame) => frameTable(shown, frame)),
    h("div.readings", {}, readings(shown)),
    rules(shown),
  ];
}
