// One arc: what it means, how doubtful it is, and what else it could be.
import { h } from "../dom.js";
import { isEditable, pin, pinsOf, setPins } from "../editing.js";
import { explain, named, t } from "../i18n.js";
import { native, select } from "../sentences.js";
import { state, update } from "../state.js";
import { bar, button, choice } from "../widgets.js";
import { example } from "./glossary.js";

/** @typedef {import("../types.js").Shown} Shown */
/** @typedef {import("../types.js").Token} Token */

/** @param {Shown} shown @param {number | null} id */
export function wordName(shown, id) {
  return id ? (shown.analysis.sentence.tokens[id - 1]?.form ?? "") : t("root");
}

/** A chance as words that a student can picture. @param {number} chance */
function inWords(chance) {
  if (chance >= 0.65) return t("probablyWrong");
  if (chance >= 0.15) return t("timesInTen", Math.round(10 * chance));
  return chance >= 0.02 ? t("onceIn", Math.round(1 / chance)) : t("rarelyWrong");
}

/** @param {Shown} shown @param {Token} token */
function meaning({ analysis }, token) {
  const entry = analysis.meanings[token.label];
  const features = Object.entries(token.feats).filter(
    ([name, value]) => !["vib", "tam"].includes(name) && value !== "any",
  );
  const tag = token.upos || token.xpos;
  const rule = token.misc.Rule?.split(":");
  const rows = [
    [t("lemma"), `${token.lemma || token.form} (${analysis.romanLemmas[token.id - 1]})`],
    [t("partOfSpeech"), `${explain(analysis.meanings[tag])} ${tag}`],
    [
      t("morphology"),
      features.map(([name, value]) => explain(analysis.meanings[`${name}=${value}`]) || `${name}=${value}`).join(", "),
    ],
    [t("vibhakti"), token.feats.vib?.replace(/^0_?/, "").replaceAll("_", " ")],
    [t("construction"), token.crossing && t(token.crossing)],
    [t("rule"), rule && t("ruleChanged", rule[0], rule[1], token.label)],
  ];
  return h(
    "div.about",
    {},
    entry && h("p.gloss", {}, explain(entry)),
    entry?.example &&
      h(
        "p.muted",
        {},
        entry.postpositions !== "–" && `${t("postpositions")}: ${entry.postpositions} · `,
        example(entry),
      ),
    h(
      "dl",
      {},
      rows.filter((row) => row[1]).map(([name, value]) => [h("dt", {}, name), h("dd", {}, value)]),
    ),
  );
}

/** @param {Shown} shown @param {Token} token @param {boolean} pinned */
function scores(shown, { confusion, id }, pinned) {
  if (pinned || !confusion) return h("div.scores", {}, h("p", {}, t(pinned ? "pinnedArc" : "noScores")));
  const raw = (state.options.confusion ?? "calibrated") !== "calibrated";
  const votes = isEditable(shown) && shown.analysis.working.votes.length > 1 ? shown.analysis.working.votes : [];
  return h(
    "div.scores",
    {},
    h("h3", {}, t("confusion")),
    h("p", {}, raw ? t("rawScore") : inWords(confusion.joint)),
    h("div.bar", {}, bar(t("eitherWrong"), confusion.joint)),
    h("div.bar", {}, bar(t("headWrong"), confusion.head)),
    h("div.bar", {}, bar(t("labelWrong"), confusion.label)),
    votes.length > 0 && [
      h("h3", {}, t("votes")),
      h(
        "dl.votes",
        {},
        votes.map(({ parser, arcs }) => [
          h("dt", {}, parser),
          h("dd", {}, `${wordName(shown, arcs[id - 1]?.head)} · ${arcs[id - 1]?.label}`),
        ]),
      ),
    ],
  );
}

