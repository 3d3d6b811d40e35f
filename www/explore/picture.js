// The tree on screen as a picture file.
import { t } from "../app/i18n.js";
import { state } from "../app/state.js";
import { FAMILIES, LANGUAGES } from "../content/languages.js";
import { encode, readAsset } from "../engine/assets.js";
import { current } from "../engine/sentences.js";
import { drawing } from "../ui/tree/drawing.js";
import { isRightToLeft } from "../ui/tree/figure.js";
import { fit, mirrored } from "../ui/tree/fit.js";
import { FONTS, forgetWidths, pillText, WORD_SIZE } from "../ui/tree/measure.js";
import { nodesOf } from "../ui/tree/nodes.js";
import { html, render } from "../vendor/preact.js";
import { lookOf } from "./stage.js";

/** @import { Palette } from "../ui/tree/drawing.js" */

/** A picture wraps at about the width of a page or a slide. */
const WIDTH = 1100;
/** The widest canvas that every browser can make. */
const WIDEST_CANVAS = 8000;
const PIXELS_A_POINT = 3;
/** The room for the line that says what a percentage means. */
const KEY = { width: 300, height: 26 };

/** @type {Palette} */
const COLOUR = {
  paper: "#fff",
  card: "#f6f3ec",
  edge: "#ddd7c9",
  ink: "#1d1b2a",
  muted: "#5c5a68",
  sure: "#2b4c8c",
  unsure: "#8a5a00",
  doubtful: "#b3261e",
  pinned: "#2b4c8c",
  marked: "#ffe08a",
  crossing: "#dccdf5",
};
/** @type {Palette} */
const PRINT = {
  ...COLOUR,
  card: "#fff",
  edge: "#888",
  ink: "#000",
  muted: "#444",
  sure: "#000",
  unsure: "#000",
  doubtful: "#000",
  marked: "#ddd",
  crossing: "#ddd",
};

/** @param {boolean} forPrint */
async function picture(forPrint) {
  const shown = current();
  if (!shown) throw new Error(t("empty"));
  const nodes = nodesOf(shown, { ...lookOf(shown), pinned: [] });
  const words = nodes.flatMap((node) => [node.text, pillText(node), ...node.notes.map((note) => note.text)]);
  await document.fonts.load(`${WORD_SIZE}px ${FONTS}`, [...words, t("pictureKey")].join(" "));
  forgetWidths();
  const { layout } = fit(nodes, state.settings.layout, { width: WIDTH, height: Infinity, least: 1, most: 1 });
  const holder = document.createElement("div");
  const palette = forPrint ? PRINT : COLOUR;
  const tree = isRightToLeft(nodes) ? mirrored(layout) : layout;
  const hasDoubt = nodes.some((node) => node.doubt !== "sure");
  const room = hasDoubt ? { width: Math.max(tree.width, KEY.width), height: tree.height + KEY.height } : tree;
  const key = html`
    <text x=${room.width / 2} y=${room.height - KEY.height / 2} font-size="12" fill=${palette.muted}>
      ${t("pictureKey")}
    </text>`;
  render(drawing({ ...tree, ...room }, 1, { name: shown.sentence.text, palette, overlay: hasDoubt && key }), holder);
  return /** @type {SVGSVGElement} */ (holder.firstElementChild);
}

/** @param {string} font */
async function fontFace(font) {
  const range = font === "latin" ? "unicode-range:U+0-FF;" : "";
  const bytes = await readAsset(`www/assets/fonts/${font}.woff2`);
  return `@font-face{font-family:"${FAMILIES[font]}";${range}src:url(data:font/woff2;base64,${encode(bytes)})}`;
}

/**
 * Characters that XML forbids become U+FFFD.
 * @param {SVGSVGElement} svg
 */
function asText(svg) {
  return new XMLSerializer().serializeToString(svg).replace(/[\p{Cc}\ufffe\uffff]/gu, "\ufffd");
}

/**
 * The fonts are inside, so that it looks the same where they are not installed.
 * @param {boolean} forPrint
 */
export async function svgFile(forPrint) {
  const fonts = new Set([LANGUAGES[state.work.language].font, "devanagari", "latin"]);
  const faces = await Promise.all([...fonts].map(fontFace));
  return asText(await picture(forPrint)).replace("<rect", () => `<style>${faces.join("")}</style><rect`);
}

/**
 * A browser may paint an SVG image before the fonts inside it are ready, so the canvas writes the text itself.
 * @param {boolean} forPrint
 * @returns {Promise<Blob>}
 */
export async function pngFile(forPrint) {
  const svg = await picture(forPrint);
  const texts = [...svg.querySelectorAll("text")];
  for (const text of texts) text.remove();
  const image = new Image();
  image.src = `data:image/svg+xml;base64,${encode(new TextEncoder().encode(asText(svg)))}`;
  await image.decode();

  const { width, height } = svg.viewBox.baseVal;
  const scale = Math.min(PIXELS_A_POINT, WIDEST_CANVAS / Math.max(width, height));
  const canvas = Object.assign(document.createElement("canvas"), { width: scale * width, height: scale * height });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.fillStyle = COLOUR.paper;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(scale, scale);
  context.drawImage(image, 0, 0, width, height);
  context.textAlign = "center";
  for (const text of texts) {
    context.font = `${text.getAttribute("font-style") ?? ""} ${text.getAttribute("font-size")}px ${FONTS}`;
    context.fillStyle = text.getAttribute("fill") ?? COLOUR.ink;
    context.fillText(text.textContent ?? "", Number(text.getAttribute("x")), Number(text.getAttribute("y")));
  }
  const blob = await new Promise((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error(t("imageTooLarge"));
  return blob;
}
