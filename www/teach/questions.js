// Choosing a lesson's exercises, and reading each question with its answer before the class does.
import { t } from "../app/i18n.js";
import { SCHOOL_KINDS, TREE_KINDS } from "../app/lesson.js";
import { ask } from "../engine/engine.js";
import { entries, native, select, turnTo } from "../engine/sentences.js";
import { offeredKinds } from "../learn/lessons.js";
import { optionText, prompt, reasonFor, shownSentence } from "../learn/wording.js";
import { termsIn } from "../ui/terms.js";
import { button, choice, notice, toggle } from "../ui/widgets.js";
import { html } from "../vendor/preact.js";
import { changePlan, pickOf, plan, setKey, WORDED_FREELY } from "./plan.js";

/** @import { Kind } from "../app/types.js" */
/** @import { draft, Slot } from "./plan.js" */

/**
 * @param {string} title
 * @param {Kind[]} kinds
 * @param {Slot[]} slots
 */
function kindGroup(title, kinds, slots) {
  const chosen = plan().kinds;
  const box = (/** @type {Kind} */ kind) => {
    const count = slots.filter((slot) => slot.kind === kind).length;
    const flip = (/** @type {boolean} */ isOn) =>
      changePlan({ kinds: isOn ? [...chosen, kind] : chosen.filter((other) => other !== kind) });
    return toggle(`${t(`${kind}Kind`)} (${count})`, chosen.includes(kind), flip);
  };
  const offered = kinds.filter((kind) => offeredKinds().includes(kind));
  return offered.length > 0 && html`<fieldset class="kinds"><legend>${title}</legend>${offered.map(box)}</fieldset>`;
}

/** @param {Slot} slot */
function pickChoice({ key, kind, sentence, candidates, asked }) {
  const distinct = kind === "build" ? candidates.slice(0, 1) : candidates;
  const inOrder = distinct.map(({ item }) => item).sort((a, b) => a.words[0] - b.words[0]);
  const prompts = inOrder.map((item) => [pickOf(item), prompt({ sentence, items: [item] })]);
  const options = /** @type {[string, string][]} */ ([...prompts, ["", t("leaveOut")]]);
  const pick = (/** @type {string} */ pick) => changePlan({ picks: { ...plan().picks, [key]: pick } });
  return choice(t("questionAsked"), asked.length ? pickOf(asked[0].item) : "", options, pick);
}

/** @param {Slot} slot */
function keyChoice({ kind, sentence, asked }) {
  if (!asked.length || kind === "build") return null;
  const [{ item, others }] = asked;
  if (WORDED_FREELY.includes(kind)) {
    const onChange = (/** @type {{ currentTarget: HTMLInputElement }} */ { currentTarget: { value } }) =>
      setKey(sentence, item, kind === "description" ? termsIn(value).join(" ") : value.replace(/\s+/g, " ").trim());
    return html`
      <label class="field wide" key=${item.answer}>
        <span>${t("rightAnswer")}</span>
        <input type="text" defaultValue=${optionText(item, item.answer)} onChange=${onChange} />
      </label>`;
  }
  const named = [...item.options, ...others].map((option) => [option, optionText(item, option)]);
  const options = /** @type {[string, string][]} */ (named);
  return choice(t("rightAnswer"), item.answer, options, (answer) => setKey(sentence, item, answer));
}

/**
 * @param {string} text
 * @param {number} word
 */
function turnToWord(text, word) {
  turnTo(entries().findIndex((entry) => entry.text === text));
  select(word);
  document.querySelector(".workbench")?.scrollIntoView({ block: "nearest" });
}

/** @param {Slot} slot */
function row(slot) {
  const { key, index, kind, sentence, asked } = slot;
  const item = asked[0]?.item;
  const text = item ? shownSentence({ sentence, items: [item] }) : sentence.text;
  const wrong = (item && WORDED_FREELY.includes(kind) ? item.options : []).flatMap((option) =>
    option === item.answer ? [] : optionText(item, option),
  );
  const reason = item && kind !== "build" && (item.reason ? reasonFor(sentence, item) : t("ownKey"));
  return html`
    <li key=${`${index} ${key}`} class=${item ? "" : "left-out"}>
      <p class="sentence" ...${native()}>${text}</p>
      <div class="row">${pickChoice(slot)}${keyChoice(slot)}</div>
      ${wrong.length > 0 && html`<p class="muted">${t("wrongOptions", wrong.join(" / "))}</p>`}
      <p class="muted">${reason} ${item && button(t("correctTree"), () => turnToWord(sentence.text, item.words[0]), { class: "link" })}</p>
    </li>`;
}

/** @param {ReturnType<typeof draft>} made */
export function questions({ slots, error, fresh }) {
  const { kinds } = plan();
  const exercise = (/** @type {Kind} */ kind) => {
    const own = slots?.filter((slot) => slot.kind === kind) ?? [];
    const body = own.length
      ? html`<ul class="slots">${own.map(row)}</ul>`
      : html`<p class="muted">${t("noneOfKind")}</p>`;
    return html`<h3>${t(`${kind}Kind`)}</h3>${body}`;
  };
  const reshuffle = async () => changePlan({ seed: await ask("seed", {}) });
  const asking = (/** @type {Kind} */ kind) =>
    (slots ?? [])
      .filter((slot) => slot.kind === kind && kinds.includes(kind) && slot.asked.length)
      .map(({ index }) => index);
  const shares = (/** @type {Kind} */ kind, /** @type {Kind} */ other) =>
    other !== kind && asking(kind).some((index) => asking(other).includes(index));
  const chosen = html`
    ${kinds.some((kind) => shares("postposition", kind)) && notice({ text: t("gapsShown"), kind: "info" })}
    ${shares("voice", "rewrite") && notice({ text: t("voicesShown"), kind: "info" })}
    ${kinds.map(exercise)}
    <div class="row">${kinds.length > 0 && button(t("reshuffle"), reshuffle)}</div>`;
  return html`
    <div class="card maker" data-fresh=${String(fresh)}>
      ${kindGroup(t("school"), SCHOOL_KINDS, slots ?? [])}
      ${kindGroup(t("treeExercises"), TREE_KINDS, slots ?? [])}
      ${error && notice({ text: error })}
      ${slots?.length ? chosen : html`<p class="muted">${t("checkFirst")}</p>`}
    </div>`;
}
