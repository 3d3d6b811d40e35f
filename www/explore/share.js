// Taking work away and bringing it in: pictures, files and links.

import { writeWork } from "../app/documents.js";
import { interfaceLanguage, t } from "../app/i18n.js";
import { openFile, openWork } from "../app/opening.js";
import { commit, state, update } from "../app/state.js";
import { deleteDraft, downloadWork, otherDrafts } from "../app/storage.js";
import { encode, isSingleFile, readAsset } from "../engine/assets.js";
import { ask } from "../engine/engine.js";
import { current, entries, isSchoolShown, native, options, specOf } from "../engine/sentences.js";
import { Dialog } from "../ui/dialog.js";
import { attempt, linkBox, linkTo, shareLink } from "../ui/link.js";
import { button, download, filePicker, toggle } from "../ui/widgets.js";
import { html } from "../vendor/preact.js";
import { excerpt } from "./earlier.js";
import { pngFile, svgFile } from "./picture.js";

/** @import { Output } from "../app/types.js" */
/** @typedef {{ format: Output, name: string, extension: string }} Format */

/** @type {Format} */
export const CONLLU = { format: "conllu", name: "CoNLL-U", extension: "conllu" };
/** @type {Format[]} */
const TREEBANKS = [
  CONLLU,
  { format: "conllx", name: "CoNLL-X", extension: "conll" },
  { format: "ssf", name: "SSF", extension: "ssf" },
  { format: "json", name: "JSON", extension: "json" },
];
/** @type {Format} */
const TIKZ = { format: "tikz", name: "TikZ", extension: "tex" };

const flags = { print: false, wx: false };

/**
 * A drawing follows the switch between names and codes. Programs read the other formats, so those keep their codes.
 * @param {Format} format
 */
export function exportAll({ format, extension }) {
  const isDrawing = format === "tikz";
  const names = isDrawing && !state.settings.codes ? interfaceLanguage() : null;
  return attempt(async () => {
    const text = await ask("export", {
      specs: entries().map(specOf),
      options: options(),
      format,
      wx: flags.wx && !isDrawing,
      names,
    });
    download(`karaka.${extension}`, text, "text/plain;charset=utf-8");
  });
}

async function exportSingleFile() {
  const template = new TextDecoder().decode(await readAsset("pkg/site/single-file.html"));
  const fill = async (/** @type {string} */ part, /** @type {number} */ index) =>
    index % 2 ? encode(await readAsset(part)) : part;
  const parts = await Promise.all(template.split(/\{\{([\w/.-]+)\}\}/).map(fill));
  download("karaka.html", parts.join(""), "text/html");
}

/** The corrections of the sentences now in the text. */
function correctionsInUse() {
  const corrected = entries().filter(({ key }) => Object.hasOwn(state.work.corrections, key));
  return Object.fromEntries(corrected.map((entry) => [entry.key, specOf(entry).correction]));
}

/** @param {keyof typeof flags} name */
function flag(name) {
  return toggle(t(name), flags[name], (isOn) => {
    flags[name] = isOn;
    update();
  });
}

function drafts() {
  const row = (/** @type {ReturnType<typeof otherDrafts>[number]} */ { key, work, savedAt }) => html`
    <li key=${key}>
      <span ...${native()}>${excerpt(work.text)}</span>
      <small>${new Date(savedAt).toLocaleString(interfaceLanguage(), { dateStyle: "medium", timeStyle: "short" })}</small>
      ${button(t("openDraft"), () => openWork(work))}
      ${button(t("deleteDraft"), () => confirm(t("reallyDelete")) && deleteDraft(key), { class: "quiet" })}
    </li>`;
  const others = otherDrafts();
  return others.length > 0 && html`<h3>${t("otherDrafts")}</h3><ul class="drafts">${others.map(row)}</ul>`;
}

function ownWork() {
  const { text, language, rules, corrections, earlier } = state.work;
  const inUse = correctionsInUse();
  const json = writeWork({ text, language, rules, corrections: inUse });
  // The earlier text can still come back, and its corrections with it.
  const isWanted = (/** @type {string} */ key) => Object.hasOwn(inUse, key) || earlier.includes(key.split("\n")[0]);
  const wanted = Object.entries(corrections).filter(([key]) => isWanted(key));
  const unused = Object.keys(corrections).length - wanted.length;
  const forget = () => confirm(t("reallyForget")) && commit({ corrections: Object.fromEntries(wanted) });
  return html`
    <h3>${t("yourWork")}</h3>
    <div class="row">
      ${button(t("makeLink"), () => shareLink(json))}
      ${button(t("saveWork"), downloadWork)}
      ${filePicker(t("openFile"), openFile)}
    </div>
    ${linkBox(json)}
    ${linkTo(json) && location.protocol === "file:" && html`<p class="muted">${t("fileLink")}</p>`}
    <p class="muted">${t("dropHint")} ${t(state.isPersistent === false ? "persistenceRefused" : "keptHere")}</p>
    ${unused > 0 && button(t("forget", unused), forget, { class: "link" })}
    ${drafts()}`;
}

export function shareDialog() {
  const svg = () => attempt(async () => download("karaka.svg", await svgFile(flags.print), "image/svg+xml"));
  const png = () => attempt(async () => download("karaka.png", await pngFile(flags.print), "image/png"));
  const file = (/** @type {Format} */ format) =>
    button(format.name, () => exportAll(format), { disabled: !entries().length });
  const disabled = !current();
  const offline = html`
    <h3>${t("offline")}</h3>
    <p class="muted">${t("offlineHelp")}</p>
    <div class="row">${button(t("singleFile"), () => attempt(exportSingleFile))}</div>`;
  return html`
    <${Dialog} title=${t("share")}>
      <h3>${t("picture")}</h3>
      <div class="row">${button("PNG", png, { disabled })}${button("SVG", svg, { disabled })}${flag("print")}</div>
      ${ownWork()}
      <h3>${t("allSentences")}</h3>
      ${state.settings.ud && isSchoolShown() && html`<p role="status"><b>${t("karakasInFiles")}</b></p>`}
      <div class="row">${[TIKZ, ...TREEBANKS].map(file)}${flag("wx")}</div>
      <p class="muted">${t("codesInFiles")}</p>
      ${!isSingleFile && offline}
    <//>`;
}
