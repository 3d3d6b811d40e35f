// What the selected pronoun stands for: the passage with that lit, its confusion, and the way to correct it.
import { t } from "../app/i18n.js";
import { state } from "../app/state.js";
import { setReferent } from "../engine/corrections.js";
import { use } from "../engine/engine.js";
import { entries, focus, focusOn, native, options, select, sentenceNumber, specOf } from "../engine/sentences.js";
import { icon } from "../ui/icons.js";
import { button, percent } from "../ui/widgets.js";
import { html, useEffect, useRef } from "../vendor/preact.js";

/** @import { Child, PassageWord, Reference, Shown } from "../app/types.js" */

/** How many earlier sentences are read. */
const REACH = 20;
/** The confusion from which a link is less sure, and that from which it is doubtful. */
const UNSURE = 0.15;
const DOUBTFUL = 0.35;
/** As in "once in 20". The score is not exact enough for other numbers. */
const ROUND_ODDS = [4, 5, 6, 7, 8, 10, 15, 20, 30, 50];

/** The sentences up to the one on screen. An empty line starts a new passage. */
function passageSpecs() {
  const text = state.listing?.text ?? "";
  const near = entries().slice(Math.max(0, sentenceNumber() - REACH), sentenceNumber() + 1);
  const start = near.findLastIndex(
    (entry, at) => at === 0 || /\n\s*\n/.test(text.slice(near[at - 1].end, entry.start)),
  );
  return near.slice(start).map(specOf);
}

/**
 * Nothing unless the selected word is a pronoun, and its answer has come.
 * @param {Shown} shown
 */
function referenceOf(shown) {
  const { word: id } = focus();
  if (!shown.pronouns.includes(id)) return undefined;
  const { value, fresh } = use("reference", "refer", { specs: passageSpecs(), options: options(), id });
  return (fresh && value) || undefined;
}

/**
 * The words on screen that the selected pronoun stands for.
 * @param {Shown} shown
 */
export function litWords(shown) {
  const words = referenceOf(shown)?.passage.at(-1) ?? [];
  return words.flatMap(({ light }, index) => (light === "referent" ? [index + 1] : []));
}

/**
 * @param {PassageWord[][]} sentences
 * @param {(word: PassageWord) => Child} draw
 */
function passage(sentences, draw) {
  const spaced = (/** @type {PassageWord} */ word) => [draw(word), word.touchesNext ? "" : " "];
  return html`<p class="passage" ...${native()}>${sentences.map((words) => words.map(spaced))}</p>`;
}

/** @param {PassageWord} word */
function lit({ form, light }) {
  return light ? html`<mark class=${light}>${form}</mark>` : form;
}

/** @param {Reference} reference */
function referentSentence({ passage: sentences }) {
  return sentences.findIndex((words) => words.some(({ light }) => light === "referent"));
}

/**
 * From the referent's sentence on.
 * @param {Reference} reference
 */
function litPassage(reference) {
  return passage(reference.passage.slice(referentSentence(reference)), lit);
}

/** @param {number} chance */
function inWords(chance) {
  if (chance < 0.015) return t("linkRarelyWrong");
  if (chance >= 0.27) return t("linkWrongTimes", Math.min(9, Math.round(10 * chance)));
  const [nearest] = ROUND_ODDS.toSorted((a, b) => Math.abs(1 / a - chance) - Math.abs(1 / b - chance));
  return t("linkWrongOnce", nearest);
}

/**
 * Whether nothing was found while a number hid the earlier sentences. Confusion knows nothing of those.
 * @param {Reference} reference
 */
function isCutShort({ name, passage: sentences, isCorrected }) {
  return name === null && !isCorrected && sentences.length < passageSpecs().length;
}

/** @param {Reference} reference */
function answerText(reference) {
  return reference.name ?? t(isCutShort(reference) ? "notInItem" : "nothingNamed");
}

/** @param {Reference} reference */
function doubt(reference) {
  const { confusion, isCorrected } = reference;
  if (isCorrected) return html`<p class="good">✓ ${t("referentChosen")}</p>`;
  if (isCutShort(reference)) return html`<p>${t("numberStartsPassage")}</p>`;
  return html`<p><b class="level">${t("confusion")} ${percent(confusion)}:</b> ${inWords(confusion)}</p>`;
}

