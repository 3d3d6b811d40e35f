// The tree that can be corrected, with its toolbar and its inspector. Teach and Lab show it too.
import { t } from "../app/i18n.js";
import { configure, editText, state } from "../app/state.js";
import { ask } from "../engine/engine.js";
import { current, entries, focus, isSettled, onScreen } from "../engine/sentences.js";
import { fromRoman } from "../engine/typing.js";
import { notice } from "../ui/widgets.js";
import { html } from "../vendor/preact.js";
import { inspector } from "./inspector.js";
import { readings } from "./readings.js";
import { Stage } from "./stage.js";
import { toolbar } from "./toolbar.js";

/** @param {(text: string) => Promise<string>} convert */
async function respell(convert) {
  const { text } = state.work;
  const converted = await convert(text);
  if (state.work.text === text) editText(converted);
}

/** Whoever has typed in Roman letters will go on doing so, and needs the other spellings. */
async function convertRoman() {
  await respell(fromRoman);
  configure({ phonetic: true });
}

function convertLegacy() {
  return respell((text) => ask("fromKrutiDev", { text }));
}

function progress() {
  return html`<label class="loading">${t("loading")}<progress value=${state.loading || undefined} /></label>`;
}

/** What stands in the tree's place when there is none to draw. */
export function withoutTree() {
  if (state.loading !== null) return progress();
  const shown = onScreen();
  if (shown === undefined) return state.about && !entries().length && html`<p class="empty">${t("empty")}</p>`;
  if (typeof shown === "string") return notice({ text: shown });
  if (!shown.notice) return notice({ text: t("notParsed", shown.sentence.tokens.length) });
  const isRoman = ["romanised", "other-script"].includes(shown.notice) && /[a-z]/i.test(shown.sentence.text);
  const convert = shown.notice === "legacy-font" ? convertLegacy : isRoman && convertRoman;
  const canConvert = convert && state.about?.script === "devanagari";
  return notice({ text: t(shown.notice), kind: "info", actions: canConvert ? [[t("convert"), convert]] : [] });
}

/** @param {() => void} [afterChecking] */
export function workbench(afterChecking) {
  const shown = current();
  const { otherReading } = focus();
  const isComparing = shown && otherReading;
  let body = html`<div class="blank">${withoutTree()}</div>`;
  if (shown) body = otherReading ? readings(shown, otherReading) : html`<${Stage} shown=${shown} />`;
  return html`
    ${shown?.hasBlank && notice({ text: t(state.route.place === "teach" ? "blankUnasked" : "hasBlank"), kind: "info" })}
    <div class="workbench" data-fresh=${String(isSettled())}>
      <section class="canvas" aria-label=${t("tree")}>${!isComparing && toolbar()}${body}${shown && state.loading !== null && progress()}</section>
      ${shown && !isComparing && inspector(shown, afterChecking)}
    </div>`;
}