/** @param {Shown} shown @param {Token} token */
function alternatives(shown, token) {
  const { id, confusion } = token;
  const [head, editable] = [token.head ?? 0, isEditable(shown)];
  const [heads, labels] = [confusion?.heads ?? [], confusion?.labels ?? []];
  const setHead = (/** @type {number} */ to) => pin(shown, id, to, to === head ? token.label : "");
  /** @param {string} name @param {number} share @param {boolean} chosen @param {() => unknown} take */
  const option = (name, share, chosen, take) =>
    button(bar(name, share), take, { class: "bar", "aria-pressed": chosen, disabled: !editable });
  const allHeads = new Set([...heads.map(([to]) => to), ...shown.analysis.sentence.tokens.map((other) => other.id), 0]);
  const allLabels = new Set([
    ...labels.map(([label]) => label),
    token.label,
    ...(head ? (state.about?.labels.slice(1) ?? []) : []),
  ]);
  return h(
    "div.alternatives",
    {},
    heads.length > 0 && h("h3", {}, t("heads")),
    h(
      "div.heads",
      {},
      heads.map(([to, share]) => option(wordName(shown, to), share, to === head, () => setHead(to))),
    ),
    labels.length > 0 && h("h3", {}, t("labels")),
    h(
      "div.labels",
      {},
      labels
        .slice(0, 4)
        .map(([label, share]) => option(named(label), share, label === token.label, () => pin(shown, id, head, label))),
    ),
    editable
      ? h(
          "div.row",
          {},
          choice(
            t("head"),
            String(head),
            [...allHeads]
              .filter((to) => to !== id)
              .map((to) => [String(to), to ? `${wordName(shown, to)} (${to})` : t("root")]),
            (to) => setHead(Number(to)),
          ),
          choice(
            t("label"),
            token.label,
            [...allLabels].map((label) => [label, named(label)]),
            (label) => pin(shown, id, head, label),
          ),
        )
      : h("p.muted", {}, t("readOnly")),
  );
}

/** @param {Shown} shown @param {Token} token */
export function inspector(shown, token) {
  const { key } = shown;
  const editable = isEditable(shown);
  const pinned = editable && pinsOf(key).some((pin) => pin.id === token.id);
  const folded = state.collapsed.get(key) ?? [];
  const isFolded = folded.includes(token.id);
  const fold = () =>
    update({
      collapsed: state.collapsed.set(key, isFolded ? folded.filter((id) => id !== token.id) : [...folded, token.id]),
    });
  const pick = (/** @type {{ currentTarget: HTMLElement }} */ event) => {
    update({ picking: !state.picking });
    /** @type {HTMLElement | null | undefined} */ (
      event.currentTarget.closest(".sentence")?.querySelector(".word.selected")
    )?.focus();
  };
  const hasChildren = shown.analysis.sentence.tokens.some((other) => other.head === token.id);
  return h(
    "section.inspector",
    { "aria-label": t("inspector") },
    h(
      "div.row.spread",
      {},
      h(
        "h2",
        { "aria-live": "polite" },
        h("bdi", native(), token.form),
        " ← ",
        h("code", {}, token.label),
        " ← ",
        h("bdi", native(), wordName(shown, token.head)),
      ),
      h(
        "div.row",
        {},
        editable && h("button", { type: "button", onclick: pick, "aria-pressed": state.picking }, t("pickHead")),
        editable &&
          button(t(pinned ? "unpin" : "pin"), () =>
            pinned
              ? setPins(
                  shown,
                  pinsOf(key).filter((pin) => pin.id !== token.id),
                )
              : pin(shown, token.id, token.head ?? 0, token.label),
          ),
        hasChildren && button(t(isFolded ? "expand" : "collapse"), fold),
        button("×", () => select(key, 0), { "aria-label": t("close") }),
      ),
    ),
    state.picking && h("p.gloss", { role: "status" }, t("picking", token.form)),
    h("div.columns", {}, meaning(shown, token), scores(shown, token, pinned), alternatives(shown, token)),
  );
}
