// A transition parser step by step, and the game of playing its oracle.
import { t } from "../app/i18n.js";
import { state, update } from "../app/state.js";
import { arcsOf, isChecked } from "../engine/corrections.js";
import { use } from "../engine/engine.js";
import { focus, native, select, unpinned } from "../engine/sentences.js";
import { wordName } from "../ui/names.js";
import { figure } from "../ui/tree/figure.js";
import { plainNodes } from "../ui/tree/nodes.js";
import { bar, button, choice, field, notice, percent, segments } from "../ui/widgets.js";
import { html } from "../vendor/preact.js";

/** @import { Action, Arc, Configuration, ParserName, Shown, Trace } from "../app/types.js" */

const local = {
  system: /** @type {ParserName} */ ("arc-eager"),
  isPlaying: false,
  step: 0,
  moves: /** @type {Action[]} */ ([]),
  /** The tree and system that the step and the moves belong to. */
  subject: "",
};

/** @param {Partial<typeof local>} changes */
function set(changes) {
  Object.assign(local, changes);
  update();
}

/**
 * @param {Shown} shown
 * @param {Configuration} configuration
 * @param {Arc[]} labelled
 */
function board(shown, { stack, side, buffer, heads }, labelled) {
  const list = (/** @type {"stack" | "side" | "buffer"} */ name, /** @type {number[]} */ ids) =>
    html`
      <div class=${`words ${name}`}>
        <b>${t(name)}</b>
        ${ids.map((id) => html`<span ...${native()}>${wordName(shown, id)}</span>`)}
      </div>`;
  const arcs = heads.flatMap((head, id) => (head === null ? [] : [{ id, head, label: labelled[id - 1]?.label ?? "" }]));
  return html`
    ${list("stack", stack)} ${side.length > 0 && list("side", side)} ${list("buffer", buffer)}
    ${figure({ nodes: plainNodes(shown.sentence.tokens, arcs, shown.scheme), layout: "arcs" })}`;
}

/**
 * The steps whose entropies make up the thesis's score for one word's head.
 * @param {Shown} shown
 * @param {Trace} trace
 */
function chain(shown, trace) {
  const id =
    focus().word ||
    Math.max(
      1,
      trace.chains.findIndex((steps) => steps.length > 0),
    );
  const words = shown.sentence.tokens.map((token) => /** @type {[string, string]} */ ([String(token.id), token.form]));
  const cause = (/** @type {[number, number]} */ [step, weight]) => {
    const { action, entropy } = trace.decisions[step];
    return button(bar(t("chainStep", step + 1, action, weight.toFixed(2)), entropy), () => set({ step }), {
      class: "bar",
    });
  };
  return html`
    <div class="chain">
      <h2>${t("chain")}</h2>
      ${choice(t("word"), String(id), words, (word) => select(Number(word)))}
      ${trace.chains[id]?.map(cause)}
      <p class="muted">${t("chainScore", (trace.attachmentConfusion[id] ?? 0).toFixed(2))}</p>
    </div>`;
}

/** @param {Shown} shown */
function watch(shown) {
  const options = { parser: local.system, confusion: state.labOptions.confusion };
  const { value, fresh } = use("trace", "study", { spec: unpinned(shown), options });
  const trace = value?.working.trace;
  if (!value || !trace || !fresh) return html`<div data-fresh=${String(fresh)} />`;
  const last = trace.decisions.length;
  const step = Math.min(local.step, last);
  const decision = trace.decisions[step];
  const slider = { type: "range", min: 0, max: last, value: step };
  const oracle =
    decision &&
    html`
    <h2>${t("oracleSays", decision.action, percent(decision.entropy))}</h2>
    ${decision.distribution.map(([action, share]) => html`<div class="bar">${bar(action, share)}</div>`)}
    <p class="muted">${t("oracleHelp")}</p>`;
  return html`
    <div class="row controls">
      ${button(t("previous"), () => set({ step: Math.max(0, step - 1) }), { "aria-disabled": step === 0 })}
      ${button(t("next"), () => set({ step: step + 1 }), { "aria-disabled": step === last, class: "primary" })}
      ${field(decision ? t("stepOf", step + 1, last) : t("finished"), (to) => set({ step: Number(to) }), slider)}
    </div>
    ${board(shown, trace.states[step], value.working.votes.at(-1)?.arcs ?? [])}
    <div class="pair"><div class="oracle">${oracle}</div>${chain(shown, trace)}</div>`;
}

/** @param {Shown} shown */
function play(shown) {
  const arcs = arcsOf(shown);
  const { system, moves } = local;
  const { value: game, fresh } = use("game", "play", { system, heads: [0, ...arcs.map((arc) => arc.head)], moves });
  if (!game) return null;
  const move = (/** @type {[Action, boolean]} */ [action, isAllowed]) => {
    const isOpen = isAllowed && !game.lost;
    return button(action, () => isOpen && fresh && set({ moves: [...moves, action] }), { "aria-disabled": !isOpen });
  };
  const lost = game.lost && notice({ text: t("lost", moves.at(-1) ?? "") });
  const won = game.finished && notice({ text: t("won"), kind: "info" });
  return html`
    <p class="muted">
      ${t(isChecked(shown.spec.correction, "pins") ? "playChecked" : "playUnchecked")} ${game.lifted && t("lifted")}
    </p>
    <div class="target">
      ${figure({ nodes: plainNodes(shown.sentence.tokens, arcs, shown.scheme), layout: "arcs", most: 1 })}
    </div>
    <div class="row moves" data-fresh=${String(fresh)}>
      ${game.actions.map(move)}
      ${button(t("takeBack"), () => set({ moves: moves.slice(0, -1) }), { class: "quiet" })}
    </div>
        <p class="muted">${t("movesHelp")}</p>
    <div role="status">${fresh && (lost || won)}</div>
    ${board(shown, game.state, arcs)}`;
}

/** @param {Shown} shown */
export function stepper(shown) {
  if (shown.layer !== "pins") return html`<p class="muted">${t("ownSchemeOnly")}</p>`;
  const subject = JSON.stringify([shown.key, local.system, arcsOf(shown)]);
  if (subject !== local.subject) Object.assign(local, { subject, step: 0, moves: [] });
  return html`
    <div class="row controls">
      ${choice(t("system"), local.system, state.about?.systems ?? [], (system) => set({ system }))}
      ${segments(
        t("steps"),
        local.isPlaying,
        [
          [false, t("watch")],
          [true, t("play")],
        ],
        (isPlaying) => set({ isPlaying }),
      )}
    </div>
    ${local.isPlaying ? play(shown) : watch(shown)}`;
}
