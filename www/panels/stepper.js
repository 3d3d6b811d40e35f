// A transition parser step by step, and the game of playing its oracle.
import { h } from "../dom.js";
import { arcsOf, isChecked, isEditable } from "../editing.js";
import { use } from "../engine.js";
import { t } from "../i18n.js";
import { current, native } from "../sentences.js";
import { state, update } from "../state.js";
import { bar, button, choice, percent, segments } from "../widgets.js";
import { figure } from "./figure.js";
import { notice } from "./frame.js";
import { wordName } from "./inspector.js";

/** @typedef {import("../types.js").Shown} Shown */

const local = {
  parser: /** @type {import("../types.js").ParserName} */ ("arc-eager"),
  mode: "watch",
  step: 0,
  moves: /** @type {import("../types.js").Action[]} */ ([]),
  about: "",
};

/** @param {Partial<typeof local>} changes */
function set(changes) {
  Object.assign(local, changes);
  update();
}

/** @param {Shown} shown @param {import("../types.js").Configuration} configuration @param {import("../types.js").Arc[]} labelled */
function board(shown, { stack, side, buffer, heads }, labelled) {
  const words = (/** @type {string} */ name, /** @type {number[]} */ ids) =>
    h(
      `div.words.${name}`,
      {},
      h("b", {}, t(name)),
      ids.map((id) => h("span", native(), wordName(shown, id))),
    );
  const arcs = heads.flatMap((head, id) => (head === null ? [] : [{ id, head, label: labelled[id - 1]?.label ?? "" }]));
  return [
    words("stack", stack),
    side.length > 0 && words("side", side),
    words("buffer", buffer),
    figure("steps", { conllu: shown.analysis.conllu, arcs, style: { view: "arcs", chunks: false } }),
  ];
}

/** @param {Shown} shown */
function watch(shown) {
  const args = {
    spec: { text: shown.spec.text, forms: shown.spec.forms },
    options: { parser: local.parser, confusion: state.options.confusion },
  };
  const { value: own, fresh } = use("trace", "trace", args);
  const trace = own?.trace;
  if (!own || !trace || !fresh) return null;
  const last = trace.decisions.length;
  const step = Math.min(local.step, last);
  const decision = trace.decisions[step];
  const id = state.selected.key === shown.key ? state.selected.id : 0;
  const cause = (/** @type {[number, number]} */ [at, weight]) =>
    button(
      bar(t("chainStep", at + 1, trace.decisions[at].action, weight.toFixed(2)), trace.decisions[at].entropy),
      () => set({ step: at }),
      { class: "bar" },
    );
  return [
    h(
      "div.row",
      {},
      button(t("previous"), () => set({ step: step - 1 }), { disabled: step === 0 }),
      button(t("next"), () => set({ step: step + 1 }), { disabled: step === last }),
      h(
        "label.field",
        {},
        h("span", {}, decision ? t("stepOf", step + 1, last) : t("finished")),
        h("input", {
          type: "range",
          min: 0,
          max: last,
          value: String(step),
          oninput: (event) => set({ step: Number(event.target.value) }),
        }),
      ),
    ),
    board(shown, trace.states[step], own.votes.at(-1)?.arcs ?? []),
    h(
      "div.columns",
      {},
      decision &&
        h(
          "div.oracle",
          {},
          h("h3", {}, t("oracleSays", decision.action, percent(decision.entropy))),
          decision.distribution.map(([action, share]) => h("div.bar", {}, bar(action, share))),
        ),
      h(
        "div.chain",
        {},
        id && trace.chains[id]
          ? [
              h("h3", {}, t("chain", wordName(shown, id), percent(trace.attachmentConfusion[id]))),
              trace.chains[id].map(cause),
            ]
          : h("p.muted", {}, t("chainHint")),
      ),
    ),
  ];
}

/** @param {Shown} shown */
function play(shown) {
  const arcs = arcsOf(shown);
  const { value: game, fresh } = use("game", "play", {
    system: local.parser,
    heads: [0, ...arcs.map((arc) => arc.head)],
    moves: local.moves,
  });
  if (!game) return null;
  const move = (/** @type {[import("../types.js").Action, boolean]} */ [action, allowed]) => {
    const open = allowed && !game.lost;
    return button(action, () => open && fresh && set({ moves: [...local.moves, action] }), { "aria-disabled": !open });
  };
  return [
    h("p.muted", {}, t(isChecked(shown.spec) ? "playChecked" : "playUnchecked"), game.lifted && ` ${t("lifted")}`),
    h(
      "div.row.moves",
      { "data-fresh": fresh },
      game.actions.map(move),
      button(t("takeBack"), () => set({ moves: local.moves.slice(0, -1) }), { class: "quiet" }),
    ),
    h(
      "div",
      { role: "status" },
      fresh &&
        (game.lost
          ? notice({ text: t("lost", local.moves.at(-1) ?? "") })
          : game.finished && notice({ text: t("won"), kind: "info" })),
    ),
    board(shown, game.state, arcs),
  ];
}

export function stepperPanel() {
  const shown = current();
  if (!shown || !state.about) return h("p.muted", {}, t("empty"));
  if (!isEditable(shown)) return h("p.muted", {}, t("readOnly"));
  const about = JSON.stringify([shown.key, local.parser, arcsOf(shown)]);
  if (about !== local.about) Object.assign(local, { about, step: 0, moves: [] });
  return [
    h(
      "div.row",
      {},
      choice(t("system"), local.parser, state.about.systems, (parser) => set({ parser })),
      segments(
        t("steps"),
        local.mode,
        [
          ["watch", t("watch")],
          ["play", t("play")],
        ],
        (mode) => set({ mode }),
      ),
    ),
    local.mode === "watch" ? watch(shown) : play(shown),
  ];
}
