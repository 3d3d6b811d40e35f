// The parse in a grammarian's terms: frames, the constraint parser's readings, rules, NULLs and supertags.
import { t } from "../app/i18n.js";
import { commit, notify, reason, state } from "../app/state.js";
import { ask, use } from "../engine/engine.js";
import { unpinned } from "../engine/sentences.js";
import { groupName, labelName } from "../ui/names.js";
import { figure } from "../ui/tree/figure.js";
import { plainNodes } from "../ui/tree/nodes.js";
import { button, choice, table, toggle } from "../ui/widgets.js";
import { html } from "../vendor/preact.js";
import { setOptions, study } from "./study.js";

/** @import { Arc, FrameView, Repair, Shown } from "../app/types.js" */

const MOST_READINGS = 3;
/** @type {Repair[]} */
const REPAIRS = ["off", "naive", "probabilistic", "reattach"];

/**
 * The treebank spells a vibhakti in lemmas (का_लिए), and a student knows it inflected (के लिए).
 * @param {string} marker
 */
function markerName(marker) {
  if (/^0+$/.test(marker)) return "–";
  if (marker === "clause") return t("clause");
  if (marker === "ना") return t("infinitive");
  const feminine = marker.replace(/^का_(?=ओर|तरफ|तरह|वजह|जगह|तुलना|अपेक्षा)/, "की_");
  return feminine
    .replace(/^का_(.+)ा_/, "के_$1े_")
    .replace(/^का_/, "के_")
    .replaceAll("_", " ");
}

/**
 * @param {Shown} shown
 * @param {FrameView} frame
 */
function frameTable(shown, { verb, known, slots }) {
  const title = t(known ? "frameOf" : "framePooled", groupName(shown, verb));
  const rows = slots.map((slot) => [
    labelName("paninian", slot.label),
    t(slot.needed ? "needed" : "allowed", slot.percent),
    [...new Set(slot.markers.map(markerName))].join(", "),
    slot.filler ? html`<b>${groupName(shown, slot.filler)}</b>` : "",
  ]);
  return html`<h2>${title}</h2>${table(title, [t("karaka"), t("demand"), t("markers"), t("filledBy")], rows)}`;
}

/** @param {Shown} shown */
function readings(shown) {
  const { value, fresh } = use("constraint", "study", { spec: unpinned(shown), options: { parser: "constraint" } });
  if (!fresh || !value?.working.constraint) return null;
  const { readings: ranked, interClausal } = value.working.constraint;
  if (!ranked.length) return html`<p class="muted">${t("fallback")}</p>`;
  const [{ arcs: best }] = ranked;
  /** @param {Arc[]} arcs */
  const draw = (arcs) => {
    const differing = arcs.filter(({ id, head, label }) => head !== best[id - 1].head || label !== best[id - 1].label);
    return figure({
      nodes: plainNodes(
        shown.sentence.tokens,
        arcs,
        "paninian",
        differing.map((arc) => arc.id),
      ),
      most: 1,
    });
  };
  return html`
    <h2>${t("stageOne")}</h2>
    ${draw(best.filter((arc) => !interClausal[arc.id]))}
    ${ranked.slice(0, MOST_READINGS).map(({ arcs }, index) => html`<h2>${t("reading", index + 1)}</h2>${draw(arcs)}`)}`;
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
function rules({ sentence, scheme }) {
  const changes = sentence.tokens.flatMap(({ misc, form, label }) => {
    const [rule, earlier] = misc.Rule?.split(":") ?? [];
    return rule
      ? [html`<li>${form}: ${t("ruleChanged", rule, labelName("paninian", earlier), labelName(scheme, label))}</li>`]
      : [];
  });
  const { repair = "", "check-frames": checksFrames = false } = state.labOptions;
  const repairs = REPAIRS.map((name) => /** @type {[Repair, string]} */ ([name, t(`${name}Repair`)]));
  const setRepair = (/** @type {Repair | ""} */ value) => setOptions({ repair: value || undefined });
  return html`
    <h2>${t("rules")}</h2>
    <div class="row controls">
      ${choice(t("repair"), repair, [["", t("modelDefault")], ...repairs], setRepair)}
      ${toggle(t("checkFrames"), checksFrames, (isOn) => setOptions({ "check-frames": isOn || undefined }))}
    </div>
    ${changes.length ? html`<ul class="changes">${changes}</ul>` : html`<p class="muted">${t("noChanges")}</p>`}
    <label class="field wide">
      <span>${t("ownRules")}</span>
      <textarea id="rules" key=${state.work.rules} rows="2" spellcheck=${false} placeholder="ne-karta marker ने k1,pk1,ccof"
        defaultValue=${state.work.rules} />
    </label>
    <div class="row">${button(t("applyRules"), applyRules)}</div>`;
}

export function grammarControls() {
  const { about, labOptions } = state;
  const showNulls = (/** @type {boolean} */ isOn) => setOptions({ nulls: isOn ? "learnt" : undefined });
  const showSupertags = (/** @type {boolean} */ isOn) => setOptions({ supertags: isOn ? "coarse" : undefined });
  return html`
    <div class="row controls">
      ${about?.nulls && toggle(t("showNulls"), labOptions.nulls !== undefined, showNulls)}
      ${about?.supertags && toggle(t("showSupertags"), labOptions.supertags !== undefined, showSupertags)}
    </div>`;
}

/** @param {Shown} shown */
export function grammar(shown) {
  if (!state.about?.parsers.includes("constraint")) return html`<p class="muted">${t("paninianOnly")}</p>`;
  const frames = shown.scheme === "paninian" ? study(shown)?.working.frames : [];
  return html`
        ${Boolean(frames?.length) && html`<p class="muted">${t("framesHelp")}</p>`}
    ${frames?.map((frame) => frameTable(shown, frame))}
    <div class="constraints">${shown.layer && readings(shown)}</div>
    ${rules(shown)}`;
}