/**
 * Whether the parser's choice is on an earlier line, which in a worksheet may be unrelated.
 * @param {Reference} reference
 */
function crossesLines(reference) {
  if (reference.isCorrected || reference.name === null) return false;
  const back = reference.passage.length - 1 - referentSentence(reference);
  const [first, last] = [entries()[sentenceNumber() - back], entries()[sentenceNumber()]];
  return state.listing?.text.slice(first?.start, last.start).includes("\n");
}

/** @param {Shown} shown */
export function reference(shown) {
  if (!shown.pronouns.includes(focus().word)) return null;
  const found = referenceOf(shown);
  if (!found)
    return html`<section class="confusion reference" data-fresh="false"><h3>${t("standsFor")} …</h3></section>`;
  const { name, confusion, lost } = found;
  const value = answerText(found);
  const level = ["sure", "unsure", "doubtful"][Number(confusion >= UNSURE) + Number(confusion >= DOUBTFUL)];
  const change = button(html`<bdi>${value}</bdi>${icon("edit")}`, () => focusOn({ choosing: "referent" }), {
    class: "value",
    title: t("changeReferent"),
    "aria-label": `${t("changeReferent")}: ${value}`,
  });
  return html`
    <section class=${`confusion reference ${level}`} aria-label=${t("standsFor")}>
      <div class="row"><h3>${t("standsFor")}</h3>${change}</div>
      ${name !== null && litPassage(found)}
      ${doubt(found)}
      ${crossesLines(found) && html`<p class="muted">${t("linesArePassage")}</p>`}
      ${lost && html`<p role="status">${t("referentLost", lost)}</p>`}
    </section>`;
}

/**
 * For Present: the selected pronoun's passage, with its doubt.
 * @param {Shown} shown
 */
export function referenceCaption(shown) {
  const found = referenceOf(shown);
  if (!found) return null;
  const answer = found.name === null ? html`<p>${t("standsFor")}: ${answerText(found)}</p>` : litPassage(found);
  return html`<div class="referent-caption" role="status">${answer}${doubt(found)}</div>`;
}

/**
 * For Present: a button for each pronoun.
 * @param {Shown} shown
 */
export function pronounButtons({ pronouns, sentence }) {
  const one = (/** @type {number} */ id) => {
    const isSelected = focus().word === id;
    return button(sentence.tokens[id - 1].form, () => select(isSelected ? 0 : id), {
      "aria-pressed": isSelected,
      ...native(),
    });
  };
  const buttons = pronouns.toSorted((a, b) => a - b).map(one);
  return pronouns.length > 0 && html`<div class="row">${t("standsFor")}<div class="segments">${buttons}</div></div>`;
}

/** @param {{ shown: Shown, name: string }} props */
export function ReferentChooser({ shown, name }) {
  const element = useRef(/** @type {HTMLElement | null} */ (null));
  const found = referenceOf(shown);
  useEffect(() => {
    const buttons = element.current?.querySelectorAll("button");
    const current = [...(buttons ?? [])].findLast((one) => one.ariaPressed === "true");
    (current ?? buttons?.[buttons.length - 1])?.focus();
  }, []);

  const { word: id } = focus();
  const choosable = (/** @type {PassageWord} */ word) => {
    const { form, choice, light } = word;
    if (!choice) return light === "pronoun" ? lit(word) : form;
    return button(form, () => setReferent(shown, id, choice), { "aria-pressed": light === "referent" });
  };
  return html`
    <div class="chooser" ref=${element}>
      <p role="status">${t("pickReferent", name)}</p>
      ${found && passage(found.passage, choosable)}
      <div class="row">
        ${button(t("noneOfThese"), () => setReferent(shown, id, { form: "", nth: 0 }))}
        ${(found?.isCorrected || found?.lost) && button(t("unpin"), () => setReferent(shown, id, undefined))}
        ${button(t("cancel"), () => focusOn({ choosing: "" }))}
      </div>
    </div>`;
}
