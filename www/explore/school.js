// The inspector's view of school grammar: each answer with its reason and its doubt.
import { say, t } from "../app/i18n.js";
import { configure, state } from "../app/state.js";
import { pinsOf } from "../engine/corrections.js";
import { focus, focusOn, hasSchoolGrammar } from "../engine/sentences.js";
import { glossedTerms } from "../ui/terms.js";
import { doubtOf } from "../ui/tree/nodes.js";
import { button, percent, segments } from "../ui/widgets.js";
import { html } from "../vendor/preact.js";
import { currentPart, currentRows, descriptionRow, PARTS, schoolOf } from "./school-answers.js";

/** @import { Shown } from "../app/types.js" */
/** @import { Row } from "./school-answers.js" */

/** Switches the inspector between the tree's doubts and school grammar. */
export function schoolSwitch() {
  if (!hasSchoolGrammar() || state.route.place !== "explore") return null;
  /** @type {[boolean, string][]} */
  const views = [
    [false, t("treeView")],
    [true, t("school")],
  ];
  return segments(t("inspector"), state.settings.school, views, (school) => configure({ school }));
}

/**
 * The worst doubt among the arcs that an answer rests on.
 * @param {Shown} shown
 * @param {Row} row
 */
function doubtBehind(shown, { why: { arcs, confusion } }) {
  const pinned = pinsOf(shown).map((pin) => pin.id);
  if (!arcs.length) return { doubt: "sure", text: "" };
  if (arcs.every((id) => pinned.includes(id))) return { doubt: "sure", text: t("arcsChecked") };
  const doubts = arcs.map((id) => doubtOf(shown.sentence.tokens[id - 1]));
  const doubt = /** @type {const} */ (["doubtful", "unsure"]).find((level) => doubts.includes(level)) ?? "sure";
  return { doubt, text: t(doubt === "doubtful" ? "answerDoubtful" : "answerConfusion", percent(confusion)) };
}

/**
 * @param {Shown} shown
 * @param {Row} row
 */
export function answerBody(shown, row) {
  const { about, terms, text, remark, why } = row;
  const { doubt, text: doubtText } = doubtBehind(shown, row);
  return html`
    <span class="about">${about}</span>
    ${terms && terms.length > 0 && glossedTerms(terms)}
    ${text && html`<span class="terms">${text}</span>`}
    <small>${say(why.reason ?? undefined)} ${remark}</small>
    <small class=${`doubt ${doubt}`}>${doubtText}</small>`;
}

/**
 * @param {Shown} shown
 * @param {number} id
 */
export function wordInSchool(shown, id) {
  const word = schoolOf(shown)?.words.find((word) => word.id === id);
  return (
    word &&
    html`<div class="answer">${answerBody(shown, { ...descriptionRow(shown, word), about: t("descriptionPart") })}</div>`
  );
}

export function partChoice() {
  const choose = (/** @type {string} */ schoolPart) => {
    configure({ schoolPart });
    focusOn({ answer: "" });
  };
  const tab = (/** @type {(typeof PARTS)[number]} */ name) =>
    button(t(`${name}Part`), () => choose(name), { "aria-pressed": name === currentPart() });
  return html`<div class="row chips parts" role="group" aria-label=${t("school")}>${PARTS.map(tab)}</div>`;
}

/** @param {Shown} shown */
export function schoolView(shown) {
  const rows = currentRows(shown);
  const answer = (/** @type {Row} */ row) => {
    const isLit = focus().answer === row.id;
    const light = () => focusOn({ answer: isLit ? "" : row.id });
    return button(answerBody(shown, row), light, { key: row.id, class: "answer", "aria-pressed": isLit });
  };
  return html`
    ${partChoice()}
    ${state.settings.ud && html`<p class="muted">${t("schoolIgnoresUd")}</p>`}
    <div class="answers" data-fresh=${String(rows !== undefined)}>${rows?.map(answer)}</div>
    <p class="muted">${rows?.length === 0 && t("noneInSentence")}</p>
    <p class="muted">${t("schoolHelp")}</p>`;
}
