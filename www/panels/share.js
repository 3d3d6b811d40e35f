// Taking work away and bringing it in: pictures, files and links.
import { encode, isSingleFile, readAsset } from "../assets.js";
import { h } from "../dom.js";
import { openFile } from "../editing.js";
import { ask } from "../engine.js";
import { writeLink, writeWork } from "../formats.js";
import { t } from "../i18n.js";
import { FAMILIES, LANGUAGES } from "../languages.js";
import { openModel } from "../models.js";
import { current, entries, options, specOf } from "../sentences.js";
import { commit, notify, reason, state, update } from "../state.js";
import { downloadWork } from "../storage.js";
import { button, download, filePicker, toggle } from "../widgets.js";
import { style } from "./figure.js";

/** Each format's name and file extension. @type {Partial<Record<import("../types.js").Output, [string, string]>>} */
const FORMATS = {
  conllu: ["CoNLL-U", "conllu"],
  conllx: ["CoNLL-X", "conll"],
  ssf: ["SSF", "ssf"],
  json: ["JSON", "json"],
  tikz: ["TikZ", "tex"],
};
/** The widest canvas that every browser can make. */
const WIDEST = 8000;
const local = { print: false, wx: false };
/** The last link made, and the panel that made it. */
let link = { panel: "", address: "" };

/** Runs an export, and says why if it fails. @param {() => Promise<unknown>} work */
export function attempt(work) {
  notify("export", null);
  return work().catch((error) => notify("export", { text: t("exportFailed", reason(error)) }));
}

/** @param {import("../types.js").Output} format */
export function exportAll(format) {
  return attempt(async () => {
    const text = await ask("export", {
      specs: entries().map(specOf),
      options: options(),
      format,
      wx: local.wx && format !== "tikz",
    });
    download(`karaka.${FORMATS[format]?.[1]}`, text, "text/plain;charset=utf-8");
  });
}

/** The current tree with its fonts inside, so that it looks the same where they are not installed. */
async function picture() {
  const shown = current();
  if (!shown) throw new Error(t("empty"));
  const svg = await ask("draw", {
    conllu: shown.analysis.conllu,
    style: { ...style(), print: local.print, collapsed: state.collapsed.get(shown.key) ?? [] },
  });
  const face = async (/** @type {string} */ font) => {
    const range = font === "latin" ? "unicode-range:U+0-FF;" : "";
    return `@font-face{font-family:"${FAMILIES[font]}";${range}src:url(data:font/woff2;base64,${encode(await readAsset(`www/fonts/${font}.woff2`))})}`;
  };
  const faces = await Promise.all([LANGUAGES[state.work.language].font, "latin"].map(face));
  return svg.replace("<rect", () => `<style>${faces.join("")}</style><rect`);
}

async function exportPng() {
  const image = new Image();
  image.src = `data:image/svg+xml;base64,${encode(new TextEncoder().encode(await picture()))}`;
  await image.decode();
  const scale = Math.min(3, WIDEST / Math.max(image.width, image.height));
  const canvas = Object.assign(document.createElement("canvas"), {
    width: scale * image.width,
    height: scale * image.height,
  });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const blob = await new Promise((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error("the browser could not make an image this large");
  download("karaka.png", blob, "image/png");
}

async function exportSingleFile() {
  const parts = new TextDecoder().decode(await readAsset("pkg/site/single-file.html")).split(/\{\{([\w/.-]+)\}\}/);
  const filled = await Promise.all(
    parts.map(async (part, index) => (index % 2 ? encode(await readAsset(part)) : part)),
  );
  download("karaka.html", filled.join(""), "text/html");
}

/** Makes a link to a document and copies it, where the browser allows. @param {string} json */
export function shareLink(json) {
  return attempt(async () => {
    link = { panel: state.panel, address: await writeLink(json) };
    update();
    await navigator.clipboard?.writeText(link.address).catch(() => {});
  });
}

export function linkBox() {
  return (
    link.panel === state.panel &&
    h(
      "label.field.wide",
      {},
      h("span", {}, t("link")),
      h("input", { type: "text", readonly: true, value: link.address, onfocus: (event) => event.target.select() }),
    )
  );
}

/** The corrections of the sentences now in the text. */
function correctionsInUse() {
  const { corrections } = state.work;
  return Object.fromEntries(
    entries().flatMap(({ key }) => (Object.hasOwn(corrections, key) ? [[key, corrections[key]]] : [])),
  );
}

function shareWork() {
  const { text, language, rules } = state.work;
  return shareLink(writeWork({ text, language, rules, corrections: correctionsInUse() }));
}

export function sharePanel() {
  const flag = (/** @type {"print" | "wx"} */ name) =>
    toggle(t(name), local[name], (on) => {
      local[name] = on;
      update();
    });
  const unused = Object.keys(state.work.corrections).length - Object.keys(correctionsInUse()).length;
  const svg = () => attempt(async () => download("karaka.svg", await picture(), "image/svg+xml"));
  return [
    h("h3", {}, t("picture")),
    h(
      "div.row",
      {},
      button("SVG", svg),
      button("PNG", () => attempt(exportPng)),
      flag("print"),
    ),
    h("h3", {}, t("allSentences")),
    h(
      "div.row",
      {},
      Object.entries(FORMATS).map(([format, [name]]) =>
        button(name, () => exportAll(/** @type {import("../types.js").Output} */ (format))),
      ),
      flag("wx"),
    ),
    h("h3", {}, t("yourWork")),
    h(
      "div.row",
      {},
      button(t("makeLink"), shareWork),
      button(t("saveWork"), downloadWork),
      filePicker(t("openFile"), "", openFile),
      filePicker(t("openModel"), ".karaka", openModel),
      unused > 0 && button(t("forget", unused), () => commit({ corrections: correctionsInUse() })),
    ),
    linkBox(),
    h("p.muted", {}, t("dropHint")),
    !isSingleFile && [
      h("h3", {}, t("offline")),
      h("p", {}, t("offlineHelp")),
      button(t("singleFile"), () => attempt(exportSingleFile)),
    ],
  ];
}
