// Teach: from a teacher's sentences to a lesson, in three steps.
import { write } from "../app/documents.js";
import { t } from "../app/i18n.js";
import { go } from "../app/route.js";
import { practise, state } from "../app/state.js";
import { isChecked } from "../engine/corrections.js";
import { entries, native, sentenceNumber, specOf, turnTo } from "../engine/sentences.js";
import { input } from "../explore/input.js";
import { linkBox, shareLink } from "../explore/share.js";
import { workbench } from "../explore/workbench.js";
import { feedbackChoice } from "../learn/learn.js";
import { ownLesson } from "../learn/lessons.js";
import { button, download, field } from "../ui/widgets.js";
import { html } from "../vendor/preact.js";

/** @import { Child, Entry } from "../app/types.js" */

/** Sentences listed on either side of the one on screen. */
const REACH = 20;

/**
 * @param {number} number
 * @param {string} title
 * @param {string} help
 * @param {Child} body
 */
function step(number, title, help, body) {
  return html`
    <section class="step" aria-label=${title}>
      <h2><span class="number">${number}</span>${title}</h2>
      <p class="muted">${help}</p>
      ${body}
    </section>`;
}

function sentences() {
  const first = Math.max(0, sentenceNumber() - REACH);
  const chip = (/** @type {Entry} */ entry, /** @type {number} */ index) => {
    const checked = isChecked(specOf(entry).correction, "pins");
    const label = html`${checked ? "✓" : `${first + index + 1}.`} <bdi ...${native()}>${entry.text}</bdi>`;
    return button(label, () => turnTo(first + index), {
      class: checked ? "good" : "",
      "aria-pressed": first + index === sentenceNumber(),
    });
  };
  const chips = entries()
    .slice(first, first + 2 * REACH)
    .map(chip);
  return html`<div class="row chips sentences" role="group" aria-label=${t("yourText")}>${chips}</div>`;
}

function handOut() {
  const lesson = ownLesson();
  const json = write("karaka-lesson", lesson);
  const disabled = !lesson.sentences.length;
  const title = { type: "text", value: state.practice.ownTitle, placeholder: t("mySentences") };
  const tryIt = () => {
    practise({ lesson: "own", feedback: lesson.feedback });
    go("learn");
  };
  return html`
    <div class="card maker">
      <p role="status"><b>${t("checkedCount", lesson.sentences.length, entries().length)}</b></p>
      <div class="row">
        ${field(t("lessonTitle"), (ownTitle) => practise({ ownTitle }), title)}
        ${feedbackChoice(lesson.feedback, (ownFeedback) => practise({ ownFeedback }))}
      </div>
      <div class="row">
        ${button(t("lessonLink"), () => shareLink(json), { class: "primary", disabled })}
        ${button(t("saveLesson"), () => download("karaka-lesson.json", json, "application/json"), { disabled })}
        ${button(t("tryLesson"), tryIt, { disabled })}
      </div>
      ${linkBox(json)}
    </div>`;
}

export function teach() {
  return html`
    <div class="column">
      ${step(1, t("writeStep"), t("writeHelp"), input())}
      ${step(2, t("checkStep"), t("checkHelp"), [sentences(), workbench()])}
      ${step(3, t("handOutStep"), t("handOutHelp"), handOut())}
    </div>`;
}
